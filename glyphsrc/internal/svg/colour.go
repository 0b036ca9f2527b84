package svg

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"golang.org/x/image/colornames"
)

// A colour is as much of one as a glyph needs: how light it is, and how opaque, each from 0 to 1.
type colour struct{ luminance, alpha float64 }

func rgba(r, g, b, alpha float64) colour { return colour{0.2125*r + 0.7154*g + 0.0721*b, alpha} }

func parseColour(text string) (colour, error) {
	// Inkscape and Illustrator may add a profile's colour after the sRGB one.
	text, _, _ = strings.Cut(strings.ToLower(text), "icc-color")
	text = strings.TrimSpace(text)
	if named, ok := colornames.Map[text]; ok {
		return rgba(float64(named.R)/255, float64(named.G)/255, float64(named.B)/255, 1), nil
	}
	if text == "none" || text == "transparent" {
		return colour{}, nil
	}
	parse := functionalColour
	if strings.HasPrefix(text, "#") {
		parse = hexColour
	}
	if c, ok := parse(text); ok {
		return c, nil
	}
	return colour{}, fmt.Errorf("%.40q is no colour", text)
}

// hexColour reads #rgb, #rgba, #rrggbb or #rrggbbaa.
func hexColour(text string) (colour, bool) {
	digits, width := text[1:], 1
	if len(digits) > 4 {
		width = 2
	}
	if len(digits) != 3*width && len(digits) != 4*width {
		return colour{}, false
	}
	channels := [4]float64{3: 1}
	for i := range len(digits) / width {
		value, err := strconv.ParseUint(digits[i*width:(i+1)*width], 16, 8)
		if err != nil {
			return colour{}, false
		}
		channels[i] = float64(value) / float64(int(1)<<(4*width)-1)
	}
	return rgba(channels[0], channels[1], channels[2], channels[3]), true
}

// functionalColour reads rgb(), hsl(), or the color(display-p3 …) that Figma writes, each with or without alpha.
func functionalColour(text string) (colour, bool) {
	name, list, _ := strings.Cut(strings.TrimSuffix(text, ")"), "(")
	words := splitList(strings.ReplaceAll(strings.ReplaceAll(list, "/", " "), "deg", ""))
	full := [4]float64{1, 1, 1, 1}
	switch name {
	case "rgb", "rgba":
		full = [4]float64{255, 255, 255, 1}
	case "hsl", "hsla":
		full = [4]float64{360, 100, 100, 1}
	case "color":
		words = words[min(1, len(words)):]
	default:
		return colour{}, false
	}
	if len(words) != 3 && len(words) != 4 {
		return colour{}, false
	}
	c := [4]float64{3: 1}
	for i, word := range words {
		x, err := parseLength(word, full[i])
		if err != nil {
			return colour{}, false
		}
		c[i] = min(max(x/full[i], 0), 1)
	}
	if name[0] == 'h' {
		hue, saturation, lightness := c[0], c[1], c[2]
		for i, offset := range []float64{0, 8, 4} {
			k := math.Mod(offset+12*hue, 12)
			c[i] = lightness - saturation*min(lightness, 1-lightness)*max(-1, min(k-3, 9-k, 1))
		}
	}
	return rgba(c[0], c[1], c[2], c[3]), true
}
