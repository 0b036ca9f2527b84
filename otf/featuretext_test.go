package otf_test

import (
	"bytes"
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/otf"
)

const textGlyphs = "a b c d e f g h m n o"

func fontWithText(text string) *otf.Font {
	f := plainFont(textGlyphs)
	f.Features.Texts = []otf.FeatureText{{Text: text}}
	return f
}

func featureFile(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", "features", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestEveryTypeOfLookupShapes(t *testing.T) {
	var cases []shapingCase
	for _, c := range [][3]string{
		{"ss01=1", "abg", "d+500|e+500|g+500"},
		{"ss02=1", "ade", "b+500|c+500|e+500"},
		{"cv01=3", "a", "d+500"},
		{"ss03=1", "bcacc", "g+500|h+500"},
		{"ss04=1", "bacacee", "b+500|a+500|c+500|d+500|c+500|g+500"},
		{"ss04=1", "acd", "a+500|c+500|d+500"},
		{"ss05=1", "abc", "c+500|d+500|c+500"},
		{"ss06=1", "a", "b+500"},
		{"aalt=2", "a", "c+500"},
		{"ss07=1", "ab", "a@1,2+503|b+505"},
		{"ss08=1", "adbecf", "a+499|d+500|b+498|e+500|c+497|f+500"},
		{"ss08=1", "ghg", "g+504|h@5,0+500|g+500"},
		{"ss09=1", "ab", "a+450|b@-20,30+480"},
		{"ss10=1", "amon", "a+500|m@-310,580+0|o@-400,5+0|n@-310,680+0"},
		{"ss03=1,ss10=1", "amcn", "g+500|m@-410,480+0|n@-110,530+0"},
		{"ss11=1", "abcab", "a@0,30+500|b+507|c+500|a+500|b+500"},
		{"ss11=1", "aob", "a+500|o+0|b+500"},
	} {
		cases = append(cases, shapingCase{features: c[0], text: c[1], want: c[2]})
	}
	data := ttf().bytes(t, fontWithText(featureFile(t, "rules.fea")))
	checkShaping(t, shaper(parse(t, data)), cases)
	t.Run("referees", func(t *testing.T) {
		path := save(t, "rules.ttf", data)
		run(t, "ots-sanitize", path)
		checkShaping(t, hbShape(t, path), cases)
	})
}

func TestTableBlocks(t *testing.T) {
	t.Parallel()
	f := fontWithText(featureFile(t, "tables.fea"))
	// The specification has optical sizes in twentieths of a point, where fontTools takes them for points.
	if os2 := table(t, ttf().bytes(t, f), "OS/2"); field(os2, 96) != 100 || field(os2, 98) != 240 {
		t.Errorf("the optical sizes are %d and %d", field(os2, 96), field(os2, 98))
	}
	eachFormat(t, func(t *testing.T, encode encoder) {
		path := save(t, "tables.font", encode.bytes(t, f))
		run(t, "ots-sanitize", path)
		python(t, "features/tables.py", path)
	})
	t.Run("fontmake", func(t *testing.T) {
		folder := t.TempDir()
		for name, data := range ufoFiles(t, f) {
			write(t, filepath.Join(folder, name), data)
		}
		built := filepath.Join(folder, "built.otf")
		run(t, "fontmake", "-u", filepath.Join(folder, "test.ufo"), "-o", "otf", "--output-path", built, "--keep-overlaps", "--optimize-cff", "1")
		python(t, "features/tables.py", built)
	})
}

func TestFaultsInTextsAreLocated(t *testing.T) {
	// Each text has ‸ before the place of its only problem. One that starts with a rule stands in a feature.
	for _, c := range [][2]string{
		{"sub a by ‸nothing;", `error: the font has no glyph "nothing"`},
		{"sub a by ‸.notdfe;", `did you mean ".notdef"?`},
		{"sub a by b ‸sub c by d;", `not the keyword "sub"`},
		{"sub ‸@LETTER by a;", "@LETTER is not defined"},
		{"@LETTERS = [a]; @B = ‸@LETTER;", `did you mean "@LETTERS"?`},
		{"sub [‸c - a] by d;", "is no range"},
		{"sub [a b] by ‸[c d e];", "has 3 glyphs, but replaces 2"},
		{"‸sub a b by c d;", "only be replaced by one"},
		{"sub a by b; ‸sub a by c;", "already replaces a"},
		{"sub a' b ‸c' by d;", "must stand together"},
		{"sub a' lookup ‸late;", "late is not defined"},
		{"pos a ‸40000;", "from -32768 to 32767"},
		{"pos a b‸;", "expected a value"},
		{"pos a ‸$gap;", "$gap has no value"},
		{"pos a (‸wght=1:2);", `no axis "wght"`},
		{"pos base a <anchor 0 0> mark ‸@TOP;", "no markClass statement"},
		{"pos [a b] [c] 1; pos ‸[a d] [e] 2;", "warning: this rule never applies after a"},
		{"pos a a 1; subtable; pos [a b] c 1; pos ‸[a b] d 2;", `warning: this rule never applies after a, which is on the left in an earlier subtable; delete the "subtable"`},
		{"feature liga { ‸subb a by b; } liga;", `did you mean "sub"?`},
		{"feature liga { } ‸lgia;", `expected "liga"`},
		{"feature liga ‸{ sub a by b;", "never closed"},
		{"feature liga { lookupflag ‸IgnoreMark; } liga;", `did you mean "IgnoreMarks"?`},
		{"feature liga { ‸featureNames { }; } liga;", "is for ss01 to ss20"},
		{"lookup one { sub a by b; ‸pos a 1; } one;", "is single positioning, but"},
		{"languagesystem ‸dflt dflt;", "DFLT, in capitals"},
		{"table ‸MATH { } MATH;", "a table that a feature file can set"},
		{"table GDEF { ‸LigatureCaretByDev a; } GDEF;", "is not supported"},
		{"table OS/2 { WidthClass ‸10; } OS/2;", "from 1 to 9"},
		{`table name { nameid ‸6 "Other"; } name;`, "warning: name 6 comes from"},
		{`table name { nameid 9 ‸"open; } name;`, "no closing quote"},
		{"‸include(other.fea);", "was not included"},
	} {
		text := strings.Replace(c[0], "‸", "", 1)
		f := fontWithText(text)
		if strings.HasPrefix(text, "sub") || strings.HasPrefix(text, "pos") {
			f.Features.Texts[0].Feature = "test"
		}
		var problems []*otf.FeatureError
		f.Features.Report = func(e *otf.FeatureError) { problems = append(problems, e) }
		if _, err := otf.EncodeTTF(f); len(problems) != 1 || problems[0].Warning != (err == nil) {
			t.Errorf("%s: got the problems %v and the error %v", c[0], problems, err)
			continue
		}
		p := problems[0]
		got := map[bool]string{false: "error: ", true: "warning: "}[p.Warning] + p.Reason
		if p.Offset != strings.Index(c[0], "‸") || !strings.Contains(got, c[1]) || p.Warning != strings.HasPrefix(c[1], "warning") {
			t.Errorf("%s: got %s, before %q; want %s", c[0], got, text[p.Offset:], c[1])
		}
	}
}

// FuzzFeatures takes a feature text to a located error, or else to a font that OTS accepts and a UFO.
func FuzzFeatures(f *testing.F) {
	for _, variable := range []bool{false, true} {
		f.Add(featureFile(f, "rules.fea"), variable)
		for block := range strings.SplitSeq(featureFile(f, "tables.fea"), "\ntable") {
			f.Add("table"+block, variable)
		}
		f.Add(`conditionset heavy { wght 600 900; } heavy; variation rvrn heavy { sub a by b; } rvrn;
			feature kern { pos a b (wght=100:1 wght=900:$gap); pos c -$gap; } kern; anon data { } data;`, variable)
		f.Add(`markClass m <anchor $gap (wght=400:1 wght=900:5)> @M; feature mark { pos c base a <anchor 1 2> mark @M' d; } mark;`, variable)
	}
	for seed := range uint64(8) {
		f.Add(randomFeatureText(seed), seed%2 == 0)
	}
	sanitizer, _ := exec.LookPath("ots-sanitize")
	f.Fuzz(func(t *testing.T, text string, variable bool) {
		font := fontWithText(text)
		font.Features.Texts[0].Values = map[string]*otf.Value{"gap": {Default: 30}}
		font.Features.Axes = []otf.Axis{{Tag: "wght", Min: 100, Default: 400, Max: 900}}
		if variable {
			font.Axes, font.Kerns = font.Features.Axes, []otf.Kern{kern("a", "b c", -5)}
			font.Substitutions = []otf.Substitution{{Feature: "liga", From: words("a b"), To: "g", Languages: words("TRK")}}
		}
		data, err := otf.EncodeTTF(font)
		if fault, located := errors.AsType[*otf.FeatureError](err); located && fault.Offset <= len(text) {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		// A tag that only glyphc reads cannot be exported, so an error will do.
		_, _ = otf.EncodeUFO(font, "test")
		if sanitizer == "" {
			return
		}
		out, err := exec.Command(sanitizer, save(t, "fuzz.ttf", data)).CombinedOutput()
		if err != nil || slices.ContainsFunc([]string{"ERROR", "discarded"}, func(word string) bool { return bytes.Contains(out, []byte(word)) }) {
			t.Fatalf("OTS: %v: %s", err, out)
		}
	})
}
