package otf

// An Axis is a direction in which a font varies.
type Axis struct {
	// Tag is one to four ASCII characters. Name defaults to the registered
	// name of the tag, or to the tag itself.
	Tag, Name         string
	Min, Default, Max float64
}

// A Location gives values of axes by tag. Those left out take their defaults.
type Location map[string]float64

// An Instance is a named location: a style that font menus list.
type Instance struct {
	Name string
	At   Location
}

// A Master is a glyph away from the default location. It has the default's
// contours, points, components and anchors, in the same order; only their
// coordinates, the components' transforms and the advance may differ.
type Master struct {
	At Location
	Drawing
}

// A Value is a length that may vary.
type Value struct {
	Default int
	// Masters give it at other locations, as few as it needs.
	Masters []ValueAt
}

// A ValueAt is a length at one location.
type ValueAt struct {
	At    Location
	Value int
}

// A Swap shows glyph To in place of From wherever all of its ranges hold. If
// several swaps of one glyph hold, the first wins. To takes part in kerning,
// substitutions and lookups as From does; it has its own anchors.
type Swap struct {
	From, To string
	When     []Range
}

// A Range is a stretch of an axis, with both its ends.
type Range struct {
	Axis     string
	Min, Max float64
}
