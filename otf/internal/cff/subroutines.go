package cff

import (
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/shape"
)

const (
	// maxSubroutines keeps below the count at which their numbers shift a second time.
	maxSubroutines = 33899
	// callCost and subroutineCost are the usual bytes for a call, and for a return and an offset.
	callCost, subroutineCost = 3, 3
)

// A body is the code of a contour, wherever it starts. One that recurs, as the
// parts of accented letters do, becomes a subroutine.
type body struct {
	code string
	// travel leads from the contour's start to where its code leaves the pen.
	travel step
	uses   int
	called bool
	number int
}

// A placement is a contour in a glyph.
type placement struct {
	move step
	*body
}

// placeContours returns each glyph's contours, and the distinct bodies among them.
func placeContours(glyphs []Glyph) (placed [][]placement, bodies []*body) {
	placed = make([][]placement, len(glyphs))
	known := map[string]*body{}
	var code pack.Buffer
	p := pen{out: &code}
	bodyOf := func(c shape.Contour) *body {
		code = code[:0]
		end := p.contour(c)
		b := known[string(code)]
		if b == nil {
			b = &body{code: string(code), travel: between(c[0], end)}
			known[b.code] = b
			bodies = append(bodies, b)
		}
		return b
	}
	for i, g := range glyphs {
		placed[i] = make([]placement, 0, len(g.Contours))
		if g.Parts == nil {
			for _, c := range g.Contours {
				placed[i] = append(placed[i], placement{body: bodyOf(c)})
			}
		}
	}
	for i, g := range glyphs {
		for _, part := range g.Parts {
			placed[i] = append(placed[i], placed[part.Glyph]...)
		}
		var at shape.Point
		for j, c := range g.Contours {
			b := placed[i][j].body
			b.uses++
			placed[i][j].move = between(at, c[0])
			at.X, at.Y = c[0].X+b.travel.x, c[0].Y+b.travel.y
		}
	}
	return placed, bodies
}

// chooseSubroutines numbers the bodies that are cheaper called, and returns their code.
func chooseSubroutines(bodies []*body) [][]byte {
	bodies = slices.DeleteFunc(bodies, func(b *body) bool {
		return (b.uses-1)*len(b.code) <= b.uses*callCost+subroutineCost || len(b.code) >= maxCharstring
	})
	slices.SortStableFunc(bodies, func(a, b *body) int { return b.uses - a.uses })
	bodies = bodies[:min(len(bodies), maxSubroutines)]
	bias := 107
	if len(bodies) >= 1240 {
		bias = 1131
	}
	subroutines := make([][]byte, len(bodies))
	for i, b := range bodies {
		b.called, b.number = true, i-bias
		subroutines[i] = append([]byte(b.code), returnOp)
	}
	return subroutines
}

func (p placement) write(b *pack.Buffer) {
	writeMove(b, p.move)
	if p.called {
		writeNumbers(b, p.number)
		b.U8(callsubr)
	} else {
		*b = append(*b, p.code...)
	}
}
