package interp

import (
	"cmp"
	"context"
	_ "embed"
	"io"
	"path/filepath"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/glyphsrc/internal/linear"
	"github.com/glyphc/glyphc/glyphsrc/internal/scan"
	"github.com/glyphc/glyphc/glyphsrc/internal/spacing"
	"github.com/glyphc/glyphc/glyphsrc/limit"
)

// vocabulary is the part of plain METAFONT's words that is written in the language.
//
//go:embed vocabulary.mf
var vocabulary string

// File and Options are those of package glyphsrc, which describes them.
type (
	File struct {
		Path string
		Data []byte
	}
	Options struct {
		Open      func(name, includer string) (File, error)
		Em        int
		Set       map[string]float64
		Output    io.Writer
		KeepGoing bool
		Skeletons bool
		Limits    limit.Limits
		Shipped   func(*design.Glyph)
		Only      string
	}
)

// A machine is the whole state of one run.
type machine struct {
	// The reader.
	// tok is the current token, and cmd its command when it was read.
	tok token
	cmd command
	// canRewind says that tok is the last token read from the top frame.
	canRewind                 bool
	top, sentinel, freeFrames *frame
	frames                    int
	conditions                []condition
	symbols                   symbols
	word                      words

	// Files.
	main                   File
	sources                []*source
	source                 *source
	found                  map[[2]string]*source
	inputDepth, filesEnded int

	// The evaluator.
	// at is the place of the current operation, which also decides its arithmetic.
	at       pos
	operator *symbol
	// targetBefore asks the next primary for its variable, not its value, if this command follows.
	targetBefore command
	// awaitedOfs counts the operators, such as "point", whose "of" is still to come.
	awaitedOfs int
	equations  linear.System
	internals  []float64
	saved      []saveEntry
	groups     int
	random     generator

	// Memory for reuse.
	names, scratch   []token
	scratchTransform transform
	spareVariables   []variable
	spareKnotLists   []knotList

	// The font.
	font *design.Font
	// glyph is nil between glyphs.
	glyph       *openGlyph
	skeleton    []design.Stroke
	title       string
	glyphByKey  map[string]keyedGlyph
	glyphByCode map[int]int
	metrics     metrics
	transcript  *transcript

	// Drawing.
	usesDrawing bool
	// inStroke is set while the path of a stroke statement is read.
	inStroke bool
	// measured only saves work: no result depends on what it holds.
	measured map[measuring]*spacing.Reference

	// The device.
	em                    int
	assumedSize           float64
	hasDevice, mayRestart bool

	// Limits and errors.
	ctx                             context.Context
	opts                            Options
	limits                          limit.Limits
	steps, nextCheck, checks, depth int
	fontSize, heapAtStart           int
	diagnostics                     diag.List
	reported                        map[diagnosticKey]bool
	errors, warnings                int
	// suppressed is set after an error, until its glyph or top-level statement ends.
	suppressed bool
	// unwinding is set while a statementError is on its way to attempt.
	unwinding bool
	recent    recentReads
}

// Run is glyphsrc.Run.
func Run(ctx context.Context, main File, opts Options) (*design.Font, diag.List, error) {
	// A run may show that it assumed a wrong design size; two corrections settle any real font.
	const maxRuns = 3
	var size float64
	output := &transcript{out: opts.Output}
	for run := 1; ; run++ {
		output.restart()
		m := newMachine(ctx, main, opts)
		m.assumedSize, m.mayRestart, m.transcript = size, run == 1, output
		complete := m.run()
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		var wrong bool
		size, wrong = m.correctedSize(complete)
		if !wrong && run == 1 && m.failedOnAGuess() {
			size, wrong = probeSize(ctx, main, opts)
		}
		if wrong && run < maxRuns {
			continue
		}
		output.flush()
		if !complete || m.errors > 0 && !opts.KeepGoing {
			return nil, m.diagnostics, nil
		}
		m.mayRestart = false
		m.finishFont()
		return m.font, m.diagnostics, nil
	}
}

func newMachine(ctx context.Context, main File, opts Options) *machine {
	const usualSymbols = 2048
	name := filepath.Base(main.Path)
	m := &machine{
		ctx: ctx, main: main, opts: opts, limits: limit.Limits{}.WithDefaults(), em: defaultEm,
		symbols:    symbols{byName: make(map[string]*symbol, usualSymbols)},
		found:      map[[2]string]*source{},
		font:       &design.Font{Name: strings.TrimSuffix(name, filepath.Ext(name))},
		glyphByKey: map[string]keyedGlyph{}, glyphByCode: map[int]int{}, metrics: newMetrics(),
		reported: map[diagnosticKey]bool{},
	}
	m.equations.Cancellation = modernCancellation
	m.random.seed(0)
	m.defineWords()
	m.defineKeywords()
	m.defineCommands()
	m.defineNullaries()
	m.defineUnaries()
	m.defineBinaries()
	m.defineInternals()
	m.defineNatives()
	m.defineFontWords()
	return m
}

// run executes the vocabulary and then the source, and reports whether it reached the end.
func (m *machine) run() (complete bool) {
	defer func() {
		switch cause := recover(); cause {
		case nil, runAborted{}:
		case onlyGlyphDone{}:
			complete = true
		default:
			m.report(m.here(), false, internalError(cause))
		}
	}()
	// The sentinel is never read: it only spares the reader a test for an empty stack.
	m.sentinel = &frame{tokens: make([]token, 1)}
	m.top = m.sentinel
	m.pushText(&openFile{Scanner: scan.Scanner{Text: vocabulary}}, 0)
	m.statements()
	m.closeFile()
	m.recent.forget()
	m.limits = m.opts.Limits.WithDefaults()
	m.restartSteps()

	main := m.load(m.main, 0)
	m.pushSource(main, 0)
	if main.classic {
		m.em = cmp.Or(m.opts.Em, defaultEm)
		m.startDevice()
	} else {
		m.internals[hppp], m.internals[vppp] = 1, 1
	}
	if m.opts.Skeletons {
		m.internals[keepLabels] = 1
	}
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
	return true
}
