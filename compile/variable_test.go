package compile_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/tools/fidelity/compare"
)

const (
	weightAxis = "axis wght from 100 to 900 default 400; s = wght/6; pickup pencircle scaled s; "
	bothAxes   = weightAxis + "axis wdth from 75 to 125 default 100; u = wdth/100; "
	plainBar   = `glyph "l" advance 200 + s; draw (100,0)--(100,700); endglyph; `
)

// A varied is a variable font, and how to build its static ones.
type varied struct {
	*readback.Font
	compile.Result
	source string
	opts   compile.Options
}

func buildVaried(t *testing.T, source string, opts compile.Options) varied {
	t.Helper()
	result, err := compile.Build(t.Context(), source, opts)
	if err != nil {
		t.Fatal(err)
	}
	font, err := readback.Parse(result.Files[0].Data)
	if err != nil {
		t.Fatal(err)
	}
	return varied{font, result, source, opts}
}

func varyText(t *testing.T, text string) varied {
	t.Helper()
	return buildVaried(t, "test.glyph", compile.Options{FS: fstest.MapFS{"test.glyph": {Data: []byte(prelude + text)}}})
}

func (v varied) compare(t *testing.T, read compare.Reader, random int, also ...readback.Location) *compare.Report {
	t.Helper()
	report, err := compare.Compare(t.Context(), v.source, v.opts, v.Files[0].Data, append(compare.Locations(v.Axes, random, 7), also...), read)
	if err != nil {
		t.Fatal(err)
	}
	return report
}

// checkTrue holds a font to the promise, with no glyph excused.
func (v varied) checkTrue(t *testing.T, read compare.Reader, random int, also ...readback.Location) {
	t.Helper()
	// An advance, a kern and two anchors may each be a unit off.
	const spacingSlack = 3
	report := v.compare(t, read, random, also...)
	if !report.Worst.Keeps() || report.Spacing.Units > spacingSlack || v.Warnings != nil {
		t.Errorf("outline off by %v, advance by %v, spacing by %v; warnings: %v", report.Worst.Outline, report.Worst.Advance, report.Spacing, v.Warnings)
	}
}

func weights(values ...float64) (locations []readback.Location) {
	for _, v := range values {
		locations = append(locations, readback.Location{"wght": v})
	}
	return locations
}

func TestVariableFontsAreTrue(t *testing.T) {
	const oval = `glyph "o" advance 450; draw (225,440){left}..(60,170){down}..(165,25){right}..(330,290){up}..cycle; endglyph;`
	var crowd strings.Builder
	for i := range 30 {
		fmt.Fprintf(&crowd, `glyph "g%d" advance 100; box(0,0,%[1]d + s,100); endglyph; `, i)
	}
	for name, c := range map[string]struct {
		source string
		// forms is how many glyphs the font must have beyond the source's.
		forms int
		also  []readback.Location
	}{
		"default at an end": {source: `axis wght from 1 to 1000 default 1000; pickup pencircle scaled sqrt(20wght);` + oval},
		"square nib":        {source: `axis wght from 30 to 120 default 88; axis TILT from 10 to 60 default 40; pickup pensquare xscaled wght yscaled 12 rotated TILT;` + oval},
		"flat nib":          {source: `axis wght from 60 to 140 default 80; axis TILT from 0 to 90 default 30; pickup pencircle xscaled wght yscaled 30 rotated TILT;` + oval},
		"whole turn":        {source: `axis SPIN from 0 to 360 default 0; glyph "a" advance 500; fill unitsquare scaled 200 rotated SPIN; endglyph;`},
		"four axes": {source: bothAxes + `axis slnt from -15 to 0 default 0; axis opsz from 6 to 24 default 6;
			glyph "a" advance 400u + s; fill unitsquare xscaled (s*u) yscaled (400 + 600/opsz) slanted sind -slnt; endglyph;`},
		"strokes that meet": {source: bothAxes + `glyph "a" advance 500; draw (100,0)--(100,500); draw (100 + 90u,100)--(400,100); endglyph;`},
		"ring that fills":   {source: weightAxis + `glyph "a" advance 500; draw fullcircle scaled 120; endglyph;`},
		"oval that fills": {
			source: `axis wght from 100 to 900 default 400; axis wdth from 75 to 125 default 100; pickup pencircle scaled ((24 + .06wght)**1.6);
			glyph "O" advance 900; draw fullcircle xscaled 4.8wdth yscaled 600 shifted (450,350); endglyph;`,
			also: []readback.Location{{"wght": 481.6, "wdth": 123.6}, {"wght": 167.4, "wdth": 83.1}},
		},
		"erase": {source: bothAxes + `glyph "a" advance 500; box(0,0,200 + s,500); box(300u,100,550,400); erase box(-10,240,600,240 + s/5); endglyph;`},
		"cull":  {source: bothAxes + `glyph "a" advance 500; box(0,0,300u,300); fill fullcircle scaled (200 + s) shifted (300,300); cull currentpicture keeping (2,2); endglyph;`},
		"bend":  {source: weightAxis + `glyph "a" advance 300 + abs(wght - 333); draw (0,0)--(0,max(530,wght)); endglyph;`, also: weights(333, 530)},
		"if": {
			source: weightAxis + `glyph "a" advance 500; draw (0,0)--(0,500); if wght >= 610: drawdot (300,0); fi endglyph;`,
			forms:  1, also: weights(609.9, 610, 610.1),
		},
		"if between two probes": {
			source: weightAxis + `glyph "a" advance 500; draw (0,0)--(0,500); if (wght > 501) and (wght < 504): drawdot (300,0); fi endglyph;`,
			forms:  2, also: weights(500, 502.5, 505),
		},
		"stairs": {source: weightAxis + `glyph "a" advance 500; box(0,0,100,100 + 7floor(wght/50 - .5)); endglyph;`, forms: 16},
		"if on two axes": {
			source: bothAxes + `glyph "a" advance 500; draw (0,0)--(0,500); if (wght > 650) and (wdth < 90): drawdot (300,0); fi endglyph;`,
			forms:  2, also: []readback.Location{{"wght": 651, "wdth": 89}, {"wght": 651, "wdth": 91}, {"wght": 649, "wdth": 89}},
		},
		"ink from nothing": {source: weightAxis + `glyph "a" advance 500; if wght > 700: box(0,0,wght - 650,300); fi endglyph;`, forms: 1},
		"composed from a switch": {
			source: weightAxis + `glyph "a" advance 500; if wght < 600: draw (0,0)--(0,400); else: box(0,0,300,450); fi anchor "top" at (s*s/100,500); endglyph;
			glyph "U+0301" advance 0; drawdot (0,700); anchor "_top" at (0,600 - s/2); endglyph; compose "á";` + plainBar + `ligature "a","a" as "l"; kern "a" before "l" by -s;`,
			forms: 2,
		},
		"component that turns": {source: weightAxis + plainBar + `glyph "a" advance 500; component "l" rotated (wght/20); endglyph;`},
		"kerning": {source: bothAxes + plainBar + `glyph "a" advance 500; drawdot origin; endglyph;
			kern "a" before "l" by -s*s*u/200; kern "l" before "a" by if wght > 555: -100 else: 20 fi; if wdth < 90: kern "a" before "a" by -50; fi`},
		"a glyph that needs an earlier one": {source: bothAxes + `reach = 0; glyph "a" advance 100; reach := s*s*u/60; endglyph;` + crowd.String() +
			`glyph "b" advance 500; box(0,0,10 + reach,100); endglyph; glyph "c" advance 500; box(0,0,s*s*u/60,100); endglyph;`},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			v := varyText(t, c.source)
			v.checkTrue(t, compare.GoText, 12, c.also...)
			forms := slices.DeleteFunc(slices.Clone(v.Glyphs), func(g readback.Glyph) bool { return !strings.Contains(g.Name, ".form") })
			if len(forms) != c.forms {
				t.Errorf("the further forms are %v, want %d", forms, c.forms)
			}
		})
	}
}

func TestMetricsVary(t *testing.T) {
	v := varyText(t, weightAxis+plainBar+"font_x_height 500 + s*s/100;")
	for _, wght := range []float64{100, 250, 640, 900} {
		if got, want := v.At(readback.Location{"wght": wght}).XHeight, 500+wght*wght/3600; got < want-2 || got > want+2 {
			t.Errorf("at %v the x-height is %v, want %v", wght, got, want)
		}
	}
}

func TestOnlyCurvedGlyphsGetMoreMasters(t *testing.T) {
	result, err := buildText(t, weightAxis+`glyph "a" advance 9; box(0,0,s,9); endglyph; glyph "b" advance 9; box(0,0,s*s/50,9); endglyph;`,
		compile.Options{Formats: []compile.Format{compile.UFO}})
	if err != nil {
		t.Fatal(err)
	}
	count := func(ending string) int {
		return len(slices.DeleteFunc(slices.Clone(result.Files), func(f compile.File) bool { return !strings.HasSuffix(f.Name, ending) }))
	}
	if a, b := count("/a.glif"), count("/b.glif"); a != 3 || b <= 3 || count(".designspace") != 1 {
		t.Errorf("the linear glyph has %d masters and the curved one %d, with %d designspaces", a, b, count(".designspace"))
	}
}

func TestWhatCannotVary(t *testing.T) {
	for source, want := range map[string]string{
		`glyph "a" advance 500/(wght - 900) + 500; endglyph;`:                                    "at wght=900,wdth=100: division by zero",
		`glyph "a" advance 9; drawdot origin; if wght/wdth > 6: drawdot (300,0); fi endglyph;`:   `"a" cannot be interpolated between wght=600,wdth=100 and wght=600.04,wdth=100`,
		`if wght > 600: glyph "a" advance 9; endglyph; fi`:                                       "but not at wght=400,wdth=100",
		`if wght < 600: glyph "a" advance 9; endglyph; fi`:                                       "is in the font at wght=400,wdth=100 but not at",
		`glyph "a" advance 9; if wght > 899: box(0,0,40000,9); else: box(0,0,9,9); fi endglyph;`: "at wght=900,wdth=100: its outline goes beyond",
	} {
		result, err := buildText(t, bothAxes+plainBar+source, compile.Options{KeepGoing: true})
		if _, ok := errors.AsType[compile.Diagnostics](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngives %v\nwant %s", source, err, want)
			continue
		}
		if got := readFace(t, result, nil).shape("la"); !strings.HasPrefix(got, "l+267|.notdef") {
			t.Errorf("%s\nkept going to %s, want the sound glyph alone", source, got)
		}
	}
	_, err := buildText(t, weightAxis+plainBar+`if wght > 600: ligature "l","l" as "l"; fi`, compile.Options{})
	if err == nil || !strings.Contains(err.Error(), "cannot change its ligatures") {
		t.Errorf("a ligature in part of the space gives %v", err)
	}
}

func TestPinningAxes(t *testing.T) {
	source := bothAxes + plainBar + `allow "clashing-names"; instance "Bold" at wght = 700; instance "Narrow" at wdth = 75; instance "../narrow" at wdth = 75, wght = 100;`
	fs := fstest.MapFS{"test.glyph": {Data: []byte(source)}}
	v := buildVaried(t, "test.glyph", compile.Options{FS: fs, Set: map[string]float64{"wdth": 75}})
	if len(v.Axes) != 1 || len(v.Instances) != 2 || v.Files[0].Name != "test.ttf" {
		t.Errorf("%s has the axes %v and the instances %v", v.Files[0].Name, v.Axes, v.Instances)
	}
	v.checkTrue(t, compare.GoText, 3)

	_, err := buildText(t, source, compile.Options{Formats: []compile.Format{compile.OTF}})
	if err == nil || !strings.Contains(err.Error(), "--set wght=400,wdth=100") {
		t.Errorf("an OTF gives %v", err)
	}

	all, err := buildText(t, source, compile.Options{Instances: true})
	var names []string
	for _, f := range all.Files {
		names = append(names, f.Name)
	}
	if want := []string{"test-Bold.otf", "test-Narrow.otf", "test-narrow-2.otf"}; !slices.Equal(names, want) {
		t.Fatalf("the instances are %v, with the error %v; want %v", names, err, want)
	}
	if bold := buildFace(t, source, compile.Options{Set: map[string]float64{"wght": 700, "wdth": 100}}); !bytes.Equal(bold.data, all.Files[0].Data) {
		t.Error("an instance is not the font that its settings give")
	}
}

func TestVariableBytesDoNotDependOnCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	opts := compile.Options{FS: os.DirFS("../samples")}
	for _, source := range []string{"dial.glyph", "variable/switch.glyph"} {
		runtime.GOMAXPROCS(1)
		one := buildVaried(t, source, opts)
		runtime.GOMAXPROCS(5)
		if !bytes.Equal(one.Files[0].Data, buildVaried(t, source, opts).Files[0].Data) {
			t.Errorf("%s differs on one core and on five", source)
		}
	}
}

func TestVariableBuildStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	// The first run's own glyphs, which are drawn in case the font is static, never count to this total.
	const glyphs = 9
	result, err := compile.Build(ctx, "slant.glyph", compile.Options{FS: os.DirFS("../samples/variable"), Progress: func(_ string, _, total int) {
		if total == glyphs {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || result.Files != nil {
		t.Errorf("got %d files and the error %v", len(result.Files), err)
	}
}

func BenchmarkVariable(b *testing.B) {
	for _, source := range []string{"dial.glyph", "variable/turning.glyph", "batten/batten.glyph"} {
		b.Run(source, func(b *testing.B) {
			for b.Loop() {
				if _, err := compile.Build(b.Context(), source, compile.Options{FS: os.DirFS("../samples")}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestAddedSpaceOnAMonospacingAxis(t *testing.T) {
	const letters = `glyph "i" advance MONO[250,600]; box(0,0,80,500); endglyph; glyph "m" advance MONO[850,600]; box(0,0,500,500); endglyph;`
	for source, want := range map[string]int{
		`axis MONO from 0 to 1 default 0;` + letters:                                                1,
		`axis MONO from 0 to 1 default 1;` + letters:                                                1,
		`axis MONO from 0 to 1 default 0; glyph "space" advance MONO[250,600]; endglyph;` + letters: 0,
	} {
		warnings := varyText(t, source).Warnings
		if len(warnings) != want || want > 0 && !strings.Contains(warnings[0].Message, "monospaced at MONO=1 but not at MONO=0") {
			t.Errorf("%s: got %v", source, warnings)
		}
	}
}
