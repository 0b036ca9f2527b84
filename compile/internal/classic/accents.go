package classic

import (
	"github.com/glyphc/glyphc/compile/internal/accent"
	"github.com/glyphc/glyphc/glyphsrc/design"
)

// addAccents adds the marks and accented letters that TeX can make of the font's characters.
func (t *translator) addAccents(font *design.Classic) {
	characters := make([]*accent.Glyph, len(t.codes))
	for i, code := range t.codes {
		characters[i] = &accent.Glyph{Slot: t.Slots[code], Source: t.glyphs[code]}
	}
	t.Accented, t.Lookups = accent.Compose(accent.Font{
		Characters: characters,
		Slant:      font.Dimensions[Slant], XHeight: font.Dimensions[XHeight], Stretch: font.Dimensions[spaceStretch],
		Kern: func(left, right *accent.Glyph) float64 {
			return t.steps[pair{left.Source.Code, right.Source.Code}].Kern
		},
	})
	t.Anchors = map[int][]design.Anchor{}
	for _, g := range characters {
		t.Anchors[g.Source.Code] = g.Anchors
	}
}

// wordCharacters returns the glyphs that are not the boundary of a word.
func (t *translator) wordCharacters() []string {
	names := t.names(t.codes)
	for _, g := range t.Accented {
		names = append(names, g.Name)
	}
	return names
}
