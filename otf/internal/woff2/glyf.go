// https://www.w3.org/TR/WOFF2/#glyf_table_format

package woff2

import (
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/shape"
	"github.com/glyphc/glyphc/otf/internal/truetype"
)

// canTransform reports whether the glyphs survive the transform. Overlap flags
// came late to it, and decoders in wide use lose them; and with no ink at all
// they rebuild an empty table, which browsers refuse.
func canTransform(glyphs []truetype.Glyph) bool {
	inked := false
	for _, g := range glyphs {
		if len(g.Contours) > 0 {
			if inked = true; g.Overlaps {
				return false
			}
		}
	}
	return inked
}

// transformGlyf sorts the glyphs' fields into streams, which compress better apart.
func transformGlyf(glyphs []truetype.Glyph, longLoca bool) []byte {
	var contourCounts, pointCounts, flags, steps, components pack.Buffer
	// A bitmap says which glyphs have a box in the list that follows it.
	boxes := make(pack.Buffer, (len(glyphs)+31)/32*4)
	for id, g := range glyphs {
		if len(g.Components) > 0 {
			contourCounts.U16(-1)
			g.WriteComponents(&components)
			boxes[id/8] |= 0x80 >> (id % 8)
			boxes.U16(g.Box.XMin, g.Box.YMin, g.Box.XMax, g.Box.YMax)
			continue
		}
		contourCounts.U16(len(g.Contours))
		var last shape.Point
		for _, c := range g.Contours {
			write255(&pointCounts, len(c))
			for _, p := range c {
				flag := writeTriplet(&steps, p.X-last.X, p.Y-last.Y)
				if !p.OnCurve {
					flag |= 0x80
				}
				flags.U8(flag)
				last = p
			}
		}
		if len(g.Contours) > 0 {
			write255(&steps, 0) // no instructions
		}
	}

	indexFormat := 0
	if longLoca {
		indexFormat = 1
	}
	var b pack.Buffer
	b.U16(0, 0, len(glyphs), indexFormat)
	streams := []pack.Buffer{contourCounts, pointCounts, flags, steps, components, boxes, nil}
	for _, s := range streams {
		b.U32(len(s))
	}
	for _, s := range streams {
		b.Append(s)
	}
	return b
}

// write255 writes a 255UInt16.
func write255(b *pack.Buffer, v int) {
	const lowest = 253
	switch {
	case v < lowest:
		b.U8(v)
	case v < 2*lowest:
		b.U8(255, v-lowest)
	case v < 2*lowest+256:
		b.U8(254, v-2*lowest)
	default:
		b.U8(253)
		b.U16(v)
	}
}

// writeTriplet writes a step, and returns its row in the table of triplet encodings.
func writeTriplet(b *pack.Buffer, dx, dy int) int {
	x, xPlus := magnitude(dx)
	y, yPlus := magnitude(dy)
	signs := xPlus + 2*yPlus
	switch {
	case x == 0 && y < 1280:
		b.U8(y)
		return 2*(y>>8) + yPlus
	case y == 0 && x < 1280:
		b.U8(x)
		return 10 + 2*(x>>8) + xPlus
	case x <= 64 && y <= 64:
		b.U8((x-1)&15<<4 | (y-1)&15)
		return 20 + 16*((x-1)>>4) + 4*((y-1)>>4) + signs
	case x <= 768 && y <= 768:
		b.U8(x-1, y-1)
		return 84 + 12*((x-1)>>8) + 4*((y-1)>>8) + signs
	case x < 4096 && y < 4096:
		b.Uint(3, x<<12|y)
		return 120 + signs
	}
	b.U16(x, y)
	return 124 + signs
}

func magnitude(d int) (size, plus int) {
	if d < 0 {
		return -d, 0
	}
	return d, 1
}
