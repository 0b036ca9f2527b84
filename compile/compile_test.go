package compile_test

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/go-text/typesetting/font"
	"github.com/google/go-cmp/cmp"
	"golang.org/x/image/font/sfnt"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/inspect"
)

func TestKeys(t *testing.T) {
	f := buildFace(t, `
		glyph "U+0041" advance 1; endglyph;  glyph "Aacute" advance 2; endglyph;  glyph "U+1F3C8" advance 3; endglyph;
		glyph "f" advance 4; endglyph;  glyph "i" advance 5; endglyph;  glyph "f_i" advance 6; endglyph;
		kern "A" before "Á" by 10;  ligature "U+0066", "i" as "f_i";`, compile.Options{})
	if got, want := f.shape("AÁ🏈fi"), "A+11|Aacute+2|u1F3C8+3|f_i+6"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if _, ok := f.NominalGlyph('ﬁ'); ok {
		t.Error("f_i has a character")
	}
}

func TestFaultsAreLocated(t *testing.T) {
	const a = `glyph "a" advance 500; box(0,0,9,9); endglyph;` + "\n"
	for source, want := range map[string]string{
		`glyph "U+0061" advance 1; endglyph;`:              `already defined`,
		`glyph "U+D800" advance 1; endglyph;`:              `not a Unicode character`,
		`kern "a" before "b" by 1;`:                        `names the glyph "b"`,
		`kern "a" before "a" by 40000;`:                    `beyond the format`,
		`ligature "a", "a" as "a_a";`:                      `names the glyph "a_a"`,
		`glyph "b" advance 1; component "c"; endglyph;`:    `names the glyph "c"`,
		`glyph "b" advance 1; component "b"; endglyph;`:    `b uses b`,
		`glyph "b" advance 1; box(0,0,9,40000); endglyph;`: `40000`,
		`glyph "b" advance 70000; endglyph;`:               `70000`,
		`compose "á";`:                                     `U+0301`,
		`compose "ß";`:                                     `not a letter with marks`,
		`compose "U+00C5-U+00C0";`:                         `nor a range`,
		`input absent`:                                     `cannot find`,
		`glyph "b" advance 1; component "c"; endglyph; glyph "c" advance 1; component "b"; endglyph;`: `b uses c uses b`,
	} {
		result, err := buildText(t, a+source, compile.Options{})
		faults, _ := errors.AsType[compile.Diagnostics](err)
		if len(faults) != 1 || faults[0].Line != 2 || !strings.Contains(faults[0].Message, want) || result.Files != nil {
			t.Errorf("%s\ngives %v, want one error at line 2 with %q", source, err, want)
		}
	}
}

func TestKeepGoing(t *testing.T) {
	result, err := buildText(t, `
		glyph "a" advance 100; box(0,0,9,9); endglyph;
		glyph "b" advance 200; fill z1--z2--cycle; endglyph;
		glyph "c" advance 300; box(0,0,9,40000); endglyph;
		glyph "d" advance 400; component "c"; endglyph;
		glyph "e" advance 500; endglyph;
		kern "a b c" before "e" by -1; ligature "a", "e" as "b";`, compile.Options{KeepGoing: true})
	faults, _ := errors.AsType[compile.Diagnostics](err)
	if len(faults) != 2 || faults[0].Line != 3 || faults[1].Line != 4 {
		t.Errorf("want errors at lines 3 and 4, got\n%v", err)
	}
	f := readFace(t, result, nil)
	if got, want := f.shape("ae"), "a+99|e+500"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	for _, r := range "bcd" {
		if _, ok := f.NominalGlyph(r); ok {
			t.Errorf("%c is in the font", r)
		}
	}
}

func TestCallersFaults(t *testing.T) {
	const source = `axis wght from 100 to 900 default 400; glyph "a" advance 1/(wght - 50); endglyph;`
	for want, opts := range map[string]compile.Options{
		"did you mean wght":  {Set: map[string]float64{"wgth": 400}},
		"from 100 to 900":    {Set: map[string]float64{"wght": 50}},
		"to NaN":             {Set: map[string]float64{"wght": math.NaN()}},
		"unknown format":     {Formats: []compile.Format{"eot"}},
		"unknown encoding":   {Encoding: "t9"},
		"cannot find":        {Encoding: "absent.enc"},
		"an em has":          {Em: 5},
		"tolerance":          {Tolerance: -1},
		"has a folder in it": {Name: "../x"},
	} {
		_, err := buildText(t, source, opts)
		if _, sources := errors.AsType[compile.Diagnostics](err); err == nil || sources || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want the caller's error with %q", err, want)
		}
	}
	if _, err := compile.Build(t.Context(), "absent", compile.Options{FS: fstest.MapFS{}}); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing source gives %v", err)
	}
}

func TestStyleFollowsTheAxes(t *testing.T) {
	const source = `axis wght from 100 to 900 default 400; axis slnt from -12 to 0 default 0;
		instance "Fat" at wght = 850; glyph "a" advance wght; endglyph;`
	for _, c := range []struct {
		wght, slnt float64
		override   string
		want       string
	}{
		{400, 0, "", "Regular"}, {850, 0, "", "Fat"}, {700, 0, "", "Bold"}, {650, -12, "", "wght650 slnt-12"}, {850, 0, "Stout", "Stout"},
	} {
		f := buildFace(t, source, compile.Options{Set: map[string]float64{"wght": c.wght, "slnt": c.slnt}, Style: c.override})
		parsed, err := sfnt.Parse(f.data)
		if err != nil {
			t.Fatal(err)
		}
		style, err := parsed.Name(nil, sfnt.NameIDTypographicSubfamily)
		if err != nil {
			style, _ = parsed.Name(nil, sfnt.NameIDSubfamily)
		}
		if weight, angle := f.Describe().Aspect.Weight, parsed.PostTable().ItalicAngle; style != c.want || weight != font.Weight(c.wght) || angle != c.slnt {
			t.Errorf("%v gives %q, weight %v, angle %v", c, style, weight, angle)
		}
	}
}

func TestSameBytesOnAnyNumberOfCores(t *testing.T) {
	opts := compile.Options{FS: os.DirFS("../samples"), Formats: []compile.Format{compile.OTF, compile.TTF, compile.UFO}}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	want, err := compile.Build(t.Context(), "ring", opts)
	if err != nil {
		t.Fatal(err)
	}
	runtime.GOMAXPROCS(4)
	sources, next := []string{"ring", "ring", "absent", "ring", "ring", "ring", "ring"}, 0
	for got, err := range compile.BuildAll(t.Context(), sources, opts) {
		if (err != nil) != (sources[next] == "absent") || err == nil && !cmp.Equal(got, want) {
			t.Errorf("result %d differs (%v)", next, err)
		}
		next++
	}
	if next != len(sources) {
		t.Errorf("%d results for %d sources", next, len(sources))
	}
}

func TestDateFollowsSourceDateEpoch(t *testing.T) {
	const source = `glyph "a" advance 1; endglyph;`
	t.Setenv("SOURCE_DATE_EPOCH", "")
	fixed, dated := buildFace(t, source, compile.Options{}), buildFace(t, source, compile.Options{Date: time.Unix(1700000000, 0)})
	t.Setenv("SOURCE_DATE_EPOCH", "1700000000")
	if got := buildFace(t, source, compile.Options{}); !slices.Equal(got.data, dated.data) || slices.Equal(got.data, fixed.data) {
		t.Error("SOURCE_DATE_EPOCH is not the font's date")
	}
	t.Setenv("SOURCE_DATE_EPOCH", "yesterday")
	if _, err := buildText(t, source, compile.Options{}); err == nil {
		t.Error("a malformed SOURCE_DATE_EPOCH is accepted")
	}
}

// The source has no end and no limit, so the test ends only if cancelling does.
func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := compile.Build(ctx, "endless", compile.Options{
		FS:       fstest.MapFS{"endless.glyph": {Data: []byte(`glyph "a" advance 1; endglyph; forever: endfor`)}},
		Limits:   compile.Limits{Steps: math.MaxInt},
		Progress: func(string, int, int) { cancel() },
	})
	if err != context.Canceled {
		t.Errorf("got %v", err)
	}
}

func TestInspection(t *testing.T) {
	opts := compile.Options{FS: fstest.MapFS{
		"main.glyph":   {Data: []byte("input part\n" + `glyph ".notdef" advance 2; endglyph;`)},
		"part.glyph":   {Data: []byte(`glyph "a" advance 1; endglyph;`)},
		"broken.glyph": {Data: []byte("input absent")},
	}}
	for source, want := range map[string]string{"main.glyph": "[.notdef a space]", "part.glyph": "[.notdef a space]", "broken.glyph": "[]"} {
		ctx, report := inspect.Attach(t.Context())
		_, err := compile.Build(ctx, source, opts)
		var names []string
		for _, g := range report.Glyphs {
			if names = append(names, g.Name); g.Source != nil && g.Source.Key != g.Name {
				t.Errorf("%s: glyph %s comes from %s", source, g.Name, g.Source.Key)
			}
		}
		if fmt.Sprint(names) != want || !slices.Contains(report.Read, source) || (err != nil) != slices.Contains(report.Missed, "absent.glyph") {
			t.Errorf("%s: %v, %+v", source, err, report)
		}
	}
}
