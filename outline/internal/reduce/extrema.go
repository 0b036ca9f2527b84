package reduce

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
)

const (
	// prominence is how far an extremum must stand out to be worth a point.
	prominence = 0.3
	// Beside a corner, or within crowding of another knot, it needs
	// crowdedProminence, since the curve between the two would be flat or tiny.
	crowding          = 5
	crowdedProminence = 0.6
	// plateau is how near to an extreme value a vertex must be to share it.
	plateau = 0.004
)

// An extreme is a vertex at which one coordinate turns back.
type extreme struct {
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
		r.knots = append(r.knots, g.extremeKnot(extreme{g.middleOfPlateau(leftmost, 0), 0}))
	}
	all := r.spare[:0]
	for i := range r.knots {
		from := &r.knots[i]
		all = append(all, *from)
		if g[from.last].inLine {
			continue
		}
		end := r.runEnd(from, &r.knots[(i+1)%len(r.knots)])
		r.extremes = g.appendExtremes(r.extremes[:0], from.last, end, 0)
		r.extremes = g.appendExtremes(r.extremes, from.last, end, 1)
		slices.SortStableFunc(r.extremes, func(a, b extreme) int { return a.index - b.index })
		last := from.last
		for _, e := range r.extremes {
			if last < e.index && e.index < end {
				all, last = append(all, g.extremeKnot(e)), e.index
			}
		}
	}
	r.knots, r.spare = all, r.knots
}

// appendExtremes finds the prominent turns of one coordinate, between two vertices.
func (g ring) appendExtremes(found []extreme, first, end int, a axis) []extreme {
	// The coordinate is heading for peak, in direction, which is 0 until that is clear.
	direction, peak := 0.0, first
	value := a.of(g.at(first).at)
	for i := first + 1; i <= end; i++ {
		here := a.of(g.at(i).at)
		gain := here - value
		switch {
		case direction == 0:
			if math.Abs(gain) >= prominence {
				direction, peak, value = math.Copysign(1, gain), i, here
			}
		case gain*direction > 0:
			peak, value = i, here
		case -gain*direction >= prominence:
			if !g.isCrowded(peak, first, a) && !g.isCrowded(peak, end, a) {
				found = append(found, extreme{g.middleOfPlateau(peak, a), a})
			}
			direction, peak, value = -direction, i, here
		}
	}
	return found
}

func (g ring) isCrowded(peak, knot int, a axis) bool {
	v := g.at(knot)
	gap := g.at(peak).at.Sub(v.at)
	return (gap.Length() < crowding || !isSmooth(v.in, v.out)) && math.Abs(a.of(gap)) < crowdedProminence
}

func (g ring) middleOfPlateau(peak int, a axis) int {
	value := a.of(g.at(peak).at)
	reach := func(direction int) int {
		i := peak
		for (i-peak)*direction < len(g)/2 && math.Abs(a.of(g.at(i+direction).at)-value) < plateau {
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
	// A vertex at which the tangent is exactly square is better still.
	for i := lo; i <= hi; i++ {
		if math.Abs(a.of(g.at(i).out)) < math.Abs(a.of(g.at(peak).out))-plateau/4 {
			peak = i
		}
	}
	return peak
}

func (g ring) extremeKnot(e extreme) knot {
	i := g.wrap(e.index)
	var tangent point
	e.axis.other().set(&tangent, math.Copysign(1, e.axis.other().of(g[i].out)))
	k := knot{first: i, last: i, at: rounded(g[i].at), in: tangent, out: tangent, smooth: true}
	k.fixed[e.axis] = true
	return k
}
