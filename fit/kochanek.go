package fit

import "github.com/glyphc/glyphc/outline"

// kochanekBartels returns the cubics of Kochanek and Bartels, "Interpolating
// Splines with Local Tension, Continuity, and Bias Control" (1984), with the
// sign of continuity turned, as textbooks print it. With no bias and no
// continuity they are the cardinal spline.
func (r *tildeRun) kochanekBartels(f Family) []outline.Segment {
	half, b, c := (1-f.tension)/2, f.bias, f.continuity
	return r.hermiteCubics(func(i int) (arriving, leaving outline.Point) {
		before, after := r.chord(i-1).Scale(half*(1+b)), r.chord(i).Scale(half*(1-b))
		return before.Scale(1 + c).Add(after.Scale(1 - c)), before.Scale(1 - c).Add(after.Scale(1 + c))
	})
}
