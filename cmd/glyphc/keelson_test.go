package main

import (
	"testing"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
)

func TestKeelson(t *testing.T) {
	for _, name := range []string{"keelson", "keelson-italic"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var opts compile.Options
			if testing.Short() || raceDetector() {
				opts.Set = map[string]float64{"wght": 800, "opsz": 72}
			}
			font := checked(t, "../../samples/keelson/"+name+".glyph", opts)
			for _, location := range font.Extremes() {
				face := font.At(location)
				testSubstitutions(t, face)
				testKeelsonFeatures(t, face)
			}
		})
	}
}

func testKeelsonFeatures(t *testing.T, face *readback.Face) {
	for _, c := range []struct {
		language   readback.Language
		features   []string
		text, want string
	}{
		{"en", []string{"smcp"}, "Téß", "T Eacute.sc uni1E9E.sc"},
		{"tr", []string{"smcp"}, "iı", "Idotaccent.sc I.sc"},
		{"en", []string{"c2sc"}, "Å", "Aring.sc"},
		{"en", []string{"onum", "tnum"}, "17", "one.tosf seven.tosf"},
		{"en", []string{"sups"}, "24", "uni00B2 uni2074"},
		{"en", []string{"frac"}, "15/8", "one.numr five.numr fraction eight.dnom"},
		{"ro", nil, "ş", "uni0219"},
		{"ca", nil, "l·l", "l periodcentered.CAT l"},
	} {
		features, err := readback.ParseFeatures(c.features)
		if err != nil {
			t.Fatal(err)
		}
		if got := glyphNames(face, c.text, c.language, features); got != c.want {
			t.Errorf("%q in %s with %v is set as %s, want %s", c.text, c.language, c.features, got, c.want)
		}
	}
	if kerned, plain := width(shape(t, face, "AV")), width(shape(t, face, "AV", "-kern")); kerned >= plain {
		t.Errorf("AV is %v wide, and %v without kerning", kerned, plain)
	}
}
