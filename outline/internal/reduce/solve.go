package reduce

import "math"

const (
	maxUnknowns = 2 * maxHandles
	// shortestHandle still rounds to a direction.
	shortestHandle = 0.8
	// handleShare is the least share of its chord that keeps a cubic's handle from hiding a corner.
	handleShare = 0.06
	// boxSlack lets a handle's ray graze the side of its box, since rounding will bring it in.
	boxSlack = 0.75
)

// improve takes one Gauss-Newton step, and returns the furthest that a handle
// moved. Errors along the spline count sideways times as much as those across.
func (f *fitter) improve(sideways float64) float64 {
	var first [maxHandles + 3]int
	for i := range f.handles + 2 {
		first[i+1] = first[i] + f.freedom[i].count
	}
	n := first[f.handles+2]
	if n == 0 {
		return 0
	}
	var step [maxUnknowns]float64
	if f.cubic && f.freedom[1].count == 1 && f.freedom[2].count == 1 {
		step[0], step[1] = f.solveLengths(sideways)
	} else {
		f.solveAny(step[:n], &first, sideways)
	}
	before := f.points
	for i := 1; i <= f.handles; i++ {
		p := f.points[i]
		for k := range f.freedom[i].count {
			p = p.Add(f.freedom[i].axes[k].Scale(step[first[i]+k]))
		}
		if p == f.points[i] || math.IsNaN(p.X+p.Y) {
			continue
		}
		f.points[i] = f.confine(i, p)
	}
	if f.cubic {
		if excess := f.overreach(f.points[1], f.points[2]); excess > 1 {
			f.points[1], f.points[2] = f.points[0].Lerp(f.points[1], 1/excess), f.points[3].Lerp(f.points[2], 1/excess)
		}
	}
	moved := 0.0
	for i := 1; i <= f.handles; i++ {
		moved = max(moved, distance(before[i], f.points[i]))
	}
	return moved
}

// overreach exceeds 1 if a cubic's handles pass each other along its chord, or
// nearly stall it in x or y. Such a curve can fit, but nobody could edit it.
func (f *fitter) overreach(first, second point) float64 {
	// stall is the most that both handles may span in one coordinate, in chords. At 2 the curve stops.
	const stall = 1.6
	chord, both := f.points[3].Sub(f.points[0]), first.Sub(f.points[0]).Add(f.points[3].Sub(second))
	size := f.high.Sub(f.low)
	return max(both.Dot(chord)/chord.Dot(chord), math.Abs(both.X)/(stall*size.X+ridge), math.Abs(both.Y)/(stall*size.Y+ridge))
}

// ridge keeps the equations solvable when the targets leave a direction undecided.
const ridge = 1e-9

// solveLengths is solveAny for the commonest case: a cubic whose handles only slide.
func (f *fitter) solveLengths(sideways float64) (out, back float64) {
	d, e := f.freedom[1].axes[0], f.freedom[2].axes[0]
	a, b, c := ridge+f.calm, 0.0, ridge+f.calm
	p, q := f.calm*d.Dot(f.natural[0].Sub(f.points[1])), f.calm*e.Dot(f.natural[1].Sub(f.points[2]))
	for i := range f.targets {
		t := &f.targets[i]
		miss := t.miss.Add(t.drift.Scale(f.drifting))
		n0, n1, across := t.weights[0]*t.tangent.Cross(d), t.weights[1]*t.tangent.Cross(e), t.tangent.Cross(miss)
		t0, t1, ahead := t.weights[0]*t.tangent.Dot(d), t.weights[1]*t.tangent.Dot(e), t.tangent.Dot(miss)
		a += t.weight * (n0*n0 + sideways*t0*t0)
		b += t.weight * (n0*n1 + sideways*t0*t1)
		c += t.weight * (n1*n1 + sideways*t1*t1)
		p += t.weight * (n0*across + sideways*t0*ahead)
		q += t.weight * (n1*across + sideways*t1*ahead)
	}
	if f.bends != [2]bend{} {
		// Each end's curvature falls with the square of its own handle, and is linear in the other.
		curvatures := endCurvatures([4]point(f.points[:4]))
		out, back := distance(f.points[0], f.points[1]), distance(f.points[2], f.points[3])
		slopes := [2][2]float64{
			{-2 * curvatures[0] / out, 2.0 / 3 * d.Cross(e) / (out * out)},
			{2.0 / 3 * d.Cross(e) / (back * back), -2 * curvatures[1] / back},
		}
		for end, goal := range f.bends {
			weight, slope, miss := goal.weight*goal.weight*float64(len(f.targets)), slopes[end], goal.curvature-curvatures[end]
			a, b, c = a+weight*slope[0]*slope[0], b+weight*slope[0]*slope[1], c+weight*slope[1]*slope[1]
			p, q = p+weight*slope[0]*miss, q+weight*slope[1]*miss
		}
	}
	det := a*c - b*b
	return (p*c - q*b) / det, (q*a - p*b) / det
}

// solveAny solves the normal equations for the moves of all free handles, of which point i's start at first[i].
func (f *fitter) solveAny(step []float64, first *[maxHandles + 3]int, sideways float64) {
	n := len(step)
	matrix := f.matrix[:n]
	clear(matrix)
	for i := range f.targets {
		t := &f.targets[i]
		var normal, tangent [6]float64
		count := 0
		for j, weight := range t.weights {
			free := &f.freedom[t.first+j]
			for _, direction := range free.axes[:free.count] {
				normal[count], tangent[count] = weight*t.tangent.Cross(direction), weight*t.tangent.Dot(direction)
				count++
			}
		}
		miss := t.miss.Add(t.drift.Scale(f.drifting))
		across, ahead, base := t.tangent.Cross(miss), t.tangent.Dot(miss), first[t.first]
		for j := range count {
			a, b := t.weight*normal[j], t.weight*sideways*tangent[j]
			step[base+j] += a*across + b*ahead
			row := matrix[base+j][base : base+count]
			for k := j; k < count; k++ {
				row[k] += a*normal[k] + b*tangent[k]
			}
		}
	}
	// The matrix is symmetric and positive, so its upper half needs no pivoting.
	for i := range n {
		matrix[i][i] += ridge
		for j := i + 1; j < n; j++ {
			factor := matrix[i][j] / matrix[i][i]
			for k := j; k < n; k++ {
				matrix[j][k] -= factor * matrix[i][k]
			}
			step[j] -= factor * step[i]
		}
	}
	for i := n - 1; i >= 0; i-- {
		for j := i + 1; j < n; j++ {
			step[i] -= matrix[i][j] * step[j]
		}
		step[i] /= matrix[i][i]
	}
}

// confine returns the nearest place to p that handle i may take.
func (f *fitter) confine(i int, p point) point {
	if f.freedom[i].count == 2 {
		return f.boxed(p)
	}
	origin, direction := f.end(), f.freedom[i].axes[0]
	if i == 1 && direction == f.leave {
		origin = f.points[0]
	}
	length := direction.Dot(p.Sub(origin))
	for a := range axis(2) {
		if part := a.of(direction); part > 0 {
			length = min(length, (a.of(f.high)+boxSlack*(1-part)-a.of(origin))/part)
		} else if part < 0 {
			length = min(length, (a.of(f.low)-boxSlack*(1+part)-a.of(origin))/part)
		}
	}
	shortest := shortestHandle
	if f.cubic {
		shortest = max(shortest, handleShare*distance(f.points[0], f.end()))
		if i <= 2 && f.apex[i-1] > 0 {
			length = min(length, f.apex[i-1])
		}
	}
	return origin.Add(direction.Scale(max(length, shortest)))
}

func (f *fitter) boxed(p point) point {
	return point{X: clamp(p.X, f.low.X, f.high.X), Y: clamp(p.Y, f.low.Y, f.high.Y)}
}
