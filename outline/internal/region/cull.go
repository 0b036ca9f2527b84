package region

import (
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
	// Up to fewTerms terms are always culled in one sweep.
	fewTerms = 12
	// minHalvingDepth is how many terms' boxes, on average, must cover a point for halving to pay.
	minHalvingDepth = 6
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
	case mayWait && r.deferred.add(&r.polygons, start, filter, weight):
		return
	case len(r.deferred.culls) > 0:
		r.deferred.shiftWeights(&r.polygons)
		r.remover.Keep(&r.polygons, start, func(sum int) bool { return filter.Keeps(r.deferred.weight(sum)) }, weight, r.meter)
		r.deferred.clear()
	case !r.uniteByHalves(terms, filter, weight):
		r.remover.Keep(&r.polygons, r.skipUntouched(terms, filter, weight), filter.Keeps, weight, r.meter)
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

// skipUntouched spares a cull the rings of the cull before it that nothing has come
// near since, so that drawing and erasing by turns is not quadratic. It moves
// them to the front, and returns where the others start.
func (r *resolver) skipUntouched(terms []term, filter record.Filter, weight int) int {
	p, first := &r.polygons, terms[0].first
	if len(terms) < 2 || terms[0].kind != cullTerm || !filter.Keeps(p.Rings[first].Weight) {
		return first
	}
	fresh := bounding(p.Rings[terms[1].first:])
	r.scratch.Truncate(0)
	kept := overlap.Polygons{Vertices: p.Vertices[:p.Rings[first].Start], Rings: p.Rings[:first]}
	const verticesPerStep = 16
	r.meter.Spend((len(p.Vertices) - len(kept.Vertices)) / verticesPerStep)
	for _, ring := range p.Rings[first:] {
		if ring.Box.Meets(fresh) {
			r.scratch.Append(p, ring)
		} else {
			ring.Weight = weight
			kept.Append(p, ring)
		}
	}
	*p = kept
	p.Append(&r.scratch, r.scratch.Rings...)
	return len(kept.Rings)
}

func bounding(rings []overlap.Ring) boxtree.Box {
	box := rings[0].Box
	for _, ring := range rings[1:] {
		box = box.Union(ring.Box)
	}
	return box
}
