package interp

import (
	"github.com/glyphc/glyphc/glyphsrc/internal/linear"
	"github.com/glyphc/glyphc/outline"
)

// The parts of a transform.
const (
	partTX = iota
	partTY
	partXX
	partXY
	partYX
	partYY
)

func identity() outline.Affine { return outline.Affine{XX: 1, YY: 1} }

// transformer makes an operator such as "scaled", which changes the identity by an operand of a kind.
func transformer(operand kind, change func(*machine, *transform, value)) func(*machine, value, value) value {
	return func(m *machine, v, by value) value {
		if by.kind != operand {
			return m.cannot(v, by)
		}
		t := &m.scratchTransform
		*t = transform{partXX: constant(1), partYY: constant(1)}
		change(m, t, by)
		if v.kind < pathKind || v.kind > pairKind || by.unknown && (v.unknown || v.kind < transformKind) || v.unknown && v.kind < transformKind {
			return m.cannot(v, by)
		}
		return m.transformed(v, t)
	}
}

func (m *machine) rotation(t *transform, degrees value) {
	m.need(degrees, numericKind, m.at, "an angle")
	sin, cos := sinCosDegrees(degrees.x.Const)
	m.complexFactor(t, m.pointValue(outline.Point{X: cos, Y: sin}))
}

func (m *machine) complexFactor(t *transform, z value) {
	t[partXX], t[partXY], t[partYX], t[partYY] = z.x, m.scale(z.y, -1), z.y, z.x
}

// transformed returns the image of v. If t is unknown, v is a known pair or transform.
func (m *machine) transformed(v value, t *transform) value {
	switch v.kind {
	case pairKind:
		return pairValue(m.row(t[partTX], t[partXX], v.x, t[partXY], v.y), m.row(t[partTY], t[partYX], v.x, t[partYY], v.y))
	case transformKind:
		s := v.ref.(*transform)
		var none linear.Form
		return transformValue(transform{
			partTX: m.row(t[partTX], t[partXX], s[partTX], t[partXY], s[partTY]),
			partTY: m.row(t[partTY], t[partYX], s[partTX], t[partYY], s[partTY]),
			partXX: m.row(none, t[partXX], s[partXX], t[partXY], s[partYX]),
			partXY: m.row(none, t[partXX], s[partXY], t[partXY], s[partYY]),
			partYX: m.row(none, t[partYX], s[partXX], t[partYY], s[partYX]),
			partYY: m.row(none, t[partYX], s[partXY], t[partYY], s[partYY]),
		})
	}
	a := t.affine()
	if a == identity() {
		return v
	}
	switch v.kind {
	case pathKind:
		return m.withMarks(m.newPath(v.path().Transformed(a)), transformedMarks(v.marks(), a))
	case penKind:
		return m.newPen(v.pen().Transformed(a))
	}
	if m.metaPost != nil {
		return m.newPainting(m.wholePainting(v).Transformed(a))
	}
	if !m.at.modern() {
		// METAFONT moves a picture by whole pixels.
		a.TX, a.TY = roundHalfUp(a.TX), roundHalfUp(a.TY)
	}
	return m.newTracedPicture(v.picture().Transformed(a), m.transformedSkeleton(v.skeleton(), a))
}

// row returns shift + a·x + b·y, where each product has a known factor.
func (m *machine) row(shift, a, x, b, y linear.Form) linear.Form {
	product := func(f, g linear.Form) linear.Form {
		if f.Known() {
			return m.scale(g, f.Const)
		}
		return m.scale(f, g.Const)
	}
	return m.add(m.add(shift, 1, product(a, x)), 1, product(b, y))
}
