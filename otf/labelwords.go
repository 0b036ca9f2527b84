package otf

import (
	"cmp"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/stylename"
)

// learn labels every value at which a style lies. It always takes next the style with the fewest
// unusual values still to name, so that striking out the known words leaves the least doubt.
func (l *labelling) learn() {
	unknown := func(style Instance) (count int) {
		for _, a := range l.axes {
			if _, known := a.labels[style.At[a.Tag]]; !known && style.At[a.Tag] != a.normal() {
				count++
			}
		}
		return count
	}
	for pending := slices.Clone(l.styles); len(pending) > 0; {
		next, fewest := 0, unknown(pending[0])
		for i := 1; i < len(pending) && fewest > 0; i++ {
			if count := unknown(pending[i]); count < fewest {
				next, fewest = i, count
			}
		}
		l.learnFrom(pending[next])
		pending = slices.Delete(pending, next, next+1)
	}
	for _, a := range l.axes {
		a.addUsualLabels()
	}
}

func (l *labelling) learnFrom(style Instance) {
	words := stylename.Words(style.Name)
	var unlabelled []*labelledAxis
	for _, a := range l.axes {
		if known, ok := a.labels[style.At[a.Tag]]; ok {
			words = without(words, known.words())
		} else {
			unlabelled = append(unlabelled, a)
		}
	}
	owned := map[*labelledAxis][]string{}
	for _, word := range words {
		if a := l.owner(word, style, unlabelled); a != nil {
			owned[a] = append(owned[a], word)
		}
	}
	for _, a := range unlabelled {
		v := style.At[a.Tag]
		switch {
		case owned[a] != nil:
			a.labels[v] = label{name: strings.Join(owned[a], " ")}
		case a.Tag == stylename.Weight && stylename.Same(style.Name, stylename.Regular):
			a.labels[v] = label{stylename.Regular, true}
		default:
			// The style does not mention the value. Where a slider can reach it, it must still differ from the default.
			a.labels[v] = label{a.plainLabel(v), !a.varies || v == a.normal() || v == a.Default}
		}
	}
}

// owner returns the axis that a word of a style's name speaks of, or nil if it speaks of none alone.
func (l *labelling) owner(word string, style Instance, axes []*labelledAxis) *labelledAxis {
	meant, _ := stylename.Meaning(word)
	// A claim is stronger for a value that is not the normal one, and more so if no known word accounts for it.
	claim := func(a *labelledAxis) int {
		v := style.At[a.Tag]
		denies := func(other Instance) bool {
			return other.At[a.Tag] == v && indexOfWord(stylename.Words(other.Name), word) < 0
		}
		switch {
		case a.Tag == meant:
			return 4
		case a.Tag == stylename.Ital && (v == 0 || v == 1), slices.ContainsFunc(l.styles, denies):
			return 0
		case v == a.normal():
			return 1
		case stylename.Usual(a.Tag, v) != "" || stylename.Has(style.Name, a.Tag):
			return 2
		}
		return 3
	}
	var owner *labelledAxis
	strongest := 0
	for _, a := range axes {
		if strength := claim(a); strength > strongest {
			owner, strongest = a, strength
		}
	}
	return owner
}

// plainLabel names a value that no style has a word for.
func (a Axis) plainLabel(v float64) string {
	switch {
	case a.Tag == stylename.OpticalSize:
		return decimal(v) + "pt"
	case a.Tag == stylename.Slant && v == 0:
		return "Upright"
	}
	return cmp.Or(stylename.Usual(a.Tag, v), a.name()+" "+decimal(v))
}

// addUsualLabels names the standard weights or widths in the axis's range, unless it has a scale of its own.
func (a *labelledAxis) addUsualLabels() {
	if a.normal() < a.Min || a.normal() > a.Max {
		return
	}
	for _, g := range stylename.Grades(a.Tag) {
		_, labelled := a.labels[g.Value]
		if _, taken := a.valueNamed(g.Word); !labelled && !taken && a.Min <= g.Value && g.Value <= a.Max {
			a.labels[g.Value] = label{g.Word, g.Value == a.normal()}
		}
	}
}

// valueNamed returns the least value with a label.
func (a *labelledAxis) valueNamed(name string) (value float64, ok bool) {
	for v, l := range a.labels {
		if stylename.Same(l.name, name) && (!ok || v < value) {
			value, ok = v, true
		}
	}
	return value, ok
}

// words returns what a label adds to a name.
func (l label) words() []string {
	if l.elidable {
		return nil
	}
	return stylename.Words(l.name)
}

// spells reports whether the labels at a style's location make its name.
func (l *labelling) spells(style Instance) bool {
	var said []string
	for _, a := range l.axes {
		said = append(said, a.labels[style.At[a.Tag]].words()...)
	}
	return slices.EqualFunc(said, stylename.Words(style.Name), stylename.Same)
}

// followNames moves an axis ahead of another if the names have its label first, as "Bold Condensed" has.
func (l *labelling) followNames() {
	follows := map[*labelledAxis][]*labelledAxis{}
	for _, style := range l.styles {
		var previous *labelledAxis
		for _, word := range stylename.Words(style.Name) {
			i := slices.IndexFunc(l.axes, func(a *labelledAxis) bool { return indexOfWord(a.labels[style.At[a.Tag]].words(), word) >= 0 })
			if i >= 0 && l.axes[i] != previous && l.axes[i].Tag != stylename.Ital {
				follows[l.axes[i]], previous = append(follows[l.axes[i]], previous), l.axes[i]
			}
		}
	}
	for placed := range l.axes {
		rest := l.axes[placed:]
		next := max(0, slices.IndexFunc(rest, func(a *labelledAxis) bool {
			return a.Tag != stylename.Ital && !slices.ContainsFunc(follows[a], func(b *labelledAxis) bool { return slices.Contains(rest, b) })
		}))
		first := rest[next]
		copy(rest[1:], rest[:next])
		rest[0] = first
	}
}

func indexOfWord(words []string, word string) int {
	return slices.IndexFunc(words, func(w string) bool { return stylename.Same(w, word) })
}

// without strikes each of some words out once.
func without(words, struck []string) []string {
	words = slices.Clone(words)
	for _, word := range struck {
		if i := indexOfWord(words, word); i >= 0 {
			words = slices.Delete(words, i, i+1)
		}
	}
	return words
}
