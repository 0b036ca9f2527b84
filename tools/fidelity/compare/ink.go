package compare

import (
	"context"
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

const (
	// step is the distance, in units, between the points of an edge that are measured.
	step = 1
	// hairline is the width, in units, below which ink or white is a speck or a hairline.
	hairline = 3
)

// edges bound some ink, with closed paths of lines.
type edges []outline.Path

// filled returns the edges of an outline's ink, as a rasteriser fills it.
func filled(ctx context.Context, contours []outline.Path) (edges, error) {
	var picture ink.Picture
	for _, contour := range contours {
		picture = picture.Fill(contour, ink.Pen{}, 1)
	}
	shape, err := ink.Resolve(ctx, picture.Culled(0, 0, false, 1))
	var all edges
	for _, polygon := range shape.Polygons() {
		edge := outline.Path{Closed: true}
		for j, p := range polygon {
			edge.Segments = append(edge.Segments, outline.Segment{p, polygon[(j+1)%len(polygon)]})
		}
		all = append(all, edge)
	}
	return all, err
}

// Contours counts those of an outline's ink, once its overlaps are removed.
func Contours(ctx context.Context, contours []outline.Path) (int, error) {
	all, err := filled(ctx, contours)
	return len(all), err
}

// inkDistance compares two outlines as a rasteriser fills them, so edges that lie inside
// ink do not count. Where they are beyond the promise, visible leaves out specks and hairlines.
func inkDistance(ctx context.Context, a, b []outline.Path) (strict, visible float64, err error) {
	first, err := filled(ctx, a)
	if err != nil {
		return 0, 0, err
	}
	second, err := filled(ctx, b)
	if strict = measure.Distance(first, second, step); strict <= OutlinePromise {
		return strict, strict, err
	}
	return strict, max(first.visiblyFrom(second), second.visiblyFrom(first)), err
}

// visiblyFrom returns how far e goes from other edges, where it has more than a hairline on both sides.
func (e edges) visiblyFrom(other edges) (worst float64) {
	for _, path := range e {
		for _, line := range path.Segments {
			for done, length := 0.0, geom.Distance(line[0], line[1]); done < length; done += step {
				p := line[0].Lerp(line[1], done/length)
				if d := math.Abs(other.depth(p)); d > worst && e.hasRoomAt(p) {
					worst = d
				}
			}
		}
	}
	return worst
}

// hasRoomAt reports whether a disc as wide as a hairline fits beside a point of an edge, both in the ink and out of it.
func (e edges) hasRoomAt(p outline.Point) bool {
	const directions = 24
	least, most := 0.0, 0.0
	for i := range directions {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / directions)
		d := e.depth(p.Add(outline.Point{X: cos, Y: sin}.Scale(hairline)))
		least, most = min(least, d), max(most, d)
	}
	return min(most, -least) >= hairline/2.0
}

// depth returns the distance from a point to the nearest edge. It is negative outside the ink.
func (e edges) depth(p outline.Point) float64 {
	least, sign := math.Inf(1), -1.0
	for _, path := range e {
		for _, line := range path.Segments {
			a, b := line[0], line[1]
			if least = min(least, geom.SquaredDistanceToChord(p, a, b)); a.Y <= p.Y != (b.Y <= p.Y) && p.X < a.X+(p.Y-a.Y)/(b.Y-a.Y)*(b.X-a.X) {
				sign = -sign
			}
		}
	}
	return sign * math.Sqrt(least)
}
