// https://learn.microsoft.com/typography/opentype/spec/gpos#lookup-type-2-subtable-pair-adjustment-positioning

package layout

import (
	"maps"
	"math"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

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

// A pairWriter is a matrix on its way into subtables.
type pairWriter struct {
	Matrix
	values *PairValues
	// formats are those of the two value records, and adjustments bounds what those point to.
	formats     [2]int
	adjustments int
}

// with returns a writer for a matrix. If both is set, every pair takes up its second glyph.
func (v *PairValues) with(m Matrix, both bool) pairWriter {
	w := pairWriter{Matrix: m, values: v}
	v.visits++
	for _, row := range m.Rows {
		for _, c := range row.Cells {
			if v.lastVisit[c.Value] != v.visits {
				v.lastVisit[c.Value] = v.visits
				for i := range w.formats {
					move := &v.At(c.Value).Moves[i]
					w.formats[i] |= move.format()
					w.adjustments += move.adjustmentSize()
				}
			}
		}
	}
	if w.formats == [2]int{} {
		w.formats[0] = 1 << XAdvance
	}
	if both && w.formats[1] == 0 {
		w.formats[1] = 1 << XAdvance
	}
	return w
}

func (m pairWriter) recordSize() int { return recordSize(m.formats[0]) + recordSize(m.formats[1]) }

func (m pairWriter) writeValue(t *pack.Table, value int) {
	for i, format := range m.formats {
		m.values.At(value).Moves[i].write(t, format)
	}
}

// planClasses halves the rows until each part fits a subtable, and stores that
// by class or by pair, whichever is smaller. If both is set it stays by class,
// since then even a pair that does not move is taken up.
func (v *PairValues) planClasses(m Matrix, both bool) []plan {
	var plans []plan
	sparse := m.withRows(nil)
	var visit func(part Matrix)
	visit = func(rows Matrix) {
		part := v.with(rows, both)
		switch size := part.classSize(); {
		case size > maxSubtable && len(part.Rows) > 1:
			first, second := part.halves()
			visit(first)
			visit(second)
		case size <= maxSubtable && (both || size < part.pairSize()):
			plans = append(plans, plan{size, part.classSubtable})
		default:
			sparse.Rows = append(sparse.Rows, part.Rows...)
		}
	}
	if len(m.Rows) > 0 {
		visit(m)
	}
	return append(v.planPairs(sparse, both), plans...)
}

// planPairs stores m by pair. A shaper goes on to the next subtable if it does
// not find a pair in one of these, so even a row can be split.
func (v *PairValues) planPairs(m Matrix, both bool) []plan {
	if len(m.Rows) == 0 {
		return nil
	}
	w := v.with(m, both)
	if size := w.pairSize(); size <= maxSubtable {
		return []plan{{size, w.pairSubtable}}
	}
	first, second := m.halves()
	return append(v.planPairs(first, both), v.planPairs(second, both)...)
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
	return row(left, []Cell{{0, cells[0].Value}}), row(left, []Cell{{1, cells[0].Value}})
}

func (m Matrix) rightCount(cells []Cell) int {
	n := 0
	for _, c := range cells {
		n += len(m.Columns[c.Column])
	}
	return n
}

func (m pairWriter) pairSize() int {
	size := 14 + m.adjustments
	for _, row := range m.Rows {
		size += 4*len(row.Left) + 2 + (2+m.recordSize())*m.rightCount(row.Cells)
	}
	return size
}

func (m pairWriter) classSize() int {
	lefts := m.lefts()
	_, rights := m.usedColumns()
	covered := 0
	for _, left := range lefts {
		covered += len(left)
	}
	return 20 + 2*covered + classDefSize(lefts) + classDefSize(rights) + m.recordSize()*len(lefts)*(len(rights)+1) + m.adjustments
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
	used := make([]bool, len(m.Columns))
	for _, row := range m.Rows {
		for _, c := range row.Cells {
			used[c.Column] = true
		}
	}
	for column, set := range m.Columns {
		if used[column] {
			numbers, glyphs = append(numbers, column), append(glyphs, set)
		}
	}
	return numbers, glyphs
}

// pairSubtable returns a PairPosFormat1.
func (m pairWriter) pairSubtable() *pack.Table {
	sets := map[int]*pack.Table{}
	for _, row := range m.Rows {
		var pairs []Cell // with glyphs for columns
		for _, c := range row.Cells {
			for _, g := range m.Columns[c.Column] {
				pairs = append(pairs, Cell{g, c.Value})
			}
		}
		slices.SortFunc(pairs, func(a, b Cell) int { return a.Column - b.Column })
		set := new(pack.Table)
		set.U16(len(pairs))
		for _, p := range pairs {
			set.U16(p.Column)
			m.writeValue(set, p.Value)
		}
		for _, g := range row.Left {
			sets[g] = set
		}
	}
	covered := slices.Sorted(maps.Keys(sets))
	var t pack.Table
	t.U16(1)
	t.Offset16(coverage(covered))
	t.U16(m.formats[0], m.formats[1], len(covered))
	for _, g := range covered {
		t.Offset16(sets[g])
	}
	return &t
}

// classSubtable returns a PairPosFormat2. On the left, class 0 is the first
// row; on the right, it is all glyphs that are not kerned.
func (m pairWriter) classSubtable() *pack.Table {
	lefts := m.lefts()
	columns, rights := m.usedColumns()
	var t pack.Table
	t.U16(2)
	t.Offset16(coverage(NewSet(slices.Concat(lefts...))))
	t.U16(m.formats[:]...)
	t.Offset16(classDef(lefts[1:]))
	t.Offset16(classDef(rights))
	t.U16(len(lefts), len(rights)+1)
	for _, row := range m.Rows {
		m.writeValue(&t, 0)
		cells := row.Cells
		for _, column := range columns {
			value := 0
			if len(cells) > 0 && cells[0].Column == column {
				value, cells = cells[0].Value, cells[1:]
			}
			m.writeValue(&t, value)
		}
	}
	return &t
}
