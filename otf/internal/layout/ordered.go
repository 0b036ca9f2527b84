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
	known := map[[2]string]*Lookup{}
	call := func(at int, from, to []int) Call {
		key := [2]string{keyOf(from), keyOf(to)}
		if known[key] == nil {
			s := Substitution{from, to}
			known[key] = helpers.Substituting(Rule{Substitution: s}.kind(), s)
		}
		return Call{at, known[key]}
	}
	for _, r := range groupedByContext(rules) {
		chain := Chain{Context: r.Context, Input: Singletons(r.From)}
		// No lookup replaces several glyphs by several. They are replaced one by one, which many
		// rules can share, until a single glyph is left on one side.
		last := min(len(r.From), len(r.To)) - 1
		for at := 0; at <= last; at++ {
			from, to := r.From[at:], r.To[at:]
			if at < last {
				from, to = from[:1], to[:1]
			}
			if !slices.Equal(from, to) {
				chain.Calls = append(chain.Calls, call(at, from, to))
			}
		}
		chains.Add(chain)
	}
	return lookup
}

// groupedByContext brings rules with the same context together, so that they can share a subtable: a
// lookup has room for only a few thousand. Two rules keep their order if they can match at the same place,
// which is when the glyphs of one begin with those of the other.
func groupedByContext(rules []Rule) []Rule {
	var (
		sets      SetNumbers
		groups    [][]Rule
		byContext = map[string][]int{} // the numbers of groups, rising
		// The last group that has a rule for just some glyphs, and for any that begin with them.
		lastFor, lastBeginning = map[string]int{}, map[string]int{}
	)
	for _, r := range rules {
		earliest := lastBeginning[keyOf(r.From)]
		for n := range r.From {
			earliest = max(earliest, lastFor[keyOf(r.From[:n])])
		}
		numbers := []int{len(r.Before)}
		for _, s := range slices.Concat(r.Before, r.After) {
			numbers = append(numbers, sets.Of(s))
		}
		context := keyOf(numbers)
		i, _ := slices.BinarySearch(byContext[context], earliest)
		if i == len(byContext[context]) {
			byContext[context], groups = append(byContext[context], len(groups)), append(groups, nil)
		}
		group := byContext[context][i]
		groups[group], lastFor[keyOf(r.From)] = append(groups[group], r), group
		for n := range r.From {
			key := keyOf(r.From[:n+1])
			lastBeginning[key] = max(lastBeginning[key], group)
		}
	}
	return slices.Concat(groups...)
}
