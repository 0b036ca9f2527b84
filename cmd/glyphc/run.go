package main

import (
	"context"

	"github.com/glyphc/glyphc/compile"
)

type runCommand struct {
	Source string `arg:"" help:"A .glyph or .mf file, or a name to search for."`
	sourceFlags
}

// Help returns what kong prints below the summary.
func (*runCommand) Help() string {
	return `What show and message print goes to standard output.

Example:

    glyphc run sums.mf`
}

// Run executes the source.
func (r *runCommand) Run(ctx context.Context, c *console) error {
	opts := r.options()
	opts.Output = c
	result, err := compile.Run(ctx, r.Source, opts)
	c.diagnose(result.Warnings)
	return err
}
