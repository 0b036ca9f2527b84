package fit

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"github.com/glyphc/glyphc/outline"
)

// BarryGoldman is any curve of Barry and Goldman's class: B-splines of degree N
// blending Lagrange curves of degree M. Indices are the paper's, from 0, and so
// is the word knot, which here means a parameter value.
//
// The curve has a piece over [t(q), t(q+1)] for each q from N+M to
// len(Points)−1. With simple knots and s(j) = t(j+k), it passes through its
// points if N ≤ k ≤ M+1. [Recursive] is the member with k = ⌈(N+M)/2⌉.
type BarryGoldman struct {
	N, M   int
	Points []outline.Point
	Knots  []float64 // t: never decreasing; at least len(Points) + max(N, 1) of them
	Nodes  []float64 // s: one for each point, distinct among any M+1 in a row; unused if M is 0

	// Shape, if not nil, gives the shape parameters of eq. 10. Point i of level
	// r is point i−1 of the level below at t = b, and point i at t = a. Shape
	// receives the usual a and b, and returns those to use, which must differ.
	Shape func(r, i int, a, b float64) (float64, float64)
}

// At returns the point at t by the recursive algorithm, eq. 9. Outside the
// pieces it continues the nearest one. It checks only the knots and nodes that it uses.
func (c BarryGoldman) At(t float64) (outline.Point, error) {
	if err := c.checkSizes(); err != nil {
		return outline.Point{}, err
	}
	degree, last := c.N+c.M, len(c.Points)-1
	q := degree + sort.Search(last-degree, func(i int) bool { return c.Knots[degree+i+1] > t })
	for q > degree && c.Knots[q] == c.Knots[q+1] {
		q--
	}
	for q < last && c.Knots[q] == c.Knots[q+1] {
		q++
	}
	level := slices.Clone(c.Points[q-degree : q+1])
	for r := 1; r <= degree; r++ {
		for j := range degree - r + 1 {
			a, b := c.interval(r, q-degree+r+j)
			level[j] = level[j].Lerp(level[j+1], (t-b)/(a-b))
		}
	}
	if !finitePoints(level[:1]) {
		return outline.Point{}, errCoincident(q)
	}
	return level[0], nil
}

// Segments returns the pieces in Bézier form, leaving out those between equal
// knots. They meet end to end unless the knots, nodes or Shape break the curve.
func (c BarryGoldman) Segments() ([]outline.Segment, error) {
	if err := c.checkSizes(); err != nil {
		return nil, err
	}
	if !slices.IsSorted(c.Knots) {
		return nil, errors.New("the knots must not decrease")
	}
	degree := c.N + c.M
	scratch := newSegments(degree+1, degree)
	var segments []outline.Segment
	for q := degree; q < len(c.Points); q++ {
		if c.Knots[q] == c.Knots[q+1] {
			continue
		}
		piece := c.blossom(q, scratch)
		if !finitePoints(piece) {
			return nil, errCoincident(q)
		}
		segments = append(segments, slices.Clone(piece))
	}
	return segments, nil
}

func errCoincident(q int) error {
	return fmt.Errorf("piece %d is not finite: look for equal nodes or shape parameters", q)
}

func (c BarryGoldman) checkSizes() error {
	switch knots := len(c.Points) + max(c.N, 1); {
	case c.N < 0 || c.M < 0:
		return errors.New("the degrees must not be negative")
	case len(c.Points)-c.N <= c.M:
		return fmt.Errorf("degrees %d and %d need more than %d points", c.N, c.M, len(c.Points))
	case len(c.Knots) < knots:
		return fmt.Errorf("%d points need %d knots, not %d", len(c.Points), knots, len(c.Knots))
	case c.M > 0 && len(c.Nodes) != len(c.Points):
		return fmt.Errorf("%d points need as many nodes, not %d", len(c.Points), len(c.Nodes))
	}
	return nil
}

// interval returns the a and b of eq. 10 for point i of level r: M levels of
// Neville's algorithm, then N of de Boor's, whose knot index eq. 9 misprints.
func (c BarryGoldman) interval(r, i int) (a, b float64) {
	if r <= c.M {
		a, b = c.Nodes[i], c.Nodes[i-r]
	} else {
		a, b = c.Knots[c.N+1+i-(r-c.M)], c.Knots[i]
	}
	if c.Shape != nil {
		return c.Shape(r, i, a, b)
	}
	return a, b
}

// blossom returns piece q in Bézier form, in the storage of level. Control
// point l is the blossom at l copies of t(q+1) and the rest t(q): the mean of
// eq. 9 over all ways of giving those values to its levels. Each point of a
// level carries these means for the levels so far.
func (c BarryGoldman) blossom(q int, level []outline.Segment) outline.Segment {
	degree := c.N + c.M
	for j := range level {
		level[j][0] = c.Points[q-degree+j]
	}
	for r := 1; r <= degree; r++ {
		for j := range degree - r + 1 {
			a, b := c.interval(r, q-degree+r+j)
			atStart, atEnd := (c.Knots[q]-b)/(a-b), (c.Knots[q+1]-b)/(a-b)
			left, right := level[j], level[j+1]
			left[r] = left[r-1].Lerp(right[r-1], atEnd)
			for l := r - 1; l > 0; l-- {
				left[l] = left[l].Lerp(right[l], atStart).Lerp(left[l-1].Lerp(right[l-1], atEnd), float64(l)/float64(r))
			}
			left[0] = left[0].Lerp(right[0], atStart)
		}
	}
	return level[0]
}

// barryGoldman returns the member whose nodes are its knots, centred on each
// segment as nearly as they can be. Each segment has a parameter of its own,
// from 0 to 1, so the βs need not multiply to 1 round a cycle, nor overflow along it.
func (r *tildeRun) barryGoldman(n, m int) []outline.Segment {
	degree := n + m
	shift := (degree + 1) / 2
	times := make([]float64, 2*degree+1)
	curve := BarryGoldman{N: n, M: m, Knots: times, Nodes: times[shift:]}
	scratch := newSegments(degree+1, degree)
	segments := newSegments(r.joins, degree)
	for q, segment := range segments {
		// times[degree] belongs to knot q.
		times[degree], times[degree+1] = 0, 1
		forward, backward := 1.0, 1.0
		for j := 1; j <= degree; j++ {
			backward /= r.shape(q - j + 1).beta1
			times[degree-j] = times[degree-j+1] - backward
			if j > 1 {
				forward *= r.shape(q + j - 1).beta1
				times[degree+j] = times[degree+j-1] + forward
			}
		}
		curve.Points = r.points[r.margin+q+shift-degree:]
		copy(segment, curve.blossom(degree, scratch))
	}
	return segments
}
