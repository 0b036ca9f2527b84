package ink

import (
	"math"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func TestOffset(t *testing.T) {
	square := Polygon([]point{pt(10, 10), pt(0, 0), pt(5, 5), pt(0, 10), pt(5, 0), pt(10, 0)})
	diamond := Polygon([]point{pt(0, 0), pt(10, 10), pt(0, 20), pt(-10, 10)})
	ellipse := Ellipse(outline.Affine{TX: 1, TY: 2, XX: 8, YY: -6})
	for _, test := range []struct {
		pen             Pen
		direction, want point
	}{
		// Along a side, these are the corners that mf shows.
		{square, pt(1, 0), pt(10, 0)},
		{square, pt(0, 1), pt(10, 0)},
		{square, pt(-1, 0), pt(0, 10)},
		{square, pt(0, -1), pt(0, 10)},
		{diamond, pt(1, 1), pt(0, 0)},
		{diamond, pt(-1, 1), pt(0, 20)},
		{diamond, pt(-1, -1), pt(0, 20)},
		{diamond, pt(1, -1), pt(0, 0)},
		{ellipse, pt(0, 5), pt(5, 2)},
		{ellipse, pt(-1, 1), pt(1+16.0/5, 2+9.0/5)},
		{ellipse, pt(0, 0), pt(0, 0)},
		{Pen{}, pt(1, 0), pt(0, 0)},
	} {
		if got := test.pen.Offset(test.direction); got.Sub(test.want).Length() > 1e-12 {
			t.Errorf("offset %v of %v = %v, want %v", test.direction, test.pen, got, test.want)
		}
	}
	if sides := len(square.Path().Segments); sides != 4 {
		t.Errorf("the hull has %d sides, want 4", sides)
	}
}

func TestMirroredPenStaysAnticlockwise(t *testing.T) {
	pen := Polygon([]point{pt(0, 0), pt(10, 0), pt(0, 10)}).Transformed(outline.Affine{XX: -2, YY: 1})
	if area := totalWeight(t, filled(pen.Path())); math.Abs(area-100) > 1e-9 {
		t.Errorf("area = %v, want 100", area)
	}
}
