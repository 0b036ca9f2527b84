package main

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/output"
	"github.com/glyphc/glyphc/compile"
)

type buildCommand struct {
	Sources   []string         `arg:"" name:"source" help:"A .glyph or .mf file, or a name to search for, such as cmr10."`
	Output    string           `short:"o" placeholder:"PATH" help:"A file, whose ending gives the format, or a folder (default: the working folder)."`
	Format    []compile.Format `enum:"otf,ttf,woff2,ufo,pfb" placeholder:"FORMAT" help:"Any of otf, ttf, woff2, ufo and pfb (default: otf, or ttf for a variable font)."`
	Instances bool             `help:"Build each named instance as a static font, in place of a variable font."`
	subsetFlag
	sourceFlags
}

// subsetFlag is a flag of the commands that write fonts.
type subsetFlag struct {
	Subset []string `sep:"none" placeholder:"CHARACTERS" help:"Keep only these characters, and the glyphs that they lead to: sets, ranges and characters, as in \"latin-1 U+0100-U+017F €\"."`
}

// subset joins the lists of all the flags. An empty one stays apart from none, so that it is refused.
func (f subsetFlag) subset() string {
	if f.Subset == nil {
		return ""
	}
	return cmp.Or(strings.Join(f.Subset, " "), " ")
}

// Help returns what kong prints below the summary.
func (*buildCommand) Help() string {
	return `Examples:

    glyphc build ring.glyph
    glyphc build dial.glyph --set wght=700 --set wdth=100 -o dial-bold.otf
    glyphc build dial.glyph --instances -o fonts
    glyphc build dial.glyph --subset "ascii €" -o dial.woff2
    glyphc build cmr10 cmbx10 cmti10 --format otf,woff2 -o fonts
    glyphc build bbm10 ecrm1000 --format pfb
    glyphc build old.mf --encoding t1 --family "Old Face" --keep-going`
}

// Run builds every source, also after one has failed, and ends with the worst exit code.
func (b *buildCommand) Run(ctx context.Context, c *console) error {
	plan, err := output.NewPlan(b.Output, b.Format, b.Sources)
	if err != nil {
		return err
	}
	if err := plan.Writable(); err != nil {
		return err
	}
	opts := b.options()
	opts.Formats, opts.Name, opts.Instances, opts.Subset = plan.Formats, plan.Name, b.Instances, b.subset()
	opts.Output, opts.Progress = c, c.progress(len(b.Sources))
	worst := exitDone
	for result, err := range compile.BuildAll(ctx, b.Sources, opts) {
		c.diagnose(result.Warnings)
		worst = max(worst, c.report(err))
		if len(result.Files) > 0 {
			written, err := plan.Write(ctx, result.Files)
			for _, path := range written {
				fmt.Fprintln(c, "wrote", path)
			}
			worst = max(worst, c.report(err))
		}
		if worst == exitInterrupted {
			break
		}
	}
	return exit(worst)
}
