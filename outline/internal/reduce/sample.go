package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/region"
	"github.com/glyphc/glyphc/outline/internal/work"
)

// A vertex is a point of the exact edge, and the step from it to the next.
type vertex struct {
	at point
	// in and out are the unit tangents before and after it.
	in, out point
	// The step follows a curve from t0 to t1.
	t0, t1, length float64
	curve          int32
	straight       bool
	// areCollinear is set if the step is part of a line that will be kept as one.
	inLine bool
	// lineEnd is set where such a line starts or ends.
	lineEnd bool
	// pinned says which coordinates a level or upright line has set, in pin.
	pinned [2]bool
	pin    point
}

// A ring is the vertices of a sampled loop, in order.
type ring []vertex

// at takes any index from −len(g) to 3·len(g).
func (g ring) at(i int) *vertex { return &g[g.wrap(i)] }

func (g ring) wrap(i int) int {
	for i >= len(g) {
		i -= len(g)
	}
	if i < 0 {
		i += len(g)
	}
	return i
}

// measure returns the ring's signed area and its perimeter.
func (g ring) measure() (area, perimeter float64) {
	for i := range g {
		area += g[i].at.Sub(g[0].at).Cross(g.at(i + 1).at.Sub(g[0].at))
		perimeter += g[i].length
	}
	return area / 2, perimeter
}

const (
	// shortestStep drops what only rounding error made.
	shortestStep = 1.0 / 128
	// A step is halved while it turns by more than 25° and is longer than finestStep.
	stepTurnCos = 0.906
	finestStep  = 0.2
	maxHalvings = 12
	// minTimeStep is the shortest time between two samples of a curve.
	minTimeStep = 2e-8
)

// sampleLoop samples a loop into r.ring.
func (r *reducer) sampleLoop(loop region.Loop) {
	r.ring = r.ring[:0]
	t := loopSampler{r: r}
	for _, span := range loop {
		if span.T0 == span.T1 {
			continue
		}
		t.curve, t.index, t.startsSpan = &r.curves[span.Curve], span.Curve, true
		r.samples = t.curve.AppendSamples(r.samples[:0], span.T0, span.T1, r.flatness)
		if !r.meter.Spend(20 * len(r.samples)) {
			return
		}
		t.sign = math.Copysign(1, span.T1-span.T0)
		t.from = t.oriented(r.samples[0])
		if t.curve.Kind == curve.Line {
			t.divideLine(span, geom.Distance(r.samples[0].At, r.samples[1].At))
		}
		for _, s := range r.samples[1:] {
			t.stepTo(t.oriented(s), maxHalvings)
		}
	}
	if len(r.ring) > 0 {
		t.closeGap(&r.ring[0])
	}
}

// A loopSampler appends a loop's spans to the ring, a step at a time.
type loopSampler struct {
	r     *reducer
	curve *curve.Curve
	index int32
	sign  float64
	// from is where the next step starts, and fresh is set if it is a span's first.
	from       curve.Sample
	startsSpan bool
	// end and heading are how the last step ended.
	end, heading point
}

// divideLine adds the vertices within a line that may be wanted as knots.
func (t *loopSampler) divideLine(span region.Span, length float64) {
	stepTo := func(share float64) { t.stepTo(t.oriented(t.curve.Sample(span.T0+share*(span.T1-span.T0))), 0) }
	slant := min(math.Abs(t.from.Heading.X), math.Abs(t.from.Heading.Y))
	switch {
	case length < longestFlat:
		// It may become part of a curve, and then its middle is an extremum or a peak of error.
		stepTo(0.5)
	case 3*extremumClearance < slant*length && slant < maxClearanceSlant:
		stepTo(extremumClearance / (slant * length))
		stepTo(1 - extremumClearance/(slant*length))
	}
}

// oriented gives a sample a unit heading, in the direction of the loop.
func (t *loopSampler) oriented(s curve.Sample) curve.Sample {
	s.Heading = s.Heading.Scale(t.sign / max(s.Heading.Length(), math.SmallestNonzeroFloat32))
	return s
}

// stepTo appends the step to a sample, and halves it up to so many times if it turns sharply.
func (t *loopSampler) stepTo(to curve.Sample, halvings int) {
	chord := to.At.Sub(t.from.At)
	length := chord.Length()
	if t.startsSpan && len(t.r.ring) > 0 && length < finestStep {
		// A tiny span stands for others beside it, which were left out.
		t.from.At, length = t.end, geom.Distance(t.end, to.At)
	}
	if length < shortestStep && len(t.r.ring) > 0 {
		return
	}
	if halvings > 0 && length > finestStep && t.from.Heading.Dot(to.Heading) < stepTurnCos {
		t.stepTo(t.oriented(t.curve.Sample((t.from.T+to.T)/2)), halvings-1)
		t.stepTo(to, halvings-1)
		return
	}
	leave, arrive, straight := alignedWith(t.from.Heading, chord), alignedWith(to.Heading, chord), t.curve.Kind == curve.Line
	if halvings == 0 && math.Abs(to.T-t.from.T) < minTimeStep && length > 1 {
		// The pen has jumped, and there is no curve in between.
		leave, arrive, straight = chord.Unit(), chord.Unit(), true
	}
	t.r.ring = append(work.Reserve(t.r.ring, 1), vertex{
		at: t.from.At, in: t.heading, out: leave, t0: t.from.T, t1: to.T, length: length, curve: t.index, straight: straight,
	})
	if n := len(t.r.ring); t.startsSpan && n > 1 {
		t.closeGap(&t.r.ring[n-1])
	}
	t.from, t.startsSpan, t.end, t.heading = to, false, to.At, arrive
}

// closeGap closes the gap, if any, between the last step and a span's first vertex. Lines stay straight.
func (t *loopSampler) closeGap(v *vertex) {
	v.in = t.heading
	if !v.straight {
		v.at = t.end
	}
}

// alignedWith turns a tangent around if it opposes its chord, as where an offset runs backwards.
func alignedWith(tangent, chord point) point {
	switch dot := tangent.Dot(chord); {
	case dot < 0:
		return tangent.Scale(-1)
	case dot == 0:
		return chord.Unit()
	}
	return tangent
}

// between returns the vertex a share of the way along the step from v to next.
func (r *reducer) between(v, next *vertex, share float64) vertex {
	if v.straight {
		return vertex{at: v.at.Lerp(next.at, share), in: v.out, out: v.out, t0: v.t0 + share*(v.t1-v.t0), t1: v.t1, curve: v.curve, straight: true}
	}
	s := r.curves[v.curve].Sample(v.t0 + share*(v.t1-v.t0))
	tangent := alignedWith(s.Heading.Unit(), next.at.Sub(v.at))
	return vertex{at: s.At, in: tangent, out: tangent, t0: s.T, t1: v.t1, curve: v.curve}
}

// measureRun returns the length of a run, and of its longest step.
func measureRun(run []vertex) (total, longest float64) {
	for i := range run[:len(run)-1] {
		total, longest = total+run[i].length, max(longest, run[i].length)
	}
	return total, longest
}

// appendDensified appends a run, with more vertices wherever a step is longer than gap.
func (r *reducer) appendDensified(dense, run []vertex, gap float64) []vertex {
	for i := range run[:len(run)-1] {
		dense = append(dense, run[i])
		if run[i].length <= gap {
			continue
		}
		for k, parts := 1.0, math.Ceil(run[i].length/gap); k < parts; k++ {
			v, before := r.between(&run[i], &run[i+1], k/parts), &dense[len(dense)-1]
			before.t1, before.length, v.length = v.t0, geom.Distance(before.at, v.at), geom.Distance(v.at, run[i+1].at)
			dense = append(dense, v)
		}
	}
	return append(dense, run[len(run)-1])
}
