// Package pathop has METAFONT's operations on finished paths, for segments of any degree.
package pathop

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// Dot returns the path that is the single point z.
func Dot(z outline.Point) outline.Path {
	return outline.Path{Segments: []outline.Segment{{z}}}
}

// Length returns the number of joins in p.
func Length(p outline.Path) int {
	if len(p.Segments[0]) == 1 {
		return 0
	}
	return len(p.Segments)
}

// Locate returns the segment that holds time t, and the time within it. Times
// wrap around a cycle, and stop at the ends of any other path.
func Locate(p outline.Path, t float64) (int, float64) {
	n := float64(len(p.Segments))
	if p.Closed {
		if t = math.Mod(t, n); t < 0 {
			t += n
		}
	}
	t = min(max(t, 0), n)
	whole := min(math.Floor(t), n-1)
	return int(whole), t - whole
}

// PointAt returns the point of p at time t.
func PointAt(p outline.Path, t float64) outline.Point {
	i, within := Locate(p, t)
	return p.Segments[i].At(within)
}

// Controls returns the control points before and after time t.
func Controls(p outline.Path, t float64) (pre, post outline.Point) {
	i, within := Locate(p, t)
	s, n := p.Segments[i], len(p.Segments)
	switch {
	case len(s) == 1:
		return s[0], s[0]
	case within == 0 && i == 0 && !p.Closed:
		return s[0], s[1]
	case within == 0:
		previous := p.Segments[(i+n-1)%n]
		return previous[len(previous)-2], s[1]
	case within == 1:
		return s[len(s)-2], s.End()
	}
	before, after := s.Split(within)
	return before[len(s)-2], after[1]
}

// Subpath returns the part of p from time a to time b. It may go round a cycle many times.
func Subpath(p outline.Path, a, b float64) outline.Path {
	if a > b {
		return Subpath(p, b, a).Reversed()
	}
	n := float64(Length(p))
	if p.Closed {
		laps := math.Floor(a/n) * n
		a, b = a-laps, b-laps
	} else {
		a, b = min(max(a, 0), n), min(max(b, 0), n)
	}
	if a == b {
		return Dot(PointAt(p, a))
	}
	segments := make([]outline.Segment, 0, int(b-a)+2)
	for start := math.Floor(a); start < b; start++ {
		s := p.Segments[int(start)%len(p.Segments)]
		segments = append(segments, s.Between(max(a-start, 0), min(b-start, 1)))
	}
	return outline.Path{Segments: segments}
}
