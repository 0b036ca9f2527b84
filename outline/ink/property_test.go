package ink

import (
	"math"
	"math/rand/v2"
	"testing"

	"github.com/glyphc/glyphc/outline"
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
		checkInk(t, d.format, s, d.chains(), 1.6)
		checkSound(t, d, exact, DefaultTolerance)
	}
}

// checkResized draws a scene so small that its details vie with the grid, or else askew and at another tolerance.
func checkResized(t *testing.T, s scene, choice int) {
	size := [...]float64{1.0 / 40, 1.0 / 13, 0.2, 0.41, 1.7}[choice%5]
	tolerance := [...]float64{1, 0.3, 1, 4}[choice/5%4]
	shape := resolved(t, s.picture.Transformed(outline.Affine{TX: 0.5, XX: size, YY: size, XY: size * float64(choice/20%2) / 4}))
	exact := exactChains(shape)
	for _, d := range drawings(t, shape, tolerance) {
		checkSound(t, d, exact, tolerance)
	}
}

// checkSound wants outlines that keep near the exact edges, and that a font tool would accept.
func checkSound(t *testing.T, d drawing, exact [][]point, tolerance float64) {
	chains := d.chains()
	// Where edges met after rounding, a point has moved a step to part them.
	if off, where := furthest(chains, exact, 8); off > max(tolerance, 1)+math.Sqrt2 {
		t.Errorf("%s outline is %.2f from the exact edge at %v", d.format, off, where)
	}
	// Chords of unequal times can cross beside a cusp where the curves do not. A real crossing shows in both.
	if where, found := crossing(chains); found {
		if _, again := crossing(d.evenChains()); again {
			t.Errorf("%s outline meets itself at %v", d.format, where)
		}
	}
	for i, path := range d.paths {
		for _, segment := range path.Segments {
			if length := segment.End().Sub(segment.Start()).Length(); length == 0 || length > 31 && overshoot(segment) > 1e-9 {
				t.Errorf("%s segment %v has no length, or lacks an extremum", d.format, segment)
			}
		}
		around := 0
		for j, other := range chains {
			if j != i {
				around += winding(other, chains[i][0])
			}
		}
		if outer := area(chains[i]) > 0; outer && around != 0 || !outer && around != 1 {
			t.Errorf("%s contour at %v runs the wrong way", d.format, chains[i][0])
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

func checkDice(t *testing.T, d *dice) {
	choice := d.roll(40)
	s := d.scene()
	checkScene(t, s)
	checkResized(t, s, choice)
}

func TestOutlinesAgreeWithWindingCounts(t *testing.T) {
	// These once left edges touching, or a hole with no ink around it.
	rollSeeds(t, checkDice, 392, 777, 951, 1311, 1357, 1814, 2188, 5005)
}

func FuzzOverlapRemoval(f *testing.F) { fuzz(f, checkDice) }

// rollSeeds checks the given seeds, and some others.
func rollSeeds(t *testing.T, check func(*testing.T, *dice), seeds ...uint64) {
	for seed := range uint64(80) {
		seeds = append(seeds, seed)
	}
	for _, seed := range seeds {
		if check(t, seededDice(seed)); t.Failed() {
			t.Fatalf("with seed %d", seed)
		}
	}
}

func fuzz(f *testing.F, check func(*testing.T, *dice)) {
	for seed := range uint64(5) {
		f.Add(seededDice(seed).data)
	}
	f.Fuzz(func(t *testing.T, data []byte) { check(t, &dice{data}) })
}
