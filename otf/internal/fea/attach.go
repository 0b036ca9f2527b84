package fea

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/internal/feascan"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// A markClass is marks, each with the anchor by which it attaches.
type markClass struct {
	name    string
	glyphs  []int
	anchors map[int]*layout.Anchor
}

func (p *parser) markClassDefinition() {
	marks, at := p.glyphsOrClass(), p.peek()
	anchor := p.anchor()
	name := p.takeKind(feascan.Class, "a name for the mark class, such as @TOP")
	p.expect(";")
	c := p.markClasses[name.Text]
	switch {
	case anchor == nil:
		p.fail(at, "a mark's anchor cannot be NULL")
	case c == nil && p.classes[name.Text] != nil:
		p.fail(name, "@%s is already a class of glyphs", name.Text)
	case c == nil:
		c = &markClass{name: name.Text, anchors: map[int]*layout.Anchor{}}
		p.markClasses[name.Text] = c
	}
	p.spend(at, workPerRule*len(marks.list))
	for _, g := range marks.list {
		if old := c.anchors[g]; old == nil {
			c.glyphs, c.anchors[g] = append(c.glyphs, g), anchor
		} else if *old != *anchor {
			p.report(name, "%s is already in @%s, with another anchor", p.nameOf(g), name.Text)
		}
	}
	p.classes[name.Text] = &glyphClass{list: slices.Clip(c.glyphs)}
}

// An attachmentRule puts marks on some glyphs.
type attachmentRule struct {
	at    token
	bases layout.Set
	// components has one entry, unless the bases are ligatures.
	components [][]classAnchor
	// afterBreak says that a subtable statement came before it.
	afterBreak bool
}

type classAnchor struct {
	class  *markClass
	anchor *layout.Anchor
}

// startsAttachment reports whether the next word is the keyword of one. It is a glyph's name in a rule with no anchor.
func (p *parser) startsAttachment() bool {
	if t := p.peek(); !t.is("base") && !t.is("mark") && !t.is("ligature") && !t.is("cursive") {
		return false
	}
	for n := 1; !p.ahead(n).is(";") && p.ahead(n).Kind != feascan.End; n++ {
		if p.ahead(n).is("<") {
			return p.ahead(n + 1).is("anchor")
		}
	}
	return false
}

// attach reads a rule from its keyword on. With a context, it becomes a chain that calls a lookup of that one rule.
func (p *parser) attach(b *block, at token, items []item) {
	keyword, before := p.take().Text, len(items)
	if items = p.items(b, layout.GPOS, items); len(items) == before {
		p.unexpected("a glyph or a class")
	}
	holds := map[string]ruleType{"cursive": cursiveAttachment, "base": markToBase, "ligature": markToLigature, "mark": markToMark}[keyword]
	bases, acting := items[before].set(), before
	var fill func(*openLookup)
	if holds == cursiveAttachment {
		entry, exit := p.anchor(), p.anchor()
		fill = func(l *openLookup) { p.addJoins(l, at, bases, entry, exit) }
	} else {
		components, marked := p.components(holds == markToLigature)
		if acting = len(items); marked.list != nil {
			items = append(items, item{glyphClass: marked, at: at, marked: true})
		}
		fill = func(l *openLookup) { p.addAttachment(l, holds, attachmentRule{at, bases, components, l.broken}) }
	}
	given := len(items)
	items = p.items(b, layout.GPOS, items)
	if len(items) == 1 && !items[0].marked && items[0].value == nil {
		fill(p.open(b, at, holds))
		return
	}
	if acting == given || !items[acting].marked || slices.ContainsFunc(items, func(it item) bool { return it.value != nil }) {
		p.fail(at, `an attachment with a context has no values, and marks with "'" its mark classes, or else its cursive glyph`)
	}
	l, pt := p.openChains(b, at, layout.GPOS), p.pattern(items)
	helper := &openLookup{Lookup: l.helpers.New(nil)}
	fill(helper)
	l.addChain(pt, append(pt.calls(), layout.Call{At: acting - len(pt.before), Lookup: helper.Lookup})...)
}

// components reads anchors with their mark classes. It also returns the glyphs of the classes that are marked.
func (p *parser) components(ofLigature bool) (components [][]classAnchor, marked *glyphClass) {
	marked = new(glyphClass)
	for more := true; more; more = ofLigature && p.accept("ligComponent") {
		var anchors []classAnchor
		for more := true; more; more = p.startsAnchor() {
			anchor := p.anchor()
			if anchor == nil && !p.peek().is("mark") {
				continue
			}
			p.expect("mark")
			name := p.takeKind(feascan.Class, "a mark class")
			class := p.markClasses[name.Text]
			if class == nil {
				p.fail(name, "no markClass statement before here defines @%s%s", name.Text, hint(name.Text, maps.Keys(p.markClasses), "@"))
			}
			if anchors = append(anchors, classAnchor{class, anchor}); p.accept("'") {
				p.spend(name, len(class.glyphs))
				marked.list = append(marked.list, class.glyphs...)
			}
		}
		if components = append(components, anchors); len(components) > maxSequence {
			p.fail(p.peek(), "a ligature has at most %d components", maxSequence)
		}
	}
	return components, marked
}

// addJoins lets the later rule for a glyph win.
func (p *parser) addJoins(l *openLookup, at token, glyphs layout.Set, entry, exit *layout.Anchor) {
	joins := rulesOf[layout.Joins](l)
	p.spend(at, workPerRule*len(glyphs))
	for _, g := range glyphs {
		i, seen := l.places[g]
		if !seen {
			i, joins.Rules = len(joins.Rules), append(joins.Rules, layout.Join{})
		}
		l.places[g], joins.Rules[i] = i, layout.Join{Glyph: g, Entry: entry, Exit: exit}
	}
}

// addAttachment keeps a rule until all the marks of its classes are known.
func (p *parser) addAttachment(l *openLookup, holds ruleType, rule attachmentRule) {
	if l.attachedRules == nil {
		rulesOf[layout.Attachments](l).To = map[ruleType]layout.Class{markToBase: layout.Base, markToLigature: layout.Ligature, markToMark: layout.Mark}[holds]
		p.attachments = append(p.attachments, l)
	}
	l.attachedRules, l.broken = append(l.attachedRules, rule), false
}

// finishAttachments fills the lookups that attach marks. Unless a GlyphClassDef gave the classes of glyphs, their rules do.
func (p *parser) finishAttachments() {
	classify := func(glyphs []int, class layout.Class) {
		for _, g := range glyphs {
			if g < len(p.Names) && !p.file.StatesClasses {
				p.layout.Classes[g] = class
			}
		}
	}
	for _, l := range p.attachments {
		a := rulesOf[layout.Attachments](l)
		group := newAttachmentGroup()
		for rules := l.attachedRules; len(rules) > 0; {
			n := 1
			for n < len(rules) && !rules[n].afterBreak {
				n++
			}
			// A subtable statement counts only where it lets a mark have another class.
			if group.addClasses(p, rules[:n], false) {
				a.Groups, group = append(a.Groups, group.Attachment), newAttachmentGroup()
				group.addClasses(p, rules[:n], true)
			}
			for _, rule := range rules[:n] {
				group.addBases(p, rule, a.To == layout.Ligature)
				classify(rule.bases, a.To)
			}
			rules = rules[n:]
		}
		a.Groups = append(a.Groups, group.Attachment)
	}
	for _, c := range p.markClasses {
		classify(c.glyphs, layout.Mark)
	}
}

// An attachmentGroup is a subtable that is being filled.
type attachmentGroup struct {
	layout.Attachment
	numbers map[*markClass]int
	classOf map[int]*markClass
	baseAt  map[int]int
}

func newAttachmentGroup() *attachmentGroup {
	return &attachmentGroup{numbers: map[*markClass]int{}, classOf: map[int]*markClass{}, baseAt: map[int]int{}}
}

// addClasses numbers the mark classes of some rules, and reports whether it met one that overlaps another. That may be fatal.
func (g *attachmentGroup) addClasses(p *parser, rules []attachmentRule, fatal bool) (overlap bool) {
	for _, rule := range rules {
		for _, a := range slices.Concat(rule.components...) {
			if _, known := g.numbers[a.class]; known {
				continue
			}
			p.spend(rule.at, workPerRule*len(a.class.glyphs))
			if i := slices.IndexFunc(a.class.glyphs, func(mark int) bool { return g.classOf[mark] != nil }); i >= 0 {
				if mark := a.class.glyphs[i]; fatal {
					p.fail(rule.at, "%s is in both @%s and @%s, which one lookup uses", p.nameOf(mark), g.classOf[mark].name, a.class.name)
				}
				return true
			}
			for _, mark := range a.class.glyphs {
				g.classOf[mark] = a.class
				g.Marks = append(g.Marks, layout.MarkAnchor{Glyph: mark, Class: g.Classes, Anchor: a.class.anchors[mark]})
			}
			g.numbers[a.class] = g.Classes
			g.Classes++
		}
	}
	return false
}

// addBases lets a later rule for a ligature replace the earlier, and one for another glyph add to it.
func (g *attachmentGroup) addBases(p *parser, rule attachmentRule, ligatures bool) {
	p.spend(rule.at, len(rule.bases)*len(rule.components)*(workPerRule+g.Classes))
	for _, base := range rule.bases {
		i, seen := g.baseAt[base]
		if !seen {
			i, g.Bases = len(g.Bases), append(g.Bases, layout.BaseAnchors{Glyph: base})
			g.baseAt[base] = i
		}
		if !seen || ligatures {
			g.Bases[i].Anchors = make([][]*layout.Anchor, len(rule.components))
		}
		for component, anchors := range rule.components {
			byClass := &g.Bases[i].Anchors[component]
			*byClass = append(*byClass, make([]*layout.Anchor, g.Classes-len(*byClass))...)
			for _, a := range anchors {
				(*byClass)[g.numbers[a.class]] = a.anchor
			}
		}
	}
}
