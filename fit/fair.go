package fit

import (
	"math"
	"slices"
)

const (
	// settledAngle is the error in a direction, in radians, at which iteration
	// stops, and nearAngle that from which Newton's method is sure to finish.
	settledAngle = 1e-11
	nearAngle    = 1e-3

	// These bound the search. Most runs take about five steps of Newton's.
	maxNewtonSteps = 30
	maxHalvings    = 6
	maxRelaxations = 200

	// maxDrift bounds how far a direction may turn from its mock-curvature
	// value. Solutions further out buy continuity with sharp bends, like the
	// extraneous ones of Hobby's Figure 4.
	maxDrift = math.Pi / 4

	// slopeStep is the step of the finite differences: near the root of float64's precision.
	slopeStep = 1e-7
)

func (f Family) iterates() bool { return f.kind == fair || f.kind == manning }

// matchCurvatures turns the mock-curvature directions until the true curvature
// is continuous, as Manning proposed; the conditions at the ends stay eq. 17.
// If it does not settle, it leaves the run as it was and returns false.
func (r dotsRun) matchCurvatures(speeds velocities) bool {
	n := r.unknowns()
	s := search{
		mock: make([]row, n), equations: make([]row, n), step: make([]row, n),
		bends: make([]bend, len(r.spans)), speeds: speeds,
	}
	r.mockEquations(s.mock)
	s.start = slices.Clone(s.mock)
	solveTridiagonal(s.start)
	s.angles = slices.Clone(s.start)
	if s.newton(r) {
		return true
	}
	copy(s.angles, s.start)
	if s.relax(r) && s.newton(r) {
		return true
	}
	r.setAngles(s.start)
	return false
}

// A search is the working storage of matchCurvatures. The unknowns are those of
// the mock equations, and are held as the values of rows.
type search struct {
	mock, equations     []row
	start, angles, step []row
	bends               []bend
	speeds              velocities
}

// newton is Newton's method, each step halved until it helps. It is quick, but
// can stall where the mismatch has a local minimum.
func (s *search) newton(r dotsRun) bool {
	mismatch := s.linearize(r)
	for range maxNewtonSteps {
		if mismatch <= settledAngle {
			return true
		}
		copy(s.step, s.equations)
		solveTridiagonal(s.step)
		before := mismatch
		for halvings, scale := 0, 1.0; ; halvings++ {
			near := s.advance(scale)
			if mismatch = s.linearize(r); mismatch < before && near {
				break
			}
			if halvings == maxHalvings {
				return false
			}
			scale = -math.Abs(scale) / 2 // back to half as far
		}
	}
	return false
}

// relax corrects the mismatch again and again as if it were one of mock
// curvature. It is slow, but crosses the minima that stop Newton's method.
func (s *search) relax(r dotsRun) bool {
	for range maxRelaxations {
		if s.linearize(r) <= nearAngle {
			return true
		}
		for i := range s.step {
			s.step[i] = s.mock[i]
			s.step[i].value = s.equations[i].value
		}
		solveTridiagonal(s.step)
		if !s.advance(0.5) { // A whole step overshoots at large angles.
			break
		}
	}
	return false
}

// advance takes part of a step, and reports whether the angles are still near the start.
func (s *search) advance(scale float64) bool {
	drift := 0.0
	for i := range s.angles {
		s.angles[i].value += scale * s.step[i].value
		drift = max(drift, math.Abs(s.angles[i].value-s.start[i].value))
	}
	return drift <= maxDrift
}

// A bend holds the curvatures at the start and end of a span, and their rates
// of change with its angles.
type bend struct{ at, byTheta, byPhi [2]float64 }

// linearize gives the run the present angles and sets up Newton's equations,
// which are tridiagonal like the mock ones. It returns how far the curvatures
// are from matching: a root mean square, roughly in radians.
func (s *search) linearize(r dotsRun) float64 {
	r.setAngles(s.angles)
	rows, mock, bends, speeds := s.equations, s.mock, s.bends, s.speeds
	for i := range r.spans {
		span, b := &r.spans[i], &bends[i]
		theta, phi := angleOf(span.theta), angleOf(span.phi)
		b.at = span.curvatures(theta, phi, speeds)
		b.byTheta = span.curvatures(angleOf(span.theta+slopeStep), phi, speeds)
		b.byPhi = span.curvatures(theta, angleOf(span.phi+slopeStep), speeds)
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
