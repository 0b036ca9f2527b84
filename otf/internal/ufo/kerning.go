// https://unifiedfontobject.org/versions/ufo3/kerning.plist/

package ufo

import (
	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// A Layout is a font's rules, with the names of its glyphs.
type Layout struct {
	*layout.Layout
	Names []string
	// Kerns only change the advance of the left glyph, and have one group of classes.
	Kerns *layout.Kerning
}

// Kerning returns groups.plist, which is the same everywhere, and kerning.plist at a location.
func (l Layout) Kerning(at interpolate.Location) (groups, kerning Dict) {
	groups, kerning = Dict{}, Dict{}
	classes, pairs := layout.NewMatrix(l.Kerns.Classes[0], false), layout.NewMatrix(l.Kerns.Pairs, true)
	add := func(m layout.Matrix, keys func(prefix string, s layout.Set) []string) {
		columns := make([][]string, len(m.Columns))
		for i, column := range m.Columns {
			columns[i] = keys("public.kern2.", column)
		}
		for _, row := range m.Rows {
			for _, left := range keys("public.kern1.", row.Left) {
				if kerning[left] == nil {
					kerning[left] = Dict{}
				}
				for _, cell := range row.Cells {
					for _, right := range columns[cell.Column] {
						kerning[left].(Dict)[right] = Integer(l.Store.At(l.Kerns.Values.At(cell.Value).Moves[0][layout.XAdvance].Value, at))
					}
				}
			}
		}
	}
	add(classes, func(prefix string, s layout.Set) (keys []string) {
		// Compilers kern marks in a lookup of their own, and expect no group to mix them in.
		spacing, marks := s.Partition(l.IsMark)
		for _, part := range []layout.Set{spacing, marks} {
			if names := l.names(part); len(names) > 1 {
				groups[prefix+names[0]] = Strings(names)
				keys = append(keys, prefix+names[0])
			} else {
				keys = append(keys, names...)
			}
		}
		return keys
	})
	add(pairs, func(_ string, s layout.Set) []string { return l.names(s) })
	return groups, kerning
}

func (l Layout) names(s layout.Set) []string {
	names := make([]string, len(s))
	for i, g := range s {
		names[i] = l.Names[g]
	}
	return names
}

// Lib returns lib.plist, with the order of the glyphs and their classes.
func (l Layout) Lib() Dict {
	words := [...]String{layout.Base: "base", layout.Ligature: "ligature", layout.Mark: "mark", layout.Component: "component"}
	categories := Dict{}
	for g, class := range l.Classes {
		if class != layout.Unclassified {
			categories[l.Names[g]] = words[class]
		}
	}
	return Dict{"public.glyphOrder": Strings(l.Names), "public.openTypeCategories": categories}
}
