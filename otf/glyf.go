// https://learn.microsoft.com/typography/opentype/spec/glyf
// https://learn.microsoft.com/typography/opentype/spec/maxp
// https://learn.microsoft.com/typography/opentype/spec/gasp

package otf

import (
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/truetype"
)

// dropoutControl is the prep program: PUSHW 0x01FF, SCANCTRL, PUSHB 4, SCANTYPE.
// At every size, it keeps strokes that are thinner than a pixel from breaking up.
const dropoutControl = "\xB8\x01\xFF\x85\xB0\x04\x8D"

// addTrueType adds the tables that are special to quadratic outlines, and returns what glyf holds.
func (f *font) addTrueType(t tables) ([]truetype.Glyph, error) {
	glyphs := make([]truetype.Glyph, len(f.glyphs))
	gvar := truetype.NewGvar(len(f.space.axes))
	for id, g := range f.glyphs {
		stored := g.stored()
		masters := make([]truetype.Master, len(stored.drawings))
		for i, d := range stored.drawings {
			masters[i] = truetype.Master{Glyph: truetype.Glyph{Contours: d.contours, Components: d.components}, Advance: d.advance}
		}
		glyphs[id] = masters[0].Glyph
		glyphs[id].Box, glyphs[id].Overlaps = g.box, g.flat.overlaps
		if len(f.space.axes) > 0 {
			if err := gvar.Add(stored.model, masters); err != nil {
				return nil, g.errorf("%v", err)
			}
		}
	}
	if len(f.space.axes) > 0 {
		t["gvar"] = gvar.Bytes()
	}
	var longLoca bool
	t["glyf"], t["loca"], longLoca = truetype.Glyf(glyphs)
	t["head"], t["maxp"] = f.head(longLoca), f.trueTypeMaxp(glyphs)
	t["prep"], t["gasp"] = []byte(dropoutControl), gasp()
	return glyphs, nil
}

func (f *font) trueTypeMaxp(glyphs []truetype.Glyph) []byte {
	var simple, composite struct{ points, contours int }
	components := 0
	for id, g := range glyphs {
		most := &simple
		if len(g.Components) > 0 {
			most = &composite
		}
		points, contours := f.countStored(f.glyphs[id].stored().standard())
		most.points, most.contours = max(most.points, points), max(most.contours, contours)
		components = max(components, len(g.Components))
	}
	const zones, stackDepth = 1, 1
	depth := min(components, 1)
	var b pack.Buffer
	b.U16(1, 0, len(glyphs), simple.points, simple.contours, composite.points, composite.contours)
	b.U16(zones, 0, 0, 0, 0, stackDepth, 0, components, depth)
	return b
}

// gasp asks for grid fitting and smoothing, in both directions, at all sizes.
func gasp() []byte {
	var b pack.Buffer
	b.U16(1, 1, 0xFFFF, 0x000F)
	return b
}
