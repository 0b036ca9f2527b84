package readback

import (
	"slices"

	"github.com/go-text/typesetting/font/opentype/tables"

	"github.com/glyphc/glyphc/outline"
)

// A Substitution replaces glyphs under a feature.
type Substitution struct {
	Feature  string
	From, To []int
}

// Substitutions lists the single, multiple, alternate and ligature substitutions
// that features apply directly, not through a context. One may be listed twice.
func (f *Font) Substitutions() []Substitution {
	var all []Substitution
	type use struct {
		feature string
		lookup  uint16
	}
	seen := map[use]bool{}
	for _, feature := range f.parsed.GSUB.Features {
		for _, index := range feature.LookupListIndices {
			u := use{feature.Tag.String(), index}
			if seen[u] || int(index) >= len(f.parsed.GSUB.Lookups) {
				continue
			}
			seen[u] = true
			add := func(from, to []tables.GlyphID) {
				if !slices.ContainsFunc(slices.Concat(from, to), func(id tables.GlyphID) bool { return int(id) >= len(f.Glyphs) }) {
					all = append(all, Substitution{u.feature, ids(from), ids(to)})
				}
			}
			for _, subtable := range f.parsed.GSUB.Lookups[index].Subtables {
				listSubstitutions(subtable, add)
			}
		}
	}
	return all
}

func listSubstitutions(subtable tables.GSUBLookup, add func(from, to []tables.GlyphID)) {
	for i, first := range covered(subtable.Cov()) {
		from := []tables.GlyphID{first}
		switch subtable := subtable.(type) {
		case tables.SingleSubs:
			add(from, []tables.GlyphID{substitute(subtable, first, i)})
		case tables.MultipleSubs:
			add(from, subtable.Sequences[i].SubstituteGlyphIDs)
		case tables.AlternateSubs:
			add(from, subtable.AlternateSets[i].AlternateGlyphIDs)
		case tables.LigatureSubs:
			for _, ligature := range subtable.LigatureSets[i].Ligatures {
				add(slices.Concat(from, ligature.ComponentGlyphIDs), []tables.GlyphID{ligature.LigatureGlyph})
			}
		}
	}
}

// substitute returns what replaces a glyph, given its index in the subtable's coverage.
func substitute(single tables.SingleSubs, glyph tables.GlyphID, index int) tables.GlyphID {
	switch data := single.Data.(type) {
	case tables.SingleSubstData1:
		return glyph + tables.GlyphID(data.DeltaGlyphID)
	case tables.SingleSubstData2:
		return data.SubstituteGlyphIDs[index]
	}
	return glyph
}

func covered(coverage tables.Coverage) (glyphs []tables.GlyphID) {
	switch coverage := coverage.(type) {
	case tables.Coverage1:
		return coverage.Glyphs
	case tables.Coverage2:
		for _, span := range coverage.Ranges {
			for id := int(span.StartGlyphID); id <= int(span.EndGlyphID); id++ {
				glyphs = append(glyphs, tables.GlyphID(id))
			}
		}
	}
	return glyphs
}

func ids(glyphs []tables.GlyphID) []int {
	converted := make([]int, len(glyphs))
	for i, id := range glyphs {
		converted[i] = int(id)
	}
	return converted
}

// Attachments returns where each mark that attaches to a glyph has its origin, from the glyph's own.
func (f *Face) Attachments(base int) map[int]outline.Point {
	origins := map[int]outline.Point{}
	for _, lookup := range f.parsed.GPOS.Lookups {
		// A later lookup overrides an earlier one, but within one the first subtable wins.
		for _, subtable := range slices.Backward(lookup.Subtables) {
			var (
				bases   tables.Coverage
				anchors tables.AnchorMatrix
				marks   tables.MarkArray
			)
			switch subtable := subtable.(type) {
			case tables.MarkBasePos:
				bases, anchors, marks = subtable.BaseCoverage, subtable.BaseArray.Anchors(), subtable.MarkArray
			case tables.MarkMarkPos:
				bases, anchors, marks = subtable.Mark2Coverage, subtable.Mark2Array.Anchors(), subtable.Mark1Array
			default:
				continue
			}
			row, ok := bases.Index(tables.GlyphID(base))
			if !ok {
				continue
			}
			for i, mark := range covered(subtable.Cov()) {
				if anchor := anchors.Anchor(row, int(marks.MarkRecords[i].MarkClass)); anchor != nil && int(mark) < len(f.Glyphs) {
					origins[int(mark)] = f.anchor(anchor).Sub(f.anchor(marks.MarkAnchors[i]))
				}
			}
		}
	}
	return origins
}

func (f *Face) anchor(anchor tables.Anchor) outline.Point {
	switch a := anchor.(type) {
	case tables.AnchorFormat1:
		return outline.Point{X: float64(a.XCoordinate), Y: float64(a.YCoordinate)}
	case tables.AnchorFormat2:
		return outline.Point{X: float64(a.XCoordinate), Y: float64(a.YCoordinate)}
	case tables.AnchorFormat3:
		return outline.Point{X: f.varied(a.XCoordinate, a.XDevice), Y: f.varied(a.YCoordinate, a.YDevice)}
	}
	return outline.Point{}
}

// varied returns a value of GPOS at the face's location.
func (f *Face) varied(value int16, device tables.DeviceTable) float64 {
	index, varies := device.(tables.DeviceVariation)
	if !varies || len(f.face.Coords()) == 0 {
		return float64(value)
	}
	return float64(value) + float64(f.parsed.GDEF.ItemVarStore.GetDelta(tables.VariationStoreIndex(index), f.face.Coords()))
}
