package interp

// The variants of cmdEndBranch.
const (
	variantFi = iota
	variantElse
	variantElseIf
)

// A condition is an "if" whose "fi" has not come yet.
type condition struct {
	opened pos
	state  conditionState
}

type conditionState uint8

const (
	inTest   conditionState = iota // before the colon
	inBranch                       // other branches may follow
	inElse
)

func (m *machine) beginCondition() {
	opened, level := m.here(), len(m.conditions)
	if level >= m.limits.Nesting {
		m.tooDeep()
	}
	m.conditions = append(m.conditions, condition{opened: opened})
	for {
		holds := m.test()
		m.expect(cmdColon, `":" after the condition`)
		if level >= len(m.conditions) {
			return // recovery from an error has closed it
		}
		if holds {
			m.conditions[level].state = inBranch
			return
		}
		// The test may have left conditions of its own open, whose ends come first.
		for m.skipBranch(opened); len(m.conditions) > level+1; m.skipBranch(opened) {
			if m.tok.sym.variant == variantFi {
				m.conditions = m.conditions[:len(m.conditions)-1]
			}
		}
		switch m.tok.sym.variant {
		case variantFi:
			m.conditions = m.conditions[:level]
			return
		case variantElse:
			m.advance()
			m.expect(cmdColon, `":" after else`)
			if level < len(m.conditions) {
				m.conditions[level].state = inElse
			}
			return
		}
	}
}

// test reads and evaluates the expression that follows the current token.
func (m *machine) test() bool {
	m.advance()
	at := m.here()
	v := m.expression()
	m.need(v, booleanKind, at, "a condition")
	return v.truth()
}

// skipBranch passes over text up to the next fi, else or elseif at this level.
func (m *machine) skipBranch(opened pos) {
	for depth := 0; ; {
		m.skipPlainTokens()
		m.nextWithin(`this "if" has no "fi"`, opened)
		switch {
		case m.cmd == cmdIf:
			depth++
		case m.cmd != cmdEndBranch:
		case depth == 0:
			return
		case m.tok.sym.variant == variantFi:
			depth--
		}
	}
}

// skipPlainTokens passes quickly over the tokens of the top frame that cannot open or end a branch.
func (m *machine) skipPlainTokens() {
	f := m.top
	rest := f.tokens[f.next:]
	n := 0
	for n < len(rest) && rest[n].sym.cmd > cmdEndBranch && !rest[n].sym.outer {
		n++
	}
	f.next, m.steps = f.next+n, m.steps+n
}

// endBranch skips to the fi of the condition whose chosen branch has just ended.
func (m *machine) endBranch() {
	last := len(m.conditions) - 1
	if last < 0 || m.conditions[last].state == inElse && m.tok.sym.variant != variantFi {
		m.fail(m.here(), "this %q belongs to no \"if\"", m.tok.sym.name)
	}
	c := m.conditions[last]
	m.conditions = m.conditions[:last]
	if c.state == inTest {
		m.unexpected(`":" after the condition`)
	}
	for m.tok.sym.variant != variantFi {
		m.skipBranch(c.opened)
	}
}
