// https://learn.microsoft.com/typography/opentype/spec/hvar

package otf

import (
	"math/bits"

	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

func (f *font) hvar() ([]byte, error) {
	store := varstore.New(len(f.space.axes))
	indexes := make([]varstore.Index, len(f.glyphs))
	for id, g := range f.glyphs {
		// The advances must be the ones that gvar's phantom points give.
		advance, err := f.space.store(store, g.stored().sample(func(d *drawing) int { return d.advance }))
		if err != nil {
			return nil, g.errorf("its advance: %v", err)
		}
		indexes[id] = store.IndexOf(advance)
	}
	deltas, err := store.Bytes()
	if err != nil {
		return nil, err
	}
	var t pack.Table
	t.U16(1, 0)
	t.Offset32(pack.Leaf(deltas))
	t.Offset32(indexMap(indexes))
	t.U32(0, 0) // Side bearings come from the outlines.
	return t.Bytes()
}

// indexMap returns a DeltaSetIndexMap. Glyphs beyond its end repeat the last entry.
func indexMap(indexes []varstore.Index) *pack.Table {
	for n := len(indexes); n > 1 && indexes[n-1] == indexes[n-2]; n-- {
		indexes = indexes[:n-1]
	}
	innerBits, outerBits := 1, 0
	for _, i := range indexes {
		innerBits, outerBits = max(innerBits, bits.Len16(i.Inner)), max(outerBits, bits.Len16(i.Outer))
	}
	size := (innerBits + outerBits + 7) / 8
	var t pack.Table
	t.U8(0, (size-1)<<4|(innerBits-1))
	t.U16(len(indexes))
	for _, i := range indexes {
		t.Uint(size, int(i.Outer)<<innerBits|int(i.Inner))
	}
	return &t
}
