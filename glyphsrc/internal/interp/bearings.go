package interp

import (
	"cmp"
	"math"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/glyphsrc/internal/spacing"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// bearings are what a glyph's statement of that name asks for: two numbers, or the white of another glyph.
type bearings struct {
	at          pos
	left, right float64
	like        *spacing.Reference
}

func (m *machine) bearings() {
	d, b := m.insideGlyph(), &bearings{at: m.here()}
	if !d.block {
		m.fail(b.at, "bearings belongs between glyph and endglyph")
	}
	if d.bearings != nil {
		m.fail(b.at, "this glyph already has bearings, from line %d", m.position(d.bearings.at).Line)
	}
	if m.isLike() {
		m.next()
		b.like = m.spacingReference(glyphReference{key: m.nextText("the glyph to be spaced like, in quotes,")}, b.at)
	} else {
		b.left = m.nextNumber("the left bearing")
		m.expect(cmdComma, `"," and the right bearing`)
		b.right = m.nextNumber("the right bearing")
	}
	d.bearings = b
}

// isLike reports whether "like" comes next, and is not a variable in the left bearing.
func (m *machine) isLike() bool {
	like, first := false, true
	m.peek(func(t token) bool {
		if first {
			like, first = t.sym.name == "like", false
			return like
		}
		like = t.sym.cmd != cmdSign && (t.sym.cmd.startsPrimary() || t.sym.cmd.expands())
		return false
	})
	return like
}

// space moves a finished glyph's components, and sets its advance, to give it its bearings. It returns the move for the rest.
func (m *machine) space(d *openGlyph) outline.Affine {
	b := d.bearings
	a := assembly{ink: shape.Merged(d.Picture)}
	for _, c := range d.Components {
		m.assemble(&a, c, b.at)
	}
	contours := m.upright(a.ink, m.slant(), b.at)
	if len(contours) == 0 {
		m.fail(b.at, `this glyph has no ink to take bearings from: give it an "advance"`)
	}
	left, right := b.left, b.right
	if b.like != nil {
		left, right = b.like.Bearings(contours)
	}
	box := pathop.Bounds(contours...)
	shift := left - box.Min.X
	advance := left + box.Width() + right
	if roundHalfUp(advance) < 0 {
		m.fail(b.at, "these bearings leave a negative advance, as the ink is only %s wide", m.decimal(box.Width()))
	}
	d.Advance = max(advance, 0)
	for i := range d.Components {
		d.Components[i].Transform.TX += shift
	}
	return outline.Affine{XX: 1, YY: 1, TX: shift}
}

// respace sets a classic character's advance to leave the bearings that the caller chose, and
// returns how far its ink must move. A character with no ink keeps its width.
func (m *machine) respace(d *openGlyph, placing outline.Affine) (shift float64) {
	contours := m.upright(d.Picture, placing, d.opened)
	if len(contours) == 0 {
		return 0
	}
	box, bearing := pathop.Bounds(contours...), *m.opts.Bearings/m.outputScale()
	d.Advance = max(box.Width()+2*bearing, 0)
	return bearing - box.Min.X
}

// xHeight returns what font_x_height has said, or 0.
func (m *machine) xHeight() float64 {
	if m.hasDevice {
		return 0
	}
	return max(m.metrics.dimensions[xHeightDimension], 0)
}

// slant returns the map that sets the font's italic angle upright, about half the x-height.
func (m *machine) slant() outline.Affine {
	degrees := 0.0
	for _, axis := range m.font.Axes {
		if axis.Tag == "slnt" {
			degrees = axis.Value
		}
	}
	if said := m.font.Info.ItalicAngle; said != nil {
		degrees = *said
	}
	slope, xHeight := math.Tan(degrees*math.Pi/180), cmp.Or(m.xHeight(), float64(m.em)/2)
	return outline.Affine{XX: 1, YY: 1, XY: slope, TX: -slope * xHeight / 2}
}

func (m *machine) upright(p ink.Picture, slant outline.Affine, at pos) []outline.Path {
	m.at = at
	return m.contours(p.Transformed(slant))
}

// A measuring is all that an earlier glyph's bearings and white depend on.
type measuring struct {
	ink     *design.Glyph
	slant   outline.Affine
	xHeight float64
}

// spacingReference measures an earlier glyph, or another font's. Most glyphs of a font ask for the same few earlier ones.
func (m *machine) spacingReference(of glyphReference, at pos) *spacing.Reference {
	if of.font != nil {
		picture, advance := m.importedGlyph(of, at)
		return m.measureWhite(of.key, picture, advance, at)
	}
	g := m.earlierGlyph(of.key, at)
	how := measuring{g, m.slant(), m.xHeight()}
	if r := m.measured[how]; r != nil && len(g.Components) == 0 {
		return r
	}
	var a assembly
	m.assemble(&a, design.Component{Glyph: of.key, Transform: identity()}, at)
	if m.measured == nil {
		m.measured = map[measuring]*spacing.Reference{}
	}
	m.measured[how] = m.measureWhite(of.key, a.ink, g.Advance/m.outputScale(), at)
	return m.measured[how]
}

func (m *machine) measureWhite(key string, picture ink.Picture, advance float64, at pos) *spacing.Reference {
	contours := m.upright(picture, m.slant(), at)
	if len(contours) == 0 {
		m.fail(at, "glyph %q has no ink, and so no bearings", key)
	}
	return spacing.NewReference(contours, advance, m.xHeight(), spacing.IsSmallLetter(key))
}

func (m *machine) leftBearingOf(g glyphReference, at pos) value {
	return numericValue(m.spacingReference(g, at).Left)
}

func (m *machine) rightBearingOf(g glyphReference, at pos) value {
	return numericValue(m.spacingReference(g, at).Right)
}
