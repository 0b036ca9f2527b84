package diag

import (
	"slices"
	"strings"
	"testing"
)

func TestLongLinesAndChainsFitAScreen(t *testing.T) {
	at := Position{File: "a.glyph", Line: 1, Column: 5001, Text: strings.Repeat("a", 5000) + "X\x1b" + strings.Repeat("b", 5000)}
	d := &Diagnostic{Position: at, Message: strings.Repeat("long ", 1000)}
	d.Calls = slices.Repeat([]Call{{"f", at}}, 1000)
	lines := strings.Split(d.Detail(), "\n")
	if len(d.Error()) > 500 || len(lines) > 12 || len(lines[0]) > 120 || strings.Contains(lines[0], "\x1b") {
		t.Errorf("too long, or not printable:\n%s\n%s", d, d.Detail())
	}
	if above := []rune(lines[0])[strings.Index(lines[1], "^")]; above != 'X' {
		t.Errorf("the caret is below %q", above)
	}
	if !strings.Contains(d.Detail(), "994 more calls") {
		t.Errorf("the hidden calls are not counted:\n%s", d.Detail())
	}
}
