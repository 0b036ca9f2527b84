// Package overlap finds the boundary of a region of weighted polygons.
//
// It works on an integer grid with exact predicates, so no input is a special
// case. Snap rounding (Hobby, "Practical segment intersection with finite
// precision output", 1999) first bends edges through the grid points nearest
// their crossings, after which they meet only at their ends (snap.go). One sweep
// from left to right then gives each side of each edge its weight, and links the
// edges that have a wanted weight on just one side into rings (sweep.go). Edges that
// only rounding keeps from abutting are made to, beforehand (weld.go).
package overlap

import (
	"github.com/glyphc/glyphc/outline/internal/boxtree"
	"github.com/glyphc/glyphc/outline/internal/work"
)

// MaxCoordinate keeps every predicate within 64 bits.
const MaxCoordinate = 1 << 28

// A Point is on the grid.
type Point struct{ X, Y int32 }

// key orders points from left to right, and then upwards.
func (p Point) key() int64 { return int64(p.X)<<32 + int64(p.Y) }

// orientation is positive if c lies to the left of the line from a to b, and zero if on it.
func orientation(a, b, c Point) int64 {
	return int64(b.X-a.X)*int64(c.Y-a.Y) - int64(b.Y-a.Y)*int64(c.X-a.X)
}

func boxOf(a, b Point) boxtree.Box {
	return boxtree.Box{MinX: min(a.X, b.X), MinY: min(a.Y, b.Y), MaxX: max(a.X, b.X), MaxY: max(a.Y, b.Y)}
}

// A Vertex starts an edge, which stands for a curve from time T0 to time T1.
type Vertex struct {
	Point
	Curve  int32
	T0, T1 float32
}

// A Ring is a closed polygon that adds Weight to what lies on its left. Its
// last vertex, at End−1, repeats its first, and no two neighbours are equal.
type Ring struct {
	Start, End int32
	Weight     int
	Box        boxtree.Box
}

// Polygons is a stack of rings.
type Polygons struct {
	Vertices []Vertex
	Rings    []Ring
}

// Close ends the ring that starts at a vertex, whose first point is already
// repeated, or drops it if it is too short to hold anything.
func (p *Polygons) Close(start, weight int) {
	if len(p.Vertices)-start < 4 {
		p.Vertices = p.Vertices[:start]
		return
	}
	box := boxOf(p.Vertices[start].Point, p.Vertices[start].Point)
	for _, v := range p.Vertices[start:] {
		box = box.Union(boxOf(v.Point, v.Point))
	}
	p.Rings = append(p.Rings, Ring{int32(start), int32(len(p.Vertices)), weight, box})
}

// MostWindings bounds how often a ring goes around any point: each time, it must turn back.
func (p *Polygons) MostWindings(ring Ring) int {
	turns, rightwards := 1, false
	vertices := p.Vertices[ring.Start:ring.End]
	for i, v := range vertices[1:] {
		if right := vertices[i].X < v.X; right != rightwards {
			turns, rightwards = turns+1, right
		}
	}
	return turns / 2
}

// Append copies rings of another stack, which may lie further along in the same memory.
func (p *Polygons) Append(from *Polygons, rings ...Ring) {
	for _, ring := range rings {
		start := int32(len(p.Vertices))
		p.Vertices = append(work.Reserve(p.Vertices, int(ring.End-ring.Start)), from.Vertices[ring.Start:ring.End]...)
		ring.Start, ring.End = start, int32(len(p.Vertices))
		p.Rings = append(p.Rings, ring)
	}
}

// Truncate drops the rings from first on.
func (p *Polygons) Truncate(first int) {
	if first < len(p.Rings) {
		p.Vertices, p.Rings = p.Vertices[:p.Rings[first].Start], p.Rings[:first]
	}
}

// A Remover holds the buffers for removing overlaps. Its zero value is ready.
type Remover struct {
	snapper snapper
	sweeper sweeper
}

// Keep replaces the rings from first on by the boundary of the region whose
// weight is wanted, which zero must not be. The new rings have the given
// weight and do not cross. After a failure, which the meter holds, p is of no use.
func (r *Remover) Keep(p *Polygons, first int, wanted func(weight int) bool, weight int, meter *work.Meter) {
	if first == len(p.Rings) || meter.Err() != nil {
		return
	}
	r.snapper.snap(p, first, meter)
	if meter.Err() != nil {
		return
	}
	r.sweeper.load(&r.snapper, p.Rings[first:])
	p.Truncate(first)
	r.sweeper.sweep(wanted, meter)
	if meter.Err() == nil {
		r.sweeper.emit(p, weight)
	}
}
