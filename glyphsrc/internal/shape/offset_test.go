package shape

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

func contoursOf(t *testing.T, p ink.Picture) []outline.Path {
	resolved, err := ink.Resolve(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	return resolved.Paths()
}

// An offset adds, or takes away, all that is within its distance of the edge, and the mitres.
func TestOffset(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		path := randomPath(t, random, true, true)
		source := ink.Picture{}.Fill(path, ink.Pen{}, 1).Fill(path.Reversed().Transformed(outline.Affine{XX: 1, YY: 1, TX: 70}), ink.Pen{}, 1)
		source = Union(source, ink.Picture{}.Stroke(randomPath(t, random, false, false), ink.Ellipse(outline.Affine{XX: 90, XY: 20, YY: 50}), 1))
		contours := contoursOf(t, source)
		d, ratio := 2+40*random.Float64(), 1.0
		if n%3 == 0 {
			ratio = 0.3 + 2*random.Float64()
		}
		grows, by := n%2 == 0, pt(d, d*ratio)
		if !grows {
			by = by.Scale(-1)
		}
		round := outline.Affine{XX: 1, YY: 1 / ratio}
		var edge polygons
		var corners [][2]dot
		for _, contour := range contours {
			segments := dotted(contour.Transformed(round))
			for i, dots := range segments {
				corners = append(corners, [2]dot{dots[len(dots)-1], segments[(i+1)%len(segments)][0]})
			}
			edge = append(edge, segments...)
		}
		checkInk(t, random, n, Offset(contours, by, unmetered), geom.ControlBox(path).Grown(100), func(q point) bool {
			q = round.Apply(q)
			changed := edge.distance(q) < d
			for _, c := range corners {
				changed = changed || inMitre(q, c[0], c[1], d, d) && edge.contains(c[0].at.Add(c[0].tangent.Sub(c[1].tangent).Unit().Scale(0.01))) != grows
			}
			if changed {
				return grows
			}
			return edge.contains(q)
		})
	})
}

// star has bowed edges, which are long enough for its fillets.
func star(t *testing.T, random *rand.Rand) outline.Path {
	knots := make([]fit.Knot, 6+2*random.IntN(2))
	for i := range knots {
		knots[i].At = dir(2 * math.Pi * float64(i) / float64(len(knots))).Scale(500 - float64(i%2)*(250+60*random.Float64()))
	}
	for i := range knots {
		next := &knots[(i+1)%len(knots)]
		chord, bow := next.At.Sub(knots[i].At), float64(random.IntN(2))*(0.3*random.Float64()-0.15)
		knots[i].Out, next.In = fit.Direction(chord.Add(leftOf(chord).Scale(bow))), fit.Direction(chord.Sub(leftOf(chord).Scale(bow)))
	}
	return mustFit(t, knots, true)
}

// reached returns whether a disc that rolls along one side of an edge, 1 for the left, can cover a point on that side.
func reached(edge polygons, radius, side float64) func(point) bool {
	var centres []point
	for _, dots := range edge {
		fits := func(i float64) (point, bool) {
			a, b := dots[int(i)], dots[min(int(i)+1, len(dots)-1)]
			c := a.at.Lerp(b.at, i-math.Floor(i)).Add(leftOf(a.tangent.Lerp(b.tangent, i-math.Floor(i))).Scale(side * radius))
			return c, edge.contains(c) == (side > 0) && edge.distance(c) > radius-0.02
		}
		_, fitted := fits(0)
		for i := 1.0; i < float64(len(dots)); i++ {
			c, ok := fits(i)
			if ok != fitted {
				last, _ := fits(bisect(i, i-1, func(i float64) bool { _, is := fits(i); return is == ok }))
				centres = append(centres, last)
			}
			if fitted = ok; ok {
				centres = append(centres, c)
			}
		}
		for _, corner := range [...]dot{dots[0], dots[len(dots)-1]} {
			for angle := 0.0; angle < 2*math.Pi; angle += 0.1 {
				if c := corner.at.Add(dir(angle).Scale(radius)); edge.contains(c) == (side > 0) && edge.distance(c) > radius-0.02 {
					centres = append(centres, c)
				}
			}
		}
	}
	return func(q point) bool {
		for _, c := range centres {
			if geom.Distance(q, c) < radius {
				return true
			}
		}
		return edge.distance(q) >= radius
	}
}

// Where there is room, fillets leave out the ink that no disc of the outer radius can reach, and fill the white that none of the inner can.
func TestFillet(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		path := star(t, random)
		outer, inner := 15+25*random.Float64(), 15+60*random.Float64()
		edge := polygonsOf(path)
		inInk, inWhite := reached(edge, outer, 1), reached(edge, inner, -1)
		p, share := Fillet([]outline.Path{path}, outer, inner, unmetered)
		if share != 1 {
			t.Errorf("case %d: no corner got more than %g of its radius", n, share)
		}
		checkInk(t, random, n, p, geom.ControlBox(path), func(q point) bool {
			if edge.contains(q) {
				return inInk(q)
			}
			return !inWhite(q)
		})
	})
}

// With too little room, the fillets must still leave every corner smooth, and stay near it.
func TestFilletWithoutRoom(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		path := star(t, random)
		p, _ := Fillet([]outline.Path{path}, 100+900*random.Float64(), 100+900*random.Float64(), unmetered)
		contours := contoursOf(t, p)
		if len(contours) != 1 || len(cornersOf(contours[0], 1, 1)) > 0 || !geom.ControlBox(path).Grown(1).Contains(geom.ControlBox(contours[0])) {
			t.Errorf("case %d: got %v", n, contours)
		}
	})
}
