package vary

import (
	"math"
	"slices"
)

// A survey says where every glyph is compared with the source, whatever masters it has.
type survey struct {
	axes int
	// along and across are how often each side of the default is halved: on an axis, and in the plane of two.
	along, across int
	// scattered are off that lattice, for what repeats with it or needs many axes at once.
	scattered []spot
}

const (
	// smallFont is the segments of a font whose runs cost so little that it gets twice the lattice.
	smallFont = 1500
	// maxCornerAxes is the most axes for which every corner of the space is visited.
	maxCornerAxes = 6
	// scatterGrain is the steps that scattered spots are a multiple of.
	scatterGrain = side / 128
)

func newSurvey(s space, segments int, named []spot) survey {
	v := survey{axes: len(s), along: 2, scattered: named}
	switch {
	case len(s) == 1:
		v.along = 4
	case len(s) <= 3:
		v.across = 1
	}
	if segments <= smallFont {
		v.along++
		if len(s) == 2 {
			v.across++
		}
	}
	// Multiples of the square roots of primes spread evenly (Richtmyer's sequence).
	primes := [MaxAxes]float64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53}
	whole := s.whole()
	for n := range 4 + 3*len(s) {
		var at spot
		for i := range s {
			_, share := math.Modf(float64(n+1) * math.Sqrt(primes[i]))
			at[i] = whole.lo[i] + int32(share*float64(whole.hi[i]-whole.lo[i])/scatterGrain)*scatterGrain
		}
		v.scattered = append(v.scattered, at)
	}
	return v
}

// spots returns the survey of a cell, folded.
func (v survey) spots(c cell) []spot {
	spots := []spot{{}}
	for i := range v.axes {
		spots = appendProduct(spots, []int{i}, c.lattice(v.along))
		for j := range i {
			spots = appendProduct(spots, []int{j, i}, c.lattice(v.across))
		}
	}
	if 2 < v.axes && v.axes <= maxCornerAxes {
		var spanned []int
		for i := range v.axes {
			if c.lo[i] < c.hi[i] {
				spanned = append(spanned, i)
			}
		}
		spots = appendProduct(spots, spanned, func(axis int) []int32 { return []int32{c.lo[axis], c.hi[axis]} })
	}
	for _, at := range v.scattered {
		if c.holds(at) {
			spots = append(spots, at)
		}
	}
	for i := range spots {
		spots[i] = c.fold(spots[i])
	}
	return sorted(spots)
}

// lattice returns the steps that come of halving each side of a cell's home so many times.
func (c cell) lattice(depth int) func(axis int) []int32 {
	return func(axis int) []int32 {
		var steps []int32
		var halve func(from, to int32, depth int)
		halve = func(from, to int32, depth int) {
			if middle := between(from, to); depth > 0 && middle != from {
				halve(from, middle, depth-1)
				halve(middle, to, depth-1)
			} else if from != to {
				steps = append(steps, to)
			}
		}
		halve(c.home()[axis], c.lo[axis], depth)
		halve(c.home()[axis], c.hi[axis], depth)
		return steps
	}
}

// appendProduct appends every combination of the steps of some axes.
func appendProduct(spots []spot, axes []int, steps func(axis int) []int32) []spot {
	product := []spot{{}}
	for _, axis := range axes {
		var longer []spot
		for _, v := range steps(axis) {
			for _, at := range product {
				longer = append(longer, at.with(axis, v))
			}
		}
		product = longer
	}
	return append(spots, product...)
}

func sorted(spots []spot) []spot {
	slices.SortFunc(spots, spot.compare)
	return slices.Compact(spots)
}
