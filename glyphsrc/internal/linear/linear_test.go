package linear

import (
	"math"
	"math/rand/v2"
	"testing"
)

// Sparse equations are made to fit known values, which the system must then find.
func TestFindsThePlantedSolution(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		s := System{Cancellation: 1e-11}
		unknowns, planted := make([]Form, 1+random.IntN(30)), []float64{}
		for i := range unknowns {
			unknowns[i], planted = s.Unknown(), append(planted, 100*random.NormFloat64())
		}
		for _, own := range random.Perm(len(unknowns)) {
			// A dominant diagonal keeps the equations independent.
			f := s.Sum(Form{Const: -4 * planted[own]}, 4, unknowns[own])
			for range 3 {
				other, k := random.IntN(len(unknowns)), 2*random.Float64()-1
				f = s.Sum(f, k, s.Sum(unknowns[other], -1, Form{Const: planted[other]}))
			}
			s.Solve(s.Resolve(f))
		}
		for i, u := range unknowns {
			if got := s.Resolve(u); !got.Known() || math.Abs(got.Const-planted[i]) > 1e-8 {
				t.Fatalf("unknown %d of %d is %v, want %v", i, len(unknowns), got, planted[i])
			}
		}
	}
}

func TestWorkGrowsLinearly(t *testing.T) {
	const n = 10_000
	for name, equation := range map[string]func(s *System, x []Form, i int) Form{
		"chain":    func(s *System, x []Form, i int) Form { return s.Sum(x[i], -1, x[i-1]) },
		"backward": func(s *System, x []Form, i int) Form { return s.Sum(x[n+1-i], -1, x[n-i]) },
		"star":     func(s *System, x []Form, i int) Form { return s.Sum(x[i], -1, x[0]) },
		"averages": func(s *System, x []Form, i int) Form { return s.Sum(s.Sum(x[i-1], -2, x[i]), 1, x[i+1]) },
	} {
		var s System
		x := make([]Form, n+2)
		for i := range x {
			x[i] = s.Unknown()
		}
		for i := 1; i <= n; i++ {
			s.Solve(s.Resolve(equation(&s, x, i)))
		}
		for _, end := range []Form{x[0], x[n+1]} {
			s.Solve(s.Resolve(s.Sum(end, -1, Form{Const: 7})))
		}
		for i, u := range x {
			if got := s.Resolve(u); !got.Known() || math.Abs(got.Const-7) > 1e-6 {
				t.Fatalf("%s: unknown %d is %v, want 7", name, i, got)
			}
		}
		if s.Work > 50*n {
			t.Errorf("%s: %d terms handled for %d equations", name, s.Work, n)
		}
	}
}
