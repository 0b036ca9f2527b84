package fea

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/internal/feascan"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// keywords must be escaped where they are glyph names.
const keywords = ` anchor anchorDef anon anonymous base by conditionset contour contourpoint cursive device enum enumerate ` +
	`excludeDFLT exclude_dflt feature from ignore IgnoreBaseGlyphs IgnoreLigatures IgnoreMarks include includeDFLT include_dflt ` +
	`language languagesystem ligature ligComponent lookup lookupflag mark MarkAttachmentType markClass nameid NULL parameters pos ` +
	`position required reversesub RightToLeft rsub script sub substitute subtable table useExtension UseMarkFilteringSet ` +
	`valueRecordDef variation `

func isKeyword(word string) bool { return strings.Contains(keywords, " "+word+" ") }

// A glyphClass is what stands at one place of a rule.
type glyphClass struct {
	// list is as written, and so may have a glyph twice.
	list []int
	// plain is set for a glyph that stands by itself, with no brackets.
	plain  bool
	sorted layout.Set
}

func (c *glyphClass) set() layout.Set {
	if len(c.list) <= 1 {
		return c.list
	}
	if c.sorted == nil {
		c.sorted = layout.NewSet(slices.Clone(c.list))
	}
	return c.sorted
}

// nameOf returns what a message calls a glyph.
func (p *parser) nameOf(glyph int) string {
	if glyph < len(p.Names) {
		return p.Names[glyph]
	}
	return p.omitted[glyph-len(p.Names)]
}

func (p *parser) inFont(name string) bool {
	if g, ok := p.glyphs[name]; ok {
		return g < len(p.Names)
	}
	g, known := p.Find(name)
	return known && g != Omitted
}

// lookUp returns the number of a glyph. One that is unknown is reported once, and then counts as omitted.
func (p *parser) lookUp(at token, name string) int {
	g, ok := p.glyphs[name]
	if ok {
		return g
	}
	g, known := p.Find(name)
	switch {
	case known:
	case at.Kind == feascan.Word && isKeyword(name):
		p.fail(at, `expected a glyph or ";", not the keyword %q`, name)
	case at.Kind == feascan.Number || len([]rune(name)) == 1:
		p.report(at, "the font has no glyph %q", name)
	default:
		p.report(at, "the font has no glyph %q%s", name, hint(name, slices.Values(p.Names), ""))
	}
	if !known || g == Omitted {
		g, p.omitted = len(p.Names)+len(p.omitted), append(p.omitted, name)
	}
	p.glyphs[name] = g
	return g
}

func isGlyph(t token) bool {
	return t.Kind == feascan.Word || t.Kind == feascan.Escaped || t.Kind == feascan.Number
}

func startsGlyphs(t token) bool { return isGlyph(t) || t.Kind == feascan.Class || t.is("[") }

// cidOf returns the number of a token such as \101.
func cidOf(t token) (int, bool) {
	if t.Kind != feascan.Escaped {
		return 0, false
	}
	cid, err := strconv.ParseUint(t.Text, 10, 16)
	return int(cid), err == nil
}

// cidName is the name by which a font that is not keyed by CID has one.
func cidName(cid int) string { return fmt.Sprintf("cid%05d", cid) }

func (p *parser) glyph() int {
	if !isGlyph(p.peek()) {
		p.unexpected("a glyph")
	}
	t := p.take()
	if cid, ok := cidOf(t); ok {
		return p.lookUp(t, cidName(cid))
	}
	return p.lookUp(t, t.Text)
}

// glyphsOrClass reads a glyph, a class's name, or a class in brackets.
func (p *parser) glyphsOrClass() *glyphClass {
	if isGlyph(p.peek()) {
		return &glyphClass{list: []int{p.glyph()}, plain: true}
	}
	if !startsGlyphs(p.peek()) {
		p.unexpected("a glyph or a class")
	}
	return p.class()
}

func (p *parser) class() *glyphClass {
	if p.peek().Kind == feascan.Class {
		return p.namedClass()
	}
	if !p.accept("[") {
		p.unexpected("a class")
	}
	c := new(glyphClass)
	for !p.accept("]") {
		had := len(c.list)
		switch t := p.peek(); {
		case t.Kind == feascan.Class:
			c.list = append(c.list, p.namedClass().list...)
		case !isGlyph(t):
			p.unexpected(`a glyph or "]"`)
		case p.ahead(1).is("-"):
			c.list = append(c.list, p.spacedRange()...)
		case t.Kind == feascan.Word && strings.Contains(t.Text, "-") && !p.inFont(t.Text):
			c.list = append(c.list, p.hyphenated()...)
		default:
			c.list = append(c.list, p.glyph())
		}
		p.spend(p.ahead(-1), len(c.list)-had)
	}
	return c
}

func (p *parser) namedClass() *glyphClass {
	t := p.take()
	c := p.classes[t.Text]
	if c == nil {
		p.fail(t, "the class @%s is not defined before here%s", t.Text, hint(t.Text, maps.Keys(p.classes), "@"))
	}
	return c
}

func (p *parser) classDefinition() {
	name := p.take()
	if p.markClasses[name.Text] != nil {
		p.fail(name, "@%s is already a mark class", name.Text)
	}
	p.expect("=")
	p.classes[name.Text] = p.class()
	p.expect(";")
}

func (p *parser) spacedRange() []int {
	first := p.take()
	if p.take(); !isGlyph(p.peek()) {
		p.unexpected("the last glyph of the range")
	}
	last := p.take()
	from, fromCID := cidOf(first)
	to, toCID := cidOf(last)
	if fromCID && toCID {
		return p.glyphRange(first, cidName(from), cidName(to))
	}
	return p.glyphRange(first, first.Text, last.Text)
}

// hyphenated reads a word that is a range, if it has a glyph on each side of its middle hyphen.
func (p *parser) hyphenated() []int {
	t := p.peek()
	half := len(t.Text) / 2
	if first, last := t.Text[:half], t.Text[half+1:]; t.Text[half] == '-' && rangeNames(first, last) != nil {
		_, firstKnown := p.Find(first)
		if _, lastKnown := p.Find(last); firstKnown && lastKnown {
			return p.glyphRange(p.take(), first, last)
		}
	}
	return []int{p.glyph()}
}

// glyphRange needs both ends in the font, and passes over the names between them that are not.
func (p *parser) glyphRange(at token, first, last string) (glyphs []int) {
	names := rangeNames(first, last)
	if names == nil {
		p.fail(at, "%s - %s is no range: the names must differ only in one letter or one number, and the lesser comes first", first, last)
	}
	p.spend(at, 8*len(names))
	for _, name := range names {
		if _, known := p.Find(name); known || name == first || name == last {
			glyphs = append(glyphs, p.lookUp(at, name))
		}
	}
	return glyphs
}

// rangeNames returns the names from first to last, or nil if they make no range.
func rangeNames(first, last string) (names []string) {
	const maxDigits = 5 // of a CID
	if len(first) != len(last) || first >= last {
		return nil
	}
	start, end := 0, len(first)
	for first[start] == last[start] {
		start++
	}
	for first[end-1] == last[end-1] {
		end--
	}
	from, to := first[start:end], last[start:end]
	if len(from) == 1 && ("a" <= from && to <= "z" || "A" <= from && to <= "Z") {
		for c := from[0]; c <= to[0]; c++ {
			names = append(names, first[:start]+string(c)+first[end:])
		}
		return names
	}
	low, lowErr := strconv.ParseUint(from, 10, 32)
	high, highErr := strconv.ParseUint(to, 10, 32)
	for n := low; n <= high && lowErr == nil && highErr == nil && len(from) <= maxDigits; n++ {
		names = append(names, fmt.Sprintf("%s%0*d%s", first[:start], len(from), n, first[end:]))
	}
	return names
}
