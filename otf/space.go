package otf

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// A space is a font's axes, which are none if it is static.
type space struct {
	axes []Axis
	// maps has one for each axis, which may be empty.
	maps []interpolate.Map
	// origin is the default location.
	origin interpolate.Location
	// models are kept by their locations, since most glyphs have the same.
	models map[string]*interpolate.Model
}

func (f *font) prepareSpace() error {
	axes := f.source.Axes
	f.space = &space{axes, make([]interpolate.Map, len(axes)), make(interpolate.Location, len(axes)), map[string]*interpolate.Model{}}
	for i, a := range axes {
		switch {
		case !validTag(a.Tag):
			return fmt.Errorf("axis %q: a tag is one to four ASCII characters", a.Tag)
		case f.space.index(a.Tag) != i:
			return fmt.Errorf("axis %q is given twice", a.Tag)
		case !(a.Min <= a.Default && a.Default <= a.Max):
			return fmt.Errorf("axis %q: its default, %g, is not from %g to %g", a.Tag, a.Default, a.Min, a.Max)
		case a.Min < math.MinInt16 || a.Max > math.MaxInt16:
			return fmt.Errorf("axis %q: its range goes beyond ±32767", a.Tag)
		}
	}
	for _, m := range f.source.AxisMaps {
		if err := f.space.addMap(m); err != nil {
			return err
		}
	}
	for _, instance := range f.source.Instances {
		if _, err := f.space.normalize(instance.At); err != nil {
			return fmt.Errorf("instance %q: %w", instance.Name, err)
		}
	}
	return nil
}

// index returns the number of the axis with a tag, or −1.
func (s *space) index(tag string) int {
	return slices.IndexFunc(s.axes, func(a Axis) bool { return a.Tag == tag })
}

func (a Axis) normalize(v float64) float64 { return interpolate.Normalize(v, a.Min, a.Default, a.Max) }

// denormalize returns the value, with as few decimals as may be, that has a normalised coordinate.
func (a Axis) denormalize(v float64) float64 {
	exact := a.Default + float64(v*(a.Max-a.Default))
	if v < 0 {
		exact = a.Default + float64(v*(a.Default-a.Min))
	}
	for scale := 1.0; scale <= interpolate.Steps; scale *= 10 {
		if short := math.Round(exact*scale) / scale; a.Min <= short && short <= a.Max && a.normalize(short) == v {
			return short
		}
	}
	return exact
}

// valueAt returns the axis's value at a location.
func (a Axis) valueAt(at Location) float64 {
	if v, ok := at[a.Tag]; ok {
		return v
	}
	return a.Default
}

func (s *space) normalize(at Location) (interpolate.Location, error) {
	normal := make(interpolate.Location, len(s.axes))
	found := 0
	for i, a := range s.axes {
		v, ok := at[a.Tag]
		if !ok {
			continue
		}
		if !(a.Min <= v && v <= a.Max) {
			return nil, fmt.Errorf("%s = %g is not from %g to %g", a.Tag, v, a.Min, a.Max)
		}
		normal[i] = s.coordinate(i, v)
		found++
	}
	if found < len(at) {
		unknown := slices.DeleteFunc(slices.Sorted(maps.Keys(at)), func(tag string) bool { return s.index(tag) >= 0 })
		return nil, fmt.Errorf("the font has no axis %q", unknown[0])
	}
	return normal, nil
}

func locationKey(locations ...interpolate.Location) string {
	var key pack.Buffer
	for _, at := range locations {
		key.F2Dot14(at...)
		key.U8(0)
	}
	return string(key)
}

// model returns the model of masters at locations, of which the first is the origin.
func (s *space) model(locations []interpolate.Location) (*interpolate.Model, error) {
	key := locationKey(locations...)
	if model, ok := s.models[key]; ok {
		return model, nil
	}
	model, err := interpolate.NewModel(locations)
	if err == nil {
		s.models[key] = model
	}
	return model, err
}

// union returns the distinct locations of lists, in order of appearance after the origin.
func (s *space) union(lists ...[]interpolate.Location) []interpolate.Location {
	all := []interpolate.Location{s.origin}
	seen := map[string]bool{locationKey(s.origin): true}
	for _, list := range lists {
		for _, at := range list {
			if key := locationKey(at); !seen[key] {
				seen[key] = true
				all = append(all, at)
			}
		}
	}
	return all
}

// A samples is a length at each of several locations, the default first.
type samples struct {
	at     []interpolate.Location
	values []int
}

func (s *space) samples(v Value) (samples, error) {
	out := samples{[]interpolate.Location{s.origin}, []int{v.Default}}
	for _, m := range v.Masters {
		at, err := s.normalize(m.At)
		if err != nil {
			return out, err
		}
		out.at, out.values = append(out.at, at), append(out.values, m.Value)
	}
	return out, nil
}

// store checks that a length fits 16 bits everywhere, and puts its deltas in a store.
func (s *space) store(store *varstore.Store, length samples) (varstore.Value, error) {
	for _, v := range length.values {
		if !pack.FitsInt16(v) {
			return varstore.Value{}, fmt.Errorf("%d units is beyond the ±32767 that a font can hold", v)
		}
	}
	if len(length.values) == 1 {
		return varstore.Value{Default: length.values[0]}, nil
	}
	model, err := s.model(length.at)
	if err != nil {
		return varstore.Value{}, err
	}
	return store.Add(model, length.values)
}

// describe names a location by the axes on which it is not the default.
func (s *space) describe(at interpolate.Location, separator string) string {
	var parts []string
	for i, a := range s.axes {
		if at[i] != 0 {
			parts = append(parts, a.Tag+"="+decimal(s.userValue(i, at[i])))
		}
	}
	return cmp.Or(strings.Join(parts, separator), "the default location")
}

func decimal(v float64) string { return strconv.FormatFloat(v, 'f', -1, 64) }
