// Package record holds a picture as the operations that made it.
package record

import (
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
	// Origin is the caller's tag for the place in the source.
	Origin uint32
}

// A Filter gives Weight to where the weight is from Lo to Hi, if Keeping, or
// else to where it is not. The rest gets zero, and so does zero itself.
type Filter struct {
	Lo, Hi, Weight int32
	Keeping        bool
}

// Apply returns what f makes of a weight.
func (f Filter) Apply(weight int) int {
	if weight != 0 && (int(f.Lo) <= weight && weight <= int(f.Hi)) == f.Keeping {
		return int(f.Weight)
	}
	return 0
}
