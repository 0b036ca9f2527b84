package interp

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"sync"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// A Program is a resume.Program. It lends each call a worker, and makes no more of them than there are cores.
type Program struct {
	main File
	opts Options

	mutex   sync.Mutex
	freed   sync.Cond
	idle    []*worker
	workers int
	// outlooks holds those that any worker has found.
	outlooks map[setting]outlook
}

// An outlook is what a classic character may depend on, though only a run to the end tells it.
type outlook struct {
	// shipments counts how often each code is shipped.
	shipments  map[glyphID]int
	designSize float64
}

// NewProgram does no work until the first run.
func NewProgram(main File, opts Options) *Program {
	opts.Output, opts.Shipped, opts.Skeletons, opts.Only = nil, nil, false, ""
	if opts.Open != nil {
		opts.Open = openingOnce(opts.Open)
	}
	p := &Program{main: main, opts: opts, outlooks: map[setting]outlook{}}
	p.freed.L = &p.mutex
	return p
}

// openingOnce spares each run the search for its files, and gives all runs the same text though a file be saved meanwhile.
func openingOnce(open func(name, includer string) (File, error)) func(name, includer string) (File, error) {
	var mutex sync.Mutex
	files := map[[2]string]File{}
	return func(name, includer string) (file File, err error) {
		mutex.Lock()
		defer mutex.Unlock()
		file, ok := files[[2]string{name, includer}]
		if !ok {
			if file, err = open(name, includer); err == nil {
				files[[2]string{name, includer}] = file
			}
		}
		return file, err
	}
}

// A setting is a value for each axis and parameter, in a form that can be a map's key.
type setting string

func settingOf(set map[string]float64) setting { return setting(fmt.Sprint(set)) }

// acquire returns the idle worker that a function prefers, or else any.
func (p *Program) acquire(prefers func(*worker) bool) *worker {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	for len(p.idle) == 0 && p.workers >= runtime.GOMAXPROCS(0) {
		p.freed.Wait()
	}
	if len(p.idle) == 0 {
		p.workers++
		return &worker{program: p}
	}
	i := max(slices.IndexFunc(p.idle, prefers), 0)
	w := p.idle[i]
	p.idle = slices.Delete(p.idle, i, i+1)
	return w
}

func (p *Program) release(w *worker) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.idle = append(p.idle, w)
	p.freed.Signal()
}

func (p *Program) outlookAt(at setting) outlook {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	return p.outlooks[at]
}

func (p *Program) noteOutlook(at setting, o outlook) {
	p.mutex.Lock()
	defer p.mutex.Unlock()
	p.outlooks[at] = o
}

func anyWorker(*worker) bool { return true }

// Run implements resume.Program.
func (p *Program) Run(ctx context.Context, set map[string]float64) (*design.Font, diag.List) {
	w := p.acquire(anyWorker)
	defer p.release(w)
	r := w.runWhole(ctx, set, p.opts.KeepGoing)
	return r.font, r.diagnostics
}

// WithoutGlyphs implements resume.Program.
func (p *Program) WithoutGlyphs(ctx context.Context, set map[string]float64) (*design.Font, diag.List) {
	w := p.acquire(anyWorker)
	defer p.release(w)
	r := w.runWithoutGlyphs(ctx, set)
	if r.font == nil {
		r = w.runWhole(ctx, set, p.opts.KeepGoing)
	}
	if r.font != nil {
		r.font.Glyphs = nil
	}
	return r.font, r.diagnostics
}

// Glyph implements resume.Program.
func (p *Program) Glyph(ctx context.Context, set map[string]float64, like *design.Glyph) *design.Glyph {
	at, id := settingOf(set), idOf(like)
	w := p.acquire(func(w *worker) bool { return w.locations[at].isReadyFor(id) })
	defer p.release(w)
	return w.glyph(ctx, set, at, id)
}
