package specimen_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/internal/specimen"
)

func parse(t *testing.T, data []byte) *readback.Font {
	t.Helper()
	font, err := readback.Parse(data)
	if err != nil {
		t.Fatal(err)
	}
	return font
}

// having returns a font with a square for each key, and some more statements.
func having(t *testing.T, keys, more string) *readback.Font {
	t.Helper()
	source := ""
	for key := range strings.FieldsSeq(keys) {
		source += fmt.Sprintf(`glyph "%s" advance 500; fill unitsquare scaled 400; endglyph;`, key)
	}
	result, err := compile.Build(t.Context(), "a.glyph", compile.Options{FS: fstest.MapFS{"a.glyph": {Data: []byte(source + more)}}})
	if err != nil {
		t.Fatal(err)
	}
	return parse(t, result.Files[0].Data)
}

func TestFewLettersMakeRealWords(t *testing.T) {
	dictionary, err := os.ReadFile("words.txt")
	if err != nil {
		t.Fatal(err)
	}
	for _, letters := range []string{"n o", "a d h e s i o n", "H O n o", "H A M B U R G", "ا ب ل م", "н о с"} {
		text := specimen.New(having(t, letters, "")).Text("")
		for word := range strings.FieldsSeq(text.Prose) {
			if !slices.Contains(strings.Fields(string(dictionary)), strings.ToLower(word)) || strings.Trim(word, letters) != "" {
				t.Fatalf("%s: %q is no word of these letters", letters, word)
			}
		}
		if missing := strings.Trim(letters, text.Headline); missing != "" {
			t.Errorf("%q does not show %s", text.Headline, missing)
		}
	}
	if got := specimen.New(having(t, "q x z", "")).Text(""); got.Headline != "qxz" || !strings.HasPrefix(got.Line, "qxz") {
		t.Errorf("letters that make no word: got %+v", got)
	}
}

func TestSentenceFollowsTheLanguage(t *testing.T) {
	s := specimen.New(parse(t, goregular.TTF))
	for in, want := range map[readback.Language]string{"": "Sphinx", "tr": "Fikirli", "sr-cyrl": "Добри", "ar": "Sphinx", "fi": "Sphinx"} {
		if got := s.Text(in).Line; !strings.HasPrefix(got, want) {
			t.Errorf("%q: got %s", in, got)
		}
	}
}

func TestSpacing(t *testing.T) {
	font := having(t, "n o x H O X 0 1 7 period f f_f x.alt x.end U+0301 orphan ب م س", `ligature "f f" as "f_f"; alternate "x" as "x.alt" in "ss01";
		rule "ignore sub x' [n o]; sub x' by x.end;" in "calt";`)
	for name, want := range map[string]string{
		"x": "nnxnonxoo []", "X": "HHXHOHXOO nnXnonXoo []", "seven": "007010711 []", "period": "nn.non.oo HH.HOH.OO []",
		"f_f": "nnffnonffoo []", "x.alt": "nnxnonxoo [ss01]", "x.end": "nnxnonxoo xn nx x []", "orphan": " []",
		"acutecomb": "nno\u0301nono\u0301oo HHO\u0301HOHO\u0301OO []", "uni0633": "ببسبمبسمم سب بس س []",
	} {
		id, _ := font.Named(name)
		if got := specimen.New(font).Spacing(id); fmt.Sprint(got.Text, " ", got.Switches) != want {
			t.Errorf("%s: got %s %v, want %s", name, got.Text, got.Switches, want)
		}
	}
}
