package fit

import "github.com/glyphc/glyphc/outline"

// setHermite makes cubic the curve with those ends and end velocities.
func setHermite(cubic outline.Segment, from, leaving, arriving, to outline.Point) {
	cubic[0], cubic[1], cubic[2], cubic[3] = from, from.Add(leaving.Scale(1.0/3)), to.Sub(arriving.Scale(1.0/3)), to
}

// hermiteCubics joins the knots with cubics that have the given velocities.
func (r *tildeRun) hermiteCubics(velocities func(knot int) (arriving, leaving outline.Point)) []outline.Segment {
	segments := newSegments(r.joins, 3)
	_, leaving := velocities(0)
	for i, cubic := range segments {
		arriving, next := velocities(i + 1)
		setHermite(cubic, r.point(i), leaving, arriving, r.point(i+1))
		leaving = next
	}
	return segments
}

// fitHermite fits one join from the vectors at its two knots.
func (c *chain) fitHermite(segments []outline.Segment, join int) *KnotError {
	next := c.wrap(join + 1)
	leaving, arriving := c.sides[join].out, c.sides[next].in
	for _, end := range [...]struct {
		knot int
		side Side
	}{{join, leaving}, {next, arriving}} {
		if end.side.kind != directed {
			return errorAt(end.knot, "a hermite knot needs a vector in braces")
		}
		if _, err := c.shapeAt(end.knot, shape{beta1: 1}); err != nil {
			return err
		}
	}
	cubic := make(outline.Segment, 4)
	setHermite(cubic, c.knots[join].At, leaving.vector, arriving.vector, c.knots[next].At)
	c.finish(segments, join, cubic)
	return nil
}
