package model

import (
	"maps"
	"slices"
	"unicode"

	"github.com/glyphc/glyphc/compile/internal/accent"
	"github.com/glyphc/glyphc/compile/internal/classic"
	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/otf"
)

func (a *assembler) addClassicGlyphs() {
	if a.design.Classic == nil {
		return
	}
	byCode := map[int]*design.Glyph{}
	for _, g := range a.design.Glyphs {
		if g.Key == "" {
			byCode[g.Code] = g
		}
	}
	translation, warnings := classic.Translate(a.design, byCode, a.Encoding, a.File)
	if len(a.Without) > 0 {
		for code, slot := range translation.Slots {
			if a.Without[slot.Name] {
				delete(byCode, code)
			}
		}
		translation, warnings = classic.Translate(a.design, byCode, a.Encoding, a.File)
		a.Incomplete = true
	}
	a.diagnostics = append(a.diagnostics, warnings...)
	a.Font.Lookups, a.Font.Adjustments = translation.Lookups, translation.Adjustments
	a.ligtable = slices.Grow(a.ligtable, len(translation.Kerns))
	for _, kern := range translation.Kerns {
		if amount, ok := a.kernAmount(kern); ok {
			a.ligtable = append(a.ligtable, otf.Kern{Left: kern.Left, Right: kern.Right, Amount: amount})
		}
	}
	count := len(a.design.Glyphs) + len(translation.Accented)
	a.byID, a.byName, a.byRune = make(map[string]*glyph, count), make(map[string]*glyph, len(byCode)), make(map[rune]*glyph, count)
	a.classicAnchors = translation.Anchors
	var backward []*glyph
	a.classicCodes = make(map[string]int, len(byCode))
	for _, source := range a.design.Glyphs {
		if source.Key != "" || byCode[source.Code] == nil {
			continue
		}
		g := a.addSlot(translation.Slots[source.Code], source)
		a.classicCodes[g.name], a.byName[g.name] = source.Code, g
		if Round(g.advance) < 0 {
			g.advance, backward = 0, append(backward, g)
		}
	}
	a.addStatedNames(translation.Slots)
	if len(backward) > 0 {
		a.warningf(backward[0].source.Position, "OpenType has no negative widths; those of %d characters, from this one on, become 0", len(backward))
	}
	if translation.Space > 0 {
		space := encoding.Slot{Name: classic.SpaceName, Runes: slices.DeleteFunc([]rune(" \u00A0"), func(r rune) bool { return a.byRune[r] != nil })}
		a.addSlot(space, &design.Glyph{Key: space.Name, Advance: translation.Space, Position: a.File})
	}
	a.addAccented(translation.Accented)
}

// addStatedNames lets kerns and ligatures find a character by the name that its source gave it, whatever encoding the caller chose.
func (a *assembler) addStatedNames(slots map[int]encoding.Slot) {
	names := a.design.Classic.Names
	for _, code := range slices.Sorted(maps.Keys(names)) {
		if key, err := glyphname.Parse(names[code]); err == nil && a.byID[key.ID] == nil {
			a.byID[key.ID] = a.byName[slots[code].Name]
		}
	}
}

func (a *assembler) addSlot(slot encoding.Slot, source *design.Glyph) *glyph {
	key, _ := glyphname.Parse(slot.Name)
	g := &glyph{source: source, name: slot.Name, runes: slot.Runes, classic: true}
	a.add(key.ID, g)
	return g
}

// addAccented adds the marks and letters that TeX would make of a classic font's characters.
func (a *assembler) addAccented(made []*accent.Glyph) {
	a.accented = make(map[string]bool, len(made))
	for _, m := range made {
		g := &glyph{source: m.Source, name: m.Name, runes: m.Runes, classic: true, prefixed: m.Prefixed}
		a.add(m.Name, g)
		a.accented[g.name] = true
		if base := a.byName[m.Base]; base != nil {
			base.composed = append(base.composed, g)
		}
	}
}

// AnchorsOf returns the unrounded anchors of one of the Sources. A classic character that states none has those that its box implies.
func (m *Model) AnchorsOf(source *design.Glyph) []design.Anchor {
	if source.Key != "" || len(source.Anchors) > 0 {
		return source.Anchors
	}
	return m.classicAnchors[source.Code]
}

// classicLine returns the ascender and descender that hold the boxes of the source's own letters. The accented
// ones do not count, so that the styles of a family have the same line, as they do in TeX. Nor does a box
// so tall that it must be a slip, which would open one line in TeX but all lines here.
func (a *assembler) classicLine() (top, bottom float64) {
	const usualAscender, tallestBox = 0.8, 2.5 // in ems
	top = usualAscender * float64(a.design.Em)
	bottom = top - float64(a.design.Em)
	for _, g := range a.glyphs {
		if slices.ContainsFunc(g.runes, unicode.IsLetter) && g.source.Height+g.source.Depth < tallestBox*float64(a.design.Em) {
			top, bottom = max(top, g.source.Height), min(bottom, -g.source.Depth)
		}
	}
	return top, bottom
}
