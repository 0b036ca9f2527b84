package layout

import "slices"

// A glyph that no substitution mentions is swapped under earlyFeature, which
// every shaper of variable fonts applies. The others must wait until the
// substitutions are done, so they go under lateFeature, in the last lookups.
const (
	earlyFeature = "rvrn"
	lateFeature  = "rclt"
)

// A Swap replaces a glyph by another form of itself wherever the location is within a box.
type Swap struct {
	From, To int
	Box      []Interval
}

// AddSwaps adds a variation for the swaps with the same box, keeping those of each glyph in order.
// It comes after all other substitutions are added, and returns the number of its lookups.
func (l *Layout) AddSwaps(swaps []Swap, systems []System) int {
	type group struct {
		feature string
		box     []Interval
		rules   *Substitutions
	}
	mentioned := make([]bool, len(l.Classes))
	for _, lookup := range l.Lookups {
		lookup.visitSought(func(g int) { mentioned[g] = true })
		lookup.VisitSubstitutions(func(r Substitution) {
			for _, g := range r.To {
				mentioned[g] = true
			}
		})
	}
	for _, s := range swaps {
		mentioned[s.From] = mentioned[s.From] || mentioned[s.To]
	}
	var groups []group
	firstFree := map[int]int{}
	for _, s := range swaps {
		feature := earlyFeature
		if mentioned[s.From] {
			feature = lateFeature
		}
		i := firstFree[s.From]
		for i < len(groups) && (groups[i].feature != feature || !slices.Equal(groups[i].box, s.Box)) {
			i++
		}
		if i == len(groups) {
			groups = append(groups, group{feature, s.Box, &Substitutions{Kind: Single}})
		}
		groups[i].rules.Rules = append(groups[i].rules.Rules, Substitution{From: []int{s.From}, To: []int{s.To}})
		firstFree[s.From] = i + 1
	}
	for _, g := range groups {
		lookup, v := l.Add(&Lookup{Name: g.feature, Rules: g.rules}), Variation{g.box, Features{}}
		for _, s := range systems {
			v.Features.Add(s, g.feature, lookup)
		}
		l.Variations = append(l.Variations, v)
	}
	return len(groups)
}
