package svg

import (
	"errors"

	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// geometry returns the subpaths of a path or a basic shape: https://www.w3.org/TR/SVG2/shapes.html.
func (r *reader) geometry(e *xmltree.Element, s style) []outline.Path {
	point := func(x, y string) outline.Point {
		return outline.Point{X: r.length(e, x, s.viewport.width, 0), Y: r.length(e, y, s.viewport.height, 0)}
	}
	size := func(name string, whole, absent float64) float64 {
		length := r.length(e, name, whole, absent)
		if length < 0 {
			r.check(e, name, errors.New("a size cannot be negative"))
		}
		return length
	}
	// One radius stands for both.
	radii := func() (rx, ry float64) {
		rx, ry = size("rx", s.viewport.width, 0), size("ry", s.viewport.height, 0)
		return size("rx", s.viewport.width, ry), size("ry", s.viewport.height, rx)
	}
	var b pathBuilder
	switch e.Local {
	case "path":
		data := e.Attribute("d")
		if data == "none" {
			return nil
		}
		r.spendComparisons(e, len(data))
		paths, err := parsePathData(data)
		r.check(e, "d", err)
		return paths
	case "rect":
		corner := point("x", "y")
		rx, ry := radii()
		b.rectangle(rectangle{corner.X, corner.Y, size("width", s.viewport.width, 0), size("height", s.viewport.height, 0)}, rx, ry)
	case "circle":
		radius := size("r", s.diagonal(), 0)
		b.ellipse(point("cx", "cy"), radius, radius)
	case "ellipse":
		rx, ry := radii()
		b.ellipse(point("cx", "cy"), rx, ry)
	case "line":
		b.moveTo(point("x1", "y1"))
		b.to(point("x2", "y2"))
	case "polyline", "polygon":
		r.spendComparisons(e, len(e.Attribute("points")))
		numbers, err := parseNumbers(e.Attribute("points"))
		r.check(e, "points", err)
		if len(numbers) < 4 {
			return nil
		}
		b.moveTo(outline.Point{X: numbers[0], Y: numbers[1]})
		for i := 3; i < len(numbers); i += 2 {
			b.to(outline.Point{X: numbers[i-1], Y: numbers[i]})
		}
		if e.Local == "polygon" {
			b.close()
		}
	}
	return b.finish()
}

func (b *pathBuilder) rectangle(box rectangle, rx, ry float64) {
	if box.width <= 0 || box.height <= 0 {
		return
	}
	if rx, ry = min(rx, box.width/2), min(ry, box.height/2); rx == 0 || ry == 0 {
		rx, ry = 0, 0
	}
	left, top, right, bottom := box.x, box.y, box.x+box.width, box.y+box.height
	b.moveTo(outline.Point{X: left + rx, Y: top})
	for i, corner := range [][2]outline.Point{
		{{X: right - rx, Y: top}, {X: right, Y: top + ry}},
		{{X: right, Y: bottom - ry}, {X: right - rx, Y: bottom}},
		{{X: left + rx, Y: bottom}, {X: left, Y: bottom - ry}},
		{{X: left, Y: top + ry}, {X: left + rx, Y: top}},
	} {
		if i%2 == 0 && rx < box.width/2 || i%2 == 1 && ry < box.height/2 {
			b.to(corner[0])
		}
		if rx > 0 {
			b.arcTo(rx, ry, 0, false, true, corner[1])
		}
	}
	b.close()
}

func (b *pathBuilder) ellipse(centre outline.Point, rx, ry float64) {
	if rx == 0 || ry == 0 {
		return
	}
	b.moveTo(centre.Add(outline.Point{X: rx}))
	for _, extreme := range []outline.Point{{Y: ry}, {X: -rx}, {Y: -ry}, {X: rx}} {
		b.arcTo(rx, ry, 0, false, true, centre.Add(extreme))
	}
	b.close()
}

// picture returns the rectangle, filled with a weight of 1.
func (box rectangle) picture() ink.Picture {
	var b pathBuilder
	b.rectangle(box, 0, 0)
	return nonZero(windings(b.finish()))
}
