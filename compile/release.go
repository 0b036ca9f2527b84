package compile

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/draw"
	"github.com/glyphc/glyphc/compile/internal/family"
	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/compile/internal/release"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/internal/stylename"
	"github.com/glyphc/glyphc/otf"
)

// Release compiles the sources of one family to all that it ships as. The files are named
// "variable/Family[wght].ttf", "otf/Family-Bold.otf", "ttf/Family-Bold.ttf",
// "webfonts/Family[wght].woff2", "webfonts/Family.css" and "proof.html".
//
// Errors are as for [Build]. The options Formats, Name, Instances and Style must not be set.
func Release(ctx context.Context, sources []string, opts Options) (Result, error) {
	switch {
	case len(sources) == 0:
		return Result{}, errors.New("a release needs a source")
	case opts.Style != "":
		return Result{}, fmt.Errorf("the fonts of a release cannot all have the style %q: use font_style", opts.Style)
	case len(opts.Formats) > 0 || opts.Name != "" || opts.Instances:
		return Result{}, errors.New("a release chooses its own formats, names and instances")
	}
	c, err := newCompiler(opts)
	if err != nil {
		return Result{}, err
	}
	var groups []release.Group
	var diagnostics Diagnostics
	whole := true
	for _, source := range sources {
		var own []release.Group
		result, err := c.do(ctx, source, func(j *job, ctx context.Context) (_ []File, err error) {
			own, err = j.groups(ctx)
			return nil, err
		})
		faults, ok := errors.AsType[Diagnostics](err)
		if err != nil && !ok {
			return Result{}, err
		}
		groups, diagnostics, whole = append(groups, own...), slices.Concat(diagnostics, result.Warnings, faults), whole && own != nil
	}
	var files []File
	if whole && (c.KeepGoing || !diagnostics.Failed()) {
		made, more := release.Make(ctx, groups)
		for _, file := range made {
			files = append(files, File(file))
		}
		diagnostics = append(diagnostics, more...)
	}
	if err := ctx.Err(); err != nil {
		return Result{}, err
	}
	return c.outcome(files, diagnostics)
}

// groups draws all the fonts of a source. It returns nil if one of them cannot be made.
func (j *job) groups(ctx context.Context) ([]release.Group, error) {
	standard, err := j.firstRun(ctx, nil)
	if standard == nil || err != nil {
		return nil, err
	}
	j.readStyles(standard)
	free := j.freeAxes(standard)
	instances := j.styles.Reachable(free)
	var groups []release.Group
	for _, half := range halves(free) {
		b := j.branch(half)
		run := b.rerun(ctx, standard, nil)
		var variable *release.Font
		if run != nil {
			_, style := model.Names(run)
			b.styles = family.Read(run, style, "")
			instances = b.styles.WithOwn(instances, j.wholeFile())
			if varying := b.freeAxes(run); len(varying) > 0 {
				b.variable(ctx, run, varying, b.keep(&variable))
				if variable == nil {
					run = nil
				}
			}
		}
		if j.merge(b); run == nil {
			return nil, nil
		}
		groups = append(groups, release.Group{Variable: variable})
	}

	statics, emitters := make([]*release.Font, len(instances)), make([]emitter, len(instances))
	for i := range instances {
		emitters[i] = j.keep(&statics[i])
	}
	if j.statics(ctx, standard, instances, []Format{OTF, TTF}, emitters); slices.Contains(statics, nil) {
		return nil, nil
	}
	for i, instance := range instances {
		g := &groups[0]
		if instance.Location[stylename.Ital] == 1 {
			g = &groups[len(groups)-1]
		}
		g.Statics = append(g.Statics, statics[i])
	}
	return groups, nil
}

// halves returns the settings that part a source's roman from its italic, which need not interpolate, or one empty setting.
func halves(free []design.Axis) []map[string]float64 {
	if slices.ContainsFunc(free, func(a design.Axis) bool { return a.Tag == stylename.Ital && a.Min <= 0 && a.Max >= 1 }) {
		return []map[string]float64{{stylename.Ital: 0}, {stylename.Ital: 1}}
	}
	return []map[string]float64{nil}
}

// keep returns an emitter that measures a font and puts it aside. It is encoded when the whole family is known.
func (j *job) keep(kept **release.Font) emitter {
	return func(m *model.Model) ([]File, error) {
		font := draw.WithoutOverlaps(m.Font)
		line, err := otf.MeasureLine(font)
		if err == nil {
			*kept = &release.Font{Font: font, Line: line, Source: j.wholeFile()}
		}
		return nil, err
	}
}
