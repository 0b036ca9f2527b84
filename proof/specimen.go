package proof

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/proof/internal/sheet"
)

const (
	// maxLines bounds the text part, and maxParagraphLines each column of paragraphs.
	maxLines          = 2000
	maxParagraphLines = 24
	// maxLacking is how many absent characters a note names.
	maxLacking = 8
)

// text sets the caller's text, or the alphabet, at one size.
func (p *proof) text(context.Context) section {
	text := cmp.Or(p.Text, p.specimen.Repertoire())
	if text == "" {
		return section{}
	}
	// Longer than this is reading matter, not a headline.
	const headline = 160
	size := 52.0
	if len([]rune(text)) > headline {
		size = 20
	}
	size = cmp.Or(p.Size, size)
	lines := p.face.wrap(text, size, p.Width, maxLines)
	s := section{note: fmt.Sprintf("%g px", size), blocks: setLines(lines, size, p.Width)}
	if lacking := p.face.lacking(text); len(lacking) > 0 {
		var codes []string
		for _, r := range lacking[:min(len(lacking), maxLacking)] {
			codes = append(codes, fmt.Sprintf("%U", r))
		}
		if len(lacking) > maxLacking {
			codes = append(codes, fmt.Sprintf("%d more", len(lacking)-maxLacking))
		}
		s.note = "not in the font: " + listed(codes)
	}
	return s
}

// setLines returns a block for each line, evenly led, in a column of a width.
func setLines(lines []*line, size, width float64) []*sheet.Drawing {
	// Small type needs more air between its lines than large type does.
	const air, tightAbove = 0.2, 32
	var above, below float64
	for _, l := range lines {
		a, b := l.room(size)
		above, below = max(above, a), max(below, b)
	}
	height := above + below
	if size < tightAbove {
		height = max(height, math.Round((roomAbove+roomBelow+air)*size))
	}
	blocks := make([]*sheet.Drawing, len(lines))
	for i, l := range lines {
		indent := l.indent(size, width)
		blocks[i] = &sheet.Drawing{Width: indent + l.widthAt(size), Height: height}
		l.draw(blocks[i], inkColour, indent, above, size)
	}
	return blocks
}

// row returns as much of text as fits on one line, after a caption in a margin.
func (p *proof) row(face *typeface, text string, size float64, caption string, margin float64) *sheet.Drawing {
	if !p.shows(layerCaptions) {
		margin = 0
	}
	l := face.wrap(strings.ReplaceAll(text, "\n", " "), size, p.Width-margin, 1)[0]
	d := l.block(inkColour, margin+l.indent(size, p.Width-margin), size)
	if above, _ := l.room(size); margin > 0 {
		p.small(mutedColour).left(d, 0, above, caption, margin-gutter/2)
	}
	return d
}

// opticalAxis returns the axis of optical size, if the font has one and the caller has left it free.
func (p *proof) opticalAxis() (readback.Axis, bool) {
	const tag = "opsz"
	i := slices.IndexFunc(p.font.Axes, func(axis readback.Axis) bool { return axis.Tag == tag })
	if _, fixed := p.At[tag]; fixed || i < 0 {
		return readback.Axis{}, false
	}
	return p.font.Axes[i], true
}

// faceFor returns the face that a browser sets at a size, whose optical size is that many pixels, and a caption.
func (p *proof) faceFor(size float64, caption string) (*typeface, string) {
	axis, free := p.opticalAxis()
	if !free {
		return p.face, caption
	}
	value := min(max(size, axis.Min), axis.Max)
	return p.faceAt(p.face.Location.With(axis.Tag, value)), caption + ", opsz " + measure.Decimal(value)
}

func (p *proof) waterfall(context.Context) section {
	text := cmp.Or(p.Text, p.sample.Line)
	if text == "" {
		return section{}
	}
	s := section{note: "sizes in pixels"}
	sizes := []float64{72, 48, 36, 28, 22, 18, 16, 14, 12, 10}
	if p.Size > 0 {
		for len(sizes) > 0 && sizes[0] >= p.Size {
			sizes = sizes[1:]
		}
		sizes = append([]float64{p.Size}, sizes...)
	}
	margin := 40.0
	if _, free := p.opticalAxis(); free {
		margin = 96
	}
	for _, size := range sizes {
		face, caption := p.faceFor(size, measure.Decimal(size))
		d := p.row(face, text, size, caption, margin)
		d.Height += 6
		s.blocks = append(s.blocks, d)
	}
	return s
}

func (p *proof) paragraphs(context.Context) section {
	text := cmp.Or(p.Text, p.sample.Prose)
	if text == "" {
		return section{}
	}
	// A short text is repeated until it has a texture.
	const paragraphLength = 580
	if length := len([]rune(text)); length < paragraphLength/2 {
		text = strings.TrimSpace(strings.Repeat(strings.ReplaceAll(text, "\n", " ")+" ", paragraphLength/(length+1)))
	}
	sizes := []float64{20, 16, 12}
	if p.Size > 0 && !p.whole() {
		sizes = []float64{p.Size}
	}
	// Columns are as wide as their type is large, so that they break alike.
	total := 0.0
	for _, size := range sizes {
		total += size
	}
	const columnGap = 1.5 * gutter
	d, x := &sheet.Drawing{Width: p.Width}, 0.0
	for _, size := range sizes {
		width, top := (p.Width-columnGap*float64(len(sizes)-1))*size/total, 0.0
		face, caption := p.faceFor(size, fmt.Sprintf("%g px", size))
		if p.shows(layerCaptions) {
			p.small(mutedColour).left(d, x, 10, caption, width)
			top = 20
		}
		column := sheet.Stack(setLines(face.wrap(text, size, width, maxParagraphLines), size, width), 0)
		d.Place(column, x, top)
		d.Height = max(d.Height, top+column.Height)
		x += math.Round(width + columnGap)
	}
	return section{blocks: []*sheet.Drawing{d}}
}

// axes sets a line at steps along each axis, at the corners, and at each named instance.
func (p *proof) axes(context.Context) section {
	text := cmp.Or(p.Text, p.sample.Line)
	if text == "" || len(p.font.Axes) == 0 {
		return section{}
	}
	type group struct {
		title string
		rows  []readback.Instance
	}
	var groups []group
	for _, axis := range p.font.Axes {
		g := group{title: axis.Name}
		for _, value := range steps(axis) {
			g.rows = append(g.rows, readback.Instance{Name: axis.Tag + " " + signed(value), Location: p.face.Location.With(axis.Tag, value)})
		}
		groups = append(groups, g)
	}
	if p.whole() {
		corners := group{title: "Corners"}
		for _, corner := range p.font.Corners() {
			var values []string
			for _, axis := range p.font.Axes {
				values = append(values, signed(corner[axis.Tag]))
			}
			corners.rows = append(corners.rows, readback.Instance{Name: strings.Join(values, ", "), Location: corner})
		}
		groups = append(groups, corners, group{"Instances", p.font.Instances})
	}
	const widestMargin = 170
	margin := 0.0
	for _, g := range groups {
		for _, row := range g.rows {
			margin = min(max(margin, math.Ceil(p.small(mutedColour).width(row.Name))+gutter), widestMargin, p.Width/2)
		}
	}
	var s section
	for _, g := range groups {
		if len(g.rows) > 0 && len(s.blocks) > 0 {
			s.blocks[len(s.blocks)-1].Height += 18
		}
		first := len(s.blocks)
		if len(g.rows) > 0 && p.shows(layerCaptions) {
			title := &sheet.Drawing{Width: p.Width, Height: 20, KeepWithNext: true}
			p.strong(12, inkColour).left(title, 0, 12, g.title, p.Width)
			s.blocks = append(s.blocks, title)
		}
		for _, row := range g.rows {
			s.blocks = append(s.blocks, p.row(p.faceAt(row.Location), text, cmp.Or(p.Size, 36), row.Name, margin))
		}
		if len(g.rows) > 0 {
			keepTogether(s.blocks[first:])
		}
	}
	return s
}

// steps returns five even values along an axis.
func steps(axis readback.Axis) []float64 {
	const gaps = 4
	values := make([]float64, gaps+1)
	for i := range values {
		values[i] = axis.Min + (axis.Max-axis.Min)*float64(i)/gaps
	}
	return values
}
