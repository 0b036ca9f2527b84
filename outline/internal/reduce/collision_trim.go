package reduce

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/record"
	"github.com/glyphc/glyphc/outline/internal/region"
)

const (
	// maxTrimRounds is seldom reached, as each round adds only the points at which the last one's edges cross.
	maxTrimRounds = 8
	// trimFlatness finds crossings that no font tool would residual.
	trimFlatness = 0.002
)

// withoutCollisions removes the overlaps that rounding has made, where edges ran closer than the tolerance,
// and parts edges that only touch. It moves single points where that is enough. Otherwise it removes
// overlaps again, from the rounded contours, rounds the new crossings, and repeats.
func (r *reducer) withoutCollisions(contours []contour) []contour {
	t := &r.collisions
	t.meter = r.meter
	// At first a point may not stray far, since trimming the overlap may do better.
	reach := max(r.tolerance, firstNudgeReach)
	// A thin contour may have gone right over an edge without crossing it, and a dropped one may have left its holes.
	suspect := r.droppedOuter || len(contours) > 1 && slices.ContainsFunc(contours, func(c contour) bool { return c.isThinnerThan(2 * r.tolerance) })
	for round := 0; ; round++ {
		var colliding bool
		contours, colliding = t.repair(contours, reach)
		if !colliding && !suspect || round == maxTrimRounds {
			break
		}
		shape, err := region.ResolveMetered(r.meter, pictureOf(contours), trimFlatness)
		if err != nil {
			break
		}
		trimmed := make([]contour, 0, len(shape.Loops))
		for _, loop := range shape.Loops {
			if c := contourOf(shape, loop, contours); !c.isSpeck(c.area()) {
				trimmed = append(trimmed, c)
			}
		}
		contours, reach, suspect = trimmed, reach+nudgeGrowth, len(trimmed) < len(shape.Loops)
	}
	return contours
}

// repair parts what collisions it can by moving single points, and reports whether any are left.
func (t *collisionFinder) repair(contours []contour, reach float64) (repaired []contour, colliding bool) {
	if !t.find(contours) || t.uncrossSharpCorners(contours) && !t.find(contours) {
		return contours, false
	}
	if !t.nudgeApart(reach) {
		return contours, true
	}
	for _, c := range contours {
		c = c.withChamfers().simplified()
		if len(c) > 0 {
			repaired = append(repaired, c)
		}
	}
	return repaired, t.find(repaired)
}

// uncrossSharpCorners repairs the commonest overlap: at a sharp corner, rounding has put a
// handle on the wrong side of its neighbour. It reports whether there was any.
func (t *collisionFinder) uncrossSharpCorners(contours []contour) (opened bool) {
	// sharpCos is of 15°.
	const sharpCos = 0.966
	for _, c := range contours {
		for i := range c {
			a, b := &c[(i+len(c)-1)%len(c)], &c[i]
			tip := b.start()
			u, v := a.points[a.degree-1].Sub(tip), b.points[1].Sub(tip)
			if u.Unit().Dot(v.Unit()) < sharpCos || u.Cross(v) == 0 || !t.mayMeet(a, b, 0, searchDepth) {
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
			if t.mayMeet(a, b, 0, searchDepth) {
				*moved = was
			} else {
				opened = true
			}
		}
	}
	return opened
}

// pictureOf returns the picture that fills some contours.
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

// contourOf puts a loop of the curves of some contours back on the grid.
func contourOf(shape region.Region, loop region.Loop, contours []contour) (c contour) {
	for _, span := range loop {
		if span.T0 == span.T1 {
			continue
		}
		whole := &shape.Curves[span.Curve]
		s := whole.Spine
		if lo, hi := min(span.T0, span.T1), max(span.T0, span.T1); lo > 0 || hi < 1 {
			s = s.Between(lo, hi)
			if whole.Kind == curve.Line {
				s = outline.Segment{whole.At(lo), whole.At(hi)}
			}
		}
		if span.T0 > span.T1 {
			s = s.Reversed()
		}
		p := piece{degree: len(s) - 1}
		p.toExact = s[0].Sub(rounded(s[0]))
		if span.T0 == 0 {
			p.toExact = contours[whole.Source.Mark][whole.Source.Segment].toExact
		}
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
	return c.simplified()
}

// keepMonotonic brings the handles within the box of the ends, unless the piece is short enough to overshoot.
func (p *piece) keepMonotonic() {
	length := geom.Distance(p.start(), p.end())
	if shortestCurve < length && length <= maxOvershootChord || !isOnGrid(p.start()) || !isOnGrid(p.end()) {
		return
	}
	for i := 1; i < p.degree; i++ {
		for a := range axis(2) {
			from, to := a.of(p.start()), a.of(p.end())
			a.set(&p.points[i], clamp(a.of(p.points[i]), min(from, to), max(from, to)))
		}
	}
}
