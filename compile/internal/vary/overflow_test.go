package vary

import (
	"math"
	"slices"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

func TestShelvesKeepEveryRowWithinFreeTypesCells(t *testing.T) {
	corners := layout{{slices.Repeat(outline.QuadContour{{OnCurve: true}}, 4)}}
	bar := func(rise float64) []float64 { return []float64{0, 0, 0, 50, 1000, 50 + rise, 1000, 0} }
	shelved, masters := withShelves(corners, [][]float64{bar(0), bar(2)}, 0, false)
	for share := 0.0; share <= 1; share += 0.01 {
		values := slices.Clone(masters[0])
		for i, v := range masters[1] {
			values[i] += share * (v - values[i])
		}
		for _, s := range pathOf(shelved[0][0], values).Segments {
			if d := s.End().Sub(s.Start()); d.Y != 0 && math.Abs(d.X)/max(1, math.Abs(d.Y)) > crowdedRow {
				t.Fatalf("%.2f of the way, the edge %v barely slopes", share, s)
			}
		}
	}
	if same, _ := withShelves(corners, [][]float64{bar(0), bar(0)}, 0, true); len(same[0][0]) != 4 {
		t.Errorf("an edge that is always level got shelves: %v", same)
	}
}
