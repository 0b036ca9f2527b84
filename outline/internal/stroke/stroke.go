// Package stroke finds the curves that bound a fill or a stroke.
//
// They are the convolution of the path with the pen (Guibas, Ramshaw and
// Stolfi, "A kinetic framework for computational geometry", 1983): the path
// moved by the pen's rightmost point, and the pen's own edge wherever the path
// turns. Nothing is trimmed. Its winding number at a point counts the times
// that the pen passes over it, which is METAFONT's weight.
package stroke

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/pen"
	"github.com/glyphc/glyphc/outline/internal/work"
)

const (
	// maxPointSize is four of METAFONT's smallest steps. A segment no larger has no
	// direction to trust, while one of a single "eps" may be there to turn the pen.
	maxPointSize = 1.0 / 16384
	// minThickness is the least, in units, that counts: a thinner pen is a razor, and a curve that bulges less is a line.
	minThickness = 1.0 / 512
	// shortestJoin is the least arc of the pen that is worth a curve of its own.
	shortestJoin = 0.01
	// reversalAngle is how near, in radians, a right turn may come to a reversal
	// before it is taken leftwards, so that noise cannot cost a tip its cap.
	reversalAngle = 0.01
	// MaxCurves bounds the memory of one picture's curves to some 70 MB.
	MaxCurves = 600_000
)

// A Tracer collects the curves of many marks. Its zero value needs only a Meter.
type Tracer struct {
	Meter  *work.Meter
	Curves []curve.Curve

	source curve.Source
	// The pen is an ellipse about centre, or a polygon, or else just centre.
	centre  outline.Point
	nib     curve.Nib
	polygon polygon
	legs    []leg
	times   []float64
}

// A leg is a part of a segment along which the pen meets no cusp, and draws with the same corner.
type leg struct {
	spine       outline.Segment
	segment     int32
	straight    bool
	left        bool
	from, to    float64
	enter, exit outline.Point
}

func (l leg) reversed() leg {
	l.from, l.to, l.enter, l.exit, l.left = l.to, l.from, l.exit.Scale(-1), l.enter.Scale(-1), !l.left
	return l
}

// start returns the point of the path at which l starts.
func (l *leg) start() outline.Segment {
	switch l.from {
	case 0:
		return l.spine[:1]
	case 1:
		return l.spine[len(l.spine)-1:]
	}
	return outline.Segment{l.spine.At(l.from)}
}

// Begin sets the path and the pen for the calls that follow. The path is
// closed with a line if shut is set.
func (t *Tracer) Begin(path outline.Path, shut bool, p pen.Pen, source curve.Source) {
	t.source = source
	t.pickUp(p)
	t.legs = slices.Grow(t.legs[:0], 2*len(path.Segments))
	start := path.Segments[0].Start()
	end := start
	for i, s := range path.Segments {
		if isPoint(s) {
			// Segments of noise may add up to something.
			if isPoint(outline.Segment{end, s.End()}) {
				continue
			}
			s = outline.Segment{end, s.End()}
		}
		t.addLegs(s, int32(i))
		end = s.End()
	}
	if shut && !isPoint(outline.Segment{end, start}) {
		t.addLegs(outline.Segment{end, start}, int32(len(path.Segments)))
	}
	if len(t.legs) == 0 {
		right := outline.Point{X: 1}
		dot := leg{spine: path.Segments[0][:1], straight: true, to: 1, enter: right, exit: right}
		t.legs = append(t.legs, dot, dot.reversed())
	}
}

// IsDot reports whether the path has no length.
func (t *Tracer) IsDot() bool { return len(t.legs) > 0 && len(t.legs[0].spine) == 1 }

// HasPen reports whether the pen is more than a point.
func (t *Tracer) HasPen() bool { return t.nib != curve.Nib{} || len(t.polygon.corners) > 0 }

// Reverse turns the path around.
func (t *Tracer) Reverse() {
	slices.Reverse(t.legs)
	for i, l := range t.legs {
		t.legs[i] = l.reversed()
	}
}

// Double makes the path go there and back.
func (t *Tracer) Double() {
	for i := len(t.legs) - 1; i >= 0; i-- {
		t.legs = append(t.legs, t.legs[i].reversed())
	}
}

// Trace appends the closed chain of curves along the right of the path, and
// returns the index of the first.
func (t *Tracer) Trace() int {
	first := len(t.Curves)
	t.Curves = work.Reserve(t.Curves, 2*len(t.legs))
	for i := range t.legs {
		before, l := &t.legs[(i+len(t.legs)-1)%len(t.legs)], &t.legs[i]
		if len(t.Curves) > MaxCurves {
			t.Meter.Fail(work.ErrTooComplex)
		}
		if !t.Meter.Spend(20) {
			break
		}
		t.source.Segment, t.source.Left = l.segment, l.left
		switch {
		case len(t.polygon.corners) > 0:
			t.tracePolygon(before, l)
		case t.nib != curve.Nib{}:
			t.traceEllipse(before, l)
		default:
			t.addSide(l, t.centre)
		}
	}
	return first
}

// addSide adds a leg, moved by shift.
func (t *Tracer) addSide(l *leg, shift outline.Point) {
	kind := curve.Bezier
	if l.straight {
		kind = curve.Line
	}
	if len(l.spine) > 1 {
		t.Curves = append(t.Curves, curve.Curve{Kind: kind, Spine: l.spine, Shift: shift, From: l.from, To: l.to, Source: t.source})
	}
}

func (t *Tracer) traceEllipse(before, l *leg) {
	from, to := t.nib.Contact(before.exit), t.nib.Contact(l.enter)
	if gap := t.nib.Apply(to.Sub(from)); gap.Dot(gap) > shortestJoin*shortestJoin || from.Dot(to) < 0 {
		turn := curve.Turn(from, to)
		if turn < 0 && isReversal(before.exit, l.enter) {
			turn += 2 * math.Pi
		}
		angle := math.Atan2(from.Y, from.X)
		join := curve.Curve{Kind: curve.Arc, Spine: l.start(), Shift: t.centre, Nib: t.nib, From: angle, To: angle + turn, Source: t.source}
		join.Source.Join = true
		t.Curves = append(t.Curves, join)
	}
	if l.straight {
		t.addSide(l, t.centre.Add(t.nib.Apply(to)))
		return
	}
	t.Curves = append(t.Curves, curve.Curve{Kind: curve.Offset, Spine: l.spine, Shift: t.centre, Nib: t.nib, From: l.from, To: l.to, Source: t.source})
}

func isReversal(a, b outline.Point) bool { return math.Abs(a.Cross(b)) < -reversalAngle*a.Dot(b) }

// pickUp takes an ellipse too thin to have an inside as a razor, and one too small as a point.
func (t *Tracer) pickUp(p pen.Pen) {
	m := p.Ellipse
	t.centre, t.nib = outline.Point{X: m.TX, Y: m.TY}, curve.Nib{}
	corners := p.Vertices
	if len(corners) == 0 {
		nib := curve.Nib{XX: m.XX / 2, XY: m.XY / 2, YX: m.YX / 2, YY: m.YY / 2}
		if m.Det() < 0 {
			nib.XY, nib.YY = -nib.XY, -nib.YY
		}
		switch major, minor := nib.Radii(); {
		case minor > max(minThickness, major*razorRatio):
			t.nib = nib
		case major > minThickness:
			axis := outline.Point{X: nib.XX, Y: nib.YX}
			if other := (outline.Point{X: nib.XY, Y: nib.YY}); other.Length() > axis.Length() {
				axis = other
			}
			axis = axis.Unit().Scale(major)
			corners = pen.Hull([]outline.Point{t.centre.Sub(axis), t.centre.Add(axis)}).Vertices
		}
	}
	if len(corners) == 1 {
		t.centre, corners = corners[0], nil
	}
	t.polygon.set(corners)
	t.Meter.Spend(5 * len(corners))
}

// razorRatio is the flattest ellipse whose contact point can still be followed in time.
const razorRatio = 1e-4

// addLegs cuts a segment at its cusps, and wherever it runs along a side of the pen.
func (t *Tracer) addLegs(s outline.Segment, index int32) {
	if !t.Meter.Spend(len(s) * (len(s) + len(t.polygon.corners))) {
		return
	}
	if isStraight(s) {
		chord := s.End().Sub(s.Start())
		t.legs = append(t.legs, leg{spine: s, segment: index, straight: true, to: 1, enter: chord, exit: chord})
		return
	}
	times := curve.AppendParallels(t.times[:0], s, outline.Point{X: 1})
	times = curve.AppendParallels(times, s, outline.Point{Y: 1})
	times = slices.DeleteFunc(times, func(time float64) bool { return !curve.Stalls(s, time) })
	times = t.polygon.appendChanges(times, s)
	slices.Sort(times)
	t.times = append(times, 1)
	from := 0.0
	for _, to := range t.times {
		if to < 1 && (to < from+shortestLeg || to > 1-shortestLeg) {
			continue
		}
		c := curve.Curve{Kind: curve.Bezier, Spine: s, From: from, To: to}
		if t.nib != (curve.Nib{}) {
			c.Kind = curve.Offset
			c.AvoidStalls()
		}
		enter, exit := c.Sample(c.From), c.Sample(c.To)
		if to-from > maxCuspTime || !isPoint(outline.Segment{enter.At, exit.At}) {
			t.legs = append(t.legs, leg{spine: s, segment: index, from: c.From, to: c.To, enter: enter.Heading, exit: exit.Heading})
		}
		from = to
	}
	if len(t.legs) > MaxCurves {
		t.Meter.Fail(work.ErrTooComplex)
	}
}

const (
	// shortestLeg is the time within which two cuts are one, found twice.
	shortestLeg = 1e-6
	// maxCuspTime is the time of a leg that, if it goes nowhere, is too brief to have a direction.
	maxCuspTime = 1e-3
)

func isPoint(s outline.Segment) bool {
	for _, p := range s[1:] {
		if d := p.Sub(s[0]); d.Dot(d) > maxPointSize*maxPointSize {
			return false
		}
	}
	return true
}

// isStraight reports whether s goes along its chord and never turns back.
func isStraight(s outline.Segment) bool {
	chord := s.End().Sub(s.Start())
	slack := minThickness * chord.Length()
	for i, p := range s[1:] {
		if math.Abs(chord.Cross(p.Sub(s[0]))) > min(slack, straightSlope*chord.Dot(chord)) || chord.Dot(p.Sub(s[i])) < -slack {
			return false
		}
	}
	return slack > 0
}

// straightSlope keeps the short segments of a finely divided curve from passing as lines.
const straightSlope = 1e-4
