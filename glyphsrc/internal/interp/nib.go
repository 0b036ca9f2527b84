package interp

import (
	"slices"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A nib is what "{nib}" says: the line from one edge of a stroke to the other, with its middle on a knot.
type nib struct {
	// across is that line, either way round. If it is zero, the nib is square to the path and has this breadth.
	across  outline.Point
	breadth float64
}

func (m *machine) nextNib() *nib {
	at := m.here()
	m.advance()
	v := m.expression()
	if v.kind == pairKind {
		m.need(v, pairKind, at, "a nib")
		return &nib{across: v.point()}
	}
	return &nib{breadth: m.checkedWidth(m.number(v, at, "a nib"), at)}
}

// toLeft returns the way from a knot to the nib's left end, given the path's headings there.
func (n nib) toLeft(arriving, leaving outline.Point) outline.Point {
	// mitreLimit is in breadths of one side, as for a stroke with widths.
	const mitreLimit = 4
	ahead := arriving.Add(leaving).Scale(0.5)
	switch {
	case n.across == outline.Point{}:
		return outline.Point{X: -ahead.Y, Y: ahead.X}.Scale(n.breadth / 2 / max(ahead.Dot(ahead), 1.0/(mitreLimit*mitreLimit)))
	case ahead.Cross(n.across) < 0:
		return n.across.Scale(-0.5)
	}
	return n.across.Scale(0.5)
}

func hasNibs(marks []strokeMark) bool {
	return slices.ContainsFunc(marks, func(mark strokeMark) bool { return mark.nib != nil || mark.edges != nil })
}

// fitWithNibs fits a path expression three times: through its knots, and through each end of their nibs.
// The path's marks are then its caps and the edges.
func (m *machine) fitWithNibs(c *knotList, options fit.Options) value {
	nibs, marks := m.nibsOf(c)
	fitMoved := func(move func(knot int) outline.Point) value {
		moved := *c
		moved.knots = slices.Clone(c.knots)
		for i := range moved.knots {
			moved.knots[i].At = moved.knots[i].At.Add(move(i))
		}
		m.spend(len(moved.knots) * stepsPerKnot)
		return m.fitPath(&moved, options)
	}
	middle := fitMoved(func(int) outline.Point { return outline.Point{} })
	if len(middle.path().Segments) != len(nibs)-1 && len(middle.path().Segments) != len(nibs) {
		m.fail(c.places[0], "nibs need a spline with one segment from each knot to the next")
	}
	arriving, leaving := shape.Headings(middle.path())
	edge := func(side float64) outline.Path {
		v := fitMoved(func(i int) outline.Point { return nibs[i].toLeft(arriving[i], leaving[i]).Scale(side) })
		return shape.Stretched(v.path(), middle.path())
	}
	edges := strokeMark{at: c.places[0], edges: &shape.Edges{Left: edge(1), Right: edge(-1)}}
	return m.withMarks(middle, append([]strokeMark{edges}, marks...))
}

// nibsOf returns each knot's nib, which is that of the knot before if it gives none, and the other marks.
func (m *machine) nibsOf(c *knotList) (nibs []*nib, others []strokeMark) {
	for i, knot := range c.knots {
		if knot.Join.Segment != nil {
			m.fail(c.places[min(i+1, len(c.places)-1)], "a path with nibs is made of knots and joins: it cannot take a finished path, or controls")
		}
	}
	nibs = make([]*nib, len(c.knots))
	for _, mark := range c.marks {
		switch knot := mark.knot % len(nibs); {
		case mark.nib == nil:
			others = append(others, mark)
		case nibs[knot] != nil:
			m.fail(mark.at, "this knot already has a nib")
		default:
			nibs[knot] = mark.nib
		}
	}
	if nibs[0] == nil {
		m.fail(c.places[0], "the first knot of this path needs a nib too")
	}
	for i, n := range nibs {
		if n == nil {
			nibs[i] = nibs[i-1]
		}
	}
	return nibs, others
}

// nibInk draws a stroke whose edges its nibs have given. Of s, only the ends count.
func (m *machine) nibInk(edges shape.Edges, s shape.Stroke, at pos) ink.Picture {
	if len(s.Widths) > 0 || s.Start.Cut != (outline.Point{}) || s.End.Cut != (outline.Point{}) {
		m.fail(at, "a stroke with nibs takes no width and no cut: to slant an end, give its nib as a pair")
	}
	m.checkCoordinates(edges.Left, ink.Pen{}, at)
	m.checkCoordinates(edges.Right, ink.Pen{}, at)
	if slices.EqualFunc(edges.Left.Segments, edges.Right.Segments, slices.Equal) {
		m.warn(at, "this draws nothing, as every nib of the stroke has no length")
	}
	return edges.Picture(s.Start.Round, s.End.Round)
}
