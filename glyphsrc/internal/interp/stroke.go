package interp

import (
	"cmp"
	"errors"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// stroke makes the statement that adds a modulated stroke to currentpicture with a weight, unless "withweight" gives another.
func stroke(weight int) func(*machine) {
	return func(m *machine) {
		at := m.here()
		v, pathAt := m.strokePath()
		weight := weight
		for m.cmd == cmdWith {
			if m.tok.sym.variant == variantWithPen {
				m.fail(m.here(), "a stroke takes no pen: its knots give its width")
			}
			weight = m.weight()
		}
		m.at = at
		placing := m.currentTransform()
		p := v.path().Transformed(placing)
		m.checkCoordinates(p, ink.Pen{}, pathAt)
		drawn := m.strokeInk(p, transformedMarks(v.marks(), placing), pathAt)

		canvas := m.valueOf(m.word.currentPicture)
		m.need(canvas, pictureKind, at, "currentpicture")
		m.keepSkeleton(canvas.skeleton()...)
		if weight != 1 {
			drawn = weighted(drawn, weight)
		}
		m.set(m.word.currentPicture, m.newPicture(canvas.picture().Plus(drawn)))
		if m.opts.Skeletons {
			m.keepSkeleton(design.Stroke{Path: p, Position: m.position(pathAt)})
		}
	}
}

func (m *machine) strokePath() (v value, at pos) {
	defer func(was bool) { m.inStroke = was }(m.inStroke)
	m.inStroke = true
	m.advance()
	at = m.here()
	v = m.expression()
	if !v.isPath() {
		m.wrongValue(v, pathKind, at, "what is stroked")
	}
	return v, at
}

// strokeInk checks what the marks ask of a path, and draws it.
func (m *machine) strokeInk(p outline.Path, marks []strokeMark, at pos) ink.Picture {
	if len(p.Segments[0]) == 1 {
		m.fail(at, "a stroke needs two knots or more: for a dot, use drawdot")
	}
	s, last := shape.Stroke{Path: p}, len(p.Segments)
	var startAt, endAt pos
	var edges *shape.Edges
	for _, mark := range marks {
		switch {
		case mark.edges != nil:
			edges = mark.edges
		case mark.nib != nil:
			m.fail(mark.at, "a nib belongs on a knot as its path is made: a finished path takes a width")
		case mark.isWidth:
			s.Widths = append(s.Widths, shape.Width{Knot: mark.knot, Left: mark.left, Right: mark.right})
		case p.Closed || mark.knot != 0 && mark.knot != last:
			m.fail(mark.at, "cut and cap belong at the ends of an open stroke")
		case mark.knot == 0 && startAt == 0:
			s.Start, startAt = mark.terminal, mark.at
		case mark.knot == last && endAt == 0:
			s.End, endAt = mark.terminal, mark.at
		default:
			m.fail(mark.at, "this end already has a cut or a cap")
		}
	}
	if edges != nil {
		return m.nibInk(*edges, s, at)
	}
	if len(s.Widths) == 0 {
		m.fail(at, "this stroke has no width: give one at a knot, as in z1{width 80}")
	}
	if !slices.ContainsFunc(s.Widths, func(w shape.Width) bool { return w.Left+w.Right > 0 }) {
		m.warn(at, "this draws nothing, as the stroke has no width at any knot")
	}
	if p.Closed {
		s.Widths = withLastKnotFirst(s.Widths, last)
	}
	s.Widths = slices.Compact(s.Widths)
	drawn, err := s.Picture(m.shapeMeter)
	if cut, ok := errors.AsType[shape.CutError](err); ok && cut.AtEnd {
		m.fail(endAt, "%v", err)
	} else if ok {
		m.fail(startAt, "%v", err)
	}
	return drawn
}

// withLastKnotFirst moves the widths that "cycle" was given to the knot that it stands for.
func withLastKnotFirst(widths []shape.Width, last int) []shape.Width {
	order := func(w shape.Width) int { return (w.Knot + 1) % (last + 1) }
	slices.SortStableFunc(widths, func(a, b shape.Width) int { return cmp.Compare(order(a), order(b)) })
	for i := range widths {
		widths[i].Knot %= last
	}
	return widths
}

func (m *machine) shapeMeter(segments int) { m.spend(segments * stepsPerResolvedSegment) }
