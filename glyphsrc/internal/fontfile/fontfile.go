// Package fontfile reads the glyphs of existing fonts, as ink: compiled ones,
// and UFOs of versions 2 and 3.
package fontfile

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/glyphc/glyphc/internal/suggest"
	"github.com/glyphc/glyphc/outline/ink"
)

// A Font is safe for concurrent use.
type Font interface {
	// Axes returns the tags of the axes that the font varies along.
	Axes() []string
	// Glyph returns the glyph that a key means: a character, "U+00D6" or a name.
	// Axes that the location leaves out take their defaults.
	Glyph(key string, location map[string]float64) (Glyph, error)
}

// A Glyph is in its own font's units.
type Glyph struct {
	// Ink has a weight of 1 wherever the winding number is not zero, components included.
	Ink         ink.Picture
	Advance, Em float64
}

func nonZero(windings ink.Picture) ink.Picture { return windings.Culled(0, 0, false, 1) }

// character returns the character that a key spells out, if it is no name.
func character(key string) (rune, bool) {
	if digits, ok := strings.CutPrefix(key, "U+"); ok {
		code, err := strconv.ParseUint(digits, 16, 21)
		return rune(code), err == nil
	}
	r, size := utf8.DecodeRuneInString(key)
	return r, size > 0 && size == len(key)
}

func noGlyph(path, key string, names []string) error {
	if _, ok := character(key); !ok {
		if nearest := suggest.Nearest(key, names); nearest != "" {
			return fmt.Errorf("%s has no glyph %q; did you mean %q?", path, key, nearest)
		}
	}
	return fmt.Errorf("%s has no glyph %q", path, key)
}
