// https://learn.microsoft.com/typography/opentype/spec/otff#organization-of-an-opentype-font

package otf

import (
	"encoding/binary"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// tables are the contents of a font file, by tag.
type tables map[string][]byte

func (t tables) tags() []string { return slices.Sorted(maps.Keys(t)) }

// sfnt returns the font file, and sets the checksum in head to suit it.
func (t tables) sfnt() []byte {
	const headerSize, recordSize, wholeChecksum = 12, 16, 0xB1B0AFBA
	size := headerSize
	for _, data := range t {
		size += recordSize + len(data) + 3
	}
	b := make(pack.Buffer, 0, size)
	if t["CFF "] != nil {
		b.Tag("OTTO")
	} else {
		b.U16(1, 0)
	}
	b.U16(len(t))
	b.SearchHints(len(t), recordSize)
	tags := t.tags()
	offset, sum := headerSize+recordSize*len(t), uint32(0)
	for _, tag := range tags {
		own := checksum(t[tag])
		b.Tag(tag)
		b.U32(int(own), offset, len(t[tag]))
		offset, sum = offset+(len(t[tag])+3)&^3, sum+own
	}
	binary.BigEndian.PutUint32(t["head"][headChecksumOffset:], wholeChecksum-sum-checksum(b))
	for _, tag := range tags {
		b.Append(t[tag])
		b.Align(4)
	}
	return b
}

func checksum(data []byte) (sum uint32) {
	for ; len(data) >= 4; data = data[4:] {
		sum += binary.BigEndian.Uint32(data)
	}
	var last [4]byte
	copy(last[:], data)
	return sum + binary.BigEndian.Uint32(last[:])
}
