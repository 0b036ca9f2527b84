// Package stylename reads and makes the names of styles, such as "Condensed Bold Italic".
//
// A name is a list of words. Some stand for a value of a registered axis, and of
// those Bold and Italic link a font to its Regular. The rest are the designer's own.
package stylename

import (
	"cmp"
	"slices"
	"strings"
)

// The registered axes.
const (
	Weight      = "wght"
	Width       = "wdth"
	OpticalSize = "opsz"
	Slant       = "slnt"
	Ital        = "ital"
)

// The words of the four linked styles.
const (
	Regular = "Regular"
	Bold    = "Bold"
	Italic  = "Italic"
)

// A Grade is a value of an axis, with the word for it.
type Grade struct {
	Word  string
	Value float64
}

// Grades returns the usual words of an axis, in the order of their values.
// Those of the weight and the width are OS/2's classes.
func Grades(tag string) []Grade {
	switch tag {
	case Weight:
		return weights[:]
	case Width:
		return widths[:]
	case Ital:
		return slopes[:]
	}
	return nil
}

var (
	weights = [...]Grade{
		{"Thin", 100}, {"ExtraLight", 200}, {"Light", 300}, {Regular, 400}, {"Medium", 500},
		{"SemiBold", 600}, {Bold, 700}, {"ExtraBold", 800}, {"Black", 900},
	}
	widths = [...]Grade{
		{"UltraCondensed", 50}, {"ExtraCondensed", 62.5}, {"Condensed", 75}, {"SemiCondensed", 87.5}, {"Normal", 100},
		{"SemiExpanded", 112.5}, {"Expanded", 125}, {"ExtraExpanded", 150}, {"UltraExpanded", 200},
	}
	slopes = [...]Grade{{"Roman", 0}, {Italic, 1}}

	otherWeights = [...]Grade{{"Hairline", 100}, {"UltraLight", 200}, {"DemiBold", 600}, {"Demi", 600}, {"UltraBold", 800}, {"Heavy", 900}}
	otherWidths  = [...]Grade{{"Narrow", 75}, {"Extended", 125}, {"Wide", 125}}
)

// Usual returns the usual word for a value of an axis, or "" if there is none.
func Usual(tag string, value float64) string {
	for _, g := range Grades(tag) {
		if g.Value == value {
			return g.Word
		}
	}
	return ""
}

// Normal returns the value of an axis that goes without saying in a name. Not every axis has one.
func Normal(tag string) (value float64, ok bool) {
	switch tag {
	case Weight:
		return 400, true
	case Width:
		return 100, true
	case Ital, Slant:
		return 0, true
	}
	return 0, false
}

// Meaning returns the axis and the value that a word stands for. The tag is empty for a word of the designer's own.
func Meaning(word string) (tag string, value float64) {
	find := func(lists ...[]Grade) bool {
		for _, list := range lists {
			if i := slices.IndexFunc(list, func(g Grade) bool { return Same(g.Word, word) }); i >= 0 {
				value = list[i].Value
				return true
			}
		}
		return false
	}
	switch {
	case Same(word, Italic), Same(word, oblique):
		return Ital, 1
	case find(weights[:], otherWeights[:]):
		return Weight, value
	case find(widths[:], otherWidths[:]):
		return Width, value
	}
	return "", 0
}

const oblique = "Oblique"

// Value returns the weight, the width or the ital value that a name says, or else the normal one.
func Value(name, tag string) float64 {
	for _, word := range Words(name) {
		if axis, value := Meaning(word); axis == tag {
			return value
		}
	}
	normal, _ := Normal(tag)
	return normal
}

// Has reports whether a name has a word for an axis.
func Has(name, tag string) bool { return indexOfAxis(Words(name), tag) >= 0 }

func indexOfAxis(words []string, tag string) int {
	return slices.IndexFunc(words, func(word string) bool { axis, _ := Meaning(word); return axis == tag })
}

// IsItalic reports whether a name has the word Italic or Oblique.
func IsItalic(name string) bool { return Has(name, Ital) }

// Same reports whether two names differ only in spaces, hyphens and letter case.
func Same(a, b string) bool { return strings.EqualFold(joined(a), joined(b)) }

func joined(name string) string {
	return strings.ReplaceAll(strings.ReplaceAll(name, " ", ""), "-", "")
}

// Words splits a name. "Semi Bold" is one word, and "BoldItalic" two. Regular, which says nothing, is left out.
func Words(name string) []string {
	var words []string
	joins := false
	for field := range strings.FieldsSeq(name) {
		word, slope := cutSlope(field)
		if tag, _ := Meaning(word); joins && (tag == Weight || tag == Width) {
			words[len(words)-1] += " " + word
		} else if !Same(word, Regular) {
			words = append(words, word)
		}
		if slope != "" {
			words = append(words, slope)
		}
		joins = slices.Contains([]string{"semi", "demi", "extra", "ultra"}, strings.ToLower(field))
	}
	return words
}

// cutSlope parts a weight or a width from an Italic or Oblique that is written on to it.
func cutSlope(field string) (word, slope string) {
	for _, slope := range []string{Italic, oblique} {
		if at := len(field) - len(slope); at > 0 && strings.EqualFold(field[at:], slope) {
			if tag, _ := Meaning(field[:at]); tag != "" {
				return strings.TrimRight(field[:at], "-"), field[at:]
			}
		}
	}
	return field, ""
}

// Join makes a name of words, of which some may be empty or Regular.
func Join(words ...string) string {
	words = slices.DeleteFunc(slices.Clone(words), func(word string) bool { return word == "" || Same(word, Regular) })
	return cmp.Or(strings.Join(words, " "), Regular)
}

// With returns a name with a word of the weight, the width or the slope added in
// its usual place, unless the name has a word for that axis already.
func With(name, word string) string {
	tag, _ := Meaning(word)
	words := Words(name)
	if indexOfAxis(words, tag) >= 0 {
		return name
	}
	at := len(words)
	order := []string{Width, Weight, Ital}
	for _, later := range order[slices.Index(order, tag)+1:] {
		if i := indexOfAxis(words, later); i >= 0 {
			at = min(at, i)
		}
	}
	return Join(slices.Insert(words, at, word)...)
}

// A Link is a style's place in a family of at most four, which is all that older
// programs know, and what the Bold and Italic buttons of any program follow.
type Link struct {
	// Group are the words that join the family's name: "Condensed" of "Condensed Bold".
	Group                 string
	Bold, Italic, Oblique bool
}

// LinkOf returns the link of a name.
func LinkOf(name string) Link {
	var link Link
	var group []string
	for _, word := range Words(name) {
		switch {
		case Same(word, Bold):
			link.Bold = true
		case Same(word, Italic):
			link.Italic = true
		case Same(word, oblique):
			link.Italic, link.Oblique = true, true
		default:
			group = append(group, word)
		}
	}
	link.Group = strings.Join(group, " ")
	return link
}

// Family returns the name of the family of four.
func (l Link) Family(family string) string { return strings.TrimSpace(family + " " + l.Group) }

// Style returns Regular, Italic, Bold or Bold Italic.
func (l Link) Style() string {
	var words []string
	if l.Bold {
		words = append(words, Bold)
	}
	if l.Italic {
		words = append(words, Italic)
	}
	return Join(words...)
}
