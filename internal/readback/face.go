package readback

import (
	"fmt"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"

	"github.com/glyphc/glyphc/outline"
)

// A Face is a font at one location, where each glyph has the form that the font shows there.
// It is not safe for concurrent use.
type Face struct {
	*Font
	Location Location
	Metrics

	face   *font.Face
	swaps  []uint16
	shaper *harfbuzz.Font
	buffer *harfbuzz.Buffer
}

// Metrics are heights above the baseline. A font that gives no cap height or x-height has 0.
type Metrics struct {
	Ascender, Descender, LineGap, CapHeight, XHeight float64
}

// At returns the font at a location.
func (f *Font) At(location Location) *Face {
	face := font.NewFace(f.parsed)
	if len(location) > 0 && len(f.Axes) > 0 {
		coordinates := make([]float32, len(f.Axes))
		for i, axis := range f.Axes {
			value, ok := location[axis.Tag]
			if !ok {
				value = axis.Default
			}
			coordinates[i] = float32(value)
		}
		face.SetCoords(f.parsed.NormalizeVariations(coordinates))
	}
	extents, _ := face.FontHExtents()
	return &Face{Font: f, Location: location, face: face, swaps: f.swapsAt(face.Coords()), Metrics: Metrics{
		Ascender:  float64(extents.Ascender),
		Descender: float64(extents.Descender),
		LineGap:   float64(extents.LineGap),
		CapHeight: float64(face.LineMetric(font.CapHeight)),
		XHeight:   float64(face.LineMetric(font.XHeight)),
	}}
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

// Features switch OpenType features on or off.
type Features []harfbuzz.Feature

// ParseFeatures reads settings as hb-shape does: "tnum", "-liga" or "salt=2".
func ParseFeatures(settings []string) (Features, error) {
	var features Features
	for _, setting := range settings {
		feature, err := harfbuzz.ParseFeature(setting)
		if err != nil {
			return nil, fmt.Errorf("%q is not a feature setting such as tnum, -liga or salt=2", setting)
		}
		features = append(features, feature)
	}
	return features, nil
}

// A Shaped glyph has its place in a line of text.
type Shaped struct {
	ID      int
	Offset  outline.Point
	Advance float64
	// Cluster is the index of the first character that the glyph stands for.
	Cluster int
}

// Shape returns the glyphs of a run of text in one script, from left to right.
func (f *Face) Shape(text []rune, features Features) []Shaped {
	if f.shaper == nil {
		f.shaper, f.buffer = harfbuzz.NewFont(f.face), harfbuzz.NewBuffer()
	}
	f.buffer.Clear()
	f.buffer.AddRunes(text, 0, len(text))
	// Guessing would take the language from the environment, and the result with it.
	f.buffer.Props.Language = "und"
	f.buffer.GuessSegmentProperties()
	f.buffer.Shape(f.shaper, features)
	glyphs := make([]Shaped, len(f.buffer.Info))
	for i, info := range f.buffer.Info {
		position := f.buffer.Pos[i]
		offset := outline.Point{X: float64(position.XOffset), Y: float64(position.YOffset)}
		glyphs[i] = Shaped{int(info.Glyph), offset, float64(position.XAdvance), info.Cluster}
	}
	return glyphs
}
