// Package pack writes OpenType's data types, and lays out tables that point
// to one another.
//
// https://learn.microsoft.com/typography/opentype/spec/otff#data-types
package pack

import (
	"math"
	"math/bits"
)

// A Buffer collects big-endian fields. Signed and unsigned numbers are written
// alike, by their low bits: callers check ranges, where they can name the culprit.
type Buffer []byte

// U8 appends bytes.
func (b *Buffer) U8(values ...int) {
	for _, v := range values {
		*b = append(*b, byte(v))
	}
}

// U16 appends 16-bit numbers.
func (b *Buffer) U16(values ...int) {
	for _, v := range values {
		*b = append(*b, byte(v>>8), byte(v))
	}
}

// U32 appends 32-bit numbers.
func (b *Buffer) U32(values ...int) {
	for _, v := range values {
		*b = append(*b, byte(v>>24), byte(v>>16), byte(v>>8), byte(v))
	}
}

// Uint appends a number of the given size in bytes.
func (b *Buffer) Uint(size, v int) {
	for size--; size >= 0; size-- {
		*b = append(*b, byte(v>>(8*size)))
	}
}

// Fixed appends 16.16 fixed-point numbers.
func (b *Buffer) Fixed(values ...float64) {
	for _, v := range values {
		b.U32(int(math.Round(v * (1 << 16))))
	}
}

// F2Dot14 appends 2.14 fixed-point numbers.
func (b *Buffer) F2Dot14(values ...float64) {
	for _, v := range values {
		b.U16(int(math.Round(v * (1 << 14))))
	}
}

// Tag appends a tag, padded with spaces.
func (b *Buffer) Tag(tag string) {
	*b = append(append(*b, tag...), "    "[len(tag):]...)
}

// Append appends data as it is.
func (b *Buffer) Append(data []byte) { *b = append(*b, data...) }

// Align pads with zeros to a multiple of n bytes.
func (b *Buffer) Align(n int) {
	for len(*b)%n != 0 {
		*b = append(*b, 0)
	}
}

// SearchHints appends searchRange, entrySelector and rangeShift for count records of a size.
func (b *Buffer) SearchHints(count, size int) {
	log := bits.Len(uint(count)) - 1
	b.U16(size<<log, log, count*size-size<<log)
}

// FitsInt8 reports whether v can be written as a signed byte.
func FitsInt8(v int) bool { return v == int(int8(v)) }

// FitsInt16 reports whether v can be written as a signed 16-bit number.
func FitsInt16(v int) bool { return v == int(int16(v)) }

// ShortOperand appends a number in the one or two bytes that Type 1 and CFF
// spell alike. It reports false, and appends nothing, if the number needs more.
func (b *Buffer) ShortOperand(v int) bool {
	switch {
	case -107 <= v && v <= 107:
		b.U8(v + 139)
	case 108 <= v && v <= 1131:
		b.U16(247<<8 + v - 108)
	case -1131 <= v && v <= -108:
		b.U16(251<<8 - v - 108)
	default:
		return false
	}
	return true
}
