package compile

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/compile/internal/vary"
	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/otf"
)

// freeAxes returns those that the caller did not pin.
func (j *job) freeAxes(font *design.Font) []design.Axis {
	return slices.DeleteFunc(slices.Clone(font.Axes), func(a design.Axis) bool {
		_, pinned := j.Set[a.Tag]
		return pinned
	})
}

// settingsAt returns the caller's settings, with the axes at a location.
func (j *job) settingsAt(location map[string]float64) map[string]float64 {
	set := map[string]float64{}
	maps.Copy(set, j.Set)
	maps.Copy(set, location)
	return set
}

// variable makes the files of a font that varies along some axes, given the run at their defaults.
func (j *job) variable(ctx context.Context, standard *design.Font, free []design.Axis) ([]File, error) {
	formats := j.formatsOr(TTF)
	if i := slices.IndexFunc(formats, func(f Format) bool { return f == OTF || f == PFB }); i >= 0 {
		var pins []string
		for _, a := range free {
			pins = append(pins, fmt.Sprintf("%s=%v", a.Tag, a.Default))
		}
		return nil, fmt.Errorf("%s makes a variable font, which cannot be %s: ask for .ttf or .woff2, "+
			"pin its axes with --set %s, or build its named instances with --instances", j.main.Path, map[Format]string{OTF: "an .otf", PFB: "a .pfb"}[formats[i]], strings.Join(pins, ","))
	}
	if len(free) > vary.MaxAxes {
		j.note(diagnose.Errorf(free[vary.MaxAxes].Position, "no more than %d axes can vary at once: pin the others with --set", vary.MaxAxes))
		return nil, nil
	}
	opts := vary.Options{
		Axes: free, Said: slices.Clone(j.diagnostics), Tolerance: j.Tolerance, Limits: j.Limits,
		Run: func(at map[string]float64, only string) (*design.Font, diag.List) {
			opts := j.runOptions(j.settingsAt(at))
			opts.Only = only
			font, diagnostics, _ := glyphsrc.Run(ctx, j.main, opts)
			return font, diagnostics
		},
	}
	if j.Progress != nil {
		opts.Progress = func(done, total int) { j.Progress(j.source, done, total) }
	}
	builder := vary.New(ctx, standard, opts)
	var warnings Diagnostics
	files := j.finish(ctx, formats, j.name(), func(opts model.Options) (*model.Model, []*otf.GlyphError) {
		result := builder.Build(opts)
		j.note(result.Diagnostics...)
		warnings = result.Shortfalls
		return result.Model, result.Faults
	})
	// Every glyph that falls short is named, whatever the limit on messages.
	j.diagnostics = append(j.diagnostics, warnings...)
	return files, nil
}

// instances makes a static font of each named instance.
func (j *job) instances(ctx context.Context) ([]File, error) {
	standard, err := j.firstRun(ctx, nil)
	if standard == nil || err != nil {
		return nil, err
	}
	if len(standard.Instances) == 0 {
		return nil, fmt.Errorf(`%s names no instance: add a line such as: instance "Bold" at wght = 700;`, j.main.Path)
	}
	instances := vary.Instances(standard, j.freeAxes(standard))
	if len(instances) == 0 {
		return nil, fmt.Errorf("no instance of %s lies where its axes are set", j.main.Path)
	}
	var files []File
	taken := map[string]bool{}
	for _, instance := range instances {
		plain := j.name() + "-" + fileWord(instance.Name)
		name := plain
		for n := 2; taken[strings.ToLower(name)]; n++ {
			name = fmt.Sprintf("%s-%d", plain, n)
		}
		taken[strings.ToLower(name)] = true
		files = append(files, j.instance(ctx, instance, name)...)
	}
	return files, nil
}

// instance reports only what is news: each place in the source, with the first instance that had trouble there.
func (j *job) instance(ctx context.Context, instance design.Instance, name string) []File {
	styled := *j.compiler
	styled.Style = instance.Name
	own := &job{compiler: &styled, source: j.source, search: j.search, main: j.main, encoding: j.encoding}
	formats := j.formatsOr(OTF)
	pool := own.startDrawing(ctx, formats)
	defer pool.Stop()
	opts := j.runOptions(j.settingsAt(instance.Location))
	opts.Shipped = pool.Add
	font, diagnostics, _ := glyphsrc.Run(ctx, j.main, opts)
	own.note(diagnostics...)
	var files []File
	if font != nil {
		files = own.static(ctx, font, pool, formats, name)
	}
	earlier := j.diagnostics
	for _, d := range own.diagnostics {
		if !slices.ContainsFunc(earlier, func(e *diag.Diagnostic) bool {
			return e.Position == d.Position && e.Glyph == d.Glyph && e.Warning == d.Warning
		}) {
			d.Message = fmt.Sprintf("in %s: %s", instance.Name, d.Message)
			j.note(d)
		}
	}
	return files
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
