// https://learn.microsoft.com/typography/opentype/spec/chapter2#lookuplist-table

package layout

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// maxSubtable is the size within which every offset of a subtable fits.
const maxSubtable = math.MaxUint16

// A writer makes the subtables of one table. It remembers its first error.
type writer struct {
	// index numbers the lookups that are written.
	index   map[*Lookup]int
	sets    SetNumbers
	anchors map[*Anchor]*pack.Table
	// coverages are those of contexts, which many subtables share.
	coverages map[coverageKey]*pack.Table
	err       error
}

// split returns the subtable that build makes of items, or, if that is too large, those of each half in turn.
func split[Item any](w *writer, items []Item, build func([]Item) *pack.Table) []*pack.Table {
	t := build(items)
	if err := t.Check(); err != nil {
		if half := len(items) / 2; half > 0 && w.err == nil {
			return append(split(w, items[:half], build), split(w, items[half:], build)...)
		}
		w.err = err
	}
	return []*pack.Table{t}
}

// A written is a lookup with its subtables.
type written struct {
	*Lookup
	lookupType int
	subtables  []*pack.Table
	// first is the number of its first subtable in the bundle.
	first int
}

// table returns GSUB or GPOS, or nil if it has nothing to say.
func (l *Layout) table(table Table) ([]byte, error) {
	w := &writer{index: map[*Lookup]int{}, anchors: map[*Anchor]*pack.Table{}, coverages: map[coverageKey]*pack.Table{}}
	var lookups []*written
	for _, lookup := range l.Lookups {
		if lookup.In(table) {
			w.index[lookup], lookups = len(lookups), append(lookups, &written{Lookup: lookup})
		}
	}
	features := l.listFeatures(table, w.index)
	if len(lookups)+len(features.records) == 0 {
		return nil, nil
	}
	variations, err := features.variations()
	if err != nil {
		return nil, err
	}
	for _, lookup := range lookups {
		lookup.lookupType, lookup.subtables = lookup.Rules.write(w)
	}
	var data []byte
	if w.err == nil {
		data, w.err = assemble(table, features, lookups, variations)
	}
	if w.err != nil {
		return nil, fmt.Errorf("the %s are %w", [...]string{GSUB: "substitutions", GPOS: "kerning and anchors"}[table], w.err)
	}
	return data, nil
}

// assemble puts all subtables after all lookups. Those that a lookup's 16-bit offsets may not reach go behind extensions.
func assemble(table Table, features *featureList, lookups []*written, variations []byte) ([]byte, error) {
	const lookupSize, extensionSize = 10, 10 // with the offsets that lead to them
	var subtables []*pack.Table
	listSize := 0
	for _, l := range lookups {
		l.first, subtables = len(subtables), append(subtables, l.subtables...)
		listSize += lookupSize + extensionSize*len(l.subtables)
	}
	bundle, err := pack.NewBundle(subtables)
	if err != nil {
		return nil, err
	}
	build := func(reach int) ([]byte, error) {
		var list, t pack.Table
		list.U16(len(lookups))
		for _, l := range lookups {
			far := false
			for i := range l.subtables {
				far = far || bundle.Start(l.first+i) > reach
			}
			list.Offset16(l.table(table, bundle, far || l.Extension))
		}
		t.U16(1, min(len(variations), 1))
		t.Offset16(features.scriptList())
		t.Offset16(features.table())
		t.Offset16(&list)
		if variations != nil {
			t.Offset32(pack.Leaf(variations))
		}
		return t.Bytes()
	}
	if data, err := build(maxSubtable); err == nil {
		return data, nil
	}
	return build(maxSubtable - listSize)
}

func (l *written) table(table Table, bundle *pack.Bundle, extension bool) *pack.Table {
	lookupType, flags := l.lookupType, l.Flags.Bits|l.Flags.MarkClass<<8
	if extension {
		lookupType = [...]int{GSUB: 7, GPOS: 9}[table]
	}
	if l.Flags.MarkSet > 0 {
		flags |= useMarkFilteringSet
	}
	var t pack.Table
	t.U16(lookupType, flags, len(l.subtables))
	for i := range l.subtables {
		if !extension {
			t.OffsetInto(2, bundle, l.first+i)
			continue
		}
		wrapper := new(pack.Table)
		wrapper.U16(1, l.lookupType)
		wrapper.OffsetInto(4, bundle, l.first+i)
		t.Offset16(wrapper)
	}
	if l.Flags.MarkSet > 0 {
		t.U16(l.Flags.MarkSet - 1)
	}
	return &t
}

// byGlyph returns a copy of items in the order of their glyphs, with only the first for each.
func byGlyph[Item any](items []Item, glyph func(Item) int) []Item {
	items = slices.Clone(items)
	slices.SortStableFunc(items, func(a, b Item) int { return cmp.Compare(glyph(a), glyph(b)) })
	return slices.CompactFunc(items, func(a, b Item) bool { return glyph(a) == glyph(b) })
}

// glyphsOf takes items that are in the order of their glyphs.
func glyphsOf[Item any](items []Item, glyph func(Item) int) Set {
	glyphs := make(Set, len(items))
	for i, item := range items {
		glyphs[i] = glyph(item)
	}
	return slices.Compact(glyphs)
}

func coverageOf[Item any](items []Item, glyph func(Item) int) *pack.Table {
	return coverage(glyphsOf(items, glyph))
}
