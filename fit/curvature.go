package fit

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// Curvature returns the curvature of p at time t: the reciprocal of the radius,
// positive where the path turns left. At a knot it is that of the segment that
// leaves. Time wraps round a closed path, and stops at the ends of an open one.
func Curvature(p outline.Path, t float64) float64 {
	length := float64(len(p.Segments))
	if p.Closed {
		t -= length * math.Floor(t/length)
	}
	if length == 0 || math.IsNaN(t) {
		return 0
	}
	t = min(max(t, 0), length)
	i := min(int(t), len(p.Segments)-1)
	return SegmentCurvature(p.Segments[i], t-float64(i))
}

// SegmentCurvature returns the curvature of s at time t. Where s stands still,
// at a cusp or a handle of no length, it has none, and the result is 0.
func SegmentCurvature(s outline.Segment, t float64) float64 {
	var d [2]outline.Point
	derivatives(d[:], s, t)
	speed := d[0].Length()
	if standsStill(s, speed) {
		return 0
	}
	return d[0].Cross(d[1]) / (speed * speed * speed)
}

// derivatives fills d with the first, second and further derivatives of s at t.
func derivatives(d []outline.Point, s outline.Segment, t float64) {
	var upToDegree7 [8]outline.Point
	polygon := append(outline.Segment(upToDegree7[:0]), s...)
	clear(d)
	for order := range min(len(d), len(s)-1) {
		degree := len(polygon) - 1
		for i := range degree {
			polygon[i] = polygon[i+1].Sub(polygon[i]).Scale(float64(degree))
		}
		polygon = polygon[:degree]
		d[order] = polygon.At(t)
	}
}

// standsStill reports whether a speed on s is only rounding error.
func standsStill(s outline.Segment, speed float64) bool {
	size := 0.0
	for _, p := range s {
		size = max(size, math.Abs(p.X), math.Abs(p.Y))
	}
	return speed <= resolution*size
}
