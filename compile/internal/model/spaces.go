package model

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/classic"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/otf"
)

const (
	noBreakSpace = '\u00A0'
	// spacesInAnEm is usual in text faces.
	spacesInAnEm = 4
	// maxGlyphs leaves room for the .notdef that package otf may add.
	maxGlyphs = math.MaxUint16 - 1
)

// AddSpaces gives a finished font a space and a no-break space, without which text would
// fall back to another font between its words. If it has one of them, that glyph serves for both.
// A new glyph comes last, and is reported at file.
func (m *Model) AddSpaces(file diag.Position) {
	glyphs := m.Font.Glyphs
	switch space, noBreak := m.glyphOf(' '), m.glyphOf(noBreakSpace); {
	case space >= 0 && noBreak >= 0:
	case space >= 0:
		glyphs[space].Runes = append(slices.Clip(glyphs[space].Runes), noBreakSpace)
	case noBreak >= 0:
		glyphs[noBreak].Runes = append(slices.Clip(glyphs[noBreak].Runes), ' ')
	case len(glyphs) < maxGlyphs:
		blank := m.newSpace()
		m.Font.Glyphs = append(slices.Clip(glyphs), blank)
		m.Sources = append(slices.Clip(m.Sources), &design.Glyph{Key: blank.Name, Advance: float64(blank.Advance), Position: file})
	}
}

// GetsMonospacedSpace reports whether AddSpaces would add a glyph, as wide as all the others.
func (m *Model) GetsMonospacedSpace() bool {
	return m.glyphOf(' ') < 0 && m.glyphOf(noBreakSpace) < 0 && m.monospacedLike() != nil
}

// glyphOf returns the index of a character's glyph, or −1.
func (m *Model) glyphOf(r rune) int {
	return slices.IndexFunc(m.Font.Glyphs, func(g otf.Glyph) bool { return slices.Contains(g.Runes, r) })
}

// newSpace returns a blank glyph of a quarter of the em, or as wide as the others in a monospaced font.
func (m *Model) newSpace() otf.Glyph {
	space := otf.Glyph{Name: classic.SpaceName, Runes: []rune{' ', noBreakSpace}}
	for slices.ContainsFunc(m.Font.Glyphs, func(g otf.Glyph) bool { return g.Name == space.Name }) {
		space.Name += ".blank"
	}
	space.Advance = m.Font.Em / spacesInAnEm
	if like := m.monospacedLike(); like != nil {
		space.Advance = like.Advance
		for _, master := range like.Masters {
			space.Masters = append(space.Masters, otf.Master{At: master.At, Drawing: otf.Drawing{Advance: master.Advance}})
		}
	}
	return space
}

// monospacedLike returns one of the glyphs that have an advance, if there are several and it is the same for all.
func (m *Model) monospacedLike() *otf.Glyph {
	var like *otf.Glyph
	var first *design.Glyph
	several := false
	for i, source := range m.Sources {
		switch g := &m.Font.Glyphs[i]; {
		case g.Advance == 0 || g.Name == NotDef:
		case like == nil:
			like, first = g, source
		case g.Advance != like.Advance:
			return nil
		default:
			// The forms of one variable glyph share its source.
			several = several || source != first
		}
	}
	if !several {
		return nil
	}
	return like
}
