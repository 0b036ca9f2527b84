package glyphname

import (
	"slices"

	"golang.org/x/text/unicode/norm"
)

// A claim is how surely a spelling means its characters. Of two glyphs that
// are spelt differently for the same ones, that with the lower claim has them.
type claim int

const (
	// definite is a character, its number, or the name that a new font gives it.
	definite claim = iota
	// synonym is any other name of the list, or several characters.
	synonym
	// ambiguous is a name that has a secondMeaning.
	ambiguous
)

func (k Key) claim() (weakest claim) {
	parts, _ := splitKey(k.Text)
	for _, part := range parts {
		c, _ := readComponent(part)
		weakest = max(weakest, c.claim)
	}
	return weakest
}

// Distinct tells apart the keys of a font's glyphs, in place, where real fonts have two names for
// one character side by side: "Tcedilla" and "Tcommaaccent", or "Omega" and "uni2126".
//
// The key with the weaker claim, or else the later one, takes its other meaning if it has one and that is
// free. Otherwise it keeps its name and has no character. Keys that still share an ID are one glyph given twice.
func Distinct(keys []Key) {
	owners := make(map[string]int, len(keys))
	var displaced []int
	for i, key := range keys {
		owner, taken := owners[key.ID]
		switch {
		case !taken:
			owners[key.ID] = i
		case key.Text == keys[owner].Text:
		case key.claim() < keys[owner].claim():
			owners[key.ID], displaced = i, append(displaced, owner)
		case key.claim() != definite:
			displaced = append(displaced, i)
		}
	}
	slices.Sort(displaced)
	for _, i := range displaced {
		key, owner := keys[i], keys[owners[keys[i].ID]]
		other, _ := parse(key.Text, readOtherwise)
		if _, taken := owners[other.ID]; taken {
			other = Key{Name: key.Name, ID: key.ExactID(), Rune: None, Text: key.Text}
		}
		if other.Name == owner.Name {
			other.Name = key.Text
		}
		if other.Name != owner.Name {
			keys[i], owners[other.ID] = other, i
		}
	}
}

// ExactID returns an ID for just this spelling, by which to find a glyph that Distinct has
// changed. It is no other glyph's ID, since Parse spells out whatever starts with "U+".
func (k Key) ExactID() string { return "U+" + k.Text }

// readOtherwise is readComponent, but takes a name's second meaning, and leaves characters as NFC does.
func readOtherwise(part string) (component, error) {
	c, err := readComponent(part)
	if r, ok := secondMeaning(part); ok {
		c.runes = []rune{r}
	} else if c.spelt && c.claim == synonym {
		c.runes = []rune(norm.NFC.String(part))
	}
	return c, err
}
