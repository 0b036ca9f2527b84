package pack

import "math"

// A Bundle is tables laid out together, so that they share the parts that they have in common.
type Bundle struct {
	data   *Table
	starts []int
}

// NewBundle lays out tables in runs that 16-bit offsets can span. Parts are shared within a run.
func NewBundle(tables []*Table) (*Bundle, error) {
	b := &Bundle{data: new(Table)}
	for len(tables) > 0 {
		g := newGraph()
		var roots []*node
		for size := 0; len(tables) > 0; tables = tables[1:] {
			known := len(g.near)
			root := g.add(tables[0], false)
			for _, n := range g.near[known:] {
				size += len(n.Buffer)
			}
			if size > math.MaxUint16 && len(roots) > 0 {
				g.near = g.near[:known]
				break
			}
			roots = append(roots, root)
		}
		run, err := g.bytes()
		if err != nil {
			return nil, err
		}
		for _, root := range roots {
			b.starts = append(b.starts, len(b.data.Buffer)+root.start)
		}
		b.data.Append(run)
	}
	return b, nil
}

// Start returns where in the bundle its ith table is.
func (b *Bundle) Start(i int) int { return b.starts[i] }

// OffsetInto appends an offset of 2 or 4 bytes to the ith table of a bundle, which goes after all near tables.
func (t *Table) OffsetInto(size int, b *Bundle, i int) {
	t.links = append(t.links, link{at: len(t.Buffer), size: size, to: b.data, within: b.starts[i], far: true})
	t.Uint(size, 0)
}
