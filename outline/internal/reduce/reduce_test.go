package reduce

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/pen"
	"github.com/glyphc/glyphc/outline/internal/region"
)

// regionOf makes a region by hand, of closed paths that do not cross, so that no other package can be at fault.
func regionOf(paths ...outline.Path) region.Region {
	shape := region.Region{Flatness: region.Flatness}
	for _, path := range paths {
		var loop region.Loop
		for _, s := range path.Segments {
			c := curve.Curve{Kind: curve.Bezier, Spine: s, To: 1}
			if len(s) == 2 {
				c.Kind = curve.Line
			}
			loop, shape.Curves = append(loop, region.Span{Curve: int32(len(shape.Curves)), T1: 1}), append(shape.Curves, c)
		}
		shape.Loops = append(shape.Loops, loop)
	}
	return shape
}

func polygon(points ...point) outline.Path {
	path := outline.Path{Closed: true}
	for i, p := range points {
		path.Segments = append(path.Segments, outline.Segment{p, points[(i+1)%len(points)]})
	}
	return path
}

func rectangle(x, y, width, height float64) outline.Path {
	corners := geom.Rect(x, y, width, height).Corners()
	return polygon(corners[:]...)
}

func ellipse(m outline.Affine) outline.Path { return pen.Pen{Ellipse: m}.Path() }

func cubics(t *testing.T, tolerance float64, paths ...outline.Path) []outline.Contour {
	t.Helper()
	contours, err := Cubics(t.Context(), regionOf(paths...), tolerance)
	if err != nil {
		t.Fatal(err)
	}
	return contours
}

// knotsOf lists the on-curve points of each contour, from its start.
func knotsOf(contours []outline.Contour) string {
	var all [][]outline.GridPoint
	for _, c := range contours {
		knots := []outline.GridPoint{c.Start()}
		for _, e := range c[:len(c)-1] {
			knots = append(knots, e.To)
		}
		all = append(all, knots)
	}
	return fmt.Sprint(all)
}

func TestPointsGoWhereADesignerPutsThem(t *testing.T) {
	for name, c := range map[string]struct {
		paths []outline.Path
		want  string
	}{
		"extrema, not the source's knots": {
			[]outline.Path{ellipse(outline.Affine{XX: 240, XY: -320, YX: 320, YY: 240})}, "[[{-200 0} {0 -200} {200 0} {0 200}]]",
		},
		"none within a line": {
			[]outline.Path{polygon(point{X: 50}, point{X: 100}, point{X: 50, Y: 50.1}, point{Y: 100}, point{})}, "[[{0 0} {100 0} {0 100}]]",
		},
		"no specks or hairlines": {
			[]outline.Path{rectangle(0, 0, 0.6, 0.6), rectangle(5, 0, 0.1, 300), rectangle(9, 0, 1, 1)}, "[[{9 0} {10 0} {10 1} {9 1}]]",
		},
		"contours from the left": {
			[]outline.Path{rectangle(50, 0, 9, 9), rectangle(0, 0, 9, 9)}, "[[{0 0} {9 0} {9 9} {0 9}] [{50 0} {59 0} {59 9} {50 9}]]",
		},
	} {
		if got := knotsOf(cubics(t, 1, c.paths...)); got != c.want {
			t.Errorf("%s: got %s, want %s", name, got, c.want)
		}
	}
}

func TestRoundedCurvesKeepTheTolerance(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for range 40 {
		sin, cos := math.Sincos(math.Pi * random.Float64())
		major, minor, tolerance := 100+900*random.Float64(), 30+200*random.Float64(), 0.8+2*random.Float64()
		exact := ellipse(outline.Affine{TX: random.Float64(), TY: random.Float64(), XX: major * cos, XY: -minor * sin, YX: major * sin, YY: minor * cos})
		quadratics, err := Quadratics(t.Context(), regionOf(exact), tolerance)
		if err != nil {
			t.Fatal(err)
		}
		for _, path := range []outline.Path{cubics(t, tolerance, exact)[0].Path(), quadratics[0].Path()} {
			if off := measure.Distance([]outline.Path{exact}, []outline.Path{path}, 1); off > tolerance {
				t.Errorf("%v is %.2f off at tolerance %.2f", path, off, tolerance)
			}
		}
	}
}

func TestEdgesThatRoundTogetherAreParted(t *testing.T) {
	contours := cubics(t, 1, rectangle(0, 0, 99.9, 50), rectangle(100.1, 20, 100, 50))
	if len(contours) != 2 {
		t.Fatalf("got %s, want two contours", knotsOf(contours))
	}
	for _, e := range contours[1] {
		if measure.DistanceToPath(e.To.Point(), contours[0].Path()) < clearance {
			t.Errorf("%s touch at %v", knotsOf(contours), e.To)
		}
	}
}

func TestStemsOfOneWidthKeepOneWidth(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for range 300 {
		x, width := 100*random.Float64(), 20+math.Round(1000*random.Float64())/10
		boxes := func(paths ...outline.Path) (all []geom.Box) {
			for _, c := range cubics(t, 1, paths...) {
				all = append(all, measure.Bounds([]outline.Path{c.Path()}))
			}
			return all
		}
		want := math.Round(width)
		if got := boxes(rectangle(x, 0, width, 700))[0].Width(); got != want {
			t.Errorf("a stem of %g at %g is %g wide", width, x, got)
		}
		if got := boxes(rectangle(0, x, 400, width))[0].Height(); got != want {
			t.Errorf("a bar of %g at %g is %g thick", width, x, got)
		}
		size := 500 + random.Float64()
		o := boxes(ellipse(outline.Affine{TX: x, XX: size, YY: 700}), ellipse(outline.Affine{TX: x, XX: size - 2*width, YY: 600}).Reversed())
		if left, right := o[1].Min.X-o[0].Min.X, o[0].Max.X-o[1].Max.X; math.Round(left) != want || math.Round(right) != want {
			t.Errorf("an O of %g at %g with sides of %g has sides of %g and %g", size, x, width, left, right)
		}
	}
}

func TestABarDoesNotMoveTheTopOfItsLetter(t *testing.T) {
	// The top is further from the grid than the bar's other side, and would be the cheaper to move.
	const top, thickness = 430.6, 30.3
	tee := polygon(point{X: 100}, point{X: 180}, point{X: 180, Y: top - thickness}, point{X: 280, Y: top - thickness},
		point{X: 280, Y: top}, point{Y: top}, point{Y: top - thickness}, point{X: 100, Y: top - thickness})
	if got, want := knotsOf(cubics(t, 1, tee)), "[[{0 401} {100 401} {100 0} {180 0} {180 401} {280 401} {280 431} {0 431}]]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}
