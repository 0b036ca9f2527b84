// Package spacing gives a glyph the side bearings that leave as much white beside it as beside another.
//
// The white on one side is the distance from the edge of the advance to the
// nearest ink, and a share of the mean depth of the bays beyond that, over the
// height of the reference. The eye does not see to the bottom of a deep or a
// narrow bay, so a depth is limited, and so is its change from row to row.
// A letter with large bays, such as v or T, would then touch its neighbours, so
// a bearing that comes out near zero is held back.
package spacing

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
)

// These are round numbers near those that best match the designers' own bearings in
// eighteen fonts. TestDesignersBearings measures them on any others.
const (
	// bayShare is how much of a bay's depth counts as white.
	bayShare = 0.75
	// A bay counts to a depth of bayDepth x-heights, and the white of the reference: the looser the font, the deeper.
	bayDepth = 0.1
	// Of what a bearing would fall below leastBearing x-heights, it falls only tightShare.
	leastBearing, tightShare = 0.02, 0.25
	// smallShare is the usual x-height over the height of capitals.
	smallShare = 0.72
)

// A Reference is a glyph that others are spaced like.
type Reference struct {
	// Left and Right are its own bearings.
	Left, Right float64
	// White is measured from bottom to top.
	bottom, top            float64
	white, maxDepth, least float64
}

// codedKey matches the keys that spell a character by its code.
var codedKey = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^(?:U\+([[:xdigit:]]+)|uni([0-9A-F]{4})|u([0-9A-F]{4,6}))$`)
})

// IsSmallLetter reports whether a glyph's key is a lowercase letter, its code, or a variant such as "n.alt".
func IsSmallLetter(key string) bool {
	base, suffix, _ := strings.Cut(key, ".")
	if digits := codedKey().FindStringSubmatch(base); digits != nil {
		code, _ := strconv.ParseUint(strings.Join(digits[1:], ""), 16, 21)
		base = string(rune(code))
	}
	r, size := utf8.DecodeRuneInString(base)
	return size == len(base) && unicode.IsLower(r) && suffix != "sc"
}

// NewReference measures a glyph that has ink. The x-height is 0 if it is not known.
func NewReference(contours []outline.Path, advance, xHeight float64, smallLetter bool) *Reference {
	box := pathop.Bounds(contours...)
	r := &Reference{Left: box.Min.X, Right: advance - box.Max.X, bottom: box.Min.Y, top: box.Max.Y}
	switch {
	case smallLetter && xHeight > 0:
		r.bottom, r.top = 0, xHeight
	case smallLetter:
		xHeight = box.Height()
	case xHeight == 0:
		xHeight = smallShare * box.Height()
	}
	left, right := profiles(contours, box, r.bottom, r.top)
	gap := (r.Left + left.nearest + r.Right + right.nearest) / 2
	bays := func(maxDepth float64) float64 { return (left.meanDepth(maxDepth) + right.meanDepth(maxDepth)) / 2 }
	r.maxDepth = bayDepth*xHeight + max(gap+bays(bayDepth*xHeight), 0)
	r.white = gap + bayShare*bays(r.maxDepth)
	r.least = min(leastBearing*xHeight, gap)
	return r
}

// Bearings returns those that give each side of some ink the mean white of the reference's two.
func (r *Reference) Bearings(contours []outline.Path) (left, right float64) {
	// The rows move to a glyph that is high or low, such as a quote, until half of them may meet it.
	box, middle := pathop.Bounds(contours...), (r.bottom+r.top)/2
	rise := min(max(middle, box.Min.Y), box.Max.Y) - middle
	bearing := func(side *profile) float64 {
		gap := r.white - bayShare*side.meanDepth(r.maxDepth)
		if gap < r.least {
			gap = r.least + tightShare*(gap-r.least)
		}
		return gap - side.nearest
	}
	l, rt := profiles(contours, box, r.bottom+rise, r.top+rise)
	return bearing(l), bearing(rt)
}
