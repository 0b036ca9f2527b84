package check

import (
	"fmt"
	"iter"
	"math"
	"unicode"

	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
)

// Angles are degrees, and lengths thousandths of an em.
const (
	// A turn below leastKink cannot be seen, and one above greatestKink is a corner that was meant.
	leastKink, greatestKink = 1, 8
	// shortestArm is the least length of the curves on either side of a kink that shows.
	shortestArm = 20
	// greatestTilt is the most that a line can lean and still look meant to be level or upright.
	greatestTilt = 1
	// shortestEdge is the least length of a line whose tilt or height shows.
	shortestEdge = 40
	// greatestMiss is less than any overshoot.
	greatestMiss = 2
)

// checkShapes takes the glyphs of a static font.
func checkShapes(glyphs iter.Seq[*glyph]) {
	stems := stems{of: map[stemGroup][]stem{}}
	for g := range glyphs {
		// A glyph made only of components has their faults, and they are reported there.
		if len(g.contours) == 0 || len(g.source.Skeleton) == 0 && len(g.source.Components) > 0 {
			continue
		}
		g.checkKinks()
		g.checkTilts()
		g.checkHeights()
		g.checkDents()
		g.checkNicks()
		stems.add(g)
	}
	stems.check()
}

func point(p outline.Point) string {
	return fmt.Sprintf("(%d,%d)", int(math.Round(p.X)), int(math.Round(p.Y)))
}

func chord(s outline.Segment) outline.Point { return s.End().Sub(s.Start()) }

// checkKinks looks at the paths as written, since fitting an outline may spread a kink into a bump.
func (g *glyph) checkKinks() {
	for _, stroke := range g.source.Skeleton {
		for _, join := range measure.Joins(stroke.Path) {
			turn := math.Abs(join.Turn())
			arm := min(chord(join.Before).Length(), chord(join.After).Length())
			if leastKink <= turn && turn <= greatestKink && arm >= shortestArm*g.thousandth {
				g.reportf(Kink, stroke.Position, "the path turns by %.1f° at %s: neither smooth nor a corner", turn, point(join.At))
			}
		}
	}
}

// edges returns the straight lines of the outline that are long enough to show.
func (g *glyph) edges() []outline.Segment {
	var edges []outline.Segment
	for _, contour := range g.contours {
		for _, s := range contour.Segments {
			if len(s) == 2 && chord(s).Length() >= shortestEdge*g.thousandth {
				edges = append(edges, s)
			}
		}
	}
	return edges
}

func (g *glyph) checkTilts() {
	for _, edge := range g.edges() {
		across, along, meant := math.Abs(chord(edge).Y), math.Abs(chord(edge).X), "level"
		if across > along {
			across, along, meant = along, across, "upright"
		}
		if across > 0 && across/along <= math.Tan(greatestTilt*math.Pi/180) {
			g.reportf(AlmostLevel, g.drawnAt(edge.At(0.5)), "the line from %s to %s is %g off %s", point(edge.Start()), point(edge.End()), across, meant)
		}
	}
}

// checkHeights looks at the top and the bottom of the ink, and in a letter at its level edges too.
func (g *glyph) checkHeights() {
	if g.is(unicode.M, unicode.Sk) {
		return
	}
	type guide struct {
		name string
		y    float64
	}
	guides := []guide{{"baseline", 0}}
	// With neither a statement nor a letter to measure, the font's height is only a guess.
	info := g.font.Report.Design.Info
	_, hasX := g.face.Lookup('x')
	_, hasH := g.face.Lookup('H')
	if (info.XHeight != nil || hasX) && !g.is(unicode.Lu, unicode.N, unicode.P, unicode.S) {
		guides = append(guides, guide{"x-height", g.face.XHeight})
	}
	if (info.CapHeight != nil || hasH) && !g.is(unicode.Ll, unicode.P, unicode.S) {
		guides = append(guides, guide{"cap height", g.face.CapHeight})
	}
	var spots []outline.Point
	for _, edge := range g.edges() {
		if chord(edge).Y == 0 && g.is(unicode.L) {
			spots = append(spots, edge.At(0.5))
		}
	}
	for _, contour := range g.contours {
		for _, s := range contour.Segments {
			if y := s.Start().Y; y == math.Round(g.bounds.Max.Y) || y == math.Round(g.bounds.Min.Y) {
				spots = append(spots, s.Start())
			}
		}
	}
	for _, guide := range guides {
		for _, spot := range spots {
			if miss := spot.Y - guide.y; miss != 0 && math.Abs(miss) <= greatestMiss*g.thousandth {
				side := "above"
				if miss < 0 {
					side = "below"
				}
				g.reportf(NearMiss, g.drawnAt(spot), "the edge at %s is %g %s the %s", point(spot), math.Abs(miss), side, guide.name)
				break
			}
		}
	}
}

// drawnAt returns the position of the statement whose path passes nearest to a point.
func (g *glyph) drawnAt(p outline.Point) diag.Position {
	position, least := g.source.Position, math.Inf(1)
	for _, stroke := range g.source.Skeleton {
		if distance := measure.DistanceToPath(p, stroke.Path); distance < least {
			position, least = stroke.Position, distance
		}
	}
	return position
}
