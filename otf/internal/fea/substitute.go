package fea

import (
	"slices"

	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// workPerRule is what keeping one substitution counts for, beside its glyphs.
const workPerRule = 16

func (p *parser) substitute(b *block, at token) {
	pt := p.pattern(p.items(b, layout.GSUB, p.itemRoom[:0]))
	if calls := pt.calls(); calls != nil {
		if p.peek().is("by") || p.peek().is("from") {
			p.fail(p.peek(), "a rule that calls lookups cannot have a replacement too")
		}
		p.openChains(b, at, layout.GSUB).addChain(pt, calls...)
		return
	}
	kind, rules := p.replacement(at, pt.input)
	if !pt.marked {
		p.addSubstitutions(b, at, kind, rules)
		return
	}
	if l := p.openChains(b, at, layout.GSUB); len(rules) > 0 {
		l.addChain(pt, layout.Call{Lookup: l.helpers.Substituting(kind, rules...)})
	}
}

func (p *parser) reverseSubstitute(b *block, at token) {
	pt := p.pattern(p.items(b, layout.GSUB, nil))
	kind, rules := p.replacement(at, pt.input)
	if kind != layout.Single || pt.calls() != nil {
		p.fail(at, "a reverse substitution can only put one glyph for one")
	}
	reversals := rulesOf[layout.Reversals](p.open(b, at, reverseSubstitution))
	if context := pt.context(); context.Possible() && len(rules) > 0 {
		reversals.Rules = append(reversals.Rules, layout.Reversal{Context: context, Rules: rules})
	}
}

// replacement reads what follows the pattern, and returns a rule for each sequence of the input.
func (p *parser) replacement(at token, input []item) (layout.Kind, []layout.Substitution) {
	if p.accept("from") {
		choices := p.class().list
		if len(input) > 1 || len(choices) == 0 || len(choices) > pack.MaxCount {
			p.fail(at, `"from" takes one glyph before it, and a class of its alternates after it`)
		}
		return layout.Alternate, p.eachGlyph(input[0], len(choices), func(int) []int { return choices })
	}
	var to []item
	if !p.peek().is(";") {
		if p.expect("by"); !p.accept("NULL") {
			if to = p.items(nil, layout.GSUB, nil); p.pattern(to).marked {
				p.fail(at, `the glyphs after "by" cannot be marked`)
			}
		}
	}
	if len(input) > 1 {
		if len(to) != 1 || len(to[0].list) != 1 {
			p.fail(at, "several glyphs can only be replaced by one, which is their ligature")
		}
		return layout.Ligating, p.ligatures(input, to[0].list)
	}
	from := input[0]
	for _, it := range to {
		if len(it.list) != 1 && len(it.list) != len(from.list) {
			p.fail(it.at, "this class has %d glyphs, but replaces %d", len(it.list), len(from.list))
		}
	}
	kind := layout.Multiple
	if len(to) == 1 {
		kind = layout.Single
	}
	return kind, p.eachGlyph(from, len(to), func(i int) []int {
		sequence := make([]int, len(to))
		for j, it := range to {
			sequence[j] = it.list[min(i, len(it.list)-1)]
		}
		return sequence
	})
}

// eachGlyph returns a rule for each glyph of a class, given its place there. Of a glyph that is there twice, the later counts.
func (p *parser) eachGlyph(from item, length int, to func(i int) []int) []layout.Substitution {
	p.spend(from.at, len(from.list)*(workPerRule+length))
	rules := make([]layout.Substitution, len(from.list))
	for i := range from.list {
		rules[len(rules)-1-i] = layout.Substitution{From: from.list[i : i+1 : i+1], To: to(i)}
	}
	if len(from.set()) < len(rules) {
		slices.SortStableFunc(rules, func(a, b layout.Substitution) int { return a.From[0] - b.From[0] })
		rules = slices.CompactFunc(rules, func(a, b layout.Substitution) bool { return a.From[0] == b.From[0] })
	}
	return rules
}

// ligatures returns a rule for each way to take a glyph from each class.
func (p *parser) ligatures(input []item, to []int) []layout.Substitution {
	sets, count := setsOf(input), 1
	for i, s := range sets {
		count *= len(s)
		p.spend(input[i].at, count)
	}
	p.spend(input[0].at, count*(workPerRule+len(sets)))
	rules := make([]layout.Substitution, count)
	for n := range rules {
		from := make([]int, len(sets))
		for i, rest := 0, n; i < len(sets); i, rest = i+1, rest/len(sets[i]) {
			from[i] = sets[i][rest%len(sets[i])]
		}
		rules[n] = layout.Substitution{From: from, To: to}
	}
	return rules
}

var substitutionTypes = [...]ruleType{
	layout.Single: singleSubstitution, layout.Multiple: multipleSubstitution,
	layout.Alternate: alternateSubstitution, layout.Ligating: ligatureSubstitution,
}

func (p *parser) addSubstitutions(b *block, at token, kind layout.Kind, rules []layout.Substitution) {
	if b.tag == layout.AllAlternates && !b.inLookup {
		b.open = nil // Here a glyph may have any number of rules.
	}
	l := p.open(b, at, substitutionTypes[kind])
	s := rulesOf[layout.Substitutions](l)
	s.Kind = layout.Kind(slices.Index(substitutionTypes[:], l.holds))
	var key pack.Buffer
	for _, r := range rules {
		key = key[:0]
		key.U32(r.From...)
		switch i, seen := l.sequences[string(key)]; {
		case !seen:
			l.sequences[string(key)], s.Rules = len(s.Rules), append(s.Rules, r)
		case slices.Equal(s.Rules[i].To, r.To):
		case kind == layout.Ligating:
			p.warn(at, "this lookup already makes %s of these glyphs; the later rule wins", p.nameOf(s.Rules[i].To[0]))
			s.Rules[i] = r
		default:
			p.report(at, "this lookup already replaces %s by something else", p.nameOf(r.From[0]))
			return
		}
	}
}
