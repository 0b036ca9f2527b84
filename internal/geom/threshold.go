package geom

import "math"

// IsSpeck reports whether a contour is too small to draw: under leastArea,
// or with a mean width, which is twice its area over its perimeter, under leastWidth.
func IsSpeck(area, perimeter, leastArea, leastWidth float64) bool {
	return math.Abs(area) < leastArea || 2*math.Abs(area) < leastWidth*perimeter
}

// The least contour that is drawn, in units and square units. The bounds rise with the uncertainty of what is measured.
const (
	// StaticSpeckArea is just under one cell of the grid.
	StaticSpeckArea = 0.9
	// ExactSpeckWidth is for a static contour before rounding, which may yet widen it to a cell.
	ExactSpeckWidth = 0.2
	// RoundedSpeckWidth is for one after rounding. A single cell, at 0.5, is kept.
	RoundedSpeckWidth = 0.499

	// MasterSpeckArea and MasterSpeckWidth are for a master of a variable font. Its
	// contours may not be reshaped to suit the grid, so they need more room on it.
	MasterSpeckArea, MasterSpeckWidth = 1.5, 0.4

	// UncertainSpeckArea is that of a dot two units across. Below it, rounding decides whether
	// a font has the contour, so an interpolated glyph is not in error for having or lacking it.
	UncertainSpeckArea = 4
)

// The least turn that makes a corner.
const (
	// StaticCornerCos is the cosine of 2.5°. A lesser turn is no corner to the eye.
	StaticCornerCos = 0.99905
	// MasterCornerAngle is 5.7°, in radians. It is the wider because a corner
	// in one master of a variable font costs a point in all of them.
	MasterCornerAngle = 0.1
)
