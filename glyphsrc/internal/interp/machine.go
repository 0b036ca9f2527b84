package interp

import (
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
		Open       func(name, includer string) (File, error)
		Em         int
		DesignSize float64
		Bearings   *float64
		Set        map[string]float64
		Output     io.Writer
		KeepGoing  bool
		Skeletons  bool
		Limits     limit.Limits
		Shipped    func(*design.Glyph)
		Only       string

		// base is the run's own choice.
		base base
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
	symbols                   *symbols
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

	// The font. The words that describe it hold pointers into it, so all runs of a machine use the same one.
	font *design.Font
	// glyphsBegun numbers the glyphs, and wraps around.
	glyphsBegun uint16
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
	imports  *imports

	// wantedBase is set if the run has ended to start again with it.
	wantedBase base
	// metaPost is nil in METAFONT.
	metaPost *metaPost

	// The device.
	em                    int
	assumedSize           float64
	hasDevice, mayRestart bool

	// Runs of a Program.
	worker *worker
	// partial is nil if every glyph runs.
	partial *partialRun
	// dependency is what has ended a partial run.
	dependency *dependency

	// Limits and errors.
	ctx                     context.Context
	opts                    Options
	limits                  limit.Limits
	steps, nextCheck, depth int
	fontSize                int
	usage                   usage
	diagnostics             diag.List
	reported                map[diagnosticKey]bool
	errors, warnings        int
	// suppressed is set after an error, until its glyph or top-level statement ends.
	suppressed bool
	// unwinding is set while a statementError is on its way to attempt.
	unwinding bool
	recent    recentReads
}

// newMachine defines the language, and returns a machine that is ready to start on a source.
func newMachine(ctx context.Context, main File, opts Options) *machine {
	const usualSymbols = 2048
	m := &machine{main: main, font: &design.Font{}, imports: newImports()}
	m.symbols = &symbols{byName: make(map[string]*symbol, usualSymbols), twins: map[string]*symbol{}}
	m.reset(context.Background(), Options{})
	m.defineWords()
	m.defineKeywords()
	m.defineCommands()
	m.defineNullaries()
	m.defineUnaries()
	m.defineBinaries()
	m.defineInternals()
	m.defineNatives()
	m.defineFontWords()
	m.pushText(&openFile{Scanner: scan.Scanner{Text: vocabulary}}, 0)
	if m.guard(func() { m.statements() }) != finished {
		panic(m.diagnostics.Error())
	}
	m.markBuiltIn()
	internals, equations := m.internals, m.equations
	m.reset(ctx, opts)
	m.internals, m.equations = internals, equations
	return m
}

func (m *machine) markBuiltIn() {
	for _, sym := range m.symbols.all {
		sym.builtIn = !sym.isTwin && (sym.cmd != cmdTag || sym.variable != nil)
	}
}

// reset gives every field its value for the start of a run, and keeps only the symbols.
func (m *machine) reset(ctx context.Context, opts Options) {
	name := filepath.Base(m.main.Path)
	*m.font = design.Font{Name: strings.TrimSuffix(name, filepath.Ext(name))}
	*m = machine{
		main: m.main, symbols: m.symbols, word: m.word, font: m.font, worker: m.worker, imports: m.imports,
		ctx: ctx, opts: opts, limits: opts.Limits.WithDefaults(), em: defaultEm, transcript: &transcript{},
		found:      map[[2]string]*source{},
		glyphByKey: map[string]keyedGlyph{}, glyphByCode: map[int]int{}, metrics: newMetrics(),
		reported: map[diagnosticKey]bool{},
	}
	m.equations.Cancellation = modernCancellation
	m.random.seed(0)
	// The sentinel is never read: it only spares the reader a test for an empty stack.
	m.sentinel = &frame{tokens: make([]token, 1)}
	m.top = m.sentinel
}
