package ink

import (
	"math"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/record"
)

// A Picture gives a whole-number weight to each point of the plane. The zero
// value is empty. Its methods return a new picture in constant time, and keep
// the paths that they are given, which must not change afterwards.
type Picture struct{ root *record.Node }

// Fill adds weight times the winding number of a path, which is closed with a
// line if it is open. A pen widens the shape to the right of the path, which
// is outwards if it runs anticlockwise. This is METAFONT's "addto contour".
func (p Picture) Fill(path outline.Path, pen Pen, weight int) Picture {
	return p.marked(record.Fill, path, pen, weight)
}

// Stroke adds weight to what the pen sweeps along a path, once for each time
// that it passes. This is METAFONT's "addto doublepath".
func (p Picture) Stroke(path outline.Path, pen Pen, weight int) Picture {
	return p.marked(record.Stroke, path, pen, weight)
}

func (p Picture) marked(kind record.Kind, path outline.Path, pen Pen, weight int) Picture {
	if weight == 0 || len(path.Segments) == 0 {
		return p
	}
	mark := &record.Mark{Path: path, Pen: pen.shape, Weight: int(clamp32(weight))}
	return p.Plus(Picture{&record.Node{Kind: kind, Size: len(path.Segments), Mark: mark}})
}

// Plus adds the weights of q.
func (p Picture) Plus(q Picture) Picture {
	if p.root == nil {
		return q
	}
	if q.root == nil {
		return p
	}
	return Picture{&record.Node{Kind: record.Sum, Size: record.AddSizes(p.Size(), q.Size()), A: p.root, B: q.root}}
}

// Negated changes the sign of every weight.
func (p Picture) Negated() Picture { return p.under(record.Node{Kind: record.Negate}) }

// Transformed moves each weight to its image under m. A mirror changes no sign.
func (p Picture) Transformed(m outline.Affine) Picture {
	if m == (outline.Affine{XX: 1, YY: 1}) {
		return p
	}
	return p.under(record.Node{Kind: record.Transform, Map: &m})
}

// Culled gives the new weight to where the old one is from lo to hi, if
// keeping, or else to where it is not; the rest gets zero. Where the weight is
// zero it stays so, or the picture would have no bounds.
func (p Picture) Culled(lo, hi int, keeping bool, weight int) Picture {
	filter := record.Filter{Lo: clamp32(lo), Hi: clamp32(hi), Weight: clamp32(weight), Keeping: keeping}
	return Picture{record.Culled(p.root, filter)}
}

func (p Picture) under(operation record.Node) Picture {
	if p.root == nil {
		return p
	}
	operation.A, operation.Size = p.root, record.AddSizes(p.Size(), 1)
	return Picture{&operation}
}

// Size measures the work of resolving p: its segments, and one for each
// negation, transform and cull, counted each time that they are used. It is
// zero only for the empty picture, and stops growing at math.MaxInt32.
func (p Picture) Size() int {
	if p.root == nil {
		return 0
	}
	return p.root.Size
}

func clamp32(n int) int32 { return int32(max(-math.MaxInt32, min(n, math.MaxInt32))) }
