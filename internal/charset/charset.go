// Package charset reads the ways in which people name sets of characters.
package charset

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// A Range holds the characters from First to Last.
type Range struct{ First, Last rune }

// ParseRange reads "U+00D6", "U+0100-U+017F", "U+0100-017F" or "a-z".
func ParseRange(text string) (Range, bool) {
	if runes := []rune(text); len(runes) == 3 && runes[1] == '-' {
		return Range{runes[0], runes[2]}, runes[0] < runes[2]
	}
	digits, ok := strings.CutPrefix(strings.ToUpper(text), "U+")
	if !ok {
		return Range{}, false
	}
	from, to, isRange := strings.Cut(digits, "-")
	if !isRange {
		to = from
	}
	first, firstErr := strconv.ParseUint(from, 16, 31)
	last, lastErr := strconv.ParseUint(strings.TrimPrefix(to, "U+"), 16, 31)
	return Range{rune(first), rune(last)}, firstErr == nil && lastErr == nil && first <= last && last <= unicode.MaxRune
}

// named returns the sets that have names. They leave out the soft hyphen, which
// is never drawn from its own glyph, and U+0149, which Unicode deprecates.
func named() map[string][]Range {
	return map[string][]Range{
		"digits":           {{'0', '9'}},
		"uppercase":        {{'A', 'Z'}},
		"lowercase":        {{'a', 'z'}},
		"ascii":            {{0x20, 0x7e}},
		"latin-1":          {{0x20, 0x7e}, {0xa0, 0xac}, {0xae, 0xff}},
		"latin-extended-a": {{0x100, 0x148}, {0x14a, 0x17f}},
		"latin-extended-b": {{0x180, 0x24f}},
		"punctuation":      {{'–', '—'}, {'‘', '‚'}, {'“', '„'}, {'•', '•'}, {'…', '…'}, {'‹', '›'}},
		"greek":            {{0x386, 0x386}, {0x388, 0x3ce}},
		"cyrillic":         {{0x400, 0x45f}, {0x490, 0x491}},
		// What Google Fonts asks of every Latin font: https://github.com/googlefonts/glyphsets
		"gf-latin-core": {
			{0x20, 0x7e}, {0xa0, 0xa3}, {0xa5, 0xa5}, {0xa7, 0xab}, {0xae, 0xb0}, {0xb4, 0xb4}, {0xb6, 0xb8},
			{0xba, 0xbb}, {0xbf, 0x107}, {0x10a, 0x113}, {0x116, 0x11b}, {0x11e, 0x123}, {0x126, 0x127}, {0x12a, 0x12b},
			{0x12e, 0x131}, {0x136, 0x137}, {0x139, 0x13e}, {0x141, 0x148}, {0x150, 0x155}, {0x158, 0x15b}, {0x15e, 0x161},
			{0x164, 0x165}, {0x16a, 0x16b}, {0x16e, 0x17e}, {0x218, 0x21b}, {0x237, 0x237}, {0x2c6, 0x2c7}, {0x2d8, 0x2dd},
			{0x300, 0x304}, {0x306, 0x308}, {0x30a, 0x30c}, {0x326, 0x328}, {0x1e80, 0x1e85}, {0x1e9e, 0x1e9e}, {0x1ef2, 0x1ef3},
			{0x2013, 0x2014}, {0x2018, 0x201a}, {0x201c, 0x201e}, {0x2022, 0x2022}, {0x2026, 0x2026}, {0x2039, 0x203a}, {0x20ac, 0x20ac},
			{0x2122, 0x2122}, {0x2212, 0x2212},
		},
	}
}

// Parse returns the characters of a list of set names, ranges and characters,
// parted by spaces, in order and each once. Ranges give only graphic and
// private-use characters.
func Parse(list string) ([]rune, error) {
	sets := named()
	var runes []rune
	for item := range strings.FieldsFuncSeq(list, func(r rune) bool { return r == ' ' }) {
		ranges, isSet := sets[strings.ToLower(item)]
		if span, ok := ParseRange(item); ok {
			ranges = []Range{span}
		} else if strings.HasPrefix(item, "U+") {
			return nil, fmt.Errorf("%q is not a range such as U+0100-U+017F", item)
		} else if !isSet && looksLikeName(item) {
			return nil, fmt.Errorf("there is no character set %q: there are %s. To mean these characters, part them with spaces",
				item, strings.Join(slices.Sorted(maps.Keys(sets)), ", "))
		} else if !isSet {
			runes = append(runes, []rune(norm.NFC.String(item))...)
		}
		for _, span := range ranges {
			for r := span.First; r <= span.Last; r++ {
				if unicode.IsGraphic(r) || unicode.Is(unicode.Co, r) || span.First == span.Last {
					runes = append(runes, r)
				}
			}
		}
	}
	slices.Sort(runes)
	return slices.Compact(runes), nil
}

// looksLikeName tells a mistaken name, such as "latin1" or "latin-9", from characters such as "abc".
func looksLikeName(item string) bool {
	item = strings.ToLower(item)
	for _, stem := range []string{"latin", "asci", "greek", "cyril", "digit", "upper", "lower", "punct"} {
		if strings.HasPrefix(item, stem) {
			return true
		}
	}
	const shortestWord = 3
	word, rest, hyphenated := strings.Cut(item, "-")
	return hyphenated && rest != "" && len(word) >= shortestWord && strings.Trim(item, "abcdefghijklmnopqrstuvwxyz0123456789-") == ""
}
