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
	f.expand(&f.powers)
	f.lost = 0
	for i, n := 0, f.pieces(); i < len(f.targets); i++ {
		target := &f.targets[i]
		k, t := locate(target.time, n)
		target.miss = target.frame(target.at.Sub(f.powers[k].at(t)))
		target.slowness = 1 / (f.powers[k].velocity(t).Length() + stalled)
		if f.cubic {
			target.Basis = splinefit.Cubic(t)
		} else {
			target.Basis = splinefit.Quadratic(t, k, n)
		}
	}
}

const (
	// stalled is a speed, in units for each piece, too low to steer by.
	stalled = 0.25
	// maxLeap bounds one step in time.
	maxLeap = 0.25
)

// project finds where the spline passes each target, and returns the worst error, in limits.
func (f *fitter) project() (worst float64) {
	const (
		steps = 5
		// The spline is abreast of a target if it is within nearTime of it,
		// and going there would change the error by less than nearError units.
		nearTime, nearError = 0.04, 0.08
	)
	f.expand(&f.powers)
	f.lost = 0
	n := f.pieces()
	end := float64(n)
	for i := range f.targets {
		target := &f.targets[i]
		for step := 1; ; step++ {
			k, t := locate(target.time, n)
			miss, velocity := target.frame(target.at.Sub(f.powers[k].at(t))), target.frame(f.powers[k].velocity(t))
			slowness := 1 / velocity.X
			slope, leap := velocity.Y*slowness, miss.X*slowness
			next := target.time + leap
			if velocity.X > stalled && math.Abs(leap) < nearTime && math.Abs(miss.X*slope) < nearError && 0 < next && next < end {
				// Half of the slope is taken to come from not being quite abreast.
				miss.Y -= miss.X * slope / 2
			} else {
				slowness = 1 / (velocity.Length() + stalled)
				next = clamp(target.time+clamp(miss.Dot(velocity)*slowness*slowness, -maxLeap, maxLeap), 0, end)
				if step < steps && next != target.time {
					target.time = next
					continue
				}
				slope = velocity.Y * slowness
				f.noteLost(target, miss)
			}
			if f.cubic {
				target.Basis = splinefit.Cubic(t)
			} else {
				target.Basis = splinefit.Quadratic(t, k, n)
			}
			target.miss, target.slope, target.slowness = miss, slope, slowness
			worst = max(worst, math.Abs(miss.Y)*target.strictness)
			break
		}
	}
	return max(worst, f.lost)
}

// noteLost counts the whole distance to a target, unless a smooth knot has only slid past it.
func (f *fitter) noteLost(t *target, miss point) {
	if math.Abs(miss.X) > slideReach || !(t.time == 0 && f.from.smooth || t.time == float64(f.pieces()) && f.to.smooth) {
		f.lost = max(f.lost, miss.Length()*t.strictness)
	}
}

// foresee updates the targets for small shifts of the handles. It returns the
// worst errors: across the curve in limits, and along it in units.
func (f *fitter) foresee(shifts *[maxHandles + 3]point) (worst, slip float64) {
	worst = f.lost
	end := float64(f.pieces())
	for i := range f.targets {
		t := &f.targets[i]
		near := shifts[t.First : t.First+3]
		miss := t.miss.Sub(t.frame(near[0].Scale(t.Weights[0]).Add(near[1].Scale(t.Weights[1])).Add(near[2].Scale(t.Weights[2]))))
		t.miss, t.time = point{Y: miss.Y}, clamp(t.time+clamp(miss.X*t.slowness, -maxLeap, maxLeap), 0, end)
		worst, slip = max(worst, math.Abs(miss.Y)*t.strictness), max(slip, math.Abs(miss.X))
	}
	return worst, slip
}

// fitsBetweenTargets estimates the error between each two targets, from its
// values and slopes at both, and looks closer wherever that may be large.
// The targets must just have been projected.
func (f *fitter) fitsBetweenTargets() bool {
	// suspect is an error, in limits. The estimate is not to be trusted over more than longTime, or longGap limits.
	const suspect, longTime, longGap = 0.7, 0.4, 120
	first, last := &f.ends[0], &f.ends[1]
	first.miss, first.slope = first.frame(first.at.Sub(f.points[0])), first.heading.Cross(f.points[1].Sub(f.points[0]).Unit())
	last.miss, last.slope = last.frame(last.at.Sub(f.end())), last.heading.Cross(f.end().Sub(f.points[f.handles]).Unit())
	last.time = float64(f.pieces())
	before := first
	for i := range len(f.targets) + 1 {
		t := last
		if i < len(f.targets) {
			t = &f.targets[i]
		}
		// A cubic's slope at one end adds at most 4/27 of the gap.
		room := suspect/t.strictness - 4.0/27*(math.Abs(before.slope)+math.Abs(t.slope))*t.gap
		far := t.time-before.time > longTime || t.gap*t.strictness > longGap
		if (far || math.Abs(before.miss.Y) > room || math.Abs(t.miss.Y) > room) && !f.fitsBetween(before, t) {
			return false
		}
		before = t
	}
	return true
}

// fitsBetween measures from points of the spline to the steps of the run.
func (f *fitter) fitsBetween(from, to *target) bool {
	const fewestProbes, probesPerPiece = 4, 8
	span, limit := to.time-from.time, 1/min(from.strictness, to.strictness)
	step, parts := from.index, fewestProbes+math.Floor(probesPerPiece*math.Abs(span))
	for i := 1.0; i < parts; i++ {
		k, t := locate(from.time+span*i/parts, f.pieces())
		p := f.powers[k].at(t)
		for step+1 < to.index && f.run[step+1].out.Dot(p.Sub(f.run[step+1].at)) > 0 {
			step++
		}
		if math.Abs(asideOfStep(p, &f.run[step], &f.run[step+1])) > limit {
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
