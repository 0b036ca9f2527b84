package overlap

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/glyphc/glyphc/outline/internal/boxtree"
	"github.com/glyphc/glyphc/outline/internal/work"
)

// maxCuts bounds the memory of one sweep to some 100 MB.
const maxCuts = 1_000_000

// Beyond fewCrossings, repeats are removed: many edges may cross at one point.
const fewCrossings = 64

// maxNearCrossings are as many within the bounds of a chain as are quicker to try than to search again by halves.
const maxNearCrossings = 48

// A snapper finds where edges must be cut. The unit square around each vertex
// and each rounded crossing is hot, and an edge is cut at the centre of every
// hot square that it enters.
type snapper struct {
	meter    *work.Meter
	vertices []Vertex
	// base is the index of vertices[0] in the caller's stack.
	base int32
	// shared marks the vertices that some other edge reaches.
	shared []bool
	// ringStarts marks the first vertex of each ring.
	ringStarts []bool
	cuts       []cut
	// welds are needed only if cracked is set: otherwise they are all among the cuts.
	welds     []cut
	cracked   bool
	chains    []chain
	chainTree boxtree.Tree
	crossings boxtree.Tree
}

// A chain is the edges from vertex lo to vertex hi, along which neither x nor
// y turns back. It cannot meet itself, and its ends give its bounds.
type chain struct{ lo, hi int32 }

// A cut is a point to be put into an edge, at a taxicab distance from its start.
type cut struct {
	edge, distance int32
	at             Point
}

func cutOf(edge int32, start, at Point) cut {
	return cut{edge, abs(at.X-start.X) + abs(at.Y-start.Y), at}
}

// time returns about when the edge's curve passes c.
func (c cut) time(vertices []Vertex) float32 {
	from, to := vertices[c.edge], vertices[c.edge+1]
	share := float64(c.distance) / float64(abs(to.X-from.X)+abs(to.Y-from.Y))
	return float32(float64(from.T0) + share*float64(from.T1-from.T0))
}

// sortedCuts puts cuts in the order of their edges and along those, each once.
func sortedCuts(cuts []cut) []cut {
	slices.SortFunc(cuts, func(a, b cut) int {
		return cmp.Compare(int64(a.edge)<<32|int64(a.distance), int64(b.edge)<<32|int64(b.distance))
	})
	return slices.Compact(cuts)
}

// snap finds the cuts for the rings from first on.
func (s *snapper) snap(p *Polygons, first int, meter *work.Meter) {
	s.intersect(p, first, meter)
	if s.cracked && meter.Err() == nil {
		s.weld(p, first)
		s.intersect(p, first, meter)
	}
	if !meter.Spend(45 * len(s.crossings.Items)) {
		return
	}
	if items := s.crossings.Items; len(items) > fewCrossings {
		slices.SortFunc(items, func(a, b boxtree.Item) int {
			return cmp.Compare(Point{a.MinX, a.MinY}.key(), Point{b.MinX, b.MinY}.key())
		})
		s.crossings.Items = slices.Compact(items)
	}
	s.crossings.Build()
	for _, c := range s.chains {
		s.cutAtCrossings(c)
		if !s.mayGoOn() {
			return
		}
	}
	meter.Spend(40 * len(s.cuts))
	s.cuts = sortedCuts(s.cuts)
}

// intersect finds where the rings from first on cross, and where an edge passes a vertex, by comparing monotone chains whose boxes meet.
func (s *snapper) intersect(p *Polygons, first int, meter *work.Meter) {
	s.meter, s.base = meter, p.Rings[first].Start
	s.vertices = p.Vertices[s.base:]
	s.shared = slices.Grow(s.shared[:0], len(s.vertices))[:len(s.vertices)]
	clear(s.shared)
	s.ringStarts = append(s.ringStarts[:0], s.shared...)
	s.cuts, s.welds, s.chains = s.cuts[:0], s.welds[:0], s.chains[:0]
	s.cracked = false
	s.chainTree.Items, s.crossings.Items = s.chainTree.Items[:0], s.crossings.Items[:0]
	for _, ring := range p.Rings[first:] {
		s.ringStarts[ring.Start-s.base] = true
		s.addChains(ring.Start-s.base, ring.End-1-s.base)
	}
	if !meter.Spend(4*len(s.vertices) + 30*len(s.chains)) {
		return
	}
	s.chainTree.Build()
	s.chainTree.Pairs(func(a, b int32) bool {
		s.intersectChains(s.chains[a], s.chains[b])
		return s.mayGoOn()
	})
}

func (s *snapper) mayGoOn() bool {
	if max(len(s.cuts), len(s.welds)/2) > maxCuts || len(s.crossings.Items) > maxCuts/2 {
		s.meter.Fail(work.ErrTooComplex)
	}
	return s.meter.Spend(1)
}

// addChains divides a ring into monotone chains.
func (s *snapper) addChains(first, last int32) {
	var dx, dy int64
	lo := first
	for i := first; i < last; i++ {
		a, b := s.vertices[i].Point, s.vertices[i+1].Point
		x, y := int64(b.X-a.X), int64(b.Y-a.Y)
		if x*dx < 0 || y*dy < 0 {
			s.addChain(chain{lo, i})
			lo, dx, dy = i, 0, 0
		}
		dx, dy = dx+x, dy+y
	}
	s.addChain(chain{lo, last})
}

func (s *snapper) addChain(c chain) {
	s.chainTree.Items = append(s.chainTree.Items, boxtree.Item{Box: s.bounds(c), ID: int32(len(s.chains))})
	s.chains = append(s.chains, c)
}

func (s *snapper) bounds(c chain) boxtree.Box {
	return boxOf(s.vertices[c.lo].Point, s.vertices[c.hi].Point)
}

// intersectChains compares the parts of two chains that are within each other's bounds: by a walk, or else by halving the longer.
func (s *snapper) intersectChains(a, b chain) {
	if !s.meter.Spend(4) {
		return
	}
	if a = s.within(a, s.bounds(b)); a.lo == a.hi {
		return
	}
	if b = s.within(b, s.bounds(a)); b.lo == b.hi {
		return
	}
	if a.hi-a.lo < b.hi-b.lo {
		a, b = b, a
	}
	switch v := s.vertices; {
	case a.isEdge():
		if !isClearOf(v[a.lo].Point, v[a.hi].Point, v[b.lo].Point, v[b.hi].Point) {
			s.intersectEdges(a.lo, b.lo)
		}
	case b.isEdge() && !passesNear(v[b.lo].Point, v[b.hi].Point, s.bounds(a), maxWeldGap):
	case a.hi-a.lo > maxWalk || !s.walkChains(a, b):
		middle := (a.lo + a.hi) / 2
		s.intersectChains(b, chain{a.lo, middle})
		s.intersectChains(b, chain{middle, a.hi})
	}
}

func (c chain) isEdge() bool { return c.hi-c.lo == 1 }

// passesNear reports whether the line through a and b may enter the hot square of any point within a margin of a box.
func passesNear(a, b Point, box boxtree.Box, margin int32) bool {
	dx, dy := int64(b.X-a.X), int64(b.Y-a.Y)
	twiceAway := dx*int64(box.MinY+box.MaxY-2*a.Y) - dy*int64(box.MinX+box.MaxX-2*a.X)
	return abs(twiceAway) <= abs(dx)*int64(box.MaxY-box.MinY+1+2*margin)+abs(dy)*int64(box.MaxX-box.MinX+1+2*margin)
}

// intersectEdges notes where two edges cross, and cuts each where it passes the other's start.
// An edge's end needs no test, as it is the start of the next.
func (s *snapper) intersectEdges(e, f int32) {
	a, b, c, d := s.vertices[e].Point, s.vertices[e+1].Point, s.vertices[f].Point, s.vertices[f+1].Point
	if !boxOf(a, b).Meets(boxOf(c, d)) {
		return
	}
	s.noteWelds(e, f)
	if a == c {
		s.noteCommonStart(e, f)
		return
	}
	if a != d && s.cutAt(f, a) {
		s.shared[e] = true
	}
	if c != b && s.cutAt(e, c) {
		s.shared[f] = true
	}
	if !opposite(orientation(a, b, c), orientation(a, b, d)) {
		return
	}
	if from, to := orientation(c, d, a), orientation(c, d, b); opposite(from, to) {
		part, whole := uint64(abs(from)), uint64(abs(from-to))
		at := Point{a.X + roundedShare(b.X-a.X, part, whole), a.Y + roundedShare(b.Y-a.Y, part, whole)}
		s.crossings.Items = append(work.Reserve(s.crossings.Items, 1), boxtree.Item{Box: boxOf(at, at)})
	}
}

// isClearOf reports whether c and d lie on one side of the line through a and b, further than a hot square or a weld can bridge.
func isClearOf(a, b, c, d Point) bool {
	x, y := int64(b.X-a.X), int64(b.Y-a.Y)
	sideC, sideD, near := x*int64(c.Y-a.Y)-y*int64(c.X-a.X), x*int64(d.Y-a.Y)-y*int64(d.X-a.X), maxWeldGap*(abs(x)+abs(y))
	return min(sideC, sideD) > near || max(sideC, sideD) < -near
}

// noteCommonStart marks two vertices as shared if they are at one point, unless their rings coincide on both sides of it.
// Whatever cuts one of those cuts the other, so the sweep can take each as one strand.
func (s *snapper) noteCommonStart(e, f int32) {
	v := s.vertices
	if v[e].Point != v[f].Point {
		return
	}
	if !s.ringStarts[e] && !s.ringStarts[f] {
		if a, b, c, d := v[e-1].Point, v[e+1].Point, v[f-1].Point, v[f+1].Point; a != b && (a == c && b == d || a == d && b == c) {
			return
		}
	}
	s.shared[e], s.shared[f] = true, true
}

func opposite(a, b int64) bool { return a < 0 && b > 0 || a > 0 && b < 0 }

func abs[T int32 | int64](n T) T { return max(n, -n) }

// roundedShare returns ⌊length·part/whole + ½⌋ exactly.
func roundedShare(length int32, part, whole uint64) int32 {
	hi, lo := bits.Mul64(uint64(abs(length)), part)
	quotient, remainder := bits.Div64(hi, lo, whole)
	if 2*remainder > whole || 2*remainder == whole && length > 0 {
		quotient++
	}
	if length < 0 {
		return -int32(quotient)
	}
	return int32(quotient)
}

// entersHotSquare reports whether the line through a and b enters the square around p.
func entersHotSquare(a, b, p Point) bool {
	// Of its corners, a square owns only the lower left, as rounding has it.
	dx, dy, away := int64(b.X-a.X), int64(b.Y-a.Y), 2*orientation(a, b, p)
	return abs(away) < abs(dx)+abs(dy) || away == dx-dy
}

// cutAt reports whether an edge enters the hot square around p, and cuts it there if so.
func (s *snapper) cutAt(edge int32, p Point) bool {
	a, b := s.vertices[edge].Point, s.vertices[edge+1].Point
	if !boxOf(a, b).Meets(boxOf(p, p)) || !entersHotSquare(a, b, p) {
		return false
	}
	switch p {
	case a:
		s.shared[edge] = true
	case b:
		s.shared[edge+1] = true
	default:
		s.cuts = append(work.Reserve(s.cuts, 1), cutOf(edge, a, p))
	}
	return true
}

// cutAtCrossings cuts the edges of a chain at each rounded crossing that they pass.
func (s *snapper) cutAtCrossings(c chain) {
	if !c.isEdge() {
		// A few crossings are each taken to their edge. With more, the chain is halved.
		var near [maxNearCrossings]Point
		count := 0
		few := s.crossings.Search(s.bounds(c), func(boxtree.Box) bool { return s.meter.Spend(1) }, func(hot boxtree.Item) bool {
			if count == len(near) {
				return false
			}
			near[count] = Point{hot.MinX, hot.MinY}
			count++
			return true
		})
		if few {
			for _, p := range near[:count] {
				s.cutChainAt(c, p)
			}
		} else {
			middle := (c.lo + c.hi) / 2
			s.cutAtCrossings(chain{c.lo, middle})
			s.cutAtCrossings(chain{middle, c.hi})
		}
		return
	}
	a, b := s.vertices[c.lo].Point, s.vertices[c.hi].Point
	nearLine := func(box boxtree.Box) bool { return s.meter.Spend(2) && passesNear(a, b, box, 0) }
	s.crossings.Search(boxOf(a, b), nearLine, func(hot boxtree.Item) bool {
		s.cutAt(c.lo, Point{hot.MinX, hot.MinY})
		return s.mayGoOn()
	})
}

// cutChainAt cuts a chain at p, which is within its bounds, if it enters the hot square there.
func (s *snapper) cutChainAt(c chain, p Point) {
	v := s.vertices
	// Only an edge whose box holds p can enter, and the distance from the chain's start, by the axes, only grows along it.
	reached := func(q Point) int32 { return abs(q.X-v[c.lo].X) + abs(q.Y-v[c.lo].Y) }
	edge, last, goal := c.lo, c.hi-1, reached(p)
	for edge < last {
		if middle := (edge + last) / 2; reached(v[middle+1].Point) < goal {
			edge = middle + 1
		} else {
			last = middle
		}
	}
	s.cutAt(edge, p)
	s.meter.Spend(2)
}
