package region

import (
	"math"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/overlap"
	"github.com/glyphc/glyphc/outline/internal/record"
	"github.com/glyphc/glyphc/outline/internal/stroke"
	"github.com/glyphc/glyphc/outline/internal/work"
)

// Outline and shadow fonts add up shifted copies of a culled picture, cull that, and copy it again:
// thirty copies of each stroke are usual. So a cull is carried out once, and its rings are then copied.

// A cullKey is the same for culls whose results differ only in their place and weight.
type cullKey struct {
	of     *record.Node
	filter record.Filter
	linear outline.Affine
}

// A pastCull is the first use of a cull in a plan.
type pastCull struct {
	// step is the index of its cullStep, and its marks are from firstMark up to endMark.
	step, within       int
	firstMark, endMark int32
	origin             outline.Point
	maxCoordinate      float64
}

// keyOf returns the key of a cull, and where it puts the origin.
func keyOf(v visit) (key cullKey, origin outline.Point) {
	key = cullKey{v.node.A, v.node.Filter, outline.Affine{XX: 1, YY: 1}}
	if v.place != nil {
		key.linear, origin = *v.place, outline.Point{X: v.place.TX, Y: v.place.TY}
	}
	key.filter.Weight, key.linear.TX, key.linear.TY = 0, 0, 0
	return key, origin
}

// noteCull remembers the cull that the last step closes.
func (p *plan) noteCull(v visit) {
	// With nothing left but to close other culls, it cannot come again. That spares most pictures the map.
	if p.unopened == 0 {
		return
	}
	if p.culls == nil {
		p.culls = map[cullKey]pastCull{}
	}
	key, origin := keyOf(v)
	p.culls[key] = pastCull{len(p.steps) - 1, v.within, v.firstMark, p.marks, origin, p.maxCoordinate}
}

// addCopy adds a step that copies an earlier cull in place of this one, and reports whether there was any.
func (p *plan) addCopy(v visit) bool {
	if len(p.culls) == 0 {
		return false
	}
	key, origin := keyOf(v)
	past, found := p.culls[key]
	shift := origin.Sub(past.origin)
	// Further than this, the bound on the coordinates could be so loose as to coarsen the flattening.
	const maxCopyCoordinate = Flatness * maxRelativeDetail
	bound := past.maxCoordinate + max(math.Abs(shift.X), math.Abs(shift.Y))
	if !found || !(bound <= maxCopyCoordinate) {
		return false
	}
	original, weight := &p.steps[past.step], v.sign*int(v.node.Filter.Weight)
	if sum := original.weight + weight; shift == (outline.Point{}) && v.within == past.within && sum != 0 {
		// In the same place and the same sum, a copy is only more weight.
		original.weight = sum
	} else {
		original.copied = true
		p.steps = append(p.steps, step{
			kind: copyStep, weight: weight, original: past.step, shift: shift, source: curve.Source{Mark: p.marks - past.firstMark},
		})
	}
	p.marks, p.maxCoordinate = p.marks+past.endMark-past.firstMark, max(p.maxCoordinate, bound)
	return true
}

// save keeps the result of a cull, which is the terms from first on, for its copies.
func (r *resolver) save(s *step, first int) {
	s.saved[0] = len(r.saved.Rings)
	if first < len(r.terms) {
		r.saved.Append(&r.polygons, r.polygons.Rings[r.terms[first].first:]...)
	}
	s.saved[1] = len(r.saved.Rings)
	if len(r.saved.Vertices) > maxVertices {
		r.meter.Fail(work.ErrTooComplex)
	}
}

// addCopy adds the saved rings of a cull, shifted, along with shifted copies of their curves.
func (r *resolver) addCopy(s *step) {
	p, saved := &r.polygons, r.plan.steps[s.original].saved
	first, shift := len(p.Rings), r.onGrid(s.shift)
	copies := map[int32]int32{}
	original, copied := int32(-1), int32(0)
	for _, ring := range r.saved.Rings[saved[0]:saved[1]] {
		start, vertices := len(p.Vertices), r.saved.Vertices[ring.Start:ring.End]
		if len(p.Vertices) > maxVertices || len(r.tracer.Curves) > stroke.MaxCurves {
			r.meter.Fail(work.ErrTooComplex)
		}
		if !r.meter.Spend(2 * len(vertices)) {
			return
		}
		p.Vertices = work.Reserve(p.Vertices, len(vertices))
		for _, v := range vertices {
			if v.Curve != original {
				original, copied = v.Curve, r.copyOf(v.Curve, s, copies)
			}
			v.Point, v.Curve = overlap.Point{X: v.X + shift.X, Y: v.Y + shift.Y}, copied
			p.Vertices = append(p.Vertices, v)
		}
		p.Close(start, s.weight)
	}
	r.endTerm(first, cullTerm)
}

// copyOf returns the index of a curve's copy for a step, which it makes unless copies has it.
func (r *resolver) copyOf(original int32, s *step, copies map[int32]int32) int32 {
	index, found := copies[original]
	if !found {
		c := r.tracer.Curves[original]
		c.Shift, c.Source.Mark = c.Shift.Add(s.shift), c.Source.Mark+s.source.Mark
		index = int32(len(r.tracer.Curves))
		copies[original], r.tracer.Curves = index, append(work.Reserve(r.tracer.Curves, 1), c)
	}
	return index
}
