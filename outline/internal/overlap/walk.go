package overlap

import "github.com/glyphc/glyphc/outline/internal/boxtree"

// maxWalk is the edges in a chain up to which walking along it is quicker than halving it.
const maxWalk = 128

// within returns the edges of a chain whose boxes meet a box. There may be none.
func (s *snapper) within(c chain, box boxtree.Box) chain {
	v := s.vertices
	// With these signs, both coordinates only grow along the chain.
	signX, signY, least, most := int32(1), int32(1), Point{box.MinX, box.MinY}, Point{box.MaxX, box.MaxY}
	if v[c.hi].X < v[c.lo].X {
		signX, least.X, most.X = -1, -box.MaxX, -box.MinX
	}
	if v[c.hi].Y < v[c.lo].Y {
		signY, least.Y, most.Y = -1, -box.MaxY, -box.MinY
	}
	isBefore := func(i int32) bool { return (signX*v[i].X-least.X)|(signY*v[i].Y-least.Y) < 0 }
	isBeyond := func(i int32) bool { return (most.X-signX*v[i].X)|(most.Y-signY*v[i].Y) < 0 }
	// Chains that only touch at their ends are the commonest, so the ends are tried before a search.
	if isBefore(c.hi - 1) {
		c.lo = c.hi - 1
	} else if isBefore(c.lo + 1) {
		for last := c.hi - 1; c.lo+1 < last; {
			if middle := (c.lo + last) / 2; isBefore(middle) {
				c.lo = middle
			} else {
				last = middle
			}
		}
	}
	if isBeyond(c.lo + 1) {
		c.hi = c.lo + 1
	} else if isBeyond(c.hi - 1) {
		for first := c.lo + 1; first+1 < c.hi; {
			if middle := (first + c.hi) / 2; isBeyond(middle) {
				c.hi = middle
			} else {
				first = middle
			}
		}
	}
	if isBeyond(c.lo) || isBefore(c.hi) {
		c.hi = c.lo
	}
	return c
}

// walkChains compares two chains that both rise or both fall, as in merging two sorted lists,
// and reports whether they do. Such chains may run side by side all along, where halving prunes nothing.
func (s *snapper) walkChains(a, b chain) bool {
	v := s.vertices
	ax, ay, bx, by := v[a.hi].X-v[a.lo].X, v[a.hi].Y-v[a.lo].Y, v[b.hi].X-v[b.lo].X, v[b.hi].Y-v[b.lo].Y
	slopeA, slopeB := int64(ax)*int64(ay), int64(bx)*int64(by)
	if opposite(slopeA, slopeB) {
		return false
	}
	// With y times up, both coordinates only grow along both chains.
	up := int32(1)
	if slopeA < 0 || slopeB < 0 {
		up = -1
	}
	s.meter.Spend(int(a.hi-a.lo+b.hi-b.lo) / 2)
	s.intersectAbreast(a.ascending(ax+up*ay), b.ascending(bx+up*by), up)
	return true
}

// A walk goes along a chain, from vertex at to vertex end, in steps of 1 or −1.
type walk struct{ at, end, step int32 }

// ascending returns the walk along c on which a coordinate grows, given how much it does from lo to hi.
func (c chain) ascending(growth int32) walk {
	if growth < 0 {
		return walk{c.hi, c.lo, -1}
	}
	return walk{c.lo, c.hi, 1}
}

// edge returns the one that the walk is about to take.
func (w walk) edge() int32 { return w.at + w.step>>1 }

// intersectAbreast takes the edges of two walks in the order of x + up·y, and compares those that overlap in it.
func (s *snapper) intersectAbreast(p, q walk, up int32) {
	v := s.vertices
	a, b, c, d := v[p.at].Point, v[p.at+p.step].Point, v[q.at].Point, v[q.at+q.step].Point
	for {
		ahead := b.X - d.X + up*(b.Y-d.Y)
		switch {
		case a == c && b == d:
			s.noteCommonStart(p.edge(), q.edge())
		case !isClearOf(a, b, c, d):
			s.intersectEdges(p.edge(), q.edge())
		}
		lastP, lastQ := p.at+p.step == p.end, q.at+q.step == q.end
		if b == d {
			// Each edge touches the other's next.
			if !lastP {
				s.noteCommonStart(p.edge()+p.step, q.edge())
			}
			if !lastQ {
				s.noteCommonStart(p.edge(), q.edge()+q.step)
			}
		}
		if ahead <= 0 {
			if lastP {
				return
			}
			p.at += p.step
			a, b = b, v[p.at+p.step].Point
		}
		if ahead >= 0 {
			if lastQ {
				return
			}
			q.at += q.step
			c, d = d, v[q.at+q.step].Point
		}
	}
}
