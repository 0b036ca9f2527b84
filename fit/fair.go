package fit

import (
	"math"
	"slices"
)

const (
	// settledAngle is the error in a direction, in radians, at which iteration stops.
	settledAngle = 1e-11

	// maxNewtonSteps and maxHalvings bound the search. Where there is a curve
	// to find near the mock-curvature one, it takes about five steps.
	maxNewtonSteps = 40
	maxHalvings    = 12

	// maxDrift bounds how far a direction may turn from its mock-curvature value.
	// Solutions further out are the extraneous ones of Hobby's Figure 4.
	maxDrift = math.Pi / 4

	// slopeStep is the step of the finite differences: near the root of float64's precision.
	slopeStep = 1e-7
)

func (f Family) iterates() bool { return f.kind == fair || f.kind == manning }

// matchCurvatures turns the mock-curvature directions until the true curvature
// is continuous, as Manning proposed. It uses Newton's method, whose equations
// are tridiagonal like the mock ones; the conditions at the ends stay eq. 17.
// If it does not settle, it leaves the run as it was and returns false.
func (r dotsRun) matchCurvatures(speeds velocities) bool {
	mock := make([]row, r.unknowns())
	r.mockEquations(mock)
	start := slices.Clone(mock)
	solveTridiagonal(start)

	angles, trial := slices.Clone(start), slices.Clone(start)
	equations, step := make([]row, len(mock)), make([]row, len(mock))
	bends := make([]bend, len(r.spans))
	mismatch := r.newtonEquations(equations, mock, bends, speeds)
	for range maxNewtonSteps {
		if mismatch <= settledAngle {
			return true
		}
		copy(step, equations)
		solveTridiagonal(step)
		improved := false
		for halvings, scale := 0, 1.0; halvings <= maxHalvings && !improved; halvings, scale = halvings+1, scale/2 {
			drift := 0.0
			for i := range trial {
				trial[i].value = angles[i].value + scale*step[i].value
				drift = max(drift, math.Abs(trial[i].value-start[i].value))
			}
			r.setAngles(trial)
			if m := r.newtonEquations(equations, mock, bends, speeds); m < mismatch && drift <= maxDrift {
				angles, trial, mismatch, improved = trial, angles, m, true
			}
		}
		if !improved {
			break
		}
	}
	r.setAngles(start)
	return false
}

// A bend holds the curvatures at the start and end of a span, and their rates
// of change with its angles.
type bend struct{ at, byTheta, byPhi [2]float64 }

// newtonEquations sets up one step from the present angles, and returns how far
// the curvatures are from matching: a root mean square, roughly in radians.
func (r dotsRun) newtonEquations(rows, mock []row, bends []bend, speeds velocities) float64 {
	for i := range r.spans {
		s, b := &r.spans[i], &bends[i]
		theta, phi := angleOf(s.theta), angleOf(s.phi)
		b.at = s.curvatures(theta, phi, speeds)
		b.byTheta = s.curvatures(angleOf(s.theta+slopeStep), phi, speeds)
		b.byPhi = s.curvatures(theta, angleOf(s.phi+slopeStep), speeds)
		for end := range b.at {
			b.byTheta[end] = (b.byTheta[end] - b.at[end]) / slopeStep
			b.byPhi[end] = (b.byPhi[end] - b.at[end]) / slopeStep
		}
	}
	n, sum := len(r.spans), 0.0
	for i := range rows {
		if !r.cyclic() && (i == 0 || i == n) {
			rows[i] = mock[i] // linear, and already met
			rows[i].value = 0
			continue
		}
		in, out := &bends[(i+n-1)%n], &bends[i]
		rows[i] = row{
			before: in.byTheta[1],
			here:   -in.byPhi[1] - out.byTheta[0],
			after:  out.byPhi[0],
			value:  out.at[0] - in.at[1],
		}
		radians := rows[i].value / mock[i].here
		sum += radians * radians
	}
	return math.Sqrt(sum / float64(len(rows)))
}

// curvatures returns the true curvature at each end of a span: the k of Hobby's eq. 13.
func (s *span) curvatures(theta, phi angle, speeds velocities) [2]float64 {
	leaving, arriving := s.handleLengths(theta, phi, speeds)
	sinSum := theta.sin*phi.cos + theta.cos*phi.sin
	scale := 2 / (3 * s.length)
	return [2]float64{
		scale * (arriving*sinSum - theta.sin) / (leaving * leaving),
		scale * (leaving*sinSum - phi.sin) / (arriving * arriving),
	}
}
