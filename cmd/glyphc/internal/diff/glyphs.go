package diff

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
)

// unseen is a length, in font units, that the measuring itself may be off by.
const unseen = 0.2

// differs reports whether a change of length counts. Between fonts of different ems, rounding does not.
func (c *comparison) differs(change float64) bool {
	rounding := 0.0
	if c.old.Em != c.new.Em {
		rounding = (1 + c.new.Em/c.old.Em) / 2
	}
	return math.Abs(change) > max(c.tolerance, rounding)+unseen
}

func units(x float64) string { return measure.Decimal(math.Round(x*10) / 10) }

func arrow(old, new string) string { return cmp.Or(old, "none") + " → " + cmp.Or(new, "none") }

func (c *comparison) compareFonts() {
	fact := func(name string, of func(*readback.Font) string) {
		if old, new := of(c.old), of(c.new); old != new {
			c.add(Difference{Kind: Font, Subject: name, Detail: arrow(old, new)})
		}
	}
	fact("name", (*readback.Font).Title)
	fact("em", func(f *readback.Font) string { return units(f.Em) })
	fact("axes", func(f *readback.Font) string {
		var axes []string
		for _, axis := range f.Axes {
			axes = append(axes, fmt.Sprintf("%s %g:%g:%g", axis.Tag, axis.Min, axis.Default, axis.Max))
		}
		return strings.Join(axes, ", ")
	})
	fact("instances", func(f *readback.Font) string {
		var instances []string
		for _, instance := range f.Instances {
			instances = append(instances, fmt.Sprintf("%s (%s)", instance.Name, instance.Location))
		}
		return strings.Join(instances, ", ")
	})
	at := c.places[0]
	for _, metric := range []struct {
		name     string
		old, new float64
	}{
		{"ascender", at.old.Ascender, at.new.Ascender}, {"descender", at.old.Descender, at.new.Descender},
		{"line gap", at.old.LineGap, at.new.LineGap},
		{"cap height", at.old.CapHeight, at.new.CapHeight}, {"x-height", at.old.XHeight, at.new.XHeight},
	} {
		if old := metric.old * at.scale; c.differs(metric.new - old) {
			c.add(Difference{Kind: Font, Subject: metric.name, Detail: arrow(units(old), units(metric.new))})
		}
	}
}

// matchGlyphs pairs glyphs by character, and then by name, so that neither their order nor a new name matters.
func (c *comparison) matchGlyphs() {
	c.newID = slices.Repeat([]int{absent}, len(c.old.Glyphs))
	c.oldID = slices.Repeat([]int{absent}, len(c.new.Glyphs))
	pair := func(old, new int, found bool) {
		if found && c.newID[old] == absent && c.oldID[new] == absent {
			c.newID[old], c.oldID[new] = new, old
		}
	}
	for old, glyph := range c.old.Glyphs {
		for _, r := range glyph.Runes {
			new, found := c.new.Lookup(r)
			pair(old, new, found)
		}
	}
	for old, glyph := range c.old.Glyphs {
		new, found := c.new.Named(glyph.Name)
		if pair(old, new, found); c.newID[old] == absent {
			c.add(Difference{Kind: Removed, Subject: glyph.Name, Detail: codes(glyph), glyphs: []match{{old, absent}}, place: c.places[0]})
		}
	}
	for new, glyph := range c.new.Glyphs {
		if m := (match{c.oldID[new], new}); m.old == absent {
			c.add(Difference{Kind: Added, Subject: glyph.Name, Detail: codes(glyph), glyphs: []match{m}, place: c.places[0]})
		} else {
			c.common = append(c.common, m)
		}
	}
}

func (c *comparison) newName(id int) string { return c.new.Glyphs[id].Name }

// oldName returns what the new font calls an old glyph, if it has it.
func (c *comparison) oldName(id int) string {
	if c.newID[id] == absent {
		return c.old.Glyphs[id].Name
	}
	return c.newName(c.newID[id])
}

func codes(glyph readback.Glyph) string {
	var codes []string
	for _, r := range glyph.Runes {
		codes = append(codes, fmt.Sprintf("%U", r))
	}
	return strings.Join(codes, " ")
}

// A worst keeps the largest of one difference over the places. The default
// location, which comes first, is the easiest to think about, so it wins a near tie.
type worst struct {
	Difference
	size float64
}

func (w *worst) offer(size float64, at *place, detail string) bool {
	if w.place != nil && math.Abs(size) <= w.size+1 {
		return false
	}
	w.size, w.place, w.Detail = math.Abs(size), at, detail+at.String()
	return true
}

func (c *comparison) addWorst(w *worst, kind Kind, glyphs ...match) {
	if w.place == nil {
		return
	}
	var names []string
	for _, glyph := range glyphs {
		names = append(names, c.new.Glyphs[glyph.new].Name)
	}
	w.Kind, w.Subject, w.glyphs = kind, strings.Join(names, " "), glyphs
	c.add(w.Difference)
}

// outlines returns a glyph in both fonts, in the new one's units.
func (p *place) outlines(glyph match) (old, new []outline.Path) {
	if glyph.old != absent {
		old = measure.Transformed(p.old.Outline(glyph.old), outline.Affine{XX: p.scale, YY: p.scale})
	}
	if glyph.new != absent {
		new = p.new.Outline(glyph.new)
	}
	return old, new
}

func (c *comparison) compareGlyph(glyph match) {
	var shape, advance worst
	for _, at := range c.places {
		if size, detail := c.shapeChange(at.outlines(glyph)); detail != "" {
			shape.offer(size, at, detail)
		}
		if old, new := at.old.Advance(glyph.old)*at.scale, at.new.Advance(glyph.new); c.differs(new - old) {
			advance.offer(new-old, at, arrow(units(old), units(new)))
		}
	}
	c.addWorst(&shape, Changed, glyph)
	c.addWorst(&advance, Advance, glyph)
	if old, new := c.old.Glyphs[glyph.old], c.new.Glyphs[glyph.new]; !slices.Equal(old.Runes, new.Runes) {
		c.add(Difference{Kind: Characters, Subject: new.Name, Detail: arrow(codes(old), codes(new))})
	}
}

// shapeChange says how an outline has changed, or nothing if it has not.
func (c *comparison) shapeChange(old, new []outline.Path) (size float64, detail string) {
	samePath := func(a, b outline.Path) bool { return slices.EqualFunc(a.Segments, b.Segments, slices.Equal) }
	switch {
	case slices.EqualFunc(old, new, samePath):
		return 0, ""
	case len(old) == 0:
		return math.Inf(1), "was empty"
	case len(new) == 0:
		return math.Inf(1), "is now empty"
	}
	const samplesPerEm = 1000
	distance := measure.Distance(old, new, min(c.new.Em/samplesPerEm, 1))
	if c.differs(distance) {
		return distance, "by " + units(distance) + " units"
	}
	// A contour that runs the other way fills a counter and moves nothing.
	oldArea, oldLength := measure.AreaAndLength(old)
	newArea, newLength := measure.AreaAndLength(new)
	if math.Abs(math.Abs(newArea)-math.Abs(oldArea)) > (distance+1)*max(oldLength, newLength) {
		return distance, "is filled differently"
	}
	return 0, ""
}
