// Package measure takes the measurements of finished paths that proofs, checks
// and comparisons share: bounds, polylines and the joins between segments.
package measure

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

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
func Bounds(paths []outline.Path) geom.Box {
	box := geom.NoBox()
	for _, path := range paths {
		for _, segment := range path.Segments {
			box = box.With(segment.Start()).With(segment.End())
		}
	}
	for _, path := range paths {
		for _, segment := range path.Segments {
			if !box.Contains(geom.BoxOf(segment...)) {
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
