package otf

import (
	"fmt"
	"slices"
)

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
	// Overrides is equal for two fonts if the table blocks of their feature texts, which have the last word, set the same of these.
	Overrides string
}

// MeasureLine returns the line that f would be encoded with, and finds the faults of its layout. It needs
// the quadratic contours. If there are cubic ones too, which are rounded apart, it clips neither kind.
func MeasureLine(f *Font) (Line, error) {
	ready, err := prepare(f, false)
	if err != nil {
		return Line{}, err
	}
	features, err := ready.features()
	if err != nil {
		return Line{}, err
	}
	m := ready.metrics
	above, below := ready.clipHeights()
	if len(f.Axes) == 0 && !slices.ContainsFunc(f.Glyphs, func(g Glyph) bool { return g.lacksCubic() }) {
		if ready, err = prepare(f, true); err != nil {
			return Line{}, err
		}
		cubicAbove, cubicBelow := ready.clipHeights()
		above, below = max(above, cubicAbove), max(below, cubicBelow)
	}
	return Line{m.ascender.Default, m.descender.Default, m.lineGap.Default, above, below, features.lineOverrides()}, nil
}

// lineOverrides lists the vertical metrics that feature texts set in hhea and OS/2.
func (r *features) lineOverrides() string {
	const hheaAscender, hheaLineGap, typoAscender, winDescent = 4, 8, 68, 76 // offsets
	fields := map[int][]byte{}
	for _, f := range r.file.Fields {
		if f.Table == "hhea" && hheaAscender <= f.Offset && f.Offset <= hheaLineGap || f.Table == "OS/2" && typoAscender <= f.Offset && f.Offset <= winDescent {
			fields[f.Offset] = f.Data
		}
	}
	return fmt.Sprint(fields)
}
