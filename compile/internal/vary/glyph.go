package vary

import (
	"errors"
	"slices"
	"sync"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/otf"
)

// A glyph is the work on one glyph. It is for one goroutine until it is done.
type glyph struct {
	*Builder
	name string
	// depth is how deeply it nests components at the default location.
	depth   int
	samples map[location]*sample
	// cuts counts the cells that were cut in two.
	cuts    int
	polygon []point // scratch
	// source is what the default run made of it.
	source *design.Glyph
	// recipe returns how to run it alone, or nil.
	recipe func() *recipe

	forms []*form
	err   error
}

func (b *Builder) newGlyph(standard *run, name string) *glyph {
	g := &glyph{Builder: b, name: name, source: standard.Sources[standard.index[name]], samples: map[location]*sample{}}
	g.recipe = sync.OnceValue(g.findRecipe)
	return g
}

// A form is a glyph within one cell.
type form struct {
	otf.Glyph
	outcome
	cell cell
	// seam is where two contours only abut, if they could not be merged.
	seam *point
	// parts are the forms that its components stand for.
	parts []*form
}

func (f *form) isEmpty() bool { return len(f.Quadratic) == 0 && len(f.Components) == 0 }

func (g *glyph) newForm(c cell, out outcome, drawing func(l layout, values []float64) otf.Drawing) *form {
	f := &form{outcome: out, cell: c}
	f.deviation, f.follows = nil, nil // They hold on to every sample.
	f.Drawing = drawing(out.layout, out.values[0])
	for i, at := range out.masters[1:] {
		f.Masters = append(f.Masters, otf.Master{At: g.space.userLocation(at), Drawing: drawing(out.layout, out.values[i+1])})
	}
	return f
}

// probesOf returns the survey of a cell, which the caller must not change.
func (b *Builder) probesOf(c cell) []location {
	return b.surveys.get(c, func() []location { return b.survey.locations(c) })
}

func (b *Builder) refiner(c cell, q quantity, jumps jumpPolicy) *refiner {
	return &refiner{
		space: b.space, normalized: b.normalized, grid: newGrid(c), quantity: q, target: targetError, jumps: jumps,
		rounds: b.survey.rounds, sparse: b.survey.sparse, scattered: b.survey.scattered,
		probes: slices.Clone(b.probesOf(c)), minGap: minMasterSpacing / 2, settled: map[location]bool{},
	}
}

func isFault(err error) bool {
	_, ok := errors.AsType[fault](err)
	return ok
}
