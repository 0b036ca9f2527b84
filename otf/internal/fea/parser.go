package fea

import (
	"fmt"
	"iter"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/internal/feascan"
	"github.com/glyphc/glyphc/internal/suggest"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

const (
	// maxProblems bounds the errors, and the warnings, of one reading.
	maxProblems = 20
	// maxWork bounds the glyphs that classes and rules expand to, so that a short text cannot take all memory.
	// Amiri's 260 kB of rules come to under a hundredth of it.
	maxWork = 1 << 25
	// maxSequence bounds the glyphs in a row of one rule. Shapers stop at 64.
	maxSequence = 255
)

// A token knows which text it is from.
type token struct {
	feascan.Token
	text int32
}

type parser struct {
	Font
	layout *layout.Layout
	file   File
	texts  []Text

	// tokens are those of some texts with one feature. The last is an End.
	tokens []token
	next   int
	work   int
	// itemRoom holds the sequence of the rule at hand, if that is short.
	itemRoom [8]item

	problems         []Problem
	errors, warnings int

	// glyphs has each name that was looked up. Those in omitted are numbered after the font's own.
	glyphs      map[string]int
	omitted     []string
	classes     map[string]*glyphClass
	markClasses map[string]*markClass
	anchors     map[string]*layout.Anchor
	records     map[string]record
	lookups     map[string]*layout.Lookup
	conditions  map[string][]layout.Interval
	sets        layout.SetNumbers
	pairValues  *layout.PairValues

	// continued are the feature blocks of texts that stand in one.
	continued   map[string]*block
	attachments []*openLookup
	// undeclared gives the first mention of each system that no languagesystem statement has.
	undeclared map[layout.System]token
	nameIDs    map[int]bool
	// fallbackName is the number in STAT's ElidedFallbackNameID.
	fallbackName *token
}

func newParser(texts []Text, font Font, l *layout.Layout) *parser {
	return &parser{
		Font: font, layout: l, texts: texts, file: File{Parameters: map[string]string{}},
		glyphs: make(map[string]int, len(font.Names)), classes: map[string]*glyphClass{}, markClasses: map[string]*markClass{},
		anchors: map[string]*layout.Anchor{}, records: map[string]record{}, lookups: map[string]*layout.Lookup{},
		conditions: map[string][]layout.Interval{}, pairValues: layout.NewPairValues(),
		continued: map[string]*block{}, undeclared: map[layout.System]token{}, nameIDs: map[int]bool{},
	}
}

// readAll reads each run of texts with the same feature as one.
func (p *parser) readAll() {
	var runs [][]token
	for i, text := range p.texts {
		if i == 0 || text.Feature != p.texts[i-1].Feature {
			runs = append(runs, make([]token, 1, 2+len(text.Text)/5))
		}
		run := &runs[len(runs)-1]
		*run = (*run)[:len(*run)-1]
		for s, kind := (feascan.Scanner{Text: text.Text}), feascan.Word; kind != feascan.End; {
			t := s.Next()
			*run, kind = append(*run, token{t, int32(i)}), t.Kind
		}
		p.reserveNameIDs(*run, i)
	}
	for _, p.tokens = range runs {
		p.next = 0
		if tag := p.texts[p.peek().text].Feature; tag != "" {
			p.continueFeature(tag)
			continue
		}
		for p.peek().Kind != feascan.End {
			p.topStatement()
		}
	}
	for _, text := range p.texts {
		if b := p.continued[text.Feature]; b != nil {
			p.endFeature(b)
			delete(p.continued, text.Feature)
		}
	}
}

// stop is the panic that ends a reading.
type stop struct{}

// report notes an error that the reading can go on from.
func (p *parser) report(at token, format string, args ...any) {
	p.problems = append(p.problems, Problem{Text: int(at.text), Offset: int(at.Offset), Message: fmt.Sprintf(format, args...)})
	if p.errors++; p.errors == maxProblems {
		panic(stop{})
	}
}

func (p *parser) fail(at token, format string, args ...any) {
	p.report(at, format, args...)
	panic(stop{})
}

func (p *parser) warn(at token, format string, args ...any) {
	if p.warnings++; p.warnings <= maxProblems {
		p.problems = append(p.problems, Problem{int(at.text), int(at.Offset), fmt.Sprintf(format, args...), true})
	}
}

func (p *parser) spend(at token, work int) {
	if p.work += work; p.work > maxWork {
		p.fail(at, "by here the classes and rules come to more glyphs than a font's tables can hold")
	}
}

// hint returns the end of a message about a name that is none of the known.
func hint(name string, known iter.Seq[string], prefix string) string {
	if nearest := suggest.Nearest(name, slices.Collect(known)); nearest != "" {
		return fmt.Sprintf("; did you mean %q?", prefix+nearest)
	}
	return ""
}

func (p *parser) peek() token { return p.tokens[p.next] }

// ahead returns the token so many past the next, or the End.
func (p *parser) ahead(n int) token { return p.tokens[min(p.next+n, len(p.tokens)-1)] }

func (p *parser) take() token {
	t := p.peek()
	if t.Kind != feascan.End {
		p.next++
	}
	return t
}

// is reports whether t is a keyword or a symbol.
func (t token) is(text string) bool {
	return t.Text == text && (t.Kind == feascan.Word || t.Kind == feascan.Symbol)
}

// String returns the token as it is written.
func (t token) String() string {
	switch t.Kind {
	case feascan.Escaped:
		return `\` + t.Text
	case feascan.Class:
		return "@" + t.Text
	case feascan.Variable:
		return "$" + t.Text
	case feascan.String:
		return `"` + t.Text + `"`
	}
	return t.Text
}

// accept takes the next token if it is one of some keywords or symbols.
func (p *parser) accept(texts ...string) bool {
	found := slices.ContainsFunc(texts, p.peek().is)
	if found {
		p.next++
	}
	return found
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.unexpected(strconv.Quote(text), text)
	}
}

// unexpected fails at the next token, which may be a slip for one of some keywords.
func (p *parser) unexpected(wanted string, keywords ...string) {
	switch t := p.peek(); t.Kind {
	case feascan.Invalid:
		p.fail(t, "%s", t.Text)
	case feascan.Include:
		p.fail(t, "the file %q was not included: put its text in the place of this statement", t.Text)
	case feascan.End:
		p.fail(p.tokens[max(p.next-1, 0)], "expected %s after this, but the text ends", wanted)
	case feascan.String:
		p.fail(t, "expected %s, not a string", wanted)
	default:
		p.fail(t, "expected %s, not %q%s", wanted, t.String(), hint(t.Text, slices.Values(keywords), ""))
	}
}

// keyword takes one of some keywords, which have spaces between.
func (p *parser) keyword(wanted, keywords string) token {
	t := p.peek()
	for keyword := range strings.SplitSeq(keywords, " ") {
		if t.is(keyword) {
			return p.take()
		}
	}
	p.unexpected(wanted, strings.Fields(keywords)...)
	return t
}

func (p *parser) takeKind(kind feascan.Kind, wanted string) token {
	if p.peek().Kind != kind {
		p.unexpected(wanted)
	}
	return p.take()
}

// name takes the name of a lookup, an anchor or the like.
func (p *parser) name(wanted string) token {
	if p.peek().Kind == feascan.Escaped {
		return p.take()
	}
	return p.takeKind(feascan.Word, wanted)
}

func (p *parser) tag(wanted string) token {
	t := p.takeKind(feascan.Word, wanted)
	if len(t.Text) > 4 || strings.ContainsFunc(t.Text, func(r rune) bool { return r > '~' }) {
		p.fail(t, "a tag is one to four ASCII characters, not %q", t.Text)
	}
	return t
}

// braces reads a block, with a call for each statement that is not empty.
func (p *parser) braces(statement func()) {
	open := p.peek()
	for p.expect("{"); !p.accept("}"); {
		if p.peek().Kind == feascan.End {
			p.fail(open, `this "{" is never closed`)
		}
		if !p.accept(";") {
			statement()
		}
	}
}

// namedBraces reads a block that ends in its name.
func (p *parser) namedBraces(name token, statement func()) {
	p.braces(statement)
	if p.peek().Text != name.Text {
		p.unexpected(fmt.Sprintf("%q, to end the block of that name", name.Text))
	}
	p.take()
	p.expect(";")
}

// textSince returns the tokens from one of some index up to the next, a statement to a line.
func (p *parser) textSince(start int) string {
	var b strings.Builder
	for i, t := range p.tokens[start:p.next] {
		if previous := p.tokens[max(start+i-1, 0)]; i > 0 && (previous.is(";") || previous.is("{")) {
			b.WriteByte('\n')
		} else if i > 0 && !t.is(";") && t.String() != "" {
			b.WriteByte(' ')
		}
		b.WriteString(t.String())
	}
	return b.String() + "\n"
}

// rewrite makes textSince give a word in place of the tokens from one of some index up to the next.
func (p *parser) rewrite(start int, word string) {
	for i := start; i < p.next; i++ {
		p.tokens[i].Kind, p.tokens[i].Text, word = feascan.Word, word, ""
	}
}
