package ink

import (
	"math"
	"math/rand/v2"

	"github.com/glyphc/glyphc/outline"
)

type point = outline.Point

func pt(x, y float64) point { return point{X: x, Y: y} }

func polygon(points ...point) outline.Path {
	path := polyline(append(points, points[0])...)
	path.Closed = true
	return path
}

func polyline(points ...point) (path outline.Path) {
	for i := range len(points) - 1 {
		path.Segments = append(path.Segments, outline.Segment{points[i], points[i+1]})
	}
	return path
}

func rectangle(x0, y0, x1, y1 float64) outline.Path {
	return polygon(pt(x0, y0), pt(x1, y0), pt(x1, y1), pt(x0, y1))
}

func roundPen(diameter float64) Pen { return Ellipse(outline.Affine{XX: diameter, YY: diameter}) }

func circle(centre point, radius float64) outline.Path {
	return Ellipse(outline.Affine{TX: centre.X, TY: centre.Y, XX: 2 * radius, YY: 2 * radius}).Path()
}

func filled(paths ...outline.Path) (p Picture) {
	for _, path := range paths {
		p = p.Fill(path, Pen{}, 1)
	}
	return p
}

// A scene is a picture, and its weights found by plain counting, which shares no code with Resolve.
type scene struct {
	picture Picture
	weight  func(point) int
}

// dice turns bytes into choices, so that the fuzzer and the property tests draw the same scenes.
type dice struct{ data []byte }

func seededDice(seed uint64) *dice {
	random, data := rand.New(rand.NewPCG(seed, 0)), make([]byte, 40+seed%5*40)
	for i := range data {
		data[i] = byte(random.Uint32())
	}
	return &dice{data}
}

func (d *dice) roll(n int) int {
	if len(d.data) == 0 {
		return 0
	}
	b := d.data[0]
	d.data = d.data[1:]
	return int(b) % n
}

// Scenes are drawn on a coarse lattice, so that shared edges and tangent contacts are the rule.
const cell, cells = 40, 8

// point is mostly on the lattice, and sometimes a hair off it.
func (d *dice) point() point {
	n, hair := d.roll(cells*cells), [...]float64{1e-9, 1e-4, 0.01, 0.3, 1.1, 7.7, 15: 0}[d.roll(16)]
	return pt(float64(n%cells*cell)+hair, float64(n/cells*cell)-hair/2)
}

func (d *dice) path(closed bool) outline.Path {
	start := d.point()
	switch d.roll(4) {
	case 0:
		corner := d.point()
		return rectangle(start.X, start.Y, corner.X, corner.Y)
	case 1:
		return circle(start, float64(1+d.roll(6))*cell/2)
	}
	path := outline.Path{Closed: closed}
	for left, at := 1+d.roll(4), start; left > 0; left-- {
		s := outline.Segment{at}
		for range [...]int{1, 1, 2, 3, 3, 5}[d.roll(6)] {
			s = append(s, d.point())
		}
		if closed && left == 1 {
			s[len(s)-1] = start
		}
		path.Segments, at = append(path.Segments, s), s.End()
	}
	return path
}

// convex returns a circle or a triangle that runs anticlockwise.
func (d *dice) convex() outline.Path {
	a, b, c := d.point(), d.point(), d.point()
	switch turn := b.Sub(a).Cross(c.Sub(a)); {
	case turn > cell:
		return polygon(a, b, c)
	case turn < -cell:
		return polygon(a, c, b)
	}
	return circle(a, float64(1+d.roll(6))*cell/2)
}

// pen returns a pen, and a test of whether it holds a point.
func (d *dice) pen() (Pen, func(point) bool) {
	size := [...]float64{cell / 2, cell, 1.5 * cell, 2 * cell, cell / 2, cell, 6}[d.roll(7)]
	sin, cos := math.Sincos(float64(d.roll(12)) * math.Pi / 12)
	width := size / float64(1+d.roll(4))
	place := outline.Affine{XX: size * cos, YX: size * sin, XY: -width * sin, YY: width * cos}
	unplace := func(p point) point { return pt((p.X*cos+p.Y*sin)/size, (p.Y*cos-p.X*sin)/width) }
	switch d.roll(4) {
	case 0:
		return Polygon([]point{pt(-.5, -.5), pt(.5, -.5), pt(.5, .5), pt(-.5, .5)}).Transformed(place),
			func(p point) bool { p = unplace(p); return max(math.Abs(p.X), math.Abs(p.Y)) <= .5 }
	case 1:
		return Polygon([]point{pt(0, 0), pt(1, 0), pt(0, 1)}).Transformed(place),
			func(p point) bool { p = unplace(p); return p.X >= 0 && p.Y >= 0 && p.X+p.Y <= 1 }
	}
	return Ellipse(place), func(p point) bool { return unplace(p).Length() <= .5 }
}

// scene draws until the dice run out.
func (d *dice) scene() scene {
	s := scene{weight: func(point) int { return 0 }}
	for steps := 0; len(d.data) > 0 && steps < 12; steps++ {
		before, weight := s.weight, [...]int{1, 1, 1, 2, -1}[d.roll(5)]
		switch d.roll(13) {
		case 0:
			lo, hi := 1+d.roll(2), 2+d.roll(3)
			s = scene{s.picture.Culled(lo, hi, true, weight), func(p point) int {
				if w := before(p); lo <= w && w <= hi {
					return weight
				}
				return 0
			}}
		case 1:
			mirror := outline.Affine{TX: cell * (cells - 1), XX: -1, YY: 1}
			s = scene{s.picture.Transformed(mirror), func(p point) int { return before(mirror.Apply(p)) }}
		case 10, 11:
			// As METAFONT erases. A row of these is a chain of culls.
			path := d.path(true)
			edge := flattened(path, 1)
			s = scene{atLeast(1, atLeast(1, s.picture).Fill(path, Pen{}, -weight)), func(p point) int {
				return positive(positive(before(p)) - weight*winding(edge, p))
			}}
		case 12:
			// A convex fill with a pen is the fill together with its stroke.
			path := d.convex()
			pen, holds := d.pen()
			trail := flattened(path, 0.1)
			centre := pen.Path().Segments[0].Start()
			s = scene{s.picture.Fill(path, pen, weight), func(p point) int {
				if sweeps(trail, holds, p) || winding(trail, p.Sub(centre)) != 0 {
					return before(p) + weight
				}
				return before(p)
			}}
		case 2, 3, 4:
			// Culled, since the count at a cusp depends on which way the pen is taken to turn.
			path := d.path(d.roll(2) == 0)
			pen, holds := d.pen()
			trail := flattened(path, 0.1)
			s = scene{s.picture.Plus(Picture{}.Stroke(path, pen, 1).Culled(1, math.MaxInt, true, weight)), func(p point) int {
				if sweeps(trail, holds, p) {
					return before(p) + weight
				}
				return before(p)
			}}
		default:
			path := d.path(true)
			edge := flattened(path, 1)
			s = scene{s.picture.Fill(path, Pen{}, weight), func(p point) int { return before(p) + weight*winding(edge, p) }}
		}
	}
	return s
}

func positive(weight int) int { return min(max(weight, 0), 1) }

// sweeps reports whether a pen holds p at any point of a trail.
func sweeps(trail []point, holds func(point) bool, p point) bool {
	for _, centre := range trail {
		if math.Abs(p.X-centre.X) < 3*cell && holds(p.Sub(centre)) {
			return true
		}
	}
	return false
}

// flattened returns points along a path, at most step apart.
func flattened(path outline.Path, step float64) []point {
	points := []point{path.Segments[0].Start()}
	for _, s := range path.Segments {
		speed := step
		for _, velocity := range s.Derivative() {
			speed = max(speed, velocity.Length())
		}
		for i, n := 1.0, math.Ceil(speed/step); i <= n; i++ {
			points = append(points, s.At(i/n))
		}
	}
	return points
}

// winding counts how often a closed chain of points goes around p.
func winding(chain []point, p point) (count int) {
	for i, b := range chain[1:] {
		if a := chain[i]; (a.Y <= p.Y) != (b.Y <= p.Y) {
			if left := b.Sub(a).Cross(p.Sub(a)) > 0; left && b.Y > a.Y {
				count++
			} else if !left && b.Y < a.Y {
				count--
			}
		}
	}
	return count
}
