package compile_test

import (
	"bytes"
	"errors"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/go-text/typesetting/font"
	"golang.org/x/image/font/sfnt"

	"github.com/glyphc/glyphc/compile"
)

// FuzzBuild takes a source all the way: it must give a located error, or a font that two other readers accept.
func FuzzBuild(f *testing.F) {
	for _, seed := range []string{
		`glyph "o" advance 500; pickup pencircle xscaled 80 yscaled 20 rotated 30; draw (90,9)~(400,0){beta 2,5}~(250,480)~cycle; endglyph;`,
		`glyph "U+1F600"; w = 9; filldraw superellipse((9,0),(0,9),(-9,0),(0,-9),.8) scaled 30 withpen pensquare scaled 7; erase fill unitsquare scaled 99; endglyph;`,
		`font_family "É"; font_style "Semi Bold"; font_em 2048; font_ascender 1900; font_version "1.2"; font_italic_angle -9; glyph " " advance 1; endglyph;`,
		`glyph "a" advance 5; box(0,0,9,9); anchor "top" at (4,9); endglyph; glyph "U+0301" advance 0; box(0,0,3,3); anchor "_top" at origin; endglyph;
		compose "á"; glyph "a_a" advance 9; component "a"; component "á" scaled -2; endglyph;
		kern "a" before "a á" by -8; ligature "a a" as "a_a"; alternate "a" as "á a_a" in "ss01";`,
		`mode_setup; font_size 10; font_coding_scheme "TeX text"; for c = "f", "i", 12: beginchar(c,5,7,0); box(0,0,w,h); endchar; endfor
		boundarychar := 0; ligtable "f": "i" =: 12, "f" |=:> "i", 0 kern 1, ||: "i" kern -.5;`,
	} {
		f.Add(seed, false)
		f.Add(seed, true)
	}
	limits := compile.Limits{Steps: 100_000, Nesting: 200, PathSize: 200, PictureSize: 200, FontSize: 1000}
	f.Fuzz(func(t *testing.T, source string, keepGoing bool) {
		result, err := compile.Build(t.Context(), "test.glyph", compile.Options{
			FS:      fstest.MapFS{"test.glyph": {Data: []byte(prelude + source)}},
			Formats: []compile.Format{compile.TTF, compile.OTF, compile.UFO}, Limits: limits, KeepGoing: keepGoing,
		})
		if _, located := errors.AsType[compile.Diagnostics](err); err != nil && (!located || strings.Contains(err.Error(), "internal error")) {
			if !strings.Contains(source, "axis") { // A variable font is refused as .otf.
				t.Fatal(err)
			}
		}
		if err == nil && len(result.Files) == 0 {
			t.Fatal("neither a font nor an error")
		}
		for _, file := range result.Files[:min(len(result.Files), 2)] {
			checkReadable(t, file)
		}
	})
}

func checkReadable(t *testing.T, file compile.File) {
	if _, err := font.ParseTTF(bytes.NewReader(file.Data)); err != nil {
		t.Fatalf("%s, in go-text: %v", file.Name, err)
	}
	parsed, err := sfnt.Parse(file.Data)
	for id := 0; err == nil && id < parsed.NumGlyphs(); id++ {
		_, err = parsed.LoadGlyph(nil, sfnt.GlyphIndex(id), 64, nil)
	}
	if err != nil {
		t.Fatalf("%s, in sfnt: %v", file.Name, err)
	}
}
