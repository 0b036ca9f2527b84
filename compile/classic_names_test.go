package compile_test

import (
	"testing"
	"testing/fstest"

	"github.com/go-text/typesetting/font"

	"github.com/glyphc/glyphc/compile"
)

func TestAFileCalledFont(t *testing.T) {
	const source = `font_size 10pt#; font_coding_scheme "ASCII"; mode_setup; beginchar("H", 6pt#, 7pt#, 0); endchar;`
	for _, c := range []struct{ more, option, family string }{{"", "", "font"}, {`font_identifier "Block";`, "", "Block"}, {"", "Mine", "Mine"}} {
		result, err := compile.Build(t.Context(), "font.mf", compile.Options{FS: fstest.MapFS{"font.mf": {Data: []byte(source + c.more)}}, Family: c.option})
		if got := readFace(t, result, err).Describe().Family; got != c.family || (len(result.Warnings) == 1) != (c.family == "font") {
			t.Errorf("the family is %q, want %q; warnings: %v", got, c.family, result.Warnings)
		}
	}
}

func TestUprightSymbolsAreNotItalic(t *testing.T) {
	const source = `font_size 10pt#; font_identifier "MSBM"; font_slant 1/4; mode_setup; beginchar("R", 6pt#, 7pt#, 0); endchar;`
	result, err := compile.Build(t.Context(), "msbm10.mf", compile.Options{FS: fstest.MapFS{"msbm10.mf": {Data: []byte(source)}}})
	if style := readFace(t, result, err).Describe().Aspect.Style; style != font.StyleNormal {
		t.Errorf("the style is %v", style)
	}
}

func TestTheLineHoldsTheLettersBoxesButNotASlip(t *testing.T) {
	const source = `font_size 10pt#; font_coding_scheme "OT1"; mode_setup;
		def block(expr code, height, depth) = beginchar(code, 6pt#, height*pt#, depth*pt#); fill unitsquare scaled 5pt; endchar enddef;
		block("H", 10.5, 0); block("p", 5, 4); block("q", 5, 32); block("e", 5, 0); block(19, 7, 0); font_x_height 5pt#;`
	result, err := buildClassic(t, "a.mf", source, compile.Options{})
	if line, _ := readFace(t, result, err).FontHExtents(); line.Ascender != 1050 || line.Descender != -400 {
		t.Errorf("the line is %+v", line)
	}
}
