// https://learn.microsoft.com/typography/opentype/spec/fvar

package otf

import (
	"cmp"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

func (f *font) fvar(names *names) []byte {
	const headerSize, axisSize, postScriptNameID = 16, 20, 6
	axes, instances := f.space.axes, f.source.Instances
	var b pack.Buffer
	b.U16(1, 0, headerSize, 2, len(axes), axisSize, len(instances), 6+4*len(axes))
	for _, a := range axes {
		b.Tag(a.Tag)
		b.Fixed(a.Min, a.Default, a.Max)
		b.U16(0, names.add(a.name()))
	}
	for _, instance := range instances {
		name := cmp.Or(instance.Name, regular)
		nameID, postScriptID := names.styleID(), postScriptNameID
		if name != f.style.name || len(f.space.departures(instance.At)) > 0 {
			nameID, postScriptID = names.add(name), names.add(postScriptName(f.style.family+f.style.slope(), name))
		}
		b.U16(nameID, 0)
		for _, a := range axes {
			b.Fixed(a.valueAt(instance.At))
		}
		b.U16(postScriptID)
	}
	return b
}

// departures returns the axes on which a location is not the default.
func (s *space) departures(at Location) []Axis {
	return slices.DeleteFunc(slices.Clone(s.axes), func(a Axis) bool { return a.valueAt(at) == a.Default })
}

func (a Axis) name() string {
	registered := map[string]string{"wght": "Weight", "wdth": "Width", "opsz": "Optical Size", "slnt": "Slant", "ital": "Italic"}
	return cmp.Or(a.Name, registered[a.Tag], a.Tag)
}
