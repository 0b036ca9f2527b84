package reduce

import "math"

// FreeType 2.12 keeps a cell for each pixel of a row that an edge slopes through,
// and draws nothing of a glyph that needs more than 680. At a pixel to the unit, a
// long, barely sloping line or several dished serifs do. Level edges need none.
const (
	// crowdedRow is the length of slopes in one row that calls for shelves, and easyRow what they leave of it.
	crowdedRow, easyRow = 640, 560
	// shallow is the greatest height of a piece that counts, and widestShelf the
	// greatest share of it to level at one end. Together they keep it within about a unit.
	shallow, widestShelf = 3, 0.5
)

// A slope is how a shallow piece lies in the row beside its flattest end.
type slope struct {
	row, length float64
	flatAtEnd   bool
}

func (p *piece) slope() (s slope, ok bool) {
	flat, other := p.start(), p.end()
	height := math.Abs(other.Y - flat.Y)
	if height == 0 || height > shallow || !isWhole(flat) || !isWhole(other) {
		return s, false
	}
	if s.flatAtEnd = p.points[p.degree-1].Y == other.Y; s.flatAtEnd {
		flat, other = other, flat
	} else if p.degree > 1 && p.points[1].Y != flat.Y {
		return s, false
	}
	s.row = math.Floor(flat.Y + (other.Y-flat.Y)/height/2)
	s.length = math.Abs(other.X-flat.X) / math.Pow(height, 1/float64(p.degree))
	return s, true
}

// addShelves levels the flattest part of each slope in a crowded row.
func addShelves(contours []contour) {
	load, most := map[float64]float64{}, 0.0
	for _, c := range contours {
		for i := range c {
			if s, ok := c[i].slope(); ok {
				load[s.row] += s.length
				most = max(most, load[s.row])
			}
		}
	}
	if most <= crowdedRow {
		return
	}
	for i, c := range contours {
		var shelved contour
		for _, p := range c {
			s, ok := p.slope()
			switch share := 1 - easyRow/load[s.row]; {
			case !ok || load[s.row] <= crowdedRow:
				shelved = append(shelved, p)
			case p.degree == 1 && share > widestShelf:
				first, rest := p.withShelf(share/2, false)
				middle, last := rest.withShelf(share/(2-share), true)
				shelved = append(shelved, first, middle, last)
			default:
				first, second := p.withShelf(min(share, widestShelf), s.flatAtEnd)
				shelved = append(shelved, first, second)
			}
		}
		contours[i] = shelved.tidied()
	}
}

// withShelf narrows p by a share, and fills the room at one end with a level line.
func (p piece) withShelf(share float64, atEnd bool) (first, second piece) {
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
	narrow.slip = point{}
	return piece{degree: 1, points: [4]point{p.start(), narrow.start()}, slip: p.slip}, narrow
}
