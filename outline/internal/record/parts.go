package record

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// maxPartsSize bounds the pictures that are taken apart, as each part may repeat every erasure.
const maxPartsSize = 4000

// Parts returns a picture's fills and strokes, each less what later ones erase.
// A cull that does more than keep the ink is one part.
func Parts(n *Node) []*Node {
	if n != nil && n.Size > maxPartsSize {
		return []*Node{n}
	}
	return appendParts(nil, n)
}

func appendParts(parts []*Node, n *Node) []*Node {
	switch {
	case n == nil:
	case n.Kind == Sum:
		return appendParts(appendParts(parts, n.A), n.B)
	case n.Kind == Transform && !erases(n):
		for _, part := range appendParts(nil, n.A) {
			parts = append(parts, n.over(part))
		}
	case n.Kind == Cull && n.Filter.keepsInk():
		return append(parts, appendParts(nil, n.A)...)
	case erases(n):
		for i, part := range parts {
			if part.Kind != Sum {
				part = Culled(part, Positive())
			}
			parts[i] = &Node{Kind: Sum, Size: AddSizes(part.Size, n.Size), A: part, B: n}
		}
	default:
		return append(parts, n)
	}
	return parts
}

// erases reports whether a node is meant to take ink away.
func erases(n *Node) bool {
	switch n.Kind {
	case Fill, Stroke:
		return n.Mark.Weight < 0
	case Negate:
		return !erases(n.A)
	case Cull:
		return n.Filter.Weight < 0
	}
	return erases(n.A)
}

// keepsInk reports whether f leaves ink wherever there was some, and nowhere else.
func (f Filter) keepsInk() bool {
	// many is more layers than a drawing has, and fewer than METAFONT's infinity.
	const many = 4000
	if f.Keeping {
		return f.Weight > 0 && f.Lo == 1 && f.Hi >= many
	}
	return f.Weight > 0 && f.Lo <= -many && f.Hi == 0
}

// over returns the operation of n on another picture.
func (n *Node) over(a *Node) *Node {
	operation := *n
	operation.A, operation.Size = a, min(n.Size-n.A.Size+a.Size, math.MaxInt32)
	return &operation
}

// Halves cuts the stroke of one of Parts in the middle of its path. It returns nil for any other part.
func Halves(n *Node) (first, second *Node) {
	switch {
	case n == nil:
	case n.Kind == Stroke:
		segments := n.Mark.Path.Segments
		if len(segments) == 1 {
			before, after := segments[0].Split(0.5)
			segments = []outline.Segment{before, after}
		}
		along := func(segments []outline.Segment) *Node {
			mark := *n.Mark
			mark.Path = outline.Path{Segments: segments}
			return &Node{Kind: Stroke, Size: len(segments), Mark: &mark}
		}
		return along(segments[:len(segments)/2]), along(segments[len(segments)/2:])
	case n.Kind == Transform, n.Kind == Sum && erases(n.B), n.Kind == Cull && n.Filter.keepsInk():
		if first, second = Halves(n.A); first != nil {
			return n.over(first), n.over(second)
		}
	}
	return nil, nil
}
