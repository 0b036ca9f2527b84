package otf

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// subset returns the part of f that shows the characters of its source's Subset.
// Text of those characters is shaped as in f, on the same line.
func (f *font) subset() (*font, error) {
	wanted := make(map[rune]bool, len(f.source.Subset))
	for _, r := range f.source.Subset {
		wanted[r] = true
	}
	whole, err := f.features()
	if err != nil {
		return nil, err
	}
	shown := whole.reachedFrom(wanted)
	stored := f.withComponents(shown)

	source := *f.source
	part := &font{source: &source, cubic: f.cubic, space: f.space, style: f.style, metrics: f.metrics, whole: whole, omitted: map[string]bool{}}
	source.Metrics.ClipAbove, source.Metrics.ClipBelow = f.clipHeights()
	source.Features.Report = nil // It has heard of all the texts' faults.
	source.Glyphs = nil
	for id, g := range f.glyphs {
		if stored[id] {
			source.Glyphs = append(source.Glyphs, *g.source)
		}
		if !shown[id] {
			part.omitted[g.source.Name], part.omitted[g.name] = true, true
		}
	}
	part.dropRules(&source)
	for _, step := range []func() error{part.numberGlyphs, part.mapRunes, part.prepareDrawings} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	// A glyph keeps its own list of characters, which says whether it is a mark and which way it runs.
	part.runes = slices.DeleteFunc(part.runes, func(r rune) bool { return !wanted[r] })
	maps.DeleteFunc(part.runeGlyphs, func(r rune, _ int) bool { return !wanted[r] })
	return part, nil
}

// reachedFrom marks .notdef, the glyphs of some characters, and all that substitutions and swaps can make of those.
func (r *features) reachedFrom(characters map[rune]bool) []bool {
	marked := make([]bool, len(r.glyphs))
	marked[r.ids[notdef]] = true
	for character, id := range r.runeGlyphs {
		marked[id] = marked[id] || characters[character]
	}
	r.Close(marked)
	return marked
}

// withComponents marks some glyphs and all that they are made of.
func (f *font) withComponents(glyphs []bool) []bool {
	marked := make([]bool, len(glyphs))
	var mark func(id int)
	mark = func(id int) {
		if !marked[id] {
			marked[id] = true
			for _, c := range f.glyphs[id].source.Components {
				mark(f.ids[c.Glyph])
			}
		}
	}
	for id, given := range glyphs {
		if given {
			mark(id)
		}
	}
	return marked
}

// dropRules takes from source the rules that need an omitted glyph. The classes of the others are
// narrowed only when they are numbered: a kern of a class must not gain the strength of a single pair.
func (f *font) dropRules(source *Font) {
	anyOmitted := func(names ...string) bool { return slices.ContainsFunc(names, f.isOmitted) }
	allOmitted := func(names []string) bool {
		return !slices.ContainsFunc(names, func(name string) bool { return !f.isOmitted(name) })
	}
	source.Kerns = except(source.Kerns, func(k Kern) bool { return allOmitted(k.Left) || allOmitted(k.Right) })
	source.Adjustments = except(source.Adjustments, func(a Adjustment) bool { return allOmitted(a.Glyphs) })
	source.Substitutions = except(source.Substitutions, func(s Substitution) bool { return anyOmitted(s.From...) || anyOmitted(s.To) })
	source.Swaps = except(source.Swaps, func(s Swap) bool { return anyOmitted(s.From, s.To) })
	source.Lookups = slices.Clone(source.Lookups)
	for i, l := range source.Lookups {
		source.Lookups[i].Rules = except(l.Rules, func(r Rule) bool { return anyOmitted(r.From...) || anyOmitted(r.To...) })
	}
}

// classifyAsWhole gives the glyphs of a subset the classes that they have in the whole font, where more rules and anchors speak of them.
func (r *features) classifyAsWhole() {
	if r.whole == nil {
		return
	}
	for id, g := range r.glyphs {
		r.Classes[id] = r.whole.Classes[r.whole.ids[g.source.Name]]
	}
}

// emptyGPOS returns the table of a subset that has lost all its positioning, or nil if the whole
// font has none either. Without the table, a shaper would begin to place marks by its own guess.
func (r *features) emptyGPOS() []byte {
	if r.whole == nil || !slices.ContainsFunc(r.whole.Lookups, func(l *layout.Lookup) bool { return l.In(layout.GPOS) }) {
		return nil
	}
	const headerSize = 10
	var b pack.Buffer
	b.U16(1, 0, headerSize, headerSize+2, headerSize+4)
	b.U16(0, 0, 0) // no scripts, features or lookups
	return b
}

func (f *font) isOmitted(name string) bool { return f.omitted[name] }

// mapped returns the characters that show a glyph in this font.
func (f *font) mapped(g *glyph) []rune {
	return except(g.source.Runes, func(r rune) bool { _, ok := f.runeGlyphs[r]; return !ok })
}

// except returns a list less some of its items, and leaves the list as it is.
func except[Item any](list []Item, unwanted func(Item) bool) []Item {
	if !slices.ContainsFunc(list, unwanted) {
		return list
	}
	return slices.DeleteFunc(slices.Clone(list), unwanted)
}
