package fit

import (
	"errors"
	"math"

	"github.com/glyphc/glyphc/outline"
)

// betaSplineSegment returns the Bézier polygon of segment q of the Gⁿ
// Beta-spline, from its n+2 control vertices: DeRose and Barsky's Construction 3 or 4.
func (r *tildeRun) betaSplineSegment(q, n int, v [4]outline.Point) [4]outline.Point {
	joint := func(knot int, before, after outline.Point) outline.Point {
		return before.Lerp(after, 1/(1+r.shape(knot).beta1))
	}
	if n == 1 {
		return [4]outline.Point{joint(q, v[0], v[1]), v[1], joint(q+1, v[1], v[2])}
	}
	var inner [3][2]outline.Point
	for leg := range inner {
		// The inner points part a leg as γ : 1 : β1²γ.
		from, to := r.shape(q-1+leg), r.shape(q+leg)
		head, tail := from.gamma(3), to.beta1*to.beta1*to.gamma(3)
		whole := head + 1 + tail
		inner[leg] = [2]outline.Point{v[leg].Lerp(v[leg+1], head/whole), v[leg].Lerp(v[leg+1], (head+1)/whole)}
	}
	return [4]outline.Point{joint(q, inner[0][1], inner[1][0]), inner[1][0], inner[1][1], joint(q+1, inner[1][1], inner[2][0])}
}

// BetaSplineKnots finds the βs of the [BetaSpline] whose inner Bézier points a
// designer has placed, two on each leg of a control polygon (DeRose and Barsky,
// section 4). It returns the polygon as Tilde knots with those βs.
//
// The polygon is closed if it has as many legs as vertices, and open if it has
// one fewer. A point that is off its leg counts as the nearest point on it. Two
// points very close together can need a β2 so negative that [Spline] refuses it.
func BetaSplineKnots(polygon []outline.Point, inner [][2]outline.Point) ([]Knot, error) {
	n := len(polygon)
	if n < 2 || len(inner) != n && len(inner) != n-1 {
		return nil, errors.New("a control polygon needs two vertices or more, and two inner points on each leg")
	}
	heads, tails := make([]float64, n), make([]float64, n) // γ and β1²γ at each vertex
	for i, points := range inner {
		leg := polygon[(i+1)%n].Sub(polygon[i])
		first := points[0].Sub(polygon[i]).Dot(leg) / leg.Dot(leg)
		second := points[1].Sub(polygon[i]).Dot(leg) / leg.Dot(leg)
		if !(0 < first && first < second && second < 1) {
			return nil, errorAt(i, "the inner points must lie apart, in order, inside the leg after this knot")
		}
		heads[i], tails[(i+1)%n] = first/(second-first), (1-second)/(second-first)
	}
	if len(inner) < n { // An end has one leg, and takes β1 = 1.
		tails[0], heads[n-1] = heads[0], tails[n-1]
	}
	knots := Through(Tilde, polygon...)
	for i := range knots {
		beta1 := math.Sqrt(tails[i] / heads[i])
		knots[i].Beta1, knots[i].Beta2 = Given(beta1), Given(2*(1+beta1)*(1/heads[i]-beta1))
	}
	return knots, nil
}
