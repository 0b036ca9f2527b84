package otf_test

import (
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"

	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

type encoder func(*otf.Font) ([]byte, error)

// eachFormat runs a test for both kinds of outline.
func eachFormat(t *testing.T, test func(*testing.T, encoder)) {
	t.Run("otf", func(t *testing.T) { test(t, otf.EncodeOTF) })
	t.Run("ttf", func(t *testing.T) { test(t, otf.EncodeTTF) })
}

func (encode encoder) bytes(t testing.TB, f *otf.Font) []byte {
	t.Helper()
	data, err := encode(f)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func (encode encoder) face(t testing.TB, f *otf.Font) *font.Face {
	t.Helper()
	return parse(t, encode.bytes(t, f))
}

func table(t testing.TB, file []byte, tag string) []byte {
	t.Helper()
	loader, err := opentype.NewLoader(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	data, err := loader.RawTable(opentype.MustNewTag(tag))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func parse(t testing.TB, file []byte) *font.Face {
	t.Helper()
	face, err := font.ParseTTF(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return face
}

func ttf() encoder { return otf.EncodeTTF }

func point(x, y int) outline.GridPoint { return outline.GridPoint{X: x, Y: y} }

func shift(x, y float64) outline.Affine { return outline.Affine{TX: x, TY: y, XX: 1, YY: 1} }

func words(text string) []string { return strings.Fields(text) }

// polygon returns an outline whose corners are given anticlockwise.
func polygon(corners ...outline.GridPoint) otf.Outline {
	cubic, quadratic := make(outline.Contour, len(corners)), make(outline.QuadContour, len(corners))
	for i, p := range corners {
		cubic[(i+len(corners)-1)%len(corners)] = outline.Edge{To: p}
		quadratic[(len(corners)-i)%len(corners)] = outline.QuadPoint{GridPoint: p, OnCurve: true}
	}
	return otf.Outline{Cubic: []outline.Contour{cubic}, Quadratic: []outline.QuadContour{quadratic}}
}

func box(left, bottom, right, top int) otf.Outline {
	return polygon(point(left, bottom), point(right, bottom), point(right, top), point(left, top))
}

// oval returns a round shape that fills a box.
func oval(left, bottom, right, top int) otf.Outline {
	x, y := (left+right)/2, (bottom+top)/2
	dx, dy := (right-left)*28/100, (top-bottom)*28/100
	curve := func(x1, y1, x2, y2, x3, y3 int) outline.Edge {
		return outline.Edge{C1: point(x1, y1), C2: point(x2, y2), To: point(x3, y3), Curved: true}
	}
	o := box(left, bottom, right, top)
	o.Cubic[0] = outline.Contour{
		curve(x+dx, bottom, right, y-dy, right, y), curve(right, y+dy, x+dx, top, x, top),
		curve(x-dx, top, left, y+dy, left, y), curve(left, y-dy, x-dx, bottom, x, bottom),
	}
	for i := range o.Quadratic[0] {
		o.Quadratic[0][i].OnCurve = false
	}
	return o
}

// plainGlyph returns a bar 500 units wide, for the character that it is named after if there is one.
func plainGlyph(name string) otf.Glyph {
	g := otf.Glyph{Name: name, Drawing: otf.Drawing{Advance: 500, Outline: box(50, 0, 150, 700)}}
	if runes := []rune(name); len(runes) == 1 {
		g.Runes = runes
	}
	return g
}

func plainFont(names string) *otf.Font {
	f := &otf.Font{Em: 1000, Info: otf.Info{Family: "Test"}}
	for name := range strings.FieldsSeq(names) {
		f.Glyphs = append(f.Glyphs, plainGlyph(name))
	}
	return f
}

func glyphOf(f *otf.Font, name string) *otf.Glyph {
	return &f.Glyphs[slices.IndexFunc(f.Glyphs, func(g otf.Glyph) bool { return g.Name == name })]
}

// firstIdeograph is the character of a numbered font's first glyph.
const firstIdeograph = 0x4E00

func numbered(i int) string { return fmt.Sprint("g", i) }

func numberedFont(glyphs int) *otf.Font {
	f := plainFont("")
	for i := range glyphs {
		g := plainGlyph(numbered(i))
		g.Runes = []rune{firstIdeograph + rune(i)}
		f.Glyphs = append(f.Glyphs, g)
	}
	return f
}

func kern(left, right string, amount int) otf.Kern {
	return otf.Kern{Left: words(left), Right: words(right), Amount: otf.Value{Default: amount}}
}

func mark(name string, r rune, anchors ...otf.Anchor) otf.Glyph {
	return otf.Glyph{Name: name, Runes: []rune{r}, Drawing: otf.Drawing{Outline: oval(-40, 560, 40, 640), Anchors: anchors}}
}

// richFont uses every kind of rule, and richCases say how it shapes.
func richFont() *otf.Font {
	f := plainFont("A V T o q f i l s t x y z f_f f_i f_f_i s_t f_i.alt s.end o.1 o.2 mark by Г Д א ב space")
	f.Info = otf.Info{Family: "Rich <&> \"Test\"", Copyright: "© ]]> </string>\n'; include(x);", Version: "1.002"}
	glyphOf(f, "space").Runes, glyphOf(f, "space").Outline = []rune{' ', 0xA0}, otf.Outline{}
	glyphOf(f, "o").Outline = oval(40, -10, 460, 510)
	glyphOf(f, "q").Anchors = []otf.Anchor{{Name: "top", X: 250, Y: 520}, {Name: "bottom", X: 400, Y: -200}}
	f.Glyphs = append(f.Glyphs,
		mark("acutecomb", 0x301, otf.Anchor{Name: "_top", Y: 500}, otf.Anchor{Name: "top", X: 10, Y: 700}),
		mark("dotbelowcomb", 0x323, otf.Anchor{Name: "_bottom", Y: 660}),
		otf.Glyph{Name: "bold", Runes: []rune{0x1D400}, Drawing: otf.Drawing{Advance: 700, Components: []otf.Component{
			{Glyph: "A", Transform: shift(0, 0)}, {Glyph: "A", Transform: shift(200, 0)},
		}}})
	f.Kerns = []otf.Kern{
		kern("T", "o", -90), kern("T V", "o q A", -40), kern("V", "q x", -15), kern("V", "A", 0),
		kern("q", "V", -33), kern("Г", "Д", -70), kern("א", "ב", -25),
	}
	letters := words("A V T o q f i l s t x y z")
	f.Adjustments = []otf.Adjustment{
		{Context: otf.Context{Before: [][]string{letters}}, Glyphs: words("z")},
		{Glyphs: words("z"), Offset: otf.Value{Default: 30}, Advance: otf.Value{Default: 30}},
	}
	f.Substitutions = []otf.Substitution{
		{Feature: "ss01", From: words("f_i"), To: "f_i.alt"},
		{Feature: "liga", From: words("f_f i"), To: "f_f_i"},
		{Feature: "liga", From: words("f f"), To: "f_f"},
		{Feature: "liga", From: words("f i"), To: "f_i"},
		{Feature: "dlig", From: words("s t"), To: "s_t"},
		{Feature: "salt", From: words("o"), To: "o.1"},
		{Feature: "salt", From: words("o"), To: "o.2"},
		{Feature: "ss02", From: words("f"), To: "mark"},
	}
	f.Lookups = []otf.Lookup{
		{Feature: "calt", Rules: []otf.Rule{
			{Context: otf.Context{After: [][]string{letters}}, From: words("s")},
			{From: words("s"), To: words("s.end")},
			{Context: otf.Context{Before: [][]string{{"x"}, {"y"}}}, From: words("l"), To: words("by l")},
			{From: words("y x"), To: words("x by y")},
		}},
	}
	return f
}

// A shapingCase gives text, and the glyphs that it makes as hb-shape prints them.
type shapingCase struct{ text, features, variations, want string }

func richCases() []shapingCase {
	return []shapingCase{
		{text: "To Tq", want: "T+410|o+500|space+500|T+460|q+500"},
		{text: "Vq Vo VA", want: "V+485|q+500|space+500|V+460|o+500|space+500|V+500|A+500"},
		{text: "ГД", want: "uni0413+430|uni0414+500"},
		{text: "אב", want: "uni05D1+500|uni05D0@-25,0+475"},
		{text: "\u00A0𝐀", want: "space+500|bold+700"},
		{text: "ffifi", want: "f_f_i+500|f_i+500"},
		{text: "fi", features: "ss01=1", want: "f_i.alt+500"},
		{text: "fi", features: "ss02=1", want: "mark+500|i+500"},
		{text: "sts", want: "s+500|t+500|s.end+500"},
		{text: "st", features: "dlig=1", want: "s_t+500"},
		{text: "o", features: "salt=2", want: "o.2+500"},
		{text: "xyl", want: "x+500|y+500|by+500|l+500"},
		{text: "yxl", want: "x+500|by+500|y+500|l+500"},
		{text: "zz z", want: "z@30,0+530|z+500|space+500|z@30,0+530"},
		{text: "q\u0323\u0301\u0301V", want: "q+467|dotbelowcomb@-67,-860+0|acutecomb@-217,20+0|acutecomb@-207,220+0|V+500"},
	}
}

// settings parses "tag=number" pairs, parted by commas.
func settings(text string) map[opentype.Tag]float32 {
	values := map[opentype.Tag]float32{}
	for pair := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' }) {
		var v float32
		fmt.Sscan(pair[5:], &v)
		values[opentype.MustNewTag(pair[:4])] = v
	}
	return values
}

func vary(face *font.Face, variations string) {
	var list []font.Variation
	for tag, v := range settings(variations) {
		list = append(list, font.Variation{Tag: tag, Value: v})
	}
	face.SetVariations(list)
}

// shaper returns a function that shapes text with go-text's port of HarfBuzz.
func shaper(face *font.Face) func(shapingCase) string {
	hb, buffer := harfbuzz.NewFont(face), harfbuzz.NewBuffer()
	return func(c shapingCase) string {
		if c.variations != "" || len(face.Coords()) > 0 {
			vary(face, c.variations)
			hb, buffer = harfbuzz.NewFont(face), harfbuzz.NewBuffer()
		}
		var features []harfbuzz.Feature
		for tag, v := range settings(c.features) {
			features = append(features, harfbuzz.Feature{Tag: tag, Value: uint32(v), End: harfbuzz.FeatureGlobalEnd})
		}
		buffer.Clear()
		buffer.AddRunes([]rune(c.text), 0, -1)
		buffer.GuessSegmentProperties()
		buffer.Shape(hb, features)
		glyphs := make([]string, len(buffer.Info))
		for i, p := range buffer.Pos {
			glyphs[i] = face.GlyphName(buffer.Info[i].Glyph)
			if p.XOffset != 0 || p.YOffset != 0 {
				glyphs[i] += fmt.Sprintf("@%d,%d", p.XOffset, p.YOffset)
			}
			glyphs[i] += fmt.Sprint("+", p.XAdvance)
		}
		return strings.Join(glyphs, "|")
	}
}

func checkShaping(t *testing.T, shape func(shapingCase) string, cases []shapingCase) {
	t.Helper()
	for _, c := range cases {
		if got := shape(c); got != c.want {
			t.Errorf("%+q %s %s:\n got %s\nwant %s", c.text, c.features, c.variations, got, c.want)
		}
	}
}
