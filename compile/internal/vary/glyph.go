package vary

import (
	"errors"
	"fmt"
	"slices"

	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

const (
	// maxForms is how many forms of one glyph may be switched between.
	maxForms = 100
	// maxCuts is how often a glyph's strokes may be halved.
	maxCuts = 12
)

// A glyph is the work on one glyph. It is for one goroutine until it is done.
type glyph struct {
	*Builder
	name string
	// depth is how deeply it nests components at the default location.
	depth   int
	samples map[location]*sample
	splits  int
	// soloKey returns the key by which the glyph can be run alone, or nothing.
	soloKey func() string

	forms []*form
	err   error
}

// A form is a glyph within one cell.
type form struct {
	otf.Glyph
	outcome
	cell cell
	// jitter is how far a source that rounds strays from a smooth interpolation.
	noise   float64
	noiseAt location
	// parts are the forms that its components stand for.
	parts []*form
}

func (f *form) isEmpty() bool { return len(f.Quadratic) == 0 && len(f.Components) == 0 }

func (g *glyph) newForm(c cell, out outcome, drawing func(layout []outline.QuadContour, values []float64) otf.Drawing) *form {
	f := &form{outcome: out, cell: c}
	f.deviation = nil // It holds on to every sample.
	f.Drawing = drawing(out.layout, out.values[0])
	for i, at := range out.masters[1:] {
		f.Masters = append(f.Masters, otf.Master{At: g.space.userLocation(at), Drawing: drawing(out.layout, out.values[i+1])})
	}
	return f
}

func (b *Builder) refiner(c cell, s quantity, jumps jumpPolicy) *refiner {
	probes := slices.Clone(b.surveys.get(c, func() []location { return b.survey.locations(c) }))
	return &refiner{space: b.space, grid: newGrid(c), quantity: s, probes: probes, rounds: b.survey.rounds, closer: b.closeSurveys.get(c, func() []location { return b.survey.closer(c) }), jumps: jumps, settled: map[location]bool{}}
}

func isFault(err error) bool {
	_, ok := errors.AsType[fault](err)
	return ok
}

// accept makes the best attempt the glyph's form in the cell.
func (c *strategySearch) accept() ([]*form, error) {
	a := c.best
	if a.worst.body > failError {
		return nil, fault(fmt.Sprintf("%q cannot be interpolated: %s", c.name, c.describeDeviation(a.outcome, c.cell)))
	}
	if err := a.judge(); err != nil {
		return nil, err
	}
	f := c.newForm(c.cell, a.outcome, a.drawing)
	if f.Overlaps = a.overlaps(); c.trend != nil {
		f.noise, f.noiseAt = c.trend.worst.edge, c.trend.worstEdge
	}
	return []*form{f}, nil
}

// describeDeviation names the worst location of an outcome, and the master nearest it.
func (b *Builder) describeDeviation(out outcome, c cell) string {
	nearest := slices.MinFunc(out.masters, func(p, q location) int {
		return int(c.clamp(p).distance(out.worstBody) - c.clamp(q).distance(out.worstBody))
	})
	by := fmt.Sprintf("off by %.1f units", out.worst.body*b.Tolerance)
	if out.worst.body*b.Tolerance >= noInkDistance {
		by = "missing or left over"
	}
	return fmt.Sprintf("it is %s at %s, though it has %d masters, the nearest at %s", by, b.space.describe(out.worstBody), len(out.masters), b.space.describe(c.clamp(nearest)))
}

// split finds the very step at which a glyph changes, and solves both sides of it.
func (g *glyph) split(c cell, blocker *discontinuity) ([]*form, error) {
	from, to, axis, err := narrow(blocker)
	if err != nil {
		return nil, err
	}
	refuse := func(why string) error {
		return fault(fmt.Sprintf("%q cannot be interpolated between %s and %s, where %s: %s", g.name, g.space.describe(from), g.space.describe(to), blocker.what, why))
	}
	// nearby is far enough along another axis for a slanting border to have moved by a step.
	const nearby = stepsPerSide / 32
	for other := range g.space {
		square := other == axis || c.lo[other] == c.hi[other]
		for _, v := range [2]int32{from[other] - nearby, from[other] + nearby} {
			if v = min(max(v, c.lo[other]), c.hi[other]); !square && v != from[other] {
				if square, err = blocker.differs(from.with(other, v), to.with(other, v)); err != nil {
					return nil, refuse(err.Error())
				}
			}
		}
		if !square {
			return nil, refuse(fmt.Sprintf("a font can switch glyphs at one value of %s, but this one moves with %s", g.space[axis].Tag, g.space[other].Tag))
		}
	}
	if g.splits++; g.splits >= maxForms {
		return nil, refuse(fmt.Sprintf("it would need more than %d forms", maxForms))
	}
	return g.solveBoth(c.cut(axis, min(from[axis], to[axis])))
}

func (g *glyph) solveBoth(below, above cell) ([]*form, error) {
	first, err := g.solve(below)
	if err != nil {
		return nil, err
	}
	second, err := g.solve(above)
	return append(first, second...), err
}

// narrow returns two locations within a change that are one step apart, and the axis of that step.
func narrow(c *discontinuity) (from, to location, axis int, err error) {
	from, to = c.from, c.to
	halve := func(middle location) {
		var differs bool
		if differs, err = c.differs(from, middle); differs {
			to = middle
		} else {
			from = middle
		}
	}
	for i := range from {
		if turn := from.with(i, to[i]); turn != from && turn != to && err == nil {
			halve(turn)
		}
		if from[i] != to[i] {
			axis = i
			break
		}
	}
	for abs(from[axis]-to[axis]) > 1 && err == nil {
		halve(from.with(axis, between(from[axis], to[axis])))
	}
	return from, to, axis, err
}
