package suggest

import "testing"

func TestNearest(t *testing.T) {
	words := []string{"draw", "drawdot", "pencircle", "stem", "x", "Aacute"}
	for word, want := range map[string]string{
		"drw": "draw", "darw": "draw", "pencirlce": "pencircle", "pensircel": "pencircle",
		"aacute": "Aacute", "y": "", "stem": "", "serif": "",
	} {
		if got := Nearest(word, words); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", word, got, want)
		}
	}
}
