package interp

// print adds a line to what the source has said.
func (m *machine) print(line string) {
	m.spend(stepsPerStatement + len(line)/2)
	if m.opts.Output != nil {
		m.output.WriteString(line)
		m.output.WriteByte('\n')
	}
}

func (m *machine) show() {
	for more := true; more; more = m.cmd == cmdComma {
		m.advance()
		at := m.here()
		v := m.expression()
		m.at = at
		m.print(">> " + m.format(v))
	}
}

func (m *machine) message() { m.print(m.nextText("a message")) }

func (m *machine) errMessage() {
	at := m.here()
	m.fail(at, "%s", m.nextText("a message"))
}

func (m *machine) readString() value {
	m.abort(m.at, "the source asks for input from the terminal, which a build cannot give")
	return value{}
}

// The commands below drive METAFONT's screen and its log. They read their operands and do nothing.

func (m *machine) ignoreExpression() {
	m.advance()
	m.expression()
}

// ignoreOperands reads expressions with the given words between them.
func ignoreOperands(words ...command) func(*machine) {
	return func(m *machine) {
		m.ignoreExpression()
		for _, word := range words {
			m.expect(word, "the rest of this screen command")
			m.ignoreExpression()
		}
	}
}

func (m *machine) ignoreTokens() {
	for more := true; more; more = m.cmd == cmdComma {
		m.next()
		m.advance()
	}
}
