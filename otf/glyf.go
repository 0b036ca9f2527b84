// https://learn.microsoft.com/typography/opentype/spec/glyf
// https://learn.microsoft.com/typography/opentype/spec/maxp
// https://learn.microsoft.com/typography/opentype/spec/gasp

package otf

import (
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/shape"
	"github.com/glyphc/glyphc/otf/internal/truetype"
)

// maxComponentDepth is how deeply composites nest before they are decomposed.
// Readers stop at depths of their own, from 8 upwards.
const maxComponentDepth = 4

// dropoutControl is the prep program: PUSHW 0x01FF, SCANCTRL, PUSHB 4, SCANTYPE.
// At every size, it keeps strokes that are thinner than a pixel from breaking up.
const dropoutControl = "\xB8\x01\xFF\x85\xB0\x04\x8D"

// addTrueType adds the tables that are special to quadratic outlines, and returns what glyf holds.
func (f *font) addTrueType(t tables) ([]truetype.Glyph, error) {
	depths := make(map[*glyph]int)
	glyphs := make([]truetype.Glyph, len(f.glyphs))
	gvar := truetype.NewGvar(len(f.space.axes))
	for id, g := range f.glyphs {
		stored := f.trueTypeMasters(g, depths)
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
	t["head"], t["maxp"] = f.head(longLoca), f.trueTypeMaxp(glyphs, depths)
	t["prep"], t["gasp"] = []byte(dropoutControl), gasp()
	return glyphs, nil
}

// trueTypeMasters returns g as a composite if it can be one, and flat if not.
func (f *font) trueTypeMasters(g *glyph, depths map[*glyph]int) *masters {
	if f.componentDepth(g, depths) > 0 {
		return g.drawn
	}
	return g.flat
}

// componentDepth returns how deeply g nests as a composite, or zero if TrueType cannot hold it as one.
func (f *font) componentDepth(g *glyph, known map[*glyph]int) int {
	standard := g.drawn.standard()
	if len(standard.components) == 0 || len(standard.contours) > 0 {
		return 0
	}
	if depth, ok := known[g]; ok {
		return depth
	}
	known[g] = 0
	depth := 0
	for i, c := range standard.components {
		part := f.glyphs[c.Glyph]
		if part.empty() || !truetype.CanPlace(c.Transform) {
			return 0
		}
		for _, d := range g.drawn.drawings[1:] { // Only a component's offset can vary.
			m := d.components[i].Transform
			if m.TX, m.TY = c.Transform.TX, c.Transform.TY; m != c.Transform {
				return 0
			}
		}
		depth = max(depth, f.componentDepth(part, known)+1)
	}
	if depth <= maxComponentDepth {
		known[g] = depth
	}
	return known[g]
}

func (f *font) trueTypeMaxp(glyphs []truetype.Glyph, depths map[*glyph]int) []byte {
	var simple, composite struct{ points, contours int }
	components, depth := 0, 0
	for id, g := range glyphs {
		most := &simple
		if len(g.Components) > 0 {
			most = &composite
		}
		contours := f.glyphs[id].flat.standard().contours
		most.points, most.contours = max(most.points, shape.Count(contours)), max(most.contours, len(contours))
		components, depth = max(components, len(g.Components)), max(depth, depths[f.glyphs[id]])
	}
	const zones, stackDepth = 1, 1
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
