package interp

import (
	"github.com/glyphc/glyphc/glyphsrc/internal/linear"
	"github.com/glyphc/glyphc/glyphsrc/internal/paint"
)

// A colour has three parts, or four if it is of cmykKind. Like those of a pair, they may be unknown.
type colour []linear.Form

func (*colour) isObject() {}

var (
	rgbPartNames  = [...]string{"redpart", "greenpart", "bluepart"}
	cmykPartNames = [...]string{"cyanpart", "magentapart", "yellowpart", "blackpart"}
)

func (k kind) isColour() bool { return k == colourKind || k == cmykKind }

func (k kind) colourParts() int {
	if k == cmykKind {
		return len(cmykPartNames)
	}
	return len(rgbPartNames)
}

// colourValue makes a colour of a kind, part by part.
func colourValue(k kind, part func(i int) linear.Form) value {
	c := make(colour, k.colourParts())
	v := value{kind: k, ref: &c}
	for i := range c {
		c[i] = part(i)
		v.unknown = v.unknown || !c[i].Known()
	}
	return v
}

func (v *value) colour() colour { return *v.ref.(*colour) }

// restOfColour reads from the comma after the first two parts, which v holds as a pair.
func (m *machine) restOfColour(v *value) {
	parts := []linear.Form{v.x, v.y}
	for m.cmd == cmdComma && len(parts) < len(cmykPartNames) {
		m.advance()
		at := m.here()
		part := m.expression()
		if part.kind != numericKind {
			m.wrongValue(part, numericKind, at, "a part of a colour")
		}
		parts = append(parts, part.x)
	}
	k := colourKind
	if len(parts) == len(cmykPartNames) {
		k = cmykKind
	}
	*v = colourValue(k, func(i int) linear.Form { return parts[i] })
}

// colourArithmetic is arithmetic where an operand is a colour.
func (m *machine) colourArithmetic(op arithmetic, a, b *value) bool {
	fits := a.kind == b.kind
	if op > subtraction {
		fits = b.kind == numericKind || op == multiplication && a.kind == numericKind
	}
	if !fits || op == division && b.unknown || op == multiplication && a.unknown && b.unknown {
		return false
	}
	part := func(v *value, i int) value {
		if v.kind == numericKind {
			return *v
		}
		return formValue(v.colour()[i])
	}
	k := a.kind
	if k == numericKind {
		k = b.kind
	}
	*a = colourValue(k, func(i int) linear.Form {
		x, y := part(a, i), part(b, i)
		m.calculate(op, &x, &y)
		return x.x
	})
	return true
}

// colourPart makes the operator for part i of a colour of a kind, or of the colour of a picture's first object.
func colourPart(k kind, i int) func(*machine, value) value {
	return func(m *machine, v value) value {
		if v.kind == k {
			return formValue(v.colour()[i])
		}
		if c := m.firstObject(v).Colour; len(c) == k.colourParts() {
			return numericValue(c[i])
		}
		return numericValue(0)
	}
}

// nextColour reads the colour, the grey or the boolean after the current token.
func (m *machine) nextColour() (c paint.Colour) {
	m.advance()
	at := m.here()
	v := m.expression()
	if v.unknown || !v.kind.isColour() && v.kind != numericKind && v.kind != booleanKind {
		m.wrongValue(v, colourKind, at, "what follows withcolor")
	}
	for _, part := range v.parts(nil) {
		c = append(c, min(max(part.Const, 0), 1))
	}
	return c
}
