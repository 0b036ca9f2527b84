package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
)

// maxMergeDistance is how near two knots must be, in units, for one to try to do for both.
const maxMergeDistance = 2.4

// mergeKnots makes one knot of two wherever the edge between them would be tiny, and can be done without.
func (r *reducer) mergeKnots() {
	const fewestKnots = 3
	kept := r.knots[:0]
	for i, k := range r.knots {
		if last := len(kept) - 1; last < 0 || last+1+len(r.knots)-i <= fewestKnots || !r.merge(&kept[last], &k) {
			kept = append(kept, k)
		}
	}
	if last := len(kept) - 1; last >= fewestKnots && r.merge(&kept[last], &kept[0]) {
		kept = kept[:copy(kept, kept[1:])]
	}
	r.knots = kept
}

// merge extends knot a over the next one, if some grid point is near enough to all that lies between.
func (r *reducer) merge(a, b *knot) bool {
	g, reach := r.ring, maxMergeDistance*min(r.tolerance, 1)
	if gap := a.at.Sub(b.at); gap.Dot(gap) > reach*reach {
		return false
	}
	from, to := &g[a.first], &g[b.last]
	end := a.first + g.wrap(b.last-a.first)
	if geom.Distance(from.at, to.at) > reach+maxRoundingError || end-a.first > lineLookahead {
		return false
	}
	candidates := gridChoices{centre: rounded(a.at.Lerp(b.at, 0.5))}
	for i := range 9 {
		p := candidates.point(i)
		if a.mayMove(0, p.X) && a.mayMove(1, p.Y) && b.mayMove(0, p.X) && b.mayMove(1, p.Y) && r.canReplace(p, a.first, end) {
			candidates.allowed |= 1 << i
		}
	}
	if candidates.allowed == 0 {
		return false
	}
	a.last, a.at, a.out = b.last, candidates.best(from, to), b.out
	a.smooth, a.fixed = isSmooth(a.in, a.out), [2]bool{a.fixed[0] || b.fixed[0], a.fixed[1] || b.fixed[1]}
	return true
}

// canReplace reports whether a corner at p is within the tolerance of some vertices,
// and moves the edges beside them no more than rounding might.
func (r *reducer) canReplace(p point, first, last int) bool {
	from, to := r.ring.at(first), r.ring.at(last)
	if max(math.Abs(from.in.Cross(p.Sub(from.at))), math.Abs(to.out.Cross(p.Sub(to.at)))) > min(r.tolerance, maxRoundingError) {
		return false
	}
	const arm = 2 * maxMergeDistance
	before, after := p.Sub(from.in.Scale(arm)), p.Add(to.out.Scale(arm))
	nearest := math.Inf(1)
	for i := first; i <= last; i++ {
		v := r.ring.at(i).at
		if min(geom.DistanceToChord(v, before, p), geom.DistanceToChord(v, p, after)) > r.tolerance {
			return false
		}
		nearest = min(nearest, geom.DistanceToChord(p, v, r.ring.at(min(i+1, last)).at))
	}
	return nearest <= r.tolerance
}
