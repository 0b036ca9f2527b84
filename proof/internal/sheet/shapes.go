package sheet

import (
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

// Line returns the open path through points.
func Line(points ...outline.Point) outline.Path {
	var path outline.Path
	for i := 1; i < len(points); i++ {
		path.Segments = append(path.Segments, points[i-1:i+1:i+1])
	}
	return path
}

// Polygon returns the closed path through points.
func Polygon(points ...outline.Point) outline.Path {
	path := Line(append(points, points[0])...)
	path.Closed = true
	return path
}

// Rectangle returns the border of a box.
func Rectangle(b geom.Box) outline.Path {
	return Polygon(b.Min, outline.Point{X: b.Max.X, Y: b.Min.Y}, b.Max, outline.Point{X: b.Min.X, Y: b.Max.Y})
}

// Square returns a square around a centre.
func Square(centre outline.Point, radius float64) outline.Path {
	return Rectangle(geom.Box{Min: centre, Max: centre}.Grown(radius))
}

// Diamond returns a square standing on a corner.
func Diamond(centre outline.Point, radius float64) outline.Path {
	across, down := outline.Point{X: radius}, outline.Point{Y: radius}
	return Polygon(centre.Add(across), centre.Add(down), centre.Sub(across), centre.Sub(down))
}

// Circle returns a circle made of four cubics.
func Circle(centre outline.Point, radius float64) outline.Path {
	const handle = 0.5523 // 4(√2 − 1)/3
	path := outline.Path{Closed: true}
	from := outline.Point{X: radius}
	for range 4 {
		to := outline.Point{X: -from.Y, Y: from.X}
		start, end := centre.Add(from), centre.Add(to)
		path.Segments = append(path.Segments, outline.Segment{start, start.Add(to.Scale(handle)), end.Add(from.Scale(handle)), end})
		from = to
	}
	return path
}
