package vary

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

func appendCoordinates(values []float64, contour outline.QuadContour) []float64 {
	for _, p := range contour {
		values = append(values, float64(p.X), float64(p.Y))
	}
	return values
}

// pathOf returns a contour whose points have moved to some coordinates, which need not be whole.
func pathOf(layout outline.QuadContour, coordinates []float64) outline.Path {
	n := len(layout)
	at := func(i int) point { return point{X: coordinates[2*(i%n)], Y: coordinates[2*(i%n)+1]} }
	join := func(handle, neighbour int) point {
		if layout[neighbour%n].OnCurve {
			return at(neighbour)
		}
		return at(handle).Add(at(neighbour)).Scale(0.5)
	}
	path, points := outline.Path{Segments: make([]outline.Segment, 0, n), Closed: true}, make([]point, 0, 3*n)
	for i, p := range layout {
		first := len(points)
		if !p.OnCurve {
			points = append(points, join(i, i+n-1), at(i), join(i, i+1))
		} else if layout[(i+1)%n].OnCurve {
			points = append(points, at(i), at(i+1))
		} else {
			continue
		}
		path.Segments = append(path.Segments, points[first:])
	}
	return path
}

// chordFlatness is how far, in units, the chords that are measured may lie from a quadratic.
const chordFlatness = 0.1

// appendChords flattens a TrueType contour into an empty polygon, and turns it to have ink on its left.
func appendChords(polygon []point, path outline.Path) []point {
	for _, s := range path.Segments {
		if polygon = append(polygon, s[0]); len(s) == 2 {
			continue
		}
		steps := math.Ceil(math.Sqrt(s[0].Add(s[2]).Sub(s[1].Scale(2)).Length() / (4 * chordFlatness)))
		for step := 1.0; step < steps; step++ {
			t := step / steps
			polygon = append(polygon, s[0].Lerp(s[1], t).Lerp(s[1].Lerp(s[2], t), t))
		}
	}
	slices.Reverse(polygon)
	return polygon
}

func boundaryOfContours(contours []outline.QuadContour) *boundary {
	f := new(boundary)
	for _, contour := range contours {
		f.addPolygon(appendChords(nil, contour.Path()))
	}
	return f
}
