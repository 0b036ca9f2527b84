// Package record holds a picture as the operations that made it.
package record

import (
	"math"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/pen"
)

// A Kind is the operation of a Node.
type Kind uint8

// The kinds of node.
const (
	Fill      Kind = iota // Mark
	Stroke                // Mark
	Sum                   // A and B
	Negate                // A
	Transform             // A under Map
	Cull                  // A through Filter
)

// A Node is an immutable picture. Nil is the empty one. Nodes are shared, and
// chains of them may be far too deep for recursion.
type Node struct {
	Kind Kind
	// Size counts the segments and operations below, each time that they are used.
	Size   int
	A, B   *Node
	Mark   *Mark
	Map    *outline.Affine
	Filter Filter
}

// A Mark is one path, filled or stroked.
type Mark struct {
	Path   outline.Path
	Pen    pen.Pen
	Weight int
	// Slice is set on the erasures that Slices makes.
	Slice bool
}

// A Filter gives Weight to where the weight is from Lo to Hi, if Keeping, or
// else to where it is not. The rest gets zero, and so does zero itself.
type Filter struct {
	Lo, Hi, Weight int32
	Keeping        bool
}

// Positive returns the filter that gives 1 to every positive weight.
func Positive() Filter { return Filter{Lo: 1, Hi: math.MaxInt32, Weight: 1, Keeping: true} }

// Keeps reports whether f gives its Weight to a weight. The ends of the range
// of an int32 stand for all that lies beyond.
func (f Filter) Keeps(weight int) bool {
	clamped := int32(max(-math.MaxInt32, min(weight, math.MaxInt32)))
	return weight != 0 && (f.Lo <= clamped && clamped <= f.Hi) == f.Keeping
}

// Culled returns n through a filter. A cull of a cull is one cull, or nothing.
func Culled(n *Node, f Filter) *Node {
	switch {
	case n == nil || f.Weight == 0:
		return nil
	case n.Kind != Cull:
		return &Node{Kind: Cull, Size: AddSizes(n.Size, 1), A: n, Filter: f}
	case !f.Keeps(int(n.Filter.Weight)):
		return nil
	}
	both := *n
	both.Filter.Weight = f.Weight
	return &both
}

// AddSizes returns a + b, or math.MaxInt32 if that is less.
func AddSizes(a, b int) int { return a + min(b, math.MaxInt32-a) }
