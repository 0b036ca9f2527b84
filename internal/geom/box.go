// Package geom holds the plane geometry that every stage shares: bounding boxes,
// distances, areas, and the thresholds below which a font's grid shows nothing.
package geom

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// A Box is an upright rectangle. It holds its edges.
type Box struct{ Min, Max outline.Point }

// NoBox returns the box that holds no point.
func NoBox() Box {
	far := math.Inf(1)
	return Box{outline.Point{X: far, Y: far}, outline.Point{X: -far, Y: -far}}
}

// Rect returns the box with its least corner at (x, y).
func Rect(x, y, width, height float64) Box {
	return Box{outline.Point{X: x, Y: y}, outline.Point{X: x + width, Y: y + height}}
}

// BoxOf returns the least box that holds some points. Of a segment's points, it holds the curve.
func BoxOf(points ...outline.Point) Box {
	if len(points) == 0 {
		return NoBox()
	}
	// This is in the inner loop of every search for crossings, where comparing is quicker than min and max.
	b := Box{points[0], points[0]}
	for _, p := range points[1:] {
		if p.X < b.Min.X {
			b.Min.X = p.X
		} else if p.X > b.Max.X {
			b.Max.X = p.X
		}
		if p.Y < b.Min.Y {
			b.Min.Y = p.Y
		} else if p.Y > b.Max.Y {
			b.Max.Y = p.Y
		}
	}
	return b
}

// ControlBox returns the box of a path's control points, which may be larger than that of its curves.
func ControlBox(path outline.Path) Box {
	b := NoBox()
	for _, s := range path.Segments {
		b = b.Union(BoxOf(s...))
	}
	return b
}

// Empty reports whether b holds no point.
func (b Box) Empty() bool { return !(b.Min.X <= b.Max.X && b.Min.Y <= b.Max.Y) }

// Width returns the extent of b in x.
func (b Box) Width() float64 { return max(b.Max.X-b.Min.X, 0) }

// Height returns the extent of b in y.
func (b Box) Height() float64 { return max(b.Max.Y-b.Min.Y, 0) }

// Centre returns the middle of b.
func (b Box) Centre() outline.Point { return b.Min.Lerp(b.Max, 0.5) }

// Corners returns the corners of b, anticlockwise from the least.
func (b Box) Corners() [4]outline.Point {
	return [4]outline.Point{b.Min, {X: b.Max.X, Y: b.Min.Y}, b.Max, {X: b.Min.X, Y: b.Max.Y}}
}

// With returns the least box that holds b and p.
func (b Box) With(p outline.Point) Box { return b.Union(Box{p, p}) }

// Union returns the least box that holds b and c. A NaN in either is kept.
func (b Box) Union(c Box) Box {
	return Box{
		outline.Point{X: min(b.Min.X, c.Min.X), Y: min(b.Min.Y, c.Min.Y)},
		outline.Point{X: max(b.Max.X, c.Max.X), Y: max(b.Max.Y, c.Max.Y)},
	}
}

// Grown returns b with a margin on every side.
func (b Box) Grown(margin float64) Box {
	step := outline.Point{X: margin, Y: margin}
	return Box{b.Min.Sub(step), b.Max.Add(step)}
}

// Transformed returns the least box that holds the image of b under m.
func (b Box) Transformed(m outline.Affine) Box {
	if b.Empty() {
		return b
	}
	c := b.Corners()
	return BoxOf(m.Apply(c[0]), m.Apply(c[1]), m.Apply(c[2]), m.Apply(c[3]))
}

// Overlaps reports whether b and c share a point.
func (b Box) Overlaps(c Box) bool {
	return b.Min.X <= c.Max.X && c.Min.X <= b.Max.X && b.Min.Y <= c.Max.Y && c.Min.Y <= b.Max.Y
}

// Near reports whether b and c are no more than gap apart, in x and in y.
func (b Box) Near(c Box, gap float64) bool {
	return b.Min.X <= c.Max.X+gap && c.Min.X <= b.Max.X+gap && b.Min.Y <= c.Max.Y+gap && c.Min.Y <= b.Max.Y+gap
}

// Contains reports whether all of c is in b.
func (b Box) Contains(c Box) bool { return b.Union(c) == b }

// SquaredDistance returns the square of how far p is from b, which is 0 inside it.
func (b Box) SquaredDistance(p outline.Point) float64 {
	outside := outline.Point{X: max(b.Min.X-p.X, p.X-b.Max.X, 0), Y: max(b.Min.Y-p.Y, p.Y-b.Max.Y, 0)}
	return outside.Dot(outside)
}
