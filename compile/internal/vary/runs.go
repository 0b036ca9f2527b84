package vary

import (
	"cmp"
	"errors"
	"maps"
	"slices"
	"sync"

	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
)

// A memo computes each value once, for any number of goroutines.
type memo[K comparable, V any] struct {
	mutex  sync.Mutex
	values map[K]func() V
}

func (m *memo[K, V]) get(key K, compute func() V) V {
	m.mutex.Lock()
	value := m.values[key]
	if value == nil {
		if m.values == nil {
			m.values = map[K]func() V{}
		}
		value = sync.OnceValue(compute)
		m.values[key] = value
	}
	m.mutex.Unlock()
	return value()
}

// A run is the source's result at one location.
type run struct {
	// Model is nil if the source failed.
	*model.Model
	axes        []design.Axis
	index       map[string]int
	diagnostics diag.List
	kerning     func() *kerning
}

// errFailed says that the source failed at some location, where its run has the diagnostics.
var errFailed = errors.New("the source failed")

func (b *Builder) run(at location) (*run, error) {
	if err := b.ctx.Err(); err != nil {
		return nil, err
	}
	r := b.runs.get(at, func() *run {
		if at == (location{}) {
			return b.assemble(b.standard, nil)
		}
		return b.assemble(b.Program.Run(b.ctx, b.settings(at)))
	})
	if r.Model == nil {
		return nil, errFailed
	}
	return r, nil
}

// runAll makes many runs, on all cores. It goes in growing batches, the plainest locations first,
// so that a source which fails slowly, as by an endless loop, does not do so a hundred times.
func (b *Builder) runAll(locations []location) ([]*run, error) {
	waiting := plainestFirst(slices.Clone(locations))
	for size := 4; len(waiting) > 0; size *= 3 {
		batch := waiting[:min(size, len(waiting))]
		errs := make([]error, len(batch))
		b.each(len(batch), func(i int) { _, errs[i] = b.run(batch[i]) })
		if err := cmp.Or(errs...); err != nil {
			return nil, err
		}
		waiting = waiting[len(batch):]
	}
	runs := make([]*run, len(locations))
	for i, at := range locations {
		runs[i] = b.runs.values[at]()
	}
	return runs, nil
}

func plainestFirst(locations []location) []location {
	slices.SortFunc(locations, func(p, q location) int { return cmp.Or(cmp.Compare(p.fineness(), q.fineness()), p.compare(q)) })
	return locations
}

func (b *Builder) settings(at location) map[string]float64 {
	return b.Settings(b.space.userLocation(at))
}

func newRun(m *model.Model) *run {
	r := &run{Model: m, index: make(map[string]int, len(m.Font.Glyphs))}
	for i, g := range m.Font.Glyphs {
		r.index[g.Name] = i
	}
	r.kerning = sync.OnceValue(func() *kerning { return newKerning(m.Font.Kerns) })
	return r
}

func (b *Builder) assemble(font *design.Font, diagnostics diag.List) *run {
	r := &run{diagnostics: diagnostics}
	if font == nil {
		return r
	}
	sameAxis := func(a, b design.Axis) bool {
		return a.Tag == b.Tag && a.Min == b.Min && a.Default == b.Default && a.Max == b.Max
	}
	if font.Em != b.standard.Em || !slices.EqualFunc(font.Axes, b.standard.Axes, sameAxis) {
		r.diagnostics = append(r.diagnostics, diagnose.Errorf(b.Model.File, "the em and the axes' ranges must not depend on an axis, but are not those of the default"))
		return r
	}
	opts := b.Model
	opts.Incomplete = opts.Incomplete || diagnostics.Failed()
	m, more := model.Assemble(font, opts)
	r = newRun(m)
	r.axes, r.diagnostics = font.Axes, append(diagnostics, more...)
	return r
}

// sourceDiagnostics returns what the runs said. Each place in the source is reported once, with its plainest location.
func (b *Builder) sourceDiagnostics() diag.List {
	type place struct {
		diag.Position
		glyph   string
		warning bool
	}
	var list diag.List
	seen := map[place]bool{}
	for _, d := range b.Said {
		seen[place{d.Position, d.Glyph, d.Warning}] = true
	}
	for _, at := range plainestFirst(slices.Collect(maps.Keys(b.runs.values))) {
		for _, d := range b.runs.values[at]().diagnostics {
			if at == (location{}) {
				list = append(list, d)
			} else if !seen[place{d.Position, d.Glyph, d.Warning}] {
				located := *d
				located.Message = "at " + b.space.describe(at) + ": " + d.Message
				list = append(list, &located)
			}
			seen[place{d.Position, d.Glyph, d.Warning}] = true
		}
	}
	return list
}
