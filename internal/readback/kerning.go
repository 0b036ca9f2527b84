package readback

import (
	"encoding/binary"
	"maps"
	"math/bits"
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// Kerning lists the pairs of a face's kern feature, or of its kern table if it has no such feature.
// It leaves out the pairs of a single language. Where scripts disagree on a pair, the first script's stands.
type Kerning struct {
	face *Face
	// scripts holds the indexes into GPOS that each script applies. Scripts that agree share an entry.
	scripts [][]int
	// members holds the glyphs of each second class, by lookup and subtable.
	members map[[2]int]partition
	legacy  map[int]map[int]float64
}

// Kerning prepares to list the face's pairs.
func (f *Face) Kerning() *Kerning {
	k := &Kerning{face: f, members: map[[2]int]partition{}, legacy: map[int]map[int]float64{}}
	gpos := &f.parsed.GPOS
	for system, features := range languageSystems(&gpos.Layout) {
		var lookups []int
		for _, i := range features {
			for _, index := range gpos.Features[i.index].LookupListIndices {
				if system.Language == "" && tagText(gpos.Features[i.index].Tag) == "kern" && int(index) < len(gpos.Lookups) {
					lookups = append(lookups, int(index))
				}
			}
		}
		slices.Sort(lookups)
		lookups = slices.Compact(lookups)
		if len(lookups) > 0 && !slices.ContainsFunc(k.scripts, func(other []int) bool { return slices.Equal(other, lookups) }) {
			k.scripts = append(k.scripts, lookups)
		}
	}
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
	if len(k.scripts) == 0 {
		maps.Copy(amounts, k.legacy[left])
	}
	for _, lookups := range slices.Backward(k.scripts) {
		sums := map[int]float64{}
		for _, lookup := range lookups {
			for right, amount := range k.inLookup(lookup, tables.GlyphID(left)) {
				sums[right] += amount
			}
		}
		maps.Copy(amounts, sums)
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
			for _, right := range secondGlyphs(k.face.positioningSubtable(lookup, i), set, data) {
				if record, ok := data.PairSets[set].FindGlyph(right); ok {
					decide(int(right), record.ValueRecord1)
				}
			}
		case tables.PairPosData2:
			first := classOf(data.ClassDef1, left)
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

func (k *Kerning) classes(subtable [2]int, definition tables.ClassDef) partition {
	if k.members[subtable] == nil {
		reader := ruleReader{glyphCount: len(k.face.Glyphs)}
		k.members[subtable] = reader.classes(definition, nil)
	}
	return k.members[subtable]
}

func (k *Kerning) advance(value tables.ValueRecord) float64 {
	return k.face.varied(value.XAdvance, value.XAdvDevice)
}

// positioningSubtable returns the bytes of a GPOS subtable, by offsets that go-text has already found sound.
func (f *Font) positioningSubtable(lookup, subtable int) []byte {
	const listField, extensionLookup = 8, 9
	list := word(f.gpos, listField)
	header := list + word(f.gpos, list+2+2*lookup)
	start := header + word(f.gpos, header+6+2*subtable)
	if word(f.gpos, header) == extensionLookup {
		start += int(binary.BigEndian.Uint32(f.gpos[start+4:]))
	}
	return f.gpos[start:]
}

// secondGlyphs lists a pair set, which go-text can only search.
// https://learn.microsoft.com/typography/opentype/spec/gpos#lookup-type-2-subtable-pair-adjustment-positioning
func secondGlyphs(subtable []byte, set int, data tables.PairPosData1) []tables.GlyphID {
	records := word(subtable, 10+2*set)
	size := 2 * (1 + bits.OnesCount16(uint16(data.ValueFormat1)) + bits.OnesCount16(uint16(data.ValueFormat2)))
	glyphs := make([]tables.GlyphID, word(subtable, records))
	for i := range glyphs {
		glyphs[i] = tables.GlyphID(word(subtable, records+2+i*size))
	}
	return glyphs
}
