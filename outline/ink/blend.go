package ink

import (
	"github.com/glyphc/glyphc/internal/digest"
	"github.com/glyphc/glyphc/internal/inkrecord"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/blend"
	"github.com/glyphc/glyphc/outline/internal/record"
)

// A Blend draws the masters of a variable glyph with the same points, so that
// they interpolate. The zero value has no masters. Unlike the other types here
// it changes, and is for one goroutine.
//
// This is low-level: it serves package compile, which most callers want.
type Blend struct{ masters blend.Blend }

// Add matches a master with those added before. It takes the distance from
// each of them, in any measure of the design space, as nearer ones are the
// better guide. The first master decides where the extrema get points.
func (b *Blend) Add(s Shape, distances []float64) { b.masters.Add(s.region, distances) }

// Quadratics returns each master's contours, which agree in their points. A
// corner, an edge or a whole contour that a master lacks has no size there.
// Curves are fitted within 0.6 of the tolerance, and then rounded.
func (b *Blend) Quadratics(tolerance float64) [][]outline.QuadContour {
	return b.masters.Quadratics(tolerance)
}

// Polygons returns the contours that a Blend would draw, as chords within a
// tenth of a unit of s. Ink lies on their left.
//
// This is low-level: it serves package compile, which most callers want.
func (s Shape) Polygons() [][]outline.Point { return blend.Polygons(s.region) }

// Parts returns the fills and strokes of p, each less what was erased after it.
// Where parts come to touch, p changes its structure but they do not.
//
// Their union is p's ink unless p counts on weights above 1 or below 0, as when
// it unfills a crossing once, or a counter before its bowl is filled.
//
// This is low-level: it serves package compile, which most callers want.
func (p Picture) Parts() []Picture {
	var parts []Picture
	for _, part := range record.Parts(p.root) {
		parts = append(parts, Picture{part})
	}
	return parts
}

// Halves cuts one of Parts into two that overlap, if it is a stroke.
//
// This is low-level: it serves package compile, which most callers want.
func (p Picture) Halves() (first, second Picture, ok bool) {
	first.root, second.root = record.Halves(p.root)
	return first, second, first.root != nil
}

// Slices cuts any of Parts into two that overlap, along a line through what was erased from it.
//
// This is low-level: it serves package compile, which most callers want.
func (p Picture) Slices() (first, second Picture) {
	if p.root != nil {
		first.root, second.root = record.Slices(p.root)
	}
	return first, second
}

// Sweeps draws the masters of one of Parts with the same points, by following
// the path and the pen, so they need no matching. Guides gives each master's
// nearest among those before it. The contours may cross themselves within the ink.
//
// The result is nil if something was erased from the part, or if the masters
// differ in the count of their segments, or of their pens' corners.
//
// This is low-level: it serves package compile, which most callers want.
func Sweeps(masters []Picture, guides []int, tolerance float64) [][]outline.QuadContour {
	nodes := make([]*record.Node, len(masters))
	for i, p := range masters {
		nodes[i] = p.root
	}
	return blend.Sweeps(nodes, guides, tolerance)
}

func init() {
	inkrecord.Alone = alone
	inkrecord.Digest = func(p inkrecord.Picture) digest.Sum { return record.Digest(p.(Picture).root) }
}

func alone(p inkrecord.Picture) *inkrecord.Mark {
	n := record.Alone(p.(Picture).root)
	if n == nil {
		return nil
	}
	return &inkrecord.Mark{Path: n.Mark.Path, Fill: n.Kind == record.Fill, Ellipse: n.Mark.Pen.Ellipse, Vertices: n.Mark.Pen.Vertices}
}
