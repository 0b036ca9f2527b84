package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
)

// Where a slanted line runs into a short curve, rounding may take the two ends
// of the curve opposite ways, so that it would need an inflection to join them.
const (
	// maxInflectedChord is the longest chord on which that shows.
	maxInflectedChord = 30
	// minApexDistance is how far from the curve's other end the tangents should meet.
	minApexDistance = 1.8
	// A line may end up to maxShortening units earlier, and maxShorteningError aside of its exact place.
	maxShortening, maxShorteningError = 4, 0.6
)

// avoidInflections moves the ends of slanted lines, where that lets the curves beside them bend only one way.
func (r *reducer) avoidInflections() {
	n := len(r.knots)
	for i := range r.knots {
		before, k, after := &r.knots[(i+n-1)%n], &r.knots[i], &r.knots[(i+1)%n]
		switch {
		case !k.smooth || k.fixed != [2]bool{} || before.straight == k.straight:
		case before.straight:
			r.shortenLine(k, before, after, k.out, after.in.Scale(-1))
		default:
			r.shortenLine(k, after, before, k.in.Scale(-1), before.out)
		}
	}
}

// shortenLine moves knot k towards the other end of its line. Leave and arrive lead from it, and from far, into their curve.
func (r *reducer) shortenLine(k, lineEnd, far *knot, leave, arrive point) {
	if !far.smooth || geom.Distance(k.at, far.at) > maxInflectedChord || geom.Distance(k.at, lineEnd.at) < 4*maxShortening {
		return
	}
	apex := func(from, to point) float64 { return to.Sub(from).Cross(leave) / leave.Cross(arrive) }
	exact := r.ring[k.first].at
	wanted := min(minApexDistance, apex(exact, r.ring[far.first].at))
	if !(wanted > 0) {
		return
	}
	var along axis
	if math.Abs(leave.Y) > math.Abs(leave.X) {
		along = 1
	}
	var step point
	along.set(&step, -math.Copysign(1, along.of(leave)))
	for range maxShortening {
		next := k.at.Add(step)
		if room := apex(k.at, far.at); room >= wanted || apex(next, far.at) <= room || math.Abs(leave.Cross(next.Sub(exact))) > min(maxShorteningError, r.tolerance) {
			return
		}
		k.at = next
	}
}
