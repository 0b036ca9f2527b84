// Package accent makes the letters that TeX sets from several characters of a classic font.
//
// TeX's \accent centres an accent over a letter and raises it by as much as the letter is taller than
// the x-height, both along the slant. That is the same as joining two anchors, which follow from the
// characters' boxes. So each accent becomes a combining mark, each letter gets anchors, and each
// character that Unicode decomposes into them becomes a glyph of components. No outline is looked at.
package accent

import (
	"unicode"

	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

// A Glyph is a character of the font, or one made of those.
type Glyph struct {
	encoding.Slot
	Source *design.Glyph
	// Anchors are where marks attach, and for a mark where it does.
	Anchors []design.Anchor
	// Base names the character that a made letter kerns as. If it is Prefixed, it does so only with what follows.
	Base     string
	Prefixed bool
}

// A Font is what TeX knows when it places an accent. Lengths are in font units.
type Font struct {
	Characters     []*Glyph
	Slant, XHeight float64
	// Stretch is that of the space between words. It is 0 in a typewriter font.
	Stretch float64
	Kern    func(left, right *Glyph) float64
}

// Compose returns the marks and letters that a font lacks and can make, and the lookups
// that the marks need. It gives the characters their anchors.
func Compose(font Font) (made []*Glyph, lookups []otf.Lookup) {
	c := &composer{Font: font, byRune: make(map[rune]*Glyph, usualRunes), byName: make(map[string]*Glyph, len(font.Characters)), marks: map[rune]mark{}}
	var letters []*Glyph
	for _, g := range font.Characters {
		c.byName[g.Name] = g
		for _, r := range g.Runes {
			c.byRune[r] = g
		}
		if len(g.Runes) > 0 && unicode.In(g.Runes[0], unicode.Lu, unicode.Ll, unicode.Lt, unicode.Lo) {
			letters = append(letters, g)
		}
	}
	if x := c.byRune['x']; c.XHeight <= 0 && x != nil {
		c.XHeight = x.Source.Height
	}
	if len(letters) == 0 || c.XHeight <= 0 || !c.findMarks() {
		return nil, nil
	}
	for _, g := range letters {
		g.Anchors = c.anchorsOf(g)
	}
	c.addLetters()
	c.addPunctuation()
	for _, g := range c.made {
		g.Source.Anchors = g.Anchors
	}
	return c.made, c.dotlessLookups()
}

// usualRunes is about how many characters a Latin font ends with.
const usualRunes = 600

type composer struct {
	Font
	byRune map[rune]*Glyph
	byName map[string]*Glyph // the characters only
	marks  map[rune]mark
	made   []*Glyph
	// smallCapitals is set if the small letters have no ascenders.
	smallCapitals bool
}

// add makes a glyph for a character, unless the font has one. Its place in the source is that of the glyph at.
func (c *composer) add(r rune, at *Glyph, advance float64, parts ...design.Component) *Glyph {
	key := glyphname.Of(r)
	if c.byRune[r] != nil || c.byName[key.Name] != nil {
		return nil
	}
	g := &Glyph{
		Slot:   encoding.Slot{Name: key.Name, Runes: []rune{r}},
		Source: &design.Glyph{Key: string(r), Advance: advance, Components: parts, Position: at.Source.Position},
	}
	c.byRune[r], c.made = g, append(c.made, g)
	return g
}

// along returns the point at a height on the slanted line that crosses the baseline at x.
func (c *composer) along(x, height float64) outline.Point {
	return outline.Point{X: x + c.Slant*height, Y: height}
}

// placed returns a glyph as components. Those of a made glyph are taken apart, so that none are nested.
func placed(parts []design.Component, g *Glyph, offset outline.Point) []design.Component {
	own := g.Source.Components
	if g.Source.Key == "" || len(own) == 0 {
		own = []design.Component{{Glyph: g.Name, Transform: outline.Affine{XX: 1, YY: 1}, Position: g.Source.Position}}
	}
	if parts == nil {
		parts = make([]design.Component, 0, len(own)+1) // A mark is likely to follow.
	}
	for _, part := range own {
		part.Transform.TX += offset.X
		part.Transform.TY += offset.Y
		parts = append(parts, part)
	}
	return parts
}

// addPunctuation makes what LaTeX does for a font without them: low quotes, and an ellipsis.
func (c *composer) addPunctuation() {
	if comma := c.byRune[',']; comma != nil {
		for _, quotes := range [][2]rune{{'‚', '’'}, {'„', '”'}} {
			if high := c.byRune[quotes[1]]; high != nil {
				c.add(quotes[0], high, high.Source.Advance, placed(nil, high, c.along(0, comma.Source.Height-high.Source.Height))...)
			}
		}
	}
	if period := c.byRune['.']; period != nil && c.Stretch > 0 {
		step := period.Source.Advance + c.Stretch
		var dots []design.Component
		for i := range 3 {
			dots = placed(dots, period, outline.Point{X: float64(i) * step})
		}
		c.add('…', period, 3*step, dots...)
	}
}
