package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
)

// A cubic may keep within the tolerance of a curve, and yet be so unlike it at one
// end that no neighbour can match its curvature. Where the source has gone to
// the trouble of being G², that is worth another point.
const (
	// maxCurvatureJump is the relative jump in curvature that is left as it is.
	maxCurvatureJump = 0.1
	// maxCurvatureError is the relative error in curvature that is allowed to the cubics of a run that keepsCurvature.
	maxCurvatureError = 0.2
	// splitPasses lets the runs on both sides of a jump be fitted again.
	splitPasses = 2
)

// markCurvatureJumps marks a run beside each jump that matchCurvatures has left, so that the next
// fitRuns splits it. It reports whether there was any.
func (r *reducer) markCurvatureJumps() (marked bool) {
	for i := range r.fitted {
		before, after := &r.fitted[(i+len(r.fitted)-1)%len(r.fitted)], &r.fitted[i]
		a, b := &r.pieces[before.piece], &r.pieces[after.piece]
		if !after.continuous || curvatureJump(a, b) <= maxCurvatureJump || !r.isG2ByDesign(before.run, after.run) {
			continue
		}
		worse, other := before.runStart, after.runStart
		if r.curvatureErrors(a, before.run)[1] < r.curvatureErrors(b, after.run)[0] {
			worse, other = other, worse
		}
		if worse.keepsCurvature {
			worse = other
		}
		marked, worse.keepsCurvature = marked || !worse.keepsCurvature, true
	}
	return marked
}

// isG2ByDesign reports whether the source is G² by design along two runs: its degree
// is above three, or several of its segments meet there, all without a jump.
func (r *reducer) isG2ByDesign(before, after []vertex) bool {
	// One continuous join may come of mere symmetry.
	const fewestJoins = 2
	if len(r.curves[after[0].curve].Spine) > 4 {
		return true
	}
	joins, last := 0, &before[0]
	for _, run := range [2][]vertex{before, after} {
		for i := range run[:len(run)-1] {
			if v := &run[i]; v.curve != last.curve {
				arriving, leaving := r.curvaturesBetween(last, v)
				joins++
				if v.straight || math.Abs(arriving-leaving) > sameCurvature*math.Abs(leaving) {
					return false
				}
			}
			last = &run[i]
		}
	}
	return joins >= fewestJoins
}

// hasExactCurvature reports whether the fitter's cubic has nearly the curvature of its run, at each smooth end.
func (r *reducer) hasExactCurvature(run []vertex) bool {
	f := &r.fitter
	p := piece{degree: 3, points: [4]point(f.points[:4])}
	if min(geom.Distance(p.start(), p.points[1]), geom.Distance(p.end(), p.points[2])) < 2*minCurvatureHandle {
		return true
	}
	errors := r.curvatureErrors(&p, run)
	return !(f.from.smooth && errors[0] > maxCurvatureError || f.to.smooth && errors[1] > maxCurvatureError)
}

// curvatureErrors returns the relative error at each end of a cubic.
func (r *reducer) curvatureErrors(p *piece, run []vertex) (errors [2]float64) {
	var exact [2]float64
	exact[1], exact[0] = r.curvaturesBetween(&run[len(run)-2], &run[0])
	for end, curvature := range p.curvatures() {
		errors[end] = math.Abs(curvature-exact[end]) * p.goalOf(exact[end]).weight
	}
	return errors
}
