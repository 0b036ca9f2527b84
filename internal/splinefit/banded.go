package splinefit

const (
	// MaxUnknowns is two coordinates for each handle.
	MaxUnknowns = 2 * MaxHandles
	// BandWidth is the most unknowns that bear on one sample: two for each of three handles.
	BandWidth = 6
	// Ridge is added to the diagonal, to keep the equations solvable when the samples leave a direction undecided.
	Ridge = 1e-9
)

// A Matrix holds the lower half of symmetric normal equations, within BandWidth of the diagonal.
type Matrix [MaxUnknowns][MaxUnknowns]float64

// SolveBanded replaces x, the right side of the first len(x) equations, by their solution, and
// spoils the matrix. That is positive definite, so Gaussian elimination needs no pivoting.
func (m *Matrix) SolveBanded(x []float64) {
	for i := range x {
		pivot := 1 / (m[i][i] + Ridge)
		m[i][i] = pivot
		for j := i + 1; j < min(len(x), i+BandWidth); j++ {
			factor := m[j][i] * pivot
			for k := i + 1; k <= j; k++ {
				m[j][k] -= factor * m[k][i]
			}
			x[j] -= factor * x[i]
		}
	}
	for i := len(x) - 1; i >= 0; i-- {
		for j := i + 1; j < min(len(x), i+BandWidth); j++ {
			x[i] -= m[j][i] * x[j]
		}
		x[i] *= m[i][i]
	}
}
