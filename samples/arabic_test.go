// Package samples_test sets text in the samples. Their checks run in cmd/glyphc, which owns the checker.
package samples_test

import (
	"strings"
	"testing"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
)

func TestArabicJoins(t *testing.T) {
	result, err := compile.Build(t.Context(), "arabic.glyph", compile.Options{})
	if err != nil {
		t.Fatal(err)
	}
	font, err := readback.Parse(result.Files[0].Data)
	if err != nil {
		t.Fatal(err)
	}
	for text, want := range map[string]string{
		"بسم":        "uni0645.fina uni0633.medi uni0628.init",
		"درب":        "uni0628 uni0631 uni062F",
		"ل\u064Eا":   "uni064E lam_alef",
		"سل\u064Eام": "uni0645 uni064E lam_alef.fina uni0633.init",
	} {
		var names []string
		for _, g := range font.At(nil).Shape([]rune(text), readback.Setting{RightToLeft: true}) {
			names = append(names, font.Glyphs[g.ID].Name)
		}
		if got := strings.Join(names, " "); got != want {
			t.Errorf("%q is set as %s, want %s", text, got, want)
		}
	}
}
