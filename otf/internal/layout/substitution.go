// https://learn.microsoft.com/typography/opentype/spec/gsub

package layout

import (
	"cmp"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// A Kind is a type of plain substitution, by its number in GSUB.
type Kind int

// The kinds. In an Alternate lookup, a rule's To is a choice and not a sequence.
const (
	Single Kind = iota + 1
	Multiple
	Alternate
	Ligating
)

// Substitutions are rules of one kind, no two with the same From. The longest that matches wins.
type Substitutions struct {
	Kind  Kind
	Rules []Substitution
}

// A Substitution replaces the sequence From by To.
type Substitution struct{ From, To []int }

func (r Substitution) first() int { return r.From[0] }

// Table returns GSUB.
func (s *Substitutions) Table() Table { return GSUB }

func (s *Substitutions) empty() bool { return len(s.Rules) == 0 }

func (s *Substitutions) reach() (longest int) {
	for _, r := range s.Rules {
		longest = max(longest, len(r.From))
	}
	return longest
}

func (s *Substitutions) mapGlyphs(m *glyphMap) {
	var kept []Substitution
	for _, r := range s.Rules {
		if s.Kind == Alternate {
			r.To = filter(r.To, m.keeps)
		}
		if m.keepsAll(r.From) && m.keepsAll(r.To) && (s.Kind != Alternate || len(r.To) > 0) {
			kept = append(kept, r)
		}
	}
	s.Rules = kept
}

func (s *Substitutions) write(w *writer) (int, []*pack.Table) {
	build := sequenceSubtable
	switch s.Kind {
	case Single:
		build = singleSubtable
	case Ligating:
		build = ligatureSubtable
	}
	rules := slices.Clone(s.Rules)
	slices.SortFunc(rules, func(a, b Substitution) int {
		return cmp.Or(a.first()-b.first(), len(b.From)-len(a.From), slices.Compare(a.From, b.From))
	})
	return int(s.Kind), split(w, rules, build)
}

func singleSubtable(rules []Substitution) *pack.Table {
	var t pack.Table
	delta := rules[0].To[0] - rules[0].first()
	if !slices.ContainsFunc(rules, func(r Substitution) bool { return r.To[0]-r.first() != delta }) && pack.FitsInt16(delta) {
		t.U16(1)
		t.Offset16(coverageOf(rules, Substitution.first))
		t.U16(delta)
		return &t
	}
	t.U16(2)
	t.Offset16(coverageOf(rules, Substitution.first))
	t.U16(len(rules))
	for _, r := range rules {
		t.U16(r.To[0])
	}
	return &t
}

// sequenceSubtable serves multiple and alternate substitution, which are laid out alike.
func sequenceSubtable(rules []Substitution) *pack.Table {
	var t pack.Table
	t.U16(1)
	t.Offset16(coverageOf(rules, Substitution.first))
	t.U16(len(rules))
	for _, r := range rules {
		sequence := new(pack.Table)
		sequence.U16(len(r.To))
		sequence.U16(r.To...)
		t.Offset16(sequence)
	}
	return &t
}

func ligatureSubtable(rules []Substitution) *pack.Table {
	var sets [][]*pack.Table
	for i, r := range rules {
		if i == 0 || r.first() != rules[i-1].first() {
			sets = append(sets, nil)
		}
		ligature := new(pack.Table)
		ligature.U16(r.To[0], len(r.From))
		ligature.U16(r.From[1:]...)
		sets[len(sets)-1] = append(sets[len(sets)-1], ligature)
	}
	var t pack.Table
	t.U16(1)
	t.Offset16(coverageOf(rules, Substitution.first))
	writeRuleSets(&t, sets)
	return &t
}

// writeRuleSets appends a counted list of offsets to lists of rules. That of an empty list is null.
func writeRuleSets(t *pack.Table, sets [][]*pack.Table) {
	t.U16(len(sets))
	for _, rules := range sets {
		var set *pack.Table
		if len(rules) > 0 {
			set = new(pack.Table)
			writeOffsets(set, rules)
		}
		t.Offset16(set)
	}
}

// writeOffsets appends a count, and so many offsets.
func writeOffsets(t *pack.Table, to []*pack.Table) {
	t.U16(len(to))
	for _, table := range to {
		t.Offset16(table)
	}
}

// Reversals are single substitutions in context, which run from the end of the text. The first that matches wins.
type Reversals struct{ Rules []Reversal }

// A Reversal makes any of some single substitutions in one context.
type Reversal struct {
	Context
	Rules []Substitution
}

// Table returns GSUB.
func (r *Reversals) Table() Table { return GSUB }

func (r *Reversals) empty() bool { return len(r.Rules) == 0 }

func (r *Reversals) reach() (longest int) {
	for _, rule := range r.Rules {
		longest = max(longest, 1+len(rule.After))
	}
	return longest
}

func (r *Reversals) mapGlyphs(m *glyphMap) {
	var kept []Reversal
	for _, rule := range r.Rules {
		singles := Substitutions{Single, rule.Rules}
		singles.mapGlyphs(m)
		if context := rule.Context.mapped(m); context.Possible() && !singles.empty() {
			kept = append(kept, Reversal{context, singles.Rules})
		}
	}
	r.Rules = kept
}

func (r *Reversals) write(w *writer) (int, []*pack.Table) {
	const reverseChaining = 8
	var subtables []*pack.Table
	for _, rule := range r.Rules {
		subtables = append(subtables, split(w, byGlyph(rule.Rules, Substitution.first), func(singles []Substitution) *pack.Table {
			var t pack.Table
			t.U16(1)
			t.Offset16(coverageOf(singles, Substitution.first))
			writeOffsets(&t, w.contextCoverages(reversed(rule.Before)))
			writeOffsets(&t, w.contextCoverages(rule.After))
			t.U16(len(singles))
			for _, s := range singles {
				t.U16(s.To[0])
			}
			return &t
		})...)
	}
	return reverseChaining, subtables
}
