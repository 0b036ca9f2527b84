package geom

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// Distance returns how far p is from q.
func Distance(p, q outline.Point) float64 { return p.Sub(q).Length() }

// DistanceToChord returns how far p is from the straight segment between a and b.
// For points on the grid, it is exactly 0 if p is on the segment.
func DistanceToChord(p, a, b outline.Point) float64 {
	chord, p := b.Sub(a), p.Sub(a)
	switch along, square := p.Dot(chord), chord.Dot(chord); {
	case along <= 0:
		return p.Length()
	case along >= square:
		return Distance(p, chord)
	default:
		return math.Abs(chord.Cross(p)) / math.Sqrt(square)
	}
}

// SquaredDistanceToChord is the square of DistanceToChord, for searches that need no root until the end.
func SquaredDistanceToChord(p, a, b outline.Point) float64 {
	chord, p := b.Sub(a), p.Sub(a)
	if along := p.Dot(chord); along > 0 {
		if square := chord.Dot(chord); along < square {
			across := chord.Cross(p)
			return across * across / square
		}
		p = p.Sub(chord)
	}
	return p.Dot(p)
}

// AreaAndPerimeter measures a closed polygon. The area is positive if it runs anticlockwise.
func AreaAndPerimeter(polygon []outline.Point) (area, perimeter float64) {
	if len(polygon) == 0 {
		return 0, 0
	}
	before := polygon[len(polygon)-1]
	for _, p := range polygon {
		side := p.Sub(before)
		area, perimeter, before = area+before.Sub(polygon[0]).Cross(side), perimeter+side.Length(), p
	}
	return area / 2, perimeter
}
