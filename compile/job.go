package compile

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"path"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/compile/internal/family"
	"github.com/glyphc/glyphc/compile/internal/locate"
	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/internal/inspect"
	"github.com/glyphc/glyphc/internal/resume"
	"github.com/glyphc/glyphc/internal/suggest"
)

// A job is the build of one source.
type job struct {
	*compiler
	source   string // as the caller named it
	search   *locate.Search
	main     glyphsrc.File
	encoding *encoding.Encoding // nil leaves the choice to the font
	report   *inspect.Report    // nil unless one of our own tools asked
	styles   family.Styles      // known after the first run

	// again has the program for the runs after the first.
	again       resume.Request
	diagnostics diag.List
}

// do opens a source, and sorts what its task found into a result and an error.
// A task's own error is the caller's fault or the context's; it notes the source's faults in the job.
func (c *compiler) do(ctx context.Context, source string, task func(*job, context.Context) ([]File, error)) (Result, error) {
	j := &job{compiler: c, source: source, search: c.library.NewSearch(), report: inspect.Attached(ctx)}
	files, err := j.perform(ctx, task)
	if j.report != nil {
		j.report.Read, j.report.Missed = j.search.Files()
	}
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return Result{}, err
	}
	return c.outcome(files, j.diagnostics)
}

// outcome parts the warnings from the errors, after which there are files only on request.
func (c *compiler) outcome(files []File, diagnostics diag.List) (Result, error) {
	var result Result
	var faults Diagnostics
	for _, d := range diagnostics {
		if d.Warning {
			result.Warnings = append(result.Warnings, d)
		} else {
			faults = append(faults, d)
		}
	}
	if faults == nil || c.KeepGoing {
		result.Files = files
	}
	if faults != nil {
		return result, faults
	}
	return result, nil
}

func (j *job) perform(ctx context.Context, task func(*job, context.Context) ([]File, error)) (files []File, err error) {
	defer j.notePanic()
	if err := j.open(); err != nil || j.diagnostics.Failed() {
		return nil, err
	}
	return task(j, ctx)
}

// notePanic, deferred, turns a panic into an error.
func (j *job) notePanic() {
	if cause := recover(); cause != nil {
		j.note(diagnose.Errorf(j.wholeFile(), "internal error in glyphc: %v", cause))
	}
}

// open reads the main source and the encoding.
func (j *job) open() error {
	main, err := j.search.Main(j.source)
	if errors.Is(err, locate.ErrTooLarge) {
		j.note(diagnose.Errorf(diag.Position{File: j.source, Line: 1, Column: 1}, "%v", err))
		return nil
	}
	if err != nil {
		return err
	}
	j.main = glyphsrc.File(main)
	if j.encoding = encoding.Named(j.Encoding); j.encoding != nil || j.Encoding == "" {
		return nil
	}
	if path.Ext(j.Encoding) == "" {
		return fmt.Errorf("unknown encoding %q: give a dvips .enc file, or one of %s", j.Encoding, strings.Join(encoding.Names(), ", "))
	}
	file, err := j.search.Encoding(j.Encoding)
	if err != nil {
		return err
	}
	var fault *diag.Diagnostic
	if j.encoding, fault = encoding.ParseDvips(file.Path, file.Data); fault != nil {
		j.note(fault)
	}
	return nil
}

// note keeps diagnostics, but none twice, and no more errors than the limit.
func (j *job) note(diagnostics ...*diag.Diagnostic) {
	for _, d := range diagnostics {
		alike := 0
		repeated := false
		for _, old := range j.diagnostics {
			if old.Warning == d.Warning {
				alike++
			}
			repeated = repeated || old.Position == d.Position && old.Message == d.Message && old.Glyph == d.Glyph
		}
		// The front end's own limit leaves room for its last word, that it gave up.
		if !repeated && alike <= j.Limits.Errors {
			j.diagnostics = append(j.diagnostics, d)
		}
	}
}

func (j *job) wholeFile() diag.Position { return diag.Position{File: j.main.Path} }

// name returns the output files' name. It is the caller's choice, never the source's.
func (j *job) name() string {
	base := path.Base(j.main.Path)
	return cmp.Or(j.Name, strings.TrimSuffix(base, path.Ext(base)), "font")
}

// runOptions returns the options for a silent run of the source. Runs may go on side by side.
func (j *job) runOptions(set map[string]float64) glyphsrc.Options {
	return glyphsrc.Options{
		Open: func(name, includer string) (glyphsrc.File, error) {
			file, err := j.search.Input(name, includer)
			return glyphsrc.File(file), err
		},
		Em:         j.Em,
		DesignSize: j.DesignSize,
		Bearings:   j.Bearings,
		Set:        set,
		KeepGoing:  j.KeepGoing,
		Limits:     j.Limits,
	}
}

// firstRun runs the source as the caller set it. The font is nil if the source is at fault.
func (j *job) firstRun(ctx context.Context, shipped func(*design.Glyph)) (*design.Font, error) {
	opts := j.runOptions(j.Set)
	opts.Output, opts.Shipped, opts.Skeletons = j.Output, shipped, j.report != nil
	font, diagnostics, err := glyphsrc.Run(resume.Attach(ctx, &j.again), j.main, opts)
	if err != nil {
		return nil, err
	}
	j.note(diagnostics...)
	if j.report != nil {
		j.report.Design = font
	}
	declared := font
	if font == nil && len(j.Set) > 0 {
		// A value out of range may be what broke the source, and only a run that ends tells the ranges.
		declared, _, _ = glyphsrc.Run(ctx, j.main, j.runOptions(nil))
	}
	if declared == nil {
		return nil, nil
	}
	return font, j.checkSettings(declared)
}

func (j *job) execute(ctx context.Context) ([]File, error) {
	_, err := j.firstRun(ctx, nil)
	return nil, err
}

// checkSettings refuses a name that the source does not declare, or a value outside its range.
func (j *job) checkSettings(font *design.Font) error {
	type bounds struct {
		min, max float64
		bounded  bool
	}
	declared := map[string]bounds{}
	for _, a := range font.Axes {
		declared[a.Tag] = bounds{a.Min, a.Max, true}
	}
	for _, p := range font.Parameters {
		declared[p.Name] = bounds{p.Min, p.Max, p.Min != p.Max}
	}
	names := slices.Sorted(maps.Keys(declared))
	for _, name := range slices.Sorted(maps.Keys(j.Set)) {
		switch b, ok := declared[name]; {
		case ok && b.bounded && (j.Set[name] < b.min || j.Set[name] > b.max):
			return fmt.Errorf("cannot set %s to %v: in %s it goes from %v to %v", name, j.Set[name], j.main.Path, b.min, b.max)
		case ok:
		case len(names) == 0:
			return fmt.Errorf("cannot set %s: %s has no axes or parameters", name, j.main.Path)
		case suggest.Nearest(name, names) != "":
			return fmt.Errorf("cannot set %s: %s has no such axis or parameter; did you mean %s?", name, j.main.Path, suggest.Nearest(name, names))
		default:
			return fmt.Errorf("cannot set %s: %s has only %s", name, j.main.Path, strings.Join(names, ", "))
		}
	}
	return nil
}
