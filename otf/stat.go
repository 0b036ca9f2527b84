// https://learn.microsoft.com/typography/opentype/spec/stat

package otf

import (
	"slices"

	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// stat names each value that an axis has at the default or in an instance.
func (f *font) stat(names *names) ([]byte, error) {
	const axisSize, elidable = 8, 2
	axes := f.space.axes
	if len(axes) == 0 {
		return nil, nil
	}
	if f.style.italic && f.space.index("ital") < 0 && f.space.index("slnt") < 0 {
		axes = append(slices.Clone(axes), Axis{Tag: "ital", Min: 1, Default: 1, Max: 1})
	}
	var records, values pack.Table
	count := 0
	for i, a := range axes {
		records.Tag(a.Tag)
		records.U16(names.add(a.name()), i)
		stops := []float64{a.Default}
		for _, instance := range f.source.Instances {
			stops = append(stops, a.valueAt(instance.At))
		}
		slices.Sort(stops)
		for _, v := range slices.Compact(stops) {
			flags := 0
			if v == a.normal() {
				flags = elidable
			}
			value := new(pack.Table)
			value.U16(1, i, flags, names.add(f.valueName(a, v)))
			value.Fixed(v)
			values.Offset16(value)
			count++
		}
	}
	var t pack.Table
	t.U16(1, 1, axisSize, len(axes))
	t.Offset32(&records)
	t.U16(count)
	t.Offset32(&values)
	t.U16(names.add(stylename.Regular))
	return t.Bytes()
}

// normal returns the value that goes without saying in a style's name.
func (a Axis) normal() float64 {
	switch a.Tag {
	case "wght":
		return 400
	case "wdth":
		return 100
	case "ital", "slnt":
		return 0
	}
	return a.Default
}

// valueName prefers the name of an instance that is special only for this value, and then the usual name.
func (f *font) valueName(a Axis, v float64) string {
	for _, instance := range f.source.Instances {
		special := slices.ContainsFunc(f.space.axes, func(b Axis) bool { return b != a && b.valueAt(instance.At) != b.normal() })
		if !special && !f.style.italic && v != a.normal() && a.valueAt(instance.At) == v && instance.Name != "" {
			return instance.Name
		}
	}
	if word := stylename.Usual(a.Tag, v); word != "" {
		return word
	}
	if a.Tag == stylename.Slant && v == 0 {
		return "Upright"
	}
	return a.name() + " " + decimal(v)
}
