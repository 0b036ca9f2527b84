package interp

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/digest"
)

// The variants of cmdDefine.
const (
	variantDef = iota
	variantVarDef
	variantPrimaryDef
	variantSecondaryDef
	variantTertiaryDef
)

// variantNameSuffix is the variant of cmdNamePart for @#, which follows those for #@ and @.
const variantNameSuffix = 2

// A parameterType says how an argument is read. They are the variants of cmdParameterType.
type parameterType uint8

const (
	noParameter parameterType = iota
	exprParameter
	suffixParameter
	textParameter
	primaryParameter
	secondaryParameter
	tertiaryParameter
	ofParameters // expr t of p
)

// A macro is a definition, or a vardef of the vocabulary that is written in Go.
type macro struct {
	delimited   []parameterType
	undelimited parameterType
	body        []token
	// suffixed is set for a vardef with @#, and builtIn for a macro of the vocabulary.
	suffixed, builtIn bool
	// native reads its arguments, from the current token on.
	native func(m *machine, suffix []token) value
	digest digest.Sum
}

// define reads a definition of any kind.
func (m *machine) define() {
	opened, variant := m.here(), m.tok.sym.variant
	mac := &macro{builtIn: opened == 0}
	switch variant {
	case variantDef:
		name := m.nextSymbol()
		m.next()
		parameters := m.parameters(mac, nil)
		// The old meaning is gone while the body is read, which matters if it was outer.
		name.meaning = meaning{cmd: cmdTag}
		name.meaning = meaning{cmd: cmdMacro, macro: m.withBody(mac, opened, m.body(opened, parameters, 0))}
	case variantVarDef:
		v := m.declaredVariable(true)
		nameParts := []*symbol{nil, nil}
		if m.cmd == cmdNamePart && m.tok.sym.variant == variantNameSuffix {
			mac.suffixed, nameParts = true, append(nameParts, nil)
			m.next()
		}
		body := m.body(opened, m.parameters(mac, nameParts), len(nameParts))
		m.scratch = append(slices.Insert(body, 0, token{sym: m.word.beginGroup}), token{sym: m.word.endGroup})
		v.macro = m.withBody(mac, opened, m.scratch)
	default:
		left, name, right := m.nextSymbol(), m.nextSymbol(), m.nextSymbol()
		name.meaning = meaning{cmd: cmdTag}
		m.next()
		m.expectEquals()
		mac = m.withBody(mac, opened, m.body(opened, []*symbol{left, right}, 0))
		levels := [...]command{cmdSecondaryOperator, cmdTertiaryOperator, cmdExpressionOperator}
		name.meaning = meaning{cmd: levels[variant-variantPrimaryDef], macro: mac}
	}
	m.advance()
}

// withBody completes a macro. A worker's runs share it, for as long as they read the same definition at its place.
func (m *machine) withBody(mac *macro, opened pos, body []token) *macro {
	shared := m.worker != nil && opened != 0
	if shared {
		old := m.worker.macros[opened]
		if old != nil && old.undelimited == mac.undelimited && old.suffixed == mac.suffixed &&
			slices.Equal(old.delimited, mac.delimited) && slices.Equal(old.body, body) {
			return old
		}
		m.worker.macros[opened] = mac
	}
	mac.body = slices.Clone(body)
	return mac
}

// parameters reads the heading of a definition up to its "=", and adds the parameters' names to a list.
func (m *machine) parameters(mac *macro, names []*symbol) []*symbol {
	for m.cmd == cmdLeftDelimiter {
		left, opened := m.tok.sym, m.here()
		m.next()
		kind := parameterType(m.tok.sym.variant)
		if m.cmd != cmdParameterType || kind > textParameter {
			m.unexpected("expr, suffix or text")
		}
		for more := true; more; more = m.cmd == cmdComma {
			names, mac.delimited = append(names, m.nextSymbol()), append(mac.delimited, kind)
			if len(names) > math.MaxUint8 {
				m.fail(opened, "a macro may have at most %d parameters", math.MaxUint8)
			}
			m.next()
		}
		m.expectPartner(left, opened)
		m.next()
	}
	if m.cmd == cmdParameterType {
		mac.undelimited = parameterType(m.tok.sym.variant)
		names = append(names, m.nextSymbol())
		m.next()
		if m.cmd == cmdOf && mac.undelimited == exprParameter {
			mac.undelimited, names = ofParameters, append(names, m.nextSymbol())
			m.next()
		}
	}
	m.expectEquals()
	return names
}

// body reads up to the matching enddef, into m.scratch. The first nameParts parameters are #@, @ and @#.
func (m *machine) body(opened pos, parameters []*symbol, nameParts int) []token {
	const unfinished = `this definition has no "enddef"`
	body := m.scratch[:0]
	for depth := 0; ; {
		m.nextWithin(unfinished, opened)
		index := lastIndex(parameters, m.tok.sym)
		switch {
		case index >= 0:
		case m.cmd == cmdDefine:
			depth++
		case m.cmd == cmdEndDefine:
			depth--
			if depth < 0 {
				m.scratch = body
				m.spend(len(body) * stepsPerToken)
				return body
			}
		case m.cmd == cmdQuote:
			m.nextWithin(unfinished, opened)
		case m.cmd == cmdNamePart && int(m.tok.sym.variant) < nameParts:
			index = int(m.tok.sym.variant)
		}
		if index >= 0 {
			m.tok = token{sym: m.word.parameter, parameter: uint16(index), pos: m.tok.pos}
		}
		body = m.store(body)
	}
}

func lastIndex(names []*symbol, name *symbol) int {
	for i, candidate := range slices.Backward(names) {
		if candidate == name {
			return i
		}
	}
	return -1
}

func (m *machine) expectEquals() {
	if m.cmd != cmdEquals && m.cmd != cmdAssign {
		m.unexpected(`"="`)
	}
}

func (m *machine) let() {
	name := m.nextSymbol()
	m.advance()
	m.expectEquals()
	// A variable keeps its value to itself, and an outer token its restriction.
	name.meaning = m.nextSymbol().meaning
	name.variable, name.outer, name.builtIn = nil, false, false
	m.advance()
}

func (m *machine) delimiters() {
	left, right := m.nextSymbol(), m.nextSymbol()
	left.meaning = meaning{cmd: cmdLeftDelimiter, partner: right}
	right.meaning = meaning{cmd: cmdRightDelimiter, partner: left}
	m.advance()
}

// eachSymbol reads a list of names.
func (m *machine) eachSymbol(do func(*symbol)) {
	for more := true; more; more = m.cmd == cmdComma {
		do(m.nextSymbol())
		m.advance()
	}
}
