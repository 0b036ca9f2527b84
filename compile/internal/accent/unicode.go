package accent

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// The combining marks that need a word of their own.
const (
	turnedComma  = '\u0312'
	commaBelow   = '\u0326'
	cedilla      = '\u0327'
	ogonek       = '\u0328'
	dotBelow     = '\u0323'
	macronBelow  = '\u0331'
	iotaAdscript = '\u0345'
)

// ypogegrammeni is the iota subscript as a character of its own.
const ypogegrammeni = '\u037A'

// spacingAccents pairs each combining mark with the accent that may stand in for it.
const spacingAccents = "\u0300`\u0301´\u0302ˆ\u0303˜\u0304¯\u0306˘\u0307˙\u0308¨\u030A˚\u030B˝\u030Cˇ\u030F˵\u0327¸\u0328˛" +
	"\u0313\u1FBF\u0314\u1FFE\u0342\u1FC0"

// Spacing returns the accent with a width of its own that looks like a combining mark.
func Spacing(mark rune) (accent rune, ok bool) {
	_, rest, ok := strings.Cut(spacingAccents, string(mark))
	accent, _ = utf8.DecodeRuneInString(rest)
	return accent, ok
}

// IsAbove reports whether a combining mark goes on top of its letter.
func IsAbove(mark rune) bool {
	const aboveClass = 230
	return norm.NFD.PropertiesString(string(mark)).CCC() == aboveClass
}

// Dotless returns the form that a letter takes under an accent, if it loses a dot there.
func Dotless(letter rune) (rune, bool) {
	switch letter {
	case 'i', '\u0456': // Latin and Cyrillic
		return 'ı', true
	case 'j', '\u0458':
		return 'ȷ', true
	}
	return 0, false
}

// HasSideCaron reports whether custom writes a letter's caron as an apostrophe.
func HasSideCaron(letter rune) bool { return strings.ContainsRune("ďľťĽ", letter) }

// Comma returns the comma that custom gives a letter where Unicode says cedilla.
func Comma(letter rune) (mark rune, ok bool) {
	if letter == 'ģ' {
		return turnedComma, true
	}
	return commaBelow, strings.ContainsRune("ĢĶķĻļŅņŖŗ", letter)
}

// An alphabet is the ranges of Unicode that hold a script's accented letters.
type alphabet struct {
	// A font has one of the samples if it is meant for the script, and not just for its use in formulas.
	samples string
	ranges  [][2]rune
}

func alphabets() []alphabet {
	return []alphabet{
		{"aeiouAEIOU", [][2]rune{{0x00C0, 0x0233}, {0x1E00, 0x1EF9}}},
		{"ςΑ", [][2]rune{{0x0374, 0x03CE}, {0x1F00, 0x1FFD}}},
		{"яЯ", [][2]rune{{0x0400, 0x04F9}}},
	}
}

// decompose returns the canonical decomposition of a character, which is empty if it has none.
func decompose(r rune) []rune {
	return []rune(string(norm.NFD.PropertiesString(string(r)).Decomposition()))
}

// precomposed returns the one character that is a letter with some marks, or 0.
func precomposed(letter rune, marks ...rune) rune {
	if len(marks) == 0 {
		return letter
	}
	text := norm.NFC.String(string(letter) + string(marks))
	if r, size := utf8.DecodeRuneInString(text); size == len(text) {
		return r
	}
	return 0
}
