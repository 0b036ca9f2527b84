package model

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"unicode"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/suggest"
	"github.com/glyphc/glyphc/otf"
)

type glyph struct {
	source     *design.Glyph
	name       string
	runes      []rune
	advance    float64
	components []otf.Component
	// classic is set for a character of a classic font, which a glyph statement may replace.
	classic bool
	// composed are the letters that were built on this one.
	composed []*glyph
	// prefixed is set for a composed letter whose accent stands to its left, so that nothing kerns with it there.
	prefixed bool
	dropped  bool
	visit    visit
}

// isMark leaves out classic characters, whose accents have a width that TeX's kerns count on.
func (g *glyph) isMark() bool {
	return !g.classic && slices.ContainsFunc(g.runes, func(r rune) bool { return unicode.In(r, unicode.Mn, unicode.Me) })
}

// Label returns what diagnostics call a glyph: what its source does.
func Label(g *design.Glyph) string {
	if g.Key == "" {
		return strconv.Itoa(g.Code)
	}
	return strconv.Quote(g.Key)
}

func (a *assembler) add(id string, g *glyph) {
	g.advance, g.dropped = g.source.Advance, a.Without[g.name]
	a.glyphs, a.byID[id] = append(a.glyphs, g), g
	for _, r := range g.runes {
		if other := a.byRune[r]; other != nil {
			other.runes = slices.DeleteFunc(slices.Clone(other.runes), func(borrowed rune) bool { return borrowed == r })
		}
		a.byRune[r] = g
	}
}

func keyRunes(key glyphname.Key) []rune {
	if key.Rune == glyphname.None {
		return nil
	}
	return []rune{key.Rune}
}

func (a *assembler) addKeyedGlyphs() {
	var sources []*design.Glyph
	var parsed []glyphname.Key
	for _, source := range a.design.Glyphs {
		if source.Key == "" {
			continue
		}
		if key, err := glyphname.Parse(source.Key); err != nil {
			a.errorf(source.Position, "%v", err)
		} else {
			sources, parsed = append(sources, source), append(parsed, key)
		}
	}
	keys := slices.Clone(parsed)
	glyphname.Distinct(keys)
	for i, key := range keys {
		source := sources[i]
		if lost := parsed[i].Rune; key.Rune == glyphname.None && lost != glyphname.None {
			a.warningf(source.Position, "%q stands for %s, but so does another glyph, which has that character; this one has none", source.Key, describe(lost))
		}
		switch old := a.byID[key.ID]; {
		case old == nil:
			a.add(key.ID, &glyph{source: source, name: key.Name, runes: keyRunes(key)})
		case old.classic:
			a.replace(old, source)
		default:
			a.errorf(source.Position, "glyph %q is already defined, as %q at %s", source.Key, old.source.Key, old.source.Position)
		}
		if key.ID != parsed[i].ID {
			a.byID[key.ExactID()] = a.byID[key.ID]
		}
	}
}

// replace gives a classic glyph another drawing. It keeps its name, characters and kerns.
func (a *assembler) replace(old *glyph, source *design.Glyph) {
	old.source, old.advance, old.classic = source, source.Advance, false
	delete(a.accented, old.name)
}

func (a *assembler) find(key glyphname.Key) *glyph {
	return cmp.Or(a.byID[key.ExactID()], a.byID[key.ID], a.byRune[key.Rune])
}

// maxSuggestions bounds the searches for a near name, each of which reads every name in the font.
const maxSuggestions = 50

// lookUp returns the glyph that a statement names, or reports that there is none.
func (a *assembler) lookUp(text, statement string, at diag.Position) *glyph {
	key, err := glyphname.Parse(text)
	if err != nil {
		a.errorf(at, "%v", err)
		return nil
	}
	if g := a.find(key); g != nil || a.Incomplete {
		return g
	}
	hint := ""
	// Any character is one slip from any other, so only names get a suggestion.
	if len([]rune(text)) > 1 && len(a.diagnostics) < maxSuggestions {
		names := make([]string, len(a.glyphs))
		for i, g := range a.glyphs {
			names[i] = g.name
		}
		if nearest := suggest.Nearest(text, names); nearest != "" {
			hint = fmt.Sprintf("; did you mean %q?", nearest)
		}
	}
	a.errorf(at, "this %s names the glyph %q, which the font does not have%s", statement, text, hint)
	return nil
}
