package fit

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// The round spline looks like Hobby's, but is local and continuous in curvature:
//
//  1. An open knot takes the direction that Hobby's equations give it on the
//     few knots around it.
//  2. Hobby's cubic joins each pair of knots.
//  3. Each knot gets one curvature, from those of its two cubics.
//  4. Each cubic is raised to a quintic, whose two middle control points move
//     along the normals at its ends to give those curvatures.

const (
	// roundReach is how many knots on each side have a say in a knot's direction.
	roundReach = 2
	// lineBow is how far, in chords, a control point of a line may lie off it.
	// The infinite tension of "---" leaves a little less.
	lineBow = 1e-4
	// smoothSine is of the greatest turn at which a knot is still no corner.
	smoothSine = 1e-4
)

// roundJoins returns the unfinished joins of the round spline.
func (c *chain) roundJoins(segments []outline.Segment) (joins []int) {
	for i, s := range segments {
		if s == nil && c.isKind(i, DoubleTilde) {
			joins = append(joins, i)
		}
	}
	return joins
}

// fitRoundCubics is steps 1 and 2. The Dots runs beside those joins take their directions.
func (c *chain) fitRoundCubics(segments []outline.Segment, joins []int) {
	if len(joins) == 0 {
		return
	}
	directions := make([]Side, len(c.knots))
	for _, join := range joins {
		for _, knot := range [...]int{join, c.wrap(join + 1)} {
			if c.sides[knot] == (sides{}) && directions[knot].kind == open {
				directions[knot] = Direction(c.localDirection(knot))
			}
		}
	}
	for knot, direction := range directions {
		c.sides[knot].in.fillIn(direction)
		c.sides[knot].out.fillIn(direction)
	}
	for i, cubic := range newSegments(len(joins), 3) {
		join, next := joins[i], c.wrap(joins[i]+1)
		run := dotsRun{spans: []span{c.span(join, false)}, start: c.sides[join].out, end: c.sides[next].in}
		s := &run.spans[0]
		if run.start.kind == directed || run.end.kind == directed {
			run.matchMockCurvatures()
		}
		cubic[0], cubic[3] = c.knots[join].At, c.knots[next].At
		s.placeHandles(cubic, angleOf(s.theta), angleOf(s.phi), metafontVelocities)
		segments[join] = cubic
	}
}

// localDirection solves Hobby's equations around an open knot, as far as
// roundReach or a knot that is not open.
func (c *chain) localDirection(knot int) outline.Point {
	first, before := c.wrap(knot-1), 1
	for ; before < roundReach && c.sides[first].out.kind == open; before++ {
		first = c.wrap(first - 1)
	}
	last, after := c.wrap(knot+1), 1
	for ; after < roundReach && c.sides[last].in.kind == open; after++ {
		last = c.wrap(last + 1)
	}
	var storage [2 * roundReach]span
	run := dotsRun{spans: storage[:before+after], start: c.sides[first].out, end: c.sides[last].in}
	run.start.fillIn(Curl(1))
	run.end.fillIn(Curl(1))
	for j := range run.spans {
		run.spans[j] = c.span((first+j)%len(c.knots), j > 0)
	}
	run.matchMockCurvatures()
	s := &run.spans[before]
	theta := angleOf(s.theta)
	return s.chord.Scale(theta.cos).Add(leftOf(s.chord).Scale(theta.sin))
}

// raiseRoundCubics is steps 3 and 4.
func (c *chain) raiseRoundCubics(segments []outline.Segment, joins []int) {
	quintics := make([]outline.Segment, len(joins))
	for i, join := range joins {
		cubic := segments[join]
		start, end := endCurvatures(cubic)
		if other, smooth := c.neighbour(segments, join, -1); smooth {
			_, beside := endCurvatures(segments[other])
			start = sharedCurvature(start, beside, c.isKind(other, DoubleTilde))
		}
		if other, smooth := c.neighbour(segments, join, +1); smooth {
			beside, _ := endCurvatures(segments[other])
			end = sharedCurvature(end, beside, c.isKind(other, DoubleTilde))
		}
		q := raised(cubic, 5)
		q[2] = withCurvature(q[0], q[1], q[2], start)
		q[3] = withCurvature(q[5], q[4], q[3], -end)
		quintics[i] = q
	}
	for i, join := range joins {
		segments[join] = quintics[i]
	}
}

// neighbour returns the join before (−1) or after (+1) one, and whether the curve runs smoothly into it.
func (c *chain) neighbour(segments []outline.Segment, join, step int) (other int, smooth bool) {
	if other = join + step; !c.closed && (other < 0 || other == len(segments)) {
		return 0, false
	}
	other = c.wrap(other)
	arriving, leaving, side := segments[other], segments[join], c.sides[join].out
	if step > 0 {
		arriving, leaving, side = leaving, arriving, c.sides[other].in
	}
	turn := angleBetween(endVelocity(arriving), startVelocity(leaving))
	return other, side.kind == directed && turn.cos > 0 && math.Abs(turn.sin) < smoothSine
}

// endCurvatures returns those at the ends of s, which for a line are 0.
func endCurvatures(s outline.Segment) (start, end float64) {
	chord := s.End().Sub(s.Start())
	for _, p := range s {
		if math.Abs(chord.Cross(p.Sub(s[0]))) >= lineBow*chord.Dot(chord) {
			return SegmentCurvature(s, 0), SegmentCurvature(s, 1)
		}
	}
	return 0, 0
}

// sharedCurvature returns the curvature for a knot at which a round join's cubic
// has its own. Two round joins meet at their harmonic mean, which is at most
// twice the lesser. Any other curve stays as it is, and is matched within that same bound.
func sharedCurvature(own, beside float64, besideIsRound bool) float64 {
	switch {
	case own*beside <= 0:
		return 0
	case besideIsRound:
		return 2 * own * beside / (own + beside)
	}
	return own * min(beside/own, 2)
}

// withCurvature moves the third control point of a quintic along the normal at its start.
func withCurvature(start, second, third outline.Point, curvature float64) outline.Point {
	handle := second.Sub(start)
	normal := leftOf(handle).Unit()
	height := curvature * handle.Dot(handle) * 5 / 4
	return third.Add(normal.Scale(height - third.Sub(start).Dot(normal)))
}

func leftOf(v outline.Point) outline.Point { return outline.Point{X: -v.Y, Y: v.X} }
