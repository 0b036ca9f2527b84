package ink

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

// plotted returns a closed path of n cubics along a curve of period 2π.
func plotted(n int, at func(angle float64) point) outline.Path {
	const h = 1e-6
	step := 2 * math.Pi / float64(n)
	handle := func(a float64) point { return at(a + h).Sub(at(a - h)).Scale(step / (6 * h)) }
	path := outline.Path{Closed: true}
	for i := range n {
		a, b := float64(i)*step, float64((i+1)%n)*step
		path.Segments = append(path.Segments, outline.Segment{at(a), at(a).Add(handle(a)), at(b).Sub(handle(b)), at(b)})
	}
	return path
}

func polar(radius, angle float64) point { return pt(math.Cos(angle), math.Sin(angle)).Scale(radius) }

func strokes(n int, path func(i float64, random *rand.Rand) outline.Path) (p Picture) {
	random := rand.New(rand.NewPCG(1, 1))
	for i := range n {
		p = p.Stroke(path(float64(i), random), roundPen(20), 1)
	}
	return p
}

// BenchmarkScale does each kind of work at two sizes, one ten times the other.
func BenchmarkScale(b *testing.B) {
	anywhere := func(random *rand.Rand) point { return pt(random.Float64(), random.Float64()).Scale(1000) }
	for _, work := range []struct {
		name string
		size int
		draw func(n int) Picture
	}{
		{"filled knots", 10_000, func(n int) Picture { return filled(plotted(n, flower)) }},
		{"stroked knots", 10_000, func(n int) Picture { return Picture{}.Stroke(plotted(n, flower), roundPen(30), 1) }},
		{"stroked corners", 10_000, func(n int) Picture {
			points := make([]point, n)
			for i := range points {
				points[i] = flower(2 * math.Pi * float64(i) / float64(n))
			}
			return Picture{}.Stroke(polygon(points...), roundPen(30), 1)
		}},
		{"stroked ripples", 10_000, func(n int) Picture {
			ripples := func(a float64) point { return polar(float64(n)/2+3*math.Sin(float64(n/8)*a), a) }
			return Picture{}.Stroke(plotted(n, ripples), roundPen(10), 1)
		}},
		{"separate strokes", 100, func(n int) Picture {
			return strokes(n, func(i float64, _ *rand.Rand) outline.Path {
				at := pt(math.Mod(i, 32), math.Floor(i/32)).Scale(60)
				return polyline(at, at.Add(pt(30, 20)))
			})
		}},
		{"hatching", 100, func(n int) Picture {
			return strokes(n, func(i float64, _ *rand.Rand) outline.Path { return polyline(pt(i, 0), pt(i+300, 700)) })
		}},
		{"rays", 100, func(n int) Picture {
			return strokes(n, func(i float64, _ *rand.Rand) outline.Path {
				return polyline(point{}, polar(500, 2*math.Pi*i/float64(n)))
			})
		}},
		{"scribbles", 100, func(n int) Picture {
			return strokes(n, func(_ float64, r *rand.Rand) outline.Path {
				return outline.Path{Segments: []outline.Segment{{anywhere(r), anywhere(r), anywhere(r), anywhere(r)}}}
			})
		}},
		{"erasures", 100, func(n int) (p Picture) {
			for i := range n {
				at := pt(float64(i%32), float64(i/32)).Scale(50)
				p = p.Fill(circle(at, 30), Pen{}, 1).Culled(1, math.MaxInt, true, 1)
				p = p.Fill(circle(at, 15), Pen{}, -1).Culled(1, math.MaxInt, true, 1)
			}
			return p
		}},
	} {
		for _, n := range []int{work.size, 10 * work.size} {
			b.Run(fmt.Sprintf("%s/%d", work.name, n), func(b *testing.B) {
				picture := work.draw(n)
				for b.Loop() {
					cubics(b, resolved(b, picture), DefaultTolerance)
				}
			})
		}
	}
}
