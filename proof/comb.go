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
	// toothSpacing is in pixels, halfway up the teeth.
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
			var ends []outline.Point
			for _, tooth := range comb(s, p.view.XX*halfToothRadius*p.font.Em) {
				teeth, ends = append(teeth, sheet.Line(tooth...)), append(ends, tooth.End())
			}
			if len(ends) > 0 {
				tips = append(tips, sheet.Line(ends...))
			}
		}
	}
	p.drawing.Stroke(colour, 0.5, teeth...)
	p.drawing.Stroke(colour, 0.9, tips...)
}

// comb returns evenly spaced teeth along a segment, each from its root to its
// tip, or none if the segment is straight or tiny. Lengths are in pixels.
func comb(s outline.Segment, halfRadius float64) []outline.Segment {
	// A segment may stand still at an end, and has no direction just there.
	const samples, inset, visible = 48, 0.002, 0.5
	velocity := s.Derivative()
	tooth := func(t float64) outline.Segment {
		t = inset + t*(1-2*inset)
		bend := fit.SegmentCurvature(s, t) * halfRadius
		root, along := s.At(t), velocity.At(t).Unit()
		return outline.Segment{root, root.Add(outline.Point{X: along.Y, Y: -along.X}.Scale(longestTooth * bend / (1 + math.Abs(bend))))}
	}
	var travelled [samples + 1]float64
	length, longest, last := 0.0, 0.0, tooth(0)
	for i := 1; i <= samples && len(s) > 2; i++ {
		next := tooth(float64(i) / samples)
		travelled[i] = travelled[i-1] + next.At(0.5).Sub(last.At(0.5)).Length()
		length += next.Start().Sub(last.Start()).Length()
		longest, last = max(longest, next.End().Sub(next.Start()).Length()), next
	}
	if length < smallestCombed || longest < visible {
		return nil
	}
	gaps := math.Ceil(travelled[samples] / toothSpacing)
	teeth := []outline.Segment{tooth(0)}
	for k, i := 1.0, 1; k <= gaps; k++ {
		target := travelled[samples] * k / gaps
		for i < samples && travelled[i] < target {
			i++
		}
		teeth = append(teeth, tooth((float64(i)-(travelled[i]-target)/(travelled[i]-travelled[i-1]))/samples))
	}
	return teeth
}
