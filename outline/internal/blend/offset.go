package blend

import (
	"math"
	"slices"
	"sort"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
)

// A leg is a segment of a path that a pen follows. Headings are angles.
type leg struct {
	spine       outline.Segment
	straight    bool
	enter, exit float64
	// arrival is the heading at the end of the leg before, and turn leads from that to enter.
	arrival, turn float64
}

// legsOf gives a segment with no length the heading of its neighbour.
func legsOf(path outline.Path) []leg {
	// noise is the size, in units, below which a segment has no heading, or no bend.
	const noise = 1.0 / 512
	legs, known := make([]leg, len(path.Segments)), -1
	for i, s := range path.Segments {
		l := &legs[i]
		l.spine = s
		l.straight = !slices.ContainsFunc(s, func(p point) bool { return geom.DistanceToChord(p, s.Start(), s.End()) > noise })
		switch chord := s.End().Sub(s.Start()); {
		case !l.straight:
			l.enter, l.exit = l.heading(0), l.heading(1)
		case chord.Length() > noise:
			l.enter, l.exit = angleOf(chord), angleOf(chord)
		case known >= 0:
			l.enter, l.exit = legs[i-1].exit, legs[i-1].exit
		default:
			continue
		}
		for j := 0; known < 0 && j < i; j++ {
			legs[j].enter, legs[j].exit = l.enter, l.enter
		}
		known = i
	}
	return legs
}

func backwards(legs []leg) []leg {
	back := make([]leg, len(legs))
	for i, l := range legs {
		back[len(legs)-1-i] = leg{spine: l.spine.Reversed(), straight: l.straight, enter: l.exit + math.Pi, exit: l.enter + math.Pi}
	}
	return back
}

func (l *leg) heading(t float64) float64 {
	c := curve.Curve{Kind: curve.Bezier, Spine: l.spine, To: 1}
	return angleOf(c.Sample(t).Heading)
}

// An offsetCurve is a piece of a sweep as chords, with times from 0 to 1 that correspond in all masters.
type offsetCurve []offsetSample

type offsetSample struct {
	at            point
	heading, time float64
}

// join returns the arc of an elliptical pen that comes before a leg.
func (l *leg) join(n *nib, r offsetCurve) offsetCurve {
	from := angleOf(n.ellipse.Contact(direction(l.arrival)))
	turn := nearestTurn(angleOf(n.ellipse.Contact(direction(l.arrival+l.turn)))-from, l.turn)
	radius, _ := n.ellipse.Radii()
	steps := math.Floor(math.Abs(turn)*math.Sqrt(radius/(8*flatness))) + 1
	for i := 0.0; i <= steps; i++ {
		u := direction(from + turn*i/steps)
		s := offsetSample{l.spine.Start().Add(n.centre).Add(n.ellipse.Apply(u)), angleOf(n.ellipse.Apply(point{X: -u.Y, Y: u.X})), i / steps}
		if i > 0 {
			s.heading = nearestTurn(s.heading, r[len(r)-1].heading)
		}
		r = append(r, s)
	}
	return r
}

// side returns the right edge of a leg. Its time counts the way along the path and the way round the pen.
func (l *leg) side(n *nib, r offsetCurve) offsetCurve {
	if l.straight {
		offset := n.at(l.enter)
		return append(r, offsetSample{l.spine.Start().Add(offset), l.enter, 0}, offsetSample{l.spine.End().Add(offset), l.enter, 1})
	}
	// instant is a time so short that the path stands still in it, while the pen may swing round.
	const instant = 1e-6
	speed := 0.0
	for i := range headingSteps {
		speed += l.spine.At(float64(i+1) / headingSteps).Sub(l.spine.At(float64(i) / headingSteps)).Length()
	}
	t, centre, offset := 0.0, l.spine.Start(), n.at(l.enter)
	r = append(r, offsetSample{centre.Add(offset), l.enter, 0})
	var stepTo func(next, heading float64)
	stepTo = func(next, heading float64) {
		last := r[len(r)-1]
		heading = nearestTurn(heading, last.heading)
		p, q := l.spine.At(next), n.at(heading)
		swing := q.Sub(offset).Length()
		if (p.Sub(centre).Length()+swing)*math.Abs(heading-last.heading) <= 8*flatness {
			r = append(r, offsetSample{p.Add(q), heading, last.time + speed*(next-t) + swing})
			if step := p.Sub(centre).Length(); heading < last.heading && swing > step && next < 1 {
				// Inside a tight bend the edge runs backwards, hidden, between two cusps. Those are
				// too fine to round without a pinhole, so it is drawn towards the pen's middle.
				const pull = 0.5
				r[len(r)-1].at = p.Add(q.Lerp(n.centre, pull*(swing-step)/(swing+step)))
			}
			t, centre, offset = next, p, q
			return
		}
		if middle := (t + next) / 2; next-t > instant {
			stepTo(middle, l.heading(middle))
		} else {
			stepTo(next, (last.heading+heading)/2)
		}
		stepTo(next, heading)
	}
	for i := 1.0; i < headingSteps; i++ {
		stepTo(i/headingSteps, l.heading(i/headingSteps))
	}
	stepTo(1, l.exit)
	for i := range r {
		r[i].time /= r[len(r)-1].time
	}
	return r
}

// at returns the offsetSample at a time, and the index of the first one after it.
func (r offsetCurve) at(time float64) (offsetSample, int) {
	i := sort.Search(len(r), func(i int) bool { return r[i].time > time })
	if i == len(r) {
		return r[i-1], i
	}
	a, b := r[i-1], r[i]
	share := (time - a.time) / (b.time - a.time)
	return offsetSample{a.at.Lerp(b.at, share), a.heading + share*(b.heading-a.heading), time}, i
}

// loadOffset makes a run of an offsetCurve between two times.
func (r *run) loadOffset(whole offsetCurve, from, to float64) {
	start, first := whole.at(from)
	end, beyond := whole.at(to)
	r.points, r.times, r.length = append(r.points[:0], start.at), append(r.times[:0], 0), 0
	add := func(s offsetSample) {
		if step := s.at.Sub(r.points[len(r.points)-1]).Length(); step > minChord {
			r.points, r.times, r.length = append(r.points, s.at), append(r.times, (s.time-from)/(to-from)), r.length+step
		}
	}
	for _, s := range whole[first:beyond] {
		add(s)
	}
	add(end)
	r.times[len(r.times)-1] = 1
	r.enter, r.exit, r.folds = direction(start.heading), direction(end.heading), true
}
