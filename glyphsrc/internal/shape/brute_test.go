package shape

import (
	"flag"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// The property tests compare finished outlines with definitions that are worked
// out point by point, from densely sampled paths, with none of the package's geometry.

var cases = flag.Int("cases", 24, "how many random shapes each property test draws")
var firstCase = flag.Int("first", 0, "the number of the first")

func eachCase(t *testing.T, test func(t *testing.T, random *rand.Rand, n int)) {
	t.Parallel()
	for n := *firstCase; n < *firstCase+*cases; n++ {
		test(t, rand.New(rand.NewPCG(2020, uint64(n))), n)
	}
}

func unmetered(int) {}

func pt(x, y float64) point { return point{X: x, Y: y} }

func dir(radians float64) point { return pt(math.Cos(radians), math.Sin(radians)) }

func mustFit(t *testing.T, knots []fit.Knot, closed bool) outline.Path {
	p, err := fit.Spline(knots, fit.Options{Closed: closed})
	if err != nil {
		t.Fatal(err)
	}
	return p
}

// A dot is one sample of a path.
type dot struct {
	at, tangent point
	distance    float64
}

// dotted samples each segment, more finely where it turns.
func dotted(p outline.Path) (segments [][]dot) {
	distance := 0.0
	for _, s := range p.Segments {
		velocity := s.Derivative()
		dots := []dot{{s.Start(), velocity.At(1e-9).Unit(), distance}}
		var stepTo func(from, to float64)
		stepTo = func(from, to float64) {
			last, d := dots[len(dots)-1], dot{at: s.At(to), tangent: velocity.At(to - 1e-9).Unit()}
			if to-from > 1e-7 && (geom.Distance(d.tangent, last.tangent) > 0.02 || to-from > 1.0/48) {
				stepTo(from, (from+to)/2)
				stepTo((from+to)/2, to)
				return
			}
			distance += geom.Distance(last.at, d.at)
			d.distance = distance
			dots = append(dots, d)
		}
		stepTo(0, 1)
		segments = append(segments, dots)
	}
	return segments
}

// A polygons is the dotted edge of some ink.
type polygons [][]dot

func polygonsOf(contours ...outline.Path) (p polygons) {
	for _, contour := range contours {
		p = append(p, dotted(contour)...)
	}
	return p
}

func (p polygons) contains(q point) bool {
	winding := 0
	for _, dots := range p {
		for i := 1; i < len(dots); i++ {
			a, b := dots[i-1].at, dots[i].at
			if up := a.Y <= q.Y; up != (b.Y <= q.Y) && up == (b.Sub(a).Cross(q.Sub(a)) > 0) {
				winding += int(math.Copysign(1, b.Y-a.Y))
			}
		}
	}
	return winding != 0
}

func (p polygons) distance(q point) float64 {
	least := math.Inf(1)
	for _, dots := range p {
		for i := 1; i < len(dots); i++ {
			if d := geom.SquaredDistanceToChord(q, dots[i-1].at, dots[i].at); d < least {
				least = d
			}
		}
	}
	return math.Sqrt(least)
}

// inMitre reports whether q is in the wedge outside a corner, for edges that lie some way to the left and to the right.
func inMitre(q point, in, out dot, left, right float64) bool {
	v, side, width := q.Sub(in.at), 1.0, left
	if in.tangent.Cross(out.tangent) > 0 {
		side, width = -1, right
	}
	return v.Dot(in.tangent) > 0 && v.Dot(out.tangent) < 0 &&
		side*in.tangent.Cross(v) < width && side*out.tangent.Cross(v) < width &&
		v.Dot(in.tangent.Sub(out.tangent).Unit()) < mitreLimit*width
}

// checkInk reduces a picture to a font's cubics, and compares them with a
// definition at scattered points, and at points just off both sides of the outline.
// They may differ only where the definition changes within the tolerance.
func checkInk(t *testing.T, random *rand.Rand, n int, p ink.Picture, within geom.Box, defined func(point) bool) {
	t.Helper()
	const tolerance, probes = ink.DefaultTolerance, 300
	resolved, err := ink.Resolve(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	contours, err := resolved.Cubics(t.Context(), tolerance)
	if err != nil {
		t.Fatal(err)
	}
	var drawn polygons
	for _, contour := range contours {
		drawn = append(drawn, dotted(contour.Path())...)
	}
	for i := range 2 * probes {
		q := within.Min.Add(pt(random.Float64()*within.Width(), random.Float64()*within.Height()))
		if i < probes && len(drawn) > 0 {
			dots := drawn[random.IntN(len(drawn))]
			d := dots[random.IntN(len(dots))]
			q = d.at.Add(leftOf(d.tangent).Scale(0.02 * float64(1-i%2*2)))
		}
		got := drawn.contains(q)
		agrees := defined(q) == got
		for k := 0.0; k < 2000 && !agrees; k++ {
			agrees = defined(q.Add(dir(2.4*k).Scale(tolerance*math.Sqrt(1-math.Mod(k*0.013, 1))))) == got
		}
		if agrees {
			continue
		}
		// Edges that touch on the grid are parted, which may add this much to the error.
		const parting = 1.4
		if exact := polygonsOf(resolved.Paths()...); exact.contains(q) != got && exact.distance(q) <= tolerance+parting {
			t.Logf("case %d: the exact ink at %.1f is right, but rounding moves its edge by %.2f", n, q, exact.distance(q))
			continue
		}
		t.Errorf("case %d: ink at %.1f is %v, against its definition", n, q, got)
		return
	}
}
