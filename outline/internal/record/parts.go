package record

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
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
		reach := boxOf(n)
		for i, part := range parts {
			drawn := part
			for drawn.Kind == Sum {
				drawn = drawn.A
			}
			if !reach.Overlaps(boxOf(drawn)) {
				continue
			}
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

// Slices cuts any of Parts along a line, into two that overlap. The line goes through the middle of what was erased
// from it, so that a counter becomes a notch in each. It is upright, and level when a slice is cut again.
func Slices(n *Node) (first, second *Node) {
	// overlap is enough, in units, that rounding opens no seam.
	const overlap = 4
	var targets []*Node
	drawn, cuts := n, 0
	for ; drawn.Kind == Sum && erases(drawn.B); drawn = drawn.A {
		if drawn.B.Kind == Fill && drawn.B.Mark.Slice {
			cuts++
		} else {
			targets = append(targets, drawn.B)
		}
	}
	if drawn == n {
		n = Culled(n, Positive())
	}
	targets = append(targets, drawn)
	target, whole := boxOf(targets[cuts/2%len(targets)]), boxOf(drawn)
	middle := target.Centre()
	whole = whole.With(middle).Grown(2 * overlap)
	before, after := whole, whole
	if cuts%2 == 0 {
		before.Max.X, after.Min.X = middle.X-overlap, middle.X+overlap
	} else {
		before.Max.Y, after.Min.Y = middle.Y-overlap, middle.Y+overlap
	}
	without := func(b geom.Box) *Node {
		corners := b.Corners()
		c := append(corners[:], b.Min)
		path := outline.Path{Segments: []outline.Segment{c[0:2], c[1:3], c[2:4], c[3:5]}, Closed: true}
		erasure := &Node{Kind: Fill, Size: len(path.Segments), Mark: &Mark{Path: path, Weight: -1, Slice: true}}
		return &Node{Kind: Sum, Size: AddSizes(n.Size, erasure.Size), A: n, B: erasure}
	}
	return without(after), without(before)
}

// Alone returns one of Parts as a bare fill or stroke that adds ink, or nil if it is more than that.
func Alone(n *Node) *Node {
	switch {
	case n == nil:
	case (n.Kind == Fill || n.Kind == Stroke) && n.Mark.Weight > 0:
		return n
	case n.Kind == Transform:
		if alone := Alone(n.A); alone != nil {
			mark, linear := *alone.Mark, *n.Map
			linear.TX, linear.TY = 0, 0
			mark.Path, mark.Pen = mark.Path.Transformed(*n.Map), mark.Pen.Transformed(linear)
			if alone.Kind == Fill && linear.Det() < 0 {
				mark.Path = mark.Path.Reversed()
			}
			return &Node{Kind: alone.Kind, Size: alone.Size, Mark: &mark}
		}
	}
	return nil
}

// boxOf returns a box that holds a picture's ink. It may be loose.
func boxOf(n *Node) geom.Box {
	switch n.Kind {
	case Fill, Stroke:
		path, nib := geom.ControlBox(n.Mark.Path), geom.ControlBox(n.Mark.Pen.Path())
		return geom.Box{Min: path.Min.Add(nib.Min), Max: path.Max.Add(nib.Max)}
	case Transform:
		return boxOf(n.A).Transformed(*n.Map)
	case Sum:
		return boxOf(n.A).Union(boxOf(n.B))
	}
	return boxOf(n.A)
}
