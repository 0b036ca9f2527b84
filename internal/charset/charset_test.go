package charset

import "testing"

func TestParse(t *testing.T) {
	for list, want := range map[string]string{
		"digits":            "0123456789",
		"U+0041-U+0043 x-z": "ABCxyz",
		"u+41-42 U+20":      " AB",
		"cab e\u0301 -":     "-abcé",
		"U+007E-U+00A1":     "~\u00a0¡",
	} {
		if got, err := Parse(list); string(got) != want || err != nil {
			t.Errorf("%q: got %q, %v; want %q", list, string(got), err, want)
		}
	}
	for list, want := range map[string]int{"ascii": 95, "Latin-1": 190, "latin-1 ascii": 190, "latin-extended-a": 127, "gf-latin-core": 319} {
		if got, err := Parse(list); len(got) != want || err != nil {
			t.Errorf("%q: got %d characters, %v; want %d", list, len(got), err, want)
		}
	}
	for _, list := range []string{"latin1", "latin-9", "basic-arabic", "U+0050-U+0040", "U+110000", "U+zz"} {
		if got, err := Parse(list); err == nil {
			t.Errorf("%q: got %q, want an error", list, string(got))
		}
	}
}
