package reduce

import "math"

// A target is a point of the exact curve, and how the spline stands to it.
type target struct {
	at, heading point
	// index is its place in the run.
	index int
	// drift is how far the rounding of the knots carries this part of the curve.
	// Following it keeps the curve's shape, where fighting it would leave a bulge.
	drift point
	// strictness is the inverse of the error allowed, and weight is for least squares.
	strictness, weight float64
	// share is a first guess at u, the spline's time of passing.
	share, u float64
	// miss leads from the spline to the target.
	tangent, miss point
	basis
}

// aimAt takes targets from a run, no further apart than a share of it.
func (r *reducer) aimAt(run []vertex, share float64) {
	r.dense = r.dense[:0]
	r.fitter.setTargets(r.densified(&r.dense, run, share), share, r.limit, r.cubic)
}

func (f *fitter) setTargets(run []vertex, share, limit float64, cubic bool) {
	// straightTurn is added, in radians over the whole run, so that flat parts take some time too.
	const straightTurn = 0.6
	// A vertex adds nothing if the run has turned less than 16° since the last
	// target, and keeps to the same curve or to that target's tangent.
	const skipTurnCos, skipSag = 0.96, 0.12
	// waveTurn is how far, in radians, a run may turn back and still bend only one way.
	const waveTurn = 0.02
	// nearKnot is allowed beyond a knot's own error, where the limit is less than that.
	const nearKnot = 0.1
	first, last := &run[0], &run[len(run)-1]
	length, oneCurve := 0.0, cubic
	for i := range run[:len(run)-1] {
		length += run[i].length
		oneCurve = oneCurve && run[i].curve == first.curve
	}
	f.run, f.targets = run, f.targets[:0]
	kept, gap := first, share*length
	var total, turned, turning float64
	for i := 1; i < len(run); i++ {
		before, v := &run[i-1], &run[i]
		turn := before.out.Cross(v.in)
		turned, turning = turned+turn, turning+math.Abs(turn)
		if oneCurve {
			total += math.Abs(before.t1 - before.t0)
		} else {
			total += math.Sqrt(before.length * (math.Abs(turn) + straightTurn*before.length/length))
		}
		if v == last {
			break
		}
		next := &run[i+1]
		if ahead := next.at.Sub(kept.at); ahead.Dot(ahead) < gap*gap && kept.out.Dot(next.in) > skipTurnCos &&
			(v.curve == kept.curve || math.Abs(kept.out.Cross(ahead)) < skipSag) {
			continue
		}
		f.targets, kept = append(f.targets, target{at: v.at, heading: v.out, index: i, share: total}), v
	}
	f.apex = [2]float64{}
	if sine, chord := f.leave.Cross(f.arrive), f.to.at.Sub(f.from.at); turning < math.Abs(turned)+waveTurn {
		if out, back := chord.Cross(f.arrive)/sine, chord.Cross(f.leave)/sine; out > 0 && back > 0 {
			f.apex = [2]float64{out, back}
		}
	}
	startDrift, endDrift := f.from.at.Sub(first.at), f.to.at.Sub(last.at)
	startError, endError := math.Abs(first.out.Cross(startDrift)), math.Abs(last.in.Cross(endDrift))
	f.ends[0] = target{at: first.at, heading: first.out, strictness: 1 / max(limit, startError+nearKnot)}
	f.ends[1] = target{at: last.at, heading: last.in, index: len(run) - 1, u: 1, strictness: 1 / max(limit, endError+nearKnot)}
	// Where a knot has only slid along the curve, the curve has not moved.
	if f.from.smooth && !isSquare(f.leave) {
		startDrift = startDrift.Sub(first.out.Scale(first.out.Dot(startDrift)))
	}
	if f.to.smooth && !isSquare(f.arrive) {
		endDrift = endDrift.Sub(last.in.Scale(last.in.Dot(endDrift)))
	}
	for i := range f.targets {
		t := &f.targets[i]
		t.share /= total
		t.drift = startDrift.Lerp(endDrift, t.share)
		allowed := startError + t.share*(endError-startError) + nearKnot
		if allowed < limit {
			allowed = limit
		}
		t.strictness = 1 / allowed
	}
}

// project finds where the spline passes each target, and returns the worst error, in limits.
func (f *fitter) project() (worst float64) {
	for i := range f.targets {
		if away := f.approach(&f.targets[i]); !(away <= worst) {
			worst = away
		}
	}
	return worst
}

// approach finds where the spline passes one target, and returns the error, in limits.
func (f *fitter) approach(t *target) float64 {
	const (
		steps = 5
		// abreast is near enough, along the curve, to measure across it.
		abreast = 0.4
		// maxLeap bounds one step in time.
		maxLeap = 0.15
	)
	for step := 1; ; step++ {
		at, velocity := f.at(t.u, &t.basis)
		slowness := 1 / (velocity.Length() + math.SmallestNonzeroFloat32)
		t.tangent, t.miss = velocity.Scale(slowness), t.at.Sub(at)
		ahead := t.tangent.Dot(t.miss)
		next := clamp(t.u+clamp(ahead*slowness, -maxLeap, maxLeap), 0, 1)
		beyond := next == t.u
		slid := beyond && math.Abs(ahead) <= slideReach && (t.u == 0 && f.from.smooth || t.u == 1 && f.to.smooth)
		t.u = next
		if slowness < 1 && (math.Abs(ahead) < abreast || slid) {
			return math.Abs(t.tangent.Cross(t.miss)) * t.strictness
		}
		if beyond || step == steps {
			return t.miss.Length() * t.strictness
		}
	}
}

// fitsBetweenTargets estimates the error between each two targets, from its
// values and slopes at both, and looks closer wherever that may be large.
func (f *fitter) fitsBetweenTargets() bool {
	const suspect = 0.7
	first, last := f.ends[0], f.ends[1]
	first.tangent, first.miss = f.points[1].Sub(f.points[0]).Unit(), first.at.Sub(f.points[0])
	last.tangent, last.miss = f.end().Sub(f.points[f.handles]).Unit(), last.at.Sub(f.end())
	before := &first
	for i := range len(f.targets) + 1 {
		t := &last
		if i < len(f.targets) {
			t = &f.targets[i]
		}
		ends := max(math.Abs(before.tangent.Cross(before.miss)), math.Abs(t.tangent.Cross(t.miss)))
		slopes := math.Abs(before.tangent.Cross(before.heading)) + math.Abs(t.tangent.Cross(t.heading))
		// A cubic's slope at one end adds at most 4/27 of the gap.
		if (ends+4.0/27*slopes*distance(before.at, t.at))*t.strictness > suspect && !f.fitsBetween(before, t) {
			return false
		}
		before = t
	}
	return true
}

func (f *fitter) fitsBetween(from, to *target) bool {
	const probes = 4
	steps := to.index - from.index
	parts := (probes + steps - 1) / steps
	for k := 1; k < steps*parts; k++ {
		v, next := &f.run[from.index+k/parts], &f.run[from.index+k/parts+1]
		s := float64(k%parts) / float64(parts)
		bulge := v.out.Sub(next.in).Scale(v.length * s * (1 - s) / 2)
		probe := target{
			at:         v.at.Lerp(next.at, s).Add(bulge),
			u:          from.u + (to.u-from.u)*float64(k)/float64(steps*parts),
			strictness: min(from.strictness, to.strictness),
		}
		if !(f.approach(&probe) <= 1) {
			return false
		}
	}
	return true
}
