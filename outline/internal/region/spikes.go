package region

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/overlap"
)

// A chord is an edge of a ring, which stands for a span.
type chord struct {
	Span
	from, to outline.Point
}

// withoutSpikes returns a ring's edges without the spikes and slits that are thinner
// than the flatness. Sources leave them wherever two edges are meant to
// coincide, and miss by a rounding error or by an "eps".
func (r *resolver) withoutSpikes(ring overlap.Ring) []chord {
	vertices := r.polygons.Vertices[ring.Start:ring.End]
	z := spikeFilter{slices.Grow(r.chords[:0], len(vertices)+1), r.flatness}
	for i, v := range vertices[:len(vertices)-1] {
		z.push(chord{Span{v.Curve, float64(v.T0), float64(v.T1)}, r.offGrid(v.Point), r.offGrid(vertices[i+1].Point)})
	}
	r.chords = z.chords
	// A spike may end where the ring starts.
	for len(z.chords) > 2 {
		first := z.chords[0]
		z.chords = z.chords[1:]
		if !z.push(first) {
			break
		}
	}
	return z.chords
}

// A spikeFilter is a stack of chords from which whatever doubles back is cancelled.
type spikeFilter struct {
	chords   []chord
	minWidth float64
}

// push adds a chord, less any part that doubles back along the last ones. It reports whether there was any.
func (z *spikeFilter) push(next chord) (removed bool) {
	for len(z.chords) > 0 {
		last := &z.chords[len(z.chords)-1]
		if gap := next.to.Sub(last.to); gap.Dot(gap) < z.minWidth*z.minWidth {
			if next.continues(last.Span) {
				last.T1, last.to = next.T1, next.to
			}
			return true
		}
		back, forth := last.from.Sub(last.to), next.to.Sub(next.from)
		if back.Dot(forth) <= 0 {
			break
		}
		if share, ok := last.passes(next.to, z.minWidth); ok {
			last.T1, last.to = last.T0+share*(last.T1-last.T0), last.from.Lerp(last.to, share)
			return true
		}
		share, ok := next.passes(last.from, z.minWidth)
		if gap := next.to.Sub(last.from); !ok && gap.Dot(gap) < z.minWidth*z.minWidth {
			z.chords = z.chords[:len(z.chords)-1]
			return true
		}
		if !ok {
			break
		}
		next.T0, next.from = next.T0+share*(next.T1-next.T0), next.from.Lerp(next.to, share)
		z.chords, removed = z.chords[:len(z.chords)-1], true
	}
	z.chords = append(z.chords, next)
	return removed
}

// passes reports whether p is beside c, and how far along it.
func (c *chord) passes(p outline.Point, within float64) (share float64, ok bool) {
	whole, part := c.to.Sub(c.from), p.Sub(c.from)
	share = whole.Dot(part) / whole.Dot(whole)
	return share, 0 < share && share < 1 && math.Abs(whole.Cross(part)) < within*whole.Length()
}

func (s Span) continues(before Span) bool {
	return s.Curve == before.Curve && s.T0 == before.T1 && (s.T1-s.T0)*(before.T1-before.T0) >= 0
}
