package sheet

import (
	"bytes"
	"context"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"math"
	"strings"
	"time"

	"github.com/tdewolff/canvas"
	"github.com/tdewolff/canvas/renderers/pdf"
	"github.com/tdewolff/canvas/renderers/rasterizer"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
)

const (
	millimetresPerPixel = 25.4 / 96
	// flatness is how far, in pixels, straight lines may stray from a curve.
	flatness = 0.03
	// maxPixels keeps a PNG to 400 MB while it is drawn.
	maxPixels = 100e6
)

// PNG returns a drawing as a picture with density pixels to each of its own.
func PNG(ctx context.Context, d *Drawing, density float64) ([]byte, error) {
	width, height := math.Ceil(d.Width*density), math.Ceil(d.Height*density)
	if width*height > maxPixels {
		return nil, fmt.Errorf("a PNG of %.0f by %.0f pixels is too large: show less, or write PDF or HTML", width, height)
	}
	picture := image.NewRGBA(image.Rect(0, 0, int(width), int(height)))
	draw.Draw(picture, picture.Bounds(), image.NewUniform(White.rgba()), image.Point{}, draw.Src)
	renderer := rasterizer.FromImage(picture, canvas.DPMM(1), canvas.LinearColorSpace{})
	view := outline.Affine{XX: density, YY: -density, TY: height}
	for _, m := range d.marks {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		paths := m.outlines(view)
		for i, path := range paths {
			points := measure.Flatten(path, flatness)
			if paths[i] = Line(points...); m.stroke > 0 {
				paths[i] = ribbon(points, m.stroke*density/2)
			}
			paths[i].Closed = true
		}
		renderer.RenderPath(canvasPath(paths), canvas.Style{Fill: canvas.Paint{Color: m.colour.rgba()}}, canvas.Identity)
	}
	var file bytes.Buffer
	err := png.Encode(&file, picture)
	return file.Bytes(), err
}

// ribbon returns a contour whose nonzero fill is a thin line along points. It
// spares canvas's stroker, which spends most of its time on removing overlaps.
func ribbon(points []outline.Point, radius float64) outline.Path {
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
	return Line(border...)
}

// PDF returns pages as a PDF file.
func PDF(ctx context.Context, pages []*Drawing, title string) ([]byte, error) {
	var file bytes.Buffer
	var renderer *pdf.PDF
	for _, page := range pages {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		width, height := page.Width*millimetresPerPixel, page.Height*millimetresPerPixel
		if renderer == nil {
			renderer = pdf.New(&file, width, height, nil)
		} else {
			renderer.NewPage(width, height)
		}
		view := outline.Affine{XX: millimetresPerPixel, YY: -millimetresPerPixel, TY: height}
		for _, m := range page.marks {
			paint := canvas.Paint{Color: m.colour.rgba()}
			style := canvas.Style{Fill: paint}
			if m.stroke > 0 {
				style = canvas.Style{Stroke: paint, StrokeWidth: m.stroke * millimetresPerPixel, StrokeCapper: canvas.ButtCap, StrokeJoiner: canvas.RoundJoin}
			}
			if path := canvasPath(m.outlines(view)); !path.Empty() {
				renderer.RenderPath(path, style, canvas.Identity)
			}
		}
	}
	// canvas always records the time, which would make each run's bytes differ. It is
	// blanked in place, to keep the offsets, and padded to one length in every time zone.
	const longestDate = "D:20060102150405+0700"
	padding := len(longestDate) - len(time.Now().Format("D:20060102150405Z0700"))
	renderer.SetInfo(title, "", "", "", "glyphc"+strings.Repeat(" ", padding))
	if err := renderer.Close(); err != nil {
		return nil, err
	}
	data := file.Bytes()
	const dateKey = "<</CreationDate("
	info := data[bytes.LastIndex(data, []byte("2 0 obj\n"+dateKey)):]
	entries := info[bytes.Index(info, []byte("/CreationDate")):bytes.Index(info, []byte("/Producer"))]
	copy(entries, fmt.Sprintf("%-*s", len(entries), "/Creator(glyphc)"))
	return data, nil
}

// gridsPerUnit is how finely coordinates are kept: more digits only swell a PDF.
const gridsPerUnit = 1000

func canvasPath(paths []outline.Path) *canvas.Path {
	// canvas's builder looks for special cases in every segment, so its data is written directly.
	var data []float64
	command := func(kind float64, points ...outline.Point) {
		data = append(data, kind)
		for _, p := range points {
			data = append(data, math.Round(p.X*gridsPerUnit)/gridsPerUnit, math.Round(p.Y*gridsPerUnit)/gridsPerUnit)
		}
		data = append(data, kind)
	}
	for _, path := range paths {
		if len(path.Segments) == 0 {
			continue
		}
		start := path.Segments[0].Start()
		command(canvas.MoveToCmd, start)
		for _, s := range path.Segments {
			switch len(s) {
			case 1, 2:
				command(canvas.LineToCmd, s.End())
			case 3:
				command(canvas.QuadToCmd, s[1:]...)
			case 4:
				command(canvas.CubeToCmd, s[1:]...)
			default:
				for _, p := range measure.Flatten(outline.Path{Segments: []outline.Segment{s}}, flatness*millimetresPerPixel)[1:] {
					command(canvas.LineToCmd, p)
				}
			}
		}
		if path.Closed {
			command(canvas.CloseCmd, start)
		}
	}
	return canvas.NewPathFromData(data)
}
