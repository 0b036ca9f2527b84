package stroke

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
)

// A polygon is a pen of two corners or more. Each corner draws while the
// path's direction lies between those of the sides that meet there.
type polygon struct {
	// corners ends with its first point again. Curves keep slices of it.
	corners []outline.Point
	// angles holds the direction of the side that leaves each corner, rising through one turn.
	angles []float64
}

func (p *polygon) set(corners []outline.Point) {
	p.corners, p.angles = nil, p.angles[:0]
	if len(corners) == 0 {
		return
	}
	p.corners = append(slices.Clip(corners), corners[0])
	for i := range corners {
		side := p.corners[i+1].Sub(p.corners[i])
		angle := math.Atan2(side.Y, side.X)
		if i > 0 {
			// A side turns left by up to π from the one before, give or take noise.
			previous := p.angles[i-1]
			angle = max(previous, angle+2*math.Pi*math.Round((previous+math.Pi/2-angle)/(2*math.Pi)))
		}
		p.angles = append(p.angles, angle)
	}
}

// appendChanges appends the times at which s is parallel to a side.
func (p *polygon) appendChanges(times []float64, s outline.Segment) []float64 {
	for i := range p.angles {
		times = curve.AppendParallels(times, s, p.corners[i+1].Sub(p.corners[i]))
	}
	return times
}

// cornerAt returns which corner draws in a direction, counting on through
// whole turns, so that differences say how far around the pen to go.
func (p *polygon) cornerAt(direction outline.Point, near float64) int {
	angle := math.Atan2(direction.Y, direction.X)
	turns := math.Floor((angle - p.angles[0]) / (2 * math.Pi))
	corner, _ := slices.BinarySearch(p.angles, angle-2*math.Pi*turns)
	return corner + len(p.angles)*int(turns+math.Round((near-angle)/(2*math.Pi)))
}

func (p *polygon) wrap(corner int) int {
	n := len(p.angles)
	return (corner%n + n) % n
}

// heading returns a direction well inside the leg. At its ends, the choice of corner is a tie.
func (l *leg) heading() outline.Point {
	if l.straight {
		return l.enter
	}
	// Not the middle, which is where a symmetrical curve touches a side's direction or stalls.
	const inside = 0.4371
	_, velocity := curve.Evaluate(l.spine, l.from+(l.to-l.from)*inside)
	return velocity.Scale(math.Copysign(1, l.to-l.from))
}

func (t *Tracer) tracePolygon(before, l *leg) {
	p := &t.polygon
	was, now := before.heading(), l.heading()
	turn := curve.Turn(before.exit, l.enter)
	if turn < 0 && isReversal(before.exit, l.enter) {
		turn += 2 * math.Pi
	}
	angle := math.Atan2(was.Y, was.X)
	corner := p.cornerAt(was, angle)
	target := p.cornerAt(now, angle+curve.Turn(was, before.exit)+turn+curve.Turn(l.enter, now))
	if len(p.angles) == 2 { // A razor's two sides are one, and going around it adds nothing.
		corner, target = p.wrap(corner), p.wrap(target)
	}
	for corner != target && t.Meter.Spend(20) {
		side := curve.Curve{Kind: curve.Line, Shift: l.start()[0], To: 1, Source: t.source}
		i := p.wrap(corner)
		if corner < target {
			corner++
		} else {
			corner--
			i, side.From, side.To = p.wrap(corner), 1, 0
		}
		side.Spine, side.Source.Join, side.Source.Vertex = p.corners[i:i+2], true, int32(i)
		t.Curves = append(t.Curves, side)
	}
	t.source.Vertex = int32(p.wrap(target))
	t.addSide(l, p.corners[t.source.Vertex])
}
