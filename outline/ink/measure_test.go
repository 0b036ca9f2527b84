package ink

import (
	"math"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func cubics(t testing.TB, s Shape, tolerance float64) []outline.Contour {
	t.Helper()
	contours, err := s.Cubics(t.Context(), tolerance)
	if err != nil {
		t.Fatal(err)
	}
	return contours
}

func quadratics(t testing.TB, s Shape, tolerance float64) []outline.QuadContour {
	t.Helper()
	contours, err := s.Quadratics(t.Context(), tolerance)
	if err != nil {
		t.Fatal(err)
	}
	return contours
}

// A drawing is a shape's outlines in one format, with ink on their left.
type drawing struct {
	format string
	paths  []outline.Path
	points int
}

func drawings(t testing.TB, s Shape, tolerance float64) [2]drawing {
	cubic, quadratic := drawing{format: "cubic"}, drawing{format: "quadratic"}
	for _, c := range cubics(t, s, tolerance) {
		cubic.paths = append(cubic.paths, c.Path())
		for _, segment := range c.Path().Segments {
			cubic.points += len(segment) - 1
		}
	}
	for _, c := range quadratics(t, s, tolerance) {
		quadratic.paths, quadratic.points = append(quadratic.paths, c.Path().Reversed()), quadratic.points+len(c)
	}
	return [2]drawing{cubic, quadratic}
}

func (d drawing) chains() (chains [][]point) {
	for _, path := range d.paths {
		chains = append(chains, flattened(path, 0.5))
	}
	return chains
}

// exactChains returns close points along the exact edges of s.
func exactChains(s Shape) (chains [][]point) {
	for _, loop := range s.region.Loops {
		var chain []point
		for _, span := range loop {
			for _, sample := range s.region.Curves[span.Curve].AppendSamples(nil, span.T0, span.T1, 0.004) {
				if len(chain) > 0 {
					chain = append(chain, flattened(polyline(chain[len(chain)-1], sample.At), 0.5)[1:]...)
				} else {
					chain = append(chain, sample.At)
				}
			}
		}
		chains = append(chains, append(chain, flattened(polyline(chain[len(chain)-1], chain[0]), 0.5)[1:]...))
	}
	return chains
}

// furthest returns the point of some chains that is furthest from the others, and
// how far, up to reach. The points of the chains must be close together.
func furthest(from, to [][]point, reach float64) (worst float64, where point) {
	type cell struct{ x, y int }
	cellOf := func(p point) cell { return cell{int(math.Floor(p.X / reach)), int(math.Floor(p.Y / reach))} }
	edges := map[cell][][2]point{}
	for _, chain := range to {
		for i, p := range chain[1:] {
			edges[cellOf(p)] = append(edges[cellOf(p)], [2]point{chain[i], p})
		}
	}
	for _, chain := range from {
		for _, p := range chain {
			nearest, home := reach, cellOf(p)
			for _, i := range [9]int{4, 1, 3, 5, 7, 0, 2, 6, 8} {
				for _, e := range edges[cell{home.x + i%3 - 1, home.y + i/3 - 1}] {
					chord := e[1].Sub(e[0])
					share := max(0, min(1, p.Sub(e[0]).Dot(chord)/(chord.Dot(chord)+math.SmallestNonzeroFloat32)))
					nearest = min(nearest, e[0].Lerp(e[1], share).Sub(p).Length())
				}
				if nearest <= worst {
					break
				}
			}
			if nearest > worst {
				worst, where = nearest, p
			}
		}
	}
	return worst, where
}

func area(chain []point) (sum float64) {
	for i, p := range chain[1:] {
		sum += chain[i].Cross(p) / 2
	}
	return sum
}

// evenChains cuts every segment at the same times, and more finely than chains does one of 500 units.
func (d drawing) evenChains() (chains [][]point) {
	const chords = 1024
	for _, path := range d.paths {
		chain := []point{path.Segments[0].Start()}
		for _, s := range path.Segments {
			for i := 1.0; i <= chords; i++ {
				chain = append(chain, s.At(i/chords))
			}
		}
		chains = append(chains, chain)
	}
	return chains
}

// crossing looks for two edges of closed chains that meet, and are not next to each other or nearly so.
func crossing(chains [][]point) (where point, found bool) {
	const size, near = 2, 2
	type edge struct{ chain, index int }
	cells := map[[2]int][]edge{}
	for c, chain := range chains {
		for i, b := range chain[1:] {
			a := chain[i]
			for x := math.Floor(min(a.X, b.X) / size); x*size <= max(a.X, b.X); x++ {
				for y := math.Floor(min(a.Y, b.Y) / size); y*size <= max(a.Y, b.Y); y++ {
					cell := [2]int{int(x), int(y)}
					for _, e := range cells[cell] {
						if apart := i - e.index; e.chain == c && min(apart, len(chain)-1-apart) <= near {
							continue
						}
						if meet(a, b, chains[e.chain][e.index], chains[e.chain][e.index+1]) {
							return a, true
						}
					}
					cells[cell] = append(cells[cell], edge{c, i})
				}
			}
		}
	}
	return where, false
}

// meet reports whether the line from a to b crosses that from c to d, or they share an end.
func meet(a, b, c, d point) bool {
	straddles := func(a, b, c, d point) bool { return b.Sub(a).Cross(c.Sub(a))*b.Sub(a).Cross(d.Sub(a)) < -1e-12 }
	return a == c || straddles(a, b, c, d) && straddles(c, d, a, b)
}

// joins calls visit with the segments on either side of each on-curve point.
func (d drawing) joins(visit func(before, after outline.Segment)) {
	for _, path := range d.paths {
		before := path.Segments[len(path.Segments)-1]
		for _, after := range path.Segments {
			visit(before, after)
			before = after
		}
	}
}

// kink returns the angle between two segments, in degrees.
func kink(before, after outline.Segment) float64 {
	in, out := before.End().Sub(before[len(before)-2]), after[1].Sub(after[0])
	return math.Abs(math.Atan2(in.Cross(out), in.Dot(out))) * 180 / math.Pi
}

func curvature(s outline.Segment, t float64) float64 {
	velocity := s.Derivative()
	v := velocity.At(t)
	return v.Cross(velocity.Derivative().At(t)) / math.Pow(v.Length(), 3)
}

// overshoot returns how far s goes beyond the box of its ends.
func overshoot(s outline.Segment) (most float64) {
	a, b := s.Start(), s.End()
	for t := 0.0; t < 1; t += 1.0 / 64 {
		p := s.At(t)
		most = max(most, min(a.X, b.X)-p.X, p.X-max(a.X, b.X), min(a.Y, b.Y)-p.Y, p.Y-max(a.Y, b.Y))
	}
	return most
}
