package main

import (
	"context"
	"fmt"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/output"
	"github.com/glyphc/glyphc/compile"
)

type releaseCommand struct {
	Sources []string `arg:"" name:"source" help:"The family's .glyph or .mf files, or names to search for."`
	Output  string   `short:"o" default:"release" placeholder:"DIR" help:"The folder to write to (default: release)."`
	subsetFlag
	sourceFlags
}

// Help returns what kong prints below the summary.
func (*releaseCommand) Help() string {
	return `It writes variable/, otf/, ttf/, webfonts/ with a style sheet, and proof.html. A failure leaves an earlier release whole.

Examples:

    glyphc release batten.glyph -o fonts
    glyphc release roman.glyph italic.glyph -o fonts
    glyphc release cmr10 cmbx10 cmti10 -o fonts`
}

// Run builds the whole family before it writes anything.
func (r *releaseCommand) Run(ctx context.Context, c *console) error {
	if err := output.Writable(r.Output); err != nil {
		return err
	}
	opts := r.options()
	opts.Subset = r.subset()
	opts.Output, opts.Progress = c, c.progress(len(r.Sources))
	result, buildErr := compile.Release(ctx, r.Sources, opts)
	c.diagnose(result.Warnings)
	worst := c.report(buildErr)
	if len(result.Files) > 0 {
		written, err := output.WriteRelease(ctx, r.Output, result.Files)
		for _, path := range written {
			fmt.Fprintln(c, "wrote", path)
		}
		worst = max(worst, c.report(err))
	}
	return exit(worst)
}
