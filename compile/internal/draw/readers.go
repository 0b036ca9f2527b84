package draw

import (
	"fmt"
	"math"

	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

// What common readers draw of one glyph, which is less than the formats hold. These were measured
// on HarfBuzz 6.0 and FreeType 2.12.
const (
	// harfBuzzTokens are the numbers and operators of a charstring after which HarfBuzz stops drawing.
	harfBuzzTokens = 10_000
	// FreeType draws nothing of a glyph with more than freeTypePoints, or of a TrueType one with more than freeTypeContours.
	freeTypePoints, freeTypeContours = math.MaxInt16 - phantomPoints, 4094
	phantomPoints                    = 4
)

// BeyondReaders warns of each glyph that a format can hold, but that common readers draw in part or not at all.
// It looks at any quadratic outlines as TrueType, and if cff is set, at the cubic ones as CFF.
func BeyondReaders(m *model.Model, cff bool) (warnings diag.List) {
	loads := glyphLoads{glyphs: m.Font.Glyphs, known: make([]*load, len(m.Font.Glyphs))}
	for i, source := range m.Sources {
		var reason string
		switch l := loads.of(i); {
		case cff && l.cubicPoints > freeTypePoints, l.quadraticPoints > freeTypePoints:
			reason = fmt.Sprintf("has %d points, and FreeType 2.12 draws nothing of one with over %d: simplify it",
				max(l.cubicPoints, l.quadraticPoints), freeTypePoints)
		case l.quadraticContours > freeTypeContours:
			reason = fmt.Sprintf("has %d contours, and FreeType 2.12 draws nothing of a TrueType glyph with over %d: simplify it",
				l.quadraticContours, freeTypeContours)
		case cff && l.tokens+maxHintTokens > harfBuzzTokens:
			reason = fmt.Sprintf("takes up to %d numbers and operators in an .otf, and HarfBuzz 6 stops drawing after %d: build a .ttf, or simplify it",
				l.tokens+maxHintTokens, harfBuzzTokens)
		default:
			continue
		}
		warning := diagnose.Warningf(source.Position, "this glyph %s", reason)
		warning.Glyph = model.Label(source)
		warnings = append(warnings, warning)
	}
	return warnings
}

// A load is the size of a glyph with its components drawn in.
type load struct{ cubicPoints, tokens, quadraticPoints, quadraticContours int }

type glyphLoads struct {
	glyphs []otf.Glyph
	known  []*load
	index  map[string]int
}

func (g *glyphLoads) of(i int) load {
	if g.known[i] != nil {
		return *g.known[i]
	}
	glyph := &g.glyphs[i]
	own, components := glyph.Outline, glyph.Components
	if glyph.Merged != nil {
		own, components = *glyph.Merged, nil
	}
	l := loadOf(own)
	for _, c := range components {
		part := g.of(g.indexOf(c.Glyph))
		l = load{l.cubicPoints + part.cubicPoints, l.tokens + part.tokens, l.quadraticPoints + part.quadraticPoints, l.quadraticContours + part.quadraticContours}
	}
	g.known[i] = &l
	return l
}

func (g *glyphLoads) indexOf(name string) int {
	if g.index == nil {
		g.index = make(map[string]int, len(g.glyphs))
		for i := range g.glyphs {
			g.index[g.glyphs[i].Name] = i
		}
	}
	return g.index[name]
}

// Bounds on the tokens of a charstring, by Adobe's Technical Note 5177.
const (
	// maxHintTokens is for 96 stems, their operators, the width and the end.
	maxHintTokens = 2*96 + 4
	// contourTokens is for a move and for a call of a subroutine.
	contourTokens = 6
	// operandsPerOperator always fit on the stack.
	operandsPerOperator = 42
)

func loadOf(o otf.Outline) load {
	l := load{quadraticContours: len(o.Quadratic)}
	for _, contour := range o.Quadratic {
		l.quadraticPoints += len(contour)
	}
	for _, contour := range o.Cubic {
		operands, operators, previous := 0, 0, edgeForm{}
		from := contour.Start()
		for _, e := range contour {
			form := formOf(from, e)
			if form != previous || form.axialStart != form.axialEnd {
				operators++
			}
			l.cubicPoints += form.points
			operands, previous, from = operands+form.operands(), form, e.To
		}
		l.tokens += contourTokens + operators + operands + operands/operandsPerOperator
	}
	return l
}

// An edgeForm is what decides how an edge is written. Edges of one form in a row mostly share an operator.
type edgeForm struct {
	points int
	// A level or upright line or handle takes one number less. A line has both ends so, or neither.
	axialStart, axialEnd bool
}

func formOf(from outline.GridPoint, e outline.Edge) edgeForm {
	isAxial := func(p, q outline.GridPoint) bool { return p.X == q.X || p.Y == q.Y }
	if !e.Curved {
		return edgeForm{1, isAxial(from, e.To), isAxial(from, e.To)}
	}
	return edgeForm{3, isAxial(from, e.C1), isAxial(e.C2, e.To)}
}

func (f edgeForm) operands() int {
	n := 2 * f.points
	if f.axialStart {
		n--
	}
	if f.axialEnd && f.points > 1 {
		n--
	}
	return n
}
