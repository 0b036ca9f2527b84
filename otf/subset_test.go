package otf_test

import (
	"bytes"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/go-text/typesetting/font"

	"github.com/glyphc/glyphc/otf"
)

func subsetOf(f *otf.Font, characters string) *otf.Font {
	part := *f
	part.Subset = []rune(characters)
	return &part
}

func glyphNames(face *font.Face) string {
	var names []string
	for id := font.GID(0); face.GlyphName(id) != ""; id++ {
		names = append(names, face.GlyphName(id))
	}
	return strings.Join(names, " ")
}

func mappedCharacters(face *font.Face) string {
	var runes []rune
	for all := face.Cmap.Iter(); all.Next(); {
		if r, id := all.Char(); id != 0 {
			runes = append(runes, r)
		}
	}
	slices.Sort(runes)
	return string(runes)
}

// textualFont adds rules in feature syntax, of the kinds that statements cannot make.
func textualFont() *otf.Font {
	f := richFont()
	f.Features.Texts = []otf.FeatureText{{Text: `
		lookup ROUND { sub x by o.1; sub t by o.2; } ROUND;
		feature ss03 { ignore sub V x'; sub [A V] [x t]' lookup ROUND; } ss03;
		feature ss04 { rsub y' [x-z] by mark; sub Г by Д; } ss04;
		feature kern { pos [x-z] [A T] -7; pos l' 9 Д; } kern;`}}
	return f
}

var subsetCases = map[string]string{
	"fi": ".notdef f i f_f f_i f_f_i f_i.alt mark",
	"f":  ".notdef f f_f mark",
	"x":  ".notdef x",
	"Ax": ".notdef A x o.1",
	"yz": ".notdef y z mark",
	"Г":  ".notdef uni0413 uni0414",
	"𝐀x": ".notdef A x bold", // A component is no context for a rule.
}

func TestASubsetKeepsWhatItsCharactersReach(t *testing.T) {
	for characters, want := range subsetCases {
		face := ttf().face(t, subsetOf(textualFont(), characters+"☃"))
		if got := glyphNames(face); got != want {
			t.Errorf("%s keeps %s, want %s", characters, got, want)
		}
		if got, want := mappedCharacters(face), string(slices.Sorted(slices.Values([]rune(characters)))); got != want {
			t.Errorf("%s maps %s", characters, got)
		}
	}
}

func TestOTSAcceptsSubsets(t *testing.T) {
	for characters := range subsetCases {
		run(t, "ots-sanitize", save(t, "part.ttf", ttf().bytes(t, subsetOf(textualFont(), characters))))
	}
}

func TestHarfBuzzKeepsTheSameGlyphs(t *testing.T) {
	whole := save(t, "whole.ttf", ttf().bytes(t, textualFont()))
	for characters, want := range subsetCases {
		part := filepath.Join(t.TempDir(), "part.ttf")
		run(t, "hb-subset", "--layout-features=*", "--glyph-names", "--text="+characters, "--output-file="+part, whole)
		data, err := os.ReadFile(part)
		if err != nil {
			t.Fatal(err)
		}
		if got := glyphNames(parse(t, data)); got != want {
			t.Errorf("of %s, HarfBuzz keeps %s, and we %s", characters, got, want)
		}
	}
}

func TestASubsetShapesAsTheWholeFont(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 8))
	pick := func(from []rune, n int) string {
		picked := make([]rune, n)
		for i := range picked {
			picked[i] = from[random.IntN(len(from))]
		}
		return string(picked)
	}
	for _, c := range []struct {
		font  *otf.Font
		cases []shapingCase
	}{
		{textualFont(), append(richCases(), shapingCase{features: "ss03=1,ss04=1"})},
		{variableFont(), variableCases()},
	} {
		face := ttf().face(t, c.font)
		whole, all := shaper(face), []rune(mappedCharacters(face))
		for range 100 {
			setting := c.cases[random.IntN(len(c.cases))]
			characters := setting.text + pick(all, 1+random.IntN(6))
			part := shaper(ttf().face(t, subsetOf(c.font, characters)))
			for range 20 {
				if got, want := part(setting), whole(setting); got != want {
					t.Fatalf("the subset %+q shapes %+v as\n%s, and the whole font as\n%s", characters, setting, got, want)
				}
				setting.text = pick([]rune(characters), 5)
			}
		}
	}
}

func TestAClassOfOneGlyphKernsAsAClass(t *testing.T) {
	f := plainFont("A B V W Y")
	f.Kerns = []otf.Kern{kern("A B", "V W", -10), kern("A", "V Y", -20)}
	checkShaping(t, shaper(ttf().face(t, subsetOf(f, "AVY"))), []shapingCase{{text: "AV", want: "A+480|V+500"}})
}

func TestAScriptThatLosesItsRulesDoesNotGetTheDefaults(t *testing.T) {
	f := plainFont("a b A B")
	f.Features.Texts = []otf.FeatureText{{Text: `feature ccmp { script DFLT; sub a by A; script latn; sub b by B; } ccmp;`}}
	for _, substitutions := range [][]otf.Substitution{nil, {{Feature: "ss01", From: words("a"), To: "A"}}} {
		f.Substitutions = substitutions
		checkShaping(t, shaper(ttf().face(t, subsetOf(f, "a"))), []shapingCase{{text: "a", want: "a+500"}})
	}
}

func TestASubsetKeepsTheLine(t *testing.T) {
	f := plainFont("H x j")
	glyphOf(f, "H").Outline, glyphOf(f, "j").Outline = box(0, 0, 100, 950), box(0, -400, 100, 500)
	const lineAt, lineEnd, heightsAt, heightsEnd = 68, 78, 86, 90 // in OS/2
	eachFormat(t, func(t *testing.T, encode encoder) {
		whole, part := table(t, encode.bytes(t, f), "OS/2"), table(t, encode.bytes(t, subsetOf(f, "x")), "OS/2")
		if !bytes.Equal(part[lineAt:lineEnd], whole[lineAt:lineEnd]) || !bytes.Equal(part[heightsAt:heightsEnd], whole[heightsAt:heightsEnd]) {
			t.Errorf("OS/2 of the subset is\n%x, and of the whole font\n%x", part, whole)
		}
	})
}
