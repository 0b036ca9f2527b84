package otf

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/internal/kerning"
	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// features turns a font's rules about names into a layout. It remembers its first error.
type features struct {
	*font
	layout.Layout
	// standIns are the glyphs that may be swapped in for each one.
	standIns map[int][]int
	// locations are where the source gives any kern.
	locations [][]interpolate.Location
	err       error
}

func (f *font) features() (*features, error) {
	r := &features{font: f, standIns: map[int][]int{}}
	r.Scripts, r.Store = scriptTags(f.runes), varstore.New(len(f.space.axes))
	for _, step := range []func(){r.addSwaps, r.addSubstitutions, r.addKerns, r.addAdjustments, r.classify, r.findDirections, r.addAttachments} {
		if step(); r.err != nil {
			return nil, r.err
		}
	}
	return r, nil
}

func (r *features) fail(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf(format, args...)
	}
}

// sequence numbers the glyphs that a rule names.
func (r *features) sequence(rule string, names []string) []int {
	ids := make([]int, len(names))
	for i, name := range names {
		id, ok := r.ids[name]
		if !ok && r.err == nil {
			r.err = &GlyphError{name, rule + " names it, but it is not in the font"}
		}
		ids[i] = id
	}
	return ids
}

// set returns the named glyphs and those that stand in for them.
func (r *features) set(rule string, names []string) layout.Set {
	ids := r.sequence(rule, names)
	for _, id := range ids {
		ids = append(ids, r.standIns[id]...)
	}
	return layout.NewSet(ids)
}

// context returns c by number, and whether any text can match it.
func (r *features) context(rule string, c Context) (out layout.Context, possible bool) {
	possible = true
	sets := func(lists [][]string) (sets []layout.Set) {
		for _, names := range lists {
			sets, possible = append(sets, r.set(rule, names)), possible && len(names) > 0
		}
		return sets
	}
	out = layout.Context{Before: sets(c.Before), After: sets(c.After)}
	return out, possible
}

// value stores a length of the rule for the glyphs named.
func (r *features) value(rule string, glyphs []string, v Value) layout.Value {
	var stored layout.Value
	length, err := r.space.samples(v)
	if err == nil {
		stored, err = r.space.store(r.Store, length)
	}
	if err != nil && r.err == nil {
		r.err = &GlyphError{glyphs[0], fmt.Sprintf("%s: %v", rule, err)}
	}
	if stored.Varies {
		r.locations = append(r.locations, length.at)
	}
	return stored
}

func (r *features) tag(feature string) string {
	if !validTag(feature) {
		r.fail("feature %q: a tag is one to four ASCII characters", feature)
	}
	return strings.TrimRight(feature, " ")
}

func (r *features) addSwaps() {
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
				in.Min = max(in.Min, int(a.normalize(when.Min)*interpolate.Steps))
			}
			if when.Max < a.Max {
				in.Max = min(in.Max, int(a.normalize(when.Max)*interpolate.Steps))
			}
			reachable = reachable && in.Min <= in.Max && when.Min <= a.Max && when.Max >= a.Min
		}
		if reachable {
			r.Swaps = append(r.Swaps, swap)
			r.standIns[swap.From] = append(r.standIns[swap.From], swap.To)
		}
	}
	for _, s := range r.Swaps {
		if r.standIns[s.To] != nil && r.err == nil {
			r.err = r.glyphs[s.To].errorf("it is both swapped in and swapped out")
		}
	}
}

func (r *features) addSubstitutions() {
	const what = "a substitution"
	var substitutions []layout.Substitution
	for _, s := range r.source.Substitutions {
		if len(s.From) == 0 {
			r.fail("the substitution that makes %q replaces no glyph", s.To)
			return
		}
		to := r.sequence(what, []string{s.To})[0]
		substitutions = append(substitutions, layout.Substitution{Feature: r.tag(s.Feature), From: r.sequence(what, s.From), To: to})
	}
	r.Lookups = layout.Arrange(substitutions)
	for _, l := range r.source.Lookups {
		var rules []layout.Rule
		for _, rule := range l.Rules {
			if len(rule.From) == 0 {
				r.fail("a rule of feature %q replaces no glyph", l.Feature)
				return
			}
			if context, possible := r.context(what, rule.Context); possible {
				rules = append(rules, layout.Rule{Context: context, From: r.sequence(what, rule.From), To: r.sequence(what, rule.To)})
			}
		}
		if len(rules) > 0 {
			r.Lookups = append(r.Lookups, layout.NewLookup(r.tag(l.Feature), rules))
		}
	}
}

// addKerns numbers the glyphs of the kerns, and puts those in the order of their strength.
func (r *features) addKerns() {
	const what = "a kern"
	numbered := make([]layout.Kern, len(r.source.Kerns))
	for i, k := range r.source.Kerns {
		if len(k.Left) > 0 && len(k.Right) > 0 {
			numbered[i] = layout.Kern{Left: r.set(what, k.Left), Right: r.set(what, k.Right), Amount: r.value(what, k.Left, k.Amount)}
		}
	}
	pick := func(indices []int) (kerns []layout.Kern) {
		for _, i := range indices {
			if numbered[i].Left != nil {
				kerns = append(kerns, numbered[i])
			}
		}
		return kerns
	}
	ranking := kerning.Rank(r.source.Kerns)
	r.Kerns = layout.Kerning{Classes: pick(ranking.Classes), Pairs: pick(ranking.Pairs)}
}

func (r *features) addAdjustments() {
	const what = "a kern"
	for _, a := range r.source.Adjustments {
		if context, possible := r.context(what, a.Context); possible && len(a.Glyphs) > 0 {
			move := layout.Move{Offset: r.value(what, a.Glyphs, a.Offset), Advance: r.value(what, a.Glyphs, a.Advance)}
			r.Adjustments = append(r.Adjustments, layout.Adjustment{Context: context, Glyphs: r.set(what, a.Glyphs), Move: move})
		}
	}
}

// classify counts a ligature with anchors as a base, since its marks attach to the whole of it.
func (r *features) classify() {
	r.Classes = make([]layout.Class, len(r.glyphs))
	for id, g := range r.glyphs {
		r.Classes[id] = layout.Base
		if g.mark {
			r.Classes[id] = layout.Mark
		}
	}
	for _, l := range r.Lookups {
		for _, rule := range l.Rules {
			if len(rule.From) > 1 && len(rule.To) == 1 {
				if g := r.glyphs[rule.To[0]]; !g.mark && len(g.source.Anchors) == 0 {
					r.Classes[rule.To[0]] = layout.Ligature
				}
			}
		}
	}
	for _, s := range r.Swaps {
		r.Classes[s.To] = r.Classes[s.From]
	}
}

// findDirections marks the glyphs of right-to-left letters, and those that replace them.
func (r *features) findDirections() {
	r.RightToLeft = make([]bool, len(r.glyphs))
	for id, g := range r.glyphs {
		r.RightToLeft[id] = slices.ContainsFunc(g.source.Runes, rightToLeft)
	}
	for _, l := range r.Lookups {
		for _, rule := range l.Rules {
			for _, to := range rule.To {
				r.RightToLeft[to] = r.RightToLeft[to] || r.RightToLeft[rule.From[0]] && len(r.glyphs[to].source.Runes) == 0
			}
		}
	}
	for _, s := range r.Swaps {
		r.RightToLeft[s.To] = r.RightToLeft[s.From]
	}
}

func (r *features) addAttachments() {
	byName := map[string]*layout.Attachment{}
	r.eachAnchor(func(id, i int, a Anchor) {
		if name := strings.TrimPrefix(a.Name, "_"); a.ofMark() && r.Classes[id] == layout.Mark {
			if byName[name] == nil {
				byName[name] = new(layout.Attachment)
			}
			byName[name].Marks = append(byName[name].Marks, r.anchor(id, i))
		}
	})
	r.eachAnchor(func(id, i int, a Anchor) {
		switch attachment := byName[a.Name]; {
		case attachment == nil:
		case r.Classes[id] == layout.Mark:
			attachment.BaseMarks = append(attachment.BaseMarks, r.anchor(id, i))
		default:
			attachment.Bases = append(attachment.Bases, r.anchor(id, i))
		}
	})
	for _, name := range slices.Sorted(maps.Keys(byName)) {
		r.Attachments = append(r.Attachments, *byName[name])
	}
}

func (f *font) eachAnchor(visit func(glyph, index int, a Anchor)) {
	for id, g := range f.glyphs {
		for i, a := range g.source.Anchors {
			visit(id, i, a)
		}
	}
}

func (r *features) anchor(id, index int) layout.Anchor {
	g := r.glyphs[id]
	coordinate := func(of func(Anchor) int) layout.Value {
		v, err := r.space.store(r.Store, g.drawn.sample(func(d *drawing) int { return of(d.anchors[index]) }))
		if err != nil && r.err == nil {
			r.err = g.errorf("its anchor %q: %v", g.source.Anchors[index].Name, err)
		}
		return v
	}
	return layout.Anchor{Glyph: id, X: coordinate(func(a Anchor) int { return a.X }), Y: coordinate(func(a Anchor) int { return a.Y })}
}

// longestContext returns the most glyphs that any rule looks at, from its first onwards.
func (r *features) longestContext() int {
	longest := min(len(r.Swaps), 1)
	if len(r.Kerns.Classes)+len(r.Kerns.Pairs) > 0 {
		longest = 2
	}
	for _, a := range r.Adjustments {
		longest = max(longest, 1+len(a.After))
	}
	for _, l := range r.Lookups {
		for _, rule := range l.Rules {
			longest = max(longest, len(rule.From)+len(rule.After))
		}
	}
	return longest
}
