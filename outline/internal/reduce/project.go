package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/splinefit"
)

// locate returns the piece of the spline, of n, that a time falls in, and the time within it.
func locate(time float64, n int) (k int, t float64) {
	k = min(int(time), n-1)
	return k, time - float64(k)
}

// sample measures the spline against each target at the target's present time.
func (f *fitter) sample() {
	f.expand(&f.polynomials)
	f.unreachedError = 0
	for i, n := 0, f.pieces(); i < len(f.targets); i++ {
		target := &f.targets[i]
		k, t := locate(target.time, n)
		target.residual = target.frame(target.at.Sub(f.polynomials[k].at(t)))
		target.timePerUnit = 1 / (f.polynomials[k].velocity(t).Length() + minSpeed)
		if f.cubic {
			target.Basis = splinefit.Cubic(t)
		} else {
			target.Basis = splinefit.Quadratic(t, k, n)
		}
	}
}

const (
	// minSpeed is the speed, in units for each piece, below which Newton's step is not trusted.
	minSpeed = 0.25
	// maxTimeStep bounds one step in time.
	maxTimeStep = 0.25
)

// project finds where the spline passes each target, and returns the worst error, in tolerances.
func (f *fitter) project() (worst float64) {
	const (
		steps = 5
		// A target's projection is found once Newton's next step is under nearTime,
		// and would change the error by less than nearError units.
		nearTime, nearError = 0.04, 0.08
	)
	f.expand(&f.polynomials)
	f.unreachedError = 0
	n := f.pieces()
	end := float64(n)
	for i := range f.targets {
		target := &f.targets[i]
		for step := 1; ; step++ {
			k, t := locate(target.time, n)
			residual, velocity := target.frame(target.at.Sub(f.polynomials[k].at(t))), target.frame(f.polynomials[k].velocity(t))
			timePerUnit := 1 / velocity.X
			slope, timeStep := velocity.Y*timePerUnit, residual.X*timePerUnit
			next := target.time + timeStep
			if velocity.X > minSpeed && math.Abs(timeStep) < nearTime && math.Abs(residual.X*slope) < nearError && 0 < next && next < end {
				// Half of the slope is taken to come from the step that is left.
				residual.Y -= residual.X * slope / 2
			} else {
				timePerUnit = 1 / (velocity.Length() + minSpeed)
				next = clamp(target.time+clamp(residual.Dot(velocity)*timePerUnit*timePerUnit, -maxTimeStep, maxTimeStep), 0, end)
				if step < steps && next != target.time {
					target.time = next
					continue
				}
				slope = velocity.Y * timePerUnit
				f.noteUnreached(target, residual)
			}
			if f.cubic {
				target.Basis = splinefit.Cubic(t)
			} else {
				target.Basis = splinefit.Quadratic(t, k, n)
			}
			target.residual, target.slope, target.timePerUnit = residual, slope, timePerUnit
			worst = max(worst, math.Abs(residual.Y)*target.perTolerance)
			break
		}
	}
	return max(worst, f.unreachedError)
}

// noteUnreached counts the whole distance to a target, unless a smooth knot has only slid past it.
func (f *fitter) noteUnreached(t *target, residual point) {
	if math.Abs(residual.X) > maxSlide || !(t.time == 0 && f.from.smooth || t.time == float64(f.pieces()) && f.to.smooth) {
		f.unreachedError = max(f.unreachedError, residual.Length()*t.perTolerance)
	}
}

// predictErrors updates the targets for small shifts of the handles. It returns the
// worst errors: across the curve in tolerances, and along it in units.
func (f *fitter) predictErrors(shifts *[maxHandles + 3]point) (worst, tangential float64) {
	worst = f.unreachedError
	end := float64(f.pieces())
	for i := range f.targets {
		t := &f.targets[i]
		near := shifts[t.First : t.First+3]
		residual := t.residual.Sub(t.frame(near[0].Scale(t.Weights[0]).Add(near[1].Scale(t.Weights[1])).Add(near[2].Scale(t.Weights[2]))))
		t.residual, t.time = point{Y: residual.Y}, clamp(t.time+clamp(residual.X*t.timePerUnit, -maxTimeStep, maxTimeStep), 0, end)
		worst, tangential = max(worst, math.Abs(residual.Y)*t.perTolerance), max(tangential, math.Abs(residual.X))
	}
	return worst, tangential
}

// fitsBetweenTargets estimates the error between each two targets, from its
// values and slopes at both, and looks closer wherever that may be large.
// The targets must just have been projected.
func (f *fitter) fitsBetweenTargets() bool {
	// suspect is an error, in tolerances. The estimate is not to be trusted over more than longTime, or longGap tolerances.
	const suspect, longTime, longGap = 0.7, 0.4, 120
	first, last := &f.ends[0], &f.ends[1]
	first.residual, first.slope = first.frame(first.at.Sub(f.points[0])), first.heading.Cross(f.points[1].Sub(f.points[0]).Unit())
	last.residual, last.slope = last.frame(last.at.Sub(f.end())), last.heading.Cross(f.end().Sub(f.points[f.handles]).Unit())
	last.time = float64(f.pieces())
	before := first
	for i := range len(f.targets) + 1 {
		t := last
		if i < len(f.targets) {
			t = &f.targets[i]
		}
		// A cubic's slope at one end adds at most 4/27 of the gap.
		room := suspect/t.perTolerance - 4.0/27*(math.Abs(before.slope)+math.Abs(t.slope))*t.gap
		far := t.time-before.time > longTime || t.gap*t.perTolerance > longGap
		if (far || math.Abs(before.residual.Y) > room || math.Abs(t.residual.Y) > room) && !f.fitsBetween(before, t) {
			return false
		}
		before = t
	}
	return true
}

// fitsBetween measures from points of the spline to the steps of the run.
func (f *fitter) fitsBetween(from, to *target) bool {
	const fewestProbes, probesPerPiece = 4, 8
	span, tolerance := to.time-from.time, 1/min(from.perTolerance, to.perTolerance)
	step, parts := from.index, fewestProbes+math.Floor(probesPerPiece*math.Abs(span))
	for i := 1.0; i < parts; i++ {
		k, t := locate(from.time+span*i/parts, f.pieces())
		p := f.polynomials[k].at(t)
		for step+1 < to.index && f.run[step+1].out.Dot(p.Sub(f.run[step+1].at)) > 0 {
			step++
		}
		if math.Abs(asideOfStep(p, &f.run[step], &f.run[step+1])) > tolerance {
			return false
		}
	}
	return true
}

// asideOfStep returns how far p is to the left of the cubic that has a step's ends and tangents.
func asideOfStep(p point, v, next *vertex) float64 {
	chord, p := next.at.Sub(v.at), p.Sub(v.at)
	square := chord.Dot(chord)
	switch s := chord.Dot(p) / square; {
	case !(s > 0):
		return v.out.Cross(p)
	case s >= 1:
		return next.in.Cross(p.Sub(chord))
	default:
		return chord.Cross(p)/math.Sqrt(square) - s*(1-s)*((1-s)*chord.Cross(v.out)-s*chord.Cross(next.in))
	}
}
