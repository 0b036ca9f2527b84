package type1

import (
	"fmt"

	"github.com/glyphc/glyphc/otf/internal/cff"
	"github.com/glyphc/glyphc/otf/internal/hint"
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/shape"
)

// Charstring commands, from section 6.4.
const (
	hstem     = 1
	vstem     = 3
	vmoveto   = 4
	rlineto   = 5
	hlineto   = 6
	vlineto   = 7
	rrcurveto = 8
	closepath = 9
	returnOp  = 11
	hsbw      = 13
	endchar   = 14
	rmoveto   = 21
	hmoveto   = 22
	vhcurveto = 30
	hvcurveto = 31
)

const (
	maxOperand = 32000
	// maxCharstring is the length of a PostScript string.
	maxCharstring = 65535 - leadingBytes
)

// A pen writes commands, each with its step from the last point.
type pen struct {
	code    pack.Buffer
	at      shape.Point
	largest int // of the operands, without sign
}

func charstring(g cff.Glyph, stems hint.Stems) ([]byte, error) {
	var p pen
	bearing := shape.CubicBox(g.Contours).XMin
	p.command(hsbw, bearing, g.Advance)
	p.at.X = bearing
	p.stems(hstem, stems.Horizontal, 0)
	p.stems(vstem, stems.Vertical, bearing)
	for _, c := range g.Contours {
		p.contour(c)
	}
	p.command(endchar)
	switch {
	case p.largest > maxOperand:
		return nil, fmt.Errorf("it has a length of %d units, and Type 1 allows %d", p.largest, maxOperand)
	case len(p.code) > maxCharstring:
		return nil, fmt.Errorf("its outline takes more than the %d bytes that Type 1 allows", maxCharstring)
	}
	return p.code, nil
}

func (p *pen) command(op int, operands ...int) {
	for _, v := range operands {
		p.largest = max(p.largest, v, -v)
		if !p.code.ShortOperand(v) {
			p.code.U8(255)
			p.code.U32(v)
		}
	}
	p.code.U8(op)
}

// stems writes the hint of a single edge as a ghost stem, 20 or 21 units into the glyph.
func (p *pen) stems(op int, stems []hint.Stem, origin int) {
	for _, s := range stems {
		low, high := s.Bounds()
		p.command(op, low-origin, high-low)
	}
}

func (p *pen) stepTo(to shape.Point) (dx, dy int) {
	dx, dy = to.X-p.at.X, to.Y-p.at.Y
	p.at = to
	return dx, dy
}

// contour leaves a last straight edge to closepath, which does not move the current point.
func (p *pen) contour(c shape.Contour) {
	p.straight(c[0], hmoveto, vmoveto, rmoveto)
	for i := 1; i < len(c); i++ {
		if c[i].OnCurve {
			p.straight(c[i], hlineto, vlineto, rlineto)
		} else {
			p.curve(c[i], c[i+1], c.At(i+2))
			i += 2
		}
	}
	p.command(closepath)
}

func (p *pen) straight(to shape.Point, horizontal, vertical, oblique int) {
	switch dx, dy := p.stepTo(to); {
	case dy == 0:
		p.command(horizontal, dx)
	case dx == 0:
		p.command(vertical, dy)
	default:
		p.command(oblique, dx, dy)
	}
}

func (p *pen) curve(control1, control2, to shape.Point) {
	dx1, dy1 := p.stepTo(control1)
	dx2, dy2 := p.stepTo(control2)
	dx3, dy3 := p.stepTo(to)
	switch {
	case dy1 == 0 && dx3 == 0:
		p.command(hvcurveto, dx1, dx2, dy2, dy3)
	case dx1 == 0 && dy3 == 0:
		p.command(vhcurveto, dy1, dx2, dy2, dx3)
	default:
		p.command(rrcurveto, dx1, dy1, dx2, dy2, dx3, dy3)
	}
}
