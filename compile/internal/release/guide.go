// https://googlefonts.github.io/gf-guide/variable.html#fvar-instances

package release

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf"
)

// followGuide gives a variable font the named instances that the guide asks for: one for each
// standard weight in its range, at the normal width and the default of any other axis. A font
// keeps its own if it has no weight axis but one of the designer's, or weights on another scale.
func followGuide(font *otf.Font) {
	weight, weighted := axis(font, stylename.Weight)
	if regular, _ := stylename.Normal(stylename.Weight); weighted && weight.Max < regular || !weighted && slices.ContainsFunc(font.Axes, isCustom) {
		return
	}
	home, upright := otf.Location{}, otf.Location{}
	for _, a := range font.Axes {
		home[a.Tag], upright[a.Tag] = a.Default, a.Default
		if normal, ok := stylename.Normal(a.Tag); ok && a.Min <= normal && normal <= a.Max {
			upright[a.Tag] = normal
		}
	}
	name := stylename.Join(fixedWords(font)...)
	instances := weights(font, name, upright)
	// A slant axis may hold an italic too.
	if i := slices.IndexFunc(font.Instances, func(i otf.Instance) bool {
		return stylename.IsItalic(i.Name) && !stylename.IsItalic(name) && i.At[stylename.Slant] != upright[stylename.Slant]
	}); i >= 0 {
		slanted := maps.Clone(upright)
		slanted[stylename.Slant] = font.Instances[i].At[stylename.Slant]
		instances = append(instances, weights(font, stylename.With(name, stylename.Italic), slanted)...)
	}

	// The font and the instance at its default are one style, by location and by name.
	if i := slices.IndexFunc(instances, func(i otf.Instance) bool { return maps.Equal(i.At, home) }); i >= 0 {
		font.Style = instances[i].Name
	} else if i := slices.IndexFunc(instances, func(i otf.Instance) bool { return stylename.Same(i.Name, font.Style) }); i >= 0 {
		instances[i] = otf.Instance{Name: font.Style, At: home}
	}
	font.Instances = instances

	// STAT may still name the values of the designer's own axes.
	space := *font.Designspace
	space.Instances = slices.DeleteFunc(slices.Clone(space.Instances), func(i otf.Instance) bool {
		return !slices.ContainsFunc(font.Axes, func(a otf.Axis) bool { return isCustom(a) && i.At[a.Tag] != a.Default })
	})
	font.Designspace = &space
}

// withCFFWeight returns a static font with the weight class for its OTF. Older versions of Windows blur one
// below 250, so Thin becomes 250 and ExtraLight 275, as Google Fonts' checks ask. The order of weights is kept.
//
// https://googlefonts.github.io/gf-guide/statics.html#supported-styles
func withCFFWeight(f *Font) *Font {
	const thin, light, thinInCFF = 100, 300, 250
	weight := f.attribute(stylename.Weight)
	if weight >= light {
		return f
	}
	raised := *f.Font
	raised.Weight = thinInCFF + (weight-thin)*(light-thinInCFF)/(light-thin)
	return &Font{&raised, f.Line, f.Source}
}

// weights returns an instance for each standard weight in a font's range, or just one if it has no weight axis.
func weights(font *otf.Font, name string, at otf.Location) []otf.Instance {
	a, ok := axis(font, stylename.Weight)
	if !ok {
		return []otf.Instance{{Name: name, At: at}}
	}
	var instances []otf.Instance
	for _, g := range stylename.Grades(stylename.Weight) {
		if a.Min <= g.Value && g.Value <= a.Max {
			at := maps.Clone(at)
			at[a.Tag] = g.Value
			instances = append(instances, otf.Instance{Name: stylename.With(name, g.Word), At: at})
		}
	}
	return instances
}

// fixedWords returns those words of a variable font's style that hold wherever its axes are: Italic, above all.
func fixedWords(font *otf.Font) []string {
	// A word of the designer's own may speak of an axis that was set to a value with no usual name.
	unusual := slices.ContainsFunc(font.Designspace.Axes, func(a otf.Axis) bool {
		v := font.Designspace.At[a.Tag]
		return v != a.Default && stylename.Usual(a.Tag, v) == ""
	})
	return slices.DeleteFunc(stylename.Words(font.Style), func(word string) bool {
		tag, _ := stylename.Meaning(word)
		_, varies := axis(font, tag)
		return varies || tag == "" && !unusual || slices.ContainsFunc(font.Instances, func(i otf.Instance) bool {
			return !slices.ContainsFunc(stylename.Words(i.Name), func(w string) bool { return stylename.Same(w, word) })
		})
	})
}

func axis(font *otf.Font, tag string) (otf.Axis, bool) {
	if i := slices.IndexFunc(font.Axes, func(a otf.Axis) bool { return a.Tag == tag }); i >= 0 {
		return font.Axes[i], true
	}
	return otf.Axis{}, false
}

func isCustom(a otf.Axis) bool {
	_, registered := stylename.Normal(a.Tag)
	return !registered && a.Tag != stylename.OpticalSize
}
