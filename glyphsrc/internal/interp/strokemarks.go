package interp

import (
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/outline"
)

// A strokeMark is a "{width}", "{nib}", "{cut}" or "{cap}". A path keeps its marks, in
// the order of their knots, when it is joined, transformed or reversed.
type strokeMark struct {
	knot        int
	at          pos
	isWidth     bool
	left, right float64
	terminal    shape.Terminal
	// Once a path is fitted, one mark with its edges stands for all its nibs.
	nib   *nib
	edges *shape.Edges
}

func (v *value) marks() []strokeMark {
	if p, ok := v.ref.(*path); ok {
		return p.marks
	}
	return nil
}

// withMarks gives marks to a path value that has just been made.
func (m *machine) withMarks(v value, marks []strokeMark) value {
	m.spend(len(marks) * stepsPerValue)
	v.ref.(*path).marks = marks
	return v
}

// addMarks takes those of an operand that starts at a knot.
func (c *knotList) addMarks(operand value, knot int) {
	for _, mark := range operand.marks() {
		mark.knot += knot
		c.marks = append(c.marks, mark)
	}
}

// lastKnot returns the index that the last knot will have in the whole path.
func (c *knotList) lastKnot() int {
	if c.prefix != nil {
		return len(c.prefix.Segments) + len(c.knots) - 2
	}
	return len(c.knots) - 1
}

// readMark reads the braces that the current token opens, if they hold a mark, and reports whether they did.
func (m *machine) readMark(c *knotList, knot int) bool {
	if !m.usesDrawing || !m.tok.pos.modern() {
		return false
	}
	word, opened := m.markWord(), m.here()
	if word == "" {
		return false
	}
	m.next()
	mark := strokeMark{knot: knot, at: m.here()}
	switch word {
	case "width":
		mark.isWidth, mark.left = true, m.nextWidth()
		if m.cmd == cmdComma {
			mark.right = m.nextWidth()
		} else {
			mark.left, mark.right = mark.left/2, mark.left/2
		}
	case "nib":
		mark.nib = m.nextNib()
	case "cut":
		mark.terminal.Cut.Y, mark.terminal.Cut.X = sinCosDegrees(m.nextNumber("the angle of a cut"))
	case "cap":
		mark.terminal.Round = true
		m.advance()
	}
	m.expectClosing(cmdRightBrace, "{", "}", opened)
	m.advance()
	c.marks = append(c.marks, mark)
	return true
}

// markWord returns the word after the current "{", if it starts a mark and not a direction such as {width, 10} or {cap*up}.
func (m *machine) markWord() (word string) {
	var first token
	m.peek(func(t token) bool {
		if first.sym == nil {
			first = t
			return t.pos.modern()
		}
		cmd := t.sym.cmd
		if cmd != cmdRightBrace && !cmd.startsPrimary() && !cmd.expands() && cmd != cmdAdvance {
			return false
		}
		name := first.sym.name
		if first.sym.cmd == cmdCapsule {
			// A macro's parameter may be called width too, and has been replaced by its value.
			name = m.typedAt(first.pos)
		}
		switch takesValue := name == "width" || name == "nib" || name == "cut"; {
		case cmd == cmdRightBrace:
			if name == "cap" {
				word = name
			}
		case cmd == cmdSign && !m.inStroke && takesValue && (first.sym.cmd != cmdTag || m.hasVariable(first.sym)):
		case takesValue:
			word = name
		}
		return false
	})
	return word
}

func (m *machine) nextWidth() float64 {
	at := m.here()
	return m.checkedWidth(m.nextNumber("a width"), at)
}

func (m *machine) checkedWidth(width float64, at pos) float64 {
	if width < 0 {
		m.fail(at, "a width cannot be negative, but this is %s", m.decimal(width))
	}
	if width > maxInkCoordinate {
		m.fail(at, "this width is far larger than any font can hold")
	}
	return width
}

// transformedMarks turns cuts with their path, and leaves widths their size. The edges of nibs go with the path. In a mirror, left is right.
func transformedMarks(marks []strokeMark, a outline.Affine) []strokeMark {
	marks = slices.Clone(marks)
	turning := a
	turning.TX, turning.TY = 0, 0
	for i := range marks {
		mark := &marks[i]
		mark.terminal.Cut = turning.Apply(mark.terminal.Cut)
		if mark.edges != nil {
			mark.edges = new(mark.edges.Transformed(a))
		}
		if a.Det() < 0 {
			mark.left, mark.right = mark.right, mark.left
		}
	}
	return marks
}

// reversedMarks returns those of a path of some length, run backwards.
func reversedMarks(marks []strokeMark, length int) []strokeMark {
	marks = slices.Clone(marks)
	slices.Reverse(marks)
	for i := range marks {
		mark := &marks[i]
		mark.knot, mark.left, mark.right = length-mark.knot, mark.right, mark.left
		if mark.edges != nil {
			mark.edges = new(mark.edges.Reversed())
		}
	}
	return marks
}
