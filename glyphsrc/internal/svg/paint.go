package svg

import (
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// leastWhite is the luminance above which paint counts as white. Pure yellow has 0.93.
const leastWhite = 0.95

// painted returns the fill and the stroke of a path or a basic shape.
func (r *reader) painted(e *xmltree.Element, s style) layers {
	if !s.visible {
		return nil
	}
	paths := r.geometry(e, s)
	if len(paths) == 0 {
		return nil
	}
	for _, path := range paths {
		r.spend(e, len(path.Segments))
	}
	if s.purpose == clipping {
		return layers{{picture: r.filled(e, paths, s.evenOddClip)}}
	}
	if s.markers != [3]bool{} && slices.Contains([]string{"path", "line", "polyline", "polygon"}, e.Local) {
		r.fail(e, "markers, such as arrowheads, cannot be taken: convert the stroke of <%s> to a path", e.Local)
	}
	var painted layers
	if shows, erases := s.effect(r.paint(e, s, "fill", s.fill), s.fillOpacity); shows && e.Local != "line" {
		painted = append(painted, layer{r.filled(e, paths, s.evenOddFill), erases})
	}
	if shows, erases := s.effect(r.paint(e, s, "stroke", s.stroke), s.strokeOpacity); shows && s.line.Width > 0 {
		painted = append(painted, layer{r.stroked(e, paths, s), erases})
	}
	if s.strokeFirst {
		slices.Reverse(painted)
	}
	return layers{}.then(painted...)
}

// effect tells whether paint changes anything, and if so whether it takes away.
func (s style) effect(c colour, opacity float64) (shows, erases bool) {
	alpha := c.alpha * opacity * s.opacity
	switch {
	case s.purpose == alphaMask:
		return alpha >= 0.5, false
	case s.purpose == luminanceMask:
		return alpha >= 0.5, c.luminance < 0.5
	case c.luminance > leastWhite:
		return alpha >= 0.5, true // a faint white is a highlight
	}
	return alpha > 0, false
}

// paint returns the colour of a fill or a stroke. A gradient counts as the mean of its stops.
func (r *reader) paint(e *xmltree.Element, s style, property, value string) colour {
	if strings.HasPrefix(value, "url(") {
		switch server := r.target(e, value); {
		case server == nil:
			if _, value, _ = strings.Cut(value, ")"); strings.TrimSpace(value) == "" {
				return colour{}
			}
		case server.Local == "linearGradient" || server.Local == "radialGradient":
			return r.gradient(server, s)
		default:
			r.fail(e, "the %s of <%s> is a %.40s or a bitmap, which has no outline", property, e.Local, server.Local)
		}
	}
	return r.colour(e, s, property, value)
}

func (r *reader) colour(e *xmltree.Element, s style, property, value string) colour {
	if strings.EqualFold(strings.TrimSpace(value), "currentColor") {
		value = s.currentColor
	}
	r.spendComparisons(e, len(value))
	c, err := parseColour(value)
	r.check(e, property, err)
	return c
}

func (r *reader) gradient(e *xmltree.Element, s style) colour {
	// A gradient with no stops takes those of another. Inkscape's chains have two links.
	const longestChain = 8
	for range longestChain {
		var sum colour
		stops := 0.0
		r.spendComparisons(e, 10*len(e.Children))
		for _, stop := range e.Children {
			if stop.Local != "stop" {
				continue
			}
			c := colour{alpha: 1}
			if value := r.properties(stop)["stop-color"]; value != "" {
				c = r.colour(stop, s, "stop-color", value)
			}
			sum.luminance += c.luminance
			sum.alpha += c.alpha * r.length(stop, "stop-opacity", 1, 1)
			stops++
		}
		if stops > 0 {
			return colour{sum.luminance / stops, sum.alpha / stops}
		}
		if href(e) == "" {
			break
		}
		if e = r.target(e, href(e)); e == nil {
			break
		}
	}
	return colour{}
}

func windings(paths []outline.Path) (picture ink.Picture) {
	for _, path := range paths {
		picture = picture.Fill(path, ink.Pen{}, 1)
	}
	return picture
}

func nonZero(windings ink.Picture) ink.Picture { return windings.Culled(0, 0, false, 1) }

// filled returns the inside of some subpaths, by either fill rule.
func (r *reader) filled(e *xmltree.Element, paths []outline.Path, evenOdd bool) ink.Picture {
	all := windings(paths)
	picture := nonZero(all)
	if !evenOdd {
		return picture
	}
	// A cull keeps one range of weights, so each even winding number that occurs is taken away by a cull of its own.
	// Which occur is measured with the shape as large as an em, since the drawing may be enlarged later.
	enlarged := all.Transformed(scaleToEm(paths))
	for even := 2; ; even += 2 {
		area, err := enlarged.Culled(1-even, even-1, false, 1).TotalWeight(r.ctx)
		r.check(e, "fill", err)
		if area == 0 {
			return picture
		}
		r.spend(e, 2*all.Size())
		picture = picture.Plus(all.Culled(even, even, true, -1)).Plus(all.Culled(-even, -even, true, -1))
	}
}

// stroked returns what the stroke of some subpaths covers.
func (r *reader) stroked(e *xmltree.Element, paths []outline.Path, s style) (picture ink.Picture) {
	// The stroke is made where it has a stem's width, since the tolerances are in font units.
	const stem = 100
	k := stem / s.line.Width
	toStroke := scaling(k, k)
	if r.properties(e)["vector-effect"] == "non-scaling-stroke" {
		toStroke = s.toPage.Then(toStroke)
	}
	line, pattern := s.line, slices.Clone(s.dashes)
	line.Width = stem
	for i := range pattern {
		pattern[i] *= k
	}
	r.spendComparisons(e, len(pattern))
	meter := func(segments int) { r.spend(e, segments) }
	for _, path := range paths {
		pieces := []outline.Path{path.Transformed(toStroke)}
		if box := geom.ControlBox(pieces[0]); !(box.Min.Length()+box.Max.Length() < maxNumber) {
			r.fail(e, "the stroke of <%s> is too thin to draw", e.Local)
		}
		if pattern != nil {
			pieces = shape.Dashes(pieces[0], pattern, k*s.dashOffset, line.Cap, meter)
		}
		for _, piece := range pieces {
			picture = picture.Plus(line.Picture(piece, meter))
		}
	}
	return picture.Transformed(geom.Inverse(toStroke))
}

// scaleToEm returns a map that makes some paths about as large as a glyph.
func scaleToEm(paths []outline.Path) outline.Affine {
	const em = 1000
	box := geom.NoBox()
	for _, path := range paths {
		box = box.Union(geom.ControlBox(path))
	}
	k := em / max(box.Width(), box.Height(), 1/maxNumber)
	return translation(-box.Min.X, -box.Min.Y).Then(scaling(k, k))
}
