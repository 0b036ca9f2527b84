// https://learn.microsoft.com/typography/opentype/spec/gpos

package layout

import (
	"fmt"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// Lookup types.
const (
	singlePositioning    = 1
	pairPositioning      = 2
	markToBase           = 4
	markToMark           = 6
	chainedPositioning   = 8
	positioningExtension = 9
)

// Fields of a value record.
const (
	xPlacement       = 0x01
	xAdvance         = 0x04
	xPlacementDevice = 0x10
	xAdvanceDevice   = 0x40
)

// gpos returns the table, and the sets of marks that its lookups expect of GDEF.
func (l *Layout) gpos() (data []byte, markSets []Set, err error) {
	list := newLookupList()
	// Kerns between spacing glyphs reach across marks.
	spacing, withMarks := l.Kerns.part(l.IsMark)
	addKerns := func(kerns Kerning, flags int) {
		forwards, backwards := kerns.part(func(g int) bool { return l.RightToLeft[g] })
		list.addKerns(forwards, flags, false)
		list.addKerns(backwards, flags, true)
	}
	addKerns(spacing, ignoreMarks)
	addKerns(withMarks, 0)
	list.addAdjustments(l.Adjustments)
	for _, a := range l.Attachments {
		list.addAttachment("mark", &lookup{kind: markToBase}, a.Marks, a.Bases)
	}
	for _, a := range l.Attachments {
		if len(a.BaseMarks) > 0 {
			// Marks on other anchors may come between the two.
			stacking := &lookup{kind: markToMark, flags: useMarkFilteringSet, markSet: len(markSets)}
			markSets = append(markSets, NewSet(slices.Concat(glyphsOf(a.Marks), glyphsOf(a.BaseMarks))))
			list.addAttachment("mkmk", stacking, a.Marks, a.BaseMarks)
		}
	}
	if data, err = list.table(l.Scripts, positioningExtension, nil); err != nil {
		return nil, nil, fmt.Errorf("the kerning and anchors are %w", err)
	}
	return data, markSets, nil
}

// part parts the pairs in which neither glyph is special from the others.
func (k Kerning) part(special func(glyph int) bool) (neither, either Kerning) {
	neither.Classes, either.Classes = partKerns(k.Classes, special)
	neither.Pairs, either.Pairs = partKerns(k.Pairs, special)
	return neither, either
}

func partKerns(kerns []Kern, special func(glyph int) bool) (neither, either []Kern) {
	neither = make([]Kern, 0, len(kerns))
	for _, k := range kerns {
		add := func(kerns *[]Kern, left, right Set) {
			if len(left) > 0 && len(right) > 0 {
				*kerns = append(*kerns, Kern{left, right, k.Amount})
			}
		}
		left, specialLeft := k.Left.Part(special)
		right, specialRight := k.Right.Part(special)
		add(&neither, left, right)
		add(&either, left, specialRight)
		add(&either, specialLeft, k.Right)
	}
	return neither, either
}

// variationIndex returns the table that leads to v's deltas, or nil if it has none.
func variationIndex(v Value) *pack.Table {
	const variationIndexFormat = 0x8000
	if !v.Varies {
		return nil
	}
	var t pack.Table
	t.U16(int(v.Index.Outer), int(v.Index.Inner), variationIndexFormat)
	return &t
}

// writeValue writes a value record with the given fields.
func writeValue(t *pack.Table, fields int, m Move) {
	if fields&xPlacement != 0 {
		t.U16(m.Offset.Default)
	}
	t.U16(m.Advance.Default)
	if fields&xPlacementDevice != 0 {
		t.Offset16(variationIndex(m.Offset))
	}
	if fields&xAdvanceDevice != 0 {
		t.Offset16(variationIndex(m.Advance))
	}
}

func (m Move) fields() int {
	fields := xAdvance
	if m.Offset != (Value{}) {
		fields |= xPlacement
	}
	if m.Offset.Varies {
		fields |= xPlacementDevice
	}
	if m.Advance.Varies {
		fields |= xAdvanceDevice
	}
	return fields
}

// Moves returns the distinct moves of adjustments, and the glyphs that make each.
func Moves(adjustments []Adjustment) (moves []Move, moved map[Move]Set) {
	moved = map[Move]Set{}
	for _, a := range adjustments {
		if a.Move != (Move{}) {
			if moved[a.Move] == nil {
				moves = append(moves, a.Move)
			}
			moved[a.Move] = append(moved[a.Move], a.Glyphs...)
		}
	}
	for m, glyphs := range moved {
		moved[m] = NewSet(glyphs)
	}
	return moves, moved
}

// addAdjustments adds a lookup for each distinct move, and the chain that calls them.
func (list *lookupList) addAdjustments(adjustments []Adjustment) {
	if len(adjustments) == 0 {
		return
	}
	moves, moved := Moves(adjustments)
	calls := map[Move][]int{}
	for _, m := range moves {
		l := &lookup{kind: singlePositioning}
		split(list, l, moved[m], func(glyphs []int) *pack.Table {
			var t pack.Table
			t.U16(1)
			t.Offset16(coverage(glyphs))
			t.U16(m.fields())
			writeValue(&t, m.fields(), m)
			return &t
		})
		calls[m] = []int{list.add("", l)}
	}
	l := &lookup{kind: chainedPositioning}
	for _, a := range adjustments {
		list.finish(l, chainedContext(a.Context, []Set{a.Glyphs}, calls[a.Move]))
	}
	list.add("kern", l)
}

func glyphsOf(anchors []Anchor) Set {
	glyphs := make(Set, len(anchors))
	for i, a := range anchors {
		glyphs[i] = a.Glyph
	}
	return glyphs
}

// addAttachment fills l with mark-to-base or mark-to-mark subtables, which are laid out alike.
func (list *lookupList) addAttachment(feature string, l *lookup, marks, bases []Anchor) {
	// So many marks, at 28 bytes each at worst, leave over half of a subtable for bases.
	const maxMarks = 1000
	if len(bases) == 0 {
		return
	}
	for marks := range slices.Chunk(marks, maxMarks) {
		markArray := new(pack.Table)
		markArray.U16(len(marks))
		for _, a := range marks {
			markArray.U16(0)
			markArray.Offset16(anchorTable(a))
		}
		split(list, l, bases, func(bases []Anchor) *pack.Table {
			var t, baseArray pack.Table
			baseArray.U16(len(bases))
			for _, a := range bases {
				baseArray.Offset16(anchorTable(a))
			}
			t.U16(1)
			t.Offset16(coverage(glyphsOf(marks)))
			t.Offset16(coverage(glyphsOf(bases)))
			t.U16(1) // one class of marks
			t.Offset16(markArray)
			t.Offset16(&baseArray)
			return &t
		})
	}
	list.add(feature, l)
}

func anchorTable(a Anchor) *pack.Table {
	var t pack.Table
	if !a.X.Varies && !a.Y.Varies {
		t.U16(1, a.X.Default, a.Y.Default)
		return &t
	}
	t.U16(3, a.X.Default, a.Y.Default)
	t.Offset16(variationIndex(a.X))
	t.Offset16(variationIndex(a.Y))
	return &t
}
