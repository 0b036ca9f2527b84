package blend

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
)

const (
	// samePoint is the length, in every master, below which two knots are one.
	samePoint = 0.75
	// shallowBulge is how far an extremum must stand out from the knots beside it to earn a point.
	shallowBulge = 0.75
	// extremumDrift is how far, in radians, a master's own extremum may be from
	// the place that matches the first master's. A slant takes it further, and
	// then the point leans with the curve, which interpolates better.
	extremumDrift = 0.12
)

// A knot is an on-curve point: its place in each member of a matchedLoop.
type knot []place

// knots returns the points that a designer would set, in order, with the first again at the end.
func (t *matchedLoop) knots() []knot {
	first := slices.Index(t.onCurve, true)
	t.rotate(max(first, 0))
	knots := []knot{t.knotAt(0)}
	for c := 1; c <= len(t.onCurve); c++ {
		if c == len(t.onCurve) || t.onCurve[c] {
			k := t.knotAt(c)
			knots = append(t.appendExtrema(knots, k, first < 0), k)
		}
	}
	// A smooth loop was cut open at a join of no importance.
	if first < 0 && len(knots) > 3 {
		knots = t.startingAt(knots, 1)
		knots = slices.Delete(knots, len(knots)-2, len(knots)-1)
	}
	return t.withoutRedundant(knots)
}

func (t *matchedLoop) knotAt(column int) knot {
	k := make(knot, len(t.members))
	for i, m := range t.members {
		k[i] = m.column(column)
	}
	return k
}

// startingAt returns the same closed chain of knots, from another one.
func (t *matchedLoop) startingAt(knots []knot, first int) []knot {
	chain := make([]knot, len(knots))
	for n := range chain {
		chain[n] = slices.Clone(knots[(first+n)%(len(knots)-1)])
		for i, m := range t.members {
			chain[n][i] += m.lap() * (place((first+n)/(len(knots)-1)) - math.Floor(knots[first][i]/m.lap()))
		}
	}
	return chain
}

// withoutRedundant drops each knot that in every master lies on the line between its neighbours, or on one of them.
func (t *matchedLoop) withoutRedundant(knots []knot) []knot {
	dropRedundant := func() {
		kept := knots[:1:1]
		for n := 1; n < len(knots)-1; n++ {
			before := kept[len(kept)-1]
			if !t.coincide(before, knots[n]) && !t.isLine(before, knots[n+1], lineSagitta) {
				kept = append(kept, knots[n])
			}
		}
		if len(kept) > 1 && t.coincide(kept[len(kept)-1], knots[len(knots)-1]) {
			kept = kept[:len(kept)-1]
		}
		knots = append(kept, knots[len(knots)-1])
	}
	if dropRedundant(); len(knots) > 3 {
		knots = t.startingAt(knots, 1)
		dropRedundant()
	}
	return knots
}

func (t *matchedLoop) coincide(from, to knot) bool {
	for i, m := range t.members {
		if start := m.at(from[i]).at; m.sagitta(from[i], to[i], start, start) >= samePoint {
			return false
		}
	}
	return true
}

func (t *matchedLoop) isLine(from, to knot, slack float64) bool {
	for i, m := range t.members {
		if m.sagitta(from[i], to[i], m.at(from[i]).at, m.at(to[i]).at) > slack {
			return false
		}
	}
	return true
}

// sagitta returns how far the loop between two places strays from a line.
func (t *polyline) sagitta(from, to place, start, end point) float64 {
	most := geom.DistanceToChord(t.at(to).at, start, end)
	for i := int(from) + 1; place(i) < to; i++ {
		most = max(most, geom.DistanceToChord(t.vertices[i].at, start, end))
	}
	return most
}

// An extremum is where a loop turns through a multiple of a right angle.
type extremum struct {
	place    place
	quadrant int
}

func (t *polyline) extrema(from, to place) []extremum {
	// noise keeps a heading that is level but for rounding on one side.
	const noise = 1e-6
	var found []extremum
	for i := int(from); place(i) < to; i++ {
		a, b := t.vertices[i].angle/(math.Pi/2)+noise, t.vertices[i+1].angle/(math.Pi/2)+noise
		if turn := math.Floor(max(a, b)); turn > min(a, b) {
			if p := place(i) + (turn-a)/(b-a); from <= p && p < to {
				found = append(found, extremum{p, int(turn) & 3})
			}
		}
	}
	return found
}

// appendExtrema appends the first master's extrema, from the last knot up to another.
func (t *matchedLoop) appendExtrema(knots []knot, end knot, smoothLoop bool) []knot {
	lead := t.members[0]
	for _, e := range lead.extrema(knots[len(knots)-1][0], end[0]) {
		start := knots[len(knots)-1]
		at, across := lead.at(e.place).at, direction(float64(e.quadrant+1)*math.Pi/2)
		bulges := func(k knot) bool { return math.Abs(lead.at(k[0]).at.Sub(at).Dot(across)) >= shallowBulge }
		if !smoothLoop && !(bulges(start) && bulges(end)) {
			continue
		}
		matched := t.matching(e.place)
		for i := range matched {
			matched[i] = min(max(matched[i], start[i]), end[i])
		}
		if own := t.ownExtrema(e.quadrant, start, matched, end); own != nil {
			matched = own
		}
		knots = append(knots, matched)
	}
	return knots
}

// matching returns the places that correspond to one of the first member's.
func (t *matchedLoop) matching(p place) knot {
	lead := t.members[0]
	c := 0
	for c+1 < len(lead.columns) && lead.columns[c+1] <= p {
		c++
	}
	share := lead.share(lead.column(c), p, lead.column(c+1))
	k := make(knot, len(t.members))
	for i, m := range t.members {
		k[i] = m.between(m.column(c), m.column(c+1), share)
	}
	return k
}

// ownExtrema returns each member's extremum near a knot, or nil if some member has none.
func (t *matchedLoop) ownExtrema(quadrant int, start, near, end knot) knot {
	own := slices.Clone(near)
	for i, m := range t.members {
		if math.Cos(m.at(near[i]).angle-float64(quadrant)*math.Pi/2) < math.Cos(extremumDrift) {
			return nil
		}
		around := m.extrema(m.between(start[i], near[i], 0.5), m.between(near[i], end[i], 0.5))
		j := slices.IndexFunc(around, func(e extremum) bool { return e.quadrant == quadrant })
		if j < 0 {
			return nil
		}
		own[i] = around[j].place
	}
	return own
}
