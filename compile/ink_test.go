package compile_test

import (
	"encoding/binary"
	"fmt"
	"strings"
	"testing"

	"github.com/go-text/typesetting/font/opentype"

	"github.com/glyphc/glyphc/compile"
)

// warningsOf builds a source, which must be sound, and returns its warnings.
func warningsOf(t *testing.T, source string, formats ...compile.Format) string {
	t.Helper()
	result, err := buildText(t, source, compile.Options{Formats: formats})
	if err != nil {
		t.Fatal(err)
	}
	var messages []string
	for _, w := range result.Warnings {
		messages = append(messages, w.Message)
	}
	return strings.Join(messages, "\n")
}

func TestErasingOverAComponentWarns(t *testing.T) {
	const (
		bar  = "unitsquare xscaled 60 yscaled 900 shifted (320,-100)"
		disc = "fullcircle scaled 900 shifted (350,350)"
		hole = "fullcircle scaled 800 shifted (350,350)"
	)
	for body, warns := range map[string]bool{
		`component "O"; erase fill ` + bar:                                     true,
		`component "O"; unfill ` + bar:                                         true,
		`component "P"; undraw (0,0)--(700,700) withpen pencircle scaled 9`:    true,
		`component "O"; fill ` + disc + `; erase fill ` + hole:                 true,
		`component "O"; fill ` + bar + `; cull currentpicture keeping (2,2)`:   true,
		`component "O"; fill ` + disc + `; unfill ` + hole:                     false,
		`fill ` + disc + `; erase fill ` + hole + `; component "O"`:            false,
		`component "O" shifted (900,0); fill ` + disc + `; erase fill ` + hole: false,
		`component "O"; box(0,0,400,400); cullit`:                              false,
		`component "O"; addto currentpicture also ring`:                        false,
		`component "O"; erase fill fullcircle scaled 100 shifted (350,350)`:    false,
	} {
		axes := []string{""}
		if strings.HasPrefix(body, `component "P"`) {
			axes = append(axes, "axis wght from 100 to 900 default 400;")
		}
		for _, axis := range axes {
			got := warningsOf(t, axis+`picture ring; fill `+disc+`; erase fill `+hole+`; ring = currentpicture; clearit;
				glyph "O" advance 700; draw fullcircle scaled 560 shifted (350,350) withpen pencircle scaled 120; endglyph;
				glyph "P" advance 700; component "O"; endglyph;
				glyph "Q" advance 700; `+body+`; endglyph;`)
			if strings.Contains(got, "does not reach the component") != warns {
				t.Errorf("%s %s: warnings are %q", axis, body, got)
			}
		}
	}
}

func TestErasingOverAComponentAwayFromTheDefaultWarns(t *testing.T) {
	for _, c := range []struct {
		side, eraser string
		warns        bool
	}{{"300", "wght", true}, {"800 - wght/2", "700", true}, {"300", "400 + wght", false}} {
		got := warningsOf(t, `axis wght from 100 to 900 default 400;
			glyph "O" advance 700; fill unitsquare scaled (`+c.side+`); endglyph;
			glyph "Q" advance 700; component "O"; erase fill unitsquare scaled 50 shifted (`+c.eraser+`,0); endglyph;`)
		if strings.Contains(got, "does not reach the component") != c.warns {
			t.Errorf("%+v: warnings are %q", c, got)
		}
	}
}

func TestGlyphsBeyondCommonReadersWarn(t *testing.T) {
	for _, c := range []struct {
		rows   int
		format compile.Format
		want   string
	}{{7, compile.OTF, ""}, {12, compile.OTF, "HarfBuzz"}, {40, compile.TTF, ""}, {41, compile.TTF, "4100 contours"}} {
		got := warningsOf(t, fmt.Sprintf(`glyph "A" advance 900;
			for i=1 upto %d: for j=1 upto 100: box(10i,8j,10i+5,8j+5); endfor endfor endglyph;`, c.rows), c.format)
		if (got == "") != (c.want == "") || !strings.Contains(got, c.want) {
			t.Errorf("%d00 squares as %s: warnings are %q, want %q", c.rows, c.format, got, c.want)
		}
	}
}

func TestEveryFontHasBothSpaces(t *testing.T) {
	const letters = `glyph "a" advance 500; box(0,0,9,9); endglyph; glyph "b" advance %d; box(0,0,9,9); endglyph;`
	proportional := fmt.Sprintf(letters, 600)
	for source, want := range map[string]string{
		proportional:              "space+250",
		fmt.Sprintf(letters, 500): "space+500",
		proportional + `glyph " " advance 300; endglyph;`:       "space+300",
		proportional + `glyph "nbspace" advance 310; endglyph;`: "nbspace+310",
		proportional + `axis wght from 100 to 900 default 400;`: "space+250",
	} {
		f := buildFace(t, source, compile.Options{})
		for _, r := range " \u00A0" {
			if _, mapped := f.NominalGlyph(r); !mapped || f.shape(string(r)) != want {
				t.Errorf("%s: %U is %s, want %s", source, r, f.shape(string(r)), want)
			}
		}
	}
}

func TestDefaultMetricsHoldTheLetters(t *testing.T) {
	const tall = `glyph "H" advance 500; box(0,0,9,%d); endglyph; glyph "p" advance 500; box(0,%d,9,9); endglyph;
		glyph "|" advance 500; box(0,-900,9,1500); endglyph;`
	for source, want := range map[string][3]float32{
		fmt.Sprintf(tall, 700, -180):                         {800, -200, 200},
		fmt.Sprintf(tall, 850, -230):                         {850, -230, 120},
		fmt.Sprintf(tall, 1050, -400):                        {1050, -400, 0},
		fmt.Sprintf(tall, 1050, -400) + "font_ascender 700;": {700, -400, 100},
		`axis wght from 100 to 900 default 400; glyph "H" advance 500; box(0,0,9,wght); endglyph;`: {900, -200, 100},
	} {
		extents, _ := buildFace(t, source, compile.Options{}).FontHExtents()
		if got := [3]float32{extents.Ascender, extents.Descender, extents.LineGap}; got != want {
			t.Errorf("%s: ascender, descender and gap are %v, want %v", source, got, want)
		}
	}
}

func TestTwoNamesSideBySideAreTwoGlyphs(t *testing.T) {
	f := buildFace(t, `n := 0; for k = "Tcommaaccent", "Tcedilla", "afii57664", "q̃", "`+"\u0915\u093C"+`":
		n := n + 100; glyph k advance n; box(0,0,9,9); endglyph; endfor
		kern "Tcommaaccent" before "Tcedilla" by -10; ligature "Ţ", "Ț" as "q_tildecomb";`, compile.Options{})
	for text, want := range map[string]string{
		"ȚŢ": "Tcommaaccent+90|Tcedilla+200", "ŢȚ": "q_tildecomb+400", "\u05D0": "afii57664+300", "\u0958": "uni0958+500",
	} {
		if got := f.shape(text); got != want {
			t.Errorf("%s is %s, want %s", text, got, want)
		}
	}
}

func TestTrueTypeComponentsAreNotNested(t *testing.T) {
	f := buildFace(t, `glyph "a" advance 500; box(0,0,100,100); endglyph;
		glyph "b" advance 500; component "a" shifted (10,0); component "a" shifted (10,200); endglyph;
		glyph "c" advance 500; component "b" scaled 1/2 shifted (0,7); component "a" shifted (300,0); endglyph;`,
		compile.Options{Formats: []compile.Format{compile.TTF}})
	if got, want := f.boxes('c'), "[[5 7 55 57] [5 107 55 157] [300 0 400 100]]"; got != want {
		t.Errorf("c is %s, want %s", got, want)
	}
	loader, _ := opentype.NewLoader(strings.NewReader(string(f.data)))
	maxp, _ := loader.RawTable(opentype.MustNewTag("maxp"))
	if elements, depth := binary.BigEndian.Uint16(maxp[28:]), binary.BigEndian.Uint16(maxp[30:]); elements != 3 || depth != 1 {
		t.Errorf("maxp has %d components at depth %d, want 3 at 1", elements, depth)
	}
}

func TestComponentsThatDouble(t *testing.T) {
	const source = `glyph "g0" advance 1; fill fullcircle scaled 100; endglyph;
		def twice(expr i) = component ("g" & decimal i); component ("g" & decimal i) shifted (1,0); enddef;
		for i=1 upto %[1]d: glyph "g" & decimal i advance 1; twice(i-1); endglyph; endfor
		glyph "A" advance 1; twice(%[1]d); endglyph;`
	if got, want := buildFace(t, fmt.Sprintf(source, 12), compile.Options{}).boxes('A'), "[[-50 -50 63 50]]"; got != want {
		t.Errorf("A is %s, want %s", got, want)
	}
	if _, err := buildText(t, fmt.Sprintf(source, 40), compile.Options{}); err == nil || !strings.Contains(err.Error(), "picture-size") {
		t.Errorf("forty doublings give %v, want the picture-size limit", err)
	}
}

func TestARangeIsComposedOnce(t *testing.T) {
	got := warningsOf(t, `glyph "a" advance 1; box(0,0,9,9); endglyph; compose "U+00E0-U+00E2 U+00E8-U+00E9";
		for i=1 upto 20000: compose "U+00E1-U+10FFFF"; endfor`)
	if lines := strings.Split(got, "\n"); len(lines) != 3 || !strings.Contains(lines[2], ", ãäåçêë") {
		t.Errorf("warnings are %q, want one for each range that has new letters", got)
	}
}
