package glyphsrc_test

import (
	"strings"
	"testing"

	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/outline"
)

// Each way of drawing leaves its paths in the skeleton, where its ink ends up.
func TestSkeletonsFollowTheirInk(t *testing.T) {
	font, _ := run(t, glyphsrc.Options{Skeletons: true, Em: 2000}, "a.glyph", `use drawing;
		path square; square = unitsquare scaled 100;
		picture bar; bar = image(stroke (1,2){width 10} -- (50,2));
		glyph "stroke" advance 1; stroke (1,2){width 10} -- (50,2); endglyph;
		glyph "image" advance 1; fill bar shifted (10,0); unfill bar shifted (20,0); endglyph;
		glyph "shapes" advance 1; fill (square minus square shifted (50,50)) offset 5 filleted 3 shifted (0,7); endglyph;
		glyph "assigned" advance 1; currentpicture := bar + bar shifted (0,30); endglyph;
		glyph "added" advance 1; currentpicture := bar; fill square; endglyph;
		glyph "ink" advance 1; fill ink of "stroke" shifted (0,100); endglyph;
		glyph "spaced"; fill square; component "stroke"; anchor "top" at (50,100); bearings 30, 20; endglyph;`)
	starts := map[string][]outline.Point{}
	for _, g := range font.Glyphs {
		for _, s := range g.Skeleton {
			starts[g.Key] = append(starts[g.Key], s.Path.Segments[0].Start().Scale(0.5))
		}
	}
	checkEqual(t, "the starts of the paths", starts, map[string][]outline.Point{
		"stroke":   {{X: 1, Y: 2}},
		"image":    {{X: 11, Y: 2}, {X: 21, Y: 2}},
		"shapes":   {{Y: 7}, {X: 50, Y: 57}},
		"assigned": {{X: 1, Y: 2}, {X: 1, Y: 32}},
		"added":    {{X: 1, Y: 2}, {}},
		"ink":      {{X: 1, Y: 102}},
		"spaced":   {{X: 30}},
	})
	spaced := font.Glyphs[len(font.Glyphs)-1]
	checkEqual(t, "the advance", spaced.Advance, 300)
	checkEqual(t, "the anchors", spaced.Anchors, []design.Anchor{{Name: "top", At: outline.Point{X: 160, Y: 200}}})
	checkEqual(t, "the component's place", spaced.Components[0].Transform, outline.Affine{XX: 1, YY: 1, TX: 60})
}

func TestNibsOfNoLengthGetAWarning(t *testing.T) {
	for path, want := range map[string]int{
		`(0,0){nib 0} -- (0,100)`:                        1,
		`(0,0){nib (0,0)} ~~ (50,50) ~~ cycle`:           1,
		`(0,0){nib 0} -- (0,100){nib 9}`:                 0,
		`(0,0){nib 0} -- (0,50){nib 9} -- (0,99){nib 0}`: 0,
	} {
		_, diagnostics, _ := runFiles(t, glyphsrc.Options{}, "a.glyph", map[string]string{"a.glyph": "use drawing; stroke " + path + ";"})
		if len(diagnostics) != want || want > 0 && !strings.Contains(diagnostics[0].Message, "draws nothing") {
			t.Errorf("%s: got %v", path, diagnostics)
		}
	}
}
