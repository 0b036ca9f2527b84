package region

import (
	"math"

	"github.com/glyphc/glyphc/outline/internal/boxtree"
	"github.com/glyphc/glyphc/outline/internal/overlap"
	"github.com/glyphc/glyphc/outline/internal/record"
)

// uniteByHalves culls many overlapping terms by halves, so that the crossings deep
// in the ink, which grow with the square of their number, are never found. That
// is right only for a union, and it reports whether this was one.
func (r *resolver) uniteByHalves(terms []term, filter record.Filter, weight int) bool {
	p, first := &r.polygons, terms[0].first
	if len(terms) <= fewTerms || !filter.Keeping || filter.Lo != 1 || filter.Hi != math.MaxInt32 {
		return false
	}
	for _, ring := range p.Rings[first:] {
		if ring.Weight < 0 {
			return false
		}
	}
	r.scratch.Truncate(0)
	r.scratch.Append(p, p.Rings[first:]...)
	c := deepUnion{r, first, append(terms, term{first: len(p.Rings)})}
	if !c.isDeep(0, len(terms)) {
		return false
	}
	p.Truncate(first)
	if c.unite(0, len(terms), weight) {
		return true
	}
	p.Truncate(first)
	p.Append(&r.scratch, r.scratch.Rings...)
	return false
}

// A deepUnion is terms whose rings have been moved to r.aside, from index base. Its last term only marks their end.
type deepUnion struct {
	r     *resolver
	base  int
	terms []term
}

func (c deepUnion) rings(lo, hi int) []overlap.Ring {
	return c.r.scratch.Rings[c.terms[lo].first-c.base : c.terms[hi].first-c.base]
}

// isDeep reports whether some terms lie deep upon one another, all of them or in one half.
func (c deepUnion) isDeep(lo, hi int) bool {
	c.r.meter.Spend(hi - lo)
	area := func(b boxtree.Box) float64 { return float64(b.MaxX-b.MinX) * float64(b.MaxY-b.MinY) }
	covered := 0.0
	for i := lo; i < hi; i++ {
		covered += area(bounding(c.rings(i, i+1)))
	}
	middle := (lo + hi) / 2
	return covered > minHalvingDepth*area(bounding(c.rings(lo, hi))) ||
		hi-lo > 2*fewTerms && (c.isDeep(lo, middle) || c.isDeep(middle, hi))
}

// unite appends the union of some terms. It gives up if they are negative anywhere.
func (c deepUnion) unite(lo, hi, weight int) bool {
	r := c.r
	first, signed, negative := len(r.polygons.Rings), false, false
	if middle := (lo + hi) / 2; c.isDeep(lo, hi) {
		if !c.unite(lo, middle, 1) || !c.unite(middle, hi, 1) {
			return false
		}
	} else {
		r.polygons.Append(&r.scratch, c.rings(lo, hi)...)
		for _, t := range c.terms[lo:hi] {
			signed = signed || t.kind == fillTerm
		}
	}
	r.remover.Keep(&r.polygons, first, func(sum int) bool {
		negative = negative || sum < 0
		return sum > 0
	}, weight, r.meter)
	return !(signed && negative) && r.meter.Err() == nil
}
