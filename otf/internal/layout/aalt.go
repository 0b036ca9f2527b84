package layout

import (
	"maps"
	"slices"
)

// AllAlternates is the feature that offers every alternate of each glyph.
const AllAlternates = "aalt"

// AddAllAlternates makes that feature, as the first lookups of all. It gathers the single and
// alternate substitutions of some features and lookups, with those that their chains call.
// The choices for a glyph are in glyph order.
func (l *Layout) AddAllAlternates(features []string, own []*Lookup, extension bool, systems []System) {
	choices, seen := map[int][]int{}, map[*Lookup]bool{}
	var visit func(*Lookup)
	visit = func(lookup *Lookup) {
		if seen[lookup] {
			return
		}
		seen[lookup] = true
		switch rules := lookup.Rules.(type) {
		case *Substitutions:
			if rules.Kind == Single || rules.Kind == Alternate {
				for _, r := range rules.Rules {
					choices[r.first()] = append(choices[r.first()], r.To...)
				}
			}
		case *Chains:
			for _, r := range rules.Rules {
				for _, c := range r.Calls {
					visit(c.Lookup)
				}
			}
		}
	}
	for lookup, chosen := range l.lookupsOf(func(feature string) bool { return slices.Contains(features, feature) }) {
		if chosen {
			visit(lookup)
		}
	}
	for _, lookup := range own {
		visit(lookup)
	}
	single, several := &Substitutions{Kind: Single}, &Substitutions{Kind: Alternate}
	for _, g := range slices.Sorted(maps.Keys(choices)) {
		to := filter(NewSet(choices[g]), func(g int) bool { return g < len(l.Classes) })
		switch r := (Substitution{[]int{g}, to}); {
		case g >= len(l.Classes) || len(to) == 0:
		case len(to) == 1:
			single.Rules = append(single.Rules, r)
		default:
			several.Rules = append(several.Rules, r)
		}
	}
	lookups := []*Lookup{{Name: AllAlternates, Extension: extension, Rules: single}, {Name: AllAlternates, Extension: extension, Rules: several}}
	l.Lookups = slices.Insert(l.Lookups, 0, lookups...)
	for _, s := range systems {
		l.Features.Add(s, AllAlternates, lookups...)
	}
}
