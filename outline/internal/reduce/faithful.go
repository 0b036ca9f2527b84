package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
)

// A cubic may keep within the limit of a curve, and yet be so unlike it at one
// end that no neighbour can match its curvature. Where the source has gone to
// the trouble of being G², that is worth another point.
const (
	// worstJump is the relative jump in curvature that is left as it is.
	worstJump = 0.1
	// faithfulError is how far, likewise, a faithful cubic may be from the exact curvature.
	faithfulError = 0.2
	// faithfulPasses lets the runs on both sides of a jump be fitted again.
	faithfulPasses = 2
)

// markUnfaithful marks a run beside each jump that harmonize has left, and reports whether there was any.
func (r *reducer) markUnfaithful() (marked bool) {
	for i := range r.fitted {
		before, after := &r.fitted[(i+len(r.fitted)-1)%len(r.fitted)], &r.fitted[i]
		a, b := &r.pieces[before.piece], &r.pieces[after.piece]
		if !after.continuous || jumpBetween(a, b) <= worstJump || !r.isFair(before.run, after.run) {
			continue
		}
		worse, other := before.leader, after.leader
		if r.curvatureErrors(a, before.run)[1] < r.curvatureErrors(b, after.run)[0] {
			worse, other = other, worse
		}
		if worse.faithful {
			worse = other
		}
		marked, worse.faithful = marked || !worse.faithful, true
	}
	return marked
}

// isFair reports whether the source is G² by design along two runs: its degree
// is above three, or several of its segments meet there, all without a jump.
func (r *reducer) isFair(before, after []vertex) bool {
	// fewestJoins are not all even by mere symmetry.
	const fewestJoins = 2
	if len(r.curves[after[0].curve].Spine) > 4 {
		return true
	}
	joins, last := 0, &before[0]
	for _, run := range [2][]vertex{before, after} {
		for i := range run[:len(run)-1] {
			if v := &run[i]; v.curve != last.curve {
				arriving, leaving := r.curvaturesBetween(last, v)
				if joins++; v.straight || math.Abs(arriving-leaving) > sameCurvature*math.Abs(leaving) {
					return false
				}
			}
			last = &run[i]
		}
	}
	return joins >= fewestJoins
}

// isFaithful reports whether the fitter's cubic has nearly the curvature of its run, at each smooth end.
func (r *reducer) isFaithful(run []vertex) bool {
	f := &r.fitter
	p := piece{degree: 3, points: [4]point(f.points[:4])}
	if min(geom.Distance(p.start(), p.points[1]), geom.Distance(p.end(), p.points[2])) < 2*shortestHarmonic {
		return true
	}
	errors := r.curvatureErrors(&p, run)
	return !(f.from.smooth && errors[0] > faithfulError || f.to.smooth && errors[1] > faithfulError)
}

// curvatureErrors returns the relative error at each end of a cubic.
func (r *reducer) curvatureErrors(p *piece, run []vertex) (errors [2]float64) {
	var exact [2]float64
	exact[1], exact[0] = r.curvaturesBetween(&run[len(run)-2], &run[0])
	for end, curvature := range p.curvatures() {
		errors[end] = math.Abs(curvature-exact[end]) * p.bendTo(exact[end]).weight
	}
	return errors
}
