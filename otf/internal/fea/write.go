package fea

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// An Export is a layout on its way into a feature file.
type Export struct {
	*layout.Layout
	// File is what the texts said beside the layout.
	File *File
	// Names gives each glyph's name.
	Names []string
	// Systems are the language systems to declare.
	Systems []layout.System
	// Automatic are the features that a compiler is to make from a UFO's kerning and
	// anchors, and Skipped the lookups that it makes by itself, from those or from a designspace.
	Automatic []string
	Skipped   map[*layout.Lookup]bool
	// StatesGDEF asks for the classes and carets of glyphs, which a UFO's own data can otherwise give.
	StatesGDEF bool
	// Ranges returns the lines of a condition set for a box.
	Ranges func(box []layout.Interval) []string
}

// Write returns a feature file with the values at a location.
func Write(e Export, at interpolate.Location) (string, error) {
	w := &writer{Export: e, at: at, labels: map[*layout.Lookup]string{}, taken: map[string]int{}, classNames: map[int]string{}}
	w.Systems = append([]layout.System{{Script: layout.DefaultScript, Language: layout.DefaultLanguage}}, e.Systems...)
	slices.SortFunc(w.Systems, layout.System.Compare)
	w.Systems = slices.Compact(w.Systems)
	for _, s := range w.Systems {
		w.printf("languagesystem %s %s;\n", w.tag(s.Script), w.tag(s.Language))
	}
	for _, tag := range e.Automatic {
		w.block("feature "+tag, tag, []string{"# Automatic Code"})
	}
	for _, lookup := range e.Lookups {
		w.label(lookup)
	}
	w.features(e.Features, "feature %s")
	for i, v := range e.Variations {
		if len(w.lookupsByTag(v.Features)) > 0 {
			name := fmt.Sprint("condition", i+1)
			w.block("conditionset "+name, name, e.Ranges(v.Box))
			w.features(v.Features, "variation %s "+name)
		}
	}
	if e.StatesGDEF {
		w.gdef()
	}
	return w.text.String() + e.File.Text, w.err
}

type writer struct {
	Export
	at   interpolate.Location
	text strings.Builder
	err  error
	// labels are those of the lookups written so far.
	labels map[*layout.Lookup]string
	taken  map[string]int
	sets   layout.SetNumbers
	// classNames gives the name of a set, by its number.
	classNames map[int]string
}

func (w *writer) printf(format string, args ...any) { fmt.Fprintf(&w.text, format, args...) }

// block writes lines in braces.
func (w *writer) block(start, name string, lines []string) {
	w.printf("\n%s {\n", start)
	for _, line := range lines {
		w.printf("    %s\n", line)
	}
	w.printf("} %s;\n", name)
}

func isLetter(r rune) bool { return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r == '_' }

func inLabel(r rune) bool { return isLetter(r) || '0' <= r && r <= '9' || r == '.' }

func (w *writer) tag(tag string) string {
	if !isLetter(rune(tag[0])) || strings.ContainsFunc(tag, func(r rune) bool { return !inLabel(r) }) {
		w.err = fmt.Errorf("the tag %q: a feature file allows only a letter and then letters or digits", tag)
	}
	return tag
}

// unique returns a name that is like word, valid, and not yet taken. A tag gets a number in any case.
func (w *writer) unique(word string) string {
	const longest = 50
	word = strings.Map(func(r rune) rune {
		if inLabel(r) {
			return r
		}
		return '_'
	}, word)
	if word = word[:min(len(word), longest)]; word == "" || !isLetter(rune(word[0])) {
		word = "_" + word
	}
	name := word
	for w.taken[name] > 0 || len(name) <= 4 || isKeyword(name) {
		w.taken[word]++
		name = fmt.Sprintf("%s_%d", word, w.taken[word])
	}
	w.taken[name]++
	return name
}

// label returns the name of a lookup, and first writes the lookup if that is not done. It is empty for one that is left out.
func (w *writer) label(l *layout.Lookup) string {
	if label, done := w.labels[l]; done || l.Empty() || w.Skipped[l] {
		return label
	}
	lines := append(w.flags(l.Flags), w.rules(l.Rules)...)
	label := w.unique(l.Name)
	start := "lookup " + label
	if l.Extension {
		start += " useExtension"
	}
	w.block(start, label, lines)
	w.labels[l] = label
	return label
}

func (w *writer) flags(f layout.Flags) []string {
	var words []string
	for bit, name := range flagNames {
		if f.Bits&(1<<bit) != 0 {
			words = append(words, name)
		}
	}
	if f.MarkClass > 0 {
		words = append(words, "MarkAttachmentType", w.namedClass(w.MarkClasses[f.MarkClass-1]))
	}
	if f.MarkSet > 0 {
		words = append(words, "UseMarkFilteringSet", w.namedClass(w.MarkSets[f.MarkSet-1]))
	}
	if words == nil {
		return nil
	}
	return []string{"lookupflag " + strings.Join(words, " ") + ";"}
}

// lookupsByTag returns the statements that refer to each feature's lookups, for each system that has some.
func (w *writer) lookupsByTag(features layout.Features) map[string]map[layout.System][]string {
	byTag := map[string]map[layout.System][]string{}
	for s, lookupsOf := range features {
		for tag, lookups := range lookupsOf {
			var lines []string
			for _, l := range lookups {
				if label := w.labels[l]; label != "" {
					lines = append(lines, "lookup "+label+";")
				}
			}
			if lines == nil && tag != layout.SizeFeature {
				continue
			}
			if byTag[tag] == nil {
				byTag[tag] = map[layout.System][]string{}
			}
			slices.Sort(lines)
			byTag[tag][s] = slices.Compact(lines)
		}
	}
	return byTag
}

// features writes a block for each, which names systems only if they differ.
func (w *writer) features(features layout.Features, start string) {
	byTag := w.lookupsByTag(features)
	for _, tag := range slices.Sorted(maps.Keys(byTag)) {
		var lines []string
		if strings.HasPrefix(start, "feature") {
			lines = strings.FieldsFunc(w.File.Parameters[tag], func(r rune) bool { return r == '\n' })
		}
		systems := slices.SortedFunc(maps.Keys(byTag[tag]), layout.System.Compare)
		common := byTag[tag][systems[0]]
		differs := func(s layout.System) bool { return !slices.Equal(byTag[tag][s], common) || w.Required[s] == tag }
		if tag == layout.AllAlternates || tag == layout.SizeFeature || !slices.ContainsFunc(w.Systems, differs) {
			lines, systems = append(lines, common...), nil
		}
		for i, s := range systems {
			if i == 0 || s.Script != systems[i-1].Script {
				lines = append(lines, "script "+w.tag(s.Script)+";")
			}
			language := "language " + w.tag(s.Language)
			if s.Language != layout.DefaultLanguage {
				language += " exclude_dflt"
			}
			if w.Required[s] == tag {
				language += " required"
			}
			lines = append(append(lines, language+";"), byTag[tag][s]...)
		}
		w.block(fmt.Sprintf(start, w.tag(tag)), tag, lines)
	}
}

func (w *writer) gdef() {
	var lines, classes []string
	for _, s := range w.GlyphsByClass() {
		if classes = append(classes, ""); len(s) > 0 {
			classes[len(classes)-1] = w.class(s)
		}
	}
	if classes != nil {
		lines = append(lines, "GlyphClassDef "+strings.Join(classes, ", ")+";")
	}
	for _, g := range slices.Sorted(maps.Keys(w.AttachPoints)) {
		lines = append(lines, fmt.Sprintf("Attach %s %s;", w.glyph(g), strings.Trim(fmt.Sprint(w.AttachPoints[g]), "[]")))
	}
	for _, g := range slices.Sorted(maps.Keys(w.Carets)) {
		line := "LigatureCaretByPos "
		if w.Carets[g][0].OnPoint {
			line = "LigatureCaretByIndex "
		}
		line += w.glyph(g)
		for _, c := range w.Carets[g] {
			line += " " + w.length(c.Value)
		}
		lines = append(lines, line+";")
	}
	if lines != nil {
		w.block("table GDEF", "GDEF", lines)
	}
}
