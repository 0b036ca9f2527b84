package proof

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/proof/internal/sheet"
)

const (
	sourceInkColour    sheet.Colour = 0xe6e3dc
	sourceCombColour   sheet.Colour = 0xeeab94
	outlineInkColour   sheet.Colour = 0xe4e9f3
	outlineCombColour  sheet.Colour = 0xa3c9c6
	handleColour       sheet.Colour = 0x7d9bdb
	anchorColour       sheet.Colour = 0x16855c
	metricColour       sheet.Colour = 0xd2cfc8
	metricLabelsColour sheet.Colour = 0x99968f

	handleRadius = 1.9
	anchorRadius = 5
	// maxMarks is how many segments a panel can mark before the marks hide the glyph.
	maxMarks = 2000
)

// A panel is one picture of a large glyph.
type panel struct {
	*proof
	subject
	drawing sheet.Drawing
	frame   geom.Box
	// view maps font units to the panel.
	view outline.Affine
	// taken is where no label may go.
	taken []geom.Box
}

// paintSource shows the skeleton and its knots over the ink that they made.
func (p *panel) paintSource() {
	p.paintGround("Source", sourceInkColour)
	var skeleton []outline.Path
	for _, path := range p.Skeleton {
		if p.frame.Contains(measure.Bounds([]outline.Path{path}).Transformed(p.view)) {
			skeleton = append(skeleton, path)
		}
	}
	marked := segmentCount(skeleton) <= maxMarks
	if marked && p.shows(layerCombs) {
		p.paintCombs(skeleton, sourceCombColour)
	}
	p.drawing.Stroke(skeletonColour, 1.3, measure.Transformed(skeleton, p.view)...)
	if !marked {
		return
	}
	var grades []Label
	for _, path := range skeleton {
		if !path.Closed && len(path.Segments) > 0 && p.shows(layerPoints) {
			p.paintDot(skeletonColour, path.Segments[0].Start(), 2.4)
			p.paintDot(skeletonColour, path.Segments[len(path.Segments)-1].End(), 2.4)
		}
		for _, join := range measure.Joins(path) {
			grade := join.Grade()
			p.paintJoin(skeletonColour, join.At, grade)
			// Squares explain themselves; it is the smooth joins that look alike.
			if label := (Label{gradeName(grade), join.At}); grade != measure.G0 && !slices.Contains(grades, label) {
				grades = append(grades, label)
			}
		}
	}
	if p.shows(layerLabels) {
		p.paintAnchors()
		labels := merged(p.Labels[:min(len(p.Labels), maxMarks)])
		for _, label := range labels {
			if !p.isTaken(geom.NoBox().With(p.view.Apply(label.At))) {
				p.paintDot(inkColour, label.At, 1.6)
			}
		}
		p.paintLabels(p.strong(11, inkColour), labels)
	}
	if p.shows(layerJoins) {
		p.paintLabels(p.style(10, skeletonColour), grades)
	}
}

// paintOutline shows the font's own points and handles.
func (p *panel) paintOutline() {
	p.paintGround("Outline", outlineInkColour)
	marked := segmentCount(p.Contours) <= maxMarks
	if marked && p.shows(layerCombs) {
		p.paintCombs(p.Contours, outlineCombColour)
	}
	p.drawing.Stroke(inkColour, 1.1, measure.Transformed(p.Contours, p.view)...)
	if !marked {
		return
	}
	if p.shows(layerPoints) {
		p.paintHandles()
	}
	for _, contour := range p.Contours {
		for _, join := range measure.Joins(contour) {
			if !join.Implied() {
				p.paintJoin(outlineColour, join.At, join.RoundedGrade())
			}
		}
	}
	if p.shows(layerLabels) && (len(p.Skeleton) == 0 || !p.shows(layerSource)) {
		p.paintAnchors()
	}
}

func segmentCount(paths []outline.Path) (count int) {
	for _, path := range paths {
		count += len(path.Segments)
	}
	return count
}

// paintGround paints the panel, the metrics and the ink.
func (p *panel) paintGround(title string, ink sheet.Colour) {
	d := &p.drawing
	if p.shows(layerCaptions) {
		d.Fill(panelColour, sheet.Rectangle(p.frame))
	}
	var rules []float64
	if p.shows(layerMetrics) {
		for _, x := range []float64{0, p.advance} {
			d.Fill(metricColour, sheet.Rectangle(geom.Rect(math.Floor(p.view.Apply(outline.Point{X: x}).X), 0, 1, p.frame.Height())))
		}
		for _, h := range p.heights() {
			if y := p.view.Apply(outline.Point{Y: h.y}).Y; 0 < y && y < p.frame.Max.Y {
				rules = append(rules, y)
				p.paintCaption(p.style(9.5, metricLabelsColour), 8, y-4.5, h.caption())
			}
		}
	}
	style := p.strong(11, mutedColour)
	p.paintCaption(style, p.frame.Max.X-12-style.width(title), 20, title)
	d.Fill(ink, measure.Transformed(p.Contours, p.view)...)
	for _, y := range rules {
		d.Rule(metricColour, 0, y, p.frame.Width())
	}
}

// paintCaption writes on a cleared patch of the panel, if that is free.
func (p *panel) paintCaption(style style, x, y float64, text string) {
	box := geom.Rect(x, y-0.75*style.size, style.width(text), 0.75*style.size).Grown(2)
	if p.shows(layerCaptions) && p.frame.Contains(box) && !p.isTaken(box) {
		p.drawing.Fill(panelColour, sheet.Rectangle(box))
		style.left(&p.drawing, x, y, text, box.Width())
		p.taken = append(p.taken, box)
	}
}

func (p *panel) paintHandles() {
	var arms, dots []outline.Path
	for _, contour := range measure.Transformed(p.Contours, p.view) {
		for _, s := range contour.Segments {
			if last := len(s) - 1; last > 1 {
				arms = append(arms, sheet.Line(s[0], s[1]), sheet.Line(s[last-1], s[last]))
				for _, handle := range s[1:last] {
					dots = append(dots, sheet.Circle(handle, handleRadius))
				}
			}
		}
	}
	p.drawing.Stroke(handleColour, 0.8, arms...)
	p.drawing.Fill(handleColour, dots...)
}

func (p *panel) paintDot(colour sheet.Colour, at outline.Point, radius float64) {
	if dot := p.view.Apply(at); p.frame.Contains(geom.NoBox().With(dot)) {
		p.drawing.Fill(colour, sheet.Circle(dot, radius))
		p.taken = append(p.taken, geom.NoBox().With(dot).Grown(radius))
	}
}

func (p *panel) paintJoin(colour sheet.Colour, at outline.Point, grade measure.Grade) {
	switch {
	case p.shows(layerJoins):
		markJoin(&p.drawing, colour, p.view.Apply(at), grade)
		p.taken = append(p.taken, geom.NoBox().With(p.view.Apply(at)).Grown(3))
	case p.shows(layerPoints):
		p.paintDot(colour, at, 2.8)
	}
}

func markJoin(d *sheet.Drawing, colour sheet.Colour, at outline.Point, grade measure.Grade) {
	switch grade {
	case measure.G0:
		d.Fill(colour, sheet.Square(at, 2.6))
	case measure.G1:
		d.Fill(colour, sheet.Circle(at, 3.5))
		d.Fill(sheet.White, sheet.Circle(at, 2.2))
	default:
		d.Fill(colour, sheet.Circle(at, 4.4))
		d.Fill(sheet.White, sheet.Circle(at, 3.3))
		d.Fill(colour, sheet.Circle(at, 2.1))
	}
}

func gradeName(grade measure.Grade) string { return [...]string{"G⁰", "G¹", "G²"}[grade] }

func (p *panel) paintAnchors() {
	for _, anchor := range p.Anchors {
		at := p.view.Apply(anchor.At)
		if box := geom.NoBox().With(at).Grown(anchorRadius); p.frame.Contains(box) {
			p.drawing.Fill(anchorColour, sheet.Diamond(at, anchorRadius))
			p.taken = append(p.taken, box.Grown(-1))
		}
	}
	p.paintLabels(p.strong(11, anchorColour), p.Anchors)
}
