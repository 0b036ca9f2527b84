// https://learn.microsoft.com/typography/opentype/spec/chapter2

package layout

import (
	"maps"
	"math"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// maxSubtable is the size within which every offset of a subtable fits.
const maxSubtable = math.MaxUint16

// Lookup flags.
const (
	ignoreMarks         = 0x0008
	useMarkFilteringSet = 0x0010
)

// A lookup is a list of finished subtables.
type lookup struct {
	kind, flags, markSet int
	subtables            [][]byte
}

// A lookupList is the body of GSUB or GPOS. It remembers its first error.
type lookupList struct {
	lookups []*lookup
	// features gives each tag's lookups.
	features map[string][]int
	err      error
}

func newLookupList() *lookupList { return &lookupList{features: map[string][]int{}} }

// add appends a lookup under a feature, or under none if that is empty, and returns its index.
func (list *lookupList) add(feature string, l *lookup) int {
	index := len(list.lookups)
	list.lookups = append(list.lookups, l)
	if feature != "" {
		list.features[feature] = append(list.features[feature], index)
	}
	return index
}

// finish appends a subtable that cannot be split.
func (list *lookupList) finish(l *lookup, t *pack.Table) {
	data, err := t.Bytes()
	if err != nil {
		list.err = err
	}
	l.subtables = append(l.subtables, data)
}

// split appends the subtable that build makes of items, or, if that is too
// large, those of each half in turn.
func split[Item any](list *lookupList, l *lookup, items []Item, build func([]Item) *pack.Table) {
	data, err := build(items).Bytes()
	switch {
	case err == nil && len(data) <= maxSubtable:
		l.subtables = append(l.subtables, data)
	case len(items) > 1:
		split(list, l, items[:len(items)/2], build)
		split(list, l, items[len(items)/2:], build)
	default:
		list.err = pack.ErrOverflow
	}
}

func (list *lookupList) tags() []string { return slices.Sorted(maps.Keys(list.features)) }

// table returns GSUB or GPOS, or nil if there are no lookups. Where 16 bits do
// not reach all subtables, they go behind lookups of the kind extension.
func (list *lookupList) table(scripts []string, extension int, variations []byte) ([]byte, error) {
	if list.err != nil || len(list.lookups) == 0 {
		return nil, list.err
	}
	build := func(extension int) ([]byte, error) {
		var t pack.Table
		t.U16(1, min(len(variations), 1))
		t.Offset16(scriptList(scripts, len(list.features)))
		t.Offset16(list.featureList())
		t.Offset16(list.lookupList(extension))
		if variations != nil {
			t.Offset32(pack.Leaf(variations))
		}
		return t.Bytes()
	}
	if data, err := build(0); err == nil {
		return data, nil
	}
	return build(extension)
}

// scriptList gives each script one language system, with all the features.
func scriptList(scripts []string, features int) *pack.Table {
	const noRequiredFeature = 0xFFFF
	var language, script, t pack.Table
	language.U16(0, noRequiredFeature, features)
	for i := range features {
		language.U16(i)
	}
	script.Offset16(&language)
	script.U16(0)
	t.U16(len(scripts))
	for _, tag := range scripts {
		t.Tag(tag)
		t.Offset16(&script)
	}
	return &t
}

func (list *lookupList) featureList() *pack.Table {
	var t pack.Table
	t.U16(len(list.features))
	for _, tag := range list.tags() {
		t.Tag(tag)
		t.Offset16(featureTable(list.features[tag]))
	}
	return &t
}

func featureTable(lookups []int) *pack.Table {
	var t pack.Table
	t.U16(0, len(lookups))
	t.U16(lookups...)
	return &t
}

func (list *lookupList) lookupList(extension int) *pack.Table {
	var t pack.Table
	t.U16(len(list.lookups))
	for _, l := range list.lookups {
		t.Offset16(l.table(extension))
	}
	return &t
}

func (l *lookup) table(extension int) *pack.Table {
	var t pack.Table
	if extension == 0 {
		t.U16(l.kind)
	} else {
		t.U16(extension)
	}
	t.U16(l.flags, len(l.subtables))
	for _, data := range l.subtables {
		subtable := pack.Leaf(data)
		if extension != 0 {
			wrapper := new(pack.Table)
			wrapper.U16(1, l.kind)
			wrapper.Offset32(subtable)
			subtable = wrapper
		}
		t.Offset16(subtable)
	}
	if l.flags&useMarkFilteringSet != 0 {
		t.U16(l.markSet)
	}
	return &t
}

// runs returns how many stretches of consecutive glyphs s has.
func (s Set) runs() int {
	n := 0
	for i, g := range s {
		if i == 0 || g != s[i-1]+1 {
			n++
		}
	}
	return n
}

// coverage returns the Coverage table of the glyphs at which a subtable starts.
// It is always a list, because go-text/typesetting 0.3 overlooks glyphs in long ranges there.
func coverage(s Set) *pack.Table {
	var t pack.Table
	t.U16(1, len(s))
	t.U16(s...)
	return &t
}

// shortCoverage returns the Coverage table of s, as a list or as ranges, whichever is shorter.
func shortCoverage(s Set) *pack.Table {
	runs := s.runs()
	if len(s) <= 3*runs {
		return coverage(s)
	}
	var t pack.Table
	t.U16(2, runs)
	for start, i := 0, 0; i < len(s); i++ {
		if i+1 == len(s) || s[i+1] != s[i]+1 {
			t.U16(s[start], s[i], start)
			start = i + 1
		}
	}
	return &t
}

// classDef returns the ClassDef table that puts classes[i] in class i+1, in the shorter format.
func classDef(classes []Set) *pack.Table {
	type span struct{ first, last, class int }
	var spans []span
	for i, class := range classes {
		for j, g := range class {
			if j > 0 && g == class[j-1]+1 {
				spans[len(spans)-1].last = g
			} else {
				spans = append(spans, span{g, g, i + 1})
			}
		}
	}
	slices.SortFunc(spans, func(a, b span) int { return a.first - b.first })

	var t pack.Table
	if len(spans) == 0 || spans[len(spans)-1].last-spans[0].first+2 > 3*len(spans) {
		t.U16(2, len(spans))
		for _, s := range spans {
			t.U16(s.first, s.last, s.class)
		}
		return &t
	}
	first := spans[0].first
	array := make([]int, spans[len(spans)-1].last-first+1)
	for _, s := range spans {
		for g := s.first; g <= s.last; g++ {
			array[g-first] = s.class
		}
	}
	t.U16(1, first, len(array))
	t.U16(array...)
	return &t
}

// chainedContext returns a ChainedSequenceContextFormat3, which applies
// lookups in turn at the first glyph of input.
func chainedContext(c Context, input []Set, lookups []int) *pack.Table {
	var t pack.Table
	t.U16(3)
	writeSets := func(sets []Set, table func(Set) *pack.Table) {
		t.U16(len(sets))
		for _, s := range sets {
			t.Offset16(table(s))
		}
	}
	writeSets(reversed(c.Before), shortCoverage)
	writeSets(input, coverage)
	writeSets(c.After, shortCoverage)
	writeLookupRecords(&t, lookups)
	return &t
}

func writeLookupRecords(t *pack.Table, lookups []int) {
	t.U16(len(lookups))
	for _, index := range lookups {
		t.U16(0, index)
	}
}

func reversed(sets []Set) []Set {
	sets = slices.Clone(sets)
	slices.Reverse(sets)
	return sets
}

// keyOf returns a map key for a list of numbers.
func keyOf(numbers []int) string {
	key := make(pack.Buffer, 0, 4*len(numbers))
	key.U32(numbers...)
	return string(key)
}
