package model

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/otf"
)

// Codes returns the glyphs that a font of 256 characters has at each code. A classic
// character has the source's own code, and any other glyph its code in Latin-1, if that is free.
func (m *Model) Codes() map[byte]string {
	codes := map[byte]string{}
	for _, g := range m.Font.Glyphs {
		if code, classic := m.classicCodes[g.Name]; classic {
			if 0 <= code && code <= math.MaxUint8 {
				codes[byte(code)] = g.Name
			}
			continue
		}
		for _, r := range g.Runes {
			if !m.accented[g.Name] && r <= math.MaxUint8 && codes[byte(r)] == "" {
				codes[byte(r)] = g.Name
			}
		}
	}
	return codes
}

// WithoutAccented returns the font less the marks and letters that were made of classic
// characters, but for those that the source uses. Its layout rules may still name them.
func (m *Model) WithoutAccented() otf.Font {
	used := map[string]bool{}
	// The parts of a made letter are characters or marks, so two passes reach them all.
	for range 2 {
		for _, g := range m.Font.Glyphs {
			for _, c := range g.Components {
				used[c.Glyph] = used[c.Glyph] || used[g.Name] || !m.accented[g.Name]
			}
		}
	}
	font := m.Font
	font.Glyphs = slices.DeleteFunc(slices.Clone(font.Glyphs), func(g otf.Glyph) bool { return m.accented[g.Name] && !used[g.Name] })
	return font
}
