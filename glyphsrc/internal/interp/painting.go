package interp

import (
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/internal/paint"
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A painting is a picture of MetaPost's.
type painting struct{ *paint.Picture }

func (painting) isObject() {}

// The variants of cmdWith that only MetaPost has.
const (
	variantWithColour = iota + variantDropping + 1
	variantWithoutColour
	variantDashed
	variantWithScript
)

func (m *machine) newPainting(p *paint.Picture) value {
	if max(p.Size(), p.Ink().Size()) > m.limits.PictureSize {
		m.pictureTooLarge()
	}
	m.spend(stepsPerValue)
	return value{kind: pictureKind, ref: painting{p}}
}

// paintingOf returns a known picture as objects. One of METAFONT's becomes a single fill.
func (m *machine) paintingOf(v value) *paint.Picture {
	if p, ok := v.ref.(painting); ok {
		return p.Picture
	}
	if v.picture().Size() > 0 {
		if contours := m.contours(v.picture()); len(contours) > 0 {
			return paint.Of(paint.Region(contours).Traced(m.shapeMeter))
		}
	}
	return paint.Of()
}

// wholePainting is paintingOf for an operation that visits every object.
func (m *machine) wholePainting(v value) *paint.Picture {
	p := m.paintingOf(v)
	m.spend(p.Size() * stepsPerStatement)
	return p
}

// A style is what the options after a drawing command say. Nil is unsaid.
type style struct {
	pen    *ink.Pen
	colour *paint.Colour
	dashes *paint.Dashes
}

func (m *machine) readStyle() (s style) {
	for m.cmd == cmdWith {
		switch at := m.here(); m.tok.sym.variant {
		case variantWithPen:
			with := m.nextValue(penKind, "what follows withpen")
			s.pen = new(with.pen())
			m.checkCoordinates(outline.Path{}, *s.pen, at)
		case variantWithColour:
			s.colour = new(m.nextColour())
		case variantWithoutColour:
			s.colour = new(paint.Colour)
			m.advance()
		case variantDashed:
			dashes, ok := paint.DashesOf(m.wholePainting(m.nextValue(pictureKind, "what follows dashed")))
			if !ok {
				m.fail(at, "a dash pattern must be a picture of strokes that lie side by side")
			}
			s.dashes = &dashes
		case variantWithScript:
			m.nextText("a script")
		default:
			m.fail(at, `MetaPost has no weights: to take ink away, write "withcolor white"`)
		}
	}
	return s
}

func (s style) on(o paint.Object) paint.Object {
	if s.colour != nil {
		o.Colour = *s.colour
	}
	if s.pen != nil {
		o.Pen = *s.pen
	}
	if s.dashes != nil && o.Kind == paint.Stroked {
		o.Line.Dashes = *s.dashes
	}
	return o
}

// currentLine reads linecap, linejoin and miterlimit.
func (m *machine) currentLine() paint.Line {
	setting := func(i int32) float64 { return m.internal(m.metaPost.lineSettings + i) }
	choice := func(i int32) int { return int(min(max(roundHalfUp(setting(i)), 0), 2)) }
	return paint.Line{Cap: shape.Cap(choice(0)), Join: shape.Join(choice(1)), MitreLimit: setting(2)}
}

// paintOn is MetaPost's addto.
func (m *machine) paintOn() {
	at := m.here()
	target := m.pictureVariable(cmdAddition, "also, contour or doublepath")
	var added []paint.Object
	if variant := m.tok.sym.variant; variant == variantAlso {
		p := m.wholePainting(m.nextValue(pictureKind, "what follows also"))
		if s := m.readStyle(); s != (style{}) {
			p = p.Restyled(func(o paint.Object) paint.Object {
				if o = s.on(o); s.pen == nil && s.dashes == nil {
					return o
				}
				return o.Traced(m.shapeMeter)
			})
		}
		added = p.Objects()
	} else {
		kind := paint.Stroked
		if variant == variantContour {
			kind = paint.Filled
		}
		o := m.nextObject(kind)
		s := m.readStyle()
		o.Line = m.currentLine()
		added = append(added, s.on(o).Traced(m.shapeMeter))
	}
	m.at = at
	m.pictureIn(target, at)
	target.value = m.newPainting(m.paintingOf(target.value).With(added...))
}

// nextObject reads the path of an object.
func (m *machine) nextObject(kind paint.Kind) paint.Object {
	m.advance()
	at := m.here()
	v := m.expression()
	if !v.isPath() {
		m.wrongValue(v, pathKind, at, "what is drawn or filled")
	}
	if kind != paint.Stroked && !v.path().Closed {
		m.fail(at, `this path must be closed: end it with "..cycle" or "--cycle"`)
	}
	m.checkCoordinates(v.path(), ink.Pen{}, at)
	return paint.Object{Kind: kind, Path: v.path(), Place: int32(at)}
}

// grouping makes clip or setbounds.
func grouping(kind paint.Kind) func(*machine) {
	return func(m *machine) {
		at := m.here()
		target := m.pictureVariable(cmdTo, `"to"`)
		group := m.nextObject(kind).Traced(m.shapeMeter)
		m.at = at
		m.pictureIn(target, at)
		group.Group = m.wholePainting(target.value)
		target.value = m.newPainting(paint.Of(group))
	}
}

// paintingBounds is all at the origin for an empty picture.
func (m *machine) paintingBounds(v value) geom.Box {
	if box := m.wholePainting(v).Bounds(); !box.Empty() {
		return box
	}
	return geom.Box{}
}

// components returns what "within" and "length" find in a picture: its objects, or the members of its only group.
func (m *machine) components(v value) []paint.Object {
	objects := m.wholePainting(v).Objects()
	if len(objects) == 1 && objects[0].Group != nil {
		return objects[0].Group.Objects()
	}
	return objects
}

// loopWithin reads the picture after "within", for a turn on each of its components.
func (m *machine) loopWithin(l *loop) {
	l.listed = true
	for _, o := range m.components(m.nextValue(pictureKind, "what follows within")) {
		l.list = append(l.list, argument{value: m.newPainting(paint.Of(o))})
	}
}

// firstObject returns that of a picture. An empty one has a path at the origin.
func (m *machine) firstObject(v value) paint.Object {
	if !v.is(pictureKind) {
		m.cannot(v)
	}
	if objects := m.paintingOf(v).Objects(); len(objects) > 0 {
		return objects[0]
	}
	return paint.Object{Path: new(m.pointValue(outline.Point{})).path()}
}

// startsWith makes a test such as "stroked".
func startsWith(kind paint.Kind) func(*machine, value) value {
	return func(m *machine, v value) value {
		return booleanValue(v.is(pictureKind) && m.paintingOf(v).Size() > 0 && m.firstObject(v).Kind == kind)
	}
}

// envelope returns the edge of what a pen sweeps along a path. Unlike MetaPost's, it does not cross itself.
func (m *machine) envelope(nib, p value) value {
	if !nib.is(penKind) || !p.isPath() {
		return m.cannot(nib, p)
	}
	m.checkCoordinates(p.path(), nib.pen(), m.at)
	contours := m.contours(ink.Picture{}.Stroke(p.path(), nib.pen(), 1))
	if len(contours) == 0 {
		return p
	}
	return m.newPath(paint.Region(contours).Path)
}

// keepPaths gives the glyph's skeleton the paths of a picture.
func (m *machine) keepPaths(p *paint.Picture) {
	for _, o := range p.Objects() {
		if o.Group != nil {
			m.keepPaths(o.Group)
		} else {
			m.keepSkeleton(design.Stroke{Path: o.Path, Position: m.position(pos(o.Place))})
		}
	}
}
