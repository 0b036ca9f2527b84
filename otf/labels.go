package otf

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/stylename"
)

// A labelling takes the names of a family's styles apart, into a label for each value of each
// axis: from "Text", "Display" and "Display Bold" it learns that opsz 72 is "Display" and wght
// 700 "Bold". Programs put the labels together again, to name any location and to link styles.
type labelling struct {
	// axes are in the order in which their labels stand in names.
	axes []*labelledAxis
	// styles have a value for every axis, and no two have the same location.
	styles []Instance
}

// A labelledAxis is a way in which the styles of a family differ.
type labelledAxis struct {
	Axis
	// value is the font's own: its default, if it varies on the axis.
	value  float64
	varies bool
	labels map[float64]label
}

// A label names a value. An elidable one is left out of the names of styles.
type label struct {
	name     string
	elidable bool
}

// labelling returns nil for a static font that knows of no family.
func (f *font) labelling() *labelling {
	family := f.source.Designspace
	if family == nil {
		if len(f.space.axes) == 0 {
			return nil
		}
		family = &Designspace{}
	}
	l := &labelling{}
	own := Instance{Name: f.style.name, At: Location{}}
	addAxis := func(a Axis, value float64, varies bool) {
		l.axes, own.At[a.Tag] = append(l.axes, &labelledAxis{a, value, varies, map[float64]label{}}), value
	}
	for _, a := range f.space.axes {
		addAxis(a, a.Default, true)
	}
	for _, a := range family.Axes {
		if v := a.valueAt(family.At); l.axis(a.Tag) == nil && validTag(a.Tag) && math.Abs(v) <= math.MaxInt16 {
			addAxis(a, v, false)
		}
	}
	implied := f.impliedAxes(l, family)
	for _, a := range implied {
		addAxis(a, f.style.valueOn(a.Tag), false)
	}

	for _, instance := range f.instances() {
		at := maps.Clone(own.At)
		maps.Copy(at, instance.At)
		l.addStyle(instance.Name, at)
	}
	for _, instance := range family.Instances {
		at := Location{}
		for _, a := range l.axes {
			at[a.Tag] = a.valueAt(instance.At)
		}
		for _, a := range implied {
			at[a.Tag] = instance.valueOn(a.Tag)
		}
		l.addStyle(instance.Name, at)
	}
	l.addStyle(own.Name, own.At).Name = own.Name

	slices.SortStableFunc(l.axes, func(a, b *labelledAxis) int { return cmp.Compare(usualOrder(a.Tag), usualOrder(b.Tag)) })
	l.learn()
	l.followNames()
	return l
}

// impliedAxes returns the registered axes that the family lacks, but on which its fonts differ. Every
// font is roman or italic, so that it links to a companion that was built apart.
func (f *font) impliedAxes(l *labelling, family *Designspace) []Axis {
	var implied []Axis
	for _, tag := range []string{stylename.Weight, stylename.Width, stylename.Ital} {
		normal, _ := stylename.Normal(tag)
		// If the font's own instances differ in it, then another axis makes the difference.
		within := slices.ContainsFunc(f.instances(), func(i Instance) bool {
			return stylename.Value(i.Name, tag) != stylename.Value(f.style.name, tag)
		})
		matters := tag == stylename.Ital || tag == stylename.Weight && len(l.axes) == 0 || f.style.valueOn(tag) != normal ||
			slices.ContainsFunc(family.Instances, func(i Instance) bool { return i.valueOn(tag) != normal })
		if l.axis(tag) == nil && matters && !within {
			implied = append(implied, Axis{Tag: tag, Min: normal, Default: normal, Max: normal})
		}
	}
	return implied
}

// valueOn returns the font's weight, width or ital value.
func (s *style) valueOn(tag string) float64 {
	switch tag {
	case stylename.Weight:
		return s.weight
	case stylename.Width:
		return min(s.width, maxWidth)
	}
	return stylename.Value(s.name, tag)
}

// valueOn returns the weight, width or ital value of an instance in a family without that axis.
func (i Instance) valueOn(tag string) float64 {
	if v, ok := i.At[tag]; ok {
		return v
	}
	return stylename.Value(i.Name, tag)
}

func (l *labelling) axis(tag string) *labelledAxis {
	if i := slices.IndexFunc(l.axes, func(a *labelledAxis) bool { return a.Tag == tag }); i >= 0 {
		return l.axes[i]
	}
	return nil
}

// addStyle returns the style at a location, which is new unless an earlier one lies there.
func (l *labelling) addStyle(name string, at Location) *Instance {
	i := slices.IndexFunc(l.styles, func(s Instance) bool { return maps.Equal(s.At, at) })
	if i < 0 {
		i, l.styles = len(l.styles), append(l.styles, Instance{Name: name, At: at})
	}
	return &l.styles[i]
}

// usualOrder puts a designer's own axes first, and the slope last.
func usualOrder(tag string) int {
	return slices.Index([]string{stylename.OpticalSize, stylename.Width, stylename.Weight, stylename.Slant, stylename.Ital}, tag)
}

// normal returns the value that goes without saying in a style's name.
func (a Axis) normal() float64 {
	if v, ok := stylename.Normal(a.Tag); ok {
		return v
	}
	return a.Default
}

// withinFont reports whether a style lies in this font, rather than in another of the family.
func (l *labelling) withinFont(style Instance) bool {
	return !slices.ContainsFunc(l.axes, func(a *labelledAxis) bool { return !a.varies && style.At[a.Tag] != a.value })
}
