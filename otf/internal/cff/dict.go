package cff

import (
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/otf/internal/hint"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// Dictionary operators. Those of two bytes start with an escape.
const (
	escape = 12 << 8

	opVersion            = 0
	opFullName           = 2
	opFamilyName         = 3
	opFontBBox           = 5
	opCharset            = 15
	opCharStrings        = 17
	opPrivate            = 18
	opCopyright          = escape + 0
	opIsFixedPitch       = escape + 1
	opItalicAngle        = escape + 2
	opUnderlinePosition  = escape + 3
	opUnderlineThickness = escape + 4
	opFontMatrix         = escape + 7

	opBlueValues    = 6
	opOtherBlues    = 7
	opStdHW         = 10
	opStdVW         = 11
	opSubrs         = 19
	opDefaultWidthX = 20
	opNominalWidthX = 21
	opBlueScale     = escape + 9
	opBlueShift     = escape + 10
	opStemSnapH     = escape + 12
	opStemSnapV     = escape + 13
)

// The format's defaults suit an em of defaultEm.
const defaultEm = 1000

func (f *Font) topDict(names *stringTable) dict {
	var d dict
	d.integers(opVersion, names.id(f.Version))
	if f.Copyright != "" {
		d.integers(opCopyright, names.id(f.Copyright))
	}
	d.integers(opFullName, names.id(f.FullName))
	d.integers(opFamilyName, names.id(f.Family))
	if f.FixedPitch {
		d.integers(opIsFixedPitch, 1)
	}
	if f.ItalicAngle != 0 {
		d.reals(opItalicAngle, f.ItalicAngle)
	}
	d.integers(opUnderlinePosition, f.UnderlinePosition)
	d.integers(opUnderlineThickness, f.UnderlineThickness)
	if f.Em != defaultEm {
		unit := 1 / float64(f.Em)
		d.reals(opFontMatrix, unit, 0, 0, unit, 0, 0)
	}
	d.integers(opFontBBox, f.Box.XMin, f.Box.YMin, f.Box.XMax, f.Box.YMax)
	return d
}

// privateDict returns the dictionary, which the subroutines must follow directly.
func (f *Font) privateDict(usualWidth, nominalWidth int, hasSubroutines bool) dict {
	var d dict
	h := f.Hints
	d.differences(opBlueValues, h.BlueValues())
	d.differences(opOtherBlues, h.OtherBlues())
	d.reals(opBlueScale, h.BlueScale())
	if f.Em != defaultEm {
		d.integers(opBlueShift, h.BlueShift())
	}
	d.stemWidths(opStdHW, opStemSnapH, h.Horizontal)
	d.stemWidths(opStdVW, opStemSnapV, h.Vertical)
	d.integers(opDefaultWidthX, usualWidth)
	d.integers(opNominalWidthX, nominalWidth)
	if hasSubroutines {
		const entrySize = 6
		d.offsets(opSubrs, len(d)+entrySize)
	}
	return d
}

// A dict is a DICT: each entry is its operands and then its operator.
type dict []byte

func (d *dict) buffer() *pack.Buffer { return (*pack.Buffer)(d) }

func (d *dict) operator(op int) {
	if op >= escape {
		d.buffer().U16(op)
	} else {
		d.buffer().U8(op)
	}
}

func (d *dict) long(v int) {
	d.buffer().U8(29)
	d.buffer().U32(v)
}

func (d *dict) integers(op int, values ...int) {
	for _, v := range values {
		if pack.FitsInt16(v) {
			writeNumbers(d.buffer(), v)
		} else {
			d.long(v)
		}
	}
	d.operator(op)
}

// offsets writes an entry whose size does not depend on its values.
func (d *dict) offsets(op int, values ...int) {
	for _, v := range values {
		d.long(v)
	}
	d.operator(op)
}

// differences writes a list, if it is not empty, as steps from one value to the next.
func (d *dict) differences(op int, values []int) {
	if len(values) == 0 {
		return
	}
	steps := []int{values[0]}
	for i, v := range values[1:] {
		steps = append(steps, v-values[i])
	}
	d.integers(op, steps...)
}

func (d *dict) stemWidths(standard, snap int, w hint.Widths) {
	if w.Standard > 0 {
		d.integers(standard, w.Standard)
	}
	if len(w.Snap) > 1 {
		d.differences(snap, w.Snap)
	}
}

func (d *dict) reals(op int, values ...float64) {
	const nibbles = "0123456789.???-$" // $ ends a number
	for _, v := range values {
		text := strconv.FormatFloat(v, 'f', -1, 32) + "$$"
		d.buffer().U8(30)
		for ; len(text) > 1; text = text[2:] {
			d.buffer().U8(strings.IndexByte(nibbles, text[0])<<4 | strings.IndexByte(nibbles, text[1]))
		}
	}
	d.operator(op)
}
