package fit

import "math"

const (
	// maxHandle is METAFONT's cap on the length of a handle, in chords.
	maxHandle = 4

	// triangleMargin keeps an "at least" handle just inside its triangle, as METAFONT does.
	triangleMargin = 1 + 1.0/4096
)

// velocities are a pair of Hobby's functions ρ(θ,φ) and σ(θ,φ) = ρ(φ,θ): the
// speeds at the ends of a segment with a chord of length 1.
type velocities func(theta, phi angle) (rho, sigma float64)

func (f Family) velocities() velocities {
	switch f.kind {
	case hobby:
		return elaborateVelocities
	case manning:
		return manningVelocities
	}
	return metafontVelocities
}

// metafontVelocities is Hobby's eq. 11, with METAFONT's constants.
func metafontVelocities(theta, phi angle) (rho, sigma float64) {
	const a, b, c = math.Sqrt2, 1.0 / 16, 2 - math.Phi
	alpha := a * (theta.sin - b*phi.sin) * (phi.sin - b*theta.sin) * (theta.cos - phi.cos)
	return (2 + alpha) / slowness(theta, phi, c), (2 - alpha) / slowness(phi, theta, c)
}

// manningVelocities is Hobby's eq. 5, with σ(θ,φ) = ρ(φ,θ), which the paper misprints.
func manningVelocities(theta, phi angle) (rho, sigma float64) {
	const c = 2.0 / 3
	return 2 / slowness(theta, phi, c), 2 / slowness(phi, theta, c)
}

// slowness is the denominator of eqs. 5 and 11. Rounding must not make it negative.
func slowness(near, far angle, c float64) float64 { return max(1+(1-c)*near.cos+c*far.cos, 0) }

// elaborateVelocities is Hobby's eq. 10, which he states for |θ| ≤ φ; the
// symmetries of ρ and σ give the rest.
func elaborateVelocities(start, end angle) (rho, sigma float64) {
	const a, c, d, e = 0.2678306, 0.2638750, 1.402539, 0.7539063
	theta, phi := start.radians(), end.radians()
	if math.Abs(theta) > math.Abs(phi) {
		sigma, rho = elaborateVelocities(end, start)
		return rho, sigma
	}
	if phi == 0 {
		return 1, 1
	}
	x, phi := theta/phi, math.Abs(phi)
	alpha := phi * (1 - x) * math.Pow((1-x)/2, d)
	beta := phi * math.Pow((1+x)/2, 1-e)
	mean := (a*alpha*alpha + alpha + 2*c) / (alpha + c*(1+math.Cos(beta)))
	gamma := 1.17/math.Pi*phi - 0.15*math.Sin(2*phi)
	turns := phi / (2 * math.Pi)
	psi := math.Pi * (x + (x*x-1)*((0.32-turns)*x+0.5-turns))
	return mean + gamma*math.Sin(psi), mean - gamma*math.Sin(psi)
}

// handleLengths returns the lengths of a span's two handles, in chords.
func (s *span) handleLengths(theta, phi angle, speeds velocities) (leaving, arriving float64) {
	rho, sigma := speeds(theta, phi)
	leaving = min(rho/(3*s.start.value()), maxHandle)
	arriving = min(sigma/(3*s.end.value()), maxHandle)
	if !s.start.AtLeast && !s.end.AtLeast {
		return leaving, arriving
	}
	// If the end tangents meet on one side of the chord, handles that stop
	// short of their crossing make a curve with no inflection.
	sinTheta, sinPhi := denoised(theta.sin), denoised(phi.sin)
	apex := (math.Abs(sinTheta)*phi.cos + math.Abs(sinPhi)*theta.cos) * triangleMargin
	if sinTheta*sinPhi < 0 || apex <= 0 {
		return leaving, arriving
	}
	if s.start.AtLeast {
		leaving = min(leaving, math.Abs(sinPhi)/apex)
	}
	if s.end.AtLeast {
		arriving = min(arriving, math.Abs(sinTheta)/apex)
	}
	return leaving, arriving
}

func denoised(sine float64) float64 {
	if math.Abs(sine) < angleNoise {
		return 0
	}
	return sine
}
