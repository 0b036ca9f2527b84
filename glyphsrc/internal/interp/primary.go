package interp

import (
	"cmp"
	"math"
)

func (m *machine) primary() value {
	m.enter()
	targetBefore := m.targetBefore
	m.targetBefore = noTarget
	var v value
	for v.kind == noValue {
		v = m.atom(targetBefore)
	}
	if m.cmd == cmdLeftBracket && v.kind == numericKind {
		v = m.mediation(v)
	}
	m.leave()
	return v
}

// noTarget is machine.targetBefore when only values are wanted.
const noTarget = cmdParameter

// atom reads a primary up to any "[a,b]". It returns no value if it has started a vardef instead.
func (m *machine) atom(targetBefore command) (v value) {
	switch m.cmd {
	case cmdTag:
		return m.variablePrimary(targetBefore)
	case cmdNumber:
		return m.numberPrimary()
	case cmdCapsule, cmdString:
		if m.tok.val == nil {
			v = numericValue(m.tok.number)
		} else {
			m.update(m.tok.val)
			v = *m.tok.val
		}
	case cmdLeftDelimiter:
		v = m.delimited()
	case cmdBeginGroup:
		v = m.group()
	case cmdInternal:
		index := m.tok.sym.variant
		if m.advance(); m.cmd == cmdAssign && targetBefore == cmdAssign {
			return value{kind: targetKind, x: constant(float64(index))}
		}
		return numericValue(m.internals[index])
	case cmdNullary:
		m.at = m.here()
		v = m.tok.sym.primitive.nullary(m)
	case cmdUnary, cmdSign, cmdCycle:
		op := m.operatorAtHand()
		m.advance()
		v = m.primary()
		m.at, m.operator = op.at, op.sym
		return op.primitive.unary(m, v)
	case cmdTypeName:
		k := kind(m.tok.sym.variant)
		m.advance()
		return booleanValue(m.primary().kind == k)
	case cmdOfOperator:
		return m.ofOperation(m.operatorAtHand())
	case cmdStr:
		m.at = m.here()
		m.advance()
		return m.newString(suffixText(m.appendSuffix(nil)))
	default:
		m.unexpected("a value")
	}
	m.advance()
	m.update(&v)
	return v
}

func (m *machine) ofOperation(op operator) value {
	m.advance()
	first := m.beforeOf()
	return m.apply(op, first, m.primary())
}

// delimited reads "(a)" or "(x,y)", up to the closing delimiter.
func (m *machine) delimited() value {
	left, opened := m.tok.sym, m.here()
	m.advance()
	v := m.expression()
	if m.cmd == cmdComma && v.kind == numericKind {
		m.advance()
		at := m.here()
		y := m.expression()
		if y.kind != numericKind {
			m.wrongValue(y, numericKind, at, "the y of a pair")
		}
		v = pairValue(v.x, y.x)
	}
	m.expectPartner(left, opened)
	return v
}

// numberPrimary reads a number or a fraction, and any primary that it multiplies: 2/3x.
func (m *machine) numberPrimary() value {
	at, numerator, denominator := m.here(), m.tok.number, 1.0
	if m.tok.pos == 0 && !at.modern() {
		numerator = toFixed(numerator)
	}
	x := numerator
	if m.advance(); m.cmd == cmdSlash {
		slash := m.tok
		if m.advance(); m.cmd != cmdNumber {
			m.backTo(slash)
			return numericValue(x)
		}
		if m.at, denominator = at, m.tok.number; denominator == 0 {
			m.fail(at, "division by zero")
		}
		x = m.settle(numerator / denominator)
		m.advance()
	}
	if !m.cmd.startsPrimary() || m.cmd >= cmdNumber {
		return numericValue(x)
	}
	factor := m.primary()
	m.at, m.operator = at, m.word.times
	if math.Abs(numerator) < math.Abs(denominator) {
		x = numerator / denominator // METAFONT keeps more bits of a proper fraction
	}
	return m.times(numericValue(x), factor)
}

// mediation reads "[a,b]" after t. If the bracket turns out to hold something else, it is left unread.
func (m *machine) mediation(t value) value {
	bracket, opened := m.tok, m.here()
	m.advance()
	a := m.expression()
	if m.cmd != cmdComma {
		m.backTo(bracket, m.capsuleOf(a, opened))
		return t
	}
	m.advance()
	b := m.expression()
	m.expectClosing(cmdRightBracket, "[", "]", opened)
	m.advance()
	m.at, m.operator = opened, m.word.mediation
	m.update(&t)
	m.update(&a)
	m.update(&b)
	return m.plus(a, m.times(t, m.minus(b, a)))
}

// variablePrimary reads a name. It returns the variable's value, or the variable
// itself before the given command, or starts the vardef that has the name.
func (m *machine) variablePrimary(targetBefore command) value {
	tag, at := m.tok.sym, m.here()
	if tag == m.word.curvature && m.tok.pos.modern() && m.isCurvatureOperator() {
		return m.ofOperation(operator{sym: tag, primitive: &primitive{binary: (*machine).curvatureOf}, at: at})
	}
	pattern := tag.variable
	if pattern == nil {
		m.clues.noteStranger(tag, at)
	}
	start := len(m.names)
	var mac *macro
	var last int
	for {
		m.names = append(m.names, m.tok)
		if mac == nil && pattern != nil && pattern.macro != nil {
			if mac, last = pattern.macro, len(m.names)-1-start; !mac.suffixed {
				break
			}
		}
		m.advance()
		if m.cmd == cmdLeftBracket {
			m.bracketedSubscript()
		}
		if !m.cmd.inSuffix() {
			break
		}
		if m.steps += stepsPerToken; pattern != nil {
			pattern = pattern.patternFor(&m.tok)
		}
	}
	name := m.names[start:]
	m.names, m.at = m.names[:start], at

	if mac != nil {
		if mac.native == nil {
			m.callVariable(mac, name, last)
			m.advance()
			return value{}
		}
		if !mac.suffixed {
			m.advance()
			m.at = at
		}
		m.operator = tag
		return mac.native(m, name[last+1:])
	}
	v, declared := m.find(tag, name[1:])
	if v == nil || tag.cmd != cmdTag {
		m.fail(at, "%s was redefined while its name was being read", tag.name)
	}
	if m.cmd == targetBefore {
		v.declared = cmp.Or(v.value.kind, declared)
		return value{kind: targetKind, ref: v}
	}
	return m.read(v, declared)
}

// bracketedSubscript makes "[i]" the number at hand. It leaves a "[" that starts a mediation at hand.
func (m *machine) bracketedSubscript() {
	bracket, opened := m.tok, m.here()
	m.advance()
	v := m.expression()
	if m.cmd != cmdRightBracket {
		m.backTo(bracket, m.capsuleOf(v, opened))
		return
	}
	m.tok, m.cmd = token{sym: m.word.number, number: m.number(v, opened, "a subscript"), pos: bracket.pos}, cmdNumber
	m.canRewind = false
}

// isCurvatureOperator reports whether the word at hand starts "curvature t of p", and is not a variable.
func (m *machine) isCurvatureOperator() bool {
	if v := m.tok.sym.variable; v != nil && (m.awaitedOfs > 0 || v.macro != nil) {
		return false
	}
	found, first, depth, others := false, true, 0, 0
	m.peek(func(t token) bool {
		switch cmd := t.sym.cmd; {
		case cmd == cmdLeftDelimiter || cmd == cmdLeftBracket:
			depth++
		case cmd == cmdRightDelimiter || cmd == cmdRightBracket:
			depth--
		case depth > 0:
		case cmd == cmdOf:
			found = others == 0 && !first
			others--
		case cmd == cmdOfOperator || t.sym == m.word.curvature || takesOf(t.sym):
			others++
		case cmd == cmdComma || cmd == cmdAssign || cmd == cmdColon:
			return false
		}
		first = false
		return depth >= 0 && others >= 0
	})
	return found
}

func takesOf(sym *symbol) bool {
	mac := sym.macro
	if sym.variable != nil {
		mac = sym.variable.macro
	}
	return mac != nil && mac.undelimited == ofParameters
}
