package svg

import (
	"fmt"
	"math"
	"strings"

	"github.com/glyphc/glyphc/outline"
)

func translation(x, y float64) outline.Affine { return outline.Affine{XX: 1, YY: 1, TX: x, TY: y} }

func scaling(x, y float64) outline.Affine { return outline.Affine{XX: x, YY: y} }

func rotation(degrees float64) outline.Affine {
	sin, cos := math.Sincos(degrees * math.Pi / 180)
	if math.Mod(degrees, 90) == 0 { // so that level edges stay level
		sin, cos = math.Round(sin), math.Round(cos)
	}
	return outline.Affine{XX: cos, XY: -sin, YX: sin, YY: cos}
}

// parseTransform reads a list of transforms, as an attribute or as CSS writes it. The last one acts first.
func parseTransform(text string) (outline.Affine, error) {
	whole := scaling(1, 1)
	for rest := numberList(text); rest.more() && rest != "none"; {
		call, after, closed := strings.Cut(string(rest), ")")
		name, list, opened := strings.Cut(call, "(")
		if !opened || !closed {
			return whole, rest.expected("a transform such as scale(2)")
		}
		arguments, err := parseNumbers(strings.ReplaceAll(strings.ReplaceAll(list, "deg", ""), "px", ""))
		if err != nil {
			return whole, err
		}
		step, ok := namedTransform(strings.TrimSpace(name), arguments)
		if !ok {
			return whole, fmt.Errorf("%.40q is no transform", call+")")
		}
		whole, rest = step.Then(whole), numberList(after)
	}
	return whole, nil
}

func namedTransform(name string, a []float64) (m outline.Affine, ok bool) {
	slope := func(degrees float64) float64 { return math.Tan(degrees * math.Pi / 180) }
	switch fmt.Sprint(name, " ", len(a)) {
	case "matrix 6":
		return outline.Affine{XX: a[0], YX: a[1], XY: a[2], YY: a[3], TX: a[4], TY: a[5]}, true
	case "translate 1", "translateX 1":
		return translation(a[0], 0), true
	case "translateY 1":
		return translation(0, a[0]), true
	case "translate 2":
		return translation(a[0], a[1]), true
	case "scale 1", "scale 2":
		return scaling(a[0], a[len(a)-1]), true
	case "scaleX 1":
		return scaling(a[0], 1), true
	case "scaleY 1":
		return scaling(1, a[0]), true
	case "rotate 1":
		return rotation(a[0]), true
	case "rotate 3":
		return translation(-a[1], -a[2]).Then(rotation(a[0])).Then(translation(a[1], a[2])), true
	case "skewX 1":
		return outline.Affine{XX: 1, YY: 1, XY: slope(a[0])}, true
	case "skewY 1":
		return outline.Affine{XX: 1, YY: 1, YX: slope(a[0])}, true
	}
	return m, false
}

// A rectangle is a viewport or a viewBox.
type rectangle struct{ x, y, width, height float64 }

func parseViewBox(text string) (rectangle, error) {
	n, err := parseNumbers(text)
	if err != nil || len(n) != 4 || n[2] <= 0 || n[3] <= 0 {
		return rectangle{}, fmt.Errorf("%.40q is not x, y, and a positive width and height", text)
	}
	return rectangle{n[0], n[1], n[2], n[3]}, nil
}

// fitted returns the map of a viewBox into a viewport, under a value of preserveAspectRatio.
func (box rectangle) fitted(port rectangle, aspect string) outline.Affine {
	sx, sy := port.width/box.width, port.height/box.height
	switch {
	case strings.Contains(aspect, "none"):
	case strings.Contains(aspect, "slice"):
		sx, sy = max(sx, sy), max(sx, sy)
	default:
		sx, sy = min(sx, sy), min(sx, sy)
	}
	margin := func(axis string, spare float64) float64 {
		switch {
		case strings.Contains(aspect, axis+"Min"):
			return 0
		case strings.Contains(aspect, axis+"Max"):
			return spare
		}
		return spare / 2
	}
	return translation(-box.x, -box.y).Then(scaling(sx, sy)).
		Then(translation(port.x+margin("x", port.width-sx*box.width), port.y+margin("Y", port.height-sy*box.height)))
}
