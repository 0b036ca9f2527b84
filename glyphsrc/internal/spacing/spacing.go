// Package spacing gives a glyph the side bearings that leave as much white beside it as beside another.
//
// The white on one side is the mean distance from the edge of the advance to the
// ink, over the height of the reference. The eye does not count all of a deep or
// a narrow bay, so the distance is limited, in depth and in how fast it may change.
package spacing

import (
	"math"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
)

const (
	rows = 64
	// maxDepth, in x-heights, is how far into a bay white still counts.
	maxDepth = 0.2
	// maxSlope is how fast the distance may grow from row to row.
	maxSlope = 1
	// smallShare is the usual x-height over the height of capitals.
	smallShare = 0.72
)

// A Reference is a glyph that others are spaced like.
type Reference struct {
	// Left and Right are its own bearings.
	Left, Right float64
	zone        zone
	white       float64
}

// A zone is the height over which white is measured.
type zone struct{ bottom, top, xHeight float64 }

// IsSmallLetter reports whether a glyph's key is that of a lowercase letter, or of a variant such as "n.alt".
func IsSmallLetter(key string) bool {
	base, suffix, _ := strings.Cut(key, ".")
	r, size := utf8.DecodeRuneInString(base)
	return size == len(base) && unicode.IsLower(r) && suffix != "sc"
}

// NewReference measures a glyph that has ink. The x-height is 0 if it is not known.
func NewReference(contours []outline.Path, advance, xHeight float64, smallLetter bool) *Reference {
	box := pathop.Bounds(contours...)
	z := zone{box.Min.Y, box.Max.Y, xHeight}
	switch {
	case smallLetter && xHeight > 0:
		z.bottom, z.top = 0, xHeight
	case smallLetter:
		z.xHeight = box.Height()
	case xHeight == 0:
		z.xHeight = smallShare * box.Height()
	}
	r := &Reference{Left: box.Min.X, Right: advance - box.Max.X, zone: z}
	left, right := z.depths(contours)
	r.white = (r.Left + left + r.Right + right) / 2
	return r
}

// Bearings returns those that give each side of some ink the reference's mean white.
func (r *Reference) Bearings(contours []outline.Path) (left, right float64) {
	left, right = r.zone.depths(contours)
	return r.white - left, r.white - right
}

// depths returns the mean white on each side that lies within the bounds of the ink.
func (z zone) depths(contours []outline.Path) (left, right float64) {
	box := pathop.Bounds(contours...)
	if box.Min.Y >= z.top || box.Max.Y <= z.bottom {
		z.bottom, z.top = box.Min.Y, box.Max.Y
	}
	step := (z.top - z.bottom) / rows
	var sides [2][rows]float64
	for i := range rows {
		sides[0][i], sides[1][i] = math.Inf(1), math.Inf(1)
	}
	note := func(row int, x, extra float64) {
		if row >= 0 && row < rows {
			sides[0][row], sides[1][row] = min(sides[0][row], x-box.Min.X+extra), min(sides[1][row], box.Max.X-x+extra)
		}
	}
	const chords = 16
	for _, contour := range contours {
		for _, s := range contour.Segments {
			a := s.Start()
			for k := 1.0; k <= chords; k++ {
				b := s.At(k / chords)
				ya, yb := (a.Y-z.bottom)/step-0.5, (b.Y-z.bottom)/step-0.5
				for row := math.Ceil(max(min(ya, yb), 0)); row < min(max(ya, yb), rows); row++ {
					note(int(row), a.X+(b.X-a.X)*(row-ya)/(yb-ya), 0)
				}
				if below := math.Floor(yb); yb > -1 && yb < rows {
					note(int(below), b.X, (yb-below)*step*maxSlope)
					note(int(below)+1, b.X, (below+1-yb)*step*maxSlope)
				}
				a = b
			}
		}
	}
	var means [2]float64
	for k, side := range sides {
		nearest := side[0]
		for i := 1; i < rows; i++ {
			side[i], nearest = min(side[i], side[i-1]+step*maxSlope), min(nearest, side[i])
		}
		for i := rows - 1; i >= 0; i-- {
			if i < rows-1 {
				side[i] = min(side[i], side[i+1]+step*maxSlope)
			}
			means[k] += min(side[i], nearest+maxDepth*z.xHeight, box.Width()+maxDepth*z.xHeight) / rows
		}
	}
	return means[0], means[1]
}
