package interp

import (
	"fmt"

	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// Errors unwind by panic, as any of the machine's functions can meet one at any depth.
type (
	// A statementError abandons one statement. The run goes on after it.
	statementError struct{}
	// A runAborted ends the run: at a fatal error, on cancellation, or to start again at another design size.
	runAborted struct{}
)

// fail reports an error and abandons the statement.
//
// Inside a glyph the run goes on, to find the errors of other glyphs, but says
// no more about this one. Elsewhere, what follows would only fail in turn.
func (m *machine) fail(at pos, format string, args ...any) {
	if !m.suppressed {
		if word := m.misusedBuiltIn(); word != nil && !word.isVariable() {
			m.report(m.recent.firstWord.at, false, builtInMessage(word))
		} else {
			m.report(at, false, fmt.Sprintf(format, args...)+m.commentHint(at)+m.drawingHint(at))
		}
		m.errors++
	}
	if !m.opts.KeepGoing && (m.glyph == nil || m.partial != nil || m.errors >= m.limits.Errors) {
		panic(runAborted{})
	}
	m.suppressed = true
	if m.glyph != nil {
		m.glyph.failed = true
	}
	m.spend(stepsPerError)
	m.unwinding = true
	panic(statementError{})
}

// abort reports an error and ends the run.
func (m *machine) abort(at pos, format string, args ...any) {
	m.report(at, false, fmt.Sprintf(format, args...))
	panic(runAborted{})
}

// warn reports a warning, up to as many as there may be errors.
func (m *machine) warn(at pos, format string, args ...any) {
	if m.warnings < m.limits.Errors && !m.suppressed && m.report(at, true, fmt.Sprintf(format, args...)) {
		m.warnings++
	}
}

// A diagnosticKey holds the fields by which a repeated diagnostic is recognised.
type diagnosticKey struct {
	at      pos
	message string
	glyph   string
}

// report adds a diagnostic, unless it repeats one: a faulty macro fails in every glyph that calls it.
func (m *machine) report(at pos, warning bool, message string) bool {
	d := &diag.Diagnostic{Message: message, Warning: warning}
	key := diagnosticKey{at: at, message: message}
	if m.glyph != nil {
		d.Glyph = m.glyph.label()
		if m.opts.KeepGoing && !warning {
			key.glyph = d.Glyph
		}
	}
	if m.reported[key] {
		return false
	}
	m.reported[key] = true
	d.Position = m.position(at)
	previous := at
	for f := m.top; f != nil; f = f.below {
		if f.called != nil && f.site != previous {
			d.Calls, previous = append(d.Calls, diag.Call{Macro: f.called.name, Position: m.position(f.site)}), f.site
		} else if f.called != nil && len(d.Calls) > 0 && f.called.name == d.Calls[len(d.Calls)-1].Macro {
			d.Calls = append(d.Calls, d.Calls[len(d.Calls)-1])
		}
	}
	m.diagnostics = append(m.diagnostics, d)
	return true
}

// attempt runs a function, and reports whether it finished without a statementError.
func (m *machine) attempt(run func()) (done bool) {
	depth, names, awaitedOfs := m.depth, len(m.names), m.awaitedOfs
	defer func() {
		// Anything else unwinds untouched, which is far quicker than to catch it at each level.
		if m.unwinding {
			_ = recover()
			m.unwinding, m.targetBefore = false, noTarget
			m.depth, m.names, m.awaitedOfs = depth, m.names[:names], awaitedOfs
		}
	}()
	run()
	return true
}

// statements runs statements until something other than a semicolon ends one, and returns that one's value.
func (m *machine) statements() (v value) {
	for !m.attempt(func() {
		v = m.statement()
		for m.cmd == cmdSemicolon {
			v = m.statement()
		}
	}) {
		v = vacuous()
		if !m.skipStatement() {
			break
		}
	}
	return v
}

// skipStatement passes the rest of a failed statement, and reports whether a semicolon ends it.
func (m *machine) skipStatement() bool {
	for len(m.conditions) > 0 && m.conditions[len(m.conditions)-1].state == inTest {
		m.conditions[len(m.conditions)-1].state = inBranch
	}
	for depth := 0; !m.cmd.endsStatement() || depth > 0 && m.cmd < cmdEndGlyph; {
		switch {
		case m.cmd == cmdBeginGroup || m.cmd == cmdFor:
			depth++
		case m.cmd == cmdEndGroup || m.cmd == cmdEndFor:
			depth = max(depth-1, 0)
		case m.cmd == cmdIf:
			m.conditions = append(m.conditions, condition{opened: m.here(), state: inBranch})
		case m.cmd == cmdEndBranch && m.tok.sym.variant == variantFi && len(m.conditions) > 0:
			m.conditions = m.conditions[:len(m.conditions)-1]
		case m.cmd == cmdMacro && m.tok.sym.name == "endchar":
			m.back()
			return true
		}
		for !m.attempt(m.next) {
		}
	}
	if m.glyph == nil && m.groups == 0 {
		m.suppressed = false
	}
	return m.cmd == cmdSemicolon
}

// lastStatement reports an expression that ends a file or a glyph: only a group has a value.
func (m *machine) lastStatement(v value) {
	if v.kind != vacuousKind && v.kind != stringKind {
		m.attempt(func() { m.fail(m.here(), "the %s before this stands alone%s", v.kind, m.hint()) })
	}
}

func (m *machine) unclosedGroup(opened pos) {
	if m.cmd == cmdEndGlyph {
		m.fail(opened, `this group has no "endgroup" before the end of its glyph`)
	}
	if m.glyph != nil && m.glyph.opened == opened {
		m.abort(opened, `this character has no "endchar"`)
	}
	m.abort(opened, `this group has no "endgroup"`)
}

// unfinished reports text that was cut short by the end of a file, or by an outer token.
func (m *machine) unfinished(what string, opened pos, atFileEnd bool) {
	if atFileEnd {
		m.abort(opened, "%s before the end of the file", what)
	}
	m.fail(opened, "%s before %s at line %d", what, m.describe(), m.position(m.here()).Line)
}

// unclosed reports a missing bracket.
func (m *machine) unclosed(opener, closer string, opened pos) {
	if m.cmd.endsStatement() || m.tok.pos == 0 {
		m.fail(opened, "this %q has no %q before %s", opener, closer, m.describe())
	}
	m.unexpected(fmt.Sprintf("%q", closer))
}

// internalError is the message for a panic that a bug in the interpreter caused.
func internalError(cause any) string {
	return fmt.Sprintf("internal error: %v; please report it, with this source", cause)
}
