// Package readback reads a compiled font from its bytes with go-text/typesetting,
// a reader that we did not write, so that what is shown and checked is what ships.
package readback

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
	webfont "github.com/tdewolff/font"
)

// A Font is what holds for a font at every location. It is safe for concurrent use.
type Font struct {
	Family, Style, Version string
	Em                     float64
	// Glyphs are indexed by glyph ID.
	Glyphs    []Glyph
	Axes      []Axis
	Instances []Instance

	parsed *font.Font
	byName map[string]int
	gpos   []byte
}

// A Glyph has a name that is unique in its font, and the characters that map to it, in order.
type Glyph struct {
	Name  string
	Runes []rune
}

// An Axis is one dimension of a variable font.
type Axis struct {
	Tag, Name         string
	Min, Default, Max float64
}

// An Instance is a named location.
type Instance struct {
	Name     string
	Location Location
}

// A Location gives axes their values, by tag. The others take their defaults.
type Location map[string]float64

// IDs in the name table.
const (
	nameFamily            = 1
	nameStyle             = 2
	nameVersion           = 5
	nameTypographicFamily = 16
	nameTypographicStyle  = 17
)

// Parse reads an OpenType, TrueType, WOFF or WOFF2 font.
func Parse(data []byte) (f *Font, err error) {
	defer Guard(&err)
	if data, err = unwrap(data); err != nil {
		return nil, fmt.Errorf("not a readable font: %w", err)
	}
	loader, err := opentype.NewLoader(bytes.NewReader(data))
	if err != nil {
		return nil, fmt.Errorf("not a readable font: %w", err)
	}
	parsed, err := font.NewFont(loader)
	if err != nil {
		return nil, fmt.Errorf("not a readable font: %w", err)
	}
	// An optional table that is absent or damaged reads as an empty one.
	table := func(tag string) []byte {
		raw, _ := loader.RawTable(opentype.MustNewTag(tag))
		return raw
	}
	names, _, _ := tables.ParseName(table("name"))
	maxp, _, _ := tables.ParseMaxp(table("maxp"))
	if maxp.NumGlyphs == 0 {
		return nil, errors.New("not a readable font: it has no glyphs")
	}
	f = &Font{
		Family:  cmp.Or(names.Name(nameTypographicFamily), names.Name(nameFamily)),
		Style:   cmp.Or(names.Name(nameTypographicStyle), names.Name(nameStyle)),
		Version: names.Name(nameVersion),
		Em:      float64(parsed.Upem()),
		parsed:  parsed,
		gpos:    table("GPOS"),
	}
	f.readGlyphs(int(maxp.NumGlyphs))
	f.readAxes(table("fvar"), names)
	return f, nil
}

// unwrap takes a font out of a web container. It refuses a table that ends
// beyond the file, for which go-text would allocate up to four gigabytes.
func unwrap(data []byte) (sfnt []byte, err error) {
	const headerSize, recordSize = 12, 16
	if sfnt = data; bytes.HasPrefix(data, []byte("wOF")) {
		if sfnt, err = webfont.ToSFNT(data); err != nil {
			return nil, err
		}
	}
	if len(sfnt) < headerSize {
		return nil, errors.New("it is too short")
	}
	for i := range int(binary.BigEndian.Uint16(sfnt[4:])) {
		end := headerSize + recordSize*(i+1)
		if end > len(sfnt) || uint64(binary.BigEndian.Uint32(sfnt[end-8:]))+uint64(binary.BigEndian.Uint32(sfnt[end-4:])) > uint64(len(sfnt)) {
			return nil, errors.New("it is cut short, or is no OpenType file")
		}
	}
	return sfnt, nil
}

// Guard, deferred, turns a reader's panic at a damaged font into an error.
// Tables are read lazily, so any work on a font from elsewhere needs it.
func Guard(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("cannot read the font: %v", cause)
	}
}

func (f *Font) readGlyphs(count int) {
	f.Glyphs = make([]Glyph, count)
	// A damaged range can claim billions of characters.
	for mappings, left := f.parsed.Cmap.Iter(), unicode.MaxRune; left > 0 && mappings.Next(); left-- {
		if r, id := mappings.Char(); id != 0 && int(id) < count {
			f.Glyphs[id].Runes = append(f.Glyphs[id].Runes, r)
		}
	}
	f.byName = make(map[string]int, count)
	for id := range f.Glyphs {
		glyph := &f.Glyphs[id]
		slices.Sort(glyph.Runes)
		glyph.Name = f.parsed.GlyphName(font.GID(id))
		switch {
		case glyph.Name != "":
		case id == 0:
			glyph.Name = ".notdef"
		case len(glyph.Runes) > 0:
			glyph.Name = fmt.Sprintf("uni%04X", glyph.Runes[0])
		default:
			glyph.Name = fmt.Sprintf("glyph%d", id)
		}
		if _, taken := f.byName[glyph.Name]; taken {
			glyph.Name = fmt.Sprintf("%s#%d", glyph.Name, id)
		}
		f.byName[glyph.Name] = id
	}
}

func (f *Font) readAxes(raw []byte, names tables.Name) {
	fvar, _, err := tables.ParseFvar(raw)
	if err != nil {
		return
	}
	// go-text does not export an axis's name ID, the last field of its record.
	const recordSize, nameField = 20, 18
	records := raw[binary.BigEndian.Uint16(raw[4:]):]
	for i, axis := range fvar.Axis {
		tag := strings.TrimRight(axis.Tag.String(), " ")
		name := names.Name(tables.NameID(binary.BigEndian.Uint16(records[i*recordSize+nameField:])))
		f.Axes = append(f.Axes, Axis{tag, cmp.Or(name, tag), decimal(axis.Minimum), decimal(axis.Default), decimal(axis.Maximum)})
	}
	for _, instance := range fvar.Instances {
		location := Location{}
		for i, value := range instance.Coordinates {
			location[f.Axes[i].Tag] = decimal(value)
		}
		f.Instances = append(f.Instances, Instance{names.Name(tables.NameID(instance.SubfamilyNameID)), location})
	}
}

// Named returns the ID of the glyph with a name.
func (f *Font) Named(name string) (id int, ok bool) {
	id, ok = f.byName[name]
	return id, ok
}

// Lookup returns the ID of a character's glyph.
func (f *Font) Lookup(r rune) (id int, ok bool) {
	gid, ok := f.parsed.NominalGlyph(r)
	return int(gid), ok && gid != 0 && int(gid) < len(f.Glyphs)
}

// TrueType reports whether the font's outlines are quadratic.
func (f *Font) TrueType() bool { return f.parsed.Flavor != opentype.OpenType }

// Title returns the family and the style.
func (f *Font) Title() string { return strings.TrimSpace(f.Family + " " + f.Style) }
