package readback

import (
	"math"
	"reflect"

	"github.com/go-text/typesetting/font/opentype/tables"
)

// covered lists a coverage, in the order of its indexes.
func covered(coverage tables.Coverage) (glyphs []tables.GlyphID) {
	switch coverage := coverage.(type) {
	case tables.Coverage1:
		return coverage.Glyphs
	case tables.Coverage2:
		for _, span := range coverage.Ranges {
			// The ranges of a damaged table may overlap, and name billions of glyphs.
			for id := int(span.StartGlyphID); id <= int(span.EndGlyphID) && len(glyphs) <= math.MaxUint16; id++ {
				glyphs = append(glyphs, tables.GlyphID(id))
			}
		}
	}
	return glyphs
}

// listCoverages turns each coverage of ranges into the equal list of glyphs. go-text 0.3.5 tests a glyph
// against a digest of the coverage before it tries a subtable, and its setDigest.addRange stops adding
// after some 64 glyphs. So its shaper would pass over most of a large lookup. It digests lists rightly.
func (f *Font) listCoverages() {
	lister := coverageLister{len(f.Glyphs)}
	for _, lookup := range f.parsed.GSUB.Lookups {
		lister.visit(reflect.ValueOf(lookup.Subtables))
	}
	for _, lookup := range f.parsed.GPOS.Lookups {
		lister.visit(reflect.ValueOf(lookup.Subtables))
	}
}

type coverageLister struct{ glyphCount int }

// visit works by reflection, since most subtables do not export their coverage.
func (l coverageLister) visit(v reflect.Value) {
	switch v.Kind() {
	case reflect.Slice:
		for i := 0; v.Type().Elem().Kind() == reflect.Interface && i < v.Len(); i++ {
			l.visit(v.Index(i))
		}
	case reflect.Struct:
		for _, field := range v.Fields() {
			l.visit(reflect.NewAt(field.Type(), field.Addr().UnsafePointer()).Elem())
		}
	case reflect.Interface:
		if ranges, ok := v.Interface().(tables.Coverage2); ok {
			if ranges.Len() <= l.glyphCount {
				v.Set(reflect.ValueOf(tables.Coverage1{Glyphs: covered(ranges)}))
			}
		} else if !v.IsNil() {
			// What an interface holds cannot be changed in place.
			copied := reflect.New(v.Elem().Type()).Elem()
			copied.Set(v.Elem())
			l.visit(copied)
			v.Set(copied)
		}
	}
}
