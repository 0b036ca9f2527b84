// Package diag holds the messages that point into a source, and prints them.
package diag

import (
	"fmt"
	"strings"
	"unicode"
)

// A Position is a place in a source file. Lines and columns count from 1, and
// columns count characters. A zero Line means the file as a whole.
type Position struct {
	File         string
	Line, Column int
	// Text is the whole line, to show above a caret.
	Text string
}

// String returns "file:line:column".
func (p Position) String() string {
	if p.Line == 0 {
		return p.File
	}
	return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column)
}

// A Call is a macro call that was under way.
type Call struct {
	Macro string
	Position
}

// A Diagnostic is an error or a warning about a source.
type Diagnostic struct {
	Position
	Message string
	// Warning is set if the font is still good.
	Warning bool
	// Glyph names the glyph that was being drawn, if any.
	Glyph string
	// Calls led to the fault, innermost first.
	Calls []Call
}

// What fits a screen.
const (
	maxMessage = 400
	maxLine    = 100
	maxCalls   = 6
)

// Error returns the one-line form, "file:line:column: message".
func (d *Diagnostic) Error() string {
	message := []rune(printable(d.Message))
	if len(message) > maxMessage {
		message = append(message[:maxMessage], '…')
	}
	if d.Warning {
		return fmt.Sprintf("%s: warning: %s", printable(d.Position.String()), string(message))
	}
	return fmt.Sprintf("%s: %s", printable(d.Position.String()), string(message))
}

// Detail returns the lines that go below Error: the source line, a caret, the
// glyph and the macro calls. Each ends in a newline.
func (d *Diagnostic) Detail() string {
	var b strings.Builder
	if d.Text != "" {
		line, caret := excerpt(d.Text, d.Column)
		fmt.Fprintf(&b, "    %s\n    %*s\n", line, caret, "^")
	}
	if d.Glyph != "" {
		fmt.Fprintf(&b, "  in glyph %.80s\n", printable(d.Glyph))
	}
	for i, call := range d.Calls {
		switch hidden := len(d.Calls) - maxCalls; {
		case i < maxCalls/2 || i >= maxCalls/2+hidden:
			fmt.Fprintf(&b, "  in %.80s, called at %s\n", printable(call.Macro), printable(call.Position.String()))
		case i == maxCalls/2:
			fmt.Fprintf(&b, "  … %d more calls\n", hidden)
		}
	}
	return b.String()
}

// excerpt clips a line around a column, and returns the column in what is left.
func excerpt(text string, column int) (string, int) {
	line := []rune(printable(text))
	column = min(max(column, 1), len(line)+1)
	if cut := min(column-maxLine/2, len(line)-maxLine); cut > 0 {
		line, column = line[cut:], column-cut
		line[0] = '…'
	}
	if len(line) > maxLine {
		line = append(line[:maxLine], '…')
	}
	return string(line), column
}

// printable keeps a source's control characters away from the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text)
}

// A List is the diagnostics of one run, in order. As an error it holds at least one that is no warning.
type List []*Diagnostic

// Error returns the diagnostics, one a line.
func (l List) Error() string {
	lines := make([]string, len(l))
	for i, d := range l {
		lines[i] = d.Error()
	}
	return strings.Join(lines, "\n")
}

// Unwrap lets errors.As find a *Diagnostic.
func (l List) Unwrap() []error {
	errs := make([]error, len(l))
	for i, d := range l {
		errs[i] = d
	}
	return errs
}

// Failed reports whether any diagnostic is an error.
func (l List) Failed() bool {
	for _, d := range l {
		if !d.Warning {
			return true
		}
	}
	return false
}
