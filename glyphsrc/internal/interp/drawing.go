package interp

import (
	"fmt"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/glyphsrc/internal/scan"
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
)

// A drawingWord exists only in .glyph text after "use drawing;". It has one of three forms.
type drawingWord struct {
	name string
	// cmd and primitive make it a word like the built-in ones, which takes its name.
	cmd       command
	primitive primitive
	// inPlace is the statement that it starts. It stays free as a variable.
	inPlace func(*machine)
	// beforeOf gives its value before "of", from the glyph after that. It stays free as a variable.
	beforeOf func(m *machine, g glyphReference, at pos) value
}

// drawingWords lists them all. To add a word, add a line.
func drawingWords() []drawingWord {
	return []drawingWord{
		{name: "~~", cmd: cmdDoubleTilde},
		{name: "stroke", inPlace: stroke(1)},
		{name: "unstroke", inPlace: stroke(-1)},

		{name: "image", cmd: cmdNullary, primitive: primitive{nullary: (*machine).image}},
		{name: "union", cmd: cmdTertiaryOperator, primitive: primitive{binary: combining(shape.Union)}},
		{name: "minus", cmd: cmdTertiaryOperator, primitive: primitive{binary: combining(shape.Difference)}},
		{name: "intersect", cmd: cmdTertiaryOperator, primitive: primitive{binary: combining(shape.Intersection)}},
		{name: "offset", cmd: cmdSecondaryOperator, primitive: primitive{binary: (*machine).offset}},
		{name: "filleted", cmd: cmdSecondaryOperator, primitive: primitive{binary: (*machine).filleted}},
		{name: "outlines", cmd: cmdUnary, primitive: primitive{unary: (*machine).outlineCount}},
		{name: "outline", cmd: cmdOfOperator, primitive: primitive{binary: (*machine).outlineOf}},

		{name: "llcorner", cmd: cmdUnary, primitive: primitive{unary: boundsPoint(0, 0)}},
		{name: "lrcorner", cmd: cmdUnary, primitive: primitive{unary: boundsPoint(1, 0)}},
		{name: "ulcorner", cmd: cmdUnary, primitive: primitive{unary: boundsPoint(0, 1)}},
		{name: "urcorner", cmd: cmdUnary, primitive: primitive{unary: boundsPoint(1, 1)}},
		{name: "center", cmd: cmdUnary, primitive: primitive{unary: boundsPoint(0.5, 0.5)}},
		{name: "arclength", cmd: cmdUnary, primitive: primitive{unary: onPath((*machine).arcLength)}},
		{name: "arctime", cmd: cmdOfOperator, primitive: primitive{binary: ofPath(numericKind, (*machine).arcTime)}},
		{name: "cutbefore", cmd: cmdExpressionOperator, primitive: primitive{binary: cutting(pathop.CutBefore)}},
		{name: "cutafter", cmd: cmdExpressionOperator, primitive: primitive{binary: cutting(pathop.CutAfter)}},
		{name: "buildcycle", cmd: cmdNullary, primitive: primitive{nullary: (*machine).buildCycle}},
		{name: "ramp", cmd: cmdNullary, primitive: primitive{nullary: (*machine).ramp}},

		{name: "svg", cmd: cmdUnary, primitive: primitive{unary: (*machine).svg}},
		{name: "ink", beforeOf: (*machine).inkOf},
		{name: "bearings", inPlace: (*machine).bearings},
		{name: "lsb", beforeOf: (*machine).leftBearingOf},
		{name: "rsb", beforeOf: (*machine).rightBearingOf},
	}
}

// use reads "use drawing".
func (m *machine) use() {
	at := m.here()
	if m.next(); m.tok.sym.name != "drawing" {
		m.fail(m.here(), `expected "drawing" after "use" but found %s`, m.describe())
	}
	if m.glyph != nil {
		m.fail(at, `"use drawing" belongs before the glyphs that need it, not inside one`)
	}
	if !m.usesDrawing {
		m.usesDrawing = true
		m.defineDrawingWords()
	}
	m.advance()
}

func (m *machine) defineDrawingWords() {
	for _, w := range drawingWords() {
		switch sym := m.symbols.intern(w.name); {
		case w.inPlace != nil:
			sym.inPlace = w.inPlace
		case w.beforeOf != nil:
			sym.beforeOf = w.beforeOf
		default:
			w.primitive.name = w.name
			m.symbols.reserve(w.name, meaning{cmd: w.cmd, primitive: &w.primitive})
		}
	}
}

// isBeforeOf reports whether the current word starts "ink of" or its like. In "point ink of p", it is a variable.
func (m *machine) isBeforeOf() bool {
	if sym := m.tok.sym; !m.tok.pos.modern() || sym.isVardef() || m.awaitedOfs > 0 && m.hasVariable(sym) {
		return false
	}
	found := false
	m.peek(func(t token) bool {
		found = t.sym.cmd == cmdOf
		return false
	})
	return found
}

// wordBeforeOf reads the current word, "of" and a glyph.
func (m *machine) wordBeforeOf() value {
	sym, at := m.tok.sym, m.here()
	m.advance()
	m.advance()
	g := m.glyphReference(at)
	m.at, m.operator = at, sym
	return sym.beforeOf(m, g, at)
}

// drawingHint is for an error that a word of drawing may have caused: one in the
// faulty line, or one that was lately taken for part of a variable's name.
func (m *machine) drawingHint(at pos) string {
	if !at.modern() {
		return ""
	}
	var names []string
	line := scan.Scanner{Text: m.position(at).Text, Unicode: true}
	for kind, text := line.Next(); kind != scan.End; kind, text = line.Next() {
		if kind == scan.Symbol {
			names = append(names, text)
		}
	}
	inLine := len(names)
	if of := slices.Index(names, "of"); !m.usesDrawing && of > 0 && names[of-1] == "advance" && slices.Contains(names[of:], "in") {
		return `; a glyph of another font needs "use drawing;" before it`
	}
	if m.tok.sym != nil { // There is none yet if the source's first character is at fault.
		names = append(names, m.tok.sym.name)
	}
	for _, v := range newestFirst(m.recent.unknowns, m.recent.unknownCount) {
		for _, part := range v.parts() {
			names = append(names, part.sym.name)
		}
	}
	for _, s := range newestFirst(m.recent.newNames, m.recent.newNameCount) {
		names = append(names, s.tag.name)
	}
	for _, w := range drawingWords() {
		i := slices.Index(names, w.name)
		if i < 0 || w.beforeOf != nil && (i+1 >= inLine || names[i+1] != "of") {
			continue
		}
		switch sym := m.symbols.intern(w.name); {
		case !m.usesDrawing && !m.isMeaningful(sym):
			return fmt.Sprintf(`; %q needs "use drawing;" before it`, w.name)
		case sym.modern != nil && sym.modern.cmd == w.cmd && i+1 < inLine && (names[i+1] == "=" || names[i+1] == ":="):
			return fmt.Sprintf(`; "use drawing" takes the name %s: "save %[1]s" would free it`, w.name)
		}
	}
	return ""
}
