package accent

import (
	"maps"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

// The anchors of a letter.
const (
	top           = "top"
	bottom        = "bottom"
	cedillaAnchor = "cedilla"
	ogonekAnchor  = "ogonek"
)

// Lengths in x-heights, and a ratio.
const (
	// belowGap parts a letter's box from a dot or bar under it, as in TeX's \d and \b.
	belowGap = 0.25
	// commaGap does so for a comma, which is commaScale times the size of the font's own.
	commaGap, commaScale = 0.15, 0.7
)

// A mark is a glyph as it attaches to a letter.
type mark struct {
	*Glyph
	anchor string
	// at is the glyph's point that meets the anchor, and next is where the anchor is then for a further mark.
	at, next outline.Point
}

// anchorsOf returns the anchors of a letter that the source drew.
func (c *composer) anchorsOf(letter *Glyph) []design.Anchor {
	g := letter.Source
	anchors := []design.Anchor{{Name: top, At: c.along(g.Advance/2, g.Height)}, {Name: bottom, At: c.along(g.Advance/2, -g.Depth)}}
	if c.marks[cedilla].Glyph != nil {
		anchors = append(anchors, design.Anchor{Name: cedillaAnchor, At: outline.Point{X: g.Advance / 2}})
	}
	if hook := c.marks[ogonek]; hook.Glyph != nil {
		// LaTeX's \k aligns the two boxes on the right, but centres them for an o. A narrower letter is centred too.
		x := max(g.Advance/2, g.Advance-hook.Source.Advance/2)
		if strings.ContainsRune("oO", letter.Runes[0]) {
			x = g.Advance / 2
		}
		anchors = append(anchors, design.Anchor{Name: ogonekAnchor, At: outline.Point{X: x}})
	}
	return anchors
}

// findMarks makes a combining mark of each accent, and reports whether the font has any accent.
func (c *composer) findMarks() bool {
	accents := map[rune]*Glyph{}
	offer := func(r rune, g *Glyph) {
		if accents[r] == nil && g != nil && g.Source.Picture.Size() > 0 {
			accents[r] = g
		}
	}
	for _, g := range c.Characters {
		if name, ok := strings.CutSuffix(g.Name, ".spacing"); ok {
			if key, err := glyphname.Parse(name); err == nil && key.Rune != glyphname.None {
				offer(key.Rune, g)
			}
		}
	}
	offer('\u0300', c.byRune['\u1FEF'])
	for pairs := []rune(spacingAccents); len(pairs) > 0; pairs = pairs[2:] {
		// A quotation mark may stand in for the grave accent's character, but is no accent.
		if g := c.byRune[pairs[1]]; g != nil && g != c.byRune['‘'] {
			offer(pairs[0], g)
		}
	}
	// Every ASCII font has a grave accent, and means nothing by it.
	if len(accents) == 0 || len(accents) == 1 && accents['\u0300'] != nil {
		return false
	}
	offer(dotBelow, c.byRune['.'])
	offer(macronBelow, c.byRune['¯'])
	for _, r := range slices.Sorted(maps.Keys(accents)) {
		c.addMark(r, c.markOf(r, accents[r]))
	}
	if comma := c.byRune[',']; comma != nil && (c.byRune['s'] != nil || c.byRune['S'] != nil) {
		c.addCommas(comma)
	}
	return true
}

func (c *composer) markOf(r rune, accent *Glyph) mark {
	g := accent.Source
	middle := outline.Point{X: g.Advance / 2}
	switch {
	case r == cedilla:
		return mark{accent, cedillaAnchor, middle, middle}
	case r == ogonek:
		return mark{accent, ogonekAnchor, middle, middle}
	case IsAbove(r):
		return mark{accent, top, c.along(middle.X, c.XHeight), c.along(middle.X, max(g.Height, c.XHeight))}
	case g.Height > 0: // It stands on the baseline or above, and must be lowered.
		return mark{accent, bottom, c.along(middle.X, g.Height+belowGap*c.XHeight), c.along(middle.X, max(-g.Depth, g.Height-belowGap*c.XHeight))}
	}
	return mark{accent, bottom, middle, c.along(middle.X, -g.Depth)}
}

// restingPlace returns the shift that puts a mark about right on a small letter before it, for a program that ignores anchors.
func (c *composer) restingPlace(m mark) outline.Point {
	const halfLetter = 0.6 // in x-heights
	height := 0.0
	if m.anchor == top {
		height = c.XHeight
	}
	shift := c.along(-halfLetter*c.XHeight, height).Sub(m.at)
	return outline.Point{X: float64(int(shift.X)), Y: float64(int(shift.Y))}
}

// addMark adds the glyph of no width for a combining character.
func (c *composer) addMark(r rune, m mark) {
	c.marks[r] = m
	shift := c.restingPlace(m)
	if g := c.add(r, m.Glyph, 0, placed(nil, m.Glyph, shift)...); g != nil {
		g.Anchors = m.anchors(shift)
	}
}

func (m mark) anchors(shift outline.Point) []design.Anchor {
	anchors := []design.Anchor{{Name: "_" + m.anchor, At: m.at.Add(shift)}}
	if m.next != m.at {
		anchors = append(anchors, design.Anchor{Name: m.anchor, At: m.next.Add(shift)})
	}
	return anchors
}

// addCommas draws the font's comma smaller, as LaTeX does for \textcommabelow, and upside down for the top of a g.
func (c *composer) addCommas(comma *Glyph) {
	g, gap := comma.Source, commaGap*c.XHeight
	for _, r := range []rune{commaBelow, turnedComma} {
		k, anchor, reach := commaScale, bottom, gap
		if r == turnedComma {
			k, anchor, reach = -commaScale, top, -gap
		}
		small := c.add(r, comma, 0)
		if small == nil {
			continue
		}
		m := mark{small, anchor, c.along(k*g.Advance/2, k*g.Height+reach), c.along(k*g.Advance/2, -k*g.Depth)}
		shift := c.restingPlace(m)
		small.Source.Picture = g.Picture.Transformed(outline.Affine{XX: k, YY: k, TX: shift.X, TY: shift.Y})
		small.Anchors = m.anchors(shift)
		m.at, m.next = m.at.Add(shift), m.next.Add(shift)
		c.marks[r] = m
	}
}

// dotlessLookups takes the dot off an i or j before a mark that goes on top.
func (c *composer) dotlessLookups() []otf.Lookup {
	var above []string
	for _, g := range c.made {
		if m, ok := c.marks[g.Runes[0]]; ok && m.anchor == top {
			above = append(above, g.Name)
		}
	}
	var rules []otf.Rule
	var done []*Glyph
	for _, r := range "ij\u0456\u0458" {
		dotless, _ := Dotless(r)
		if from, to := c.byRune[r], c.byRune[dotless]; from != nil && to != nil && above != nil && !slices.Contains(done, from) {
			rules, done = append(rules, otf.Rule{Context: otf.Context{After: [][]string{above}}, From: []string{from.Name}, To: []string{to.Name}}), append(done, from)
		}
	}
	if rules == nil {
		return nil
	}
	return []otf.Lookup{{Feature: "ccmp", Rules: rules}}
}
