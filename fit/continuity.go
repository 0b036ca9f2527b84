package fit

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// A Continuity says how smoothly one segment runs into the next.
type Continuity struct {
	// Order is the greatest n, up to 4, for which the joint is Gⁿ: −1 is a gap,
	// 0 a corner, 1 a common tangent, and 2 a common curvature too.
	Order int

	// Beta holds β1 to β4, as far as Order. They are 1, 0, 0, 0 if the
	// derivatives themselves agree. A joint where either segment stands still
	// has no βs, and an Order of at most 1.
	Beta [4]float64
}

// ContinuityOf tests the joint from before to after against the
// Beta-constraints, Barsky and DeRose's eqs. 7.1 to 7.4.
//
// The tolerance has no unit. With L the length of the shorter control polygon,
// it bounds the gap over L, the angle between the tangents in radians, the jump
// in curvature times L, and so on. 1e-6 suits exact curves.
func ContinuityOf(before, after outline.Segment, tolerance float64) Continuity {
	size := min(polygonLength(before), polygonLength(after))
	if after.Start().Sub(before.End()).Length() > tolerance*size {
		return Continuity{Order: -1}
	}
	turn := angleBetween(tangent(before.Reversed()).Scale(-1), tangent(after))
	if turn.cos <= 0 || math.Abs(turn.sin) > tolerance {
		return Continuity{}
	}
	c := Continuity{Order: 1}
	var q, r [4]outline.Point
	derivatives(q[:], before, 1)
	derivatives(r[:], after, 0)
	arriving, leaving := q[0].Length(), r[0].Length()
	if standsStill(before, arriving) || standsStill(after, leaving) {
		return c
	}
	b1 := leaving / arriving
	c.Beta[0] = b1
	along, allowed := q[0].Unit(), tolerance*leaving
	for ; c.Order < len(c.Beta); c.Order++ {
		// Each constraint is known terms plus the next β times q′.
		b2, b3 := c.Beta[1], c.Beta[2]
		var known outline.Point
		switch c.Order {
		case 1:
			known = q[1].Scale(b1 * b1)
		case 2:
			known = q[2].Scale(b1 * b1 * b1).Add(q[1].Scale(3 * b1 * b2))
		case 3:
			known = q[3].Scale(b1 * b1 * b1 * b1).Add(q[2].Scale(6 * b1 * b1 * b2)).Add(q[1].Scale(4*b1*b3 + 3*b2*b2))
		}
		rest := r[c.Order].Sub(known)
		allowed *= leaving / size
		if math.Abs(along.Cross(rest)) > allowed {
			break
		}
		c.Beta[c.Order] = along.Dot(rest) / arriving
	}
	return c
}

// tangent returns the direction in which s sets out, or zero if it never does.
func tangent(s outline.Segment) outline.Point {
	for _, p := range s[1:] {
		if v := p.Sub(s[0]); !standsStill(s, v.Length()) {
			return v
		}
	}
	return outline.Point{}
}

func polygonLength(s outline.Segment) float64 {
	length := 0.0
	for i, p := range s[1:] {
		length += p.Sub(s[i]).Length()
	}
	return length
}
