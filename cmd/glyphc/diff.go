package main

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/diff"
	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/cmd/glyphc/internal/output"
)

type diffCommand struct {
	Old    string  `arg:"" help:"A source or a compiled font."`
	New    string  `arg:"" help:"Another."`
	Output string  `short:"o" placeholder:"FILE.html" help:"Also write a page that lays the new glyphs over the old."`
	Within float64 `placeholder:"UNITS" help:"Pass over what has moved no further than this."`
	sourceFlags
}

// Help returns what kong prints below the summary.
func (*diffCommand) Help() string {
	return `The exit code is 1 if the fonts differ.

Examples:

    glyphc diff released/ring.otf ring.glyph -o changes.html
    glyphc diff ring.otf ring.ttf --within 2`
}

// Run compares the fonts.
func (d *diffCommand) Run(ctx context.Context, c *console) error {
	if d.Output != "" && !strings.EqualFold(filepath.Ext(d.Output), ".html") {
		return fmt.Errorf("cannot write %s: a comparison is an .html file", d.Output)
	}
	if !(d.Within >= 0) {
		return errors.New("--within needs a length of 0 or more")
	}
	if d.Output != "" {
		if err := output.Writable(filepath.Dir(d.Output)); err != nil {
			return err
		}
	}
	old, new, err := load.Pair(ctx, d.Old, d.New, d.options())
	c.diagnose(old.Warnings)
	c.diagnose(new.Warnings)
	if err != nil {
		return err
	}
	report, err := diff.Compare(ctx, old.Font, new.Font, d.Within)
	if err != nil {
		return err
	}
	if err := report.WriteText(c); err != nil {
		return err
	}
	if d.Output != "" {
		page, err := report.HTML(d.Old, d.New)
		if err != nil {
			return err
		}
		if err := output.WriteFile(ctx, d.Output, page); err != nil {
			return err
		}
		fmt.Fprintln(c, "wrote", d.Output)
	}
	if len(report.Differences) > 0 {
		return exit(exitSource)
	}
	return nil
}
