package interp

import (
	"slices"

	"github.com/glyphc/glyphc/internal/digest"
)

// effects are all that a glyph's text could leave behind for the rest of the
// source, at any setting of the axes. analyse finds them.
//
// They hold for as long as the text and the meanings of its symbols stay the
// same, and so serve many runs.
type effects struct {
	// The text is the next length tokens. symbols are those in it and in the
	// macros that it calls, and scanned the strings that it gives to scantokens.
	length           int
	symbols, scanned []*symbol
	text, meanings   digest.Sum

	// unbounded says that nothing is known of the effects, so the glyph must run.
	unbounded bool
	// ending holds the token that ends the glyph, and any semicolons that its macro has after that.
	ending []token

	// mentioned are the variables' tags. An equation may give a value to any variable
	// under those that are solvable: the others are only tested by "known", or must be known.
	mentioned, solvable []*symbol
	assigned            []assignment
	// internals are the internal quantities that are assigned.
	internals []int32
	// redefined are the symbols that "let" changes.
	redefined []*symbol
	dialects  dialects
}

// An assignment is a name before ":=", or in a declaration of a kind.
type assignment struct {
	tag *symbol
	// parts has nil for a subscript, and then stands for every subscript.
	parts    []*symbol
	declared kind
	// dependency is what it is to read the variable afterwards.
	dependency dependency
}

// dialects is a set of the two.
type dialects uint8

const (
	classicText dialects = 1 << iota
	modernText
)

// dialect is empty for the vocabulary.
func (p pos) dialect() dialects {
	switch {
	case p == 0:
		return 0
	case p.modern():
		return modernText
	}
	return classicText
}

// maxEffectsPerGlyph is how many texts, or states of the macros, are remembered for one glyph.
const maxEffectsPerGlyph = 8

// effectsAhead returns the effects of the text up to the end of the open glyph, and the reader's place after it.
func (m *machine) effectsAhead() (*effects, lookahead) {
	w, id := m.worker, m.glyph.id()
	known := w.effects[id]
	for _, e := range slices.Backward(known) {
		if ahead, ok := m.holds(e); ok {
			return e, ahead
		}
	}
	// The glyphs of one loop have the same text.
	e := w.latestEffects
	ahead, ok := m.holds(e)
	if !ok {
		e, ahead = m.analyse()
	}
	if len(known) == maxEffectsPerGlyph {
		known = slices.Delete(known, 0, 1)
	}
	w.effects[id], w.latestEffects = append(known, e), e
	return e, ahead
}

// holds reports whether the text ahead is that of some effects, with the same meanings.
func (m *machine) holds(e *effects) (lookahead, bool) {
	ahead := m.lookAhead()
	if e == nil || m.meaningsDigest(e) != e.meanings {
		return ahead, false
	}
	var text digest.Sum
	for range e.length {
		t, ok := ahead.read()
		if !ok {
			return ahead, false
		}
		text = text.With(t.digest())
	}
	return ahead, text == e.text
}

// meaningsDigest covers all that analyse looks at, apart from the text.
func (m *machine) meaningsDigest(e *effects) digest.Sum {
	sum := digest.Bool(m.glyph.block).With(digest.Sum(m.cmd))
	for _, sym := range e.symbols {
		sum = sum.With(sym.meaningDigest())
	}
	for _, sym := range e.scanned {
		text, known := m.storedText(sym)
		sum = sum.With(digest.Text(text) + digest.Bool(known))
	}
	return sum
}

// storedText returns the value of a string variable, if it is known.
func (m *machine) storedText(name *symbol) (string, bool) {
	if name.cmd != cmdTag || name.variable == nil {
		return "", false
	}
	v := name.variable.value
	if c, pending := v.ref.(*cell); pending {
		v = c.last().value
	}
	if !v.is(stringKind) {
		return "", false
	}
	return v.text(), true
}

// digest leaves out where t stands and the value of a capsule, on which no effect depends.
func (t *token) digest() digest.Sum {
	sum := t.sym.nameDigest() + digest.Sum(t.pos.dialect()) + digest.Sum(t.parameter)<<2
	switch {
	case !t.sym.frozen:
	case t.sym.cmd == cmdNumber:
		sum = sum.With(digest.Number(t.number))
	case t.sym.cmd == cmdString:
		sum = sum.With(digest.Text(t.val.text()))
	}
	return sum
}

func (s *symbol) nameDigest() digest.Sum {
	if s.digest == 0 {
		s.digest = digest.Text(s.name).With(digest.Bool(s.isTwin))
	}
	return s.digest
}

// meaningDigest leaves out the values of variables.
func (s *symbol) meaningDigest() digest.Sum {
	sum := digest.Sum(s.cmd) | digest.Bool(s.inPlace != nil)<<8 | digest.Bool(s.beforeOf != nil)<<9 | digest.Sum(s.variant)<<16
	switch {
	case s.primitive != nil:
		if s.primitive.digest == 0 {
			s.primitive.digest = digest.Text(s.primitive.name)
		}
		sum += s.primitive.digest
	case s.macro != nil:
		sum += s.macro.definitionDigest()
	case s.partner != nil:
		sum += s.partner.nameDigest()
	case s.variable != nil:
		sum += s.variable.vardefsDigest() + digest.Bool(s.inPlace != nil)<<10
	}
	if s.modern != nil {
		sum += s.modern.nameDigest()
	}
	return sum
}

func (mac *macro) definitionDigest() digest.Sum {
	if mac.digest != 0 {
		return mac.digest
	}
	sum := digest.Sum(mac.undelimited).With(digest.Bool(mac.suffixed)).With(digest.Bool(mac.native != nil)).With(digest.Sum(len(mac.delimited)))
	for _, kind := range mac.delimited {
		sum = sum.With(digest.Sum(kind))
	}
	for i := range mac.body {
		sum = sum.With(mac.body[i].digest())
	}
	mac.digest = sum
	return sum
}

// vardefsDigest covers the vardefs whose names start with v's. It is zero if there are none.
func (v *variable) vardefsDigest() (sum digest.Sum) {
	if v == nil {
		return 0
	}
	if v.macro != nil {
		return v.macro.definitionDigest()
	}
	add := func(child *variable) {
		if below := child.vardefsDigest(); below != 0 {
			sum += below.With(child.tag.nameDigest())
		}
	}
	for child := v.firstAttribute; child != nil; child = child.nextAttribute {
		add(child)
	}
	if v.elements != nil {
		add(v.elements.pattern)
	}
	return sum
}
