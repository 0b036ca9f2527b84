package proof

import (
	"cmp"
	_ "embed"
	"encoding/base64"
	"html/template"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/page"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/specimen"
	"github.com/glyphc/glyphc/proof/internal/sheet"
)

//go:embed proof.html
var pageTemplate string

type htmlPage struct {
	Title string
	// Masthead is empty if only some parts were asked for.
	Masthead, Symbols template.HTML
	Sections          []htmlSection
	Font              template.URL
	Text              string
	Start             htmlStart
}

type htmlSection struct {
	Name, Heading, Note string
	Drawings            template.HTML
}

// htmlStart is what the page's script starts from.
type htmlStart struct {
	Font    specimen.Controls `json:"font"`
	Choices struct {
		At       readback.Location `json:"at,omitempty"`
		Features map[string]int    `json:"features"`
		Language readback.Language `json:"language"`
	} `json:"choices"`
	// Typed is set if the text is the caller's own.
	Typed  bool        `json:"typed"`
	Glyphs []htmlGlyph `json:"glyphs"`
	// Spaced is the view of the glyph whose spacing is shown first.
	Spaced string `json:"spaced"`
}

type htmlGlyph struct {
	Name string `json:"name"`
	View string `json:"view"`
	specimen.Spacing
}

func (p *proof) htmlStart() htmlStart {
	start := htmlStart{Font: specimen.NewControls(p.font, p.setting.Language), Typed: p.Text != "", Glyphs: []htmlGlyph{}}
	start.Choices.At, start.Choices.Features, start.Choices.Language = p.At, p.setting.Features.Values(), p.setting.Language
	ids := slices.Concat(firstGlyphs(p.font, maxCells), p.chosen)
	slices.Sort(ids)
	for _, id := range slices.Compact(ids) {
		if spacing := p.specimen.Spacing(id); spacing.Text != "" {
			start.Glyphs = append(start.Glyphs, htmlGlyph{p.font.Glyphs[id].Name, viewID(id), specimen.NewSpacing(spacing)})
		}
	}
	if first := slices.Concat(p.chosen, p.firstInked(tellingLetters, 1)); len(first) > 0 {
		start.Spaced = viewID(first[0])
	}
	return start
}

// html returns the sheets as inline SVG, below a field that the browser sets in the font itself.
func (p *proof) html(font []byte, sections []section) ([]byte, error) {
	var symbols sheet.Symbols
	// Drawings are all as wide as the page, so that they shrink alike in a narrow window.
	inline := func(d *sheet.Drawing) string {
		d.Width = max(d.Width, p.Width)
		return symbols.Inline(d)
	}
	data := htmlPage{Title: p.font.Title()}
	if p.whole() {
		data.Masthead = template.HTML(inline(p.masthead()))
		data.Font = template.URL("data:font/sfnt;base64," + base64.StdEncoding.EncodeToString(font))
		data.Text, data.Start = cmp.Or(p.Text, p.sample.Headline), p.htmlStart()
	}
	for _, s := range sections {
		if s.blocks[0].ID == "" {
			s.blocks = []*sheet.Drawing{sheet.Stack(s.blocks, 0)}
		}
		var drawings strings.Builder
		for _, block := range s.blocks {
			drawings.WriteString(inline(block))
		}
		data.Sections = append(data.Sections, htmlSection{s.name, s.heading, s.note, template.HTML(drawings.String())})
	}
	data.Symbols = template.HTML(symbols.Definitions())
	return page.Render(pageTemplate, data)
}
