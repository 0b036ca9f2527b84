package geom

import (
	"math"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func pt(x, y float64) outline.Point { return outline.Point{X: x, Y: y} }

func TestBox(t *testing.T) {
	b := BoxOf(pt(3, 1), pt(-1, 4), pt(0, -2))
	if want := Rect(-1, -2, 4, 6); b != want {
		t.Errorf("BoxOf = %v, want %v", b, want)
	}
	if got, want := b.Transformed(outline.Affine{XX: 1, XY: -1, YY: 1}), Rect(-5, -2, 10, 6); got != want {
		t.Errorf("slanted = %v, want %v", got, want)
	}
	if apart := Rect(4, 0, 1, 1); b.Overlaps(apart) || !b.Near(apart, 1) || !b.Overlaps(apart.Grown(1)) {
		t.Error("boxes a unit apart are near, and do not overlap")
	}
	if none := BoxOf(); !none.Transformed(outline.Affine{XY: 1, YX: 1}).Empty() || none.Overlaps(b) || none.Union(b) != b {
		t.Error("the empty box holds a point")
	}
	if got := b.SquaredDistance(pt(6, 8)); got != 25 {
		t.Errorf("SquaredDistance = %g, want 25", got)
	}
}

func TestDistanceToChord(t *testing.T) {
	for p, want := range map[outline.Point]float64{pt(-3, -4): 5, pt(3, 4): 0, pt(7, 1): 5, pt(6, 10): 2} {
		got, squared := DistanceToChord(p, pt(0, 0), pt(6, 8)), SquaredDistanceToChord(p, pt(0, 0), pt(6, 8))
		if got != want || math.Sqrt(squared) != want {
			t.Errorf("%v is %g away, or the root of %g; want %g", p, got, squared, want)
		}
	}
}

func TestOneCellIsNoSpeck(t *testing.T) {
	cell := Rect(5, 5, 1, 1).Corners()
	area, perimeter := AreaAndPerimeter(cell[:])
	if area != 1 || perimeter != 4 || IsSpeck(area, perimeter, StaticSpeckArea, RoundedSpeckWidth) {
		t.Errorf("a cell has area %g and perimeter %g, or is a speck", area, perimeter)
	}
}
