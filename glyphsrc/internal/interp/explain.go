package interp

import (
	"fmt"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/internal/linear"
	"github.com/glyphc/glyphc/internal/suggest"
)

// recentReads are two rings of the names read last, kept only to explain an error.
type recentReads struct {
	// unknowns are the last variables that had no value when they were read.
	unknowns [16]*variable
	// newNames are the last tags that were read before anything gave them a meaning.
	newNames [16]newName
	// firstWord starts the current statement, or the last whose text is not the vocabulary's.
	firstWord newName
	// fromEarlierGlyph is the last variable read in the current equation that got its value in another glyph.
	fromEarlierGlyph *variable
	// These count all that each ring has been given.
	unknownCount, newNameCount uint
}

type newName struct {
	tag *symbol
	at  pos
}

func (c *recentReads) noteUnknown(v *variable) {
	c.unknowns[c.unknownCount%uint(len(c.unknowns))] = v
	c.unknownCount++
}

func (c *recentReads) noteNewName(tag *symbol, at pos) {
	// A short name is near too many others to guess at.
	if len(tag.name) > 2 {
		c.newNames[c.newNameCount%uint(len(c.newNames))] = newName{tag, at}
		c.newNameCount++
	}
}

func (c *recentReads) forget() { *c = recentReads{} }

// newestFirst returns the last entries of a ring that has had n.
func newestFirst[T comparable](ring [16]T, n uint) []T {
	var list []T
	for i := range min(n, uint(len(ring))) {
		list = append(list, ring[(n-1-i)%uint(len(ring))])
	}
	return list
}

// describe names the current token.
func (m *machine) describe() string {
	if typed := m.typedWord(m.here(), ""); m.tok.pos == 0 && m.cmd != cmdCapsule && typed != "" {
		return fmt.Sprintf("%q", typed)
	}
	switch {
	case m.tok.sym == m.word.beginGroup && m.top.called != nil:
		return fmt.Sprintf("%q", m.top.called.name)
	case m.cmd == cmdNumber:
		return "the number " + fixedDecimal(m.tok.number)
	case m.cmd == cmdString:
		return "the string " + m.format(*m.tok.val)
	case m.tok.sym.frozen:
		return m.tok.sym.name
	}
	return fmt.Sprintf("%q", m.tok.sym.name)
}

// unexpected reports the current token.
func (m *machine) unexpected(wanted string) {
	hint := m.hint()
	switch {
	case m.cmd == cmdBy || m.cmd == cmdSpaced:
		hint = `: "by" and then "spaced" follow the last knot of a chain of joins, and cannot refit a finished path`
	case m.cmd >= cmdAdvance && m.cmd <= cmdAs:
		hint = fmt.Sprintf(`, a reserved word: "save %s" would free it`, m.tok.sym.name) + hint
	case m.cmd == cmdTag && m.tok.sym.variable == nil:
		if meant := m.nearestName(m.tok.sym); meant != "" {
			hint = fmt.Sprintf("; did you mean %s?", meant)
		}
	}
	m.fail(m.here(), "expected %s but found %s%s", wanted, m.describe(), hint)
}

// unended reports what stands where a statement should end. If that starts a line, the fault is at the end of the one before.
func (m *machine) unended() {
	at, found := m.here(), m.describe()
	if f := m.top; f.called != nil && f.next == 1 {
		// The token is the first of a macro, and it is the macro's name that was typed here.
		at, found = f.site, fmt.Sprintf("%q", f.called.name)
	}
	end, ok := m.endOfLineBefore(at)
	if !ok {
		m.unexpected(`";"`)
	}
	m.fail(end, `expected ";" here, before %s at line %d%s`, found, m.position(at).Line, m.hint())
}

// commentHint is for a fault in a line that starts as a comment does in other languages.
func (m *machine) commentHint(at pos) string {
	line := strings.TrimSpace(m.position(at).Text)
	if strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//") || strings.HasPrefix(line, "/*") {
		return `; a comment starts with "%"`
	}
	return ""
}

// wrongValue reports a value that is unknown, or not of the kind wanted.
func (m *machine) wrongValue(v value, wanted kind, at pos, what string) {
	if v.kind != wanted && !(wanted == pathKind && v.kind == pairKind) && !(wanted == pairKind && v.kind == pathKind) {
		m.fail(at, "%s must be a %s, not %s%s", what, wanted, m.describeValue(v), m.hint())
	}
	m.fail(at, "%s must be known, but %s%s", what, m.whyUnknown(v), m.hint())
}

func (m *machine) describeValue(v value) string {
	if v.kind == vacuousKind {
		return "something without a value"
	}
	if v.unknown {
		return fmt.Sprintf("an unknown %s (%s)", v.kind, m.whyUnknown(v))
	}
	return "a " + v.kind.String()
}

// cannot reports operands that the current operator does not take.
func (m *machine) cannot(operands ...value) value {
	var kinds []string
	for _, v := range operands {
		kinds = append(kinds, m.describeValue(v))
	}
	m.fail(m.at, "%q cannot take %s%s", m.typedWord(m.at, m.operator.name), strings.Join(kinds, " and "), m.hint())
	return value{}
}

// whyUnknown names the variables that leave v without a value.
func (m *machine) whyUnknown(v value) string {
	recent := slices.DeleteFunc(newestFirst(m.recent.unknowns, m.recent.unknownCount), m.isPrivate)
	var names []string
	for _, part := range v.parts(nil) {
		if name := m.variableFor(part, recent); name != "" && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if i := slices.IndexFunc(recent, func(r *variable) bool { return r.value.ref == v.ref }); i >= 0 && v.kind < transformKind {
		names = append(names, recent[i].name())
	}
	switch len(names) {
	case 0:
		return "it has no value yet"
	case 1:
		return names[0] + " has no value"
	}
	return strings.Join(names, " and ") + " have no value"
}

// variableFor names the recent variable that equals f, or else one that shares an unknown with it.
func (m *machine) variableFor(f linear.Form, recent []*variable) (name string) {
	unknowns := map[linear.Form]bool{}
	for unknown := range f.Terms() {
		unknowns[unknown] = true
	}
	for _, v := range recent {
		for i, part := range v.value.parts(nil) {
			part = m.equations.Resolve(part)
			if !part.Known() && m.equations.Sum(part, -1, f) == (linear.Form{}) {
				return v.partName(i)
			}
			for unknown := range part.Terms() {
				if unknowns[unknown] && name == "" {
					name = v.partName(i)
				}
			}
		}
	}
	return name
}

// hint suggests a spelling for the latest name that was read before it had a meaning, and still has none.
func (m *machine) hint() string {
	if m.suppressed {
		return ""
	}
	for _, s := range newestFirst(m.recent.newNames, m.recent.newNameCount) {
		if m.isMeaningful(s.tag) {
			continue
		}
		if meant := m.nearestName(s.tag); meant != "" {
			return fmt.Sprintf("; %s at line %d is new: did you mean %s?", s.tag.name, m.position(s.at).Line, meant)
		}
	}
	return ""
}

// nearestName returns the known word that is nearest to one, if any is near.
func (m *machine) nearestName(word *symbol) string {
	var known []string
	for _, sym := range m.symbols.all {
		if !strings.HasSuffix(sym.name, "_") && (sym.inPlace != nil || sym.modern != nil || m.isMeaningful(sym)) {
			known = append(known, sym.name)
		}
	}
	slices.Sort(known)
	return suggest.Nearest(word.name, known)
}

// isMeaningful reports whether a symbol is a command, or has a declaration, a vardef or a known value.
func (m *machine) isMeaningful(sym *symbol) bool {
	meaningful := sym.cmd != cmdTag
	if sym.variable != nil {
		sym.variable.walk(func(v *variable) {
			known := v.value.kind != noValue && !v.value.unknown || v.value.kind == numericKind && m.equations.Resolve(v.value.x).Known()
			meaningful = meaningful || known || v.declared != noValue || v.macro != nil
		})
	}
	return meaningful
}

// declarationHint explains an equation between an undeclared variable and something that is not a number.
func (m *machine) declarationHint(left, right value) string {
	if right.kind == numericKind {
		left, right = right, left
	}
	if left.kind == numericKind && left.unknown && right.kind != vacuousKind {
		if name := m.variableFor(left.x, newestFirst(m.recent.unknowns, m.recent.unknownCount)); name != "" && m.hint() == "" {
			return fmt.Sprintf(": %s is a numeric unless it is declared as a %s first", name, right.kind)
		}
	}
	return m.hint()
}
