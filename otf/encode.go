package otf

import (
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"golang.org/x/sync/errgroup"

	"github.com/glyphc/glyphc/otf/internal/truetype"
	"github.com/glyphc/glyphc/otf/internal/woff2"
)

// EncodeOTF returns a static OpenType font with CFF outlines, from the cubic contours.
func EncodeOTF(f *Font) ([]byte, error) {
	if len(f.Axes) > 0 {
		return nil, errors.New("a font with CFF outlines cannot vary")
	}
	ready, err := prepare(f, true)
	if err != nil {
		return nil, err
	}
	features, err := ready.features()
	if err != nil {
		return nil, err
	}
	// Hinting takes about as long as a large kerning table, and neither changes the font.
	outlines := tables{}
	var group errgroup.Group
	group.Go(func() (err error) {
		defer func() {
			if cause := recover(); cause != nil { // No caller could catch it on this goroutine.
				err = fmt.Errorf("internal error in glyphc: %v", cause)
			}
		}()
		return ready.addCFF(outlines)
	})
	t, err := features.sharedTables()
	if err := cmp.Or(err, group.Wait()); err != nil {
		return nil, err
	}
	maps.Copy(t, outlines)
	return t.sfnt(), nil
}

// EncodeTTF returns an OpenType font with TrueType outlines, from the
// quadratic contours. It is variable if f has axes.
func EncodeTTF(f *Font) ([]byte, error) {
	font, err := newTrueTypeFont(f)
	if err != nil {
		return nil, err
	}
	return font.tables.sfnt(), nil
}

// EncodeWOFF2 returns the font of [EncodeTTF], compressed for the web.
func EncodeWOFF2(f *Font) ([]byte, error) {
	font, err := newTrueTypeFont(f)
	if err != nil {
		return nil, err
	}
	flags := font.tables["head"][headFlagsOffset:]
	binary.BigEndian.PutUint16(flags, binary.BigEndian.Uint16(flags)|losslesslyConverted)
	var list []woff2.Table
	for _, tag := range font.tables.tags() {
		list = append(list, woff2.Table{Tag: tag, Data: font.tables[tag]})
	}
	return woff2.Encode(list, font.glyphs, font.revision)
}

// EncodeUFO returns the files of a UFO 3 font source, by slash-separated
// path. A static font is the one folder name+".ufo". A variable font is
// name+".designspace" and, beside it, a folder for each master.
func EncodeUFO(f *Font, name string) (map[string][]byte, error) {
	ready, err := prepare(f, !slices.ContainsFunc(f.Glyphs, func(g Glyph) bool {
		return g.lacksCubic() || slices.ContainsFunc(g.Masters, func(m Master) bool { return m.lacksCubic() })
	}))
	if err != nil {
		return nil, err
	}
	features, err := ready.features()
	if err != nil {
		return nil, err
	}
	return features.sources(name)
}

// A GlyphError says what keeps one glyph from being encoded.
type GlyphError struct {
	Glyph  string
	Reason string
}

func (e *GlyphError) Error() string { return "glyph " + strconv.Quote(e.Glyph) + ": " + e.Reason }

type trueTypeFont struct {
	tables   tables
	glyphs   []truetype.Glyph
	revision float64
}

func newTrueTypeFont(source *Font) (trueTypeFont, error) {
	f, err := prepare(source, false)
	if err != nil {
		return trueTypeFont{}, err
	}
	features, err := f.features()
	if err != nil {
		return trueTypeFont{}, err
	}
	t, err := features.sharedTables()
	if err != nil {
		return trueTypeFont{}, err
	}
	glyphs, err := f.addTrueType(t)
	return trueTypeFont{t, glyphs, f.style.revision}, err
}

// sharedTables returns the tables that do not hold or describe the outlines.
func (r *features) sharedTables() (t tables, err error) {
	t = tables{"hhea": r.hhea(), "hmtx": r.hmtx(), "OS/2": r.os2(r.LongestContext()), "BASE": r.file.BASE, "STAT": r.file.STAT}
	r.override(t)
	t["GSUB"], t["GPOS"], t["GDEF"], err = r.Tables()
	if t["GPOS"] == nil {
		t["GPOS"] = r.emptyGPOS()
	}
	add := func(tag string, write func() ([]byte, error)) {
		if err == nil {
			t[tag], err = write()
		}
	}
	add("cmap", r.cmap)
	add("post", r.post)
	names := r.names(r.file.Names)
	if len(r.space.axes) > 0 {
		t["fvar"], t["avar"] = r.fvar(names), r.avar()
		add("HVAR", r.hvar)
		add("MVAR", r.mvar)
	}
	if t["STAT"] == nil {
		add("STAT", func() ([]byte, error) { return r.stat(names) })
	}
	add("name", names.table)
	maps.DeleteFunc(t, func(_ string, data []byte) bool { return data == nil })
	return t, err
}
