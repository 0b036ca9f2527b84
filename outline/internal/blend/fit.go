package blend

import (
	"math"
	"sort"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/splinefit"
)

const (
	// maxHandles is the most off-curve points between two on-curve ones.
	maxHandles = 7
	// density is the samples of each quadratic.
	density = 6
	// passes is how often a fit is made, each time to the points nearest the last.
	passes = 2
	// slideWeight is what an error along the curve counts for. It ties each
	// master's points to matching places, without which they would not interpolate.
	slideWeight = 0.02
	// tangentWeight holds the first and last handle to the curve's direction.
	tangentWeight = 1000
	// kinkSlack is how far, in units, one of those handles may yet lie to the side.
	kinkSlack = 0.25
	// straightShare is the turning, in radians, that a run's length counts as when its points are spaced.
	straightShare = 0.1
	// minChord is the length of a chord that is only a turn.
	minChord = 1e-6
)

type fitter struct {
	limit float64
	nodes [][]node
	runs  []run
}

// A run is one master's loop from a knot to the next.
type run struct {
	points []point
	// times rise from 0 to 1 with affine arc length, which is a parabola's own
	// parameter, and which no slant or change of width alters.
	times []float64
	// enter and exit are the directions at the ends, or zero at a corner.
	enter, exit point
	// folds says that the run may turn back along itself, so that enter and exit have no sign.
	folds   bool
	length  float64
	handles [maxHandles]point
}

func (r *run) load(t *polyline, from, to place) {
	r.points, r.times, r.length = append(r.points[:0], t.at(from).at), append(r.times[:0], 0), 0
	before := t.at(from)
	var first, last place
	for p := from; p < to; {
		next := min(math.Floor(p)+1, to)
		v := t.at(next)
		if step := v.at.Sub(before.at).Length(); step > minChord {
			if last = next; r.length == 0 {
				first = p
			}
			r.points, r.times, r.length = append(r.points, v.at), append(r.times, math.Abs(v.angle-before.angle)), r.length+step
		}
		p, before = next, v
	}
	for i := 1; i < len(r.times); i++ {
		step := r.points[i].Sub(r.points[i-1]).Length()
		r.times[i] = r.times[i-1] + math.Cbrt(step*step*(r.times[i]+straightShare*step/r.length))
	}
	for i := 1; i < len(r.times); i++ {
		r.times[i] /= r.times[len(r.times)-1]
	}
	r.enter, r.exit = t.smoothHeading(first), t.smoothHeading(last)
}

// smoothHeading returns the direction at a place, or zero if there is a corner.
func (t *polyline) smoothHeading(p place) point {
	if i := int(p); place(i) == p {
		lap := int(t.lap())
		for _, edge := range [2]int{i % lap, (i + lap - 1) % lap} {
			if a, b := t.vertices[edge], t.vertices[edge+1]; a.at == b.at && math.Abs(a.angle-b.angle) >= geom.MasterCornerAngle {
				return point{}
			}
		}
	}
	return direction(t.at(p).angle)
}

// fitAll finds the fewest handles that serve every run. With lastResort it settles for the most.
func (f *fitter) fitAll(lastResort bool) (handles int, fits bool) {
	hardest := 0
next:
	for handles = 1; handles <= maxHandles; handles++ {
		for i := range f.runs {
			i = (hardest + i) % len(f.runs)
			if !f.runs[i].fit(handles, f.limit) && !(lastResort && handles == maxHandles) {
				hardest = i
				continue next
			}
		}
		return handles, true
	}
	return 0, false
}

// fit places n handles by least squares, and reports whether the spline is within the limit.
func (r *run) fit(n int, limit float64) bool {
	start, end := r.points[0], r.points[len(r.points)-1]
	if r.length < samePoint {
		for i := range n {
			r.handles[i] = start.Lerp(end, (float64(i)+0.5)/float64(n))
		}
		return true
	}
	var space [maxHandles * density]projection
	projections := space[:n*density]
	for i := range projections {
		projections[i] = r.projectionAt((float64(i) + 0.5) / float64(len(projections)))
	}
	worst := 0.0
	for pass := range passes {
		r.solve(n, projections)
		worst = 0
		for i := range projections {
			p := r.splineAt(n, i)
			projections[i] = r.nearest(p, projections[i].chord)
			worst = max(worst, p.Sub(projections[i].at).Length())
		}
		// Another pass seldom takes off more than two thirds.
		if pass == 0 && worst > 4*limit && n < maxHandles {
			return false
		}
	}
	leaves := func(arm, heading point) bool {
		return math.Abs(heading.Cross(arm)) <= kinkSlack && (r.folds || heading.Dot(arm) >= -kinkSlack)
	}
	return worst <= limit && leaves(r.handles[0].Sub(start), r.enter) && leaves(end.Sub(r.handles[n-1]), r.exit)
}

// A projection is the point of a run that a sample of the spline aims for.
type projection struct {
	at    point
	chord int
}

func (r *run) projectionAt(time float64) projection {
	i := sort.SearchFloat64s(r.times, time) - 1
	return projection{r.points[i].Lerp(r.points[i+1], (time-r.times[i])/(r.times[i+1]-r.times[i])), i}
}

// nearest walks along the run from a chord, for as long as that brings it nearer to p.
func (r *run) nearest(p point, chord int) projection {
	for step := 0; ; {
		along := r.points[chord+1].Sub(r.points[chord])
		share := p.Sub(r.points[chord]).Dot(along) / along.Dot(along)
		switch {
		case share < 0 && step <= 0 && chord > 0:
			step = -1
		case share > 1 && step >= 0 && chord+2 < len(r.points):
			step = 1
		default:
			return projection{r.points[chord].Add(along.Scale(min(max(share, 0), 1))), chord}
		}
		chord += step
	}
}

// basisAt gives a sample of a spline of n handles in terms of its points.
func basisAt(n, sample int) splinefit.Basis {
	return splinefit.Quadratic((float64(sample%density)+0.5)/density, sample/density, n)
}

func (r *run) splineAt(n, sample int) point {
	basis, origin := basisAt(n, sample), r.points[0]
	p := origin
	for k, weight := range basis.Weights {
		control := r.points[len(r.points)-1]
		if i := basis.First + k - 1; i < n {
			control = r.handles[i]
		}
		p = p.Add(control.Sub(origin).Scale(weight))
	}
	return p
}

// solve sets the handles that bring each sample nearest to the tangent at its projection.
func (r *run) solve(n int, projections []projection) {
	var s system
	origin := r.points[0]
	span := r.points[len(r.points)-1].Sub(origin)
	for sample, foot := range projections {
		basis := basisAt(n, sample)
		first, w := basis.First-1, &basis.Weights
		target := foot.at.Sub(origin).Sub(span.Scale(basis.WeightOf(n + 1)))
		m := across(r.points[foot.chord+1].Sub(r.points[foot.chord]).Unit(), slideWeight)
		for i := first; i < min(first+3, n); i++ {
			s.pull(i, m, target, w[i-first])
			for j := first; j <= i; j++ {
				s.couple(i, j, m, w[i-first]*w[j-first])
			}
		}
	}
	s.couple(0, 0, across(r.enter, 0), tangentWeight)
	s.couple(n-1, n-1, across(r.exit, 0), tangentWeight)
	s.pull(n-1, across(r.exit, 0), span, tangentWeight)
	s.matrix.SolveBanded(s.right[:2*n])
	for i := range n {
		r.handles[i] = origin.Add(point{X: s.right[2*i], Y: s.right[2*i+1]})
	}
}

// A metric is a symmetric matrix that weighs an error.
type metric struct{ xx, xy, yy float64 }

// across weighs an error fully across a heading, and by a share in every direction.
func across(heading point, share float64) metric {
	return metric{heading.Y*heading.Y + share, -heading.X * heading.Y, heading.X*heading.X + share}
}

// A system is the normal equations for the handles' coordinates. Only the lower triangle is used.
type system struct {
	matrix splinefit.Matrix
	right  [2 * maxHandles]float64
}

func (s *system) couple(i, j int, m metric, weight float64) {
	s.matrix[2*i][2*j] += weight * m.xx
	s.matrix[2*i][2*j+1] += weight * m.xy
	s.matrix[2*i+1][2*j] += weight * m.xy
	s.matrix[2*i+1][2*j+1] += weight * m.yy
}

func (s *system) pull(i int, m metric, target point, weight float64) {
	s.right[2*i] += weight * (m.xx*target.X + m.xy*target.Y)
	s.right[2*i+1] += weight * (m.xy*target.X + m.yy*target.Y)
}
