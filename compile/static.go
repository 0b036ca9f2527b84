package compile

import (
	"context"
	"errors"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/draw"
	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/internal/inspect"
	"github.com/glyphc/glyphc/otf"
)

// build draws each glyph as soon as the source ships it, in case the font turns out to be static.
func (j *job) build(ctx context.Context) ([]File, error) {
	if j.Instances {
		return j.instances(ctx)
	}
	formats := j.formatsOr(OTF)
	pool := j.startDrawing(ctx, formats)
	defer pool.Stop()
	font, err := j.firstRun(ctx, pool.Add)
	if font == nil || err != nil {
		return nil, err
	}
	j.readStyles(font)
	if free := j.freeAxes(font); len(free) > 0 {
		pool.Stop()
		formats = j.formatsOr(TTF)
		if err := j.checkVariableFormats(formats, free); err != nil {
			return nil, err
		}
		return j.variable(ctx, font, free, j.filesOf(formats, j.name())), nil
	}
	return j.static(ctx, font, pool, j.filesOf(formats, j.name())), nil
}

// An emitter takes a finished font. Its error may be an *otf.GlyphError, and it is then called again without that glyph.
type emitter func(*model.Model) ([]File, error)

func (j *job) filesOf(formats []Format, name string) emitter {
	return func(m *model.Model) ([]File, error) { return j.encode(m, formats, name) }
}

func (j *job) formatsOr(standard Format) []Format {
	if len(j.Formats) == 0 {
		return []Format{standard}
	}
	return j.Formats
}

func (j *job) startDrawing(ctx context.Context, formats []Format) *draw.Pool {
	opts := draw.Options{
		Cubic:     slices.Contains(formats, OTF) || slices.Contains(formats, UFO) || slices.Contains(formats, PFB),
		Quadratic: slices.Contains(formats, TTF) || slices.Contains(formats, WOFF2),
		Tolerance: j.Tolerance,
	}
	if j.Progress != nil {
		opts.Progress = func(done, total int) { j.Progress(j.source, done, total) }
	}
	return draw.Start(ctx, opts)
}

// modelOptions returns the options for assembling any run of the source.
func (j *job) modelOptions() model.Options {
	return model.Options{
		File: j.wholeFile(), Encoding: j.encoding, Family: j.Family, Date: j.Date,
		Without: map[string]bool{}, Incomplete: j.diagnostics.Failed(),
		Report: func(d *diag.Diagnostic) { j.note(d) },
	}
}

// static makes the files of one run of the source.
func (j *job) static(ctx context.Context, font *design.Font, pool *draw.Pool, emit emitter) []File {
	return j.finish(ctx, emit, nil, func(opts model.Options) (*model.Model, []*otf.GlyphError) {
		m, diagnostics := model.Assemble(font, opts)
		j.note(diagnostics...)
		return m, pool.Fill(m, j.Limits)
	})
}

// finish names and emits the font that drawn returns, which is nil if there can be none. If a glyph
// is at fault, it tries again without it: to keep going, or else to find the other faults. Only a variable font has ends.
func (j *job) finish(ctx context.Context, emit emitter, ends []draw.Location, drawn func(model.Options) (*model.Model, []*otf.GlyphError)) []File {
	opts := j.modelOptions()
	for range j.Limits.Errors {
		m, faults := drawn(opts)
		if m == nil || ctx.Err() != nil {
			return nil
		}
		if len(m.Sources) == 0 {
			if !j.diagnostics.Failed() {
				j.note(diagnose.Errorf(j.wholeFile(), "the source makes no glyph, so there is no font to write"))
			}
			return nil
		}
		if len(faults) == 0 {
			m.AddSpaces(j.wholeFile())
			j.styles.Name(&m.Font)
			if err := j.applySubset(&m.Font); err != nil {
				j.note(diagnose.Errorf(j.wholeFile(), "%v", err))
				return nil
			}
			files, err := emit(m)
			if err == nil {
				j.note(draw.ErasedComponents(ctx, m, ends)...)
				j.note(draw.BeyondReaders(m, slices.Contains(j.formatsOr(OTF), OTF))...)
				j.describe(m)
				return files
			}
			if _, reported := errors.AsType[*otf.FeatureError](err); reported {
				return nil
			}
			fault, ok := errors.AsType[*otf.GlyphError](err)
			if !ok {
				j.note(diagnose.Errorf(j.wholeFile(), "%v", err))
				return nil
			}
			faults = append(faults, fault)
		}
		for _, fault := range faults {
			j.note(j.locate(fault, m))
			opts.Without[fault.Glyph] = true
		}
	}
	return nil
}

// locate turns a glyph's fault into an error at its place in the source.
func (j *job) locate(fault *otf.GlyphError, m *model.Model) *diag.Diagnostic {
	i := slices.IndexFunc(m.Font.Glyphs, func(g otf.Glyph) bool { return g.Name == fault.Glyph })
	if i < 0 {
		return diagnose.Errorf(j.wholeFile(), "%v", fault)
	}
	return &diag.Diagnostic{Position: m.Sources[i].Position, Message: fault.Reason, Glyph: model.Label(m.Sources[i])}
}

// describe tells one of our own tools where each glyph of the font came from.
func (j *job) describe(m *model.Model) {
	if j.report == nil {
		return
	}
	j.report.Glyphs = nil
	if m.Font.Glyphs[0].Name != model.NotDef {
		j.report.Glyphs = []inspect.Glyph{{Name: model.NotDef}}
	}
	for i, g := range m.Font.Glyphs {
		j.report.Glyphs = append(j.report.Glyphs, inspect.Glyph{Name: g.Name, Runes: g.Runes, Source: m.Sources[i]})
	}
}
