package region

import (
	"math"
	"testing"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/pen"
	"github.com/glyphc/glyphc/outline/internal/record"
)

func sum(terms ...*record.Node) (total *record.Node) {
	for _, term := range terms {
		total = &record.Node{Kind: record.Sum, A: total, B: term}
	}
	return total
}

func under(n *record.Node, m outline.Affine) *record.Node {
	return &record.Node{Kind: record.Transform, A: n, Map: &m}
}

func shifted(n *record.Node, x, y float64) *record.Node {
	return under(n, outline.Affine{TX: x, TY: y, XX: 1, YY: 1})
}

// outlined is how METAFONT's outline fonts are made, with a mirrored copy too. It takes each copy from a call of letter.
func outlined(letter func() *record.Node, shareEdge bool) *record.Node {
	edge := func() *record.Node {
		neighbours := sum(shifted(letter(), 3, 0), shifted(letter(), -3, 0), shifted(letter(), 0, 3), shifted(letter(), 0, -3))
		thrice := record.Culled(letter(), record.Filter{Lo: 1, Hi: 1, Weight: 3, Keeping: true})
		return record.Culled(sum(thrice, letter(), &record.Node{Kind: record.Negate, A: neighbours}), record.Positive())
	}
	first, second := edge(), edge()
	if shareEdge {
		second = first
	}
	return sum(first, shifted(second, 1.3, 0.7), under(second, outline.Affine{XX: -1, YY: 1}))
}

func TestACopiedCullIsAsIfDrawnAgain(t *testing.T) {
	letter := func() *record.Node {
		path := outline.Path{Segments: []outline.Segment{{{X: 50}, {X: 500, Y: 600}, {X: -100, Y: 600}, {X: 350}}}}
		mark := &record.Mark{Path: path, Pen: pen.Pen{Ellipse: outline.Affine{XX: 60, YY: 25}}, Weight: 1}
		return record.Culled(&record.Node{Kind: record.Stroke, Mark: mark}, record.Positive())
	}
	shared := letter()
	copied, err := Resolve(t.Context(), outlined(func() *record.Node { return shared }, true), Flatness)
	if err != nil {
		t.Fatal(err)
	}
	drawn, err := Resolve(t.Context(), outlined(letter, false), Flatness)
	if err != nil || len(drawn.Loops) == 0 || len(copied.Loops) != len(drawn.Loops) {
		t.Fatalf("%d loops when copied and %d when drawn, with error %v", len(copied.Loops), len(drawn.Loops), err)
	}
	for i := range drawn.Loops {
		if got, want := areaOf(copied, i), areaOf(drawn, i); math.Abs(got-want) > 1 {
			t.Errorf("loop %d has area %g when copied and %g when drawn", i, got, want)
		}
	}
}

// areaOf measures a loop on its exact curves.
func areaOf(shape Region, loop int) float64 {
	const flatness = 0.001
	var polygon []outline.Point
	for _, span := range shape.Loops[loop] {
		for _, s := range shape.Curves[span.Curve].AppendSamples(nil, span.T0, span.T1, flatness) {
			polygon = append(polygon, s.At)
		}
	}
	area, _ := geom.AreaAndPerimeter(polygon)
	return area
}
