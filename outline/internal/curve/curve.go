// Package curve holds the exact curves that bound ink: Béziers of any degree,
// their offsets by an elliptical pen, and arcs of such a pen.
//
// A curve stalls where its velocity is all but zero, as at a cusp or a retracted handle.
// It has no direction there, so one is read from just beside it.
package curve

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

// A Kind says how a Curve is evaluated.
type Kind uint8

// The kinds of curve. Each is then moved by the curve's Shift.
const (
	Line   Kind = iota // from the first point of Spine to the last
	Bezier             // Spine itself
	Offset             // Spine, plus the point of Nib that is furthest to its right
	Arc                // Nib about the one point of Spine; time is the angle on the unit circle
)

// A Curve is one smooth piece of the edge of a fill or a stroke.
type Curve struct {
	Kind  Kind
	Spine outline.Segment
	Shift outline.Point
	Nib   Nib
	// From and To are the times between which the curve exists, in the order
	// drawn. But for an Arc, they are times of Spine.
	From, To float64
	Source   Source
}

// A Source says where a curve came from.
type Source struct {
	// Mark counts the picture's fills and strokes in the order drawn.
	Mark int32
	// Segment is the index in the mark's path. A join belongs to the segment that it leads to.
	Segment int32
	// Left is set on a stroke's way back, along the left of its path.
	Left bool
	// Join is set on a piece of the pen's own edge: a cap, a corner, or a side of a polygon.
	Join bool
	// Vertex is the corner of a polygonal pen that draws the curve, or from which its side starts.
	Vertex int32
}

// A Nib is a linear map that takes the unit circle to an ellipse, and does not mirror.
type Nib struct{ XX, XY, YX, YY float64 }

// Apply returns the image of u.
func (n Nib) Apply(u outline.Point) outline.Point {
	return outline.Point{X: n.XX*u.X + n.XY*u.Y, Y: n.YX*u.X + n.YY*u.Y}
}

// Contact returns the point of the unit circle whose image is furthest to the right of a direction.
func (n Nib) Contact(direction outline.Point) outline.Point {
	return outline.Point{X: n.XX*direction.Y - n.YX*direction.X, Y: n.XY*direction.Y - n.YY*direction.X}.Unit()
}

// Radii returns the ellipse's half axes.
func (n Nib) Radii() (major, minor float64) {
	sum := outline.Point{X: n.XX + n.YY, Y: n.YX - n.XY}.Length()
	difference := outline.Point{X: n.XX - n.YY, Y: n.YX + n.XY}.Length()
	return (sum + difference) / 2, math.Abs(sum-difference) / 2
}

// At returns the point at time t.
func (c *Curve) At(t float64) outline.Point { return c.Sample(t).At }

// A Sample is a curve's state at one time.
type Sample struct {
	T  float64
	At outline.Point
	// Heading is tangent to the curve, of any length, and points the way that
	// time grows, except where an Offset runs backwards inside a tight turn.
	Heading outline.Point
}

// Sample returns the state at time t.
func (c *Curve) Sample(t float64) Sample {
	s, _ := c.sample(t)
	return s
}

// sample also returns where on the unit circle the nib touches.
func (c *Curve) sample(t float64) (s Sample, contact outline.Point) {
	var at, heading outline.Point
	switch c.Kind {
	case Line:
		heading = c.Spine.End().Sub(c.Spine[0])
		at = c.Spine[0].Add(heading.Scale(t))
	case Arc:
		contact.Y, contact.X = math.Sincos(t)
		at = c.Spine[0].Add(c.Nib.Apply(contact))
		heading = c.Nib.Apply(outline.Point{X: -contact.Y, Y: contact.X})
	default:
		at, heading = Evaluate(c.Spine, t)
		// An offset has been trimmed clear of its stalls, and would jump if it looked ahead.
		if Stalled(heading) && (c.Kind != Offset || heading.Dot(heading) < stopSpeed*stopSpeed) {
			_, heading = Evaluate(c.Spine, t+math.Copysign(stallStep, (c.From+c.To)/2-t))
		}
		if c.Kind == Offset {
			contact = c.Nib.Contact(heading)
			if c.Source.Left {
				contact = contact.Scale(-1)
			}
			at = at.Add(c.Nib.Apply(contact))
		}
	}
	return Sample{t, at.Add(c.Shift), heading}, contact
}

const (
	// stallSpeed, in units per unit of time, is above the noise of METAFONT's
	// arithmetic. A slower curve's direction means nothing.
	stallSpeed = 5e-4
	// stopSpeed is above the noise of our own arithmetic.
	stopSpeed = 1e-9
	// stallStep is how far from a stall its direction is read instead.
	stallStep = 2e-4
)

// Stalled reports whether a velocity is too small to have a direction.
func Stalled(velocity outline.Point) bool { return velocity.Dot(velocity) < stallSpeed*stallSpeed }

// AvoidStalls trims a curve's ends, by next to nothing, where it stalls there.
// Otherwise an offset would jump as the curve gathers speed.
func (c *Curve) AvoidStalls() {
	step := min(stallStep, (c.To-c.From)/4)
	if stallsNear(c.Spine, c.From, step) {
		c.From += step
	}
	if stallsNear(c.Spine, c.To, -step) {
		c.To -= step
	}
}

// Stalls reports whether s stops at time t, or turns there too suddenly for a pen to be followed.
func Stalls(s outline.Segment, t float64) bool { return stallsNear(s, t, stallStep) }

func stallsNear(s outline.Segment, t, step float64) bool {
	// A curve that is suddenSpeed times faster one step on may stall in between.
	const suddenSpeed = 100
	_, velocity := Evaluate(s, t)
	if Stalled(velocity) || velocity.Dot(velocity) > 1 {
		return Stalled(velocity)
	}
	_, soon := Evaluate(s, t+step)
	return soon.Length() > suddenSpeed*velocity.Length()
}

// Evaluate returns the point and the velocity of s at time t.
func Evaluate(s outline.Segment, t float64) (at, velocity outline.Point) {
	if len(s) == 4 {
		u := 1 - t
		a, b, c := s[1].Sub(s[0]), s[2].Sub(s[1]), s[3].Sub(s[2])
		velocity = a.Scale(3 * u * u).Add(b.Scale(6 * u * t)).Add(c.Scale(3 * t * t))
		return s[0].Add(a.Scale(1 - u*u*u)).Add(b.Scale(t * t * (3 - 2*t))).Add(c.Scale(t * t * t)), velocity
	}
	if len(s) == 1 {
		return s[0], outline.Point{}
	}
	var upToDegree7 [8]outline.Point
	row := append(upToDegree7[:0], s...)
	for n := len(row) - 1; n > 1; n-- {
		for i := range n {
			row[i] = row[i].Lerp(row[i+1], t)
		}
	}
	return row[0].Lerp(row[1], t), row[1].Sub(row[0]).Scale(float64(len(s) - 1))
}

// Turn returns the angle from direction a to direction b, between −π and π.
func Turn(a, b outline.Point) float64 { return math.Atan2(a.Cross(b), a.Dot(b)) }
