package interp

import (
	"fmt"

	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// Faults unwind by panic, as any of the machine's functions can meet one at any depth.
type (
	// A stumble spoils a statement. The run goes on after it.
	stumble struct{}
	// A halt ends the run.
	halt struct{}
)

// fail reports an error and abandons the statement.
//
// Inside a glyph the run goes on, to find the faults of other glyphs, but says
// no more about this one. Elsewhere, what follows would only fail in turn.
func (m *machine) fail(at pos, format string, args ...any) {
	if !m.muted {
		m.report(at, false, fmt.Sprintf(format, args...)+m.commentHint(at))
		m.errors++
	}
	if !m.opts.KeepGoing && (m.draft == nil || m.errors >= m.limits.Errors) {
		panic(halt{})
	}
	if m.muted = true; m.draft != nil {
		m.draft.faulty = true
	}
	m.spend(stepsPerFault)
	m.stumbling = true
	panic(stumble{})
}

// abort reports an error and ends the run.
func (m *machine) abort(at pos, format string, args ...any) {
	m.report(at, false, fmt.Sprintf(format, args...))
	panic(halt{})
}

func (m *machine) warn(at pos, format string, args ...any) {
	if m.warnings < m.limits.Errors && !m.muted && m.report(at, true, fmt.Sprintf(format, args...)) {
		m.warnings++
	}
}

// A complaint is what makes two diagnostics the same.
type complaint struct {
	at      pos
	message string
	glyph   string
}

// report adds a diagnostic, unless it repeats one: a faulty macro fails in every glyph that calls it.
func (m *machine) report(at pos, warning bool, message string) bool {
	d := &diag.Diagnostic{Message: message, Warning: warning}
	key := complaint{at: at, message: message}
	if m.draft != nil {
		if d.Glyph = m.draft.label(); m.opts.KeepGoing && !warning {
			key.glyph = d.Glyph
		}
	}
	if m.complaints[key] {
		return false
	}
	m.complaints[key] = true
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

// attempt runs a function, and reports whether it got to its end.
func (m *machine) attempt(run func()) (done bool) {
	depth, names, awaitedOfs := m.depth, len(m.names), m.awaitedOfs
	defer func() {
		// Anything else unwinds untouched, which is far quicker than to catch it at each level.
		if m.stumbling {
			_ = recover()
			m.stumbling, m.targetBefore = false, noTarget
			m.depth, m.names, m.awaitedOfs = depth, m.names[:names], awaitedOfs
		}
	}()
	run()
	return true
}

// statements runs statements until something other than a semicolon ends one, and returns that one's value.
func (m *machine) statements() (v value) {
	for !m.attempt(func() {
		for v = m.statement(); m.cmd == cmdSemicolon; {
			v = m.statement()
		}
	}) {
		if v = vacuous(); !m.skipStatement() {
			break
		}
	}
	return v
}

// skipStatement passes the rest of a spoilt statement, and reports whether a semicolon ends it.
func (m *machine) skipStatement() bool {
	for len(m.conditions) > 0 && m.conditions[len(m.conditions)-1].state == testing {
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
	if m.draft == nil && m.groups == 0 {
		m.muted = false
	}
	return m.cmd == cmdSemicolon
}

// lastStatement refuses a value where no group can take it.
func (m *machine) lastStatement(v value) {
	if v.kind != vacuousKind && v.kind != stringKind {
		m.attempt(func() { m.fail(m.here(), "the %s before this stands alone%s", v.kind, m.hint()) })
	}
}

func (m *machine) unclosedGroup(opened pos) {
	if m.cmd == cmdEndGlyph {
		m.fail(opened, `this group has no "endgroup" before the end of its glyph`)
	}
	if m.draft != nil && m.draft.opened == opened {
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

// internalFault words a panic that is the machine's own doing.
func internalFault(cause any) string {
	return fmt.Sprintf("internal error: %v; please report it, with this source", cause)
}
