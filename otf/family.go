package otf

// A Designspace is what a font's family has beyond the font's own axes and instances.
// The STAT table is made from both, so that a value has the same name in every font.
//
// The weight, the width and the slope need no axis here. Without one, an instance
// has the value that its location gives all the same, or else that its name says.
type Designspace struct {
	// Axes are those on which the font does not vary, and At is where it lies on them.
	Axes []Axis
	At   Location
	// Instances are the family's named styles.
	Instances []Instance
}

// A Line is the vertical metrics that a font's file states at the default location.
// The fonts of a family should have the same.
type Line struct {
	Ascender, Descender, LineGap int
	ClipAbove, ClipBelow         int
}

// MeasureLine returns the line that f would be encoded with, from its quadratic contours.
func MeasureLine(f *Font) (Line, error) {
	ready, err := prepare(f, false)
	if err != nil {
		return Line{}, err
	}
	m := ready.metrics
	above, below := ready.clipHeights()
	return Line{m.ascender.Default, m.descender.Default, m.lineGap.Default, above, below}, nil
}
