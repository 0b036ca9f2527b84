package reduce

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
)

const (
	// tightRadius is the least that the grid can draw as round.
	tightRadius = 1.25
	// clusterReach is the size of the largest detail that one point may stand for.
	clusterReach = 1.5
	// worstRounding is the furthest that a point can be from the grid.
	worstRounding = 0.72
	// slideReach is how far a smooth knot may move along its tangent to lie nearer its curve,
	// if the steps beside it are at least slideRoom long.
	slideReach = 1.3
	slideRoom  = 2
)

// A knot is a point that the outline must have. It stands for the ring's
// vertices from first to last, which are one unless they are a cluster of
// details too fine for the grid.
type knot struct {
	first, last int
	at          point
	// in and out are the directions for the handles beside it.
	in, out point
	smooth  bool
	// fixed says which coordinates must not change.
	fixed [2]bool
	// straight is set if the run that leaves is a line.
	straight bool
	// faithful is set if the cubics of that run must keep its curvature at their ends.
	faithful bool
}

func isSmooth(in, out point) bool { return in.Dot(out) > geom.StaticCornerCos }

func (k *knot) mayMove(a axis, to float64) bool { return !k.fixed[a] || a.of(k.at) == to }

// follow returns the direction for a handle at k that must continue a rounded
// line or handle: as near the exact one as leaves no kink to be seen.
func (k *knot) follow(neighbour, exact point) point {
	// The knot may be this far, in units and in radians, from being in line.
	const slack, maxAngle = 0.2, 0.006
	if !k.smooth {
		return exact
	}
	length := neighbour.Length()
	heading := neighbour.Scale(1 / length)
	if isSquare(heading) && isSmooth(heading, exact) {
		return heading
	}
	if isSquare(exact) {
		return exact
	}
	if gap, allowed := geom.Distance(heading, exact), min(slack/length, maxAngle); gap > allowed {
		return heading.Lerp(exact, allowed/gap).Unit()
	}
	return exact
}

func isSquare(direction point) bool { return direction.X == 0 || direction.Y == 0 }

// runEnd returns the index, beyond from.last, of the vertex at which the run to the next knot ends.
func (r *reducer) runEnd(from, to *knot) int {
	if to.first <= from.last {
		return to.first + len(r.ring)
	}
	return to.first
}

// isMarked reports whether a vertex is a corner, the end of a line, or beside too tight a turn.
func (g ring) isMarked(i int) bool {
	v, before := &g[i], g.at(i-1)
	if v.inLine && !v.lineEnd {
		return false
	}
	return v.lineEnd || !isSmooth(v.in, v.out) || isTight(before, v) || isTight(v, g.at(i+1))
}

func isTight(v, next *vertex) bool {
	return v.length < tightRadius && geom.Distance(v.out, next.in)*tightRadius > v.length && !isSmooth(v.out, next.in)
}

// findKnots sets r.knots to the ring's corners and ends of lines, in order.
func (r *reducer) findKnots() {
	g, marks := r.ring, r.spare[:0]
	for i := range g {
		if g.isMarked(i) {
			marks = append(marks, knot{first: i, last: i})
		}
	}
	r.spare, r.knots = marks, r.knots[:0]
	// No cluster reaches across a wide gap, so start after one.
	start := 0
	for i := range marks {
		if geom.Distance(g[marks[i].first].at, g[marks[(i+len(marks)-1)%len(marks)].first].at) > clusterReach {
			start = i
			break
		}
	}
	mark := func(i int) int {
		if i += start; i >= len(marks) {
			return marks[i-len(marks)].first + len(g)
		}
		return marks[i].first
	}
	for i := 0; i < len(marks); {
		first, last := mark(i), mark(i)
		places := newPlaces(g.at(first), r.limit)
		for i++; i < len(marks); i++ {
			fewer := places
			for j := last + 1; j <= mark(i) && fewer.open != 0; j++ {
				if fewer.keepNear(g.at(j), r.limit); geom.Distance(g.at(j).at, g.at(first).at) > clusterReach {
					fewer.open = 0
				}
			}
			if fewer.open == 0 {
				break
			}
			places, last = fewer, mark(i)
		}
		r.addKnot(first, last, places)
	}
	slices.SortFunc(r.knots, func(a, b knot) int { return a.first - b.first })
}

// addKnot adds a knot for a cluster, unless it is only a flaw in a smooth curve.
func (r *reducer) addKnot(first, last int, places places) {
	g := r.ring
	from, to := g.at(first), g.at(last)
	k := knot{first: g.wrap(first), last: g.wrap(last), in: from.in, out: to.out, smooth: isSmooth(from.in, to.out)}
	needed := !k.smooth
	for i := first; i <= last; i++ {
		v := g.at(i)
		needed = needed || v.lineEnd
		k.fixed = [2]bool{k.fixed[0] || v.pinned[0], k.fixed[1] || v.pinned[1]}
	}
	if !needed {
		tangent := k.in.Add(k.out).Unit()
		for i := first; i <= last; i++ {
			g.at(i).in, g.at(i).out = tangent, tangent
		}
		return
	}
	if first == last && k.smooth && min(g.at(first-1).length, to.length) >= slideRoom {
		places = newPlaces(from, slideReach)
	}
	k.at = places.best(from, to)
	r.knots = append(r.knots, k)
}

// places is a set of the nine grid points around centre.
type places struct {
	centre point
	open   uint16
}

func (p places) point(i int) point {
	return point{X: p.centre.X + float64(i%3-1), Y: p.centre.Y + float64(i/3-1)}
}

// newPlaces returns the grid points within reach of v that respect its pins, or else just the nearest.
func newPlaces(v *vertex, reach float64) places {
	const all, middle = 1<<9 - 1, 1 << 4
	p := places{rounded(v.at), all}
	for a := range axis(2) {
		if v.pinned[a] {
			a.set(&p.centre, a.of(v.pin))
		}
	}
	p.keepNear(v, reach)
	p.open |= middle
	return p
}

func (p *places) keepNear(v *vertex, reach float64) {
	var squares [2][3]float64
	for a := range axis(2) {
		for i := range 3 {
			at := a.of(p.centre) + float64(i-1)
			squares[a][i] = (at - a.of(v.at)) * (at - a.of(v.at))
			if v.pinned[a] && at != a.of(v.pin) {
				squares[a][i] = math.Inf(1)
			}
		}
	}
	var far uint16
	for row, y := range squares[1] {
		for column, x := range squares[0] {
			var bit uint16
			if x+y > reach*reach {
				bit = 1
			}
			far |= bit << (3*row + column)
		}
	}
	p.open &^= far
}

// best returns the place that least disturbs the edge that arrives at from and the one that leaves to.
func (p places) best(from, to *vertex) point {
	// alongCost weighs a move along the edges against one across them.
	const alongCost = 0.2
	bias := point{X: roundBias - 0.5, Y: roundBias - 0.5}
	best, least := p.centre, math.Inf(1)
	for i := range 9 {
		if p.open&(1<<i) == 0 {
			continue
		}
		q := p.point(i).Sub(bias)
		a, b := q.Sub(from.at), q.Sub(to.at)
		across, beyond := from.in.Cross(a), to.out.Cross(b)
		if cost := across*across + beyond*beyond + alongCost*alongCost*(a.Dot(a)+b.Dot(b)); cost < least {
			best, least = p.point(i), cost
		}
	}
	return best
}
