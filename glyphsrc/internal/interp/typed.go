package interp

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/glyphc/glyphc/glyphsrc/internal/scan"
)

// A message speaks of the text as the designer typed it. The functions here go back to that text.

// scannerAt returns a scanner whose next token is that at a place. At the vocabulary's, it has no text.
func (m *machine) scannerAt(at pos) scan.Scanner {
	s := m.sourceAt(at)
	if s == nil {
		return scan.Scanner{}
	}
	return scan.Scanner{Text: s.text[int(at/2)-s.offset:], Unicode: !s.classic}
}

// typedAt returns the text of the token at a place.
func (m *machine) typedAt(at pos) string {
	scanner := m.scannerAt(at)
	_, text := scanner.Next()
	return text
}

// typedWord returns the built-in word at a place, if the vocabulary defines it, or else name.
// So an error inside "fill" or "penpos" does not name the primitives that they are made of.
func (m *machine) typedWord(at pos, name string) string {
	typed := m.typedAt(at)
	if sym := m.symbols.byName[typed]; sym != nil && sym.builtIn && (sym.macro != nil || sym.variable.vardefsDigest() != 0) {
		return typed
	}
	return name
}

// isPrivate reports whether a variable belongs to the vocabulary, whose own names end in "_".
func (m *machine) isPrivate(v *variable) bool {
	name := v.rootTag().name
	if !strings.HasSuffix(name, "_") {
		return false
	}
	for _, s := range m.sources {
		if strings.Contains(s.text, name) {
			return false
		}
	}
	return true
}

// endOfLineBefore returns the place after the last token on the lines before a token that starts its own.
// There is none if that token has ended a statement, or plainly leads on to the next.
func (m *machine) endOfLineBefore(at pos) (pos, bool) {
	s := m.sourceAt(at)
	if s == nil {
		return 0, false
	}
	before := s.text[:int(at/2)-s.offset]
	for lines := 0; before != ""; lines++ {
		start := strings.LastIndexByte(before, '\n') + 1
		line := scan.Scanner{Text: before[start:], Unicode: !s.classic}
		last := ""
		for kind, _ := line.Next(); kind != scan.End; kind, _ = line.Next() {
			last = before[start+line.Start : start+line.Offset()]
		}
		if last != "" {
			return s.pos(start + line.PreviousEnd), lines > 0 && !strings.Contains(";:=(,", last)
		}
		before = before[:max(start-1, 0)]
	}
	return 0, false
}

// warnIfRunOn is called where a token joins the one before it with no operator between:
// as the x of "2x", or the r of "x1r". Across the end of a line, a ";" is surely missing.
func (m *machine) warnIfRunOn(previous pos) {
	text := m.scannerAt(previous)
	text.Next()
	end := previous + pos(2*text.Offset())
	kind, next := text.Next()
	if sym := m.symbols.byName[next]; kind == scan.Symbol && sym != nil && !sym.cmd.startsPrimary() && sym.cmd != cmdMacro || kind == scan.End {
		return // The next line starts with "fi" or its like, and what joins is elsewhere.
	}
	if first, _ := utf8.DecodeRuneInString(next); kind == scan.Symbol && !unicode.IsLetter(first) && first != '(' {
		return // It is meant as an operator.
	}
	m.warn(end, `a ";" seems to be missing here: without it, %q on line %d goes on with this line's last value`,
		next, m.position(previous+pos(2*text.Start)).Line)
}

// misusedBuiltIn returns the built-in word that the current statement gives a value to, if any.
func (m *machine) misusedBuiltIn() *symbol {
	word := m.assignedWord()
	// Some are meant to be given values.
	if word == nil || !word.builtIn || word.name == "z" || strings.HasPrefix(word.name, "font_") || strings.HasPrefix(word.name, "current") {
		return nil
	}
	return word
}

// assignedWord returns the word that starts the current statement, if "=" or ":=" follows it.
func (m *machine) assignedWord() *symbol {
	first := m.recent.firstWord
	text := m.scannerAt(first.at)
	text.Next()
	if kind, next := text.Next(); kind != scan.Symbol || next != "=" && next != ":=" {
		return nil
	}
	return first.tag
}

func builtInMessage(word *symbol) string {
	return fmt.Sprintf("%s is a built-in word; choose another name or save it", word.name)
}

// isVariable reports whether a symbol can be given a value.
func (s *symbol) isVariable() bool { return s.cmd == cmdInternal || s.cmd == cmdTag && !s.isVardef() }

// takenHint is for an equation or an assignment that fails because its variable is in use already.
func (m *machine) takenHint() string {
	if word := m.misusedBuiltIn(); word != nil {
		return "; " + builtInMessage(word)
	}
	switch word := m.assignedWord(); {
	case word == m.word.w && m.glyph != nil:
		return `; w is built in as the glyph's advance: choose another name, or change the advance with ":="`
	case word != nil && word.builtIn && word.name == "z":
		return "; z is built in as (x,y): choose another name or save it"
	}
	if v := m.recent.fromEarlierGlyph; v != nil && m.glyph != nil && !m.isPrivate(v) {
		return fmt.Sprintf(`; %s has its value from an earlier glyph: write "save %s;" to give this glyph its own`, v.name(), v.rootTag().name)
	}
	return ""
}
