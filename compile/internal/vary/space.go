package vary

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf"
)

// MaxAxes is how many axes may be free at once. The runs grow with its square.
const MaxAxes = 16

// stepsPerSide is the steps from an axis's default to either end.
const stepsPerSide = interpolate.Steps

// A location is a place in the design space that a font can tell from all others: a count of steps from the default, for each axis.
type location [MaxAxes]int32

func (s location) with(axis int, v int32) location {
	s[axis] = v
	return s
}

// active returns the axes on which s is away from the default.
func (s location) active() []int {
	var axes []int
	for axis, v := range s {
		if v != 0 {
			axes = append(axes, axis)
		}
	}
	return axes
}

func (s location) dimension() int {
	n := 0
	for _, v := range s {
		if v != 0 {
			n++
		}
	}
	return n
}

// compare puts locations on fewer axes first.
func (s location) compare(t location) int {
	return cmp.Or(cmp.Compare(s.dimension(), t.dimension()), slices.Compare(s[:], t[:]))
}

// fineness is how many halvings of the axes it takes to reach s.
func (s location) fineness() int {
	all := uint32(stepsPerSide)
	for _, v := range s {
		all |= uint32(v)
	}
	return bits.TrailingZeros32(stepsPerSide) - bits.TrailingZeros32(all)
}

func (s location) distance(t location) float64 {
	sum := 0.0
	for axis := range s {
		d := float64(s[axis] - t[axis])
		sum += d * d
	}
	return math.Sqrt(sum)
}

// between returns the roundest number of steps near the middle of a range,
// so that glyphs ask for the same runs. It returns a if the two are neighbours.
func between(a, b int32) int32 {
	lo, hi := min(a, b), max(a, b)
	if hi-lo < 2 {
		return a
	}
	margin := min((hi-lo)*7/16+1, (hi-lo)/2)
	from, to := uint32(lo+margin-1+stepsPerSide), uint32(hi-margin+stepsPerSide)
	return int32(to&^(1<<(bits.Len32(from^to)-1)-1)) - stepsPerSide
}

func abs(v int32) int32 { return max(v, -v) }

// A space is the free axes.
type space []otf.Axis

func (s space) axes() []int {
	axes := make([]int, len(s))
	for i := range axes {
		axes[i] = i
	}
	return axes
}

// value returns the roundest value that comes to a number of steps. So the
// source is run at exactly 600, the value that it may test and an instance name.
func value(a otf.Axis, steps int32) float64 {
	span := a.Max - a.Default
	switch {
	case steps == 0:
		return a.Default
	case steps == stepsPerSide:
		return a.Max
	case steps == -stepsPerSide:
		return a.Min
	case steps < 0:
		span = a.Default - a.Min
	}
	exact := a.Default + float64(span*float64(steps)/stepsPerSide)
	for scale := 1.0; scale < 1e12; scale *= 10 {
		if round := math.Round(exact*scale) / scale; stepsOf(a, round) == steps {
			return round
		}
	}
	return exact
}

func stepsOf(a otf.Axis, value float64) int32 {
	return int32(interpolate.Normalize(value, a.Min, a.Default, a.Max) * stepsPerSide)
}

func (s space) userLocation(at location) otf.Location {
	user := otf.Location{}
	for i, a := range s {
		user[a.Tag] = value(a, at[i])
	}
	return user
}

func (s space) locate(user otf.Location) location {
	var at location
	for i, a := range s {
		if v, ok := user[a.Tag]; ok {
			at[i] = stepsOf(a, v)
		}
	}
	return at
}

func (s space) normalized(at location) interpolate.Location {
	user := make(interpolate.Location, len(s))
	for i := range s {
		user[i] = float64(at[i]) / stepsPerSide
	}
	return user
}

// describe spells a location as --set takes it.
func (s space) describe(at location) string {
	words := make([]string, len(s))
	for i, a := range s {
		words[i] = a.Tag + "=" + strconv.FormatFloat(value(a, at[i]), 'f', -1, 64)
	}
	return strings.Join(words, ",")
}

// A cell is the box of the space in which one form of a glyph is shown.
type cell struct{ lo, hi location }

func (s space) whole() cell {
	var c cell
	for i, a := range s {
		c.lo[i], c.hi[i] = stepsOf(a, a.Min), stepsOf(a, a.Max)
	}
	return c
}

// ranges returns the conditions for being in a cell.
func (s space) ranges(c cell) []otf.Range {
	var ranges []otf.Range
	whole := s.whole()
	for i, a := range s {
		if c.lo[i] != whole.lo[i] || c.hi[i] != whole.hi[i] {
			ranges = append(ranges, otf.Range{Axis: a.Tag, Min: value(a, c.lo[i]), Max: value(a, c.hi[i])})
		}
	}
	return ranges
}

// clamp returns the nearest location in c. Every glyph needs a master at the
// default, so a form that is not shown there repeats its nearest edge.
func (c cell) clamp(at location) location {
	for i := range at {
		at[i] = min(max(at[i], c.lo[i]), c.hi[i])
	}
	return at
}

func (c cell) holds(at location) bool { return c.clamp(at) == at }

// home returns the location of c that is nearest the default.
func (c cell) home() location { return c.clamp(location{}) }

// fold returns the location nearest the default that clamps to the same place.
func (c cell) fold(at location) location {
	at = c.clamp(at)
	for i, v := range c.home() {
		if at[i] == v {
			at[i] = 0
		}
	}
	return at
}

// cut parts c after a step of an axis.
func (c cell) cut(axis int, last int32) (below, above cell) {
	return cell{c.lo, c.hi.with(axis, last)}, cell{c.lo.with(axis, last+1), c.hi}
}
