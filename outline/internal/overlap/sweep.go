package overlap

import (
	"cmp"
	"errors"
	"math"
	"math/bits"
	"slices"

	"github.com/glyphc/glyphc/outline/internal/work"
)

// errTopology cannot happen if snap rounding is right. It stands in for a panic.
var errTopology = errors.New("internal error: the edges of the drawing do not close up")

// A strand is a run of edges that meets others only at its ends, and along
// which the points' keys only rise, from vertex left to vertex right.
type strand struct {
	left, right int32
	// step leads from left to right. It is −1 if the strand was drawn leftwards.
	step int32
	// cursor is the left end of the edge that the sweep has reached.
	cursor int32
	// next is the strand that follows this one on the boundary.
	next int32
	// boundaryDirection is 1 if the boundary runs rightwards here, −1 if leftwards, and else 0.
	boundaryDirection int8
	// weightChange is the weight above the strand less that below.
	weightChange, weightAbove int
}

// A startEvent is a strand's place in the order of the sweep.
type startEvent struct {
	key    int64
	strand int32
}

// A sweeper passes over the strands from left to right.
type sweeper struct {
	vertices []Vertex
	strands  []strand
	starts   []startEvent
	// endEvents are the keys of the points at which a ring turns back to the left, where strands end and none starts.
	endEvents []int64
	// active holds the strands that the sweep line cuts, from the bottom up.
	active        []int32
	opening, rays []int32
	// spareStarts and columnEnds are buffers for sortStarts.
	spareStarts []startEvent
	columnEnds  []int32
}

// load cuts the rings' edges as the snapper says, and groups them into strands.
func (s *sweeper) load(snapped *snapper, rings []Ring) {
	s.vertices = slices.Grow(s.vertices[:0], len(snapped.vertices)+len(snapped.cuts))
	strands := len(snapped.chains) + len(snapped.cuts)
	s.strands, s.starts, s.endEvents = slices.Grow(s.strands[:0], strands), slices.Grow(s.starts[:0], strands), s.endEvents[:0]
	cuts := snapped.cuts
	for _, ring := range rings {
		first, firstStrand := int32(len(s.vertices)), len(s.strands)
		rightwards := false
		// add appends an edge, ending the strand before it if it must.
		add := func(v Vertex, to Point, shared bool) {
			at, right := int32(len(s.vertices)), v.key() < to.key()
			s.vertices = append(s.vertices, v)
			if at > first && (shared || right != rightwards) {
				s.addStrand(first, at, ring.Weight)
				first = at
			}
			rightwards = right
		}
		last := ring.End - 1 - snapped.base
		for i := ring.Start - snapped.base; i < last; i++ {
			whole, to := snapped.vertices[i], snapped.vertices[i+1].Point
			v, shared := whole, snapped.shared[i]
			for ; len(cuts) > 0 && cuts[0].edge == i; cuts = cuts[1:] {
				v.T1 = cuts[0].time(snapped.vertices)
				add(v, cuts[0].at, shared)
				v, shared = Vertex{cuts[0].at, v.Curve, v.T1, whole.T1}, true
			}
			add(v, to, shared)
		}
		s.vertices = append(s.vertices, snapped.vertices[last])
		s.addStrand(first, int32(len(s.vertices)-1), ring.Weight)
		s.addEndEvents(s.strands[firstStrand:])
	}
}

func (s *sweeper) addStrand(from, to int32, weight int) {
	st := strand{left: from, right: to, step: 1, cursor: from, weightChange: weight}
	if s.vertices[from].key() > s.vertices[to].key() {
		st = strand{left: to, right: from, step: -1, cursor: to, weightChange: -weight}
	}
	s.starts = append(s.starts, startEvent{s.vertices[st.left].key(), int32(len(s.strands))})
	s.strands = append(s.strands, st)
}

func (s *sweeper) addEndEvents(ring []strand) {
	before := &ring[len(ring)-1]
	for i := range ring {
		if before.step > ring[i].step {
			s.endEvents = append(s.endEvents, s.vertices[before.right].key())
		}
		before = &ring[i]
	}
}

// sweep finds the strands that part wanted weights from others, and links them.
func (s *sweeper) sweep(wanted func(int) bool, meter *work.Meter) {
	if !meter.Spend(20 * len(s.strands)) {
		return
	}
	s.sortStarts()
	slices.Sort(s.endEvents)
	s.active = s.active[:0]
	starts, turns := s.starts, s.endEvents
	// Shifting the active list costs about a step for this many strands.
	const shiftsPerStep = 128
	for len(turns) > 0 && meter.Spend(10+len(s.active)/shiftsPerStep) {
		key := turns[0]
		if len(starts) > 0 {
			key = min(key, starts[0].key)
		}
		for len(turns) > 0 && turns[0] == key {
			turns = turns[1:]
		}
		count := 0
		for count < len(starts) && starts[count].key == key {
			count++
		}
		s.open(starts[:count])
		starts = starts[count:]
		if !s.pass(key, wanted) {
			meter.Fail(errTopology)
		}
	}
	if len(s.active) > 0 {
		meter.Fail(errTopology)
	}
}

// sortStarts orders the strands by where they start, and then from the bottom up.
// Dealing them into columns first leaves only a few to compare in each.
func (s *sweeper) sortStarts() {
	least, most := int64(math.MaxInt64), int64(math.MinInt64)
	for _, e := range s.starts {
		least, most = min(least, e.key), max(most, e.key)
	}
	shift := max(bits.Len64(uint64(most-least))-bits.Len(uint(len(s.starts))), 0)
	columns := int((most-least)>>shift) + 1
	ends := slices.Grow(s.columnEnds[:0], columns+1)[:columns+1]
	clear(ends)
	for _, e := range s.starts {
		ends[(e.key-least)>>shift+1]++
	}
	for i := range columns {
		ends[i+1] += ends[i]
	}
	dealt := slices.Grow(s.spareStarts[:0], len(s.starts))[:len(s.starts)]
	for _, e := range s.starts {
		end := &ends[(e.key-least)>>shift]
		dealt[*end] = e
		*end++
	}
	s.starts, s.spareStarts, s.columnEnds = dealt, s.starts, ends
	first := int32(0)
	for _, end := range ends[:columns] {
		if end-first > 1 {
			slices.SortFunc(dealt[first:end], func(a, b startEvent) int {
				if a.key != b.key {
					return cmp.Compare(a.key, b.key)
				}
				return cmp.Or(s.compareSlopes(a.strand, b.strand), int(a.strand-b.strand))
			})
		}
		first = end
	}
}

// compareSlopes orders two strands that start together, from the bottom up.
func (s *sweeper) compareSlopes(i, j int32) int {
	a, b := &s.strands[i], &s.strands[j]
	return cmp.Compare(0, orientation(s.vertices[a.left].Point, s.vertices[a.left+a.step].Point, s.vertices[b.left+b.step].Point))
}

// open lists the strands that start at one point. Those that coincide are
// single edges: they become the first drawn of them, or nothing if they cancel.
func (s *sweeper) open(starts []startEvent) {
	s.opening = s.opening[:0]
	for len(starts) > 0 {
		first := starts[0].strand
		for starts = starts[1:]; len(starts) > 0 && s.compareSlopes(first, starts[0].strand) == 0; starts = starts[1:] {
			s.strands[first].weightChange += s.strands[starts[0].strand].weightChange
		}
		if s.strands[first].weightChange != 0 {
			s.opening = append(s.opening, first)
		}
	}
}

// pass moves the sweep over a point: the opening strands replace those that end there.
func (s *sweeper) pass(key int64, wanted func(int) bool) bool {
	p := Point{int32((key - math.MinInt32) >> 32), int32(key)}
	lo, hi := 0, len(s.active)
	for lo < hi {
		middle := (lo + hi) / 2
		st := &s.strands[s.active[middle]]
		for st.cursor+st.step != st.right && s.vertices[st.cursor+st.step].key() < key {
			st.cursor += st.step
		}
		if orientation(s.vertices[st.cursor].Point, s.vertices[st.cursor+st.step].Point, p) > 0 {
			lo = middle + 1
		} else {
			hi = middle
		}
	}
	for hi < len(s.active) && s.vertices[s.strands[s.active[hi]].right].Point == p {
		hi++
	}
	weight := 0
	if lo > 0 {
		weight = s.strands[s.active[lo-1]].weightAbove
	}
	// The rays are the boundary's strands at p, anticlockwise from straight down.
	s.rays = s.rays[:0]
	inside := wanted(weight)
	for _, i := range s.opening {
		st := &s.strands[i]
		weight += st.weightChange
		st.weightAbove = weight
		if wanted(weight) != inside {
			inside = !inside
			st.boundaryDirection = -1
			if inside {
				st.boundaryDirection = 1
			}
			s.rays = append(s.rays, i)
		}
	}
	opened := len(s.rays)
	for j := hi - 1; j >= lo; j-- {
		if s.strands[s.active[j]].boundaryDirection != 0 {
			s.rays = append(s.rays, s.active[j])
		}
	}
	s.active = slices.Replace(s.active, lo, hi, s.opening...)
	return s.link(opened)
}

// link joins each ray that arrives to the one that leaves beside the same wedge of ink.
func (s *sweeper) link(opened int) bool {
	leaves := func(ray int) bool { return (s.strands[s.rays[ray]].boundaryDirection > 0) == (ray < opened) }
	before := len(s.rays) - 1
	for ray, i := range s.rays {
		if leaves(ray) == leaves(before) {
			return false
		}
		if leaves(before) {
			s.strands[i].next = s.rays[before]
		}
		before = ray
	}
	return true
}

// emit appends the boundary as rings, each from its leftmost point, in order of those.
func (s *sweeper) emit(p *Polygons, weight int) {
	for _, first := range s.starts {
		st := &s.strands[first.strand]
		if st.boundaryDirection <= 0 {
			continue
		}
		start := len(p.Vertices)
		for ; st.boundaryDirection != 0; st = &s.strands[st.next] {
			from, to := min(st.left, st.right), max(st.left, st.right)
			if int32(st.boundaryDirection) == st.step {
				p.Vertices = append(p.Vertices, s.vertices[from:to]...)
			} else {
				for i := to; i > from; i-- {
					edge := s.vertices[i-1]
					p.Vertices = append(p.Vertices, Vertex{s.vertices[i].Point, edge.Curve, edge.T1, edge.T0})
				}
			}
			st.boundaryDirection = 0
		}
		p.Vertices = append(p.Vertices, p.Vertices[start])
		p.Close(start, weight)
	}
}
