// https://learn.microsoft.com/typography/opentype/spec/chapter2#common-formats-for-contextual-lookup-subtables

package layout

import (
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// A Context is what must surround a rule's glyphs, in reading order.
type Context struct{ Before, After []Set }

// Possible reports whether any text can match c.
func (c Context) Possible() bool { return possible(c.Before) && possible(c.After) }

func possible(sets []Set) bool {
	return !slices.ContainsFunc(sets, func(s Set) bool { return len(s) == 0 })
}

func (c Context) mapped(m *glyphMap) Context { return Context{m.sets(c.Before), m.sets(c.After)} }

// Chains are contextual rules, of which the first that matches wins.
type Chains struct {
	Of    Table
	Rules []Chain
}

// A Chain applies other lookups to a sequence in a context. With no calls, it only passes over the sequence.
type Chain struct {
	Context
	Input []Set
	Calls []Call
}

// A Call applies a lookup at one place in a chain's input.
type Call struct {
	At     int
	Lookup *Lookup
}

// Add appends a rule, unless no text can match it.
func (c *Chains) Add(rule Chain) {
	if rule.Possible() && possible(rule.Input) {
		c.Rules = append(c.Rules, rule)
	}
}

// Table returns that of the lookups which the rules may call.
func (c *Chains) Table() Table { return c.Of }

func (c *Chains) empty() bool { return len(c.Rules) == 0 }

func (c *Chains) reach() (longest int) {
	for _, r := range c.Rules {
		longest = max(longest, len(r.Input)+len(r.After))
	}
	return longest
}

func (c *Chains) mapGlyphs(m *glyphMap) {
	rules := c.Rules
	c.Rules = nil
	for _, r := range rules {
		c.Add(Chain{r.Context.mapped(m), m.sets(r.Input), r.Calls})
	}
}

// parts returns the backtrack, input and lookahead sequences, as they are stored.
func (r Chain) parts() [3][]Set { return [3][]Set{reversed(r.Before), r.Input, r.After} }

func reversed(sets []Set) []Set {
	if len(sets) > 1 {
		sets = slices.Clone(sets)
		slices.Reverse(sets)
	}
	return sets
}

// A chainWriter writes one lookup. If no rule has a context, the lookup is not
// chained, and its subtables have no place for one.
type chainWriter struct {
	*writer
	chained bool
}

// write cuts the rules into runs whose sets can be classes. A run is stored
// together, by glyph or by class, unless a subtable for each rule is smaller.
func (c *Chains) write(table *writer) (lookupType int, subtables []*pack.Table) {
	w := chainWriter{table, slices.ContainsFunc(c.Rules, func(r Chain) bool { return len(r.Before)+len(r.After) > 0 })}
	for rules := c.Rules; len(rules) > 0; {
		_, n := w.classify(rules)
		run := rules[:max(n, 1)]
		rules = rules[len(run):]
		if len(run) > 1 {
			together := split(w.writer, run, w.sharedSubtable)
			if len(together) > 1 || size(together[0]) < w.separateSize(run) {
				subtables = append(subtables, together...)
				continue
			}
		}
		for _, r := range run {
			subtables = append(subtables, w.coverageSubtable(r))
		}
	}
	lookupType = [...]int{GSUB: 5, GPOS: 7}[c.Of]
	if w.chained {
		lookupType++
	}
	return lookupType, subtables
}

func size(t *pack.Table) int {
	data, _ := t.Bytes()
	return len(data)
}

// classify returns the classes of each part, and how many of the first rules they serve.
func (w chainWriter) classify(rules []Chain) (classes [3]*Partition, served int) {
	for i := range classes {
		classes[i] = NewPartition(&w.sets)
	}
	for n, r := range rules {
		for i, sets := range r.parts() {
			if slices.ContainsFunc(sets, func(s Set) bool { return classes[i].Class(s) == 0 }) {
				return classes, n
			}
		}
	}
	return classes, len(rules)
}

// sharedSubtable returns a subtable of format 1 if the rules name only single glyphs, and else of format 2.
func (w chainWriter) sharedSubtable(rules []Chain) *pack.Table {
	classes, _ := w.classify(rules)
	byClass := slices.ContainsFunc(classes[:], func(p *Partition) bool {
		return slices.ContainsFunc(p.classes, func(s Set) bool { return len(s) > 1 })
	})
	var first Set
	started := map[int]bool{}
	for _, r := range rules {
		if class := classes[1].Class(r.Input[0]); !started[class] {
			started[class], first = true, append(first, r.Input[0]...)
		}
	}
	first = NewSet(first)

	var t pack.Table
	number := func(_ int, s Set) int { return s[0] }
	sets := make([][]*pack.Table, len(first))
	if byClass {
		number = func(part int, s Set) int { return classes[part].Class(s) }
		sets = make([][]*pack.Table, 1+len(classes[1].classes))
		t.U16(2)
	} else {
		t.U16(1)
	}
	t.Offset16(coverage(first))
	for part, p := range classes {
		if byClass && (w.chained || part == 1) {
			t.Offset16(classDef(p.classes))
		}
	}
	for _, r := range rules {
		i := number(1, r.Input[0])
		if !byClass {
			i, _ = slices.BinarySearch(first, i)
		}
		sets[i] = append(sets[i], w.rule(r, number))
	}
	writeRuleSets(&t, sets)
	return &t
}

// rule returns a rule of format 1 or 2, in which each set is a number. The first of the input goes unsaid.
func (w chainWriter) rule(r Chain, number func(part int, s Set) int) *pack.Table {
	t, calls := new(pack.Table), w.calls(r)
	w.writeParts(t, r, calls, func(part, i int, s Set) {
		if part != 1 || i > 0 {
			t.U16(number(part, s))
		}
	})
	return t
}

// coverageSubtable returns a subtable of format 3, which holds one rule.
func (w chainWriter) coverageSubtable(r Chain) *pack.Table {
	t := new(pack.Table)
	t.U16(3)
	w.writeParts(t, r, w.calls(r), func(part, i int, s Set) { t.Offset16(w.sharedCoverage(s, part == 1 && i == 0)) })
	return t
}

// writeParts appends the counts, sets and calls of a rule, in the order that all three formats have.
func (w chainWriter) writeParts(t *pack.Table, r Chain, calls []int, writeSet func(part, i int, s Set)) {
	for part, sets := range r.parts() {
		switch {
		case w.chained:
			t.U16(len(sets))
		case part == 1:
			t.U16(len(sets), len(calls)/2)
		}
		for i, s := range sets {
			writeSet(part, i, s)
		}
	}
	if w.chained {
		t.U16(len(calls) / 2)
	}
	t.U16(calls...)
}

// calls returns the place and the lookup index of each call to a lookup that has rules.
func (w chainWriter) calls(r Chain) (records []int) {
	for _, c := range r.Calls {
		if index, ok := w.index[c.Lookup]; ok {
			records = append(records, c.At, index)
		}
	}
	return records
}

// separateSize estimates what a subtable of format 3 for each rule would add to the table.
func (w chainWriter) separateSize(rules []Chain) (size int) {
	const header = 12 // with the offset that leads to it
	counted := map[coverageKey]bool{}
	for _, r := range rules {
		size += header + 4*len(r.Calls)
		for part, sets := range r.parts() {
			for i, s := range sets {
				key := coverageKey{w.sets.Of(s), part == 1 && i == 0}
				if size += 2; w.coverages[key] == nil && !counted[key] {
					size, counted[key] = size+len(key.table(s).Buffer), true
				}
			}
		}
	}
	return size
}

// A coverageKey is the number of a set, and whether a subtable starts at its glyphs.
type coverageKey struct {
	set      int
	starting bool
}

func (k coverageKey) table(s Set) *pack.Table {
	if k.starting {
		return coverage(s)
	}
	return shortCoverage(s)
}

func (w *writer) sharedCoverage(s Set, starting bool) *pack.Table {
	key := coverageKey{w.sets.Of(s), starting}
	if w.coverages[key] == nil {
		w.coverages[key] = key.table(s)
	}
	return w.coverages[key]
}

func (w *writer) contextCoverages(sets []Set) []*pack.Table {
	tables := make([]*pack.Table, len(sets))
	for i, s := range sets {
		tables[i] = w.sharedCoverage(s, false)
	}
	return tables
}
