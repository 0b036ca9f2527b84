package ink_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// turningStroke returns a random stroke, with its pen at several angles.
func turningStroke(random *rand.Rand) []ink.Picture {
	anywhere := func() outline.Point { return outline.Point{X: 600 * random.Float64(), Y: 600 * random.Float64()} }
	path, at := outline.Path{}, anywhere()
	for range 1 + random.IntN(3) {
		segment := outline.Segment{at, anywhere()}
		if random.IntN(3) > 0 {
			segment = append(segment, anywhere(), anywhere())
		}
		path.Segments, at = append(path.Segments, segment), segment.End()
	}
	if path.Closed = random.IntN(3) == 0; path.Closed {
		path.Segments = append(path.Segments, outline.Segment{at, path.Segments[0].Start()})
	}
	pen := ink.Ellipse(outline.Affine{XX: 90, YY: 20 + 70*random.Float64()})
	if random.IntN(2) == 0 {
		pen = ink.Polygon([]outline.Point{{X: -40, Y: -15}, {X: 45, Y: -10}, {X: 30, Y: 20}, {X: -35, Y: 15}})
	}
	var masters []ink.Picture
	for _, angle := range []float64{0, 0.4, 0.8} {
		sin, cos := math.Sincos(angle)
		masters = append(masters, ink.Picture{}.Stroke(path, pen.Transformed(outline.Affine{XX: cos, XY: -sin, YX: sin, YY: cos}), 1))
	}
	return masters
}

// checkMasters holds contours to the same points in every master, and to the ink of each.
func checkMasters(t *testing.T, seed int, masters []ink.Picture, contours [][]outline.QuadContour) {
	t.Helper()
	for m, master := range masters {
		if !slices.EqualFunc(contours[m], contours[0], func(a, b outline.QuadContour) bool {
			return slices.EqualFunc(a, b, func(p, q outline.QuadPoint) bool { return p.OnCurve == q.OnCurve })
		}) {
			t.Fatalf("seed %d: master %d has other points than the first", seed, m)
		}
		var drawn ink.Picture
		var paths []outline.Path
		for _, c := range contours[m] {
			drawn, paths = drawn.Fill(c.Path(), ink.Pen{}, 1), append(paths, c.Path())
		}
		// What only one of the two inks must be, on average, no thicker than rounding makes it.
		const meanError = 0.4
		area, err := drawn.Culled(0, 0, false, 1).Plus(master.Culled(1, math.MaxInt32, true, 1)).Culled(1, 1, true, 1).TotalWeight(t.Context())
		if _, length := measure.AreaAndLength(paths); err != nil || area > meanError*length {
			t.Errorf("seed %d: master %d is wrong in %.0f square units, along %.0f of edge; error %v", seed, m, area, length, err)
		}
	}
}

func TestMastersAreCompatibleAndTrue(t *testing.T) {
	for seed := range 25 {
		masters := turningStroke(rand.New(rand.NewPCG(uint64(seed), 0)))
		checkMasters(t, seed, masters, ink.Sweeps(masters, []int{0, 0, 1}, 1))
		var blend ink.Blend
		for m, master := range masters {
			shape, err := ink.Resolve(t.Context(), master)
			if err != nil {
				t.Fatal(err)
			}
			blend.Add(shape, []float64{2, 1}[2-m:])
		}
		checkMasters(t, seed, masters, blend.Quadratics(1))
	}
}

func TestPiecesMakeUpThePicture(t *testing.T) {
	for seed := range 10 {
		random := rand.New(rand.NewPCG(uint64(seed), 1))
		flat := func(p ink.Picture) ink.Picture { return p.Culled(1, math.MaxInt32, true, 1) }
		erased := flat(turningStroke(random)[0].Plus(turningStroke(random)[0])).Plus(turningStroke(random)[0].Negated())
		whole := flat(erased).Plus(turningStroke(random)[0])
		var union ink.Picture
		for _, part := range whole.Parts() {
			first, second, ok := part.Halves()
			left, right := second.Slices()
			if union = union.Plus(flat(first)).Plus(flat(left)).Plus(flat(right)); !ok {
				t.Fatalf("seed %d: a stroke cannot be halved", seed)
			}
		}
		// Flattening leaves a little along each edge.
		const slack = 20
		if area, err := flat(union).Plus(flat(whole)).Culled(1, 1, true, 1).TotalWeight(t.Context()); err != nil || area > slack {
			t.Errorf("seed %d: they differ in %.0f square units; error %v", seed, area, err)
		}
	}
}
