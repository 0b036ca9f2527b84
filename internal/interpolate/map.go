package interpolate

import (
	"math"
	"slices"
)

// A Map bends an axis, as an avar table does: it is linear between pairs of normalised
// coordinates. Both rise strictly, and −1, 0 and 1 stay as they are. The empty map changes nothing.
type Map []Pair

// A Pair says what coordinate the deltas are read at, To, when the axis stands at From.
type Pair struct{ From, To float64 }

// Apply returns the coordinate that the deltas are read at, as a font stores it.
func (m Map) Apply(v float64) float64 {
	i := slices.IndexFunc(m, func(p Pair) bool { return p.From >= v })
	if i <= 0 {
		return v
	}
	a, b := m[i-1], m[i]
	return math.Floor((a.To+(v-a.From)/(b.From-a.From)*(b.To-a.To))*Steps+0.5) / Steps
}

// Inverse returns the map that undoes m, to within rounding.
func (m Map) Inverse() Map {
	inverse := make(Map, len(m))
	for i, p := range m {
		inverse[i] = Pair{p.To, p.From}
	}
	return inverse
}
