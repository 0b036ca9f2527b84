package region

import (
	"math"

	"github.com/glyphc/glyphc/outline/internal/boxtree"
	"github.com/glyphc/glyphc/outline/internal/overlap"
	"github.com/glyphc/glyphc/outline/internal/record"
)

// A term is the rings of one mark or one cull, which start at ring first and end where the next term's start.
type term struct {
	first int
	kind  termKind
}

type termKind uint8

const (
	fillTerm   termKind = iota // may wind either way
	strokeTerm                 // winds only the way of its weight
	cullTerm                   // does too, and has no overlaps
)

const (
	// fewTerms are always culled in one go.
	fewTerms = 12
	// crowdedDepth is how many terms' boxes, on average, must cover a point for halving to pay.
	crowdedDepth = 6
)

// cull replaces the terms from first on by one, which has a weight wherever the filter keeps their sum.
// It may wait, if the next cull will be of the same terms and a few more.
func (r *resolver) cull(first int, filter record.Filter, weight int, mayWait bool) {
	terms := r.terms[first:]
	if len(terms) == 0 {
		return
	}
	start := terms[0].first
	switch {
	case mayWait && r.layers.add(&r.polygons, start, filter, weight):
		return
	case len(r.layers.waiting) > 0:
		r.layers.raise(&r.polygons)
		r.remover.Keep(&r.polygons, start, func(sum int) bool { return filter.Keeps(r.layers.weight(sum)) }, weight, r.meter)
		r.layers.clear()
	case !r.uniteCrowd(terms, filter, weight):
		r.remover.Keep(&r.polygons, r.setAside(terms, filter, weight), filter.Keeps, weight, r.meter)
	}
	r.terms = r.terms[:first]
	r.endTerm(start, cullTerm)
}

// endTerm makes a term of the rings from first on, if there are any.
func (r *resolver) endTerm(first int, kind termKind) {
	if first < len(r.polygons.Rings) {
		r.terms = append(r.terms, term{first, kind})
	}
}

// setAside spares a cull the rings of the cull before it that nothing has come
// near since, so that drawing and erasing by turns is not quadratic. It moves
// them to the front, and returns where the others start.
func (r *resolver) setAside(terms []term, filter record.Filter, weight int) int {
	p, first := &r.polygons, terms[0].first
	if len(terms) < 2 || terms[0].kind != cullTerm || !filter.Keeps(p.Rings[first].Weight) {
		return first
	}
	fresh := bounding(p.Rings[terms[1].first:])
	r.aside.Truncate(0)
	kept := overlap.Polygons{Vertices: p.Vertices[:p.Rings[first].Start], Rings: p.Rings[:first]}
	const verticesPerStep = 16
	r.meter.Spend((len(p.Vertices) - len(kept.Vertices)) / verticesPerStep)
	for _, ring := range p.Rings[first:] {
		if ring.Box.Meets(fresh) {
			r.aside.Append(p, ring)
		} else {
			ring.Weight = weight
			kept.Append(p, ring)
		}
	}
	*p = kept
	p.Append(&r.aside, r.aside.Rings...)
	return len(kept.Rings)
}

func bounding(rings []overlap.Ring) boxtree.Box {
	box := rings[0].Box
	for _, ring := range rings[1:] {
		box = box.Union(ring.Box)
	}
	return box
}

// uniteCrowd culls many overlapping terms by halves, so that the crossings deep
// in the ink, which grow with the square of their number, are never found. That
// is right only for a union, and it reports whether this was one.
func (r *resolver) uniteCrowd(terms []term, filter record.Filter, weight int) bool {
	p, first := &r.polygons, terms[0].first
	if len(terms) <= fewTerms || !filter.Keeping || filter.Lo != 1 || filter.Hi != math.MaxInt32 {
		return false
	}
	for _, ring := range p.Rings[first:] {
		if ring.Weight < 0 {
			return false
		}
	}
	r.aside.Truncate(0)
	r.aside.Append(p, p.Rings[first:]...)
	c := crowd{r, first, append(terms, term{first: len(p.Rings)})}
	if !c.isCrowded(0, len(terms)) {
		return false
	}
	p.Truncate(first)
	if c.unite(0, len(terms), weight) {
		return true
	}
	p.Truncate(first)
	p.Append(&r.aside, r.aside.Rings...)
	return false
}

// A crowd is terms whose rings have been moved to r.aside, from index base. Its last term only marks their end.
type crowd struct {
	r     *resolver
	base  int
	terms []term
}

func (c crowd) rings(lo, hi int) []overlap.Ring {
	return c.r.aside.Rings[c.terms[lo].first-c.base : c.terms[hi].first-c.base]
}

// isCrowded reports whether some terms lie deep upon one another, all of them or in one half.
func (c crowd) isCrowded(lo, hi int) bool {
	c.r.meter.Spend(hi - lo)
	area := func(b boxtree.Box) float64 { return float64(b.MaxX-b.MinX) * float64(b.MaxY-b.MinY) }
	covered := 0.0
	for i := lo; i < hi; i++ {
		covered += area(bounding(c.rings(i, i+1)))
	}
	middle := (lo + hi) / 2
	return covered > crowdedDepth*area(bounding(c.rings(lo, hi))) ||
		hi-lo > 2*fewTerms && (c.isCrowded(lo, middle) || c.isCrowded(middle, hi))
}

// unite appends the union of some terms. It gives up if they are negative anywhere.
func (c crowd) unite(lo, hi, weight int) bool {
	r := c.r
	first, signed, negative := len(r.polygons.Rings), false, false
	if middle := (lo + hi) / 2; c.isCrowded(lo, hi) {
		if !c.unite(lo, middle, 1) || !c.unite(middle, hi, 1) {
			return false
		}
	} else {
		r.polygons.Append(&r.aside, c.rings(lo, hi)...)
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
