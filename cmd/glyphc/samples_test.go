package main

import (
	"math"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/check"
	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
)

// checked builds a source, which must give no warning and no finding.
func checked(t *testing.T, source string, opts compile.Options) *readback.Font {
	t.Helper()
	font, err := load.Source(t.Context(), source, opts)
	if err != nil {
		t.Fatal(err)
	}
	for _, warning := range font.Warnings {
		t.Error(warning)
	}
	findings, err := check.Font(t.Context(), font)
	if err != nil {
		t.Fatal(err)
	}
	for _, finding := range findings {
		t.Errorf("%s in %s at %v: %s", finding.Rule, finding.Glyph, finding.Location, finding.Message)
	}
	return font.Font
}

func TestSmallSamplesPassTheirChecks(t *testing.T) {
	sources, _ := filepath.Glob("../../samples/*.glyph")
	if len(sources) == 0 {
		t.Fatal("there are no samples")
	}
	// This one needs a TeX installation, and package compile tests it.
	sources = slices.DeleteFunc(sources, func(source string) bool { return filepath.Base(source) == "computer-modern.glyph" })
	for _, source := range sources {
		t.Run(filepath.Base(source), func(t *testing.T) { checked(t, source, compile.Options{}) })
	}
}

func TestBatten(t *testing.T) {
	var opts compile.Options
	pinned := testing.Short() || raceDetector()
	if pinned {
		opts.Set = map[string]float64{"wght": 400, "wdth": 100}
	}
	font := checked(t, "../../samples/batten/batten.glyph", opts)
	if !pinned && (len(font.Axes) != 2 || len(font.Instances) != 27) {
		t.Errorf("got axes %v and %d instances, want two axes, and nine weights in three widths", font.Axes, len(font.Instances))
	}
	testCoverage(t, font)
	for _, location := range font.Extremes() {
		t.Run(location.String(), func(t *testing.T) {
			face := font.At(location)
			testSubstitutions(t, face)
			testFeatures(t, face)
			testKerning(t, face)
			testTabularFigures(t, face)
			testMarks(t, face)
		})
	}
}

func testCoverage(t *testing.T, font *readback.Font) {
	wanted := []rune("–—‘’‚“”„‹›…€")
	for _, span := range [][2]rune{{0x20, 0x7E}, {0xA0, 0x17F}} {
		for r := span[0]; r <= span[1]; r++ {
			wanted = append(wanted, r)
		}
	}
	for _, r := range wanted {
		if _, ok := font.Lookup(r); !ok {
			t.Errorf("there is no %c (%U)", r, r)
		}
	}
}

func shape(t *testing.T, face *readback.Face, text string, settings ...string) []readback.Shaped {
	t.Helper()
	features, err := readback.ParseFeatures(settings)
	if err != nil {
		t.Fatal(err)
	}
	return face.Shape([]rune(text), readback.Setting{Features: features})
}

func width(glyphs []readback.Shaped) (sum float64) {
	for _, g := range glyphs {
		sum += g.Advance
	}
	return sum
}

func testSubstitutions(t *testing.T, face *readback.Face) {
	for text, want := range map[string]string{
		"ff": "ﬀ", "fit": "ﬁt", "fly": "ﬂy", "office": "oﬃce", "baffle": "baﬄe", "e\u0301": "é",
	} {
		if !slices.EqualFunc(shape(t, face, text), []rune(want), func(g readback.Shaped, r rune) bool {
			id, ok := face.Lookup(r)
			return ok && g.ID == id
		}) {
			t.Errorf("%q is not set as %q", text, want)
		}
	}
}

// glyphNames returns those of a text in a language, with spaces between.
func glyphNames(face *readback.Face, text string, language readback.Language, features readback.Features) string {
	var names []string
	for _, g := range face.Shape([]rune(text), readback.Setting{Language: language, Features: features}) {
		names = append(names, face.Glyphs[g.ID].Name)
	}
	return strings.Join(names, " ")
}

func testFeatures(t *testing.T, face *readback.Face) {
	features, _ := readback.ParseFeatures([]string{"frac", "tnum"})
	for _, c := range [][3]string{
		{"tr", "fi", "f i.TRK"}, {"ro", "şŢ", "uni0219 uni021A"}, {"ca", "l·lL·L", "ldot l Ldot L"},
		{"nl", "íjÍJ", "iacute j.acute Iacute J acutecomb.case"}, {"pl", "ćŚ", "c kreska S kreska.case"},
		{"en", "şl·líjć", "scedilla l periodcentered l iacute j cacute"},
		{"en", "j\u0326\u0303X\u0302", "uni0237 uni0326 tildecomb X uni0302.case"},
		{"pl", "3 11/40", "three.tf space one.numr one.numr fraction four.dnom zero.dnom"},
	} {
		if got := glyphNames(face, c[1], readback.Language(c[0]), features); got != c[2] {
			t.Errorf("%q in %s is set as %s, want %s", c[1], c[0], got, c[2])
		}
	}
	for _, g := range shape(t, face, "(-«¿", "case") {
		if box := measure.Bounds(face.Outline(g.ID)); math.Abs(g.Offset.Y+(box.Min.Y+box.Max.Y)/2-350) > 4 {
			t.Errorf("%s, raised by %v from %v, is not centred on the capitals", face.Glyphs[g.ID].Name, g.Offset.Y, box)
		}
	}
}

func testKerning(t *testing.T, face *readback.Face) {
	kern := func(pair string) float64 { return width(shape(t, face, pair)) - width(shape(t, face, pair, "-kern")) }
	// Each row is one pair of classes, and an accented letter belongs to the class of its base.
	for _, row := range []string{"AV ÁV ĄV", "To Te Tc Ťo Tø", "LT ŁT ĹŤ", "v. y, w…"} {
		pairs := strings.Fields(row)
		for _, pair := range pairs {
			if got, want := kern(pair), kern(pairs[0]); got >= 0 || got != want {
				t.Errorf("%s is kerned by %v and %s by %v, want the same negative amount", pair, got, pairs[0], want)
			}
		}
	}
	if kern("Tö") <= kern("To") {
		t.Error("ö tucks as far under T as o does")
	}
}

func testTabularFigures(t *testing.T, face *readback.Face) {
	zero := width(shape(t, face, "0", "tnum"))
	for _, g := range shape(t, face, "1234567897470+−=", "tnum") {
		if g.Advance != zero {
			t.Errorf("%s is %v wide, and the tabular zero %v", face.Glyphs[g.ID].Name, g.Advance, zero)
		}
	}
	if width(shape(t, face, "1")) >= width(shape(t, face, "0")) {
		t.Error("the figures are not proportional by default")
	}
}

// testMarks leaves out o and u, the only letters that Unicode composes with a double acute.
func testMarks(t *testing.T, face *readback.Face) {
	for _, letter := range "abcdefghijklmnpqrstvwxyzABCDEFGHIJKLMNPQRSTVWXYZ" {
		glyphs := shape(t, face, string(letter)+"\u030B")
		if len(glyphs) != 2 {
			t.Fatalf("%c with a mark is %d glyphs", letter, len(glyphs))
		}
		base, mark := measure.Bounds(face.Outline(glyphs[0].ID)), measure.Bounds(face.Outline(glyphs[1].ID))
		x := glyphs[0].Advance + glyphs[1].Offset.X + (mark.Min.X+mark.Max.X)/2
		if y := glyphs[1].Offset.Y + mark.Min.Y; y <= base.Max.Y || x < 0 || x > glyphs[0].Advance {
			t.Errorf("the mark on %c stands at (%v,%v), and the letter fills %v", letter, x, y, base)
		}
	}
}
