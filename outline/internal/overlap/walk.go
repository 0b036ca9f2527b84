package overlap

// maxWalk is the edges in a chain up to which walking along it is quicker than halving it.
const maxWalk = 24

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
	p, q := a.ascending(ax+up*ay), b.ascending(bx+up*by)
	s.meter.Spend(int(a.hi-a.lo+b.hi-b.lo) / 4)
	if !s.keepApart(p, q, up) {
		s.intersectAbreast(p, q, up)
	}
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

// keepApart reports whether one walk stays to one side of the other, and clear of its hot squares.
// It takes their vertices in the order of x + up·y, and tests each against the other's edge there.
// Between two such vertices both are straight, so the gap is least at one of them.
func (s *snapper) keepApart(p, q walk, up int32) bool {
	// minGap, along the other diagonal, is more than a hot square or a weld can bridge.
	const minGap = 2*maxWeldGap + 2
	v := s.vertices
	// These are coordinates along the two diagonals, in which no edge is steeper than 45°.
	turned := func(i int32) (along, across int64) {
		x, y := int64(v[i].X), int64(up*v[i].Y)
		return x + y, x - y
	}
	// Each walk's edge goes from (u0, w0) to (u1, w1).
	pu1, pw1 := turned(p.at)
	qu1, qw1 := turned(q.at)
	pu0, pw0, qu0, qw0 := pu1, pw1, qu1, qw1
	var above, below bool
	for {
		// gap is how far p is above q, times the span of the edge.
		var gap, span int64
		if pu1 < qu1 {
			span = qu1 - qu0
			gap = (pw1-qw0)*span - (pu1-qu0)*(qw1-qw0)
		} else {
			span = pu1 - pu0
			gap = (qu1-pu0)*(pw1-pw0) - (qw1-pw0)*span
		}
		// An edge has no span until its walk has begun.
		if span > 0 {
			above, below = above || gap >= -minGap*span, below || gap <= minGap*span
			if above && below {
				return false
			}
		}
		if pu1 < qu1 {
			if p.at == p.end {
				break
			}
			p.at += p.step
			pu0, pw0 = pu1, pw1
			pu1, pw1 = turned(p.at)
		} else {
			if q.at == q.end {
				break
			}
			q.at += q.step
			qu0, qw0 = qu1, qw1
			qu1, qw1 = turned(q.at)
		}
	}
	return above || below
}

// intersectAbreast compares each edge of one walk with those of the other whose boxes meet its own.
func (s *snapper) intersectAbreast(p, q walk, up int32) {
	v, pairs := s.vertices, 0
	for ; p.at != p.end && q.at != q.end; p.at += p.step {
		from, to := v[p.at].Point, v[p.at+p.step].Point
		for q.at != q.end && (v[q.at+q.step].X < from.X || up*v[q.at+q.step].Y < up*from.Y) {
			q.at += q.step
		}
		for j := q.at; j != q.end && v[j].X <= to.X && up*v[j].Y <= up*to.Y; j += q.step {
			s.intersectEdges(min(p.at, p.at+p.step), min(j, j+q.step))
			pairs++
		}
	}
	s.meter.Spend(pairs)
}
