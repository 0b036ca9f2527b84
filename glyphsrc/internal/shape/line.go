package shape

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A Line is a stroke of one width, with the caps and joins of PostScript and SVG.
type Line struct {
	Width float64
	Cap   Cap
	Join  Join
	// MitreLimit is the longest mitre, in widths, that is not bevelled.
	MitreLimit float64
}

// A Cap finishes an open path.
type Cap int

// The caps, by PostScript's numbers.
const (
	ButtCap Cap = iota
	RoundCap
	SquareCap
)

// A Join fills the outside of a corner.
type Join int

// The joins, by PostScript's numbers.
const (
	MitreJoin Join = iota
	RoundJoin
	BevelJoin
)

// Picture returns what the line covers along a path, with weight 1.
func (l Line) Picture(path outline.Path, meter Meter) ink.Picture {
	legs := legsOf(path)
	if l.Cap == RoundCap && (l.Join == RoundJoin || len(legs) == 0) {
		return Merged(ink.Picture{}.Stroke(path, ink.Ellipse(outline.Affine{XX: l.Width, YY: l.Width}), 1))
	}
	if len(legs) == 0 {
		return l.square(path.Segments[0])
	}
	right, left := l.edge(legs, -1, meter), l.edge(legs, +1, meter)
	out, back := l.side(right, path.Closed), l.side(left, path.Closed).reversed()
	if path.Closed {
		return Merged(fill(out.closed(), back.closed()))
	}
	l.cap(&out, right.section(right.end()), left.section(left.end()), +1)
	out = append(out, back...)
	l.cap(&out, left.section(left.start()), right.section(right.start()), -1)
	return Merged(fill(out.closed()))
}

// square is what a segment of next to no length leaves, which is nothing under a butt cap. It is upright unless the segment has a direction.
func (l Line) square(s outline.Segment) ink.Picture {
	if l.Cap == ButtCap {
		return ink.Picture{}
	}
	corners := geom.Rect(-l.Width/2, -l.Width/2, l.Width, l.Width).Corners()
	if along := s.End().Sub(s.Start()); along != (point{}) {
		along = along.Unit()
		for i, c := range corners {
			corners[i] = along.Scale(c.X).Add(leftOf(along).Scale(c.Y))
		}
	}
	return Merged(ink.Picture{}.Stroke(pathop.Dot(s.Start()), ink.Polygon(corners[:]), 1))
}

// edge returns the left (+1) or the right (−1) edge.
func (l Line) edge(legs []leg, side float64, meter Meter) *edge {
	e := &edge{legs: legs, tapers: make([]taper, len(legs)), meter: meter}
	for i := range legs {
		e.tapers[i] = constantTaper(side * l.Width / 2)
	}
	return e
}

func (l Line) side(e *edge, closed bool) (c chain) {
	for i := range e.legs {
		c = append(c, e.between(place{i, 0}, place{i, 1})...)
		if next := (i + 1) % len(e.legs); next > 0 || closed {
			l.join(&c, e.section(place{i, 1}), e.section(place{next, 0}))
		}
	}
	return c
}

// join leads an edge round a knot. On the inside of a corner it goes through the knot, as a Stroke's does.
func (l Line) join(c *chain, in, out section) {
	// smoothTurn is the angle, in radians, below which a corner is only rounding.
	const smoothTurn = 1e-4
	turn := math.Atan2(in.tangent.Cross(out.tangent), in.tangent.Dot(out.tangent))
	switch outside := (turn < 0) == (in.width > 0); {
	case math.Abs(turn) < smoothTurn:
		return
	case !outside:
		c.lineTo(in.at)
	case l.Join == MitreJoin && l.MitreLimit*math.Cos(turn/2) >= 1:
		c.lineTo(in.tip().Add(in.tangent.Scale(l.Width / 2 * math.Abs(math.Tan(turn/2)))))
	case l.Join == RoundJoin:
		c.arc(in.at, in.tip(), turn)
		return
	}
	c.lineTo(out.tip())
}

// cap leads across an end, from which outwards is forwards (+1) or backwards (−1).
func (l Line) cap(c *chain, arriving, leaving section, outwards float64) {
	switch l.Cap {
	case RoundCap:
		c.arc(arriving.at, arriving.tip(), math.Pi)
		return
	case SquareCap:
		beyond := arriving.tangent.Scale(outwards * l.Width / 2)
		c.lineTo(arriving.tip().Add(beyond))
		c.lineTo(leaving.tip().Add(beyond))
	}
	c.lineTo(leaving.tip())
}

// arc turns about a centre through an angle of up to half a circle, anticlockwise if it is positive.
func (c *chain) arc(centre, from point, angle float64) {
	pieces := math.Ceil(math.Abs(angle) / (math.Pi / 4))
	sin, cos := math.Sincos(angle / pieces)
	handle := arcHandle(angle / pieces)
	radius := from.Sub(centre)
	for range int(pieces) {
		next := radius.Scale(cos).Add(leftOf(radius).Scale(sin))
		a, b := centre.Add(radius), centre.Add(next)
		*c = append(*c, outline.Segment{a, a.Add(leftOf(radius).Scale(handle)), b.Sub(leftOf(next).Scale(handle)), b})
		radius = next
	}
}
