// Package shape holds cubic and quadratic contours in one form, a ring of
// points, so that what does not depend on the degree is written once.
package shape

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

// A Point is on the outline or is a control point.
type Point = outline.QuadPoint

// A Contour is a closed ring of points. A cubic one starts on the outline, and
// has its control points in pairs.
type Contour []Point

// FromCubic returns the points of c, which must not be empty.
func FromCubic(c outline.Contour) Contour {
	points := make(Contour, 1, 3*len(c)+1)
	points[0] = Point{GridPoint: c.Start(), OnCurve: true}
	for _, e := range c {
		if e.Curved {
			points = append(points, Point{GridPoint: e.C1}, Point{GridPoint: e.C2})
		}
		points = append(points, Point{GridPoint: e.To, OnCurve: true})
	}
	return points[:len(points)-1]
}

// At returns point i, counting round the ring. i is at least −len(c).
func (c Contour) At(i int) Point {
	if i >= 0 && i < len(c) {
		return c[i]
	}
	return c[(i+len(c))%len(c)]
}

// Reversed returns c run the other way from the same start.
func (c Contour) Reversed() Contour {
	reversed := slices.Clone(c)
	slices.Reverse(reversed[1:])
	return reversed
}

// Transformed returns the image of c, rounded to the grid.
func (c Contour) Transformed(m outline.Affine) Contour {
	if dx, dy, ok := WholeShift(m); ok {
		image := slices.Clone(c)
		for i := range image {
			image[i].X += dx
			image[i].Y += dy
		}
		return image
	}
	image := make(Contour, len(c))
	for i, p := range c {
		q := m.Apply(p.Point())
		image[i] = Point{GridPoint: outline.GridPoint{X: Round(q.X), Y: Round(q.Y)}, OnCurve: p.OnCurve}
	}
	return image
}

// WholeShift returns what a transform adds to each point, if that is all it does and keeps the grid.
func WholeShift(m outline.Affine) (dx, dy int, ok bool) {
	dx, dy = int(m.TX), int(m.TY)
	return dx, dy, m == outline.Affine{TX: float64(dx), TY: float64(dy), XX: 1, YY: 1}
}

// A Part is the outline of a glyph, by its index, as it lies in another glyph.
type Part struct{ Glyph, DX, DY int }

// Round rounds halves upwards, so that rounding and shifting commute.
func Round(v float64) int { return int(math.Floor(v + 0.5)) }

// Count returns the number of points in contours.
func Count(contours []Contour) int {
	n := 0
	for _, c := range contours {
		n += len(c)
	}
	return n
}

// A Box is a bounding rectangle. That of no points is zero.
type Box struct{ XMin, YMin, XMax, YMax int }

// Union returns the box round b and c.
func (b Box) Union(c Box) Box {
	return Box{min(b.XMin, c.XMin), min(b.YMin, c.YMin), max(b.XMax, c.XMax), max(b.YMax, c.YMax)}
}

// Shifted returns b moved.
func (b Box) Shifted(dx, dy int) Box { return Box{b.XMin + dx, b.YMin + dy, b.XMax + dx, b.YMax + dy} }

func boxOf(p Point) Box { return Box{p.X, p.Y, p.X, p.Y} }

// ControlBox returns the box round all points, control points included.
func ControlBox(contours []Contour) Box {
	if len(contours) == 0 {
		return Box{}
	}
	box := boxOf(contours[0][0])
	for _, c := range contours {
		for _, p := range c {
			box = box.Union(boxOf(p))
		}
	}
	return box
}

// CubicBox returns the box round the curves of cubic contours.
func CubicBox(contours []Contour) Box {
	if len(contours) == 0 {
		return Box{}
	}
	box := boxOf(contours[0][0])
	for _, c := range contours {
		for i := 0; i < len(c); i++ {
			box = box.Union(boxOf(c[i]))
			if !c.At(i + 1).OnCurve {
				p, q, r, s := c[i], c[i+1], c[i+2], c.At(i+3)
				xMin, xMax := cubicRange(p.X, q.X, r.X, s.X)
				yMin, yMax := cubicRange(p.Y, q.Y, r.Y, s.Y)
				box = box.Union(Box{xMin, yMin, xMax, yMax})
				i += 2
			}
		}
	}
	return box
}

// cubicRange returns whole bounds on one coordinate of a cubic.
func cubicRange(p, q, r, s int) (low, high int) {
	low, high = min(p, s), max(p, s)
	if low <= min(q, r) && max(q, r) <= high {
		return low, high
	}
	// The derivative is 3(at² + 2bt + c).
	a, b, c := float64(s-p+3*(q-r)), float64(p-2*q+r), float64(q-p)
	root := math.Sqrt(b*b - a*c)
	k := -b - math.Copysign(root, b)
	for _, t := range [...]float64{k / a, c / k} {
		if t > 0 && t < 1 {
			v := float64(p) + t*(3*c+t*(3*b+t*a))
			low, high = min(low, int(math.Floor(v))), max(high, int(math.Ceil(v)))
		}
	}
	return low, high
}
