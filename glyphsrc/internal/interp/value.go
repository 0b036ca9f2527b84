package interp

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/internal/linear"
	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A kind is a type of the language. They are the variants of cmdTypeName.
type kind uint8

const (
	noValue kind = iota
	vacuousKind
	booleanKind
	stringKind
	pathKind
	penKind
	pictureKind
	transformKind
	pairKind
	numericKind
	colourKind
	cmykKind
	// targetKind is a variable or an internal quantity that is about to be changed.
	targetKind
	// staleKind is declared of a variable that a skipped glyph may have declared anew.
	staleKind
)

func (k kind) String() string {
	return [...]string{"nothing", "vacuous", "boolean", "string", "path", "pen", "picture", "transform", "pair", "numeric", "color", "cmykcolor", "variable", "stale"}[k]
}

// A value is the result of an expression. Copies share nothing that changes,
// apart from the unknowns.
type value struct {
	kind kind
	// unknown is as of the last update.
	unknown bool
	// x is a numeric or a boolean; x and y are a pair.
	x, y linear.Form
	ref  object
}

// An object is the part of a value that is not numbers.
type object interface{ isObject() }

type (
	text    string
	pen     struct{ ink.Pen }
	picture struct{ ink.Picture }
	// A transform has the parts of an outline.Affine, in that order.
	transform [6]linear.Form
	path      struct {
		outline.Path
		// extended says that a longer path uses the spare capacity of Segments.
		extended bool
		marks    []strokeMark
	}
	// A cell is an unknown boolean, string, path, pen or picture. An equation between two
	// links them through same, and one with a known value puts that in the last cell.
	cell struct {
		same  *cell
		value value
		// made is the time by a partial run's clock.
		made int32
	}
)

func (text) isObject()       {}
func (*pen) isObject()       {}
func (picture) isObject()    {}
func (*transform) isObject() {}
func (*path) isObject()      {}
func (*cell) isObject()      {}
func (*variable) isObject()  {}

func constant(x float64) linear.Form { return linear.Form{Const: x} }

func vacuous() value               { return value{kind: vacuousKind} }
func numericValue(x float64) value { return value{kind: numericKind, x: constant(x)} }
func stringValue(s string) value   { return value{kind: stringKind, ref: text(s)} }
func pathValue(p outline.Path) value {
	return value{kind: pathKind, ref: &path{Path: p}}
}
func penValue(p ink.Pen) value         { return value{kind: penKind, ref: &pen{p}} }
func pictureValue(p ink.Picture) value { return value{kind: pictureKind, ref: picture{p}} }

func booleanValue(b bool) value {
	if b {
		return value{kind: booleanKind, x: constant(1)}
	}
	return value{kind: booleanKind}
}

func formValue(f linear.Form) value {
	return value{kind: numericKind, unknown: !f.Known(), x: f}
}

func pairValue(x, y linear.Form) value {
	return value{kind: pairKind, unknown: !x.Known() || !y.Known(), x: x, y: y}
}

func transformValue(t transform) value {
	v := value{kind: transformKind, ref: &t}
	for _, part := range t {
		v.unknown = v.unknown || !part.Known()
	}
	return v
}

// pointValue returns a computed point as a pair.
func (m *machine) pointValue(p outline.Point) value {
	return pairValue(constant(m.quantize(p.X)), constant(m.quantize(p.Y)))
}

// is reports whether v is a known value of a kind.
func (v *value) is(k kind) bool { return v.kind == k && !v.unknown }

func (v *value) truth() bool          { return v.x.Const != 0 }
func (v *value) point() outline.Point { return outline.Point{X: v.x.Const, Y: v.y.Const} }
func (v *value) text() string         { return string(v.ref.(text)) }
func (v *value) pen() ink.Pen         { return v.ref.(*pen).Pen }

func (v *value) picture() ink.Picture {
	if p, ok := v.ref.(picture); ok {
		return p.Picture
	}
	if p, ok := v.ref.(painting); ok {
		return p.Ink()
	}
	return v.ref.(*tracedPicture).Picture
}

// isPath reports whether v is known and can stand for a path, as a pair can.
func (v *value) isPath() bool { return v.is(pathKind) || v.is(pairKind) }

func (v *value) path() outline.Path {
	if v.kind == pairKind {
		return pathop.Dot(v.point())
	}
	return v.ref.(*path).Path
}

// parts appends the numbers that a numeric, a pair, a transform or a colour is made of.
func (v *value) parts(list []linear.Form) []linear.Form {
	switch v.kind {
	case numericKind:
		return append(list, v.x)
	case pairKind:
		return append(list, v.x, v.y)
	case transformKind:
		return append(list, v.ref.(*transform)[:]...)
	case colourKind, cmykKind:
		return append(list, v.colour()...)
	}
	return list
}

func (t *transform) affine() outline.Affine {
	return outline.Affine{TX: t[0].Const, TY: t[1].Const, XX: t[2].Const, XY: t[3].Const, YX: t[4].Const, YY: t[5].Const}
}

func (c *cell) last() *cell {
	for c.same != nil {
		if c.same.same != nil {
			c.same = c.same.same
		}
		c = c.same
	}
	return c
}

// newUnknown returns an unknown value of a kind.
func (m *machine) newUnknown(k kind) value {
	m.steps += stepsPerValue
	switch k {
	case numericKind:
		return formValue(m.equations.Unknown())
	case pairKind:
		y := m.equations.Unknown()
		return pairValue(m.equations.Unknown(), y)
	case transformKind:
		var t transform
		for i := range t {
			m.steps += stepsPerValue
			t[len(t)-1-i] = m.equations.Unknown()
		}
		return transformValue(t)
	case colourKind, cmykKind:
		return colourValue(k, func(int) linear.Form { return m.equations.Unknown() })
	}
	return value{kind: k, unknown: true, ref: &cell{made: m.now()}}
}

// update takes account of the equations solved since v was computed.
func (m *machine) update(v *value) {
	if v.unknown {
		m.updateUnknown(v)
	}
}

func (m *machine) updateUnknown(v *value) {
	if m.partial != nil {
		if d := m.staleness(v); d != nil {
			panic(*d)
		}
	}
	switch v.kind {
	case numericKind:
		v.x = m.resolve(v.x)
		v.unknown = !v.x.Known()
	case pairKind:
		*v = pairValue(m.resolve(v.x), m.resolve(v.y))
	case transformKind:
		t := *v.ref.(*transform)
		for i := range t {
			t[i] = m.resolve(t[i])
		}
		*v = transformValue(t)
	case colourKind, cmykKind:
		old := v.colour()
		*v = colourValue(v.kind, func(i int) linear.Form { return m.resolve(old[i]) })
	default:
		if c := v.ref.(*cell).last(); c.value.kind != noValue {
			*v = c.value
		} else {
			v.ref = c
		}
	}
}

func (m *machine) resolve(f linear.Form) linear.Form {
	if f.Known() {
		return f
	}
	f = m.equations.Resolve(f)
	if f.Known() {
		f.Const = m.quantize(f.Const)
	}
	return f
}

const (
	// unity is how many steps METAFONT's fixed point has between two whole numbers.
	unity = 65536
	// maxNumber keeps every product finite and every whole number exact.
	maxNumber = 1e15
)

// toFixed rounds to METAFONT's fixed point, with halves away from zero.
func toFixed(x float64) float64 {
	return math.Trunc(x*unity+math.Copysign(0.5, x)) / unity
}

// quantize checks the range of a computed number, and rounds it to fixed point if the operator at m.at is classic.
func (m *machine) quantize(x float64) float64 {
	if !(math.Abs(x) <= maxNumber) {
		m.fail(m.at, "the result is too large")
	}
	if m.at.modern() {
		return x
	}
	return toFixed(x)
}

// roundHalfUp is METAFONT's way to make a whole number.
func roundHalfUp(x float64) float64 { return math.Floor(x + 0.5) }

// need checks that v is a known value of a kind, as the thing at a place must be.
func (m *machine) need(v value, k kind, at pos, what string) {
	if !v.is(k) {
		m.wrongValue(v, k, at, what)
	}
}

func (m *machine) number(v value, at pos, what string) float64 {
	m.need(v, numericKind, at, what)
	return v.x.Const
}

func (m *machine) text(v value, at pos, what string) string {
	m.need(v, stringKind, at, what)
	return v.text()
}

// nextValue reads the expression after the current token, which must be known and of a kind.
func (m *machine) nextValue(k kind, what string) value {
	m.advance()
	at := m.here()
	v := m.expression()
	m.need(v, k, at, what)
	return v
}

func (m *machine) nextNumber(what string) float64 { return m.nextValue(numericKind, what).x.Const }

func (m *machine) nextText(what string) string {
	v := m.nextValue(stringKind, what)
	return v.text()
}

func (m *machine) nextPoint(what string) outline.Point {
	v := m.nextValue(pairKind, what)
	return v.point()
}
