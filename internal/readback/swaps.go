package readback

import (
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// swapsAt returns the lookups that feature variations add, at some coordinates, to the features that are always on.
func (f *Font) swapsAt(coordinates []tables.Coord) []uint16 {
	gsub := &f.parsed.GSUB
	index := gsub.FindVariationIndex(coordinates)
	if index < 0 {
		return nil
	}
	var lookups []uint16
	for _, replaced := range gsub.FeatureVariations[index].Substitutions.Substitutions {
		plain := gsub.Features[replaced.FeatureIndex]
		for _, lookup := range replaced.AlternateFeature.LookupListIndices {
			if tag := plain.Tag.String(); (tag == "rvrn" || tag == "rclt") && !slices.Contains(plain.LookupListIndices, lookup) {
				lookups = append(lookups, lookup)
			}
		}
	}
	return lookups
}

// shown returns the form that stands in for a glyph at the face's location.
func (f *Face) shown(id int) font.GID {
	glyph := tables.GlyphID(id)
	for _, lookup := range f.swaps {
		for _, subtable := range f.parsed.GSUB.Lookups[lookup].Subtables {
			single, isSingle := subtable.(tables.SingleSubs)
			if !isSingle {
				continue
			}
			if index, covered := single.Cov().Index(glyph); covered {
				glyph = substitute(single, glyph, index)
				break
			}
		}
	}
	return font.GID(glyph)
}

// firstPrivate starts a plane of characters that mean nothing to a shaper.
const firstPrivate = 0xF0000

// privateCmap gives each glyph a character of that plane.
type privateCmap struct{ font.Cmap }

func (privateCmap) Lookup(r rune) (font.GID, bool) {
	return font.GID(r - firstPrivate), r >= firstPrivate
}

// ShapeGlyphs is Shape for glyphs that need not have characters.
func (f *Face) ShapeGlyphs(ids []int) []Shaped {
	private, parsed := *f.Font, *f.parsed
	parsed.Cmap, private.parsed = privateCmap{parsed.Cmap}, &parsed
	text := make([]rune, len(ids))
	for i, id := range ids {
		text[i] = firstPrivate + rune(id)
	}
	return private.At(f.Location).Shape(text, nil)
}
