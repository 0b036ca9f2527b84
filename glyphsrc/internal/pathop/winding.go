package pathop

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

const (
	// leastLoopShare is the share of a cycle's area that a loop of the other direction must have to count.
	leastLoopShare = 0.01
	// scanLines are enough to meet a loop of that size.
	scanLines = 16
	// A cycle is first tried with coarseChords to a curve. Those may cross where two curves only run
	// close together, so what they find is confirmed with fineChords.
	coarseChords, fineChords = 3, 48
)

// WindsBothWays reports whether a cycle goes round some of its area one way and some the other, as a figure 8 does.
// It does not matter where the cycle crosses itself: within a segment, at a knot, or along an edge.
func WindsBothWays(p outline.Path) bool {
	return windsBothWays(p, coarseChords) && windsBothWays(p, fineChords)
}

// A scanCrossing is where an edge passes a scan line, upwards or downwards.
type scanCrossing struct {
	line, direction int32
	x               float64
}

// windsBothWays measures the lengths of some level lines along which the winding number is positive, and negative.
func windsBothWays(p outline.Path, chords int) bool {
	box := geom.ControlBox(p)
	if !(box.Height() > 0) {
		return false
	}
	// In these coordinates, the scan lines are at whole heights from 0.
	scale := scanLines / box.Height()
	place := func(q outline.Point) outline.Point { return outline.Point{X: q.X, Y: (q.Y-box.Min.Y)*scale - 0.5} }
	crossings := make([]scanCrossing, 0, 4*scanLines)
	from := place(p.Segments[0].Start())
	for _, s := range p.Segments {
		for k := 1; k <= chords; k++ {
			to := place(s.At(float64(k) / float64(chords)))
			direction := int32(cmp.Compare(to.Y, from.Y))
			for y := math.Ceil(min(from.Y, to.Y)); y < max(from.Y, to.Y); y++ {
				crossings = append(crossings, scanCrossing{int32(y), direction, from.X + (y-from.Y)/(to.Y-from.Y)*(to.X-from.X)})
			}
			from = to
		}
	}
	slices.SortFunc(crossings, func(a, b scanCrossing) int {
		if a.line != b.line {
			return int(a.line - b.line)
		}
		return cmp.Compare(a.x, b.x)
	})
	var positive, negative float64
	var winding int32
	for i, c := range crossings {
		if winding > 0 {
			positive += c.x - crossings[i-1].x
		} else if winding < 0 {
			negative += c.x - crossings[i-1].x
		}
		winding += c.direction
	}
	// A cycle that only retraces itself has nothing but rounding error on either side.
	return min(positive, negative) > max(leastLoopShare*(positive+negative), touch*scanLines)
}
