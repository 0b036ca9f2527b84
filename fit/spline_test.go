package fit

import (
	"errors"
	"fmt"
	"math"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/glyphc/glyphc/outline"
)

func TestATildeRunDecidesTheDirection(t *testing.T) {
	points := blob(seeded(), 7)
	knots := Through(Dots, points...)
	for _, i := range []int{6, 0, 1} { // across the start of the cycle
		knots[i].Join.Kind = Tilde
	}
	p := mustFit(t, knots, Options{Closed: true})
	tilde := mustFit(t, Through(Tilde, points[6], points[0], points[1], points[2]), Options{}).Segments
	dots := Through(Dots, points[2:]...)
	dots[0].Out, dots[4].In = Direction(endVelocity(tilde[2])), Direction(startVelocity(tilde[0]))
	wantSegments(t, p.Segments, slices.Concat(tilde[1:], mustFit(t, dots, Options{}).Segments, tilde[:1]), 1e-10)
}

func TestCornersEndARun(t *testing.T) {
	points := blob(seeded(), 7)
	for name, corner := range map[string]sides{
		"a curl":         {out: Curl(3)},
		"two directions": {Direction(dir(270)), Direction(dir(300))},
		"a reversal":     {Direction(dir(270)), Direction(dir(90))},
	} {
		t.Run(name, func(t *testing.T) {
			knots := Through(Tilde, points...)
			knots[3].In, knots[3].Out = corner.in, corner.out
			want := slices.Concat(mustFit(t, knots[:4], Options{}).Segments, mustFit(t, knots[3:], Options{}).Segments)
			p := mustFit(t, knots, Options{})
			wantSegments(t, p.Segments, want, 0)
			if jointAt(p, 3).Order != 0 {
				t.Error("no corner")
			}
		})
	}
}

func TestAFinishedSegmentIsKeptAndLeads(t *testing.T) {
	quintic := outline.Segment{pt(0, 0), pt(10, 5), pt(20, 30), pt(40, 30), pt(60, 10), pt(70, 15)}
	for _, kind := range []JoinKind{Dots, Tilde} {
		knots := Through(kind, pt(-90, 40), pt(-50, 0), quintic.Start(), quintic.End(), pt(150, 0), pt(200, 90))
		knots[2].Join.Segment = quintic
		p := mustFit(t, knots, Options{})
		if !slices.Equal(p.Segments[2], quintic) {
			t.Errorf("the segment became %v", p.Segments[2])
		}
		wantOrder(t, p, 1)

		knots[3].At.X += 1e-4
		if p = mustFit(t, knots, Options{}); p.Segments[2].End() != knots[3].At || quintic.End() != pt(70, 15) {
			t.Errorf("a copy of the segment should end at its knot: %v", p.Segments[2])
		}
	}
}

func TestAFamilyGovernsOnlyItsOwnJoins(t *testing.T) {
	points := blob(seeded(), 5)
	for kind, other := range map[JoinKind]Family{Dots: Hermite(), Tilde: Manning()} {
		knots := Through(kind, points...)
		knots[2].In = Direction(pt(0, 0))
		wantSegments(t, mustFit(t, knots, Options{By: other}).Segments, mustFit(t, knots, Options{}).Segments, 0)
	}
}

func TestWhatACurveCannotHonour(t *testing.T) {
	for _, c := range []struct {
		kind  JoinKind
		by    Family
		knot  Knot
		words string
	}{
		{Tilde, Family{}, Knot{Join: Join{End: Tension{Value: 1}}}, "no tension"},
		{Dots, Family{}, Knot{Join: Join{Start: Tension{Value: 0.74}}}, "3/4"},
		{Dots, Family{}, Knot{Out: Curl(-1)}, "negative"},
		{Dots, Family{}, Knot{Beta2: Given(0)}, "beta needs"},
		{Tilde, Family{}, Knot{Beta1: Given(0)}, "β1 must be positive"},
		{Tilde, Family{}, Knot{Beta1: Given(2), Beta2: Given(-6)}, "−β1(1+β1), which is -6"},
		{Tilde, Family{}, Knot{Beta2: Given(-2)}, "which is -2"},
		{Tilde, Family{}, Knot{Turns: 1}, `turns needs a ".."`},
		{Dots, Family{}, Knot{Turns: 1, In: Direction(dir(0))}, "turns needs a knot"},
		{Tilde, Cardinal(0), Knot{Beta1: Given(2)}, "uniform"},
		{Tilde, Recursive(3, 2), Knot{Beta2: Given(2)}, "no β2"},
		{Tilde, Hermite(), Knot{}, "needs a vector"},
		{Tilde, Hermite(), Knot{In: Curl(1)}, "needs a vector"},
		{Dots, Family{}, Knot{In: Direction(pt(math.Inf(1), 0))}, "finite"},
		{Tilde, Family{}, Knot{Beta1: Given(math.NaN())}, "finite"},
	} {
		knots := Through(c.kind, pt(0, 0), pt(100, 0), pt(100, 100))
		knots[0].Out, knots[2].In = Direction(dir(0)), Direction(dir(90))
		c.knot.At, c.knot.Join.Kind = knots[1].At, c.kind
		knots[1] = c.knot
		_, err := Spline(knots, Options{By: c.by})
		wantErrorAt(t, err, 1, c.words)
	}
}

func TestBadFamiliesAndRules(t *testing.T) {
	for _, c := range []struct {
		name string
		args []float64
	}{
		{"spiro", nil}, {"natural", []float64{1}}, {"catmull", nil}, {"catmull", []float64{3, 3}}, {"catmull", []float64{1.5, 1}},
		{"recursive", []float64{0, 0}}, {"recursive", []float64{-1, 3}}, {"recursive", []float64{9, 9}}, {"recursive", []float64{1e30, 1}},
		{"cardinal", []float64{math.NaN()}},
	} {
		if _, err := ParseFamily(c.name, c.args...); err == nil {
			t.Errorf("%s%v: no error", c.name, c.args)
		}
	}
	if _, err := ParseSpacing("even"); err == nil {
		t.Error("even: no error")
	}
	if _, err := Spline(Through(Tilde, pt(0, 0), pt(1, 1)), Options{By: Catmull(0, 0)}); err == nil {
		t.Error("Catmull(0, 0): no error")
	}
	if _, err := Spline(nil, Options{}); err == nil {
		t.Error("no knots: no error")
	}
}

func TestRoundingErrorDoesNotPartKnots(t *testing.T) {
	for _, kind := range []JoinKind{Dots, Tilde} {
		knots := Through(kind, pt(-90, 40), pt(-50, -10), pt(0, 0), pt(0, 0), pt(10, 80), pt(90, 90))
		want := mustFit(t, knots, Options{})
		knots[3].At.X = 1e-13
		wantSegments(t, mustFit(t, knots, Options{}).Segments, want.Segments, 1e-9)
	}
}

// Knots on a tiny grid repeat, line up and double back all the time.
func TestDegenerateKnotsGiveACurveOrAKnotError(t *testing.T) {
	point := rapid.Custom(func(t *rapid.T) outline.Point {
		coordinate := rapid.SampledFrom([]float64{-100, 0, 1e-5, 100})
		return pt(coordinate.Draw(t, "x"), coordinate.Draw(t, "y"))
	})
	side := rapid.OneOf(rapid.Just(Side{}), rapid.Just(Side{}), rapid.Map(point, Direction), rapid.SampledFrom([]Side{{}, Curl(0), Curl(4000)}))
	join := rapid.SampledFrom([]Join{
		{}, {Kind: Tilde}, {Kind: Tilde}, {Start: Tension{0.75, true}, End: Tension{4095.99998, true}},
		{Segment: outline.Segment{{}}}, {Segment: outline.Segment{{}, {}, {}}},
	})
	knot := rapid.Custom(func(t *rapid.T) Knot {
		return Knot{At: point.Draw(t, "at"), In: side.Draw(t, "in"), Out: side.Draw(t, "out"), Join: join.Draw(t, "join")}
	})
	chains := rapid.SliceOfN(knot, 1, 6)
	families := []Family{{}, Hobby(), Fair(), Manning(), Natural(), Hermite(), Cardinal(1), Kochanek(0, 1, -1),
		Catmull(1, 0), Catmull(1, 1), Catmull(1, 2), Catmull(2, 0), Catmull(2, 1), Recursive(0, 2), Recursive(4, 0), Recursive(3, 3)}

	for seed := range 1500 {
		knots := chains.Example(seed)
		if seed%3 == 0 { // long runs of one kind
			for i := range knots {
				knots[i] = Knot{At: knots[i].At, Join: Join{Kind: JoinKind(seed / 3 % 2)}}
			}
		}
		original := slices.Clone(knots)
		for i, family := range families {
			opts := Options{Closed: (seed/6+i)%2 == 0, By: family, Spaced: Spacing(seed / 12 % 4)}
			p, err := Spline(knots, opts)
			if _, ok := errors.AsType[*KnotError](err); ok && family == Hermite() {
				continue
			}
			if err == nil {
				err = wellFormed(p, len(knots))
			}
			if err != nil || !reflect.DeepEqual(knots, original) {
				t.Fatalf("%v\nfrom %+v\nwith %+v", err, original, opts)
			}
		}
	}
}

func wellFormed(p outline.Path, knots int) error {
	if want := max(knots-1, 1); p.Closed && len(p.Segments) != knots || !p.Closed && len(p.Segments) != want {
		return fmt.Errorf("%d segments", len(p.Segments))
	}
	for i, s := range p.Segments {
		next := p.Segments[(i+1)%len(p.Segments)]
		if !finitePoints(s) || !finite(SegmentCurvature(s, 0)+SegmentCurvature(s, 0.5)) {
			return fmt.Errorf("segment %d is %v", i, s)
		}
		if (p.Closed || i+1 < len(p.Segments)) && s.End() != next.Start() {
			return fmt.Errorf("a gap after segment %d: %v, %v", i, s, next)
		}
		if betas := ContinuityOf(s, next, 1e-6).Beta; !finite(betas[0] + betas[1] + betas[2] + betas[3]) {
			return fmt.Errorf("βs %v after segment %d", betas, i)
		}
	}
	return nil
}

// Time a knot should not grow with the chain.
func BenchmarkSpline(b *testing.B) {
	for _, by := range []struct {
		name   string
		kind   JoinKind
		family Family
	}{{"metafont", Dots, Family{}}, {"fair", Dots, Fair()}, {"catmull", Tilde, Family{}}, {"natural", Tilde, Natural()}} {
		for _, n := range []int{8, 1000, 100_000} {
			b.Run(fmt.Sprintf("%s/%d", by.name, n), func(b *testing.B) {
				knots := make([]Knot, n)
				for i := range knots {
					knots[i] = Knot{At: pt(100*float64(i), 40*math.Sin(float64(i))), Join: Join{Kind: by.kind}}
				}
				b.ReportAllocs()
				for b.Loop() {
					mustFit(b, knots, Options{By: by.family, Warn: func(w *KnotError) { b.Fatal(w) }})
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*n), "ns/knot")
			})
		}
	}
}

// Most chains in a font are two knots with directions.
func BenchmarkTwoDirections(b *testing.B) {
	knots := []Knot{{At: pt(0, 0), Out: Direction(pt(0, 1))}, {At: pt(200, 120), In: Direction(pt(1, 0))}}
	b.ReportAllocs()
	for b.Loop() {
		if _, err := Spline(knots, Options{}); err != nil {
			b.Fatal(err)
		}
	}
}
