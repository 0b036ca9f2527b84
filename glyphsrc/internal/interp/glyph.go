package interp

import (
	"fmt"
	"math"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// maxGlyphs is what OpenType can number, less .notdef.
const maxGlyphs = math.MaxUint16 - 1

// An openGlyph is a glyph that has begun and is not yet shipped.
type openGlyph struct {
	design.Glyph
	opened pos
	// block is set between glyph and endglyph, and clear for a classic character.
	block bool
	// failed is set once the glyph has had an error.
	failed bool
	// skipped says that a partial run has passed over its text.
	skipped  bool
	bearings *bearings
	history  pictureHistory
}

// label names the glyph in a diagnostic.
func (d *openGlyph) label() string {
	switch {
	case d.block && d.Key == "":
		return ""
	case d.block:
		return fmt.Sprintf("%q", d.Key)
	case d.Title != "":
		return fmt.Sprintf("%d (%s)", d.Code, d.Title)
	}
	return fmt.Sprint(d.Code)
}

func (m *machine) beginGlyph(d *openGlyph) {
	m.glyph, m.skeleton, m.suppressed = d, nil, false
	m.glyphsBegun++
	m.recent.forget()
}

// onlyGlyphDone ends a run after the glyph that Options.Only names.
type onlyGlyphDone struct{}

// glyphBlock runs from glyph to endglyph.
func (m *machine) glyphBlock() {
	if m.glyph != nil && m.glyph.block {
		m.abort(m.glyph.opened, `this glyph has no "endglyph" before the next one, at line %d`, m.position(m.here()).Line)
	}
	d := &openGlyph{opened: m.here(), block: true}
	m.beginGlyph(d)
	mark := m.beginGroup()
	// What the glyph does to the pen, the picture and the transform ends with it.
	kept := [...]*symbol{m.word.currentPicture, m.word.currentPen, m.word.currentPenPath, m.word.currentTransform}
	var outside [len(kept)]value
	for i, name := range kept {
		outside[i] = m.valueOf(name)
	}
	for _, edge := range m.word.penEdges {
		if edge.cmd == cmdInternal {
			m.saveInternal(edge.variant)
		}
	}
	m.set(m.word.currentPicture, pictureValue(ink.Picture{}))

	if !m.attempt(func() { m.glyphHeading(d) }) {
		m.skipStatement()
	}
	if m.cmd == cmdSemicolon {
		m.lastStatement(m.statements())
	}
	if m.cmd != cmdEndGlyph {
		m.abort(d.opened, `this glyph has no "endglyph"`)
	}
	if m.opts.Only == "" {
		m.attempt(func() { m.finishBlock(d) })
	} else if d.Key == m.opts.Only {
		m.attempt(func() { m.finishBlock(d) })
		panic(onlyGlyphDone{})
	}
	m.glyph, m.suppressed = nil, false
	m.endGroup(mark)
	for i, name := range kept {
		m.set(name, outside[i])
	}
	m.advance()
}

func (m *machine) glyphHeading(d *openGlyph) {
	d.Key = m.nextText("a glyph's character or name, in quotes,")
	if m.opts.Only != "" && d.Key != m.opts.Only {
		for m.cmd != cmdEndGlyph {
			m.nextWithin(`this glyph has no "endglyph"`, d.opened)
		}
		return
	}
	if m.partial != nil && (m.cmd == cmdAdvance || m.cmd == cmdSemicolon) {
		if m.skipIfUnwanted(); d.skipped {
			m.advance()
		}
	}
	var advance value
	if m.cmd == cmdAdvance {
		m.advance()
		at := m.here()
		advance = m.expression()
		if advance.kind != numericKind {
			m.wrongValue(advance, numericKind, at, "an advance")
		}
	}
	for _, name := range [...]*symbol{m.word.x, m.word.y, m.word.w} {
		m.save(name)
	}
	m.set(m.word.w, advance)
	if !m.cmd.endsStatement() {
		if advance.kind != noValue {
			m.unended()
		}
		m.unexpected(`"advance" or ";"`)
	}
	if d.Key == "" {
		m.fail(d.opened, "a glyph needs a character or a name")
	}
	if earlier, repeated := m.glyphByKey[d.Key]; repeated {
		m.fail(d.opened, "glyph %q is defined twice: the first is at %s", d.Key, m.position(earlier.opened))
	}
	m.glyphByKey[d.Key] = keyedGlyph{opened: d.opened}
}

// A keyedGlyph is what is remembered of a glyph statement.
type keyedGlyph struct {
	opened            pos
	finished, skipped bool
	advance           float64
	// shipped is nil if the glyph had an error.
	shipped *design.Glyph
}

// advanceOf reads "advance of KEY".
func (m *machine) advanceOf() value {
	at := m.here()
	m.advance()
	if m.cmd != cmdOf {
		m.fail(at, `"advance" is a reserved word, which here needs "of" and a glyph; "save advance" would free it`)
	}
	m.advance()
	g := m.glyphReference(at)
	if g.font != nil {
		_, advance := m.importedGlyph(g, at)
		return numericValue(advance)
	}
	return numericValue(m.finishedGlyph(g.key, at).advance)
}

// finishedGlyph is how one glyph reads another.
func (m *machine) finishedGlyph(key string, at pos) keyedGlyph {
	g := m.glyphByKey[key]
	if g.skipped {
		panic(dependency{kind: onGlyph, key: key})
	}
	if !g.finished {
		m.fail(at, "no glyph statement for %q, spelt so, has been finished before this", key)
	}
	return g
}

func (m *machine) finishBlock(d *openGlyph) {
	if d.skipped {
		m.glyphByKey[d.Key] = keyedGlyph{opened: d.opened, skipped: true}
		m.ship(d, identity(), len(m.font.Glyphs))
		return
	}
	advance, drawn := m.valueOf(m.word.w), m.valueOf(m.word.currentPicture)
	if !advance.is(numericKind) && d.bearings == nil {
		m.fail(d.opened, `this glyph's advance is not known: write "advance" after its name, or an equation for w%s`, m.hint())
	}
	m.glyphByKey[d.Key] = keyedGlyph{opened: d.opened, finished: true, advance: advance.x.Const}
	m.need(drawn, pictureKind, d.opened, "currentpicture")
	if d.failed {
		return
	}
	d.Advance, d.Picture = advance.x.Const, drawn.picture()
	for i := range d.history.components {
		d.Erased = append(d.Erased, d.history.erased(i, d.Picture))
	}
	m.keepSkeleton(drawn.skeleton()...)
	placing := identity()
	if d.bearings != nil {
		placing = m.space(d)
	}
	m.glyphByKey[d.Key] = keyedGlyph{opened: d.opened, finished: true, advance: d.Advance, shipped: &d.Glyph}
	m.ship(d, placing, len(m.font.Glyphs))
}

// beginCharacter notes that a classic source has chosen a charcode.
func (m *machine) beginCharacter() {
	if m.glyph == nil || !m.glyph.block {
		m.beginGlyph(&openGlyph{opened: m.at, Glyph: design.Glyph{Code: m.currentCode(), Title: m.title}})
		if m.partial != nil {
			m.partial.begun = true
		}
	}
}

func (m *machine) shipOut() {
	d, _ := m.readShipment()
	m.shipCharacter(d)
}

// readShipment reads what follows shipout, and gives it to the current character or a new one.
func (m *machine) readShipment() (d *openGlyph, drawn value) {
	at := m.here()
	drawn = m.nextValue(pictureKind, "what is shipped out")
	d = m.glyph
	if d == nil {
		d = &openGlyph{opened: at}
	} else if d.block {
		m.fail(at, "shipout cannot stand inside a glyph: endglyph does its job")
	}
	d.Picture = drawn.picture()
	return d, drawn
}

// shipCharacter ends a classic character, whose picture is in place.
func (m *machine) shipCharacter(d *openGlyph) {
	scale := 1.0
	if !d.failed {
		scale = m.pixelSize()
	}
	m.shipPlaced(d, outline.Affine{XX: scale, YY: scale,
		TX: scale * roundHalfUp(m.internals[xOffset]), TY: scale * roundHalfUp(m.internals[yOffset])})
}

// shipPlaced is shipCharacter, given the map from the picture to font units.
func (m *machine) shipPlaced(d *openGlyph, placing outline.Affine) {
	if m.partial != nil && m.partial.skippedBlock {
		panic(dependency{kind: onEverything})
	}
	d.Code, d.Title = m.currentCode(), m.title
	m.title = ""
	if !d.failed {
		units := m.unitsPerPoint()
		if !d.skipped {
			d.Advance, d.Italic = m.internal(charWidth)*units, m.internal(charItalic)*units
			d.Height, d.Depth = m.internal(charHeight)*units, m.internal(charDepth)*units
			if m.opts.Bearings != nil {
				placing.TX += m.respace(d, placing)
			}
		}
		place, shipped := m.glyphByCode[d.Code]
		if !shipped {
			place = len(m.font.Glyphs)
			m.glyphByCode[d.Code] = place
			m.noteLargeCode(d)
		}
		m.ship(d, placing, place)
	}
	m.glyph, m.suppressed = nil, false
}

// ship puts a finished glyph in a place of the font, which may be a new one at its end.
func (m *machine) ship(d *openGlyph, placing outline.Affine, place int) {
	g := &d.Glyph
	g.Skeleton, m.skeleton = m.skeleton, nil
	if m.opts.Skeletons && g.Labels == nil {
		g.Labels = m.knownPoints()
	}
	transformGlyph(g, placing)
	g.Position = m.position(d.opened)
	scaleGlyph(g, m.outputScale())
	m.fontSize += g.Picture.Size()
	if m.fontSize > m.limits.FontSize {
		m.exceed(d.opened, "font-size", "the font has grown beyond %d segments", m.limits.FontSize)
	}
	if place < len(m.font.Glyphs) {
		m.font.Glyphs[place] = g
		m.spend(stepsPerResolvedSegment * (1 + g.Picture.Size()))
	} else {
		if place == maxGlyphs {
			m.abort(d.opened, "a font cannot have more than %d glyphs", maxGlyphs)
		}
		m.font.Glyphs = append(m.font.Glyphs, g)
		m.allowForGlyph()
	}
	if m.partial != nil {
		m.partial.noteShipment(d)
	}
	if m.opts.Shipped != nil {
		m.opts.Shipped(g)
	}
}

func transformGlyph(g *design.Glyph, a outline.Affine) {
	if a == identity() {
		return
	}
	g.Picture = g.Picture.Transformed(a)
	for i := range g.Erased {
		g.Erased[i] = g.Erased[i].Transformed(a)
	}
	for i := range g.Skeleton {
		g.Skeleton[i].Path = g.Skeleton[i].Path.Transformed(a)
	}
	for i := range g.Labels {
		g.Labels[i].At = a.Apply(g.Labels[i].At)
	}
	for i := range g.Anchors {
		g.Anchors[i].At = a.Apply(g.Anchors[i].At)
	}
}

// knownPoints labels each z that has a value.
func (m *machine) knownPoints() (labels []design.Label) {
	if m.word.x.variable == nil || m.word.y.cmd != cmdTag {
		return nil
	}
	placing := m.currentTransform()
	m.word.x.variable.walk(func(x *variable) {
		m.update(&x.value)
		if !x.value.is(numericKind) {
			return
		}
		suffix := x.parts()[1:]
		y, _ := m.find(m.word.y, suffix)
		if y == nil || len(suffix) == 0 {
			return
		}
		m.update(&y.value)
		if y.value.is(numericKind) {
			at := outline.Point{X: x.value.x.Const, Y: y.value.x.Const}
			labels = append(labels, design.Label{Text: suffixText(suffix), At: placing.Apply(at)})
		}
	})
	return labels
}

// currentTransform is what draw and fill apply to their paths.
func (m *machine) currentTransform() outline.Affine {
	if t := m.valueOf(m.word.currentTransform); t.is(transformKind) {
		return t.ref.(*transform).affine()
	}
	return identity()
}

// label is the primitive behind makelabel. A point without a value gets none.
func (m *machine) label() {
	name := m.nextText("a label")
	m.expect(cmdAt, `"at"`)
	m.advance()
	if z := m.expression(); z.is(pairKind) && m.glyph != nil && m.opts.Skeletons {
		m.glyph.Labels = append(m.glyph.Labels, design.Label{Text: name, At: m.currentTransform().Apply(z.point())})
	}
}

// insideGlyph returns the glyph that the current statement adds to.
func (m *machine) insideGlyph() *openGlyph {
	if m.glyph == nil {
		m.fail(m.here(), "%s belongs between glyph and endglyph", m.tok.sym.name)
	}
	m.spend(stepsPerStatement)
	return m.glyph
}

func (m *machine) anchor() {
	d, at := m.insideGlyph(), m.here()
	name := m.nextText("an anchor's name")
	m.expect(cmdAt, `"at"`)
	z := m.currentTransform().Apply(m.nextPoint("an anchor's place"))
	m.spend(len(d.Anchors))
	if slices.ContainsFunc(d.Anchors, func(a design.Anchor) bool { return a.Name == name }) {
		m.fail(at, "this glyph already has an anchor %q", name)
	}
	d.Anchors = append(d.Anchors, design.Anchor{Name: name, At: z, Position: m.position(at)})
}

// component reads a glyph's key, and the transformers after it as those of the identity.
func (m *machine) component() {
	d, at := m.insideGlyph(), m.here()
	m.advance()
	key := m.text(m.primary(), at, "a component's glyph")
	m.backTo(m.capsuleOf(transformValue(transform{partXX: constant(1), partYY: constant(1)}), at))
	placing := m.secondary()
	m.need(placing, transformKind, at, "a component's place")
	// The component has been through currenttransform already, so a slant must not act on it twice.
	a := placing.ref.(*transform).affine()
	if current := m.currentTransform(); current.Det() != 0 {
		a = geom.Inverse(current).Then(a).Then(current)
	}
	d.Components = append(d.Components, design.Component{Glyph: key, Transform: a, Position: m.position(at)})
	d.history.noteComponent(m.valueOf(m.word.currentPicture))
}
