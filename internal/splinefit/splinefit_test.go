package splinefit

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func TestQuadraticSamplesATrueTypeSpline(t *testing.T) {
	contour := outline.QuadContour{{OnCurve: true}}
	for _, p := range []outline.GridPoint{{X: 10, Y: 40}, {X: 60, Y: 90}, {X: 130, Y: 70}, {X: 150, Y: 5}} {
		contour = append(contour, outline.QuadPoint{GridPoint: p})
	}
	const handles = 3
	contour[handles+1].OnCurve = true
	for k, piece := range contour.Path().Segments[:handles] {
		for _, time := range []float64{0, 0.3, 1} {
			basis := Quadratic(time, k, handles)
			var got outline.Point
			for i, p := range contour {
				got = got.Add(p.Point().Scale(basis.WeightOf(i)))
			}
			if want := piece.At(time); got.Sub(want).Length() > 1e-9 {
				t.Errorf("piece %d at %g is %v, want %v", k, time, got, want)
			}
		}
	}
}

func TestSolveBanded(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for n := 1; n <= MaxUnknowns; n++ {
		var m Matrix
		want, x := make([]float64, n), make([]float64, n)
		for i := range want {
			want[i], m[i][i] = random.Float64(), 2*BandWidth
			x[i] += m[i][i] * want[i]
			for j := max(i-BandWidth+1, 0); j < i; j++ {
				m[i][j] = random.Float64()
				x[i], x[j] = x[i]+m[i][j]*want[j], x[j]+m[i][j]*want[i]
			}
		}
		m.SolveBanded(x)
		for i := range x {
			if math.Abs(x[i]-want[i]) > 1e-8 {
				t.Fatalf("%d unknowns: got %v, want %v", n, x, want)
			}
		}
	}
}
