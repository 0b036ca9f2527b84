package glyphname

import (
	_ "embed"
	"strconv"
	"strings"
)

// Each table has a key, a space and a value on each line. They are sorted, and searched
// where they lie, so they cost nothing at start-up. The ASCII letters, which name themselves, are left out.
var (
	// characterTable gives the code points of each name of the Adobe Glyph List 2.0, and of a few that font editors add,
	// such as "caroncomb". It departs from the list in "dotlessj", which is U+0237 and not a private-use character.
	//
	//go:embed characters.txt
	characterTable string

	// nameTable gives the name of each code point of the Adobe Glyph List For New Fonts 1.7.
	//
	//go:embed names.txt
	nameTable string
)

// lookUp returns the value of a key in a table, or "".
func lookUp(table, key string) string {
	for table != "" {
		start := strings.LastIndexByte(table[:len(table)/2], '\n') + 1
		line, rest, _ := strings.Cut(table[start:], "\n")
		switch found, value, _ := strings.Cut(line, " "); {
		case found == key:
			return strings.TrimSuffix(value, "\r")
		case found < key:
			table = rest
		default:
			table = table[:start]
		}
	}
	return ""
}

// nameOf returns the name that section 6 of the specification gives to a character in a new font.
func nameOf(r rune) string {
	if isASCIILetter(r) {
		return string(r)
	}
	digits := strings.ToUpper(strconv.FormatInt(int64(r), 16))
	digits = "000"[:max(4-len(digits), 0)] + digits
	if r > 0xFFFF {
		return "u" + digits
	}
	if name := lookUp(nameTable, digits); name != "" {
		return name
	}
	return "uni" + digits
}

func isASCIILetter(r rune) bool { return 'A' <= r && r <= 'Z' || 'a' <= r && r <= 'z' }

// secondMeaning returns what a name stands for in the fonts that have another glyph for its character in the list.
func secondMeaning(name string) (rune, bool) {
	switch name {
	case "Tcommaaccent": // beside Tcedilla
		return 0x021A, true
	case "tcommaaccent":
		return 0x021B, true
	case "Delta": // beside increment
		return 0x0394, true
	case "Omega": // beside Ohm
		return 0x03A9, true
	case "mu": // beside the micro sign
		return 0x03BC, true
	}
	return None, false
}

// excludedFromComposition returns ranges that hold every character which
// decomposes into several, and which Unicode's NFC does not put together again.
func excludedFromComposition() [][2]rune {
	return [][2]rune{
		{0x0344, 0x0344}, {0x0958, 0x095F}, {0x09DC, 0x09DF}, {0x0A33, 0x0A36}, {0x0A59, 0x0A5E}, {0x0B5C, 0x0B5D},
		{0x0F43, 0x0FB9}, {0x2ADC, 0x2ADC}, {0xFB1D, 0xFB4E}, {0x1D15E, 0x1D164}, {0x1D1BB, 0x1D1C0},
	}
}
