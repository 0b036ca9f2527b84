package interp

// The four levels of an expression each start with the token at hand, and
// leave the token after what they read at hand.

func (m *machine) secondary() value {
	left := m.primary()
	for cmdAnd <= m.cmd && m.cmd <= cmdSecondaryOperator {
		op := m.operatorAtHand()
		m.advance()
		if right := m.primary(); op.macro == nil {
			left = m.apply(op, left, right)
		} else {
			m.callOperator(op.sym, op.macro, op.at, left, right)
			left = m.primary()
		}
	}
	return left
}

func (m *machine) tertiary() value {
	left := m.secondary()
	for m.cmd == cmdSign || m.cmd == cmdTertiaryOperator {
		op := m.operatorAtHand()
		m.advance()
		if right := m.secondary(); op.macro == nil {
			left = m.apply(op, left, right)
		} else {
			m.callOperator(op.sym, op.macro, op.at, left, right)
			left = m.secondary()
		}
	}
	return left
}

func (m *machine) expression() value {
	// On either side of an equation, "=" is not a comparison.
	inEquation := m.targetBefore == cmdAssign
	start := m.here()
	left := m.tertiary()
	for cmdLeftBrace <= m.cmd && m.cmd <= cmdEquals && !(inEquation && m.cmd == cmdEquals) {
		if m.cmd.continuesPath() && (m.cmd != cmdAmpersand || left.kind == pairKind || left.kind == pathKind) {
			left = m.pathExpression(left, start)
			continue
		}
		op := m.operatorAtHand()
		m.advance()
		if right := m.tertiary(); op.macro == nil {
			left = m.apply(op, left, right)
		} else {
			m.callOperator(op.sym, op.macro, op.at, left, right)
			left = m.tertiary()
		}
	}
	return left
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

func (m *machine) apply(op operator, left, right value) value {
	m.at, m.operator = op.at, op.sym
	m.update(&left)
	m.update(&right)
	return op.primitive.binary(m, left, right)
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

// closes reports whether the token at hand is the partner of a left delimiter.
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
