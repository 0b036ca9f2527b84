package reduce

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
)

// A handle's nearest grid point is seldom its best. The two handles beside the knots are chosen together
// from a few candidates each, by the error that a linear model predicts, in tolerances, plus these costs.
const (
	// kinkCost is for each radian by which a smooth join is not: 0.3 a degree.
	kinkCost = 17
	// cornerCost is for each radian by which a corner's handle turns.
	cornerCost = 1
	// moveCost is for each unit that a handle moves, so that like curves get like handles.
	moveCost = 0.25
	// slideCost is the same along a slanted ray, where the choice must be wide.
	slideCost = 0.03
	// inflectionCost is for a cubic that bends both ways, where the exact curve does not.
	inflectionCost = 0.7
	// excessErrorCost is for each unit by which the worst squared error passes safeSquaredError.
	excessErrorCost, safeSquaredError = 100, 0.9
)

// maxKinkOffset is how far, in units, a handle may be from the line of a smooth join.
const maxKinkOffset = 0.55

// maxRoundedExcess leaves room for rounding, short of a cusp.
const maxRoundedExcess = 1.2

// A candidate is a grid point that a handle might take.
type candidate struct {
	at   point
	cost float64
}

// A linearError says how the error at a target, in tolerances, changes with small moves of handles.
type linearError struct {
	// residual is the error, and drift what the target's drift adds to it.
	residual, drift float64
	normal          point
	// slopes are those of the error, for the two handles that are being chosen.
	slopes [2]point
}

// roundHandles moves the handles to the grid, and reports whether the spline is then within the tolerance.
// The targets must have been projected.
func (f *fitter) roundHandles() bool {
	f.linearErrors = slices.Grow(f.linearErrors[:0], len(f.targets))[:len(f.targets)]
	for i := range f.targets {
		t := &f.targets[i]
		e := &f.linearErrors[i]
		e.residual, e.drift = t.residual.Y*t.perTolerance, t.drift.Y*t.perTolerance*f.driftShare
		e.normal = point{X: -t.heading.Y, Y: t.heading.X}.Scale(t.perTolerance)
	}
	last := f.handles
	for i := 2; i < last; i++ {
		f.move(i, rounded(f.points[i]))
	}
	if last == 1 {
		f.candidates[0], f.candidates[1] = f.appendSingleCandidates(f.candidates[0][:0]), append(f.candidates[1][:0], candidate{at: f.end()})
		if !f.choosePair(1, 2) {
			return false
		}
	} else {
		f.candidates[0] = f.appendCandidates(f.candidates[0][:0], f.points[1], &f.from, f.leave)
		f.candidates[1] = f.appendCandidates(f.candidates[1][:0], f.points[last], &f.to, f.arrive)
		if !f.choosePair(1, last) {
			return false
		}
	}
	for i := 2; i < last && f.predictedError() > 1; i++ {
		f.candidates[0], f.candidates[1] = f.appendNeighbours(f.candidates[0][:0], f.points[i]), append(f.candidates[1][:0], candidate{at: f.end()})
		f.choosePair(i, last+1)
	}
	return f.makeMonotonic() && f.project() <= 1 && f.fitsBetweenTargets()
}

// makeMonotonic keeps a chain of quadratics from turning back, and reports whether it could.
func (f *fitter) makeMonotonic() bool {
	last := f.points[f.handles]
	for a := range axis(2) {
		forwards := a.of(f.end()) - a.of(f.points[0])
		if !f.cubic && (a.of(last)-a.of(f.points[1]))*forwards < 0 {
			return false
		}
		for i := 2; i < f.handles; i++ {
			from, to := a.of(f.points[i-1]), a.of(last)
			a.set(&f.points[i], clamp(a.of(f.points[i]), min(from, to), max(from, to)))
		}
	}
	return true
}

// move puts handle i at a point, and updates the predicted errors.
func (f *fitter) move(i int, to point) {
	shift := to.Sub(f.points[i])
	for k := range f.linearErrors {
		e := &f.linearErrors[k]
		e.residual -= f.targets[k].WeightOf(i) * e.normal.Dot(shift)
	}
	f.points[i] = to
}

func (f *fitter) predictedError() float64 {
	worst := 0.0
	for i := range f.linearErrors {
		worst = max(worst, math.Abs(f.linearErrors[i].residual))
	}
	return worst
}

// A squaredError gives the sum of the squares of the errors, drift included, for shifts p and q of two handles.
type squaredError struct {
	constant float64
	linear   [2]point
	// squares holds xx, xy and yy for each handle, and mixed the rows of the matrix between p and q.
	squares [2][3]float64
	mixed   [2]point
}

// setSlopes prepares the linear errors for shifts of points i and j, and sums them.
func (f *fitter) setSlopes(i, j int) (s squaredError) {
	for k := range f.linearErrors {
		e, t := &f.linearErrors[k], &f.targets[k]
		a, b, residual := e.normal.Scale(t.WeightOf(i)), e.normal.Scale(t.WeightOf(j)), e.residual+e.drift
		e.slopes[0], e.slopes[1] = a, b
		s.constant += residual * residual
		s.linear[0], s.linear[1] = s.linear[0].Add(a.Scale(residual)), s.linear[1].Add(b.Scale(residual))
		s.squares[0][0], s.squares[0][1], s.squares[0][2] = s.squares[0][0]+a.X*a.X, s.squares[0][1]+a.X*a.Y, s.squares[0][2]+a.Y*a.Y
		s.squares[1][0], s.squares[1][1], s.squares[1][2] = s.squares[1][0]+b.X*b.X, s.squares[1][1]+b.X*b.Y, s.squares[1][2]+b.Y*b.Y
		s.mixed[0], s.mixed[1] = s.mixed[0].Add(b.Scale(a.X)), s.mixed[1].Add(b.Scale(a.Y))
	}
	return s
}

// alone is the part of the sum that only the shift of one handle makes.
func (s *squaredError) alone(handle int, p point) float64 {
	square := &s.squares[handle]
	return square[0]*p.X*p.X + 2*square[1]*p.X*p.Y + square[2]*p.Y*p.Y - 2*s.linear[handle].Dot(p)
}

// choosePair moves points i and j to the best pair of their candidates, if they have any.
func (f *fitter) choosePair(i, j int) bool {
	s, mean := f.setSlopes(i, j), 1/float64(max(len(f.linearErrors), 1))
	var best [2]point
	least := math.Inf(1)
	for _, a := range f.candidates[0] {
		p := a.at.Sub(f.points[i])
		own, mixed := s.constant+s.alone(0, p), s.mixed[0].Scale(2*p.X).Add(s.mixed[1].Scale(2*p.Y))
		for _, b := range f.candidates[1] {
			q := b.at.Sub(f.points[j])
			cost := a.cost + b.cost + math.Sqrt(math.Abs(own+s.alone(1, q)+mixed.Dot(q))*mean)
			if cost < least && f.cubic && f.apex[0] > 0 {
				if middle := b.at.Sub(a.at); a.at.Sub(f.points[0]).Cross(middle)*middle.Cross(f.points[3].Sub(b.at)) < 0 {
					cost += inflectionCost
				}
			}
			if cost < least && f.hasGoals {
				cost += goalError(f.points[0], a.at, b.at, f.points[3], &f.goals)
			}
			if !(cost < least) || f.cubic && f.handleExcess(a.at, b.at) > maxRoundedExcess {
				continue
			}
			cost += f.excessCost(p, q)
			if cost < least {
				best, least = [2]point{a.at, b.at}, cost
			}
		}
	}
	if math.IsInf(least, 1) {
		return false
	}
	f.move(i, best[0])
	f.move(j, best[1])
	return true
}

// excessCost prices the worst error after shifts of the two handles that are being chosen.
func (f *fitter) excessCost(p, q point) float64 {
	worst := safeSquaredError
	for k := range f.linearErrors {
		e := &f.linearErrors[k]
		residual := e.residual - e.slopes[0].Dot(p) - e.slopes[1].Dot(q)
		worst = max(worst, residual*residual)
	}
	return excessErrorCost * (worst - safeSquaredError)
}

// appendCandidates lists the grid points for the handle of knot k, which would rather be at ideal.
func (f *fitter) appendCandidates(candidates []candidate, ideal point, k *knot, direction point) []candidate {
	price := moveCost
	if k.smooth && !isAxisAligned(direction) || f.hasGoals {
		price = slideCost
	}
	add := func(p point) {
		p = f.clampedToBox(p)
		if cost, ok := turnCost(p.Sub(k.at), direction, k.smooth); ok {
			candidates = append(candidates, candidate{p, cost + price*geom.Distance(p, ideal)})
		}
	}
	if !k.smooth {
		low := point{X: math.Floor(ideal.X), Y: math.Floor(ideal.Y)}
		high := point{X: math.Ceil(ideal.X), Y: math.Ceil(ideal.Y)}
		for x := low.X; x <= high.X; x++ {
			for y := low.Y; y <= high.Y; y++ {
				add(point{X: x, Y: y})
			}
		}
		return candidates
	}
	// Along a slanted ray, some grid points lie much nearer than others.
	const search = 2
	var a axis
	if math.Abs(direction.Y) > math.Abs(direction.X) {
		a = 1
	}
	stride := direction.Scale(1 / math.Abs(a.of(direction)))
	steps := math.Abs(a.of(ideal.Sub(k.at)))
	lo, hi := math.Floor(steps), math.Ceil(steps)
	if !isAxisAligned(direction) {
		lo, hi = lo-search, hi+search
	} else if f.hasGoals {
		lo, hi = lo-1, hi+1
	}
	for n := max(lo, 1); n <= hi; n++ {
		add(k.at.Add(point{X: math.Round(n * stride.X), Y: math.Round(n * stride.Y)}))
	}
	return candidates
}

// appendSingleCandidates lists the grid points for a handle that serves both ends.
func (f *fitter) appendSingleCandidates(candidates []candidate) []candidate {
	first := len(candidates)
	candidates = f.appendNeighbours(candidates, f.points[1])
	kept := candidates[:first]
	for _, o := range candidates[first:] {
		out, leaves := turnCost(o.at.Sub(f.from.at), f.leave, f.from.smooth)
		back, arrives := turnCost(o.at.Sub(f.to.at), f.arrive, f.to.smooth)
		if leaves && arrives {
			kept = append(kept, candidate{o.at, o.cost + out + back})
		}
	}
	return kept
}

func (f *fitter) appendNeighbours(candidates []candidate, ideal point) []candidate {
	around := gridChoices{centre: rounded(ideal)}
	for i := range 9 {
		if p := around.point(i); p == f.clampedToBox(p) {
			candidates = append(candidates, candidate{p, slideCost * geom.Distance(p, ideal)})
		}
	}
	return candidates
}

// turnCost prices a handle that should have a direction, and reports whether it will do.
func turnCost(handle, direction point, smooth bool) (cost float64, ok bool) {
	aside, ahead := math.Abs(direction.Cross(handle)), direction.Dot(handle)
	if ahead <= 0 {
		return cornerCost, !smooth
	}
	if smooth {
		return kinkCost * aside / ahead, aside <= maxKinkOffset
	}
	return cornerCost * aside / ahead, true
}
