package reduce

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
)

const (
	// minProminence is how far an extremum must stand out to be worth a point.
	minProminence = 0.3
	// Beside a corner, or within nearKnotDistance of another knot, it needs
	// minProminenceNearKnot, since the curve between the two would be flat or tiny.
	nearKnotDistance      = 5
	minProminenceNearKnot = 0.6
	// plateauHeight is how near to an extreme value a vertex must be to share it.
	plateauHeight = 0.004
)

// An extremum is a vertex at which one coordinate turns back.
type extremum struct {
	index int
	axis  axis
}

// addExtrema adds a knot wherever a run of curves turns back, so that every run is monotonic.
func (r *reducer) addExtrema() {
	g := r.ring
	if len(r.knots) == 0 {
		leftmost := 0
		for i := range g {
			if g[i].at.X < g[leftmost].at.X {
				leftmost = i
			}
		}
		r.knots = append(r.knots, r.extremumKnot(extremum{g.middleOfPlateau(leftmost, 0), 0}))
	}
	all := r.spareKnots[:0]
	for i := range r.knots {
		from := &r.knots[i]
		all = append(all, *from)
		if g[from.last].inLine {
			continue
		}
		end := r.runEnd(from, &r.knots[(i+1)%len(r.knots)])
		r.extrema = g.appendExtrema(r.extrema[:0], from.last, end, 0)
		r.extrema = g.appendExtrema(r.extrema, from.last, end, 1)
		slices.SortStableFunc(r.extrema, func(a, b extremum) int { return a.index - b.index })
		last := from.last
		for _, e := range r.extrema {
			if last < e.index && e.index < end {
				all, last = append(all, r.extremumKnot(e)), e.index
			}
		}
	}
	r.knots, r.spareKnots = all, r.knots
}

// appendExtrema finds the prominent turns of one coordinate, between two vertices.
func (g ring) appendExtrema(found []extremum, first, end int, a axis) []extremum {
	// The coordinate is heading for peak, in direction, which is 0 until that is clear.
	direction, peak := 0.0, first
	value := a.of(g.at(first).at)
	for i := first + 1; i <= end; i++ {
		here := a.of(g.at(i).at)
		gain := here - value
		switch {
		case direction == 0:
			if math.Abs(gain) >= minProminence {
				direction, peak, value = math.Copysign(1, gain), i, here
			}
		case gain*direction > 0:
			peak, value = i, here
		case -gain*direction >= minProminence:
			if !g.isTooNearKnot(peak, first, a) && !g.isTooNearKnot(peak, end, a) {
				found = append(found, extremum{g.middleOfPlateau(peak, a), a})
			}
			direction, peak, value = -direction, i, here
		}
	}
	return found
}

// isTooNearKnot reports whether an extremum stands out too little from a nearby knot to have a point of its own.
func (g ring) isTooNearKnot(peak, knot int, a axis) bool {
	v := g.at(knot)
	gap := g.at(peak).at.Sub(v.at)
	return (gap.Length() < nearKnotDistance || !isSmooth(v.in, v.out)) && math.Abs(a.of(gap)) < minProminenceNearKnot
}

// middleOfPlateau returns the best vertex for an extremum, among those around peak that share its value.
func (g ring) middleOfPlateau(peak int, a axis) int {
	value := a.of(g.at(peak).at)
	reach := func(direction int) int {
		i := peak
		for (i-peak)*direction < len(g)/2 && math.Abs(a.of(g.at(i+direction).at)-value) < plateauHeight {
			i += direction
		}
		return i
	}
	lo, hi := reach(-1), reach(1)
	middle := g.at(lo).at.Lerp(g.at(hi).at, 0.5)
	for i := lo; i <= hi; i++ {
		if geom.Distance(g.at(i).at, middle) < geom.Distance(g.at(peak).at, middle) {
			peak = i
		}
	}
	// A vertex at which the tangent is exactly level or upright is better still.
	for i := lo; i <= hi; i++ {
		if math.Abs(a.of(g.at(i).out)) < math.Abs(a.of(g.at(peak).out))-plateauHeight/4 {
			peak = i
		}
	}
	return peak
}

// extremumKnot returns a knot whose handles are exactly level or upright.
func (r *reducer) extremumKnot(e extremum) knot {
	g := r.ring
	i := g.wrap(e.index)
	var tangent point
	e.axis.other().set(&tangent, math.Copysign(1, e.axis.other().of(g[i].out)))
	k := knot{first: i, last: i, at: rounded(g[i].at), in: tangent, out: tangent, smooth: true}
	e.axis.set(&k.at, r.stems.round(e.axis, e.axis.of(g[i].at)))
	k.fixed[e.axis] = true
	return k
}
