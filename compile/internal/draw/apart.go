package draw

import (
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

// An accent often shares its letter's box without touching it. To see that from the two
// finished outlines is far quicker than to draw all their ink again as one picture.

// A placedPart is a component, or a glyph's own ink.
type placedPart struct {
	// box is where it is put.
	box geom.Box
	// outline is nil unless the part is that outline alone, moved by shift.
	outline *otf.Outline
	shift   outline.Point
}

// mayTouch reports false only if the two parts are further apart than a gap, and neither has a contour within the other.
func (a placedPart) mayTouch(b placedPart, gap float64) bool {
	// maxSegmentPairs leaves intricate parts to overlap removal, which does not try every pair.
	const maxSegmentPairs = 4096
	if !a.box.Overlaps(b.box) {
		return false
	}
	if a.outline == nil || b.outline == nil {
		return true
	}
	near, enclosed := a.segmentsNear(b.box.Grown(gap))
	others, encloses := b.segmentsNear(a.box.Grown(gap))
	if enclosed || encloses || len(near)*len(others) > maxSegmentPairs {
		return true
	}
	for _, s := range near {
		for _, other := range others {
			if !areApart(s, other, gap) {
				return true
			}
		}
	}
	return false
}

// segmentsNear returns the segments that may enter a box, and whether all the knots of some contour are in it.
func (a placedPart) segmentsNear(box geom.Box) (near []outline.Segment, enclosed bool) {
	box = geom.Box{Min: box.Min.Sub(a.shift), Max: box.Max.Sub(a.shift)}
	for _, contour := range paths(*a.outline) {
		inside := true
		for _, s := range contour.Segments {
			inside = inside && box.Contains(geom.BoxOf(s.Start()))
			if geom.BoxOf(s...).Overlaps(box) {
				near = append(near, s.Transformed(outline.Affine{XX: 1, YY: 1, TX: a.shift.X, TY: a.shift.Y}))
			}
		}
		enclosed = enclosed || inside
	}
	return near, enclosed
}

// areApart halves two segments until their boxes are a gap apart, or too small to tell more.
func areApart(a, b outline.Segment, gap float64) bool {
	boxA, boxB := geom.BoxOf(a...), geom.BoxOf(b...)
	if !boxA.Near(boxB, gap) {
		return true
	}
	sizeA, sizeB := boxA.Width()+boxA.Height(), boxB.Width()+boxB.Height()
	if sizeA < sizeB {
		a, b = b, a
	}
	if max(sizeA, sizeB) <= 2*gap {
		return false
	}
	first, second := a.Split(0.5)
	return areApart(first, b, gap) && areApart(second, b, gap)
}

// paths returns an outline's cubic contours, or else its quadratic ones.
func paths(o otf.Outline) []outline.Path {
	list := make([]outline.Path, 0, contours(o))
	for _, contour := range o.Cubic {
		list = append(list, contour.Path())
	}
	if o.Cubic == nil {
		for _, contour := range o.Quadratic {
			list = append(list, contour.Path())
		}
	}
	return list
}
