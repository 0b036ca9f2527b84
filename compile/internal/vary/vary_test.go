package vary

import (
	"math"
	"slices"
	"testing"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf"
)

func TestBetweenIsNearTheMiddle(t *testing.T) {
	for _, lo := range []int32{-stepsPerSide, -1001, -3, 0, 77} {
		for hi := lo + 2; hi <= stepsPerSide; hi++ {
			if got := between(hi, lo); got <= lo || got >= hi || abs(2*got-lo-hi) > (hi-lo)/8+1 {
				t.Fatalf("between %d and %d is %d", lo, hi, got)
			}
		}
	}
}

func TestEveryStepHasAValue(t *testing.T) {
	for _, a := range []otf.Axis{{Min: 100, Default: 400, Max: 900}, {Min: -0.03, Default: 0.001, Max: 0.07}} {
		for step := int32(-stepsPerSide); step <= stepsPerSide; step++ {
			if got := stepsOf(a, value(a, step)); got != step {
				t.Fatalf("step %d of %v comes back as %d", step, a, got)
			}
		}
	}
}

// A full grid must give every location as a mean of masters, with no share below zero.
func TestFullGridNeverExtrapolates(t *testing.T) {
	s := space{{Tag: "a", Min: -1, Max: 1}, {Tag: "b", Max: 1}}
	g := newGrid(s.whole())
	g.addEnds()
	g.fill()
	g.addStop(orthant{1, 0}, 0, 3000)
	g.addStop(orthant{-1, 1}, 1, 9000)
	masters := g.masters()
	locations, units := make([]interpolate.Location, len(masters)), make([][]float64, len(masters))
	for i, at := range masters {
		locations[i], units[i] = s.normalized(at), make([]float64, len(masters))
		units[i][i] = 1
	}
	model, err := interpolate.NewModel(locations)
	if err != nil {
		t.Fatal(err)
	}
	shares := model.StoredDeltas(units, func(int, []float64) {})
	for _, at := range scatter(s.whole(), len(s), 200) {
		if least := slices.Min(model.At(shares, s.normalized(at))); least < -1e-9 {
			t.Fatalf("at %s a master has the share %v", s.describe(at), least)
		}
	}
}

func TestSliversAreNotBody(t *testing.T) {
	box := func(left, bottom, right, top float64) []point {
		return []point{{X: left, Y: bottom}, {X: right, Y: bottom}, {X: right, Y: top}, {X: left, Y: top}}
	}
	hole := func(width float64) []point {
		polygon := box(200, 100, 200+width, 300)
		slices.Reverse(polygon)
		return polygon
	}
	solid := box(0, 0, 400, 400)
	for name, c := range map[string]struct {
		other [][]point
		want  deviation
	}{
		"wider":   {[][]point{box(0, 0, 405, 400)}, deviation{edge: 5, body: 5, seen: 5}},
		"counter": {[][]point{solid, hole(40)}, deviation{edge: 200, body: 200, seen: 200}},
		"crack":   {[][]point{solid, hole(1)}, deviation{edge: 200, body: 0.6, seen: 0.6}},
		"slit":    {[][]point{solid, hole(3)}, deviation{edge: 200, body: 1.8, seen: 200}},
		"hair":    {[][]point{solid, box(450, 100, 452, 300)}, deviation{edge: 52, body: 1.2, seen: 52}},
		"nothing": {nil, deviation{edge: 200, body: 200, seen: 200}},
	} {
		got := distance(boundaryOf([][]point{solid}), boundaryOf(c.other), 1)
		// A long edge is measured only every so often.
		const share = 0.1
		if max(math.Abs(got.edge/c.want.edge-1), math.Abs(got.body/c.want.body-1), math.Abs(got.seen/c.want.seen-1)) > share {
			t.Errorf("%s: got %+v, want %+v", name, got, c.want)
		}
	}
}
