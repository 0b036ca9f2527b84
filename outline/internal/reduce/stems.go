package reduce

import (
	"cmp"
	"math"
	"slices"
)

// If the two sides of a stem were rounded each to its nearest line of the grid, a stem of 82.5 units
// would be 82 wide in one place and 83 in another. So it is the width that is rounded, and where the
// sides disagree with that, one of them goes to its second nearest line, as far as the tolerance allows.
const (
	// sameCoordinate is the difference within which two sides are in line, and so are rounded together.
	sameCoordinate = 1.0 / 64
	// A curve's extremum counts as a side for as far as the curve stays within sideDepth of it.
	sideDepth = 2
	// A stem is at least minStemWidth wide, and at most maxStemAspect times as wide as its sides face each other.
	minStemWidth, maxStemAspect = 2, 4
	// maxSides leaves alone a glyph that is a pattern rather than a letter, as the search is quadratic.
	maxSides = 256
)

// A side is a level or upright line, or an extremum, which may be one side of a stem.
type side struct {
	// at is the coordinate that is fixed along it, and the other goes from lo to hi.
	at, lo, hi float64
	// inkAbove says that the ink is where the fixed coordinate is greater.
	inkAbove bool
	// isLine says that lo and hi are points of the outline, whose own rounding adds to the side's.
	isLine bool
	// settled is set once a stem relies on how it is rounded.
	settled bool
}

// A stem is two sides, by their indices, that face each other across ink for some length.
type stem struct {
	sides  [2]int
	length float64
}

// A stemGrid rounds the coordinates of sides so that stems of one width keep one width.
type stemGrid struct {
	// exceptions are, for each axis, the coordinates that do not go to their nearest line.
	exceptions [2][]exception
	sides      [2][]side
	stems      []stem
}

type exception struct{ exact, rounded float64 }

// round returns the line of the grid for a side.
func (s *stemGrid) round(a axis, exact float64) float64 {
	for _, e := range s.exceptions[a] {
		if math.Abs(e.exact-exact) < sameCoordinate {
			return e.rounded
		}
	}
	return round(exact)
}

func (s *stemGrid) reset() {
	for a := range axis(2) {
		s.exceptions[a], s.sides[a] = s.exceptions[a][:0], s.sides[a][:0]
	}
}

// addSides finds the sides of a loop: the longest series of its vertices that share a coordinate, with the tangent along the other.
func (s *stemGrid) addSides(g ring) {
	for i := range g {
		v := &g[i]
		if min(math.Abs(v.out.X), math.Abs(v.out.Y)) > axisAngle {
			continue
		}
		var a axis
		if math.Abs(v.out.Y) <= axisAngle {
			a = 1
		}
		carriesOn := func(w *vertex) bool {
			return math.Abs(a.of(w.out)) <= axisAngle && math.Abs(a.of(w.at)-a.of(v.at)) < sameCoordinate && w.out.Dot(v.out) > 0
		}
		if len(s.sides[a]) > maxSides || carriesOn(g.at(i-1)) {
			continue
		}
		last := i
		for last-i < len(g) && carriesOn(g.at(last+1)) {
			last++
		}
		if g.at(last).straight {
			last++
		}
		s.addSide(g, i, last, a)
	}
}

func (s *stemGrid) addSide(g ring, first, last int, a axis) {
	v, end := g.at(first), g.at(last)
	found := side{at: a.of(v.at.Lerp(end.at, 0.5)), inkAbove: a.of(point{X: -v.out.Y, Y: v.out.X}) > 0}
	from, to := a.other().of(v.at), a.other().of(end.at)
	if found.isLine = math.Abs(to-from) >= shortestLine; !found.isLine {
		if !isSmooth(v.in, v.out) || !isSmooth(end.in, end.out) {
			return
		}
		from, to = g.endOfSide(first, -1, a), g.endOfSide(last, 1, a)
	}
	found.lo, found.hi = min(from, to), max(from, to)
	s.sides[a] = append(s.sides[a], found)
}

// endOfSide returns where, along the other axis, the curve from an extremum in a direction is sideDepth away from it.
func (g ring) endOfSide(extremum, direction int, a axis) float64 {
	origin := g.at(extremum).at
	for i, steps := extremum+direction, 1; ; i, steps = i+direction, steps+1 {
		v := g.at(i)
		offset := v.at.Sub(origin)
		if depth := math.Abs(a.of(offset)); depth >= sideDepth || !isSmooth(v.in, v.out) || steps == min(lineLookahead, len(g)) {
			// Near an extremum, a curve is a parabola.
			return a.other().of(origin) + a.other().of(offset)*math.Sqrt(sideDepth/max(depth, sideDepth))
		}
	}
}

// settle decides the exceptions, once all sides are known. The longest stems choose first.
func (s *stemGrid) settle(tolerance float64) {
	for a := range axis(2) {
		if len(s.sides[a]) > maxSides {
			continue
		}
		s.findStems(s.sides[a])
		slices.SortStableFunc(s.stems, func(p, q stem) int { return cmp.Compare(q.length, p.length) })
		for _, st := range s.stems {
			s.settleStem(a, &s.sides[a][st.sides[0]], &s.sides[a][st.sides[1]], tolerance)
		}
	}
}

// findStems pairs each side that has ink above it with the nearest that faces it.
func (s *stemGrid) findStems(sides []side) {
	s.stems = s.stems[:0]
	for i := range sides {
		low := &sides[i]
		if !low.inkAbove {
			continue
		}
		first, nearest := len(s.stems), math.Inf(1)
		for j := range sides {
			high := &sides[j]
			if width := high.at - low.at; !high.inkAbove && width >= minStemWidth {
				if length := min(low.hi, high.hi) - max(low.lo, high.lo); maxStemAspect*length >= width {
					s.stems, nearest = append(s.stems, stem{[2]int{i, j}, length}), min(nearest, high.at)
				}
			}
		}
		kept := slices.DeleteFunc(s.stems[first:], func(st stem) bool { return sides[st.sides[1]].at > nearest+sameCoordinate })
		s.stems = s.stems[:first+len(kept)]
	}
}

// settleStem moves one side of a stem, if its width needs that and either may be moved.
func (s *stemGrid) settleStem(a axis, low, high *side, tolerance float64) {
	if excess := s.round(a, high.at) - s.round(a, low.at) - round(high.at-low.at); excess != 0 {
		moves := [2]exception{{low.at, s.round(a, low.at) + excess}, {high.at, s.round(a, high.at) - excess}}
		lowCost, highCost := s.moveCost(a, moves[0], tolerance), s.moveCost(a, moves[1], tolerance)
		switch {
		case math.IsInf(min(lowCost, highCost), 1):
			return
		case lowCost < highCost:
			s.exceptions[a] = append(s.exceptions[a], moves[0])
		default:
			s.exceptions[a] = append(s.exceptions[a], moves[1])
		}
	}
	low.settled, high.settled = true, true
}

// moveCost returns the error of an exception, or +Inf if it is not allowed.
func (s *stemGrid) moveCost(a axis, move exception, tolerance float64) float64 {
	cost := math.Abs(move.rounded - move.exact)
	topmost, bottommost := true, true
	for i := range s.sides[a] {
		other := &s.sides[a][i]
		switch gap := math.Abs(other.at - move.exact); {
		case gap < sameCoordinate:
			cornerError := 0.0
			if other.isLine {
				cornerError = max(math.Abs(s.round(a.other(), other.lo)-other.lo), math.Abs(s.round(a.other(), other.hi)-other.hi))
			}
			if other.settled || math.Hypot(cost, cornerError) > tolerance {
				return math.Inf(1)
			}
		case gap < minStemWidth && s.isBeside(a, move.exact, other):
			// The two might meet, or change places.
			return math.Inf(1)
		default:
			topmost, bottommost = topmost && other.at < move.exact, bottommost && other.at > move.exact
		}
	}
	// A letter's top and bottom must stay in line with those of the other letters.
	if a == 1 && (topmost || bottommost) {
		cost++
	}
	return cost
}

// isBeside reports whether a side lies next to any of those at a coordinate.
func (s *stemGrid) isBeside(a axis, at float64, other *side) bool {
	return slices.ContainsFunc(s.sides[a], func(own side) bool {
		return math.Abs(own.at-at) < sameCoordinate && own.lo-minStemWidth < other.hi && other.lo-minStemWidth < own.hi
	})
}
