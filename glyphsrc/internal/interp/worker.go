package interp

import (
	"context"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/design"
)

// A worker is one machine, with what it has learnt of a program over many runs. One goroutine uses it at a time.
type worker struct {
	program *Program
	machine *machine
	// start is the state after the vocabulary.
	start *snapshot

	// texts are the files by their paths, and macros the definitions by their places.
	texts  map[string]*sourceText
	macros map[pos]*macro

	effects       map[glyphID][]*effects
	latestEffects *effects
	dependencies  []dependency
	// usesDevice says that a glyph may depend on what comes after it: on the design size, or on a later character of its code.
	usesDevice bool

	locations map[setting]*location
	// requests counts the calls of glyph, and is the clock of location.lastUsed.
	requests int
}

// A location is what a worker keeps for one setting.
type location struct {
	// paused is a partial run that stands after the last glyph that was asked for.
	paused *snapshot
	// restarts counts the runs from the start. After too many, one whole run gives all the glyphs.
	restarts int
	glyphs   map[glyphID]*design.Glyph
	// The outlook is empty unless the source uses the device.
	outlook

	lastUsed int
	// weight is about how many paused runs would take as much memory.
	weight int
}

const (
	// maxRestarts is about how many runs up to one glyph cost as much as a whole run.
	maxRestarts = 16
	// maxWeight bounds a worker's locations to some tens of megabytes.
	maxWeight = 128
	// segmentsPerWeight and glyphsPerWeight take about as much memory as the symbols of a paused run.
	segmentsPerWeight = 1000
	glyphsPerWeight   = 500
)

// isReadyFor reports whether a glyph can be had without a run from the start.
func (l *location) isReadyFor(id glyphID) bool {
	if l == nil || l.paused == nil {
		return l != nil && l.glyphs != nil
	}
	p := l.paused.machine.partial
	return p.shipments[id] == 0 || p.drawn[id] != nil
}

// newRun returns the worker's machine, ready to start on the source.
func (w *worker) newRun(ctx context.Context, opts Options) *machine {
	if w.machine == nil {
		w.machine = newMachine(ctx, w.program.main, opts)
		w.machine.worker = w
		w.start = w.machine.snapshot(nil)
		w.texts, w.macros = map[string]*sourceText{}, map[pos]*macro{}
		w.effects, w.locations = map[glyphID][]*effects{}, map[setting]*location{}
	}
	w.machine.main = w.program.main
	w.machine.restart(ctx, opts, w.start)
	return w.machine
}

// newPartialRun returns a machine that skips glyphs, and stops at the first error.
func (w *worker) newPartialRun(ctx context.Context, set map[string]float64, wanted func(glyphID) bool) *machine {
	opts := w.program.opts
	opts.Set, opts.KeepGoing = set, false
	m := w.newRun(ctx, opts)
	m.partial = &partialRun{
		wanted: wanted, dependencies: w.dependencies,
		shipments: map[glyphID]int{}, drawn: map[glyphID]*design.Glyph{},
	}
	return m
}

func (w *worker) runWhole(ctx context.Context, set map[string]float64, keepGoing bool) result {
	opts := w.program.opts
	opts.Set, opts.KeepGoing = set, keepGoing
	return runToEnd(func() *machine { return w.newRun(ctx, opts) })
}

// runWithoutGlyphs makes a partial run to the end, and shares its outlook with the other workers.
// After an error, which may be due to a skipped glyph, its result has no font.
func (w *worker) runWithoutGlyphs(ctx context.Context, set map[string]float64) result {
	for {
		r := runToEnd(func() *machine { return w.newPartialRun(ctx, set, func(glyphID) bool { return false }) })
		if w.learn() {
			continue
		}
		if r.font != nil && w.usesDevice {
			w.program.noteOutlook(settingOf(set), outlook{w.machine.partial.shipments, r.assumedSize})
		}
		return r
	}
}

// learn reports whether the last run ended at a dependency, and sees that the next will not.
func (w *worker) learn() bool {
	m := w.machine
	if m.dependency == nil {
		return false
	}
	d := *m.dependency
	if slices.Contains(m.partial.dependencies, d) {
		// The stale value was copied from another name.
		d = dependency{kind: onEverything}
	}
	if !slices.Contains(w.dependencies, d) {
		w.dependencies = append(w.dependencies, d)
	}
	return true
}

// glyph is Program.Glyph.
func (w *worker) glyph(ctx context.Context, set map[string]float64, at setting, id glyphID) *design.Glyph {
	l := w.locations[at]
	if l == nil {
		l = &location{}
	}
	g, ok := l.glyphs[id], l.glyphs != nil
	if !ok && (l.restarts < maxRestarts || l.isReadyFor(id)) {
		g, ok = w.runUpTo(ctx, set, l, id)
	}
	if !ok {
		// It goes on past errors, as no result may depend on which other glyphs happened to run.
		r := w.runWhole(ctx, set, true)
		l.paused, l.glyphs, l.weight = nil, map[glyphID]*design.Glyph{}, 1+w.machine.fontSize/segmentsPerWeight
		if r.font != nil {
			for _, g := range r.font.Glyphs {
				l.glyphs[idOf(g)] = g
			}
		}
		g = l.glyphs[id]
	}
	if ctx.Err() != nil {
		delete(w.locations, at)
		return nil
	}
	w.requests++
	w.locations[at], l.lastUsed = l, w.requests
	w.evict()
	return g
}

// runUpTo resumes or starts a partial run, and pauses it after a glyph. It reports whether it got that far.
func (w *worker) runUpTo(ctx context.Context, set map[string]float64, l *location, id glyphID) (*design.Glyph, bool) {
	for {
		if w.usesDevice && l.shipments == nil {
			at := settingOf(set)
			if w.program.outlookAt(at).shipments == nil && w.runWithoutGlyphs(ctx, set).font == nil {
				return nil, false
			}
			l.paused, l.outlook = nil, w.program.outlookAt(at)
		}
		m := w.machine
		resumes := l.isReadyFor(id)
		if resumes {
			m.resume(ctx, l.paused)
		} else {
			l.restarts++
			m = w.newPartialRun(ctx, set, nil)
			m.assumedSize = l.designSize
		}
		spent := l.paused
		l.paused = nil
		p := m.partial
		p.wanted, p.pauseAt, p.pauseCount = func(other glyphID) bool { return other == id }, id, max(l.shipments[id], 1)
		ending := m.guard(func() {
			if !resumes {
				m.openMain()
			}
			m.topLevel()
		})
		if w.learn() {
			continue
		}
		if l.shipments == nil && len(m.sources) > 0 && (m.usesDevice() || len(m.glyphByCode) > 0) {
			w.usesDevice = true
			continue
		}
		g := p.drawn[id]
		if ending == paused && g != nil {
			m.forget(g)
			l.paused, l.weight = m.snapshot(spent), 1+m.fontSize/segmentsPerWeight+len(m.font.Glyphs)/glyphsPerWeight
		}
		return g, ending != aborted && g != nil
	}
}

// forget frees the memory of a glyph that has been handed out, as if it had been skipped.
func (m *machine) forget(g *design.Glyph) {
	id := idOf(g)
	if slices.Contains(m.partial.dependencies, dependency{kind: onGlyph, key: id.key}) || slices.Contains(m.partial.dependencies, dependency{kind: onEverything}) {
		return
	}
	delete(m.partial.drawn, id)
	m.fontSize -= g.Picture.Size()
	for i, other := range slices.Backward(m.font.Glyphs) {
		if other == g {
			m.font.Glyphs[i] = nil
			break
		}
	}
	if id.key != "" {
		m.glyphByKey[id.key] = keyedGlyph{opened: m.glyphByKey[id.key].opened, skipped: true}
	}
}

// evict drops the locations that were used longest ago.
func (w *worker) evict() {
	for len(w.locations) > 1 {
		weight, oldest := 0, setting("")
		for at, l := range w.locations {
			weight += l.weight
			if oldest == "" || l.lastUsed < w.locations[oldest].lastUsed {
				oldest = at
			}
		}
		if weight <= maxWeight {
			return
		}
		delete(w.locations, oldest)
	}
}
