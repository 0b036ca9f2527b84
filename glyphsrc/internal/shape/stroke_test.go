package shape

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// randomPath scatters knots so closely that most paths turn more tightly than their widths.
func randomPath(t *testing.T, random *rand.Rand, closed, corners bool) outline.Path {
	knots := make([]fit.Knot, 3+random.IntN(3))
	size := 150 + 500*random.Float64()
	for i := range knots {
		knots[i] = fit.Knot{At: pt(size*random.Float64(), size*random.Float64()), Join: fit.Join{Kind: fit.JoinKind(random.IntN(3))}}
		if corners && random.IntN(2) == 0 {
			knots[i].In = fit.Curl(1)
		} else if random.IntN(4) == 0 {
			knots[i].In = fit.Direction(dir(7 * random.Float64()))
		}
	}
	return mustFit(t, knots, closed)
}

// swept is the definition of a stroke's body: q is on the normal at some point of the path, and within the widths there.
func swept(q point, segments [][]dot, widths func(distance float64) (left, right float64)) bool {
	for _, dots := range segments {
		before := q.Sub(dots[0].at).Dot(dots[0].tangent)
		for i, b := range dots[1:] {
			after := q.Sub(b.at).Dot(b.tangent)
			if a := dots[i]; before*after <= 0 && before != after && a.tangent.Dot(b.tangent) > 0 {
				share := before / (before - after)
				across := a.tangent.Lerp(b.tangent, share).Unit().Cross(q.Sub(a.at.Lerp(b.at, share)))
				if left, right := widths(a.distance + share*(b.distance-a.distance)); across <= left && -across <= right {
					return true
				}
			}
			before = after
		}
	}
	return false
}

func checkStroke(t *testing.T, random *rand.Rand, n int, s Stroke, defined func(point) bool) {
	t.Helper()
	p, err := s.Picture(unmetered)
	if err != nil {
		t.Fatal(err)
	}
	checkInk(t, random, n, p, geom.ControlBox(s.Path).Grown(100), defined)
}

func TestStrokeWithTwoWidths(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		p := randomPath(t, random, false, false)
		from := Width{0, 80 * random.Float64(), 3 + 80*random.Float64()}
		to := Width{len(p.Segments), 80 * random.Float64(), 3 + 80*random.Float64()}
		if n%4 == 0 {
			from.Left, to.Left = 0, 0
		}
		segments := dotted(p)
		last := segments[len(segments)-1]
		linear := func(distance float64) (left, right float64) {
			share := distance / last[len(last)-1].distance
			return from.Left + share*(to.Left-from.Left), from.Right + share*(to.Right-from.Right)
		}
		checkStroke(t, random, n, Stroke{Path: p, Widths: []Width{from, to}}, func(q point) bool { return swept(q, segments, linear) })
	})
}

// widthsOf returns the widths that a stroke has chosen between its knots.
func widthsOf(s Stroke) func(distance float64) (left, right float64) {
	legs := legsOf(s.Path)
	l, r := s.edge(legs, unmetered, 1), s.edge(legs, unmetered, -1)
	return func(distance float64) (left, right float64) {
		i := 0
		for ; i < len(legs)-1 && distance > legs[i].ruler.Length(); i++ {
			distance -= legs[i].ruler.Length()
		}
		left, _, _ = l.tapers[i].at(distance)
		right, _, _ = r.tapers[i].at(distance)
		return left, -right
	}
}

func randomWidths(random *rand.Rand, p outline.Path) Stroke {
	s := Stroke{Path: p}
	for knot := range p.Segments {
		if knot == 1 || random.IntN(4) > 0 {
			half := 3 + 70*random.Float64()
			s.Widths = append(s.Widths, Width{knot, half, half})
		}
	}
	return s
}

func TestStrokeWithManyWidths(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		s := randomWidths(random, randomPath(t, random, n%2 == 0, false))
		segments, widths := dotted(s.Path), widthsOf(s)
		checkStroke(t, random, n, s, func(q point) bool { return swept(q, segments, widths) })
	})
}

func TestStrokeWithCornersAndCaps(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		w := Width{0, 2 + 50*random.Float64(), 2 + 50*random.Float64()}
		s := Stroke{Path: randomPath(t, random, n%2 == 0, true), Widths: []Width{w}, End: Terminal{Round: true}}
		segments := dotted(s.Path)
		checkStroke(t, random, n, s, func(q point) bool {
			for i, dots := range segments {
				end := dots[len(dots)-1]
				if i+1 < len(segments) || s.Path.Closed {
					if inMitre(q, end, segments[(i+1)%len(segments)][0], w.Left, w.Right) {
						return true
					}
				} else if v := q.Sub(end.at).Sub(leftOf(end.tangent).Scale((w.Left - w.Right) / 2)); v.Dot(end.tangent) > 0 && v.Length() < (w.Left+w.Right)/2 {
					return true
				}
			}
			return swept(q, segments, func(float64) (left, right float64) { return w.Left, w.Right })
		})
	})
}

func TestStrokeThroughStalls(t *testing.T) {
	for n, s := range []outline.Segment{
		{pt(0, 0), pt(0, 0), pt(100, 200), pt(300, 0)},   // a handle of no length
		{pt(0, 0), pt(300, 300), pt(0, 300), pt(300, 0)}, // a cusp
		{pt(0, 0), pt(301, 300), pt(0, 300), pt(300, 0)}, // a tiny loop
		{pt(0, 0), pt(298, 300), pt(0, 300), pt(300, 0)}, // nearly a cusp
		{pt(0, 0), pt(400, 0), pt(400, 0), pt(100, 0)},   // there and back
	} {
		p := outline.Path{Segments: []outline.Segment{s}}
		segments := dotted(p)
		checkStroke(t, rand.New(rand.NewPCG(1, 1)), n, Stroke{Path: p, Widths: []Width{{0, 40, 40}}}, func(q point) bool {
			return swept(q, segments, func(float64) (left, right float64) { return 40, 40 })
		})
	}
}

// A cut stroke is the longer stroke, up to the line.
func TestStrokeWithCuts(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		knots := fit.Through(fit.DoubleTilde, pt(0, 0), pt(300, 100*random.Float64()), pt(600, 0))
		s := Stroke{Path: mustFit(t, knots, false), Widths: []Width{{0, 60 * random.Float64(), 5 + 60*random.Float64()}}}
		s.Start.Cut, s.End.Cut = dir(1+1.2*random.Float64()), dir(1+1.2*random.Float64())
		segments := dotted(s.Path)
		start, end := segments[0][0], segments[1][len(segments[1])-1]
		segments = append(segments,
			[]dot{{at: start.at.Sub(start.tangent.Scale(300)), tangent: start.tangent}, start},
			[]dot{end, {at: end.at.Add(end.tangent.Scale(300)), tangent: end.tangent}})
		checkStroke(t, random, n, s, func(q point) bool {
			return s.Start.Cut.Cross(q.Sub(start.at)) < 0 && s.End.Cut.Cross(q.Sub(end.at)) > 0 &&
				swept(q, segments, func(float64) (left, right float64) { return s.Widths[0].Left, s.Widths[0].Right })
		})
	})
}

func TestWidthsAreSmoothAndStayInRange(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		s := randomWidths(random, randomPath(t, random, n%2 == 0, false))
		e := s.edge(legsOf(s.Path), unmetered, 1)
		for i := range e.legs {
			before, after := s.Widths[0], s.Widths[len(s.Widths)-1]
			if s.Path.Closed {
				before, after = after, before
			}
			for k := range s.Widths {
				if w := s.Widths[k]; w.Knot <= i {
					before = w
				}
				if w := s.Widths[len(s.Widths)-1-k]; w.Knot > i {
					after = w
				}
			}
			for time := 0.0; time <= 1; time += 1.0 / 64 {
				if w := e.section(place{i, time}).width; w < min(before.Left, after.Left)-1e-9 || w > max(before.Left, after.Left)+1e-9 {
					t.Errorf("case %d: a width of %g between %v and %v", n, w, before, after)
				}
			}
			in, out := e.section(place{(i + len(e.legs) - 1) % len(e.legs), 1}), e.section(place{i, 0})
			if before.Knot == i && math.Abs(out.width-before.Left) > 1e-9 {
				t.Errorf("case %d: the width at %v is %g", n, before, out.width)
			}
			if (s.Path.Closed || i > 0 && len(s.Widths) > 2) && math.Hypot(in.width-out.width, in.slope-out.slope) > 1e-9 {
				t.Errorf("case %d: at knot %d the width goes from %v to %v", n, i, in, out)
			}
		}
	})
}

// bowl is an o with a counter of the same size at every weight.
func bowl(t *testing.T, thick, thin float64) Stroke {
	x, y := 115+thick/2, 250-thin/2
	knots := fit.Through(fit.DoubleTilde, pt(x, 0), pt(0, y), pt(-x, 0), pt(0, -y))
	return Stroke{Path: mustFit(t, knots, true), Widths: []Width{{0, thick / 2, thick / 2}, {1, thin / 2, thin / 2}, {2, thick / 2, thick / 2}, {3, thin / 2, thin / 2}}}
}

func TestHeavyBowlHasNoDent(t *testing.T) {
	for thick := 40.0; thick <= 220; thick += 20 {
		s := bowl(t, thick, 24)
		for _, side := range []float64{1, -1} {
			edge := s.edge(legsOf(s.Path), unmetered, side).loop()
			for time := 0.0; time < float64(len(edge.Segments)); time += 0.02 {
				if curvature := fit.Curvature(edge, time); curvature <= 0 {
					t.Fatalf("at a width of %g, side %g has curvature %g at time %g", thick, side, curvature, time)
				}
			}
		}
	}
}

func TestLightBowlIsCentred(t *testing.T) {
	widths := widthsOf(bowl(t, 70, 30))
	for distance := 0.0; distance < 1000; distance += 10 {
		if left, right := widths(distance); left != right {
			t.Fatalf("after %g, the widths are %g and %g", distance, left, right)
		}
	}
}

// Masters interpolate only if a stroke has the same pieces in each.
func TestStrokeKeepsItsPieces(t *testing.T) {
	sizes := map[int]bool{}
	for thick := 30.0; thick <= 200; thick += 10 {
		p, _ := bowl(t, thick, 24).Picture(unmetered)
		sizes[p.Size()] = true
	}
	if len(sizes) != 1 {
		t.Errorf("an o has these sizes, at different weights: %v", sizes)
	}
}

func TestStrokedOHasFewPoints(t *testing.T) {
	for thick := 30.0; thick <= 200; thick += 10 {
		for _, thin := range []float64{16, 30, 55} {
			p, _ := bowl(t, thick, thin).Picture(unmetered)
			resolved, _ := ink.Resolve(t.Context(), p)
			contours, _ := resolved.Cubics(t.Context(), ink.DefaultTolerance)
			if points := len(slices.Concat(contours...)); len(contours) != 2 || points > 16 {
				t.Errorf("at widths %g and %g, it has %d contours and %d points", thick, thin, len(contours), points)
			} else {
				t.Log(thick, thin, points)
			}
		}
	}
}

// A jump could not be interpolated.
func TestWidthsFollowTheWeightWithoutJumps(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		knots := fit.Through(fit.DoubleTilde, pt(0, -170), pt(0, 0), pt(-100-100*random.Float64(), 130+100*random.Float64()), pt(-350, 100))
		knots[1].In, knots[2].In = fit.Direction(pt(0, 1)), fit.Direction(pt(-1, 0))
		p, thin := mustFit(t, knots, false), 5+20*random.Float64()
		inner := func(half float64) float64 {
			left, _ := widthsOf(Stroke{Path: p, Widths: []Width{{0, half, half}, {1, half, half}, {2, thin, thin}, {3, thin, thin}}})(300)
			return left
		}
		// Halving towards the greater change ends at a jump, if there is one.
		for start := 30.0; start < 95; start += 5 {
			lo, hi := start, start+5
			atLo, atHi := inner(lo), inner(hi)
			for range 10 {
				if middle := inner((lo + hi) / 2); math.Abs(middle-atLo) > math.Abs(atHi-middle) {
					hi, atHi = (lo+hi)/2, middle
				} else {
					lo, atLo = (lo+hi)/2, middle
				}
			}
			if math.Abs(atHi-atLo) > 0.1 {
				t.Errorf("case %d: from %g to %g, the width jumps from %g to %g", n, lo, hi, atLo, atHi)
			}
		}
	})
}
