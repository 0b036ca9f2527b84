package reduce

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
)

const (
	// gentleNudge is how far from its exact place a point may go to part two
	// edges: just enough for those that touch exactly. It grows each time that this fails.
	gentleNudge, nudgeGrowth = 1.01, 0.3
	// Beyond a reach of lastResort, a point with no room to move is dropped.
	lastResort = 1.8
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
	at site
	// back is the move for the end of the piece before. It differs from step only in a chamfer.
	step, back  point
	withHandles bool
}

// separate parts those tangled pieces that one nudge can, and reports whether there were any.
// Their contours then need to be bridged and tidied.
func (t *tangleFinder) separate(reach float64) (moved bool) {
	for _, pair := range t.tangles {
		a, b := t.sites[pair[0]], t.sites[pair[1]]
		if !t.meets(a, b) {
			continue
		}
		var best nudge
		least := math.Inf(1)
		for _, at := range [4]site{a, a.beside(1), b, b.beside(1)} {
			at.nudges(reach, func(n nudge, cost float64) {
				if cost < least && t.parts(n, a, b) {
					best, least = n, cost
				}
			})
		}
		if !math.IsInf(least, 1) {
			best.apply()
			moved = true
		} else if reach > lastResort && (a.piece().flatten() || b.piece().flatten() || a.cutOff() || b.cutOff() || a.beside(1).cutOff() || b.beside(1).cutOff()) {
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
	return isWhole(from) && isWhole(to) &&
		!slices.ContainsFunc(p.segment(), func(q point) bool { return geom.DistanceToChord(q, from, to) > math.Sqrt2*gentleNudge })
}

// cutOff drops the start of a piece, if it lies nearly in line with its neighbours, and reports whether it did.
func (s site) cutOff() bool {
	before, p := s.beside(-1).piece(), s.piece()
	from, to := before.start(), p.end()
	if from == p.start() || to == p.start() || !before.isNear(from, to) || !p.isNear(from, to) {
		return false
	}
	*before = piece{degree: 1, points: [4]point{from, to}, slip: before.slip}
	*p = piece{degree: 1, points: [4]point{to, to}}
	return true
}

// nudges visits the ways to move the start of a piece, within reach of its exact place.
func (s site) nudges(reach float64, visit func(n nudge, cost float64)) {
	before, p := s.beside(-1).piece(), s.piece()
	if before.end() != p.start() || isImplied(before, p) && !isWhole(p.start()) {
		return
	}
	in, out := p.start().Sub(before.points[before.degree-1]).Unit(), p.points[1].Sub(p.start()).Unit()
	squareIn, squareOut := before.degree == 1 && isSquare(in), p.degree == 1 && isSquare(out)
	if squareIn && squareOut {
		visit(nudge{at: s, step: out, back: in.Scale(-1)}, chamferCost)
	}
	for i := range 9 {
		step := places{}.point(i)
		miss := step.Sub(p.slip)
		if step == (point{}) || miss.Length() > reach {
			continue
		}
		cost := miss.Dot(miss) + math.Abs(in.Cross(miss)*out.Cross(miss))
		if squareIn && in.Cross(step) != 0 || squareOut && out.Cross(step) != 0 {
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
	before.points[before.degree], p.points[0], p.slip = before.end().Add(n.back), p.start().Add(n.step), p.slip.Sub(n.step)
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

// parts tries a nudge, and reports whether it parts two pieces and spoils nothing else.
func (t *tangleFinder) parts(n nudge, a, b site) bool {
	c := n.at.contour
	sites := [4]site{n.at.beside(-2), n.at.beside(-1), n.at, n.at.beside(1)}
	var saved [4]piece
	for i, s := range sites {
		saved[i] = *s.piece()
	}
	defer func() {
		for i, s := range sites {
			*s.piece() = saved[i]
		}
	}()
	area := 0.0
	if len(c) <= fewPieces {
		area = c.area()
	}
	if n.apply(); !t.meter.Spend(3*pairCost) || t.meets(a, b) || area != 0 && c.area()/area <= 0 {
		return false
	}
	for i, s := range sites {
		p := s.piece()
		if *p != saved[i] && (p.start() == p.end() || saved[i].isMonotonic() && !p.isMonotonic() || !t.isNoWorse(s, &saved[i], nudgeSlack)) {
			return false
		}
	}
	return true
}

// isMonotonic reports whether the handles are within the box of the ends.
func (p *piece) isMonotonic() bool {
	return geom.BoxOf(p.segment()...) == geom.BoxOf(p.start(), p.end())
}

// bridged returns c with a line across each gap that a chamfer has left.
func (c contour) bridged() contour {
	whole := make(contour, 0, len(c))
	for i, p := range c {
		if from := c[(i+len(c)-1)%len(c)].end(); from != p.start() {
			whole = append(whole, piece{degree: 1, points: [4]point{from, p.start()}})
		}
		whole = append(whole, p)
	}
	return whole
}
