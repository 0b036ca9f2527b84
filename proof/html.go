package proof

import (
	"cmp"
	_ "embed"
	"encoding/base64"
	"html/template"
	"strings"

	"github.com/glyphc/glyphc/internal/page"
	"github.com/glyphc/glyphc/internal/readback"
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
	Sliders           []htmlSlider
}

type htmlSection struct {
	Name, Heading, Note string
	Drawings            template.HTML
}

type htmlSlider struct {
	readback.Axis
	Value float64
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
		data.Text = cmp.Or(p.Text, firstWords(p.sample(pangram)))
	}
	for _, axis := range p.font.Axes {
		value, ok := p.At[axis.Tag]
		if !ok {
			value = axis.Default
		}
		data.Sliders = append(data.Sliders, htmlSlider{axis, value})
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

func firstWords(text string) string {
	const enough = 7
	words := strings.Fields(text)
	return strings.Join(words[:min(len(words), enough)], " ")
}
