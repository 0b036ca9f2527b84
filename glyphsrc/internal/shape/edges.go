package shape

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// Edges are the two sides of a stroke, each a curve of its own. They run the same way, and are both open or both closed.
type Edges struct{ Left, Right outline.Path }

// Transformed keeps left and right as they are seen, so a mirror swaps them.
func (e Edges) Transformed(a outline.Affine) Edges {
	if a.Det() < 0 {
		e.Left, e.Right = e.Right, e.Left
	}
	return Edges{e.Left.Transformed(a), e.Right.Transformed(a)}
}

// Reversed returns the edges of the same stroke, run backwards.
func (e Edges) Reversed() Edges { return Edges{e.Right.Reversed(), e.Left.Reversed()} }

// Picture returns the ink between the edges. The ends of an open stroke are straight, unless they are to be round.
func (e Edges) Picture(roundStart, roundEnd bool) ink.Picture {
	if e.Left.Closed {
		return Merged(fill(e.Right, e.Left.Reversed()))
	}
	var c chain
	sides := [...]outline.Path{e.Right, e.Left.Reversed()}
	for i, round := range [...]bool{roundEnd, roundStart} {
		for _, s := range sides[i].Segments {
			c = append(c, append(outline.Segment(nil), s...))
		}
		from, to := c[len(c)-1].End(), sides[1-i].Segments[0].Start()
		arriving, leaving := legsOf(sides[i]), legsOf(sides[1-i])
		switch {
		case from == to:
		case round && len(arriving) > 0 && len(leaving) > 0:
			in, out := arriving[len(arriving)-1].frame(1).tangent, leaving[0].frame(0).tangent.Scale(-1)
			c.roundEnd(from, to, in, out, in.Add(out).Unit())
		default:
			c.lineTo(to)
		}
	}
	loop := c.closed()
	if pathop.Area(loop) < 0 {
		loop = loop.Reversed()
	}
	return fill(loop)
}

// Headings returns the unit directions in which a path arrives at a knot and leaves it.
// At the end of an open path they are the same. They are zero if the path has no length.
func Headings(p outline.Path) (arriving, leaving []point) {
	legs := legsOf(p)
	arriving, leaving = make([]point, len(p.Segments)+1), make([]point, len(p.Segments)+1)
	if len(legs) == 0 {
		return arriving, leaving
	}
	first, last := legs[0].frame(0).tangent, legs[len(legs)-1].frame(1).tangent
	if p.Closed {
		first, last = last, first
	}
	next := 0
	for knot := range arriving {
		for next < len(legs) && legs[next].index < knot {
			next++
		}
		arriving[knot], leaving[knot] = first, last
		if next > 0 {
			arriving[knot] = legs[next-1].frame(1).tangent
		}
		if next < len(legs) {
			leaving[knot] = legs[next].frame(0).tangent
		}
	}
	return arriving, leaving
}

// Stretched returns an edge in which each quarter turn has the shape of the path's own, stretched
// to fit. Hobby's handles follow the chord, and would put a waist in a narrow counter. A quarter
// turn is a segment that turns by 45° to 135°, and at both ends of which the edge runs parallel to
// the path. The effect fades out beyond those, so that a shape never jumps as its knots move.
func Stretched(edge, path outline.Path) outline.Path {
	const parallelSine = 1e-6
	edge.Segments = slices.Clone(edge.Segments)
	for i, model := range path.Segments {
		s := edge.Segments[i]
		if len(s) < 4 || len(s) != len(model) {
			continue
		}
		from, to := tangentsOf(model), tangentsOf(s)
		share := min(from.quarterness(), to.quarterness())
		if share == 0 || math.Abs(from.out.Cross(to.out)) > parallelSine || math.Abs(from.in.Cross(to.in)) > parallelSine {
			continue
		}
		s = slices.Clone(s)
		for k := 1; k < len(s)-1; k++ {
			s[k] = s[k].Lerp(s[0].Add(stretchedControl(model, k, from, to)), share)
		}
		edge.Segments[i] = s
	}
	return edge
}

// stretchedControl returns a segment's kth control point, from its start, once its tangents are made others.
func stretchedControl(s outline.Segment, k int, from, to tangents) point {
	// Stretching alone would leave a narrow counter pointed, so the handle on the squeezed side grows: by up to this share of its room.
	const fullness = 0.45
	first, second, degree := to.first/from.first, to.second/from.second, len(s)-1
	fuller := fullness * (1 - math.Pow(min(first, second)/max(first, second), fullness))
	a, b := from.resolve(s[k].Sub(s[0]))
	// A control point beyond the tangents' triangle is brought back to it, since a thin triangle is stretched many times over.
	a, b = max(0, min(a, from.first))*first, max(0, min(b, from.second))*second
	if first < second {
		a += fuller * to.first * shareOfHandle(k, degree)
	} else {
		b -= fuller * to.second * shareOfHandle(degree-k, degree)
	}
	return to.out.Scale(a).Add(to.in.Scale(b))
}

// shareOfHandle returns how far the kth control point of a curve of degree n moves with the first handle of the cubic that it was raised from.
func shareOfHandle(k, n int) float64 {
	return float64(3*k*(n-k)*(n-k-1)) / float64(n*(n-1)*(n-2))
}

// tangents are the directions in which a segment sets out and comes in, and how far it is along each to where they meet.
type tangents struct {
	out, in       point
	first, second float64
}

func tangentsOf(s outline.Segment) (t tangents) {
	t.out, t.in = s[1].Sub(s[0]).Unit(), s.End().Sub(s[len(s)-2]).Unit()
	t.first, t.second = t.resolve(s.End().Sub(s.Start()))
	return t
}

// quarterness is 1 for a quarter turn. It falls to 0 at turns of 30° and 150°, and as the tangents come to meet at an end.
func (t tangents) quarterness() float64 {
	// shortLeg is the share of both tangents below which the shorter one starts to count as none.
	const cos30, cos45, shortLeg = 0.866, 0.7072, 0.06
	byAngle := (cos30 - math.Abs(t.out.Dot(t.in))) / (cos30 - cos45)
	// The tangents of a straight segment are parallel, and their lengths are infinite or no numbers.
	if !(byAngle > 0 && t.first > noLength && t.second > noLength) {
		return 0
	}
	byLeg := min(t.first, t.second) / (t.first + t.second) / shortLeg
	return min(1, byAngle) * min(1, byLeg)
}

// resolve returns how much of each direction makes up v.
func (t tangents) resolve(v point) (out, in float64) {
	sine := t.out.Cross(t.in)
	return v.Cross(t.in) / sine, t.out.Cross(v) / sine
}
