package fit

import "github.com/glyphc/glyphc/outline"

// This file is DeRose and Barsky's class; sections and equations are theirs.

// catmullRom returns the segments of the (Gⁿ,k) member.
func (r *tildeRun) catmullRom(n, k int) []outline.Segment {
	if n == 1 && k == 1 {
		return r.catmullRomCubics()
	}
	return r.blendLagrangeCurves(n, k)
}

// catmullRomCubics is ComputeG1k1Bézier of section 7.1, as velocities at the knots.
func (r *tildeRun) catmullRomCubics() []outline.Segment {
	return r.hermiteCubics(func(i int) (arriving, leaving outline.Point) {
		b := r.shape(i).beta1
		leaving = r.chord(i - 1).Scale(b * b).Add(r.chord(i)).Scale(1 / (1 + b))
		return leaving.Scale(1 / b), leaving
	})
}

// blendLagrangeCurves is the general algorithm of section 6. As in the quintic
// case of section 7.2, it makes each Lagrange curve once.
func (r *tildeRun) blendLagrangeCurves(n, k int) []outline.Segment {
	degree := 0 // K, that of the Lagrange curves
	if k > 0 {
		degree = max(n, k)
	}
	var weights [4][3]float64 // Lemma 6.1
	for i := range n + 2 {
		for j := range degree + 1 {
			weights[i][j] = binomial(n+1, i) * binomial(degree, j) / binomial(n+1+degree, i+j)
		}
	}
	var curves [4]lagrangeCurve // P(q−n) to P(q+1)
	for i := range n + 1 {
		curves[i+1] = r.lagrangeCurve(i-n, n, k)
	}
	segments := newSegments(r.joins, n+1+degree)
	for q, segment := range segments {
		copy(curves[:], curves[1:])
		curves[n+1] = r.lagrangeCurve(q+1, n, k)
		for j := range degree + 1 {
			var column [4]outline.Point // of the R-array
			for i := range n + 2 {
				column[i] = curves[i][n+1-i][j].Sub(r.point(q))
			}
			column = r.betaSplineSegment(q, n, column) // now of the S-array
			for i := range n + 2 {
				segment[i+j] = segment[i+j].Add(column[i].Scale(weights[i][j])) // eq. 6.3
			}
		}
		// Working from the segment's own knot keeps a straight stem exactly straight.
		for i := range segment {
			segment[i] = segment[i].Add(r.point(q))
		}
	}
	return segments
}

// A lagrangeCurve P(i) is four Bézier polygons of degree 2 or less, over the
// joins i−1 to i+2. For k > 0 it passes through knots i to i+k.
type lagrangeCurve [4]lagrangePiece

type lagrangePiece [3]outline.Point

// lagrangeCurve is Construction 5 for (G¹,1) and Construction 6 for (G²,2). The
// paper leaves two members open. (G¹,2) takes Construction 6 with β2 = 0, and
// (G²,1) an evenly traced line continued under the G² constraints; with β1 = 1
// and β2 = 0 both are then Catmull and Rom's own.
func (r *tildeRun) lagrangeCurve(i, n, k int) (curve lagrangeCurve) {
	shapeAt := func(knot int) shape {
		if n == 1 {
			return shape{beta1: r.shape(knot).beta1}
		}
		return r.shape(knot)
	}
	v0, v1 := r.point(i), r.point(i+1)
	switch {
	case k == 0:
		// The vertex under the middle of its blending function, as in section 4.
		v := r.point(i + n - 1)
		return lagrangeCurve{{v}, {v}, {v}, {v}}
	case k == 1 && n == 1:
		line := r.chord(i)
		return lagrangeCurve{{v0.Sub(line.Scale(1 / shapeAt(i).beta1)), v0}, {v0, v1}, {v1, v1.Add(line.Scale(shapeAt(i + 1).beta1))}}
	case k == 1:
		curve[1] = lagrangePiece{v0, v0.Lerp(v1, 0.5), v1}
		curve[2] = curve[1].continued(shapeAt(i + 1))
	default:
		s := shapeAt(i + 1)
		b, gamma := s.beta1, s.gamma(2)
		handle := r.chord(i).Scale(b * b).Add(r.chord(i + 1)).Scale(gamma / ((1 + b) * (1 + b*gamma)))
		curve[1] = lagrangePiece{v0, v1.Sub(handle), v1}
		curve[2] = lagrangePiece{v1, v1.Add(handle.Scale(b)), r.point(i + 2)}
	}
	curve[0] = curve[1].reversed().continued(shapeAt(i).reversed()).reversed()
	curve[3] = curve[2].continued(shapeAt(i + 2))
	return curve
}

func (p lagrangePiece) reversed() lagrangePiece { return lagrangePiece{p[2], p[1], p[0]} }

// continued returns the quadratic that follows p across a joint: Construction 2.
func (p lagrangePiece) continued(s shape) lagrangePiece {
	gamma := s.gamma(2)
	w1 := p[2].Add(p[2].Sub(p[1]).Scale(s.beta1))
	t := p[1].Add(p[1].Sub(p[0]).Scale(s.beta1 * s.beta1 * gamma))
	return lagrangePiece{p[2], w1, w1.Add(w1.Sub(t).Scale(1 / gamma))}
}

// gamma is the γ of Construction 2, for Bézier curves of that degree.
func (s shape) gamma(degree float64) float64 {
	return (degree - 1) * (1 + s.beta1) / (s.beta2 + s.beta1*(degree-1)*(1+s.beta1))
}
