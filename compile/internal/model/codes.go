package model

import "math"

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
			if r <= math.MaxUint8 && codes[byte(r)] == "" {
				codes[byte(r)] = g.Name
			}
		}
	}
	return codes
}
