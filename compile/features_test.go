package compile_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/glyphc/glyphc/compile"
)

// withFiles returns a source of a few glyphs, which goes on in its second line, and other files by name and text.
func withFiles(source string, others ...string) fstest.MapFS {
	files := fstest.MapFS{"test.glyph": {Data: []byte(strings.ReplaceAll(layoutPrelude, "\n", " ") + `glyphs("a", "b", "é", "a.alt")();` + "\n" + source)}}
	for ; len(others) > 0; others = others[2:] {
		files[others[0]] = &fstest.MapFile{Data: []byte(others[1])}
	}
	return files
}

func TestFeatureDiagnostics(t *testing.T) {
	for _, c := range []struct {
		want  string
		files fstest.MapFS
	}{
		{`test.glyph:2:16: the font has no glyph "a.atl"; did you mean "a.alt"?`, withFiles(`rule "sub é by a.atl;" in "calt";`)},
		{`test.glyph:2:6: in the rule "sub a by c;": the font has no glyph "c"`, withFiles(`rule "sub a by " & "c;" in "calt";`)},
		{`test.glyph:2:7: a rule must stand in a feature`, withFiles(`rule "sub a by b;";`)},
		{`test.glyph:2:23: $stme is not a known number of the source; did you mean $stem?`, withFiles(`stem = 1; rule "pos a $stme;" in "kern";`)},
		{`test.glyph:2:10: cannot find "rules.fea"`, withFiles(`features "rules";`)},
		{`b.fea:3:12: the font has no glyph "c"`, withFiles(`features "a.fea";`, "a.fea", "feature liga { include(b.fea); } liga;", "b.fea", "\r\n\r\n  sub é by c;")},
		{`a.fea:1:23: the class @B is not`, withFiles(`features "a.fea";`, "a.fea", "include(b.fea);  @A = @B;", "b.fea", "")},
		{`b.fea:1:1: a.fea includes itself`, withFiles(`features "a.fea";`, "a.fea", "include(b.fea);", "b.fea", "include(a.fea);")},
		{`a.fea:1:1: cannot find "../b.fea" in the folders that input may read`, withFiles(`features "a.fea";`, "a.fea", "include(../b.fea);")},
		{`test.glyph:2:1: warning: "locl" with no language`, withFiles(`alternate "a" as "b" in "locl";`)},
		{`a language has an OpenType tag`, withFiles(`alternate "a" as "b" in "locl" language "tr";`)},
		{`test.glyph:2:33: warning: this ligature never forms`, withFiles(`alternate "a" as "b" in "calt"; ligature "a a" as "a.alt";`)},
		{`the text of its rules`, withFiles(`axis wght from 1 to 9 default 1; rule "pos a " & decimal round wght & ";" in "kern";`)},
	} {
		result, err := compile.Build(t.Context(), "test.glyph", compile.Options{FS: c.files})
		if got := fmt.Sprint(err, result.Warnings); !strings.Contains(got, c.want) || (err == nil) != strings.Contains(c.want, "warning") {
			t.Errorf("got %s\nwant %s", got, c.want)
		}
	}
}

func TestFeatureFilesAreFound(t *testing.T) {
	const kern = "feature kern { pos a b -7; } kern;"
	for name, files := range map[string]fstest.MapFS{
		"beside a source of its name": withFiles(`features "test";`, "test.fea", kern),
		"with no ending":              withFiles(`features "old/features";`, "old/features", "include (GPOS);", "old/GPOS", kern),
		"beside a UFO":                withFiles(`features "old/A.ufo/features.fea";`, "old/A.ufo/features.fea", "include(kern.fea)", "old/kern.fea", kern),
	} {
		result, err := compile.Build(t.Context(), "test.glyph", compile.Options{FS: files})
		if got := readFace(t, result, err).shape("ab"); got != "a+493|b+500" {
			t.Errorf("%s: got %s", name, got)
		}
	}
}

func TestRulesFollowPinnedAxesAndTheEm(t *testing.T) {
	files := withFiles(`axis wght from 100 to 900 default 400; gap = wght/10;
		rule "conditionset heavy { wght 600 900; } heavy; variation rvrn heavy { sub é by a.alt; } rvrn;";
		rule "pos a a 10; pos a b $gap; pos b b (wght=400:0 wght=900:100);" in "kern";`)
	for want, opts := range map[string]compile.Options{
		"a+510|a+540|b+500|b+500|eacute+500":     {Set: map[string]float64{"wght": 400}},
		"a+1020|a+1130|b+1100|b+1000|a.alt+1000": {Set: map[string]float64{"wght": 650}, Em: 2000},
	} {
		opts.FS = files
		result, err := compile.Build(t.Context(), "test.glyph", opts)
		if got := readFace(t, result, err).shape("aabbé"); got != want {
			t.Errorf("at %v: got %s, want %s", opts.Set, got, want)
		}
	}
}
