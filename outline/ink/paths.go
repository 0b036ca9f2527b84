package ink

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/approx"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
)

const (
	// pathTolerance is how far, in units, a path may stray from the edge that a pen drew.
	pathTolerance = 0.01
	// shortestSegment leaves out the scraps between curves that cross at a shallow angle.
	shortestSegment = 0.1
	// inLine is how far, in units, the knot between two lines may lie off the one line that replaces them.
	inLine = 1e-3
)

// Paths returns the edge of s as closed paths with the ink on their left, off
// the grid. Lines and filled curves are kept as they are, and what a pen drew is
// followed within a hundredth of a unit.
//
// Each path starts at the lowest of its leftmost knots, and they are in order of those.
func (s Shape) Paths() []outline.Path {
	var paths []outline.Path
	for _, loop := range s.region.Loops {
		var segments []outline.Segment
		for _, span := range loop {
			segments = appendSpan(segments, &s.region.Curves[span.Curve], span.T0, span.T1)
		}
		if segments = withLinesMerged(connected(segments)); len(segments) > 0 {
			paths = append(paths, outline.Path{Segments: fromLeftmost(segments), Closed: true})
		}
	}
	slices.SortStableFunc(paths, func(a, b outline.Path) int { return compareStarts(a.Segments[0], b.Segments[0]) })
	return paths
}

// appendSpan appends new segments for a part of a curve.
func appendSpan(segments []outline.Segment, c *curve.Curve, from, to float64) []outline.Segment {
	switch {
	case from == to:
		return segments
	case c.Kind == curve.Line:
		return append(segments, outline.Segment{c.At(from), c.At(to)})
	case c.Kind != curve.Bezier:
		return approx.Append(segments, approx.WithoutVelocity(c.At, from, to), from, to, pathTolerance)
	}
	part := c.Spine.Between(min(from, to), max(from, to)).Transformed(outline.Affine{XX: 1, YY: 1, TX: c.Shift.X, TY: c.Shift.Y})
	if from > to {
		slices.Reverse(part)
	}
	return append(segments, part)
}

// connected drops a loop's scraps, and closes the gaps by moving the ends of curves rather than those of lines.
func connected(loop []outline.Segment) []outline.Segment {
	if len(loop) == 0 {
		return nil
	}
	kept, end := loop[:0], loop[0].Start()
	for _, s := range loop {
		if box := geom.BoxOf(s...).With(end); max(box.Width(), box.Height()) > shortestSegment {
			kept, end = append(kept, s), s.End()
		}
	}
	for i, s := range kept {
		before := kept[(i+len(kept)-1)%len(kept)]
		last, gap := len(before)-1, s[0].Sub(before.End())
		switch {
		case len(before) > 3:
			before[last], before[last-1] = s[0], before[last-1].Add(gap)
		case len(s) > 3:
			s[0], s[1] = before[last], s[1].Sub(gap)
		default:
			s[0] = before[last]
		}
	}
	return kept
}

// withLinesMerged makes one line of each straight stretch of a loop.
func withLinesMerged(loop []outline.Segment) []outline.Segment {
	continues := func(a, b outline.Segment) bool {
		return len(a) == 2 && len(b) == 2 && geom.DistanceToChord(b[0], a[0], b[1]) < inLine
	}
	merged := loop[:0]
	for _, s := range loop {
		if last := len(merged) - 1; last >= 0 && continues(merged[last], s) {
			merged[last][1] = s[1]
		} else {
			merged = append(merged, s)
		}
	}
	if last := len(merged) - 1; last > 0 && continues(merged[last], merged[0]) {
		merged[0][0], merged = merged[last][0], merged[:last]
	}
	return merged
}

func fromLeftmost(loop []outline.Segment) []outline.Segment {
	first := 0
	for i, s := range loop {
		if compareStarts(s, loop[first]) < 0 {
			first = i
		}
	}
	return slices.Concat(loop[first:], loop[:first])
}

func compareStarts(a, b outline.Segment) int {
	if math.Abs(a[0].X-b[0].X) > inLine {
		return cmp.Compare(a[0].X, b[0].X)
	}
	return cmp.Compare(a[0].Y, b[0].Y)
}
