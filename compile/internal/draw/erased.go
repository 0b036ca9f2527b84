package draw

import (
	"cmp"
	"context"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/outline/ink"
)

// maxErasedSize, in segments, keeps a warning from costing more than the glyph does.
const maxErasedSize = 50_000

// ErasedComponents warns of each component that its glyph goes on to erase from, which leaves the component whole.
func ErasedComponents(ctx context.Context, m *model.Model) (warnings diag.List) {
	inks := wholeInks{Model: m}
	for _, source := range m.Sources {
		for i, erased := range source.Erased {
			if erased.Size() == 0 {
				continue
			}
			c := source.Components[i]
			kept := flat(inks.placed(c).Plus(flat(erased, 1)), 2)
			if kept.Size() <= maxErasedSize && hasInk(ctx, kept) {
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
	byID  map[string]*design.Glyph
	known map[*design.Glyph]ink.Picture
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
		picture := flat(source.Picture, 1)
		w.known[source] = picture
		for _, inner := range source.Components {
			picture = picture.Plus(w.placed(inner))
		}
		w.known[source] = flat(picture, 1)
	}
	return w.known[source].Transformed(c.Transform)
}
