package interp

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// The variants of cmdAddition, cmdWith and cmdCullMode.
const (
	variantAlso = iota
	variantContour
	variantDoublePath
	variantWithPen
	variantWithWeight
	variantKeeping
	variantDropping
)

// maxInkCoordinate is far beyond what a font can hold, and near enough for the outline engine to be exact.
const maxInkCoordinate = 1e6

func (m *machine) newPicture(p ink.Picture) value {
	if p.Size() > m.limits.PictureSize {
		m.pictureTooLarge()
	}
	m.spend(stepsPerValue)
	return pictureValue(p)
}

func (m *machine) pictureTooLarge() {
	m.exceed(m.at, "picture-size", "this picture has grown beyond %d segments", m.limits.PictureSize)
}

// pictureVariable reads the name of a known picture, up to a command.
func (m *machine) pictureVariable(before command, what string) *variable {
	m.advance()
	at := m.here()
	m.targetBefore = before
	v, ok := m.primary().ref.(*variable)
	if !ok {
		m.fail(at, "expected the name of a picture, and then %s", what)
	}
	m.pictureIn(v, at)
	return v
}

func (m *machine) pictureIn(v *variable, at pos) ink.Picture {
	m.update(&v.value)
	if !v.value.is(pictureKind) {
		m.fail(at, "%s is not a known picture", v.name())
	}
	// What is drawn on a picture goes to the glyph's skeleton, and so must what it was made from.
	if skeleton := v.value.skeleton(); skeleton != nil {
		m.keepSkeleton(skeleton...)
		v.value = pictureValue(v.value.picture())
	}
	return v.value.picture()
}

func (m *machine) addTo() {
	at := m.here()
	target := m.pictureVariable(cmdAddition, "also, contour or doublepath")
	variant := m.tok.sym.variant
	if variant == variantAlso {
		added := m.nextValue(pictureKind, "what follows also")
		m.at = at
		target.value = m.newPicture(m.pictureIn(target, at).Plus(added.picture()))
		m.keepSkeleton(added.skeleton()...)
		return
	}
	m.advance()
	pathAt := m.here()
	v := m.expression()
	if v.is(pictureKind) && variant == variantContour && at.modern() {
		m.fillPicture(target, v, pathAt)
		return
	}
	if len(v.marks()) > 0 && variant == variantDoublePath {
		m.warn(pathAt, `only "stroke" minds the widths, cuts and caps of this path`)
	}
	if !v.isPath() {
		m.wrongValue(v, pathKind, pathAt, "what is drawn or filled")
	}
	p, nib, weight := v.path(), ink.Pen{}, 1
	for m.cmd == cmdWith {
		if m.tok.sym.variant == variantWithPen {
			with := m.nextValue(penKind, "what follows withpen")
			nib = with.pen()
		} else {
			weight = m.weight()
		}
	}
	m.at = at
	m.checkCoordinates(p, nib, pathAt)
	canvas := m.pictureIn(target, at)
	if variant == variantDoublePath {
		if at.modern() && isPoint(nib) {
			m.warn(at, "this draws nothing, as the pen has no size: pickup a pen first")
		}
		canvas = canvas.Stroke(p, nib, weight)
	} else {
		if !p.Closed {
			m.fail(pathAt, `only a closed path can be filled: end this one with "..cycle" or "--cycle"`)
		}
		if m.internals[turningCheck] > 0 && m.isClockwise(p, pathAt) {
			p = p.Reversed()
		}
		canvas = canvas.Fill(p, nib, weight)
	}
	target.value = m.newPicture(canvas)
	if m.opts.Skeletons {
		m.skeleton = append(m.skeleton, design.Stroke{Path: p, Position: m.position(pathAt)})
	}
}

// penExtent returns the corners of the box around a pen.
func penExtent(nib ink.Pen) (lo, hi outline.Point) {
	return outline.Point{X: nib.Offset(outline.Point{Y: -1}).X, Y: nib.Offset(outline.Point{X: 1}).Y},
		outline.Point{X: nib.Offset(outline.Point{Y: 1}).X, Y: nib.Offset(outline.Point{X: -1}).Y}
}

func isPoint(nib ink.Pen) bool {
	lo, hi := penExtent(nib)
	return lo == hi
}

func (m *machine) checkCoordinates(p outline.Path, nib ink.Pen, at pos) {
	m.spend(stepsPerStatement + len(p.Segments)*stepsPerValue)
	lo, hi := penExtent(nib)
	if !(hi.Sub(lo).Length()+hi.Length() <= maxInkCoordinate) {
		m.fail(at, "this pen is far larger than any font can hold")
	}
	for _, s := range p.Segments {
		for _, z := range s {
			if !(math.Abs(z.X) <= maxInkCoordinate && math.Abs(z.Y) <= maxInkCoordinate) {
				m.fail(at, "the coordinates %s are far beyond what a font can hold, which is ±32767", m.pointText(z))
			}
		}
	}
}

// isClockwise tells which way round a cycle goes.
//
// METAFONT asks the turning number, which a loop too small to see can tip either
// way. Classic fonts have been made to suit that, and its left turn at every
// cusp. Elsewhere the area decides, but a figure like 8 goes neither way.
func (m *machine) isClockwise(p outline.Path, at pos) bool {
	turns, cusped := pathop.TurningNumber(p)
	lenient := m.internals[turningCheck] <= 1
	if !at.modern() && (turns != 0 || cusped && lenient) {
		return turns < 0
	}
	likeAnEight := turns == 0 && !cusped && pathop.CrossesItself(p)
	if likeAnEight && lenient {
		return false
	}
	if at.modern() && !lenient && (likeAnEight || pathop.WindsBothWays(p)) {
		m.warn(at, "this path crosses itself like an 8, so one of its loops is left unfilled")
	}
	return pathop.Area(p) < 0
}

func (m *machine) weight() int {
	at := m.here()
	weight := roundHalfUp(m.nextNumber("a weight"))
	if weight == 0 || math.Abs(weight) > 3 {
		m.fail(at, "a weight must be −3, −2, −1, 1, 2 or 3")
	}
	return int(weight)
}

func (m *machine) cull() {
	at := m.here()
	target := m.pictureVariable(cmdCullMode, "keeping or dropping")
	keeping := m.tok.sym.variant == variantKeeping
	span, weight := m.nextPoint("the range of weights"), 1
	for m.cmd == cmdWith && m.tok.sym.variant == variantWithWeight {
		weight = m.weight()
	}
	whole := func(x float64) int { return int(min(max(x, math.MinInt32), math.MaxInt32)) }
	lo, hi := whole(math.Ceil(span.X)), whole(math.Floor(span.Y))
	if span.X > span.Y || keeping == (lo <= 0 && 0 <= hi) {
		m.fail(at, "a cull must drop the weight 0, or the picture would have no end")
	}
	m.at = at
	canvas := m.pictureIn(target, at)
	if m.glyph != nil && len(m.glyph.Components) > 0 && target == m.word.currentPicture.variable {
		m.glyph.history.noteCull(canvas, func(p ink.Picture) ink.Picture { return p.Culled(lo, hi, keeping, weight) })
	}
	target.value = m.newPicture(canvas.Culled(lo, hi, keeping, weight))
}

func (m *machine) totalWeight(v value) value {
	if !v.is(pictureKind) {
		return m.cannot(v)
	}
	m.spend(v.picture().Size() * stepsPerResolvedSegment)
	area, err := v.picture().TotalWeight(m.ctx)
	if err != nil {
		m.checkCancelled()
		m.fail(m.at, "%v", err)
	}
	if !m.at.modern() {
		area = math.Round(area) // METAFONT counts pixels
	}
	return numericValue(m.quantize(area / unity))
}
