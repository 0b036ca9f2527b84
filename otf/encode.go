package otf

import (
	"errors"
	"strconv"
)

// EncodeOTF returns a static OpenType font with CFF outlines, from the cubic contours.
func EncodeOTF(f *Font) ([]byte, error) { return nil, errors.ErrUnsupported }

// EncodeTTF returns an OpenType font with TrueType outlines, from the
// quadratic contours. It is variable if f has axes.
func EncodeTTF(f *Font) ([]byte, error) { return nil, errors.ErrUnsupported }

// EncodeWOFF2 returns the font of [EncodeTTF], compressed for the web.
func EncodeWOFF2(f *Font) ([]byte, error) { return nil, errors.ErrUnsupported }

// EncodeUFO returns the files of a UFO 3 font source, by slash-separated
// path. A static font is the one folder name+".ufo". A variable font is
// name+".designspace" and, beside it, a folder for each master.
func EncodeUFO(f *Font, name string) (map[string][]byte, error) { return nil, errors.ErrUnsupported }

// A GlyphError says what keeps one glyph from being encoded.
type GlyphError struct {
	Glyph  string
	Reason string
}

func (e *GlyphError) Error() string { return "glyph " + strconv.Quote(e.Glyph) + ": " + e.Reason }
