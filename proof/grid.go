package proof

import (
	"cmp"
	"context"
	"encoding/binary"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/proof/internal/sheet"
)

const (
	// maxCells keeps the grid of a very large font to some twenty pages. A list of glyphs lifts it.
	maxCells = 2000
	// maxPairs is how many kerning pairs are shown, the largest first.
	maxPairs = 72
)

// table deals count cells of about a width into ruled rows, and has fill draw each in its box.
func (p *proof) table(ctx context.Context, count int, width, height float64, fill func(d *sheet.Drawing, cell geom.Box, i int)) []*sheet.Drawing {
	columns := max(int(p.Width/width), 1)
	width, height = max(width, (p.Width-1)/float64(columns)), math.Round(height)
	var rows []*sheet.Drawing
	for first := 0; first < count && ctx.Err() == nil; first += columns {
		d := &sheet.Drawing{Width: p.Width, Height: height + 1}
		if first > 0 {
			// Rows share the rule between them.
			rows[len(rows)-1].Height--
		}
		cells := min(columns, count-first)
		right := math.Round(float64(cells) * width)
		d.Rule(ruleColour, 0, 0, right+1)
		d.Rule(ruleColour, 0, height, right+1)
		for column := range cells + 1 {
			d.Fill(ruleColour, sheet.Rectangle(geom.Rect(math.Round(float64(column)*width), 0, 1, height)))
		}
		for column := range cells {
			fill(d, geom.Rect(float64(column)*width, 0, width, height), first+column)
		}
		rows = append(rows, d)
	}
	return rows
}

// centred draws a line in the middle of an area, on a baseline that all cells
// share unless its ink would leave the area.
func centred(d *sheet.Drawing, l *line, area geom.Box, size float64) {
	if l.ink.Empty() {
		return
	}
	em := l.face.Em
	scale := min(size/em, area.Width()/l.ink.Width(), area.Height()/l.ink.Height())
	baseline := math.Round(area.Centre().Y + 0.3*size)
	baseline = min(max(baseline, area.Min.Y+scale*l.ink.Max.Y), area.Max.Y+scale*l.ink.Min.Y)
	l.draw(d, inkColour, area.Centre().X-scale*l.ink.Centre().X, baseline, scale*em)
}

func (p *proof) grid(ctx context.Context) section {
	ids := p.chosen
	var s section
	if p.whole() || ids == nil {
		ids = firstGlyphs(p.font, maxCells)
		s.note = firstOf(len(ids), len(p.font.Glyphs), "glyph")
	}
	linked := map[int]bool{}
	if p.Format == HTML && p.whole() {
		for _, id := range p.viewed() {
			linked[id] = true
		}
	}
	size, captionRoom := cmp.Or(p.Size, 42), 0.0
	if p.shows(layerCaptions) {
		captionRoom = 26
	}
	s.blocks = p.table(ctx, len(ids), 1.5*size, 1.5*size+captionRoom, func(d *sheet.Drawing, cell geom.Box, i int) {
		id, area := ids[i], cell.Grown(-3)
		area.Max.Y -= captionRoom
		centred(d, p.face.setGlyphs(0, id), area, size)
		if glyph := p.font.Glyphs[id]; captionRoom > 0 {
			p.style(9.5, inkColour).centre(d, cell.Centre().X, cell.Max.Y-17, glyph.Name, area.Width())
			if len(glyph.Runes) > 0 {
				p.style(8.5, mutedColour).centre(d, cell.Centre().X, cell.Max.Y-6, fmt.Sprintf("%04X", glyph.Runes[0]), area.Width())
			}
		}
		if linked[id] {
			d.Link(cell, viewID(id))
		}
	})
	return s
}

type pair struct {
	left, right int
	amount      float64
}

// largestPairs returns the largest kerns, and how many there are in all. So that
// one letter does not fill the table, each left glyph or class gives only a few.
func (p *proof) largestPairs(ctx context.Context) (pairs []pair, total int) {
	const perGlyph = 3
	larger := func(a, b pair) int { return cmp.Compare(math.Abs(b.amount), math.Abs(a.amount)) }
	kerning := p.face.Kerning()
	var spare []pair
	classes := map[string]bool{}
	for left := 0; left < len(p.font.Glyphs) && ctx.Err() == nil; left++ {
		amounts := kerning.After(left)
		total += len(amounts)
		var row []pair
		var class []byte
		for _, right := range slices.Sorted(maps.Keys(amounts)) {
			row = append(row, pair{left, right, amounts[right]})
			class = binary.AppendVarint(binary.AppendVarint(class, int64(right)), int64(amounts[right]))
		}
		slices.SortStableFunc(row, larger)
		for i, pair := range row[:min(len(row), maxPairs)] {
			if i < perGlyph && !classes[string(class)] && (i == 0 || pair.amount != row[i-1].amount) {
				pairs = append(pairs, pair)
			} else if len(spare) < maxPairs {
				spare = append(spare, pair)
			}
		}
		classes[string(class)] = true
	}
	slices.SortStableFunc(pairs, larger)
	pairs = append(pairs, spare...)[:min(len(pairs)+len(spare), maxPairs)]
	slices.SortStableFunc(pairs, larger)
	return pairs, total
}

func (p *proof) kerning(ctx context.Context) section {
	pairs, total := p.largestPairs(ctx)
	s := section{note: counted(total, "pair")}
	if len(pairs) < total {
		s.note = fmt.Sprintf("%d of %s", len(pairs), s.note)
	}
	size := cmp.Or(p.Size, 36)
	s.blocks = p.table(ctx, len(pairs), 2.3*size, 1.4*size+16, func(d *sheet.Drawing, cell geom.Box, i int) {
		pair, area := pairs[i], cell.Grown(-3)
		if p.shows(layerCaptions) {
			area.Max.Y -= 14
			p.style(9.5, mutedColour).centre(d, cell.Centre().X, cell.Max.Y-7, signed(math.Round(pair.amount)), area.Width())
		}
		// A pair is stored in the order of its text.
		if spellings := p.font.Spellings(); readback.RightToLeft(spellings[pair.left].Text + spellings[pair.right].Text) {
			pair.left, pair.right = pair.right, pair.left
		}
		centred(d, p.face.setGlyphs(pair.amount, pair.left, pair.right), area, size)
	})
	return s
}
