package blend

import (
	"math"
	"slices"
	"testing"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/pen"
	"github.com/glyphc/glyphc/outline/internal/record"
	"github.com/glyphc/glyphc/outline/internal/region"
)

// roundedError is what fitting and rounding may add up to, at a tolerance of 1.
const roundedError = 1.4

func polygonPath(xy ...float64) outline.Path {
	path := outline.Path{Closed: true}
	for i := 0; i < len(xy); i += 2 {
		next := (i + 2) % len(xy)
		path.Segments = append(path.Segments, outline.Segment{{X: xy[i], Y: xy[i+1]}, {X: xy[next], Y: xy[next+1]}})
	}
	return path
}

func circlePath(diameter float64) outline.Path { return roundPen(diameter).Path() }

func roundPen(diameter float64) pen.Pen {
	return pen.Pen{Ellipse: outline.Affine{XX: diameter, YY: diameter}}
}

func marked(kind record.Kind, path outline.Path, p pen.Pen) *record.Node {
	return &record.Node{Kind: kind, Size: len(path.Segments), Mark: &record.Mark{Path: path, Pen: p, Weight: 1}}
}

func filled(path outline.Path) *record.Node { return marked(record.Fill, path, pen.Pen{}) }

func matched(t *testing.T, masters ...*record.Node) [][]outline.QuadContour {
	t.Helper()
	var b Blend
	for i, master := range masters {
		shape, err := region.Resolve(t.Context(), master, region.Flatness)
		if err != nil {
			t.Fatal(err)
		}
		b.Add(shape, slices.Repeat([]float64{1}, i))
	}
	return b.Quadratics(1)
}

// checkMidway holds the mean of two masters to some paths.
func checkMidway(t *testing.T, masters [][]outline.QuadContour, want ...outline.Path) {
	t.Helper()
	var got []outline.Path
	for i, first := range masters[0] {
		second := masters[1][i]
		if !slices.EqualFunc(first, second, func(p, q outline.QuadPoint) bool { return p.OnCurve == q.OnCurve }) {
			t.Fatalf("contour %d has other points in each master: %v and %v", i, first, second)
		}
		sum := slices.Clone(first)
		for j, p := range second {
			sum[j].X, sum[j].Y = sum[j].X+p.X, sum[j].Y+p.Y
		}
		got = append(got, sum.Path().Transformed(outline.Affine{XX: 0.5, YY: 0.5}))
	}
	if d := measure.Distance(got, want, 1); d > roundedError {
		t.Errorf("midway, the outline is off by %.2f units", d)
	}
}

func TestMatchingIgnoresWhereAPathStarts(t *testing.T) {
	masters := matched(t, filled(polygonPath(0, 0, 100, 0, 100, 500, 0, 500)), filled(polygonPath(200, 500, 0, 500, 0, 0, 200, 0)))
	checkMidway(t, masters, polygonPath(0, 0, 150, 0, 150, 500, 0, 500))
	if n := len(masters[0][0]); n != 4 {
		t.Errorf("a rectangle has %d points", n)
	}
}

func TestAnEdgeThatAMasterLacksHasNoLength(t *testing.T) {
	masters := matched(t, filled(polygonPath(0, 0, 400, 0, 400, 400, 0, 400)), filled(polygonPath(0, 0, 400, 0, 400, 340, 340, 400, 0, 400)))
	checkMidway(t, masters, polygonPath(0, 0, 400, 0, 400, 370, 370, 400, 0, 400))
}

func TestALoopThatAMasterLacksHasNoArea(t *testing.T) {
	square := filled(polygonPath(0, 0, 100, 0, 100, 100, 0, 100))
	both := &record.Node{Kind: record.Sum, Size: 8, A: square, B: filled(polygonPath(200, 0, 300, 0, 300, 100, 200, 100))}
	masters := matched(t, square, both)
	if area, _ := measure.AreaAndLength([]outline.Path{masters[0][1].Path()}); len(masters[0]) != 2 || area != 0 {
		t.Errorf("the first master is %v", masters[0])
	}
}

func TestSweptRingInterpolatesWithItsPen(t *testing.T) {
	ring := func(width float64) *record.Node { return marked(record.Stroke, circlePath(500), roundPen(width)) }
	checkMidway(t, Sweeps([]*record.Node{ring(20), ring(180)}, []int{0, 0}, 1), circlePath(600), circlePath(400))
}

func TestSweepsRefuseOtherStructures(t *testing.T) {
	triangle, square := filled(polygonPath(0, 0, 90, 0, 0, 90)), filled(polygonPath(0, 0, 90, 0, 90, 90, 0, 90))
	if contours := Sweeps([]*record.Node{triangle, square}, []int{0, 0}, 1); contours != nil {
		t.Errorf("a triangle and a square give %v", contours)
	}
}

func TestExtremaOfACircleGetPoints(t *testing.T) {
	for i, contours := range matched(t, filled(circlePath(200)), filled(circlePath(600))) {
		radius, extrema := float64(100+200*i), 0
		for _, p := range contours[0] {
			if p.OnCurve && p.X*p.Y == 0 && math.Abs(float64(p.X+p.Y)) == radius {
				extrema++
			}
		}
		if extrema != 4 {
			t.Errorf("master %d has points at %d extrema: %v", i, extrema, contours[0])
		}
	}
}
