// Package blend draws the masters of one glyph with the same points, in either of two ways.
//
// Matching (Blend) takes regions without overlaps. Each loop is flattened and cut
// into pieces: curves, lines and corners (arc.go, polyline.go). Pieces are matched
// across masters by the stroke that drew them (match.go) or, where the masters
// differ in that, by their shape (align.go); a piece that a master lacks has no
// length there. On-curve points go at corners and extrema (knots.go).
//
// Sweeping (Sweeps) takes one fill or stroke, and needs no matching: a point stands
// for the same time on the same segment of the path in every master (sweep.go;
// offset.go for elliptical pens and polygon.go for polygonal ones).
//
// Either way, between two on-curve points all masters are fitted with the same
// number of quadratics (fit.go), and rounded (contour.go).
package blend

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/region"
)

type point = outline.Point

// A Blend is masters that have been matched. Its zero value has none.
type Blend struct {
	loops []*matchedLoop
	// distances holds, for each master, how far it is from each earlier one.
	distances [][]float64
}

// A matchedLoop is one loop, followed through the masters.
type matchedLoop struct {
	members []*masterLoop
	// onCurve says, for each column, whether some master has a corner or the end of a line there.
	onCurve []bool
}

// A masterLoop is one master's loop in a matchedLoop.
type masterLoop struct {
	*polyline
	master int
	// columns are the places that correspond in all members. They never fall, and span less than a lap.
	columns []place
}

// column returns a column's place. The one after the last is the first, a lap later.
func (m *masterLoop) column(c int) place {
	if c == len(m.columns) {
		return m.columns[0] + m.lap()
	}
	return m.columns[c]
}

// Add matches another master, given its distance in the design space from each earlier one.
func (b *Blend) Add(shape region.Region, distances []float64) {
	master := len(b.distances)
	b.distances = append(b.distances, slices.Clone(distances))
	polylines := polylinesOf(shape)

	type pairing struct {
		matchedLoop, loop int
		cost              float64
	}
	var pairings []pairing
	for i, t := range b.loops {
		nearest := b.byDistance(t, master)[0]
		for j, loop := range polylines {
			if nearest.area*loop.area > 0 {
				pairings = append(pairings, pairing{i, j, dissimilarity(nearest.polyline, loop)})
			}
		}
	}
	slices.SortStableFunc(pairings, func(p, q pairing) int { return cmp.Compare(p.cost, q.cost) })
	taken := make([]bool, len(b.loops))
	for _, p := range pairings {
		if t := b.loops[p.matchedLoop]; !taken[p.matchedLoop] && polylines[p.loop] != nil {
			t.add(&masterLoop{polyline: polylines[p.loop], master: master}, b.byDistance(t, master), distances)
			taken[p.matchedLoop], polylines[p.loop] = true, nil
		}
	}
	for _, loop := range polylines {
		if loop != nil {
			b.loops = append(b.loops, newMatchedLoop(loop, master))
		}
	}
}

func newMatchedLoop(loop *polyline, master int) *matchedLoop {
	m := &masterLoop{polyline: loop, master: master}
	t := &matchedLoop{members: []*masterLoop{m}}
	for i, p := range loop.pieces {
		m.columns, t.onCurve = append(m.columns, p.start), append(t.onCurve, loop.needsPoint(i))
	}
	return t
}

// byDistance returns the members of a matchedLoop, the nearest to a master first.
func (b *Blend) byDistance(t *matchedLoop, master int) []*masterLoop {
	distance := func(m *masterLoop) float64 { return b.distances[max(master, m.master)][min(master, m.master)] }
	members := slices.Clone(t.members)
	slices.SortStableFunc(members, func(p, q *masterLoop) int { return cmp.Compare(distance(p), distance(q)) })
	return members
}

// dissimilarity compares two loops by their places, their sizes and the strokes that drew them.
func dissimilarity(a, b *polyline) float64 {
	drawn := map[label]bool{}
	for _, p := range a.pieces {
		drawn[p.label] = true
	}
	foreign := 0
	for _, p := range b.pieces {
		if !drawn[p.label] {
			foreign++
		}
	}
	size := a.size.Length() + b.size.Length()
	return a.centre.Sub(b.centre).Length() + a.size.Sub(b.size).Length()/2 + size*float64(foreign)/float64(len(b.pieces))
}

// Quadratics returns each master's contours. They agree in their number, their
// points and which of those are on the curve.
func (b *Blend) Quadratics(tolerance float64) [][]outline.QuadContour {
	masters := make([][]outline.QuadContour, len(b.distances))
	var f fitter
	for _, t := range b.loops {
		contours := make([]outline.QuadContour, len(masters))
		for i, c := range f.contours(t, tolerance) {
			contours[t.members[i].master] = c
		}
		for master, c := range contours {
			if c == nil {
				c = collapsed(contours[b.byDistance(t, master)[0].master])
			}
			masters[master] = append(masters[master], c)
		}
	}
	return masters
}

// collapsed returns a contour with no inside: a slit along c if that is long and narrow, or else a point.
func collapsed(c outline.QuadContour) outline.QuadContour {
	lo, hi := c[0].GridPoint, c[0].GridPoint
	for _, p := range c {
		lo, hi = outline.GridPoint{X: min(lo.X, p.X), Y: min(lo.Y, p.Y)}, outline.GridPoint{X: max(hi.X, p.X), Y: max(hi.Y, p.Y)}
	}
	flat := slices.Clone(c)
	for i := range flat {
		if hi.X-lo.X <= 2*(hi.Y-lo.Y) {
			flat[i].X = (lo.X + hi.X) / 2
		}
		if hi.Y-lo.Y <= 2*(hi.X-lo.X) {
			flat[i].Y = (lo.Y + hi.Y) / 2
		}
	}
	return flat
}

// roundBias sends a half upwards whatever its noise, as a static font's outlines do.
const roundBias = 0.5 + 1.0/256

func rounded(p point) point {
	return point{X: math.Floor(p.X + roundBias), Y: math.Floor(p.Y + roundBias)}
}

func direction(angle float64) point {
	sin, cos := math.Sincos(angle)
	return point{X: cos, Y: sin}
}
