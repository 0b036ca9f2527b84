// https://learn.microsoft.com/typography/opentype/spec/gpos#lookup-type-1-subtable-single-adjustment-positioning

package layout

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// Moves adjust single glyphs. The first rule for a glyph wins.
type Moves struct{ Rules []GlyphMove }

// A GlyphMove moves one glyph.
type GlyphMove struct {
	Glyph int
	Move  *Move
}

func (r GlyphMove) glyph() int { return r.Glyph }

// Table returns GPOS.
func (m *Moves) Table() Table { return GPOS }

func (m *Moves) empty() bool { return len(m.Rules) == 0 }

func (m *Moves) reach() int { return 1 }

func (m *Moves) mapGlyphs(to *glyphMap) {
	m.Rules = mapItems(to, m.Rules, func(r *GlyphMove) *int { return &r.Glyph })
}

// Alike returns the rules in groups that make the same move, each in glyph order.
func (m *Moves) Alike() (groups [][]GlyphMove) {
	groupOf := map[Move]int{}
	for _, r := range byGlyph(m.Rules, GlyphMove.glyph) {
		i, ok := groupOf[*r.Move]
		if !ok {
			i, groups = len(groups), append(groups, nil)
			groupOf[*r.Move] = i
		}
		groups[i] = append(groups[i], r)
	}
	return groups
}

// write gives a move that many glyphs make a subtable of its own, and gathers the rest by their formats.
func (m *Moves) write(w *writer) (lookupType int, subtables []*pack.Table) {
	const singleAdjustment, subtableCost = 1, 12
	byFormat := map[int][]GlyphMove{}
	for _, group := range m.Alike() {
		if format := group[0].Move.format(); recordSize(format)*(len(group)-1) > subtableCost {
			subtables = append(subtables, split(w, group, moveSubtable)...)
		} else {
			byFormat[format] = append(byFormat[format], group...)
		}
	}
	for _, format := range slices.Sorted(maps.Keys(byFormat)) {
		subtables = append(subtables, split(w, byGlyph(byFormat[format], GlyphMove.glyph), moveSubtable)...)
	}
	return singleAdjustment, subtables
}

// moveSubtable takes moves of one format.
func moveSubtable(rules []GlyphMove) *pack.Table {
	var t pack.Table
	first := rules[0].Move
	format := first.format()
	if !slices.ContainsFunc(rules, func(r GlyphMove) bool { return *r.Move != *first }) {
		t.U16(1)
		t.Offset16(coverageOf(rules, GlyphMove.glyph))
		t.U16(format)
		first.write(&t, format)
		return &t
	}
	t.U16(2)
	t.Offset16(coverageOf(rules, GlyphMove.glyph))
	t.U16(format, len(rules))
	for _, r := range rules {
		r.Move.write(&t, format)
	}
	return &t
}
