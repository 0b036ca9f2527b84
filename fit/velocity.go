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

func (f Family) velocities() velocities { return metafontVelocities }

// metafontVelocities is Hobby's eq. 11, with METAFONT's constants.
func metafontVelocities(theta, phi angle) (rho, sigma float64) {
	const a, b, c = math.Sqrt2, 1.0 / 16, 2 - math.Phi
	alpha := a * (theta.sin - b*phi.sin) * (phi.sin - b*theta.sin) * (theta.cos - phi.cos)
	return (2 + alpha) / max(1+(1-c)*theta.cos+c*phi.cos, 0), (2 - alpha) / max(1+(1-c)*phi.cos+c*theta.cos, 0)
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
