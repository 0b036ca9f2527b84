package vary

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

// FreeType 2.12 keeps a cell for each pixel of a row that an edge slopes through, and draws nothing of a glyph
// that needs more than 680. Level edges need none, so the danger is an edge that barely slopes, as every edge does
// that is level in some masters and not in others. Such an edge gets level shelves, which in a level master take
// all its length: what slopes is then short for as long as it is shallow. Static outlines have the same guard.

const (
	// crowdedRow is the cells of one row, at a pixel to the unit, that call for shelves, and easyRow what they leave.
	crowdedRow, easyRow = 640, 560
	// oversampling is how much larger FreeType draws a glyph that is flagged as overlapping.
	oversampling = 4
	// largestScale, in pixels to the unit, is about that of a letter that fills a large screen.
	largestScale = 4
	// shallowRise is the greatest height of an edge that gets a shelf, and widestShelf the
	// greatest share of it that is levelled. Together they keep it within about a unit.
	shallowRise, widestShelf = 3, 0.5
)

// An edge is a contour from one on-curve point to the next. It holds where each point's x is among a master's values.
type edge []int

// edgesOf returns those of each contour, given where the coordinates start.
func edgesOf(l layout, first int) (edges [][]edge) {
	for _, contour := range slices.Concat(l...) {
		var own []edge
		for i, p := range contour {
			if n := len(own) - 1; n >= 0 {
				own[n] = append(own[n], first+2*i)
			}
			if p.OnCurve {
				own = append(own, edge{first + 2*i})
			}
		}
		// A fitted contour starts on the curve.
		own[len(own)-1] = append(own[len(own)-1], first)
		edges, first = append(edges, own), first+2*len(contour)
	}
	return edges
}

// A slope is how an edge lies in one master.
type slope struct {
	length, rise float64
	// flatStart and flatEnd say where a curve is level. Row is the one beside that, or where a line starts.
	flatStart, flatEnd bool
	row                float64
}

func (e edge) slopeIn(values []float64) slope {
	y := func(i int) float64 { return values[e[i]+1] }
	last := len(e) - 1
	s := slope{length: math.Abs(values[e[last]] - values[e[0]]), row: y(0)}
	s.flatStart, s.flatEnd = last > 1 && y(1) == y(0), last > 1 && y(last-1) == y(last)
	if s.flatEnd && !s.flatStart {
		s.row = y(last)
	}
	farthest := 0.0
	for i := range e {
		if math.Abs(y(i)-s.row) > s.rise {
			s.rise, farthest = math.Abs(y(i)-s.row), y(i)-s.row
		}
	}
	if farthest < 0 {
		s.row--
	}
	return s
}

// cells returns how many a slope needs in its row, at so many pixels to the unit. A level one counts as barely sloping.
func (s slope) cells(pixels float64) float64 {
	share := min(1, 1/(s.rise*pixels))
	if s.flatStart || s.flatEnd {
		share = math.Sqrt(share)
	}
	return s.length * pixels * share
}

// rowLoads returns each master's cells in each row, leaving out the edges that are level in all.
func rowLoads(edges []edge, masters [][]float64, pixels float64, levelToo bool) []map[float64]float64 {
	loads := make([]map[float64]float64, len(masters))
	for m := range loads {
		loads[m] = map[float64]float64{}
	}
	for _, e := range edges {
		if _, slopes := e.firstSlope(masters); !slopes {
			continue
		}
		for m, values := range masters {
			// A steep edge is soon through any row.
			if s := e.slopeIn(values); s.rise < s.length/shallowRise && (levelToo || s.rise > 0) {
				loads[m][s.row] += s.cells(pixels)
			}
		}
	}
	return loads
}

func (e edge) firstSlope(masters [][]float64) (slope, bool) {
	for _, values := range masters {
		if s := e.slopeIn(values); s.rise > 0 {
			return s, true
		}
	}
	return slope{}, false
}

// shelves returns the share of an edge to level in each master, or nil if it needs none.
func (e edge) shelves(masters [][]float64, loads []map[float64]float64, pixels float64) []float64 {
	if _, slopes := e.firstSlope(masters); !slopes {
		return nil
	}
	shares, needed := make([]float64, len(masters)), false
	for m, values := range masters {
		switch s := e.slopeIn(values); {
		case s.rise == 0:
			shares[m], needed = 1, needed || s.length > 0 && loads[m][s.row]*pixels > crowdedRow
		case s.rise <= shallowRise && loads[m][s.row] > crowdedRow:
			shares[m], needed = min(1-easyRow/loads[m][s.row], widestShelf), true
		}
	}
	if !needed {
		return nil
	}
	return shares
}

// withShelves returns masters in which no row is crowded. Their coordinates start after so many numbers.
func withShelves(l layout, masters [][]float64, numbers int, overlapping bool) (layout, [][]float64) {
	contours, pixels := edgesOf(l, numbers), 1.0
	if overlapping {
		pixels = oversampling
	}
	all := slices.Concat(contours...)
	loads := rowLoads(all, masters, 1, true)
	if !slices.ContainsFunc(all, func(e edge) bool { return e.shelves(masters, loads, pixels) != nil }) {
		return l, masters
	}
	shelved, values := make(layout, len(l)), make([][]float64, len(masters))
	for m := range masters {
		values[m] = slices.Clone(masters[m][:numbers])
	}
	for i, piece := range l {
		for _, edges := range contours[:len(piece)] {
			var contour outline.QuadContour
			for _, e := range edges {
				contour = e.appendTo(contour, values, masters, e.shelves(masters, loads, pixels))
			}
			shelved[i] = append(shelved[i], contour)
		}
		contours = contours[len(piece):]
	}
	return shelved, values
}

// appendTo adds all but the end of an edge to a contour and its values. With
// shelves, the edge is narrowed towards its steep end, or else its middle.
func (e edge) appendTo(contour outline.QuadContour, values, masters [][]float64, shelves []float64) outline.QuadContour {
	last, pivot := len(e)-1, 0.5
	if s, _ := e.firstSlope(masters); s.flatStart && !s.flatEnd {
		pivot = 1
	} else if s.flatEnd && !s.flatStart {
		pivot = 0
	}
	add := func(i int, narrowed bool) {
		contour = append(contour, outline.QuadPoint{OnCurve: i == 0 || i == last})
		for m, from := range masters {
			x := from[e[i]]
			if narrowed {
				x = math.Round(x + shelves[m]*(from[e[0]]+pivot*(from[e[last]]-from[e[0]])-x))
			}
			values[m] = append(values[m], x, from[e[i]+1])
		}
	}
	add(0, false)
	for i := range e {
		if 0 < i && i < last || shelves != nil && (i == 0 && pivot > 0 || i == last && pivot < 1) {
			add(i, shelves != nil)
		}
	}
	return contour
}

// canBeFlagged reports whether FreeType could draw some masters, at up to largestScale, if they were flagged as
// overlapping. Without the flag it only shades coinciding edges a little darker, which is the lesser harm.
func canBeFlagged(l layout, masters [][]float64, numbers int) bool {
	for _, rows := range rowLoads(slices.Concat(edgesOf(l, numbers)...), masters, oversampling*largestScale, false) {
		for _, cells := range rows {
			if cells > crowdedRow {
				return false
			}
		}
	}
	return true
}
