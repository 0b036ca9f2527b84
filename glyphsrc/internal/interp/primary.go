package interp

import (
	"cmp"
	"math"
)

// noTarget is machine.targetBefore when only values are wanted.
const noTarget = cmdParameter

func (m *machine) readPrimary(v *value, targetBefore command) {
	// A name that starts a vardef gives way to the first token of its text.
	for {
		if m.cmd != cmdTag {
			m.atom(v, targetBefore)
		} else if !m.variablePrimary(v, targetBefore) {
			m.advance()
			continue
		}
		break
	}
	if m.cmd == cmdLeftBracket && v.kind == numericKind {
		m.mediation(v)
	}
}

// atom reads a primary that is not a name, up to any "[a,b]".
func (m *machine) atom(v *value, targetBefore command) {
	switch m.cmd {
	case cmdNumber:
		m.numberPrimary(v)
		return
	case cmdCapsule, cmdString:
		if m.tok.val == nil {
			*v = numericValue(m.tok.number)
		} else {
			m.update(m.tok.val)
			*v = *m.tok.val
		}
	case cmdLeftDelimiter:
		m.delimited(v)
	case cmdBeginGroup:
		*v = m.group()
	case cmdInternal:
		index := m.tok.sym.variant
		m.advance()
		if m.cmd == cmdAssign && targetBefore == cmdAssign {
			*v = value{kind: targetKind, x: constant(float64(index))}
		} else {
			*v = numericValue(m.internal(index))
		}
		return
	case cmdNullary:
		m.at = m.here()
		*v = m.tok.sym.primitive.nullary(m)
	case cmdUnary, cmdSign, cmdCycle:
		op := m.operatorAtHand()
		m.advance()
		if m.partial != nil && op.primitive.testsKnown() {
			m.targetBefore = onlyTested
		}
		m.evaluate(v, primaryLevel)
		m.at, m.operator = op.at, op.sym
		*v = op.primitive.unary(m, *v)
		return
	case cmdTypeName:
		k := kind(m.tok.sym.variant)
		m.advance()
		m.evaluate(v, primaryLevel)
		*v = booleanValue(v.kind == k)
		return
	case cmdOfOperator:
		m.ofOperation(v, m.operatorAtHand())
		return
	case cmdAdvance:
		*v = m.advanceOf()
		return
	case cmdStr:
		m.at = m.here()
		m.advance()
		*v = m.newString(suffixText(m.appendSuffix(nil)))
		return
	default:
		m.unexpected("a value")
	}
	m.advance()
	m.update(v)
}

func (m *machine) ofOperation(v *value, op operator) {
	m.advance()
	*v = m.beforeOf()
	second := m.primary()
	m.apply(op, v, &second)
}

// delimited reads "(a)" or "(x,y)", up to the closing delimiter.
func (m *machine) delimited(v *value) {
	left, opened := m.tok.sym, m.here()
	m.advance()
	m.evaluate(v, expressionLevel)
	if m.cmd == cmdComma && v.kind != numericKind && m.tok.pos == 0 {
		m.wrongValue(*v, numericKind, opened, "the x of a pair")
	}
	if m.cmd == cmdComma && v.kind == numericKind {
		m.advance()
		at := m.here()
		var y value
		m.evaluate(&y, expressionLevel)
		if y.kind != numericKind {
			m.wrongValue(y, numericKind, at, "the y of a pair")
		}
		v.kind, v.y, v.unknown = pairKind, y.x, v.unknown || y.unknown
		if m.cmd == cmdComma && m.metaPost != nil {
			m.restOfColour(v)
		}
	}
	m.expectPartner(left, opened)
}

// numberPrimary reads a number or a fraction, and any primary that it multiplies: 2/3x.
func (m *machine) numberPrimary(v *value) {
	at, numerator, denominator := m.here(), m.tok.number, 1.0
	if m.tok.pos == 0 && !at.modern() {
		numerator = toFixed(numerator)
	}
	*v = numericValue(numerator)
	last := m.tok
	m.advance()
	if m.cmd == cmdSlash {
		slash := m.tok
		m.advance()
		if m.cmd != cmdNumber {
			m.backTo(slash)
			return
		}
		m.at, denominator = at, m.tok.number
		if denominator == 0 {
			m.fail(at, "division by zero")
		}
		v.x.Const, last = m.quantize(numerator/denominator), m.tok
		m.advance()
	}
	if !m.cmd.startsPrimary() || m.cmd >= cmdNumber {
		return
	}
	if last.endsLine {
		m.warnIfRunOn(last.pos)
	}
	if math.Abs(numerator) < math.Abs(denominator) {
		v.x.Const = numerator / denominator // METAFONT keeps more bits of a proper fraction
	}
	var factor value
	m.evaluate(&factor, primaryLevel)
	m.at, m.operator = at, m.word.times
	m.calculate(multiplication, v, &factor)
}

// mediation reads "[a,b]" after t. If the bracket turns out to hold something else, it is left unread.
func (m *machine) mediation(t *value) {
	bracket, opened := m.tok, m.here()
	var a, b value
	m.advance()
	m.evaluate(&a, expressionLevel)
	if m.cmd != cmdComma {
		m.backTo(bracket, m.capsuleOf(a, opened))
		return
	}
	m.advance()
	m.evaluate(&b, expressionLevel)
	m.expectClosing(cmdRightBracket, "[", "]", opened)
	m.advance()
	m.at, m.operator = opened, m.word.mediation
	m.update(t)
	m.update(&a)
	m.update(&b)
	m.calculate(subtraction, &b, &a)
	m.calculate(multiplication, t, &b)
	m.calculate(addition, t, &a)
}

// variablePrimary reads a name. It yields the variable's value, or the variable
// itself before the given command; or it starts the vardef that has the name, and returns false.
func (m *machine) variablePrimary(result *value, targetBefore command) bool {
	tag, at := m.tok.sym, m.here()
	if tag == m.word.curvature && m.tok.pos.modern() && m.isCurvatureOperator() {
		m.ofOperation(result, operator{sym: tag, primitive: &primitive{binary: (*machine).curvatureOf}, at: at})
		return true
	}
	if tag.beforeOf != nil && m.isBeforeOf() {
		*result = m.wordBeforeOf()
		return true
	}
	pattern := tag.variable
	if pattern == nil {
		m.recent.noteNewName(tag, at)
	}
	start := len(m.names)
	var mac *macro
	var last int
	for {
		m.names = append(m.names, m.tok)
		if mac == nil && pattern != nil && pattern.macro != nil {
			mac, last = pattern.macro, len(m.names)-1-start
			if !mac.suffixed {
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
		if previous := &m.names[len(m.names)-1]; previous.endsLine {
			m.warnIfRunOn(previous.pos)
		}
		if len(m.names) > m.limits.Nesting {
			m.tooDeep()
		}
		if pattern != nil {
			pattern = pattern.patternFor(&m.tok)
		}
	}
	name := m.names[start:]
	m.names, m.at = m.names[:start], at

	if mac != nil {
		if mac.native == nil {
			m.callVariable(mac, name, last)
			return false
		}
		if !mac.suffixed {
			m.advance()
			m.at = at
		}
		m.operator = tag
		*result = mac.native(m, name[last+1:])
		return true
	}
	v, declared := m.find(tag, name[1:])
	if v == nil || tag.cmd != cmdTag {
		m.fail(at, "%s was redefined while its name was being read", tag.name)
	}
	if m.cmd == targetBefore {
		v.declared = cmp.Or(v.value.kind, declared)
		*result = value{kind: targetKind, ref: v}
	} else if m.partial != nil {
		*result = m.readInPartialRun(v, declared, targetBefore)
	} else {
		*result = *m.read(v, declared)
	}
	return true
}

// bracketedSubscript reads "[i]" as one number token. A "[" that starts a mediation stays the current token.
func (m *machine) bracketedSubscript() {
	bracket, opened := m.tok, m.here()
	m.advance()
	v := m.expression()
	if m.cmd != cmdRightBracket {
		m.backTo(bracket, m.capsuleOf(v, opened))
		return
	}
	m.tok, m.cmd = token{sym: m.word.number, number: m.number(v, opened, "a subscript"), pos: m.tok.pos, endsLine: m.tok.endsLine}, cmdNumber
	m.canRewind = false
}

// isCurvatureOperator reports whether the current word starts "curvature t of p", and is not a variable.
func (m *machine) isCurvatureOperator() bool {
	if sym := m.tok.sym; sym.isVardef() || m.awaitedOfs > 0 && m.hasVariable(sym) {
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
