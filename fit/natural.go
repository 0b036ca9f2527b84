package fit

import "github.com/glyphc/glyphc/outline"

// natural returns the interpolating cubics that meet the G² Beta-constraints at
// every knot: with β2 = 0, the C² spline whose parameter steps grow by β1. A
// free end has no acceleration; one with a direction has the speed of its chord.
func (r *tildeRun) natural() []outline.Segment {
	count := r.joins
	if !r.cyclic {
		count++
		r.shapes[r.margin+r.joins].beta1 = 1 // the last unknown is the arriving velocity
	}
	// The unknowns are the velocities leaving the knots, one axis at a time.
	xs, ys := make([]row, count), make([]row, count)
	for i := range count {
		equation, value := r.naturalEquation(i)
		xs[i], ys[i] = equation, equation
		xs[i].value, ys[i].value = value.X, value.Y
	}
	solveTridiagonal(xs)
	solveTridiagonal(ys)
	return r.hermiteCubics(func(i int) (arriving, leaving outline.Point) {
		leaving = outline.Point{X: xs[i%count].value, Y: ys[i%count].value}
		return leaving.Scale(1 / r.shape(i).beta1), leaving
	})
}

func (r *tildeRun) naturalEquation(i int) (row, outline.Point) {
	if r.cyclic || 0 < i && i < r.joins {
		s := r.shape(i)
		b := s.beta1
		return row{before: b * b, here: 2 + 2*b + s.beta2/(2*b), after: 1 / r.shape(i+1).beta1},
			r.chord(i - 1).Scale(b * b).Add(r.chord(i)).Scale(3)
	}
	chord := r.chord(min(i, r.joins-1))
	switch {
	case r.directions[i] != outline.Point{}:
		return row{here: 1}, r.directions[i].Scale(chord.Length())
	case i == 0:
		return row{here: 2, after: 1 / r.shape(1).beta1}, chord.Scale(3)
	}
	return row{before: 1, here: 2}, chord.Scale(3)
}
