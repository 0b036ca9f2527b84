package svg

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
	"github.com/glyphc/glyphc/outline"
)

// A purpose is what shapes are being drawn for. It decides what their paint means.
type purpose int

const (
	painting purpose = iota
	clipping
	luminanceMask
	alphaMask
)

// A style is what an element inherits.
type style struct {
	// fill and stroke are as the file gives them, since a gradient is looked up only if it is used.
	fill, stroke, currentColor string
	// opacity is the product of the groups' opacities so far.
	opacity, fillOpacity, strokeOpacity float64
	evenOddFill, evenOddClip            bool
	visible, strokeFirst                bool
	// markers says whether the start, the middle and the end have one.
	markers    [3]bool
	line       shape.Line
	dashes     []float64
	dashOffset float64

	purpose  purpose
	viewport rectangle
	toPage   outline.Affine
}

func initialStyle(viewport rectangle) style {
	return style{
		fill: "black", stroke: "none", currentColor: "black", opacity: 1, fillOpacity: 1, strokeOpacity: 1, visible: true,
		line: shape.Line{Width: 1, MitreLimit: 4}, viewport: viewport, toPage: scaling(1, 1),
	}
}

// diagonal is what a percentage is of, for a length that is neither across nor down.
func (s style) diagonal() float64 {
	return math.Hypot(s.viewport.width, s.viewport.height) / math.Sqrt2
}

// styleOf returns an element's style, given its parent's.
func (r *reader) styleOf(e *xmltree.Element, s style) style {
	own := r.properties(e)
	for _, property := range []string{
		"fill", "stroke", "color", "opacity", "fill-opacity", "stroke-opacity", "fill-rule", "clip-rule", "visibility", "paint-order",
		"marker", "marker-start", "marker-mid", "marker-end", "stroke-width", "stroke-linecap", "stroke-linejoin", "stroke-miterlimit",
		"stroke-dasharray", "stroke-dashoffset",
	} {
		if value := own[property]; value != "" && value != "inherit" && value != "unset" {
			r.spendComparisons(e, len(value))
			r.check(e, property, s.set(property, value))
		}
	}
	if s.purpose == clipping {
		s.opacity = 1
	}
	return s
}

// styleAbove returns the style that a clipPath or a mask inherits. That comes from
// where it is defined, and only its coordinates from the element that uses it.
func (r *reader) styleAbove(e *xmltree.Element, user style, p purpose) style {
	s := initialStyle(user.viewport)
	if e.Parent != nil {
		s = r.styleOf(e.Parent, r.styleAbove(e.Parent, user, p))
	}
	r.spendComparisons(e, 100)
	s.opacity, s.purpose, s.toPage = 1, p, user.toPage
	return s
}

func (s *style) set(property, value string) (err error) {
	fraction := func() (x float64) {
		x, err = parseLength(value, 1)
		return min(max(x, 0), 1)
	}
	choice := func(words ...string) (i int) {
		if i = slices.Index(words, strings.ToLower(value)); i < 0 {
			err = fmt.Errorf("%.40q is none of %s", value, strings.Join(words, ", "))
		}
		return max(i, 0)
	}
	switch property {
	case "fill":
		s.fill = value
	case "stroke":
		s.stroke = value
	case "color":
		if !strings.EqualFold(value, "currentColor") {
			s.currentColor = value
		}
	case "opacity":
		s.opacity *= fraction()
	case "fill-opacity":
		s.fillOpacity = fraction()
	case "stroke-opacity":
		s.strokeOpacity = fraction()
	case "fill-rule":
		s.evenOddFill = choice("nonzero", "evenodd") == 1
	case "clip-rule":
		s.evenOddClip = choice("nonzero", "evenodd") == 1
	case "visibility":
		s.visible = choice("visible", "hidden", "collapse") == 0
	case "paint-order":
		order := value + " fill stroke"
		s.strokeFirst = strings.Index(order, "stroke") < strings.Index(order, "fill")
	case "marker", "marker-start", "marker-mid", "marker-end":
		for i, place := range [...]string{"marker-start", "marker-mid", "marker-end"} {
			if property == "marker" || property == place {
				s.markers[i] = value != "none"
			}
		}
	case "stroke-width":
		if s.line.Width, err = parseLength(value, s.diagonal()); s.line.Width < 0 {
			err = errors.New("a width cannot be negative")
		}
	case "stroke-linecap":
		s.line.Cap = [...]shape.Cap{shape.ButtCap, shape.RoundCap, shape.SquareCap}[choice("butt", "round", "square")]
	case "stroke-linejoin":
		// Renderers draw the last two, which are new in SVG 2, as a mitre.
		s.line.Join = [...]shape.Join{shape.MitreJoin, shape.RoundJoin, shape.BevelJoin, shape.MitreJoin, shape.MitreJoin}[choice("miter", "round", "bevel", "miter-clip", "arcs")]
	case "stroke-miterlimit":
		s.line.MitreLimit, err = parseLength(value, 1)
	case "stroke-dasharray":
		s.dashes, err = parseDashes(value, s.diagonal())
	case "stroke-dashoffset":
		s.dashOffset, err = parseLength(value, s.diagonal())
	}
	return err
}

// parseDashes returns the lengths of dashes and gaps in turn, or nil for a solid line.
func parseDashes(text string, whole float64) (lengths []float64, err error) {
	if text == "none" {
		return nil, nil
	}
	for _, word := range splitList(text) {
		length, err := parseLength(word, whole)
		if err != nil {
			return nil, err
		}
		lengths = append(lengths, length)
	}
	if len(lengths) == 0 || slices.Min(lengths) < 0 || slices.Max(lengths) == 0 {
		return nil, nil
	}
	if len(lengths)%2 == 1 {
		lengths = append(lengths, lengths...)
	}
	return lengths, nil
}
