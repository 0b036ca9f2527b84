package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
)

const (
	// sameCurvature is the relative jump in curvature that counts as none, in the exact curve and in the fit.
	sameCurvature = 0.02
	// minCurvatureHandle is the least handle whose rounding leaves its curvature any meaning.
	minCurvatureHandle = 10
	// curvatureCost weighs a relative error in curvature against an error of one tolerance.
	// If the tolerance is then passed, it is eased and tried again.
	curvatureCost, curvatureEasing, curvatureTries = 6, 0.3, 3
)

// A fittedCubic is a cubic of the current loop, with what it was fitted to.
type fittedCubic struct {
	piece    int
	run      []vertex
	from, to knot
	runStart *knot
	// continuous is set if the exact curvature does not jump where it starts.
	continuous bool
}

// A curvatureGoal is the curvature that one end of a cubic should have. A weight of 0 means that there is none.
type curvatureGoal struct{ curvature, weight float64 }

// matchCurvatures refits the cubics on either side of each join at which the exact
// curvature is continuous, so that theirs is too, as far as the tolerance allows.
func (r *reducer) matchCurvatures() {
	n := len(r.fitted)
	for i := range r.fitted {
		before, after := &r.fitted[(i+n-1)%n], &r.fitted[i]
		after.continuous = n > 1 && r.isContinuous(before, after)
	}
	// The first pass meets each neighbour halfway, and the second closes what is left.
	for _, share := range [2]float64{0.5, 1} {
		for i := range r.fitted {
			before, c, after := &r.fitted[(i+n-1)%n], &r.fitted[i], &r.fitted[(i+1)%n]
			p, from, to := &r.pieces[c.piece], c.from, c.to
			var goals [2]curvatureGoal
			jump := 0.0
			if c.continuous {
				neighbour := &r.pieces[before.piece]
				from.out = from.alignedHandle(neighbour.end().Sub(neighbour.points[2]), from.out)
				goals[0] = p.goalOf(neighbour.curvatures()[1])
				jump = math.Abs(p.curvatures()[0]-goals[0].curvature) * goals[0].weight
			}
			if after.continuous {
				neighbour := &r.pieces[after.piece]
				to.in = to.alignedHandle(neighbour.points[1].Sub(neighbour.start()), to.in)
				own := p.curvatures()[1]
				goals[1] = p.goalOf(own + share*(neighbour.curvatures()[0]-own))
				jump = max(jump, math.Abs(own-goals[1].curvature)*goals[1].weight)
			}
			if jump > sameCurvature && r.meter.Spend(fitCost) {
				r.refit(p, c.run, &from, &to, goals)
			}
		}
	}
	for i := range r.fitted {
		if after := &r.fitted[i]; after.continuous && r.meter.Spend(fitCost) {
			r.slideJoin(&r.fitted[(i+n-1)%n], after)
		}
	}
}

// isContinuous reports whether the exact curve is G² where two cubics meet, and their handles are long enough to show it.
func (r *reducer) isContinuous(before, after *fittedCubic) bool {
	a, b := &r.pieces[before.piece], &r.pieces[after.piece]
	if !after.from.smooth || a.end() != b.start() || after.from.first != after.from.last ||
		min(geom.Distance(a.end(), a.points[2]), geom.Distance(b.start(), b.points[1])) < minCurvatureHandle {
		return false
	}
	last, first := &before.run[len(before.run)-2], &after.run[0]
	if last.curve == first.curve && last.t1 == first.t0 {
		return true
	}
	arriving, leaving := r.curvaturesBetween(last, first)
	return math.Abs(arriving-leaving)*b.goalOf(leaving).weight <= sameCurvature
}

// curvaturesBetween measures the end of one step and the start of another.
func (r *reducer) curvaturesBetween(before, after *vertex) (arriving, leaving float64) {
	return -r.exactCurvature(before.curve, before.t1, before.t0), r.exactCurvature(after.curve, after.t0, after.t1)
}

// exactCurvature measures a curve at one time, as travelled towards another.
func (r *reducer) exactCurvature(index int32, at, towards float64) float64 {
	const shareOfStep = 1e-3
	a, b := r.curves[index].Sample(at), r.curves[index].Sample(at+shareOfStep*(towards-at))
	return a.Heading.Unit().Cross(b.Heading.Unit()) / geom.Distance(a.At, b.At)
}

// goalOf weighs errors relative to a curvature, or to the least that shows over the length of p.
func (p *piece) goalOf(curvature float64) curvatureGoal {
	const leastTurn = 0.2
	return curvatureGoal{curvature, 1 / max(math.Abs(curvature), leastTurn/geom.Distance(p.start(), p.end()))}
}

func (p *piece) curvatures() [2]float64 {
	start, end := endCurvatures(p.points[0], p.points[1], p.points[2], p.points[3])
	return [2]float64{start, end}
}

// endCurvatures returns the signed curvature at each end of a cubic.
func endCurvatures(a, b, c, d point) (start, end float64) {
	leave, middle, arrive := b.Sub(a), c.Sub(b), d.Sub(c)
	return 2.0 / 3 * leave.Cross(middle) / (leave.Dot(leave) * leave.Length()),
		2.0 / 3 * middle.Cross(arrive) / (arrive.Dot(arrive) * arrive.Length())
}

// goalError is the weighted sum of a cubic's errors in curvature.
func goalError(a, b, c, d point, goals *[2]curvatureGoal) float64 {
	start, end := endCurvatures(a, b, c, d)
	return goals[0].error(start) + goals[1].error(end)
}

func (b curvatureGoal) error(curvature float64) float64 {
	if b.weight == 0 {
		return 0
	}
	return b.weight * math.Abs(curvature-b.curvature)
}

// refit replaces p by a cubic that is nearer the goals, if it finds one within the tolerance.
func (r *reducer) refit(p *piece, run []vertex, from, to *knot, goals [2]curvatureGoal) {
	f := &r.fitter
	f.setEnds(from, to)
	r.setTargets(run, sampleShare)
	f.placeHandles(2, true)
	for i := 1; i <= 2; i++ {
		f.points[i] = f.constrain(i, p.points[i])
	}
	f.regularize()
	f.hasGoals = true
	cost := float64(curvatureCost)
	for range curvatureTries {
		for end, b := range goals {
			f.goals[end] = curvatureGoal{b.curvature, cost * b.weight}
		}
		if f.converge() <= 1 && f.roundHandles() {
			if goalError(p.start(), f.points[1], f.points[2], p.end(), &goals) < goalError(p.start(), p.points[1], p.points[2], p.end(), &goals) {
				p.points[1], p.points[2] = f.points[1], f.points[2]
			}
			return
		}
		cost *= curvatureEasing
		f.driftShare = 0
	}
}
