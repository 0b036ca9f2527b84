package overlap

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/glyphc/glyphc/outline/internal/work"
)

func addRing(p *Polygons, weight int, points ...Point) {
	start := len(p.Vertices)
	for _, q := range append(points, points[0]) {
		if n := len(p.Vertices); n == start || p.Vertices[n-1].Point != q {
			p.Vertices = append(p.Vertices, Vertex{Point: q, T1: 1})
		}
	}
	p.Close(start, weight)
}

func keep(t *testing.T, p *Polygons, wanted func(int) bool) {
	t.Helper()
	meter := work.NewMeter(t.Context())
	new(Remover).Keep(p, 0, wanted, 1, meter)
	if meter.Err() != nil {
		t.Fatal(meter.Err())
	}
}

func positive(weight int) bool { return weight > 0 }

func edgesOf(p *Polygons) (edges [][2]Point) {
	for _, ring := range p.Rings {
		for i := ring.Start; i < ring.End-1; i++ {
			edges = append(edges, [2]Point{p.Vertices[i].Point, p.Vertices[i+1].Point})
		}
	}
	return edges
}

// weightAt counts windings along a ray, and also returns the distance to the nearest edge's line.
func weightAt(p *Polygons, q Point) (weight int, clearance float64) {
	clearance = math.Inf(1)
	for _, ring := range p.Rings {
		for i := ring.Start; i < ring.End-1; i++ {
			a, b := p.Vertices[i].Point, p.Vertices[i+1].Point
			side := orientation(a, b, q)
			clearance = min(clearance, math.Abs(float64(side))/math.Hypot(float64(b.X-a.X), float64(b.Y-a.Y)))
			if a.Y <= q.Y && q.Y < b.Y && side > 0 {
				weight += ring.Weight
			} else if b.Y <= q.Y && q.Y < a.Y && side < 0 {
				weight -= ring.Weight
			}
		}
	}
	return weight, clearance
}

// randomRings makes a few polygons. On a small grid they are full of shared edges and vertices, and of crossings that
// round together. Every other scene is of circles, side by side, whose long chains are walked along.
// Some rings follow the one before for a part of their way.
func randomRings(random *rand.Rand, size int32) *Polygons {
	p, round := new(Polygons), random.IntN(2) == 0
	var before []Point
	for range 2 + random.IntN(4) {
		var points []Point
		if before != nil && random.IntN(3) == 0 {
			for i, start := 0, random.IntN(len(before)); i < max(len(before)-start/2, 3); i++ {
				points = append(points, before[(start+i)%len(before)])
			}
			if random.IntN(2) == 0 {
				slices.Reverse(points)
			}
		} else if round {
			n, x, y := 8+random.IntN(150), random.Int32N(8), random.Int32N(8)
			for i := range n {
				sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
				points = append(points, Point{x + int32(float64(size)*(1+cos)/2), y + int32(float64(size)*(1+sin)/2)})
			}
		} else {
			for range 3 + random.IntN(6) {
				points = append(points, Point{random.Int32N(size), random.Int32N(size)})
			}
		}
		addRing(p, []int{-1, 1, 1, 2}[random.IntN(4)], points...)
		before = points
	}
	return p
}

func TestKeepBoundsTheWantedWeights(t *testing.T) {
	// No edge is bent by more than a weld and a hot square.
	const maxBend = maxWeldGap + 2
	random := rand.New(rand.NewPCG(1, 1))
	for scene := range 400 {
		size := []int32{6, 60, 3000, 1 << 26}[scene%4]
		wanted := []func(int) bool{positive, func(w int) bool { return w == 2 }, func(w int) bool { return w%2 != 0 }}[scene%3]
		before, after := randomRings(random, size), new(Polygons)
		after.Append(before, before.Rings...)
		keep(t, after, wanted)
		for range 40 {
			q := Point{random.Int32N(size), random.Int32N(size)}
			was, clearance := weightAt(before, q)
			if now, _ := weightAt(after, q); clearance > maxBend && (now != 0 && now != 1 || (now == 1) != wanted(was)) {
				t.Fatalf("scene %d: at %v the weight %d became %d", scene, q, was, now)
			}
		}
		edges := edgesOf(after)
		for i, e := range edges {
			for _, f := range edges[:i] {
				if opposite(orientation(e[0], e[1], f[0]), orientation(e[0], e[1], f[1])) && opposite(orientation(f[0], f[1], e[0]), orientation(f[0], f[1], e[1])) {
					t.Fatalf("scene %d: the edges %v and %v cross", scene, e, f)
				}
			}
		}
	}
}

func TestSlantedEdgesThatAbutAreJoined(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 500 {
		slant, shift := random.Float64(), random.Float64()
		slanted := func(x, y float64) Point {
			return Point{int32(math.Round(1024*(x+slant*y) + shift)), int32(math.Round(1024*y + shift))}
		}
		// The bar may stand out beyond the stem's top.
		p, bottom := new(Polygons), 690*random.Float64()
		top := bottom + 20 + random.Float64()
		addRing(p, 1, slanted(0, 0), slanted(80.3, 0), slanted(80.3, 700), slanted(0, 700))
		addRing(p, 1, slanted(80.3, bottom), slanted(400, bottom), slanted(400, top), slanted(80.3, top))
		keep(t, p, positive)
		if len(p.Rings) != 1 {
			t.Fatalf("at slant %g, a stem and a bar from %g are %d rings", slant, bottom, len(p.Rings))
		}
	}
}

func TestCutEdgesKeepTheirTimes(t *testing.T) {
	p := new(Polygons)
	addRing(p, 1, Point{0, 0}, Point{400, 0}, Point{400, 400}, Point{0, 400})
	addRing(p, 1, Point{100, -100}, Point{300, -100}, Point{300, 100}, Point{100, 100})
	keep(t, p, positive)
	if first := p.Vertices[0]; len(p.Rings) != 1 || len(p.Vertices) != 9 || first != (Vertex{T1: 0.25}) || p.Vertices[4] != (Vertex{Point{300, 0}, 0, 0.75, 1}) {
		t.Errorf("the union is %v", p.Vertices)
	}
}
