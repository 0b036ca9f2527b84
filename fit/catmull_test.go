package fit

import (
	"fmt"
	"math"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func forEachMember(t *testing.T, test func(t *testing.T, n, k int)) {
	for n := 1; n <= 2; n++ {
		for k := range 3 {
			t.Run(fmt.Sprintf("G%d,%d", n, k), func(t *testing.T) { test(t, n, k) })
		}
	}
}

func TestJointsMeetTheirOwnBetaConstraints(t *testing.T) {
	forEachMember(t, func(t *testing.T, n, k int) {
		random := seeded()
		for count := 3; count < 12; count++ {
			knots := withBetas(random, Through(Tilde, blob(random, count)...), true)
			p := mustFit(t, knots, Options{Closed: true, By: Catmull(n, k)})
			for i, knot := range knots {
				joint := jointAt(p, i)
				if joint.Order < n {
					t.Fatalf("joint %d of %d is G%d", i, count, joint.Order)
				}
				wantNear(t, "β1", joint.Beta[0], knot.Beta1.Value, 1e-9)
				if n == 2 {
					wantNear(t, "β2", joint.Beta[1], knot.Beta2.Value, 1e-8)
				}
			}
		}
	})
}

func TestAMemberInterpolatesJustIfKReachesN(t *testing.T) {
	forEachMember(t, func(t *testing.T, n, k int) {
		random := seeded()
		knots := withBetas(random, Through(Tilde, blob(random, 7)...), true)
		// The algorithm itself, before Spline rounds the ends off to the knots.
		for i, s := range cyclicRun(t, knots).blendLagrangeCurves(n, k) {
			if miss := s[0].Sub(knots[i].At).Length(); (miss < 1e-9) != (k >= n) {
				t.Errorf("knot %d is missed by %g", i, miss)
			}
			if want := n + 1 + max(n, k)*min(k, 1); len(s)-1 != want {
				t.Errorf("degree %d, want %d", len(s)-1, want)
			}
		}
	})
}

func cyclicRun(t *testing.T, knots []Knot) *tildeRun {
	c := chain{knots: knots, sides: make([]sides, len(knots)), closed: true}
	run, err := c.tildeRun(Catmull(2, 2), 0, len(knots), true)
	if err != nil {
		t.Fatal(err)
	}
	return run
}

func TestFastCubicsAreTheGeneralAlgorithm(t *testing.T) {
	random := seeded()
	run := cyclicRun(t, withBetas(random, Through(Tilde, blob(random, 9)...), true))
	wantSegments(t, run.catmullRomCubics(), run.blendLagrangeCurves(1, 1), 1e-10)
}

func TestFixedBetasCommuteWithAffineMaps(t *testing.T) {
	m := outline.Affine{TX: 40, TY: -9, XX: 2, XY: 0.7, YX: -0.2, YY: -0.5}
	forEachMember(t, func(t *testing.T, n, k int) {
		random := seeded()
		knots := withBetas(random, Through(Tilde, blob(random, 7)...), true)
		opts := Options{Closed: true, By: Catmull(n, k)}
		want := mustFit(t, knots, opts).Transformed(m)
		for i := range knots {
			knots[i].At = m.Apply(knots[i].At)
		}
		wantSegments(t, mustFit(t, knots, opts).Segments, want.Segments, 1e-9)
	})
}

func TestLocality(t *testing.T) {
	move := func(k *Knot) { k.At.X += 20 }
	bias := func(k *Knot) { k.Beta1.Value *= 1.5 }
	tighten := func(k *Knot) { k.Beta2.Value += 5 }
	for _, c := range []struct {
		n      int
		change func(*Knot)
		want   string
	}{
		{1, move, "[4 5 6 7]"}, {1, bias, "[5 6]"}, {1, tighten, "[]"},
		{2, move, "[3 4 5 6 7 8]"}, {2, bias, "[4 5 6 7]"}, {2, tighten, "[4 5 6 7]"},
	} {
		random := seeded()
		knots := withBetas(random, Through(Tilde, blob(random, 12)...), true)
		opts := Options{Closed: true, By: Catmull(c.n, c.n)}
		before := mustFit(t, knots, opts)
		c.change(&knots[6])
		if got := fmt.Sprint(changed(before, mustFit(t, knots, opts))); got != c.want {
			t.Errorf("(G%d,%[1]d): segments %s moved, want %s", c.n, got, c.want)
		}
	}
}

func changed(before, after outline.Path) []int {
	var moved []int
	for i := range before.Segments {
		if distance(before.Segments[i], after.Segments[i]) > 1e-9 {
			moved = append(moved, i)
		}
	}
	return moved
}

func TestG1K1IsTheNonUniformCatmullRomCubic(t *testing.T) {
	points, times := blob(seeded(), 6), []float64{0, 1, 3.5, 4, 6, 6.7}
	knots := Through(Tilde, points...)
	for i := 1; i < len(knots)-1; i++ {
		knots[i].Beta1 = Given((times[i+1] - times[i]) / (times[i] - times[i-1]))
	}
	p := mustFit(t, knots, Options{By: Catmull(1, 1)})
	for q := 1; q < len(points)-2; q++ {
		for u := 0.0; u <= 1; u += 0.125 {
			at := times[q] + u*(times[q+1]-times[q])
			want := lagrange(points[q-1:q+2], times[q-1:q+2], at).Lerp(lagrange(points[q:q+3], times[q:q+3], at), u)
			wantNear(t, "the distance", p.Segments[q].At(u).Sub(want).Length(), 0, 1e-9)
		}
	}
}

// With β1 = 1 and β2 = 0 every member is Catmull and Rom's: their eq. 2.2,
// summed here from the definitions of its two kinds of function.
func TestPlainBetasGiveTheClassicalMembers(t *testing.T) {
	forEachMember(t, func(t *testing.T, n, k int) {
		points := blob(seeded(), 12)
		times := evenly(20)
		p := mustFit(t, Through(Tilde, points...), Options{Closed: true, By: Catmull(n, k), Spaced: Uniform})
		const q = 5
		for u := 0.0; u < 1; u += 0.125 {
			var want outline.Point
			for i := q - n; i <= q+1; i++ {
				curve := lagrange(points[i:i+k+1], times[i:i+k+1], q+u)
				if k == 0 {
					curve = points[i+n-1] // the Beta-splines' own numbering
				}
				want = want.Add(curve.Scale(bSpline(times, i-1, n+1, q+u)))
			}
			wantNear(t, "the distance", p.Segments[q].At(u).Sub(want).Length(), 0, 1e-9)
		}
	})
}

func TestSpacingRules(t *testing.T) {
	knots := Through(Tilde, pt(0, 0), pt(100, 0), pt(340, 320), pt(300, 500))
	for rule, want := range map[Spacing]float64{Uniform: 1, Chordal: 4, Halfway: 2.5, Centripetal: 2} {
		for _, family := range []Family{{}, Catmull(1, 1), BetaSpline(), Natural(), Recursive(3, 2)} {
			p := mustFit(t, knots, Options{By: family, Spaced: rule})
			wantNear(t, "β1", jointAt(p, 1).Beta[0], want, 1e-9)
		}
		wantNear(t, "a cardinal's β1", jointAt(mustFit(t, knots, Options{By: Cardinal(0.2), Spaced: rule}), 1).Beta[0], 1, 1e-9)
	}
}

func TestTensionSharpensTheFootball(t *testing.T) {
	knots := Through(Tilde, pt(300, 0), pt(150, 110), pt(-150, 110), pt(-300, 0), pt(-150, -110), pt(150, -110))
	previous := 0.0
	for _, beta2 := range []float64{0, 3, 36} {
		knots[0].Beta2 = Given(beta2)
		tip := Curvature(mustFit(t, knots, Options{Closed: true, Spaced: Uniform}), 0)
		if !(tip > previous) {
			t.Errorf("at β2 = %g the tip's curvature is %g, after %g", beta2, tip, previous)
		}
		previous = tip
	}
}

func TestBetasFromPlacedPoints(t *testing.T) {
	random := seeded()
	polygon := blob(random, 6)
	for _, legs := range []int{6, 5} {
		inner := make([][2]outline.Point, legs)
		for i := range inner {
			from, to := polygon[i], polygon[(i+1)%len(polygon)]
			inner[i] = [2]outline.Point{from.Lerp(to, 0.1+0.25*random.Float64()), from.Lerp(to, 0.9-0.25*random.Float64())}
		}
		knots, err := BetaSplineKnots(polygon, inner)
		if err != nil {
			t.Fatal(err)
		}
		for i, s := range mustFit(t, knots, Options{Closed: legs == len(polygon), By: BetaSpline()}).Segments {
			wantNear(t, "the distance from the placed points", distance(s[1:3], inner[i][:]), 0, 1e-9)
		}

		for _, bad := range [][2]outline.Point{{inner[2][0], inner[2][0]}, {inner[2][1], inner[2][0]}, {polygon[2], inner[2][1]}, {pt(math.NaN(), 0)}} {
			inner[2] = bad
			_, err = BetaSplineKnots(polygon, inner)
			wantErrorAt(t, err, 2, "inner points")
		}
	}
	if _, err := BetaSplineKnots(polygon, nil); err == nil {
		t.Error("no error without inner points")
	}
}
