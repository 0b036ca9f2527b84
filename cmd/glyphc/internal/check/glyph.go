package check

import (
	"fmt"
	"iter"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
	"github.com/go-text/typesetting/harfbuzz"
)

// A glyph is one that the source made, read back at one location.
type glyph struct {
	*checker
	readback.Glyph
	face     *readback.Face
	source   *design.Glyph
	location readback.Location
	contours []outline.Path
	bounds   geom.Box
	// thousandth is that part of an em: the unit of every threshold.
	thousandth float64
}

// glyphs yields a font's glyphs at a location, which findings will give as reported.
func (c *checker) glyphs(font *load.Font, location, reported readback.Location) iter.Seq[*glyph] {
	return func(yield func(*glyph) bool) {
		face := font.At(location)
		for id := range font.Glyphs {
			if source := font.Origin(id); source != nil {
				contours := face.Outline(id)
				if !yield(&glyph{c, font.Glyphs[id], face, source, reported, contours, measure.Bounds(contours), font.Em / 1000}) {
					return
				}
			}
		}
	}
}

func (g *glyph) reportf(rule Rule, at diag.Position, format string, args ...any) {
	g.report(Finding{rule, g.Name, at, fmt.Sprintf(format, args...), g.location}, g.source.Allowed)
}

// is reports whether any character of the glyph is in one of some Unicode categories.
func (g *glyph) is(categories ...*unicode.RangeTable) bool {
	return slices.ContainsFunc(g.Runes, func(r rune) bool { return unicode.In(r, categories...) })
}

func (g *glyph) checkEmpty() {
	const brailleBlank = '\u2800'
	invisible := func(r rune) bool {
		return unicode.In(r, unicode.Z, unicode.Cc, unicode.Cf) || harfbuzz.IsDefaultIgnorable(r) || r == brailleBlank
	}
	// A classic source has no way to say that a code is a space, but it draws nothing there.
	classicBlank := g.source.Key == "" && len(g.source.Skeleton) == 0
	if len(g.contours) == 0 && !slices.ContainsFunc(g.Runes, invisible) && !namesBlank(g.Name) && !classicBlank {
		g.reportf(EmptyGlyph, g.source.Position, "there is no ink")
	}
}

// namesBlank recognises unencoded glyphs that are meant to be empty, such as "space.tf".
func namesBlank(name string) bool {
	base, _, _ := strings.Cut(name, ".")
	return name == ".notdef" || name == ".null" || name == "nonmarkingreturn" || strings.HasSuffix(base, "space")
}

// checkExtent holds ink to the ascender and descender that the source gives.
// Those that it leaves unsaid, the compiler has chosen itself.
func (g *glyph) checkExtent() {
	info := g.font.Report.Design.Info
	top, bottom := math.Round(g.bounds.Max.Y), math.Round(g.bounds.Min.Y)
	if info.Ascender != nil && top > math.Ceil(g.face.Ascender) {
		g.reportf(BeyondMetrics, g.source.Position, "the ink rises to %g, above the ascender at %.0f", top, g.face.Ascender)
	}
	if info.Descender != nil && bottom < math.Floor(g.face.Descender) {
		g.reportf(BeyondMetrics, g.source.Position, "the ink falls to %g, below the descender at %.0f", bottom, g.face.Descender)
	}
}
