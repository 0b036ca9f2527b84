package measure

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

// maxSamples bounds the points taken along one chord.
const maxSamples = 1024

// Distance returns how far a point of either outline can be from the other: the
// Hausdorff distance, to within half of step. It is infinite if just one is empty.
func Distance(a, b []outline.Path, step float64) float64 {
	first, second := chords(a, step/50), chords(b, step/50)
	return max(farthest(first, second, step), farthest(second, first, step))
}

type chord [2]outline.Point

func chords(paths []outline.Path, tolerance float64) []chord {
	var all []chord
	for _, path := range paths {
		points := Flatten(path, tolerance)
		for i := 1; i < len(points); i++ {
			all = append(all, chord{points[i-1], points[i]})
		}
	}
	return all
}

// farthest searches outwards from the last point's nearest chord, and gives up on a point
// as soon as it cannot be the farthest, so that like outlines take nearly linear time.
func farthest(from, to []chord, step float64) float64 {
	worst, nearest := 0.0, 0
	for _, c := range from {
		samples := min(math.Ceil(c[1].Sub(c[0]).Length()/step), maxSamples)
		for k := 0.0; k < max(samples, 1); k++ {
			p, start, least := c[0].Lerp(c[1], k/max(samples, 1)), nearest, math.Inf(1)
			for n := 0; n < len(to) && least > worst+negligible; n++ {
				i := (start + n/2) % len(to)
				if n%2 == 1 {
					i = (start + len(to) - 1 - n/2) % len(to)
				}
				if d := geom.DistanceToChord(p, to[i][0], to[i][1]); d < least {
					least, nearest = d, i
				}
			}
			if least > worst+negligible {
				worst = least
			}
		}
	}
	return worst
}

// DistanceToPath returns how far p is from the nearest point of a path.
func DistanceToPath(p outline.Point, path outline.Path) float64 {
	least := math.Inf(1)
	for _, c := range chords([]outline.Path{path}, boundsTolerance) {
		least = min(least, geom.DistanceToChord(p, c[0], c[1]))
	}
	return least
}

// AreaAndLength returns the area that closed paths enclose, counting anticlockwise as positive, and their length.
func AreaAndLength(paths []outline.Path) (area, length float64) {
	for _, c := range chords(paths, boundsTolerance) {
		area, length = area+c[0].Cross(c[1])/2, length+c[1].Sub(c[0]).Length()
	}
	return area, length
}
