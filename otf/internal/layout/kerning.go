// https://learn.microsoft.com/typography/opentype/spec/gpos#lookup-type-2-subtable-pair-adjustment-positioning

package layout

import (
	"maps"
	"math"
	"math/bits"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// addKerns adds one lookup. Its pairs either stand first, as exceptions to the
// classes, or are worked into the classes: whichever is smaller.
func (list *lookupList) addKerns(k Kerning, flags int, backwards bool) {
	matrix := func(kerns []Kern, keepZeros bool) Matrix {
		m := newMatrix(kerns, keepZeros)
		m.backwards = backwards
		return m
	}
	classes, pairs := k.Classes, k.Pairs
	best := planKerning(matrix(slices.Concat(classes, pairs), false))
	if len(classes) > 0 && len(pairs) > 0 {
		apart := append(planPairs(matrix(pairs, true)), planKerning(matrix(classes, false))...)
		if totalSize(apart) < totalSize(best) {
			best = apart
		}
	}
	if len(best) == 0 {
		return
	}
	l := &lookup{kind: pairPositioning, flags: flags}
	for _, p := range best {
		list.finish(l, p.build())
	}
	list.add("kern", l)
}

// A plan is a subtable yet to be built, and a bound on its size.
type plan struct {
	size  int
	build func() *pack.Table
}

func totalSize(plans []plan) int {
	size := 0
	for _, p := range plans {
		size += p.size
	}
	return size
}

// planKerning halves the rows until each part fits a subtable, and stores that
// by class or by pair, whichever is smaller.
func planKerning(m Matrix) []plan {
	var plans []plan
	sparse := m.withRows(nil)
	var visit func(part Matrix)
	visit = func(part Matrix) {
		switch size := part.classSize(); {
		case size > maxSubtable && len(part.Rows) > 1:
			first, second := part.halves()
			visit(first)
			visit(second)
		case size <= maxSubtable && size < part.pairSize():
			plans = append(plans, plan{size, part.classSubtable})
		default:
			sparse.Rows = append(sparse.Rows, part.Rows...)
		}
	}
	if len(m.Rows) > 0 {
		visit(m)
	}
	return append(planPairs(sparse), plans...)
}

// planPairs stores m by pair. A shaper goes on to the next subtable if it does
// not find a pair in one of these, so even a row can be split.
func planPairs(m Matrix) []plan {
	if len(m.Rows) == 0 {
		return nil
	}
	if size := m.pairSize(); size <= maxSubtable {
		return []plan{{size, m.pairSubtable}}
	}
	first, second := m.halves()
	return append(planPairs(first), planPairs(second)...)
}

func (m Matrix) withRows(rows []Row) Matrix {
	m.Rows = rows
	return m
}

// halves splits the rows, or else the longer side of the only row.
func (m Matrix) halves() (first, second Matrix) {
	if half := len(m.Rows) / 2; half > 0 {
		return m.withRows(m.Rows[:half]), m.withRows(m.Rows[half:])
	}
	left, cells := m.Rows[0].Left, m.Rows[0].Cells
	row := func(left Set, cells []Cell) Matrix { return m.withRows([]Row{{left, cells}}) }
	if half := len(left) / 2; len(left) > m.rightCount(cells) {
		return row(left[:half], cells), row(left[half:], cells)
	}
	if half := len(cells) / 2; half > 0 {
		return row(left, cells[:half]), row(left, cells[half:])
	}
	right := m.Columns[cells[0].Column]
	m.Columns = []Set{right[:len(right)/2], right[len(right)/2:]}
	return row(left, []Cell{{0, cells[0].Amount}}), row(left, []Cell{{1, cells[0].Amount}})
}

func (m Matrix) rightCount(cells []Cell) int {
	n := 0
	for _, c := range cells {
		n += len(m.Columns[c.Column])
	}
	return n
}

// values returns the fields of m's value records, the size of one, and the size of all variation indexes.
func (m Matrix) values() (fields, recordSize, indexSize int) {
	varying := map[Value]bool{}
	for _, row := range m.Rows {
		for _, c := range row.Cells {
			if c.Amount.Varies {
				varying[c.Amount] = true
			}
		}
	}
	fields = m.move(Value{Default: 1, Varies: len(varying) > 0}).fields()
	return fields, 2 * bits.OnesCount(uint(fields)), 6 * len(varying)
}

func (m Matrix) move(amount Value) Move {
	if m.backwards {
		return Move{amount, amount}
	}
	return Move{Advance: amount}
}

func (m Matrix) pairSize() int {
	_, recordSize, indexSize := m.values()
	size := 14 + indexSize
	for _, row := range m.Rows {
		size += 4*len(row.Left) + 2 + (2+recordSize)*m.rightCount(row.Cells)
	}
	return size
}

func (m Matrix) classSize() int {
	_, recordSize, indexSize := m.values()
	lefts := m.lefts()
	_, rights := m.usedColumns()
	covered := 0
	for _, left := range lefts {
		covered += len(left)
	}
	return 20 + 2*covered + classDefSize(lefts) + classDefSize(rights) + recordSize*len(lefts)*(len(rights)+1) + indexSize
}

func classDefSize(classes []Set) int {
	first, last, runs := math.MaxInt, 0, 0
	for _, class := range classes {
		first, last, runs = min(first, class[0]), max(last, class[len(class)-1]), runs+class.runs()
	}
	return 6 + min(2*(last-first+1), 6*runs)
}

func (m Matrix) lefts() []Set {
	lefts := make([]Set, len(m.Rows))
	for i, row := range m.Rows {
		lefts[i] = row.Left
	}
	return lefts
}

// usedColumns returns the numbers and the glyphs of the columns that have cells.
func (m Matrix) usedColumns() (numbers []int, glyphs []Set) {
	used := map[int]bool{}
	for _, row := range m.Rows {
		for _, c := range row.Cells {
			used[c.Column] = true
		}
	}
	numbers = slices.Sorted(maps.Keys(used))
	for _, column := range numbers {
		glyphs = append(glyphs, m.Columns[column])
	}
	return numbers, glyphs
}

// pairSubtable returns a PairPosFormat1.
func (m Matrix) pairSubtable() *pack.Table {
	fields, _, _ := m.values()
	sets := map[int]*pack.Table{}
	for _, row := range m.Rows {
		var pairs []Cell // with glyphs for columns
		for _, c := range row.Cells {
			for _, g := range m.Columns[c.Column] {
				pairs = append(pairs, Cell{g, c.Amount})
			}
		}
		slices.SortFunc(pairs, func(a, b Cell) int { return a.Column - b.Column })
		set := new(pack.Table)
		set.U16(len(pairs))
		for _, p := range pairs {
			set.U16(p.Column)
			writeValue(set, fields, m.move(p.Amount))
		}
		for _, g := range row.Left {
			sets[g] = set
		}
	}
	covered := slices.Sorted(maps.Keys(sets))
	var t pack.Table
	t.U16(1)
	t.Offset16(coverage(covered))
	t.U16(fields, 0, len(covered))
	for _, g := range covered {
		t.Offset16(sets[g])
	}
	return &t
}

// classSubtable returns a PairPosFormat2. On the left, class 0 is the first
// row; on the right, it is all glyphs that are not kerned.
func (m Matrix) classSubtable() *pack.Table {
	fields, _, _ := m.values()
	lefts := m.lefts()
	columns, rights := m.usedColumns()
	var t pack.Table
	t.U16(2)
	t.Offset16(coverage(NewSet(slices.Concat(lefts...))))
	t.U16(fields, 0)
	t.Offset16(classDef(lefts[1:]))
	t.Offset16(classDef(rights))
	t.U16(len(lefts), len(rights)+1)
	for _, row := range m.Rows {
		writeValue(&t, fields, Move{})
		cells := row.Cells
		for _, column := range columns {
			var move Move
			if len(cells) > 0 && cells[0].Column == column {
				move, cells = m.move(cells[0].Amount), cells[1:]
			}
			writeValue(&t, fields, move)
		}
	}
	return &t
}
