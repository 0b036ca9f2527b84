package spacing

import (
	"flag"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
)

func rectangle(x, y, width, height float64) []outline.Path {
	c := geom.Rect(x, y, width, height).Corners()
	return []outline.Path{{Segments: []outline.Segment{{c[0], c[1]}, {c[1], c[2]}, {c[2], c[3]}, {c[3], c[0]}}, Closed: true}}
}

func TestLikeShapesGetLikeBearings(t *testing.T) {
	for _, bearing := range []float64{-20, 0, 60} {
		r := NewReference(rectangle(bearing, 0, 80, 500), 80+2*bearing, 500, true)
		if left, right := r.Bearings(rectangle(-7, -200, 300, 900)); math.Abs(left-bearing) > 1e-9 || math.Abs(right-bearing) > 1e-9 {
			t.Errorf("got %g and %g, want %g", left, right, bearing)
		}
	}
}

func TestSmallLetterKeys(t *testing.T) {
	for key, want := range map[string]bool{
		"n": true, "n.alt": true, "U+006E": true, "U+043d": true, "uni043D.alt": true, "u1D41A": true, "u": true,
		"H": false, "n.sc": false, "U+0048": false, "uni006E.sc": false, "uni006E0301": false, "U+FFFFFFFF": false, "": false,
	} {
		if got := IsSmallLetter(key); got != want {
			t.Errorf("%q: got %v", key, got)
		}
	}
}

// A jump could not be interpolated in a variable font.
func TestBearingsHaveNoJumpAsInkRises(t *testing.T) {
	r := NewReference(rectangle(60, 0, 80, 500), 200, 500, true)
	before, _ := r.Bearings(rectangle(0, -400, 80, 200))
	for y := -400.0; y < 700; y++ {
		left, _ := r.Bearings(rectangle(0, y, 80, 200))
		if math.Abs(left-before) > 0.5 || left < 0 || left > 60 {
			t.Fatalf("at a height of %g, the bearing goes from %g to %g", y, before, left)
		}
		before = left
	}
}

var fonts = flag.String("fonts", "", "measure the upright fonts that match this `pattern`, instead of the usual five")

// Given n and H, this is the mean miss of the designer's bearings for the other 50 letters, in thousandths of an em.
func TestDesignersBearings(t *testing.T) {
	const mostMiss = 8.5
	paths := []string{
		"/usr/share/fonts/truetype/open-sans/OpenSans-Regular.ttf",
		"/usr/share/fonts/truetype/noto/NotoSans-Regular.ttf",
		"/usr/share/fonts/truetype/dejavu/DejaVuSerif.ttf",
		"/usr/share/texmf/fonts/opentype/public/tex-gyre/texgyrepagella-regular.otf",
		"/usr/share/texmf/fonts/opentype/public/lm/lmroman10-regular.otf",
	}
	if *fonts != "" {
		paths, _ = filepath.Glob(*fonts)
	}
	var sum, sumUnsaid float64
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Skip(err)
		}
		font, err := readback.Parse(data)
		if err != nil {
			t.Fatal(err)
		}
		miss, missUnsaid := meanMiss(t, font, true), meanMiss(t, font, false)
		t.Logf("%-32s %4.1f, or %4.1f if the x-height is not given", filepath.Base(path), miss, missUnsaid)
		sum, sumUnsaid = sum+miss, sumUnsaid+missUnsaid
	}
	mean, meanUnsaid := sum/float64(len(paths)), sumUnsaid/float64(len(paths))
	t.Logf("%-32s %4.1f, or %4.1f", "mean", mean, meanUnsaid)
	if !(max(mean, meanUnsaid) < mostMiss) {
		t.Errorf("the mean should be under %g", mostMiss)
	}
}

func meanMiss(t *testing.T, font *readback.Font, xHeightGiven bool) (mean float64) {
	face := font.At(nil)
	glyph := func(r rune) (contours []outline.Path, advance float64) {
		id, ok := font.Lookup(r)
		if !ok {
			t.Fatalf("%s has no %c", font.Title(), r)
		}
		return face.Outline(id), face.Advance(id)
	}
	xHeight := 0.0
	if x, _ := glyph('x'); xHeightGiven {
		xHeight = pathop.Bounds(x...).Max.Y
	}
	const alphabet = "abcdefghijklmnopqrstuvwxyz"
	for like, letters := range map[rune]string{'n': alphabet, 'H': strings.ToUpper(alphabet)} {
		contours, advance := glyph(like)
		reference := NewReference(contours, advance, xHeight, IsSmallLetter(string(like)))
		for _, r := range strings.ReplaceAll(letters, string(like), "") {
			contours, advance := glyph(r)
			box := pathop.Bounds(contours...)
			left, right := reference.Bearings(contours)
			mean += (math.Abs(left-box.Min.X) + math.Abs(advance-box.Max.X-right)) / 100
		}
	}
	return mean * 1000 / float64(font.Em)
}
