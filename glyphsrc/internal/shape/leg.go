package shape

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

type point = outline.Point

const (
	// noLength is the size, in units, of a segment that only rounding has given a direction.
	noLength = 1e-4
	// lineBow is how far, in chords, a control point of a line may lie off it. The infinite tension of "---" leaves less.
	lineBow = 2e-4
	// stallSpeed, in sizes of a segment, is too slow to have a direction: a handle of no length, or a cusp.
	stallSpeed = 1e-5
	// stallStep is how long after a stall, or before one, the direction is read instead.
	stallStep = 1e-4
)

// A leg is a segment of a path that has length, and a direction at both ends.
type leg struct {
	// index is that of the segment in its path.
	index  int
	curve  outline.Segment
	ruler  *pathop.Ruler
	size   float64
	frames *[surveySteps + 1]frame
}

// legsOf leaves out the segments that stand still.
func legsOf(p outline.Path) []leg {
	legs := make([]leg, 0, len(p.Segments))
	for i, s := range p.Segments {
		box := geom.BoxOf(s...)
		size := max(box.Width(), box.Height())
		if size <= noLength {
			continue
		}
		if isLine(s) {
			s = outline.Segment{s.Start(), s.End()}
		}
		from, to := 0.0, 1.0
		if geom.Distance(s[0], s[1]) < stallSpeed*size {
			from = stallStep
		}
		if geom.Distance(s[len(s)-2], s.End()) < stallSpeed*size {
			to -= stallStep
		}
		s = s.Between(from, to)
		legs = append(legs, leg{index: i, curve: s, ruler: pathop.NewRuler(s), size: size})
	}
	return legs
}

// isLine reports whether s goes along its chord and never turns back.
func isLine(s outline.Segment) bool {
	chord := s.End().Sub(s.Start())
	slack := lineBow * chord.Dot(chord)
	for i, p := range s[1:] {
		if math.Abs(chord.Cross(p.Sub(s[0]))) >= slack || chord.Dot(p.Sub(s[i])) < -slack {
			return false
		}
	}
	return true
}

func (l *leg) straight() bool { return len(l.curve) == 2 }

// A frame is where a path is at one time, and how it moves there.
type frame struct {
	at, tangent      point
	speed, curvature float64
}

func (l *leg) frame(t float64) frame {
	// stopSpeed, in sizes of a segment, is only just above rounding.
	const stopSpeed = 1e-10
	at, velocity, acceleration := l.ruler.Curve.At(t)
	speed := velocity.Length()
	if speed < stopSpeed*l.size {
		_, velocity, acceleration = l.ruler.Curve.At(t + stallStep)
		speed = max(velocity.Length(), stopSpeed*l.size)
	}
	tangent := velocity.Scale(1 / speed)
	return frame{at, tangent, speed, tangent.Cross(acceleration) / (speed * speed)}
}

// surveySteps is how finely a leg is first looked at, for folds and for dents.
const surveySteps = 16

// survey returns the frames at even times, which both of a stroke's edges need.
func (l *leg) survey() *[surveySteps + 1]frame {
	if l.frames == nil {
		l.frames = new([surveySteps + 1]frame)
		for i := range l.frames {
			l.frames[i] = l.frame(float64(i) / surveySteps)
		}
	}
	return l.frames
}

// beside returns the point that is a distance to the left of f.
func (f frame) beside(distance float64) point { return f.at.Add(leftOf(f.tangent).Scale(distance)) }

// turnBetween returns the angle of the corner between two legs, positive to the left. Where
// a path doubles back, its directions say too little, and the way that its two sides part decides.
func turnBetween(in, out *leg) float64 {
	// cuspSine is of the widest angle between the sides of such a corner. They are compared up to cuspReach units from it.
	const cuspSine, cuspReach = 0.01, 10
	arriving, leaving := in.frame(1).tangent, out.frame(0).tangent
	sin, cos := arriving.Cross(leaving), arriving.Dot(leaving)
	if cos > 0 || math.Abs(sin) > cuspSine {
		return math.Atan2(sin, cos)
	}
	reach := min(cuspReach, in.ruler.Length(), out.ruler.Length())
	apart := out.curve.At(out.ruler.Time(reach)).Sub(in.curve.At(in.ruler.Time(in.ruler.Length() - reach)))
	return math.Copysign(math.Atan2(sin, cos), arriving.Cross(apart))
}

func leftOf(v point) point { return point{X: -v.Y, Y: v.X} }

// A place is a time on one of a list of legs.
type place struct {
	leg int
	t   float64
}

func (p place) after(q place) bool { return p.leg > q.leg || p.leg == q.leg && p.t > q.t }

// A chain gathers segments that follow one another, but for rounding.
type chain []outline.Segment

// lineTo needs a segment before it.
func (c *chain) lineTo(p point) { *c = append(*c, outline.Segment{(*c)[len(*c)-1].End(), p}) }

// closed returns c as a cycle, with each segment moved to start exactly where the one before ends.
func (c chain) closed() outline.Path {
	for i, s := range c {
		s[0] = c[(i+len(c)-1)%len(c)].End()
	}
	return outline.Path{Segments: c, Closed: true}
}

func (c chain) reversed() chain { return outline.Path{Segments: c}.Reversed().Segments }
