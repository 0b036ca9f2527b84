package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/splinefit"
)

const (
	// shortestHandle is the least length that does not round to nothing.
	shortestHandle = 0.8
	// handleShare is the least share of its chord that keeps a cubic's handle from hiding a corner.
	handleShare = 0.035
	// boxSlack lets a handle's ray graze the side of its box, since rounding will bring it in.
	boxSlack = 0.75
)

// gaussNewtonStep takes one Gauss-Newton step, in which errors along the spline count
// alongWeight times as much as those across. It returns the furthest that a handle
// moved, and the worst errors that it predicts: across in tolerances, and along in units.
func (f *fitter) gaussNewtonStep(alongWeight float64) (moved, worst, tangential float64) {
	var shifts [maxHandles + 3]point
	if f.handles == 2 && f.freedom[1].count == 1 && f.freedom[2].count == 1 {
		out, back := f.solveLengths(alongWeight)
		shifts[1], shifts[2] = f.freedom[1].axes[0].Scale(out), f.freedom[2].axes[0].Scale(back)
	} else {
		f.solveAny(&shifts, alongWeight)
	}
	for i := 1; i <= f.handles; i++ {
		before := f.points[i]
		if shift := shifts[i]; !math.IsNaN(shift.X + shift.Y) {
			f.points[i] = f.constrain(i, before.Add(shift))
		}
		shifts[i] = before
	}
	if f.cubic {
		if excess := f.handleExcess(f.points[1], f.points[2]); excess > 1 {
			f.points[1], f.points[2] = f.points[0].Lerp(f.points[1], 1/excess), f.points[3].Lerp(f.points[2], 1/excess)
		}
	}
	for i := 1; i <= f.handles; i++ {
		shifts[i] = f.points[i].Sub(shifts[i])
		moved = max(moved, shifts[i].Dot(shifts[i]))
	}
	worst, tangential = f.predictErrors(&shifts)
	return math.Sqrt(moved), worst, tangential
}

// handleExcess exceeds 1 if a cubic's handles pass each other along its chord, or
// nearly bring it to a stop in x or y. Such a curve can fit, but nobody could edit it.
func (f *fitter) handleExcess(first, second point) float64 {
	// maxSpan is the most that both handles may span in one coordinate, in chords. At 2 the curve stops.
	const maxSpan = 1.6
	chord, both := f.points[3].Sub(f.points[0]), first.Sub(f.points[0]).Add(f.points[3].Sub(second))
	size := f.box.Max.Sub(f.box.Min)
	return max(both.Dot(chord)/chord.Dot(chord), math.Abs(both.X)/(maxSpan*size.X+splinefit.Ridge), math.Abs(both.Y)/(maxSpan*size.Y+splinefit.Ridge))
}

// solveLengths is solveAny for the commonest case: two handles that only slide.
func (f *fitter) solveLengths(alongWeight float64) (out, back float64) {
	d, e := f.freedom[1].axes[0], f.freedom[2].axes[0]
	a, b, c := splinefit.Ridge+f.regularization, 0.0, splinefit.Ridge+f.regularization
	p, q := f.regularization*d.Dot(f.restHandles[0].Sub(f.points[1])), f.regularization*e.Dot(f.restHandles[1].Sub(f.points[2]))
	for i := range f.targets {
		t := &f.targets[i]
		residual := t.residual.Add(t.drift.Scale(f.driftShare))
		u, v := t.frame(d).Scale(t.Weights[0]), t.frame(e).Scale(t.Weights[1])
		along := alongWeight * t.weight
		wu, wv := point{X: along * u.X, Y: t.weight * u.Y}, point{X: along * v.X, Y: t.weight * v.Y}
		a, b, c = a+wu.Dot(u), b+wu.Dot(v), c+wv.Dot(v)
		p, q = p+wu.Dot(residual), q+wv.Dot(residual)
	}
	if f.hasGoals {
		// Each end's curvature falls with the square of its own handle, and is linear in the other.
		var curvatures [2]float64
		curvatures[0], curvatures[1] = endCurvatures(f.points[0], f.points[1], f.points[2], f.points[3])
		out, back := geom.Distance(f.points[0], f.points[1]), geom.Distance(f.points[2], f.points[3])
		slopes := [2][2]float64{
			{-2 * curvatures[0] / out, 2.0 / 3 * d.Cross(e) / (out * out)},
			{2.0 / 3 * d.Cross(e) / (back * back), -2 * curvatures[1] / back},
		}
		for end, goal := range f.goals {
			weight, slope, residual := goal.weight*goal.weight*float64(len(f.targets)), slopes[end], goal.curvature-curvatures[end]
			a, b, c = a+weight*slope[0]*slope[0], b+weight*slope[0]*slope[1], c+weight*slope[1]*slope[1]
			p, q = p+weight*slope[0]*residual, q+weight*slope[1]*residual
		}
	}
	det := a*c - b*b
	return (p*c - q*b) / det, (q*a - p*b) / det
}

// solveAny solves the normal equations for the shifts of all free handles.
func (f *fitter) solveAny(shifts *[maxHandles + 3]point, alongWeight float64) {
	// Handle i has the unknowns from first[i] to first[i+1], each a move along one of directions.
	var first [maxHandles + 4]int
	var directions [splinefit.MaxUnknowns]point
	var owners [splinefit.MaxUnknowns]int
	n := 0
	for i := 1; i <= f.handles+2; i++ {
		for _, direction := range f.freedom[i].axes[:f.freedom[i].count] {
			directions[n], owners[n] = direction, i
			n++
		}
		first[i+1] = n
	}
	var step [splinefit.MaxUnknowns]float64
	clear(f.matrix[:n])
	for i := range f.targets {
		t := &f.targets[i]
		residual, lo := t.residual.Add(t.drift.Scale(f.driftShare)), first[t.First]
		var effects [splinefit.BandWidth]point
		for j := range first[t.First+3] - lo {
			effect := t.frame(directions[lo+j]).Scale(t.Weights[owners[lo+j]-t.First])
			weighted := point{X: alongWeight * t.weight * effect.X, Y: t.weight * effect.Y}
			effects[j] = effect
			step[lo+j] += weighted.Dot(residual)
			row := f.matrix[lo+j][lo : lo+j+1]
			for k := range row {
				row[k] += weighted.Dot(effects[k])
			}
		}
	}
	f.matrix.SolveBanded(step[:n])
	for j, length := range step[:n] {
		shifts[owners[j]] = shifts[owners[j]].Add(directions[j].Scale(length))
	}
}

// constrain returns the nearest place to p that handle i may take.
func (f *fitter) constrain(i int, p point) point {
	switch f.freedom[i].count {
	case 0:
		return p
	case 2:
		return f.clampedToBox(p)
	}
	origin, direction := f.end(), f.freedom[i].axes[0]
	if i == 1 && direction == f.leave {
		origin = f.points[0]
	}
	length := direction.Dot(p.Sub(origin))
	for a := range axis(2) {
		if part := a.of(direction); part > 0 {
			length = min(length, (a.of(f.box.Max)+boxSlack*(1-part)-a.of(origin))/part)
		} else if part < 0 {
			length = min(length, (a.of(f.box.Min)-boxSlack*(1+part)-a.of(origin))/part)
		}
	}
	shortest := shortestHandle
	if f.cubic {
		shortest = max(shortest, handleShare*f.chord)
		if i <= 2 && f.apex[i-1] > 0 {
			length = min(length, f.apex[i-1])
		}
	}
	return origin.Add(direction.Scale(max(length, shortest)))
}

func (f *fitter) clampedToBox(p point) point {
	return point{X: clamp(p.X, f.box.Min.X, f.box.Max.X), Y: clamp(p.Y, f.box.Min.Y, f.box.Max.Y)}
}
