package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/check"
	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/compile"
)

type checkCommand struct {
	Sources []string     `arg:"" name:"source" help:"A .glyph or .mf file, or a name to search for."`
	Format  check.Format `enum:"text,json,github" default:"text" help:"How to print findings: text, json, or github for annotations."`
	sourceFlags
}

// Help returns what kong prints below the summary.
func (*checkCommand) Help() string {
	return `The rules are kink, almost-level, near-miss, empty-glyph, beyond-metrics, unanchored-mark, missing-character and unreadable. A source switches one off, in a glyph or for the whole font, with allow "kink". The exit code is 1 if there are findings.

Example:

    glyphc check ring.glyph dial.glyph --format github`
}

// Run checks every source, also after one has failed, and ends with the worst exit code.
func (k *checkCommand) Run(ctx context.Context, c *console) error {
	var all []check.Finding
	worst := exitDone
	for _, source := range k.Sources {
		findings, err := k.check(ctx, c, source)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if faults, ok := errors.AsType[compile.Diagnostics](err); ok && k.Format != check.Text {
			all = append(all, check.Failures(faults)...)
		}
		all, worst = append(all, findings...), max(worst, c.report(err))
	}
	if len(all) > 0 {
		worst = max(worst, exitSource)
	}
	if err := check.Write(c, k.Format, all); err != nil {
		return err
	}
	return exit(worst)
}

func (k *checkCommand) check(ctx context.Context, c *console, source string) ([]check.Finding, error) {
	if load.IsFile(source) {
		return nil, fmt.Errorf("cannot check %s: give its source, to which findings are traced", source)
	}
	font, buildErr := load.Source(ctx, source, k.options())
	c.diagnose(font.Warnings)
	if font.Data == nil {
		return nil, buildErr
	}
	findings, err := check.Font(ctx, font)
	if err != nil {
		return nil, err
	}
	return findings, buildErr
}
