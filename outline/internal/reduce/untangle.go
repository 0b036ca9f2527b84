package reduce

import (
	"math"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/boxtree"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/record"
	"github.com/glyphc/glyphc/outline/internal/region"
)

const (
	// untangleRounds is ample: each round rounds only the crossings of the last.
	untangleRounds = 6
	// untangleFlatness finds crossings that no font tool would miss.
	untangleFlatness = 0.002
	// searchDepth halvings bring two curves down to specks that do or do not meet.
	searchDepth = 20
)

// untangled removes the overlaps that rounding has made, where edges ran closer than the tolerance.
func (r *reducer) untangled(contours []contour) []contour {
	for range untangleRounds {
		if !r.tangle.find(contours) {
			break
		}
		if openWedges(contours) && !r.tangle.find(contours) {
			break
		}
		shape, err := region.ResolveMetered(r.meter, pictureOf(contours), untangleFlatness)
		if err != nil {
			break
		}
		changed := false
		contours = make([]contour, 0, len(shape.Loops))
		for _, loop := range shape.Loops {
			c, trimmed := contourOf(shape, loop)
			if changed = changed || trimmed; !c.isSpeck(c.area()) {
				contours = append(contours, c)
			}
		}
		if !changed {
			break
		}
	}
	return contours
}

// openWedges mends the commonest overlap: at a sharp corner, rounding has put a
// handle on the wrong side of its neighbour. It reports whether there was any.
func openWedges(contours []contour) (opened bool) {
	// sharpCos is of 15°.
	const sharpCos = 0.966
	for _, c := range contours {
		for i := range c {
			a, b := &c[(i+len(c)-1)%len(c)], &c[i]
			tip := b.start()
			u, v := a.points[a.degree-1].Sub(tip), b.points[1].Sub(tip)
			if u.Unit().Dot(v.Unit()) < sharpCos || u.Cross(v) == 0 || !mayMeet(a, b, searchDepth) {
				continue
			}
			// Turning the shorter handle by one unit disturbs its curve least.
			moved, index, other := a, a.degree-1, v
			if a.degree == 1 || b.degree > 1 && v.Length() < u.Length() {
				moved, index, other = b, 1, u
			}
			// A quadratic's handle serves its other end too.
			if moved.degree < 3 {
				continue
			}
			was, handle := *moved, moved.points[index].Sub(tip)
			var across axis
			if math.Abs(handle.X) > math.Abs(handle.Y) {
				across = 1
			}
			var step point
			across.set(&step, 1)
			moved.points[index] = was.points[index].Add(step.Scale(math.Copysign(1, handle.Cross(step)*handle.Cross(other))))
			moved.keepMonotonic()
			if mayMeet(a, b, searchDepth) {
				*moved = was
			} else {
				opened = true
			}
		}
	}
	return opened
}

func pictureOf(contours []contour) *record.Node {
	var picture *record.Node
	for _, c := range contours {
		path := outline.Path{Segments: make([]outline.Segment, len(c)), Closed: true}
		for i := range c {
			path.Segments[i] = c[i].segment()
		}
		fill := &record.Node{Kind: record.Fill, Mark: &record.Mark{Path: path, Weight: 1}}
		picture = &record.Node{Kind: record.Sum, A: picture, B: fill}
	}
	return picture
}

// contourOf puts a loop of a font's own curves back on the grid, and reports whether any was trimmed.
func contourOf(shape region.Region, loop region.Loop) (c contour, trimmed bool) {
	for _, span := range loop {
		if span.T0 == span.T1 {
			continue
		}
		whole := &shape.Curves[span.Curve]
		s := whole.Spine
		if lo, hi := min(span.T0, span.T1), max(span.T0, span.T1); lo > 0 || hi < 1 {
			s, trimmed = s.Between(lo, hi), true
			if whole.Kind == curve.Line {
				s = outline.Segment{whole.At(lo), whole.At(hi)}
			}
		}
		if span.T0 > span.T1 {
			s = s.Reversed()
		}
		p := piece{degree: len(s) - 1}
		copy(p.points[:], s)
		for i := 1; i < p.degree; i++ {
			p.points[i] = rounded(p.points[i])
		}
		c = append(c, p)
	}
	for i := range c {
		before, p := &c[(i+len(c)-1)%len(c)], &c[i]
		if !isImplied(before, p) {
			p.points[0] = rounded(before.end().Lerp(p.start(), 0.5))
		}
		before.points[before.degree] = p.start()
	}
	for i := range c {
		c[i].keepMonotonic()
	}
	return c.tidied(), trimmed
}

// keepMonotonic brings the handles within the box of the ends, unless the piece is short enough to overshoot.
func (p *piece) keepMonotonic() {
	length := distance(p.start(), p.end())
	if shortestCurve < length && length <= shortCurve || !isWhole(p.start()) || !isWhole(p.end()) {
		return
	}
	for i := 1; i < p.degree; i++ {
		for a := range axis(2) {
			from, to := a.of(p.start()), a.of(p.end())
			a.set(&p.points[i], clamp(a.of(p.points[i]), min(from, to), max(from, to)))
		}
	}
}

// A tangleFinder looks for pieces that meet other than at their ends.
type tangleFinder struct {
	tree   boxtree.Tree
	pieces []*piece
}

func (t *tangleFinder) find(contours []contour) bool {
	t.tree.Items, t.pieces = t.tree.Items[:0], t.pieces[:0]
	for _, c := range contours {
		for i := range c {
			low, high := c[i].bounds()
			box := boxtree.Box{MinX: int32(math.Floor(low.X)), MinY: int32(math.Floor(low.Y)), MaxX: int32(math.Ceil(high.X)), MaxY: int32(math.Ceil(high.Y))}
			t.tree.Items, t.pieces = append(t.tree.Items, boxtree.Item{Box: box, ID: int32(len(t.pieces))}), append(t.pieces, &c[i])
		}
	}
	t.tree.Build()
	found := false
	t.tree.Pairs(func(a, b int32) bool {
		found = mayMeet(t.pieces[a], t.pieces[b], searchDepth)
		return !found
	})
	return found
}

func (p *piece) bounds() (low, high point) {
	low, high = p.start(), p.start()
	for _, q := range p.points[1 : p.degree+1] {
		low, high = point{X: min(low.X, q.X), Y: min(low.Y, q.Y)}, point{X: max(high.X, q.X), Y: max(high.Y, q.Y)}
	}
	return low, high
}

// mayMeet reports whether two pieces cannot be shown to be apart, but for an end that they share.
func mayMeet(a, b *piece, depth int) bool {
	if areApart(a, b) {
		return false
	}
	if depth == 0 || a.degree == 1 && b.degree == 1 {
		return true
	}
	if a.degree == 1 || b.degree > 1 && distance(a.start(), a.end()) < distance(b.start(), b.end()) {
		a, b = b, a
	}
	before, after := a.halves()
	return mayMeet(&before, b, depth-1) || mayMeet(&after, b, depth-1)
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

// areApart looks for a line that parts the control polygons of a and b.
func areApart(a, b *piece) bool {
	for _, i := range [2]int{0, a.degree} {
		for _, j := range [2]int{0, b.degree} {
			if joint := a.points[i]; joint == b.points[j] {
				u, v := a.points[a.degree-i].Sub(joint), b.points[b.degree-j].Sub(joint)
				handle := a.points[max(i-1, 1-i)].Sub(joint)
				return partsAt(joint, u.Unit().Sub(v.Unit()), a, b) ||
					partsAt(joint, point{X: handle.Y, Y: -handle.X}, a, b) || partsAt(joint, point{X: -handle.Y, Y: handle.X}, a, b)
			}
		}
	}
	u, v := a.end().Sub(a.start()), b.end().Sub(b.start())
	for _, normal := range [4]point{{X: u.Y, Y: -u.X}, {X: v.Y, Y: -v.X}, u, v} {
		aLow, aHigh := a.extent(a.start(), normal)
		if bLow, bHigh := b.extent(a.start(), normal); aHigh < bLow || bHigh < aLow {
			return true
		}
	}
	return false
}

// partsAt reports whether a lies ahead of a point and b behind it, and not both on the line between.
func partsAt(joint, ahead point, a, b *piece) bool {
	aLow, aHigh := a.extent(joint, ahead)
	bLow, bHigh := b.extent(joint, ahead)
	return aLow >= 0 && bHigh <= 0 && aHigh > bLow
}

func (p *piece) extent(origin, direction point) (low, high float64) {
	low = direction.Dot(p.start().Sub(origin))
	high = low
	for _, q := range p.points[1 : p.degree+1] {
		if d := direction.Dot(q.Sub(origin)); d < low {
			low = d
		} else if d > high {
			high = d
		}
	}
	return low, high
}
