package compile

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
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
	for i, source := range sources {
		if slices.ContainsFunc(sources[:i], func(earlier string) bool { return filepath.Clean(earlier) == filepath.Clean(source) }) {
			return Result{}, fmt.Errorf("%s is given twice", source)
		}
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
	var groups []release.Group
	for _, half := range halves(j.freeAxes(standard)) {
		b, name := j.branch(half), ""
		if half != nil {
			name = stylename.Usual(stylename.Ital, half[stylename.Ital])
		}
		var group release.Group
		run := b.rerun(ctx, standard, nil)
		ok := run != nil && b.drawVariable(ctx, run, &group)
		if j.merge(b, name); !ok {
			return nil, nil
		}
		instances := b.styles.Reachable(b.freeAxes(run))
		if half != nil && half[stylename.Ital] == 0 {
			// An instance between the two goes with the roman.
			instances = slices.DeleteFunc(b.styles.Reachable(j.freeAxes(run)), func(i design.Instance) bool { return i.Location[stylename.Ital] == 1 })
		}
		ok = b.drawStatics(ctx, run, b.styles.WithOwn(instances, j.wholeFile()), &group)
		if j.merge(b, ""); !ok {
			return nil, nil
		}
		groups = append(groups, group)
	}
	return groups, nil
}

// drawVariable names a branch's styles, and gives its group a variable font if an axis is still free.
func (j *job) drawVariable(ctx context.Context, run *design.Font, group *release.Group) (ok bool) {
	_, style := model.Names(run)
	j.styles = family.Read(run, style, "")
	free := j.freeAxes(run)
	if len(free) > 0 {
		j.variable(ctx, run, free, j.keep(run, &group.Variable))
	}
	return len(free) == 0 || group.Variable != nil
}

func (j *job) drawStatics(ctx context.Context, run *design.Font, instances []design.Instance, group *release.Group) (ok bool) {
	group.Statics = make([]*release.Font, len(instances))
	var emitters []emitter
	for i := range instances {
		emitters = append(emitters, j.keep(run, &group.Statics[i]))
	}
	j.statics(ctx, run, instances, []Format{OTF, TTF}, emitters)
	return !slices.Contains(group.Statics, nil)
}

// halves returns the settings that part a source's roman from its italic, which need not interpolate, or one empty setting.
func halves(free []design.Axis) []map[string]float64 {
	if slices.ContainsFunc(free, func(a design.Axis) bool { return a.Tag == stylename.Ital && a.Min <= 0 && a.Max >= 1 }) {
		return []map[string]float64{{stylename.Ital: 0}, {stylename.Ital: 1}}
	}
	return []map[string]float64{nil}
}

// keep returns an emitter that measures a font and puts it aside. It is encoded when the whole family is known.
func (j *job) keep(run *design.Font, kept **release.Font) emitter {
	return func(m *model.Model) ([]File, error) {
		font := draw.WithoutOverlaps(m.Font)
		line, err := otf.MeasureLine(font)
		if err != nil {
			return nil, err
		}
		font.Features.Report = nil // It has heard all, and the formats are encoded side by side.
		// A classic font's line comes from its boxes, and is no statement that the family must keep to.
		if run.Classic != nil && run.Info.Ascender == nil {
			font.Metrics.Ascender = nil
		}
		if run.Classic != nil && run.Info.Descender == nil {
			font.Metrics.Descender = nil
		}
		*kept = &release.Font{Font: font, Line: line, Source: j.wholeFile()}
		return nil, nil
	}
}
