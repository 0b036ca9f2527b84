package reduce

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

// A piece is a line, a quadratic or a cubic on the grid. Only where two
// quadratics join smoothly may its ends lie at halves.
type piece struct {
	points [4]point
	degree int
	// toExact leads from the start to its exact place.
	toExact point
}

func (p *piece) start() point             { return p.points[0] }
func (p *piece) end() point               { return p.points[p.degree] }
func (p *piece) segment() outline.Segment { return p.points[:p.degree+1] }

func (p *piece) takeStart(from *piece) { p.points[0], p.toExact = from.start(), from.toExact }

// isLine reports whether every handle lies on the chord.
func (p *piece) isLine() bool {
	for _, handle := range p.points[1:p.degree] {
		if geom.DistanceToChord(handle, p.start(), p.end()) > 0 {
			return false
		}
	}
	return true
}

// A contour is a closed chain of pieces, with ink on its left.
type contour []piece

// simplified returns c, changed in place, with straight curves as lines and no line in two parts or retraced.
func (c contour) simplified() contour {
	kept := c[:0]
	for _, p := range c {
		if p.degree > 1 && p.isLine() && isOnGrid(p.start()) && isOnGrid(p.end()) {
			p = piece{degree: 1, points: [4]point{p.start(), p.end()}, toExact: p.toExact}
		}
		for len(kept) > 0 && areCollinear(&kept[len(kept)-1], &p) {
			p.takeStart(&kept[len(kept)-1])
			kept = kept[:len(kept)-1]
		}
		if p.degree > 1 && !p.isLine() || p.start() != p.end() {
			kept = append(kept, p)
		}
	}
	for len(kept) > 1 && areCollinear(&kept[len(kept)-1], &kept[0]) {
		kept[0].takeStart(&kept[len(kept)-1])
		kept = kept[:len(kept)-1]
		if kept[0].start() == kept[0].end() {
			kept = kept[1:]
		}
	}
	return kept
}

func isOnGrid(p point) bool { return p == rounded(p) }

func areCollinear(a, b *piece) bool {
	return a.degree == 1 && b.degree == 1 && a.end().Sub(a.start()).Cross(b.end().Sub(b.start())) == 0
}

// area is positive if c runs anticlockwise.
func (c contour) area() float64 {
	twice := 0.0
	for i := range c {
		p := &c[i]
		chord := p.end().Sub(p.start())
		twice += p.start().Sub(c[0].start()).Cross(chord)
		a, b := p.points[1].Sub(p.start()), p.points[2].Sub(p.start())
		switch p.degree {
		case 2:
			twice += 2.0 / 3 * a.Cross(chord)
		case 3:
			twice += 0.3 * (a.Cross(b) + a.Cross(chord) + 2*b.Cross(chord))
		}
	}
	return twice / 2
}

func (c contour) perimeter() (sum float64) {
	for i := range c {
		sum += geom.Distance(c[i].start(), c[i].end())
	}
	return sum
}

func (c contour) isSpeck(area float64) bool {
	return geom.IsSpeck(area, c.perimeter(), geom.StaticSpeckArea, geom.RoundedSpeckWidth)
}

func (c contour) isThinnerThan(meanWidth float64) bool {
	return 2*math.Abs(c.area()) < meanWidth*c.perimeter()
}

// isImplied reports whether TrueType can leave out the point between a and b.
func isImplied(a, b *piece) bool {
	return a.degree == 2 && b.degree == 2 && a.points[1].Lerp(b.points[1], 0.5) == b.start()
}

func comparePoints(p, q point) int { return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y)) }

// putInCanonicalOrder starts each contour at the lowest of its leftmost points, and sorts
// the contours by those, which puts each before its holes.
func putInCanonicalOrder(contours []contour) {
	for _, c := range contours {
		first := -1
		for i := range c {
			if isOnGrid(c[i].start()) && (first < 0 || comparePoints(c[i].start(), c[first].start()) < 0) {
				first = i
			}
		}
		first = max(first, 0)
		slices.Reverse(c[:first])
		slices.Reverse(c[first:])
		slices.Reverse(c)
	}
	slices.SortStableFunc(contours, func(a, b contour) int { return comparePoints(a[0].start(), b[0].start()) })
}

func onGrid(p point) outline.GridPoint { return outline.GridPoint{X: int(p.X), Y: int(p.Y)} }

func cubicContour(c contour) outline.Contour {
	edges := make(outline.Contour, len(c))
	for i := range c {
		p := &c[i]
		edges[i].To = onGrid(p.end())
		if p.degree == 3 {
			edges[i].C1, edges[i].C2, edges[i].Curved = onGrid(p.points[1]), onGrid(p.points[2]), true
		}
	}
	return edges
}

// quadContour runs backwards, as TrueType does. It keeps the start, even if that could be implied.
func quadContour(c contour) outline.QuadContour {
	points := make(outline.QuadContour, 0, 2*len(c))
	for i := len(c) - 1; i >= 0; i-- {
		p := &c[i]
		if i == len(c)-1 && isOnGrid(p.end()) || !isImplied(p, &c[(i+1)%len(c)]) {
			points = append(points, outline.QuadPoint{GridPoint: onGrid(p.end()), OnCurve: true})
		}
		if p.degree == 2 {
			points = append(points, outline.QuadPoint{GridPoint: onGrid(p.points[1])})
		}
	}
	return points
}
