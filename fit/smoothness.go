package fit

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// Smoothness holds Hobby's three measures of a curve; less is smoother. They
// look inside segments: a corner or a jump in curvature at a joint adds nothing
// (see [ContinuityOf]). At a cusp, where they have no bound, they stay finite.
type Smoothness struct {
	Energy             float64 // ∫k² ds: his eq. 6
	MaxCurvature       float64 // max |k|: eq. 7
	MaxCurvatureChange float64 // max |dk/ds|: eq. 8
}

const (
	// samplesPerDegree is enough to put each peak of curvature between samples of its own.
	samplesPerDegree = 16

	// peakSteps of golden-section search narrow a peak a millionfold.
	peakSteps = 30

	// energyTolerance is the relative error sought, and maxEnergyDepth the most
	// halvings spent on it, which only a cusp uses up.
	energyTolerance = 1e-9
	maxEnergyDepth  = 12
)

// SmoothnessOf measures a path.
func SmoothnessOf(p outline.Path) Smoothness {
	var total Smoothness
	for _, s := range p.Segments {
		if straight(s) {
			continue
		}
		samples := samplesPerDegree * (len(s) - 1)
		energy := func(t float64) float64 {
			k, _, speed := bending(s, t)
			return k * k * speed
		}
		for i := range samples {
			from, to := float64(i)/float64(samples), float64(i+1)/float64(samples)
			total.Energy += integrate(energy, from, to, gauss(energy, from, to), maxEnergyDepth)
		}
		total.MaxCurvature = max(total.MaxCurvature, peak(samples, func(t float64) float64 {
			k, _, _ := bending(s, t)
			return math.Abs(k)
		}))
		total.MaxCurvatureChange = max(total.MaxCurvatureChange, peak(samples, func(t float64) float64 {
			_, change, _ := bending(s, t)
			return math.Abs(change)
		}))
	}
	return total
}

// straight reports whether s is a line, whose curvature would be all rounding error.
func straight(s outline.Segment) bool {
	along := tangent(s).Unit()
	for _, p := range s[1:] {
		if !standsStill(s, math.Abs(along.Cross(p.Sub(s[0])))) {
			return false
		}
	}
	return true
}

// bending returns k, dk/ds and the speed at time t.
func bending(s outline.Segment, t float64) (k, change, speed float64) {
	var d [3]outline.Point
	derivatives(d[:], s, t)
	speed = d[0].Length()
	if standsStill(s, speed) {
		return 0, 0, 0
	}
	cube := speed * speed * speed
	k = d[0].Cross(d[1]) / cube
	return k, d[0].Cross(d[2])/(cube*speed) - 3*k*d[0].Dot(d[1])/cube, speed
}

// integrate refines an estimate of the integral of f by halving.
func integrate(f func(float64) float64, from, to, estimate float64, depth int) float64 {
	middle := (from + to) / 2
	left, right := gauss(f, from, middle), gauss(f, middle, to)
	if depth == 0 || math.Abs(left+right-estimate) <= energyTolerance*estimate {
		return left + right
	}
	return integrate(f, from, middle, left, depth-1) + integrate(f, middle, to, right, depth-1)
}

// gauss is three-point Gauss-Legendre quadrature.
func gauss(f func(float64) float64, from, to float64) float64 {
	middle, half := (from+to)/2, (to-from)/2
	offset := half * math.Sqrt(3.0/5)
	return half * (5*f(middle-offset) + 8*f(middle) + 5*f(middle+offset)) / 9
}

// peak returns the maximum of f from 0 to 1, by refining each sample that tops its neighbours.
func peak(samples int, f func(float64) float64) float64 {
	step := 1 / float64(samples)
	best, before, here := 0.0, 0.0, f(0)
	for i := range samples + 1 {
		t, after := float64(i)*step, 0.0
		if i < samples {
			after = f(t + step)
		}
		if here >= before && here > after {
			best = max(best, here, goldenSection(f, max(t-step, 0), min(t+step, 1)))
		}
		before, here = here, after
	}
	return best
}

func goldenSection(f func(float64) float64, from, to float64) float64 {
	for range peakSteps {
		if span := (to - from) / math.Phi; f(to-span) > f(from+span) {
			to = from + span
		} else {
			from = to - span
		}
	}
	return f((from + to) / 2)
}
