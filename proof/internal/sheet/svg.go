package sheet

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
)

// SVG returns a drawing as an SVG file.
func SVG(d *Drawing, title string) []byte {
	var symbols Symbols
	body := symbols.marks(d)
	var file bytes.Buffer
	fmt.Fprintf(&file, "<svg xmlns=\"http://www.w3.org/2000/svg\" %s>\n<title>%s</title>\n", size(d), escape(title))
	fmt.Fprintf(&file, "%s<rect width=\"100%%\" height=\"100%%\" fill=\"#%06x\"/>\n%s</svg>\n", symbols.Definitions(), White, body)
	return file.Bytes()
}

// Symbols collects the glyphs that the drawings of one document use. Repeating
// an outline at each use would make a file ten times the size.
type Symbols struct {
	ids         map[*Symbol]int
	definitions strings.Builder
}

// Inline returns a drawing as an element of a page that also holds the Definitions.
func (s *Symbols) Inline(d *Drawing) string {
	id := ""
	if d.ID != "" {
		id = fmt.Sprintf(` id="%s"`, escape(d.ID))
	}
	return fmt.Sprintf("<svg%s %s>\n%s</svg>\n", id, size(d), s.marks(d))
}

// Definitions returns the defs element for all that was drawn so far.
func (s *Symbols) Definitions() string { return "<defs>\n" + s.definitions.String() + "</defs>\n" }

func size(d *Drawing) string {
	return fmt.Sprintf(`width="%[1]s" height="%[2]s" viewBox="0 0 %[1]s %[2]s"`, measure.Decimal(d.Width), measure.Decimal(d.Height))
}

func (s *Symbols) marks(d *Drawing) string {
	var b strings.Builder
	for _, m := range d.marks {
		data := measure.PathData(measure.Transformed(m.paths, m.shift()))
		switch {
		case m.link != "":
			fmt.Fprintf(&b, "<a href=\"#%s\"><path d=\"%s\" fill-opacity=\"0\"/></a>\n", escape(m.link), data)
		case m.stroke > 0:
			fmt.Fprintf(&b, "<path d=\"%s\" fill=\"none\" stroke=\"#%06x\" stroke-width=\"%g\" stroke-linejoin=\"round\"/>\n", data, m.colour, m.stroke)
		case m.paths != nil:
			fmt.Fprintf(&b, "<path d=\"%s\" fill=\"#%06x\"/>\n", data, m.colour)
		default:
			s.run(&b, m)
		}
	}
	return b.String()
}

func (s *Symbols) run(b *strings.Builder, m mark) {
	fmt.Fprintf(b, `<g role="img" aria-label="%s" fill="#%06x" transform="matrix(%[3]s 0 0 -%[3]s %s %s)">`,
		escape(m.run.Text), m.colour, strconv.FormatFloat(m.run.Scale, 'g', 6, 64), measure.Decimal(m.origin.X), measure.Decimal(m.origin.Y))
	for _, glyph := range m.run.Glyphs {
		fmt.Fprintf(b, `<use href="#s%d"`, s.id(glyph.Symbol))
		if glyph.At != (outline.Point{}) {
			fmt.Fprintf(b, ` x="%s"`, measure.Decimal(glyph.At.X))
		}
		if glyph.At.Y != 0 {
			fmt.Fprintf(b, ` y="%s"`, measure.Decimal(glyph.At.Y))
		}
		b.WriteString("/>")
	}
	b.WriteString("</g>\n")
}

func (s *Symbols) id(symbol *Symbol) int {
	id, known := s.ids[symbol]
	if !known {
		if s.ids == nil {
			s.ids = map[*Symbol]int{}
		}
		id = len(s.ids)
		s.ids[symbol] = id
		fmt.Fprintf(&s.definitions, "<path id=\"s%d\" d=\"%s\"/>\n", id, measure.PathData(symbol.Contours))
	}
	return id
}

// escape also replaces the characters that XML cannot hold at all.
func escape(text string) string {
	var b strings.Builder
	xml.EscapeText(&b, []byte(text)) // A Builder never fails.
	return b.String()
}
