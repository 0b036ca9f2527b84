// https://learn.microsoft.com/typography/opentype/spec/avar

package otf

import (
	"fmt"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

// An AxisMap sets the pace of an axis: between its Points, and the ends and the default, which stay as they are,
// it is linear. Locations and ranges are still given as a user sets them. Only the interpolation between them changes.
type AxisMap struct {
	Axis string
	// Points rise strictly, in both of their values, and neither crosses the default without the other.
	Points []MapPoint
}

// A MapPoint says that with its axis at From, a font has come as far as it would at To without the map.
type MapPoint struct{ From, To float64 }

func (s *space) addMap(m AxisMap) error {
	i := s.index(m.Axis)
	if i < 0 || s.maps[i] != nil {
		return fmt.Errorf("the map of axis %q is a second one, or the font has no such axis", m.Axis)
	}
	pairs := interpolate.Map{{From: -1, To: -1}}
	for _, p := range m.Points {
		pairs = append(pairs, interpolate.Pair{From: s.axes[i].normalize(p.From), To: s.axes[i].normalize(p.To)})
	}
	pairs = append(pairs, interpolate.Pair{From: 1, To: 1})
	pairs = slices.Insert(pairs, slices.IndexFunc(pairs, func(p interpolate.Pair) bool { return p.From >= 0 }), interpolate.Pair{})
	for n, p := range pairs[1:] {
		if !(p.From > pairs[n].From && p.To > pairs[n].To) {
			return fmt.Errorf("the map of axis %q must rise, and keep between the default and the ends", m.Axis)
		}
	}
	s.maps[i] = pairs
	return nil
}

// coordinate returns where the deltas are read when an axis has a value.
func (s *space) coordinate(axis int, value float64) float64 {
	return s.maps[axis].Apply(s.axes[axis].normalize(value))
}

// userValue is the inverse of coordinate.
func (s *space) userValue(axis int, coordinate float64) float64 {
	return s.axes[axis].denormalize(s.maps[axis].Inverse().Apply(coordinate))
}

func (f *font) avar() []byte {
	if len(f.source.AxisMaps) == 0 {
		return nil
	}
	var b pack.Buffer
	b.U16(1, 0, 0, len(f.space.axes))
	for _, pairs := range f.space.maps {
		if pairs == nil {
			pairs = interpolate.Map{{From: -1, To: -1}, {}, {From: 1, To: 1}}
		}
		b.U16(len(pairs))
		for _, p := range pairs {
			b.F2Dot14(p.From, p.To)
		}
	}
	return b
}
