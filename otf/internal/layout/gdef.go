// https://learn.microsoft.com/typography/opentype/spec/gdef

package layout

import (
	"fmt"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// A Caret is where a text cursor stands within a ligature: at an x, or else on the contour point of that number.
type Caret struct {
	Value
	OnPoint bool
}

// GlyphsByClass returns the glyphs of each class from Base on, or nil if no glyph has one.
func (l *Layout) GlyphsByClass() (classes []Set) {
	for g, class := range l.Classes {
		if class != Unclassified {
			if classes == nil {
				classes = make([]Set, Component)
			}
			classes[class-1] = append(classes[class-1], g)
		}
	}
	return classes
}

// gdef returns the table, or nil if it would say nothing.
func (l *Layout) gdef() ([]byte, error) {
	optional := func(classes []Set) *pack.Table {
		if classes == nil {
			return nil
		}
		return classDef(classes)
	}
	parts := []*pack.Table{optional(l.GlyphsByClass()), glyphList(l.AttachPoints, pointList), glyphList(l.Carets, caretList), optional(l.MarkClasses)}
	minor := 0
	if len(l.MarkSets) > 0 {
		minor = 2
	}
	if !l.Store.Empty() {
		minor = 3
	}
	if minor == 0 && !slices.ContainsFunc(parts, func(t *pack.Table) bool { return t != nil }) {
		return nil, nil
	}

	var t pack.Table
	t.U16(1, minor)
	for _, part := range parts {
		t.Offset16(part)
	}
	if minor >= 2 {
		t.Offset16(l.markSets())
	}
	if minor == 3 {
		store, err := l.Store.Bytes()
		if err != nil {
			return nil, err
		}
		t.Offset32(pack.Leaf(store))
	}
	data, err := t.Bytes()
	if err != nil {
		return nil, fmt.Errorf("the glyph classes and carets are %w", err)
	}
	return data, nil
}

func (l *Layout) markSets() *pack.Table {
	if len(l.MarkSets) == 0 {
		return nil
	}
	var t pack.Table
	t.U16(1, len(l.MarkSets))
	for _, s := range l.MarkSets {
		t.Offset32(shortCoverage(s))
	}
	return &t
}

// glyphList returns an AttachList or a LigCaretList, or nil if no glyph has an entry.
func glyphList[Entry any](entries map[int]Entry, table func(Entry) *pack.Table) *pack.Table {
	if len(entries) == 0 {
		return nil
	}
	glyphs := slices.Sorted(maps.Keys(entries))
	var t pack.Table
	t.Offset16(shortCoverage(glyphs))
	t.U16(len(glyphs))
	for _, g := range glyphs {
		t.Offset16(table(entries[g]))
	}
	return &t
}

func pointList(points []int) *pack.Table {
	var t pack.Table
	t.U16(len(points))
	t.U16(points...)
	return &t
}

func caretList(carets []Caret) *pack.Table {
	var t pack.Table
	t.U16(len(carets))
	for _, c := range carets {
		caret := new(pack.Table)
		switch {
		case c.OnPoint:
			caret.U16(2, c.Default)
		case c.adjusted():
			caret.U16(3, c.Default)
			caret.Offset16(c.adjustment())
		default:
			caret.U16(1, c.Default)
		}
		t.Offset16(caret)
	}
	return &t
}
