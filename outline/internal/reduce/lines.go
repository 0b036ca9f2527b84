package reduce

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
)

const (
	// maxLineDeviation is how far to the side of a line a step may go and still be part of it.
	maxLineDeviation = 0.15
	// lineLookahead bounds the search, past curved steps, for more of a line.
	lineLookahead = 16
	// shortestLine is the least length at which a level or upright line between curves is worth its two points.
	shortestLine = 3
	// A line between curves is only a flat in them if it is shorter than
	// longestFlat, and than this share of their radii.
	longestFlat, flatShare = 20, 0.6
	// shortestSlant is the same for a slanted line, whose direction the grid must be able to hold.
	shortestSlant = 14
	// shortestFacet is the same for a line that bends gently into other lines.
	// Shorter ones are taken to be a curve that was plotted as a polyline.
	shortestFacet = 30
	// A nearly level or upright line may run into an extremum too close to have a point
	// of its own. The line then ends earlier, by enough to put extremumClearance units between
	// them sideways. Beyond a slant of maxClearanceSlant, there is room already.
	extremumClearance, maxClearanceSlant = 0.8, 0.45
	// maxAxisDeviation is how far a line's ends may differ for it to be set level or upright.
	maxAxisDeviation = 0.3
	// maxLineSag is the most that a run may bulge and still be drawn as a line.
	maxLineSag = 0.3
	// maxShortLineSag is the same for a short run between corners.
	maxShortLineSag, maxShortLine = 0.7, 24
)

// markLines finds the lines that must stay lines, and pins the level and upright ones.
func (g ring) markLines(grid *stemGrid) {
	start := -1
	for i := range g {
		if g[i].straight && (start < 0 || g[i].length > g[start].length) {
			start = i
		}
	}
	if start < 0 {
		return
	}
	start = g.wrap(g.extendLine(start, -1, start-len(g)+1))
	for i, stop := start, start+len(g); i < stop; {
		if !g.at(i).straight {
			i++
			continue
		}
		end := g.extendLine(i, 1, stop-1) + 1
		g.markLine(i, end, grid)
		i = end
	}
}

// extendLine returns the furthest step, in one direction and up to last, that carries on the line of step i.
func (g ring) extendLine(i, direction, last int) int {
	origin, heading := g.at(i).at, g.at(i).out
	for j := i; j != last && (j-i)*direction < lineLookahead; {
		j += direction
		v, next := g.at(j), g.at(j+1)
		if max(math.Abs(heading.Cross(v.at.Sub(origin))), math.Abs(heading.Cross(next.at.Sub(origin)))) > maxLineDeviation ||
			heading.Dot(next.at.Sub(v.at)) < -maxLineDeviation {
			break
		}
		if v.straight && isSmooth(heading, v.out) {
			i = j
		}
	}
	return i
}

// markLine keeps the steps from first to end as a line, unless they are better drawn as part of a curve.
func (g ring) markLine(first, end int, grid *stemGrid) {
	from, to := g.at(first), g.at(end)
	length := geom.Distance(from.at, to.at)
	a, pin, axial := grid.axisAlignedLine(from.at, to.at)
	smoothStart, smoothEnd := isSmooth(from.in, from.out), isSmooth(to.in, to.out)
	var longestPart, part float64
	for i := first; i < end; i++ {
		if g.at(i).curve != g.at(i-1).curve {
			part = 0
		}
		part += g.at(i).length
		longestPart = max(longestPart, part)
	}
	switch {
	case length < shortestLine || longestPart < shortestLine && (smoothStart || smoothEnd):
		return
	case length < shortestSlant && !axial && (smoothStart || smoothEnd):
		return
	case length < longestFlat && smoothStart && smoothEnd && length < flatShare*min(g.radius(first-1), g.radius(end)):
		return
	case longestPart < shortestFacet && smoothStart && smoothEnd && g.at(first-1).straight && to.straight:
		return
	}
	if !axial && end-first > 2 {
		if smoothStart && from.length <= length/3 && g.hasExtremumJustAhead(first, -1) {
			first++
		}
		if smoothEnd && g.at(end-1).length <= length/3 && g.hasExtremumJustAhead(end, 1) {
			end--
		}
	}
	for i := first; i < end; i++ {
		g.at(i).inLine = true
	}
	for _, v := range [2]*vertex{g.at(first), g.at(end)} {
		v.lineEnd = true
		if axial {
			v.pinned[a] = true
			a.set(&v.pin, pin)
		}
	}
}

// hasExtremumJustAhead reports whether the curve from a line's end turns back within
// a unit, and is too large to do without a point there.
func (g ring) hasExtremumJustAhead(end, direction int) bool {
	start := g.at(end)
	var a axis
	if math.Abs(start.out.Y) < math.Abs(start.out.X) {
		a = 1
	}
	for i := end + direction; (i-end)*direction < min(lineLookahead, len(g)); i += direction {
		v := g.at(i)
		aside := math.Abs(a.of(v.at.Sub(start.at)))
		if !isSmooth(v.in, v.out) || aside > 1 {
			return false
		}
		if a.of(v.out)*math.Copysign(1, a.of(start.out)) < axisAngle {
			radius := geom.Distance(v.at, start.at) / math.Abs(a.of(start.out))
			return aside >= minProminenceNearKnot || radius*math.Sqrt2 > maxOvershootChord
		}
	}
	return false
}

// radius returns the mean radius of a step, or 0 for a straight one.
func (g ring) radius(i int) float64 {
	if v := g.at(i); !v.straight {
		return v.length / geom.Distance(v.out, g.at(i+1).in)
	}
	return 0
}

// axisAlignedLine reports whether a line is level or upright, and if so which coordinate is fixed, at what.
func (s *stemGrid) axisAlignedLine(from, to point) (a axis, pin float64, ok bool) {
	// maxSlope keeps a short slanted line from passing.
	const maxSlope = 0.05
	chord := to.Sub(from)
	if math.Abs(chord.X) > math.Abs(chord.Y) {
		a = 1
	}
	return a, s.round(a, a.of(from.Lerp(to, 0.5))), math.Abs(a.of(chord)) <= min(maxAxisDeviation, maxSlope*math.Abs(a.other().of(chord)))
}

// findStraightRuns marks the runs that will be lines, and joins those that are one line.
func (r *reducer) findStraightRuns() {
	n := len(r.knots)
	for i := range r.knots {
		from, to := &r.knots[i], &r.knots[(i+1)%n]
		from.straight = r.ring[from.last].inLine || r.straighten(from, to)
	}
	kept := r.knots[:0]
	joined := 0
	for i, k := range r.knots {
		if len(kept) > 0 && joined < lineLookahead {
			before, after := &kept[len(kept)-1], &r.knots[(i+1)%n]
			if before.straight && k.straight && r.isOneLine(before, after) {
				joined++
				continue
			}
		}
		kept, joined = append(kept, k), 0
	}
	if last := len(kept) - 1; last > 2 && kept[last].straight && kept[0].straight && r.isOneLine(&kept[last], &kept[1]) {
		kept = kept[:copy(kept, kept[1:])]
	}
	r.knots = kept
	r.avoidInflections()
	for i := range r.knots {
		from, to := &r.knots[i], &r.knots[(i+1)%len(kept)]
		if line := to.at.Sub(from.at); from.straight && from.at != to.at {
			from.in, to.out = from.alignedHandle(line, from.in), to.alignedHandle(line, to.out)
		}
	}
}

// straighten reports whether a run of curves is as good as straight, and if it is nearly level or upright, makes it exactly so.
func (r *reducer) straighten(from, to *knot) bool {
	start, end := r.ring[from.last].at, r.ring[to.first].at
	heading, sag := end.Sub(start).Unit(), maxLineSag
	if !from.smooth && !to.smooth && geom.Distance(start, end) < maxShortLine {
		sag = maxShortLineSag
	}
	if from.smooth && !isSmooth(from.out, heading) || to.smooth && !isSmooth(heading, to.in) ||
		!r.liesAlong(from, to, start, end, min(sag, r.tolerance)) {
		return false
	}
	if a, pin, axial := r.stems.axisAlignedLine(start, end); axial && from.mayMove(a, pin) && to.mayMove(a, pin) {
		p, q := from.at, to.at
		a.set(&p, pin)
		a.set(&q, pin)
		if max(geom.Distance(p, start), geom.Distance(q, end)) <= max(r.tolerance, maxRoundingError) {
			from.at, to.at, from.fixed[a], to.fixed[a] = p, q, true, true
		}
	}
	return r.liesAlong(from, to, from.at, to.at, max(r.tolerance, maxRoundingError))
}

// isOneLine reports whether one line between two knots can replace those between them.
func (r *reducer) isOneLine(from, to *knot) bool {
	return from != to && r.liesAlong(from, to, r.ring[from.last].at, r.ring[to.first].at, min(maxLineSag, r.tolerance)) &&
		r.liesAlong(from, to, from.at, to.at, r.tolerance)
}

// liesAlong reports whether the edge between two knots is all near the line from p to q.
func (r *reducer) liesAlong(from, to *knot, p, q point, within float64) bool {
	for i, end := from.last, r.runEnd(from, to); i < end; i++ {
		if v := r.ring.at(i); i > from.last && geom.DistanceToChord(v.at, p, q) > within || v.bulgesBeyond(r.ring.at(i+1), p, q, within) {
			return false
		}
	}
	return true
}

// bulgesBeyond reports whether the middle of a curved step is far from the line from p to q.
func (v *vertex) bulgesBeyond(next *vertex, p, q point, within float64) bool {
	return !v.straight && geom.DistanceToChord(v.at.Lerp(next.at, 0.5).Add(v.out.Sub(next.in).Scale(v.length/8)), p, q) > within
}
