package fit

import (
	"math"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

// parabola is y = x², from x = −1 to 1.
func parabola() outline.Segment { return outline.Segment{pt(-1, 1), pt(0, -1), pt(1, 1)} }

func TestCurvatureAlongAPath(t *testing.T) {
	p := outline.Path{Segments: []outline.Segment{parabola(), {pt(1, 1), pt(-1, 1)}}}
	end := 2 / math.Pow(5, 1.5)
	for at, want := range map[float64]float64{-3: end, 0: end, 0.5: 2, 1: 0, 2.5: 0, math.Inf(1): 0} {
		wantNear(t, "the curvature", Curvature(p, at), want, 1e-12)
	}
	wantNear(t, "the curvature backwards", Curvature(p.Reversed(), 1.5), -2, 1e-12)
	p.Closed = true
	wantNear(t, "the curvature a lap on", Curvature(p, 2.5), 2, 1e-12)
	wantNear(t, "the curvature a lap back", Curvature(p, -1.5), 2, 1e-12)
	wantNear(t, "the curvature at a cusp", SegmentCurvature(outline.Segment{pt(0, 0), pt(1, 1), pt(0, 1), pt(1, 0)}, 0.5), 0, 0)
	wantNear(t, "the curvature of a point", SegmentCurvature(outline.Segment{pt(3, 4)}, 0), 0, 0)
}

// fromPowers returns the Bézier form of Σ coefficients[i]·tⁱ.
func fromPowers(coefficients []outline.Point) outline.Segment {
	s := make(outline.Segment, len(coefficients))
	for j := range s {
		for i, c := range coefficients[:j+1] {
			s[j] = s[j].Add(c.Scale(binomial(j, i) / binomial(len(s)-1, i)))
		}
	}
	return s
}

// A curve runs on into itself under a change of parameter whose derivatives are the βs.
func TestContinuityRecoversAChangeOfParameter(t *testing.T) {
	q := []outline.Point{pt(5, 7), pt(3, 1), pt(-1, 2), pt(0.5, -1), pt(0.3, 0.4)} // in powers of u, with the joint at u = 0
	betas := [4]float64{1.5, 0.8, -2, 5}
	u := [5]float64{0, betas[0], betas[1] / 2, betas[2] / 6, betas[3] / 24}

	backwards, r := make([]outline.Point, 5), make([]outline.Point, 5)
	power := [5]float64{1} // uⁱ, as far as t⁴
	for i, c := range q {
		backwards[i] = c.Scale(math.Pow(-1, float64(i)))
		var next [5]float64
		for j := range power {
			r[j] = r[j].Add(c.Scale(power[j]))
			for k := range len(u) - j {
				next[j+k] += power[j] * u[k]
			}
		}
		power = next
	}
	before := fromPowers(backwards).Reversed()

	for order := 4; order >= -1; order-- {
		got := ContinuityOf(before, fromPowers(r), 1e-6)
		if got.Order != order {
			t.Fatalf("order %d, want %d", got.Order, order)
		}
		for i, want := range betas {
			if i >= order {
				want = 0
			}
			wantNear(t, "β", got.Beta[i], want, 1e-9)
		}
		if order >= 0 {
			r[order].Y += 0.01
		}
	}
}

func TestContinuityOfAwkwardJoints(t *testing.T) {
	line := outline.Segment{pt(0, 0), pt(2, 1)}
	for name, c := range map[string]struct {
		after outline.Segment
		want  Continuity
	}{
		"DeRose and Barsky's Example 3.1": {outline.Segment{pt(2, 1), pt(6, 3)}, Continuity{4, [4]float64{2}}},
		"a reversal":                      {line.Reversed(), Continuity{}},
		"a handle of no length":           {outline.Segment{pt(2, 1), pt(2, 1), pt(4, 2), pt(9, 9)}, Continuity{Order: 1}},
		"a point":                         {outline.Segment{pt(2, 1)}, Continuity{}},
	} {
		if got := ContinuityOf(line, c.after, 1e-6); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestSmoothnessOfAParabola(t *testing.T) {
	// With w = 1+4x²: k = 2/w^1.5, dk/ds = −24x/w³, which peaks at x² = 1/20,
	// and ∫k² ds = 4x(3+8x²)/(3w^1.5).
	left, right := parabola().Split(0.37)
	got := SmoothnessOf(outline.Path{Segments: []outline.Segment{left, right, {pt(1, 1), pt(1, 1), pt(4, 8), pt(4, 8)}}})
	wantNear(t, "the energy", got.Energy, 2*4*11/(3*math.Pow(5, 1.5)), 1e-9)
	wantNear(t, "the greatest curvature", got.MaxCurvature, 2, 1e-9)
	wantNear(t, "its greatest change", got.MaxCurvatureChange, 24*math.Sqrt(0.05)/math.Pow(1.2, 3), 1e-9)
}

func TestACuspIsNotSmooth(t *testing.T) {
	got := SmoothnessOf(outline.Path{Segments: []outline.Segment{{pt(0, 0), pt(1, 1), pt(0, 1), pt(1, 0)}}})
	if !finite(got.Energy+got.MaxCurvatureChange) || got.MaxCurvature < 1e4 || got.MaxCurvatureChange < 1e4 {
		t.Errorf("got %+v", got)
	}
}
