package compile

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"strings"
	"sync/atomic"
	"unicode"

	"golang.org/x/sync/errgroup"

	"github.com/glyphc/glyphc/compile/internal/family"
	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// instances makes a static font of each named instance.
func (j *job) instances(ctx context.Context) ([]File, error) {
	standard, err := j.firstRun(ctx, nil)
	if standard == nil || err != nil {
		return nil, err
	}
	if len(standard.Instances) == 0 {
		return nil, fmt.Errorf(`%s names no instance: add a line such as: instance "Bold" at wght = 700;`, j.main.Path)
	}
	j.readStyles(standard)
	instances := j.styles.Reachable(j.freeAxes(standard))
	if len(instances) == 0 {
		return nil, fmt.Errorf("no instance of %s lies where its axes are set", j.main.Path)
	}
	formats := j.formatsOr(OTF)
	var emitters []emitter
	taken := map[string]bool{}
	for _, instance := range instances {
		plain := j.name() + "-" + fileWord(instance.Name)
		name := plain
		for n := 2; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprintf("%s-%d", plain, n)
		}
		taken[strings.ToLower(name)] = true
		emitters = append(emitters, j.filesOf(formats, name))
	}
	return j.statics(ctx, standard, instances, formats, emitters), nil
}

// statics draws some instances side by side, with the outlines that the formats need, and gives each to its emitter.
func (j *job) statics(ctx context.Context, standard *design.Font, instances []design.Instance, formats []Format, emitters []emitter) []File {
	branches, files := make([]*job, len(instances)), make([][]File, len(instances))
	free := j.freeAxes(standard)
	var done atomic.Int64
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i, instance := range instances {
		b := j.branch(instance.Location)
		b.styles, b.Progress, branches[i] = j.styles.At(instance), nil, b
		group.Go(func() error {
			defer b.notePanic()
			pool := b.startDrawing(ctx, formats)
			defer pool.Stop()
			if run := b.rerun(ctx, standard, pool.Add); run != nil {
				family.FollowAxes(run, standard, free)
				files[i] = b.static(ctx, run, pool, emitters[i])
			}
			if j.Progress != nil {
				j.Progress(j.source, int(done.Add(1)), len(instances))
			}
			return nil
		})
	}
	_ = group.Wait() // Each branch keeps its own faults.
	for _, b := range branches {
		if len(standard.Axes) == 0 {
			j.merge(b, "")
		} else {
			j.merge(b, b.styles.Own)
		}
	}
	return slices.Concat(files...)
}

// branch returns a copy of the job with more of its axes set.
func (j *job) branch(location map[string]float64) *job {
	set := *j.compiler
	set.Set = j.settingsAt(location)
	b := *j
	b.compiler, b.report, b.diagnostics = &set, nil, slices.Clone(j.diagnostics)
	return &b
}

// rerun runs the source silently as a branch has set it, unless that is the standard run. It returns nil if the source is at fault.
func (j *job) rerun(ctx context.Context, standard *design.Font, shipped func(*design.Glyph)) *design.Font {
	if !slices.ContainsFunc(standard.Axes, func(a design.Axis) bool { v, set := j.Set[a.Tag]; return set && v != a.Value }) {
		return new(*standard)
	}
	opts := j.runOptions(j.Set)
	opts.Shipped = shipped
	run, diagnostics, _ := glyphsrc.Run(ctx, j.main, opts)
	j.note(diagnostics...)
	return run
}

// merge reports only what is news: each place in the source, with the name of the first branch that had trouble there.
func (j *job) merge(branch *job, name string) {
	earlier := j.diagnostics
	for _, d := range branch.diagnostics {
		if slices.ContainsFunc(earlier, func(e *diag.Diagnostic) bool {
			return e.Position == d.Position && e.Glyph == d.Glyph && e.Warning == d.Warning
		}) {
			continue
		}
		if name != "" {
			d.Message = fmt.Sprintf("in %s: %s", name, d.Message)
		}
		j.note(d)
	}
}

// fileWord keeps only the letters and digits of a name, so that a source cannot choose where a file goes.
func fileWord(name string) string {
	const longest = 60
	word := slices.DeleteFunc([]rune(name), func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })
	if len(word) == 0 {
		return "instance"
	}
	return string(word[:min(len(word), longest)])
}
