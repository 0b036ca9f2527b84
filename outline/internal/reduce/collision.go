package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline/internal/boxtree"
	"github.com/glyphc/glyphc/outline/internal/work"
)

const (
	// searchDepth is how often two curves are halved before they are taken to meet.
	searchDepth = 20
	// clearance is the gap below which other tools take two edges to meet.
	clearance = 0.02
	// pairCost is for comparing two pieces, in the meter's steps.
	pairCost = 8
)

// A collisionFinder looks for pieces that meet other than at an end that joins them.
type collisionFinder struct {
	meter *work.Meter
	tree  boxtree.Tree
	refs  []pieceRef
	// pairs are pairs of indices into refs.
	pairs [][2]int32
}

// A pieceRef is the place of a piece in its contour.
type pieceRef struct {
	contour contour
	index   int
}

func (s pieceRef) piece() *piece { return &s.contour[s.index] }

// beside returns the piece so many further on, or back by at most two.
func (s pieceRef) beside(offset int) pieceRef {
	s.index += offset
	if s.index < 0 || s.index >= len(s.contour) {
		s.index = (s.index + 2*len(s.contour)) % len(s.contour)
	}
	return s
}

// find lists the collisions, and reports whether there are any.
func (t *collisionFinder) find(contours []contour) bool {
	t.tree.Items, t.refs, t.pairs = t.tree.Items[:0], t.refs[:0], t.pairs[:0]
	for _, c := range contours {
		for i := range c {
			t.tree.Items = append(t.tree.Items, boxtree.Item{Box: c[i].box(0), ID: int32(len(t.refs))})
			t.refs = append(t.refs, pieceRef{c, i})
		}
	}
	t.tree.Build()
	t.tree.Pairs(func(a, b int32) bool {
		if t.meets(t.refs[a], t.refs[b]) {
			t.pairs = append(t.pairs, [2]int32{a, b})
		}
		return t.meter.Spend(1)
	})
	return len(t.pairs) > 0 && t.meter.Err() == nil
}

// hasNoNewCollision reports whether a piece meets only what it did in its former shape.
// No piece may have moved by more than slack since find.
func (t *collisionFinder) hasNoNewCollision(s pieceRef, former *piece, slack int32) bool {
	return t.tree.Search(s.piece().box(slack), func(boxtree.Box) bool { return true }, func(item boxtree.Item) bool {
		other := t.refs[item.ID]
		return t.meter.Spend(1) &&
			(other.piece() == s.piece() || !t.meets(s, other) || !s.isBeside(other) && t.touches(former, other.piece()))
	})
}

func (s pieceRef) isBeside(other pieceRef) bool {
	return s.beside(1).piece() == other.piece() || other.beside(1).piece() == s.piece()
}

// meets reports whether two pieces collide.
func (t *collisionFinder) meets(s, other pieceRef) bool {
	if s.isBeside(other) {
		return t.mayMeet(s.piece(), other.piece(), 0, searchDepth)
	}
	return t.touches(s.piece(), other.piece())
}

// touches is mayMeet for pieces that are not neighbours, and so may not even share an end.
func (t *collisionFinder) touches(a, b *piece) bool {
	return a.start() == b.start() || a.start() == b.end() || a.end() == b.start() || a.end() == b.end() || t.mayMeet(a, b, clearance, searchDepth)
}

func (p *piece) box(margin int32) boxtree.Box {
	b := geom.BoxOf(p.segment()...)
	return boxtree.Box{
		MinX: int32(math.Floor(b.Min.X)) - margin, MinY: int32(math.Floor(b.Min.Y)) - margin,
		MaxX: int32(math.Ceil(b.Max.X)) + margin, MaxY: int32(math.Ceil(b.Max.Y)) + margin,
	}
}

// mayMeet reports whether two pieces cannot be shown to be about a gap apart.
// If the gap is 0, they may share an end.
func (t *collisionFinder) mayMeet(a, b *piece, gap float64, depth int) bool {
	if !t.meter.Spend(pairCost) || areApart(a, b, gap) {
		return false
	}
	if depth == 0 || a.degree == 1 && b.degree == 1 {
		return true
	}
	if a.degree == 1 || b.degree > 1 && geom.Distance(a.start(), a.end()) < geom.Distance(b.start(), b.end()) {
		a, b = b, a
	}
	before, after := a.halves()
	return t.mayMeet(&before, b, gap, depth-1) || t.mayMeet(&after, b, gap, depth-1)
}

func (p *piece) halves() (before, after piece) {
	before.degree, after = p.degree, *p
	for k := 0; k <= p.degree; k++ {
		before.points[k] = after.points[0]
		for i := range p.degree - k {
			after.points[i] = after.points[i].Lerp(after.points[i+1], 0.5)
		}
	}
	return before, after
}

// areApart reports whether it finds a line that separates the control polygons of a and b.
func areApart(a, b *piece, gap float64) bool {
	for _, i := range [2]int{0, a.degree} {
		for _, j := range [2]int{0, b.degree} {
			if joint := a.points[i]; joint == b.points[j] {
				if gap > 0 {
					return false
				}
				u, v := a.points[a.degree-i].Sub(joint), b.points[b.degree-j].Sub(joint)
				handle := a.points[max(i-1, 1-i)].Sub(joint)
				return isSeparatingLine(joint, u.Unit().Sub(v.Unit()), a, b) ||
					isSeparatingLine(joint, point{X: handle.Y, Y: -handle.X}, a, b) || isSeparatingLine(joint, point{X: -handle.Y, Y: handle.X}, a, b)
			}
		}
	}
	u, v := a.end().Sub(a.start()), b.end().Sub(b.start())
	for _, normal := range [4]point{{X: u.Y, Y: -u.X}, {X: v.Y, Y: -v.X}, u, v} {
		aLow, aHigh := a.extent(a.start(), normal)
		bLow, bHigh := b.extent(a.start(), normal)
		if least := gap * (math.Abs(normal.X) + math.Abs(normal.Y)); bLow-aHigh > least || aLow-bHigh > least {
			return true
		}
	}
	return false
}

// isSeparatingLine reports whether a lies ahead of a point and b behind it, and not both on the line between.
func isSeparatingLine(joint, ahead point, a, b *piece) bool {
	aLow, aHigh := a.extent(joint, ahead)
	bLow, bHigh := b.extent(joint, ahead)
	return aLow >= 0 && bHigh <= 0 && aHigh > bLow
}

// extent returns the range of p's control points along a direction.
func (p *piece) extent(origin, direction point) (low, high float64) {
	low = direction.Dot(p.start().Sub(origin))
	high = low
	for _, q := range p.points[1 : p.degree+1] {
		d := direction.Dot(q.Sub(origin))
		low, high = min(low, d), max(high, d)
	}
	return low, high
}
