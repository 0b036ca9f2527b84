package layout

import (
	"math"
	"slices"
)

// A Matrix is kerning between classes that share no glyph.
type Matrix struct {
	Rows    []Row
	Columns []Set
}

// A Row is the kerning after one class of left glyphs.
type Row struct {
	Left Set
	// Cells are in column order.
	Cells []Cell
}

// A Cell is the kern before one class of right glyphs.
type Cell struct {
	Column int
	// Value is a number that PairValues gave.
	Value int
}

// NewMatrix returns the smallest matrix for kerns that are listed weakest first.
// GPOS needs it, since a glyph there is in only one class on each side.
// Kerns of zero are left out, unless they are to hide the kerns of another matrix.
func NewMatrix(kerns []Kern, keepZeros bool) Matrix {
	m, _ := newMatrixWithin(math.MaxInt, kerns, keepZeros)
	return m
}

// newMatrixWithin gives up once the distinct rows have more than so many cells.
func newMatrixWithin(maxCells int, kerns []Kern, keepZeros bool) (m Matrix, fits bool) {
	lefts := partition(kerns, func(k Kern) Set { return k.Left })
	rights := partition(kerns, func(k Kern) Set { return k.Right })
	columnsOf := make([][]int, len(kerns))
	for column, class := range rights {
		for _, rule := range class.rules {
			columnsOf[rule] = append(columnsOf[rule], column)
		}
	}

	rowOf := map[string]int{}
	// filledFor tells which row, counting from 1, last had a cell in each column.
	filledFor := make([]int, len(rights))
	for i, class := range lefts {
		var cells []Cell
		for _, rule := range class.rules {
			value := kerns[rule].Value
			for _, column := range columnsOf[rule] {
				if filledFor[column] != i+1 && (keepZeros || value != 0) {
					cells = append(cells, Cell{column, value})
				}
				filledFor[column] = i + 1
			}
		}
		if len(cells) == 0 {
			continue
		}
		slices.SortFunc(cells, func(a, b Cell) int { return a.Column - b.Column })
		key := cellsKey(cells)
		if row, ok := rowOf[key]; ok {
			m.Rows[row].Left = append(m.Rows[row].Left, class.glyphs...)
		} else if maxCells -= len(cells); maxCells < 0 {
			return Matrix{}, false
		} else {
			rowOf[key] = len(m.Rows)
			m.Rows = append(m.Rows, Row{class.glyphs, cells})
		}
	}
	for _, row := range m.Rows {
		slices.Sort(row.Left)
	}
	for _, class := range rights {
		m.Columns = append(m.Columns, class.glyphs)
	}
	m.mergeColumns()
	return m, true
}

// A ruleClass is glyphs that the same rules mention.
type ruleClass struct {
	glyphs Set
	// rules are listed strongest first.
	rules []int
}

// partition sorts the glyphs on one side of kerns into classes, in order of their first glyphs.
func partition(kerns []Kern, side func(Kern) Set) []ruleClass {
	last := 0
	for _, k := range kerns {
		for _, g := range side(k) {
			last = max(last, g)
		}
	}
	// All glyphs start in class 0, of no rule. Each rule moves its glyphs from each class to a new one.
	type class struct {
		// parent is the class that its glyphs came from, when they met rule.
		parent, rule int32
		// child is the class that they last moved to, and number is its place in the result, from 1.
		child, number int32
	}
	tree, classOf := []class{{rule: -1}}, make([]int32, last+1)
	for rule, k := range kerns {
		for _, g := range side(k) {
			old := classOf[g]
			if tree[tree[old].child].rule != int32(rule) {
				tree[old].child = int32(len(tree))
				tree = append(tree, class{parent: old, rule: int32(rule)})
			}
			classOf[g] = tree[old].child
		}
	}
	var classes []ruleClass
	for g, c := range classOf {
		if c == 0 {
			continue
		}
		if tree[c].number == 0 {
			var rules []int
			for at := c; at != 0; at = tree[at].parent {
				rules = append(rules, int(tree[at].rule))
			}
			classes = append(classes, ruleClass{rules: rules})
			tree[c].number = int32(len(classes))
		}
		glyphs := &classes[tree[c].number-1].glyphs
		*glyphs = append(*glyphs, g)
	}
	return classes
}

// mergeColumns joins columns with the same cells, and drops those with none.
func (m *Matrix) mergeColumns() {
	transposed := make([][]Cell, len(m.Columns))
	for i, row := range m.Rows {
		for _, c := range row.Cells {
			transposed[c.Column] = append(transposed[c.Column], Cell{i, c.Value})
		}
	}
	var columns []Set
	columnOf := map[string]int{}
	for i := range m.Rows {
		m.Rows[i].Cells = m.Rows[i].Cells[:0]
	}
	for old, cells := range transposed {
		if len(cells) == 0 {
			continue
		}
		key := cellsKey(cells)
		if column, ok := columnOf[key]; ok {
			columns[column] = append(columns[column], m.Columns[old]...)
			continue
		}
		for _, c := range cells {
			row := &m.Rows[c.Column]
			row.Cells = append(row.Cells, Cell{len(columns), c.Value})
		}
		columnOf[key] = len(columns)
		columns = append(columns, m.Columns[old])
	}
	for _, column := range columns {
		slices.Sort(column)
	}
	m.Columns = columns
}

func cellsKey(cells []Cell) string {
	numbers := make([]int, 0, 2*len(cells))
	for _, c := range cells {
		numbers = append(numbers, c.Column, c.Value)
	}
	return keyOf(numbers)
}
