package blend

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

// A polygonal pen draws with one corner at a time, and goes along a side to the next
// where the path is parallel to it. So masters are matched by leg and by corner.

// headingSteps is how many steps along a leg are enough to miss no inflection in it.
const headingSteps = 12

// headings returns those at each step of a leg, counting on from a first one through whole turns.
func (l *leg) headings(first float64) [headingSteps + 1]float64 {
	headings := [headingSteps + 1]float64{first}
	for i := range headingSteps {
		if headings[i+1] = first; !l.straight {
			headings[i+1] = nearestTurn(l.heading(float64(i+1)/headingSteps), headings[i])
		}
	}
	return headings
}

// splitAtInflections cuts each segment that bends both ways in some master, so that the pen goes one way round in a leg.
func splitAtInflections(paths []outline.Path) []outline.Path {
	const (
		// slight is a turn back, in radians, that moves no edge.
		slight = 0.01
		pieces = 4
	)
	waves := make([]bool, len(paths[0].Segments))
	for _, path := range paths {
		for n, l := range legsOf(path) {
			headings := l.headings(l.enter)
			waves[n] = waves[n] || slices.Max(headings[:])-slices.Min(headings[:]) > math.Abs(headings[headingSteps]-headings[0])+slight
		}
	}
	cut := make([]outline.Path, len(paths))
	for i, path := range paths {
		cut[i].Closed = path.Closed
		for n, s := range path.Segments {
			if !waves[n] {
				cut[i].Segments = append(cut[i].Segments, s)
			}
			for piece := 0.0; waves[n] && piece < pieces; piece++ {
				cut[i].Segments = append(cut[i].Segments, s.Between(piece/pieces, (piece+1)/pieces))
			}
		}
	}
	return cut
}

// A walk is one master's way along a leg, or round the join before it.
type walk struct {
	*nib
	leg      *leg
	headings [headingSteps + 1]float64
	// corner is the one that draws now, at time t, and last the one that ends the walk.
	corner, last int
	t            float64
	// step is 1 if the pen's corners come anticlockwise, as on the outside of a bend, or else −1.
	step int
}

func (w *walk) here() point { return w.leg.spine.At(w.t).Add(w.nib.corner(w.corner)) }

// leaves returns the time at which the next corner takes over.
func (w *walk) leaves() float64 {
	if w.corner == w.last || w.leg.straight {
		return 1
	}
	gone := func(heading float64) bool { return (w.cornerAt(heading)-w.corner)*w.step > 0 }
	i := slices.IndexFunc(w.headings[:], gone)
	before, after := float64(i-1)/headingSteps, float64(i)/headingSteps
	const halvings = 12
	for range halvings {
		if middle := (before + after) / 2; gone(nearestTurn(w.leg.heading(middle), w.headings[i])) {
			after = middle
		} else {
			before = middle
		}
	}
	return max(after, w.t)
}

// addPolygonLeg adds the join before a leg, and then the leg.
func (f *fitter) addPolygonLeg(sweeps []*sweep, n int) {
	joins, legs := make([]walk, len(sweeps)), make([]walk, len(sweeps))
	for i, s := range sweeps {
		l := &s.legs[n]
		joins[i] = walk{nib: s.nib, leg: &leg{spine: l.spine[:1], straight: true}}
		joins[i].headings[0], joins[i].headings[headingSteps] = l.arrival, l.arrival+l.turn
		legs[i] = walk{nib: s.nib, leg: l, headings: l.headings(l.arrival + l.turn)}
	}
	f.addWalks(joins)
	f.addWalks(legs)
}

// addWalks adds what each corner draws, and the sides between. What only other masters have has no size.
func (f *fitter) addWalks(walks []walk) {
	lo, hi, rises, falls := math.MaxInt, math.MinInt, false, false
	for i := range walks {
		w := &walks[i]
		w.corner, w.last = w.cornerAt(w.headings[0]), w.cornerAt(w.headings[headingSteps])
		lo, hi = min(lo, w.corner, w.last), max(hi, w.corner, w.last)
		rises, falls = rises || w.last > w.corner, falls || w.last < w.corner
	}
	for i := range walks {
		w := &walks[i]
		if w.step = 1; falls && (!rises || w.headings[headingSteps] < w.headings[0]) {
			w.step = -1
		}
	}
	for corner := lo; corner <= hi; corner++ {
		f.addCorner(walks, corner, 1)
	}
	for corner := hi; corner >= lo; corner-- {
		f.addCorner(walks, corner, -1)
	}
}

func (f *fitter) addCorner(walks []walk, corner, step int) {
	draws := func(w walk) bool { return w.corner == corner && w.step == step }
	moves := func(w walk) bool { return draws(w) && w.corner != w.last }
	offsets := make([]offsetCurve, len(walks))
	for i := range walks {
		w := &walks[i]
		offsets[i] = offsetCurve{{at: w.here()}, {at: w.here(), time: 1}}
		if draws(*w) {
			end := w.leaves()
			if end > w.t {
				part := legsOf(outline.Path{Segments: []outline.Segment{w.leg.spine.Between(w.t, end)}})[0]
				offsets[i] = part.side(&nib{centre: w.nib.corner(corner)}, nil)
			}
			w.t = end
		}
	}
	if f.addOffsets(offsets, 0, 1, 0); !slices.ContainsFunc(walks, moves) {
		return
	}
	for i := range walks {
		w := &walks[i]
		f.add(i, w.here(), 0)
		// On the inside of a bend the side is hidden, and would leave a cusp too fine to
		// round without a pinhole. A way through the pen's middle leaves a plain corner.
		if step < 0 && moves(*w) {
			f.add(i, w.leg.spine.At(w.t).Add(w.centre), 0)
		} else if step < 0 {
			f.add(i, w.here(), 0)
		}
		if moves(*w) {
			w.corner += step
		}
	}
}
