// Package woff2 compresses a TrueType font for the web.
//
// https://www.w3.org/TR/WOFF2/
package woff2

import (
	"bytes"
	"math/bits"
	"slices"

	"github.com/andybalholm/brotli"

	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/truetype"
)

const (
	headerSize = 48
	// knownTags are the tags that have a number, in its order.
	knownTags = "cmapheadhheahmtxmaxpnameOS/2postcvt fpgmglyflocaprepCFF VORGEBDTEBLCgasphdmxkernLTSHPCLTVDMXvheavmtx" +
		"BASEGDEFGPOSGSUBEBSCJSTFMATHCBDTCBLCCOLRCPALSVG sbixacntavarbdatblocbslncvarfdscfeatfmtxfvargvar"
	otherTag = 63
	// untransformed is the transformation version that leaves glyf and loca as they are.
	untransformed = 3 << 6

	// Brotli's best quality is some thirty times slower than quickQuality, for
	// a tenth less in size, so fonts over largeFont bytes do without it.
	largeFont    = 1 << 20
	quickQuality = 9
	// Brotli's window has from 2¹⁰ to 2²⁴ bytes.
	minWindowBits, maxWindowBits = 10, 24
)

// A Table is one table of a font.
type Table struct {
	Tag  string
	Data []byte
}

// Encode returns the WOFF2 file of tables, which are sorted by tag. glyphs are
// what the glyf table holds, and revision is the font's version number.
func Encode(tables []Table, glyphs []truetype.Glyph, revision float64) ([]byte, error) {
	transform := canTransform(glyphs)
	loca := tables[slices.IndexFunc(tables, func(t Table) bool { return t.Tag == "loca" })]

	var directory, stream pack.Buffer
	sfntSize := 12
	for _, t := range tables {
		sfntSize += 16 + (len(t.Data)+3)&^3
		switch {
		case t.Tag == "loca": // It follows glyf, which some decoders insist on.
		case t.Tag != "glyf":
			writeEntry(&directory, t, 0)
			stream.Append(t.Data)
		case transform:
			transformed := transformGlyf(glyphs, len(loca.Data) == 4*(len(glyphs)+1))
			writeEntry(&directory, t, 0)
			writeBase128(&directory, len(transformed))
			writeEntry(&directory, loca, 0)
			writeBase128(&directory, 0)
			stream.Append(transformed)
		default:
			writeEntry(&directory, t, untransformed)
			writeEntry(&directory, loca, untransformed)
			stream.Append(t.Data)
			stream.Append(loca.Data)
		}
	}
	compressed, err := compress(stream)
	if err != nil {
		return nil, err
	}

	var b pack.Buffer
	b.Tag("wOF2")
	b.U32(0x00010000, (headerSize+len(directory)+len(compressed)+3)&^3)
	b.U16(len(tables), 0)
	b.U32(sfntSize, len(compressed))
	b.Fixed(revision)
	b.U32(0, 0, 0, 0, 0) // no metadata and no private data
	b.Append(directory)
	b.Append(compressed)
	b.Align(4)
	return b, nil
}

func writeEntry(b *pack.Buffer, t Table, version int) {
	number := 0
	for number < len(knownTags)/4 && knownTags[4*number:][:4] != t.Tag {
		number++
	}
	if number < len(knownTags)/4 {
		b.U8(version | number)
	} else {
		b.U8(version | otherTag)
		b.Tag(t.Tag)
	}
	writeBase128(b, len(t.Data))
}

func writeBase128(b *pack.Buffer, v int) {
	for shift := (bits.Len(uint(v)) - 1) / 7 * 7; shift > 0; shift -= 7 {
		b.U8(0x80 | v>>shift)
	}
	b.U8(v & 0x7F)
}

func compress(data []byte) ([]byte, error) {
	options := brotli.WriterOptions{
		Quality: brotli.BestCompression,
		LGWin:   min(max(bits.Len(uint(len(data))), minWindowBits), maxWindowBits),
	}
	if len(data) > largeFont {
		options.Quality = quickQuality
	}
	var out bytes.Buffer
	w := brotli.NewWriterOptions(&out, options)
	if _, err := w.Write(data); err != nil {
		return nil, err
	}
	err := w.Close()
	return out.Bytes(), err
}
