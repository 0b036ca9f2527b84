package proof

import (
	"math"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/proof/internal/sheet"
)

// A tooth grows with curvature but levels off, so that a serif's does not cover the letter.
const (
	// longestTooth is in pixels.
	longestTooth = 34
	// halfToothRadius is the radius, in ems, whose tooth is half the longest.
	halfToothRadius = 0.2
	// toothSpacing is in pixels, about halfway up the teeth.
	toothSpacing = 4.5
	// smallestCombed is the length in pixels below which a curve is only a rounded corner.
	smallestCombed = 9
)

// paintCombs draws curvature as teeth on the outside of each bend. Where the
// line along their tips is unbroken, curvature is continuous.
func (p *panel) paintCombs(paths []outline.Path, colour sheet.Colour) {
	var teeth, tips []outline.Path
	for _, path := range measure.Transformed(paths, p.view) {
		for _, s := range path.Segments {
			if len(s) < 3 {
				continue
			}
			const samples = 48
			velocity := s.Derivative()
			var roots, ends [samples + 1]outline.Point
			var travelled [samples + 1]float64
			length, longest := 0.0, 0.0
			for i := range roots {
				// An end may stand still, and has no direction then.
				t := min(max(float64(i)/samples, 0.002), 0.998)
				bend := fit.SegmentCurvature(s, t) * p.view.XX * halfToothRadius * p.font.Em
				along, tooth := velocity.At(t).Unit(), longestTooth*bend/(1+math.Abs(bend))
				roots[i] = s.At(t)
				ends[i] = roots[i].Add(outline.Point{X: along.Y, Y: -along.X}.Scale(tooth))
				if longest = max(longest, math.Abs(tooth)); i > 0 {
					length += roots[i].Sub(roots[i-1]).Length()
					travelled[i] = travelled[i-1] + roots[i].Lerp(ends[i], 0.5).Sub(roots[i-1].Lerp(ends[i-1], 0.5)).Length()
				}
			}
			if length < smallestCombed || longest < 0.5 {
				continue
			}
			tips = append(tips, sheet.Line(ends[:]...))
			gaps := math.Ceil(travelled[samples] / toothSpacing)
			for tooth, i := 0.0, 1; tooth <= gaps; tooth++ {
				target := travelled[samples] * tooth / gaps
				for i < samples && travelled[i] <= target {
					i++
				}
				if step := travelled[i] - travelled[i-1]; step > 0 {
					share := (target - travelled[i-1]) / step
					teeth = append(teeth, sheet.Line(roots[i-1].Lerp(roots[i], share), ends[i-1].Lerp(ends[i], share)))
				}
			}
		}
	}
	p.drawing.Stroke(colour, 0.5, teeth...)
	p.drawing.Stroke(colour, 0.9, tips...)
}
