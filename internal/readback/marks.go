package readback

import (
	"slices"

	"github.com/go-text/typesetting/font/opentype/tables"

	"github.com/glyphc/glyphc/outline"
)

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
