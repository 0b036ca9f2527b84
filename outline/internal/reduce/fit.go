package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/splinefit"
)

const (
	// sampleShare is the longest gap between targets, as a share of their run.
	sampleShare = 1.0 / 8
	// maxOvershootChord is the longest chord whose curve may pass its ends by maxOvershoot units, to
	// keep a join smooth beside an extremum too slight to have a point.
	maxOvershootChord = 14
	maxOvershoot      = 2
	// axisAngle is how near to an axis, in radians, a direction is made level or upright.
	axisAngle = 0.002
	// maxRefinableError is the error, in tolerances, beyond which refining a fit cannot save it.
	maxRefinableError = 1.7
	// maxInitialError is the error, in tolerances, beyond which letting the corners' handles turn cannot save it either.
	maxInitialError = 6
	// regularizationError is the error, in units, that costs as much as moving a handle from its rest by a third of the chord.
	regularizationError = 0.12
	// targetError is the error, in tolerances, that leaves room for rounding.
	targetError = 0.8
	// negligibleError is an error that is lost in rounding, so that a first fit needs no more work.
	negligibleError = 0.35
	// maxChordCurvature bounds half of a run's curvature times its chord. It converts an error along the curve to one across.
	maxChordCurvature = 2
	// chordPerHandle is the length of chord that each handle of a quadratic spline needs.
	chordPerHandle = 4
	// fitCost is the work of one fit, in the meter's steps.
	fitCost = 400
)

// A fitter finds the handles of a spline between two knots.
type fitter struct {
	spline
	// polynomials are the spline's pieces, as of the last projection.
	polynomials [maxHandles]polynomial
	// unreachedError is the worst error, in tolerances, at the targets that have no projection onto the spline.
	unreachedError float64
	run            []vertex
	targets        []target
	// ends are the exact ends of the run. They are not fitted: their error is that of the rounded knots.
	ends     [2]target
	from, to knot
	chord    float64
	// leave and arrive are the unit directions from each end to its handle.
	leave, arrive point
	// The handles stay in box, which keeps the curve monotonic.
	box geom.Box
	// apex is how far each end is from where their tangents meet, if the run
	// bends only one way. A longer handle would put an inflection in it.
	apex [2]float64
	// goals are the curvatures to aim for at the ends, if hasGoals.
	goals    [2]curvatureGoal
	hasGoals bool
	// A cubic's handles are drawn towards restHandles, with the weight regularization,
	// since on a flat curve little else holds them.
	restHandles    [2]point
	regularization float64
	// freedom holds the directions in which each point may move.
	freedom [maxHandles + 3]freedom
	// driftShare is 1 while the spline follows the targets' drift, and else 0.
	driftShare float64
	matrix     splinefit.Matrix
	// candidates and linearErrors are buffers for roundHandles.
	candidates   [2][]candidate
	linearErrors []linearError
}

// A freedom is the directions in which a handle may move: none, one along its tangent, or both axes.
type freedom struct {
	count int
	axes  [2]point
}

// fit returns a spline on the grid that is within the tolerance of a run, if it finds one.
func (r *reducer) fit(run []vertex, from, to *knot) (spline, bool) {
	line := spline{points: [maxHandles + 2]point{from.at, to.at}}
	f := &r.fitter
	f.setEnds(from, to)
	r.meter.Spend(fitCost + 2*len(run))
	if chord, room := to.at.Sub(from.at), f.box.Max.Sub(f.box.Min); f.chord < shortestCurve || isAxisAligned(room) || isAxisAligned(chord) && f.chord < nearKnotDistance {
		return line, fitsLine(run, from.at, to.at, max(r.tolerance, maxRoundingError))
	}
	if r.cubic {
		r.setTargets(run, sampleShare)
		_, ok := f.attempt(2, true)
		return f.spline, ok && (!r.runStart.keepsCurvature || r.hasExactCurvature(run))
	}
	// Each quadratic needs enough targets to pin it down.
	const targetsPerHandle = 3
	sampledFor := 0
	for handles := 1; handles <= maxHandles; handles++ {
		// More handles than the grid has room for would only wobble.
		if float64(handles) > max(f.chord/chordPerHandle, 2) {
			return line, fitsLine(run, from.at, to.at, r.tolerance)
		}
		if handles > sampledFor {
			sampledFor = max(handles, 2)
			r.setTargets(run, 1/float64(targetsPerHandle*sampledFor))
		}
		worst, ok := f.attempt(handles, false)
		if ok {
			return f.spline, true
		}
		// The error falls no faster than the fourth power of the count.
		if needed := float64(handles) * math.Sqrt(math.Sqrt(worst)); handles > 1 && needed > float64(handles+2) {
			handles = int(min(needed, maxHandles+1)) - 1
		}
	}
	return line, false
}

// fitsLine reports whether all of a run is within a tolerance of the line between two points.
func fitsLine(run []vertex, from, to point, tolerance float64) bool {
	for i := range run[:len(run)-1] {
		if i > 0 && geom.DistanceToChord(run[i].at, from, to) > tolerance || run[i].bulgesBeyond(&run[i+1], from, to, tolerance) {
			return false
		}
	}
	return true
}

// setEnds starts a fit between two knots.
func (f *fitter) setEnds(from, to *knot) {
	f.from, f.to, f.hasGoals = *from, *to, false
	f.box = geom.BoxOf(from.at, to.at)
	chord := to.at.Sub(from.at)
	f.chord = chord.Length()
	f.leave = f.handleDirection(from, from.out, chord)
	f.arrive = f.handleDirection(to, to.in.Scale(-1), chord.Scale(-1))
}

// handleDirection returns the direction of a knot's handle, turned if need be so as not to overshoot.
func (f *fitter) handleDirection(k *knot, direction, chord point) point {
	for a := range axis(2) {
		switch part := a.of(direction); {
		case math.Abs(part) < axisAngle:
			a.set(&direction, 0)
		case part*a.of(chord) > 0:
		case k.smooth && f.chord <= maxOvershootChord:
			a.set(&f.box.Min, min(a.of(f.box.Min), a.of(k.at)+math.Copysign(maxOvershoot, part)))
			a.set(&f.box.Max, max(a.of(f.box.Max), a.of(k.at)+math.Copysign(maxOvershoot, part)))
		default:
			a.set(&direction, 0)
		}
	}
	if direction == (point{}) {
		return chord.Unit()
	}
	return direction.Unit()
}

// attempt fits a spline with so many handles, and rounds them. It tries the cheapest means first: one linear fit,
// then iteration, then freeing the corners' handles, then reweighting. It returns the error, in tolerances.
func (f *fitter) attempt(handles int, cubic bool) (worst float64, ok bool) {
	if !f.placeHandles(handles, cubic) {
		return math.Inf(1), false
	}
	worst = f.firstFit()
	if worst > negligibleError {
		worst = f.converge()
	}
	if worst <= targetError {
		exact := f.spline
		if f.roundHandles() {
			return worst, true
		}
		f.spline = exact
		worst = f.project()
	}
	f.driftShare = 0
	if worst < maxInitialError && f.releaseCorners() {
		worst = f.converge()
	}
	if worst > targetError && worst < maxRefinableError {
		worst = f.minimizeWorstError()
	}
	return worst, worst <= 1 && f.keepsCorners() && f.roundHandles()
}

// placeHandles spaces so many handles evenly between the knots, as a first guess, and reports whether it could.
func (f *fitter) placeHandles(handles int, cubic bool) bool {
	f.handles, f.cubic, f.driftShare, f.regularization = handles, cubic, 1, 0
	start, end := f.from.at, f.to.at
	reach := f.chord / float64(handles+1)
	f.points[0], f.points[handles+1] = start, end
	f.freedom[handles+1].count, f.freedom[handles+2].count = 0, 0
	for i := 2; i < handles; i++ {
		f.points[i], f.freedom[i] = start.Lerp(end, float64(i)/float64(handles+1)), unconstrained()
	}
	f.points[1], f.freedom[1] = start.Add(f.leave.Scale(reach)), freedom{1, [2]point{f.leave}}
	f.points[handles], f.freedom[handles] = end.Add(f.arrive.Scale(reach)), freedom{1, [2]point{f.arrive}}
	pieces := float64(f.pieces())
	for i := range f.targets {
		t := &f.targets[i]
		t.time, t.weight = clamp(t.share*pieces, 0, pieces), 1
	}
	return handles > 1 || f.placeSingleHandle()
}

// firstFit fits the spline to the targets at their first times. It returns a bound on the error, in tolerances.
func (f *fitter) firstFit() float64 {
	if f.handles == 1 {
		return math.Inf(1)
	}
	f.sample()
	_, worst, tangential := f.gaussNewtonStep(1)
	f.regularize()
	return worst + tangential*tangential*f.ends[0].perTolerance/f.chord*maxChordCurvature
}

// regularize makes a cubic's present handles the rest that later steps are drawn back to.
func (f *fitter) regularize() {
	if reach := f.chord / 3; f.cubic {
		f.restHandles = [2]point(f.points[1:3])
		f.regularization = float64(len(f.targets)) * regularizationError * regularizationError / (reach * reach)
	}
}

// placeSingleHandle puts a lone handle where the tangents meet.
func (f *fitter) placeSingleHandle() bool {
	chord, sine := f.to.at.Sub(f.from.at), f.leave.Cross(f.arrive)
	out, back := chord.Cross(f.arrive)/sine, chord.Cross(f.leave)/sine
	if longest := f.chord + maxOvershoot; !(0 < out && out < longest && 0 < back && back < longest) {
		return false
	}
	f.points[1], f.freedom[1] = f.from.at.Add(f.leave.Scale(out)), freedom{}
	return true
}

func unconstrained() freedom { return freedom{2, [2]point{{X: 1}, {Y: 1}}} }

// releaseCorners lets the handles at corners turn, and reports whether there are any.
func (f *fitter) releaseCorners() bool {
	switch from, to := !f.from.smooth, !f.to.smooth; {
	case !from && !to:
		return false
	case f.handles > 1 || from && to:
		if from {
			f.freedom[1] = unconstrained()
		}
		if to {
			f.freedom[f.handles] = unconstrained()
		}
	case from:
		f.freedom[1] = freedom{1, [2]point{f.arrive}}
	default:
		f.freedom[1] = freedom{1, [2]point{f.leave}}
	}
	return true
}

// keepsCorners reports whether the released handles still point much as the exact curve does.
func (f *fitter) keepsCorners() bool {
	// A handle may stray by this many units, and this share of its length.
	const stray, slope = 2, 0.2
	keeps := func(handle, direction point) bool {
		return math.Abs(direction.Cross(handle)) <= stray+slope*direction.Dot(handle)
	}
	return keeps(f.points[1].Sub(f.points[0]), f.leave) && keeps(f.points[f.handles].Sub(f.end()), f.arrive)
}

// converge improves the spline by least squares, and returns its error.
func (f *fitter) converge() (worst float64) {
	const (
		rounds = 6
		// Distance along the curve is no error, but a little weight on it steadies the steps.
		firstDamping, easing = 0.004, 0.25
	)
	before, damping := math.Inf(1), firstDamping
	for round := range rounds {
		worst = f.project()
		if round > 1 && worst > maxRefinableError && worst > targetError*before || f.handles == 1 && f.freedom[1].count == 0 {
			return worst
		}
		moved, predicted, _ := f.gaussNewtonStep(damping)
		if f.hasConverged(moved) {
			return predicted
		}
		before, damping = worst, damping*easing
	}
	return f.project()
}

// hasConverged reports whether a move of the handles is so small that its effect was predicted to within a twentieth of a unit.
func (f *fitter) hasConverged(moved float64) bool {
	const settled = 0.025
	return moved*moved*float64(f.pieces()) < settled*f.chord
}

// minimizeWorstError trades mean error for worst error, by Lawson's reweighting.
func (f *fitter) minimizeWorstError() float64 {
	const rounds, damping, floor = 4, 0.0005, 0.15
	worst := f.project()
	for round := 0; round < rounds && worst > targetError; round++ {
		for i := range f.targets {
			t := &f.targets[i]
			t.weight *= floor + math.Abs(t.residual.Y)*t.perTolerance
		}
		moved, predicted, _ := f.gaussNewtonStep(damping)
		worst = predicted
		if moved == 0 {
			break
		}
		if !f.hasConverged(moved) {
			worst = f.project()
		}
	}
	return worst
}
