package blend

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

const (
	// fitShare is the part of the tolerance that curves may use before they are rounded.
	fitShare = 0.6
	// finestFit is about the least error that the chords can tell.
	finestFit = 0.25
	// maxSplits bounds how often a run is cut in two.
	maxSplits = 8
	// levelSlack is how far apart the ends of a line may be, across it, for it to be made level or upright.
	levelSlack = 0.6
)

// A node is a point of a contour before it is rounded.
type node struct {
	at      point
	onCurve bool
}

// contours returns the contour of each member of a matchedLoop.
func (f *fitter) contours(t *matchedLoop, tolerance float64) []outline.QuadContour {
	f.limit = max(fitShare*tolerance, finestFit)
	f.start(len(t.members))
	knots := t.knots()
	for i, to := range knots[1:] {
		f.addRun(t, knots[i], to, 0)
	}
	return f.finish()
}

// start begins a contour in each of so many masters.
func (f *fitter) start(masters int) {
	f.nodes, f.runs = make([][]node, masters), slices.Grow(f.runs[:0], masters)[:masters]
}

// add appends a knot to a master's contour, and then the handles of its run.
func (f *fitter) add(master int, knot point, handles int) {
	f.nodes[master] = append(f.nodes[master], node{knot, true})
	for _, p := range f.runs[master].handles[:handles] {
		f.nodes[master] = append(f.nodes[master], node{at: p})
	}
}

// finish rounds the contours, and turns them TrueType's way.
func (f *fitter) finish() []outline.QuadContour {
	contours := make([]outline.QuadContour, len(f.nodes))
	for i, nodes := range f.nodes {
		contours[i] = onGrid(nodes)
		slices.Reverse(contours[i])
	}
	first := 0
	for i, p := range contours[0] {
		if q := contours[0][first]; p.OnCurve && (!q.OnCurve || cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y)) < 0) {
			first = i
		}
	}
	for i, c := range contours {
		contours[i] = slices.Concat(c[first:], c[:first])
	}
	return contours
}

// addRun adds a knot to each member, and the fewest handles that take all of them to the next.
func (f *fitter) addRun(t *matchedLoop, from, to knot, depth int) {
	handles := 0
	if !t.isLine(from, to, min(lineSagitta, f.limit)) {
		for i, m := range t.members {
			f.runs[i].load(m.polyline, from[i], to[i])
		}
		var fits bool
		if handles, fits = f.fitAll(depth == maxSplits); !fits {
			middle := f.middle(t, from, to)
			f.addRun(t, from, middle, depth+1)
			f.addRun(t, middle, to, depth+1)
			return
		}
	}
	for i, m := range t.members {
		f.add(i, m.at(from[i]).at, handles)
	}
}

// middle returns where to cut a run: at the column nearest its middle, or else there.
func (f *fitter) middle(t *matchedLoop, from, to knot) knot {
	best := make(knot, len(t.members))
	for i, m := range t.members {
		best[i] = m.between(from[i], to[i], 0.5)
	}
	// A column must leave this share of the run on either side of it.
	least := 0.15
	for c := range t.onCurve {
		k, share, total := t.knotAt(c), 0.0, 0.0
		for i, m := range t.members {
			k[i] -= m.lap() * math.Floor((k[i]-from[i])/m.lap())
			if k[i] > to[i] {
				share = math.NaN()
			}
			share, total = share+m.at(k[i]).extent-m.at(from[i]).extent, total+m.at(to[i]).extent-m.at(from[i]).extent
		}
		if side := min(share/total, 1-share/total); side > least {
			best, least = k, side
		}
	}
	return best
}

// onGrid rounds a contour so that level lines stay level and smooth joins smooth.
func onGrid(nodes []node) outline.QuadContour {
	n := len(nodes)
	exact := slices.Clone(nodes)
	for i := range nodes {
		if a, b := &nodes[i], &nodes[(i+1)%n]; a.onCurve && b.onCurve {
			switch d, middle := b.at.Sub(a.at), a.at.Lerp(b.at, 0.5); {
			case math.Abs(d.X) < levelSlack && math.Abs(d.Y) >= shortLine:
				a.at.X, b.at.X = middle.X, middle.X
			case math.Abs(d.Y) < levelSlack && math.Abs(d.X) >= shortLine:
				a.at.Y, b.at.Y = middle.Y, middle.Y
			}
		}
	}
	// Points that stand for what only other masters have stay with their knot.
	for i := range nodes {
		for _, side := range [2]int{n - 1, 1} {
			for k := (i + side) % n; k != i && nodes[k] == exact[k] && nodes[i] != exact[i] && exact[k].at.Sub(exact[i].at).Length() < flatness; k = (k + side) % n {
				nodes[k].at = nodes[i].at
			}
		}
	}
	contour := make(outline.QuadContour, n)
	for i, p := range nodes {
		at := rounded(p.at)
		for _, side := range [2]int{n - 1, 1} {
			k, beyond := (i+side)%n, (i+2*side)%n
			if !p.onCurve && nodes[k].onCurve {
				at = inLine(at, p.at, exact[k].at, exact[beyond].at, rounded(nodes[k].at), nodes[(i+n-side)%n].onCurve)
			}
		}
		contour[i] = outline.QuadPoint{GridPoint: outline.GridPoint{X: int(at.X), Y: int(at.Y)}, OnCurve: p.onCurve}
	}
	return contour
}

// inLine moves a rounded handle so that it keeps its direction from a knot, if
// the join is smooth. A handle that two knots share only keeps level or upright.
func inLine(at, handle, knot, beyond, roundedKnot point, shared bool) point {
	const (
		// levelSlope is the steepest handle that counts as level.
		levelSlope = 0.005
		// moveCost weighs a unit of movement against a unit of misalignment, on a handle of shortLine's length.
		moveCost = 0.15
	)
	arm := handle.Sub(knot)
	heading := arm.Unit()
	switch {
	case arm.Length() < samePoint:
		return at
	case math.Abs(arm.X) < levelSlack && math.Abs(heading.X) < levelSlope:
		return point{X: roundedKnot.X, Y: at.Y}
	case math.Abs(arm.Y) < levelSlack && math.Abs(heading.Y) < levelSlope:
		return point{X: at.X, Y: roundedKnot.Y}
	case shared || heading.Dot(knot.Sub(beyond).Unit()) < math.Cos(geom.MasterCornerAngle):
		return at
	}
	best, least := at, math.Inf(1)
	for i := range 9 {
		p := at.Add(point{X: float64(i%3 - 1), Y: float64(i/3 - 1)})
		move := p.Sub(handle)
		if cost := math.Abs(heading.Cross(p.Sub(roundedKnot)))*shortLine/arm.Length() + moveCost*move.Dot(move); cost < least {
			best, least = p, cost
		}
	}
	return best
}
