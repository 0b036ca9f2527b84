package fit

import (
	"math"
	"slices"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func TestRoundFollowsACircle(t *testing.T) {
	for n := 4; n <= 12; n++ {
		var points []outline.Point
		for i := range n {
			points = append(points, dir(10+360*float64(i)/float64(n)))
		}
		worst := 0.0
		for _, s := range mustFit(t, Through(DoubleTilde, points...), Options{Closed: true}).Segments {
			for i := range 50 {
				worst = max(worst, math.Abs(s.At(float64(i)/50).Length()-1))
			}
		}
		t.Logf("%d knots: %.4f%%", n, 100*worst)
		wantNear(t, "the distance from the circle", worst, 0, 0.0005)
	}
}

func TestRoundIsContinuousInCurvature(t *testing.T) {
	random, worst := seeded(), 0.0
	for range 300 {
		knots := Through(DoubleTilde, blob(random, 3+random.IntN(9))...)
		knots[1].Join.Start.Value = 0.75 + 2*random.Float64()
		knots[2].Out = Direction(leftOf(knots[2].At))
		p := mustFit(t, knots, Options{Closed: random.IntN(2) == 0})
		for i, s := range p.Segments {
			if i == 0 && !p.Closed {
				continue
			}
			before := p.Segments[(i+len(p.Segments)-1)%len(p.Segments)]
			wantAlong(t, "the direction", startVelocity(s), endVelocity(before))
			// A blob's radius is some 300 units, so this jump is relative.
			worst = max(worst, 300*math.Abs(SegmentCurvature(s, 0)-SegmentCurvature(before, 1)))
		}
	}
	t.Logf("the greatest jump is %.2g", worst)
	wantNear(t, "the jump in curvature", worst, 0, 1e-9)
}

func TestRoundSHasOneInflection(t *testing.T) {
	for _, s := range [][]outline.Point{
		{pt(420, 600), pt(250, 700), pt(70, 530), pt(250, 350), pt(430, 170), pt(250, 0), pt(80, 100)},
		{pt(450, 640), pt(270, 710), pt(80, 540), pt(260, 365), pt(460, 180), pt(250, -10), pt(50, 80)},
	} {
		p := mustFit(t, Through(DoubleTilde, s...), Options{})
		inflections, last := 0, Curvature(p, 0)
		for time := 0.005; time < 6; time += 0.01 {
			curvature := Curvature(p, time)
			if curvature*last < 0 {
				inflections++
			}
			last = curvature
		}
		if inflections != 1 {
			t.Errorf("%v has %d inflections", s, inflections)
		}
	}
}

func TestRoundIsLocal(t *testing.T) {
	knots := Through(DoubleTilde, blob(seeded(), 20)...)
	before := mustFit(t, knots, Options{Closed: true})
	knots[10].At.X += 15
	for i, s := range mustFit(t, knots, Options{Closed: true}).Segments {
		if i < 6 || i >= 14 {
			if !slices.Equal(s, before.Segments[i]) {
				t.Errorf("knot 10 moves segment %d", i)
			}
		}
	}
}

func TestRoundIsAFamilyOfTildes(t *testing.T) {
	points := blob(seeded(), 6)
	want := mustFit(t, Through(DoubleTilde, points...), Options{By: Fair()})
	wantSegments(t, mustFit(t, Through(Tilde, points...), Options{By: Round()}).Segments, want.Segments, 0)
	slices.Reverse(points)
	wantSegments(t, mustFit(t, Through(DoubleTilde, points...), Options{}).Reversed().Segments, want.Segments, 1e-9)
}

func TestRoundOnFewKnots(t *testing.T) {
	line := mustFit(t, Through(DoubleTilde, pt(0, 0), pt(30, 0)), Options{})
	wantSegments(t, line.Segments, []outline.Segment{{pt(0, 0), pt(30, 0)}}, 1e-12)
	knots := Through(Dots, pt(0, 0), pt(30, 0))
	want := mustFit(t, knots, Options{Closed: true})
	knots[0].Join.Kind, knots[1].Join.Kind = DoubleTilde, DoubleTilde
	wantSegments(t, mustFit(t, knots, Options{Closed: true}).Segments, want.Segments, 1e-9)
}

func TestRoundMeetsOtherJoins(t *testing.T) {
	knots := Through(DoubleTilde, pt(0, 0), pt(0, 300), pt(150, 450), pt(320, 280), pt(200, 100))
	infinite := Tension{Value: 4095.99998}
	knots[0].Join = Join{Start: infinite, End: infinite}
	knots[3].Join.Kind = Dots
	p := mustFit(t, knots, Options{})
	wantNear(t, "the slope after a line", startVelocity(p.Segments[1]).Unit().X, 0, 1e-6)
	wantNear(t, "the curvature after a line", Curvature(p, 1), 0, 1e-12)
	wantNear(t, "the curvature before a cubic", SegmentCurvature(p.Segments[2], 1), Curvature(p, 3), 1e-12)

	knots[2].Beta2 = Given(1)
	_, err := Spline(knots, Options{})
	wantErrorAt(t, err, 2, "beta needs")
}
