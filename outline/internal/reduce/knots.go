package reduce

import (
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
)

const (
	// minRoundRadius is the least radius that the grid can draw as round. A tighter turn becomes a corner.
	minRoundRadius = 1.25
	// maxClusterSize is the size of the largest detail that one point may stand for.
	maxClusterSize = 1.5
	// maxRoundingError is the furthest that a point can be from the grid.
	maxRoundingError = 0.72
	// maxSlide is how far a smooth knot may move along its tangent to lie nearer its curve,
	// if the steps beside it are at least minSlideRoom long.
	maxSlide     = 1.3
	minSlideRoom = 2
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
	// fixed says which coordinates must not change, as they are those of an extremum or of a level or upright line.
	fixed [2]bool
	// straight is set if the run that leaves is a line.
	straight bool
	// keepsCurvature is set if the cubics of that run must have its exact curvature at their ends.
	keepsCurvature bool
}

func isSmooth(in, out point) bool { return in.Dot(out) > geom.StaticCornerCos }

func (k *knot) mayMove(a axis, to float64) bool { return !k.fixed[a] || a.of(k.at) == to }

// alignedHandle returns the direction for a handle at k that must continue a rounded
// line or handle: as near the exact one as leaves no kink to be seen.
func (k *knot) alignedHandle(neighbour, exact point) point {
	// The knot may be this far, in units and in radians, from being in line.
	const slack, maxAngle = 0.2, 0.006
	if !k.smooth {
		return exact
	}
	length := neighbour.Length()
	heading := neighbour.Scale(1 / length)
	if isAxisAligned(heading) && isSmooth(heading, exact) {
		return heading
	}
	if isAxisAligned(exact) {
		return exact
	}
	if gap, allowed := geom.Distance(heading, exact), min(slack/length, maxAngle); gap > allowed {
		return heading.Lerp(exact, allowed/gap).Unit()
	}
	return exact
}

func isAxisAligned(direction point) bool { return direction.X == 0 || direction.Y == 0 }

// runEnd returns the index, beyond from.last, of the vertex at which the run to the next knot ends.
func (r *reducer) runEnd(from, to *knot) int {
	if to.first <= from.last {
		return to.first + len(r.ring)
	}
	return to.first
}

// needsKnot reports whether a vertex is a corner, the end of a line, or beside too tight a turn.
func (g ring) needsKnot(i int) bool {
	v, before := &g[i], g.at(i-1)
	if v.inLine && !v.lineEnd {
		return false
	}
	return v.lineEnd || !isSmooth(v.in, v.out) || isTightTurn(before, v) || isTightTurn(v, g.at(i+1))
}

// isTightTurn reports whether the step from v to next bends with a radius under minRoundRadius.
func isTightTurn(v, next *vertex) bool {
	return v.length < minRoundRadius && geom.Distance(v.out, next.in)*minRoundRadius > v.length && !isSmooth(v.out, next.in)
}

// findKnots sets r.knots to the ring's corners and ends of lines, in order.
func (r *reducer) findKnots() {
	g, candidates := r.ring, r.spareKnots[:0]
	for i := range g {
		if g.needsKnot(i) {
			candidates = append(candidates, knot{first: i, last: i})
		}
	}
	r.spareKnots, r.knots = candidates, r.knots[:0]
	// No cluster reaches across a wide gap, so start after one.
	start := 0
	for i := range candidates {
		if geom.Distance(g[candidates[i].first].at, g[candidates[(i+len(candidates)-1)%len(candidates)].first].at) > maxClusterSize {
			start = i
			break
		}
	}
	vertexOf := func(i int) int {
		i += start
		if i >= len(candidates) {
			return candidates[i-len(candidates)].first + len(g)
		}
		return candidates[i].first
	}
	for i := 0; i < len(candidates); {
		first, last := vertexOf(i), vertexOf(i)
		choices := gridChoicesNear(g.at(first), r.tolerance)
		for i++; i < len(candidates); i++ {
			fewer := choices
			for j := last + 1; j <= vertexOf(i) && fewer.allowed != 0; j++ {
				fewer.keepNear(g.at(j), r.tolerance)
				if geom.Distance(g.at(j).at, g.at(first).at) > maxClusterSize {
					fewer.allowed = 0
				}
			}
			if fewer.allowed == 0 {
				break
			}
			choices, last = fewer, vertexOf(i)
		}
		r.addKnot(first, last, choices)
	}
	slices.SortFunc(r.knots, func(a, b knot) int { return a.first - b.first })
}

// addKnot adds a knot for a cluster, unless it is only a flaw in a smooth curve.
func (r *reducer) addKnot(first, last int, choices gridChoices) {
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
	if first == last && k.smooth && min(g.at(first-1).length, to.length) >= minSlideRoom {
		choices = gridChoicesNear(from, maxSlide)
	}
	k.at = choices.best(from, to)
	r.knots = append(r.knots, k)
}
