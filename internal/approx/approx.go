// Package approx writes a smooth curve that is no polynomial, such as an offset,
// as Bézier segments that follow it far more closely than a font's grid can show.
//
// A segment has the curve's own position and velocity at both ends, and meets it
// at a few times between. That makes its control points smooth functions of the
// curve, so like curves get like segments. One that strays is tried with a higher
// degree, and only then halved.
package approx

import (
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

// A Curve gives its point and its velocity at a time.
type Curve func(t float64) (at, velocity outline.Point)

// WithoutVelocity returns the curve of a function between two times, with velocities by finite differences.
func WithoutVelocity(point func(t float64) outline.Point, from, to float64) Curve {
	// stepShare balances the error of the difference against that of rounding.
	const stepShare = 1e-6
	return func(t float64) (at, velocity outline.Point) {
		step := stepShare * (to - from)
		if (t-from)/(to-from) > 0.5 {
			step = -step
		}
		at = point(t)
		return at, point(t + step).Sub(at).Scale(1 / step)
	}
}

const (
	// maxHalvings follows a normal around any turn that is not a cusp. What is left is a jump, and becomes a line.
	maxHalvings = 24
	// maxSegments ends the halving of a curve that is all rounding noise.
	maxSegments = 200
)

// Append appends segments that stay within about tolerance of c, from one time to another, which may be the earlier.
func Append(segments []outline.Segment, c Curve, from, to, tolerance float64) []outline.Segment {
	f := follower{c, tolerance, segments, len(segments) + maxSegments}
	f.follow(f.sample(from), f.sample(to), maxHalvings)
	return f.segments
}

type follower struct {
	curve     Curve
	tolerance float64
	segments  []outline.Segment
	most      int
}

type sample struct {
	t            float64
	at, velocity outline.Point
}

func (f *follower) sample(t float64) sample {
	at, velocity := f.curve(t)
	return sample{t, at, velocity}
}

func (f *follower) follow(a, b sample, halvings int) {
	if halvings == 0 || len(f.segments) >= f.most {
		f.segments = append(f.segments, outline.Segment{a.at, b.at})
		return
	}
	point := func(share float64) outline.Point { return f.sample(a.t + share*(b.t-a.t)).at }
	third := (b.t - a.t) / 3
	cubic := outline.Segment{a.at, a.at.Add(a.velocity.Scale(third)), b.at.Sub(b.velocity.Scale(third)), b.at}
	// The nodes spread the error of a quintic, and of a curve of degree 7, evenly. It peaks at the checks.
	for _, plan := range [...]struct{ nodes, checks []float64 }{
		{[]float64{0.36, 0.64}, []float64{0.5, 0.16, 0.84}},
		{[]float64{0.22, 0.40, 0.60, 0.78}, []float64{0.5, 0.3, 0.7, 0.09, 0.91}},
	} {
		s, fits := through(cubic, plan.nodes, point), true
		for _, t := range plan.checks {
			fits = fits && geom.Distance(s.At(t), point(t)) <= f.tolerance
		}
		if fits {
			f.segments = append(f.segments, s)
			return
		}
	}
	middle := f.sample((a.t + b.t) / 2)
	f.follow(a, middle, halvings-1)
	f.follow(middle, b, halvings-1)
}

// through returns the segment that has the ends and the end velocities of a cubic, and meets a curve at some times.
func through(cubic outline.Segment, nodes []float64, point func(float64) outline.Point) outline.Segment {
	s := append(make(outline.Segment, 0, len(cubic)+len(nodes)), cubic...)
	// bump is t²(1−t)² times (t − node) for each node so far, so adding it moves nothing that is already met.
	var storage [8]outline.Point
	bump := append(outline.Segment(storage[:0]), outline.Point{}, outline.Point{}, outline.Point{X: 1}, outline.Point{}, outline.Point{})
	for i, node := range nodes {
		if i > 0 {
			bump = timesLinear(bump, -nodes[i-1], 1-nodes[i-1])
		}
		s = timesLinear(s, 1, 1)
		miss := point(node).Sub(s.At(node)).Scale(1 / bump.At(node).X)
		for j := range s {
			s[j] = s[j].Add(miss.Scale(bump[j].X))
		}
	}
	return s
}

// timesLinear multiplies s, in place, by the linear function with those values at 0 and 1.
func timesLinear(s outline.Segment, at0, at1 float64) outline.Segment {
	n := len(s)
	s = append(s, s[n-1].Scale(at1))
	for i := n - 1; i > 0; i-- {
		share := float64(i) / float64(n)
		s[i] = s[i].Scale(at0 * (1 - share)).Add(s[i-1].Scale(at1 * share))
	}
	s[0] = s[0].Scale(at0)
	return s
}
