package fontfile

import (
	"fmt"

	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline/ink"
)

type compiled struct {
	path string
	font *readback.Font
}

// Compiled reads an OpenType, TrueType, WOFF or WOFF2 font. The path is for messages.
func Compiled(path string, data []byte) (Font, error) {
	font, err := readback.Parse(data)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return compiled{path, font}, nil
}

func (c compiled) Axes() (tags []string) {
	for _, axis := range c.font.Axes {
		tags = append(tags, axis.Tag)
	}
	return tags
}

func (c compiled) Glyph(key string, location map[string]float64) (Glyph, error) {
	id, found := 0, false
	if r, ok := character(key); ok {
		id, found = c.font.Lookup(r)
	}
	if !found {
		id, found = c.font.Named(key)
	}
	if !found {
		var names []string
		for _, glyph := range c.font.Glyphs {
			names = append(names, glyph.Name)
		}
		return Glyph{}, noGlyph(c.path, key, names)
	}
	glyph, err := c.read(id, location)
	if err != nil {
		return Glyph{}, fmt.Errorf("%s: glyph %q: %w", c.path, key, err)
	}
	return glyph, nil
}

func (c compiled) read(id int, location map[string]float64) (glyph Glyph, err error) {
	defer readback.Guard(&err)
	face := c.font.At(location)
	var windings ink.Picture
	for _, contour := range face.Outline(id) {
		windings = windings.Fill(contour, ink.Pen{}, 1)
	}
	return Glyph{nonZero(windings), face.Advance(id), c.font.Em}, nil
}
