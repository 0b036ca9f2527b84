package fontfile

import (
	"math"
	"slices"
	"strconv"

	"github.com/glyphc/glyphc/glyphsrc/internal/xmltree"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// maxCoordinate is far beyond the 16 bits that a font has for one.
const maxCoordinate = 1e7

// A glif is a glyph's file, of format 1 or 2: https://unifiedfontobject.org/versions/ufo3/glyphs/glif/.
type glif struct {
	file       string
	advance    float64
	characters []rune
	windings   ink.Picture
	components []component
}

type component struct {
	base      string
	transform outline.Affine
	line      int
}

func (g *glif) read(root *xmltree.Element) error {
	if root.Local != "glyph" {
		return root.Errorf("this is not a glyph's file: it starts with <%.40s>", root.Local)
	}
	for _, e := range root.Children {
		var err error
		switch e.Local {
		case "advance":
			err = readNumbers(e, attribute{"width", &g.advance})
		case "unicode":
			code, parseErr := strconv.ParseUint(e.Attribute("hex"), 16, 21)
			if parseErr != nil {
				return e.Errorf("%.20q is no character's code", e.Attribute("hex"))
			}
			g.characters = append(g.characters, rune(code))
		case "outline":
			err = g.readOutline(e)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (g *glif) readOutline(parent *xmltree.Element) error {
	for _, e := range parent.Children {
		switch e.Local {
		case "component":
			m := outline.Affine{XX: 1, YY: 1}
			err := readNumbers(e, attribute{"xScale", &m.XX}, attribute{"xyScale", &m.YX}, attribute{"yxScale", &m.XY},
				attribute{"yScale", &m.YY}, attribute{"xOffset", &m.TX}, attribute{"yOffset", &m.TY})
			if err != nil {
				return err
			}
			g.components = append(g.components, component{e.Attribute("base"), m, e.Line})
		case "contour":
			path, err := readContour(e)
			if err != nil {
				return err
			}
			g.windings = g.windings.Fill(path, ink.Pen{}, 1)
		default:
			return e.Errorf("an outline cannot hold <%.40s>", e.Local)
		}
	}
	return nil
}

// An attribute is where to put a number. One that is absent leaves its default there.
type attribute struct {
	name  string
	value *float64
}

func readNumbers(e *xmltree.Element, attributes ...attribute) error {
	for _, a := range attributes {
		if text := e.Attribute(a.name); text != "" {
			x, err := strconv.ParseFloat(text, 64)
			if err != nil || !(math.Abs(x) <= maxCoordinate) {
				return e.Errorf("the %s of <%s> cannot be %.20q", a.name, e.Local, text)
			}
			*a.value = x
		}
	}
	return nil
}

// A point ends a segment of its kind, or is off the curve if that is empty.
type point struct {
	outline.Point
	kind    string
	element *xmltree.Element
}

// readContour returns no segments for an open contour: it encloses nothing, and format 1 keeps anchors so.
func readContour(contour *xmltree.Element) (outline.Path, error) {
	path := outline.Path{Closed: true}
	var points []point
	for _, e := range contour.Children {
		p := point{kind: e.Attribute("type"), element: e}
		if e.Local != "point" || e.Attribute("x") == "" || e.Attribute("y") == "" {
			return path, e.Errorf("a point with x and y is expected here")
		}
		if err := readNumbers(e, attribute{"x", &p.X}, attribute{"y", &p.Y}); err != nil {
			return path, err
		}
		if p.kind == "offcurve" {
			p.kind = ""
		}
		points = append(points, p)
	}
	if len(points) < 2 || points[0].kind == "move" {
		return path, nil
	}
	first := slices.IndexFunc(points, func(p point) bool { return p.kind != "" })
	if first < 0 { // a TrueType contour whose points on the curve are all implied
		first = len(points)
		points = append(points, point{Point: points[first-1].Lerp(points[0].Point, 0.5), kind: "qcurve"})
	}
	run := outline.Segment{points[first].Point}
	for _, p := range slices.Concat(points[first+1:], points[:first+1]) {
		run = append(run, p.Point)
		switch controls := len(run) - 2; {
		case p.kind == "":
			continue
		case p.kind == "line" && controls == 0, p.kind == "curve" && controls <= 2:
			path.Segments = append(path.Segments, run)
		case p.kind == "qcurve":
			path.Segments = append(path.Segments, quadratics(run)...)
		default:
			return path, p.element.Errorf("a point of type %.20q cannot follow %d off the curve", p.kind, controls)
		}
		run = outline.Segment{p.Point}
	}
	return path, nil
}

// quadratics cuts a quadratic spline at the points that it implies, midway between its control points.
func quadratics(spline []outline.Point) (segments []outline.Segment) {
	start := spline[0]
	for ; len(spline) > 3; spline = spline[1:] {
		end := spline[1].Lerp(spline[2], 0.5)
		segments, start = append(segments, outline.Segment{start, spline[1], end}), end
	}
	return append(segments, append(outline.Segment{start}, spline[1:]...))
}
