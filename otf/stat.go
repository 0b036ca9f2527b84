// https://learn.microsoft.com/typography/opentype/spec/stat

package otf

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// The formats of an axis value table.
const (
	plainValue    = 1
	linkedValue   = 3
	combinedValue = 4
)

// stat returns the table, or nil for a static font that knows of no family.
func (f *font) stat(names *names) ([]byte, error) {
	const axisSize = 8
	l := names.labelling
	if l == nil {
		return nil, nil
	}
	var records pack.Table
	var values []*pack.Table
	for i, a := range l.axes {
		records.Tag(a.Tag)
		records.U16(names.add(a.name()), i)
	}
	unspelt := slices.DeleteFunc(slices.Clone(l.styles), func(s Instance) bool { return len(l.axes) == 1 || !l.withinFont(s) || l.spells(s) })
	// A static font may speak of each axis only once.
	if len(f.space.axes) > 0 || len(unspelt) == 0 {
		for i, a := range l.axes {
			for _, v := range slices.Sorted(maps.Keys(a.labels)) {
				if v == a.value || a.varies && a.Min <= v && v <= a.Max {
					values = append(values, a.valueTable(i, v, names))
				}
			}
		}
	}
	minorVersion := 1
	for _, style := range unspelt {
		minorVersion, values = 2, append(values, l.combinedTable(style, names))
	}
	var offsets, t pack.Table
	for _, value := range values {
		offsets.Offset16(value)
	}
	t.U16(1, minorVersion, axisSize, len(l.axes))
	t.Offset32(&records)
	t.U16(len(values))
	t.Offset32(&offsets)
	t.U16(names.add(stylename.Regular))
	return t.Bytes()
}

func (a *labelledAxis) valueTable(index int, v float64, names *names) *pack.Table {
	const elidableBit = 1
	t, l := new(pack.Table), a.labels[v]
	if to, linked := a.link(v); linked {
		t.U16(linkedValue, index, bit(l.elidable, elidableBit), names.add(l.name))
		t.Fixed(v, to)
	} else {
		t.U16(plainValue, index, bit(l.elidable, elidableBit), names.add(l.name))
		t.Fixed(v)
	}
	return t
}

// link returns where the Bold or the Italic button leads from a value.
func (a *labelledAxis) link(v float64) (to float64, ok bool) {
	switch a.Tag {
	case stylename.Ital:
		return 1, v == 0
	case stylename.Weight:
		bold, ok := a.valueNamed(stylename.Bold)
		return bold, ok && v < bold && (v == a.normal() || a.labels[v].elidable)
	}
	return 0, false
}

// combinedTable names a style whose name is not made of labels.
func (l *labelling) combinedTable(style Instance, names *names) *pack.Table {
	t := new(pack.Table)
	t.U16(combinedValue, len(l.axes), 0, names.add(style.Name))
	for i, a := range l.axes {
		t.U16(i)
		t.Fixed(style.At[a.Tag])
	}
	return t
}

// fixedWords returns the labels of the axes on which the font does not vary, which tell it from the family's other variable fonts.
func (l *labelling) fixedWords() []string {
	var words []string
	for _, a := range l.axes {
		if !a.varies {
			words = append(words, a.labels[a.value].words()...)
		}
	}
	return words
}
