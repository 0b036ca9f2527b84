package interp

import (
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// earlierGlyph returns what a finished glyph statement made. Its lengths are in the caller's em, and not the source's.
func (m *machine) earlierGlyph(key string, at pos) *design.Glyph {
	g := m.finishedGlyph(key, at)
	if g.shipped == nil {
		m.fail(at, "glyph %q has an error, and so no ink", key)
	}
	return g.shipped
}

// inkOf is "ink of KEY". An earlier glyph's ink has been through currenttransform, so this undoes it, for "fill" to do again.
func (m *machine) inkOf(g glyphReference, at pos) value {
	if g.font != nil {
		picture, _ := m.importedGlyph(g, at)
		return m.importedPicture(picture, at)
	}
	placing := identity()
	if current := m.currentTransform(); current.Det() != 0 {
		placing = geom.Inverse(current)
	}
	var a assembly
	m.assemble(&a, design.Component{Glyph: g.key, Transform: placing}, at)
	return m.newTracedPicture(shape.Merged(a.ink), a.skeleton)
}

// An assembly is the ink of some glyphs and of their components.
type assembly struct {
	ink      ink.Picture
	skeleton []design.Stroke
	// open holds the keys of the glyphs that are being added.
	open map[string]bool
}

// assemble adds an earlier glyph, whose place is in the source's units.
func (m *machine) assemble(a *assembly, c design.Component, at pos) {
	if a.open[c.Glyph] {
		m.fail(at, "glyph %q is a component of itself", c.Glyph)
	}
	if a.open == nil {
		a.open = map[string]bool{}
	}
	m.enter()
	m.spend(stepsPerStatement)
	a.open[c.Glyph] = true
	g, k := m.earlierGlyph(c.Glyph, at), 1/m.outputScale()
	placing := outline.Affine{XX: k, YY: k}.Then(c.Transform)
	a.ink = a.ink.Plus(shape.Merged(g.Picture.Transformed(placing)))
	a.skeleton = append(a.skeleton, m.transformedSkeleton(g.Skeleton, placing)...)
	for _, part := range g.Components {
		part.Transform.TX, part.Transform.TY = k*part.Transform.TX, k*part.Transform.TY
		part.Transform = part.Transform.Then(c.Transform)
		m.assemble(a, part, at)
	}
	delete(a.open, c.Glyph)
	m.leave()
}
