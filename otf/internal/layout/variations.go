// https://learn.microsoft.com/typography/opentype/spec/chapter2#featurevariations-table

package layout

import (
	"errors"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// maxCells bounds the parts of the design space with lookups of their own, which
// a shaper searches one by one.
const maxCells = 1 << 14

// A cell is a box throughout which the same variations hold.
type cell struct {
	box        []Interval
	variations []int
}

// variations returns the FeatureVariations, or nil if no variation has a lookup in this table.
func (list *featureList) variations() ([]byte, error) {
	var used []int
	for i := range list.Variations {
		if slices.ContainsFunc(list.records, func(r featureRecord) bool { return len(r.lookups[1+i]) > 0 }) {
			used = append(used, i)
		}
	}
	if used == nil {
		return nil, nil
	}
	var cells []cell
	if !list.divide(&cells, nil, used) {
		return nil, errors.New("the glyph swaps and condition sets cut the design space into too many parts")
	}
	var t pack.Table
	t.U16(1, 0)
	t.U32(len(cells))
	for _, c := range cells {
		t.Offset32(conditionSet(c.box))
		t.Offset32(list.featureSubstitution(c.variations))
	}
	return t.Bytes()
}

// divide appends cells that do not overlap, since a shaper obeys only the first
// that it is in. The variations all cover box, which has only the first axes so far.
func (l *Layout) divide(cells *[]cell, box []Interval, variations []int) (ok bool) {
	if len(variations) == 0 {
		return true
	}
	axis := len(box)
	if axis == len(l.Variations[variations[0]].Box) {
		*cells = append(*cells, cell{box, variations})
		return len(*cells) <= maxCells
	}
	span := func(variation int) Interval { return l.Variations[variation].Box[axis] }
	starts := map[int]bool{}
	for _, v := range variations {
		starts[span(v).Min], starts[span(v).Max+1] = true, true
	}
	cuts := slices.Sorted(maps.Keys(starts))
	for i, start := range cuts[:len(cuts)-1] {
		inside := filter(variations, func(v int) bool { return span(v).Min <= start && start <= span(v).Max })
		if !l.divide(cells, append(slices.Clone(box), Interval{start, cuts[i+1] - 1}), inside) {
			return false
		}
	}
	return true
}

func conditionSet(box []Interval) *pack.Table {
	var conditions []*pack.Table
	for axis, interval := range box {
		if interval.Min > -interpolate.Steps || interval.Max < interpolate.Steps {
			condition := new(pack.Table)
			condition.U16(1, axis, interval.Min, interval.Max)
			conditions = append(conditions, condition)
		}
	}
	var t pack.Table
	t.U16(len(conditions))
	for _, condition := range conditions {
		t.Offset32(condition)
	}
	return &t
}

// featureSubstitution returns the table that adds the lookups of some variations to their features.
// It lists the unchanged features too, which go-text/typesetting 0.3 would otherwise switch off.
func (list *featureList) featureSubstitution(variations []int) *pack.Table {
	var t pack.Table
	t.U16(1, 0, len(list.records))
	for i, r := range list.records {
		lookups := slices.Clone(r.lookups[0])
		for _, v := range variations {
			lookups = append(lookups, r.lookups[1+v]...)
		}
		t.U16(i)
		t.Offset32(list.feature(r.tag, NewSet(lookups)))
	}
	return &t
}
