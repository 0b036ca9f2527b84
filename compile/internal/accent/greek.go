package accent

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/outline"
)

// addGreek makes a letter whose marks are not simply stacked on it, and reports whether r is one.
func (c *composer) addGreek(r, letter rune, marks []rune) (g *Glyph, special bool) {
	if unicode.IsUpper(letter) && greekPrefix(string(marks[:1])) != 0 {
		return c.addGreekCapital(r, letter, marks), true
	}
	if last := len(marks) - 1; marks[last] == iotaAdscript {
		if iota := c.byName[glyphname.Of(ypogegrammeni).Name+"."+glyphname.Of(letter).Name]; iota != nil {
			return c.addIota(r, c.letter(precomposed(letter, marks[:last]...)), iota), true
		}
		letter, marks = precomposed(letter, iotaAdscript), marks[:last]
	}
	// A breathing and an accent stand side by side, and the font has them as one character.
	if both := c.byRune[greekPrefix(string(marks))]; both != nil && len(marks) == 2 {
		return c.addAccented(r, c.byRune[letter], c.byRune[letter], c.markOf(marks[1], both)), true
	}
	return nil, false
}

// addIota sets after a letter the iota subscript that the font has for it, which reaches back from there.
func (c *composer) addIota(r rune, base, iota *Glyph) *Glyph {
	if base == nil {
		return nil
	}
	g := c.addLetter(r, base, base.Source.Advance, placed(placed(nil, base, outline.Point{}), iota, outline.Point{X: base.Source.Advance}))
	if g != nil {
		g.Anchors = topAndBottom(base, 0)
	}
	return g
}

// addGreekCapital sets the accents before the letter, with the font's kern between them.
func (c *composer) addGreekCapital(r, letter rune, marks []rune) *Glyph {
	plain := c.byRune[letter]
	base := plain
	if last := len(marks) - 1; marks[last] == iotaAdscript {
		base, marks = c.byRune[precomposed(letter, iotaAdscript)], marks[:last]
	}
	prefix := c.byRune[greekPrefix(string(marks))]
	if plain == nil || base == nil || prefix == nil {
		return nil
	}
	shift := prefix.Source.Advance + c.Kern(prefix, plain)
	g := c.addLetter(r, base, shift+base.Source.Advance, placed(placed(nil, base, outline.Point{X: shift}), prefix, outline.Point{}))
	if g != nil {
		g.Anchors, g.Prefixed = topAndBottom(base, shift), true
	}
	return g
}

// greekPrefix returns the accent that stands before a Greek capital for some marks, or 0.
func greekPrefix(marks string) rune {
	const prefixes = " \u0301=\u0384 \u0300=\u1FEF \u0313=\u1FBF \u0313\u0300=\u1FCD \u0313\u0301=\u1FCE \u0313\u0342=\u1FCF" +
		" \u0314=\u1FFE \u0314\u0300=\u1FDD \u0314\u0301=\u1FDE \u0314\u0342=\u1FDF"
	if _, rest, ok := strings.Cut(prefixes, " "+marks+"="); ok {
		prefix, _ := utf8.DecodeRuneInString(rest)
		return prefix
	}
	return 0
}
