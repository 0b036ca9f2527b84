package proof

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/specimen"
	"github.com/glyphc/glyphc/proof/internal/sheet"
)

// The page is A4, lying on its side.
const (
	pageWidth  = 1122
	pageHeight = 794
	pageMargin = 56
	sectionGap = 40
	// cropMargin surrounds parts that were asked for alone.
	cropMargin = 12
)

// The palette. The live page and the comparison use the same, in page/style.css.
const (
	inkColour      sheet.Colour = 0x17171c
	mutedColour    sheet.Colour = 0x77757d
	ruleColour     sheet.Colour = 0xe3e1dc
	panelColour    sheet.Colour = 0xfaf9f6
	skeletonColour sheet.Colour = 0xd9432a
	outlineColour  sheet.Colour = 0x2458c6
)

// Render returns a proof of a font.
func Render(ctx context.Context, font []byte, opts Options) (file []byte, err error) {
	defer readback.Guard(&err)
	p, err := newProof(font, opts)
	if err != nil {
		return nil, err
	}
	sections, err := p.sections(ctx)
	if err != nil {
		return nil, err
	}
	if opts.Format == HTML {
		return p.html(font, sections)
	}
	blocks := p.flow(sections)
	if opts.Format == PDF && p.whole() {
		return sheet.PDF(ctx, p.pages(blocks), p.font.Title())
	}
	picture := sheet.Stack(blocks, pageMargin)
	if !p.whole() {
		picture = picture.Cropped(cropMargin)
	}
	switch opts.Format {
	case SVG:
		return sheet.SVG(picture, p.font.Title()), nil
	case PNG:
		return sheet.PNG(ctx, picture, cmp.Or(opts.Density, 1))
	}
	if picture.Height > pageHeight {
		return sheet.PDF(ctx, p.pages(blocks), p.font.Title())
	}
	return sheet.PDF(ctx, []*sheet.Drawing{picture}, p.font.Title())
}

// A proof is one call's font, choices and type.
type proof struct {
	Options
	captions
	font     *readback.Font
	setting  readback.Setting
	specimen *specimen.Specimen
	// sample is the text to set, unless the caller has given one.
	sample specimen.Text
	// face is the font at the chosen location.
	face *typeface
	// chosen are the glyphs that Options.Glyphs names.
	chosen []int
}

func newProof(data []byte, opts Options) (p *proof, err error) {
	if err := opts.Validate(); err != nil {
		return nil, err
	}
	p = &proof{Options: opts}
	p.Width = cmp.Or(p.Width, pageWidth-2*pageMargin)
	p.Text = tidy(p.Text)
	if p.font, err = readback.Parse(data); err != nil {
		return nil, err
	}
	if err = p.font.Validate(opts.At); err != nil {
		return nil, err
	}
	if p.setting.Features, err = readback.ParseFeatures(opts.Features); err != nil {
		return nil, err
	}
	if p.setting.Language, err = readback.ParseLanguage(opts.Language); err != nil {
		return nil, err
	}
	if p.chosen, err = choose(p.font, opts.Glyphs); err != nil {
		return nil, err
	}
	p.face, p.specimen = p.faceAt(opts.At), specimen.New(p.font)
	p.sample = p.specimen.Text(p.setting.Language)
	p.captions, err = newCaptions()
	return p, err
}

// tidy gives text plain line ends and spaces.
func tidy(text string) string {
	return strings.Trim(strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", " ").Replace(text), "\n")
}

func (p *proof) faceAt(location readback.Location) *typeface {
	return newTypeface(p.font.At(location), p.setting)
}

// whole reports whether this is the full sheet, with its headings.
func (p *proof) whole() bool { return len(p.Only) == 0 }

// A section is a drawn part. Pages may break between its blocks.
type section struct {
	part
	// note stands beside the heading.
	note   string
	blocks []*sheet.Drawing
}

// A part is something that a proof can show. It draws no blocks if the font has nothing for it.
type part struct {
	name, heading string
	draw          func(*proof, context.Context) section
}

func parts() []part {
	return []part{
		{"text", "Text", (*proof).text},
		{"waterfall", "Waterfall", (*proof).waterfall},
		{"paragraphs", "Paragraphs", (*proof).paragraphs},
		{"axes", "Design space", (*proof).axes},
		{"kerning", "Kerning", (*proof).kerning},
		{"grid", "Glyph set", (*proof).grid},
		{"glyphs", "Glyphs", (*proof).views},
	}
}

func (p *proof) sections(ctx context.Context) ([]section, error) {
	var sections []section
	for _, part := range parts() {
		if !p.whole() && !slices.Contains(p.Only, part.name) {
			continue
		}
		s := part.draw(p, ctx)
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if s.part = part; len(s.blocks) > 0 {
			sections = append(sections, s)
		}
	}
	if len(sections) == 0 {
		return nil, fmt.Errorf("the font has nothing to show under %s", listed(p.Only))
	}
	return sections, nil
}

// flow returns the blocks of all sections in one column.
func (p *proof) flow(sections []section) []*sheet.Drawing {
	var blocks []*sheet.Drawing
	if p.whole() {
		blocks = append(blocks, p.masthead())
	}
	for i, s := range sections {
		if i > 0 || p.whole() {
			blocks[len(blocks)-1].Height += sectionGap
		}
		if p.whole() {
			s.blocks = slices.Insert(s.blocks, 0, p.heading(s))
		}
		keepTogether(s.blocks)
		blocks = append(blocks, s.blocks...)
	}
	return blocks
}

// keepTogether stops a page from ending inside a section that one page could hold.
func keepTogether(blocks []*sheet.Drawing) {
	height := 2.0*pageMargin + sectionGap
	for _, block := range blocks {
		height += block.Height
	}
	for _, block := range blocks[:len(blocks)-1] {
		block.KeepWithNext = block.KeepWithNext || height <= pageHeight
	}
}

func (p *proof) pages(blocks []*sheet.Drawing) []*sheet.Drawing {
	pages := sheet.Paginate(blocks, p.Width+2*pageMargin, pageHeight, pageMargin)
	for i, page := range pages {
		baseline := page.Height - pageMargin/2
		p.small(mutedColour).left(page, pageMargin, baseline, p.font.Title(), p.Width/2)
		p.small(mutedColour).right(page, page.Width-pageMargin, baseline, fmt.Sprintf("%d / %d", i+1, len(pages)), p.Width/2)
	}
	return pages
}

// masthead sets the family's name in the font itself, if it has the letters.
func (p *proof) masthead() *sheet.Drawing {
	const size = 76
	name := cmp.Or(p.font.Family, "Untitled")
	face := p.face
	if len(face.lacking(name)) > 0 {
		face = p.regular
	}
	title := face.set(clip(name, maxCaption))
	d := title.block(inkColour, 0, min(size, size*p.Width/max(title.widthAt(size), 1)))
	p.style(14, mutedColour).left(d, 0, d.Height+22, strings.Join(p.facts(), "   ·   "), p.Width)
	d.Height += 26
	return d
}

func (p *proof) facts() []string {
	facts := []string{p.font.Style, counted(len(p.font.Glyphs), "glyph"), fmt.Sprintf("%g units per em", p.font.Em)}
	for _, axis := range p.font.Axes {
		facts = append(facts, fmt.Sprintf("%s %g–%g", axis.Name, axis.Min, axis.Max))
	}
	version, _, _ := strings.Cut(p.font.Version, ";")
	facts = append(facts, version)
	if len(p.At) > 0 {
		facts = append(facts, "shown at "+p.face.Location.String())
	}
	if p.Language != "" {
		facts = append(facts, "language "+p.Language)
	}
	return slices.DeleteFunc(facts, func(fact string) bool { return fact == "" })
}

func (p *proof) heading(s section) *sheet.Drawing {
	d := &sheet.Drawing{Width: p.Width, Height: 46, KeepWithNext: true}
	d.Rule(inkColour, 0, 0, p.Width)
	used := p.strong(14, inkColour).left(d, 0, 22, s.heading, p.Width)
	p.style(12, mutedColour).right(d, p.Width, 22, s.note, p.Width-used-gutter)
	return d
}

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// firstOf returns a note such as "the first 10 of 30 glyphs".
func firstOf(shown, all int, noun string) string {
	if shown < all {
		return fmt.Sprintf("the first %d of %s", shown, counted(all, noun))
	}
	return counted(all, noun)
}
