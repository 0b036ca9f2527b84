package pathop

import (
	"math"
	"sort"

	"github.com/glyphc/glyphc/outline"
)

// rulerMarks is enough intervals of quadrature to measure a segment with a cusp to 1 part in 10,000, and a fair one to rounding.
const rulerMarks = 16

// A Ruler measures distances along one segment.
type Ruler struct {
	Curve Polynomial
	// distances are those at even times.
	distances [rulerMarks + 1]float64
}

// NewRuler measures s.
func NewRuler(s outline.Segment) *Ruler {
	r := &Ruler{Curve: NewPolynomial(s)}
	for i := range rulerMarks {
		r.distances[i+1] = r.distances[i] + r.between(float64(i)/rulerMarks, float64(i+1)/rulerMarks)
	}
	return r
}

// between integrates the speed by Gauss and Legendre's rule on three points.
func (r *Ruler) between(from, to float64) float64 {
	const rootThreeFifths = 0.7745966692414834
	if len(r.Curve) <= 2 || from == to {
		return (to - from) * r.Curve.Speed(from)
	}
	middle, half := (from+to)/2, (to-from)/2
	speed := func(x float64) float64 { return r.Curve.Speed(middle + x*half) }
	return half * (8*speed(0) + 5*(speed(-rootThreeFifths)+speed(rootThreeFifths))) / 9
}

// Length returns that of the whole segment.
func (r *Ruler) Length() float64 { return r.distances[rulerMarks] }

// Distance returns how far the segment has run at time t.
func (r *Ruler) Distance(t float64) float64 {
	i := min(max(int(t*rulerMarks), 0), rulerMarks)
	return r.distances[i] + r.between(float64(i)/rulerMarks, t)
}

// Time returns when the segment has run a distance. It stops at 0 and 1.
func (r *Ruler) Time(distance float64) float64 {
	// Newton's method needs three or four rounds; halving, which takes over beside a cusp, needs all of these.
	const rounds, exact = 40, 1e-13
	switch {
	case distance <= 0:
		return 0
	case distance >= r.Length():
		return 1
	}
	after := float64(sort.SearchFloat64s(r.distances[:], distance))
	lo, hi := (after-1)/rulerMarks, after/rulerMarks
	t := hi
	for range rounds {
		miss := r.Distance(t) - distance
		if math.Abs(miss) <= exact*r.Length() {
			break
		}
		if miss < 0 {
			lo = t
		} else {
			hi = t
		}
		t -= miss / r.Curve.Speed(t)
		if !(lo <= t && t <= hi) {
			t = (lo + hi) / 2
		}
	}
	return t
}

// ArcLength returns the distance along the whole of p.
func ArcLength(p outline.Path) (length float64) {
	for _, s := range p.Segments {
		length += NewRuler(s).Length()
	}
	return length
}

// ArcTime returns when p has run a distance. It stops at the ends of an open
// path, and goes round a cycle as often as it must, backwards if the distance is negative.
func ArcTime(p outline.Path, distance float64) float64 {
	start := 0.0
	if p.Closed {
		if lap := ArcLength(p); lap > 0 {
			laps := math.Floor(distance / lap)
			start, distance = laps*float64(Length(p)), distance-laps*lap
		}
	}
	for i, s := range p.Segments {
		r := NewRuler(s)
		if distance <= r.Length() {
			return start + float64(i) + r.Time(distance)
		}
		distance -= r.Length()
	}
	return start + float64(Length(p))
}
