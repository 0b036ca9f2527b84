package reduce

import "math"

// FreeType 2.12 keeps a cell for each pixel of a row that an edge slopes through,
// and draws nothing of a glyph that needs more than 680. At a pixel to the unit, a
// long, barely sloping line or several dished serifs do. Level edges need none.
const (
	// A row's load is the length of sloping edges in it. Above maxRowLoad, it is brought down to targetRowLoad.
	maxRowLoad, targetRowLoad = 640, 560
	// maxShallowHeight is the greatest height of a piece that counts, and maxLevelledShare the
	// greatest share of it to level at one end. Together they keep it within about a unit.
	maxShallowHeight, maxLevelledShare = 3, 0.5
)

// A shallowEdge is how a shallow piece lies in the row beside its flattest end.
type shallowEdge struct {
	row, length float64
	flatAtEnd   bool
}

func (p *piece) asShallowEdge() (s shallowEdge, ok bool) {
	flat, other := p.start(), p.end()
	height := math.Abs(other.Y - flat.Y)
	if height == 0 || height > maxShallowHeight || !isOnGrid(flat) || !isOnGrid(other) {
		return s, false
	}
	s.flatAtEnd = p.points[p.degree-1].Y == other.Y
	if s.flatAtEnd {
		flat, other = other, flat
	} else if p.degree > 1 && p.points[1].Y != flat.Y {
		return s, false
	}
	s.row = math.Floor(flat.Y + (other.Y-flat.Y)/height/2)
	s.length = math.Abs(other.X-flat.X) / math.Pow(height, 1/float64(p.degree))
	return s, true
}

// levelShallowEdges levels the flattest part of each shallow edge in an overloaded row.
func levelShallowEdges(contours []contour) {
	load, most := map[float64]float64{}, 0.0
	for _, c := range contours {
		for i := range c {
			if s, ok := c[i].asShallowEdge(); ok {
				load[s.row] += s.length
				most = max(most, load[s.row])
			}
		}
	}
	if most <= maxRowLoad {
		return
	}
	for i, c := range contours {
		var levelled contour
		for _, p := range c {
			s, ok := p.asShallowEdge()
			switch share := 1 - targetRowLoad/load[s.row]; {
			case !ok || load[s.row] <= maxRowLoad:
				levelled = append(levelled, p)
			case p.degree == 1 && share > maxLevelledShare:
				first, rest := p.withLevelEnd(share/2, false)
				middle, last := rest.withLevelEnd(share/(2-share), true)
				levelled = append(levelled, first, middle, last)
			default:
				first, second := p.withLevelEnd(min(share, maxLevelledShare), s.flatAtEnd)
				levelled = append(levelled, first, second)
			}
		}
		contours[i] = levelled.simplified()
	}
}

// withLevelEnd narrows p by a share, and fills the room at one end with a level line.
func (p piece) withLevelEnd(share float64, atEnd bool) (first, second piece) {
	narrow, fixed := p, p.end().X
	if atEnd {
		fixed = p.start().X
	}
	for i := range narrow.segment() {
		narrow.points[i].X = round(p.points[i].X + share*(fixed-p.points[i].X))
	}
	if atEnd {
		return narrow, piece{degree: 1, points: [4]point{narrow.end(), p.end()}}
	}
	narrow.toExact = point{}
	return piece{degree: 1, points: [4]point{p.start(), narrow.start()}, toExact: p.toExact}, narrow
}
