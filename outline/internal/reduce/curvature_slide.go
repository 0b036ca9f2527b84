package reduce

import "math"

const (
	// visibleJump is the relative jump in curvature that is worth moving a point for.
	visibleJump = 0.04
	// slideTries each go half as far as the last.
	slideTries = 3
	// slideKink is the kink, in radians, that a slide may leave, as it does not show.
	slideKink = 0.004
)

// slideJoin moves the point between two cubics along their handles, which is how a
// designer evens out curvature, as far as the tolerance allows.
func (r *reducer) slideJoin(before, after *fittedCubic) {
	a, b := &r.pieces[before.piece], &r.pieces[after.piece]
	jump := curvatureJump(a, b)
	if jump < visibleJump {
		return
	}
	// A cubic's curvature at its end is as the height of its far handle, over the square of its near one.
	tangent := b.points[1].Sub(a.points[2])
	ratio := math.Sqrt(tangent.Cross(b.points[2].Sub(b.points[1])) / tangent.Cross(a.points[1].Sub(a.points[2])))
	if math.IsNaN(ratio) {
		return
	}
	exact, curvature := &after.run[0], math.Abs(b.curvatures()[0])
	goal, allowedKink := a.points[2].Lerp(b.points[1], 1/(1+ratio)), max(kinkBetween(a, b), slideKink)
	for range slideTries {
		best, least := b.start(), jump
		p, q, around := *a, *b, gridChoices{centre: rounded(goal)}
		for i := range 9 {
			at := around.point(i)
			p.points[3], q.points[0] = at, at
			move := at.Sub(exact.at)
			if kinkBetween(&p, &q) <= allowedKink && (!isAxisAligned(tangent) || tangent.Cross(at.Sub(b.start())) == 0) &&
				math.Abs(exact.out.Cross(move))+move.Dot(move)*curvature/2 < r.tolerance {
				if left := curvatureJump(&p, &q); left < least {
					best, least = at, left
				}
			}
		}
		p.points[3], q.points[0] = best, best
		if best != b.start() && r.stillFits(&p, a, before) && r.stillFits(&q, b, after) {
			*a, *b = p, q
			b.toExact = exact.at.Sub(best)
			return
		}
		goal = goal.Lerp(b.start(), 0.5)
	}
}

// curvatureJump returns the relative jump in curvature where two cubics meet.
func curvatureJump(a, b *piece) float64 {
	goal := b.goalOf(b.curvatures()[0])
	return math.Abs(a.curvatures()[1]-goal.curvature) * goal.weight
}

// kinkBetween returns the tangent of the angle between two cubics, or +Inf if it is not acute.
func kinkBetween(a, b *piece) float64 {
	in, out := a.end().Sub(a.points[2]), b.points[1].Sub(b.start())
	if in.Dot(out) <= 0 {
		return math.Inf(1)
	}
	return math.Abs(in.Cross(out)) / in.Dot(out)
}

// stillFits reports whether a changed cubic may take the place of the former one.
func (r *reducer) stillFits(p, former *piece, c *fittedCubic) bool {
	if former.isMonotonic() && !p.isMonotonic() {
		return false
	}
	f, from, to := &r.fitter, c.from, c.to
	from.at, to.at = p.start(), p.end()
	f.setEnds(&from, &to)
	r.setTargets(c.run, sampleShare)
	f.placeHandles(2, true)
	f.points[1], f.points[2] = p.points[1], p.points[2]
	return f.project() <= 1 && f.fitsBetweenTargets()
}
