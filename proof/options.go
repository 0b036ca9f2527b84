package proof

import (
	"fmt"
	"slices"

	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
)

// A Format is a kind of file, named by its extension.
type Format string

// SVG and PNG are one tall picture, and PDF is pages of A4. HTML adds text that can be edited.
const (
	SVG  Format = "svg"
	PDF  Format = "pdf"
	PNG  Format = "png"
	HTML Format = "html"
)

// Options choose what a proof shows. Only Format must be set. Lengths are CSS pixels, 96 to the inch.
type Options struct {
	Format Format
	// Text replaces the sample text.
	Text string
	// Glyphs chooses the glyphs to show large. It is "all", or names, characters,
	// code points (U+00D6) and ranges (a-z, U+0100-U+017F), parted by commas or spaces.
	Glyphs string
	// Only asks for some parts alone, without headings and tightly cropped: "text",
	// "waterfall", "paragraphs", "kerning", "axes", "grid" or "glyphs". The grid
	// then shows only Glyphs, if that is set.
	Only []string
	// Hide leaves things out: "source" or "outline", the two panels of a large
	// glyph, or "metrics", "labels", "points", "combs", "joins" or "captions".
	Hide []string
	// Size is the em of the type, Width the room for a line, and Density a PNG's
	// pixels to one CSS pixel. Zero means what suits each part.
	Size, Width, Density float64
	// At is a location in a variable font, by axis tag.
	At map[string]float64
	// Features are OpenType feature settings, such as "tnum", "-liga" or "salt=2".
	Features []string
	// Language chooses the font's local forms, and the sample text. It is a
	// BCP 47 tag such as "tr", or an OpenType tag such as "TRK".
	Language string
	// Sources say how glyphs were drawn, by glyph name.
	Sources map[string]Source
}

// A Source is what a font's bytes cannot tell about a glyph. Lengths are font units.
type Source struct {
	// Skeleton holds the paths that were drawn or filled.
	Skeleton []outline.Path
	// Labels name points of the construction, and Anchors the points where marks attach.
	Labels, Anchors []Label
	// Place says where the glyph is defined, as "file:line".
	Place string
}

// A Label is a named point.
type Label struct {
	Text string
	At   outline.Point
}

// What Options.Hide may name.
const (
	layerSource   = "source"
	layerOutline  = "outline"
	layerMetrics  = "metrics"
	layerLabels   = "labels"
	layerPoints   = "points"
	layerCombs    = "combs"
	layerJoins    = "joins"
	layerCaptions = "captions"
)

func (o Options) shows(layer string) bool { return !slices.Contains(o.Hide, layer) }

// Validate returns an error if the options are wrong for every font. Render calls it too.
func (o Options) Validate() error {
	if formats := []Format{SVG, PDF, PNG, HTML}; !slices.Contains(formats, o.Format) {
		return fmt.Errorf("a proof cannot be %q: the formats are %s", o.Format, listed(formats))
	}
	var names []string
	for _, part := range parts() {
		names = append(names, part.name)
	}
	for _, name := range o.Only {
		if !slices.Contains(names, name) {
			return fmt.Errorf("a proof has no part %q: the parts are %s", name, listed(names))
		}
	}
	layers := []string{layerSource, layerOutline, layerMetrics, layerLabels, layerPoints, layerCombs, layerJoins, layerCaptions}
	for _, name := range o.Hide {
		if !slices.Contains(layers, name) {
			return fmt.Errorf("there is no %q to hide: there are %s", name, listed(layers))
		}
	}
	if !o.shows(layerSource) && !o.shows(layerOutline) {
		return fmt.Errorf("hide either %s or %s, not both", layerSource, layerOutline)
	}
	for _, bound := range []struct {
		name               string
		value, least, most float64
	}{{"size", o.Size, 4, 4000}, {"width", o.Width, 200, 16000}, {"density", o.Density, 0.25, 8}} {
		if bound.value != 0 && !(bound.least <= bound.value && bound.value <= bound.most) {
			return fmt.Errorf("the %s must be from %g to %g, not %g", bound.name, bound.least, bound.most, bound.value)
		}
	}
	_, err := readback.ParseLanguage(o.Language)
	return err
}

// listed returns "a, b and c".
func listed[T ~string](items []T) string {
	var text T
	for i, item := range items {
		switch {
		case i == 0:
		case i == len(items)-1:
			text += " and "
		default:
			text += ", "
		}
		text += item
	}
	return string(text)
}
