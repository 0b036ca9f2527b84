package outline

import "slices"

// A Segment is a Bézier curve over 0 ≤ t ≤ 1, given by its control polygon:
// two points make a line, four a cubic, six a quintic. It is never empty.
// Methods leave their receiver unchanged.
type Segment []Point

// Start returns the point at t = 0.
func (s Segment) Start() Point { return s[0] }

// End returns the point at t = 1.
func (s Segment) End() Point { return s[len(s)-1] }

// At returns the point at time t, by de Casteljau's algorithm.
func (s Segment) At(t float64) Point {
	if t == 1 {
		return s.End()
	}
	var upToDegree7 [8]Point
	row := append(upToDegree7[:0], s...)
	for n := len(row) - 1; n > 0; n-- {
		for i := range n {
			row[i] = row[i].Lerp(row[i+1], t)
		}
	}
	return row[0]
}

// Derivative returns the curve of velocities, one degree lower.
func (s Segment) Derivative() Segment {
	degree := len(s) - 1
	velocity := make(Segment, max(degree, 1))
	for i := range degree {
		velocity[i] = s[i+1].Sub(s[i]).Scale(float64(degree))
	}
	return velocity
}

// Split returns the parts before and after time t.
func (s Segment) Split(t float64) (before, after Segment) {
	n := len(s)
	both := make(Segment, 2*n)
	before, after = both[:n:n], both[n:]
	copy(after, s)
	for k := range n {
		before[k] = after[0]
		for i := range n - k - 1 {
			after[i] = after[i].Lerp(after[i+1], t)
		}
	}
	return before, after
}

// Between returns the part from time t0 to time t1, where t0 ≤ t1.
func (s Segment) Between(t0, t1 float64) Segment {
	if t1 < 1 {
		s, _ = s.Split(t1)
	}
	if t0 > 0 {
		_, s = s.Split(t0 / t1)
	}
	return s
}

// Reversed returns the same curve, run backwards.
func (s Segment) Reversed() Segment {
	reversed := slices.Clone(s)
	slices.Reverse(reversed)
	return reversed
}

// Transformed returns the image of s under m.
func (s Segment) Transformed(m Affine) Segment {
	image := make(Segment, len(s))
	for i, p := range s {
		image[i] = m.Apply(p)
	}
	return image
}
