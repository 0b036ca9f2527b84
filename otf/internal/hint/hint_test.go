package hint

import (
	"fmt"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/glyphc/glyphc/otf/internal/shape"
	"github.com/glyphc/glyphc/outline"
)

// polygon takes x and y in turn, anticlockwise round ink.
func polygon(coordinates ...int) (c shape.Contour) {
	for p := range slices.Chunk(coordinates, 2) {
		c = append(c, shape.Point{GridPoint: outline.GridPoint{X: p[0], Y: p[1]}, OnCurve: true})
	}
	return c
}

func bar(left, bottom, right, top int) shape.Contour {
	return polygon(left, bottom, right, bottom, right, top, left, top)
}

func oval(left, bottom, right, top int) shape.Contour {
	x, y, dx, dy := (left+right)/2, (bottom+top)/2, (right-left)*28/100, (top-bottom)*28/100
	c := polygon(x, bottom, x+dx, bottom, right, y-dy, right, y, right, y+dy, x+dx, top,
		x, top, x-dx, top, left, y+dy, left, y, left, y-dy, x-dx, bottom)
	for i := range c {
		c[i].OnCurve = i%3 == 0
	}
	return c
}

func glyph(contours ...shape.Contour) Glyph {
	return Glyph{Contours: contours, Box: shape.CubicBox(contours), Typical: true}
}

func TestStemsAndZones(t *testing.T) {
	letterO := glyph(oval(30, -12, 470, 512), oval(120, 28, 380, 472).Reversed())
	cuppedSerif := polygon(0, 0, 150, 3, 300, 0, 300, 30, 190, 30, 190, 700, 110, 700, 110, 30, 0, 30)
	f := Find([]Glyph{
		letterO, glyph(cuppedSerif), glyph(bar(0, 0, 80, 500)), glyph(bar(0, -200, 80, 500)),
		glyph(bar(0, -200, 80, 700)), glyph(bar(0, 0, 80, 696)), glyph(bar(0, 0, 80, 700)),
		glyph(bar(0, 240, 600, 280)),
	}, 1000)
	for i, want := range map[int]Stems{
		0: {[]Stem{{-12, 40}, {472, 40}}, []Stem{{30, 90}, {380, 90}}},
		1: {[]Stem{{0, 30}, {700, topGhost}}, []Stem{{110, 80}}},
		3: {[]Stem{{-179, bottomGhost}, {500, topGhost}}, []Stem{{0, 80}}},
		7: {[]Stem{{240, 40}}, nil},
	} {
		if diff := cmp.Diff(want, f.Glyphs[i]); diff != "" {
			t.Errorf("glyph %d: %s", i, diff)
		}
	}
	got := [][]int{f.BlueValues(), f.OtherBlues(), {f.Horizontal.Standard, f.Vertical.Standard}}
	if diff := cmp.Diff([][]int{{-12, 0, 500, 512, 696, 700}, {-200, -200}, {40, 80}}, got); diff != "" {
		t.Error(diff)
	}
}

func TestStemsNeverOverlapOrOverflowTheStack(t *testing.T) {
	var bars []shape.Contour
	for i := range 200 {
		bars = append(bars, bar(17*i, 500*i, 17*i+20+i%9, 500*i+400))
	}
	stems := Find([]Glyph{glyph(bars...)}, 1000).Glyphs[0].Vertical
	if len(stems) != maxStems {
		t.Fatalf("there are %d stems", len(stems))
	}
	for i, s := range stems[1:] {
		if s.Edge <= stems[i].Edge+stems[i].Width {
			t.Errorf("%v follows %v", s, stems[i])
		}
	}
}

func TestPartsLendTheirStems(t *testing.T) {
	bar := func(left, bottom, right, top int) Glyph {
		c := polygon(left, bottom, right, bottom, right, top, left, top)
		return Glyph{Contours: []shape.Contour{c}, Box: shape.ControlBox([]shape.Contour{c})}
	}
	// The accent's upright stem would cross the letter's, and so gives way.
	f := Find([]Glyph{{Parts: []shape.Part{{Glyph: 1}, {Glyph: 2, DX: 120, DY: 800}}}, bar(100, 50, 180, 700), bar(0, 0, 90, 90)}, 1000)
	if got, want := fmt.Sprint(f.Glyphs[0]), "{[{800 90}] [{100 80}]}"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
