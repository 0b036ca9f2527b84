package readback

import (
	"math"
	"slices"
	"sort"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// swapsAt returns the lookups that feature variations add, at some coordinates, to the features that are always on.
func (f *Font) swapsAt(coordinates []tables.Coord) []uint16 {
	gsub := &f.parsed.GSUB
	index := gsub.FindVariationIndex(coordinates)
	if index < 0 {
		return nil
	}
	var lookups []uint16
	for _, replaced := range gsub.FeatureVariations[index].Substitutions.Substitutions {
		if int(replaced.FeatureIndex) >= len(gsub.Features) {
			continue
		}
		plain := gsub.Features[replaced.FeatureIndex]
		for _, lookup := range replaced.AlternateFeature.LookupListIndices {
			if tag := plain.Tag.String(); (tag == "rvrn" || tag == "rclt") && int(lookup) < len(gsub.Lookups) && !slices.Contains(plain.LookupListIndices, lookup) {
				lookups = append(lookups, lookup)
			}
		}
	}
	return lookups
}

// shown returns the form that stands in for a glyph at the face's location.
func (f *Face) shown(id int) font.GID {
	glyph := tables.GlyphID(id)
	for _, lookup := range f.swaps {
		for _, subtable := range f.parsed.GSUB.Lookups[lookup].Subtables {
			single, isSingle := subtable.(tables.SingleSubs)
			if !isSingle {
				continue
			}
			if index, covered := single.Cov().Index(glyph); covered {
				glyph = substitute(single, glyph, index)
				break
			}
		}
	}
	return font.GID(glyph)
}

// SwapEdges returns the locations at the two ends of each region in which feature variations apply.
func (f *Font) SwapEdges() (edges []Location) {
	for _, layout := range f.layouts() {
		for _, variation := range layout.FeatureVariations {
			low, high := Location{}, Location{}
			for _, condition := range variation.ConditionSet.Conditions {
				if i := int(condition.AxisIndex); i < len(f.Axes) {
					axis := f.Axes[i]
					low[axis.Tag] = f.nearest(i, axis.Min, axis.Max, func(c tables.Coord) bool { return c >= condition.FilterRangeMinValue })
					high[axis.Tag] = f.nearest(i, axis.Max, axis.Min, func(c tables.Coord) bool { return c <= condition.FilterRangeMaxValue })
				}
			}
			edges = append(edges, low, high)
		}
	}
	return edges
}

// nearest returns the first value, on the way from one end of an axis to the other, whose
// normalised coordinate passes a test. It steps by a power of ten, a thousandth of the axis or less.
func (f *Font) nearest(axis int, from, to float64, passes func(tables.Coord) bool) float64 {
	const leastSteps = 1000
	length := math.Abs(to - from)
	if length == 0 {
		return from
	}
	step := math.Pow(10, math.Floor(math.Log10(length/leastSteps)))
	value := func(i int) float64 {
		return decimal(float32(from + math.Copysign(min(float64(i)*step, length), to-from)))
	}
	return value(sort.Search(int(math.Ceil(length/step)), func(i int) bool {
		return passes(f.coordinates(Location{f.Axes[axis].Tag: value(i)})[axis])
	}))
}

// SwapRegion returns a number that is the same at all locations where the same feature variations apply.
func (f *Face) SwapRegion() int {
	coordinates := f.face.Coords()
	return f.parsed.GSUB.FindVariationIndex(coordinates)*(len(f.parsed.GPOS.FeatureVariations)+1) + f.parsed.GPOS.FindVariationIndex(coordinates)
}
