package vary

import (
	"errors"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf"
)

// If most glyphs follow one curve along an axis, as when a stem is the square of the weight,
// the font can hold that curve once, in its avar table, and the glyphs need few masters.

const (
	// paceGlyphs is how many glyphs, spread through the font, decide the pace of an axis.
	paceGlyphs = 16
	// paceHalvings gives a map sixteen pieces on each side of the default.
	paceHalvings = 4
	// leastSaving is the share of the masters along an axis that a map must spare.
	leastSaving = 0.4
	// mostHarmed is the share of the glyphs that may need more masters for it.
	mostHarmed = 0.25
	// gentlestPace is the least slope of a map. Masters that are near one another must stay distinct.
	gentlestPace = 1.0 / 16
	// paceSlack is how far, in tolerances, a point may stray for a pair that is left out of a map.
	paceSlack = 0.15
)

// A pace is how the records of some glyphs move, from the default to the end of an axis.
type pace struct {
	// steps rise to the end. For each, moves has every glyph's record less that at the default.
	steps []int32
	moves [][][]float64
}

// findMaps gives a map to each axis on which that spares masters.
func (b *Builder) findMaps(standard *run) {
	b.maps = make([]interpolate.Map, len(b.space))
	var glyphs []*glyph
	for i := range min(paceGlyphs, len(standard.Font.Glyphs)) {
		g := standard.Font.Glyphs[i*len(standard.Font.Glyphs)/min(paceGlyphs, len(standard.Font.Glyphs))]
		glyphs = append(glyphs, b.newGlyph(standard, g.Name))
	}
	whole := b.space.whole()
	for axis := range b.space {
		// A font switches forms by the mapped coordinate, which tells fewer values apart.
		if b.survey.rounds || b.survey.stops[axis] != nil {
			continue
		}
		below, above := b.mapSide(glyphs, axis, whole.lo[axis]), b.mapSide(glyphs, axis, whole.hi[axis])
		if slices.Reverse(below); below != nil || above != nil {
			b.maps[axis] = slices.Concat(interpolate.Map{{From: -1, To: -1}}, below, interpolate.Map{{}}, above, interpolate.Map{{From: 1, To: 1}})
		}
	}
}

// mapSide returns the pairs between the default and one end of an axis, or nil if it is as well without.
func (b *Builder) mapSide(glyphs []*glyph, axis int, end int32) interpolate.Map {
	if end == 0 {
		return nil
	}
	for _, halvings := range [...]int{1, 2} {
		p := paceOf(glyphs, axis, end, halvings)
		even := make([]float64, len(p.steps))
		for i, step := range p.steps {
			even[i] = float64(step) / float64(end)
		}
		with, without := p.extraMasters(p.shares(), b.Tolerance), p.extraMasters(even, b.Tolerance)
		saving, harmed := 0.0, 0.0
		for i := range with {
			if saving += (1-leastSaving)*without[i] - with[i]; with[i] > without[i] {
				harmed++
			}
		}
		if saving <= 0 || harmed > mostHarmed*float64(len(with)) {
			return nil
		}
	}
	p := paceOf(glyphs, axis, end, paceHalvings)
	sign, reach := float64(end)/stepsPerSide, 0.0
	for _, move := range p.moves[len(p.steps)-1] {
		reach = max(reach, greatestDifference(move, make([]float64, len(move))))
	}
	pairs := interpolate.Map{{}}
	for i, share := range p.shares() {
		last, next := pairs[i], interpolate.Pair{From: float64(abs(p.steps[i])) / stepsPerSide, To: math.Round(share*stepsPerSide) / stepsPerSide}
		if !(next.To-last.To >= gentlestPace*(next.From-last.From)) {
			return nil
		}
		pairs = append(pairs, next)
	}
	pairs = thinned(pairs, paceSlack*b.Tolerance/reach)
	for i := range pairs {
		pairs[i].From, pairs[i].To = sign*pairs[i].From, sign*pairs[i].To
	}
	return pairs
}

// thinned returns the pairs between the first and the last that keep a map within some slack of them all.
func thinned(pairs interpolate.Map, slack float64) interpolate.Map {
	chord, worst := interpolate.Map{pairs[0], pairs[len(pairs)-1]}, 0
	for i, most := 1, slack; i < len(pairs)-1; i++ {
		if off := math.Abs(chord.Apply(pairs[i].From) - pairs[i].To); off > most {
			worst, most = i, off
		}
	}
	if worst == 0 {
		return nil
	}
	return slices.Concat(thinned(pairs[:worst+1], slack), pairs[worst:worst+1], thinned(pairs[worst:], slack))
}

// paceOf leaves out a glyph that fails, or whose record changes its length. Solving it will say why.
func paceOf(glyphs []*glyph, axis int, end int32, halvings int) pace {
	p := pace{steps: appendHalvings(nil, 0, end, halvings)}
	p.moves = make([][][]float64, len(p.steps))
	for _, g := range glyphs {
		var records [][]float64
		for _, step := range append([]int32{0}, p.steps...) {
			if s, err := g.inked(location{}.with(axis, step)); err == nil && (records == nil || len(s.record()) == len(records[0])) {
				records = append(records, s.record())
			}
		}
		for i := 0; i < len(p.steps) && len(records) > len(p.steps); i++ {
			for k, v := range records[0] {
				records[i+1][k] -= v
			}
			p.moves[i] = append(p.moves[i], records[i+1])
		}
	}
	return p
}

// shares returns, for each step, the share of the whole move that best explains its own, by least squares.
func (p pace) shares() []float64 {
	shares := make([]float64, len(p.steps))
	for i := range shares {
		along, square := 0.0, 0.0
		for g, whole := range p.moves[len(p.steps)-1] {
			for k, v := range whole {
				along, square = along+float64(v*p.moves[i][g][k]), square+float64(v*v)
			}
		}
		if square > 0 {
			shares[i] = along / square
		}
	}
	return shares
}

// extraMasters estimates those that each glyph needs between the default and the end, if it makes
// some share of its move by each step. Doubling the masters quarters the error of a smooth curve.
func (p pace) extraMasters(shares []float64, tolerance float64) (masters []float64) {
	for g, whole := range p.moves[len(p.steps)-1] {
		off := 0.0
		for i, share := range shares {
			for k, v := range whole {
				off = max(off, math.Abs(p.moves[i][g][k]-float64(share*v)))
			}
		}
		masters = append(masters, max(0, math.Ceil(math.Sqrt(off/tolerance))-1))
	}
	return masters
}

// errMapped says that something jumps along an axis that has a map, so the font must be made again without maps.
var errMapped = errors.New("a mapped axis cannot tell two neighbouring steps apart")

// normalized returns the coordinates at which a font reads its deltas.
func (b *Builder) normalized(at location) interpolate.Location {
	coordinates := b.space.normalized(at)
	for axis, m := range b.maps {
		coordinates[axis] = m.Apply(coordinates[axis])
	}
	return coordinates
}

// axisMaps returns the maps in the axes' own units.
func (b *Builder) axisMaps() (maps []otf.AxisMap) {
	for axis, pairs := range b.maps {
		a := b.space[axis]
		m := otf.AxisMap{Axis: a.Tag}
		for _, p := range pairs {
			if p.From != math.Trunc(p.From) {
				m.Points = append(m.Points, otf.MapPoint{From: value(a, int32(p.From*stepsPerSide)), To: value(a, int32(p.To*stepsPerSide))})
			}
		}
		if m.Points != nil {
			maps = append(maps, m)
		}
	}
	return maps
}
