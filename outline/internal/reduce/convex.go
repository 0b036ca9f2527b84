package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
)

// Where a slanted line runs into a short curve, rounding may take the two ends
// of the curve opposite ways, so that it would have to wobble to join them.
const (
	// wobblyCurve is the longest chord on which that shows.
	wobblyCurve = 30
	// roomyApex is how far from the curve's other end the tangents should meet.
	roomyApex = 1.8
	// A line may end up to longestBackOff units earlier, and backOffError aside of its exact place.
	longestBackOff, backOffError = 4, 0.6
)

// keepConvex moves the ends of slanted lines, where that lets the curves beside them bend only one way.
func (r *reducer) keepConvex() {
	n := len(r.knots)
	for i := range r.knots {
		before, k, after := &r.knots[(i+n-1)%n], &r.knots[i], &r.knots[(i+1)%n]
		switch {
		case !k.smooth || k.fixed != [2]bool{} || before.straight == k.straight:
		case before.straight:
			r.backOff(k, before, after, k.out, after.in.Scale(-1))
		default:
			r.backOff(k, after, before, k.in.Scale(-1), before.out)
		}
	}
}

// backOff moves knot k towards the other end of its line. Leave and arrive lead from it, and from far, into their curve.
func (r *reducer) backOff(k, lineEnd, far *knot, leave, arrive point) {
	if !far.smooth || geom.Distance(k.at, far.at) > wobblyCurve || geom.Distance(k.at, lineEnd.at) < 4*longestBackOff {
		return
	}
	apex := func(from, to point) float64 { return to.Sub(from).Cross(leave) / leave.Cross(arrive) }
	exact := r.ring[k.first].at
	wanted := min(roomyApex, apex(exact, r.ring[far.first].at))
	if !(wanted > 0) {
		return
	}
	var along axis
	if math.Abs(leave.Y) > math.Abs(leave.X) {
		along = 1
	}
	var step point
	along.set(&step, -math.Copysign(1, along.of(leave)))
	for range longestBackOff {
		next := k.at.Add(step)
		if room := apex(k.at, far.at); room >= wanted || apex(next, far.at) <= room || math.Abs(leave.Cross(next.Sub(exact))) > min(backOffError, r.limit) {
			return
		}
		k.at = next
	}
}
