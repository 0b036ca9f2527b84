// https://learn.microsoft.com/typography/opentype/spec/gvar#inferred-deltas-for-un-referenced-point-numbers

package truetype

import (
	"slices"

	"github.com/glyphc/glyphc/otf/internal/shape"
)

const (
	// inferenceTolerance is how far an inferred point may be from its master,
	// in font units: little, as it adds to the errors of fitting and interpolating.
	inferenceTolerance = 0.25
	// fewAxes is the most at which it holds. With more, so many deltas count at once that it must be less.
	fewAxes = 3
	// maxInferredRun bounds the work for each point, for one more stored point in so many.
	maxInferredRun = 64
)

// thin chooses the points whose rounded deltas must be stored, and returns
// them with the deltas that a reader then finds. Vectors hold x and y in turn.
func thin(g Glyph, origin, exact, rounded []float64, tolerance float64) (points []int, inferred []float64) {
	inferred = slices.Clone(rounded)
	for first, contour := 0, 0; first < len(origin)/2; contour++ {
		size := 1 // A component or a phantom point stands alone.
		var contourPoints shape.Contour
		if contour < len(g.Contours) {
			contourPoints, size = g.Contours[contour], len(g.Contours[contour])
		}
		from, to := 2*first, 2*(first+size)
		r := ring{contourPoints, tolerance, origin[from:to], exact[from:to], inferred[from:to]}
		for _, p := range r.thin() {
			points = append(points, first+p)
		}
		first += size
	}
	return points, inferred
}

// A ring is one contour. Its stored deltas start as the rounded ones.
type ring struct {
	points                shape.Contour
	tolerance             float64
	origin, exact, stored []float64
}

func (r ring) size() int { return len(r.origin) / 2 }

// thin returns the points to keep, and sets the others' deltas to what is inferred.
func (r ring) thin() []int {
	n := r.size()
	if slices.Equal(r.stored[2:], r.stored[:2*n-2]) {
		if r.stored[0] == 0 && r.stored[1] == 0 {
			return nil
		}
		return []int{0}
	}
	kept := []int{0}
	for p := 1; p < n; p++ {
		if last := kept[len(kept)-1]; p-last > maxInferredRun || !r.spans(last, p+1) {
			kept = append(kept, p)
		}
	}
	if len(kept) > 2 && r.spans(kept[len(kept)-1], n+kept[1]) {
		kept = kept[1:]
	}
	for i, from := range kept {
		to := kept[0] + n
		if i+1 < len(kept) {
			to = kept[i+1]
		}
		for p := from + 1; p < to; p++ {
			r.stored[2*(p%n)], r.stored[2*(p%n)+1] = r.infer(from, p, to, 0), r.infer(from, p, to, 1)
		}
	}
	return kept
}

// spans reports whether all points between two can be inferred from those two.
func (r ring) spans(from, to int) bool {
	for p := to - 1; p > from; p-- {
		i := 2 * (p % r.size())
		dx, dy := r.infer(from, p, to, 0)-r.exact[i], r.infer(from, p, to, 1)-r.exact[i+1]
		if float64(dx*dx)+float64(dy*dy) > r.tolerance*r.tolerance {
			return false
		}
		for axis := range 2 {
			if r.isSquare(p%r.size(), axis) && r.infer(from, p, to, axis) != r.stored[i+axis] {
				return false
			}
		}
	}
	return true
}

// isSquare reports whether a point ends a line that is upright (axis 0) or level (axis 1), and that this delta leaves so.
// It must stay exactly so: edges that abut would part, and FreeType can overflow on a long edge that barely slopes.
func (r ring) isSquare(p, axis int) bool {
	for _, q := range [2]int{(p + 1) % r.size(), (p + r.size() - 1) % r.size()} {
		if r.points[p].OnCurve && r.points[q].OnCurve && r.origin[2*p+axis] == r.origin[2*q+axis] && r.stored[2*p+axis] == r.stored[2*q+axis] &&
			r.origin[2*p+1-axis] != r.origin[2*q+1-axis] {
			return true
		}
	}
	return false
}

// infer returns one coordinate of the delta of p, between two stored points.
func (r ring) infer(from, p, to, axis int) float64 {
	n := r.size()
	a, i, b := 2*(from%n)+axis, 2*(p%n)+axis, 2*(to%n)+axis
	if r.origin[a] > r.origin[b] {
		a, b = b, a
	}
	switch {
	case r.origin[a] == r.origin[b] && r.stored[a] != r.stored[b]:
		return 0
	case r.origin[i] <= r.origin[a]:
		return r.stored[a]
	case r.origin[i] >= r.origin[b]:
		return r.stored[b]
	}
	return r.stored[a] + (r.origin[i]-r.origin[a])*(r.stored[b]-r.stored[a])/(r.origin[b]-r.origin[a])
}
