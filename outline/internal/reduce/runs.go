package reduce

import "github.com/glyphc/glyphc/outline/internal/work"

const (
	// splitShare is the longest step, as a share of its run, between places to split at.
	splitShare = 1.0 / 12
	// longRun is the vertices beyond which a run is fitted a window at a time, to stay linear.
	longRun = 128
	// shortestCurve is the length below which a curve has no room for handles.
	shortestCurve = 2.5
	// maxSplitDepth bounds how often one step is opened up into a run of its own.
	maxSplitDepth = 6
)

// fitRuns appends the pieces of the current loop.
func (r *reducer) fitRuns() {
	r.arena, r.fitted = r.arena[:0], r.fitted[:0]
	for i := range r.knots {
		from, next := &r.knots[i], len(r.pieces)
		r.runStart = from
		r.reduceRun(from, &r.knots[(i+1)%len(r.knots)])
		if next < len(r.pieces) {
			r.pieces[next].toExact = r.ring[from.last].at.Sub(from.at)
		}
		if len(r.pieces) > work.MaxEdges {
			r.meter.Fail(work.ErrTooManyEdges)
			return
		}
	}
	r.matchCurvatures()
}

// reduceRun appends the pieces from one knot to the next.
func (r *reducer) reduceRun(from, to *knot) {
	if from.straight {
		r.addLine(from.at, to.at)
		return
	}
	first, end := len(r.arena), r.runEnd(from, to)
	r.arena = work.Reserve(r.arena, end-from.last+1)
	for i := from.last; i <= end; i++ {
		r.arena = append(r.arena, *r.ring.at(i))
	}
	r.fitRun(r.arena[first:], *from, *to, 0)
}

func (r *reducer) addLine(from, to point) {
	if from != to {
		r.pieces = append(r.pieces, piece{degree: 1, points: [4]point{from, to}})
	}
}

func (r *reducer) addSpline(s *spline, run []vertex, from, to knot) {
	if s.cubic && s.handles > 0 {
		r.fitted = append(r.fitted, fittedCubic{piece: len(r.pieces), run: run, from: from, to: to, runStart: r.runStart})
	}
	r.pieces = s.appendPieces(r.pieces)
}

// fitRun takes as long a curve as it can from the front of a run, until two will finish it.
func (r *reducer) fitRun(run []vertex, from, to knot, depth int) {
	for r.meter.Spend(1) {
		if len(run) <= longRun {
			if whole, ok := r.fit(run, &from, &to); ok {
				r.addSpline(&whole, run, from, to)
				return
			}
			if depth == maxSplitDepth || len(run) <= 2 && run[0].length < shortestCurve {
				r.addLine(from.at, to.at)
				return
			}
			if length, longest := measureRun(run); longest > splitShare*length {
				first := len(r.arena)
				r.arena = r.appendDensified(r.arena, run, splitShare*length)
				run = r.arena[first:]
			}
		}
		front, cut, reach := r.fitFront(run, &from, &to)
		if reach == 0 {
			reach, cut = 1, r.freeKnot(run, 1, &to)
			r.fitRun(run[:2], from, cut, depth+1)
		} else {
			r.addSpline(&front, run[:reach+1], from, cut)
		}
		if reach == len(run)-1 {
			return
		}
		run, from = run[reach:], cut
	}
}

// fitFront returns a curve for the run's first reach steps, and the knot at its
// end: one that leaves a single curve's worth if it finds one, or else about
// the longest.
func (r *reducer) fitFront(run []vertex, from, to *knot) (front spline, cut knot, reach int) {
	try := func(steps int) bool {
		k := r.freeKnot(run, steps, to)
		s, ok := r.fit(run[:steps+1], from, &k)
		if ok {
			front, cut, reach = s, k, steps
			if handle := k.at.Sub(s.points[s.handles]); handle != (point{}) {
				cut.out = cut.alignedHandle(handle, cut.out)
			}
		}
		return ok
	}
	last := len(run) - 1
	tooFar := last
	if len(run) > longRun {
		for tooFar = longRun / 4; reach < last && try(tooFar); {
			tooFar = min(2*tooFar, last)
		}
	}
	guess := (reach + tooFar) / 2
	if reach < last && last <= 2*tooFar {
		// Two curves may do, and they should be of a size.
		reach, guess = 0, firstGuess(run)
		tooFar = max(tooFar, guess+1)
	}
	// Stop short of the very longest, which would be at the tolerance of the tolerance.
	for ; tooFar-reach > 1+reach/16; guess = (reach + tooFar) / 2 {
		if !try(guess) {
			tooFar = guess
		} else if last-reach <= 4*reach {
			if _, ok := r.fit(run[reach:], &cut, to); ok {
				break
			}
		}
	}
	return front, cut, reach
}

// firstGuess returns the middle of a run, or a place near it where one exact curve gives way to another.
func firstGuess(run []vertex) int {
	middle := len(run) / 2
	for offset := range len(run) / 3 {
		for _, i := range [2]int{middle - offset, middle + offset} {
			if i < len(run)-1 && run[i].curve != run[i-1].curve {
				return i
			}
		}
	}
	return min(middle, len(run)-2)
}

// freeKnot returns a knot at a vertex of a run: the last knot, or else a smooth one.
func (r *reducer) freeKnot(run []vertex, i int, last *knot) knot {
	if i == len(run)-1 {
		return *last
	}
	v := &run[i]
	tangent := v.in.Add(v.out).Unit()
	reach := maxRoundingError
	if min(run[i-1].length, v.length) >= minSlideRoom {
		reach = maxSlide
	}
	return knot{at: gridChoicesNear(v, reach).best(v, v), in: tangent, out: tangent, smooth: true}
}
