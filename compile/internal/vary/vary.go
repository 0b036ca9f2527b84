// Package vary makes a variable font from runs of its source.
//
// A source is a function from a location to a font, so it can be asked what is
// right anywhere. Masters are chosen by measuring against it:
//
//  1. The source is run at a fixed set of probe locations (survey.go), and elsewhere for
//     one glyph at a time (alone.go). An axis along which most glyphs follow one curve gets a map (avar.go).
//  2. Each glyph, kern and metric starts with masters at the ends of the axes (grid.go).
//  3. Its interpolation is compared with the source at the probes and midway
//     between its masters (refine.go; measure.go compares outlines).
//  4. Where it is off by more than targetError, a master is added on the fewest
//     axes that explain the error (improve.go), and step 3 is repeated.
//
// A glyph's masters must have the same points. From its record of ink (traits.go),
// strategy.go chooses between one merged outline and overlapping pieces, and package
// blend makes the points agree. Where a glyph jumps, the space is cut into cells, and
// each cell gets a form of its own (cut.go). docs/variable.md says what is promised.
package vary

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/glyphsrc/limit"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/internal/resume"
	"github.com/glyphc/glyphc/otf"
)

// Options say how to run a source, and how true its font must be.
type Options struct {
	// Axes are those that are free: at least one, and no more than MaxAxes.
	Axes []design.Axis
	// Program runs the source again, with the Settings that go with values of those axes.
	Program  resume.Program
	Settings func(at map[string]float64) map[string]float64
	// Said is what the run at the default location reported, which is not repeated for others.
	Said      diag.List
	Tolerance float64
	Limits    limit.Limits
	// Progress, if not nil, is called as each glyph is done, on any goroutine.
	Progress func(done, total int)
}

// A Builder makes the variable font of one source.
type Builder struct {
	Options
	Model    model.Options
	ctx      context.Context
	standard *design.Font
	space    space
	survey   survey
	surveys  memo[cell, []location]
	runs     *memo[location, *run]
	// lengthRuns, glyphless and ingredients are parts of runs: see alone.go.
	lengthRuns  *memo[location, *run]
	glyphless   memo[location, *design.Font]
	ingredients memo[glyphAt, *design.Glyph]
	// drawn holds the default run's glyphs.
	drawn map[*design.Glyph]bool
	// surveyed are the locations at which the whole source is run in any case.
	surveyed map[location]bool
	glyphs   map[string]*glyph
	// maps are those of avar, for each axis. They are nil until they are chosen.
	maps []interpolate.Map
}

// New takes the source's run at its default location.
func New(ctx context.Context, standard *design.Font, opts Options) *Builder {
	b := &Builder{Options: opts, ctx: ctx, standard: standard, glyphs: map[string]*glyph{}, drawn: map[*design.Glyph]bool{}}
	b.Tolerance = max(b.Tolerance, finestTolerance)
	for _, a := range opts.Axes {
		b.space = append(b.space, otf.Axis{Tag: a.Tag, Name: a.Name, Min: a.Min, Default: a.Default, Max: a.Max})
	}
	segments := 0
	for _, g := range standard.Glyphs {
		segments, b.drawn[g] = segments+1+g.Picture.Size(), true
	}
	var named []location
	for _, instance := range b.instances() {
		named = append(named, b.space.locate(instance.At))
	}
	b.survey = newSurvey(b.space, segments, named)
	b.survey.rounds = standard.Classic != nil
	return b
}

// finestTolerance is the least that masters can be held to, as their points are rounded.
const finestTolerance = 0.75

// instances returns those that lie where the pinned axes are.
func (b *Builder) instances() []otf.Instance {
	var instances []otf.Instance
	for _, instance := range Instances(b.standard, b.Axes) {
		at := otf.Location{}
		for _, a := range b.space {
			at[a.Tag] = instance.Location[a.Tag]
		}
		instances = append(instances, otf.Instance{Name: instance.Name, At: at})
	}
	return instances
}

// Instances returns a run's named instances that can be reached by moving only
// the free axes. Their locations give a value for every axis.
func Instances(font *design.Font, free []design.Axis) []design.Instance {
	var instances []design.Instance
	for _, instance := range font.Instances {
		user, reached := map[string]float64{}, true
		for _, a := range font.Axes {
			user[a.Tag] = a.Default
			if v, ok := instance.Location[a.Tag]; ok {
				user[a.Tag] = v
			}
			reached = reached && (user[a.Tag] == a.Value || slices.ContainsFunc(free, func(f design.Axis) bool { return f.Tag == a.Tag }))
		}
		if instance.Location = user; reached {
			instances = append(instances, instance)
		}
	}
	return instances
}

// A Result is a variable font, or what keeps there from being one.
type Result struct {
	// Model is nil if no font can be made. If there are Faults, it only tells where glyphs came from.
	Model  *model.Model
	Faults []*otf.GlyphError
	// Diagnostics are from the source's runs, and about the font as a whole.
	Diagnostics diag.List
	// Shortfalls are warnings about what is in the font, but less true than promised.
	Shortfalls diag.List
}

// Build makes the font. A later call, without the glyphs that were at fault, reuses the work on the rest.
func (b *Builder) Build(opts model.Options) Result {
	b.Model, b.runs, b.lengthRuns = opts, new(memo[location, *run]), new(memo[location, *run])
	result, err := b.build()
	if err == errMapped {
		b.maps, b.glyphs = make([]interpolate.Map, len(b.space)), map[string]*glyph{}
		result, err = b.build()
	}
	result.Diagnostics = b.sourceDiagnostics()
	if err != nil && err != errFailed && b.ctx.Err() == nil {
		result.Diagnostics = append(result.Diagnostics, diagnose.Errorf(b.Model.File, "%v", err))
	}
	return result
}

func (b *Builder) build() (Result, error) {
	b.surveyThresholds()
	locations := b.survey.locations(b.space.whole())
	runs, err := b.runAll(locations)
	for i := 0; i < len(runs) && err == nil; i++ {
		err = b.checkConstants(runs[0], runs[i], locations[i])
	}
	if err != nil {
		return Result{}, err
	}
	b.surveyed = map[location]bool{}
	for _, at := range locations {
		b.surveyed[at] = true
	}
	standard := runs[0]
	if faults := b.oversized(standard); faults != nil {
		return Result{Model: standard.Model, Faults: faults}, nil
	}
	if b.maps == nil {
		b.findMaps(standard)
	}
	b.solveGlyphs(standard)
	culprits, faults := b.glyphsMissingAtDefault(runs, locations)
	for _, plain := range standard.Font.Glyphs {
		if err := b.glyphs[plain.Name].err; isFault(err) {
			faults = append(faults, &otf.GlyphError{Glyph: plain.Name, Reason: err.Error()})
		} else if err != nil {
			return Result{}, err
		}
	}
	if faults != nil {
		return Result{Model: culprits, Faults: faults}, nil
	}
	m := &model.Model{Font: standard.Font, Sources: slices.Clone(standard.Sources)}
	m.Font.Axes, m.Font.AxisMaps, m.Font.Instances = b.space, b.axisMaps(), b.instances()
	warnings := b.addForms(m)
	more, err := b.varyLengths(&m.Font, runs)
	if err != nil {
		return Result{}, err
	}
	return Result{Model: m, Shortfalls: slices.Concat(warnings, more, b.checkAddedSpace(runs, locations))}, nil
}

// oversized returns the glyphs whose components come to too much ink, before any time is spent on those.
func (b *Builder) oversized(standard *run) (faults []*otf.GlyphError) {
	sizes := make([]int, len(standard.Sources))
	var sizeOf func(i int) int
	sizeOf = func(i int) int {
		if sizes[i] == 0 {
			sizes[i] = 1 + standard.Sources[i].Picture.Size()
			for _, c := range standard.Font.Glyphs[i].Components {
				sizes[i] = min(sizes[i]+sizeOf(standard.index[c.Glyph]), math.MaxInt32/2)
			}
		}
		return sizes[i]
	}
	for i, g := range standard.Font.Glyphs {
		if len(g.Components) > 0 && sizeOf(i) > b.Limits.PictureSize {
			faults = append(faults, &otf.GlyphError{Glyph: g.Name, Reason: b.tooMuchInk()})
		}
	}
	return faults
}

func (b *Builder) tooMuchInk() string {
	return fmt.Sprintf("its components come to more than %d segments, the picture-size limit", b.Limits.PictureSize)
}

// glyphsMissingAtDefault returns the glyphs that only other runs than the first have, and a model that tells where any glyph came from.
func (b *Builder) glyphsMissingAtDefault(runs []*run, locations []location) (*model.Model, []*otf.GlyphError) {
	all := &model.Model{Sources: slices.Clone(runs[0].Sources)}
	all.Font.Glyphs = slices.Clone(runs[0].Font.Glyphs)
	seen := maps.Clone(runs[0].index)
	var faults []*otf.GlyphError
	for n, r := range runs {
		for i, g := range r.Font.Glyphs {
			if _, ok := seen[g.Name]; !ok {
				seen[g.Name], all.Font.Glyphs, all.Sources = i, append(all.Font.Glyphs, g), append(all.Sources, r.Sources[i])
				faults = append(faults, &otf.GlyphError{Glyph: g.Name, Reason: b.absence(locations[n], location{}).Error()})
			}
		}
	}
	return all, faults
}

func (b *Builder) absence(present, absent location) fault {
	return fault(fmt.Sprintf("this glyph is in the font at %s but not at %s: a variable font has the same glyphs everywhere", b.space.describe(present), b.space.describe(absent)))
}

// each calls work with every index below n, on all cores. A panic is passed on to the caller.
func (b *Builder) each(n int, work func(i int)) {
	var next atomic.Int64
	var workers sync.WaitGroup
	var panicked atomic.Pointer[error]
	for range min(n, runtime.GOMAXPROCS(0)) {
		workers.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					panicked.Store(new(errors.New(fmt.Sprint(cause))))
				}
			}()
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				work(i)
			}
		})
	}
	if workers.Wait(); panicked.Load() != nil {
		panic(*panicked.Load())
	}
}

// solveGlyphs does the glyphs that no earlier build did, components before those that use them.
func (b *Builder) solveGlyphs(standard *run) {
	levels := map[int][]*glyph{}
	var enter func(name string) *glyph
	enter = func(name string) *glyph {
		if g := b.glyphs[name]; g != nil {
			return g
		}
		g := b.newGlyph(standard, name)
		for _, c := range standard.Font.Glyphs[standard.index[name]].Components {
			g.depth = max(g.depth, enter(c.Glyph).depth+1)
		}
		b.glyphs[name], levels[g.depth] = g, append(levels[g.depth], g)
		return g
	}
	known := len(b.glyphs)
	for _, g := range standard.Font.Glyphs {
		enter(g.Name)
	}
	var done atomic.Int64
	for _, depth := range slices.Sorted(maps.Keys(levels)) {
		b.each(len(levels[depth]), func(i int) {
			g := levels[depth][i]
			g.forms, g.err = g.solveOrReuse()
			if g.samples = nil; b.Progress != nil {
				b.Progress(known+int(done.Add(1)), len(b.glyphs))
			}
		})
	}
}
