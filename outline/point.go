package outline

import "math"

// A Point is a position or a vector. Y grows upwards.
type Point struct{ X, Y float64 }

// Add returns p + q.
func (p Point) Add(q Point) Point { return Point{p.X + q.X, p.Y + q.Y} }

// Sub returns p − q.
func (p Point) Sub(q Point) Point { return Point{p.X - q.X, p.Y - q.Y} }

// Scale returns k·p.
func (p Point) Scale(k float64) Point { return Point{k * p.X, k * p.Y} }

// Dot returns the scalar product of p and q.
func (p Point) Dot(q Point) float64 { return p.X*q.X + p.Y*q.Y }

// Cross returns the signed area that p and q span: positive when q points to the left of p.
func (p Point) Cross(q Point) float64 { return p.X*q.Y - p.Y*q.X }

// Length returns the distance from the origin to p.
func (p Point) Length() float64 { return math.Sqrt(p.X*p.X + p.Y*p.Y) }

// Unit returns p scaled to length 1. The zero vector stays zero.
func (p Point) Unit() Point {
	length := p.Length()
	if length == 0 {
		return Point{}
	}
	return Point{p.X / length, p.Y / length}
}

// Lerp returns the point a fraction t of the way from p to q.
func (p Point) Lerp(q Point, t float64) Point {
	return Point{p.X + t*(q.X-p.X), p.Y + t*(q.Y-p.Y)}
}

// An Affine maps (x, y) to (TX + XX·x + XY·y, TY + YX·x + YY·y).
type Affine struct{ TX, TY, XX, XY, YX, YY float64 }

// Apply returns the image of p.
func (m Affine) Apply(p Point) Point {
	return Point{m.TX + m.XX*p.X + m.XY*p.Y, m.TY + m.YX*p.X + m.YY*p.Y}
}

// Then returns the map that applies m first and n after it.
func (m Affine) Then(n Affine) Affine {
	origin := n.Apply(Point{m.TX, m.TY})
	return Affine{
		TX: origin.X, XX: n.XX*m.XX + n.XY*m.YX, XY: n.XX*m.XY + n.XY*m.YY,
		TY: origin.Y, YX: n.YX*m.XX + n.YY*m.YX, YY: n.YX*m.XY + n.YY*m.YY,
	}
}

// Det returns the factor by which m scales areas, negative if m mirrors.
func (m Affine) Det() float64 { return m.XX*m.YY - m.XY*m.YX }
