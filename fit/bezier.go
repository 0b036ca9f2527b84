package fit

import (
	"slices"

	"github.com/glyphc/glyphc/outline"
)

// newSegments returns count segments of one degree, in one allocation.
func newSegments(count, degree int) []outline.Segment {
	size := degree + 1
	points := make([]outline.Point, count*size)
	segments := make([]outline.Segment, count)
	for i := range segments {
		segments[i], points = points[:size:size], points[size:]
	}
	return segments
}

func startVelocity(s outline.Segment) outline.Point {
	degree := len(s) - 1
	return s[min(1, degree)].Sub(s[0]).Scale(float64(degree))
}

func endVelocity(s outline.Segment) outline.Point {
	degree := len(s) - 1
	return s[degree].Sub(s[max(degree-1, 0)]).Scale(float64(degree))
}

// raised returns the same curve with at least the given degree.
func raised(s outline.Segment, degree int) outline.Segment {
	for n := len(s); n <= degree; n++ {
		higher := make(outline.Segment, n+1)
		higher[0], higher[n] = s[0], s[n-1]
		for i := 1; i < n; i++ {
			higher[i] = s[i].Lerp(s[i-1], float64(i)/float64(n))
		}
		s = higher
	}
	return s
}

// addAtStart adds a curve of displacements to s, raising its degree if need be.
func addAtStart(s *outline.Segment, change outline.Segment) {
	*s = raised(*s, len(change)-1)
	for i, v := range raised(change, len(*s)-1) {
		(*s)[i] = (*s)[i].Add(v)
	}
}

// addAtEnd is addAtStart with the displacements running backwards.
func addAtEnd(s *outline.Segment, change outline.Segment) {
	slices.Reverse(change)
	addAtStart(s, change)
}

func binomial(n, k int) float64 {
	product := 1.0
	for i := range k {
		product = product * float64(n-i) / float64(i+1)
	}
	return product
}
