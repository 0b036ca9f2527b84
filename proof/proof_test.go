package proof_test

import (
	"bytes"
	"context"
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"os"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/inspect"
	"github.com/glyphc/glyphc/internal/readback/readbacktest"
	"github.com/glyphc/glyphc/proof"
)

// A testFont is a font's bytes, and how its glyphs were drawn if it was compiled here.
type testFont struct {
	data    []byte
	glyphs  int
	sources map[string]proof.Source
}

func compiled(t *testing.T, text string) *testFont {
	t.Helper()
	ctx, report := inspect.Attach(t.Context())
	result, err := compile.Build(ctx, "test.glyph", compile.Options{FS: fstest.MapFS{"test.glyph": {Data: []byte(text)}}})
	if err != nil {
		t.Fatal(err)
	}
	font := &testFont{result.Files[0].Data, len(report.Glyphs), map[string]proof.Source{}}
	for _, glyph := range report.Glyphs {
		if glyph.Source == nil {
			continue
		}
		source := proof.Source{Place: fmt.Sprintf("test.glyph:%d", glyph.Source.Position.Line)}
		for _, stroke := range glyph.Source.Skeleton {
			source.Skeleton = append(source.Skeleton, stroke.Path)
		}
		for _, label := range glyph.Source.Labels {
			source.Labels = append(source.Labels, proof.Label(label))
		}
		for _, anchor := range glyph.Source.Anchors {
			source.Anchors = append(source.Anchors, proof.Label{Text: anchor.Name, At: anchor.At})
		}
		font.sources[glyph.Name] = source
	}
	return font
}

func sample(t *testing.T, name string) *testFont {
	t.Helper()
	source, err := os.ReadFile("../samples/" + name + ".glyph")
	if err != nil {
		t.Fatal(err)
	}
	return compiled(t, string(source))
}

func render(t *testing.T, font *testFont, opts proof.Options) []byte {
	t.Helper()
	opts.Sources = font.sources
	file, err := proof.Render(t.Context(), font.data, opts)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// captions returns all the text of a sheet, which must be well-formed XML with no element but its own.
func captions(t *testing.T, font *testFont, opts proof.Options) []string {
	t.Helper()
	opts.Format = proof.SVG
	var texts []string
	for decoder := xml.NewDecoder(bytes.NewReader(render(t, font, opts))); ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return texts
		} else if err != nil {
			t.Fatal(err)
		}
		if element, ok := token.(xml.StartElement); ok {
			if !slices.Contains([]string{"svg", "title", "defs", "rect", "path", "g", "use"}, element.Name.Local) {
				t.Errorf("a stray element %s", element.Name.Local)
			}
			if i := slices.IndexFunc(element.Attr, func(a xml.Attr) bool { return a.Name.Local == "aria-label" }); i >= 0 {
				texts = append(texts, element.Attr[i].Value)
			}
		}
	}
}

func wantCaptions(t *testing.T, got []string, want ...string) {
	t.Helper()
	for _, text := range want {
		if !slices.Contains(got, text) {
			t.Errorf("the sheet lacks %q", text)
		}
	}
}

// inkOf returns the box of a picture's dark pixels, and how many pixels' worth of black it holds.
func inkOf(picture image.Image) (box image.Rectangle, amount float64) {
	for y := picture.Bounds().Min.Y; y < picture.Bounds().Max.Y; y++ {
		for x := range picture.Bounds().Max.X {
			darkness := 1 - float64(color.GrayModel.Convert(picture.At(x, y)).(color.Gray).Y)/255
			if amount += darkness; darkness > 0.5 {
				box = box.Union(image.Rect(x, y, x+1, y+1))
			}
		}
	}
	return box, amount
}

func decode(t *testing.T, file []byte) image.Image {
	t.Helper()
	picture, err := png.Decode(bytes.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

func wantSameInk(t *testing.T, got, want image.Image, darkness float64) {
	t.Helper()
	gotBox, gotAmount := inkOf(got)
	wantBox, wantAmount := inkOf(want)
	if off := gotBox.Size().Sub(wantBox.Size()); max(off.X, -off.X, off.Y, -off.Y) > 2 || math.Abs(gotAmount/wantAmount/darkness-1) > 0.03 {
		t.Errorf("got %.0f of ink in %v, want %.0f in %v", gotAmount, gotBox, darkness*wantAmount, wantBox)
	}
}

func word(format proof.Format) proof.Options {
	return proof.Options{Format: format, Only: []string{"text"}, Text: "Hamburg", Size: 200}
}

func TestPNGAgreesWithAnotherRasteriser(t *testing.T) {
	parsed, err := opentype.Parse(goregular.TTF)
	if err != nil {
		t.Fatal(err)
	}
	face, err := opentype.NewFace(parsed, &opentype.FaceOptions{Size: 200, DPI: 72})
	if err != nil {
		t.Fatal(err)
	}
	want := image.NewGray(image.Rect(0, 0, 1000, 300))
	copy(want.Pix, bytes.Repeat([]byte{0xff}, len(want.Pix)))
	(&font.Drawer{Dst: want, Src: image.Black, Face: face, Dot: fixed.P(10, 200)}).DrawString("Hamburg")

	got := decode(t, render(t, &testFont{data: goregular.TTF}, word(proof.PNG)))
	wantSameInk(t, got, want, 1-0x18/255.0)
	if box, _ := inkOf(got); got.Bounds().Dx()-box.Dx() > 28 || got.Bounds().Dy()-box.Dy() > 28 {
		t.Errorf("ink in %v of %v is not tightly cropped", box, got.Bounds())
	}
}

func TestPDFLooksLikePNG(t *testing.T) {
	if _, err := exec.LookPath("pdftoppm"); err != nil {
		t.Skip("pdftoppm is not installed")
	}
	font := &testFont{data: goregular.TTF}
	var complaints bytes.Buffer
	command := exec.Command("pdftoppm", "-png", "-r", "96", "-singlefile")
	command.Stdin, command.Stderr = bytes.NewReader(render(t, font, word(proof.PDF))), &complaints
	page, err := command.Output()
	if err != nil || complaints.Len() > 0 {
		t.Fatal(err, &complaints)
	}
	wantSameInk(t, decode(t, page), decode(t, render(t, font, word(proof.PNG))), 1)
}

func TestSameBytesEachTime(t *testing.T) {
	ring := sample(t, "ring")
	for _, format := range []proof.Format{proof.SVG, proof.PDF, proof.PNG, proof.HTML} {
		opts := proof.Options{Format: format, Glyphs: "S", Density: 0.25}
		first := render(t, ring, opts)
		if !bytes.Equal(first, render(t, ring, opts)) || bytes.Contains(first, []byte("CreationDate")) {
			t.Errorf("%s differs from run to run", format)
		}
	}
}

func TestVariableSheet(t *testing.T) {
	dial := sample(t, "dial")
	wantCaptions(t, captions(t, dial, proof.Options{Glyphs: "A"}),
		"Waterfall", "Paragraphs", "wght 100", "wght 900", "wdth 125", "900, 75", "A V", "−80", "f_i", "0301", "top", "test.glyph:11")

	amount := func(weight float64) float64 {
		opts := proof.Options{Format: proof.PNG, Only: []string{"text"}, Text: "V", At: map[string]float64{"wght": weight}}
		_, amount := inkOf(decode(t, render(t, dial, opts)))
		return amount
	}
	if thin, black := amount(100), amount(900); black < 4*thin {
		t.Errorf("the black has %.0f of ink, and the thin %.0f", black, thin)
	}
}

const optical = `axis opsz from 8 to 60 default 12; axis wght from 100 to 900 default 400;
	instance "Light" at wght=200; instance "Regular" at wght=400; instance "Bold" at wght=800;
	xh = if opsz < 12: ((opsz-8)/4)[490,480] else: ((opsz-12)/48)[480,420] fi; font_x_height xh;
	glyph "x" advance 500; fill unitsquare xscaled (wght/2 - 0.5opsz) yscaled xh; endglyph;`

func TestLabelsFollowTheLocation(t *testing.T) {
	font := compiled(t, optical)
	wantCaptions(t, captions(t, font, proof.Options{}), "Light", "Regular", "Bold", "x-height 480", "72, opsz 60", "36, opsz 36", "12 px, opsz 12")
	wantCaptions(t, captions(t, font, proof.Options{At: map[string]float64{"opsz": 60}}), "x-height 420", "72", "12 px")
}

func TestTypeIsSetAtItsOpticalSize(t *testing.T) {
	font := compiled(t, optical)
	paragraph := func(at map[string]float64) []byte {
		return render(t, font, proof.Options{Format: proof.SVG, Only: []string{"paragraphs"}, Hide: []string{"captions"}, Size: 40, At: at})
	}
	if free := paragraph(nil); !bytes.Equal(free, paragraph(map[string]float64{"opsz": 40})) || bytes.Equal(free, paragraph(map[string]float64{"opsz": 12})) {
		t.Error("40 pixels are not set at opsz=40")
	}
}

func TestLanguage(t *testing.T) {
	font := &testFont{data: readbacktest.Data(t, "NotoSans-Regular.ttf")}
	set := func(language string) []byte {
		return render(t, font, proof.Options{Format: proof.SVG, Only: []string{"text"}, Text: "ş", Language: language})
	}
	if bytes.Equal(set("ro"), set("")) || !bytes.Equal(set("ro"), set("ROM")) || !bytes.Equal(set("tr"), set("")) {
		t.Error("the cedilla should become a comma in Romanian alone")
	}
}

func TestRightToLeftLinesStandAtTheRight(t *testing.T) {
	font := &testFont{data: readbacktest.Data(t, "NotoSansArabic-Regular.ttf")}
	opts := proof.Options{Format: proof.PNG, Only: []string{"text"}, Text: "سلام عليكم سلام عليكم\nلا"}
	picture := decode(t, render(t, font, opts)).(*image.RGBA)
	whole, _ := inkOf(picture)
	last, _ := inkOf(picture.SubImage(image.Rect(0, whole.Max.Y-20, whole.Max.X, whole.Max.Y)))
	if last.Min.X < whole.Max.X-60 {
		t.Errorf("the short line is at %v of %v", last, whole)
	}
}

func TestJoinsAreGraded(t *testing.T) {
	font := compiled(t, `
		glyph "a" advance 600; z1 = (0,0); fill z1 ~ (500,50) ~ (400,600) ~ (50,300) ~ cycle; endglyph;
		glyph "b" advance 600; fill (0,0)--(300,0){right}..{left}(300,500)--(0,500)--cycle; endglyph;`)
	for glyph, want := range map[string]string{"a": "1 G² G² G² G²", "b": "G¹ G¹"} {
		got := captions(t, font, proof.Options{Only: []string{"glyphs"}, Glyphs: glyph, Hide: []string{"captions"}})
		if strings.Join(got, " ") != want {
			t.Errorf("%s: got %q, want %s", glyph, got, want)
		}
	}
}

func TestGlyphLists(t *testing.T) {
	font, code := &testFont{data: goregular.TTF}, regexp.MustCompile(`^00[0-9A-F]{2}$`)
	for list, want := range map[string]string{
		"A,B c": "0041 0042 0063", "xyx": "0078 0079", "a-c": "0061 0062 0063", "U+0030-U+0031,U+00D6": "0030 0031 00D6",
		"comma,hyphen": "002C 002D", ",": "002C", "e\u0301": "00E9",
	} {
		got := slices.DeleteFunc(captions(t, font, proof.Options{Only: []string{"grid"}, Glyphs: list}), func(s string) bool { return !code.MatchString(s) })
		if strings.Join(got, " ") != want {
			t.Errorf("%q: got %v, want %s", list, got, want)
		}
	}
}

func TestSourceTextStaysText(t *testing.T) {
	const hostile = `</title></svg><script>alert('&')</script>`
	font := compiled(t, fmt.Sprintf(`font_family "%[1]s"; glyph "A" advance 600; fill unitsquare scaled 500; anchor "%[1]s" at (0,0); endglyph;`, hostile))
	wantCaptions(t, captions(t, font, proof.Options{Text: "\"><b>\x01\uffff"}), hostile)
	page := render(t, font, proof.Options{Format: proof.HTML, Text: hostile})
	if bytes.Contains(page, []byte("<script>alert")) || regexp.MustCompile(`(src|href)="[^#d]|url\("[^d]`).Match(page) {
		t.Error("the page runs a source's text, or is not self-contained")
	}
}

func TestAwkwardFonts(t *testing.T) {
	blank := compiled(t, `glyph "space" advance 200; endglyph;`)
	for _, format := range []proof.Format{proof.PDF, proof.PNG, proof.HTML} {
		render(t, blank, proof.Options{Format: format})
	}
	wantCaptions(t, captions(t, blank, proof.Options{}), "Glyph set", "space")
	wantCaptions(t, captions(t, sample(t, "ring"), proof.Options{Text: "SO é漢"}), "not in the font: U+00E9 and U+6F22")

	large := compiled(t, `for i = 1 upto 2100: glyph "g" & decimal i advance 500; fill unitsquare scaled 400; endglyph; endfor`)
	got := captions(t, large, proof.Options{})
	wantCaptions(t, got, fmt.Sprintf("the first 2000 of %d glyphs", large.glyphs))
	if slices.Contains(got, "g2100") {
		t.Error("the grid has no bound")
	}
}

func TestBadOptions(t *testing.T) {
	for want, opts := range map[string]proof.Options{
		`cannot be "jpg"`:     {Format: "jpg"},
		`no part "gird"`:      {Format: proof.SVG, Only: []string{"gird"}},
		`no "comb" to hide`:   {Format: proof.SVG, Hide: []string{"comb"}},
		`size must be`:        {Format: proof.SVG, Size: math.NaN()},
		`no axis "wght"`:      {Format: proof.SVG, At: map[string]float64{"wght": 1}},
		`no glyph for "漢"`:    {Format: proof.SVG, Glyphs: "漢"},
		`not a feature`:       {Format: proof.SVG, Features: []string{"=="}},
		`not a language`:      {Format: proof.SVG, Language: "turkish"},
		`nothing to show`:     {Format: proof.SVG, Only: []string{"axes"}},
		`pixels is too large`: {Format: proof.PNG, Only: []string{"text"}, Size: 4000, Density: 8},
	} {
		if _, err := proof.Render(t.Context(), goregular.TTF, opts); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := proof.Render(ctx, goregular.TTF, proof.Options{Format: proof.PDF}); !errors.Is(err, context.Canceled) {
		t.Errorf("cancelled: got %v", err)
	}
}
