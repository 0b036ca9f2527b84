// https://unifiedfontobject.org/versions/ufo3/glyphs/glif/

package ufo

import (
	"fmt"
	"math"
	"strconv"

	"github.com/glyphc/glyphc/otf/internal/shape"
	"github.com/glyphc/glyphc/outline"
)

// A join is smooth if its point is within smoothSlack units of the line through
// its neighbours, as rounding alone could put it, and turns by less than the
// angle whose sine is smoothTurn.
const (
	smoothSlack = 1.0
	smoothTurn  = 0.17
)

// A Glyph is what a glif file holds.
type Glyph struct {
	Name    string
	Runes   []rune
	Advance int
	// Contours go anticlockwise round ink if they are Cubic, and clockwise if not.
	Contours   []shape.Contour
	Cubic      bool
	Components []Component
	Anchors    []Anchor
	Overlaps   bool
	// Vertical is nil in a font with no vertical metrics.
	Vertical *Vertical
}

// Vertical is the height of a glyph's origin in vertical text, and its advance there.
type Vertical struct{ Origin, Advance int }

// A Component places another glyph.
type Component struct {
	Base      string
	Transform outline.Affine
}

// An Anchor is a named point.
type Anchor struct {
	Name string
	X, Y int
}

func (g *Glyph) glif() []byte {
	w := newWriter()
	w.open("glyph", "name", g.Name, "format", "2")
	height, lib := "", Dict{}
	if g.Vertical != nil {
		height, lib["public.verticalOrigin"] = strconv.Itoa(g.Vertical.Advance), Integer(g.Vertical.Origin)
	}
	w.empty("advance", "width", strconv.Itoa(g.Advance), "height", height)
	for _, r := range g.Runes {
		w.empty("unicode", "hex", fmt.Sprintf("%04X", r))
	}
	for _, a := range g.Anchors {
		w.empty("anchor", "x", strconv.Itoa(a.X), "y", strconv.Itoa(a.Y), "name", a.Name)
	}
	w.open("outline")
	for _, c := range g.Contours {
		if g.Cubic {
			w.contour(c, "curve")
		} else {
			w.contour(c.Reversed(), "qcurve") // A UFO goes the PostScript way, whatever its curves.
		}
	}
	for _, c := range g.Components {
		m := c.Transform
		w.empty("component", "base", c.Base,
			"xScale", unless(m.XX, 1), "xyScale", unless(m.YX, 0), "yxScale", unless(m.XY, 0), "yScale", unless(m.YY, 1),
			"xOffset", unless(m.TX, 0), "yOffset", unless(m.TY, 0))
	}
	w.close()
	if g.Overlaps {
		lib["public.truetype.overlap"] = Bool(true)
	}
	if len(lib) > 0 {
		w.open("lib")
		lib.write(w)
		w.close()
	}
	w.close()
	return w.Bytes()
}

func unless(v, standard float64) string {
	if v == standard {
		return ""
	}
	return decimal(v)
}

func (w *writer) contour(c shape.Contour, curve string) {
	w.open("contour")
	for i, p := range c {
		kind, smooth := "", ""
		if before := c.At(i - 1); p.OnCurve {
			kind = curve
			if before.OnCurve {
				kind = "line"
			}
			if isSmooth(before, p, c.At(i+1)) {
				smooth = "yes"
			}
		}
		w.empty("point", "x", strconv.Itoa(p.X), "y", strconv.Itoa(p.Y), "type", kind, "smooth", smooth)
	}
	w.close()
}

func isSmooth(before, p, after shape.Point) bool {
	in, out := p.Point().Sub(before.Point()), after.Point().Sub(p.Point())
	cross := math.Abs(in.Cross(out))
	return !(before.OnCurve && after.OnCurve) && in.Dot(out) > 0 &&
		cross <= smoothSlack*in.Add(out).Length() && cross <= smoothTurn*in.Length()*out.Length()
}
