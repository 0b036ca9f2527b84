package layout

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// Kerning adjusts pairs of glyphs. In each list of kerns the later wins, and Pairs beat Classes.
type Kerning struct {
	Pairs []Kern
	// Classes are in groups, no two of which have the same glyph on the left.
	Classes [][]Kern
	Values  *PairValues
}

// A Kern adjusts each glyph of Left with each of Right after it.
type Kern struct {
	Left, Right Set
	// Value is a number that the Kerning's Values gave.
	Value int
}

// A PairValue moves the two glyphs of a pair.
type PairValue struct {
	Moves [2]Move
	// SkipsSecond says that the second glyph starts no pair of its own, as when its value format is not zero.
	SkipsSecond bool
}

// PairValues numbers distinct values. The one that does nothing is 0.
type PairValues struct {
	list    []PairValue
	numbers map[PairValue]int
	// byAdvance is a quicker way to the values that only change the first glyph's advance, as most do.
	byAdvance map[int]int
	// lastVisit tells for each value which of the visits to a matrix last met it.
	lastVisit []int
	visits    int
}

// NewPairValues returns a list with only the value 0.
func NewPairValues() *PairValues {
	return &PairValues{list: []PairValue{{}}, numbers: map[PairValue]int{{}: 0}, byAdvance: map[int]int{}, lastVisit: []int{0}}
}

// Number returns the number of a value.
func (v *PairValues) Number(value PairValue) int {
	var plain PairValue
	advance := value.Moves[0][XAdvance].Default
	plain.Moves[0][XAdvance].Default = advance
	if n, ok := v.byAdvance[advance]; ok && value == plain {
		return n
	}
	n, ok := v.numbers[value]
	if !ok {
		n, v.list, v.lastVisit = len(v.list), append(v.list, value), append(v.lastVisit, 0)
		v.numbers[value] = n
	}
	if value == plain {
		v.byAdvance[advance] = n
	}
	return n
}

// At returns the value that has a number.
func (v *PairValues) At(number int) *PairValue { return &v.list[number] }

// AnySkipsSecond reports whether the value of any of the kerns has SkipsSecond.
func (v *PairValues) AnySkipsSecond(kerns []Kern) bool {
	return slices.ContainsFunc(kerns, func(k Kern) bool { return v.At(k.Value).SkipsSecond })
}

// Table returns GPOS.
func (k *Kerning) Table() Table { return GPOS }

// empty counts a class that moves nothing as no rule, since there is no pair for it to be an exception to.
func (k *Kerning) empty() bool {
	moves := func(kerns []Kern) bool { return slices.ContainsFunc(kerns, func(k Kern) bool { return k.Value != 0 }) }
	return !moves(k.Pairs) && !slices.ContainsFunc(k.Classes, moves)
}

func (k *Kerning) reach() int { return 2 }

func (k *Kerning) mapGlyphs(m *glyphMap) {
	*k = *k.rebuilt(func(kern Kern, add func(left, right Set, value int)) {
		add(m.set(kern.Left), m.set(kern.Right), kern.Value)
	})
}

// rebuilt returns kerning with whatever replace adds in the place of each kern.
func (k *Kerning) rebuilt(replace func(kern Kern, add func(left, right Set, value int))) *Kerning {
	rebuild := func(kerns []Kern) (out []Kern) {
		add := func(left, right Set, value int) {
			if len(left) > 0 && len(right) > 0 {
				out = append(out, Kern{left, right, value})
			}
		}
		for _, kern := range kerns {
			replace(kern, add)
		}
		return out
	}
	out := &Kerning{Pairs: rebuild(k.Pairs), Values: k.Values}
	for _, group := range k.Classes {
		out.Classes = append(out.Classes, rebuild(group))
	}
	return out
}

// Partition returns the pairs in which neither glyph is special, and the others.
func (k *Kerning) Partition(special func(glyph int) bool, glyphCount int) (neither, either *Kerning) {
	some := false
	for g := range glyphCount {
		some = some || special(g)
	}
	if !some {
		return k, &Kerning{Values: k.Values}
	}
	neither = k.rebuilt(func(kern Kern, add func(left, right Set, value int)) {
		left, _ := kern.Left.Partition(special)
		right, _ := kern.Right.Partition(special)
		add(left, right, kern.Value)
	})
	either = k.rebuilt(func(kern Kern, add func(left, right Set, value int)) {
		left, specialLeft := kern.Left.Partition(special)
		_, specialRight := kern.Right.Partition(special)
		add(left, specialRight, kern.Value)
		add(specialLeft, kern.Right, kern.Value)
	})
	return neither, either
}

// Backwards returns the kerning for text that runs from right to left. There the
// first glyph's advance lies on its far side, so the glyph must also shift by as much.
func (k *Kerning) Backwards() *Kerning {
	return k.rebuilt(func(kern Kern, add func(left, right Set, value int)) {
		value := *k.Values.At(kern.Value)
		value.Moves[0][XPlacement] = value.Moves[0][XAdvance]
		add(kern.Left, kern.Right, k.Values.Number(value))
	})
}

// write makes PairPos subtables in the smaller of two ways: the single pairs (format 1)
// before the classes (format 2), which they then override, or one matrix of classes for both.
func (k *Kerning) write(*writer) (lookupType int, subtables []*pack.Table) {
	const pairAdjustment = 2
	classes := filter(k.Classes, func(group []Kern) bool { return len(group) > 0 })
	plans := k.planExceptions(len(classes) > 0)
	for _, group := range classes {
		both := k.Values.AnySkipsSecond(group)
		plans = append(plans, k.Values.planClasses(NewMatrix(group, both), both)...)
	}
	if len(k.Pairs) > 0 && len(classes) <= 1 {
		if all := slices.Concat(append(classes, k.Pairs)...); !k.Values.AnySkipsSecond(all) {
			// At two bytes a cell, a larger matrix than this could win only by having many equal columns.
			if m, fits := newMatrixWithin(totalSize(plans)/2, all, false); fits {
				if merged := k.Values.planClasses(m, false); totalSize(merged) <= totalSize(plans) {
					plans = merged
				}
			}
		}
	}
	for _, p := range plans {
		subtables = append(subtables, p.build())
	}
	return pairAdjustment, subtables
}

// planExceptions stores the Pairs, with those of each format apart. Zeros count only if they hide a class.
func (k *Kerning) planExceptions(keepZeros bool) (plans []plan) {
	const bothBit = 1 << 16
	whole := NewMatrix(k.Pairs, keepZeros)
	formats, rows := map[int]int{}, map[int][]Row{}
	for _, row := range whole.Rows {
		cells := map[int][]Cell{}
		for _, c := range row.Cells {
			format, ok := formats[c.Value]
			if !ok {
				v := k.Values.At(c.Value)
				if format = v.Moves[0].format() | v.Moves[1].format()<<8; format == 0 {
					format = 1 << XAdvance
				}
				if v.SkipsSecond {
					format |= bothBit
				}
				formats[c.Value] = format
			}
			cells[format] = append(cells[format], c)
		}
		for format, cells := range cells {
			rows[format] = append(rows[format], Row{row.Left, cells})
		}
	}
	for _, format := range slices.Sorted(maps.Keys(rows)) {
		plans = append(plans, k.Values.planPairs(whole.withRows(rows[format]), format&bothBit != 0)...)
	}
	return plans
}
