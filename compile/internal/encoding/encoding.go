// Package encoding says which Unicode character each code of a classic font stands for.
package encoding

import (
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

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
	// Nominal is set where the characters are only a way to reach the glyphs, which may show anything.
	// Nothing follows from them then: no accented letters, and no verdict on a ligature.
	Nominal bool
}

// Slot returns the meaning of a code, if the encoding gives it one.
func (e *Encoding) Slot(code int) (Slot, bool) {
	slot, ok := e.slots[code]
	return slot, ok
}

// Text returns the plain characters that a code's glyph stands for, "fi" for the ligature, or "" if they are not known.
func (e *Encoding) Text(code int) string {
	slot := e.slots[code]
	if len(slot.Runes) > 0 {
		return norm.NFKC.String(string(slot.Runes[0]))
	}
	var text []rune
	base, _, _ := strings.Cut(slot.Name, ".")
	for part := range strings.SplitSeq(base, "_") {
		key, err := glyphname.Parse(part)
		if err != nil || key.Rune == glyphname.None {
			return ""
		}
		text = append(text, key.Rune)
	}
	return norm.NFKC.String(string(text))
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
