package otf

import (
	"math"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/shape"
	"github.com/glyphc/glyphc/otf/internal/truetype"
)

// maxCompositePoints keeps clear of the 10,000 beyond which HarfBuzz 6 draws nothing of a composite.
const maxCompositePoints = 9_000

// chooseComposites finds the glyphs that TrueType can keep as components, and measures
// them anew: a merged outline is fitted by itself, and may be a unit from the components.
func (f *font) chooseComposites() {
	known := make(map[*glyph]*masters)
	for _, g := range f.glyphs {
		if g.composite = f.composite(g, known); g.composite != nil {
			g.box = shape.ControlBox(f.placedContours(g.composite.standard()))
		}
	}
}

// placedContours returns the contours that a reader makes of a composite's default master.
func (f *font) placedContours(d *drawing) []shape.Contour {
	var contours []shape.Contour
	for _, c := range d.components {
		for _, contour := range f.glyphs[c.Glyph].flat.standard().contours {
			contours = append(contours, contour.Transformed(c.Transform))
		}
	}
	return contours
}

// countStored returns how many points and contours a reader finds in a TrueType drawing.
func (f *font) countStored(d *drawing) (points, contours int) {
	points, contours = shape.Count(d.contours), len(d.contours)
	for _, c := range d.components {
		part := f.glyphs[c.Glyph].flat.standard().contours
		points, contours = points+shape.Count(part), contours+len(part)
	}
	return points, contours
}

// composite returns g as components that are all plain outlines, or nil if TrueType cannot hold it so.
// The format allows components of components, but some printers and PDF writers misplace them.
// Known holds the answers so far.
func (f *font) composite(g *glyph, known map[*glyph]*masters) *masters {
	standard := g.drawn.standard()
	if len(standard.components) == 0 || len(standard.contours) > 0 {
		return nil
	}
	if m, ok := known[g]; ok {
		return m
	}
	m := f.unnested(g.drawn, known)
	if m != nil {
		if points, _ := f.countStored(m.standard()); points > maxCompositePoints || !f.canPlaceComponents(m) {
			m = nil
		}
	}
	known[g] = m
	return m
}

// unnested replaces each component that is a composite by that one's own, with a master wherever either has one.
func (f *font) unnested(m *masters, known map[*glyph]*masters) *masters {
	lists := [][]interpolate.Location{m.model.Locations()}
	for _, c := range m.standard().components {
		if inner := f.composite(f.glyphs[c.Glyph], known); inner != nil {
			lists = append(lists, inner.model.Locations())
		}
	}
	if len(lists) == 1 {
		return m
	}
	locations := f.space.union(lists...)
	model, err := f.space.model(locations)
	if err != nil {
		return nil
	}
	result := &masters{model: model, overlaps: m.overlaps}
	for _, at := range locations {
		outer := m.at(at)
		d := drawing{advance: outer.advance}
		for _, c := range outer.components {
			inner := known[f.glyphs[c.Glyph]]
			if inner == nil {
				d.components = append(d.components, c)
				continue
			}
			for _, part := range inner.at(at).components {
				d.components = append(d.components, truetype.Component{Glyph: part.Glyph, Transform: part.Transform.Then(c.Transform)})
			}
		}
		result.drawings = append(result.drawings, d)
	}
	return result
}

// canPlaceComponents reports whether every component has ink, a transform that
// TrueType can hold and that does not vary, and whole offsets that fit.
func (f *font) canPlaceComponents(m *masters) bool {
	isOffset := func(v float64) bool { return v == math.Trunc(v) && math.Abs(v) <= math.MaxInt16 }
	for i, c := range m.standard().components {
		if f.glyphs[c.Glyph].empty() || !truetype.CanPlace(c.Transform) {
			return false
		}
		for _, d := range m.drawings {
			placed, shifted := d.components[i].Transform, c.Transform
			shifted.TX, shifted.TY = placed.TX, placed.TY
			if placed != shifted || !isOffset(placed.TX) || !isOffset(placed.TY) {
				return false
			}
		}
	}
	return true
}
