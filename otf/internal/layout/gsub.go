// https://learn.microsoft.com/typography/opentype/spec/gsub

package layout

import (
	"fmt"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

const substitutionExtension = 7

func (l *Layout) gsub() ([]byte, error) {
	list := newLookupList()
	for _, source := range l.Lookups {
		if source.Kind == Chained {
			list.addChained(source)
		} else {
			list.addPlain(source)
		}
	}
	variations, err := l.addSwaps(list)
	if err != nil {
		return nil, err
	}
	data, err := list.table(l.Scripts, substitutionExtension, variations)
	if err != nil {
		return nil, fmt.Errorf("the substitutions are %w", err)
	}
	return data, nil
}

func (list *lookupList) addPlain(source Lookup) int {
	build := sequenceSubtable
	switch source.Kind {
	case Single:
		build = singleSubtable
	case Ligating:
		build = ligatureSubtable
	}
	rules := slices.Clone(source.Rules)
	slices.SortStableFunc(rules, func(a, b Rule) int { return a.From[0] - b.From[0] })
	l := &lookup{kind: int(source.Kind)}
	split(list, l, rules, build)
	return list.add(source.Feature, l)
}

func firstGlyphs(rules []Rule) Set {
	glyphs := make(Set, len(rules))
	for i, r := range rules {
		glyphs[i] = r.From[0]
	}
	return slices.Compact(glyphs)
}

func singleSubtable(rules []Rule) *pack.Table {
	var t pack.Table
	delta := rules[0].To[0] - rules[0].From[0]
	if !slices.ContainsFunc(rules, func(r Rule) bool { return r.To[0]-r.From[0] != delta }) {
		t.U16(1)
		t.Offset16(coverage(firstGlyphs(rules)))
		t.U16(delta)
		return &t
	}
	t.U16(2)
	t.Offset16(coverage(firstGlyphs(rules)))
	t.U16(len(rules))
	for _, r := range rules {
		t.U16(r.To[0])
	}
	return &t
}

// sequenceSubtable serves multiple and alternate substitution, which are laid out alike.
func sequenceSubtable(rules []Rule) *pack.Table {
	var t pack.Table
	t.U16(1)
	t.Offset16(coverage(firstGlyphs(rules)))
	t.U16(len(rules))
	for _, r := range rules {
		sequence := new(pack.Table)
		sequence.U16(len(r.To))
		sequence.U16(r.To...)
		t.Offset16(sequence)
	}
	return &t
}

func ligatureSubtable(rules []Rule) *pack.Table {
	return ruleSets(firstGlyphs(rules), rules, func(i int) *pack.Table {
		var t pack.Table
		t.U16(rules[i].To[0], len(rules[i].From))
		t.U16(rules[i].From[1:]...)
		return &t
	})
}

// ruleSets returns a subtable with a set of rules for each first glyph.
func ruleSets(first Set, rules []Rule, build func(i int) *pack.Table) *pack.Table {
	var t pack.Table
	t.U16(1)
	t.Offset16(coverage(first))
	t.U16(len(first))
	for start, end := 0, 0; start < len(rules); start = end {
		for end < len(rules) && rules[end].From[0] == rules[start].From[0] {
			end++
		}
		set := new(pack.Table)
		set.U16(end - start)
		for i := start; i < end; i++ {
			set.Offset16(build(i))
		}
		t.Offset16(set)
	}
	return &t
}

// A call is a chained rule with the lookups that do its work.
type call struct {
	Rule
	lookups []int
}

func (list *lookupList) addChained(source Lookup) {
	helpers, uses := Helpers(source.Rules)
	first := len(list.lookups)
	for _, h := range helpers {
		list.addPlain(h)
	}
	l := &lookup{kind: int(Chained)}
	// Neighbouring rules that name single glyphs can share a subtable.
	var pending []call
	flush := func() {
		if len(pending) > 0 {
			slices.SortStableFunc(pending, func(a, b call) int { return a.From[0] - b.From[0] })
			split(list, l, pending, chainedGlyphs)
		}
		pending = nil
	}
	for i, r := range source.Rules {
		c := call{Rule: r}
		for _, helper := range uses[i] {
			c.lookups = append(c.lookups, first+helper)
		}
		if !slices.ContainsFunc(slices.Concat(r.Before, r.After), func(s Set) bool { return len(s) > 1 }) {
			pending = append(pending, c)
			continue
		}
		flush()
		input := make([]Set, len(r.From))
		for j, g := range r.From {
			input[j] = Set{g}
		}
		list.finish(l, chainedContext(r.Context, input, c.lookups))
	}
	flush()
	list.add(source.Feature, l)
}

// chainedGlyphs returns a ChainedSequenceContextFormat1.
func chainedGlyphs(calls []call) *pack.Table {
	rules := make([]Rule, len(calls))
	for i, c := range calls {
		rules[i] = c.Rule
	}
	return ruleSets(firstGlyphs(rules), rules, func(i int) *pack.Table {
		c := calls[i]
		var t pack.Table
		t.U16(len(c.Before))
		t.U16(slices.Concat(reversed(c.Before)...)...)
		t.U16(len(c.From))
		t.U16(c.From[1:]...)
		t.U16(len(c.After))
		t.U16(slices.Concat(c.After...)...)
		writeLookupRecords(&t, c.lookups)
		return &t
	})
}
