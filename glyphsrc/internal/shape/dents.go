package shape

import (
	"math"
	"slices"
)

// Where a width changes by much of the radius of a turn, the plain taper bends an
// edge against its path: a waist in a heavy counter, or a hollow beside a hairline.
// Such an edge has the two middle coefficients of its taper moved, as little as
// will make it turn with the path. Its widths and slopes at the knots stay, and so
// does its range. An edge with no dent is left exactly as it was.

const (
	// leastTurnShare is how much of the path's turning an edge should keep everywhere. A heavy counter is then about an ellipse.
	leastTurnShare = 0.25
	// A path that turns by less than slightTurn radians between two widths is allowed to swell,
	// and one that turns by fullTurn is a bowl. In between, the correction fades in, so that it varies smoothly.
	slightTurn, fullTurn = math.Pi / 6, math.Pi / 3
	// It fades out likewise on an S, by the share of the turning that goes one way.
	mixedTurns, oneWayTurns = 0.8, 0.95
	// It also spares the parts of an edge that are slower than foldPace, and so about to fold.
	foldPace = 0.1
	// stiffness weighs a move of a coefficient, as a share of the change in width, against a dent in radians.
	stiffness = 0.02
)

// A probe is a point of the path between two widths. Its curvatures are positive towards the edge.
type probe struct {
	distance, span            float64
	curvature, curvatureSlope float64
	// weight makes an angle of a dent there.
	weight float64
	// squaredSpeed is that of the plain edge, compared with the path's, and kept clear of 0.
	squaredSpeed float64
}

// appendProbes samples a leg that starts at a distance along the path, for its left side (1) or its right (−1).
func appendProbes(probes []probe, l *leg, start, side float64) []probe {
	var p [surveySteps + 1]probe
	for i, f := range l.survey() {
		p[i] = probe{distance: start + l.ruler.Distance(float64(i)/surveySteps), curvature: side * f.curvature}
	}
	for i := range p {
		before, after := p[max(i-1, 0)], p[min(i+1, surveySteps)]
		p[i].span = (after.distance - before.distance) / 2
		p[i].curvatureSlope = (after.curvature - before.curvature) / (after.distance - before.distance)
	}
	return append(probes, p[:]...)
}

// fade goes from 0 to 1 as x goes from one number to another.
func fade(x, from, to float64) float64 { return min(max((x-from)/(to-from), 0), 1) }

// avoidDents corrects the tapers of one side. Each leg starts at a distance along the path, and lies in the taper that owns it, if any.
func avoidDents(tapers []taper, legs []leg, owners []int, starts []float64, side float64) {
	// On a cycle, the first legs may continue the last taper, so begin where the owner changes.
	first := max(slices.IndexFunc(owners, func(k int) bool { return k != owners[0] }), 0)
	probes := make([]probe, 0, surveySteps+1)
	for n := range legs {
		i := (first + n) % len(legs)
		k := owners[i]
		if k < 0 || k == len(tapers) || tapers[k].constant() {
			continue
		}
		probes = appendProbes(probes, &legs[i], starts[i], side)
		if n == len(legs)-1 || owners[(i+1)%len(legs)] != k {
			tapers[k].avoidDents(probes)
			probes = probes[:0]
		}
	}
}

// avoidDents corrects t on the part of a path that some probes sample.
func (t *taper) avoidDents(probes []probe) {
	var net, total float64
	for _, p := range probes {
		net, total = net+p.curvature*p.span, total+math.Abs(p.curvature)*p.span
	}
	if t.constant() || math.Abs(net) <= slightTurn {
		return
	}
	share := fade(math.Abs(net), slightTurn, fullTurn) * fade(math.Abs(net)/total, mixedTurns, oneWayTurns)
	if share > 0 {
		for i, p := range probes {
			width, slope, _ := t.at(p.distance)
			pace := 1 - width*p.curvature
			probes[i].weight = math.Sqrt(p.span*t.length) * fade(pace, 0, foldPace)
			probes[i].squaredSpeed = pace*pace + slope*slope + foldPace*foldPace
		}
		d := denting{*t, probes, math.Copysign(1, net)}
		*t = d.moved(d.bestMove().Scale(share))
		for i, v := range t.values {
			t.values[i] = min(max(v, min(t.values[0], t.values[5])), max(t.values[0], t.values[5]))
		}
	}
}

// A denting is the search for one taper's correction. A move is a point: what is added
// to each of the two middle coefficients, in shares of the change in width.
type denting struct {
	plain  taper
	probes []probe
	// way is the sign of the path's turn.
	way float64
}

func (d *denting) moved(move point) taper {
	t, change := d.plain, d.plain.values[5]-d.plain.values[0]
	t.values[2], t.values[3] = t.values[2]+move.X*change, t.values[3]+move.Y*change
	return t
}

// dent returns by what angle the edge of t falls short of turning with the path at a probe. It is negative where all is well.
func (d *denting) dent(t *taper, p probe) float64 {
	width, slope, bend := t.at(p.distance)
	pace := 1 - width*p.curvature
	// This is how fast the edge turns, per unit of the path's length.
	turning := p.curvature + (p.curvature*slope*slope+pace*bend+width*slope*p.curvatureSlope)/p.squaredSpeed
	along := d.way * p.curvature
	return (min(leastTurnShare*along, along) - d.way*turning) * p.weight
}

// bestMove takes the dents to be linear in the move, finds the best, and repeats from there.
// Each round has one answer, so that the result has no jump as a font's weight varies.
func (d *denting) bestMove() (move point) {
	if !slices.ContainsFunc(d.probes, func(p probe) bool { return d.dent(&d.plain, p) > 0 }) {
		return move
	}
	// nudge is for derivatives by finite differences.
	const rounds, nudge = 3, 1e-6
	v := d.plain.values
	x, y := (v[2]-v[0])/(v[5]-v[0]), (v[3]-v[0])/(v[5]-v[0])
	// The first four keep the coefficients in range.
	faults := append(make([]fault, 0, 4+len(d.probes)),
		fault{-x / stiffness, point{X: -1 / stiffness}}, fault{(x - 1) / stiffness, point{X: 1 / stiffness}},
		fault{-y / stiffness, point{Y: -1 / stiffness}}, fault{(y - 1) / stiffness, point{Y: 1 / stiffness}})
	for range rounds {
		here, nudgedX, nudgedY := d.moved(move), d.moved(move.Add(point{X: nudge})), d.moved(move.Add(point{Y: nudge}))
		faults = faults[:4]
		for _, p := range d.probes {
			dent := d.dent(&here, p)
			rate := point{X: d.dent(&nudgedX, p) - dent, Y: d.dent(&nudgedY, p) - dent}.Scale(1 / nudge)
			faults = append(faults, fault{dent - rate.Dot(move), rate})
		}
		move = leastFaulty(faults, move)
	}
	return move
}

// A fault is a linear function of a move, which costs its square where it is positive.
type fault struct {
	unmoved float64
	rate    point
}

func (f fault) at(move point) float64 { return max(f.unmoved+f.rate.Dot(move), 0) }

// leastFaulty returns the move that costs least, by Newton's method from a guess, with steps that are halved until they help.
func leastFaulty(faults []fault, move point) point {
	// Even a tiny step can free a coefficient from the end of its range, so settled is close to rounding.
	const maxRounds, maxHalvings, settled = 50, 40, 1e-11
	cost := func(move point) float64 {
		sum := stiffness * stiffness * move.Dot(move)
		for _, f := range faults {
			sum += f.at(move) * f.at(move)
		}
		return sum
	}
	for range maxRounds {
		// These are the two rows of the normal equations, and their right side.
		rowX, rowY, downhill := point{X: stiffness * stiffness}, point{Y: stiffness * stiffness}, move.Scale(-stiffness*stiffness)
		for _, f := range faults {
			if size := f.at(move); size > 0 {
				rowX, rowY, downhill = rowX.Add(f.rate.Scale(f.rate.X)), rowY.Add(f.rate.Scale(f.rate.Y)), downhill.Sub(f.rate.Scale(size))
			}
		}
		step := point{X: downhill.Cross(rowY), Y: rowX.Cross(downhill)}.Scale(1 / rowX.Cross(rowY))
		if length := step.Length(); !(length > settled && length < math.MaxFloat32) {
			break
		}
		for before, i := cost(move), 0; i < maxHalvings && !(cost(move.Add(step)) < before); i++ {
			step = step.Scale(0.5)
		}
		move = move.Add(step)
	}
	return move
}
