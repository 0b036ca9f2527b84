package layout

import (
	"cmp"
	"slices"
)

// kindOf returns the kind of plain lookup that does r's work, or Chained if none does.
func kindOf(r Rule) Kind {
	switch {
	case len(r.Before)+len(r.After) > 0 || len(r.To) == 0 || len(r.From) > 1 && len(r.To) > 1:
		return Chained
	case len(r.From) > 1:
		return Ligating
	case len(r.To) > 1:
		return Multiple
	}
	return Single
}

// NewLookup returns the simplest lookup that tries rules, of which there is at least one, in order.
func NewLookup(feature string, rules []Rule) Lookup {
	l := Lookup{Feature: feature, Kind: kindOf(rules[0])}
	for i, r := range rules {
		// A feature file always tries longer ligatures first, so any other order needs a chain.
		if l.Kind == Chained || kindOf(r) != l.Kind || i > 0 && len(r.From) > len(rules[i-1].From) {
			return Lookup{feature, Chained, rules}
		}
	}
	seen := map[string]bool{}
	for _, r := range rules {
		if key := keyOf(r.From); !seen[key] {
			seen[key] = true
			l.Rules = append(l.Rules, r)
		}
	}
	return l
}

// Helpers returns the plain lookups that chained rules call, and which of them each rule calls.
func Helpers(rules []Rule) (helpers []Lookup, uses [][]int) {
	// A helper does one thing at each first glyph, so the nth thing to do there goes in the nth helper.
	type slot struct {
		kind Kind
		n    int
	}
	taken, helperOf, known := map[slot]int{}, map[slot]int{}, map[[2]string]int{}
	place := func(from, to []int) int {
		key := [2]string{keyOf(from), keyOf(to)}
		if index, ok := known[key]; ok {
			return index
		}
		r := Rule{From: from, To: to}
		kind := kindOf(r)
		s := slot{kind, taken[slot{kind, from[0]}]}
		taken[slot{kind, from[0]}]++
		index, ok := helperOf[s]
		if !ok {
			index = len(helpers)
			helperOf[s] = index
			helpers = append(helpers, Lookup{Kind: kind})
		}
		helpers[index].Rules = append(helpers[index].Rules, r)
		known[key] = index
		return index
	}
	uses = make([][]int, len(rules))
	for i, r := range rules {
		switch {
		case len(r.To) == 0:
		case len(r.From) > 1 && len(r.To) > 1:
			uses[i] = []int{place(r.From, r.To[:1]), place(r.To[:1], r.To)}
		default:
			uses[i] = []int{place(r.From, r.To)}
		}
	}
	return helpers, uses
}

// A Substitution is a ligature or an alternate, under a feature.
type Substitution struct {
	Feature string
	From    []int
	To      int
}

// Arrange sorts substitutions into lookups. Alternates come before ligatures,
// and whatever takes a ligature comes after that is made. Otherwise features
// go in the order in which they first appear.
func Arrange(substitutions []Substitution) []Lookup {
	type group struct{ stage, feature int }
	var features []string
	var groups []group
	rules := map[group][]Rule{}
	depth := depths{makers: map[int][][]int{}, known: map[int]int{}}
	for _, s := range substitutions {
		depth.makers[s.To] = append(depth.makers[s.To], s.From)
	}
	for _, s := range substitutions {
		if !slices.Contains(features, s.Feature) {
			features = append(features, s.Feature)
		}
		g := group{2*depth.deepest(s.From) + min(len(s.From)-1, 1), slices.Index(features, s.Feature)}
		if rules[g] == nil {
			groups = append(groups, g)
		}
		rules[g] = append(rules[g], Rule{From: s.From, To: []int{s.To}})
	}
	slices.SortFunc(groups, func(a, b group) int { return cmp.Or(a.stage-b.stage, a.feature-b.feature) })

	lookups := make([]Lookup, len(groups))
	for i, g := range groups {
		if g.stage%2 == 0 {
			lookups[i] = alternates(features[g.feature], rules[g])
			continue
		}
		slices.SortStableFunc(rules[g], func(a, b Rule) int { return len(b.From) - len(a.From) })
		lookups[i] = NewLookup(features[g.feature], rules[g])
	}
	return lookups
}

// depths finds how many ligatures, one after another, it takes to make each glyph.
type depths struct {
	makers map[int][][]int
	known  map[int]int
}

func (d depths) deepest(glyphs []int) int {
	deepest := 0
	for _, g := range glyphs {
		depth, ok := d.known[g]
		if !ok {
			d.known[g] = 0 // A cycle ends here.
			for _, from := range d.makers[g] {
				depth = max(depth, d.deepest(from)+min(len(from)-1, 1))
			}
			d.known[g] = depth
		}
		deepest = max(deepest, depth)
	}
	return deepest
}

// alternates gathers each glyph's replacements, into a choice if any has several.
func alternates(feature string, rules []Rule) Lookup {
	l := Lookup{Feature: feature, Kind: Single}
	place := map[int]int{}
	for _, r := range rules {
		i, ok := place[r.From[0]]
		switch {
		case !ok:
			place[r.From[0]] = len(l.Rules)
			l.Rules = append(l.Rules, r)
		case !slices.Contains(l.Rules[i].To, r.To[0]):
			l.Kind = Alternate
			l.Rules[i].To = append(l.Rules[i].To, r.To[0])
		}
	}
	return l
}
