package fea

import (
	"slices"

	"github.com/glyphc/glyphc/otf/internal/layout"
)

// An item is one place in the sequence that a rule matches.
type item struct {
	*glyphClass
	at      token
	marked  bool
	lookups []*layout.Lookup
	value   *record
}

// A pattern is a rule's sequence. If no item is marked, all are its input.
type pattern struct {
	before, input, after []item
	marked               bool
}

// items reads glyphs and classes up to a keyword or a symbol, with their marks, lookups and, in GPOS, values.
func (p *parser) items(b *block, table layout.Table, list []item) []item {
	for startsGlyphs(p.peek()) && !p.endsItems(table) {
		it := item{at: p.peek()}
		it.glyphClass, it.marked = p.glyphsOrClass(), p.accept("'")
		for it.marked && p.accept("lookup") {
			name := p.name("a lookup's name")
			lookup := p.namedLookup(name)
			if lookup.Rules != nil && lookup.Rules.Table() != table {
				p.fail(name, "a rule that substitutes and one that positions cannot call each other's lookups, as here %s", name.Text)
			}
			it.lookups = append(it.lookups, lookup)
		}
		if p.peek().is("lookup") && p.lookups[p.ahead(1).Text] != nil && !it.marked {
			p.fail(p.peek(), `only a glyph that is marked with "'" can call a lookup`)
		}
		if table == layout.GPOS && startsRecord(p.peek()) && !p.startsAnchor() {
			it.value = new(p.record(b.vertical()))
		}
		if list = append(list, it); len(list) > maxSequence {
			p.fail(it.at, "a rule matches at most %d glyphs", maxSequence)
		}
	}
	return list
}

func (p *parser) endsItems(table layout.Table) bool {
	t := p.peek()
	if table == layout.GSUB {
		return t.is("by") || t.is("from")
	}
	return startsMetric(t) || p.startsAttachment()
}

// pattern parts items at their marks.
func (p *parser) pattern(items []item) pattern {
	if len(items) == 0 {
		p.unexpected("a glyph or a class")
	}
	isMarked := func(it item) bool { return it.marked }
	start := slices.IndexFunc(items, isMarked)
	if start < 0 {
		return pattern{input: items}
	}
	end := start
	for end < len(items) && items[end].marked {
		end++
	}
	if i := slices.IndexFunc(items[end:], isMarked); i >= 0 {
		p.fail(items[end+i].at, "the marked glyphs of a rule must stand together")
	}
	return pattern{items[:start], items[start:end], items[end:], true}
}

func setsOf(items []item) []layout.Set {
	sets := make([]layout.Set, len(items))
	for i, it := range items {
		sets[i] = it.set()
	}
	return sets
}

func (pt pattern) context() layout.Context {
	return layout.Context{Before: setsOf(pt.before), After: setsOf(pt.after)}
}

// calls returns those that the rule names.
func (pt pattern) calls() (calls []layout.Call) {
	for i, it := range pt.input {
		for _, lookup := range it.lookups {
			calls = append(calls, layout.Call{At: i, Lookup: lookup})
		}
	}
	return calls
}

// openChains returns the lookup for a contextual rule.
func (p *parser) openChains(b *block, at token, table layout.Table) *openLookup {
	l := p.open(b, at, [...]ruleType{layout.GSUB: contextualSubstitution, layout.GPOS: contextualPositioning}[table])
	if rulesOf[layout.Chains](l).Of = table; l.helpers == nil {
		l.helpers = p.layout.HelpersOf(l.Lookup)
	}
	return l
}

func (l *openLookup) addChain(pt pattern, calls ...layout.Call) {
	rulesOf[layout.Chains](l).Add(layout.Chain{Context: pt.context(), Input: setsOf(pt.input), Calls: calls})
}

// ignore reads sequences at which the later rules of a lookup do not apply.
func (p *parser) ignore(b *block) {
	verb, table := p.keyword(`"sub" or "pos"`, "sub substitute pos position"), layout.GSUB
	if verb.is("pos") || verb.is("position") {
		table = layout.GPOS
	}
	for more := true; more; more = p.accept(",") {
		items := p.items(b, table, nil)
		pt := p.pattern(items)
		if i := slices.IndexFunc(items, func(it item) bool { return it.lookups != nil || it.value != nil }); i >= 0 {
			p.fail(items[i].at, "a rule that ignores cannot have a lookup or a value")
		}
		if !pt.marked && len(items) > 1 {
			p.warn(items[0].at, `no glyph of this rule is marked with "'", so all are passed over; compilers differ on that`)
		}
		p.openChains(b, verb, table).addChain(pt)
	}
}
