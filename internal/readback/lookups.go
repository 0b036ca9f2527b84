package readback

import (
	"bytes"
	"slices"
	"strings"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype/tables"
)

// A Lookup is a list of rules, of which the first that matches applies.
type Lookup struct {
	Rules []Rule
	// Uses is empty for a lookup that only other lookups call.
	Uses []Use
}

// A Use is a feature that applies a lookup, at some location or other, in a language system.
type Use struct {
	Feature string
	LanguageSystem
	// Required is set if the feature cannot be switched off there.
	Required bool
}

// Lookups are a font's two layout tables.
type Lookups struct{ Substitution, Positioning []Lookup }

// Lookups returns every rule of the font. The caller must not change them.
func (f *Font) Lookups() Lookups { return f.lookups() }

func (f *Font) readLookups() (all Lookups) {
	gsub, gpos := &f.parsed.GSUB, &f.parsed.GPOS
	for _, lookup := range gsub.Lookups {
		r := ruleReader{glyphCount: len(f.Glyphs), lookupCount: len(gsub.Lookups)}
		for _, subtable := range lookup.Subtables {
			r.readSubstitution(subtable)
		}
		all.Substitution = append(all.Substitution, Lookup{Rules: r.rules})
	}
	for i, lookup := range gpos.Lookups {
		r := ruleReader{glyphCount: len(f.Glyphs), lookupCount: len(gpos.Lookups)}
		for j, subtable := range lookup.Subtables {
			r.readPositioning(subtable, f.positioningSubtable(i, j))
		}
		all.Positioning = append(all.Positioning, Lookup{Rules: r.rules})
	}
	noteUses(&gsub.Layout, all.Substitution)
	noteUses(&gpos.Layout, all.Positioning)
	return all
}

func noteUses(layout *font.Layout, lookups []Lookup) {
	varied := map[uint16][]uint16{}
	for _, variation := range layout.FeatureVariations {
		for _, replaced := range variation.Substitutions.Substitutions {
			varied[replaced.FeatureIndex] = append(varied[replaced.FeatureIndex], replaced.AlternateFeature.LookupListIndices...)
		}
	}
	for system, features := range languageSystems(layout) {
		for _, f := range features {
			feature := layout.Features[f.index]
			use := Use{tagText(feature.Tag), system, f.required}
			for _, i := range slices.Concat(feature.LookupListIndices, varied[f.index]) {
				if int(i) < len(lookups) && !slices.Contains(lookups[i].Uses, use) {
					lookups[i].Uses = append(lookups[i].Uses, use)
				}
			}
		}
	}
}

func tagText(tag tables.Tag) string { return strings.TrimRight(tag.String(), " ") }

// A Substitution replaces glyphs under a feature.
type Substitution struct {
	Feature  string
	From, To []int
}

// Substitutions lists the single, multiple, alternate and ligature substitutions that features
// apply directly, not through a context or at some locations only. One may be listed twice.
func (f *Font) Substitutions() (all []Substitution) {
	lookups := f.Lookups().Substitution
	type use struct {
		feature tables.Tag
		lookup  uint16
	}
	seen := map[use]bool{}
	for _, feature := range f.parsed.GSUB.Features {
		for _, index := range feature.LookupListIndices {
			u := use{feature.Tag, index}
			if seen[u] || int(index) >= len(lookups) {
				continue
			}
			seen[u] = true
			for _, rule := range lookups[index].Rules {
				if rule.Action != CallLookups && rule.Backtrack+rule.Lookahead == 0 {
					all = append(all, Substitution{tagText(feature.Tag), slices.Concat(rule.Sequence...), rule.Output})
				}
			}
		}
	}
	return all
}

// GlyphClass returns a text that two glyphs share if the same lookup flags skip them.
func (f *Font) GlyphClass(id int) string {
	gdef, glyph := &f.parsed.GDEF, tables.GlyphID(id)
	class := []byte{byte(classOf(gdef.GlyphClassDef, glyph)), byte(classOf(gdef.MarkAttachClass, glyph))}
	for i, set := range gdef.MarkGlyphSetsDef.Coverages {
		if _, ok := set.Index(glyph); ok {
			class = append(class, byte(i>>8), byte(i))
		}
	}
	return string(class)
}

// SameLayout reports whether two fonts have the same characters and layout tables, byte for byte.
func (f *Font) SameLayout(other *Font) bool {
	return !slices.ContainsFunc([]string{"cmap", "GDEF", "GSUB", "GPOS", "kern", "fvar", "avar"}, func(tag string) bool {
		return !bytes.Equal(f.table(tag), other.table(tag))
	})
}

// substitute returns what replaces a glyph, given its index in the subtable's coverage.
func substitute(single tables.SingleSubs, glyph tables.GlyphID, index int) tables.GlyphID {
	switch data := single.Data.(type) {
	case tables.SingleSubstData1:
		return glyph + tables.GlyphID(data.DeltaGlyphID)
	case tables.SingleSubstData2:
		return data.SubstituteGlyphIDs[index]
	}
	return glyph
}
