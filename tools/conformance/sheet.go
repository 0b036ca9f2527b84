package main

import (
	"bytes"
	"image"
	"image/color"
	"image/draw"
	"image/png"
	"math"
	"slices"

	"github.com/go-text/typesetting/font/opentype"
	"golang.org/x/image/vector"

	"github.com/glyphc/glyphc/outline"
)

// A sheet holds two drawings of a glyph, one over the other. It can be used again.
type sheet struct {
	// pixels are bits that say who has ink there. The top row is first.
	pixels     image.Alpha
	rasterizer vector.Rasterizer
}

const (
	ourInk   = 1
	theirInk = 2
)

// chordsPerCurve keeps the chords of a quarter circle an em wide within a tenth of a pixel of it.
const chordsPerCurve = 48

func (s *sheet) draw(theirs []image.Rectangle, ours []opentype.Segment) {
	var area image.Rectangle
	for _, run := range theirs {
		area = area.Union(run)
	}
	for _, segment := range ours {
		for _, p := range segment.ArgsSlice() {
			x, y := int(math.Floor(float64(p.X))), int(math.Floor(float64(p.Y)))
			area = area.Union(image.Rect(x, y, x+1, y+1))
		}
	}
	const margin = 8
	area = area.Inset(-margin)
	size := area.Dx() * area.Dy()
	s.pixels = image.Alpha{Pix: slices.Grow(s.pixels.Pix[:0], size)[:size], Stride: area.Dx(), Rect: area.Sub(area.Min)}

	s.trace(ours, area)
	s.rasterizer.DrawOp = draw.Src
	s.rasterizer.Draw(&s.pixels, s.pixels.Rect, image.Opaque, image.Point{})
	for i, coverage := range s.pixels.Pix {
		s.pixels.Pix[i] = coverage >> 7 // ourInk from half upwards
	}
	for _, run := range theirs {
		row := s.pixels.Pix[(area.Max.Y-run.Max.Y)*s.pixels.Stride:]
		for x := run.Min.X; x < run.Max.X; x++ {
			row[x-area.Min.X] |= theirInk
		}
	}
}

// trace flattens the curves itself, because the rasterizer's own chords are coarse enough to move pixels.
func (s *sheet) trace(segments []opentype.Segment, area image.Rectangle) {
	s.rasterizer.Reset(area.Dx(), area.Dy())
	var pen outline.Point
	for _, segment := range segments {
		curve := outline.Segment{pen}
		for _, p := range segment.ArgsSlice() {
			curve = append(curve, outline.Point{X: float64(p.X) - float64(area.Min.X), Y: float64(area.Max.Y) - float64(p.Y)})
		}
		if pen = curve.End(); segment.Op == opentype.SegmentOpMoveTo {
			s.rasterizer.ClosePath()
			s.rasterizer.MoveTo(float32(pen.X), float32(pen.Y))
			continue
		}
		for i := range chordsPerCurve {
			p := curve.At(float64(i+1) / chordsPerCurve)
			s.rasterizer.LineTo(float32(p.X), float32(p.Y))
		}
	}
	s.rasterizer.ClosePath()
}

// off returns the side of the largest square of pixels in which only one drawing has ink.
func (s *sheet) off() int {
	largest := 0
	// sides[x+1] is the largest square that has its lower right corner in column x.
	sides := make([]int, s.pixels.Stride+1)
	for row := range slices.Chunk(s.pixels.Pix, s.pixels.Stride) {
		diagonal := 0
		for x, pixel := range row {
			side := 0
			if pixel == ourInk || pixel == theirInk {
				side = 1 + min(diagonal, sides[x], sides[x+1])
				largest = max(largest, side)
			}
			diagonal, sides[x+1] = sides[x+1], side
		}
	}
	return largest
}

func (s *sheet) png() []byte {
	picture := &image.Paletted{Pix: s.pixels.Pix, Stride: s.pixels.Stride, Rect: s.pixels.Rect, Palette: color.Palette{
		0:                 color.White,
		ourInk:            color.RGBA{B: 220, A: 255},
		theirInk:          color.RGBA{R: 220, A: 255},
		ourInk | theirInk: color.Gray{Y: 200},
	}}
	var file bytes.Buffer
	png.Encode(&file, picture) // cannot fail: the picture is not empty, and the writer is memory
	return file.Bytes()
}
