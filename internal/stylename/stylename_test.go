package stylename

import (
	"strings"
	"testing"
)

func TestWords(t *testing.T) {
	for name, want := range map[string]string{
		"Regular":                   "",
		"Semi Condensed Extra Bold": "Semi Condensed|Extra Bold",
		"Semi Slab":                 "Semi|Slab",
		"BoldItalic":                "Bold|Italic",
		"Semi Bold-Oblique":         "Semi Bold|Oblique",
		"Regular Italic":            "Italic",
		"Semitalic":                 "Semitalic",
	} {
		if got := strings.Join(Words(name), "|"); got != want {
			t.Errorf("%s: got %q, want %q", name, got, want)
		}
	}
}

func TestWith(t *testing.T) {
	for _, c := range [][3]string{
		{"Regular", "Italic", "Italic"},
		{"Bold", "Oblique", "Bold Oblique"},
		{"Bold Italic", "Oblique", "Bold Italic"},
		{"Text Bold Italic", "Condensed", "Text Condensed Bold Italic"},
		{"Narrow Italic", "Light", "Narrow Light Italic"},
	} {
		if got := With(c[0], c[1]); got != c[2] {
			t.Errorf("%s with %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
}

func TestLinkOf(t *testing.T) {
	for name, want := range map[string]string{
		"Regular":               "T/Regular",
		"Semi Bold":             "T Semi Bold/Regular",
		"LightItalic":           "T Light/Italic",
		"Bold Condensed Italic": "T Condensed/Bold Italic",
	} {
		if link := LinkOf(name); link.Family("T")+"/"+link.Style() != want {
			t.Errorf("%s: got %+v, want %s", name, link, want)
		}
	}
}
