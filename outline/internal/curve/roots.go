package curve

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// AppendParallels appends the times between 0 and 1 at which s turns through
// a direction or its opposite, in order.
func AppendParallels(times []float64, s outline.Segment, direction outline.Point) []float64 {
	var upToDegree8 [8]float64
	across := upToDegree8[:0]
	for i := range len(s) - 1 {
		across = append(across, direction.Cross(s[i+1].Sub(s[i])))
	}
	return appendRoots(times, across)
}

// appendRoots appends where a polynomial in Bernstein form changes sign.
func appendRoots(roots, b []float64) []float64 {
	// It has no more roots than its coefficients have changes of sign.
	changes, last := 0, 0.0
	for _, v := range b {
		if v > 0 && last < 0 || v < 0 && last > 0 {
			changes++
		}
		if v != 0 {
			last = v
		}
	}
	switch {
	case changes == 0:
		return roots
	case len(b) == 2:
		return append(roots, b[0]/(b[0]-b[1]))
	case len(b) == 3:
		return appendQuadraticRoots(roots, b[0]-2*b[1]+b[2], b[1]-b[0], b[0])
	case changes == 1 && b[0] != 0 && b[len(b)-1] != 0:
		return append(roots, rootBetween(b, 0, b[0], 1, b[len(b)-1]))
	}
	// Between its own turning points, the polynomial has one root at most.
	var slopeSpace, turnSpace [8]float64
	slopes := slopeSpace[:0]
	for i := range len(b) - 1 {
		slopes = append(slopes, b[i+1]-b[i])
	}
	from, before := 0.0, b[0]
	for _, to := range append(appendRoots(turnSpace[:0], slopes), 1) {
		after := bernstein(b, to)
		if after == 0 {
			continue
		}
		if before*after < 0 {
			roots = append(roots, rootBetween(b, from, before, to, after))
		}
		from, before = to, after
	}
	return roots
}

// rootBetween finds the root between two times whose values differ in sign, by the Illinois form of false position.
func rootBetween(b []float64, s, atS, t, atT float64) float64 {
	// rootWidth is less time than a stall can resolve. Every third step is a plain halving, so maxSteps always reach it.
	const rootWidth, maxSteps = 1e-12, 120
	for step := 1; step <= maxSteps && math.Abs(t-s) > rootWidth && atT != 0; step++ {
		next := t - atT*(t-s)/(atT-atS)
		if step%3 == 0 {
			next = (s + t) / 2
		}
		// A root that has been met from one side is shut in from the other.
		if math.Abs(next-t) < rootWidth/2 {
			next = t + math.Copysign(rootWidth/2, s-t)
		}
		atNext := bernstein(b, next)
		if (atNext < 0) != (atT < 0) {
			s, atS = t, atT
		} else {
			atS /= 2
		}
		t, atT = next, atNext
	}
	return t
}

// appendQuadraticRoots solves at² + 2bt + c = 0 without cancellation.
func appendQuadraticRoots(roots []float64, a, b, c float64) []float64 {
	discriminant := b*b - a*c
	if discriminant <= 0 {
		return roots
	}
	q := -b - math.Copysign(math.Sqrt(discriminant), b)
	for _, t := range [2]float64{min(q/a, c/q), max(q/a, c/q)} {
		if 0 < t && t < 1 {
			roots = append(roots, t)
		}
	}
	return roots
}

func bernstein(b []float64, t float64) float64 {
	degree := len(b) - 1
	sum, factor := b[0], 1.0
	for i := 1; i <= degree; i++ {
		factor *= t * float64(degree-i+1) / float64(i)
		sum = sum*(1-t) + factor*b[i]
	}
	return sum
}
