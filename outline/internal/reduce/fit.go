package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/splinefit"
)

const (
	// sampleShare is the longest gap between targets, as a share of their run.
	sampleShare = 1.0 / 8
	// shortCurve is the longest chord whose curve may overshoot its ends, to
	// keep a join smooth beside an extremum too slight to have a point.
	shortCurve = 14
	overshoot  = 2
	// nearlySquare, in radians, is meant to be level or upright.
	nearlySquare = 0.002
	// hopeless is the error, in limits, beyond which refining a fit cannot save it.
	hopeless = 1.7
	// lostCause is the same, for a fit that has only begun.
	lostCause = 6
	// calmCost is the error, in units, that is as bad as a handle straying by a third of the chord.
	calmCost = 0.12
	// comfortable is the error, in limits, that leaves room for rounding.
	comfortable = 0.8
	// excellent is an error that is lost in rounding, so that a first fit needs no more work.
	excellent = 0.35
	// slipCurvature bounds a run's curvature, in turns of a radian along its chord, halved.
	slipCurvature = 2
	// handleRoom is the length of chord that each handle of a quadratic spline needs.
	handleRoom = 4
	// fitCost is in the meter's steps.
	fitCost = 400
)

// A fitter finds the handles of a spline between two knots.
type fitter struct {
	spline
	// powers are the spline's pieces, as last projected.
	powers [maxHandles]powers
	// lost is the worst error, in limits, at the targets that the spline never comes abreast of.
	lost    float64
	run     []vertex
	targets []target
	// ends are the exact ends of the run, which only the knots can answer for.
	ends     [2]target
	from, to knot
	chord    float64
	// leave and arrive are the unit directions from each end to its handle.
	leave, arrive point
	// The handles stay in box, which keeps the curve monotonic.
	box geom.Box
	// apex is how far each end is from where their tangents meet, if the run
	// bends only one way. A longer handle would put a wave in it.
	apex [2]float64
	// bends are the curvatures to aim for at the ends, if bending.
	bends   [2]bend
	bending bool
	// A cubic's handles are drawn towards natural, with weight calm, since on a flat curve little else holds them.
	natural [2]point
	calm    float64
	// freedom holds the directions in which each point may move.
	freedom [maxHandles + 3]freedom
	// drifting is 1 while the spline follows the targets' drift, and else 0.
	drifting float64
	matrix   splinefit.Matrix
	// options and effects are for rounding.
	options [2][]option
	effects []effect
}

type freedom struct {
	count int
	axes  [2]point
}

// fit returns a spline on the grid that is within the limit of a run, if it finds one.
func (r *reducer) fit(run []vertex, from, to *knot) (spline, bool) {
	line := spline{points: [maxHandles + 2]point{from.at, to.at}}
	f := &r.fitter
	f.setEnds(from, to)
	r.meter.Spend(fitCost + 2*len(run))
	if chord, room := to.at.Sub(from.at), f.box.Max.Sub(f.box.Min); f.chord < shortestCurve || isSquare(room) || isSquare(chord) && f.chord < crowding {
		return line, fitsLine(run, from.at, to.at, max(r.limit, worstRounding))
	}
	if r.cubic {
		r.aimAt(run, sampleShare)
		_, ok := f.attempt(2, true)
		return f.spline, ok && (!r.leader.faithful || r.isFaithful(run))
	}
	// Each quadratic needs enough targets to pin it down.
	const targetsPerHandle = 3
	sampledFor := 0
	for handles := 1; handles <= maxHandles; handles++ {
		// More handles than the grid has room for would only wobble.
		if float64(handles) > max(f.chord/handleRoom, 2) {
			return line, fitsLine(run, from.at, to.at, r.limit)
		}
		if handles > sampledFor {
			sampledFor = max(handles, 2)
			r.aimAt(run, 1/float64(targetsPerHandle*sampledFor))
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

func fitsLine(run []vertex, from, to point, limit float64) bool {
	for i := range run[:len(run)-1] {
		if i > 0 && geom.DistanceToChord(run[i].at, from, to) > limit || run[i].bulgesBeyond(&run[i+1], from, to, limit) {
			return false
		}
	}
	return true
}

func (f *fitter) setEnds(from, to *knot) {
	f.from, f.to, f.bending = *from, *to, false
	f.box = geom.BoxOf(from.at, to.at)
	chord := to.at.Sub(from.at)
	f.chord = chord.Length()
	f.leave = f.aim(from, from.out, chord)
	f.arrive = f.aim(to, to.in.Scale(-1), chord.Scale(-1))
}

// aim returns the direction of a knot's handle, turned if need be so as not to overshoot.
func (f *fitter) aim(k *knot, direction, chord point) point {
	for a := range axis(2) {
		switch part := a.of(direction); {
		case math.Abs(part) < nearlySquare:
			a.set(&direction, 0)
		case part*a.of(chord) > 0:
		case k.smooth && f.chord <= shortCurve:
			a.set(&f.box.Min, min(a.of(f.box.Min), a.of(k.at)+math.Copysign(overshoot, part)))
			a.set(&f.box.Max, max(a.of(f.box.Max), a.of(k.at)+math.Copysign(overshoot, part)))
		default:
			a.set(&direction, 0)
		}
	}
	if direction == (point{}) {
		return chord.Unit()
	}
	return direction.Unit()
}

// attempt fits a spline with so many handles. It returns the error, in limits.
func (f *fitter) attempt(handles int, cubic bool) (worst float64, ok bool) {
	if !f.place(handles, cubic) {
		return math.Inf(1), false
	}
	if worst = f.start(); worst > excellent {
		worst = f.converge()
	}
	if worst <= comfortable {
		exact := f.spline
		if f.round() {
			return worst, true
		}
		f.spline = exact
		worst = f.project()
	}
	f.drifting = 0
	if worst < lostCause && f.releaseCorners() {
		worst = f.converge()
	}
	if worst > comfortable && worst < hopeless {
		worst = f.levelErrors()
	}
	return worst, worst <= 1 && f.keepsCorners() && f.round()
}

// place spreads so many handles between the knots, and reports whether it could.
func (f *fitter) place(handles int, cubic bool) bool {
	f.handles, f.cubic, f.drifting, f.calm = handles, cubic, 1, 0
	start, end := f.from.at, f.to.at
	reach := f.chord / float64(handles+1)
	f.points[0], f.points[handles+1] = start, end
	f.freedom[handles+1].count, f.freedom[handles+2].count = 0, 0
	for i := 2; i < handles; i++ {
		f.points[i], f.freedom[i] = start.Lerp(end, float64(i)/float64(handles+1)), anyWay()
	}
	f.points[1], f.freedom[1] = start.Add(f.leave.Scale(reach)), freedom{1, [2]point{f.leave}}
	f.points[handles], f.freedom[handles] = end.Add(f.arrive.Scale(reach)), freedom{1, [2]point{f.arrive}}
	pieces := float64(f.pieces())
	for i := range f.targets {
		t := &f.targets[i]
		t.time, t.weight = clamp(t.share*pieces, 0, pieces), 1
	}
	return handles > 1 || f.startSingle()
}

// start fits the spline to the targets at their first times. It returns a bound on the error, in limits.
func (f *fitter) start() float64 {
	if f.handles == 1 {
		return math.Inf(1)
	}
	f.sample()
	_, worst, slip := f.improve(1)
	f.holdCalm()
	return worst + slip*slip*f.ends[0].strictness/f.chord*slipCurvature
}

// holdCalm takes a cubic's handles as they are for their natural places.
func (f *fitter) holdCalm() {
	if reach := f.chord / 3; f.cubic {
		f.natural = [2]point(f.points[1:3])
		f.calm = float64(len(f.targets)) * calmCost * calmCost / (reach * reach)
	}
}

// startSingle puts a lone handle where the tangents meet.
func (f *fitter) startSingle() bool {
	chord, sine := f.to.at.Sub(f.from.at), f.leave.Cross(f.arrive)
	out, back := chord.Cross(f.arrive)/sine, chord.Cross(f.leave)/sine
	if longest := f.chord + overshoot; !(0 < out && out < longest && 0 < back && back < longest) {
		return false
	}
	f.points[1], f.freedom[1] = f.from.at.Add(f.leave.Scale(out)), freedom{}
	return true
}

func anyWay() freedom { return freedom{2, [2]point{{X: 1}, {Y: 1}}} }

// releaseCorners lets the handles at corners turn, and reports whether there are any.
func (f *fitter) releaseCorners() bool {
	switch from, to := !f.from.smooth, !f.to.smooth; {
	case !from && !to:
		return false
	case f.handles > 1 || from && to:
		if from {
			f.freedom[1] = anyWay()
		}
		if to {
			f.freedom[f.handles] = anyWay()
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
		if worst = f.project(); round > 1 && worst > hopeless && worst > comfortable*before || f.handles == 1 && f.freedom[1].count == 0 {
			return worst
		}
		moved, predicted, _ := f.improve(damping)
		if f.isSettled(moved) {
			return predicted
		}
		before, damping = worst, damping*easing
	}
	return f.project()
}

// isSettled reports whether a move of the handles is so small that its effect was foreseen to within a twentieth of a unit.
func (f *fitter) isSettled(moved float64) bool {
	const settled = 0.025
	return moved*moved*float64(f.pieces()) < settled*f.chord
}

// levelErrors trades mean error for worst error, by Lawson's reweighting.
func (f *fitter) levelErrors() float64 {
	const rounds, damping, floor = 4, 0.0005, 0.15
	worst := f.project()
	for round := 0; round < rounds && worst > comfortable; round++ {
		for i := range f.targets {
			t := &f.targets[i]
			t.weight *= floor + math.Abs(t.miss.Y)*t.strictness
		}
		moved, predicted, _ := f.improve(damping)
		if worst = predicted; moved == 0 {
			break
		}
		if !f.isSettled(moved) {
			worst = f.project()
		}
	}
	return worst
}
