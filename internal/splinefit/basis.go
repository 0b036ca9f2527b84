// Package splinefit holds what static and variable outlines share in fitting handles by least squares.
//
// A spline is one cubic, or a chain of quadratics with implied joins, as in TrueType. Its points are
// numbered from 0, the start, through its n handles, to n+1, the end. A Basis samples it: at any time,
// its position depends on at most three neighbouring handles. So the normal equations for the handles
// are banded, and SolveBanded solves them in linear time.
package splinefit

// MaxHandles is the most off-curve points in a row.
const MaxHandles = 8

// A Basis gives the weights of points First, First+1 and First+2 in a spline's position at some time.
// First is a handle. Weights leaves out the start, and gives the end its weight only where said.
type Basis struct {
	First   int
	Weights [3]float64
}

// Cubic returns the weights of a cubic's two handles at time t.
func Cubic(t float64) Basis {
	both := 3 * t * (1 - t)
	return Basis{1, [3]float64{both * (1 - t), both * t, 0}}
}

// Quadratic returns the basis at time t in piece k, from 0, of a chain of n quadratics. In the last piece
// it includes the end. So its weights add up to 1 but for the start's, in the first piece: with the start
// at the origin, they give the whole position.
func Quadratic(t float64, k, n int) Basis {
	before, after := (1-t)*(1-t), t*t
	if k < n-1 {
		after /= 2
	}
	if k == 0 {
		return Basis{1, [3]float64{1 - before - after, after, 0}}
	}
	return Basis{k, [3]float64{before / 2, 1 - before/2 - after, after}}
}

// WeightOf returns the weight of point i.
func (b *Basis) WeightOf(i int) float64 {
	if j := i - b.First; 0 <= j && j < len(b.Weights) {
		return b.Weights[j]
	}
	return 0
}
