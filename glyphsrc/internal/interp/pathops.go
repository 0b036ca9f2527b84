package interp

import (
	"math"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

func (m *machine) pathTooLong(at pos) {
	m.exceed(at, "path-size", "this path has grown beyond %d knots", m.limits.PathSize)
}

// newPath accounts for a path that an operator has made.
func (m *machine) newPath(p outline.Path) value {
	m.spend(len(p.Segments) * stepsPerSegment)
	for _, s := range p.Segments {
		if end := s.End(); !(math.Abs(end.X)+math.Abs(end.Y) <= maxNumber) {
			m.fail(m.at, "the result is too large")
		}
	}
	return pathValue(p)
}

func (m *machine) newPen(p ink.Pen) value {
	m.spend(stepsPerValue)
	return penValue(p)
}

// onPath makes an operator of a function of a known path.
func onPath(f func(*machine, outline.Path) value) func(*machine, value) value {
	return func(m *machine, v value) value {
		if !v.isPath() {
			return m.cannot(v)
		}
		return f(m, v.path())
	}
}

// ofPath makes an operator "… a of p", where a is known and of a kind.
func ofPath(first kind, f func(*machine, value, outline.Path) value) func(*machine, value, value) value {
	return func(m *machine, a, p value) value {
		if !a.is(first) || !p.isPath() {
			return m.cannot(a, p)
		}
		return f(m, a, p.path())
	}
}

func (m *machine) length(v value) value {
	switch {
	case v.is(numericKind):
		return numericValue(math.Abs(v.x.Const))
	case v.is(pairKind):
		return numericValue(m.quantize(v.point().Length()))
	case v.is(stringKind):
		return numericValue(float64(m.stringLength(v.text())))
	case v.is(pathKind):
		return numericValue(float64(pathop.Length(v.path())))
	case v.is(pictureKind) && m.metaPost != nil:
		return numericValue(float64(len(m.components(v))))
	}
	return m.cannot(v)
}

func (m *machine) isCycle(v value) value {
	return booleanValue(v.is(pathKind) && v.path().Closed)
}

func (m *machine) reverse(v value) value {
	if !v.isPath() {
		return m.cannot(v)
	}
	return m.withMarks(m.newPath(v.path().Reversed()), reversedMarks(v.marks(), pathop.Length(v.path())))
}

func (m *machine) turningNumber(p outline.Path) value {
	m.spend(len(p.Segments))
	turns, _ := pathop.TurningNumber(p)
	return numericValue(float64(turns))
}

func (m *machine) pointOf(t value, p outline.Path) value {
	return m.pointValue(pathop.PointAt(p, t.x.Const))
}

func (m *machine) precontrol(t value, p outline.Path) value {
	pre, _ := pathop.Controls(p, t.x.Const)
	return m.pointValue(pre)
}

func (m *machine) postcontrol(t value, p outline.Path) value {
	_, post := pathop.Controls(p, t.x.Const)
	return m.pointValue(post)
}

func (m *machine) subpath(span value, p outline.Path) value {
	if p.Closed && math.Abs(span.x.Const-span.y.Const) > float64(m.limits.PathSize) {
		m.pathTooLong(m.at)
	}
	return m.newPath(pathop.Subpath(p, span.x.Const, span.y.Const))
}

func (m *machine) directionTime(direction value, p outline.Path) value {
	// How far a handle may be off the direction by rounding alone.
	tolerance := 1.0 / unity
	if m.at.modern() {
		tolerance = 1e-9
	}
	m.spend(len(p.Segments) * stepsPerValue)
	return numericValue(m.quantize(pathop.DirectionTime(p, direction.point(), tolerance)))
}

func (m *machine) curvatureOf(t, p value) value {
	if !t.is(numericKind) || !p.isPath() {
		return m.cannot(t, p)
	}
	segment, within := pathop.Locate(p.path(), t.x.Const)
	return numericValue(m.quantize(fit.Curvature(p.path(), float64(segment)+within)))
}

func (m *machine) intersectionTimes(p, q value) value {
	if !p.isPath() || !q.isPath() {
		return m.cannot(p, q)
	}
	s, t, _ := pathop.Intersection(p.path(), q.path(), !m.at.modern(), m.spend)
	return m.pointValue(outline.Point{X: s, Y: t})
}

func (m *machine) makePen(p outline.Path) value {
	if !p.Closed && pathop.Length(p) > 0 && m.metaPost == nil {
		m.fail(m.at, `a pen's path must be closed: end it with "cycle"`)
	}
	corners := make([]outline.Point, len(p.Segments))
	for i, s := range p.Segments {
		corners[i] = s.Start()
	}
	if !p.Closed && pathop.Length(p) > 0 {
		corners = append(corners, p.Segments[len(p.Segments)-1].End())
	}
	if len(corners) > maxPenCorners {
		m.fail(m.at, "a pen may have at most %d corners", maxPenCorners)
	}
	m.spend(len(corners) * stepsPerSegment)
	return m.newPen(ink.Polygon(corners))
}

// maxPenCorners keeps the cost of using a pen small enough to go uncounted.
const maxPenCorners = 1000

func (m *machine) makePath(v value) value {
	if !v.is(penKind) {
		return m.cannot(v)
	}
	p := v.pen().Path()
	for i, s := range p.Segments {
		if len(s) <= 2 {
			// METAFONT puts the control points of a pen's sides at its corners.
			p.Segments[i] = outline.Segment{s.Start(), s.Start(), s.End(), s.End()}
		}
	}
	p.Closed = true
	return m.newPath(p)
}

func (m *machine) penOffset(direction, p value) value {
	if !direction.is(pairKind) || !p.is(penKind) {
		return m.cannot(direction, p)
	}
	return m.pointValue(p.pen().Offset(direction.point()))
}
