package proof

import (
	"errors"
	"math"
	"strings"

	"golang.org/x/image/font/gofont/gomedium"
	"golang.org/x/image/font/gofont/goregular"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/proof/internal/sheet"
)

const (
	// gutter parts columns.
	gutter = 24
	// maxCaption is more characters than any caption has room for.
	maxCaption = 200
)

// captions are the sheet's own type.
type captions struct{ regular, medium *typeface }

func newCaptions() (captions, error) {
	regular, regularErr := readback.Parse(goregular.TTF)
	medium, mediumErr := readback.Parse(gomedium.TTF)
	if err := errors.Join(regularErr, mediumErr); err != nil {
		return captions{}, err
	}
	return captions{newTypeface(regular.At(nil), readback.Setting{}), newTypeface(medium.At(nil), readback.Setting{})}, nil
}

// A style writes captions. Each method shortens its text to fit the room, and returns its width.
type style struct {
	face   *typeface
	size   float64
	colour sheet.Colour
}

func (c captions) style(size float64, colour sheet.Colour) style {
	return style{c.regular, size, colour}
}

func (c captions) strong(size float64, colour sheet.Colour) style {
	return style{c.medium, size, colour}
}

func (c captions) small(colour sheet.Colour) style { return c.style(11, colour) }

func (s style) left(d *sheet.Drawing, x, y float64, text string, room float64) float64 {
	return s.aligned(d, x, y, text, room, 0)
}

func (s style) centre(d *sheet.Drawing, x, y float64, text string, room float64) float64 {
	return s.aligned(d, x, y, text, room, 0.5)
}

func (s style) right(d *sheet.Drawing, x, y float64, text string, room float64) float64 {
	return s.aligned(d, x, y, text, room, 1)
}

func (s style) aligned(d *sheet.Drawing, x, y float64, text string, room, share float64) float64 {
	l := s.set(text)
	if l.widthAt(s.size) > room {
		l = s.set(clip(l.text, s.face.fitting([]rune(l.text), l.rightToLeft, s.size, room-s.size)))
	}
	width := l.widthAt(s.size)
	l.draw(d, s.colour, x-share*width, math.Round(y), s.size)
	return width
}

func (s style) width(text string) float64 { return s.set(text).widthAt(s.size) }

func (s style) set(text string) *line {
	text = clip(text, maxCaption)
	// Go's raised zero is slashed, and reads as θ when it is small.
	l := s.face.set(strings.ReplaceAll(text, "⁰", "°"))
	l.text = text
	return l
}

// clip ends text with an ellipsis after a number of characters.
func clip(text string, characters int) string {
	for i := range text {
		if characters--; characters < 0 {
			return text[:i] + "…"
		}
	}
	return text
}

// signed returns a number with a true minus sign.
func signed(x float64) string { return strings.Replace(measure.Decimal(x), "-", "−", 1) }
