package compile

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/compile/internal/draw"
	"github.com/glyphc/glyphc/compile/internal/model"
	"github.com/glyphc/glyphc/compile/internal/vary"
	"github.com/glyphc/glyphc/glyphsrc/design"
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

// axisEnds returns the locations at which one axis is at an end, and the others at their defaults.
func (j *job) axisEnds(ctx context.Context, free []design.Axis) (ends []draw.Location) {
	for _, axis := range free {
		for _, end := range []float64{axis.Min, axis.Max} {
			set := j.settingsAt(map[string]float64{axis.Tag: end})
			ends = append(ends, func(g *design.Glyph) *design.Glyph { return j.again.Program.Glyph(ctx, set, g) })
		}
	}
	return ends
}

func (j *job) checkVariableFormats(formats []Format, free []design.Axis) error {
	if i := slices.IndexFunc(formats, func(f Format) bool { return f == OTF || f == PFB }); i >= 0 {
		var pins []string
		for _, a := range free {
			pins = append(pins, fmt.Sprintf("%s=%v", a.Tag, a.Default))
		}
		return fmt.Errorf("%s makes a variable font, which cannot be %s: ask for .ttf or .woff2, "+
			"pin its axes with --set %s, or build its named instances with --instances", j.main.Path, map[Format]string{OTF: "an .otf", PFB: "a .pfb"}[formats[i]], strings.Join(pins, ","))
	}
	return nil
}

// variable makes the files of a font that varies along some axes, given the run at their defaults.
func (j *job) variable(ctx context.Context, standard *design.Font, free []design.Axis, emit emitter) []File {
	if len(free) > vary.MaxAxes {
		j.note(diagnose.Errorf(free[vary.MaxAxes].Position, "no more than %d axes can vary at once: pin the others with --set", vary.MaxAxes))
		return nil
	}
	opts := vary.Options{
		Axes: free, Said: slices.Clone(j.diagnostics), Tolerance: j.Tolerance, Limits: j.Limits,
		Program: j.again.Program, Settings: j.settingsAt,
	}
	if j.Progress != nil {
		opts.Progress = func(done, total int) { j.Progress(j.source, done, total) }
	}
	builder := vary.New(ctx, standard, opts)
	var warnings Diagnostics
	files := j.finish(ctx, emit, j.axisEnds(ctx, free), func(opts model.Options) (*model.Model, []*otf.GlyphError) {
		result := builder.Build(opts)
		j.note(result.Diagnostics...)
		warnings = result.Shortfalls
		return result.Model, result.Faults
	})
	// Every glyph that falls short is named, whatever the limit on messages.
	j.diagnostics = append(j.diagnostics, warnings...)
	return files
}
