package interp

import (
	"iter"
	"maps"
	"slices"
)

// A variable is a node in the tree of names under one tag: x, x1, x1r.
//
// Declarations and vardefs are kept on patterns, in which every subscript is
// "[]". A name without subscripts is its own pattern.
type variable struct {
	// value is made when it is first read.
	value    value
	declared kind
	// glyph is the number of the glyph that first read it, unless ":=" has changed it since.
	glyph uint16
	// tested says that a partial run has made its unknown only to answer "known".
	tested bool
	// cleared is when it was last left without a value, by a partial run's clock.
	cleared int32
	macro   *macro

	parent *variable
	// tag is the last part of the name, or nil if that is a subscript.
	tag       *symbol
	subscript float64

	firstAttribute, nextAttribute *variable
	elements                      *elements
}

// elements are the children of a variable that have subscripts.
type elements struct {
	pattern *variable
	dense   []*variable
	sparse  map[float64]*variable
}

// newVariable hands out variables from blocks, as a glyph makes hundreds.
func (m *machine) newVariable(parent *variable, tag *symbol, subscript float64) *variable {
	if len(m.spareVariables) == 0 {
		m.spareVariables = make([]variable, 32)
	}
	v := &m.spareVariables[0]
	m.spareVariables = m.spareVariables[1:]
	v.parent, v.tag, v.subscript = parent, tag, subscript
	m.steps += 2 * stepsPerValue
	return v
}

func (s *symbol) isVardef() bool { return s.variable != nil && s.variable.macro != nil }

// root returns the variable of a tag.
func (m *machine) root(tag *symbol) *variable {
	if tag.variable == nil {
		tag.variable = m.newVariable(nil, tag, 0)
	}
	return tag.variable
}

func (v *variable) attribute(tag *symbol) *variable {
	child := v.firstAttribute
	for child != nil && child.tag != tag {
		child = child.nextAttribute
	}
	return child
}

// patternFor follows one part of a name from a pattern. It returns nil where nothing is declared.
func (v *variable) patternFor(part *token) *variable {
	switch {
	case part.sym.cmd != cmdNumber:
		return v.attribute(part.sym)
	case v.elements != nil:
		return v.elements.pattern
	}
	return nil
}

func (m *machine) attributeOf(v *variable, tag *symbol) *variable {
	link := &v.firstAttribute
	for ; *link != nil; link = &(*link).nextAttribute {
		m.steps++
		if (*link).tag == tag {
			return *link
		}
	}
	*link = m.newVariable(v, tag, 0)
	return *link
}

func (m *machine) elementOf(v *variable, subscript float64) *variable {
	// denseGap is how many unused elements a slice may gain in one go.
	const denseGap = 32
	if v.elements == nil {
		v.elements = &elements{}
	}
	e, index := v.elements, int(subscript)
	whole := float64(index) == subscript && index >= 0
	if whole && index < len(e.dense) && e.dense[index] != nil {
		return e.dense[index]
	}
	if child := e.sparse[subscript]; child != nil {
		return child
	}
	child := m.newVariable(v, nil, subscript)
	if whole && index < len(e.dense)+denseGap {
		if missing := index + 1 - len(e.dense); missing > 0 {
			e.dense = append(e.dense, make([]*variable, max(missing, denseGap/2))...)
		}
		e.dense[index] = child
	} else {
		if e.sparse == nil {
			e.sparse = map[float64]*variable{}
		}
		e.sparse[subscript] = child
	}
	return child
}

// subscripted yields the elements of v in a fixed order.
func (v *variable) subscripted() iter.Seq[*variable] {
	return func(yield func(*variable) bool) {
		if v.elements == nil {
			return
		}
		for _, child := range v.elements.dense {
			if child != nil && !yield(child) {
				return
			}
		}
		for _, subscript := range slices.Sorted(maps.Keys(v.elements.sparse)) {
			if !yield(v.elements.sparse[subscript]) {
				return
			}
		}
	}
}

// walk visits v and all the variables whose names start with v's.
func (v *variable) walk(visit func(*variable)) {
	visit(v)
	for child := range v.subscripted() {
		child.walk(visit)
	}
	for child := v.firstAttribute; child != nil; child = child.nextAttribute {
		child.walk(visit)
	}
}

// find returns the variable of a tag and a suffix and its declared kind, or nil if the name belongs to a vardef.
func (m *machine) find(tag *symbol, suffix []token) (*variable, kind) {
	v := m.root(tag)
	pattern := v
	for i := range suffix {
		part := &suffix[i]
		if pattern != nil {
			if pattern.macro != nil {
				return nil, noValue
			}
			pattern = pattern.patternFor(part)
		}
		if part.sym.cmd == cmdNumber {
			v = m.elementOf(v, part.number)
		} else {
			v = m.attributeOf(v, part.sym)
		}
	}
	switch {
	case pattern != nil && pattern.macro != nil:
		return nil, noValue
	case pattern != nil && pattern.declared == staleKind:
		panic(dependency{kind: onAssignment, sym: tag})
	case pattern != nil && pattern.declared != noValue:
		v.cleared = max(v.cleared, pattern.cleared)
		return v, pattern.declared
	}
	return v, numericKind
}

// read returns the value of a variable of a declared kind.
func (m *machine) read(v *variable, declared kind) *value {
	if m.partial != nil {
		m.markIfSolvable(v, declared)
	}
	if v.value.kind == noValue {
		v.value, v.glyph = m.newUnknown(declared), 0
		if m.glyph != nil {
			v.glyph = m.glyphsBegun
		}
	} else {
		m.update(&v.value)
		if v.glyph != 0 && v.glyph != m.glyphsBegun {
			m.recent.fromEarlierGlyph = v
		}
	}
	if v.value.unknown {
		m.recent.noteUnknown(v)
	}
	return &v.value
}

// valueOf returns the value of a plain name: a variable's or an internal quantity's. Anything else has none.
func (m *machine) valueOf(name *symbol) value {
	switch {
	case name.cmd == cmdInternal:
		return numericValue(m.internal(name.variant))
	case name.cmd == cmdTag && m.hasVariable(name):
		if m.partial != nil {
			m.markIfSolvable(name.variable, numericKind)
		}
		m.update(&name.variable.value)
		return name.variable.value
	}
	return value{}
}

// set makes a name a variable, if it is not, with a value.
func (m *machine) set(name *symbol, v value) {
	if name.cmd != cmdTag {
		name.meaning = meaning{cmd: cmdTag}
	}
	root := m.root(name)
	root.value, root.macro, root.tested, root.cleared = v, nil, false, m.now()
}

// declare is the statement that starts with the name of a type.
func (m *machine) declare() {
	declared := kind(m.tok.sym.variant)
	for more := true; more; more = m.cmd == cmdComma {
		m.declaredVariable(false).declared = declared
	}
}

// declaredVariable reads a pattern such as z[]r, and clears each variable that
// fits it. A vardef clears the longer names too.
func (m *machine) declaredVariable(withLonger bool) *variable {
	tag := m.nextSymbol()
	at := m.here()
	if m.cmd != cmdTag {
		tag.meaning = meaning{cmd: cmdTag}
	}
	tag.builtIn = tag.builtIn && m.tok.pos == 0
	var parts []*symbol // nil is []
	for m.advance(); m.cmd == cmdTag || m.cmd == cmdInternal || m.cmd == cmdLeftBracket; m.advance() {
		part := m.tok.sym
		if m.cmd == cmdLeftBracket {
			m.advance()
			m.expect(cmdRightBracket, `"]", as a declaration covers every subscript,`)
			part = nil
		}
		parts = append(parts, part)
		if len(parts) > m.limits.Nesting {
			m.tooDeep()
		}
	}
	if m.cmd == cmdNumber {
		m.fail(m.here(), "a declaration covers every subscript: write [] in place of the number")
	}
	m.clear(m.root(tag), parts, withLonger)
	pattern := m.patternOf(tag, parts, at)
	pattern.cleared = m.now()
	return pattern
}

// patternOf returns the pattern of a tag and some parts, of which nil is "[]".
func (m *machine) patternOf(tag *symbol, parts []*symbol, at pos) *variable {
	pattern := m.root(tag)
	for _, part := range parts {
		if pattern.macro != nil {
			m.fail(at, "%s is a vardef, so no longer name can be declared", pattern.name())
		}
		if part != nil {
			pattern = m.attributeOf(pattern, part)
			continue
		}
		if pattern.elements == nil {
			pattern.elements = &elements{}
		}
		if pattern.elements.pattern == nil {
			pattern.elements.pattern = m.newVariable(pattern, m.word.anySubscript, 0)
		}
		pattern = pattern.elements.pattern
	}
	return pattern
}

func (m *machine) clear(v *variable, parts []*symbol, withLonger bool) {
	m.spend(1)
	switch {
	case v == nil:
	case len(parts) == 0:
		v.value, v.declared, v.macro, v.tested, v.cleared = value{}, noValue, nil, false, m.now()
		if withLonger {
			v.firstAttribute, v.elements = nil, nil
		}
	case parts[0] != nil:
		m.clear(v.attribute(parts[0]), parts[1:], withLonger)
	case v.elements != nil:
		m.clear(v.elements.pattern, parts[1:], withLonger)
		for child := range v.subscripted() {
			m.clear(child, parts[1:], withLonger)
		}
	}
}
