package layout

import (
	"maps"
	"slices"
)

// A glyphMap says what becomes of each glyph: it is dropped, or kept and perhaps joined by others.
type glyphMap struct {
	// count is the number of the first glyph that is dropped.
	count    int
	standIns map[int][]int
	mapped   map[setAddress]Set
}

func (m *glyphMap) keeps(glyph int) bool { return glyph < m.count }

func (m *glyphMap) keepsAll(glyphs []int) bool {
	return len(glyphs) == 0 || m.keeps(slices.Max(glyphs))
}

func (m *glyphMap) set(s Set) Set {
	out, ok := m.mapped[s.address()]
	if !ok {
		out = NewSet(mapItems(m, s, func(g *int) *int { return g }))
		m.mapped[s.address()] = out
	}
	return out
}

func (m *glyphMap) sets(sets []Set) []Set {
	out := make([]Set, len(sets))
	for i, s := range sets {
		out[i] = m.set(s)
	}
	return out
}

// mapItems returns the items whose glyphs are kept, and after those a copy for each stand-in.
func mapItems[Item any](m *glyphMap, items []Item, glyph func(*Item) *int) []Item {
	kept := filter(items, func(item Item) bool { return m.keeps(*glyph(&item)) })
	for _, item := range kept {
		for _, standIn := range m.standIns[*glyph(&item)] {
			*glyph(&item) = standIn
			kept = append(kept, item)
		}
	}
	return kept
}

func mapKeys[Entry any](m *glyphMap, entries map[int]Entry) {
	maps.DeleteFunc(entries, func(g int, _ Entry) bool { return !m.keeps(g) })
	for g, standIns := range m.standIns {
		for _, standIn := range standIns {
			entry, has := entries[g]
			if _, own := entries[standIn]; has && !own {
				entries[standIn] = entry
			}
		}
	}
}

// Prune drops every glyph that is numbered past the font's own, with the rules that need one.
func (l *Layout) Prune() {
	m := &glyphMap{count: len(l.Classes), mapped: map[setAddress]Set{}}
	l.mapGlyphs(m, GSUB, GPOS)
	mapKeys(m, l.AttachPoints)
}

// AddStandIns positions the other forms of each glyph as that glyph is.
// Substitutions need no such thing, since forms are swapped in after them.
func (l *Layout) AddStandIns(standIns map[int][]int) {
	l.mapGlyphs(&glyphMap{count: len(l.Classes), standIns: standIns, mapped: map[setAddress]Set{}}, GPOS)
}

func (l *Layout) mapGlyphs(m *glyphMap, tables ...Table) {
	for _, lookup := range l.Lookups {
		if lookup.Rules != nil && slices.Contains(tables, lookup.Rules.Table()) {
			had := !lookup.Empty()
			lookup.Rules.mapGlyphs(m)
			lookup.pruned = lookup.pruned || had && lookup.Empty()
		}
	}
	if l.MarkClasses != nil {
		l.MarkClasses = m.sets(l.MarkClasses)
	}
	l.MarkSets = m.sets(l.MarkSets)
	mapKeys(m, l.Carets)
}

// VisitSubstitutions calls visit with each replacement that the lookup makes by itself.
func (l *Lookup) VisitSubstitutions(visit func(Substitution)) {
	switch rules := l.Rules.(type) {
	case *Substitutions:
		for _, r := range rules.Rules {
			visit(r)
		}
	case *Reversals:
		for _, reversal := range rules.Rules {
			for _, r := range reversal.Rules {
				visit(r)
			}
		}
	}
}

// visitSought calls visit with each glyph that a substitution looks for, in its input or its context.
func (l *Lookup) visitSought(visit func(glyph int)) {
	seen := map[setAddress]bool{}
	visitSets := func(lists ...[]Set) {
		for _, s := range slices.Concat(lists...) {
			if !seen[s.address()] {
				seen[s.address()] = true
				for _, g := range s {
					visit(g)
				}
			}
		}
	}
	l.VisitSubstitutions(func(r Substitution) {
		for _, g := range r.From {
			visit(g)
		}
	})
	switch rules := l.Rules.(type) {
	case *Chains:
		for _, r := range rules.Rules {
			if rules.Of == GSUB {
				visitSets(r.Before, r.Input, r.After)
			}
		}
	case *Reversals:
		for _, r := range rules.Rules {
			visitSets(r.Before, r.After)
		}
	}
}

// Close marks every glyph that substitutions can make from those that are marked. A lookup counts
// if a feature has it, or if a chain calls it whose every set has a marked glyph.
func (l *Layout) Close(marked []bool) {
	active := l.lookupsOf(func(string) bool { return true })
	unmarked := func(g int) bool { return !marked[g] }
	match := func(lists ...[]Set) bool {
		return !slices.ContainsFunc(slices.Concat(lists...), func(s Set) bool {
			return !slices.ContainsFunc(s, func(g int) bool { return marked[g] })
		})
	}
	for grew := true; grew; {
		grew = false
		apply := func(rules []Substitution) {
			for _, r := range rules {
				for _, g := range r.To {
					if !marked[g] && !slices.ContainsFunc(r.From, unmarked) {
						marked[g], grew = true, true
					}
				}
			}
		}
		for _, lookup := range l.Lookups {
			if !active[lookup] || !lookup.In(GSUB) {
				continue
			}
			switch rules := lookup.Rules.(type) {
			case *Substitutions:
				apply(rules.Rules)
			case *Reversals:
				for _, r := range rules.Rules {
					if match(r.Before, r.After) {
						apply(r.Rules)
					}
				}
			case *Chains:
				for _, r := range rules.Rules {
					for _, c := range r.Calls {
						if !active[c.Lookup] && match(r.Before, r.Input, r.After) {
							active[c.Lookup], grew = true, true
						}
					}
				}
			}
		}
	}
}
