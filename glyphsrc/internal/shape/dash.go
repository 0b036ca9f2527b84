package shape

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
)

// Dashes cuts a path into the pieces that a pattern draws. The pattern has the
// lengths of a dash and a gap in turn, of which some are positive and none is
// negative, and the path starts a distance into it. The pieces are for a line with the given cap.
func Dashes(path outline.Path, pattern []float64, into float64, ends Cap, meter Meter) (dashes []outline.Path) {
	period := 0.0
	for _, length := range pattern {
		period += length
	}
	rulers := make([]*pathop.Ruler, len(path.Segments))
	total := 0.0
	for i, s := range path.Segments {
		rulers[i] = pathop.NewRuler(s)
		total += rulers[i].Length()
	}
	// The distances asked for only grow, so the search goes on from where it stopped.
	segment, passed := 0, 0.0
	timeAt := func(distance float64) float64 {
		for ; segment < len(rulers)-1 && distance > passed+rulers[segment].Length(); segment++ {
			passed += rulers[segment].Length()
		}
		return float64(segment) + rulers[segment].Time(distance-passed)
	}
	fromStart, toEnd := false, false
	start := period*math.Floor(into/period) - into
	// A dash of no length, which a cap makes a dot, may stand at either end.
	const rounding = 1e-9
	for i := 0; start <= total*(1+rounding); i++ {
		meter(1)
		end := start + pattern[i%len(pattern)]
		if i%2 == 0 && (end > 0 && start < total || start == end && start >= 0) {
			from, to := timeAt(max(start, 0)), timeAt(min(end, total))
			if from == to && ends == SquareCap {
				dashes = append(dashes, stub(path, from))
			} else {
				dashes = append(dashes, pathop.Subpath(path, from, to))
			}
			fromStart, toEnd = fromStart || start <= 0, end >= total
		}
		start = end
	}
	// A dash that runs through the start of a closed path has a join there.
	switch last := len(dashes) - 1; {
	case !path.Closed || !fromStart || !toEnd:
		return dashes
	case last == 0:
		return []outline.Path{path}
	default:
		dashes[last].Segments = append(dashes[last].Segments, dashes[0].Segments...)
		return dashes[1:]
	}
}

// stub stands for a dash of no length at a time. It is too short to see, but turns a square cap with the path.
func stub(path outline.Path, t float64) outline.Path {
	const length = noLength / 100
	i, within := pathop.Locate(path, t)
	at := path.Segments[i].At(within)
	legs := legsOf(outline.Path{Segments: path.Segments[i : i+1]})
	if len(legs) == 0 {
		return pathop.Dot(at)
	}
	return outline.Path{Segments: []outline.Segment{{at, at.Add(legs[0].frame(within).tangent.Scale(length))}}}
}
