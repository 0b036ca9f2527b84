package glyphname

import "testing"

func TestParse(t *testing.T) {
	for text, want := range map[string]Key{
		"A":             {"A", "A", 'A'},
		"U+0041":        {"A", "A", 'A'},
		"uni0041":       {"uni0041", "A", 'A'},
		"Á":             {"Aacute", "Aacute", 'Á'},
		"Aacute":        {"Aacute", "Aacute", 'Á'},
		"U+1f3c8":       {"u1F3C8", "u1F3C8", 0x1F3C8},
		"ж":             {"uni0436", "uni0436", 'ж'},
		"afii10072":     {"afii10072", "uni0436", 'ж'},
		" ":             {"space", "space", ' '},
		".":             {"period", "period", '.'},
		"_":             {"underscore", "underscore", '_'},
		"f_i":           {"f_i", "f_i", None},
		"a.sc":          {"a.sc", "a.sc", None},
		"é.sc":          {"eacute.sc", "eacute.sc", None},
		"1_2.frac":      {"one_two.frac", "one_two.frac", None},
		"caroncomb.alt": {"caroncomb.alt", "uni030C.alt", None},
		".notdef":       {".notdef", ".notdef", None},
		"uface":         {"uface", "uface", None},
		"uniD800":       {"uniD800", "uniD800", None},
	} {
		if got, err := Parse(text); got != want || err != nil {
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
		if key, _ := Parse(Of(r).Name); key != Of(r) {
			t.Errorf("%U is named %s, which is read as %v", r, Of(r).Name, key)
		}
	}
}
