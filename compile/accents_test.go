package compile_test

import (
	"fmt"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"

	"github.com/glyphc/glyphc/compile"
)

// boxFont has a box for each character, so that an accent's place can be read off. One point is 100 units.
const boxFont = `font_size 10pt#; font_x_height 4pt#; font_normal_stretch 1pt#; mode_setup;
	def letter(expr c, wd, ht) = beginchar(c, wd*pt#, ht*pt#, 0); box(0, 0, w, h); endchar enddef;
	def accent(expr c, bottom, top) = beginchar(c, 2pt#, top*pt#, 0); box(0, bottom*pt, w, top*pt); endchar enddef;
	`

const latinBoxes = boxFont + `font_coding_scheme "TeX text";
	letter("A", 6, 7); letter("V", 6, 7); letter("u", 5, 4); letter("i", 3, 6); letter(16, 3, 4); letter("q", 5, 4); letter(".", 2, 1);
	accent(19, 5, 6); accent(127, 5, 5.5);
	ligtable "A": "V" kern -1pt#; ligtable "V": "A" kern -.5pt#, "u" kern -.2pt#;
	`

func TestAccentsFollowTeXsRule(t *testing.T) {
	upright := buildFace(t, latinBoxes, compile.Options{})
	for r, want := range map[rune]string{
		'Á': "[[0 0 600 700] [200 800 400 900]]",
		'í': "[[0 0 300 400] [50 500 250 600]]",
		'ǘ': "[[0 0 500 400] [150 500 350 550] [150 650 350 750]]",
		'ị': "[[0 0 300 600] [50 -200 250 -100]]",
	} {
		if got := upright.boxes(r); got != want {
			t.Errorf("%c is %s, want %s", r, got, want)
		}
	}
	if got, want := buildFace(t, latinBoxes+"font_slant 1/4;", compile.Options{}).boxes('Á'), "[[0 0 600 700] [275 800 475 900]]"; got != want {
		t.Errorf("the slanted Á is %s, want %s", got, want)
	}
	for text, want := range map[string]string{
		"ÁVÄ":      "Aacute+500|V+550|Adieresis+600",
		"Vǘ":       "V+580|uni01D8+500",
		"A\u0301":  "Aacute+600",
		"i\u0301":  "iacute+300",
		"V\u0301u": "V+580|acutecomb+0|u+500",
	} {
		if got := upright.shape(text); got != want {
			t.Errorf("%s is shaped as %s, want %s", text, got, want)
		}
	}
	// The mark's box must come to where the accent of a composed letter would be.
	upright.shape("q\u0301")
	var left, bottom int32
	if _, err := fmt.Sscanf(upright.boxes('\u0301'), "[[%d %d", &left, &bottom); err != nil {
		t.Fatal(err)
	}
	if at := upright.buffer.Pos[1]; 500+at.XOffset+left != 150 || at.YOffset+bottom != 500 {
		t.Errorf("the mark, drawn at (%d,%d), is moved by %+v", left, bottom, at)
	}
}

func TestTheCaronOfACzechD(t *testing.T) {
	const more = `letter("s", 4, 4); letter("x", 4, 4); letter(",", 2, 1); accent(20, 5, 6);`
	for height, want := range map[string]string{
		"7": "[[0 0 582 700]]",                   // a small comma beside the ascender, which here runs into the box
		"4": "[[0 0 500 400] [150 500 350 600]]", // a small capital
	} {
		if got := buildFace(t, latinBoxes+more+`letter("d", 5, `+height+`);`, compile.Options{}).boxes('ď'); got != want {
			t.Errorf("at a height of %s, ď is %s, want %s", height, got, want)
		}
	}
}

func TestAccentsVary(t *testing.T) {
	f := buildFace(t, "axis wdth from 100 to 200 default 100;"+latinBoxes+`letter("E", wdth/20, 7);`, compile.Options{})
	f.SetVariations([]font.Variation{{Tag: opentype.MustNewTag("wdth"), Value: 200}})
	if got, want := f.boxes('É'), "[[0 0 1000 700] [400 800 600 900]]"; got != want {
		t.Errorf("É is %s, want %s", got, want)
	}
}

func TestNominalEncodingsAddNoAccents(t *testing.T) {
	for _, encoding := range []string{"private", "ascii"} {
		f := buildFace(t, latinBoxes, compile.Options{Encoding: encoding})
		for _, r := range "Á\u0301" {
			if _, ok := f.NominalGlyph(r); ok {
				t.Errorf("%s has %U", encoding, r)
			}
		}
	}
}

func TestASourcesOwnAccentedLettersWin(t *testing.T) {
	f := buildFace(t, latinBoxes+`glyph "Á" advance 777; endglyph; kern "Ä" before "V" by -7;
		glyph "u" advance 500; anchor "top" at (100, 400); endglyph;
		glyph "U+0301" advance 0; box(0, 0, 10, 10); anchor "_top" at (0, 0); endglyph;
		compose "ú í";`, compile.Options{})
	if got, want := f.shape("ÁÄV"), "Aacute+777|Adieresis+593|V+600"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	if got, want := f.boxes('ú'), "[[100 400 110 410]]"; got != want {
		t.Errorf("ú is %s, want %s", got, want)
	}
}

func TestGreekCapitalsHaveTheirAccentsBeforeThem(t *testing.T) {
	f := buildFace(t, boxFont+`font_coding_scheme "LGR";
		letter("A", 6, 7); letter("T", 6, 7); letter("a", 5, 4); letter(oct "210", 5, 6); accent(">", 5, 6); accent("'", 5, 6);
		ligtable ">": "a" =: oct "210", "A" kern -1pt#; ligtable "A": "T" kern -1pt#; ligtable "T": "A" kern -1pt#;`, compile.Options{})
	if got, want := f.shape("ΤἈΤ\u1F71\u1FBFα"), "Tau+600|uni1F08+600|Tau+600|uni1F71+500|uni1FBF+200|alpha+500"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestGreekMarksThatAreNotStacked(t *testing.T) {
	f := buildFace(t, boxFont+`font_coding_scheme "lfb";
		letter("a", 5, 4); letter("v", 4, 4); accent(1, 5, 6); accent(3, 5, 6); accent(oct "11", 5, 7);
		beginchar(oct "43", 0, 0, 2pt#); box(-3pt, -d, -2pt, -pt); endchar;`, compile.Options{})
	for r, want := range map[rune]string{
		'ἃ': "[[0 0 500 400] [150 500 350 700]]",
		'ᾃ': "[[0 0 500 400] [150 500 350 700] [200 -200 300 -100]]",
	} {
		if got := f.boxes(r); got != want {
			t.Errorf("%c is %s, want %s", r, got, want)
		}
	}
}

// TeX's log of a box has the kern before an accent, and how far the accent is raised.
var accentInLog = regexp.MustCompile(`(?s)\\kern ?(-?[\d.]+) \(for accent\)\n\.*(?:\\hbox[^\n]*shifted (-?[\d.]+))?`)

func TestAccentsAgreeWithTeX(t *testing.T) {
	t.Parallel()
	result, err := compile.Build(t.Context(), "cmti10.mf", compile.Options{FS: knuthFS{}})
	f := readFace(t, result, err)
	cases := []struct {
		letter, accent rune
		tex            string
	}{{'é', '´', `\'e`}, {'Ŵ', 'ˆ', `\^W`}, {'ĭ', '˘', `\u\i`}, {'Ů', '˚', `\accent23U`}, {'ĺ', '´', `\'l`}}
	paper := `\showboxdepth9 \showboxbreadth99 \tracingoutput1 \it`
	for _, c := range cases {
		paper += `\shipout\hbox{` + c.tex + `}`
	}
	folder := t.TempDir()
	if err := os.WriteFile(filepath.Join(folder, "paper.tex"), []byte(paper+`\bye`), 0o666); err != nil {
		t.Fatal(err)
	}
	runIn(t, folder, "tex", "paper")
	log, _ := os.ReadFile(filepath.Join(folder, "paper.log"))
	found := accentInLog.FindAllStringSubmatch(string(log), -1)
	if len(found) != 2*len(cases) { // A second kern goes back to the letter.
		t.Fatalf("TeX's log has %d kerns for accents:\n%s", len(found), log)
	}
	lastCorner := func(r rune) (x, y float64) {
		boxes := f.boxes(r)
		if _, err := fmt.Sscan(boxes[strings.LastIndex(boxes, "[")+1:], &x, &y); err != nil {
			t.Fatal(err)
		}
		return x, y
	}
	for i, c := range cases {
		right, _ := strconv.ParseFloat(found[2*i][1], 64)
		down, _ := strconv.ParseFloat(found[2*i][2], 64)
		x, y := lastCorner(c.letter)
		x0, y0 := lastCorner(c.accent)
		if math.Abs(x-x0-100*right) > 1 || math.Abs(y-y0+100*down) > 1 {
			t.Errorf("the accent of %c is moved by (%v,%v), and TeX's by (%.1f,%.1f)", c.letter, x-x0, y-y0, 100*right, -100*down)
		}
	}
}
