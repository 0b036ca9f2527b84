package reduce

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/splinefit"
	"github.com/glyphc/glyphc/outline/internal/curve"
)

// A target is a point of the exact curve, and how the spline stands to it.
// Its vectors are in its own frame: X is ahead, along heading, and Y is to the left.
type target struct {
	at, heading point
	// index is its place in the run, and gap how far along the run the target before it is.
	index int
	gap   float64
	// drift is how far the rounding of the knots carries this part of the curve.
	// Following it keeps the curve's shape, where fighting it would leave a bulge.
	drift point
	// perTolerance is the inverse of the error allowed, and weight is for least squares.
	perTolerance, weight float64
	// share is a first guess, from 0 to 1, at the spline's time of passing.
	share, time float64
	// residual leads from the spline to the target. There, the spline has a
	// slope against heading, and takes timePerUnit to go one unit ahead.
	residual           point
	slope, timePerUnit float64
	splinefit.Basis
}

// frame returns a vector in the target's frame.
func (t *target) frame(v point) point { return point{X: t.heading.Dot(v), Y: t.heading.Cross(v)} }

// minTargetGap is the gap, in tolerances, within which a spline has no room to stray.
const minTargetGap = 6

// setTargets takes targets from a run, no further apart than a share of it.
func (r *reducer) setTargets(run []vertex, share float64) {
	length, longest := measureRun(run)
	gap := max(share*length, min(minTargetGap*r.tolerance, length/3))
	if longest > gap {
		r.dense = r.appendDensified(r.dense[:0], run, gap)
		run = r.dense
	}
	r.fitter.pickTargets(run, length, gap, r.cubic)
	r.fitter.allowForKnots(r.tolerance)
	if index := run[0].curve; index == run[len(run)-2].curve && r.curves[index].Kind == curve.Bezier && len(r.curves[index].Spine) == 4 {
		// An inflection in the source's own cubic was meant.
		r.fitter.apex = [2]float64{}
	}
}

// pickTargets takes enough of a run's vertices to show its shape, guesses when the spline passes each, and sets f.apex.
func (f *fitter) pickTargets(run []vertex, length, gap float64, cubic bool) {
	// straightTurn is added, in radians over the whole run, so that flat parts take some time too.
	const straightTurn = 0.6
	// A vertex adds nothing if the run has turned less than 20° since the last
	// target, and keeps to the same curve or to that target's tangent.
	const skipTurnCos, skipSag = 0.94, 0.12
	// inflectionTurn is how far, in radians, a run may turn back and still bend only one way.
	const inflectionTurn = 0.02
	last := len(run) - 1
	oneCurve := cubic && run[0].curve == run[last-1].curve
	targets, kept := slices.Grow(f.targets[:0], len(run)), &run[0]
	var total, turned, turning, since float64
	for i, flatTurn := 1, straightTurn/length; ; i++ {
		before, v := &run[i-1], &run[i]
		turn := before.out.Cross(v.in)
		turned, turning, since = turned+turn, turning+math.Abs(turn), since+before.length
		if oneCurve {
			total += math.Abs(before.t1 - before.t0)
		} else {
			total += math.Sqrt(before.length * (math.Abs(turn) + flatTurn*before.length))
		}
		if i == last {
			break
		}
		if next := &run[i+1]; since+v.length < gap && kept.out.Dot(next.in) > skipTurnCos &&
			(v.curve == kept.curve || math.Abs(kept.out.Cross(next.at.Sub(kept.at))) < skipSag) {
			continue
		}
		targets = targets[:len(targets)+1]
		t := &targets[len(targets)-1]
		t.at, t.heading, t.index, t.gap, t.share = v.at, v.out, i, since, total
		kept, since = v, 0
	}
	f.run, f.targets, f.apex = run, targets, [2]float64{}
	first, end := &f.ends[0], &f.ends[1]
	first.at, first.heading = run[0].at, run[0].out
	end.at, end.heading, end.index, end.gap, end.share = run[last].at, run[last].in, last, since, total
	if sine, chord := f.leave.Cross(f.arrive), f.to.at.Sub(f.from.at); turning < math.Abs(turned)+inflectionTurn {
		if out, back := chord.Cross(f.arrive)/sine, chord.Cross(f.leave)/sine; out > 0 && back > 0 {
			f.apex = [2]float64{out, back}
		}
	}
}

// allowForKnots gives each target its part of what rounding did to the knots.
func (f *fitter) allowForKnots(tolerance float64) {
	// nearKnot is allowed beyond a knot's own error, where the tolerance is less than that.
	const nearKnot = 0.1
	first, last := &f.ends[0], &f.ends[1]
	startDrift, endDrift := f.from.at.Sub(first.at), f.to.at.Sub(last.at)
	startError, endError := math.Abs(first.heading.Cross(startDrift))+nearKnot, math.Abs(last.heading.Cross(endDrift))+nearKnot
	first.perTolerance, last.perTolerance = 1/max(tolerance, startError), 1/max(tolerance, endError)
	// Where a knot has only slid along the curve, the curve has not moved.
	if f.from.smooth && !isAxisAligned(f.leave) {
		startDrift = startDrift.Sub(first.heading.Scale(first.heading.Dot(startDrift)))
	}
	if f.to.smooth && !isAxisAligned(f.arrive) {
		endDrift = endDrift.Sub(last.heading.Scale(last.heading.Dot(endDrift)))
	}
	scale, perTolerance := 1/last.share, 1/tolerance
	for i := range f.targets {
		t := &f.targets[i]
		t.share *= scale
		t.drift, t.perTolerance = t.frame(startDrift.Lerp(endDrift, t.share)), perTolerance
		if allowed := startError + t.share*(endError-startError); allowed > tolerance {
			t.perTolerance = 1 / allowed
		}
	}
}
