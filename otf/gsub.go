package otf

import (
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

func (r *features) numberSwaps() {
	for _, s := range r.source.Swaps {
		ids := r.sequence("a swap", []string{s.From, s.To})
		swap := layout.Swap{From: ids[0], To: ids[1]}
		for range r.space.axes {
			swap.Box = append(swap.Box, layout.Interval{Min: -interpolate.Steps, Max: interpolate.Steps})
		}
		if len(swap.Box) == 0 {
			r.fail("glyph %q is swapped, but the font has no axes", s.From)
		}
		reachable := true
		for _, when := range s.When {
			i := r.space.index(when.Axis)
			if i < 0 {
				r.fail("glyph %q is swapped along %q, but the font has no such axis", s.From, when.Axis)
				return
			}
			a, in := r.space.axes[i], &swap.Box[i]
			if when.Min > a.Min {
				in.Min = max(in.Min, int(r.space.coordinate(i, when.Min)*interpolate.Steps))
			}
			if when.Max < a.Max {
				in.Max = min(in.Max, int(r.space.coordinate(i, when.Max)*interpolate.Steps))
			}
			reachable = reachable && in.Min <= in.Max && when.Min <= a.Max && when.Max >= a.Min
		}
		if reachable {
			r.swaps = append(r.swaps, swap)
			r.standIns[swap.From] = append(r.standIns[swap.From], swap.To)
		}
	}
	for _, s := range r.swaps {
		if r.standIns[s.To] != nil && r.err == nil {
			r.err = r.glyphs[s.To].errorf("it is both swapped in and swapped out")
		}
	}
}

func (r *features) addSwaps() {
	if len(r.swaps) > 0 {
		r.inherit(layout.GSUB)
		r.swapLookups = r.AddSwaps(r.swaps, r.systems)
	}
}

func (r *features) languages(s Substitution) (tags []string) {
	for _, tag := range s.Languages {
		if !validTag(tag) {
			r.fail("language %q: a tag is one to four ASCII characters", tag)
		}
		tags = append(tags, strings.TrimRight(tag, " "))
	}
	slices.Sort(tags)
	return slices.Compact(tags)
}

// addSubstitutions adds the font's Substitutions, and then its Lookups.
func (r *features) addSubstitutions() {
	statements, ordered := r.numberSubstitutions(), r.numberLookups()
	if r.err != nil {
		return
	}
	r.findDirections(statements, ordered)
	isMark := func(id int) bool { return r.glyphs[id].mark || r.IsMark(id) }
	for i, s := range statements {
		// In Arabic and its like, vowel marks come between the letters of a ligature.
		statements[i].IgnoreMarks = len(s.From) > 1 && r.rightToLeft[s.From[0]] && !slices.ContainsFunc(s.From, isMark)
	}
	arranged := append(layout.Arrange(statements, func(id int) bool { return len(r.glyphs[id].source.Runes) > 0 }), ordered...)
	r.Insert(arranged)
	for _, a := range arranged {
		r.register(a.Feature, a.Lookup, a.Languages...)
	}
}

func (r *features) numberSubstitutions() (statements []layout.Statement) {
	const what = "a substitution"
	for _, s := range r.source.Substitutions {
		if len(s.From) == 0 {
			r.fail("the substitution that makes %q replaces no glyph", s.To)
			return nil
		}
		statements = append(statements, layout.Statement{
			Feature: r.tag(s.Feature), Languages: strings.Join(r.languages(s), " "),
			From: r.sequence(what, s.From), To: r.sequence(what, []string{s.To})[0],
		})
	}
	return statements
}

func (r *features) numberLookups() (lookups []layout.Arranged) {
	const what = "a substitution"
	for _, l := range r.source.Lookups {
		var rules []layout.Rule
		for _, rule := range l.Rules {
			if len(rule.From) == 0 {
				r.fail("a rule of feature %q replaces no glyph", l.Feature)
				return nil
			}
			if context := r.context(what, rule.Context); context.Possible() {
				s := layout.Substitution{From: r.sequence(what, rule.From), To: r.sequence(what, rule.To)}
				rules = append(rules, layout.Rule{Context: context, Substitution: s})
			}
		}
		if tag := r.tag(l.Feature); len(rules) > 0 {
			lookups = append(lookups, layout.Arranged{Lookup: r.Ordered(tag, rules), Feature: tag})
		}
	}
	return lookups
}

// findDirections marks the glyphs of right-to-left letters, and those that replace them.
func (r *features) findDirections(statements []layout.Statement, ordered []layout.Arranged) {
	r.rightToLeft = make([]bool, len(r.glyphs))
	var pending []int
	for id, g := range r.glyphs {
		if slices.ContainsFunc(g.source.Runes, rightToLeft) {
			pending = append(pending, id)
		}
	}
	if pending == nil {
		return
	}
	products := map[int][]int{}
	add := func(s layout.Substitution) { products[s.From[0]] = append(products[s.From[0]], s.To...) }
	for _, l := range r.Lookups {
		l.VisitSubstitutions(add)
	}
	for _, l := range ordered {
		l.VisitSubstitutions(add)
	}
	for _, s := range statements {
		products[s.From[0]] = append(products[s.From[0]], s.To)
	}
	for ; len(pending) > 0; pending = pending[1:] {
		if id := pending[0]; !r.rightToLeft[id] {
			r.rightToLeft[id] = true
			for _, product := range slices.Concat(products[id], r.standIns[id]) {
				if len(r.glyphs[product].source.Runes) == 0 {
					pending = append(pending, product)
				}
			}
		}
	}
}

func (r *features) addAllAlternates() {
	if a := r.file.Alternates; a != nil {
		systems := r.file.DefaultSystems()
		if r.inherited[layout.GSUB] {
			systems = r.systems
		}
		r.AddAllAlternates(a.Features, a.Lookups, a.Extension, systems)
	}
}
