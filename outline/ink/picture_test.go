package ink

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/work"
)

func totalWeight(t *testing.T, p Picture) float64 {
	t.Helper()
	total, err := p.TotalWeight(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return total
}

func stroked(path outline.Path, pen Pen) Picture { return Picture{}.Stroke(path, pen, 1) }

func atLeast(weight int, p Picture) Picture { return p.Culled(weight, math.MaxInt, true, 1) }

func TestWeights(t *testing.T) {
	const disc = math.Pi * 10 * 10
	round, square := roundPen(20), Polygon([]point{pt(-10, -10), pt(10, -10), pt(10, 10), pt(-10, 10)})
	box, dot := rectangle(0, 0, 100, 100), outline.Path{Segments: []outline.Segment{{pt(3, 4)}}}
	crossing := polyline(pt(-100, 0), pt(100, 0), pt(100, 100), pt(0, 100), pt(0, -100))
	two := filled(box, rectangle(50, 0, 150, 100))
	for _, test := range []struct {
		name    string
		picture Picture
		want    float64
	}{
		{"nothing", Picture{}, 0},
		{"a fill", Picture{}.Fill(box, Pen{}, 3), 30000},
		{"a clockwise fill", filled(box.Reversed()), -10000},
		{"an open fill", filled(polyline(pt(0, 0), pt(10, 0), pt(0, 10))), 50},
		{"a fill with a pen is 1 throughout", Picture{}.Fill(box, round, 1), 10000 + 4000 + disc},
		{"a dot", stroked(dot, round), disc},
		{"a filled dot", Picture{}.Fill(dot, square, 1), 400},
		{"a line", stroked(polyline(pt(0, 0), pt(60, 80)), round), 2000 + disc},
		{"a line with a pause", stroked(polyline(pt(0, 0), pt(50, 0), pt(50, 0), pt(100, 0)), square), 2400},
		{"a stroke is 2 where it crosses itself", atLeast(2, stroked(crossing, square)), 400},
		{"a ring", stroked(circle(pt(0, 0), 50), round), 2 * math.Pi * 50 * 20},
		{"a loop inside its pen has no hole", stroked(circle(pt(0, 0), 3), round), math.Pi * 13 * 13},
		{"a razor", stroked(polyline(pt(0, 0), pt(0, 100)), Polygon([]point{pt(0, 0), pt(7, 7)})), 700},
		{"a flat ellipse", stroked(polyline(pt(0, 100), pt(0, 0)), Ellipse(outline.Affine{XX: 7})), 700},
		{"a razor around a ring", atLeast(1, stroked(circle(pt(0, 0), 50), Ellipse(outline.Affine{XX: 0.5}))), 100},
		{"the null pen", stroked(box, Pen{}), 0},
		{"a mirror keeps signs", Picture{}.Fill(box, square, 1).Transformed(outline.Affine{XX: -2, YY: 1}), 2 * 14400},
		{"a collapse", two.Transformed(outline.Affine{XX: 1}), 0},
		{"negation", two.Negated().Plus(filled(box)), -10000},
		{"keeping", two.Culled(2, 2, true, 3), 15000},
		{"dropping", two.Culled(-5, 1, false, 1), 5000},
		{"a cull of a cull", two.Culled(1, 1, true, 2).Culled(2, 2, true, -1).Negated(), 10000},
		{"a cull that drops a cull", atLeast(2, atLeast(1, two)), 0},
	} {
		if got := totalWeight(t, test.picture); math.Abs(got-test.want) > 0.5 {
			t.Errorf("%s: total weight = %.2f, want %.2f", test.name, got, test.want)
		}
	}
}

// A crowd is united by halves, unless some of it is negative. Either way the
// area is what a cull finds when its range forbids that short cut.
func TestCrowds(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	anywhere := func() point { return pt(random.Float64(), random.Float64()).Scale(300) }
	var crowd Picture
	for range 60 {
		crowd = crowd.Stroke(polyline(anywhere(), anywhere()), roundPen(6), 1)
	}
	for _, p := range []Picture{crowd, crowd.Plus(filled(rectangle(100, 100, 200, 200).Reversed()))} {
		if got, want := totalWeight(t, atLeast(1, p)), totalWeight(t, p.Culled(1, 1000, true, 1)); math.Abs(got-want) > 1 {
			t.Errorf("area = %.1f, want %.1f", got, want)
		}
	}
}

func TestErasingByTurns(t *testing.T) {
	p := filled(rectangle(0, 0, 1000, 100))
	for x := 0.0; x < 1000; x += 50 {
		p = atLeast(1, p.Fill(rectangle(x+10, 10, x+40, 90), Pen{}, -1))
		p = atLeast(1, p.Fill(rectangle(x+20, 20, x+30, 30), Pen{}, 2))
	}
	if got, want := totalWeight(t, p), 100_000.0-20*(2400-100); got != want {
		t.Errorf("area = %v, want %v", got, want)
	}
}

// Culls in a row share one sweep, in which no weight may spill into another's bits.
func TestChainOfCulls(t *testing.T) {
	box := rectangle(0, 0, 100, 100)
	for _, turns := range []int{1, 7, 8, 300} {
		for _, weight := range []int{1, -3, 1 << 20} {
			var coil outline.Path
			for range turns {
				coil.Segments = append(coil.Segments, box.Segments...)
			}
			p := Picture{}.Fill(coil, Pen{}, weight).Culled(turns*weight, turns*weight, true, -2)
			for x := 0.0; x < 90; x += 10 {
				p = p.Fill(rectangle(x, 0, x+5, 200), Pen{}, 1).Culled(-2, -2, true, -2)
			}
			if got := totalWeight(t, p); got != -2*5500 {
				t.Errorf("%d turns of weight %d: total weight = %v, want %v", turns, weight, got, -2*5500)
			}
		}
	}
}

// Classic sources turn the pen around with a hook the size of a rounding error.
func TestTinyHookTurnsThePen(t *testing.T) {
	for size := 0.0001; size < 0.01; size *= 2 {
		hairpin := polyline(pt(0, 100), pt(0, 0))
		hairpin.Segments = append(hairpin.Segments,
			outline.Segment{pt(0, 0), pt(0, -size), pt(size, -size), pt(size, 0)},
			outline.Segment{pt(size, 0), pt(size, 100)},
			outline.Segment{pt(size, 100), pt(size, 100+size), pt(0, 100+size), pt(0, 100)})
		want := 2000 + math.Pi*100
		if got := totalWeight(t, Picture{}.Fill(hairpin, roundPen(20), 1)); math.Abs(got-want) > 1.5 {
			t.Errorf("hook of %v: total weight = %.1f, want %.1f", size, got, want)
		}
	}
}

// A scribble is drawn in parts, unless a cull might see how often the pen passes.
func TestScribble(t *testing.T) {
	zigzag := make([]point, 1300)
	for i := range zigzag {
		zigzag[i] = pt(float64(i), float64(i%2*30))
	}
	p := stroked(polyline(zigzag...), roundPen(3))
	if got, want := totalWeight(t, atLeast(1, p)), totalWeight(t, p.Culled(1, 1000, true, 1)); math.Abs(got-want) > 2 {
		t.Errorf("area = %.1f, want %.1f", got, want)
	}
}

func TestDeepChain(t *testing.T) {
	p := filled(rectangle(0, 0, 10, 10))
	for range 200_000 {
		p = p.Negated()
	}
	if got := totalWeight(t, p); got != 100 {
		t.Errorf("total weight = %v, want 100", got)
	}
}

func TestRefusals(t *testing.T) {
	doubled := filled(rectangle(0, 0, 10, 10))
	for range 100 {
		doubled = doubled.Plus(doubled)
	}
	if doubled.Size() != math.MaxInt32 {
		t.Errorf("size = %d, want it saturated", doubled.Size())
	}
	for name, p := range map[string]Picture{
		"doubled":  doubled,
		"NaN":      filled(rectangle(0, 0, math.NaN(), 1)),
		"infinite": stroked(polyline(pt(0, 0), pt(1, 1)), roundPen(math.Inf(1))),
		"vast":     filled(rectangle(0, 0, 1, 1)).Transformed(outline.Affine{XX: 1e200, YY: 1}),
	} {
		if _, err := Resolve(t.Context(), p); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

// lateContext is cancelled once it has been asked a few times.
type lateContext struct {
	context.Context
	asked *int
}

func (c lateContext) Err() error {
	if *c.asked++; *c.asked > 3 {
		return context.Canceled
	}
	return nil
}

func TestCancelMidway(t *testing.T) {
	star := make([]point, 2001)
	for i := range star {
		star[i] = polar(1000, float64(i)*math.Pi*2000/2001)
	}
	if _, err := Resolve(lateContext{t.Context(), new(int)}, filled(polygon(star...))); !errors.Is(err, context.Canceled) {
		t.Errorf("error = %v, want cancellation", err)
	}
}

func TestCancelReduction(t *testing.T) {
	shape := resolved(t, filled(plotted(20_000, func(a float64) point { return polar(9000+20*math.Sin(500*a), a) })))
	if _, err := shape.Cubics(lateContext{t.Context(), new(int)}, DefaultTolerance); !errors.Is(err, context.Canceled) {
		t.Errorf("error = %v, want cancellation", err)
	}
}

func TestTooManyEdges(t *testing.T) {
	const teeth = 70_000
	comb := []point{pt(4*teeth, -10), pt(0, -10)}
	for i := range 2 * teeth {
		comb = append(comb, pt(float64(2*i), float64(i%2*10)))
	}
	if _, err := resolved(t, filled(polygon(comb...).Reversed())).Cubics(t.Context(), DefaultTolerance); !errors.Is(err, work.ErrTooManyEdges) {
		t.Errorf("error = %v, want too many edges", err)
	}
}
