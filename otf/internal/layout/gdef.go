// https://learn.microsoft.com/typography/opentype/spec/gdef

package layout

import (
	"fmt"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

func (l *Layout) gdef(markSets []Set) ([]byte, error) {
	classes := make([]Set, Mark)
	for g, class := range l.Classes {
		classes[class-1] = append(classes[class-1], g)
	}
	var sets *pack.Table
	minor := 0
	if len(markSets) > 0 {
		minor, sets = 2, new(pack.Table)
		sets.U16(1, len(markSets))
		for _, s := range markSets {
			sets.Offset32(shortCoverage(s))
		}
	}
	if !l.Store.Empty() {
		minor = 3
	}

	var t pack.Table
	t.U16(1, minor)
	t.Offset16(classDef(classes))
	t.U16(0, 0, 0) // no attachment points, ligature carets or mark attachment classes
	if minor >= 2 {
		t.Offset16(sets)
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
		return nil, fmt.Errorf("the glyph classes are %w", err)
	}
	return data, nil
}
