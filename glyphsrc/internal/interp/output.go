package interp

import (
	"bytes"
	"io"
)

// A transcript passes on what show and message print. A classic source may run
// again to learn its design size, and no line must appear twice or from a wrong run.
type transcript struct {
	out io.Writer
	// printed is how many lines this run has printed, and written how many any run has sent to out.
	printed, written int
	// held are the lines that another run may yet correct.
	held bytes.Buffer
}

func (t *transcript) restart() {
	t.printed = 0
	t.held.Reset()
}

// flush ignores errors: a reader that has gone away is no fault of the font's.
func (t *transcript) flush() {
	if t.out != nil {
		_, _ = t.held.WriteTo(t.out)
	}
}

func (m *machine) print(line string) {
	m.spend(stepsPerStatement + len(line)/2)
	t := m.transcript
	t.printed++
	if t.out == nil || t.printed <= t.written {
		return
	}
	t.held.WriteString(line + "\n")
	if !m.usesDevice() {
		t.written = t.printed
		t.flush()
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
