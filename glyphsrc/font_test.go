package glyphsrc_test

import (
	"context"
	"errors"
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/outline"
)

// run runs one source that must have no diagnostics.
func run(t *testing.T, opts glyphsrc.Options, path, text string) (*design.Font, string) {
	t.Helper()
	font, diagnostics, output := runFiles(t, opts, path, map[string]string{path: text})
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	return font, output
}

func checkEqual[T any](t *testing.T, what string, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.IgnoreTypes(diag.Position{}), cmpopts.EquateApprox(0, 0.01)); diff != "" {
		t.Errorf("%s (-want +got):\n%s", what, diff)
	}
}

func area(t *testing.T, g *design.Glyph) float64 {
	t.Helper()
	weight, err := g.Picture.TotalWeight(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return math.Round(weight)
}

func TestFontStatements(t *testing.T) {
	font, _ := run(t, glyphsrc.Options{Set: map[string]float64{"wght": 700, "other": 1}}, "a.glyph", `
		font_family "Fam"; font_descender -200; font_x_height 500;
		axis wght "Heft" from 100 to 900 default 400;
		parameter gap default 10;
		string bold; bold = "Bold";
		instance bold at wght = 700;
		glyph "a"; x1 = wght; w = x1 + gap; anchor "top" at (w/2, 500); allow "kink"; endglyph;
		glyph "b" advance 5; component "a" scaled 2 shifted (1,0); endglyph;
		kern "a b", "c" before "a" by if wght = 700: -8 else: 0 fi;
		ligature "a", "b" as bold in "dlig";
		alternate "a b" as "a.x b.x" in "ss01";
		compose "à"; require "ascii";`)
	checkEqual(t, "info", font.Info, design.Info{Family: "Fam", Descender: new(-200.0), XHeight: new(500.0)})
	checkEqual(t, "axes", font.Axes, []design.Axis{{Tag: "wght", Name: "Heft", Min: 100, Default: 400, Max: 900, Value: 700}})
	checkEqual(t, "parameters", font.Parameters, []design.Parameter{{Name: "gap", Default: 10, Value: 10}})
	checkEqual(t, "instances", font.Instances, []design.Instance{{Name: "Bold", Location: map[string]float64{"wght": 700}}})
	checkEqual(t, "advance", font.Glyphs[0].Advance, 710)
	checkEqual(t, "anchors", font.Glyphs[0].Anchors, []design.Anchor{{Name: "top", At: outline.Point{X: 355, Y: 500}}})
	checkEqual(t, "allowed", font.Glyphs[0].Allowed, []design.Allowance{{Rule: "kink"}})
	checkEqual(t, "components", font.Glyphs[1].Components, []design.Component{{Glyph: "a", Transform: outline.Affine{XX: 2, YY: 2, TX: 1}}})
	checkEqual(t, "kerns", font.Kerns, []design.Kern{{Left: []string{"a", "b", "c"}, Right: []string{"a"}, Amount: -8}})
	checkEqual(t, "substitutions", font.Substitutions, []design.Substitution{
		{Feature: "dlig", From: []string{"a", "b"}, To: "Bold"},
		{Feature: "ss01", From: []string{"a"}, To: "a.x"}, {Feature: "ss01", From: []string{"b"}, To: "b.x"},
	})
	checkEqual(t, "composed", font.Composed, []design.Characters{{Text: "à"}})
	checkEqual(t, "required", font.Required, []design.Characters{{Text: "ascii"}})
}

func TestGlyphKeepsItsPenAndPointsToItself(t *testing.T) {
	_, output := run(t, glyphsrc.Options{}, "a.glyph", `
		pickup pencircle scaled 10; x1 = 1;
		glyph "a" advance 0; show rt 0, known x1; pickup pencircle scaled 50; x1 = 2; endglyph;
		show rt 0, x1;`)
	checkEqual(t, "output", output, ">> 5\n>> false\n>> 5\n>> 1\n")
}

func TestSlantActsOnceOnComponentsAndAnchors(t *testing.T) {
	font, _ := run(t, glyphsrc.Options{}, "a.glyph", `currenttransform := identity slanted .25;
		glyph "b" advance 0; component "a" shifted (0,100); anchor "top" at (0,400); endglyph;`)
	checkEqual(t, "component", font.Glyphs[0].Components[0].Transform, outline.Affine{XX: 1, YY: 1, TX: 25, TY: 100})
	checkEqual(t, "anchor", font.Glyphs[0].Anchors[0].At, outline.Point{X: 100, Y: 400})
}

func TestEmScalesAGlyphSource(t *testing.T) {
	font, _ := run(t, glyphsrc.Options{Em: 1000}, "a.glyph", `font_em 500; font_ascender 400;
		glyph "a" advance 100; fill unitsquare scaled 10; endglyph; kern "a" before "a" by 3;`)
	got := []float64{float64(font.Em), *font.Info.Ascender, font.Glyphs[0].Advance, area(t, font.Glyphs[0]), font.Kerns[0].Amount}
	checkEqual(t, "em, ascender, advance, area and kern", got, []float64{1000, 800, 200, 400, 6})
}

func TestOnePixelIsOneUnitWheneverTheSizeIsGiven(t *testing.T) {
	const character = `message "once"; beginchar("a", 2pt#, 0, 0); fill unitsquare scaled w; endchar;`
	for source, advance := range map[string]float64{
		"font_size 20pt#; mode_setup;" + character:           100,
		"mode_setup; font_size 20pt#;" + character:           100,
		"mode_setup;" + character + "font_size 20pt#;":       100,
		"font_size 20pt#;" + character:                       100,
		"mode = proof; mode_setup; font_size 8;" + character: 250,
		"font_size 20pt#; hppp := 2;" + character:            100,
	} {
		font, output := run(t, glyphsrc.Options{}, "a.mf", source)
		checkEqual(t, source, []float64{font.Glyphs[0].Advance, area(t, font.Glyphs[0])}, []float64{advance, advance * advance})
		checkEqual(t, source, output, "once\n")
	}
}

func TestDesignSize(t *testing.T) {
	const character = `mode_setup; beginchar("a", 16pt#, 0, 0); fill unitsquare scaled w; endchar;`
	for _, c := range []struct {
		statement       string
		option, advance float64
		warnings        int
	}{{"", 0, 125, 1}, {"", 20, 800, 0}, {"font_size 10pt#;", 20, 800, 0}} {
		font, warnings, _ := runFiles(t, glyphsrc.Options{DesignSize: c.option}, "a.mf", map[string]string{"a.mf": c.statement + character})
		checkEqual(t, "advance and area", []float64{font.Glyphs[0].Advance, area(t, font.Glyphs[0])}, []float64{c.advance, c.advance * c.advance})
		checkEqual(t, "warnings", len(warnings), c.warnings)
	}
}

func TestACodeAbove255ReplacesNoCharacter(t *testing.T) {
	for codes, want := range map[string]struct {
		codes    []int
		warnings int
	}{
		"65, 321":  {[]int{65, 321}, 1},
		"321, 65":  {[]int{321, 65}, 1},
		"321, 577": {[]int{65, 577}, 1},
		"321, 321": {[]int{65}, 0},
	} {
		source := "font_size 10; mode_setup; for c = " + codes + ": beginchar(c, 1, 0, 0); endchar; endfor show charexists 65;"
		font, warnings, output := runFiles(t, glyphsrc.Options{}, "a.mf", map[string]string{"a.mf": source})
		var got []int
		for _, g := range font.Glyphs {
			got = append(got, g.Code)
		}
		checkEqual(t, codes, got, want.codes)
		checkEqual(t, codes, len(warnings), want.warnings)
		checkEqual(t, codes, output, ">> true\n")
	}
}

func TestClassicMetrics(t *testing.T) {
	font, _ := run(t, glyphsrc.Options{}, "a.mf", `font_size 10; mode_setup;
		font_coding_scheme := "TeX text"; font_identifier "X"; font_slant .25; font_normal_space 3;
		boundarychar := 255;
		beginchar(1, 1, 0, 0); endchar; beginchar(2, 1, 0, 0); endchar; beginchar(1, 2, 0, 0); endchar;
		charext := 1; beginchar(1, 3, 0, 0); endchar;
		ligtable 1: 2 kern .5, 2 kern 9, skipto 7;
		ligtable 2: ||: 3 |=:|> 4, 7:: 5 =:| 6;
		charlist 1: 2; extensible 3: 1, 0, 2, 4;`)
	var codesAndAdvances []float64
	for _, g := range font.Glyphs {
		codesAndAdvances = append(codesAndAdvances, float64(g.Code), g.Advance)
	}
	checkEqual(t, "codes and advances", codesAndAdvances, []float64{1, 200, 2, 100, 257, 300})
	last := design.Step{Next: 5, Ligature: true, Insert: 6, KeepRight: true}
	second := []design.Step{{Next: 3, Ligature: true, Insert: 4, KeepLeft: true, KeepRight: true, Skip: 1}, last}
	checkEqual(t, "metrics", font.Classic, &design.Classic{
		DesignSize: 10, Identifier: "X", CodingScheme: "TeX text", BoundaryChar: 255,
		Dimensions: map[int]float64{1: 0.25, 2: 300},
		Programs:   map[int][]design.Step{1: {{Next: 2, Kern: 50}, last}, 2: second, design.LeftBoundary: second},
		Larger:     map[int]int{1: 2}, Extensible: map[int][4]int{3: {1, 0, 2, 4}},
	})
}

func TestEachFileKeepsItsDialect(t *testing.T) {
	font, diagnostics, output := runFiles(t, glyphsrc.Options{}, "a.glyph", map[string]string{
		"a.glyph": `input words
			show third(1)*3, (1/3)*3, length((0,0) ~ (1,1) by natural);
			glyph "z" advance 1; endglyph;
			input font
			show "never";`,
		"words.mf": `by = 2; glyph = 3; show by*glyph; def third(expr x) = (x/3) enddef;`,
		"font.mf":  `font_size 10; mode_setup; beginchar(65, 1, 0, 0); endchar; bye`,
	})
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	checkEqual(t, "output", output, ">> 6\n>> 0.99998\n>> 1\n>> 1\n")
	checkEqual(t, "glyphs", len(font.Glyphs), 2)
}

func TestKeepGoingLeavesOutFaultyGlyphs(t *testing.T) {
	font, diagnostics, _ := runFiles(t, glyphsrc.Options{KeepGoing: true}, "a.mf", map[string]string{"a.mf": `font_size 10; mode_setup;
		def bad = draw z1--z2 enddef; 1 = 2;
		for c = 1 upto 4: beginchar(c, 1, 0, 0); if odd c: bad; fi endchar; endfor`})
	var codes []int
	var faulty []string
	for _, g := range font.Glyphs {
		codes = append(codes, g.Code)
	}
	for _, d := range diagnostics {
		faulty = append(faulty, d.Glyph)
	}
	checkEqual(t, "codes", codes, []int{2, 4})
	checkEqual(t, "faulty", faulty, []string{"", "1", "3"})
}

func TestDiagnosticShowsLineGlyphAndCalls(t *testing.T) {
	_, diagnostics, _ := runFiles(t, glyphsrc.Options{}, "a.glyph", map[string]string{
		"parts.glyph": "def stem(suffix s) =\n  draw (0,0)--z.s;\nenddef;\ndef both = stem(é); stem(2); enddef;",
		"a.glyph":     "input parts\nglyph \"é\" advance 1; x.é = 1; both; endglyph;",
	})
	checkEqual(t, "diagnostic", diagnostics[0].Error()+"\n"+diagnostics[0].Detail(), `parts.glyph:2:15: a point of a path must be known, but y.é has no value
      draw (0,0)--z.s;
                  ^
  in glyph "é"
  in stem, called at parts.glyph:4:12
  in both, called at a.glyph:2:31
`)
}

func TestLabels(t *testing.T) {
	font, _ := run(t, glyphsrc.Options{Skeletons: true}, "a.glyph", `
		glyph "a" advance 0; z1 = (1,2); z2b = (3,4); x3 = 5; fill z1--z2b--origin--cycle; endglyph;
		glyph "b" advance 0; z1 = (1,2); z2 = z3 = origin; labels(range 1 thru 2, 9); endglyph;`)
	checkEqual(t, "all known points", font.Glyphs[0].Labels, []design.Label{{Text: "1", At: outline.Point{X: 1, Y: 2}}, {Text: "2b", At: outline.Point{X: 3, Y: 4}}})
	checkEqual(t, "skeleton", len(font.Glyphs[0].Skeleton), 1)
	checkEqual(t, "chosen points", font.Glyphs[1].Labels, []design.Label{{Text: "1", At: outline.Point{X: 1, Y: 2}}, {Text: "2"}})
}

func TestCancellingStopsAnEndlessLoop(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	opts := glyphsrc.Options{Shipped: func(*design.Glyph) { cancel() }}
	opts.Limits.Steps = math.MaxInt
	_, _, err := glyphsrc.Run(ctx, glyphsrc.File{Path: "a.glyph", Data: []byte(`glyph "a" advance 0; endglyph; forever: endfor`)}, opts)
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v, want the context's error", err)
	}
}

func TestAnErrorAtTheGuessedSizeDoesNotCountWithoutASize(t *testing.T) {
	font, diagnostics, _ := runFiles(t, glyphsrc.Options{}, "a.mf", map[string]string{"a.mf": `mode_setup;
		beginchar(1, 16pt#, 0, 0); if pt > 60: draw z1; fi endchar; beginchar(2, 0, 0, 0); endchar;`})
	if font == nil {
		t.Fatal(diagnostics)
	}
	checkEqual(t, "advance", font.Glyphs[0].Advance, 125)
}

func TestARerunSaysNothingTwice(t *testing.T) {
	_, output := run(t, glyphsrc.Options{}, "a.glyph", `message "first"; mode_setup; show round pt; font_size 20; beginchar(1,1,1,0); endchar;`)
	checkEqual(t, "output", output, "first\n>> 50\n")
}

func TestAnotherEndingHasItsIncludersLanguage(t *testing.T) {
	for main, want := range map[string]string{"a.mf": ">> 2\n", "a.glyph": ">> 3\n"} {
		files := map[string]string{main: "input part.gen", "part.gen": "show 0 for t = .1 step .1 until .3: + 1 endfor;"}
		_, diagnostics, output := runFiles(t, glyphsrc.Options{}, main, files)
		checkEqual(t, main, output+diagnostics.Error(), want)
	}
}

func TestAnErrorOfTheGuessedResolutionIsNone(t *testing.T) {
	_, output := run(t, glyphsrc.Options{}, "a.mf", `mode_setup; if pt > 60: errmessage "too fine"; fi font_size 20; show round pt;`)
	checkEqual(t, "output", output, ">> 50\n")
}

func TestARoundPensPathIsRound(t *testing.T) {
	font, _ := run(t, glyphsrc.Options{}, "a.glyph", `glyph "a" advance 1; pickup pencircle scaled 100; def_pen_path_; fill currentpen_path; endglyph;`)
	checkEqual(t, "area", area(t, font.Glyphs[0]), math.Round(math.Pi*50*50))
}
