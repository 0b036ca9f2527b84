// https://learn.microsoft.com/typography/opentype/spec/glyf
// https://learn.microsoft.com/typography/opentype/spec/loca

// Package truetype writes quadratic outlines and their variations.
package truetype

import (
	"math"

	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/shape"
	"github.com/glyphc/glyphc/outline"
)

// A Glyph has contours or components, never both.
type Glyph struct {
	Contours   []shape.Contour
	Components []Component
	Box        shape.Box
	Overlaps   bool
}

// A Component places a glyph. Its offset is whole.
type Component struct {
	Glyph     int
	Transform outline.Affine
}

// Flags of a point. Those for y are the ones for x, doubled.
const (
	onCurve       = 0x01
	xIsByte       = 0x02
	repeats       = 0x08
	xSameOrPlus   = 0x10
	overlapSimple = 0x40
)

// Flags of a component.
const (
	argsAreWords    = 0x0001
	argsAreOffsets  = 0x0002
	roundToGrid     = 0x0004
	hasScale        = 0x0008
	moreComponents  = 0x0020
	hasXYScale      = 0x0040
	hasMatrix       = 0x0080
	overlapCompound = 0x0400
	unscaledOffset  = 0x1000
)

// CanPlace reports whether a component can have the transform m. A mirror is
// refused too: it would turn the contours, and so cancel ink that they overlap.
func CanPlace(m outline.Affine) bool {
	const largest = 2 - 1.0/(1<<14)
	return m.Det() > 0 && min(m.XX, m.XY, m.YX, m.YY) >= -2 && max(m.XX, m.XY, m.YX, m.YY) <= largest
}

// Glyf returns the glyf and loca tables, and whether loca has long offsets.
func Glyf(glyphs []Glyph) (glyf, loca []byte, long bool) {
	var w glyfWriter
	offsets := make([]int, 1, len(glyphs)+1)
	for _, g := range glyphs {
		switch {
		case len(g.Components) > 0:
			w.out.U16(-1, g.Box.XMin, g.Box.YMin, g.Box.XMax, g.Box.YMax)
			g.WriteComponents(&w.out)
		case len(g.Contours) > 0:
			w.simple(g)
		}
		w.out.Align(4) // as a WOFF2 decoder will, so that loca's format suits it too
		offsets = append(offsets, len(w.out))
	}
	if len(w.out) == 0 {
		w.out.U32(0) // Sanitizers refuse an empty table.
	}
	loca, long = offsetArray(offsets)
	return w.out, loca, long
}

// offsetArray writes even, rising offsets: halved in 16 bits if they fit, or else in 32.
func offsetArray(offsets []int) (array pack.Buffer, long bool) {
	if offsets[len(offsets)-1]/2 > math.MaxUint16 {
		array.U32(offsets...)
		return array, true
	}
	for _, offset := range offsets {
		array.U16(offset / 2)
	}
	return array, false
}

type glyfWriter struct{ out, flags, xs, ys pack.Buffer }

func (w *glyfWriter) simple(g Glyph) {
	w.out.U16(len(g.Contours), g.Box.XMin, g.Box.YMin, g.Box.XMax, g.Box.YMax)
	w.flags, w.xs, w.ys = w.flags[:0], w.xs[:0], w.ys[:0]
	var last shape.Point
	for _, c := range g.Contours {
		for _, p := range c {
			flag := writeStep(&w.xs, p.X-last.X) | writeStep(&w.ys, p.Y-last.Y)<<1
			if p.OnCurve {
				flag |= onCurve
			}
			w.flags.U8(flag)
			last = p
		}
		w.out.U16(len(w.flags) - 1)
	}
	if g.Overlaps {
		w.flags[0] |= overlapSimple
	}
	w.out.U16(0) // no instructions
	for flags := w.flags; len(flags) > 0; {
		run := 1
		for run < len(flags) && run <= math.MaxUint8 && flags[run] == flags[0] {
			run++
		}
		if run > 1 {
			w.out.U8(int(flags[0])|repeats, run-1)
		} else {
			w.out.U8(int(flags[0]))
		}
		flags = flags[run:]
	}
	w.out.Append(w.xs)
	w.out.Append(w.ys)
}

// writeStep writes a change of one coordinate, and returns its flags as for x.
func writeStep(b *pack.Buffer, d int) int {
	switch {
	case d == 0:
		return xSameOrPlus
	case d > 0 && d <= math.MaxUint8:
		b.U8(d)
		return xIsByte | xSameOrPlus
	case d < 0 && -d <= math.MaxUint8:
		b.U8(-d)
		return xIsByte
	}
	b.U16(d)
	return 0
}

// WriteComponents appends the component records of g.
func (g Glyph) WriteComponents(b *pack.Buffer) {
	for i, c := range g.Components {
		m := c.Transform
		flags, x, y := argsAreOffsets|roundToGrid, int(m.TX), int(m.TY)
		var matrix []float64
		switch {
		case m.XY != 0 || m.YX != 0:
			flags, matrix = flags|hasMatrix|unscaledOffset, []float64{m.XX, m.YX, m.XY, m.YY}
		case m.XX != m.YY:
			flags, matrix = flags|hasXYScale|unscaledOffset, []float64{m.XX, m.YY}
		case m.XX != 1:
			flags, matrix = flags|hasScale|unscaledOffset, []float64{m.XX}
		}
		if i == 0 && g.Overlaps {
			flags |= overlapCompound
		}
		if i < len(g.Components)-1 {
			flags |= moreComponents
		}
		if pack.FitsInt8(x) && pack.FitsInt8(y) {
			b.U16(flags, c.Glyph)
			b.U8(x, y)
		} else {
			b.U16(flags|argsAreWords, c.Glyph, x, y)
		}
		b.F2Dot14(matrix...)
	}
}
