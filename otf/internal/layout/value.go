// https://learn.microsoft.com/typography/opentype/spec/gpos#shared-tables-value-record-anchor-table-and-mark-array-table

package layout

import (
	"math/bits"

	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// A Value is a length. It may vary with the axes, or else have corrections at some sizes.
type Value struct {
	varstore.Value
	Device Device
}

// A Device is corrections in pixels, for sizes from First pixels to the em upwards.
type Device struct {
	First int
	// Deltas has a signed byte for each size. It is a string so that Values can be compared.
	Deltas string
}

func (v Value) adjusted() bool { return v.Varies || v.Device.Deltas != "" }

// adjustment returns v's VariationIndex or Device table, or nil if it has neither.
func (v Value) adjustment() *pack.Table {
	const variationIndexFormat = 0x8000
	if !v.adjusted() {
		return nil
	}
	if !v.Varies {
		return v.Device.table()
	}
	var t pack.Table
	t.U16(int(v.Index.Outer), int(v.Index.Inner), variationIndexFormat)
	return &t
}

// table packs the deltas in 2, 4 or 8 bits each, which are the formats 1, 2 and 3.
func (d Device) table() *pack.Table {
	format := 1
	for _, b := range []byte(d.Deltas) {
		for delta := int(int8(b)); delta < -1<<(1<<format-1) || delta >= 1<<(1<<format-1); {
			format++
		}
	}
	width := 1 << format
	words := make([]int, (len(d.Deltas)*width+15)/16)
	for i, b := range []byte(d.Deltas) {
		words[i*width/16] |= int(b) & (1<<width - 1) << (16 - width - i*width%16)
	}
	var t pack.Table
	t.U16(d.First, d.First+len(d.Deltas)-1, format)
	t.U16(words...)
	return &t
}

// A Move is a value record: it shifts a glyph and changes its advance. The constants index it.
type Move [4]Value

// The lengths of a Move.
const (
	XPlacement = iota
	YPlacement
	XAdvance
	YAdvance
)

// format returns the ValueFormat that m needs: a bit for each length, and then one for each adjustment.
func (m *Move) format() (format int) {
	for i, v := range m {
		if v != (Value{}) {
			format |= 1 << i
		}
		if v.adjusted() {
			format |= 1 << (len(m) + i)
		}
	}
	return format
}

func recordSize(format int) int { return 2 * bits.OnesCount(uint(format)) }

// adjustmentSize bounds the size of the tables that m's record points to.
func (m *Move) adjustmentSize() (size int) {
	for _, v := range m {
		if v.adjusted() {
			size += 6 + (len(v.Device.Deltas)+1)&^1
		}
	}
	return size
}

func (m *Move) write(t *pack.Table, format int) {
	for i := range m {
		if format&(1<<i) != 0 {
			t.U16(m[i].Default)
		}
	}
	for i := range m {
		if format&(1<<(len(m)+i)) != 0 {
			t.Offset16(m[i].adjustment())
		}
	}
}

// An Anchor is a point by which glyphs attach.
type Anchor struct {
	X, Y Value
	// OnPoint says that, in hinted text, the anchor follows the contour point of the number Point.
	OnPoint bool
	Point   int
}

// anchor returns the table of a, which may be nil.
func (w *writer) anchor(a *Anchor) *pack.Table {
	if t, ok := w.anchors[a]; ok || a == nil {
		return t
	}
	t := new(pack.Table)
	switch {
	case a.X.adjusted() || a.Y.adjusted():
		t.U16(3, a.X.Default, a.Y.Default)
		t.Offset16(a.X.adjustment())
		t.Offset16(a.Y.adjustment())
	case a.OnPoint:
		t.U16(2, a.X.Default, a.Y.Default, a.Point)
	default:
		t.U16(1, a.X.Default, a.Y.Default)
	}
	w.anchors[a] = t
	return t
}
