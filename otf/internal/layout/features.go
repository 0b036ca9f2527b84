package layout

import (
	"cmp"
	"maps"
	"slices"
)

// The tags of the script and the language that stand for all which a font does not list.
const (
	DefaultScript   = "DFLT"
	DefaultLanguage = "dflt"
)

// SizeFeature has parameters in GPOS, and no lookups.
const SizeFeature = "size"

// A System is a language system. Its tags, like those of features, have no spaces at the end.
type System struct{ Script, Language string }

// Compare orders systems by script and language, each with its default first.
func (s System) Compare(other System) int {
	order := func(a, b, standard string) int {
		switch {
		case a == b:
			return 0
		case a == standard:
			return -1
		case b == standard:
			return 1
		}
		return cmp.Compare(a, b)
	}
	return cmp.Or(order(s.Script, other.Script, DefaultScript), order(s.Language, other.Language, DefaultLanguage))
}

// Features gives the lookups of each feature in each language system.
type Features map[System]map[string][]*Lookup

// Add gives a feature more lookups in a system.
func (f Features) Add(s System, feature string, lookups ...*Lookup) {
	if f[s] == nil {
		f[s] = map[string][]*Lookup{}
	}
	f[s][feature] = append(f[s][feature], lookups...)
}

// Tags returns the features of any system, in order.
func (f Features) Tags() []string {
	tags := map[string]bool{}
	for _, features := range f {
		for tag := range features {
			tags[tag] = true
		}
	}
	return slices.Sorted(maps.Keys(tags))
}

// A Variation gives features more lookups wherever the location is within a box.
type Variation struct {
	// Box has an Interval for each axis.
	Box      []Interval
	Features Features
}

// An Interval is a stretch of an axis with both its ends, in 2.14 fixed point.
type Interval struct{ Min, Max int }

// allFeatures returns the features that always hold, and then those of each variation.
func (l *Layout) allFeatures() []Features {
	all := []Features{l.Features}
	for _, v := range l.Variations {
		all = append(all, v.Features)
	}
	return all
}

// Systems returns the language systems that have any feature, in order.
func (l *Layout) Systems() []System {
	var systems []System
	for _, features := range l.allFeatures() {
		systems = slices.AppendSeq(systems, maps.Keys(features))
	}
	slices.SortFunc(systems, System.Compare)
	return slices.Compact(systems)
}

// Inherit prepares for adding lookups of a table to systems. One that has none
// there is left out of the table, and a shaper takes another in its place. So
// that a first lookup does not cost it those, it gets them for its own.
func (l *Layout) Inherit(table Table, systems []System) {
	inTable := func(lookup *Lookup) bool { return lookup.lists(table) }
	listed, scripts := map[System]bool{}, map[string]bool{}
	for _, all := range l.allFeatures() {
		for s, features := range all {
			for tag, lookups := range features {
				if slices.ContainsFunc(lookups, inTable) || tag == SizeFeature && table == GPOS {
					listed[s], scripts[s.Script] = true, true
				}
			}
		}
	}
	for _, s := range systems {
		if listed[s] {
			continue
		}
		parent := s
		for _, script := range []string{DefaultScript, "latn"} {
			if !scripts[parent.Script] {
				parent.Script = script
			}
		}
		if !listed[parent] {
			parent.Language = DefaultLanguage
		}
		for _, all := range l.allFeatures() {
			for tag, lookups := range all[parent] {
				// A feature that is there with no lookups was excluded on purpose.
				if own, there := all[s][tag]; listed[parent] && (!there || len(own) > 0) {
					if lookups = filter(lookups, inTable); len(lookups) > 0 || tag == SizeFeature && table == GPOS {
						all.Add(s, tag, lookups...)
					}
				}
			}
		}
		if required, ok := l.Required[parent]; ok && l.Required[s] == "" {
			l.Required[s] = required
		}
	}
}

// filter returns a new list of the items to keep.
func filter[Item any](items []Item, keep func(Item) bool) (kept []Item) {
	for _, item := range items {
		if keep(item) {
			kept = append(kept, item)
		}
	}
	return kept
}
