package reduce

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
)

const (
	// firstNudgeReach is how far from its exact place a point may go to part two
	// edges: just enough for those that touch exactly. It grows each time that this fails.
	firstNudgeReach, nudgeGrowth = 1.01, 0.3
	// Beyond a reach of maxNudgeReach, a point with no room to move is dropped.
	maxNudgeReach = 1.8
	// slantCost is for tilting a level or upright line, and chamferCost for
	// cutting a corner between two such. Both are in square units of error.
	slantCost, chamferCost = 4, 3
	// nudgeSlack is how far two nudges can move a piece.
	nudgeSlack = 2
	// fewPieces make a contour that one nudge might turn inside out.
	fewPieces = 8
)

// A nudge moves the point at which a piece starts, by one step of the grid.
type nudge struct {
	at pieceRef
	// back is the move for the end of the piece before. It differs from step only in a chamfer.
	step, back  point
	withHandles bool
}

// nudgeApart parts those colliding pieces that one nudge can, and reports whether there were any.
// Their contours then need withChamfers and simplified.
func (t *collisionFinder) nudgeApart(reach float64) (moved bool) {
	for _, pair := range t.pairs {
		a, b := t.refs[pair[0]], t.refs[pair[1]]
		if !t.meets(a, b) {
			continue
		}
		var best nudge
		least := math.Inf(1)
		for _, at := range [4]pieceRef{a, a.beside(1), b, b.beside(1)} {
			at.nudges(reach, func(n nudge, cost float64) {
				if cost < least && t.separates(n, a, b) {
					best, least = n, cost
				}
			})
		}
		if !math.IsInf(least, 1) {
			best.apply()
			moved = true
		} else if reach > maxNudgeReach && (a.piece().flatten() || b.piece().flatten() || a.dropStart() || b.dropStart() || a.beside(1).dropStart() || b.beside(1).dropStart()) {
			moved = true
		}
	}
	return moved
}

// flatten makes a curve a line, if it is nearly one, and reports whether it did.
func (p *piece) flatten() bool {
	if p.degree == 1 || !p.isNear(p.start(), p.end()) {
		return false
	}
	p.degree, p.points[1] = 1, p.end()
	return true
}

// isNear reports whether a line between two whole points is within a diagonal step of p.
func (p *piece) isNear(from, to point) bool {
	return isOnGrid(from) && isOnGrid(to) &&
		!slices.ContainsFunc(p.segment(), func(q point) bool { return geom.DistanceToChord(q, from, to) > math.Sqrt2*firstNudgeReach })
}

// dropStart drops the start of a piece, if it lies nearly in line with its neighbours, and reports whether it did.
func (s pieceRef) dropStart() bool {
	before, p := s.beside(-1).piece(), s.piece()
	from, to := before.start(), p.end()
	if from == p.start() || to == p.start() || !before.isNear(from, to) || !p.isNear(from, to) {
		return false
	}
	*before = piece{degree: 1, points: [4]point{from, to}, toExact: before.toExact}
	*p = piece{degree: 1, points: [4]point{to, to}}
	return true
}

// nudges visits the ways to move the start of a piece, within reach of its exact place.
func (s pieceRef) nudges(reach float64, visit func(n nudge, cost float64)) {
	before, p := s.beside(-1).piece(), s.piece()
	if before.end() != p.start() || isImplied(before, p) && !isOnGrid(p.start()) {
		return
	}
	in, out := p.start().Sub(before.points[before.degree-1]).Unit(), p.points[1].Sub(p.start()).Unit()
	axialIn, axialOut := before.degree == 1 && isAxisAligned(in), p.degree == 1 && isAxisAligned(out)
	if axialIn && axialOut {
		visit(nudge{at: s, step: out, back: in.Scale(-1)}, chamferCost)
	}
	for i := range 9 {
		step := gridChoices{}.point(i)
		residual := step.Sub(p.toExact)
		if step == (point{}) || residual.Length() > reach {
			continue
		}
		cost := residual.Dot(residual) + math.Abs(in.Cross(residual)*out.Cross(residual))
		if axialIn && in.Cross(step) != 0 || axialOut && out.Cross(step) != 0 {
			cost += slantCost
		}
		if !isSmooth(in, out) {
			visit(nudge{s, step, step, false}, cost)
		}
		if before.degree > 1 || p.degree > 1 {
			visit(nudge{s, step, step, true}, cost)
		}
	}
}

func (n nudge) apply() {
	earlier, before, p, later := n.at.beside(-2).piece(), n.at.beside(-1).piece(), n.at.piece(), n.at.beside(1).piece()
	impliedBefore, impliedAfter := isImplied(earlier, before), isImplied(p, later)
	before.points[before.degree], p.points[0], p.toExact = before.end().Add(n.back), p.start().Add(n.step), p.toExact.Sub(n.step)
	if !n.withHandles {
		return
	}
	if before.degree > 1 {
		before.points[before.degree-1] = before.points[before.degree-1].Add(n.step)
	}
	if p.degree > 1 {
		p.points[1] = p.points[1].Add(n.step)
	}
	if impliedBefore {
		rejoin(earlier, before)
	}
	if impliedAfter {
		rejoin(p, later)
	}
}

// rejoin puts the implied point between two quadratics back in the middle.
func rejoin(a, b *piece) {
	a.points[2] = a.points[1].Lerp(b.points[1], 0.5)
	b.points[0] = a.end()
}

// separates tries a nudge, and reports whether it parts two pieces and spoils nothing else.
func (t *collisionFinder) separates(n nudge, a, b pieceRef) bool {
	c := n.at.contour
	refs := [4]pieceRef{n.at.beside(-2), n.at.beside(-1), n.at, n.at.beside(1)}
	var saved [4]piece
	for i, s := range refs {
		saved[i] = *s.piece()
	}
	defer func() {
		for i, s := range refs {
			*s.piece() = saved[i]
		}
	}()
	area := 0.0
	if len(c) <= fewPieces {
		area = c.area()
	}
	n.apply()
	if !t.meter.Spend(3*pairCost) || t.meets(a, b) || area != 0 && c.area()/area <= 0 {
		return false
	}
	for i, s := range refs {
		p := s.piece()
		if *p != saved[i] && (p.start() == p.end() || saved[i].isMonotonic() && !p.isMonotonic() || !t.hasNoNewCollision(s, &saved[i], nudgeSlack)) {
			return false
		}
	}
	return true
}

// isMonotonic reports whether the handles are within the box of the ends.
func (p *piece) isMonotonic() bool {
	return geom.BoxOf(p.segment()...) == geom.BoxOf(p.start(), p.end())
}

// withChamfers returns c with a line across each gap that a chamfer has left.
func (c contour) withChamfers() contour {
	whole := make(contour, 0, len(c))
	for i, p := range c {
		if from := c[(i+len(c)-1)%len(c)].end(); from != p.start() {
			whole = append(whole, piece{degree: 1, points: [4]point{from, p.start()}})
		}
		whole = append(whole, p)
	}
	return whole
}
