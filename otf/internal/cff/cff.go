// Package cff writes cubic outlines as a Compact Font Format table.
//
// https://learn.microsoft.com/typography/opentype/spec/cff
// https://adobe-type-tools.github.io/font-tech-notes/pdfs/5176.CFF.pdf
package cff

import (
	"errors"
	"math/bits"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/otf/internal/hint"
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/shape"
)

const (
	maxCharstring = 65535
	maxStringID   = 64999
)

// A Font is what the table holds. Its strings are ASCII.
type Font struct {
	PostScriptName, FullName, Family, Version, Copyright string

	Em          int
	Box         shape.Box
	ItalicAngle float64
	FixedPitch  bool
	// UnderlinePosition is the height of the line's middle.
	UnderlinePosition, UnderlineThickness int

	Glyphs []Glyph
	Hints  hint.Font
}

// A Glyph is a named outline.
type Glyph struct {
	Name     string
	Advance  int
	Contours []shape.Contour
	// Parts, if not nil, say which glyphs' contours those are.
	Parts []shape.Part
}

// A TooLongError is the index of a glyph whose charstring is too long.
type TooLongError int

func (TooLongError) Error() string {
	return "its outline takes more than the 65535 bytes that CFF allows"
}

// Encode returns the table.
func (f *Font) Encode() ([]byte, error) {
	usual, nominal := f.widths()
	charstrings, subroutines, err := f.charstrings(usual, nominal)
	if err != nil {
		return nil, err
	}
	names := newStringTable()
	charset := f.charset(names)
	top := f.topDict(names)
	if len(names.ids) > maxStringID+1 {
		return nil, errors.New("the font has more glyph names than CFF can hold: make it TrueType")
	}
	private := f.privateDict(usual, nominal, len(subroutines) > 0)
	nameIndex, stringIndex, noGlobalSubroutines := index([]byte(f.PostScriptName)), index(names.added...), index()

	// Offsets are written at full width, so the first pass finds the size of the second.
	var front []byte
	for range 2 {
		d := slices.Clone(top)
		d.offsets(opCharset, len(front))
		d.offsets(opCharStrings, len(front)+len(charset))
		d.offsets(opPrivate, len(private), len(front)+len(charset)+len(charstrings))
		front = slices.Concat([]byte{1, 0, 4, 4}, nameIndex, index(d), stringIndex, noGlobalSubroutines)
	}
	return slices.Concat(front, charset, charstrings, private, subroutines), nil
}

// widths returns the commonest advance, which charstrings leave out, and the
// median of the others, from which they count.
func (f *Font) widths() (usual, nominal int) {
	counts := map[int]int{}
	advances := make([]int, len(f.Glyphs))
	for i, g := range f.Glyphs {
		advances[i] = g.Advance
		if counts[g.Advance]++; counts[g.Advance] > counts[usual] {
			usual = g.Advance
		}
	}
	advances = slices.DeleteFunc(advances, func(a int) bool { return a == usual })
	if len(advances) == 0 {
		return usual, 0
	}
	slices.Sort(advances)
	return usual, advances[len(advances)/2]
}

// charstrings returns the INDEX of charstrings, and that of subroutines if there are any.
func (f *Font) charstrings(usual, nominal int) (charstrings, subroutines []byte, err error) {
	placed, bodies := placeContours(f.Glyphs)
	if called := chooseSubroutines(bodies); len(called) > 0 {
		subroutines = index(called...)
	}
	codes := make([][]byte, len(f.Glyphs))
	var b pack.Buffer
	for i, g := range f.Glyphs {
		b = b[:0]
		if g.Advance != usual {
			writeNumbers(&b, g.Advance-nominal)
		}
		writeStems(&b, f.Hints.Glyphs[i].Horizontal, hstem)
		writeStems(&b, f.Hints.Glyphs[i].Vertical, vstem)
		for _, p := range placed[i] {
			p.write(&b)
		}
		b.U8(endchar)
		if len(b) > maxCharstring {
			return nil, nil, TooLongError(i)
		}
		codes[i] = slices.Clone(b)
	}
	return index(codes...), subroutines, nil
}

// charset lists the glyphs' names, one by one or as ranges if that is shorter.
func (f *Font) charset(names *stringTable) []byte {
	list, ranges := pack.Buffer{0}, pack.Buffer{1}
	next := -1
	for _, g := range f.Glyphs[1:] {
		id := names.id(g.Name)
		list.U16(id)
		if more := &ranges[len(ranges)-1]; id == next && *more < 255 {
			*more++
		} else {
			ranges.U16(id)
			ranges.U8(0)
		}
		next = id + 1
	}
	if len(ranges) < len(list) {
		return ranges
	}
	return list
}

// index returns an INDEX of items.
func index(items ...[]byte) []byte {
	end := 1
	for _, item := range items {
		end += len(item)
	}
	size := (bits.Len(uint(end)) + 7) / 8
	b := make(pack.Buffer, 0, 2+size*(len(items)+1)+end)
	b.U16(len(items))
	if len(items) == 0 {
		return b
	}
	b.U8(size)
	offset := 1
	for _, item := range items {
		b.Uint(size, offset)
		offset += len(item)
	}
	b.Uint(size, offset)
	for _, item := range items {
		b.Append(item)
	}
	return b
}

// A stringTable numbers strings, after the standard ones.
type stringTable struct {
	ids   map[string]int
	added [][]byte
}

func newStringTable() *stringTable {
	t := &stringTable{ids: make(map[string]int, 512)}
	for s := range strings.FieldsSeq(standardStrings) {
		t.ids[s] = len(t.ids)
	}
	return t
}

func (t *stringTable) id(s string) int {
	id, ok := t.ids[s]
	if !ok {
		id = len(t.ids)
		t.ids[s] = id
		t.added = append(t.added, []byte(s))
	}
	return id
}
