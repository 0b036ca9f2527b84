package readback

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
)

// decimal returns the short decimal that a 16.16 number most likely came from.
func decimal(value float32) float64 {
	const places = 1e4
	return math.Round(float64(value)*places) / places
}

// Validate returns an error if a location names an axis that f lacks, or lies outside one.
func (f *Font) Validate(location Location) error {
	for _, tag := range slices.Sorted(maps.Keys(location)) {
		i := slices.IndexFunc(f.Axes, func(axis Axis) bool { return axis.Tag == tag })
		if i < 0 {
			return fmt.Errorf("the font has no axis %q", tag)
		}
		if axis, value := f.Axes[i], location[tag]; !(axis.Min <= value && value <= axis.Max) {
			return fmt.Errorf("%s=%g is outside the axis, which runs from %g to %g", tag, value, axis.Min, axis.Max)
		}
	}
	return nil
}

// On returns l's value on an axis.
func (l Location) On(axis Axis) float64 {
	if value, ok := l[axis.Tag]; ok {
		return value
	}
	return axis.Default
}

// With returns a copy of l with one axis moved.
func (l Location) With(tag string, value float64) Location {
	moved := Location{}
	maps.Copy(moved, l)
	moved[tag] = value
	return moved
}

// String returns l as "wdth=75, wght=900".
func (l Location) String() string {
	var settings []string
	for _, tag := range slices.Sorted(maps.Keys(l)) {
		settings = append(settings, tag+"="+strconv.FormatFloat(l[tag], 'f', -1, 64))
	}
	return strings.Join(settings, ", ")
}

// maxCornerAxes keeps the corners, which double with each axis, to sixteen.
const maxCornerAxes = 4

// Corners returns the locations where every axis is at an end. It returns none
// for a font of one axis, or of more than four.
func (f *Font) Corners() []Location {
	if len(f.Axes) < 2 || len(f.Axes) > maxCornerAxes {
		return nil
	}
	corners := []Location{nil}
	for _, axis := range f.Axes {
		var doubled []Location
		for _, corner := range corners {
			doubled = append(doubled, corner.With(axis.Tag, axis.Min), corner.With(axis.Tag, axis.Max))
		}
		corners = doubled
	}
	return corners
}

// Extremes returns the default location, which is nil, then the other ends of each axis, then the corners.
func (f *Font) Extremes() []Location {
	locations := []Location{nil}
	for _, axis := range f.Axes {
		for _, end := range []float64{axis.Min, axis.Max} {
			if end != axis.Default {
				locations = append(locations, Location{axis.Tag: end})
			}
		}
	}
	return append(locations, f.Corners()...)
}
