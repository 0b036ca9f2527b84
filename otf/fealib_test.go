package otf_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// A textMaker writes random rules about textGlyphs, of which the last three are marks.
type textMaker struct{ *rand.Rand }

func (m textMaker) one(choices ...string) string { return choices[m.IntN(len(choices))] }

func (m textMaker) glyph() string { return m.one(words("a a b b c c d e m n")...) }

func (m textMaker) class() string {
	return m.one("[a b]", "[c d]", "[e f g]", "[a - c]", "[b d m]", "[m n]")
}

func (m textMaker) item() string { return m.one(m.glyph(), m.class()) }

func (m textMaker) several(least, most int, one func() string) (text string) {
	for range least + m.IntN(most-least+1) {
		text += " " + one()
	}
	return text
}

func (m textMaker) value() string {
	return m.one(fmt.Sprint(1+m.IntN(50)), fmt.Sprintf("<%d %d %d 0>", 1+m.IntN(9), m.IntN(9), m.IntN(9)))
}

func (m textMaker) anchor() string { return fmt.Sprintf("<anchor %d %d>", m.IntN(300), m.IntN(300)) }

func (m textMaker) inContext(input string) string {
	return m.several(0, 2, m.item) + " " + input + m.several(0, 2, m.item)
}

// rules returns those of one type, which therefore share a lookup.
func (m textMaker) rules() string {
	distinct := words("a b c d e")
	m.Shuffle(len(distinct), func(i, j int) { distinct[i], distinct[j] = distinct[j], distinct[i] })
	fresh := func() (g string) {
		g, distinct = distinct[0], distinct[1:]
		return g
	}
	calls := func(lookup string) string { return m.item() + "' lookup " + lookup + m.one("", " "+m.item()+"'") }
	types := []func() string{
		func() string { return "sub " + fresh() + " by " + m.glyph() },
		func() string { return "sub " + fresh() + " by" + m.several(2, 3, m.glyph) },
		func() string { return "sub " + fresh() + " from " + m.class() },
		func() string { return "sub " + fresh() + m.several(1, 2, m.item) + " by " + m.one("g", "h") },
		func() string { return "rsub" + m.inContext(m.item()+"'") + " by " + m.glyph() },
		func() string {
			return m.one("ignore sub"+m.inContext(m.item()+"'"), "sub"+m.inContext(calls("swap")), "sub"+m.inContext(fresh()+"'")+" by "+m.glyph())
		},
		func() string { return "pos " + fresh() + " " + m.value() },
		func() string { return "enum pos " + m.class() + " " + m.item() + " " + m.value() },
		// Shapers differ on classes that overlap, so these do not.
		func() string {
			return "pos " + m.one("[a b] [c d]", "[c d] [a b]", "[a b] [a b]", m.glyph()+" "+m.glyph()) + " " + m.one("0", m.value()) + m.one("", "", "; subtable")
		},
		func() string {
			return "pos cursive " + m.item() + " " + m.anchor() + " " + m.one(m.anchor(), "<anchor NULL>")
		},
		func() string { return "pos base " + fresh() + " " + m.anchor() + " mark " + m.one("@TOP", "@BOTTOM") },
		func() string { return "pos mark " + m.one("m", "o") + " " + m.anchor() + " mark @TOP" },
		func() string {
			return "pos ligature " + m.one("g", "h") + " " + m.anchor() + " mark @TOP ligComponent " + m.anchor() + " mark @TOP"
		},
		func() string {
			return m.one("ignore pos"+m.inContext(m.item()+"'"), "pos"+m.inContext(calls("move")), "pos"+m.inContext(m.item()+"' "+m.value()))
		},
	}
	rule := types[m.IntN(len(types))]
	flags := m.one("0", "0", "IgnoreMarks", "IgnoreLigatures RightToLeft", "UseMarkFilteringSet [m o]", "MarkAttachmentType @TOP")
	name := fmt.Sprint("rules", m.Uint32())
	return fmt.Sprintf("lookup %s { lookupflag %s;%s } %[1]s;\n", name, flags, m.several(1, 5, func() string { return rule() + ";" }))
}

func randomFeatureText(seed uint64) string {
	m := textMaker{rand.New(rand.NewPCG(seed, 4))}
	text := `languagesystem DFLT dflt; languagesystem latn dflt;
		markClass [m n] <anchor 5 6> @TOP; markClass o <anchor 7 8> @BOTTOM;
		table GDEF { GlyphClassDef [a - f], [g h], [m - o], ; } GDEF;
		lookup swap { sub [a - d] by [b - e]; } swap; lookup move { pos [a - d] 9; } move;`
	for _, tag := range words("liga kern") {
		text += fmt.Sprintf("feature %s {\n%s%s} %[1]s;\n", tag, m.several(1, 2, m.rules), m.one("", "script latn;"+m.rules(), "script latn; language TRK;"+m.rules()))
	}
	return text
}

// TestFontToolsAgrees has fontTools compile random texts, and the features.fea that glyphc exports from each.
func TestFontToolsAgrees(t *testing.T) {
	t.Parallel()
	const texts = 60
	folder := t.TempDir()
	args := []string{save(t, "plain.ttf", ttf().bytes(t, plainFont(textGlyphs)))}
	for seed := range uint64(texts) {
		text := randomFeatureText(seed)
		args = append(args, write(t, filepath.Join(folder, fmt.Sprint(seed, ".fea")), []byte(text)),
			write(t, filepath.Join(folder, fmt.Sprint(seed, "-exported.fea")), ufoFiles(t, fontWithText(text))["test.ufo/features.fea"]))
	}
	python(t, "features/fealib.py", args...)
	for i, path := range args[1:] {
		seed := uint64(i / 2)
		theirs, err := os.ReadFile(path + ".ttf")
		if err != nil {
			t.Fatalf("fontTools refuses %s, of\n%s", filepath.Base(path), randomFeatureText(seed))
		}
		m := textMaker{rand.New(rand.NewPCG(seed, 5))}
		got, want := shaper(ttf().face(t, fontWithText(randomFeatureText(seed)))), shaper(parse(t, theirs))
		for range 100 {
			if c := (shapingCase{text: strings.ReplaceAll(m.several(8, 8, m.glyph), " ", "")}); got(c) != want(c) {
				t.Errorf("%s is %s, and with %s %s, of\n%s", c.text, got(c), filepath.Base(path), want(c), randomFeatureText(seed))
				break
			}
		}
	}
}
