package layout

import (
	"cmp"
	"slices"
	"strings"
)

// A Statement is a ligature or an alternate that says nothing of when it applies among the others.
type Statement struct {
	Feature string
	// Languages are tags with spaces between, or empty for all.
	Languages string
	From      []int
	To        int
	// IgnoreMarks lets a ligature form across marks.
	IgnoreMarks bool
}

// An Arranged is a lookup of statements with the same feature and languages.
type Arranged struct {
	*Lookup
	Feature   string
	Languages []string
	// Early is set for alternates of glyphs that no ligature makes.
	Early bool
}

// A scope is where a statement applies.
type scope struct{ feature, languages string }

func (s Statement) scope() scope { return scope{s.Feature, s.Languages} }

// prepares reports whether a feature readies the text for the others, so that it comes first.
func prepares(feature string) bool {
	return feature == "ccmp" || feature == "locl" || feature == earlyFeature
}

// breadth is greater the more surely a scope applies: in all languages, and without being asked for.
func (s scope) breadth() (n int) {
	if slices.Contains([]string{"ccmp", "locl", "rlig", "liga", "clig", "calt", "rclt"}, s.feature) {
		n += 2
	}
	if s.languages == "" {
		n++
	}
	return n
}

// Arrange sorts statements into lookups, so that none keeps another from ever applying.
// In falling order of weight:
//
//  1. Whatever takes a ligature comes after that is made, and alternates come before ligatures.
//  2. A statement comes before one of another feature that takes part of its glyphs,
//     or that takes all of them and is on by default.
//  3. Features go in the order that scopeOrder gives.
//
// A glyph is encoded if text can have it before any substitution.
func Arrange(statements []Statement, encoded func(glyph int) bool) []Arranged {
	type group struct {
		stage, urgency, order int
		ignoreMarks           bool
	}
	scopes, order := scopeOrder(statements, encoded)
	stage, urgency := stages(statements), urgencies(statements, order)
	var groups []group
	rules := map[group][]Substitution{}
	for i, s := range statements {
		g := group{stage[i], urgency[i], order[s.scope()], s.IgnoreMarks}
		if rules[g] == nil {
			groups = append(groups, g)
		}
		rules[g] = append(rules[g], Substitution{From: s.From, To: []int{s.To}})
	}
	slices.SortStableFunc(groups, func(a, b group) int {
		// A ligature that names a mark comes before one that would pass over it.
		return cmp.Or(a.stage-b.stage, b.urgency-a.urgency, a.order-b.order, count(a.ignoreMarks)-count(b.ignoreMarks))
	})
	arranged := make([]Arranged, len(groups))
	for i, g := range groups {
		s := scopes[g.order]
		lookup := &Lookup{Name: s.feature, Flags: Flags{Bits: IgnoreMarks * count(g.ignoreMarks)}, Rules: gather(rules[g])}
		arranged[i] = Arranged{lookup, s.feature, strings.Fields(s.languages), g.stage == 0}
	}
	return arranged
}

func count(is bool) int {
	if is {
		return 1
	}
	return 0
}

// scopeOrder lists the scopes as they first appear, but with those that prepare the text first,
// and with one that makes an alternate before one that can only apply to such a thing.
func scopeOrder(statements []Statement, encoded func(int) bool) (ordered []scope, order map[scope]int) {
	var waiting []scope
	makers, needs := map[int][]scope{}, map[scope]map[scope]bool{}
	for _, s := range statements {
		if needs[s.scope()] == nil {
			needs[s.scope()], waiting = map[scope]bool{}, append(waiting, s.scope())
		}
		if len(s.From) == 1 && !encoded(s.To) && !slices.Contains(makers[s.To], s.scope()) {
			makers[s.To] = append(makers[s.To], s.scope())
		}
	}
	for _, s := range statements {
		for _, maker := range makers[s.From[0]] {
			if len(s.From) == 1 && maker != s.scope() {
				needs[s.scope()][maker] = true
			}
		}
	}
	slices.SortStableFunc(waiting, func(a, b scope) int { return count(prepares(b.feature)) - count(prepares(a.feature)) })
	order = map[scope]int{}
	for len(waiting) > 0 {
		// In a cycle all need another, and the first goes first.
		i := max(slices.IndexFunc(waiting, func(s scope) bool { return len(needs[s]) == 0 }), 0)
		next := waiting[i]
		order[next], ordered, waiting = len(ordered), append(ordered, next), slices.Delete(waiting, i, i+1)
		for _, s := range waiting {
			delete(needs[s], next)
		}
	}
	return ordered, order
}

// stages gives each statement twice the number of ligatures, one after another,
// that it takes to make its glyphs, and one more if it is itself a ligature.
func stages(statements []Statement) []int {
	makers, known := map[int][][]int{}, map[int]int{}
	for _, s := range statements {
		makers[s.To] = append(makers[s.To], s.From)
	}
	var depth func(glyphs []int) int
	depth = func(glyphs []int) (deepest int) {
		for _, g := range glyphs {
			d, ok := known[g]
			if !ok {
				known[g] = 0 // A cycle ends here.
				for _, from := range makers[g] {
					d = max(d, depth(from)+count(len(from) > 1))
				}
				known[g] = d
			}
			deepest = max(deepest, d)
		}
		return deepest
	}
	stage := make([]int, len(statements))
	for i, s := range statements {
		stage[i] = 2*depth(s.From) + count(len(s.From) > 1)
	}
	return stage
}

// urgencies gives each statement a number that is high enough to bring it before all that would hide it.
func urgencies(statements []Statement, order map[scope]int) []int {
	byGlyphs, indices := map[string][]int{}, make([]int, len(statements))
	for i, s := range statements {
		key := keyOf(s.From)
		byGlyphs[key], indices[i] = append(byGlyphs[key], i), i
	}
	// Each statement comes after those that can hide it.
	slices.SortStableFunc(indices, func(i, j int) int {
		a, b := statements[i], statements[j]
		return cmp.Or(len(a.From)-len(b.From), b.scope().breadth()-a.scope().breadth())
	})
	urgency := make([]int, len(statements))
	for _, i := range indices {
		s := statements[i]
		visitRuns(s.From, func(run []int) {
			for _, j := range byGlyphs[keyOf(run)] {
				rival := statements[j]
				narrower := s.scope().breadth() < rival.scope().breadth() && (!prepares(rival.Feature) || rival.Languages == "")
				if len(run) < len(s.From) || narrower {
					urgency[i] = max(urgency[i], urgency[j]+count(order[rival.scope()] < order[s.scope()]))
				}
			}
		})
	}
	return urgency
}

// visitRuns calls visit with glyphs, and with each run of two or more within them.
func visitRuns(glyphs []int, visit func(run []int)) {
	// No shaper makes a longer ligature, and the work grows as the cube of the length.
	const longest = 64
	visit(glyphs)
	for length := 2; length < len(glyphs) && len(glyphs) <= longest; length++ {
		for start := range len(glyphs) - length + 1 {
			visit(glyphs[start : start+length])
		}
	}
}

// gather keeps the first ligature of each sequence, or makes a choice of each glyph's alternates.
func gather(rules []Substitution) *Substitutions {
	s := &Substitutions{Kind: Single}
	place := map[string]int{}
	for _, r := range rules {
		if len(r.From) > 1 {
			s.Kind = Ligating
		}
		switch i, ok := place[keyOf(r.From)]; {
		case !ok:
			place[keyOf(r.From)], s.Rules = len(s.Rules), append(s.Rules, r)
		case len(r.From) == 1 && !slices.Contains(s.Rules[i].To, r.To[0]):
			s.Kind, s.Rules[i].To = Alternate, append(s.Rules[i].To, r.To[0])
		}
	}
	return s
}

// Insert puts arranged lookups, in their order, among those of feature files. Early alternates go
// before the first that does more than prepare the text. The rest go last, but before any lookup
// which looks for a glyph that they make, or whose ligatures take part of the glyphs of theirs.
func (l *Layout) Insert(arranged []Arranged) {
	firstSeeker, firstLigature := map[int]int{}, map[string]int{}
	firstFeature := len(l.Lookups)
	ordinary := l.lookupsOf(func(feature string) bool { return !prepares(feature) })
	for i, lookup := range slices.Backward(l.Lookups) {
		if !lookup.In(GSUB) {
			continue
		}
		if ordinary[lookup] {
			firstFeature = i
		}
		lookup.visitSought(func(g int) { firstSeeker[g] = i })
		lookup.VisitSubstitutions(func(r Substitution) {
			if len(r.From) > 1 && ordinary[lookup] {
				firstLigature[keyOf(r.From)] = i
			}
		})
	}
	place := len(l.Lookups)
	atMost := func(i int, ok bool) {
		if ok {
			place = min(place, max(i, firstFeature))
		}
	}
	for _, a := range slices.Backward(arranged) {
		atMost(firstFeature, a.Early)
		a.VisitSubstitutions(func(r Substitution) {
			for _, g := range r.To {
				i, ok := firstSeeker[g]
				atMost(i, ok)
			}
			visitRuns(r.From, func(run []int) {
				i, ok := firstLigature[keyOf(run)]
				atMost(i, ok)
			})
		})
		l.Lookups = slices.Insert(l.Lookups, place, a.Lookup)
	}
}

// lookupsOf returns the lookups that the chosen features have, anywhere.
func (l *Layout) lookupsOf(chosen func(feature string) bool) map[*Lookup]bool {
	found := map[*Lookup]bool{}
	for _, all := range l.allFeatures() {
		for _, features := range all {
			for tag, lookups := range features {
				for _, lookup := range lookups {
					found[lookup] = found[lookup] || chosen(tag)
				}
			}
		}
	}
	return found
}
