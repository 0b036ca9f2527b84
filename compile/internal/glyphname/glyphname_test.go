package glyphname

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

func TestParse(t *testing.T) {
	for text, want := range map[string]struct {
		name, id string
		r        rune
	}{
		"A":                {"A", "A", 'A'},
		"U+0041":           {"A", "A", 'A'},
		"uni0041":          {"uni0041", "A", 'A'},
		"Á":                {"Aacute", "Aacute", 'Á'},
		"Aacute":           {"Aacute", "Aacute", 'Á'},
		"U+1f3c8":          {"u1F3C8", "u1F3C8", 0x1F3C8},
		"ж":                {"uni0436", "uni0436", 'ж'},
		"afii10072":        {"afii10072", "uni0436", 'ж'},
		" ":                {"space", "space", ' '},
		".":                {"period", "period", '.'},
		"_":                {"underscore", "underscore", '_'},
		"f_i":              {"f_i", "f_i", None},
		"a.sc":             {"a.sc", "a.sc", None},
		"é.sc":             {"eacute.sc", "eacute.sc", None},
		"1_2.frac":         {"one_two.frac", "one_two.frac", None},
		"caroncomb.alt":    {"caroncomb.alt", "uni030C.alt", None},
		".notdef":          {".notdef", ".notdef", None},
		"q\u0303":          {"q_tildecomb", "q_tildecomb", None},
		"e\u0301":          {"eacute", "eacute", 'é'},
		"ſ-t":              {"longs_hyphen_t", "longs_hyphen_t", None},
		"->":               {"hyphen_greater", "hyphen_greater", None},
		"a-cy":             {"a-cy", "a-cy", None},
		"uni00710303":      {"uni00710303", "q_tildecomb", None},
		"uni0071030":       {"uni0071030", "uni0071030", None},
		"uniD801DC0C":      {"uniD801DC0C", "uniD801DC0C", None},
		"afii57664":        {"afii57664", "uni05D0", 0x05D0},
		"dalethatafpatah":  {"dalethatafpatah", "uni05D3_uni05B2", None},
		"\u0915\u093C":     {"uni0958", "uni0958", 0x0958},
		"\u0915\u093C.alt": {"uni0958.alt", "uni0958.alt", None},
		"uface":            {"uface", "uface", None},
		"uniD800":          {"uniD800", "uniD800", None},
	} {
		if got, err := Parse(text); got != (Key{want.name, want.id, want.r, text}) || err != nil {
			t.Errorf("Parse(%q) = %v, %v; want %v", text, got, err, want)
		}
	}
	for _, text := range []string{"", "U+", "U+XYZ", "U+D800", "U+110000", "U+-41"} {
		if got, err := Parse(text); err == nil {
			t.Errorf("Parse(%q) = %v, want an error", text, got)
		}
	}
}

func TestEveryNameLeadsBackToItsCharacter(t *testing.T) {
	for r := range rune(0x3000) {
		if key, _ := Parse(Of(r).Name); key.Rune != r || key.ID != Of(r).ID {
			t.Errorf("%U is named %s, which is read as %v", r, Of(r).Name, key)
		}
	}
}

func TestEveryDecompositionFindsItsCharacter(t *testing.T) {
	for r := range rune(unicode.MaxRune) {
		parts := []rune(string(norm.NFD.PropertiesString(string(r)).Decomposition()))
		if len(parts) < 2 {
			continue
		}
		if key, _ := Parse(string(parts)); key.Rune == None || norm.NFD.String(string(key.Rune)) != string(parts) {
			t.Errorf("%U decomposes to %U, which is read as %v", r, parts, key)
		}
	}
}

func TestNamesMeanWhatFontToolsSays(t *testing.T) {
	const script = `from fontTools import agl
for name in agl.LEGACY_AGL2UV: print(name, *("%X" % ord(c) for c in agl.toUnicode(name)))`
	listing, err := exec.Command("/usr/bin/python3", "-c", script).Output()
	if err != nil {
		t.Skip("needs fontTools")
	}
	for line := range strings.Lines(string(listing)) {
		fields := strings.Fields(line)
		key, _ := Parse(fields[0])
		if want, _ := Parse("U+" + strings.Join(fields[1:], "_U+")); (key.ID != want.ID || key.Rune != want.Rune) && key.Name != "dotlessj" {
			t.Errorf("%s is read as %v, want %v", fields[0], key, want)
		}
	}
}

func TestDistinct(t *testing.T) {
	for texts, want := range map[string]string{
		"Tcommaaccent":                     "Tcommaaccent=162",
		"Tcommaaccent uni021A":             "Tcommaaccent=162 uni021A=21A",
		"Tcedilla Tcommaaccent":            "Tcedilla=162 Tcommaaccent=21A",
		"tcommaaccent uni0163":             "tcommaaccent=21B uni0163=163",
		"Omega uni2126 Delta increment mu": "Omega=3A9 uni2126=2126 Delta=394 increment=2206 mu=B5",
		"Omega Ohm uni03A9":                "Omega=-1 Ohm=2126 uni03A9=3A9",
		"Dslash Dcroat":                    "Dslash=-1 Dcroat=110",
		"Tcedilla.sc Tcommaaccent.sc":      "Tcedilla.sc=-1 Tcommaaccent.sc=-1",
		"\u0915\u093C U+0958":              "uni0915_uni093C=-1 uni0958=958",
		"ſt longs_t":                       "ſt=-1 longs_t=-1",
		"Aacute uni00C1":                   "Aacute=C1 twice",
		"Delta \u2206":                     "Delta=2206 twice",
		"Ohm Ohm":                          "Ohm=2126 twice",
	} {
		var keys []Key
		for text := range strings.FieldsSeq(texts) {
			key, _ := Parse(text)
			keys = append(keys, key)
		}
		Distinct(keys)
		var got []string
		seen := map[string]bool{}
		for _, key := range keys {
			if seen[key.ID] {
				got = append(got, "twice")
			} else {
				got, seen[key.ID] = append(got, fmt.Sprintf("%s=%X", key.Name, key.Rune)), true
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s become %s, want %s", texts, got, want)
		}
	}
}
