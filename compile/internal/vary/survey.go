package vary

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
)

// A survey says where every glyph is compared with the source, whatever masters it has.
type survey struct {
	axes  int
	whole cell
	// along and across are how often each side of the default is halved: on an axis, and in the plane of two.
	along, across int
	// scattered are off that lattice, for what repeats with it or needs many axes at once.
	scattered []location
	// named are the instances.
	named []location
	// stops are, for each axis, the steps at and between the numbers that the source compares it with.
	stops [MaxAxes][]int32
	// small says that the font has so little ink that runs cost little.
	small bool
	// sparse says that it is a large font of two axes, whose lattice halves each side of the default only once.
	sparse bool
	// rounds says that the source is a classic one, whose outlines move by whole pixels.
	rounds bool
	// mergedBudget is the masters that it is worth to have no overlaps.
	mergedBudget int
}

const (
	// smallFont is the most segments of a small font, which gets twice the lattice.
	smallFont = 1500
	// maxCornerAxes is the most axes for which every corner of the space is visited.
	maxCornerAxes = 6
	// maxMergedBudget lets a glyph of many axes keep its overlaps soon, as matching is the slowest way.
	maxMergedBudget = 38
	// maxStops bounds the thresholds of an axis that are visited.
	maxStops = 12
)

func newSurvey(s space, segments int, named []location) survey {
	v := survey{axes: len(s), whole: s.whole(), along: 2, named: named, mergedBudget: s.softMasterBudget() / 2}
	switch {
	case len(s) == 1:
		v.along, v.mergedBudget = 5, 2*s.softMasterBudget()
	case len(s) <= 3:
		v.across = 1
	}
	if v.small = segments <= smallFont; v.small {
		v.along++
		v.mergedBudget = max(v.mergedBudget, s.softMasterBudget())
		if len(s) == 2 {
			v.across++
		}
	}
	if v.sparse = len(s) == 2 && !v.small; v.sparse {
		v.along, v.named, v.scattered = 1, nil, quarters(v.whole)
		return v
	}
	v.mergedBudget = min(v.mergedBudget, maxMergedBudget)
	// Each axis has its own small error, and where many are off their masters at once, those add up.
	count := 4 + 3*len(s)
	if len(s) > 2 {
		count = 16 * len(s)
	}
	if len(s) > 1 && v.small {
		count *= 3
	}
	v.scattered = scatter(v.whole, len(s), count)
	return v
}

// scatter returns locations that spread evenly, as multiples of the square roots of primes do (Richtmyer's sequence).
// Every other one is drawn towards the ends of the axes, where a product of several is largest.
func scatter(c cell, axes, count int) []location {
	primes := [MaxAxes]float64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53}
	locations := make([]location, count)
	for n := range locations {
		for i := range axes {
			_, share := math.Modf(float64(n+1) * math.Sqrt(primes[i]))
			if n%2 == 1 {
				share *= share * (3 - float64(2*share))
			}
			locations[n][i] = c.lo[i] + int32(share*float64(c.hi[i]-c.lo[i]))
		}
	}
	return locations
}

// quarters returns four locations of a plane that between them lie in each eighth of both axes that the halvings leave out.
func quarters(c cell) []location {
	// They are a little off, so that the source's numbers equal no value of an axis by chance.
	shares := [4][2]float64{{0.123, 0.621}, {0.379, 0.131}, {0.627, 0.877}, {0.871, 0.373}}
	locations := make([]location, len(shares))
	for n, share := range shares {
		for i := range share {
			locations[n][i] = c.lo[i] + int32(share[i]*float64(c.hi[i]-c.lo[i]))
		}
	}
	return locations
}

// locations returns the survey of a cell, folded.
func (v survey) locations(c cell) []location {
	locations := []location{{}}
	for i := range v.axes {
		locations = appendProduct(locations, []int{i}, v.steps(c, v.along))
		for j := range i {
			locations = appendProduct(locations, []int{j, i}, v.steps(c, v.across))
		}
	}
	if 2 < v.axes && v.axes <= maxCornerAxes {
		var spanned []int
		for i := range v.axes {
			if c.lo[i] < c.hi[i] {
				spanned = append(spanned, i)
			}
		}
		locations = appendProduct(locations, spanned, func(axis int) []int32 { return []int32{c.lo[axis], c.hi[axis]} })
	}
	for _, at := range slices.Concat(v.scattered, v.named) {
		if c.holds(at) {
			locations = append(locations, at)
		}
	}
	for i := range locations {
		locations[i] = c.fold(locations[i])
	}
	return sorted(locations)
}

// surveyThresholds finds what the source tests its axes against, so that even a short stretch between
// two tests is seen. It asks the scattered runs, whose values no other number equals by chance.
func (b *Builder) surveyThresholds() {
	runs, err := b.runAll(b.survey.scattered)
	if err != nil {
		return // The survey will meet the same failure, and at a plainer location if there is one.
	}
	for i, a := range b.space {
		var tested []int32
		for n, r := range runs {
			thresholds := r.axes[slices.IndexFunc(r.axes, func(other design.Axis) bool { return other.Tag == a.Tag })].Thresholds
			if v := value(a, b.survey.scattered[n][i]); v != math.Round(v) {
				for _, threshold := range thresholds {
					tested = append(tested, stepsOf(a, threshold))
				}
			}
		}
		slices.Sort(tested)
		tested = slices.Compact(tested)
		b.survey.stops[i] = slices.Clone(tested[:min(len(tested), maxStops)])
		for n := 1; n < min(len(tested), maxStops); n++ {
			b.survey.stops[i] = append(b.survey.stops[i], between(tested[n-1], tested[n]))
		}
	}
}

// steps returns where to look along an axis within a cell. Most are those of the whole space, which other glyphs share.
func (v survey) steps(c cell, depth int) func(axis int) []int32 {
	// ownDepth is for a narrow cell, which those may miss. A classic source's are close already.
	ownDepth := 3
	if v.rounds {
		ownDepth = 1
	}
	return func(axis int) []int32 {
		steps := slices.Clone(v.stops[axis])
		steps = appendHalvings(appendHalvings(steps, 0, v.whole.lo[axis], depth), 0, v.whole.hi[axis], depth)
		steps = slices.DeleteFunc(steps, func(step int32) bool { return step < c.lo[axis] || step > c.hi[axis] })
		home, own := c.home()[axis], min(depth, ownDepth)
		return appendHalvings(appendHalvings(steps, home, c.lo[axis], own), home, c.hi[axis], own)
	}
}

// appendHalvings appends the steps that come of halving a range so many times, without its start.
func appendHalvings(steps []int32, from, to int32, depth int) []int32 {
	if middle := between(from, to); depth > 0 && middle != from {
		return appendHalvings(appendHalvings(steps, from, middle, depth-1), middle, to, depth-1)
	}
	if from != to {
		steps = append(steps, to)
	}
	return steps
}

// appendProduct appends every combination of the steps of some axes.
func appendProduct(locations []location, axes []int, steps func(axis int) []int32) []location {
	product := []location{{}}
	for _, axis := range axes {
		var longer []location
		for _, v := range steps(axis) {
			for _, at := range product {
				longer = append(longer, at.with(axis, v))
			}
		}
		product = longer
	}
	return append(locations, product...)
}

func sorted(locations []location) []location {
	slices.SortFunc(locations, location.compare)
	return slices.Compact(locations)
}
