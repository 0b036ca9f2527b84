package model

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"unicode"

	"github.com/glyphc/glyphc/compile/internal/classic"
	"github.com/glyphc/glyphc/compile/internal/encoding"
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

func (a *assembler) addClassicGlyphs() {
	if a.design.Classic == nil {
		return
	}
	byCode := map[int]*design.Glyph{}
	for _, g := range a.design.Glyphs {
		if g.Key == "" {
			byCode[g.Code] = g
		}
	}
	translation, warnings := classic.Translate(a.design, byCode, a.Encoding, a.File)
	if len(a.Without) > 0 {
		for code, slot := range translation.Slots {
			if a.Without[slot.Name] {
				delete(byCode, code)
			}
		}
		translation, warnings = classic.Translate(a.design, byCode, a.Encoding, a.File)
		a.Incomplete = true
	}
	a.diagnostics = append(a.diagnostics, warnings...)
	a.Font.Lookups, a.Font.Adjustments = translation.Lookups, translation.Adjustments
	a.ligtable = slices.Grow(a.ligtable, len(translation.Kerns))
	for _, kern := range translation.Kerns {
		if amount, ok := a.kernAmount(kern); ok {
			a.ligtable = append(a.ligtable, otf.Kern{Left: kern.Left, Right: kern.Right, Amount: amount})
		}
	}
	var backward []*glyph
	a.classicCodes = make(map[string]int, len(byCode))
	for _, source := range a.design.Glyphs {
		if source.Key != "" || byCode[source.Code] == nil {
			continue
		}
		g := a.addSlot(translation.Slots[source.Code], source)
		a.classicCodes[g.name] = source.Code
		if Round(g.advance) < 0 {
			g.advance, backward = 0, append(backward, g)
		}
	}
	if len(backward) > 0 {
		a.warningf(backward[0].source.Position, "OpenType has no negative widths; those of %d characters, from this one on, become 0", len(backward))
	}
	if translation.Space > 0 {
		space := encoding.Slot{Name: classic.SpaceName, Runes: slices.DeleteFunc([]rune(" \u00A0"), func(r rune) bool { return a.byRune[r] != nil })}
		a.addSlot(space, &design.Glyph{Key: space.Name, Advance: translation.Space, Position: a.File})
	}
}

func (a *assembler) addSlot(slot encoding.Slot, source *design.Glyph) *glyph {
	key, _ := glyphname.Parse(slot.Name)
	g := &glyph{source: source, name: slot.Name, runes: slot.Runes, classic: true}
	a.add(key.ID, g)
	return g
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
			old.source, old.advance, old.classic = source, source.Advance, false
		default:
			a.errorf(source.Position, "glyph %q is already defined, as %q at %s", source.Key, old.source.Key, old.source.Position)
		}
		if key.ID != parsed[i].ID {
			a.byID[key.ExactID()] = a.byID[key.ID]
		}
	}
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
