// Package encoding says which Unicode character each code of a classic font stands for.
package encoding

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
)

// A Slot is what one character code means.
type Slot struct {
	Name string
	// Runes show the glyph. The first is what it is, and the others may borrow it.
	Runes []rune
}

// An Encoding gives meanings to character codes. No name or character has two codes.
type Encoding struct {
	slots map[int]Slot
	// Transliterates is set where ligatures spell one alphabet in another, as
	// "sh" for ш, and so would corrupt text that is already in Unicode.
	Transliterates bool
}

// Slot returns the meaning of a code, if the encoding gives it one.
func (e *Encoding) Slot(code int) (Slot, bool) {
	slot, ok := e.slots[code]
	return slot, ok
}

// The Private Use Area of the Basic Multilingual Plane.
const (
	firstPrivate = 0xE000
	lastPrivate  = 0xF8FF
)

// Private returns the slot of a code that has no known meaning: U+E000 plus the code.
func Private(code int) Slot {
	if code < 0 || code > lastPrivate-firstPrivate {
		return Slot{Name: strings.Replace(fmt.Sprintf("char%d", code), "-", "minus", 1)}
	}
	key := glyphname.Of(rune(firstPrivate + code))
	return Slot{key.Name, []rune{key.Rune}}
}

// Names returns the names of the built-in encodings.
func Names() []string {
	var names []string
	for _, b := range builtIns() {
		names = append(names, b.name)
	}
	return names
}

// Named returns a built-in encoding, or nil. Letter case does not matter.
func Named(name string) *Encoding {
	for _, b := range builtIns() {
		if strings.EqualFold(name, b.name) || b.alias != "" && strings.EqualFold(name, b.alias) {
			return b.encoding()
		}
	}
	return nil
}

// Fallback names the encoding of a font whose coding scheme is not known.
const Fallback = "ascii"

// A Clue is what a font says about its own encoding.
type Clue struct {
	Scheme, Identifier string
	// Dollar is the title of character 36, where TeX's italics have a pound sign.
	Dollar string
}

// Guess returns the name of the encoding that a font's own words point to, or "".
func Guess(clue Clue) string {
	// These families claim a scheme of TeX's, though their characters are others.
	switch family := strings.ToLower(clue.Identifier); {
	case strings.HasPrefix(family, "wncy"):
		return "ot2"
	case strings.HasPrefix(family, "msam"), strings.HasPrefix(family, "msbm"), strings.HasPrefix(family, "wasy"):
		return ""
	}
	scheme := strings.ToLower(strings.TrimSpace(clue.Scheme))
	if Named(scheme) != nil {
		return scheme
	}
	for _, known := range [][2]string{
		{"tex text companion", "ts1"},
		{"tex text without f-ligatures", "ot1-no-ligatures"},
		{"tex text", "ot1"},
		{"tex typewriter text", "typewriter"},
		{"tex extended ascii", "extended-ascii"},
		{"tex math italic", "oml"},
		{"tex math symbols", "oms"},
		{"tex math extension", "omx"},
		{"extended tex font encoding - latin", "t1"},
		{"cork", "t1"},
		{"tex cyrillic font encoding - t2a", "t2a"},
		{"tex cyrillic font encoding - ot2", "ot2"},
		{"ascii", "ascii"},
	} {
		if !strings.HasPrefix(scheme, known[0]) {
			continue
		}
		title := strings.ToLower(clue.Dollar)
		if italic := known[1] + "-italic"; (strings.Contains(title, "sterling") || strings.Contains(title, "pound")) && Named(italic) != nil {
			return italic
		}
		return known[1]
	}
	return ""
}

// A builtIn encoding is a stack of tables, in which the later override the earlier.
type builtIn struct {
	name, alias    string
	tables         []string
	transliterates bool
}

func (b builtIn) encoding() *Encoding {
	e := &Encoding{slots: map[int]Slot{}, Transliterates: b.transliterates}
	for _, table := range b.tables {
		code := 0
		for entry := range strings.FieldsSeq(table) {
			if digits, ok := strings.CutSuffix(entry, ":"); ok && digits != "" {
				code = octal(digits)
				continue
			}
			e.slots[code] = parseEntry(entry)
			code++
		}
	}
	return e
}

func parseEntry(entry string) Slot {
	_, first := utf8.DecodeRuneInString(entry)
	rest, borrowers, _ := strings.Cut(entry[first:], "=")
	key, _ := glyphname.Parse(entry[:first] + rest)
	slot := Slot{Name: key.Name}
	if key.Rune != glyphname.None {
		slot.Runes = []rune{key.Rune}
	}
	slot.Runes = append(slot.Runes, []rune(borrowers)...)
	return slot
}

func octal(digits string) int {
	n := 0
	for _, digit := range digits {
		n = 8*n + int(digit-'0')
	}
	return n
}
