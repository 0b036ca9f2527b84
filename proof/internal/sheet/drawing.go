// Package sheet holds drawings, stacks them into pages, and writes them as
// SVG, PDF and PNG. Lengths are CSS pixels, and y grows downwards.
package sheet

import (
	"image/color"
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
)

// A Colour is 0xRRGGBB. All paint is opaque, so that every format looks alike.
type Colour uint32

// White is the paper.
const White Colour = 0xffffff

func (c Colour) rgba() color.RGBA { return color.RGBA{uint8(c >> 16), uint8(c >> 8), uint8(c), 0xff} }

// A Drawing is a list of marks, painted in order.
type Drawing struct {
	Width, Height float64
	// ID lets a link lead here.
	ID string
	// KeepWithNext stops a page from ending after this drawing.
	KeepWithNext bool

	marks []mark
}

// A Symbol is a glyph's outline in font units, which SVG stores only once.
type Symbol struct {
	Contours []outline.Path
	Bounds   geom.Box
}

// A Placed symbol stands at a point of its run, in font units with y upwards.
type Placed struct {
	*Symbol
	At outline.Point
}

// A Run is a line of glyphs.
type Run struct {
	Glyphs []Placed
	// Text is what a screen reader says.
	Text string
	// Scale is pixels to a font unit.
	Scale float64
}

// A mark is paths that are filled or stroked, a run, or a link.
type mark struct {
	origin outline.Point
	colour Colour
	paths  []outline.Path
	// stroke is the width of the line, or 0 for a fill.
	stroke float64
	run    Run
	// link is the ID that a click on paths leads to.
	link string
}

// Fill paints the inside of paths, by the nonzero rule.
func (d *Drawing) Fill(colour Colour, paths ...outline.Path) { d.Stroke(colour, 0, paths...) }

// Stroke paints a line along paths.
func (d *Drawing) Stroke(colour Colour, width float64, paths ...outline.Path) {
	if len(paths) > 0 {
		d.marks = append(d.marks, mark{colour: colour, stroke: width, paths: paths})
	}
}

// Rule paints a line one pixel thick, on whole pixels, to the right from (x, y).
func (d *Drawing) Rule(colour Colour, x, y, length float64) {
	d.Fill(colour, Rectangle(geom.Rect(math.Round(x), math.Floor(y), math.Round(length), 1)))
}

// Glyphs paints a run with its baseline starting at (x, y).
func (d *Drawing) Glyphs(colour Colour, x, y float64, run Run) {
	if len(run.Glyphs) > 0 {
		d.marks = append(d.marks, mark{origin: outline.Point{X: x, Y: y}, colour: colour, run: run})
	}
}

// Link makes an area lead to the drawing with an ID, in formats that can.
func (d *Drawing) Link(area geom.Box, id string) {
	d.marks = append(d.marks, mark{paths: []outline.Path{Rectangle(area)}, link: id})
}

// Place paints another drawing with its top left corner at (x, y).
func (d *Drawing) Place(other *Drawing, x, y float64) {
	for _, m := range other.marks {
		m.origin = m.origin.Add(outline.Point{X: x, Y: y})
		d.marks = append(d.marks, m)
	}
}

// Cropped returns d cut down to its marks and a margin.
func (d *Drawing) Cropped(margin float64) *Drawing {
	box := geom.NoBox()
	for _, m := range d.marks {
		box = box.Union(measure.Bounds(m.paths).Transformed(m.shift()))
		for _, glyph := range m.run.Glyphs {
			box = box.Union(glyph.Bounds.Transformed(m.place(glyph)))
		}
	}
	if box.Empty() {
		box = geom.Box{}
	}
	box = box.Grown(margin)
	left, top := math.Floor(box.Min.X), math.Floor(box.Min.Y)
	cropped := &Drawing{Width: math.Ceil(box.Max.X) - left, Height: math.Ceil(box.Max.Y) - top}
	cropped.Place(d, -left, -top)
	return cropped
}

func (m mark) shift() outline.Affine {
	return outline.Affine{XX: 1, YY: 1, TX: m.origin.X, TY: m.origin.Y}
}

// place maps a glyph of the mark's run to the drawing.
func (m mark) place(glyph Placed) outline.Affine {
	scale := m.run.Scale
	return outline.Affine{XX: scale, YY: -scale, TX: m.origin.X + scale*glyph.At.X, TY: m.origin.Y - scale*glyph.At.Y}
}

// outlines returns all that the mark paints, mapped by view.
func (m mark) outlines(view outline.Affine) []outline.Path {
	if m.link != "" {
		return nil
	}
	paths := measure.Transformed(m.paths, m.shift().Then(view))
	for _, glyph := range m.run.Glyphs {
		paths = append(paths, measure.Transformed(glyph.Contours, m.place(glyph).Then(view))...)
	}
	return paths
}
