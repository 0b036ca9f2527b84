package ink

import (
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/pen"
)

// A Pen is a convex shape to draw with: an ellipse or a polygon, either of
// which may be as thin as a razor or as small as a point. The zero value is
// the null pen, a point at the origin.
type Pen struct{ shape pen.Pen }

// Ellipse returns the image under m of the circle of diameter 1 about the origin.
func Ellipse(m outline.Affine) Pen { return Pen{pen.Pen{Ellipse: m}} }

// Polygon returns the convex hull of the points.
func Polygon(points []outline.Point) Pen { return Pen{pen.Hull(points)} }

// Transformed returns the image of p under m.
func (p Pen) Transformed(m outline.Affine) Pen { return Pen{p.shape.Transformed(m)} }

// Offset returns the point of p that lies furthest to the right of one who
// travels in the given direction, as METAFONT's penoffset does. No direction
// gives the origin.
func (p Pen) Offset(direction outline.Point) outline.Point {
	if direction == (outline.Point{}) {
		return outline.Point{}
	}
	return p.shape.Offset(direction)
}

// Path returns the edge of p, as METAFONT's makepath does: a line for each
// side of a polygon, anticlockwise, and eight cubics for an ellipse.
func (p Pen) Path() outline.Path { return p.shape.Path() }
