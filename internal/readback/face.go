package readback

import (
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"

	"github.com/glyphc/glyphc/outline"
)

// A Face is a font at one location, where each glyph has the form that the font shows there.
// It is not safe for concurrent use.
type Face struct {
	*Font
	Location Location
	Metrics

	face                *font.Face
	swaps               []uint16
	shaper, glyphShaper *shaper
}

// Metrics are heights above the baseline. A font that gives no cap height or x-height has 0.
type Metrics struct {
	Ascender, Descender, LineGap, CapHeight, XHeight float64
}

// At returns the font at a location.
func (f *Font) At(location Location) *Face {
	face := font.NewFace(f.parsed)
	// Given no coordinates, go-text would add every delta of MVAR in full.
	face.SetCoords(f.coordinates(location))
	extents, _ := face.FontHExtents()
	return &Face{Font: f, Location: location, face: face, swaps: f.swapsAt(face.Coords()), Metrics: Metrics{
		Ascender:  float64(extents.Ascender),
		Descender: float64(extents.Descender),
		LineGap:   float64(extents.LineGap),
		CapHeight: float64(face.LineMetric(font.CapHeight)),
		XHeight:   float64(face.LineMetric(font.XHeight)),
	}}
}

// coordinates returns a location as the font's tables measure it.
func (f *Font) coordinates(location Location) []tables.Coord {
	if len(f.Axes) == 0 {
		return nil
	}
	return f.parsed.NormalizeVariations(mapped(f.Axes, func(axis Axis) float32 { return float32(location.On(axis)) }))
}

// Advance returns a glyph's advance width.
func (f *Face) Advance(id int) float64 { return float64(f.face.HorizontalAdvance(f.shown(id))) }

// Outline returns a glyph's contours, with its components in place.
func (f *Face) Outline(id int) []outline.Path {
	data, _ := f.face.GlyphDataOutline(f.shown(id))
	var (
		contours []outline.Path
		segments []outline.Segment
		pen      outline.Point
	)
	closeContour := func() {
		if len(segments) == 0 {
			return
		}
		if start := segments[0].Start(); pen != start {
			segments = append(segments, outline.Segment{pen, start})
		}
		contours, segments = append(contours, outline.Path{Segments: segments, Closed: true}), nil
	}
	for _, step := range data.Segments {
		segment := append(make(outline.Segment, 0, 1+len(step.Args)), pen)
		for _, p := range step.ArgsSlice() {
			segment = append(segment, outline.Point{X: float64(p.X), Y: float64(p.Y)})
		}
		if step.Op == opentype.SegmentOpMoveTo {
			closeContour()
		} else if step.Op != opentype.SegmentOpLineTo || segment.End() != pen {
			segments = append(segments, segment)
		}
		pen = segment.End()
	}
	closeContour()
	return contours
}
