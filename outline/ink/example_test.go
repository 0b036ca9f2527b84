package ink_test

import (
	"context"
	"fmt"
	"log"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// Two strokes of a round pen become one outline of a letter L.
func Example() {
	line := func(from, to outline.Point) outline.Path {
		return outline.Path{Segments: []outline.Segment{{from, to}}}
	}
	pen := ink.Ellipse(outline.Affine{XX: 80, YY: 80})
	corner := outline.Point{X: 100, Y: 40}

	var picture ink.Picture
	picture = picture.Stroke(line(corner, outline.Point{X: 100, Y: 660}), pen, 1)
	picture = picture.Stroke(line(corner, outline.Point{X: 400, Y: 40}), pen, 1)

	shape, err := ink.Resolve(context.Background(), picture)
	if err != nil {
		log.Fatal(err)
	}
	contours, err := shape.Cubics(context.Background(), ink.DefaultTolerance)
	if err != nil {
		log.Fatal(err)
	}
	for _, edge := range contours[0] {
		if edge.Curved {
			fmt.Println("curve", edge.C1, edge.C2, edge.To)
		} else {
			fmt.Println("line", edge.To)
		}
	}
	// Output:
	// curve {60 18} {78 0} {100 0}
	// line {400 0}
	// curve {422 0} {440 18} {440 40}
	// curve {440 62} {422 80} {400 80}
	// line {140 80}
	// line {140 660}
	// curve {140 682} {122 700} {100 700}
	// curve {78 700} {60 682} {60 660}
	// line {60 40}
}
