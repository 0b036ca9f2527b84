package compile_test

import (
	"bytes"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
)

func buildClassic(t *testing.T, name, source string, opts compile.Options) (compile.Result, error) {
	opts.FS = fstest.MapFS{name: {Data: []byte(source)}, "part.mp": {Data: []byte("side := 300;")}}
	return compile.Build(t.Context(), name, opts)
}

func TestMetaPostFonts(t *testing.T) {
	const (
		head  = `font_size 10pt#; mode_setup; def block(expr code, width) = beginchar(code, width*pt#, 7pt#, 0); fill unitsquare scaled 5pt; endchar enddef; `
		large = "[[0 0 500 500]]"
	)
	for name, c := range map[string]struct{ file, source, text, shaped, boxes, family string }{
		"mfplain's em": {"a.mp", head + `block("A", 6);`, "A", "A+600", large, "a"},
		"a figure and an input": {"a.mp", `input part; beginfig(65); fill unitsquare scaled side shifted (20,0); endfig;`,
			"A", "A+320", "[[20 0 320 300]]", "a"},
		"a code above 255":     {"a.mp", head + `block(65, 6); block(321, 7);`, "ŁA", "Lslash+700|A+600", large, "a"},
		"a point made smaller": {"a.mp", head + `pt := .1pt; block("A", 6);`, "A", "A+600", large, "a"},
		"mf2outline, in a .mf file": {"a.mf", `font_familyname "Block Test"; font_coding_scheme "Unicode"; ` + head + `block("0416", 6);`,
			"Ж", "uni0416+600", large, "Block Test"},
		"classes and a ligature": {"a.mp", head + `for c = "A", "B", "V", "f", "i", "FB01": block(c, 6); endfor
			addkernclassl("A", "B", "C"); addkernclassr("V"); addclasskern("A", "V", -pt#); addligature("FB01", "f", "i");`,
			"BVfi", "B+500|V+600|uniFB01+600", large, "a"},
		"a ligtable": {"a.mp", head + `block("A", 6); block("V", 6); ligtable "A": "V" kern -pt#;`, "AV", "A+500|V+600", large, "a"},
		"mf2pt1's guard": {"a.mf", head + `if known ps_output: font_family "Block Test"; fi
			beginchar(1, 6pt#, 7pt#, 0); if known ps_output: glyph_name "uni0416"; fi fill unitsquare scaled 5pt; endchar;`,
			"Ж", "uni0416+600", large, "Block Test"},
	} {
		t.Run(name, func(t *testing.T) {
			result, err := buildClassic(t, c.file, c.source, compile.Options{})
			f := readFace(t, result, err)
			shaped, boxes, family := f.shape(c.text), f.boxes([]rune(c.text)[0]), f.Describe().Family
			if shaped != c.shaped || boxes != c.boxes || family != c.family || len(result.Warnings) > 0 {
				t.Errorf("got %s, %s and %q, want %s, %s and %q; warnings: %v", shaped, boxes, family, c.shaped, c.boxes, c.family, result.Warnings)
			}
		})
	}
}

func TestMetaPostRefusesTextAndFiles(t *testing.T) {
	for statement, want := range map[string]string{
		"draw btex A etex":        "typesets text",
		`draw "A" infont "cmr10"`: "typesets text",
		`write "A" to "a.txt"`:    "writes a file",
	} {
		_, err := buildClassic(t, "a.mp", "beginfig(65);\n"+statement+";\nendfig;", compile.Options{})
		if err == nil || !strings.HasPrefix(err.Error(), "a.mp:2:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", statement, err)
		}
	}
}

func TestBearingsReplaceWidthsThatOverlap(t *testing.T) {
	const source = `font_size 10pt#; mode_setup;
		for c = 65 upto 90: beginchar(c, 3pt#, 7pt#, 0); fill unitsquare scaled 5pt shifted (-pt, 0); endchar; endfor`
	result, err := buildClassic(t, "a.mp", source, compile.Options{})
	if err != nil || !strings.Contains(result.Warnings.Error(), "--bearings") {
		t.Errorf("got %v, and the warnings %v", err, result.Warnings)
	}
	for _, file := range []string{"a.mp", "a.mf"} {
		result, err = buildClassic(t, file, source, compile.Options{Bearings: new(20.0), Em: 2000, Encoding: "ascii"})
		if f := readFace(t, result, err); f.shape("A") != "A+1040" || f.boxes('A') != "[[20 0 1020 1000]]" || len(result.Warnings) > 0 {
			t.Errorf("%s: got %s and %s; warnings: %v", file, f.shape("A"), f.boxes('A'), result.Warnings)
		}
	}
}

// mpost's figures are drawn through pdfTeX and Poppler, as its own SVG loses joins and clips. A pixel is two units.
func TestFiguresAreMetaPosts(t *testing.T) {
	folder := t.TempDir()
	run := func(program string, args ...string) []byte {
		if _, err := exec.LookPath(program); err != nil {
			t.Skipf("%s is not installed", program)
		}
		command := exec.Command(program, args...)
		command.Dir = folder
		out, err := command.Output()
		if err != nil {
			t.Fatalf("%s: %v\n%s", program, err, out)
		}
		return out
	}
	source, _ := filepath.Abs("testdata/metapost/figures.mp")
	run("mpost", "-interaction=nonstopmode", source)
	result, err := compile.Build(t.Context(), source, compile.Options{})
	if err != nil {
		t.Fatal(err)
	}
	font, err := readback.Parse(result.Files[0].Data)
	if err != nil {
		t.Fatal(err)
	}
	const page = `\input supp-pdf.mkii \pdfhorigin=0pt \pdfvorigin=0pt \pdfpagewidth=1000bp \pdfpageheight=1000bp ` +
		`\shipout\hbox{\convertMPtoPDF{figures.%d}{1}{1}}\end`
	for code := 'A'; code <= 'K'; code++ {
		run("pdftex", "-interaction=nonstopmode", "-jobname=page", fmt.Sprintf(page, code))
		id, _ := font.Lookup(code)
		svg := fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 -1000 1000 1000"><path transform="scale(1 -1)" d="%s"/></svg>`,
			measure.PathData(font.At(nil).Outline(id)))
		if err := os.WriteFile(filepath.Join(folder, "glyph.svg"), []byte(svg), 0o666); err != nil {
			t.Fatal(err)
		}
		theirs := decodePNG(t, run("pdftoppm", "-png", "-r", "36", "page.pdf"))
		ours := decodePNG(t, run("rsvg-convert", "--width=500", "--height=500", "--background-color=white", "glyph.svg"))
		if at, differs := firstOpposite(ours, theirs); differs {
			t.Errorf("figure %d differs from mpost's at the pixel %v", code, at)
		}
	}
}

func decodePNG(t *testing.T, data []byte) image.Image {
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return picture
}

// firstOpposite finds a pixel that is all ink in one picture and all paper in the other. Red is ink.
func firstOpposite(a, b image.Image) (image.Point, bool) {
	const opposite = 230
	green := func(c color.Color) int { return int(color.RGBAModel.Convert(c).(color.RGBA).G) }
	for y := range a.Bounds().Dy() {
		for x := range a.Bounds().Dx() {
			if d := green(a.At(x, y)) - green(b.At(x, y)); max(d, -d) > opposite {
				return image.Pt(x, y), true
			}
		}
	}
	return image.Point{}, false
}
