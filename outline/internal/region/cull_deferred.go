package region

import (
	"math/bits"

	"github.com/glyphc/glyphc/outline/internal/overlap"
	"github.com/glyphc/glyphc/outline/internal/record"
)

// Erasing culls the whole picture twice, so a letter with serifs is a chain of
// culls with a mark or two between them. One sweep can do them all, if the
// marks before each cull of the chain count in their own bits of the weight.
const (
	// maxDeferredVertices leaves large pictures to the short cuts of a plain cull.
	maxDeferredVertices = 4096
	// maxDeferredWeight is the most that the marks after a waiting cull may weigh.
	// With maxVertices, it bounds the bits that they need.
	maxDeferredWeight = 4
	maxDeferredBits   = bits.UintSize - 27
)

// deferredCulls are the culls that are waiting for a later one.
type deferredCulls struct {
	culls []deferredCull
	// bits counts those in use, by the rings before end.
	bits, end int
}

type deferredCull struct {
	bits   int
	filter record.Filter
	weight int
}

// leadsToCull reports whether some steps start with a few light marks and then a cull.
func leadsToCull(steps []step) bool {
	for i := range steps[:min(len(steps), fewTerms)] {
		if s := &steps[i]; s.kind != markStep || max(s.weight, -s.weight) > maxDeferredWeight {
			return s.kind == cullStep
		}
	}
	return false
}

// add puts off a cull of the rings from first on, and reports whether it could.
func (l *deferredCulls) add(p *overlap.Polygons, first int, filter record.Filter, weight int) bool {
	if len(p.Vertices)-int(p.Rings[first].Start) > maxDeferredVertices {
		return false
	}
	if len(l.culls) == 0 {
		l.end = first
	}
	var most uint64
	for _, ring := range p.Rings[l.end:] {
		most += uint64(max(ring.Weight, -ring.Weight)) * uint64(p.MostWindings(ring))
	}
	needed := bits.Len64(most) + 1
	if l.bits+needed > maxDeferredBits {
		return false
	}
	l.shiftWeights(p)
	l.culls, l.bits = append(l.culls, deferredCull{needed, filter, weight}), l.bits+needed
	return true
}

// shiftWeights moves the weights of the newest rings above the bits in use.
func (l *deferredCulls) shiftWeights(p *overlap.Polygons) {
	for ; l.end < len(p.Rings); l.end++ {
		p.Rings[l.end].Weight <<= l.bits
	}
}

// weight returns what a sum of shifted weights comes to after the waiting culls.
func (l *deferredCulls) weight(sum int) int {
	culled := 0
	for _, cull := range l.culls {
		own := sum << (bits.UintSize - cull.bits) >> (bits.UintSize - cull.bits)
		sum = (sum - own) >> cull.bits
		culled += own
		if cull.filter.Keeps(culled) {
			culled = cull.weight
		} else {
			culled = 0
		}
	}
	return culled + sum
}

func (l *deferredCulls) clear() { l.culls, l.bits = l.culls[:0], 0 }
