package vary

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/otf"
)

// featureLengths lists the numbers that the font's feature texts name, and gives it its own.
func featureLengths(font *otf.Font) (list []length) {
	standard := font.Features.Texts
	font.Features.Texts = slices.Clone(standard)
	for i, text := range standard {
		own := map[string]*otf.Value{}
		for _, name := range slices.Sorted(maps.Keys(text.Values)) {
			own[name] = new(otf.Value)
			list = append(list, length{"$" + name, own[name], func(r *run) (int, bool) {
				if texts := r.Font.Features.Texts; len(texts) == len(standard) && texts[i].Values[name] != nil {
					return texts[i].Values[name].Default, true
				}
				return 0, false
			}})
		}
		font.Features.Texts[i].Values = own
	}
	return list
}

// sameFeatures reports whether two runs have the same feature texts, whatever the numbers that those name.
func sameFeatures(a, b *run) bool {
	return slices.EqualFunc(a.Font.Features.Texts, b.Font.Features.Texts, func(s, t otf.FeatureText) bool {
		return s.Feature == t.Feature && s.Text == t.Text
	})
}
