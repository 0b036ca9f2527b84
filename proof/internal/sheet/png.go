package sheet

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"math"

	"golang.org/x/image/vector"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
)

const (
	// flatness is how far, in pixels, straight lines may stray from a curve.
	flatness = 0.03
	// maxPixels keeps a PNG to 400 MB while it is drawn.
	maxPixels = 100e6
	// bandHeight is how many rows are rasterised at once. The rasteriser needs eight bytes a pixel.
	bandHeight = 256
)

// PNG returns a drawing as a picture with density pixels to each of its own.
func PNG(ctx context.Context, d *Drawing, density float64) ([]byte, error) {
	width, height := math.Ceil(d.Width*density), math.Ceil(d.Height*density)
	if width*height > maxPixels {
		return nil, fmt.Errorf("a PNG of %.0f by %.0f pixels is too large: show less, or write PDF or HTML", width, height)
	}
	picture := image.NewRGBA(image.Rect(0, 0, int(width), int(height)))
	draw.Draw(picture, picture.Bounds(), image.NewUniform(White.rgba()), image.Point{}, draw.Src)
	var rasteriser vector.Rasterizer
	for _, m := range d.marks {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		var polygons [][]outline.Point
		for _, path := range m.outlines(outline.Affine{XX: density, YY: density}) {
			points := measure.Flatten(path, flatness)
			if m.stroke > 0 {
				points = ribbon(points, m.stroke*density/2)
			}
			if len(points) > 0 {
				polygons = append(polygons, points)
			}
		}
		fill(picture, &rasteriser, polygons, m.colour)
	}
	var file bytes.Buffer
	err := png.Encode(&file, picture)
	return file.Bytes(), err
}

// fill paints polygons, and works only on the pixels that they can reach.
func fill(picture *image.RGBA, rasteriser *vector.Rasterizer, polygons [][]outline.Point, colour Colour) {
	var reach image.Rectangle
	for _, polygon := range polygons {
		for _, p := range polygon {
			x, y := int(math.Floor(p.X)), int(math.Floor(p.Y))
			reach = reach.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	reach = reach.Intersect(picture.Bounds())
	for top := reach.Min.Y; top < reach.Max.Y; top += bandHeight {
		band := image.Rect(reach.Min.X, top, reach.Max.X, min(top+bandHeight, reach.Max.Y))
		within := func(p outline.Point) (x, y float32) {
			return float32(p.X - float64(band.Min.X)), float32(p.Y - float64(top))
		}
		rasteriser.Reset(band.Dx(), band.Dy())
		for _, polygon := range polygons {
			rasteriser.MoveTo(within(polygon[0]))
			for _, p := range polygon[1:] {
				rasteriser.LineTo(within(p))
			}
			rasteriser.ClosePath()
		}
		rasteriser.Draw(picture, band, image.NewUniform(colour.rgba()), image.Point{})
	}
}

// ribbon returns a polygon whose nonzero fill is a thin line along points.
func ribbon(points []outline.Point, radius float64) []outline.Point {
	var border []outline.Point
	side := func(from, to outline.Point) {
		along := to.Sub(from).Unit()
		if across := (outline.Point{X: -along.Y, Y: along.X}).Scale(radius); from != to {
			border = append(border, from.Add(across), to.Add(across))
		}
	}
	for i := 1; i < len(points); i++ {
		side(points[i-1], points[i])
	}
	for i := len(points) - 1; i > 0; i-- {
		side(points[i], points[i-1])
	}
	return border
}
