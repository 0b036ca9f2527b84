package interp

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/glyphc/glyphc/glyphsrc/design"
)

// The words here are mf2outline's, in which a character's code is its number in Unicode.

func (m *machine) defineUnicodeWords() {
	m.primitive(cmdUnary, primitive{name: "code_point_", unary: func(m *machine, v value) value {
		return numericValue(float64(m.codePoint(v, m.at)))
	}})
	m.primitive(cmdOfOperator, primitive{name: "hex_digits_", binary: onDigits})
	statement := func(name string, run func(*machine)) { m.primitive(cmdStatement, primitive{name: name, run: run}) }
	statement("addkernclassl", func(m *machine) { m.metaPost.leftClasses.add(m.codePoints()) })
	statement("addkernclassr", func(m *machine) { m.metaPost.rightClasses.add(m.codePoints()) })
	statement("addclasskern", (*machine).classKern)
	statement("addligature", (*machine).addLigature)
	statement("addrandvariant", (*machine).addRandomVariant)
}

// onDigits spells a number in at least so many hexadecimal digits.
func onDigits(m *machine, digits, n value) value {
	const mostDigits = 16
	if !digits.is(numericKind) || !n.is(numericKind) {
		return m.cannot(n)
	}
	whole := int64(roundHalfUp(n.x.Const))
	return stringValue(fmt.Sprintf("%0*X", int(min(max(digits.x.Const, 0), mostDigits)), max(whole, -whole)))
}

// codePoint reads a number, a character, or a string of hexadecimal digits.
func (m *machine) codePoint(v value, at pos) rune {
	if v.is(numericKind) && 0 <= roundHalfUp(v.x.Const) && v.x.Const <= unicode.MaxRune {
		return rune(roundHalfUp(v.x.Const))
	}
	if v.is(stringKind) {
		s := v.text()
		if len(s) == 1 {
			return rune(s[0])
		}
		if r, size := utf8.DecodeRuneInString(s); size == len(s) && size > 0 {
			return r
		}
		if n, err := strconv.ParseUint(s, 16, 32); err == nil && n <= unicode.MaxRune {
			return rune(n)
		}
	}
	m.fail(at, `a character's code must be a number up to %d, one character, or hexadecimal digits such as "00C4", not %s`, unicode.MaxRune, m.format(v))
	return 0
}

// noticeUnicode is called where METAFONT would take the first byte of a longer string.
// In a font that says it is in Unicode, "0416" is a code, and the source is mf2outline's.
func (m *machine) noticeUnicode(s string) {
	if _, err := strconv.ParseUint(s, 16, 32); err == nil && !m.opts.base.isMetaPost() && m.sources[0].classic &&
		m.typedAt(m.at) != "ASCII" && strings.EqualFold(m.stated("font_coding_scheme_"), "unicode") {
		m.restartWith(characterBase)
	}
}

// arguments reads the values in one or more pairs of brackets.
func (m *machine) arguments() (values []value) {
	for more := true; more; more = m.cmd == cmdLeftDelimiter {
		if values != nil {
			m.back()
		}
		m.eachArgument(func(v value, _ pos) { values = append(values, v) })
		m.advance()
	}
	return values
}

func (m *machine) codePoints() (codes []rune) {
	at := m.here()
	for _, v := range m.arguments() {
		codes = append(codes, m.codePoint(v, at))
	}
	return codes
}

func unicodeKey(code rune) string { return fmt.Sprintf("U+%04X", code) }

// kernClasses are those of one side of a pair.
type kernClasses struct {
	// members gives the keys of each class, by its first character.
	members map[rune][]string
	classed map[rune]bool
}

// add leaves out a character that an earlier class has.
func (c *kernClasses) add(codes []rune) {
	if c.members == nil {
		c.members, c.classed = map[rune][]string{}, map[rune]bool{}
	}
	keys := c.members[codes[0]]
	for _, code := range codes {
		if !c.classed[code] {
			keys, c.classed[code] = append(keys, unicodeKey(code)), true
		}
	}
	c.members[codes[0]] = keys
}

// classKern reads the first characters of two classes, and a sharp amount.
func (m *machine) classKern() {
	at := m.here()
	args := m.arguments()
	if len(args) != 3 {
		m.fail(at, "addclasskern takes two characters and an amount")
	}
	class := func(classes kernClasses, first value, statement string) []string {
		keys, ok := classes.members[m.codePoint(first, at)]
		if !ok {
			m.fail(at, "no %s starts with %s", statement, m.format(first))
		}
		m.spend(stepsPerValue * len(keys))
		return slices.Clone(keys)
	}
	m.metrics.classKerns = append(m.metrics.classKerns, design.Kern{
		Left: class(m.metaPost.leftClasses, args[0], "addkernclassl"), Right: class(m.metaPost.rightClasses, args[1], "addkernclassr"),
		Amount: m.number(args[2], at, "a kern"), Position: m.position(at),
	})
}

// addLigature reads a ligature and then its parts.
func (m *machine) addLigature() {
	at := m.here()
	codes := m.codePoints()
	if len(codes) < 3 {
		m.fail(at, "addligature takes a ligature and two or more parts")
	}
	m.substitute("liga", codes[1:], codes[0], at)
}

// addRandomVariant reads a character, and another that may stand for it.
func (m *machine) addRandomVariant() {
	at := m.here()
	codes := m.codePoints()
	if len(codes) != 2 {
		m.fail(at, "addrandvariant takes a character and its variant")
	}
	m.substitute("rand", codes[:1], codes[1], at)
}

func (m *machine) substitute(feature string, from []rune, to rune, at pos) {
	s := design.Substitution{Feature: feature, To: unicodeKey(to), Position: m.position(at)}
	for _, code := range from {
		s.From = append(s.From, unicodeKey(code))
	}
	m.spend(stepsPerStatement)
	m.font.Substitutions = append(m.font.Substitutions, s)
}

// finishClassKerns gives the font its class kerns, in the source's units. Classes may list characters that were never shipped.
func (m *machine) finishClassKerns() {
	if len(m.metrics.classKerns) == 0 {
		return
	}
	shipped := make(map[string]bool, len(m.glyphByCode))
	for code := range m.glyphByCode {
		shipped[unicodeKey(rune(code))] = true
	}
	missing := func(key string) bool { return !shipped[key] }
	for _, k := range m.metrics.classKerns {
		k.Left, k.Right, k.Amount = slices.DeleteFunc(k.Left, missing), slices.DeleteFunc(k.Right, missing), k.Amount*m.unitsPerPoint()
		if len(k.Left) > 0 && len(k.Right) > 0 {
			m.font.Kerns = append(m.font.Kerns, k)
		}
	}
}

// nameByUnicode names each character whose code is its number in Unicode. In MetaPost that is
// so of any code above 255, and of the others too unless the font states another coding scheme.
func (m *machine) nameByUnicode() {
	scheme := strings.ToLower(m.stated("font_coding_scheme_"))
	all := slices.Contains([]string{"", "unicode", "isolatin1", "asis"}, scheme)
	for code := range m.glyphByCode {
		if all || code >= codesInFont {
			m.nameAsCharacter(code)
		}
	}
}

func (m *machine) nameAsCharacter(code int) {
	if r := rune(code); code <= unicode.MaxRune && utf8.ValidRune(r) && !unicode.IsControl(r) && m.metrics.names[code] == "" {
		m.metrics.name(code, unicodeKey(r))
	}
}
