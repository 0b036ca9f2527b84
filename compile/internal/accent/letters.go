package accent

import (
	"cmp"
	"slices"
	"unicode"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/outline"
)

func (c *composer) addLetters() {
	if d, x := c.byRune['d'], c.byRune['x']; d != nil && x != nil {
		c.smallCapitals = d.Source.Height <= x.Source.Height
	}
	for _, a := range alphabets() {
		if !slices.ContainsFunc([]rune(a.samples), func(r rune) bool { return c.byRune[r] != nil }) {
			continue
		}
		for _, span := range a.ranges {
			for r := span[0]; r <= span[1]; r++ {
				c.letter(r)
			}
		}
	}
	// In OT1, the stroke of a Polish l is a character that kerns back over the letter.
	if stroke := c.byName["suppress"]; stroke != nil {
		for _, letters := range [][2]rune{{'Ł', 'L'}, {'ł', 'l'}} {
			if base := c.byRune[letters[1]]; base != nil && c.Kern(stroke, base) < 0 {
				c.addStroked(letters[0], stroke, base)
			}
		}
	}
}

// letter returns a character's glyph, making it if need be, or nil.
func (c *composer) letter(r rune) *Glyph {
	if g := c.byRune[r]; g != nil || r == 0 {
		return g
	}
	parts := decompose(r)
	if len(parts) == 0 {
		return nil
	}
	// Unicode has some Greek letters twice, with a tonos and with an oxia.
	if len(parts) == 1 || r >= '\u1F00' {
		if same := precomposed(parts[0], parts[1:]...); same != r || len(parts) == 1 {
			return c.addCopy(r, c.letter(same))
		}
	}
	base, marks := parts[0], parts[1:]
	// form is the letter whose customs hold.
	form := r
	if c.smallCapitals {
		form = unicode.ToUpper(r)
	}
	switch {
	case !unicode.IsLetter(base):
		return nil
	case HasSideCaron(form):
		return c.addSideCaron(r, form, c.byRune[base])
	case unicode.Is(unicode.Greek, base):
		if g, special := c.addGreek(r, base, marks); special {
			return g
		}
	}
	if comma, ok := Comma(form); ok {
		marks[0] = comma
	}
	last := len(marks) - 1
	// With a mark below and one above, the font may have drawn the letter with the second.
	if last == 1 && !IsAbove(marks[0]) && IsAbove(marks[1]) {
		if drawn := c.byRune[precomposed(base, marks[1])]; drawn != nil && drawn.Source.Key == "" {
			return c.addAccented(r, drawn, drawn, c.marks[marks[0]])
		}
	}
	below := c.letter(precomposed(base, marks[:last]...))
	shown := below
	if dotless, ok := Dotless(base); ok && last == 0 && IsAbove(marks[0]) {
		shown = c.byRune[dotless]
	}
	return c.addAccented(r, below, shown, c.marks[marks[last]])
}

// addCopy gives a character that is equivalent to another a glyph of its own, so that a PDF can tell which was typed.
func (c *composer) addCopy(r rune, original *Glyph) *Glyph {
	if original == nil {
		return nil
	}
	g := c.addLetter(r, original, original.Source.Advance, placed(nil, original, outline.Point{}))
	if g != nil {
		g.Anchors, g.Prefixed = topAndBottom(original, 0), original.Prefixed
	}
	return g
}

// addAccented puts a mark on the glyph shown, which is the base or its dotless form.
func (c *composer) addAccented(r rune, base, shown *Glyph, m mark) *Glyph {
	if m.Glyph == nil || base == nil || shown == nil {
		return nil
	}
	i := slices.IndexFunc(shown.Anchors, func(a design.Anchor) bool { return a.Name == m.anchor })
	if i < 0 {
		return nil
	}
	offset := shown.Anchors[i].At.Sub(m.at)
	g := c.addLetter(r, base, shown.Source.Advance, placed(placed(nil, shown, outline.Point{}), m.Glyph, offset))
	if g != nil {
		g.Anchors = topAndBottom(shown, 0)
		if i < len(g.Anchors) {
			g.Anchors[i].At = m.next.Add(offset)
		}
	}
	return g
}

// addLetter adds a letter that kerns as its base does.
func (c *composer) addLetter(r rune, base *Glyph, advance float64, parts []design.Component) *Glyph {
	g := c.add(r, base, advance, parts...)
	if g != nil {
		g.Base = cmp.Or(base.Base, base.Name)
	}
	return g
}

// topAndBottom returns a letter's first two anchors, moved to the right.
func topAndBottom(letter *Glyph, dx float64) []design.Anchor {
	anchors := slices.Clone(letter.Anchors[:min(2, len(letter.Anchors))])
	for i := range anchors {
		anchors[i].At.X += dx
	}
	return anchors
}

// addStroked keeps the letter's own width and place, as LaTeX's \L does.
func (c *composer) addStroked(r rune, stroke, base *Glyph) {
	back := outline.Point{X: -stroke.Source.Advance - c.Kern(stroke, base)}
	if g := c.addLetter(r, base, base.Source.Advance, placed(placed(nil, base, outline.Point{}), stroke, back)); g != nil {
		g.Anchors = topAndBottom(base, 0)
	}
}

// addSideCaron puts a small comma to the right of the stem, with its top at the ascender's.
// TeX's \accent would put a caron above the ascender, which no Czech or Slovak printer does.
func (c *composer) addSideCaron(r, form rune, base *Glyph) *Glyph {
	comma, ok := c.marks[commaBelow]
	if !ok || base == nil {
		return nil
	}
	// Where the stem is follows from the letter's form. The figures suit the styles of Computer Modern.
	width, height, extra := base.Source.Advance, base.Source.Height, 0.0
	var x float64
	switch form {
	case 'ď':
		x, extra = width+0.03*c.XHeight, 0.2*c.XHeight
	case 'ľ':
		x, extra = width/2+0.35*c.XHeight, 0.1*c.XHeight
	case 'ť':
		x, height = 0.75*width, height+0.2*c.XHeight
	case 'Ľ':
		x = 0.72 * width
	}
	if c.Stretch > 0 {
		width += extra
	}
	offset := c.along(x, height+commaGap*c.XHeight).Sub(comma.at)
	g := c.addLetter(r, base, width, placed(placed(nil, base, outline.Point{}), comma.Glyph, offset))
	if g != nil {
		g.Anchors = topAndBottom(base, 0)
	}
	return g
}
