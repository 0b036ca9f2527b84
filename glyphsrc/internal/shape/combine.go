package shape

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// Merged returns weight 1 wherever p has ink.
func Merged(p ink.Picture) ink.Picture { return p.Culled(1, math.MaxInt32, true, 1) }

// Union returns the ink of either picture.
func Union(a, b ink.Picture) ink.Picture { return Merged(Merged(a).Plus(Merged(b))) }

// Difference returns the ink of the first picture that the second lacks.
func Difference(a, b ink.Picture) ink.Picture { return Merged(Merged(a).Plus(Merged(b).Negated())) }

// Intersection returns the ink of both pictures.
func Intersection(a, b ink.Picture) ink.Picture {
	return Merged(a).Plus(Merged(b)).Culled(2, 2, true, 1)
}

// fill adds up the winding numbers of some loops. It records a clockwise one as
// an erasure, and after the others, which is how a variable font tells a counter from a part.
func fill(loops ...outline.Path) (p ink.Picture) {
	var counters ink.Picture
	for _, loop := range loops {
		if pathop.Area(loop) < 0 {
			counters = counters.Fill(loop.Reversed(), ink.Pen{}, -1)
		} else {
			p = p.Fill(loop, ink.Pen{}, 1)
		}
	}
	return p.Plus(counters)
}
