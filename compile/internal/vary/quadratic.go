package vary

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

// A layout gives the contours of each piece of a glyph, to tell which points are on the curve.
type layout [][]outline.QuadContour

func appendCoordinates(values []float64, contour outline.QuadContour) []float64 {
	for _, p := range contour {
		values = append(values, float64(p.X), float64(p.Y))
	}
	return values
}

// segmentAt returns the n points of the line that leaves point i of a contour, or of the quadratic that it is the handle of.
// The contour's points have moved to some coordinates, which need not be whole.
func segmentAt(contour outline.QuadContour, coordinates []float64, i int) (points [3]point, n int) {
	at := func(i int) point { return point{X: coordinates[2*i], Y: coordinates[2*i+1]} }
	join := func(neighbour int) point {
		if contour[neighbour].OnCurve {
			return at(neighbour)
		}
		return at(i).Add(at(neighbour)).Scale(0.5)
	}
	switch before, after := (i+len(contour)-1)%len(contour), (i+1)%len(contour); {
	case !contour[i].OnCurve:
		return [3]point{join(before), at(i), join(after)}, 3
	case contour[after].OnCurve:
		return [3]point{at(i), at(after)}, 2
	}
	return points, 0
}

// pathOf returns all segments of such a contour.
func pathOf(contour outline.QuadContour, coordinates []float64) outline.Path {
	path, all := outline.Path{Segments: make([]outline.Segment, 0, len(contour)), Closed: true}, make([]point, 0, 3*len(contour))
	for i := range contour {
		if points, n := segmentAt(contour, coordinates, i); n > 0 {
			all = append(all, points[:n]...)
			path.Segments = append(path.Segments, all[len(all)-n:])
		}
	}
	return path
}

// chordFlatness is how far, in units, the chords that are measured may lie from a curve.
const chordFlatness = 0.15

// appendFlattened appends the start of each chord of a segment. Their number is by Wang's formula.
func appendFlattened(polygon []point, s outline.Segment) []point {
	bend, degree := 0.0, float64(len(s)-1)
	for i := 2; i < len(s); i++ {
		bend = max(bend, s[i-2].Add(s[i]).Sub(s[i-1].Scale(2)).Length())
	}
	polygon = append(polygon, s[0])
	steps := math.Ceil(math.Sqrt(degree * (degree - 1) * bend / (8 * chordFlatness)))
	for step := 1.0; step < steps; step++ {
		if t := step / steps; len(s) == 3 {
			polygon = append(polygon, s[0].Lerp(s[1], t).Lerp(s[1].Lerp(s[2], t), t))
		} else {
			polygon = append(polygon, s.At(t))
		}
	}
	return polygon
}

// appendContour flattens a TrueType contour, at some coordinates, into an empty polygon, and turns it to have ink on its left.
func appendContour(polygon []point, contour outline.QuadContour, coordinates []float64) []point {
	for i := range contour {
		if points, n := segmentAt(contour, coordinates, i); n > 0 {
			polygon = appendFlattened(polygon, points[:n])
		}
	}
	slices.Reverse(polygon)
	return polygon
}

func boundaryOfContours(contours []outline.QuadContour) *boundary {
	f := new(boundary)
	for _, contour := range contours {
		f.addPolygon(appendContour(nil, contour, appendCoordinates(nil, contour)))
	}
	return f
}
