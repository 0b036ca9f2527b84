package vary

import (
	"encoding/binary"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
)

// Where many axes multiply one another, the exact deltas are mostly fractions of a unit. Masters that are each true
// would round them all, and the roundings of hundreds add up, so every corner of the space would need its own.
// Instead, whole deltas are chosen together, as few as keep all corners near the source.

const (
	// minProductAxes is the fewest for which that is worth it, and maxProductCorners bounds the runs that it takes.
	minProductAxes, maxProductCorners = 4, 6561
	// productSlack is the error, in tolerances, that costs nothing at a corner.
	productSlack = 1.0
	// termCost is how much squared error beyond that a new master must mend.
	termCost = 0.9
	// maxProductPasses bounds the search, which mostly ends in twenty.
	maxProductPasses = 40
)

// A cornerLattice numbers the locations at which each axis is at its default or at an end. Those of
// one axis are its digits, with 0 for the default, and each corner has the term that peaks there.
type cornerLattice struct {
	corners []location
	// strides and digits are each axis's place value, and how many digits it has.
	strides, digits []int
}

// newCornerLattice reports false if there would be too many.
func newCornerLattice(whole cell, axes []int) (cornerLattice, bool) {
	l := cornerLattice{corners: []location{{}}}
	for _, axis := range axes {
		stride := len(l.corners)
		for _, end := range [2]int32{whole.lo[axis], whole.hi[axis]} {
			for i := 0; i < stride && end != 0; i++ {
				l.corners = append(l.corners, l.corners[i].with(axis, end))
			}
		}
		if l.strides, l.digits = append(l.strides, stride), append(l.digits, len(l.corners)/stride); len(l.corners) > maxProductCorners {
			return l, false
		}
	}
	return l, true
}

// reached returns the corners at which a term counts: those that agree with it wherever it is off the default.
func (l cornerLattice) reached(term int) []int32 {
	corners := []int32{int32(term)}
	for axis, stride := range l.strides {
		if n := len(corners); term/stride%l.digits[axis] == 0 {
			for digit := 1; digit < l.digits[axis]; digit++ {
				for _, corner := range corners[:n] {
					corners = append(corners, corner+int32(digit*stride))
				}
			}
		}
	}
	return corners
}

// approximate returns, for each corner, values near the wanted ones that few terms make, and marks those terms as used.
func (l cornerLattice) approximate(want [][]float64, slack float64) (values [][]float64, used []bool) {
	terms, reached := make([]int, len(want)), make([][]int32, len(want))
	values, used = make([][]float64, len(want)), make([]bool, len(want))
	for i := range terms {
		terms[i], reached[i], values[i], used[i] = i, l.reached(i), make([]float64, len(want[0])), l.corners[i].dimension() <= 1
	}
	slices.SortStableFunc(terms, func(a, b int) int { return l.corners[a].dimension() - l.corners[b].dimension() })
	// Coordinates that move alike must stay alike, or an upright edge would lean.
	solved := map[string][]float64{}
	for k := range want[0] {
		excess := make([]float64, len(want))
		var key []byte
		for i := range want {
			excess[i] = want[i][k] - want[0][k]
			key = binary.AppendVarint(key, int64(excess[i]))
		}
		if solved[string(key)] == nil {
			l.descend(excess, terms[1:], reached, used, slack)
			solved[string(key)] = excess
		}
		for i, left := range solved[string(key)] {
			values[i][k] = want[i][k] - left
		}
	}
	return values, used
}

// descend takes whole multiples of terms from an excess, one at a time, for as long as that lessens the
// sum of its squares beyond a slack. Terms of few axes come first, and get several passes to themselves.
func (l cornerLattice) descend(excess []float64, terms []int, reached [][]int32, used []bool, slack float64) {
	cost := func(term int, step float64) (sum float64) {
		for _, corner := range reached[term] {
			over := max(0, math.Abs(excess[corner]-step)-slack)
			sum += float64(over * over)
		}
		return sum
	}
	take := func(term int, step float64) {
		for _, corner := range reached[term] {
			excess[corner] -= step
		}
		used[term] = true
	}
	for _, term := range terms {
		// A term that is plainly there is taken whole. What the lesser ones left out grows with the square of its axes.
		if others := float64(l.corners[term].dimension() - 1); math.Abs(excess[term]) > others*others*slack {
			take(term, excess[term])
		}
	}
	for pass, changed := 0, true; pass < maxProductPasses && changed; pass++ {
		mostAxes := 2 + pass/2
		changed = mostAxes < len(l.strides)
		for _, term := range terms {
			if l.corners[term].dimension() > mostAxes {
				break
			}
			now := cost(term, 0)
			if !used[term] {
				now -= termCost
			}
			for _, step := range [2]float64{1, -1} {
				for now > 0 {
					next := cost(term, step)
					if next >= now {
						break
					}
					take(term, step)
					now, changed = next, true
				}
			}
		}
	}
}

// isCurved reports whether a glyph needs masters between the default and an end of an axis.
func (g *glyph) isCurved(axis int) bool {
	whole := g.space.whole()
	return slices.ContainsFunc([]int32{whole.lo[axis], whole.hi[axis]}, func(end int32) bool {
		middle := math.Abs(g.normalized(location{}.with(axis, end/2))[axis])
		return end != 0 && !slices.Equal(paceOf([]*glyph{g}, axis, end, 1).extraMasters([]float64{middle, 1}, g.Tolerance), []float64{0})
	})
}

// tryProduct refits an attempt at a whole glyph that is linear along each axis, with masters at corners alone.
func (c *strategySearch) tryProduct(a *attempt) error {
	axes := slices.DeleteFunc(c.space.axes(), func(axis int) bool {
		for i, at := range a.masters {
			if at[axis] != 0 && !slices.Equal(a.deltas[i], make([]float64, len(a.deltas[i]))) {
				return false
			}
		}
		return true
	})
	lattice, ok := newCornerLattice(c.cell, axes)
	if !ok || len(axes) < minProductAxes || c.cell != c.space.whole() || slices.Contains(a.matched, true) || slices.ContainsFunc(axes, c.isCurved) {
		return nil
	}
	exact, err := a.fit(lattice.corners, nil)
	if err != nil {
		return err
	}
	values, used := lattice.approximate(exact.values, productSlack*c.Tolerance)
	out := outcome{interpolation: interpolation{layout: exact.layout}}
	var normalized []interpolate.Location
	for i, at := range lattice.corners {
		out.note(evenDeviation(greatestDifference(values[i], exact.values[i])/c.Tolerance, place{}), at)
		if used[i] {
			out.masters, out.values, normalized = append(out.masters, at), append(out.values, values[i]), append(normalized, c.normalized(at))
		}
	}
	if out.model, err = interpolate.NewModel(normalized); err != nil {
		return err
	}
	out.deltas = out.model.Deltas(out.values)
	product := &attempt{outlined: a.outlined, outcome: out}
	for _, at := range c.probesOf(c.cell) {
		m, err := exact.deviation(product.valuesAt(at), at)
		if err != nil {
			return err
		}
		product.note(m, at)
	}
	if c.best = c.best.or(product); c.best == product && product.within(warnError-staticError, anyEdge) {
		c.spent, c.done = nil, true
	}
	return nil
}
