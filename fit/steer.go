package fit

import "github.com/glyphc/glyphc/outline"

// pinEnds brings an open approximating run to its end knots, and leaves the
// other joints as smooth as they were.
func (r *tildeRun) pinEnds(segments []outline.Segment, family Family) {
	first, last, order := 0, r.joins-1, family.order()
	if family.staggered() {
		first = 1
	}
	addAtStart(&segments[first], fade(r.point(0).Sub(segments[first].Start()), 0, order))
	addAtEnd(&segments[last], fade(r.point(r.joins).Sub(segments[last].End()), 0, order))
	if family.staggered() {
		// Its segments lie round the inner knots, so there is one too few for the joins.
		segments[0], segments[1] = segments[1].Split(0.5)
		r.shapes[r.margin+1].beta1 = 1
		r.shapes[r.margin+2].beta1 *= 2
	}
}

// steer turns the curve to the directions that its knots ask for. It keeps the
// speed at such a knot, changes only the two segments there, and keeps the
// Beta-constraints of every joint.
func (r *tildeRun) steer(segments []outline.Segment, family Family) {
	order := max(family.order(), 1)
	for i, direction := range r.directions {
		if direction == (outline.Point{}) || r.cyclic && i == r.joins {
			continue
		}
		before, after := &segments[(i+r.joins-1)%r.joins], &segments[i%r.joins]
		arriving, leaving := endVelocity(*before), startVelocity(*after)
		switch {
		case !r.cyclic && (i == 0 || i == r.joins) && family.kind == natural:
			// Its equations have seen to that.
		case !r.cyclic && i == 0:
			addAtStart(after, fade(redirect(leaving, direction, r.chord(0).Length()), 1, order))
		case !r.cyclic && i == r.joins:
			addAtEnd(before, fade(redirect(arriving, direction, r.chord(i-1).Length()).Scale(-1), 1, order))
		default:
			s := r.shape(i)
			speed := min(r.chord(i-1).Length(), r.chord(i).Length()/s.beta1)
			in, out := redirect(arriving, direction, speed), redirect(leaving, direction, speed*s.beta1)
			addAtEnd(before, kick(in.Scale(-1), outline.Point{}, order))
			addAtStart(after, kick(out, in.Scale(s.beta2), order))
		}
	}
}

// standstill is the fraction of the usual speed below which a velocity has no
// direction to turn. Such a curve has a cusp, as where a run doubles back.
const standstill = 1e-6

// redirect returns the change that turns a velocity to a direction.
func redirect(velocity, direction outline.Point, usualSpeed float64) outline.Point {
	speed := velocity.Length()
	if speed <= standstill*usualSpeed {
		speed = usualSpeed
	}
	return direction.Scale(speed).Sub(velocity)
}

// fade returns the curve of least degree whose value (derivative 0) or velocity
// (derivative 1) starts as v, and which ends at rest to the given order.
func fade(v outline.Point, derivative, order int) outline.Segment {
	degree := derivative + order + 1
	s := make(outline.Segment, degree+1)
	if derivative == 1 {
		v = v.Scale(1 / float64(degree))
	}
	s[derivative] = v
	return s
}

// kick returns the curve of least degree that starts at zero with that velocity
// and acceleration, all its other derivatives to the given order being zero at
// both ends. Order 1 ignores the acceleration.
func kick(velocity, acceleration outline.Point, order int) outline.Segment {
	degree := float64(2*order + 1)
	s := make(outline.Segment, 2*order+2)
	for i := 1; i <= order; i++ {
		j := float64(i)
		s[i] = velocity.Scale(j / degree).Add(acceleration.Scale(j * (j - 1) / (2 * degree * (degree - 1))))
	}
	return s
}
