package fit

import (
	"errors"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func pt(x, y float64) outline.Point { return outline.Point{X: x, Y: y} }

func dir(degrees float64) outline.Point {
	a := angleOf(degrees * math.Pi / 180)
	return pt(a.cos, a.sin)
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1986, 1988)) }

func mustFit(t testing.TB, knots []Knot, opts Options) outline.Path {
	t.Helper()
	p, err := Spline(knots, opts)
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// distance is the largest between matching control points, at a common degree.
func distance(a, b outline.Segment) float64 {
	a, b = raised(a, len(b)-1), raised(b, len(a)-1)
	worst := 0.0
	for i := range a {
		worst = max(worst, a[i].Sub(b[i]).Length())
	}
	return worst
}

func wantSegments(t *testing.T, got, want []outline.Segment, tolerance float64) {
	t.Helper()
	if len(got) != len(want) {
		t.Fatalf("%d segments, want %d", len(got), len(want))
	}
	for i := range got {
		if !(distance(got[i], want[i]) <= tolerance) {
			t.Fatalf("segment %d is\n%v, want\n%v", i, got[i], want[i])
		}
	}
}

func wantNear(t *testing.T, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s is %.12g, want %.12g", what, got, want)
	}
}

func wantAlong(t *testing.T, what string, got, want outline.Point) {
	t.Helper()
	if !(got.Unit().Sub(want.Unit()).Length() <= 1e-9) {
		t.Errorf("%s is %v, want it along %v", what, got, want)
	}
}

// blob returns n points unevenly round the origin.
func blob(random *rand.Rand, n int) []outline.Point {
	points := make([]outline.Point, n)
	for i := range points {
		points[i] = dir(360 * (float64(i) + 0.6*random.Float64()) / float64(n)).Scale(300 + 80*random.Float64())
	}
	return points
}

// withBetas gives every knot a random β1, and a β2 if asked.
func withBetas(random *rand.Rand, knots []Knot, beta2 bool) []Knot {
	for i := range knots {
		knots[i].Beta1 = Given(0.6 + random.Float64())
		if beta2 {
			knots[i].Beta2 = Given(6*random.Float64() - 0.5)
		}
	}
	return knots
}

// jointAt tests the joint at the start of segment i.
func jointAt(p outline.Path, i int) Continuity {
	n := len(p.Segments)
	return ContinuityOf(p.Segments[(i+n-1)%n], p.Segments[i], 1e-7)
}

func wantErrorAt(t *testing.T, err error, knot int, words string) {
	t.Helper()
	if fault, ok := errors.AsType[*KnotError](err); !ok || fault.Knot != knot || !strings.Contains(fault.Reason, words) {
		t.Errorf("got %v, want an error about %q at knot %d", err, words, knot)
	}
}
