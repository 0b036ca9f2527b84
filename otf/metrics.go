package otf

import (
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// Default lengths, in thousandths of the em.
const (
	defaultAscender           = 800
	defaultLineHeight         = 1200
	defaultCapHeight          = 700
	defaultXHeight            = 500
	defaultUnderlinePosition  = -100
	defaultUnderlineThickness = 50
)

// metrics are the font-wide lengths, with their deltas.
type metrics struct {
	ascender, descender, lineGap, capHeight, xHeight varstore.Value
	underlinePosition, underlineThickness            varstore.Value
	strikeoutPosition                                varstore.Value
	store                                            *varstore.Store
	// locations are where the source gives any of them.
	locations []interpolate.Location
}

// perMille returns so many thousandths of the em.
func (f *font) perMille(n int) int { return n * f.source.Em / 1000 }

func (f *font) prepareMetrics() error {
	given, m := f.source.Metrics, &f.metrics
	m.store = varstore.New(len(f.space.axes))
	var failure error
	resolve := func(name string, v *Value, length samples) varstore.Value {
		var stored varstore.Value
		var err error
		if v != nil {
			length, err = f.space.samples(*v)
			m.locations = append(m.locations, length.at...)
		}
		if err == nil {
			stored, err = f.space.store(m.store, length)
		}
		if err != nil && failure == nil {
			failure = fmt.Errorf("the %s: %w", name, err)
		}
		return stored
	}
	fixed := func(v int) samples { return samples{values: []int{v}} }

	top, bottom := f.extentOfLetters()
	m.ascender = resolve("ascender", given.Ascender, fixed(max(f.perMille(defaultAscender), top)))
	m.descender = resolve("descender", given.Descender, fixed(min(f.perMille(defaultAscender)-f.source.Em, bottom)))
	m.lineGap = resolve("line gap", given.LineGap, fixed(max(f.perMille(defaultLineHeight)-m.ascender.Default+m.descender.Default, 0)))
	m.capHeight = resolve("cap height", given.CapHeight, f.heightOf("HIETНΗ", defaultCapHeight))
	m.xHeight = resolve("x-height", given.XHeight, f.heightOf("xzvхκ", defaultXHeight))
	m.underlinePosition = resolve("underline position", given.UnderlinePosition, fixed(f.perMille(defaultUnderlinePosition)))
	m.underlineThickness = resolve("underline thickness", given.UnderlineThickness, fixed(max(f.perMille(defaultUnderlineThickness), 1)))
	m.strikeoutPosition = varstore.Value{Default: (m.xHeight.Default + m.underlineThickness.Default) / 2}
	return failure
}

// heightOf returns the top of the first of some letters that the font has, or else a share of the em.
func (f *font) heightOf(letters string, perMille int) samples {
	if g := f.glyphFor(letters); g != nil {
		return g.flat.sample(func(d *drawing) int { return f.boxOf(d).YMax })
	}
	return samples{values: []int{f.perMille(perMille)}}
}

// extentOfLetters returns how high and how low the font's letters and digits go. It leaves out those
// that are composed with two accents or more, which are rare enough to stand out of the line.
func (f *font) extentOfLetters() (top, bottom int) {
	for _, g := range f.glyphs {
		if slices.ContainsFunc(g.source.Runes, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }) &&
			!(len(g.source.Components) > 0 && slices.ContainsFunc(g.source.Runes, hasSeveralAccents)) {
			high, low := f.extent(g)
			top, bottom = max(top, high), min(bottom, low)
		}
	}
	return top, bottom
}

func hasSeveralAccents(r rune) bool {
	return utf8.RuneCount(norm.NFD.PropertiesString(string(r)).Decomposition()) > 2
}

// extent returns how high and how low a glyph goes in any of its masters.
func (f *font) extent(g *glyph) (top, bottom int) {
	top, bottom = g.box.YMax, g.box.YMin
	for i := 1; i < len(g.flat.drawings); i++ {
		box := f.boxOf(&g.flat.drawings[i])
		top, bottom = max(top, box.YMax), min(bottom, box.YMin)
	}
	return top, bottom
}

// clipHeights returns how far Windows must draw above and below the baseline:
// all the ink of all masters, and no less than the line.
func (f *font) clipHeights() (above, below int) {
	m := f.metrics
	above, below = max(f.box.YMax, m.ascender.Default, f.source.Metrics.ClipAbove, 0), max(-f.box.YMin, -m.descender.Default, f.source.Metrics.ClipBelow, 0)
	for _, g := range f.glyphs {
		top, bottom := f.extent(g)
		above, below = max(above, top), max(below, -bottom)
	}
	return above, below
}
