package vary

import (
	"cmp"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
)

// A trend is a drawn glyph whose masters pass through the middle of many runs, and are not themselves runs.
//
// A classic source rounds to pixels, so its outline jitters by a unit or two as an axis
// moves. A master that is one run adds its own jitter to that of every other location.
type trend struct {
	*outlined
	// locations are those of the runs, home first, and runs their values.
	locations []location
	layout    layout
	runs      [][]float64
}

// fewTrendRuns, on one axis, are enough to find the middle of their jitter, and manyTrendRuns to follow its steps.
const fewTrendRuns, manyTrendRuns = 12, 64

// newTrend takes evenly spread probes, for each axis, and the landmarks.
func newTrend(d *outlined, probes []location, runs int) *trend {
	t := &trend{outlined: d, locations: slices.Clone(d.landmarks)}
	for i := 0; i < len(probes); i += max(1, len(probes)/(runs*len(d.space)*len(d.space))) {
		if !slices.Contains(t.locations, probes[i]) {
			t.locations = append(t.locations, probes[i])
		}
	}
	return t
}

func (t *trend) fit(masters []location, model *interpolate.Model) (interpolation, error) {
	if t.runs == nil {
		var err error
		if t.layout, t.runs, err = t.draw(t.locations); err != nil {
			return interpolation{}, err
		}
	}
	// A form's masters outside its cell repeat one inside, so only the distinct ones are unknown.
	unknowns := sorted(slices.Clone(masters))
	units := make([][]float64, len(masters))
	for i, at := range masters {
		units[i] = make([]float64, len(unknowns))
		units[i][slices.Index(unknowns, at)] = 1
	}
	shares := model.StoredDeltas(units, func(int, []float64) {})
	// homeWeight keeps the default, which most readers see, close to its own run.
	const homeWeight = 3
	var rows, targets [][]float64
	for i, at := range t.locations {
		for n := 0; n == 0 || i == 0 && n < homeWeight; n++ {
			rows, targets = append(rows, model.At(shares, t.normalized(at))), append(targets, t.runs[i])
		}
	}
	// A master with no run near it would be undecided, so each is tied loosely to the nearest.
	const tieWeight = 0.2
	for i, at := range unknowns {
		nearest := slices.MinFunc(t.locations, func(p, q location) int { return cmp.Compare(p.distance(at), q.distance(at)) })
		row, target := make([]float64, len(unknowns)), slices.Clone(t.runs[slices.Index(t.locations, nearest)])
		for k := range target {
			target[k] *= tieWeight
		}
		row[i], rows, targets = tieWeight, append(rows, row), append(targets, target)
	}
	solution, smooth := leastSquares(rows, targets), make([][]float64, len(masters))
	for i, at := range masters {
		smooth[i] = roundAll(solution[slices.Index(unknowns, at)])
		if i == 0 {
			// The default advance is the source's own.
			smooth[i][0] = t.runs[0][0]
		}
	}
	return t.interpolationOf(t.layout, smooth), nil
}

// leastSquares returns the x for which rows·x is nearest to targets. The rows' columns must be independent.
func leastSquares(rows, targets [][]float64) [][]float64 {
	n := len(rows[0])
	add := func(sum, v []float64, factor float64) {
		for i := 0; i < len(v) && factor != 0; i++ {
			sum[i] += float64(factor * v[i])
		}
	}
	// Each normal equation has its right side after it.
	system := make([][]float64, n)
	for i := range system {
		system[i] = make([]float64, n+len(targets[0]))
		for r, row := range rows {
			add(system[i], row, row[i])
			add(system[i][n:], targets[r], row[i])
		}
	}
	for i, pivot := range system {
		for j, other := range system {
			if j != i {
				add(other, pivot, -other[i]/pivot[i])
			}
		}
	}
	solution := make([][]float64, n)
	for i, row := range system {
		solution[i] = make([]float64, len(row)-n)
		add(solution[i], row[n:], 1/row[i])
	}
	return solution
}
