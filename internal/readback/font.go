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
	"sync"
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

	// Unread names the tables that the font has and the reader could not use.
	Unread []string

	loader     *opentype.Loader
	parsed     *font.Font
	names      tables.Name
	byName     map[string]int
	gsub, gpos []byte
	lookups    func() Lookups
	spellings  func() []Spelling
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
	f = &Font{Em: float64(parsed.Upem()), loader: loader, parsed: parsed}
	maxp, _, _ := tables.ParseMaxp(f.table("maxp"))
	if maxp.NumGlyphs == 0 {
		return nil, errors.New("not a readable font: it has no glyphs")
	}
	f.names, _, _ = tables.ParseName(f.table("name"))
	f.Family = cmp.Or(f.names.Name(nameTypographicFamily), f.names.Name(nameFamily))
	f.Style = cmp.Or(f.names.Name(nameTypographicStyle), f.names.Name(nameStyle))
	f.Version = f.names.Name(nameVersion)
	f.gsub, f.gpos = f.table("GSUB"), f.table("GPOS")
	f.lookups, f.spellings = sync.OnceValue(f.readLookups), sync.OnceValue(f.spell)
	f.readGlyphs(int(maxp.NumGlyphs))
	f.readAxes(f.table("fvar"))
	f.listCoverages()
	// go-text passes over a layout table that it cannot parse, without a word.
	if len(f.gsub) > 0 && parsed.GSUB.Lookups == nil {
		f.Unread = append(f.Unread, "GSUB")
	}
	if len(f.gpos) > 0 && parsed.GPOS.Lookups == nil {
		f.Unread = append(f.Unread, "GPOS")
	}
	return f, nil
}

// table returns nothing for a table that is absent or damaged.
func (f *Font) table(tag string) []byte {
	raw, _ := f.loader.RawTable(opentype.MustNewTag(tag))
	return raw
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

// ErrDamaged is the error for a font whose tables make the reader panic.
var ErrDamaged = errors.New("not a readable font: its tables are damaged")

// Guard, deferred, turns a reader's panic at a damaged font into ErrDamaged.
// Tables are read lazily, so any work on a font from elsewhere needs it.
func Guard(err *error) {
	if recover() != nil {
		*err = ErrDamaged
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
	post, _, _ := tables.ParsePost(f.table("post"))
	for id := range f.Glyphs {
		glyph := &f.Glyphs[id]
		slices.Sort(glyph.Runes)
		glyph.Name = cmp.Or(f.parsed.GlyphName(font.GID(id)), spelledOut(post, id))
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

// spelledOut returns a glyph's name if post holds it as a string. go-text drops every name of a font that has over 32,767.
func spelledOut(post tables.Post, id int) string {
	const standardNames = 258
	if names, _ := post.Names.(tables.PostNames20); id < len(names.GlyphNameIndexes) {
		if i := int(names.GlyphNameIndexes[id]) - standardNames; 0 <= i && i < len(names.Strings) {
			return names.Strings[i]
		}
	}
	return ""
}

// readAxes reads fvar itself: go-text hides the names of axes, and takes every instance but the first from the wrong place.
// https://learn.microsoft.com/typography/opentype/spec/fvar
func (f *Font) readAxes(fvar []byte) {
	// go-text's idea of the axes must be ours, since it normalises locations.
	if _, _, err := tables.ParseFvar(fvar); err != nil {
		return
	}
	axisCount, axisSize, instanceCount, instanceSize := word(fvar, 8), word(fvar, 10), word(fvar, 12), word(fvar, 14)
	fixed := func(record []byte, offset int) float64 {
		return decimal(float32(int32(binary.BigEndian.Uint32(record[offset:]))) / (1 << 16))
	}
	name := func(record []byte, offset int) string { return f.names.Name(tables.NameID(word(record, offset))) }
	records := fvar[word(fvar, 4):]
	for range axisCount {
		tag := strings.TrimRight(string(records[:4]), " ")
		f.Axes = append(f.Axes, Axis{tag, cmp.Or(name(records, 18), tag), fixed(records, 4), fixed(records, 8), fixed(records, 12)})
		records = records[axisSize:]
	}
	for range instanceCount {
		location := Location{}
		for i, axis := range f.Axes {
			location[axis.Tag] = fixed(records, 4+4*i)
		}
		f.Instances = append(f.Instances, Instance{name(records, 0), location})
		records = records[instanceSize:]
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
