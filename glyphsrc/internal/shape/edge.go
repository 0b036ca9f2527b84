package shape

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/approx"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

const (
	// mitreLimit is how far from its knot, in widths of that side, a mitre is cut off. It spares corners of 29° and more.
	mitreLimit = 4
	// An edge is followed within edgeTolerance units, and within edgeShare of its size in case it is scaled up later.
	edgeTolerance = 0.05
	edgeShare     = 1e-4
	// piecesPerCurve is nearly always enough for that, so that a stroke has the same pieces in every master.
	piecesPerCurve = 2
)

// A Meter is told of work, in segments made or their like, and may panic to end it.
type Meter func(segments int)

// An edge runs beside a path, at a distance that is positive on its left.
type edge struct {
	legs []leg
	// tapers gives each leg's distance from the path, by the distance along that leg.
	tapers []taper
	meter  Meter
	// overlaps is set once it has gone round a corner or a fold, where the winding number may pass 1.
	overlaps bool
}

// A section is the part of a cross-section between a path and its edge.
type section struct {
	frame
	width, slope float64
}

func (e *edge) section(p place) section {
	l, taper, distance := &e.legs[p.leg], &e.tapers[p.leg], 0.0
	if !taper.constant() {
		distance = l.ruler.Distance(p.t)
	}
	width, slope, _ := taper.at(distance)
	return section{l.frame(p.t), width, slope}
}

// tip returns the point on the edge.
func (s section) tip() point { return s.beside(s.width) }

// pace is how fast the edge moves forwards, compared with the path. It is negative in a tight turn.
func (s section) pace() float64 { return 1 - s.width*s.curvature }

// heading is the direction in which to continue the edge: its own, within 45° of the path's.
func (s section) heading() point {
	if s.slope == 0 {
		return s.tangent
	}
	return s.tangent.Scale(max(s.pace(), math.Abs(s.slope))).Add(leftOf(s.tangent).Scale(s.slope)).Unit()
}

func (e *edge) start() place { return place{0, 0} }
func (e *edge) end() place   { return place{len(e.legs) - 1, 1} }

// between returns the edge from one place to a later one.
func (e *edge) between(from, to place) (c chain) {
	for i := from.leg; i <= to.leg; i++ {
		made, t0, t1 := len(c), 0.0, 1.0
		if i == from.leg {
			t0 = from.t
		} else {
			c = e.appendCorner(c, i-1, i)
		}
		if i == to.leg {
			t1 = to.t
		}
		c = e.appendLeg(c, i, t0, t1)
		e.meter(len(c) - made)
	}
	return c
}

// loop returns the edge of a closed path.
func (e *edge) loop() outline.Path {
	c := e.between(e.start(), e.end())
	return e.appendCorner(c, len(e.legs)-1, 0).closed()
}

func (e *edge) appendLeg(c chain, i int, from, to float64) chain {
	l, taper := &e.legs[i], &e.tapers[i]
	tip := func(t float64) point { return e.section(place{i, t}).tip() }
	if l.straight() && taper.constant() {
		return append(c, outline.Segment{tip(from), tip(to)})
	}
	tolerance := min(edgeTolerance, edgeShare*(l.size+math.Abs(taper.values[0])))
	curve := func(t float64) (at, velocity point) {
		s := e.section(place{i, t})
		return s.tip(), s.tangent.Scale(s.pace()).Add(leftOf(s.tangent).Scale(s.slope)).Scale(s.speed)
	}
	if l.straight() {
		return approx.Append(c, curve, from, to, tolerance)
	}
	folds := e.folds(i, from, to)
	if len(folds) == 0 {
		step := (to - from) / piecesPerCurve
		for k := range piecesPerCurve {
			c = approx.Append(c, curve, from+float64(k)*step, from+float64(k+1)*step, tolerance)
		}
		return c
	}
	e.overlaps = true
	centre := func(t float64) point {
		s := e.section(place{i, t})
		return s.beside(s.width / max(s.width*s.curvature, 1))
	}
	// In a fold, the cross-section pivots about the centre of curvature, and its tip sweeps backwards.
	// One pass along the centres bounds what the near part sweeps; the loop after it, what the far part does.
	for _, fold := range folds {
		c = approx.Append(c, curve, from, fold.from, tolerance)
		for pass := range 2 {
			c.lineTo(centre(fold.from))
			c = approx.Append(c, approx.WithoutVelocity(centre, fold.from, fold.to), fold.from, fold.to, tolerance)
			c.lineTo(tip(fold.to))
			if pass == 0 {
				c = approx.Append(c, curve, fold.to, fold.from, tolerance)
			}
		}
		from = fold.to
	}
	return approx.Append(c, curve, from, to, tolerance)
}

// A fold is a time in which an edge lies beyond the path's centre of curvature.
type fold struct{ from, to float64 }

// folds searches a part of a leg, in steps that turn so little that a fold between two would be too small to see.
func (e *edge) folds(i int, from, to float64) (folds []fold) {
	const (
		stepTurnCos = 0.98
		maxHalvings = 24
	)
	frames, widths, mayFold := e.legs[i].survey(), &e.tapers[i].values, false
	lo, hi := slices.Min(widths[:]), slices.Max(widths[:])
	for k, f := range frames[1:] {
		before := frames[k]
		mayFold = mayFold || f.tangent.Dot(before.tangent) < stepTurnCos || max(lo*f.curvature, hi*f.curvature, lo*before.curvature, hi*before.curvature) > 1
	}
	if !mayFold {
		return nil
	}
	folded := func(t float64) bool { return e.section(place{i, t}).pace() < 0 }
	last, before := from, e.section(place{i, from})
	if before.pace() < 0 {
		folds = append(folds, fold{from, to})
	}
	var stepTo func(t float64, halvings int)
	stepTo = func(t float64, halvings int) {
		s := e.section(place{i, t})
		switch {
		case halvings > 0 && s.tangent.Dot(before.tangent) < stepTurnCos:
			stepTo((last+t)/2, halvings-1)
			stepTo(t, halvings-1)
		case s.pace() < 0 && before.pace() >= 0:
			folds = append(folds, fold{bisect(t, last, folded), to})
		case s.pace() >= 0 && before.pace() < 0:
			folds[len(folds)-1].to = bisect(last, t, folded)
		}
		last, before = t, s
	}
	for k := 1.0; k <= surveySteps; k++ {
		stepTo(from+(to-from)*k/surveySteps, maxHalvings)
	}
	return folds
}

// appendCorner leads an edge from one leg to the next. A corner takes three lines whichever way it turns, though some may have no length.
func (e *edge) appendCorner(c chain, before, after int) chain {
	// smoothGap is the least gap, in units, that makes a corner.
	const smoothGap = 0.02
	in, out := e.section(place{before, 1}), e.section(place{after, 0})
	if geom.Distance(in.tip(), out.tip()) < smoothGap {
		return c
	}
	e.overlaps = true
	first, second := in.at, in.at
	if (turnBetween(&e.legs[before], &e.legs[after]) < 0) == (in.width+out.width > 0) {
		first, second = mitre(in, out)
	}
	c.lineTo(first)
	c.lineTo(second)
	c.lineTo(out.tip())
	return c
}

// mitre returns how far the edges go on outside a corner: to one point, unless the limit cuts them off.
func mitre(in, out section) (first, second point) {
	a, b, u, v := in.tip(), out.tip(), in.heading(), out.heading()
	outwards := in.tangent.Sub(out.tangent).Unit()
	limit := mitreLimit * max(math.Abs(in.width), math.Abs(out.width))
	// The edges meet after going these distances.
	det := u.Cross(v)
	ahead, behind := b.Sub(a).Cross(v)/det, u.Cross(b.Sub(a))/det
	meet := ahead >= 0 && behind >= 0
	if apex := a.Add(u.Scale(ahead)); meet && apex.Sub(in.at).Dot(outwards) <= limit {
		return apex, apex
	}
	// leastApproach keeps an edge that runs along the limit from going far.
	const leastApproach = 0.25
	if u.Dot(outwards) < leastApproach || v.Dot(outwards) > -leastApproach || !meet && in.tangent.Dot(out.tangent) > 0 {
		return a, b
	}
	toLimit := func(p, heading point) point {
		return p.Add(heading.Scale((limit - p.Sub(in.at).Dot(outwards)) / heading.Dot(outwards)))
	}
	return toLimit(a, u), toLimit(b, v)
}

// bisect returns where a condition changes, between a number at which it holds and one at which it fails.
func bisect(holds, fails float64, condition func(float64) bool) float64 {
	// These find a time to well within an edge's tolerance.
	const halvings = 30
	for range halvings {
		if middle := (holds + fails) / 2; condition(middle) {
			holds = middle
		} else {
			fails = middle
		}
	}
	return (holds + fails) / 2
}
