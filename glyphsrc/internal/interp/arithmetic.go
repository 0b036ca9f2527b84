package interp

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/internal/linear"
)

// An arithmetic is one of the four operators that make up most of a font's work.
type arithmetic uint8

const (
	addition arithmetic = iota + 1
	subtraction
	multiplication
	division
)

// arithmetic leaves a op b in a, if the operands are numerics or pairs and the result is linear in the unknowns.
func (m *machine) arithmetic(op arithmetic, a, b *value) bool {
	if op == 0 || !a.isLinear() || !b.isLinear() {
		return op != 0 && (a.kind.isColour() || b.kind.isColour()) && m.colourArithmetic(op, a, b)
	}
	switch {
	case op <= subtraction && a.kind == b.kind:
		sign := 1.0
		if op == subtraction {
			sign = -1
		}
		a.x = m.add(a.x, sign, b.x)
		if a.kind == pairKind {
			a.y = m.add(a.y, sign, b.y)
		}
	case op == division && b.is(numericKind):
		if b.x.Const == 0 {
			m.fail(m.at, "division by zero")
		}
		a.x = m.quotient(a.x, b.x.Const)
		if a.kind == pairKind {
			a.y = m.quotient(a.y, b.x.Const)
		}
	case op != multiplication:
		return false
	case b.is(numericKind):
		m.scaleValue(a, b.x.Const)
	case a.is(numericKind):
		k := a.x.Const
		a.kind, a.x, a.y = b.kind, b.x, b.y
		m.scaleValue(a, k)
	case a.kind == numericKind && b.is(pairKind):
		a.kind, a.x, a.y = pairKind, m.scale(a.x, b.x.Const), m.scale(a.x, b.y.Const)
	case b.kind == numericKind && a.is(pairKind):
		a.x, a.y = m.scale(b.x, a.x.Const), m.scale(b.x, a.y.Const)
	default:
		return false
	}
	a.unknown = !a.x.Known() || !a.y.Known()
	return true
}

// calculate is arithmetic for operands that have no other meaning.
func (m *machine) calculate(op arithmetic, a, b *value) {
	if !m.arithmetic(op, a, b) {
		m.cannot(*a, *b)
	}
}

func (m *machine) refuse(a, b value) value { return m.cannot(a, b) }

func (m *machine) pictureSum(a, b value) value {
	if !a.is(pictureKind) || !b.is(pictureKind) {
		return m.cannot(a, b)
	}
	return m.newTracedPicture(a.picture().Plus(b.picture()), a.skeleton(), b.skeleton())
}

func (m *machine) pictureDifference(a, b value) value {
	if b.is(pictureKind) {
		b = m.negative(b)
	}
	return m.pictureSum(a, b)
}

// add returns f + sign·g.
func (m *machine) add(f linear.Form, sign float64, g linear.Form) linear.Form {
	sum := m.quantize(f.Const + sign*g.Const)
	if !g.Known() {
		f = m.equations.Sum(f, sign, g)
	}
	f.Const = sum
	return f
}

// scale returns k·f.
func (m *machine) scale(f linear.Form, k float64) linear.Form {
	return m.add(linear.Form{}, k, f)
}

func (m *machine) scaleValue(v *value, k float64) {
	v.x = m.scale(v.x, k)
	if v.kind == pairKind {
		v.y = m.scale(v.y, k)
	}
}

func (m *machine) quotient(f linear.Form, divisor float64) linear.Form {
	q := m.equations.Sum(linear.Form{}, 1/divisor, f)
	q.Const = m.quantize(f.Const / divisor)
	return q
}

func (v *value) isLinear() bool { return v.kind == numericKind || v.kind == pairKind }

func (m *machine) positive(v value) value {
	if !v.isLinear() && !v.is(pictureKind) && !v.kind.isColour() {
		return m.cannot(v)
	}
	return v
}

func (m *machine) negative(v value) value {
	if v.kind.isColour() {
		c := v.colour()
		return colourValue(v.kind, func(i int) linear.Form { return m.scale(c[i], -1) })
	}
	if !v.isLinear() {
		v = m.positive(v)
		return m.newTracedPicture(v.picture().Negated(), v.skeleton())
	}
	m.scaleValue(&v, -1)
	return v
}

// onNumber makes an operator of a function of one known number.
func onNumber(f func(*machine, float64) float64) func(*machine, value) value {
	return func(m *machine, v value) value {
		if !v.is(numericKind) {
			return m.cannot(v)
		}
		return numericValue(m.quantize(f(m, v.x.Const)))
	}
}

// onNumbers makes an operator of a function of two known numbers.
func onNumbers(f func(m *machine, a, b float64) float64) func(*machine, value, value) value {
	return func(m *machine, a, b value) value {
		if !a.is(numericKind) || !b.is(numericKind) {
			return m.cannot(a, b)
		}
		return numericValue(m.quantize(f(m, a.x.Const, b.x.Const)))
	}
}

func (m *machine) squareRoot(x float64) float64 {
	if x < 0 {
		m.fail(m.at, "%s has no square root", m.decimal(x))
	}
	return math.Sqrt(x)
}

func (m *machine) pythagoreanDifference(a, b float64) float64 {
	if math.Abs(a) < math.Abs(b) {
		m.fail(m.at, "%s +-+ %s has no value, as the second is the larger", m.decimal(a), m.decimal(b))
	}
	return math.Sqrt((a - b) * (a + b))
}

// logScale is the factor in mlog and mexp.
const logScale = 256

func (m *machine) logarithm(x float64) float64 {
	if x <= 0 {
		m.fail(m.at, "%s has no logarithm", m.decimal(x))
	}
	return logScale * math.Log(x)
}

func (m *machine) power(base, exponent float64) float64 {
	result := math.Pow(base, exponent)
	if math.IsNaN(result) || base == 0 && exponent < 0 {
		m.fail(m.at, "%s ** %s has no value", m.decimal(base), m.decimal(exponent))
	}
	return result
}

// sinCosDegrees is exact at the multiples of 90°, and at the halves of 30° and 60°.
func sinCosDegrees(degrees float64) (sin, cos float64) {
	quarters := math.Round(degrees / 90)
	rest := degrees - 90*quarters
	sin, cos = math.Sincos(rest * math.Pi / 180)
	if math.Abs(rest) == 30 {
		sin = math.Copysign(0.5, rest)
	}
	for range int(math.Mod(quarters, 4)+4) % 4 {
		sin, cos = cos, 0-sin
	}
	return sin, cos
}

func (m *machine) angle(v value) value {
	if !v.is(pairKind) {
		return m.cannot(v)
	}
	if v.x.Const == 0 && v.y.Const == 0 {
		m.fail(m.at, "(0,0) has no angle")
	}
	// Adding zero turns −0 into 0, so that due west is 180.
	return numericValue(m.quantize(math.Atan2(v.y.Const+0, v.x.Const) * 180 / math.Pi))
}

func (m *machine) odd(v value) value {
	if !v.is(numericKind) {
		return m.cannot(v)
	}
	return booleanValue(math.Mod(roundHalfUp(v.x.Const), 2) != 0)
}

// partOf makes the operator that takes part i of a transform, or of a pair.
func partOf(i int) func(*machine, value) value {
	return func(m *machine, v value) value {
		var room transform
		if parts := v.parts(room[:0]); v.kind < numericKind && i < len(parts) {
			return formValue(parts[i])
		}
		return m.cannot(v)
	}
}
