package interp

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// weighted gives one weight to all the ink of p.
func weighted(p ink.Picture, weight int) ink.Picture { return p.Culled(1, math.MaxInt32, true, weight) }

// isShape reports whether v is known and can stand for a picture, as a closed path can.
func (v *value) isShape() bool { return v.is(pictureKind) || v.is(pathKind) }

// asPicture returns a shape as a picture.
func (m *machine) asPicture(v value) value {
	if v.kind == pictureKind {
		return v
	}
	p := v.path()
	if !p.Closed {
		m.fail(m.at, `%q needs a picture or a closed path: end this one with "..cycle" or "--cycle"`, m.operator.name)
	}
	m.checkCoordinates(p, ink.Pen{}, m.at)
	var skeleton []design.Stroke
	if m.opts.Skeletons {
		skeleton = append(skeleton, design.Stroke{Path: p, Position: m.position(m.at)})
	}
	if m.isClockwise(p, m.at) {
		p = p.Reversed()
	}
	return m.newTracedPicture(ink.Picture{}.Fill(p, ink.Pen{}, 1), skeleton)
}

// contours returns those of a picture's merged ink.
func (m *machine) contours(p ink.Picture) []outline.Path {
	m.spend(p.Size() * stepsPerResolvedSegment)
	resolved, err := ink.Resolve(m.ctx, p)
	if err != nil {
		m.checkCancelled()
		m.fail(m.at, "%v", err)
	}
	contours := resolved.Paths()
	for _, contour := range contours {
		m.shapeMeter(len(contour.Segments))
	}
	return contours
}

// fillPicture is "addto contour" with a picture, which adds one layer where that has ink.
func (m *machine) fillPicture(target *variable, v value, at pos) {
	if !m.usesDrawing {
		m.fail(at, `what is filled must be a path: to fill a picture, write "use drawing;" before this`)
	}
	weight := 1
	for m.cmd == cmdWith {
		if m.tok.sym.variant == variantWithPen {
			m.fail(at, "a picture cannot be filled with a pen: grow it with offset")
		}
		weight = m.weight()
	}
	m.at = at
	target.value = m.newPicture(m.pictureIn(target, at).Plus(weighted(v.picture(), weight)))
	m.keepSkeleton(v.skeleton()...)
}

// image runs the statements in the brackets after it on an empty picture.
// Outside MetaPost they are spared currenttransform, which acts on that picture when it is filled.
func (m *machine) image() value {
	opened := m.here()
	m.advance()
	m.expect(cmdLeftDelimiter, `"("`)
	left, body := m.tok.sym, []token{{sym: m.word.beginGroup, pos: opened}}
	for depth := 0; ; body = m.store(body) {
		m.nextWithin(`this image has no ")"`, opened)
		if m.cmd == cmdLeftDelimiter && m.tok.sym.partner == left.partner {
			depth++
		} else if m.closes(left) {
			depth--
		}
		if depth < 0 {
			break
		}
	}
	m.insert(append(body, token{sym: m.symbols.intern(";"), pos: m.tok.pos}, token{sym: m.word.endGroup, pos: m.tok.pos})...)
	m.next()

	canvas, placing, skeleton := m.valueOf(m.word.currentPicture), m.valueOf(m.word.currentTransform), m.skeleton
	defer func() {
		m.set(m.word.currentPicture, canvas)
		if m.metaPost == nil {
			m.set(m.word.currentTransform, placing)
		}
		m.skeleton = skeleton
	}()
	m.set(m.word.currentPicture, pictureValue(ink.Picture{}))
	if m.metaPost == nil {
		m.set(m.word.currentTransform, transformValue(transform{partXX: constant(1), partYY: constant(1)}))
	}
	m.skeleton = nil
	m.group()
	drawn := m.valueOf(m.word.currentPicture)
	m.need(drawn, pictureKind, opened, "currentpicture")
	m.at = opened
	if m.metaPost != nil {
		return drawn
	}
	return m.newTracedPicture(drawn.picture(), m.skeleton, drawn.skeleton())
}

// combining makes union, minus or intersect.
func combining(f func(a, b ink.Picture) ink.Picture) func(*machine, value, value) value {
	return func(m *machine, a, b value) value {
		if !a.isShape() || !b.isShape() {
			return m.cannot(a, b)
		}
		a, b = m.asPicture(a), m.asPicture(b)
		return m.newTracedPicture(f(a.picture(), b.picture()), a.skeleton(), b.skeleton())
	}
}

// shapeAndTwo checks the operands of offset and filleted. One number stands for both of a pair.
func (m *machine) shapeAndTwo(v, by value) (picture value, two outline.Point) {
	if !v.isShape() || !by.is(numericKind) && !by.is(pairKind) {
		m.cannot(v, by)
	}
	if by.kind == numericKind {
		by.y = by.x
	}
	if two = by.point(); max(math.Abs(two.X), math.Abs(two.Y)) > maxInkCoordinate {
		m.fail(m.at, "what follows %s is far larger than any font can hold", m.operator.name)
	}
	return m.asPicture(v), two
}

func (m *machine) offset(v, by value) value {
	v, d := m.shapeAndTwo(v, by)
	p := v.picture()
	if d.X*d.Y < 0 {
		// Growing comes first, so that shrinking loses nothing that the other would have saved.
		p = shape.Offset(m.contours(p), outline.Point{X: max(d.X, 0), Y: max(d.Y, 0)}, m.shapeMeter)
		d = outline.Point{X: min(d.X, 0), Y: min(d.Y, 0)}
	}
	if d == (outline.Point{}) {
		return m.newTracedPicture(shape.Merged(p), v.skeleton())
	}
	return m.newTracedPicture(shape.Offset(m.contours(p), d, m.shapeMeter), v.skeleton())
}

func (m *machine) filleted(v, by value) value {
	// A radius of "infinity" asks for as much as there is room for. Any other that no corner gets leastShare of is a mistake.
	const infinity, leastShare = 4095, 0.5
	v, radii := m.shapeAndTwo(v, by)
	if least := min(radii.X, radii.Y); least < 0 {
		m.fail(m.at, "a fillet's radius cannot be negative, but this is %s", m.decimal(least))
	}
	rounded, bestShare := shape.Fillet(m.contours(v.picture()), radii.X, radii.Y, m.shapeMeter)
	if bestShare < leastShare && max(radii.X, radii.Y) < infinity {
		m.warn(m.at, `this fillet has no room: no corner can take half its radius; "infinity" asks for as much as will fit`)
	}
	return m.newTracedPicture(rounded, v.skeleton())
}

func (m *machine) outlineCount(v value) value {
	if !v.isShape() {
		return m.cannot(v)
	}
	v = m.asPicture(v)
	return numericValue(float64(len(m.contours(v.picture()))))
}

func (m *machine) outlineOf(index, v value) value {
	if !index.is(numericKind) || !v.isShape() {
		return m.cannot(index, v)
	}
	v = m.asPicture(v)
	contours, k := m.contours(v.picture()), index.x.Const
	if k != math.Trunc(k) || k < 1 || k > float64(len(contours)) {
		m.fail(m.at, "there is no outline %s: they count from 1, and this ink has %d", m.decimal(k), len(contours))
	}
	return m.newPath(contours[int(k)-1])
}
