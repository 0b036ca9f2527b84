package readback

import (
	"encoding/binary"
	"maps"
	"math/bits"
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// Kerning lists the pairs of a face's kern feature, or of its kern table if it has no such feature.
type Kerning struct {
	face *Face
	// lookups are indexes into GPOS.
	lookups []int
	// members holds the glyphs of each second class, by lookup and subtable.
	members map[[2]int][][]int
	legacy  map[int]map[int]float64
}

// Kerning prepares to list the face's pairs.
func (f *Face) Kerning() *Kerning {
	k := &Kerning{face: f, members: map[[2]int][][]int{}, legacy: map[int]map[int]float64{}}
	for _, feature := range f.parsed.GPOS.Features {
		for _, index := range feature.LookupListIndices {
			if feature.Tag == opentype.MustNewTag("kern") && int(index) < len(f.parsed.GPOS.Lookups) {
				k.lookups = append(k.lookups, int(index))
			}
		}
	}
	slices.Sort(k.lookups)
	k.lookups = slices.Compact(k.lookups)
	for _, subtable := range f.parsed.Kern {
		pairs, _ := subtable.Data.(font.Kern0)
		for _, pair := range pairs {
			if k.legacy[int(pair.Left)] == nil {
				k.legacy[int(pair.Left)] = map[int]float64{}
			}
			k.legacy[int(pair.Left)][int(pair.Right)] += float64(pair.Value)
		}
	}
	return k
}

// After returns the amount for each glyph that is kerned after left.
func (k *Kerning) After(left int) map[int]float64 {
	amounts := map[int]float64{}
	if len(k.lookups) == 0 {
		maps.Copy(amounts, k.legacy[left])
	}
	for _, lookup := range k.lookups {
		for right, amount := range k.inLookup(lookup, tables.GlyphID(left)) {
			amounts[right] += amount
		}
	}
	maps.DeleteFunc(amounts, func(right int, amount float64) bool { return amount == 0 || right >= len(k.face.Glyphs) })
	return amounts
}

// inLookup lets the first subtable that matches a pair decide it, as a shaper does.
func (k *Kerning) inLookup(lookup int, left tables.GlyphID) map[int]float64 {
	amounts := map[int]float64{}
	decide := func(right int, value tables.ValueRecord) {
		if _, decided := amounts[right]; !decided {
			amounts[right] = k.advance(value)
		}
	}
	for i, subtable := range k.face.parsed.GPOS.Lookups[lookup].Subtables {
		pairs, ok := subtable.(tables.PairPos)
		if !ok {
			continue
		}
		set, covered := pairs.Cov().Index(left)
		if !covered {
			continue
		}
		switch data := pairs.Data.(type) {
		case tables.PairPosData1:
			for _, right := range secondGlyphs(k.face.gpos, lookup, i, set, data) {
				if record, ok := data.PairSets[set].FindGlyph(right); ok {
					decide(int(right), record.ValueRecord1)
				}
			}
		case tables.PairPosData2:
			first, _ := data.ClassDef1.Class(left)
			for second, glyphs := range k.classes([2]int{lookup, i}, data.ClassDef2) {
				if value := data.Record(first, uint16(second)).ValueRecord1; k.advance(value) != 0 {
					for _, right := range glyphs {
						decide(right, value)
					}
				}
			}
			return amounts
		}
	}
	return amounts
}

func (k *Kerning) classes(subtable [2]int, definition tables.ClassDef) [][]int {
	if k.members[subtable] == nil {
		members := make([][]int, max(definition.Extent(), 1))
		for id := range k.face.Glyphs {
			class, _ := definition.Class(tables.GlyphID(id))
			members[class] = append(members[class], id)
		}
		k.members[subtable] = members
	}
	return k.members[subtable]
}

func (k *Kerning) advance(value tables.ValueRecord) float64 {
	return k.face.varied(value.XAdvance, value.XAdvDevice)
}

// secondGlyphs lists a pair set, which go-text can only search. It follows
// offsets that go-text has already found sound.
// https://learn.microsoft.com/typography/opentype/spec/gpos#lookup-type-2-subtable-pair-adjustment-positioning
func secondGlyphs(gpos []byte, lookup, subtable, set int, data tables.PairPosData1) []tables.GlyphID {
	const extensionLookup = 9
	word := func(at int) int { return int(binary.BigEndian.Uint16(gpos[at:])) }
	list := word(8)
	header := list + word(list+2+2*lookup)
	pairs := header + word(header+6+2*subtable)
	if word(header) == extensionLookup {
		pairs += int(binary.BigEndian.Uint32(gpos[pairs+4:]))
	}
	records := pairs + word(pairs+10+2*set)
	size := 2 * (1 + bits.OnesCount16(uint16(data.ValueFormat1)) + bits.OnesCount16(uint16(data.ValueFormat2)))
	glyphs := make([]tables.GlyphID, word(records))
	for i := range glyphs {
		glyphs[i] = tables.GlyphID(word(records + 2 + i*size))
	}
	return glyphs
}
