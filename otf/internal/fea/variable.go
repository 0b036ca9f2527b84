package fea

import (
	"maps"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/layout"
)

// maxMasters bounds the locations of one value, since the work grows as their cube.
const maxMasters = 256

func (p *parser) freeAxes() int {
	if i := slices.IndexFunc(p.Axes, func(a Axis) bool { return a.Pinned }); i >= 0 {
		return i
	}
	return len(p.Axes)
}

// axis reads a tag, and returns the number of its axis.
func (p *parser) axis() int {
	t := p.tag("an axis")
	i := slices.IndexFunc(p.Axes, func(a Axis) bool { return a.Tag == t.Text })
	if i < 0 {
		var tags []string
		for _, a := range p.Axes {
			tags = append(tags, a.Tag)
		}
		p.fail(t, "the font has no axis %q%s", t.Text, hint(t.Text, slices.Values(tags), ""))
	}
	return i
}

// variableScalar reads a length such as (wght=100:10 wght=900,wdth=75:30).
func (p *parser) variableScalar() Samples {
	open := p.take()
	origin := make(interpolate.Location, len(p.Axes))
	var given Samples
	for more := true; more; more = !p.accept(")") {
		start, at := p.peek(), slices.Clone(origin)
		for more := true; more; more = p.accept(",") {
			i := p.axis()
			p.expect("=")
			at[i] = p.Axes[i].Normalize(p.decimal("a value of "+p.Axes[i].Tag, p.Axes[i].Min, p.Axes[i].Max))
		}
		p.expect(":")
		if given.index(at) >= 0 {
			p.fail(start, "the value is already given at this location")
		}
		if given.At, given.Values = append(given.At, at), append(given.Values, p.length()); len(given.At) > maxMasters {
			p.fail(start, "a value may be given at no more than %d locations", maxMasters)
		}
	}
	p.spend(open, len(given.At)*len(given.At))
	standard, ok := given.standard(origin, p.Axes)
	if !ok {
		p.fail(open, "give this value at the default location too")
	}
	samples := Samples{[]interpolate.Location{origin}, []int{standard}}
	for i, at := range given.At {
		if !slices.Equal(at, origin) {
			samples.At, samples.Values = append(samples.At, at), append(samples.Values, given.Values[i])
		}
	}
	return p.pin(open, samples)
}

func (s Samples) index(at interpolate.Location) int {
	return slices.IndexFunc(s.At, func(other interpolate.Location) bool { return slices.Equal(at, other) })
}

// standard returns the value at the origin. If none is given there, it lies on the line between
// the nearest two along an axis, or is that of the nearest if all are on one side.
func (s Samples) standard(origin interpolate.Location, axes []Axis) (int, bool) {
	if i := s.index(origin); i >= 0 {
		return s.Values[i], true
	}
	for axis := range origin {
		below, above := -1, -1
		for i, at := range s.At {
			off := slices.Clone(at)
			switch off[axis] = 0; {
			case !slices.Equal(off, origin):
			case at[axis] < 0 && (below < 0 || at[axis] > s.At[below][axis]):
				below = i
			case at[axis] > 0 && (above < 0 || at[axis] < s.At[above][axis]):
				above = i
			}
		}
		if below >= 0 && above >= 0 {
			a := axes[axis]
			down, up := s.At[below][axis]*(a.Min-a.Default), s.At[above][axis]*(a.Max-a.Default)
			return s.Values[below] + int(math.Round(float64(s.Values[above]-s.Values[below])*down/(float64(down)+float64(up)))), true
		}
		if i := max(below, above); i >= 0 {
			return s.Values[i], true
		}
	}
	return 0, false
}

// pin returns a length along the free axes alone, where the others have their values. It is
// sampled at every crossing of the coordinates given, between which it is linear along each axis.
func (p *parser) pin(at token, s Samples) Samples {
	free := p.freeAxes()
	if free == len(p.Axes) {
		return s
	}
	model, err := interpolate.NewModel(s.At)
	if err != nil {
		p.fail(at, "%v", err)
	}
	masters := make([][]float64, len(s.Values))
	for i, v := range s.Values {
		masters[i] = []float64{float64(v)}
	}
	grid := []interpolate.Location{{}}
	for axis := range free {
		stops := []float64{0}
		for _, location := range s.At {
			if !slices.Contains(stops, location[axis]) {
				stops = append(stops, location[axis])
			}
		}
		var wider []interpolate.Location
		for _, stop := range stops {
			for _, location := range grid {
				wider = append(wider, append(slices.Clone(location), stop))
			}
		}
		if grid = wider; len(grid) > maxMasters {
			p.fail(at, "this value has too many locations for a font with only some of its axes pinned")
		}
	}
	pinned, deltas := Samples{At: grid}, model.Deltas(masters)
	for _, location := range grid {
		whole := slices.Clone(location)
		for _, a := range p.Axes[free:] {
			whole = append(whole, a.Normalize(a.Value))
		}
		pinned.Values = append(pinned.Values, int(math.Round(model.At(deltas, whole)[0])))
	}
	return pinned
}

// conditionSet reads ranges of axes. Its box is nil if the font is nowhere within them.
func (p *parser) conditionSet() {
	name := p.name("a name for the condition set")
	if _, defined := p.conditions[name.Text]; defined {
		p.fail(name, "the condition set %s is already defined", name.Text)
	}
	box, reached := p.wholeSpace(), true
	p.namedBraces(name, func() {
		i := p.axis()
		a := p.Axes[i]
		low := p.decimal("the start of a range", math.MinInt16, math.MaxInt16)
		high := p.decimal("the end of this range", low, math.MaxInt16)
		p.expect(";")
		if a.Pinned {
			reached = reached && low <= a.Value && a.Value <= high
			return
		}
		if low > a.Min {
			box[i].Min = max(box[i].Min, int(a.Normalize(low)*interpolate.Steps))
		}
		if high < a.Max {
			box[i].Max = min(box[i].Max, int(a.Normalize(high)*interpolate.Steps))
		}
		reached = reached && low <= a.Max && high >= a.Min && box[i].Min <= box[i].Max
	})
	if p.conditions[name.Text] = nil; reached {
		p.conditions[name.Text] = box
	}
}

func (p *parser) wholeSpace() []layout.Interval {
	box := make([]layout.Interval, p.freeAxes())
	for i := range box {
		box[i] = layout.Interval{Min: -interpolate.Steps, Max: interpolate.Steps}
	}
	return box
}

// variation reads rules that a feature has only where a condition set holds.
func (p *parser) variation() {
	tag := p.tag("a feature's tag")
	name := p.name("a condition set")
	box, defined := p.conditions[name.Text]
	if name.is("NULL") {
		box = p.wholeSpace()
	} else if !defined {
		p.fail(name, "the condition set %s is not defined before here%s", name.Text, hint(name.Text, maps.Keys(p.conditions), ""))
	}
	b := p.newFeature(tag.Text)
	if box == nil || len(box) > 0 {
		b.into = layout.Features{}
	}
	b.extension = p.accept("useExtension")
	p.namedBraces(tag, func() { p.statement(b) })
	if p.endFeature(b); len(box) > 0 {
		p.layout.Variations = append(p.layout.Variations, layout.Variation{Box: box, Features: b.into})
	}
}
