package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/check"
	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/internal/stylename"
)

type checkCommand struct {
	Sources []string     `arg:"" name:"source" help:"A .glyph or .mf file, or a name to search for."`
	Format  check.Format `enum:"text,json,github" default:"text" help:"How to print findings: text, json, or github for annotations."`
	Strict  bool         `help:"Fail on warnings too, the build's among them."`
	sourceFlags
}

// Help returns what kong prints below the summary.
func (*checkCommand) Help() string {
	return `The rules are kink, almost-level, near-miss, dent, uneven-stems, empty-glyph, beyond-metrics, unanchored-mark, missing-character and unreadable; and for the sources of one family, invalid-axis, clashing-names, unequal-metrics and missing-link. A source switches one off, in a glyph or for the whole font, with allow "kink". The exit code is 1 if there are findings, but dent and uneven-stems only warn.

Example:

    glyphc check ring.glyph dial.glyph --format github`
}

// Run checks every source, also after one has failed, and ends with the worst exit code.
func (k *checkCommand) Run(ctx context.Context, c *console) error {
	var all []check.Finding
	var members []*check.Member
	worst := exitDone
	for _, source := range k.Sources {
		seen := len(all)
		for font, buildErr := range k.fonts(ctx, source) {
			findings, warnings := check.Warnings(font)
			c.diagnose(warnings)
			// A program may take any entry of the array for a failure.
			if k.Format == check.GitHub || k.Format == check.JSON && k.Strict {
				findings = append(findings, check.FromBuild(warnings)...)
			}
			if k.Strict && len(warnings) > 0 {
				worst = max(worst, exitSource)
			}
			var err error
			if font.Data != nil {
				var more []check.Finding
				more, err = check.Font(ctx, font)
				findings, members = append(findings, more...), append(members, check.NewMember(font))
			}
			if ctx.Err() != nil {
				return ctx.Err()
			}
			err = cmp.Or(err, buildErr)
			if faults, ok := errors.AsType[compile.Diagnostics](err); ok && k.Format != check.Text {
				findings = append(check.FromBuild(faults), findings...)
			}
			// What a roman and its italic share is reported once.
			findings = slices.DeleteFunc(findings, func(f check.Finding) bool { return slices.ContainsFunc(all[seen:], f.Repeats) })
			all, worst = append(all, findings...), max(worst, c.report(err))
		}
	}
	all = append(all, check.Families(members)...)
	if slices.ContainsFunc(all, func(f check.Finding) bool { return k.Strict || !f.Rule.Advisory() }) {
		worst = max(worst, exitSource)
	}
	if err := check.Write(c, k.Format, all); err != nil {
		return err
	}
	return exit(worst)
}

// fonts yields the font of a source and its build's error. If its roman and italic cannot
// be one font, it yields the two that a release makes of them.
func (k *checkCommand) fonts(ctx context.Context, source string) iter.Seq2[*load.Font, error] {
	return func(yield func(*load.Font, error) bool) {
		if load.IsFile(source) {
			yield(new(load.Font), fmt.Errorf("cannot check %s: give its source, to which findings are traced", source))
			return
		}
		opts := k.options()
		font, err := load.Source(ctx, source, opts)
		_, pinned := opts.Set[stylename.Ital]
		if run := font.Report.Design; err == nil || run == nil || pinned ||
			!slices.ContainsFunc(run.Axes, func(a design.Axis) bool { return a.Tag == stylename.Ital && a.Min <= 0 && a.Max >= 1 }) {
			yield(font, err)
			return
		}
		for _, ital := range []float64{0, 1} {
			opts.Set = map[string]float64{stylename.Ital: ital}
			maps.Copy(opts.Set, k.Set)
			if !yield(load.Source(ctx, source, opts)) {
				return
			}
		}
	}
}
