package fit

import (
	"slices"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func evenly(n int) []float64 {
	times := make([]float64, n)
	for i := range times {
		times[i] = float64(i)
	}
	return times
}

func unevenly(n int) []float64 {
	times, random := evenly(n), seeded()
	for i := range times {
		times[i] += 0.6 * random.Float64()
	}
	return times
}

// lagrange is the interpolating polynomial, from its cardinal functions.
func lagrange(points []outline.Point, nodes []float64, t float64) (sum outline.Point) {
	for j, p := range points {
		for i, node := range nodes {
			if i != j {
				p = p.Scale((t - node) / (nodes[j] - node))
			}
		}
		sum = sum.Add(p)
	}
	return sum
}

// bSpline is basis function i of that degree, by the Cox-de Boor recurrence.
func bSpline(knots []float64, i, degree int, t float64) float64 {
	switch {
	case t < knots[i] || t >= knots[i+degree+1]:
		return 0
	case degree == 0:
		return 1
	}
	return (t-knots[i])/(knots[i+degree]-knots[i])*bSpline(knots, i, degree-1, t) +
		(knots[i+degree+1]-t)/(knots[i+degree+1]-knots[i+1])*bSpline(knots, i+1, degree-1, t)
}

func mustSegments(t *testing.T, c BarryGoldman) []outline.Segment {
	t.Helper()
	segments, err := c.Segments()
	if err != nil {
		t.Fatal(err)
	}
	return segments
}

// wantCurve checks both the recursion and the Bézier form against a formula.
func wantCurve(t *testing.T, c BarryGoldman, formula func(q int, t float64) outline.Point) {
	t.Helper()
	segments := mustSegments(t, c)
	if len(segments) != len(c.Points)-c.N-c.M {
		t.Fatalf("%d pieces", len(segments))
	}
	for i, s := range segments {
		q := i + c.N + c.M
		for u := 0.0; u < 1; u += 0.125 {
			at := c.Knots[q] + u*(c.Knots[q+1]-c.Knots[q])
			got, err := c.At(at)
			if want := formula(q, at); err != nil || !(got.Sub(want).Length() < 1e-7 && s.At(u).Sub(want).Length() < 1e-7) {
				t.Fatalf("(%d,%d) at %g: recursion %v, Bézier %v, want %v (%v)", c.N, c.M, at, got, s.At(u), want, err)
			}
		}
	}
}

// Eq. 3 defines the class. It makes (3,0) the B-spline and (0,3) piecewise Lagrange.
func TestRecursionIsTheBlendOfLagrangeCurves(t *testing.T) {
	points, knots := blob(seeded(), 12), unevenly(20)
	nodes := slices.Clone(knots[2:14])
	nodes[5], nodes[6] = nodes[6]+0.1, nodes[5] // they need not increase
	for n := range 5 {
		for m := range 5 {
			wantCurve(t, BarryGoldman{N: n, M: m, Points: points, Knots: knots, Nodes: nodes}, func(q int, at float64) (sum outline.Point) {
				for i := q - n; i <= q; i++ {
					sum = sum.Add(lagrange(points[i-m:i+1], nodes[i-m:i+1], at).Scale(bSpline(knots, i, n, at)))
				}
				return sum
			})
		}
	}
}

func TestOneTwoEqualsTwoOne(t *testing.T) {
	knots := unevenly(12)
	a := BarryGoldman{N: 1, M: 2, Points: blob(seeded(), 8), Knots: knots, Nodes: knots[2:10]}
	b := a
	b.N, b.M = 2, 1
	wantSegments(t, mustSegments(t, a), mustSegments(t, b), 1e-10)
}

func TestRecursiveFamilyMeetsItsRelatives(t *testing.T) {
	knots := Through(Tilde, blob(seeded(), 7)...)
	for _, pair := range [][2]Family{
		{Recursive(3, 0), BetaSpline()}, {Recursive(2, 0), Catmull(1, 0)},
		{Recursive(1, 2), Catmull(1, 1)}, {Recursive(2, 1), Catmull(1, 1)}, {Recursive(3, 2), Catmull(2, 2)},
	} {
		for _, opts := range []Options{{}, {Closed: true, Spaced: Halfway}} {
			opts.By = pair[0]
			got := mustFit(t, knots, opts)
			opts.By = pair[1]
			wantSegments(t, got.Segments, mustFit(t, knots, opts).Segments, 1e-9)
		}
	}
	p := mustFit(t, knots, Options{By: Recursive(0, 3), Spaced: Uniform})
	want := lagrange(blob(seeded(), 7)[1:5], evenly(4), 1.25)
	wantNear(t, "the distance of (0,3) from the Lagrange cubic", p.Segments[2].At(0.25).Sub(want).Length(), 0, 1e-9)
}

func TestShapeParameters(t *testing.T) {
	points, knots := blob(seeded(), 6), evenly(8)
	c := BarryGoldman{N: 1, M: 1, Points: points, Knots: knots, Nodes: knots[1:7]}
	c.Shape = func(r, i int, a, b float64) (float64, float64) {
		if r == 1 {
			return a + 0.1*float64(i), b - 0.5
		}
		return a, b
	}
	wantCurve(t, c, func(q int, at float64) outline.Point {
		line := func(i int) outline.Point {
			return lagrange(points[i-1:i+1], []float64{float64(i) - 0.5, 1 + 1.1*float64(i)}, at)
		}
		return line(q-1).Lerp(line(q), at-float64(q))
	})
}

func TestRepeatedKnotsMakeABezierCurve(t *testing.T) {
	cubic := outline.Segment(blob(seeded(), 4))
	c := BarryGoldman{N: 3, Points: append(cubic, pt(9, 9)), Knots: []float64{0, 0, 0, 0, 1, 1, 1, 1}}
	wantSegments(t, mustSegments(t, c), []outline.Segment{cubic}, 1e-12)
	if end, err := c.At(1); err != nil || end.Sub(cubic.End()).Length() > 1e-12 {
		t.Errorf("the end is %v, %v", end, err)
	}
}

func TestBadRecursiveCurves(t *testing.T) {
	points := blob(seeded(), 4)
	for name, c := range map[string]BarryGoldman{
		"negative degree": {N: -1, Points: points, Knots: evenly(9)},
		"few points":      {N: 4, Points: points, Knots: evenly(9)},
		"few knots":       {N: 3, Points: points, Knots: evenly(6)},
		"few nodes":       {M: 1, Points: points, Knots: evenly(9)},
		"equal nodes":     {M: 3, Points: points, Knots: evenly(9), Nodes: []float64{0, 1, 1, 2}},
	} {
		_, atErr := c.At(3.5)
		if _, err := c.Segments(); err == nil || atErr == nil {
			t.Errorf("%s: errors %v and %v", name, err, atErr)
		}
	}
	if _, err := (BarryGoldman{N: 1, Points: points, Knots: []float64{0, 2, 1, 3, 4}}).Segments(); err == nil {
		t.Error("decreasing knots: no error")
	}
}
