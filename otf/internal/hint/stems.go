// Package hint finds PostScript hints in cubic outlines: each glyph's stems,
// and the heights and stem widths that the glyphs share.
//
// https://adobe-type-tools.github.io/font-tech-notes/pdfs/T1_SPEC.pdf, chapters 5 and 8
package hint

import (
	"cmp"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/shape"
)

const (
	// maxStems lets one direction's stems and the width fit a charstring's stack.
	maxStems = 23
	// A stem is at most 1/stemsPerEm of the em wide, and at most maxStubbiness
	// times as wide as its sides are long. Anything else is a stroke's length.
	stemsPerEm    = 3
	maxStubbiness = 2.5
	// An edge may rise by less than one unit in edgeSlope.
	edgeSlope = 12
	// maxSearch is how many edges are tried as the other side of a stem, which
	// keeps the work linear in glyphs with thousands of them.
	maxSearch = 64

	// A hint of one of these widths marks a single edge.
	topGhost, bottomGhost = -20, -21
)

// A Stem runs from Edge to Edge+Width. A negative width marks a single edge.
type Stem struct{ Edge, Width int }

// Bounds returns the stem's two edges in rising order.
func (s Stem) Bounds() (low, high int) { return s.Edge + min(s.Width, 0), s.Edge + max(s.Width, 0) }

// An edge is a stretch of outline parallel to an axis: a line, or a curve's
// extremum with its handles.
type edge struct {
	// at is its position across the axis; from and to are its ends along it.
	at, from, to int
	// opens says that the ink is on the side of greater at.
	opens bool
	flat  bool
}

// findEdges returns the horizontal or vertical edges, by position.
func findEdges(contours []shape.Contour, vertical bool) []edge {
	var edges []edge
	for _, c := range contours {
		first := len(edges)
		for i := range c {
			near := [4]shape.Point{c.At(i - 1), c[i], c.At(i + 1), c.At(i + 2)}
			if vertical { // A quarter turn makes vertical edges horizontal, with ink on the same side.
				for j, p := range near {
					near[j].X, near[j].Y = -p.Y, p.X
				}
			}
			if e, ok := edgeOf(near[0], near[1], near[2], near[3]); ok && (len(edges) == first || !edges[len(edges)-1].join(e)) {
				edges = append(edges, e)
			}
		}
		if last := len(edges) - 1; last > first && edges[first].join(edges[last]) {
			edges = edges[:last]
		}
	}
	slices.SortFunc(edges, func(a, b edge) int { return cmp.Or(a.at-b.at, a.from-b.from, a.to-b.to) })
	return edges
}

// edgeOf returns the horizontal edge that the step from p to q makes, if any.
func edgeOf(before, p, q, after shape.Point) (e edge, ok bool) {
	e = edge{p.Y, min(p.X, q.X), max(p.X, q.X), p.X < q.X, p.OnCurve && q.OnCurve}
	switch {
	case max(p.Y-q.Y, q.Y-p.Y)*edgeSlope >= e.to-e.from:
		return e, false
	case p.Y == q.Y:
		return e, p.OnCurve || q.OnCurve || before.Y == p.Y || after.Y == p.Y
	}
	// A gentle slope counts from its outer end if that is a corner, as in a cupped serif.
	tip, beyond := p, before
	if (q.Y < p.Y) == e.opens {
		tip, beyond = q, after
	}
	e.at, e.flat = tip.Y, true
	return e, tip.OnCurve && beyond.Y != tip.Y && (beyond.Y > tip.Y) == e.opens
}

// join extends e by next if that continues it.
func (e *edge) join(next edge) bool {
	if e.at != next.at || e.opens != next.opens || e.to != next.from && e.from != next.to {
		return false
	}
	e.from, e.to, e.flat = min(e.from, next.from), max(e.to, next.to), e.flat || next.flat
	return true
}

// facing returns the length over which two edges lie opposite one another.
func facing(a, b edge) int { return min(a.to, b.to) - max(a.from, b.from) }

// A candidate is a possible stem, and how much of the outline speaks for it.
type candidate struct {
	Stem
	length int
}

// pairEdges pairs each edge with the nearest that faces it across ink.
func pairEdges(edges []edge, em int) []candidate {
	var found []candidate
	for i, e := range edges {
		step := -1
		if e.opens {
			step = 1
		}
		for j, tries := i+step, 0; j >= 0 && j < len(edges) && tries < maxSearch; j, tries = j+step, tries+1 {
			other := edges[j]
			width, length := step*(other.at-e.at), facing(e, other)
			if width*stemsPerEm > em {
				break
			}
			if other.opens != e.opens && width > 0 && float64(length)*maxStubbiness >= float64(width) {
				found = append(found, candidate{Stem{min(e.at, other.at), width}, length})
				break
			}
		}
	}
	slices.SortFunc(found, func(a, b candidate) int { return cmp.Or(a.Edge-b.Edge, a.Width-b.Width) })
	merged := found[:0]
	for _, c := range found {
		if n := len(merged); n > 0 && merged[n-1].Stem == c.Stem {
			merged[n-1].length += c.length
		} else {
			merged = append(merged, c)
		}
	}
	return merged
}

// chooseStems returns the best supported stems that do not touch, so that no
// hint has to be switched on and off along the outline.
func chooseStems(candidates []candidate) []Stem {
	slices.SortStableFunc(candidates, func(a, b candidate) int { return b.length - a.length })
	var stems []Stem
	for _, c := range candidates {
		stems = addIfClear(stems, c.Stem)
	}
	return stems
}

// addIfClear inserts s in its place among stems, unless it touches one.
func addIfClear(stems []Stem, s Stem) []Stem {
	if len(stems) == maxStems {
		return stems
	}
	low, high := s.Bounds()
	place := 0
	for _, other := range stems {
		otherLow, otherHigh := other.Bounds()
		if low <= otherHigh && otherLow <= high {
			return stems
		}
		if otherLow < low {
			place++
		}
	}
	return slices.Insert(stems, place, s)
}
