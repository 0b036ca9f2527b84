// Package boxtree finds which of many boxes meet, without trying every pair.
package boxtree

// A Box is a closed rectangle.
type Box struct{ MinX, MinY, MaxX, MaxY int32 }

// Meets reports whether b and c share a point.
func (b Box) Meets(c Box) bool {
	return (c.MaxX-b.MinX)|(b.MaxX-c.MinX)|(c.MaxY-b.MinY)|(b.MaxY-c.MinY) >= 0
}

// Union returns the smallest box around b and c.
func (b Box) Union(c Box) Box {
	return Box{min(b.MinX, c.MinX), min(b.MinY, c.MinY), max(b.MaxX, c.MaxX), max(b.MaxY, c.MaxY)}
}

// An Item is a box and the caller's number for it. Coordinates are below 2³⁰ in size.
type Item struct {
	Box
	ID int32
}

// A Tree is a hierarchy of bounding boxes. Append to Items, then Build.
type Tree struct {
	Items []Item
	nodes []node
}

// A node bounds Items[lo:hi]. Its children are the next node and second, which is 0 in a leaf.
type node struct {
	Box
	lo, hi, second int32
}

// leafSize trades box tests, which are very cheap, against calls.
const leafSize = 8

// Build indexes Items, and reorders them.
func (t *Tree) Build() {
	t.nodes = t.nodes[:0]
	if len(t.Items) > 0 {
		t.build(0, int32(len(t.Items)))
	}
}

func (t *Tree) build(lo, hi int32) {
	items := t.Items[lo:hi]
	bounds, centres := items[0].Box, items[0].centre()
	for _, item := range items[1:] {
		bounds, centres = bounds.Union(item.Box), centres.Union(item.centre())
	}
	self := len(t.nodes)
	t.nodes = append(t.nodes, node{bounds, lo, hi, 0})
	if len(items) <= leafSize {
		return
	}
	wide := centres.MaxX-centres.MinX > centres.MaxY-centres.MinY
	middle, low := centres.centre(), int32(0)
	for i, item := range items {
		if c := item.centre(); wide && c.MinX <= middle.MinX || !wide && c.MinY <= middle.MinY {
			items[i], items[low] = items[low], item
			low++
		}
	}
	if low == hi-lo {
		low /= 2
	}
	t.build(lo, lo+low)
	t.nodes[self].second = int32(len(t.nodes))
	t.build(lo+low, hi)
}

func (b Box) centre() Box {
	x, y := (b.MinX+b.MaxX)>>1, (b.MinY+b.MaxY)>>1
	return Box{x, y, x, y}
}

// Pairs visits each pair of items that meet, once, until visit returns false.
func (t *Tree) Pairs(visit func(a, b int32) bool) {
	for i, n := range t.nodes {
		if n.second != 0 {
			if !t.between(int32(i+1), n.second, visit) {
				return
			}
			continue
		}
		for j := n.lo; j < n.hi; j++ {
			if !visitMeeting(t.Items[j], t.Items[j+1:n.hi], visit) {
				return
			}
		}
	}
}

func (t *Tree) between(i, j int32, visit func(a, b int32) bool) bool {
	a, b := &t.nodes[i], &t.nodes[j]
	switch {
	case !a.Meets(b.Box):
		return true
	case a.second != 0 && a.hi-a.lo >= b.hi-b.lo:
		return t.between(i+1, j, visit) && t.between(a.second, j, visit)
	case b.second != 0:
		return t.between(i, j+1, visit) && t.between(i, b.second, visit)
	}
	for _, item := range t.Items[a.lo:a.hi] {
		if item.Meets(b.Box) && !visitMeeting(item, t.Items[b.lo:b.hi], visit) {
			return false
		}
	}
	return true
}

func visitMeeting(item Item, others []Item, visit func(a, b int32) bool) bool {
	for _, other := range others {
		if item.Meets(other.Box) && !visit(item.ID, other.ID) {
			return false
		}
	}
	return true
}

// Search visits the items that meet a box, until visit returns false, and
// reports whether it never did. It skips each part of the tree whose bounds
// are not wanted.
func (t *Tree) Search(box Box, wanted func(Box) bool, visit func(Item) bool) bool {
	return len(t.nodes) == 0 || t.search(0, box, wanted, visit)
}

func (t *Tree) search(i int32, box Box, wanted func(Box) bool, visit func(Item) bool) bool {
	n := &t.nodes[i]
	if !n.Meets(box) || !wanted(n.Box) {
		return true
	}
	if n.second != 0 {
		return t.search(i+1, box, wanted, visit) && t.search(n.second, box, wanted, visit)
	}
	for _, item := range t.Items[n.lo:n.hi] {
		if item.Meets(box) && !visit(item) {
			return false
		}
	}
	return true
}
