// Package measure takes the measurements of finished paths that proofs, checks
// and comparisons share: boxes, polylines and the joins between segments.
package measure

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// A Box is an upright rectangle.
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

// Empty reports whether b holds no point.
func (b Box) Empty() bool { return !(b.Min.X <= b.Max.X && b.Min.Y <= b.Max.Y) }

// Width returns the extent of b in x.
func (b Box) Width() float64 { return max(b.Max.X-b.Min.X, 0) }

// Height returns the extent of b in y.
func (b Box) Height() float64 { return max(b.Max.Y-b.Min.Y, 0) }

// Centre returns the middle of b.
func (b Box) Centre() outline.Point { return b.Min.Lerp(b.Max, 0.5) }

// With returns the least box that holds b and p.
func (b Box) With(p outline.Point) Box { return b.Union(Box{p, p}) }

// Union returns the least box that holds b and c.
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

// Transformed returns the image of b under a map that neither turns nor slants.
func (b Box) Transformed(m outline.Affine) Box {
	if b.Empty() {
		return b
	}
	return NoBox().With(m.Apply(b.Min)).With(m.Apply(b.Max))
}

// Overlaps reports whether b and c share a point.
func (b Box) Overlaps(c Box) bool {
	return b.Min.X <= c.Max.X && c.Min.X <= b.Max.X && b.Min.Y <= c.Max.Y && c.Min.Y <= b.Max.Y
}

// Contains reports whether all of c is in b.
func (b Box) Contains(c Box) bool { return b.Union(c) == b }

// Transformed returns the images of paths under m.
func Transformed(paths []outline.Path, m outline.Affine) []outline.Path {
	images := make([]outline.Path, len(paths))
	for i, path := range paths {
		images[i] = path.Transformed(m)
	}
	return images
}

// boundsTolerance is far below the unit that fonts are rounded to.
const boundsTolerance = 0.02

// Bounds returns the box of the curves themselves, not of their handles.
func Bounds(paths []outline.Path) Box {
	box := NoBox()
	for _, path := range paths {
		for _, segment := range path.Segments {
			box = box.With(segment.Start()).With(segment.End())
		}
	}
	for _, path := range paths {
		for _, segment := range path.Segments {
			hull := box
			for _, p := range segment {
				hull = hull.With(p)
			}
			if hull != box {
				for _, p := range appendFlat(nil, segment, boundsTolerance) {
					box = box.With(p)
				}
			}
		}
	}
	return box
}

// Flatten returns a polyline that stays within tolerance of path. A closed
// path's polyline ends where it starts.
func Flatten(path outline.Path, tolerance float64) []outline.Point {
	if len(path.Segments) == 0 {
		return nil
	}
	points := []outline.Point{path.Segments[0].Start()}
	for _, segment := range path.Segments {
		points = appendFlat(points, segment, tolerance)
	}
	return points
}

// maxChords bounds the work on a curve that is enormous beside the tolerance.
const maxChords = 512

// appendFlat takes its number of chords from Wang's bound on second differences.
func appendFlat(points []outline.Point, s outline.Segment, tolerance float64) []outline.Point {
	bend := 0.0
	for i := 2; i < len(s); i++ {
		bend = max(bend, s[i].Add(s[i-2]).Sub(s[i-1].Scale(2)).Length())
	}
	degree := float64(len(s) - 1)
	chords := math.Ceil(min(math.Sqrt(degree*(degree-1)*bend/(8*tolerance)), maxChords))
	for i := 1.0; i < chords; i++ {
		points = append(points, s.At(i/chords))
	}
	return append(points, s.End())
}

// DistanceToLine returns how far p is from the straight line between a and b.
func DistanceToLine(p, a, b outline.Point) float64 {
	along, t := b.Sub(a), 0.0
	if square := along.Dot(along); square > 0 {
		t = min(max(p.Sub(a).Dot(along)/square, 0), 1)
	}
	return p.Sub(a.Lerp(b, t)).Length()
}
