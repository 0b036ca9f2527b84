// Package interpolate is the arithmetic of OpenType font variations: it turns
// values at a sparse set of masters into deltas over regions, and back.
//
// https://learn.microsoft.com/typography/opentype/spec/otvaroverview
//
// The specification leaves the choice of regions open. They are chosen here as
// fontTools chooses them, so that masters mean the same to other font tools.
package interpolate

import (
	"cmp"
	"errors"
	"math"
	"slices"
)

// Steps is how many normalised coordinates a font tells apart between 0 and 1.
const Steps = 1 << 14

// A Location has a normalised coordinate for each axis: −1 at its minimum, 0
// at its default and 1 at its maximum.
type Location []float64

// Normalize returns the coordinate of a value on an axis, as a font stores it.
func Normalize(value, minimum, standard, maximum float64) float64 {
	value = min(max(value, minimum), maximum)
	span := maximum - standard
	switch {
	case value == standard:
		return 0
	case value < standard:
		span = standard - minimum
	}
	return math.Floor((value-standard)/span*Steps+0.5) / Steps
}

// A Tent is a weight along one axis, which rises from Start to 1 at Peak and
// falls until End. The zero Tent is 1 everywhere.
type Tent struct{ Start, Peak, End float64 }

// A Region is where a delta counts: the product of one tent for each axis.
type Region []Tent

// Weight returns the share of the region's delta that applies at a location.
func (r Region) Weight(at Location) float64 {
	weight := 1.0
	for axis, t := range r {
		switch v := at[axis]; {
		case t.Peak == 0 || v == t.Peak:
		case v <= t.Start || v >= t.End:
			return 0
		case v < t.Peak:
			weight *= (v - t.Start) / (t.Peak - t.Start)
		default:
			weight *= (t.End - v) / (t.End - t.Peak)
		}
	}
	return weight
}

// A Model interpolates between masters at fixed locations. It never changes.
type Model struct {
	locations []Location
	// order lists the masters so that no region reaches the peak of an earlier one.
	order   []int
	regions []Region
}

// NewModel returns the model of masters at distinct locations, of which the
// first is the default, with all coordinates zero.
func NewModel(locations []Location) (*Model, error) {
	if len(locations) == 0 || len(activeAxes(locations[0])) > 0 {
		return nil, errors.New("the first master is not at the default location")
	}
	m := &Model{locations: locations, order: masterOrder(locations), regions: make([]Region, len(locations))}
	for rank, master := range m.order {
		region := widestRegion(locations[master])
		for _, earlier := range m.order[:rank] {
			if slices.Equal(locations[earlier], locations[master]) {
				return nil, errors.New("two masters are at the same location")
			}
			region.exclude(locations[earlier])
		}
		m.regions[master] = region
	}
	return m, nil
}

// Locations returns the location of each master.
func (m *Model) Locations() []Location { return m.locations }

// Regions returns the region of each master. The first counts everywhere.
func (m *Model) Regions() []Region { return m.regions }

// Deltas turns a vector of values for each master into a vector of whole
// deltas for each region. The first is the default master itself.
func (m *Model) Deltas(masters [][]float64) [][]float64 {
	return m.StoredDeltas(masters, func(_ int, delta []float64) {
		for i, d := range delta {
			delta[i] = math.Round(d)
		}
	})
}

// StoredDeltas is Deltas for a format with losses of its own: store changes
// each exact delta, but for the first, into what a reader will find. Later
// deltas make up for the change, so a master suffers only its own loss.
func (m *Model) StoredDeltas(masters [][]float64, store func(master int, delta []float64)) [][]float64 {
	deltas := make([][]float64, len(masters))
	for rank, master := range m.order {
		delta := slices.Clone(masters[master])
		for _, earlier := range m.order[:rank] {
			addScaled(delta, deltas[earlier], -m.regions[earlier].Weight(m.locations[master]))
		}
		if rank > 0 {
			store(master, delta)
		}
		deltas[master] = delta
	}
	return deltas
}

// At returns the values that deltas give at a location.
func (m *Model) At(deltas [][]float64, at Location) []float64 {
	values := make([]float64, len(deltas[0]))
	for master, region := range m.regions {
		addScaled(values, deltas[master], region.Weight(at))
	}
	return values
}

func addScaled(sum, v []float64, weight float64) {
	if weight == 0 {
		return
	}
	for i := range sum {
		// The conversion forbids a fused multiply-add, which only some processors have.
		sum[i] += float64(weight * v[i])
	}
}

func activeAxes(at Location) []int {
	var axes []int
	for axis, v := range at {
		if v != 0 {
			axes = append(axes, axis)
		}
	}
	return axes
}

// masterOrder puts masters on fewer axes first; then those in line with more
// masters that lie on an axis; then it goes by axes, signs and distances.
func masterOrder(locations []Location) []int {
	type stop struct {
		axis  int
		value float64
	}
	onAxis := map[stop]bool{}
	for _, at := range locations {
		if axes := activeAxes(at); len(axes) == 1 {
			onAxis[stop{axes[0], at[axes[0]]}] = true
		}
	}
	order := make([]int, len(locations))
	keys := make([][]float64, len(locations))
	for master, at := range locations {
		axes := activeAxes(at)
		n := len(axes)
		key := make([]float64, 2+3*n)
		key[0] = float64(n)
		for i, axis := range axes {
			if onAxis[stop{axis, at[axis]}] {
				key[1]--
			}
			key[2+i], key[2+n+i], key[2+2*n+i] = float64(axis), float64(cmp.Compare(at[axis], 0)), math.Abs(at[axis])
		}
		order[master], keys[master] = master, key
	}
	slices.SortStableFunc(order, func(a, b int) int { return slices.Compare(keys[a], keys[b]) })
	return order
}

func widestRegion(peak Location) Region {
	region := make(Region, len(peak))
	for axis, v := range peak {
		if v > 0 {
			region[axis] = Tent{0, v, 1}
		} else if v < 0 {
			region[axis] = Tent{-1, v, 0}
		}
	}
	return region
}

// exclude narrows r until it no longer reaches another master on the same
// axes. It cuts along the axes where that keeps the largest share of the tent.
func (r Region) exclude(other Location) {
	kept := make([]float64, len(r))
	for axis, t := range r {
		switch v := other[axis]; {
		case v == t.Peak:
		case v <= t.Start || v >= t.End:
			return
		case v < t.Peak:
			kept[axis] = (t.Peak - v) / (t.Peak - t.Start)
		default:
			kept[axis] = (v - t.Peak) / (t.End - t.Peak)
		}
	}
	best := slices.Max(kept)
	for axis, share := range kept {
		switch {
		case share < best:
		case other[axis] < r[axis].Peak:
			r[axis].Start = other[axis]
		default:
			r[axis].End = other[axis]
		}
	}
}
