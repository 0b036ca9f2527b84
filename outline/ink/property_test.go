package ink

import (
	"math"
	"math/rand/v2"
	"testing"
)

func resolved(t testing.TB, p Picture) Shape {
	t.Helper()
	shape, err := Resolve(t.Context(), p)
	if err != nil {
		t.Fatal(err)
	}
	return shape
}

// checkScene compares a scene's exact edges and its outlines with plain counting.
func checkScene(t *testing.T, s scene) {
	shape := resolved(t, s.picture)
	exact := exactChains(shape)
	checkInk(t, "exact", s, exact, 0.4)
	for _, d := range drawings(t, shape, DefaultTolerance) {
		chains := d.chains()
		checkInk(t, d.format, s, chains, 1.6)
		// Where rounding made edges cross, the crossing was rounded in its turn.
		if off, where := furthest(chains, exact, 4); off > 1.75 {
			t.Errorf("%s outline is %.2f from the exact edge at %v", d.format, off, where)
		}
		for _, path := range d.paths {
			for _, segment := range path.Segments {
				if length := segment.End().Sub(segment.Start()).Length(); length == 0 || length > 31 && overshoot(segment) > 1e-9 {
					t.Errorf("%s segment %v has no length, or lacks an extremum", d.format, segment)
				}
			}
		}
	}
}

// checkInk samples all over a scene, and close to its edges. Chains must wind
// once around ink and not at all elsewhere, except within slack of an edge.
func checkInk(t *testing.T, name string, s scene, chains [][]point, slack float64) {
	random := rand.New(rand.NewPCG(1, 2))
	for i := range 60 {
		p := pt(random.Float64()*(cells+3)-2, random.Float64()*(cells+3)-2).Scale(cell)
		if i%2 == 0 && len(chains) > 0 {
			chain := chains[random.IntN(len(chains))]
			p = chain[random.IntN(len(chain))].Add(pt(random.NormFloat64(), random.NormFloat64()).Scale(3 * slack))
		}
		count := 0
		for _, chain := range chains {
			count += winding(chain, p)
		}
		inked := s.weight(p) > 0
		if count == 0 && !inked || count == 1 && inked {
			continue
		}
		nearEdge := false
		for k := 0.0; k < 2000 && !nearEdge; k++ {
			sin, cos := math.Sincos(2.4 * k)
			nearEdge = s.weight(p.Add(pt(cos, sin).Scale(slack*math.Sqrt(1-k/2000)))) > 0 != inked
		}
		if !nearEdge || name != "exact" && count != 0 && count != 1 {
			t.Errorf("%s edges wind %d times around %v, where the weight is %d", name, count, p, s.weight(p))
			return
		}
	}
}

func TestOutlinesAgreeWithWindingCounts(t *testing.T) {
	for seed := range uint64(100) {
		if checkScene(t, seededDice(seed).scene()); t.Failed() {
			t.Fatalf("with seed %d", seed)
		}
	}
}

func FuzzOverlapRemoval(f *testing.F) {
	for seed := range uint64(5) {
		f.Add(seededDice(seed).data)
	}
	f.Fuzz(func(t *testing.T, data []byte) { checkScene(t, (&dice{data}).scene()) })
}
