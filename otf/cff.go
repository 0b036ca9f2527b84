// https://learn.microsoft.com/typography/opentype/spec/cff

package otf

import (
	"errors"
	"slices"
	"unicode"

	"github.com/glyphc/glyphc/otf/internal/cff"
	"github.com/glyphc/glyphc/otf/internal/hint"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// addCFF adds the tables that are special to cubic outlines.
func (f *font) addCFF(t tables) error {
	table := f.postScriptFont()
	data, err := table.Encode()
	if id, ok := errors.AsType[cff.TooLongError](err); ok {
		return f.glyphs[id].errorf("%v", err)
	}
	var maxp pack.Buffer
	maxp.U16(0, 0x5000, len(f.glyphs)) // version 0.5
	t["CFF "], t["maxp"], t["head"] = data, maxp, f.head(false)
	return err
}

// postScriptFont returns the names, outlines and hints that CFF and Type 1 both hold.
func (f *font) postScriptFont() cff.Font {
	s, m := f.style, f.metrics
	table := cff.Font{
		PostScriptName: s.postScriptName, FullName: plainText(s.fullName), Family: plainText(s.family),
		Version: s.versionNumber(), Copyright: plainText(f.source.Copyright),
		Em: f.source.Em, Box: f.box, ItalicAngle: s.italicAngle, FixedPitch: f.fixedPitch(),
		UnderlinePosition:  m.underlinePosition.Default - m.underlineThickness.Default/2,
		UnderlineThickness: m.underlineThickness.Default,
		Glyphs:             make([]cff.Glyph, len(f.glyphs)),
		Hints:              f.hints(),
	}
	for id, g := range f.glyphs {
		table.Glyphs[id] = cff.Glyph{Name: g.name, Advance: g.advance(), Contours: g.flat.standard().contours, Parts: g.parts}
	}
	return table
}

// hints takes the font's zones and widths from its letters and digits without
// accents or, if it has none, from all glyphs.
func (f *font) hints() hint.Font {
	hasLetters := slices.ContainsFunc(f.glyphs, (*glyph).plainLetter)
	glyphs := make([]hint.Glyph, len(f.glyphs))
	for id, g := range f.glyphs {
		typical := g.plainLetter() || !hasLetters && id > 0 && !g.mark
		glyphs[id] = hint.Glyph{Contours: g.flat.standard().contours, Parts: g.parts, Box: g.box, Typical: typical}
	}
	return hint.Find(glyphs, f.source.Em)
}

func (g *glyph) plainLetter() bool {
	return len(g.source.Components) == 0 && slices.ContainsFunc(g.source.Runes, func(r rune) bool {
		return (unicode.In(r, unicode.Lu, unicode.Ll, unicode.Lo) || unicode.IsDigit(r)) && !hasAccent(r)
	})
}
