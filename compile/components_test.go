package compile_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/compile"
)

func TestComponentsLeaveNoOverlaps(t *testing.T) {
	const source = `
		glyph "a" advance 100; box(0,0,100,100); endglyph;
		glyph "b" advance 100; component "a"; component "a" shifted (50,50); endglyph;
		glyph "c" advance 100; component "a"; component "a" shifted (100,0); endglyph;
		glyph "d" advance 100; component "a"; component "a" shifted (200,0); endglyph;
		glyph "e" advance 100; component "a" xscaled -1; box(-10,0,10,200); endglyph;
		glyph "f" advance 100; component "b"; component "a" shifted (300,0); endglyph;
		glyph "g" advance 100; component "a"; unfill unitsquare scaled 50; endglyph;
		glyph "h" advance 100; box(0,0,300,300); component "a" shifted (100,100); endglyph;
		glyph "L" advance 100; fill (0,0)--(300,0)--(0,300)--cycle; endglyph;
		glyph "i" advance 100; component "L"; component "a" shifted (220,220); endglyph;
		glyph "j" advance 100; component "L"; component "a" shifted (250,40); endglyph;`
	for _, format := range []compile.Format{compile.OTF, compile.TTF} {
		f := buildFace(t, source, compile.Options{Formats: []compile.Format{format}})
		for r, want := range map[rune]string{
			'b': "[[0 0 150 150]]",
			'c': "[[0 0 200 100]]",
			'd': "[[0 0 100 100] [200 0 300 100]]",
			'e': "[[-100 0 10 200]]",
			'f': "[[0 0 150 150] [300 0 400 100]]",
			'g': "[[0 0 100 100]]",
			'h': "[[0 0 300 300]]",
			'i': "[[0 0 300 300] [220 220 320 320]]",
			'j': "[[0 0 350 300]]",
		} {
			if got := f.boxes(r); got != want {
				t.Errorf("%s: %c has the contours %s, want %s", format, r, got, want)
			}
		}
	}
}

func TestComponentsCannotDoubleForEver(t *testing.T) {
	source := `glyph "g0" advance 1; endglyph;`
	for i := range 60 {
		source += fmt.Sprintf(`glyph "g%d" advance 1; component "g%d"; component "g%[2]d"; endglyph;`, i+1, i)
	}
	if _, err := buildText(t, source, compile.Options{}); err == nil || !strings.Contains(err.Error(), "picture-size limit") {
		t.Errorf("got %v", err)
	}
}

// Each mark is a box with a width of its own.
const accents = `
	def letter(expr key, h) = glyph key advance 200; box(0,0,100,h); anchor "top" at (50,h); anchor "bottom" at (50,0); endglyph enddef;
	def above(expr key, wide) = glyph key advance 0; box(0,10,wide,20); anchor "_top" at (0,0); anchor "top" at (0,20); endglyph enddef;
	def below(expr key, wide) = glyph key advance 0; box(0,-20,wide,-10); anchor "_bottom" at (0,0); endglyph enddef;
	for key = "a", "c", "d", "i", "k", "u": letter(key, 500); endfor
	letter("A", 700); letter("T", 700); letter("dotlessi", 400);
	above("U+0301", 1); above("acutecomb.case", 2); above("dieresis", 3); above("U+030C", 4); above("caroncomb.alt", 5);
	below("U+0327", 6); below("U+0326", 7);
`

func TestCompose(t *testing.T) {
	f := buildFace(t, accents+`letter("ú", 123); compose "áÁíǘ čď ccedilla U+0137 ú";`, compile.Options{})
	for r, want := range map[rune]string{
		'á': "[[0 0 100 500] [50 510 51 520]]",
		'Á': "[[0 0 100 700] [50 710 52 720]]",
		'í': "[[0 0 100 400] [50 410 51 420]]",
		'ǘ': "[[0 0 100 500] [50 510 53 520] [50 530 51 540]]",
		'č': "[[0 0 100 500] [50 510 54 520]]",
		'ď': "[[0 0 100 500] [50 510 55 520]]",
		'ç': "[[0 0 100 500] [50 -20 56 -10]]",
		'ķ': "[[0 0 100 500] [50 -20 57 -10]]",
		'ú': "[[0 0 100 123]]",
	} {
		if got := f.boxes(r); got != want {
			t.Errorf("%c has the contours %s, want %s", r, got, want)
		}
	}
	if f.shape("á\u0301"); f.buffer.Pos[1].YOffset != 520 {
		t.Errorf("a further mark goes to %v", f.buffer.Pos[1])
	}
}

func TestComposeVariants(t *testing.T) {
	f := buildFace(t, accents+`letter("A.sc", 550); above("caroncomb.sc", 8); compose "ÁǍ.sc Adieresis.sc";
		alternate "A.sc" as "Á.sc" in "ss01";
		glyph "1" advance 200; component "Á.sc"; endglyph;
		glyph "2" advance 200; component "Ǎ.sc"; endglyph;
		glyph "3" advance 200; component "Ä.sc"; endglyph;`, compile.Options{})
	for r, want := range map[rune]string{
		'1': "[[0 0 100 550] [50 560 52 570]]",
		'2': "[[0 0 100 550] [50 560 58 570]]",
		'3': "[[0 0 100 550] [50 560 53 570]]",
	} {
		if got := f.boxes(r); got != want {
			t.Errorf("%c has the contours %s, want %s", r, got, want)
		}
	}
	if _, err := buildText(t, accents+`compose "á.sc";`, compile.Options{}); err == nil || !strings.Contains(err.Error(), "the font has no a.sc") {
		t.Errorf("without its base, got %v", err)
	}
}

func TestARangeComposesWhatItCan(t *testing.T) {
	result, err := buildText(t, accents+`compose "U+00E0-U+00E7";`, compile.Options{})
	if got, want := readFace(t, result, err).shape("áäç"), "aacute+200|adieresis+200|ccedilla+200"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if len(result.Warnings) != 1 || !strings.Contains(result.Warnings[0].Message, "àâãå") {
		t.Errorf("warnings: %v", result.Warnings)
	}
}

func TestComposedLettersKernAsTheirBases(t *testing.T) {
	f := buildFace(t, accents+`compose "áäÁč";
		kern "T" before "ä u" by -1;
		kern "A" before "ä" by -2;
		kern "T" before "a" by -10;
		kern "A" before "a" by -20;
		kern "T A" before "a c" by -30;`, compile.Options{})
	for text, want := range map[string]int32{
		"Ta": -10, "Tá": -10, "Tä": -1, "Tč": -30, "Aá": -20, "Áa": -20, "Áá": -20, "Aä": -2, "Áä": -2, "Áč": -30, "áT": 0,
	} {
		if f.shape(text); f.buffer.Pos[0].XAdvance-200 != want {
			t.Errorf("%s is shaped as %s, want a kern of %d", text, f.shape(text), want)
		}
	}
}
