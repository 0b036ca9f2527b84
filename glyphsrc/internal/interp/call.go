package interp

import "fmt"

// newCall returns a frame for the arguments of the macro of that name.
func (m *machine) newCall(name *symbol) *frame {
	f := m.newFrame()
	f.called = name
	return f
}

// call reads a macro's arguments into f, after any that it has already, and pushes
// f with the macro's body, so that the body's tokens are the next to be read.
func (m *machine) call(mac *macro, f *frame) {
	if len(mac.delimited) > 0 {
		m.delimitedArguments(mac, f)
	}
	if mac.undelimited != noParameter {
		m.undelimitedArgument(mac.undelimited, f)
		m.back()
	}
	f.tokens = mac.body
	if mac.builtIn {
		f.called = nil
	}
	m.trim()
	m.push(f)
}

// delimitedArguments reads the arguments in parentheses, where ")(" may stand for a comma.
func (m *machine) delimitedArguments(mac *macro, f *frame) {
	var left *symbol
	var opened pos
	afterComma := false
	for i, kind := range mac.delimited {
		if !afterComma {
			m.advance()
			if m.cmd != cmdLeftDelimiter {
				m.fail(f.site, "%s takes %s in parentheses, but has %d", f.called.name, count(len(mac.delimited), "argument"), i)
			}
			left, opened = m.tok.sym, m.here()
		}
		switch kind {
		case textParameter:
			m.delimitedText(f, left, opened)
		case suffixParameter:
			m.advance()
			f.args = append(f.args, m.suffixArgument(f))
		default:
			m.advance()
			m.valueArgument(f, expressionLevel)
		}
		afterComma = m.cmd == cmdComma
		if !afterComma {
			m.expectPartner(left, opened)
		}
	}
	if afterComma {
		m.fail(m.here(), "%s takes only %s", f.called.name, count(len(mac.delimited), "argument"))
	}
}

func count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

// undelimitedArgument leaves the token after the argument as the current token.
func (m *machine) undelimitedArgument(kind parameterType, f *frame) {
	if kind == textParameter {
		m.undelimitedText(f)
		return
	}
	m.advance()
	if kind == suffixParameter {
		if m.cmd != cmdLeftDelimiter {
			f.args = append(f.args, m.suffixArgument(f))
			return
		}
		left, opened := m.tok.sym, m.here()
		m.advance()
		f.args = append(f.args, m.suffixArgument(f))
		m.expectPartner(left, opened)
		m.advance()
		return
	}
	m.skipEquals()
	switch kind {
	case primaryParameter:
		m.valueArgument(f, primaryLevel)
	case secondaryParameter:
		m.valueArgument(f, secondaryLevel)
	case tertiaryParameter:
		m.valueArgument(f, tertiaryLevel)
	case exprParameter:
		m.valueArgument(f, expressionLevel)
	case ofParameters:
		f.args = append(f.args, argument{value: m.beforeOf()})
		m.valueArgument(f, primaryLevel)
	}
}

func (m *machine) valueArgument(f *frame, loosest level) {
	f.args = append(f.args, argument{})
	m.evaluate(&f.args[len(f.args)-1].value, loosest)
}

// skipEquals passes the "=" or ":=" that may precede an undelimited argument.
func (m *machine) skipEquals() {
	if m.cmd == cmdEquals || m.cmd == cmdAssign {
		m.advance()
	}
}

// delimitedText stores the tokens up to the delimiter that closes left, unexpanded.
func (m *machine) delimitedText(f *frame, left *symbol, opened pos) {
	from, right := len(f.buffer), left.partner
	for depth := 0; ; f.buffer = m.store(f.buffer) {
		m.nextWithin("this argument is never closed", opened)
		if m.cmd == cmdLeftDelimiter && m.tok.sym.partner == right {
			depth++
		} else if m.cmd == cmdRightDelimiter && m.tok.sym.partner == left {
			depth--
			if depth < 0 {
				break
			}
		}
	}
	f.args = append(f.args, argument{from: from, to: len(f.buffer)})
}

// undelimitedText reads to the end of the statement.
func (m *machine) undelimitedText(f *frame) {
	from := len(f.buffer)
	for depth := 0; ; f.buffer = m.store(f.buffer) {
		m.nextWithin(`this statement has no ";" at its end`, f.site)
		if m.cmd.endsStatement() && depth == 0 {
			break
		}
		if m.cmd == cmdBeginGroup {
			depth++
		} else if m.cmd == cmdEndGroup {
			depth--
		}
	}
	f.args = append(f.args, argument{from: from, to: len(f.buffer)})
}

// suffixArgument reads the suffix that starts with the current token.
func (m *machine) suffixArgument(f *frame) argument {
	from := len(f.buffer)
	f.buffer = m.appendSuffix(f.buffer)
	return argument{from: from, to: len(f.buffer)}
}

// appendSuffix reads tags and subscripts, and stores each "[expression]" as its number.
func (m *machine) appendSuffix(list []token) []token {
	for ; ; m.advance() {
		if m.cmd == cmdLeftBracket {
			opened := m.here()
			subscript := m.nextNumber("a subscript")
			m.expectClosing(cmdRightBracket, "[", "]", opened)
			m.tok = token{sym: m.word.number, number: subscript, pos: opened}
		} else if !m.cmd.inSuffix() {
			return list
		}
		list = m.store(list)
	}
}

// callVariable calls a vardef, whose name ends with name[last]. Its first arguments
// are the parts of the name: #@ before that token, @ the token, and @# what follows.
func (m *machine) callVariable(mac *macro, name []token, last int) {
	f := m.newCall(name[0].sym)
	if name[0].pos != 0 {
		f.site = name[0].pos
	}
	f.buffer = append(f.buffer, name...)
	f.args = append(f.args, argument{to: last}, argument{from: last, to: last + 1})
	if mac.suffixed {
		f.args = append(f.args, argument{from: last + 1, to: len(name)})
		m.back()
	}
	m.call(mac, f)
}

// callOperator starts a binary macro, and reads the first token of its text.
func (m *machine) callOperator(op operator, left, right *value) {
	f := m.newCall(op.sym)
	f.site, f.args = op.at, append(f.args, argument{value: *left}, argument{value: *right})
	m.back()
	m.call(op.macro, f)
	m.advance()
}
