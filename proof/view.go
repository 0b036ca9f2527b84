package proof

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/proof/internal/sheet"
)

const (
	// panelHeight lets one glyph, its captions, its spacing strings and a heading fill a page.
	panelHeight = 480
	panelGap    = 12
	// panelPadding leaves room around the glyph for combs and labels.
	panelPadding = 52
)

func viewID(id int) string { return fmt.Sprintf("glyph-%d", id) }

// views shows glyphs large: how each was drawn, beside the outline that it became.
func (p *proof) views(ctx context.Context) section {
	ids := p.viewed()
	s := section{note: fmt.Sprintf("%d of %s", len(ids), counted(len(p.font.Glyphs), "glyph"))}
	for i, id := range ids {
		if ctx.Err() != nil {
			break
		}
		if i > 0 {
			s.blocks[i-1].Height += gutter
		}
		s.blocks = append(s.blocks, p.view(id))
	}
	return s
}

func (p *proof) view(id int) *sheet.Drawing {
	glyph := subject{p.face.symbol(id), p.Sources[p.font.Glyphs[id].Name], p.face.Advance(id)}
	var painters []func(*panel)
	if p.shows(layerSource) && (len(glyph.Skeleton) > 0 || !p.shows(layerOutline)) {
		painters = append(painters, (*panel).paintSource)
	}
	if p.shows(layerOutline) {
		painters = append(painters, (*panel).paintOutline)
	}
	count := float64(len(painters))
	frame, view := p.frame(glyph, math.Floor((p.Width-panelGap*(count-1))/count))

	d := &sheet.Drawing{ID: viewID(id), Width: count*(frame.Width()+panelGap) - panelGap}
	if p.shows(layerCaptions) {
		p.viewTitle(d, id, glyph)
		d.Height = 30
	}
	for i, paint := range painters {
		panel := &panel{proof: p, subject: glyph, frame: frame, view: view}
		paint(panel)
		d.Place(&panel.drawing, float64(i)*(frame.Width()+panelGap), d.Height)
	}
	d.Height += frame.Height()
	if p.shows(layerCaptions) {
		d.Height += 28
		p.legend(d, glyph)
	}
	if p.whole() {
		p.spacing(d, id)
	}
	return d
}

// spacing adds a glyph's spacing strings below d.
func (p *proof) spacing(d *sheet.Drawing, id int) {
	const size, gap = 34, 6
	spelling := p.specimen.Spacing(id)
	if spelling.Text == "" {
		return
	}
	face := *p.face
	face.setting.Features = face.setting.Features.With(spelling.Switches...)
	face.setting.Language = cmp.Or(readback.LanguageOf(spelling.Language), face.setting.Language)
	row := setLines(face.wrap(spelling.Text, size, d.Width, 1), size, d.Width)[0]
	d.Place(row, 0, d.Height+gap)
	d.Height += gap + row.Height
}

// A subject is a glyph with all that is known of it.
type subject struct {
	*sheet.Symbol
	Source
	advance float64
}

// frame returns a panel's box, and the map from font units into it. Unless a
// size is given, a glyph fills its panel, but a full stop is no larger than beside an x.
func (p *proof) frame(glyph subject, width float64) (geom.Box, outline.Affine) {
	const leastHeight = 0.55
	em := p.font.Em
	extent := glyph.Bounds.Union(geom.Rect(0, 0, glyph.advance, 0))
	// A path may start far outside the glyph, only to be erased there.
	if skeleton := measure.Bounds(glyph.Skeleton); extent.Grown(em / 2).Contains(skeleton) {
		extent = extent.Union(skeleton)
	}
	if p.Size == 0 || p.whole() {
		extent = extent.Union(geom.Rect(extent.Min.X, 0, 0, leastHeight*em))
	}
	scale := p.Size / em
	frame := geom.Rect(0, 0, math.Ceil(scale*extent.Width())+3*panelPadding, math.Ceil(scale*extent.Height())+2*panelPadding)
	if p.Size == 0 || p.whole() {
		frame = geom.Rect(0, 0, width, panelHeight)
		room := frame.Grown(-min(panelPadding, width/4))
		scale = min(room.Width()/extent.Width(), room.Height()/extent.Height())
	}
	centre := frame.Centre()
	return frame, outline.Affine{
		XX: scale, TX: math.Floor(centre.X-scale*extent.Centre().X) + 0.5,
		YY: -scale, TY: math.Floor(centre.Y+scale*extent.Centre().Y) + 0.5,
	}
}

func (p *proof) viewTitle(d *sheet.Drawing, id int, glyph subject) {
	const baseline = 18
	x := p.strong(18, inkColour).left(d, 0, baseline, p.font.Glyphs[id].Name, d.Width/3) + gutter/2
	var facts []string
	if runes := p.font.Glyphs[id].Runes; len(runes) > 0 {
		facts = append(facts, fmt.Sprintf("%U", runes[0]))
	}
	facts = append(facts, "advance "+signed(math.Round(glyph.advance)))
	if !glyph.Bounds.Empty() {
		facts = append(facts,
			fmt.Sprintf("bearings %s, %s", signed(math.Round(glyph.Bounds.Min.X)), signed(math.Round(glyph.advance-glyph.Bounds.Max.X))),
			counted(len(glyph.Contours), "contour"))
	}
	style := p.style(12, mutedColour)
	x += style.left(d, x, baseline, strings.Join(facts, "   ·   "), d.Width-x) + gutter
	if style.width(glyph.Place) <= d.Width-x {
		style.right(d, d.Width, baseline, glyph.Place, d.Width-x)
	}
}

// legend explains the marks, along the bottom of d.
func (p *proof) legend(d *sheet.Drawing, glyph subject) {
	type entry struct {
		text string
		mark func(at outline.Point)
	}
	var entries []entry
	for grade, meaning := range []string{"corner", "smooth", "curvature continuous"} {
		if grade := measure.Grade(grade); p.shows(layerJoins) {
			entries = append(entries, entry{gradeName(grade) + " " + meaning, func(at outline.Point) { markJoin(d, inkColour, at, grade) }})
		}
	}
	if p.shows(layerPoints) && p.shows(layerOutline) {
		entries = append(entries, entry{"handle", func(at outline.Point) { d.Fill(handleColour, sheet.Circle(at, handleRadius)) }})
	}
	if p.shows(layerLabels) && len(glyph.Anchors) > 0 {
		entries = append(entries, entry{"anchor", func(at outline.Point) { d.Fill(anchorColour, sheet.Diamond(at, anchorRadius)) }})
	}
	x, baseline, style := 0.0, d.Height-6, p.small(mutedColour)
	for _, entry := range entries {
		const markRoom = 15
		if x+markRoom+style.width(entry.text) > d.Width {
			break
		}
		entry.mark(outline.Point{X: x + 4.5, Y: baseline - 4})
		x += markRoom + style.left(d, x+markRoom, baseline, entry.text, d.Width) + gutter
	}
}

// A height is a named horizontal line.
type height struct {
	name string
	y    float64
}

func (h height) caption() string {
	if h.y == 0 {
		return h.name
	}
	return h.name + " " + signed(math.Round(h.y))
}

func (p *proof) heights() []height {
	m := p.face.Metrics
	heights := []height{{"baseline", 0}}
	for _, h := range []height{{"x-height", m.XHeight}, {"cap height", m.CapHeight}, {"ascender", m.Ascender}, {"descender", m.Descender}} {
		if !slices.ContainsFunc(heights, func(other height) bool { return other.y == h.y }) {
			heights = append(heights, h)
		}
	}
	return heights
}
