package shape

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A Stroke is a path with widths at some of its knots.
type Stroke struct {
	Path outline.Path
	// Widths are in the order of their knots. There is at least one.
	Widths []Width
	// Start and End finish an open path.
	Start, End Terminal
}

// A Width says how far a stroke reaches on each side of a knot. Neither is negative.
type Width struct {
	Knot        int
	Left, Right float64
}

// A Terminal is how a stroke ends. The zero value is square.
type Terminal struct {
	Round bool
	// Cut, if not zero, is the direction of the line through the knot on which the stroke ends.
	Cut outline.Point
}

// A CutError is a cut whose line does not cross both edges.
type CutError struct{ AtEnd bool }

func (CutError) Error() string { return "this cut does not cross both edges of the stroke" }

// Picture returns all that the cross-section sweeps, with weight 1, or more where an open path crosses itself. The only error is a [CutError].
func (s Stroke) Picture(meter Meter) (ink.Picture, error) {
	legs := legsOf(s.Path)
	if len(legs) == 0 {
		return s.dot(), nil
	}
	left := s.edge(legs, meter, 1)
	right := s.edge(legs, meter, -1)
	if s.Path.Closed {
		return Merged(fill(right.loop(), left.loop().Reversed())), nil
	}
	var sides [2]chain
	for i, e := range [...]*edge{right, left} {
		var err error
		if sides[i], err = e.open(s.Start.Cut, s.End.Cut); err != nil {
			return ink.Picture{}, err
		}
	}
	c, back := sides[0], sides[1].reversed()
	c.terminal(s.End, back[0].Start(), right.section(right.end()), left.section(left.end()), 1)
	c = append(c, back...)
	c.terminal(s.Start, c[0].Start(), left.section(left.start()), right.section(right.start()), -1)
	p := ink.Picture{}.Fill(c.closed(), ink.Pen{}, 1)
	if left.overlaps || right.overlaps {
		p = Merged(p)
	}
	return p, nil
}

// dot is what a stroke of no length leaves: its round ends.
func (s Stroke) dot() ink.Picture {
	if !s.Start.Round && !s.End.Round {
		return ink.Picture{}
	}
	size := s.Widths[0].Left + s.Widths[0].Right
	return ink.Picture{}.Stroke(pathop.Dot(s.Path.Segments[0].Start()), ink.Ellipse(outline.Affine{XX: size, YY: size}), 1)
}

// edge returns the left side, for 1, or the right, for −1.
func (s Stroke) edge(legs []leg, meter Meter, side float64) *edge {
	distances := make([]float64, len(s.Path.Segments)+1)
	for _, l := range legs {
		distances[l.index+1] = l.ruler.Length()
	}
	for i := range s.Path.Segments {
		distances[i+1] += distances[i]
	}
	stations := make([]station, len(s.Widths))
	for i, w := range s.Widths {
		stations[i] = station{distances[w.Knot], w.Left}
		if side < 0 {
			stations[i].width = w.Right
		}
	}
	length := distances[len(distances)-1]
	between := tapers(stations, length, s.Path.Closed)

	// Each leg lies in one taper. On a cycle, those before the first width are a lap on, in the last.
	owners, starts, passed := make([]int, len(legs)), make([]float64, len(legs)), 0
	for i, l := range legs {
		for passed < len(s.Widths) && s.Widths[passed].Knot <= l.index {
			passed++
		}
		owners[i], starts[i] = passed-1, distances[l.index]
		if passed == 0 && s.Path.Closed {
			owners[i], starts[i] = len(between)-1, starts[i]+length
		}
	}
	if linear := len(between) == 1 && !s.Path.Closed; !linear {
		avoidDents(between, legs, owners, starts, side)
	}

	e := &edge{legs: legs, tapers: make([]taper, len(legs)), meter: meter}
	for i, k := range owners {
		t := constantTaper(stations[max(k, 0)].width)
		if k >= 0 && k < len(between) {
			t = between[k]
		}
		t.start -= starts[i]
		for j := range t.values {
			t.values[j] *= side
		}
		e.tapers[i] = t
	}
	return e
}

// open returns the edge of an open path, trimmed or lengthened to the cuts that are not zero.
func (e *edge) open(startCut, endCut point) (chain, error) {
	from, first, ok := e.reach(startCut, e.start(), -1)
	if !ok {
		return nil, CutError{}
	}
	to, last, ok := e.reach(endCut, e.end(), +1)
	if !ok || from.after(to) {
		return nil, CutError{AtEnd: endCut != point{}}
	}
	var c chain
	if startCut != (point{}) {
		c = append(c, outline.Segment{first, e.section(from).tip()})
	}
	c = append(c, e.between(from, to)...)
	if endCut != (point{}) {
		c.lineTo(last)
	}
	return c, nil
}

// reach finds where an edge meets the cut at one end of its path, from which
// outwards is forwards (+1) or backwards (−1). It returns the place at which the
// edge stops, and the point on the cut, which is straight on from there.
func (e *edge) reach(cut point, end place, outwards int) (stop place, onCut point, ok bool) {
	// leastCutSine is of the shallowest angle, about 3°, at which an edge may meet a cut.
	const leastCutSine = 0.05
	const stepsPerLeg = 16
	s := e.section(end)
	if cut == (point{}) {
		return end, s.tip(), true
	}
	sign := float64(outwards)
	normal := leftOf(cut).Unit()
	normal = normal.Scale(math.Copysign(1, sign*normal.Dot(s.tangent)))
	beyond := func(p place) float64 { return e.section(p).tip().Sub(s.at).Dot(normal) }
	if math.Abs(normal.Dot(s.tangent)) < leastCutSine {
		return end, point{}, false
	}
	if short := beyond(end); short <= 0 {
		approach := s.heading().Dot(normal)
		return end, s.tip().Sub(s.heading().Scale(short / approach)), sign*approach >= leastCutSine
	}
	for i := end.leg; i >= 0 && i < len(e.legs); i -= outwards {
		isBeyond := func(t float64) bool { return beyond(place{i, t}) > 0 }
		for k := 1.0; k <= stepsPerLeg; k++ {
			if t := end.t - sign*k/stepsPerLeg; !isBeyond(t) {
				stop = place{i, bisect(t+sign/stepsPerLeg, t, isBeyond)}
				return stop, e.section(stop).tip(), true
			}
		}
	}
	return end, point{}, false
}

// terminal leads across an end of a stroke, from the edge that arrives to the start of the one that leaves.
func (c *chain) terminal(t Terminal, to point, arriving, leaving section, outwards float64) {
	if !t.Round {
		c.lineTo(to)
		return
	}
	c.roundEnd(arriving.tip(), to, arriving.heading().Scale(outwards), leaving.heading().Scale(outwards), arriving.tangent.Scale(outwards))
}

// roundEnd leads from one edge to the other, and leaves both without a kink. It reaches half
// their distance ahead. The three directions are unit vectors, and all point out of the stroke.
func (c *chain) roundEnd(from, to, fromHeading, toHeading, ahead point) {
	radius := geom.Distance(from, to) / 2
	apex, handle := from.Lerp(to, 0.5).Add(ahead.Scale(radius)), radius*arcHandle(math.Pi/2)
	across := to.Sub(from).Unit().Scale(handle)
	*c = append(*c,
		outline.Segment{from, from.Add(fromHeading.Scale(handle)), apex.Sub(across), apex},
		outline.Segment{apex, apex.Add(across), to.Add(toHeading.Scale(handle)), to})
}

// arcHandle returns the length, in radii, of the handles of a cubic that follows an arc.
func arcHandle(angle float64) float64 { return 4.0 / 3 * math.Tan(angle/4) }
