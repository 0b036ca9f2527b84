package fit

import (
	"slices"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

// A promise is what a family of Tilde joins says of its curves.
type promise struct {
	by         string
	order      int
	through    bool // it passes through its knots
	reversible bool // it treats a path and its reverse alike
}

func forEachFamily(t *testing.T, test func(*testing.T, promise, Options)) {
	for _, p := range []promise{
		{"catmull(1,0)", 1, false, false}, {"catmull(1,1)", 1, true, true}, {"catmull(1,2)", 1, true, false},
		{"catmull(2,0)", 2, false, true}, {"catmull(2,1)", 2, false, false}, {"catmull(2,2)", 2, true, true},
		{"recursive(1,0)", 0, true, true}, {"recursive(0,3)", 0, true, true}, {"recursive(1,2)", 1, true, true},
		{"recursive(2,2)", 1, true, false}, {"recursive(2,3)", 2, true, true}, {"recursive(4,0)", 3, false, false},
		{"recursive(4,1)", 3, false, true}, {"recursive(4,3)", 3, true, true}, {"recursive(5,0)", 4, false, true},
		{"cardinal(0.3)", 1, true, true}, {"kochanek(0.2,0.5,0)", 1, true, false}, {"kochanek(0,0,0.5)", 0, true, true},
		{"natural", 2, true, true},
	} {
		t.Run(p.by, func(t *testing.T) { test(t, p, options(t, p.by)) })
	}
}

func wantOrder(t *testing.T, p outline.Path, order int) {
	t.Helper()
	for i := range p.Segments {
		if got := jointAt(p, i).Order; (i > 0 || p.Closed) && got < order {
			t.Errorf("joint %d of %d (closed: %t) is G%d, want G%d", i, len(p.Segments), p.Closed, got, order)
		}
	}
}

func TestFamiliesKeepTheirPromises(t *testing.T) {
	forEachFamily(t, func(t *testing.T, want promise, opts Options) {
		random := seeded()
		for count := 3; count < 9; count++ {
			for _, opts.Closed = range []bool{false, true} {
				opts.Spaced = Spacing(count % 4)
				knots := Through(Tilde, blob(random, count)...)
				p := mustFit(t, knots, opts)
				wantOrder(t, p, want.order)
				for i, s := range p.Segments {
					passes, must := s.Start() == knots[i].At, want.through || i == 0 && !opts.Closed
					if must && !passes || opts.Closed && passes != want.through {
						t.Errorf("segment %d starts at %v, and its knot is %v", i, s.Start(), knots[i].At)
					}
				}
				if end := p.Segments[len(p.Segments)-1].End(); !opts.Closed && end != knots[count-1].At {
					t.Errorf("the run ends at %v", end)
				}
			}
		}
	})
}

func TestDirectionsKeepTheContinuity(t *testing.T) {
	forEachFamily(t, func(t *testing.T, want promise, opts Options) {
		random := seeded()
		for trial := range 60 {
			opts.Closed = trial%2 == 0
			knots := Through(Tilde, blob(random, 2+trial%5)...)
			if opts.By.kind == catmull || opts.By.kind == natural {
				withBetas(random, knots, true)
			}
			for i := range knots {
				if random.IntN(2) == 0 {
					knots[i].In = Direction(dir(360 * random.Float64()))
				}
			}
			if opts.Closed && len(knots) == 2 {
				knots[0].In, knots[1].In = Direction(dir(10)), Direction(dir(200)) // or it has cusps
			}
			p := mustFit(t, knots, opts)
			wantOrder(t, p, want.order)
			for i, k := range knots {
				if k.In.kind == directed && i < len(p.Segments) {
					wantAlong(t, "the leaving direction", startVelocity(p.Segments[i]), k.In.vector)
				}
				if k.In.kind == directed && (i > 0 || opts.Closed) {
					wantAlong(t, "the arriving direction", endVelocity(p.Segments[(i+len(p.Segments)-1)%len(p.Segments)]), k.In.vector)
				}
			}
		}
	})
}

func TestADirectionIsLocalAndKeepsTheBetas(t *testing.T) {
	random := seeded()
	knots := withBetas(random, Through(Tilde, blob(random, 9)...), true)
	free := mustFit(t, knots, Options{Closed: true})
	knots[4].Out = Direction(startVelocity(free.Segments[4]))
	wantSegments(t, mustFit(t, knots, Options{Closed: true}).Segments, free.Segments, 1e-9)

	knots[4].Out = Direction(dir(240))
	steered := mustFit(t, knots, Options{Closed: true})
	if moved := changed(free, steered); !slices.Equal(moved, []int{3, 4}) {
		t.Errorf("segments %v moved", moved)
	}
	wantNear(t, "β1", jointAt(steered, 4).Beta[0], knots[4].Beta1.Value, 1e-9)
	wantNear(t, "β2", jointAt(steered, 4).Beta[1], knots[4].Beta2.Value, 1e-9)
}

func TestCentripetalSpacingTreatsTheReverseAlike(t *testing.T) {
	forEachFamily(t, func(t *testing.T, want promise, opts Options) {
		knots := Through(Tilde, blob(seeded(), 7)...)
		knots[0].Out, knots[3].Out = Direction(dir(80)), Direction(dir(270))
		forward := mustFit(t, knots, opts)
		knots[0].Out, knots[3].Out = Direction(dir(260)), Direction(dir(90))
		slices.Reverse(knots)
		if alike := changed(forward, mustFit(t, knots, opts).Reversed()) == nil; alike != want.reversible {
			t.Errorf("alike: %t", alike)
		}
	})
}

func TestEndSegmentsAreSymmetric(t *testing.T) {
	for _, by := range []string{"catmull(2,2)", "catmull(2,2) spaced halfway", "catmull(1,1) spaced chordal", "recursive(3,4)", "cardinal(0.2)"} {
		for count := 3; count < 7; count++ {
			random := seeded()
			knots := Through(Tilde, blob(random, count)...)
			if by == "catmull(2,2)" {
				withBetas(random, knots[1:count-1], true)
			}
			p := mustFit(t, knots, options(t, by))
			for _, s := range []outline.Segment{p.Segments[0], p.Segments[count-2]} {
				for i := range s {
					wantNear(t, by+": the reach from the start", s[i].Sub(s.Start()).Length(), s[len(s)-1-i].Sub(s.End()).Length(), 1e-9)
				}
			}
		}
	}
}

func TestTwoKnotsMakeALine(t *testing.T) {
	forEachFamily(t, func(t *testing.T, _ promise, opts Options) {
		line := outline.Segment{pt(10, 20), pt(310, -70)}
		wantSegments(t, mustFit(t, Through(Tilde, line...), opts).Segments, []outline.Segment{line}, 1e-10)
	})
}

func TestNaturalEndsHaveNoCurvature(t *testing.T) {
	for count := 2; count < 7; count++ {
		knots := Through(Tilde, blob(seeded(), count)...)
		p := mustFit(t, knots, Options{By: Natural()})
		wantNear(t, "the first curvature", Curvature(p, 0), 0, 1e-12)
		wantNear(t, "the last curvature", Curvature(p, float64(count)), 0, 1e-12)
		knots[0].Out = Direction(dir(90))
		wantNear(t, "the curvature at the free end", Curvature(mustFit(t, knots, Options{By: Natural()}), float64(count)), 0, 1e-12)
	}
}

func TestHermiteTakesItsVectors(t *testing.T) {
	knots := Through(Tilde, pt(0, 0), pt(90, 0), pt(90, 90), pt(90, 90))
	knots[0].Out = Direction(pt(0, 30))
	knots[1].In, knots[1].Out = Direction(pt(60, 0)), Direction(pt(0, 0))
	knots[2].In = Direction(pt(300, 0))
	knots[3].In = Direction(pt(0, -300))
	wantSegments(t, mustFit(t, knots, Options{By: Hermite()}).Segments, []outline.Segment{
		{pt(0, 0), pt(0, 10), pt(70, 0), pt(90, 0)},
		{pt(90, 0), pt(90, 0), pt(-10, 90), pt(90, 90)},
		{pt(90, 90), pt(190, 90), pt(90, 190), pt(90, 90)}, // a loop at one point
	}, 1e-12)
}
