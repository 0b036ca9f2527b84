// Package family works out the styles of a source: their full names, which of
// them a font holds, and what the OpenType specification would object to.
//
// An instance is named within its source, so "Bold" in an italic source is "Bold Italic"
// to the world. A font is at one location on the axes that were set, and varies on the rest.
package family

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf"
)

// Styles are those of one source, as one of its fonts sees them.
type Styles struct {
	// Axes have the font's location as their values.
	Axes []design.Axis
	// Own is the name of that location.
	Own string
	// Instances have their full names, and a value for every axis.
	Instances []design.Instance

	// shared are the words of the source's style that hold at every location.
	shared []string
}

// Read returns the styles of a run. Stated is the source's own style, and chosen the caller's, if any.
func Read(run *design.Font, stated, chosen string) Styles {
	s := Styles{Axes: run.Axes}
	s.shared = sharedWords(run, cmp.Or(chosen, stated))
	for _, instance := range run.Instances {
		at := map[string]float64{}
		for _, a := range run.Axes {
			at[a.Tag] = a.Default
		}
		maps.Copy(at, instance.Location)
		s.Instances = append(s.Instances, design.Instance{Name: s.fullName(instance.Name, at), Location: at, Position: instance.Position})
	}
	switch here := slices.IndexFunc(s.Instances, func(i design.Instance) bool { return s.reaches(i, nil) }); {
	case here < 0:
		s.Own = cmp.Or(chosen, s.nameByValues(stated))
	case chosen != "":
		s.Own, s.Instances[here].Name = chosen, chosen
	default:
		s.Own = s.Instances[here].Name
	}
	return s
}

// sharedWords returns the words of a style for a weight, a width or a slope that no axis changes.
func sharedWords(run *design.Font, style string) []string {
	slantMakesItalic := hasAxis(run.Axes, stylename.Slant) &&
		slices.ContainsFunc(run.Instances, func(i design.Instance) bool { return stylename.IsItalic(i.Name) })
	return slices.DeleteFunc(stylename.Words(style), func(word string) bool {
		tag, _ := stylename.Meaning(word)
		return tag == "" || hasAxis(run.Axes, tag) || tag == stylename.Ital && slantMakesItalic
	})
}

func hasAxis(axes []design.Axis, tag string) bool {
	return slices.ContainsFunc(axes, func(a design.Axis) bool { return a.Tag == tag })
}

func (s Styles) fullName(name string, at map[string]float64) string {
	for _, word := range s.shared {
		name = stylename.With(name, word)
	}
	if at[stylename.Ital] == 1 {
		name = stylename.With(name, stylename.Italic)
	}
	return name
}

// nameByValues names a location that has no instance, so that two settings of one source can both
// be installed. The stated style will do at the default, or if it has words to tell the two apart.
func (s Styles) nameByValues(stated string) string {
	moved := slices.ContainsFunc(s.Axes, func(a design.Axis) bool { return a.Value != a.Default })
	telling := slices.ContainsFunc(stylename.Words(stated), func(word string) bool {
		return !slices.Contains(s.shared, word) && !stylename.IsItalic(word)
	})
	if stated != "" && (!moved || telling) {
		return s.fullName(stated, s.location())
	}
	var words []string
	for _, a := range s.Axes {
		word := stylename.Usual(a.Tag, a.Value)
		switch normal, _ := stylename.Normal(a.Tag); {
		case word != "" && (a.Value == normal || a.Tag == stylename.Ital): // Italic is added last.
		case word != "":
			words = append(words, word)
		case a.Value != a.Default:
			words = append(words, fmt.Sprintf("%s%v", a.Tag, a.Value))
		}
	}
	name := s.fullName(stylename.Join(words...), s.location())
	if stylename.IsItalic(stated) && !hasAxis(s.Axes, stylename.Ital) {
		return stylename.With(name, stylename.Italic)
	}
	return name
}

// location returns where the font is.
func (s Styles) location() map[string]float64 {
	at := map[string]float64{}
	for _, a := range s.Axes {
		at[a.Tag] = a.Value
	}
	return at
}

// Reachable returns the instances that can be reached by moving only some axes.
func (s Styles) Reachable(free []design.Axis) []design.Instance {
	return slices.DeleteFunc(slices.Clone(s.Instances), func(i design.Instance) bool { return !s.reaches(i, free) })
}

func (s Styles) reaches(instance design.Instance, free []design.Axis) bool {
	return !slices.ContainsFunc(s.Axes, func(a design.Axis) bool { return instance.Location[a.Tag] != a.Value && !hasAxis(free, a.Tag) })
}

// WithOwn returns some instances after the font's own style, unless one has its name or its location.
func (s Styles) WithOwn(instances []design.Instance, source diag.Position) []design.Instance {
	if slices.ContainsFunc(instances, func(i design.Instance) bool { return stylename.Same(i.Name, s.Own) || s.reaches(i, nil) }) {
		return instances
	}
	return slices.Insert(instances, 0, design.Instance{Name: s.Own, Location: s.location(), Position: source})
}

// At returns the styles as the static font of an instance sees them.
func (s Styles) At(instance design.Instance) Styles {
	s.Own, s.Axes = instance.Name, slices.Clone(s.Axes)
	for i, a := range s.Axes {
		s.Axes[i].Value = instance.Location[a.Tag]
	}
	return s
}

// Name gives a font its style, its instances and its place in the family. Its axes are those that are free.
func (s Styles) Name(font *otf.Font) {
	font.Style, font.Instances, font.Designspace = s.Own, nil, nil
	if len(s.Axes) == 0 {
		return
	}
	space := &otf.Designspace{At: otf.Location{}}
	var free []design.Axis
	for _, a := range s.Axes {
		if slices.ContainsFunc(font.Axes, func(varied otf.Axis) bool { return varied.Tag == a.Tag }) {
			free = append(free, a)
			continue
		}
		space.Axes = append(space.Axes, otf.Axis{Tag: a.Tag, Name: a.Name, Min: a.Min, Default: a.Default, Max: a.Max})
		space.At[a.Tag] = a.Value
	}
	for _, instance := range s.Instances {
		space.Instances = append(space.Instances, otf.Instance{Name: instance.Name, At: instance.Location})
		if len(free) > 0 && s.reaches(instance, free) {
			at := otf.Location{}
			for _, a := range free {
				at[a.Tag] = instance.Location[a.Tag]
			}
			font.Instances = append(font.Instances, otf.Instance{Name: instance.Name, At: at})
		}
	}
	font.Designspace = space
}
