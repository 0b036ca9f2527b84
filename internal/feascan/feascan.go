// Package feascan cuts the text of an OpenType feature file into tokens. The language
// uses it to find the files and numbers that a text needs, and otf to parse the text.
//
// https://adobe-type-tools.github.io/afdko/OpenTypeFeatureFileSpecification.html#2
package feascan

import "strings"

// A Kind is a kind of token.
type Kind uint8

// The kinds, and what the Text of each is.
const (
	End       Kind = iota
	Word           // a keyword, tag, label or glyph name
	Escaped        // what follows a backslash: a glyph name or a CID
	Class          // a name, without its "@"
	Variable       // a name, without its "$"
	Number         // as written
	String         // what is between the quotes
	Symbol         // one character
	Include        // the file that a whole include statement names
	Anonymous      // the tag of a whole anonymous block
	Invalid        // what is wrong
)

// A Token is a piece of the text, which starts at a byte offset.
type Token struct {
	Text   string
	Offset int32
	Kind   Kind
}

// A Scanner reads Text from Offset on.
type Scanner struct {
	Text   string
	Offset int
}

const byteOrderMark = "\uFEFF"

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// inWord allows more than the specification does, so that a glyph can go by any name that a source gave it.
func inWord(c byte) bool {
	switch c {
	case '#', ';', ',', '@', '\\', '=', '\'', '"', '{', '}', '[', ']', '<', '>', '(', ')':
		return false
	}
	return c > ' '
}

func inVariable(c byte) bool {
	return isDigit(c) || c == '_' || c == '.' || 'a' <= c|0x20 && c|0x20 <= 'z' || c >= 0x80
}

// peek returns the byte so far ahead, or 0 past the end.
func (s *Scanner) peek(ahead int) byte {
	if s.Offset+ahead < len(s.Text) {
		return s.Text[s.Offset+ahead]
	}
	return 0
}

func (s *Scanner) take(belongs func(byte) bool) string {
	start := s.Offset
	for s.Offset < len(s.Text) && belongs(s.Text[s.Offset]) {
		s.Offset++
	}
	return s.Text[start:s.Offset]
}

func inLine(c byte) bool { return c != '\n' && c != '\r' }

// accept passes over blanks, comments and then c, if that is next.
func (s *Scanner) accept(c byte) bool {
	ahead := *s
	if ahead.skipBlanks(); ahead.peek(0) != c {
		return false
	}
	s.Offset = ahead.Offset + 1
	return true
}

func (s *Scanner) skipBlanks() {
	for s.Offset < len(s.Text) {
		switch c := s.Text[s.Offset]; {
		case c <= ' ':
			s.Offset++
		case c == '#':
			s.take(inLine)
		case c == byteOrderMark[0] && strings.HasPrefix(s.Text[s.Offset:], byteOrderMark):
			s.Offset += len(byteOrderMark)
		default:
			return
		}
	}
}

// Next returns the next token.
func (s *Scanner) Next() Token {
	s.skipBlanks()
	start := s.Offset
	kind, text := s.scan()
	return Token{text, int32(start), kind}
}

func (s *Scanner) scan() (Kind, string) {
	start, c := s.Offset, s.peek(0)
	switch {
	case start == len(s.Text):
		return End, ""
	case isDigit(c) || c == '-' && isDigit(s.peek(1)):
		return s.number()
	case c == '@' && inWord(s.peek(1)):
		s.Offset++
		return Class, s.take(inWord)
	case c == '$' && inVariable(s.peek(1)):
		s.Offset++
		return Variable, s.take(inVariable)
	case c == '\\' && s.peek(1) > ' ':
		return Escaped, s.escaped()
	case c == '"':
		text, _, closed := strings.Cut(s.Text[start+1:], `"`)
		if s.Offset = min(start+len(text)+2, len(s.Text)); !closed {
			return Invalid, "this string has no closing quote"
		}
		return String, text
	case c == '-' || c == ':' || !inWord(c):
		s.Offset++
		return Symbol, s.Text[start:s.Offset]
	}
	switch word := s.take(inWord); {
	case word == "include" && s.accept('('):
		return s.include()
	case word == "anon" || word == "anonymous":
		return s.anonymous(word)
	default:
		return Word, word
	}
}

// number reads a number, or a word that starts as one, such as "1.numr".
func (s *Scanner) number() (Kind, string) {
	start := s.Offset
	if s.Offset++; s.Text[start] == '0' && s.peek(0)|0x20 == 'x' {
		s.Offset++
		s.take(func(c byte) bool { return isDigit(c) || 'a' <= c|0x20 && c|0x20 <= 'f' })
	} else if s.take(isDigit); s.peek(0) == '.' && isDigit(s.peek(1)) {
		s.Offset++
		s.take(isDigit)
	}
	if s.peek(0) == ':' || s.take(inWord) == "" {
		return Number, s.Text[start:s.Offset]
	}
	return Word, s.Text[start:s.Offset]
}

// escaped reads a backslash and a CID, a word or any one character.
func (s *Scanner) escaped() string {
	s.Offset++
	start := s.Offset
	if cid := s.take(isDigit); cid != "" && s.peek(0) == '-' {
		return cid
	}
	if s.take(inWord); s.Offset == start {
		s.Offset++
	}
	return s.Text[start:s.Offset]
}

func (s *Scanner) include() (Kind, string) {
	name := strings.TrimSpace(s.take(func(c byte) bool { return c != ')' && inLine(c) }))
	if name == "" || !s.accept(')') {
		return Invalid, "write the file's name in parentheses, as in include(kern.fea);"
	}
	s.accept(';')
	return Include, name
}

// anonymous reads a block of foreign data, if that is what the keyword starts.
func (s *Scanner) anonymous(keyword string) (Kind, string) {
	ahead := *s
	ahead.skipBlanks()
	tag := ahead.take(inWord)
	if tag == "" || !ahead.accept('{') {
		return Word, keyword
	}
	s.Offset = ahead.Offset
	for s.Offset < len(s.Text) {
		if line := (Scanner{Text: s.take(inLine)}); line.accept('}') {
			if line.skipBlanks(); line.take(inWord) == tag && line.accept(';') {
				return Anonymous, tag
			}
		}
		s.Offset = min(s.Offset+1, len(s.Text))
	}
	return Invalid, `this block does not end in a line "} ` + tag + `;"`
}
