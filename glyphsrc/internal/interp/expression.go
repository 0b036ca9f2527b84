package interp

// A level says how tightly an operator binds.
type level uint8

const (
	noOperator level = iota
	expressionLevel
	tertiaryLevel
	secondaryLevel
	primaryLevel
)

func (c command) level() level {
	switch {
	case c < cmdSign || c > cmdSecondaryOperator:
		return noOperator
	case c >= cmdAnd:
		return secondaryLevel
	case c >= cmdLeftBrace:
		return expressionLevel
	}
	return tertiaryLevel
}

// Each of these starts with the current token, and leaves the one after what it reads as the current token.

func (m *machine) primary() (v value)    { m.evaluate(&v, primaryLevel); return v }
func (m *machine) secondary() (v value)  { m.evaluate(&v, secondaryLevel); return v }
func (m *machine) tertiary() (v value)   { m.evaluate(&v, tertiaryLevel); return v }
func (m *machine) expression() (v value) { m.evaluate(&v, expressionLevel); return v }

// evaluate reads a primary, and the operators after it that bind at least as
// tightly as loosest. Values are large, so the hottest functions work on v in place.
func (m *machine) evaluate(v *value, loosest level) {
	m.enter()
	start, targetBefore := m.here(), m.targetBefore
	m.targetBefore = noTarget
	// On either side of an equation, "=" is not a comparison.
	inEquation := targetBefore == cmdAssign
	m.readPrimary(v, targetBefore)
	var right value // declared out here, it stays on the stack
	for tightest := secondaryLevel; ; {
		binding := m.cmd.level()
		if binding < loosest || binding > tightest || inEquation && m.cmd == cmdEquals {
			break
		}
		tightest = binding
		if m.cmd.continuesPath() && (m.cmd != cmdAmpersand || v.kind == pairKind || v.kind == pathKind) {
			*v = m.pathExpression(*v, start)
			continue
		}
		op := m.operatorAtHand()
		m.advance()
		m.evaluate(&right, binding+1)
		if op.macro == nil {
			m.apply(op, v, &right)
		} else {
			m.callOperator(op, v, &right)
			m.readPrimary(v, noTarget)
			tightest = secondaryLevel
		}
	}
	m.leave()
}

// An operator is a token's meaning at the time that it was read.
type operator struct {
	sym       *symbol
	primitive *primitive
	macro     *macro
	at        pos
}

func (m *machine) operatorAtHand() operator {
	sym := m.tok.sym
	return operator{sym, sym.primitive, sym.macro, m.here()}
}

// apply leaves the result of a binary operation in its left operand.
func (m *machine) apply(op operator, left, right *value) {
	m.at, m.operator = op.at, op.sym
	m.update(left)
	m.update(right)
	if !m.arithmetic(op.primitive.arithmetic, left, right) {
		*left = op.primitive.binary(m, *left, *right)
	}
}

// beforeOf reads the expression before "of", and passes that word.
func (m *machine) beforeOf() value {
	m.awaitedOfs++
	v := m.expression()
	m.awaitedOfs--
	m.expect(cmdOf, `"of"`)
	m.advance()
	return v
}

// closes reports whether the current token is the partner of a left delimiter.
func (m *machine) closes(left *symbol) bool {
	return m.cmd == cmdRightDelimiter && m.tok.sym.partner.partner == left.partner
}

func (m *machine) expectPartner(left *symbol, opened pos) {
	if !m.closes(left) {
		closer := ")"
		if left.partner != nil {
			closer = left.partner.name
		}
		m.unclosed(left.name, closer, opened)
	}
}

func (m *machine) expectClosing(cmd command, opener, closer string, opened pos) {
	if m.cmd != cmd {
		m.unclosed(opener, closer, opened)
	}
}
