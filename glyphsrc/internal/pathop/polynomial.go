package pathop

import "github.com/glyphc/glyphc/outline"

// A Polynomial is a segment as coefficients of the powers of time, from the highest.
// That takes linear work to evaluate, where its control points take quadratic.
type Polynomial []outline.Point

// NewPolynomial converts s, by taking differences of its control points.
func NewPolynomial(s outline.Segment) Polynomial {
	degree := len(s) - 1
	p := make(Polynomial, len(s))
	for i, z := range s {
		p[degree-i] = z
	}
	binomial := 1.0
	for order := range s {
		last := degree - order
		for i := range last {
			p[i] = p[i].Sub(p[i+1])
		}
		p[last] = p[last].Scale(binomial)
		binomial *= float64(last) / float64(order+1)
	}
	return p
}

// At returns the point at time t, and its first two derivatives, by Horner's rule.
func (p Polynomial) At(t float64) (at, velocity, acceleration outline.Point) {
	for _, c := range p {
		acceleration, velocity, at = acceleration.Scale(t).Add(velocity), velocity.Scale(t).Add(at), at.Scale(t).Add(c)
	}
	return at, velocity, acceleration.Scale(2)
}

// Speed returns the length of the velocity at time t.
func (p Polynomial) Speed(t float64) float64 {
	var velocity outline.Point
	degree := len(p) - 1
	for i, c := range p[:degree] {
		velocity = velocity.Scale(t).Add(c.Scale(float64(degree - i)))
	}
	return velocity.Length()
}
