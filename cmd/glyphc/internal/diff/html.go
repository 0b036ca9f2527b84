package diff

import (
	_ "embed"
	"fmt"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/page"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
)

//go:embed diff.html
var pageTemplate string

// maxShown is how many differences of one kind a page holds. The text report has them all.
const maxShown = 500

type htmlPage struct {
	Old, New, Summary string
	Sections          []*htmlSection
}

type htmlSection struct {
	Kind         Kind
	Heading      string
	Count, Shown int
	Overlays     []overlay
	Rows         []Difference
}

// An overlay is a picture of the old and the new, one upon the other. Its strings are SVG attributes.
type overlay struct {
	Difference
	ViewBox, Rules       string
	Old, New             string
	OldExtent, NewExtent string
}

// HTML returns the report as one page, with the old glyphs in red under the new in blue.
func (r *Report) HTML(oldName, newName string) (file []byte, err error) {
	defer readback.Guard(&err)
	headings := map[Kind]string{
		Font: "The whole font", Added: "Added glyphs", Removed: "Removed glyphs", Changed: "Changed outlines", Advance: "Advance widths",
		Characters: "Characters", Kerning: "Kerning", Marks: "Mark attachment", Substitution: "Substitutions",
		Shaping: "Text that shapes differently",
	}
	data := htmlPage{Old: oldName, New: newName, Summary: r.Summary()}
	var section *htmlSection
	for _, d := range r.Differences {
		if section == nil || section.Kind != d.Kind {
			section = &htmlSection{Kind: d.Kind, Heading: headings[d.Kind], Count: r.Counts[d.Kind], Shown: min(r.Counts[d.Kind], maxShown)}
			data.Sections = append(data.Sections, section)
		}
		switch {
		case len(section.Overlays)+len(section.Rows) == maxShown:
		case d.place == nil:
			section.Rows = append(section.Rows, d)
		case d.Kind == Shaping:
			section.Overlays = append(section.Overlays, newTextOverlay(d))
		default:
			section.Overlays = append(section.Overlays, newOverlay(d))
		}
	}
	return page.Render(pageTemplate, data)
}

// framed returns an overlay of two drawings on a baseline, and the box that it shows.
func framed(d Difference, old, new []outline.Path, width float64) (overlay, geom.Box) {
	em := d.place.new.Em
	box := geom.Rect(0, -0.15*em, width, 0.9*em).Union(measure.Bounds(old)).Union(measure.Bounds(new)).Grown(0.07 * em)
	return overlay{
		Difference: d, Old: measure.PathData(old), New: measure.PathData(new),
		ViewBox: fmt.Sprintf("%.0f %.0f %.0f %.0f", box.Min.X, -box.Max.Y, box.Width(), box.Height()),
		Rules:   fmt.Sprintf("M%.0f 0H%.0f", box.Min.X-4*em, box.Max.X+4*em),
	}, box
}

func newTextOverlay(d Difference) overlay {
	set := func(face *readback.Face, run []readback.Shaped, scale float64) (ink []outline.Path) {
		var pen outline.Point
		for _, glyph := range run {
			at := pen.Add(glyph.Offset).Scale(scale)
			ink = append(ink, measure.Transformed(face.Outline(glyph.ID), outline.Affine{XX: scale, YY: scale, TX: at.X, TY: at.Y})...)
			pen.X += glyph.Advance
		}
		return ink
	}
	o, _ := framed(d, set(d.place.old, d.runs[0], d.place.scale), set(d.place.new, d.runs[1], 1), 0)
	return o
}

func newOverlay(d Difference) overlay {
	at, first := d.place, d.glyphs[0]
	old, new := at.outlines(first)
	var oldEnd, newEnd outline.Point
	if first.old != absent {
		oldEnd.X = at.old.Advance(first.old) * at.scale
	}
	if first.new != absent {
		newEnd.X = at.new.Advance(first.new)
	}
	if len(d.glyphs) > 1 {
		second := d.glyphs[1]
		oldOrigin, newOrigin := oldEnd.Add(outline.Point{X: d.kerns[0]}), newEnd.Add(outline.Point{X: d.kerns[1]})
		if origin, ok := at.old.Attachments(first.old)[second.old]; ok && d.Kind == Marks {
			oldOrigin = origin.Scale(at.scale)
		}
		if origin, ok := at.new.Attachments(first.new)[second.new]; ok && d.Kind == Marks {
			newOrigin = origin
		}
		oldSecond, newSecond := at.outlines(second)
		old = append(old, measure.Transformed(oldSecond, outline.Affine{XX: 1, YY: 1, TX: oldOrigin.X, TY: oldOrigin.Y})...)
		new = append(new, measure.Transformed(newSecond, outline.Affine{XX: 1, YY: 1, TX: newOrigin.X, TY: newOrigin.Y})...)
	}
	em := at.new.Em
	o, box := framed(d, old, new, max(oldEnd.X, newEnd.X))
	upright := func(x float64) string { return fmt.Sprintf("M%.0f %.0fV%.0f", x, box.Min.Y-4*em, box.Max.Y+4*em) }
	if len(d.glyphs) == 1 {
		o.Rules += upright(0) + upright(max(oldEnd.X, newEnd.X))
	}
	if len(d.glyphs) == 1 && first.old != absent && first.new != absent && oldEnd != newEnd {
		o.OldExtent, o.NewExtent = upright(oldEnd.X), upright(newEnd.X)
	}
	return o
}
