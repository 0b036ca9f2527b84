package layout

import "slices"

// A Rule replaces the sequence From by To in a context. With no To, it only passes over From.
type Rule struct {
	Context
	Substitution
}

// kind returns that of the plain lookup which does r's work, or 0 if none does.
func (r Rule) kind() Kind {
	switch {
	case len(r.Before)+len(r.After) > 0 || len(r.To) == 0 || len(r.From) > 1 && len(r.To) > 1:
		return 0
	case len(r.From) > 1:
		return Ligating
	case len(r.To) > 1:
		return Multiple
	}
	return Single
}

// Ordered returns the simplest lookup that tries rules, of which there is at least
// one, in order. It is for the caller to add, but any helpers are added here.
func (l *Layout) Ordered(name string, rules []Rule) *Lookup {
	plain, seen := &Substitutions{Kind: rules[0].kind()}, map[string]bool{}
	for i, r := range rules {
		// A plain lookup tries longer ligatures first, so any other order needs a chain.
		if plain.Kind == 0 || r.kind() != plain.Kind || i > 0 && len(r.From) > len(rules[i-1].From) {
			return l.chained(name, rules)
		}
		if key := keyOf(r.From); !seen[key] {
			seen[key], plain.Rules = true, append(plain.Rules, r.Substitution)
		}
	}
	return &Lookup{Name: name, Rules: plain}
}

func (l *Layout) chained(name string, rules []Rule) *Lookup {
	chains := &Chains{Of: GSUB}
	lookup := &Lookup{Name: name, Rules: chains}
	helpers := l.HelpersOf(lookup)
	call := func(from, to []int) Call {
		s := Substitution{from, to}
		return Call{0, helpers.Substituting(Rule{Substitution: s}.kind(), s)}
	}
	// Rules that start at different glyphs never compete, and in this order more of them can share a subtable.
	rules = slices.Clone(rules)
	slices.SortStableFunc(rules, func(a, b Rule) int { return a.first() - b.first() })
	for _, r := range rules {
		chain := Chain{Context: r.Context, Input: Singletons(r.From)}
		switch {
		case len(r.To) == 0:
		case len(r.From) > 1 && len(r.To) > 1:
			chain.Calls = []Call{call(r.From, r.To[:1]), call(r.To[:1], r.To)}
		default:
			chain.Calls = []Call{call(r.From, r.To)}
		}
		chains.Add(chain)
	}
	return lookup
}
