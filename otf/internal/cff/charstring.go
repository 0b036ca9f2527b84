// https://adobe-type-tools.github.io/font-tech-notes/pdfs/5177.Type2.pdf

package cff

import (
	"github.com/glyphc/glyphc/otf/internal/hint"
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/shape"
)

// Charstring operators.
const (
	hstem      = 1
	vstem      = 3
	vmoveto    = 4
	rlineto    = 5
	hlineto    = 6
	vlineto    = 7
	rrcurveto  = 8
	callsubr   = 10
	returnOp   = 11
	endchar    = 14
	rmoveto    = 21
	hmoveto    = 22
	rcurveline = 24
	rlinecurve = 25
	vvcurveto  = 26
	hhcurveto  = 27
	vhcurveto  = 30
	hvcurveto  = 31
)

// maxOperands is the depth of the stack, less one that some readers keep for themselves.
const maxOperands = 47

// writeNumbers writes 16-bit integers, which charstrings and dictionaries spell alike.
func writeNumbers(b *pack.Buffer, values ...int) {
	for _, v := range values {
		if !b.ShortOperand(v) {
			b.U8(28)
			b.U16(v)
		}
	}
}

func writeStems(b *pack.Buffer, stems []hint.Stem, op int) {
	last := 0
	for _, s := range stems {
		writeNumbers(b, s.Edge-last, s.Width)
		last = s.Edge + s.Width
	}
	if len(stems) > 0 {
		b.U8(op)
	}
}

func writeMove(b *pack.Buffer, d step) {
	switch {
	case d.y == 0:
		writeNumbers(b, d.x)
		b.U8(hmoveto)
	case d.x == 0:
		writeNumbers(b, d.y)
		b.U8(vmoveto)
	default:
		writeNumbers(b, d.x, d.y)
		b.U8(rmoveto)
	}
}

// A step leads from one point to the next.
type step struct{ x, y int }

func between(p, q shape.Point) step { return step{q.X - p.X, q.Y - p.Y} }

// split returns the parts of d along and across the horizontal, or the vertical.
func (d step) split(horizontal bool) (along, across int) {
	if horizontal {
		return d.x, d.y
	}
	return d.y, d.x
}

// A pen writes lines and curves, packing as many as it can into each operator.
type pen struct {
	out      *pack.Buffer
	op       int
	operands int
	// horizontal is the way that the next piece must start, to continue an operator that alternates.
	horizontal bool
}

// contour writes c but for its first move, and returns where the pen is left.
func (p *pen) contour(c shape.Contour) shape.Point {
	i := 0
	for i < len(c)-1 { // A last line back to the start is implied.
		if c[i+1].OnCurve {
			p.line(between(c[i], c[i+1]))
			i++
		} else {
			p.curve(between(c[i], c[i+1]), between(c[i+1], c[i+2]), between(c[i+2], c.At(i+3)))
			i += 3
		}
	}
	p.flush()
	return c.At(i)
}

func (p *pen) flush() {
	if p.op != 0 {
		p.out.U8(p.op)
	}
	p.op, p.operands = 0, 0
}

// add writes operands for the pending operator if they continue it, or else for op.
func (p *pen) add(continues bool, op int, operands ...int) {
	if !continues || p.operands+len(operands) > maxOperands {
		p.flush()
		p.op = op
	}
	writeNumbers(p.out, operands...)
	p.operands += len(operands)
}

// finish ends the pending operator as op, if it is the one given and has room.
func (p *pen) finish(pending, op int, operands ...int) bool {
	if p.op != pending || p.operands+len(operands) > maxOperands {
		return false
	}
	writeNumbers(p.out, operands...)
	p.op = op
	p.flush()
	return true
}

func (p *pen) line(d step) {
	if d.x != 0 && d.y != 0 {
		if !p.finish(rrcurveto, rcurveline, d.x, d.y) {
			p.add(p.op == rlineto, rlineto, d.x, d.y)
		}
		return
	}
	horizontal := d.y == 0
	p.add((p.op == hlineto || p.op == vlineto) && p.horizontal == horizontal, pick(horizontal, hlineto, vlineto), d.x+d.y)
	p.horizontal = !horizontal
}

func (p *pen) curve(a, b, c step) {
	if a.x == 0 || a.y == 0 {
		horizontal := a.y == 0
		first, _ := a.split(horizontal)
		along, across := c.split(horizontal)
		continues := (p.op == hvcurveto || p.op == vhcurveto) && p.horizontal == horizontal
		turning, straight := pick(horizontal, hvcurveto, vhcurveto), pick(horizontal, hhcurveto, vvcurveto)
		switch {
		case along == 0:
			p.add(continues, turning, first, b.x, b.y, across)
			p.horizontal = !horizontal
		case across == 0:
			p.add(p.op == straight, straight, first, b.x, b.y, along)
		default:
			p.add(continues, turning, first, b.x, b.y, across, along)
			p.flush()
		}
		return
	}
	switch {
	case c.y == 0:
		p.add(false, hhcurveto, a.y, a.x, b.x, b.y, c.x)
	case c.x == 0:
		p.add(false, vvcurveto, a.x, a.y, b.x, b.y, c.y)
	case !p.finish(rlineto, rlinecurve, a.x, a.y, b.x, b.y, c.x, c.y):
		p.add(p.op == rrcurveto, rrcurveto, a.x, a.y, b.x, b.y, c.x, c.y)
	}
}

func pick(horizontal bool, ifSo, ifNot int) int {
	if horizontal {
		return ifSo
	}
	return ifNot
}
