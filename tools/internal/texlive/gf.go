package texlive

import (
	"errors"
	"image"
)

// A GF is what a run of mf drew.
type GF struct {
	// DesignSize is in points.
	DesignSize float64
	Characters map[int]*Character
}

// A Character is the last one shipped with its code.
type Character struct {
	// Ink is its black pixels, in runs one pixel high. Y grows upwards.
	Ink []image.Rectangle
	// Width is in ems.
	Width float64
}

// The commands of the generic font format. A family of them has consecutive
// codes, each with an operand one byte longer than the last.
const (
	gfPaint1    = 64
	gfBegin     = 67
	gfBeginTiny = 68
	gfEnd       = 69
	gfSkip0     = 70
	gfNewRow0   = 74
	gfSpecial1  = 239
	gfNumber    = 243
	gfNothing   = 244
	gfLocator   = 245
	gfLocator0  = 246
	gfPreamble  = 247
	gfPostamble = 248
	gfTrailer   = 249
)

// fixWord is the unit of design sizes and widths.
const fixWord = 1 << 20

var errBadGF = errors.New("the GF file is damaged")

// ReadGF decodes a file that mf wrote.
func ReadGF(data []byte) (*GF, error) {
	r := &gfReader{data: data}
	if r.number(1) != gfPreamble {
		return nil, errBadGF
	}
	r.skip(1)
	r.skip(r.number(1))
	font := &GF{Characters: map[int]*Character{}}
	for !r.short {
		switch op := r.number(1); op {
		case gfBegin:
			code := r.number(4) & 0xFF
			r.skip(4)
			left := r.number(4)
			r.skip(8)
			font.Characters[code] = r.character(left, r.number(4))
		case gfBeginTiny:
			code, width, right := r.number(1), r.number(1), r.number(1)
			r.skip(1)
			font.Characters[code] = r.character(right-width, r.number(1))
		case gfPostamble:
			r.skip(4)
			font.DesignSize = float64(r.number(4)) / fixWord
			r.skip(28)
		case gfLocator, gfLocator0:
			character := font.Characters[r.number(1)]
			if r.skip(1); op == gfLocator {
				r.skip(7)
			}
			if width := r.number(4); character != nil {
				character.Width = float64(width) / fixWord
			}
			r.skip(4)
		case gfTrailer:
			return font, nil
		default:
			r.skipSpecial(op)
		}
	}
	return nil, errBadGF
}

type gfReader struct {
	data []byte
	// short is set once the data has run out or made no sense.
	short bool
}

func (r *gfReader) skip(n int) []byte {
	if n < 0 || n > len(r.data) {
		r.short = true
		return nil
	}
	skipped := r.data[:n]
	r.data = r.data[n:]
	return skipped
}

// number reads n bytes, of which only four can make a negative number.
func (r *gfReader) number(n int) int {
	var value int32
	for _, b := range r.skip(n) {
		value = value<<8 | int32(b)
	}
	return int(value)
}

func (r *gfReader) skipSpecial(op int) {
	switch {
	case gfSpecial1 <= op && op < gfNumber:
		r.skip(r.number(op - gfSpecial1 + 1))
	case op == gfNumber:
		r.skip(4)
	case op != gfNothing:
		r.short = true
	}
}

func (r *gfReader) character(left, top int) *Character {
	c := new(Character)
	x, y, black := left, top, false
	for !r.short {
		switch op := r.number(1); {
		case op < gfBegin:
			run := op
			if op >= gfPaint1 {
				run = r.number(op - gfPaint1 + 1)
			}
			if black && run > 0 {
				c.Ink = append(c.Ink, image.Rect(x, y, x+run, y+1))
			}
			x, black = x+run, !black
		case op == gfEnd:
			return c
		case gfSkip0 <= op && op < gfNewRow0:
			x, y, black = left, y-1-r.number(op-gfSkip0), false
		case gfNewRow0 <= op && op < gfSpecial1:
			x, y, black = left+op-gfNewRow0, y-1, true
		default:
			r.skipSpecial(op)
		}
	}
	return c
}
