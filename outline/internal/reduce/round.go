package reduce

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
)

// Rounding weighs these against an error of one limit.
const (
	// kinkCost is for each radian by which a smooth join is not: 0.3 a degree.
	kinkCost = 17
	// cornerCost is for each radian by which a corner's handle turns.
	cornerCost = 1
	// moveCost is for each unit that a handle moves, so that like curves get like handles.
	moveCost = 0.25
	// slideCost is the same along a slanted ray, where the choice must be wide.
	slideCost = 0.03
	// waveCost is for a cubic that bends both ways, where the exact curve does not.
	waveCost = 0.7
	// breachCost is for the square of an error passing nearLimit.
	breachCost, nearLimit = 100, 0.9
)

// worstKink is how far, in units, a handle may be from the line of a smooth join.
const worstKink = 0.55

// roundedOverreach leaves room for rounding, short of a stall.
const roundedOverreach = 1.2

// An option is a grid point that a handle might take.
type option struct {
	at   point
	cost float64
}

// An effect says how the error at a target, in limits, changes with small moves of handles.
type effect struct {
	// miss is the error, and drift what the target's drift adds to it.
	miss, drift float64
	normal      point
	// slopes are those of the error, for the two handles that are being chosen.
	slopes [2]point
}

// round moves the handles to the grid, and reports whether the spline is then within the limit.
// The targets must have been projected.
func (f *fitter) round() bool {
	f.effects = slices.Grow(f.effects[:0], len(f.targets))[:len(f.targets)]
	for i := range f.targets {
		t := &f.targets[i]
		e := &f.effects[i]
		e.miss, e.drift = t.miss.Y*t.strictness, t.drift.Y*t.strictness*f.drifting
		e.normal = point{X: -t.heading.Y, Y: t.heading.X}.Scale(t.strictness)
	}
	last := f.handles
	for i := 2; i < last; i++ {
		f.move(i, rounded(f.points[i]))
	}
	if last == 1 {
		f.options[0], f.options[1] = f.appendSingleOptions(f.options[0][:0]), append(f.options[1][:0], option{at: f.end()})
		if !f.choose(1, 2) {
			return false
		}
	} else {
		f.options[0] = f.appendOptions(f.options[0][:0], f.points[1], &f.from, f.leave)
		f.options[1] = f.appendOptions(f.options[1][:0], f.points[last], &f.to, f.arrive)
		if !f.choose(1, last) {
			return false
		}
	}
	for i := 2; i < last && f.predictedError() > 1; i++ {
		f.options[0], f.options[1] = f.appendNeighbours(f.options[0][:0], f.points[i]), append(f.options[1][:0], option{at: f.end()})
		f.choose(i, last+1)
	}
	return f.putInOrder() && f.project() <= 1 && f.fitsBetweenTargets()
}

// putInOrder keeps a chain of quadratics from turning back, and reports whether it could.
func (f *fitter) putInOrder() bool {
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

func (f *fitter) move(i int, to point) {
	shift := to.Sub(f.points[i])
	for k := range f.effects {
		e := &f.effects[k]
		e.miss -= f.targets[k].WeightOf(i) * e.normal.Dot(shift)
	}
	f.points[i] = to
}

func (f *fitter) predictedError() float64 {
	worst := 0.0
	for i := range f.effects {
		worst = max(worst, math.Abs(f.effects[i].miss))
	}
	return worst
}

// A spread gives the sum of the squares of the errors, drift included, for shifts p and q of two handles.
type spread struct {
	constant float64
	linear   [2]point
	// squares holds xx, xy and yy for each handle, and mixed the rows of the matrix between p and q.
	squares [2][3]float64
	mixed   [2]point
}

// setSlopes prepares the effects for shifts of points i and j, and sums them.
func (f *fitter) setSlopes(i, j int) (s spread) {
	for k := range f.effects {
		e, t := &f.effects[k], &f.targets[k]
		a, b, miss := e.normal.Scale(t.WeightOf(i)), e.normal.Scale(t.WeightOf(j)), e.miss+e.drift
		e.slopes[0], e.slopes[1] = a, b
		s.constant += miss * miss
		s.linear[0], s.linear[1] = s.linear[0].Add(a.Scale(miss)), s.linear[1].Add(b.Scale(miss))
		s.squares[0][0], s.squares[0][1], s.squares[0][2] = s.squares[0][0]+a.X*a.X, s.squares[0][1]+a.X*a.Y, s.squares[0][2]+a.Y*a.Y
		s.squares[1][0], s.squares[1][1], s.squares[1][2] = s.squares[1][0]+b.X*b.X, s.squares[1][1]+b.X*b.Y, s.squares[1][2]+b.Y*b.Y
		s.mixed[0], s.mixed[1] = s.mixed[0].Add(b.Scale(a.X)), s.mixed[1].Add(b.Scale(a.Y))
	}
	return s
}

// alone is the part of the sum that only the shift of one handle makes.
func (s *spread) alone(handle int, p point) float64 {
	square := &s.squares[handle]
	return square[0]*p.X*p.X + 2*square[1]*p.X*p.Y + square[2]*p.Y*p.Y - 2*s.linear[handle].Dot(p)
}

// choose moves points i and j to the best pair of their options, if they have any.
func (f *fitter) choose(i, j int) bool {
	s, mean := f.setSlopes(i, j), 1/float64(max(len(f.effects), 1))
	var best [2]point
	least := math.Inf(1)
	for _, a := range f.options[0] {
		p := a.at.Sub(f.points[i])
		own, mixed := s.constant+s.alone(0, p), s.mixed[0].Scale(2*p.X).Add(s.mixed[1].Scale(2*p.Y))
		for _, b := range f.options[1] {
			q := b.at.Sub(f.points[j])
			cost := a.cost + b.cost + math.Sqrt(math.Abs(own+s.alone(1, q)+mixed.Dot(q))*mean)
			if cost < least && f.cubic && f.apex[0] > 0 {
				if middle := b.at.Sub(a.at); a.at.Sub(f.points[0]).Cross(middle)*middle.Cross(f.points[3].Sub(b.at)) < 0 {
					cost += waveCost
				}
			}
			if cost < least && f.bending {
				cost += bendError(f.points[0], a.at, b.at, f.points[3], &f.bends)
			}
			if !(cost < least) || f.cubic && f.overreach(a.at, b.at) > roundedOverreach {
				continue
			}
			if cost += f.breach(p, q); cost < least {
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

// breach prices the worst error after shifts of the two handles that are being chosen.
func (f *fitter) breach(p, q point) float64 {
	worst := nearLimit
	for k := range f.effects {
		e := &f.effects[k]
		miss := e.miss - e.slopes[0].Dot(p) - e.slopes[1].Dot(q)
		worst = max(worst, miss*miss)
	}
	return breachCost * (worst - nearLimit)
}

// appendOptions lists the grid points for the handle of knot k, which would rather be at ideal.
func (f *fitter) appendOptions(options []option, ideal point, k *knot, direction point) []option {
	price := moveCost
	if k.smooth && !isSquare(direction) || f.bending {
		price = slideCost
	}
	add := func(p point) {
		p = f.boxed(p)
		if cost, ok := turnCost(p.Sub(k.at), direction, k.smooth); ok {
			options = append(options, option{p, cost + price*geom.Distance(p, ideal)})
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
		return options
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
	if !isSquare(direction) {
		lo, hi = lo-search, hi+search
	} else if f.bending {
		lo, hi = lo-1, hi+1
	}
	for n := max(lo, 1); n <= hi; n++ {
		add(k.at.Add(point{X: math.Round(n * stride.X), Y: math.Round(n * stride.Y)}))
	}
	return options
}

// appendSingleOptions lists the grid points for a handle that serves both ends.
func (f *fitter) appendSingleOptions(options []option) []option {
	first := len(options)
	options = f.appendNeighbours(options, f.points[1])
	kept := options[:first]
	for _, o := range options[first:] {
		out, leaves := turnCost(o.at.Sub(f.from.at), f.leave, f.from.smooth)
		back, arrives := turnCost(o.at.Sub(f.to.at), f.arrive, f.to.smooth)
		if leaves && arrives {
			kept = append(kept, option{o.at, o.cost + out + back})
		}
	}
	return kept
}

func (f *fitter) appendNeighbours(options []option, ideal point) []option {
	around := places{centre: rounded(ideal)}
	for i := range 9 {
		if p := around.point(i); p == f.boxed(p) {
			options = append(options, option{p, slideCost * geom.Distance(p, ideal)})
		}
	}
	return options
}

// turnCost prices a handle that should have a direction, and reports whether it will do.
func turnCost(handle, direction point, smooth bool) (cost float64, ok bool) {
	aside, ahead := math.Abs(direction.Cross(handle)), direction.Dot(handle)
	if ahead <= 0 {
		return cornerCost, !smooth
	}
	if smooth {
		return kinkCost * aside / ahead, aside <= worstKink
	}
	return cornerCost * aside / ahead, true
}
