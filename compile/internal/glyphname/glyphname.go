// Package glyphname relates the ways to refer to a glyph: its characters, a "U+" number, or a name.
// It reads and writes names by the Adobe Glyph List Specification:
// https://github.com/adobe-type-tools/agl-specification
package glyphname

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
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
	// Text is what was parsed.
	Text string
}

// Parse reads a character, several such as "q̃", "U+00D6", or a name such as "Aacute", "f_i" or "a.sc".
func Parse(text string) (Key, error) { return parse(text, readComponent) }

// Of returns the key of a character's glyph.
func Of(r rune) Key {
	name := nameOf(r)
	return Key{Name: name, ID: name, Rune: r, Text: string(r)}
}

// A component is a part of a key between underscores.
type component struct {
	// runes are what it stands for, if anything.
	runes []rune
	// spelt is set if it is no name, so that the names of its characters must take its place.
	spelt bool
	// claim says how surely it means those characters.
	claim claim
}

// splitKey returns a key's components, and its suffix from the first period on.
func splitKey(text string) (parts []string, suffix string) {
	if utf8.RuneCountInString(text) == 1 {
		return []string{text}, ""
	}
	base, _, _ := strings.Cut(text, ".")
	return strings.Split(base, "_"), text[len(base):]
}

func parse(text string, read func(part string) (component, error)) (Key, error) {
	if text == "" {
		return Key{}, errors.New("a glyph needs a character or a name")
	}
	names, suffix := splitKey(text)
	ids := make([]string, len(names))
	key := Key{Rune: None, Text: text}
	for i, part := range names {
		c, err := read(part)
		if err != nil {
			return Key{}, err
		}
		ids[i] = part
		if len(c.runes) > 0 {
			ids[i] = joinedNames(c.runes)
		}
		if c.spelt {
			names[i] = ids[i]
		}
		if part == text && len(c.runes) == 1 {
			key.Rune = c.runes[0]
		}
	}
	key.Name, key.ID = strings.Join(names, "_")+suffix, strings.Join(ids, "_")+suffix
	return key, nil
}

func joinedNames(runes []rune) string {
	name := nameOf(runes[0])
	if len(runes) == 1 {
		return name
	}
	names := []string{name}
	for _, r := range runes[1:] {
		names = append(names, nameOf(r))
	}
	return strings.Join(names, "_")
}

func readComponent(part string) (component, error) {
	switch {
	case utf8.RuneCountInString(part) == 1:
		return component{runes: []rune(part), spelt: true}, nil
	case strings.HasPrefix(part, "U+") || strings.HasPrefix(part, "u+"):
		r := hexadecimal(strings.ToUpper(part[2:]))
		if r == None {
			return component{}, fmt.Errorf("%q is not a Unicode character; write its number in hexadecimal, as in \"U+00D6\"", part)
		}
		return component{runes: []rune{r}, spelt: true}, nil
	case isCharacters(part):
		return component{runes: composed(part), spelt: true, claim: synonym}, nil
	}
	return readName(part), nil
}

// isCharacters tells "q̃" and "->" from names, which are in ASCII and have a letter or a digit.
func isCharacters(part string) bool {
	return part != "" && (strings.ContainsFunc(part, func(r rune) bool { return r > unicode.MaxASCII }) ||
		!strings.ContainsFunc(part, func(r rune) bool { return isASCIILetter(r) || unicode.IsDigit(r) }))
}

// composed returns the one character that text is canonically equivalent to, or else its NFC.
func composed(text string) []rune {
	runes := []rune(norm.NFC.String(text))
	if len(runes) == 1 {
		return runes
	}
	decomposed := norm.NFD.String(text)
	for _, span := range excludedFromComposition() {
		for r := span[0]; r <= span[1]; r++ {
			if string(norm.NFD.PropertiesString(string(r)).Decomposition()) == decomposed {
				return []rune{r}
			}
		}
	}
	return runes
}

// readName maps a name to characters, as in section 2 of the specification.
func readName(name string) component {
	var c component
	if digits := lookUp(characterTable, name); digits != "" {
		c.runes = codePoints(strings.ReplaceAll(digits, " ", ""))
		if _, ok := secondMeaning(name); ok {
			c.claim = ambiguous
		} else if name != nameOf(c.runes[0]) {
			c.claim = synonym
		}
	} else if digits, ok := strings.CutPrefix(name, "uni"); ok {
		c.runes = codePoints(digits)
		if len(c.runes) > 1 {
			c.claim = synonym
		}
	} else if digits, ok := strings.CutPrefix(name, "u"); ok && 4 <= len(digits) && len(digits) <= 6 {
		if r := hexadecimal(digits); r != None {
			c.runes = []rune{r}
		}
	}
	return c
}

// codePoints reads groups of four hexadecimal digits. It returns nil unless all are characters.
func codePoints(digits string) (runes []rune) {
	const group = 4
	for ; len(digits) >= group; digits = digits[group:] {
		r := hexadecimal(digits[:group])
		if r == None {
			return nil
		}
		runes = append(runes, r)
	}
	if digits != "" {
		return nil
	}
	return runes
}

// hexadecimal reads upper-case digits only, as the specification demands, so that "uface" stays a word.
func hexadecimal(digits string) rune {
	n, err := strconv.ParseUint(digits, 16, 31)
	if err != nil || digits != strings.ToUpper(digits) || !utf8.ValidRune(rune(n)) {
		return None
	}
	return rune(n)
}
