package check

import (
	"cmp"
	"math"
	"slices"
	"unicode"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
)

// Lengths are thousandths of an em.
const (
	// shortestStem is the least length over which two edges must face each other. It must also be their distance or more.
	shortestStem = 100
	// Widths nearly match if they differ by no more than greatestStemMiss, and by no more than that share of a stem.
	greatestStemMiss, greatestStemShare = 3, 0.03
	// stemRounding is what rounding alone can put between equal stems, in font units.
	stemRounding = 1
)

// A stem is ink between two upright edges.
type stem struct {
	glyph  *glyph
	width  float64
	middle outline.Point
}

// A stemGroup holds the stems that should match: those of one case of letters, of the figures, or else of one glyph.
type stemGroup struct {
	category *unicode.RangeTable
	glyph    string
}

// stems collects the stems of a font at one location.
type stems struct {
	groups []stemGroup
	of     map[stemGroup][]stem
}

func (all *stems) add(g *glyph) {
	group := stemGroup{glyph: g.Name}
	for _, category := range []*unicode.RangeTable{unicode.Ll, unicode.Lu, unicode.Lo, unicode.Nd} {
		if g.is(category) {
			group = stemGroup{category: category}
		}
	}
	if _, known := all.of[group]; !known {
		all.groups = append(all.groups, group)
	}
	all.of[group] = append(all.of[group], g.stems()...)
}

func (g *glyph) stems() (found []stem) {
	area, _ := measure.AreaAndLength(g.contours)
	var lefts, rights []outline.Segment
	for _, edge := range g.edges() {
		switch along := chord(edge); {
		case along.X != 0:
		case along.Y*area < 0:
			lefts = append(lefts, edge)
		default:
			rights = append(rights, edge)
		}
	}
	slices.SortStableFunc(rights, func(a, b outline.Segment) int { return cmp.Compare(a[0].X, b[0].X) })
	for _, left := range lefts {
		for _, right := range rights {
			low := max(min(left[0].Y, left[1].Y), min(right[0].Y, right[1].Y))
			high := min(max(left[0].Y, left[1].Y), max(right[0].Y, right[1].Y))
			if width := right[0].X - left[0].X; width > 0 && high-low >= max(shortestStem*g.thousandth, width) {
				found = append(found, stem{g, width, outline.Point{X: left[0].X + width/2, Y: (low + high) / 2}})
				break
			}
		}
	}
	return found
}

// check reports each stem that nearly has the usual width of its group, or else that of its glyph's first stem.
// Other near matches, as between the thinned stems of an M and an N, are chance.
func (all *stems) check() {
	for _, group := range all.groups {
		stems := all.of[group]
		counts := map[float64]int{}
		for _, s := range stems {
			counts[s.width]++
		}
		var usual, first stem
		for _, s := range stems {
			if counts[s.width] > counts[usual.width] {
				usual = s
			}
		}
		for _, s := range stems {
			if s.glyph != first.glyph {
				first = s
			}
			if s.width != usual.width {
				s.compare(usual)
				s.compare(first)
			}
		}
	}
}

func (s stem) compare(model stem) {
	g, miss := s.glyph, math.Abs(s.width-model.width)
	if stemRounding < miss && miss <= min(greatestStemMiss*g.thousandth, greatestStemShare*model.width) {
		g.reportf(UnevenStems, g.drawnAt(s.middle), "the stem at %s is %g wide, and nearly matches the %g of the stem at %s in %s",
			point(s.middle), s.width, model.width, point(model.middle), model.glyph.Name)
	}
}
