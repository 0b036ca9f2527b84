// https://learn.microsoft.com/typography/opentype/spec/chapter2#featurevariations-table

package layout

import (
	"errors"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// A glyph that no substitution mentions is swapped under earlyFeature, which
// every shaper of variable fonts applies. The others must wait until the
// substitutions are done, so they go under lateFeature, in the last lookups.
const (
	earlyFeature = "rvrn"
	lateFeature  = "rclt"
)

// maxCells bounds the parts of the design space with swaps of their own, which
// a shaper searches one by one.
const maxCells = 1 << 14

// A swapGroup is a lookup that applies within a box.
type swapGroup struct {
	Lookup
	box   []Interval
	index int
}

// addSwaps appends the lookups of the swaps, and returns the FeatureVariations that switch them on.
func (l *Layout) addSwaps(list *lookupList) ([]byte, error) {
	if len(l.Swaps) == 0 {
		return nil, nil
	}
	groups := l.groupSwaps()
	for _, g := range groups {
		g.index = list.addPlain(Lookup{Kind: Single, Rules: g.Rules})
		if _, ok := list.features[g.Feature]; !ok {
			list.features[g.Feature] = nil
		}
	}
	var cells []cell
	if !divide(&cells, nil, groups) {
		return nil, errors.New("the glyph swaps cut the design space into too many parts")
	}
	var t pack.Table
	t.U16(1, 0)
	t.U32(len(cells))
	for _, c := range cells {
		t.Offset32(conditionSet(c.box))
		t.Offset32(list.featureSubstitution(c.groups))
	}
	return t.Bytes()
}

// groupSwaps gathers swaps with the same box, keeping those of each glyph in order.
func (l *Layout) groupSwaps() []*swapGroup {
	mentioned := l.mentioned()
	var groups []*swapGroup
	firstFree := map[int]int{}
	for _, s := range l.Swaps {
		feature := earlyFeature
		if mentioned[s.From] || mentioned[s.To] {
			feature = lateFeature
		}
		i := firstFree[s.From]
		for i < len(groups) && (groups[i].Feature != feature || !slices.Equal(groups[i].box, s.Box)) {
			i++
		}
		if i == len(groups) {
			groups = append(groups, &swapGroup{Lookup: Lookup{Feature: feature}, box: s.Box})
		}
		groups[i].Rules = append(groups[i].Rules, Rule{From: []int{s.From}, To: []int{s.To}})
		firstFree[s.From] = i + 1
	}
	return groups
}

// mentioned marks the glyphs that substitutions deal with, or whose swaps lead to one.
func (l *Layout) mentioned() []bool {
	mentioned := make([]bool, len(l.Classes))
	for _, lookup := range l.Lookups {
		for _, r := range lookup.Rules {
			for _, glyphs := range slices.Concat(r.Before, r.After, []Set{r.From, r.To}) {
				for _, g := range glyphs {
					mentioned[g] = true
				}
			}
		}
	}
	for _, s := range l.Swaps {
		mentioned[s.From] = mentioned[s.From] || mentioned[s.To]
	}
	return mentioned
}

// A cell is a box throughout which the same swaps apply.
type cell struct {
	box    []Interval
	groups []*swapGroup
}

// divide appends cells that do not overlap, since a shaper obeys only the first
// that it is in. The groups all cover box, which has only the first axes so far.
func divide(cells *[]cell, box []Interval, groups []*swapGroup) (ok bool) {
	if len(groups) == 0 {
		return true
	}
	axis := len(box)
	if axis == len(groups[0].box) {
		*cells = append(*cells, cell{box, groups})
		return len(*cells) <= maxCells
	}
	starts := map[int]bool{}
	for _, g := range groups {
		starts[g.box[axis].Min], starts[g.box[axis].Max+1] = true, true
	}
	cuts := slices.Sorted(maps.Keys(starts))
	for i, start := range cuts[:len(cuts)-1] {
		inside := slices.DeleteFunc(slices.Clone(groups), func(g *swapGroup) bool {
			return start < g.box[axis].Min || start > g.box[axis].Max
		})
		if !divide(cells, append(slices.Clone(box), Interval{start, cuts[i+1] - 1}), inside) {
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

// featureSubstitution returns the table that adds the groups' lookups to their features.
// It lists the unchanged features too, which go-text/typesetting 0.3 would otherwise switch off.
func (list *lookupList) featureSubstitution(groups []*swapGroup) *pack.Table {
	added := map[string][]int{}
	for _, g := range groups {
		added[g.Feature] = append(added[g.Feature], g.index)
	}
	var t pack.Table
	t.U16(1, 0, len(list.features))
	for index, tag := range list.tags() {
		t.U16(index)
		t.Offset32(featureTable(slices.Concat(list.features[tag], added[tag])))
	}
	return &t
}
