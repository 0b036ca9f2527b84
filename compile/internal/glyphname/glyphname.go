// Package glyphname relates the ways to refer to a glyph: a character, its
// "U+" number, or a name by the conventions of the Adobe Glyph List.
package glyphname

import (
	"errors"
	"fmt"
	"iter"
	"maps"
	"strconv"
	"strings"
	"sync"
	"unicode/utf8"
)

// None is the character of a glyph that has none.
const None rune = -1

// A Key is a parsed reference to a glyph.
type Key struct {
	// Name is what the font calls the glyph: the name that was typed, with any character spelt out.
	Name string
	// ID is the same for every spelling of one glyph: "Á.sc", "Aacute.sc" and "uni00C1.sc".
	ID string
	// Rune is the character that shows the glyph. Variants and ligatures have None.
	Rune rune
}

// Parse reads a character, "U+00D6", or a name such as "Aacute", "f_i" or "a.sc".
func Parse(text string) (Key, error) {
	if text == "" {
		return Key{}, errors.New("a glyph needs a character or a name")
	}
	if utf8.RuneCountInString(text) == 1 {
		r, _ := utf8.DecodeRuneInString(text)
		return Of(r), nil
	}
	base, _, _ := strings.Cut(text, ".")
	suffix := text[len(base):]
	names := strings.Split(base, "_")
	ids := make([]string, len(names))
	key := Key{Rune: None}
	for i, part := range names {
		ids[i] = part
		r, isName, err := character(part)
		if err != nil {
			return Key{}, err
		}
		if r == None {
			continue
		}
		if ids[i] = Of(r).Name; !isName {
			names[i] = ids[i]
		}
		if part == text {
			key.Rune = r
		}
	}
	key.Name, key.ID = strings.Join(names, "_")+suffix, strings.Join(ids, "_")+suffix
	return key, nil
}

// Of returns the key of a character's glyph.
func Of(r rune) Key {
	name, ok := tables().names[r]
	switch {
	case ok:
	case 'A' <= r && r <= 'Z' || 'a' <= r && r <= 'z':
		name = string(r)
	case r <= 0xFFFF:
		name = fmt.Sprintf("uni%04X", r)
	default:
		name = fmt.Sprintf("u%X", r)
	}
	return Key{Name: name, ID: name, Rune: r}
}

// character returns what one part of a name stands for, and whether the part may stay as it is in a name.
func character(part string) (r rune, isName bool, err error) {
	if utf8.RuneCountInString(part) == 1 {
		r, _ = utf8.DecodeRuneInString(part)
		return r, false, nil
	}
	if strings.HasPrefix(part, "U+") || strings.HasPrefix(part, "u+") {
		if r = hexadecimal(strings.ToUpper(part[2:])); r == None {
			return None, false, fmt.Errorf("%q is not a Unicode character; write its number in hexadecimal, as in \"U+00D6\"", part)
		}
		return r, false, nil
	}
	if r, ok := tables().runes[part]; ok {
		return r, true, nil
	}
	if digits, ok := strings.CutPrefix(part, "uni"); ok && len(digits) == 4 {
		return hexadecimal(digits), true, nil
	}
	if digits, ok := strings.CutPrefix(part, "u"); ok && 4 <= len(digits) && len(digits) <= 6 {
		return hexadecimal(digits), true, nil
	}
	return None, true, nil
}

// hexadecimal reads upper-case digits only, as the glyph list demands, so that "uface" stays a word.
func hexadecimal(digits string) rune {
	n, err := strconv.ParseUint(digits, 16, 31)
	if err != nil || digits != strings.ToUpper(digits) || !utf8.ValidRune(rune(n)) {
		return None
	}
	return rune(n)
}

type glyphList struct {
	names map[rune]string
	runes map[string]rune
}

var tables = sync.OnceValue(func() glyphList {
	count := strings.Count(standard, "=")
	list := glyphList{make(map[rune]string, count), make(map[string]rune, 2*count)}
	for name, r := range pairs(standard) {
		list.runes[name], list.names[r] = r, name
	}
	maps.Insert(list.runes, pairs(alternative))
	return list
})

func pairs(table string) iter.Seq2[string, rune] {
	return func(yield func(string, rune) bool) {
		for pair := range strings.FieldsSeq(table) {
			if name, digits, _ := strings.Cut(pair, "="); !yield(name, hexadecimal(digits)) {
				return
			}
		}
	}
}
