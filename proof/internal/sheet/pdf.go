package sheet

// The file follows ISO 32000-1: section 7.5 for its structure, 8.5 for paths and 8.10 for forms.

import (
	"bytes"
	"compress/zlib"
	"context"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
)

const pointsPerPixel = 72.0 / 96

// The numbers of the objects that every file has. Pages and glyphs follow them.
const (
	pdfCatalog = iota + 1
	pdfPageTree
	pdfResources
	pdfInfo
)

type pdfWriter struct {
	file bytes.Buffer
	// offsets say where each object starts, by its number less one.
	offsets    []int
	compressor *zlib.Writer
	// forms are the numbers of the objects that draw symbols, and formNames their entries in the resources.
	forms     map[*Symbol]int
	formNames strings.Builder
}

// PDF returns pages as a PDF file, which holds each glyph's outline once, and no date.
func PDF(ctx context.Context, pages []*Drawing, title string) ([]byte, error) {
	w := &pdfWriter{offsets: make([]int, pdfInfo), compressor: zlib.NewWriter(nil), forms: map[*Symbol]int{}}
	// The bytes above 127 tell programs that the file is not text.
	w.file.WriteString("%PDF-1.4\n%\xe2\xe3\xcf\xd3\n")
	var kids strings.Builder
	for _, page := range pages {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		fmt.Fprintf(&kids, "%d 0 R ", w.page(page))
	}
	w.object(pdfCatalog, fmt.Sprintf("<</Type/Catalog/Pages %d 0 R>>", pdfPageTree))
	w.object(pdfPageTree, fmt.Sprintf("<</Type/Pages/Count %d/Kids[%s]>>", len(pages), &kids))
	w.object(pdfResources, fmt.Sprintf("<</XObject<<%s>>>>", &w.formNames))
	w.object(pdfInfo, fmt.Sprintf("<</Title%s/Creator(glyphc)>>", pdfText(title)))

	table, size := w.file.Len(), len(w.offsets)+1
	fmt.Fprintf(&w.file, "xref\n0 %d\n0000000000 65535 f \n", size)
	for _, offset := range w.offsets {
		fmt.Fprintf(&w.file, "%010d 00000 n \n", offset)
	}
	fmt.Fprintf(&w.file, "trailer\n<</Size %d/Root %d 0 R/Info %d 0 R>>\nstartxref\n%d\n%%%%EOF\n", size, pdfCatalog, pdfInfo, table)
	return w.file.Bytes(), nil
}

func (w *pdfWriter) object(number int, body string) {
	w.offsets[number-1] = w.file.Len()
	fmt.Fprintf(&w.file, "%d 0 obj\n%s\nendobj\n", number, body)
}

// add writes an object under the next free number, and returns that.
func (w *pdfWriter) add(body string) int {
	w.offsets = append(w.offsets, 0)
	w.object(len(w.offsets), body)
	return len(w.offsets)
}

func (w *pdfWriter) addStream(entries string, content []byte) int {
	var packed bytes.Buffer
	w.compressor.Reset(&packed)
	w.compressor.Write(content) // A Buffer never fails.
	w.compressor.Close()
	return w.add(fmt.Sprintf("<<%s/Filter/FlateDecode/Length %d>>\nstream\n%s\nendstream", entries, packed.Len(), &packed))
}

func (w *pdfWriter) page(page *Drawing) int {
	width, height := measure.Decimal(page.Width*pointsPerPixel), measure.Decimal(page.Height*pointsPerPixel)
	// From here on, lengths are pixels, y grows downwards, and lines have round joins.
	content := fmt.Appendf(nil, "%[1]g 0 0 -%[1]g 0 %s cm 1 j\n", pointsPerPixel, height)
	for _, m := range page.marks {
		c := m.colour.rgba()
		colour := fmt.Sprintf("%.3f %.3f %.3f", float64(c.R)/0xff, float64(c.G)/0xff, float64(c.B)/0xff)
		switch {
		case m.link != "":
		case m.stroke > 0:
			content = fmt.Appendf(content, "%s RG %g w\n%sS\n", colour, m.stroke, pdfPaths(measure.Transformed(m.paths, m.shift())))
		case m.paths != nil:
			content = fmt.Appendf(content, "%s rg\n%sf\n", colour, pdfPaths(measure.Transformed(m.paths, m.shift())))
		default:
			content = w.appendRun(fmt.Appendf(content, "%s rg\n", colour), m)
		}
	}
	return w.add(fmt.Sprintf("<</Type/Page/Parent %d 0 R/MediaBox[0 0 %s %s]/Resources %d 0 R/Contents %d 0 R>>",
		pdfPageTree, width, height, pdfResources, w.addStream("", content)))
}

func (w *pdfWriter) appendRun(content []byte, m mark) []byte {
	// PDF has no numbers with exponents.
	scale := strconv.FormatFloat(m.run.Scale, 'f', -1, 32)
	content = fmt.Appendf(content, "q %[1]s 0 0 -%[1]s %s cm\n", scale, pdfPoint(m.origin))
	for _, glyph := range m.run.Glyphs {
		content = fmt.Appendf(content, "q 1 0 0 1 %s cm/G%d Do Q\n", pdfPoint(glyph.At), w.form(glyph.Symbol))
	}
	return append(content, "Q\n"...)
}

func (w *pdfWriter) form(symbol *Symbol) int {
	number, written := w.forms[symbol]
	if !written {
		// A form is clipped to its box, which must leave room for the soft edges of small type.
		box := symbol.Bounds.Grown(symbol.Bounds.Width() + symbol.Bounds.Height())
		entries := fmt.Sprintf("/Subtype/Form/Resources<<>>/BBox[%s %s]", pdfPoint(box.Min), pdfPoint(box.Max))
		number = w.addStream(entries, append(pdfPaths(symbol.Contours), 'f'))
		w.forms[symbol] = number
		fmt.Fprintf(&w.formNames, "/G%[1]d %[1]d 0 R", number)
	}
	return number
}

func pdfPoint(p outline.Point) string { return measure.Decimal(p.X) + " " + measure.Decimal(p.Y) }

func pdfPaths(paths []outline.Path) (content []byte) {
	operate := func(operator byte, points ...outline.Point) {
		for _, p := range points {
			content = append(append(content, pdfPoint(p)...), ' ')
		}
		content = append(content, operator, '\n')
	}
	for _, path := range paths {
		for i, s := range path.Segments {
			if i == 0 {
				operate('m', s.Start())
			}
			switch len(s) {
			case 3:
				operate('c', s[0].Lerp(s[1], 2.0/3), s[2].Lerp(s[1], 2.0/3), s[2])
			case 4:
				operate('c', s[1:]...)
			default:
				for _, p := range measure.Flatten(outline.Path{Segments: []outline.Segment{s}}, flatness)[1:] {
					operate('l', p)
				}
			}
		}
		if path.Closed && len(path.Segments) > 0 {
			operate('h')
		}
	}
	return content
}

// pdfText returns a string in UTF-16 and hexadecimal, where no character needs escaping.
func pdfText(text string) string {
	hex := []byte("<FEFF")
	for _, unit := range utf16.Encode([]rune(text)) {
		hex = fmt.Appendf(hex, "%04X", unit)
	}
	return string(hex) + ">"
}
