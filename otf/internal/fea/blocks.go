package fea

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/internal/feascan"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// A block is the state within a feature, or within a lookup at the top level.
type block struct {
	// tag is empty outside a feature.
	tag       string
	flags     layout.Flags
	extension bool

	// script and systems are where new lookups go.
	script  string
	systems []layout.System
	// lookups are the feature's in each system, which join into when the block ends.
	lookups map[layout.System][]*layout.Lookup
	into    layout.Features
	// own marks the systems that were given a lookup after a statement that named them.
	own   map[layout.System]bool
	named bool

	// open is the lookup that takes the next rule, if that fits. Within a lookup block, inLookup is set.
	open     *openLookup
	inLookup bool
}

// vertical reports whether a single length is an advance downwards.
func (b *block) vertical() bool {
	return b.tag == "vkrn" || b.tag == "vpal" || b.tag == "vhal" || b.tag == "valt"
}

func (p *parser) topStatement() {
	switch t := p.peek(); {
	case p.accept(";") || p.definition(false):
	case t.Kind == feascan.Anonymous:
		p.warn(p.take(), "glyphc has no use for an anonymous block, and passes over this one")
	case slices.Contains([]string{"sub", "substitute", "pos", "position", "ignore", "enum", "rsub"}, t.Text):
		p.fail(t, "a rule must stand in a feature or in a lookup")
	default:
		switch p.keyword("a statement", "feature lookup languagesystem table conditionset variation markClass anchorDef valueRecordDef").Text {
		case "feature":
			p.feature()
		case "lookup":
			p.lookup(&block{})
		case "languagesystem":
			p.languageSystem()
		case "table":
			p.table()
		case "conditionset":
			p.conditionSet()
		case "variation":
			p.variation()
		}
	}
}

// definition reads a statement that names something, if that is next. Those may stand anywhere.
func (p *parser) definition(vertical bool) bool {
	switch {
	case p.peek().Kind == feascan.Class:
		p.classDefinition()
	case p.accept("markClass"):
		p.markClassDefinition()
	case p.accept("anchorDef"):
		p.anchorDefinition()
	case p.accept("valueRecordDef"):
		p.recordDefinition(vertical)
	default:
		return false
	}
	return true
}

// statement reads one within a feature or a lookup.
func (p *parser) statement(b *block) {
	if p.definition(b.vertical()) {
		return
	}
	t := p.keyword("a rule", "pos sub enum lookup ignore position substitute enumerate rsub reversesub subtable lookupflag "+
		"script language feature featureNames cvParameters parameters sizemenuname markClass anchorDef valueRecordDef")
	if b.tag == layout.SizeFeature && t.Text != "parameters" && t.Text != "sizemenuname" {
		p.fail(t, "the feature size has only parameters and sizemenuname")
	}
	switch t.Text {
	case "sub", "substitute":
		p.substitute(b, t)
	case "rsub", "reversesub":
		p.reverseSubstitute(b, t)
	case "pos", "position":
		p.position(b, t, false)
	case "enum", "enumerate":
		p.position(b, p.keyword(`"pos"`, "pos position"), true)
	case "ignore":
		p.ignore(b)
	case "lookup":
		p.lookup(b)
		return
	case "lookupflag":
		p.lookupFlag(b)
	case "subtable":
		if b.open != nil {
			b.open.broken = true
		}
	case "script", "language":
		p.scriptOrLanguage(b, t)
	case "feature":
		p.featureReference(b, t)
	default:
		p.parameters(b, t)
		return
	}
	p.expect(";")
}

func (p *parser) newFeature(tag string) *block {
	b := &block{
		tag: tag, script: layout.DefaultScript, systems: p.file.DefaultSystems(), into: p.layout.Features,
		lookups: map[layout.System][]*layout.Lookup{}, own: map[layout.System]bool{},
	}
	if tag == layout.AllAlternates && p.file.Alternates == nil {
		p.file.Alternates = new(Alternates)
	}
	return b
}

func (p *parser) feature() {
	tag := p.tag("a feature's tag")
	b := p.newFeature(tag.Text)
	b.extension = p.accept("useExtension")
	p.namedBraces(tag, func() { p.statement(b) })
	p.endFeature(b)
}

// continueFeature reads texts that stand in a feature, as if they followed the earlier ones of that feature.
func (p *parser) continueFeature(tag string) {
	if p.continued[tag] == nil {
		p.continued[tag] = p.newFeature(tag)
	}
	for p.peek().Kind != feascan.End {
		if !p.accept(";") {
			p.statement(p.continued[tag])
		}
	}
}

func (p *parser) endFeature(b *block) {
	if b.tag == layout.AllAlternates {
		p.file.Alternates.Extension = p.file.Alternates.Extension || b.extension
	}
	for s, lookups := range b.lookups {
		b.into.Add(s, b.tag, lookups...)
	}
}

func (p *parser) featureReference(b *block, at token) {
	if b.tag != layout.AllAlternates {
		p.fail(at, `only the feature aalt may name another; is a "}" missing before this?`)
	}
	p.file.Alternates.Features = append(p.file.Alternates.Features, p.tag("a feature's tag").Text)
}

// register gives the block's feature a lookup, in the systems at hand.
func (p *parser) register(b *block, lookup *layout.Lookup) {
	if b.tag == layout.AllAlternates {
		p.file.Alternates.Lookups = append(p.file.Alternates.Lookups, lookup)
		return
	}
	p.spend(p.peek(), len(b.systems))
	for _, s := range b.systems {
		b.lookups[s], b.own[s] = append(b.lookups[s], lookup), b.named
	}
}

// lookup reads a lookup block, or a reference to one. In a feature, the flags go on into the block and out of it.
func (p *parser) lookup(b *block) {
	name := p.name("a lookup's name")
	if b.inLookup {
		p.fail(name, "a lookup cannot hold another, nor refer to one outside a rule")
	}
	if b.open = nil; b.tag != "" && p.accept(";") {
		p.register(b, p.namedLookup(name))
		return
	}
	if p.lookups[name.Text] != nil {
		p.fail(name, "the lookup %s is already defined", name.Text)
	}
	lookup := p.layout.Add(&layout.Lookup{Name: name.Text, Extension: p.accept("useExtension") || b.extension})
	b.open, b.inLookup = &openLookup{Lookup: lookup}, true
	p.namedBraces(name, func() { p.statement(b) })
	b.open, b.inLookup, p.lookups[name.Text] = nil, false, lookup
}

func (p *parser) namedLookup(name token) *layout.Lookup {
	lookup := p.lookups[name.Text]
	if lookup == nil {
		p.fail(name, "the lookup %s is not defined before here%s", name.Text, hint(name.Text, maps.Keys(p.lookups), ""))
	}
	return lookup
}
