package region

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/work"
)

const (
	// newtonSteps can be few, as the first guess at a crossing is within a chord's error of it.
	newtonSteps = 8
	// maxJoinError is the gap, in units, at which two curves have been made to meet.
	maxJoinError = 1e-5
	// timeStep is for velocities by finite differences.
	timeStep = 1e-7
	// maxGap is how far, in flatnesses, a span may start from the end of the last.
	maxGap = 6
	// maxSlide is how far, in flatnesses, a shallow crossing may move along its curves.
	maxSlide = 150
)

// rebuild turns r.polygons into a region that shares no buffer with r.
func (r *resolver) rebuild() Region {
	var ends []int
	r.spans = r.spans[:0]
	for _, ring := range r.polygons.Rings {
		// A ring thinner than the chords' error may be nothing but that error.
		if chords := r.withoutSpikes(ring); meanWidth(chords) > r.flatness {
			r.addLoop(chords)
			ends = append(ends, len(r.spans))
		}
		if len(ends) > work.MaxEdges/2 {
			r.meter.Fail(work.ErrTooManyEdges)
		}
		if r.meter.Err() != nil {
			return Region{}
		}
	}
	spans := slices.Clone(r.spans)
	r.renumber = slices.Grow(r.renumber[:0], len(r.tracer.Curves))[:len(r.tracer.Curves)]
	clear(r.renumber)
	result := Region{
		Loops:    make([]Loop, len(ends)),
		Curves:   make([]curve.Curve, 0, min(len(spans), len(r.tracer.Curves))),
		Flatness: r.flatness,
	}
	for i, s := range spans {
		if r.renumber[s.Curve] == 0 {
			result.Curves = append(result.Curves, r.tracer.Curves[s.Curve])
			r.renumber[s.Curve] = int32(len(result.Curves))
		}
		spans[i].Curve = r.renumber[s.Curve] - 1
	}
	start := 0
	for i, end := range ends {
		result.Loops[i], start = spans[start:end:end], end
	}
	return result
}

// meanWidth returns twice the area of a ring over its perimeter.
func meanWidth(chords []chord) float64 {
	if len(chords) < 3 {
		return 0
	}
	var twiceArea, perimeter float64
	origin := chords[0].from
	for i, c := range chords[1:] {
		twiceArea += chords[i].from.Sub(origin).Cross(c.from.Sub(origin))
		perimeter += c.to.Sub(c.from).Length()
	}
	return math.Abs(twiceArea) / (perimeter + chords[0].to.Sub(origin).Length())
}

// addLoop appends the spans that a ring's chords stand for.
func (r *resolver) addLoop(chords []chord) {
	first := len(r.spans)
	r.spans, r.corners = work.Reserve(r.spans, len(chords)), slices.Grow(r.corners[:0], len(chords))
	for i, c := range chords {
		if i > 0 && c.continues(chords[i-1].Span) {
			r.spans[len(r.spans)-1].T1 = c.T1
			continue
		}
		r.spans, r.corners = append(r.spans, c.Span), append(r.corners, c.from)
	}
	if last := len(r.spans) - 1; last > first && chords[0].continues(chords[len(chords)-1].Span) {
		r.spans[first].T0, r.corners[0] = r.spans[last].T0, r.corners[last-first]
		r.spans = r.spans[:last]
	}
	loop := r.spans[first:]
	before, broken := &loop[len(loop)-1], false
	for i := range loop {
		if !r.meter.Spend(30) {
			return
		}
		if !r.join(before, &loop[i], r.corners[i]) {
			broken = true
		}
		before = &loop[i]
	}
	if broken {
		r.fillGaps(first)
	}
}

// fillGaps puts lines wherever the spans from first on stop short of their corners.
// That happens where a pen's contact point jumps round it between two floating-point times.
func (r *resolver) fillGaps(first int) {
	loop := slices.Clone(r.spans[first:])
	r.spans = r.spans[:first]
	addLine := func(from, to outline.Point, source curve.Source) {
		r.spans = append(r.spans, Span{int32(len(r.tracer.Curves)), 0, 1})
		r.tracer.Curves = append(r.tracer.Curves, curve.Curve{Kind: curve.Line, Spine: outline.Segment{from, to}, To: 1, Source: source})
	}
	for i, span := range loop {
		next := (i + 1) % len(loop)
		c, before, after := r.tracer.Curves[span.Curve], loop[(i+len(loop)-1)%len(loop)], loop[next]
		if span.T0 == span.T1 && !(r.isJoined(before, span) && r.isJoined(span, after)) {
			addLine(r.corners[i], r.corners[next], c.Source)
			continue
		}
		if start := c.At(span.T0); !r.isJoined(before, span) && !r.isClose(start, r.corners[i]) {
			addLine(r.corners[i], start, c.Source)
		}
		r.spans = append(r.spans, span)
		if end := c.At(span.T1); !r.isJoined(span, after) && !r.isClose(end, r.corners[next]) {
			addLine(end, r.corners[next], c.Source)
		}
	}
}

func (r *resolver) isJoined(a, b Span) bool {
	return r.isClose(r.tracer.Curves[a.Curve].At(a.T1), r.tracer.Curves[b.Curve].At(b.T0))
}

func (r *resolver) isClose(p, q outline.Point) bool { return p.Sub(q).Length() < maxGap*r.flatness }

// join moves the end of a and the start of b from where their chords met to
// where their curves do, and reports whether they then meet, or nearly.
func (r *resolver) join(a, b *Span, corner outline.Point) bool {
	first, second := &r.tracer.Curves[a.Curve], &r.tracer.Curves[b.Curve]
	s, endsFirst := exactTime(first, a.T1)
	t, endsSecond := exactTime(second, b.T0)
	if !endsFirst {
		s = nearestTime(first, s, corner)
	}
	if !endsSecond {
		t = nearestTime(second, t, corner)
	}
	a.T1, b.T0 = withinSpan(a.T1, s, a.T0), withinSpan(b.T0, t, b.T1)
	if endsFirst && endsSecond {
		return a.T1 == s && b.T0 == t && first.Kind != curve.Offset && second.Kind != curve.Offset || r.isJoined(*a, *b)
	}
	for range newtonSteps {
		p, u := pointAndVelocity(first, s)
		q, v := pointAndVelocity(second, t)
		gap := q.Sub(p)
		if gap.Length() < maxJoinError {
			if p.Sub(corner).Length() < maxSlide*r.flatness && withinSpan(a.T1, s, a.T0) == s && withinSpan(b.T0, t, b.T1) == t &&
				!isDetour(first, a.T1, s) && !isDetour(second, b.T0, t) {
				a.T1, b.T0 = s, t
				return true
			}
			break
		}
		det := u.Cross(v)
		if det == 0 {
			break
		}
		s, t = clampTime(first, s+gap.Cross(v)/det), clampTime(second, t+gap.Cross(u)/det)
	}
	return r.isJoined(*a, *b)
}

// isDetour reports whether c goes around a loop between two times, so that the second is no refinement of the first.
func isDetour(c *curve.Curve, from, to float64) bool {
	// smallShare of a curve's time is too little for a loop that matters.
	const smallShare = 0.01
	if math.Abs(to-from) < smallShare*math.Abs(c.To-c.From) {
		return false
	}
	start := c.At(from)
	return c.At((from+to)/2).Sub(start).Length() > c.At(to).Sub(start).Length()+1
}

// withinSpan returns where one end of a span may move to, without passing the other.
func withinSpan(from, to, other float64) float64 {
	if (from-other)*(to-other) <= 0 {
		return other
	}
	return to
}

// exactTime undoes the rounding of a time, if it is an end of the curve.
func exactTime(c *curve.Curve, t float64) (exact float64, isEnd bool) {
	switch float32(t) {
	case float32(c.From):
		return c.From, true
	case float32(c.To):
		return c.To, true
	}
	return t, false
}

func clampTime(c *curve.Curve, t float64) float64 {
	return max(min(c.From, c.To), min(t, max(c.From, c.To)))
}

func pointAndVelocity(c *curve.Curve, t float64) (at, velocity outline.Point) {
	s := c.Sample(t)
	if c.Kind != curve.Offset {
		return s.At, s.Heading
	}
	step := math.Copysign(timeStep, (c.From+c.To)/2-t)
	return s.At, c.At(t + step).Sub(s.At).Scale(1 / step)
}

// nearestTime improves a guess at when c passes p.
func nearestTime(c *curve.Curve, t float64, p outline.Point) float64 {
	at, velocity := pointAndVelocity(c, t)
	for range newtonSteps {
		miss, speed := p.Sub(at), velocity.Length()
		along := miss.Dot(velocity) / speed
		if !(math.Abs(along) > 1.0/finestGrid) {
			break
		}
		next := clampTime(c, t+along/speed)
		at, velocity = pointAndVelocity(c, next)
		if p.Sub(at).Length() >= miss.Length() || isDetour(c, t, next) {
			break
		}
		t = next
	}
	return t
}
