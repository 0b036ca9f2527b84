package interp

import (
	"cmp"
	"context"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// Run is glyphsrc.Run.
func Run(ctx context.Context, main File, opts Options) (*design.Font, diag.List, error) {
	r := runToEnd(func() *machine { return newMachine(ctx, main, opts) })
	if err := ctx.Err(); err != nil {
		return nil, nil, err
	}
	return r.font, r.diagnostics, nil
}

// A result has no font if the source is at fault, or the run was cancelled or met a dependency.
type result struct {
	font        *design.Font
	diagnostics diag.List
	// assumedSize is the design size that the last run started with.
	assumedSize float64
}

// runToEnd runs a source, and again if that shows that it assumed a wrong base or design size.
func runToEnd(newRun func() *machine) result {
	// Two corrections settle any real font.
	const maxRuns = 3
	var assumed float64
	var chosen base
	output := &transcript{}
	for run := 1; ; run++ {
		m := newRun()
		m.opts.base = max(m.opts.base, chosen)
		output.out = m.opts.Output
		output.restart()
		m.assumedSize, m.mayRestart, m.transcript = assumed, run == 1, output
		complete := m.run()
		if m.ctx.Err() != nil || m.dependency != nil {
			return result{}
		}
		if better, found := m.betterBase(complete); found {
			chosen, assumed, run = better, 0, 0
			continue
		}
		size, wrong := m.correctedSize(complete)
		if !wrong && run == 1 && m.failedOnAGuess(complete) {
			size, wrong = m.probeSize()
		}
		if wrong && run < maxRuns {
			assumed = size
			continue
		}
		output.flush()
		m.mayRestart = false
		if !complete || m.errors > 0 && !m.opts.KeepGoing || m.guard(m.finishFont) != finished {
			return result{diagnostics: m.diagnostics}
		}
		m.takeGuardedNames()
		return result{new(*m.font), m.diagnostics, assumed}
	}
}

// run executes the source, and reports whether it reached the end.
func (m *machine) run() (complete bool) {
	return m.guard(func() {
		m.openMain()
		m.topLevel()
	}) == finished
}

// An ending is how a run has stopped.
type ending uint8

const (
	finished ending = iota
	paused
	aborted
)

// guard calls a function, and catches the panics that end a run.
func (m *machine) guard(run func()) (how ending) {
	defer func() {
		switch cause := recover().(type) {
		case nil, onlyGlyphDone:
		case runPaused:
			how = paused
		case runAborted:
			how = aborted
		case dependency:
			how, m.dependency = aborted, &cause
		default:
			how = aborted
			m.report(m.here(), false, internalError(cause))
		}
	}()
	run()
	return finished
}

func (m *machine) openMain() {
	m.restartSteps()
	main := m.load(m.main, 0)
	m.opts.base = max(m.opts.base, firstBase(m.main))
	m.defineBase()
	m.pushSource(main, 0)
	if main.classic {
		m.em = cmp.Or(m.opts.Em, defaultEm)
		if m.metaPost == nil {
			m.startDevice()
		}
	} else {
		m.internals[hppp], m.internals[vppp] = 1, 1
	}
	if m.opts.Skeletons {
		m.internals[keepLabels] = 1
	}
}

// topLevel runs the statements from here to the end of the source.
func (m *machine) topLevel() {
	for {
		m.lastStatement(m.statements())
		if m.cmd == cmdStop {
			break
		}
		m.attempt(func() { m.fail(m.here(), "this %s closes nothing", m.describe()) })
	}
	if n := len(m.conditions); n > 0 && m.tok.sym == m.word.endOfSource && m.conditions[n-1].opened.modern() && m.errors == 0 {
		m.abort(m.conditions[n-1].opened, `this "if" has no "fi" before the end of the file`)
	}
}
