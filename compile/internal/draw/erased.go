package draw

import (
	"cmp"
	"context"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/outline/ink"
)

// maxErasedSize, in segments, keeps a warning from costing more than the glyph does.
const maxErasedSize = 50_000

// A Location returns a glyph as the source makes it at one place in the design space, or nil if it makes none there.
type Location func(*design.Glyph) *design.Glyph

// ErasedComponents warns of each component that its glyph goes on to erase from, which leaves the component whole.
// In a variable font, an eraser that misses at the default is also tried at some other locations.
func ErasedComponents(ctx context.Context, m *model.Model, others []Location) (warnings diag.List) {
	standard := &wholeInks{Model: m, at: func(g *design.Glyph) *design.Glyph { return g }}
	var elsewhere []*wholeInks
	for _, at := range others {
		elsewhere = append(elsewhere, &wholeInks{Model: m, at: at})
	}
	for _, source := range m.Sources {
		for i, erased := range source.Erased {
			if erased.Size() == 0 || erased.Size() > maxErasedSize || !hasInk(ctx, erased) {
				continue
			}
			meets := func(inks *wholeInks) bool { return inks.meetsEraser(ctx, source, i) }
			if c := source.Components[i]; meets(standard) || slices.ContainsFunc(elsewhere, meets) {
				warning := diagnose.Warningf(c.Position, "what is erased after this does not reach the component %q, which stays whole: "+
					"to cut it, draw its ink here instead; to keep it, place it after the erasing", c.Glyph)
				warning.Glyph = model.Label(source)
				warnings = append(warnings, warning)
			}
		}
	}
	return warnings
}

// hasInk reports whether a picture has more than specks.
func hasInk(ctx context.Context, picture ink.Picture) bool {
	shape, err := ink.Resolve(ctx, picture)
	if err != nil {
		return false
	}
	contours, _ := shape.Cubics(ctx, ink.DefaultTolerance)
	return len(contours) > 0
}

// wholeInks gives each glyph's ink together with its components', at weight 1. It goes by
// the sources, since a variable font's glyph may have had its components merged.
type wholeInks struct {
	*model.Model
	at    Location
	byID  map[string]*design.Glyph
	known map[*design.Glyph]ink.Picture
}

// meetsEraser reports whether a glyph's component i has ink where the glyph erases after placing it.
func (w *wholeInks) meetsEraser(ctx context.Context, source *design.Glyph, i int) bool {
	g := w.at(source)
	if g == nil || i >= len(g.Erased) {
		return false
	}
	kept := flat(w.placed(g.Components[i]).Plus(flat(g.Erased[i], 1)), 2)
	return kept.Size() <= maxErasedSize && hasInk(ctx, kept)
}

func (w *wholeInks) placed(c design.Component) ink.Picture {
	if w.byID == nil {
		w.byID, w.known = map[string]*design.Glyph{}, map[*design.Glyph]ink.Picture{}
		for i, source := range w.Sources {
			key, _ := glyphname.Parse(w.Font.Glyphs[i].Name)
			w.byID[key.ID], w.byID[key.ExactID()] = source, source
		}
	}
	key, _ := glyphname.Parse(c.Glyph)
	source := cmp.Or(w.byID[key.ExactID()], w.byID[key.ID])
	if _, known := w.known[source]; source != nil && !known {
		g := cmp.Or(w.at(source), source)
		picture := flat(g.Picture, 1)
		w.known[source] = picture
		for _, inner := range g.Components {
			picture = picture.Plus(w.placed(inner))
		}
		w.known[source] = flat(picture, 1)
	}
	return w.known[source].Transformed(c.Transform)
}
