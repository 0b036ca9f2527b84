// https://learn.microsoft.com/typography/opentype/spec/fvar

package otf

import (
	"cmp"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

func (f *font) fvar(names *names) []byte {
	const headerSize, axisSize, postScriptNameID = 16, 20, 6
	axes, instances := f.space.axes, f.instances()
	var b pack.Buffer
	b.U16(1, 0, headerSize, 2, len(axes), axisSize, len(instances), 6+4*len(axes))
	for _, a := range axes {
		b.Tag(a.Tag)
		b.Fixed(a.Min, a.Default, a.Max)
		b.U16(0, names.add(a.name()))
	}
	for _, instance := range instances {
		nameID, postScriptID := names.styleID(), postScriptNameID
		if !f.isDefault(instance) {
			nameID, postScriptID = names.add(instance.Name), names.add(stylename.PostScript(f.style.family, instance.Name))
		}
		b.U16(nameID, 0)
		for _, a := range axes {
			b.Fixed(a.valueAt(instance.At))
		}
		b.U16(postScriptID)
	}
	return b
}

// instances returns the font's own with their full names: in an italic with no axis that leads to a roman, all are italic.
func (f *font) instances() []Instance {
	instances := slices.Clone(f.source.Instances)
	allItalic := f.style.italic && f.space.index(stylename.Ital) < 0 && f.space.index(stylename.Slant) < 0
	for i := range instances {
		name := &instances[i].Name
		if *name = cmp.Or(strings.Join(strings.Fields(*name), " "), stylename.Regular); allItalic {
			*name = stylename.With(*name, stylename.Italic)
		}
	}
	return instances
}

// isDefault reports whether an instance has the font's own location and name.
func (f *font) isDefault(i Instance) bool {
	return i.Name == f.style.name && !slices.ContainsFunc(f.space.axes, func(a Axis) bool { return a.valueAt(i.At) != a.Default })
}

func (a Axis) name() string {
	registered := map[string]string{"wght": "Weight", "wdth": "Width", "opsz": "Optical Size", "slnt": "Slant", "ital": "Italic"}
	return cmp.Or(a.Name, registered[a.Tag], a.Tag)
}
