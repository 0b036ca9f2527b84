// Package scan turns the bytes of a source file into METAFONT's tokens.
//
// Decode makes text of the bytes. Each character then has a class, and a token is
// a number, a string in quotes, or the longest run of characters of one class.
package scan

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// Kind is what sort of token was found.
type Kind uint8

// The kinds of token. The text of a String lacks its quotes; that of an Invalid says what is wrong.
const (
	End Kind = iota
	Symbol
	Number
	String
	Invalid
)

// A Scanner reads tokens from decoded text, one at a time, since what a source
// has not reached yet need not make sense.
type Scanner struct {
	Text string
	// Unicode is set for .glyph text, where any letter may be in a name.
	Unicode bool
	// Start is the offset of the last token, and PreviousEnd where the one before it ended.
	Start, PreviousEnd int
	next               int
}

// classes names each ASCII character's class by one of its members. Neighbours
// of one class form one symbol, apart from spaces, loners (L), digits, quotes,
// comments and invalid characters (?).
const classes = `?????????     ??????????????????` +
	` !"##%#'LL*+L+.*0000000000<L<<<!` +
	`#AAAAAAAAAAAAAAAAAAAAAAAAAA[*]^A` +
	`'AAAAAAAAAAAAAAAAAAAAAAAAAA{<{^?`

func class(c byte) byte {
	if c >= utf8.RuneSelf {
		return '?'
	}
	return classes[c]
}

// Next returns the next token.
func (s *Scanner) Next() (Kind, string) {
	text := s.Text
	for s.PreviousEnd = s.next; s.next < len(text); {
		s.Start = s.next
		s.next++
		switch c := class(text[s.Start]); c {
		case ' ':
		case '%':
			s.next = s.lineEnd()
		case 'L':
			return Symbol, text[s.Start:s.next]
		case '"':
			return s.quoted()
		case '0':
			return s.number()
		case 'A':
			return s.name()
		case '?':
			r, size := s.decodeAt(s.Start)
			s.next = s.Start + size
			if s.Unicode && unicode.IsLetter(r) {
				return s.name()
			}
			if !unicode.IsSpace(r) && r != '\uFEFF' {
				return Invalid, invalidCharacter(r)
			}
		case '.':
			if s.classAt(s.next) == '0' {
				return s.number()
			}
			if s.classAt(s.next) == '.' {
				return s.run(c)
			}
		default:
			return s.run(c)
		}
	}
	s.Start = len(text)
	return End, ""
}

// Offset returns where the last token ended.
func (s *Scanner) Offset() int { return s.next }

// AtLineEnd reports whether only spaces and a comment follow the last token on its line.
func (s *Scanner) AtLineEnd() bool {
	i := s.next
	for i < len(s.Text) && (s.Text[i] == ' ' || s.Text[i] == '\t') {
		i++
	}
	return i == len(s.Text) || s.Text[i] == '\n' || s.Text[i] == '%'
}

// Pass does what Next would, for a caller that knows where the next token starts and ends.
func (s *Scanner) Pass(start, end int) { s.PreviousEnd, s.Start, s.next = s.next, start, end }

// FileName reads the name that follows "input".
func (s *Scanner) FileName() (Kind, string) {
	s.skip(func(r rune) bool { return unicode.IsSpace(r) && r != '\n' })
	s.Start = s.next
	if s.classAt(s.next) == '"' {
		s.next++
		return s.quoted()
	}
	s.skip(func(r rune) bool { return !unicode.IsSpace(r) && r != ';' && r != '%' })
	if s.next == s.Start {
		return Invalid, "input needs a file name"
	}
	return String, s.Text[s.Start:s.next]
}

func (s *Scanner) skip(matches func(rune) bool) {
	for s.next < len(s.Text) {
		r, size := s.decodeAt(s.next)
		if !matches(r) {
			return
		}
		s.next += size
	}
}

// EndAfterLine makes the current line the last.
func (s *Scanner) EndAfterLine() { s.Text = s.Text[:s.lineEnd()] }

func (s *Scanner) lineEnd() int {
	if length := strings.IndexByte(s.Text[s.next:], '\n'); length >= 0 {
		return s.next + length
	}
	return len(s.Text)
}

func (s *Scanner) classAt(offset int) byte {
	if offset >= len(s.Text) {
		return ' '
	}
	return class(s.Text[offset])
}

// decodeAt reads a byte that is not UTF-8, as a classic file may have, as Windows-1252.
func (s *Scanner) decodeAt(offset int) (rune, int) {
	r, size := utf8.DecodeRuneInString(s.Text[offset:])
	if r == utf8.RuneError && size == 1 {
		r = charmap.Windows1252.DecodeByte(s.Text[offset])
	}
	return r, size
}

func (s *Scanner) run(c byte) (Kind, string) {
	for s.classAt(s.next) == c {
		if s.Unicode && s.Text[s.next-1:s.next+1] == "}{" {
			break // stacked braces, as in z{up}{beta 2}
		}
		s.next++
	}
	return Symbol, s.Text[s.Start:s.next]
}

func (s *Scanner) name() (Kind, string) {
	for {
		for s.classAt(s.next) == 'A' {
			s.next++
		}
		if !s.Unicode || s.classAt(s.next) != '?' {
			break
		}
		r, size := s.decodeAt(s.next)
		if !unicode.IsLetter(r) && !unicode.IsMark(r) {
			break
		}
		s.next += size
	}
	return Symbol, s.Text[s.Start:s.next]
}

func (s *Scanner) number() (Kind, string) {
	for fraction := s.Text[s.Start] == '.'; ; s.next++ {
		if !fraction && s.classAt(s.next) == '.' && s.classAt(s.next+1) == '0' {
			fraction = true
		} else if s.classAt(s.next) != '0' {
			return Number, s.Text[s.Start:s.next]
		}
	}
}

func (s *Scanner) quoted() (Kind, string) {
	rest := s.Text[s.next:]
	length := strings.IndexAny(rest, "\"\n")
	if length >= 0 && rest[length] == '"' {
		s.next += length + 1
		return String, rest[:length]
	}
	if length < 0 {
		length = len(rest)
	}
	s.next += length
	if strings.ContainsAny(rest[:length], "”“") {
		return Invalid, "this string ends in a " + invalidCharacter('”')
	}
	return Invalid, `this string has no closing " on its line`
}

// invalidCharacter names a character that cannot start a token, and says what to type if a word processor put it there.
func invalidCharacter(r rune) string {
	name, instead := "", ""
	switch r {
	case '“', '”', '„', '‘', '’':
		name, instead = "curly quote", `a straight "`
		if r == '’' {
			instead += ", or ' for a prime"
		}
	case '«', '»':
		name, instead = "angle quote", `a straight "`
	case '−':
		name, instead = "typographic minus", "a hyphen, -"
	case '–', '—', '‐', '‑', '‒':
		name, instead = "dash", "- to subtract or -- for a line"
	case '…':
		name, instead = "ellipsis", "three periods, ..."
	case '×':
		name, instead = "multiplication sign", "*"
	default:
		return fmt.Sprintf("the character %#U may stand only in a string or a comment", r)
	}
	return fmt.Sprintf("%s %c (%U): type %s instead", name, r, r, instead)
}

// Separator returns what must stand between two tokens for them to scan as two.
func Separator(before, after string) string {
	if before == "" || after == "" {
		return ""
	}
	classOf := func(c byte) byte {
		if c >= utf8.RuneSelf {
			return 'A'
		}
		return classes[c]
	}
	switch c := classOf(after[0]); {
	case c != classOf(before[len(before)-1]) || c == 'L':
		return ""
	case c == 'A':
		return "."
	}
	return " "
}
