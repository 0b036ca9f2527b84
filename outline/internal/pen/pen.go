// Package pen holds the convex shapes that strokes are drawn with.
package pen

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

// A Pen is a polygon if it has Vertices, and otherwise an ellipse. The zero
// value is the point at the origin.
type Pen struct {
	// Ellipse maps the circle of diameter 1 onto the pen.
	Ellipse outline.Affine
	// Vertices are strictly convex and anticlockwise, from the lowest of the leftmost.
	Vertices []outline.Point
}

// Hull returns the smallest convex pen that holds all the points.
func Hull(points []outline.Point) Pen {
	sorted := slices.Clone(points)
	slices.SortFunc(sorted, func(p, q outline.Point) int {
		return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y))
	})
	sorted = slices.Compact(sorted)
	if len(sorted) <= 2 {
		return Pen{Vertices: sorted}
	}
	// Andrew's monotone chain: the lower half, then the upper.
	hull := make([]outline.Point, 0, len(sorted)+1)
	for range 2 {
		first := len(hull)
		for _, p := range sorted {
			for n := len(hull); n >= first+2 && !(hull[n-1].Sub(hull[n-2]).Cross(p.Sub(hull[n-1])) > 0); n-- {
				hull = hull[:n-1]
			}
			hull = append(hull, p)
		}
		hull = hull[:len(hull)-1]
		slices.Reverse(sorted)
	}
	return Pen{Vertices: hull}
}

// Transformed returns the image of p under m.
func (p Pen) Transformed(m outline.Affine) Pen {
	if len(p.Vertices) == 0 {
		return Pen{Ellipse: p.Ellipse.Then(m)}
	}
	return Hull(outline.Segment(p.Vertices).Transformed(m))
}

// Offset returns the point of p that lies furthest to the right of one who
// travels in the given direction, which must not be zero.
func (p Pen) Offset(direction outline.Point) outline.Point {
	right := outline.Point{X: direction.Y, Y: -direction.X}
	if len(p.Vertices) == 0 {
		m := p.Ellipse
		onCircle := outline.Point{X: m.XX*right.X + m.YX*right.Y, Y: m.XY*right.X + m.YY*right.Y}
		return m.Apply(onCircle.Unit().Scale(0.5))
	}
	// Along a side, METAFONT takes the end that a slight turn towards the x axis would.
	tieBreak := direction
	if direction.X == 0 || direction.X*direction.Y > 0 {
		tieBreak = direction.Scale(-1)
	}
	best := p.Vertices[0]
	for _, v := range p.Vertices[1:] {
		step := v.Sub(best)
		if gain := step.Dot(right); gain > 0 || gain == 0 && step.Dot(tieBreak) > 0 {
			best = v
		}
	}
	return best
}

// Path returns the edge of p: a line for each side, or eight cubics.
func (p Pen) Path() outline.Path {
	if n := len(p.Vertices); n > 0 {
		sides := make([]outline.Segment, n)
		for i, v := range p.Vertices {
			sides[i] = outline.Segment{v, p.Vertices[(i+1)%n]}
		}
		return outline.Path{Segments: sides, Closed: true}
	}
	const diagonal = math.Sqrt2 / 4
	knots := [8]outline.Point{
		{X: 0.5}, {X: diagonal, Y: diagonal}, {Y: 0.5}, {X: -diagonal, Y: diagonal},
		{X: -0.5}, {X: -diagonal, Y: -diagonal}, {Y: -0.5}, {X: diagonal, Y: -diagonal},
	}
	reach := 4.0 / 3 * math.Tan(math.Pi/16)
	handle := func(k outline.Point) outline.Point { return outline.Point{X: -k.Y, Y: k.X}.Scale(reach) }
	arcs := make([]outline.Segment, len(knots))
	for i, from := range knots {
		to := knots[(i+1)%len(knots)]
		arcs[i] = outline.Segment{from, from.Add(handle(from)), to.Sub(handle(to)), to}
	}
	return outline.Path{Segments: arcs, Closed: true}.Transformed(p.Ellipse)
}
