package main

import (
	"testing"

	"github.com/glyphc/glyphc/compile"
)

// A part that just misses another, or just meets it, changes the number of a static font's contours.
func TestSamplesKeepTheirContoursInEveryStyle(t *testing.T) {
	if testing.Short() || raceDetector() {
		t.Skip("it builds many fonts")
	}
	type style = map[string]float64
	keelson := []style{{"wght": 400, "opsz": 12}, {"wght": 400, "opsz": 72}, {"wght": 800, "opsz": 12}}
	for source, styles := range map[string][]style{
		"batten/batten":          {{"wght": 400, "wdth": 100}, {"wght": 900, "wdth": 75}, {"wght": 900, "wdth": 125}},
		"keelson/keelson":        keelson,
		"keelson/keelson-italic": keelson,
	} {
		t.Run(source, func(t *testing.T) {
			t.Parallel()
			path := "../../samples/" + source + ".glyph"
			regular := contourCounts(t, path, styles[0])
			for _, s := range styles[1:] {
				for name, got := range contourCounts(t, path, s) {
					if want := regular[name]; got != want {
						t.Errorf("%s has %d contours at %v, and %d at %v", name, got, s, want, styles[0])
					}
				}
			}
		})
	}
}

func contourCounts(t *testing.T, source string, set map[string]float64) map[string]int {
	t.Helper()
	font := checked(t, source, compile.Options{Set: set})
	face := font.At(nil)
	counts := map[string]int{}
	for id, g := range font.Glyphs {
		counts[g.Name] = len(face.Outline(id))
	}
	return counts
}
