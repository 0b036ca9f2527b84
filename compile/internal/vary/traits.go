package vary

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/inkrecord"
	"github.com/glyphc/glyphc/outline"
)

const (
	// sharpTipGain is that of a notch of 50°. In a sharper one, rounding alone takes the crossing of two contours near warnError.
	sharpTipGain = 2.4
	// cornerCos is that of the least turn, 30°, between two chords that is surely no curve.
	cornerCos = 0.866
	// penDistortion is how far, as a share of its size, a pen may be from a scaled copy of another and keep its shape.
	penDistortion = 0.1
)

// The traits of a glyph are what its record of ink, at the landmarks of a cell, says of how to divide it.
type traits struct {
	// plain says that it has only fills, with no pen and nothing erased.
	plain bool
	// steady says that its merged outline keeps its contours and inside corners, and its pens their shapes.
	steady bool
	// tipGain is how much further than its sides the sharpest crossing of two parts moves.
	tipGain float64
}

// landmarks returns the home of a cell, and then its corners, or two of them and the ends of the axes if they are many.
func (b *Builder) landmarks(c cell) []location {
	var all []location
	if axes := b.space.axes(); len(axes) <= 3 {
		all = appendProduct(nil, axes, func(axis int) []int32 { return []int32{c.lo[axis], c.hi[axis]} })
	} else {
		all = []location{c.lo, c.hi}
		for axis := range axes {
			all = append(all, c.home().with(axis, c.lo[axis]), c.home().with(axis, c.hi[axis]))
		}
	}
	return append([]location{c.home()}, slices.DeleteFunc(sorted(all), func(at location) bool { return at == c.home() })...)
}

func (g *glyph) traitsAt(landmarks []location) (traits, error) {
	t := traits{plain: true, steady: true, tipGain: 1}
	var first *sample
	var firstCorners int
	for _, at := range landmarks {
		s, err := g.resolvedSample(at)
		if err != nil {
			return t, err
		}
		corners := 0
		for tip, gain := range s.whole.resolved.insideCorners {
			if corners++; gain > t.tipGain && !hasKnotAt(s.parts(), tip) {
				t.tipGain = gain
			}
		}
		if first == nil {
			first, firstCorners = s, corners
		}
		t.plain = t.plain && !slices.ContainsFunc(s.parts(), func(p *piece) bool { return !p.isPlainFill() })
		t.steady = t.steady && corners == firstCorners && s.whole.topology == first.whole.topology && slices.EqualFunc(s.parts(), first.parts(), samePenShape)
	}
	return t, nil
}

// nearClosings returns locations on both sides of where a counter closes, between landmarks at which it is open and shut.
// Where it is shut the error of its edge is hidden, and where it is small that error is at its greatest.
func (g *glyph) nearClosings(landmarks []location) (near []location, err error) {
	const halvings = 6
	counters := func(at location) (count int) {
		s, failure := g.resolvedSample(at)
		if err = cmp.Or(err, failure); err != nil {
			return 0
		}
		return s.whole.topology.inner
	}
	for i, open := range landmarks {
		for j, shut := range landmarks {
			neighbours := i == 0 || j == 0 || slices.ContainsFunc(g.space.axes(), func(axis int) bool { return open.with(axis, shut[axis]) == shut })
			if !neighbours || counters(open) <= counters(shut) {
				continue
			}
			last := open
			for range halvings {
				var middle location
				for axis := range middle {
					middle[axis] = between(last[axis], shut[axis])
				}
				if counters(middle) < counters(open) {
					shut = middle
				} else {
					last = middle
				}
			}
			near = append(near, last, shut)
		}
	}
	return near, err
}

// insideCorners yields each notch, and how far its tip moves when both its sides move by one.
func (f *boundary) insideCorners(yield func(tip point, gain float64) bool) {
	for _, c := range f.chords {
		next := &f.chords[c.next]
		if c.speck || c.along.Cross(next.along) >= 0 {
			continue
		}
		if cos := c.along.Unit().Dot(next.along.Unit()); cos < cornerCos && !yield(next.from, math.Sqrt(2/(1+max(cos, -1)))) {
			return
		}
	}
}

// hasKnotAt reports whether a corner is a plain fill's own, and so a point of its contour.
func hasKnotAt(parts []*piece, tip point) bool {
	return slices.ContainsFunc(parts, func(p *piece) bool {
		return p.isPlainFill() && slices.ContainsFunc(p.mark.Path.Segments, func(s outline.Segment) bool {
			return geom.Distance(s.Start(), tip) < chordFlatness
		})
	})
}

// samePenShape reports whether two parts have elliptical pens that differ only in size. The corners of other pens move along the outline.
func samePenShape(p, q *piece) bool {
	if p.mark == nil || q.mark == nil {
		return true
	}
	a, b := p.mark.Ellipse, q.mark.Ellipse
	sizeA, sizeB := penSize(p.mark), penSize(q.mark)
	return len(p.mark.Vertices)+len(q.mark.Vertices) == 0 && penDistortion*sizeA*sizeB >= greatestDifference(
		[]float64{a.XX * sizeB, a.XY * sizeB, a.YX * sizeB, a.YY * sizeB}, []float64{b.XX * sizeA, b.XY * sizeA, b.YX * sizeA, b.YY * sizeA})
}

// penSize is at least how far a mark's ink lies from its path.
func penSize(m *inkrecord.Mark) float64 {
	size := math.Hypot(m.Ellipse.XX, m.Ellipse.XY) + math.Hypot(m.Ellipse.YX, m.Ellipse.YY) + math.Hypot(m.Ellipse.TX, m.Ellipse.TY)
	for _, v := range m.Vertices {
		size = max(size, v.Length())
	}
	return size
}
