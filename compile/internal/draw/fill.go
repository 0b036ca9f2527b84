package draw

import (
	"fmt"
	"math"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/limit"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// Fill gives each glyph of a static model its outline, and returns those that it could not.
//
// A glyph whose components may touch, or are more than shifted, is also drawn
// as one picture, to be its Merged outline. Overlaps is set if they do touch.
func (p *Pool) Fill(m *model.Model, limits limit.Limits) []*otf.GlyphError {
	f := &filler{Pool: p, Model: m, limits: limits, index: make(map[string]int, len(m.Sources)), wholes: make([]*whole, len(m.Sources))}
	for i, source := range m.Sources {
		p.Add(source)
		f.index[m.Font.Glyphs[i].Name] = i
	}
	for i, source := range m.Sources {
		var err error
		m.Font.Glyphs[i].Outline, err = p.tasks[source].wait()
		f.check(i, err)
	}
	for i := range m.Sources {
		if len(f.faults) == 0 && len(m.Font.Glyphs[i].Components) > 0 {
			f.whole(i)
		}
	}
	for _, w := range f.wholes {
		if w != nil && w.mayTouch && !w.overlapsWithin && len(f.faults) == 0 {
			if merged, err := w.merged.wait(); err == nil && contours(merged) == w.contours {
				w.shared = f.start(flat(w.picture, 2))
			}
		}
	}
	for i, w := range f.wholes {
		if w != nil && w.merged != nil && len(f.faults) == 0 {
			f.check(i, w.finish(&m.Font.Glyphs[i]))
		}
	}
	return f.faults
}

type filler struct {
	*Pool
	*model.Model
	limits limit.Limits
	index  map[string]int
	wholes []*whole
	size   int // of all wholes together
	faults []*otf.GlyphError
}

func (f *filler) check(glyph int, err error) {
	if err != nil {
		f.faults = append(f.faults, &otf.GlyphError{Glyph: f.Font.Glyphs[glyph].Name, Reason: err.Error()})
	}
}

// A whole is a glyph's own ink together with its components'.
type whole struct {
	picture  ink.Picture // in which each part has weight 1
	box      geom.Box
	contours int // before any are merged
	// size counts each part as often as it is used, so that components of components cannot double for ever.
	size int
	// mayTouch is set unless all the parts are plainly apart.
	mayTouch bool
	// merged draws the picture, and shared where two parts both have ink. That is drawn only if merged leaves a doubt.
	merged, shared *task
	// overlapsWithin is set if picture stands for parts that overlapped, by their merged outline.
	overlapsWithin bool
}

func (f *filler) whole(i int) *whole {
	if f.wholes[i] != nil {
		return f.wholes[i]
	}
	g, own := &f.Font.Glyphs[i], f.Sources[i].Picture
	w := &whole{picture: flat(own, 1), box: controlBox(g.Outline), contours: contours(g.Outline), size: 1 + own.Size()}
	f.wholes[i] = w
	var usualParts [4]placedPart
	parts := append(usualParts[:0], placedPart{box: w.box, outline: &g.Outline})
	// Each outline may be off by the tolerance, and a shift by half a unit.
	gap := 2*max(f.opts.Tolerance, ink.DefaultTolerance) + 1
	mayTouch, reshaped := false, false
	for _, c := range g.Components {
		part := f.whole(f.index[c.Glyph])
		if len(f.faults) > 0 {
			return w
		}
		if w.size += part.size; w.size > f.limits.PictureSize {
			f.check(i, fmt.Errorf("its components come to more than %d segments, the picture-size limit", f.limits.PictureSize))
			return w
		}
		placed := placedPart{box: part.box.Transformed(c.Transform), shift: outline.Point{X: c.Transform.TX, Y: c.Transform.TY}}
		if c.Transform != (outline.Affine{TX: c.Transform.TX, TY: c.Transform.TY, XX: 1, YY: 1}) {
			reshaped = true
		} else if glyph := &f.Font.Glyphs[f.index[c.Glyph]]; len(glyph.Components) == 0 {
			placed.outline = &glyph.Outline
		}
		mayTouch = mayTouch || len(parts) > maxBoxes || slices.ContainsFunc(parts, func(other placedPart) bool { return placed.mayTouch(other, gap) })
		parts, w.box = append(parts, placed), w.box.Union(placed.box)
		w.overlapsWithin = w.overlapsWithin || part.overlapsWithin
		w.picture, w.contours = w.picture.Plus(part.picture.Transformed(c.Transform)), w.contours+part.contours
		// What a part had to merge, so has the whole.
		mayTouch = mayTouch || part.mayTouch
	}
	if len(g.Components) == 0 {
		return w
	}
	if f.size += w.size; f.size > f.limits.FontSize {
		f.check(i, fmt.Errorf("the font's components come to more than %d segments, the font-size limit", f.limits.FontSize))
		return w
	}
	if w.mayTouch = mayTouch; mayTouch || reshaped {
		w.merged = f.start(w.picture)
	}
	if mayTouch && w.picture.Size() > maxNestedSize {
		f.check(i, w.simplify())
	}
	return w
}

// maxNestedSize is the segments in a glyph of components beyond which its users may take its outline for its ink.
// An accented letter has about a tenth of that.
const maxNestedSize = 2048

// simplify replaces w's picture by its merged outline, if most of it is hidden in the ink. Otherwise
// each level of components that double would remove the same overlaps again, twice over.
func (w *whole) simplify() error {
	// leastSaving, a ratio of sizes, is worth rounding a second time for.
	const leastSaving = 4
	merged, err := w.merged.wait()
	var picture ink.Picture
	for _, contour := range merged.Cubic {
		picture = picture.Fill(contour.Path(), ink.Pen{}, 1)
	}
	if merged.Cubic == nil {
		for _, contour := range merged.Quadratic {
			picture = picture.Fill(contour.Path(), ink.Pen{}, -1)
		}
	}
	if leastSaving*picture.Size() < w.picture.Size() && contours(merged) < w.contours {
		w.picture, w.overlapsWithin = flat(picture, 1), true
	}
	return err
}

// maxBoxes is how many parts are compared in pairs before it is quicker to merge them unseen.
const maxBoxes = 64

// finish takes parts to touch if they share ink, or if they abut, so that merging them changes the contours.
func (w *whole) finish(g *otf.Glyph) error {
	merged, err := w.merged.wait()
	if g.Merged, g.Overlaps = &merged, w.mayTouch; err != nil || w.shared == nil {
		return err
	}
	shared, err := w.shared.wait()
	g.Overlaps = contours(shared) > 0
	return err
}

// flat returns a picture of weight 1 wherever p has at least the given weight.
func flat(p ink.Picture, atLeast int) ink.Picture { return p.Culled(atLeast, math.MaxInt32, true, 1) }

// controlBox returns the box of an outline's points, on and off the curve.
func controlBox(o otf.Outline) geom.Box {
	b := geom.NoBox()
	for _, contour := range o.Cubic {
		for _, edge := range contour {
			if b = b.With(edge.To.Point()); edge.Curved {
				b = b.With(edge.C1.Point()).With(edge.C2.Point())
			}
		}
	}
	for _, contour := range o.Quadratic {
		for _, p := range contour {
			b = b.With(p.Point())
		}
	}
	return b
}

func contours(o otf.Outline) int { return max(len(o.Cubic), len(o.Quadratic)) }

// WithoutOverlaps returns a font in which the glyphs whose components touch are plain outlines.
func WithoutOverlaps(font otf.Font) *otf.Font {
	font.Glyphs = slices.Clone(font.Glyphs)
	for i := range font.Glyphs {
		if g := &font.Glyphs[i]; g.Overlaps && g.Merged != nil {
			g.Outline, g.Components, g.Merged, g.Overlaps = *g.Merged, nil, nil, false
		}
	}
	return &font
}
