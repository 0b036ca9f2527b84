package region

import (
	"math/bits"

	"github.com/glyphc/glyphc/outline/internal/overlap"
	"github.com/glyphc/glyphc/outline/internal/record"
)

// Erasing culls the whole picture twice, so a letter with serifs is a chain of
// culls with a mark or two between them. One sweep can do them all, if the
// marks of each layer of the chain count in their own bits of the weight.
const (
	// maxLayeredVertices leaves large pictures to the short cuts of a plain cull.
	maxLayeredVertices = 4096
	// lightWeight is the most that the marks after a waiting cull may weigh.
	// With maxVertices, it bounds the bits that they need.
	lightWeight = 4
	layerBits   = bits.UintSize - 27
)

// layers are the culls that are waiting for a later one.
type layers struct {
	waiting []layer
	// bits counts those in use, by the rings before end.
	bits, end int
}

type layer struct {
	bits   int
	filter record.Filter
	weight int
}

// leadsToCull reports whether some steps start with a few light marks and then a cull.
func leadsToCull(steps []step) bool {
	for i := range steps[:min(len(steps), fewTerms)] {
		if s := &steps[i]; s.kind != markStep || max(s.weight, -s.weight) > lightWeight {
			return s.kind == cullStep
		}
	}
	return false
}

// add puts off a cull of the rings from first on, and reports whether it could.
func (l *layers) add(p *overlap.Polygons, first int, filter record.Filter, weight int) bool {
	if len(p.Vertices)-int(p.Rings[first].Start) > maxLayeredVertices {
		return false
	}
	if len(l.waiting) == 0 {
		l.end = first
	}
	var most uint64
	for _, ring := range p.Rings[l.end:] {
		most += uint64(max(ring.Weight, -ring.Weight)) * uint64(p.MostWindings(ring))
	}
	needed := bits.Len64(most) + 1
	if l.bits+needed > layerBits {
		return false
	}
	l.raise(p)
	l.waiting, l.bits = append(l.waiting, layer{needed, filter, weight}), l.bits+needed
	return true
}

// raise moves the weights of the newest rings above the bits in use.
func (l *layers) raise(p *overlap.Polygons) {
	for ; l.end < len(p.Rings); l.end++ {
		p.Rings[l.end].Weight <<= l.bits
	}
}

// weight returns what a sum of raised weights comes to after the waiting culls.
func (l *layers) weight(sum int) int {
	culled := 0
	for _, layer := range l.waiting {
		own := sum << (bits.UintSize - layer.bits) >> (bits.UintSize - layer.bits)
		sum = (sum - own) >> layer.bits
		if culled += own; layer.filter.Keeps(culled) {
			culled = layer.weight
		} else {
			culled = 0
		}
	}
	return culled + sum
}

func (l *layers) clear() { l.waiting, l.bits = l.waiting[:0], 0 }
