// https://learn.microsoft.com/typography/opentype/spec/recom#glyph-0-the-notdef-glyph

package otf

import (
	"slices"

	"github.com/glyphc/glyphc/outline"
)

// missingGlyph returns a hollow box to stand for characters that f lacks.
func missingGlyph(f *Font) *Glyph {
	advance := commonAdvance(f.Glyphs)
	if advance <= 0 || advance > maxAdvance {
		advance = f.Em / 2
	}
	g := &Glyph{Name: notdef, Drawing: Drawing{Advance: advance}}
	width, height := max(advance, f.Em/4), f.Em*7/10
	line := max(min(width, f.Em/2)/10, 1)
	for _, inset := range []int{0, line} {
		left, right, bottom, top := width/10+inset, width-width/10-inset, inset, height-inset
		corners := []outline.GridPoint{{X: left, Y: bottom}, {X: right, Y: bottom}, {X: right, Y: top}, {X: left, Y: top}}
		if inset > 0 {
			slices.Reverse(corners[1:])
		}
		cubic, quadratic := make(outline.Contour, 4), make(outline.QuadContour, 4)
		for i, p := range corners {
			cubic[(i+3)%4] = outline.Edge{To: p}
			quadratic[(4-i)%4] = outline.QuadPoint{GridPoint: p, OnCurve: true}
		}
		g.Cubic, g.Quadratic = append(g.Cubic, cubic), append(g.Quadratic, quadratic)
	}
	return g
}
