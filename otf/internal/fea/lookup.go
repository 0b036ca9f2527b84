package fea

import (
	"slices"

	"github.com/glyphc/glyphc/internal/feascan"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// A ruleType is what all rules of a lookup have in common, as a message says it.
type ruleType string

const (
	singleSubstitution     ruleType = "single substitution"
	multipleSubstitution   ruleType = "multiple substitution"
	alternateSubstitution  ruleType = "alternate substitution"
	ligatureSubstitution   ruleType = "ligature substitution"
	contextualSubstitution ruleType = "contextual substitution"
	reverseSubstitution    ruleType = "reverse substitution"
	singlePositioning      ruleType = "single positioning"
	pairPositioning        ruleType = "pair positioning"
	cursiveAttachment      ruleType = "cursive attachment"
	markToBase             ruleType = "mark-to-base attachment"
	markToLigature         ruleType = "mark-to-ligature attachment"
	markToMark             ruleType = "mark-to-mark attachment"
	contextualPositioning  ruleType = "contextual positioning"
)

// An openLookup is one that is being filled, with what it takes to check the next rule against the earlier.
type openLookup struct {
	*layout.Lookup
	// holds is empty before the first rule.
	holds ruleType
	// broken says that a subtable statement came after the last rule.
	broken bool
	// places gives the index of the rule for each glyph, or for each sequence as a key.
	places        map[int]int
	sequences     map[string]int
	helpers       *layout.Helpers
	pairs         *openPairs
	attachedRules []attachmentRule
}

// open returns the lookup that takes a rule of some type: the one at hand, or else a new one.
func (p *parser) open(b *block, at token, holds ruleType) *openLookup {
	l := b.open
	if l != nil && l.holds != "" {
		shared, fits := sharedType(l.holds, holds, b.inLookup)
		switch {
		case fits && l.Flags == b.flags:
			l.holds = shared
			return l
		case !b.inLookup:
			l = nil
		case fits:
			p.fail(at, "all rules of the lookup %s must have the same lookupflag", l.Name)
		default:
			p.fail(at, "this rule is %s, but the lookup %s is of %s", holds, l.Name, l.holds)
		}
	}
	if l == nil {
		l = &openLookup{Lookup: &layout.Lookup{Name: b.tag, Extension: b.extension}}
		if b.tag != layout.AllAlternates {
			p.layout.Add(l.Lookup)
		}
	}
	if b.tag == layout.AllAlternates && holds != singleSubstitution && holds != alternateSubstitution {
		p.fail(at, "the feature aalt may have only single and alternate substitutions")
	}
	if b.open, l.holds, l.Flags = l, holds, b.flags; b.tag != "" {
		p.register(b, l.Lookup)
	}
	return l
}

// sharedType returns a type of lookup that can hold rules of two. A single substitution is also a multiple
// one, and within a lookup block it may be a ligature of one glyph.
func sharedType(a, b ruleType, inLookup bool) (ruleType, bool) {
	if a == singleSubstitution {
		a, b = b, a
	}
	return a, a == b || b == singleSubstitution && (a == multipleSubstitution || a == ligatureSubstitution && inLookup)
}

// rulesOf returns the rules of a lookup, which start out empty.
func rulesOf[Rules any, Pointer interface {
	*Rules
	layout.Rules
}](l *openLookup) Pointer {
	if l.Rules == nil {
		l.Rules, l.places, l.sequences = Pointer(new(Rules)), map[int]int{}, map[string]int{}
	}
	return l.Rules.(Pointer)
}

func (p *parser) lookupFlag(b *block) {
	const allBits = layout.RightToLeft | layout.IgnoreBaseGlyphs | layout.IgnoreLigatures | layout.IgnoreMarks
	if b.flags = (layout.Flags{}); p.peek().Kind == feascan.Number {
		b.flags.Bits = p.integer("a lookupflag that names no class", 0, allBits)
		return
	}
	var seen []string
	for more := true; more; more = !p.peek().is(";") {
		t := p.keyword("a flag", "RightToLeft IgnoreBaseGlyphs IgnoreLigatures IgnoreMarks MarkAttachmentType UseMarkFilteringSet")
		if slices.Contains(seen, t.Text) {
			p.fail(t, "%s is given twice", t.Text)
		}
		switch seen = append(seen, t.Text); t.Text {
		case "MarkAttachmentType":
			b.flags.MarkClass = p.markAttachmentClass()
		case "UseMarkFilteringSet":
			b.flags.MarkSet = p.placeOf(p.class().set(), &p.layout.MarkSets)
		default:
			b.flags.Bits |= 1 << slices.Index(flagNames[:], t.Text)
		}
		p.accept(",") // as in early versions of the syntax
	}
}

// flagNames are in the order of their bits.
var flagNames = [...]string{"RightToLeft", "IgnoreBaseGlyphs", "IgnoreLigatures", "IgnoreMarks"}

// placeOf returns the place of a set in a list, from 1, and appends it if it is new.
func (p *parser) placeOf(s layout.Set, list *[]layout.Set) int {
	p.spend(p.peek(), len(*list))
	i := slices.IndexFunc(*list, func(other layout.Set) bool { return slices.Equal(s, other) })
	if i < 0 {
		i, *list = len(*list), append(*list, s)
	}
	return i + 1
}

func (p *parser) markAttachmentClass() int {
	const maxClasses = 255
	at, known := p.peek(), p.layout.MarkClasses
	s := p.class().set()
	class := p.placeOf(s, &p.layout.MarkClasses)
	if class > maxClasses {
		p.fail(at, "a font has at most %d classes for MarkAttachmentType; UseMarkFilteringSet has no such limit", maxClasses)
	}
	for _, other := range known {
		if i := slices.IndexFunc(s, other.Has); class > len(known) && i >= 0 {
			p.fail(at, "%s is already in another class of MarkAttachmentType; UseMarkFilteringSet lets classes overlap", p.nameOf(s[i]))
		}
	}
	return class
}
