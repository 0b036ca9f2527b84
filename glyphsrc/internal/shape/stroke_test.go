package shape

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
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

func TestStrokeWithManyWidths(t *testing.T) {
	eachCase(t, func(t *testing.T, random *rand.Rand, n int) {
		s := Stroke{Path: randomPath(t, random, n%2 == 0, false)}
		segments := dotted(s.Path)
		var stations []station
		for knot, dots := range segments {
			if knot == 1 || random.IntN(4) > 0 {
				half := 3 + 70*random.Float64()
				s.Widths, stations = append(s.Widths, Width{knot, half, half}), append(stations, station{dots[0].distance, half})
			}
		}
		last := segments[len(segments)-1]
		length := last[len(last)-1].distance
		between := tapers(stations, length, s.Path.Closed)
		widths := func(distance float64) (left, right float64) {
			if s.Path.Closed && distance < stations[0].distance {
				distance += length
			}
			half := stations[0].width
			for i, station := range stations {
				if distance >= station.distance && i < len(between) {
					half, _ = between[i].at(distance)
				} else if distance >= station.distance {
					half = station.width
				}
			}
			return half, half
		}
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
		closed, stations, distance := n%2 == 0, []station{}, float64(n%3)
		for range 3 + random.IntN(6) {
			stations = append(stations, station{distance, float64(10 * random.IntN(12))})
			distance += 1 + 300*random.Float64()
		}
		between := tapers(stations, distance, closed)
		for i, taper := range between {
			from, to := stations[i], stations[(i+1)%len(stations)]
			if i+1 == len(stations) {
				to.distance += distance
			}
			for share := 0.0; share <= 1; share += 1.0 / 64 {
				width, _ := taper.at(from.distance + share*(to.distance-from.distance))
				if width < min(from.width, to.width)-1e-9 || width > max(from.width, to.width)+1e-9 {
					t.Errorf("case %d: a width of %g between %v and %v", n, width, from, to)
				}
			}
			width, slope := taper.at(to.distance)
			next := 0.0
			if i+1 < len(between) || closed {
				_, next = between[(i+1)%len(between)].at(stations[(i+1)%len(stations)].distance)
			}
			if math.Abs(width-to.width) > 1e-9 || math.Abs(slope-next) > 1e-9 {
				t.Errorf("case %d: at %v the width is %g, and its slope goes from %g to %g", n, to, width, slope, next)
			}
		}
	})
}

// Masters interpolate only if a stroke has the same pieces in each.
func TestStrokeKeepsItsPieces(t *testing.T) {
	sizes := map[int]bool{}
	for thick := 20.0; thick <= 100; thick += 5 {
		knots := fit.Through(fit.DoubleTilde, pt(300-thick, 0), pt(0, 340), pt(thick-300, 0), pt(0, -340))
		s := Stroke{Path: mustFit(t, knots, true), Widths: []Width{{0, thick, thick}, {1, 15, 15}, {2, thick, thick}, {3, 15, 15}}}
		p, _ := s.Picture(unmetered)
		sizes[p.Size()] = true
	}
	if len(sizes) != 1 {
		t.Errorf("an O has these sizes, at different weights: %v", sizes)
	}
}
