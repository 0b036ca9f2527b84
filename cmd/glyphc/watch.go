package main

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/watch"
)

// usualAddress is tried first, so that a page left open finds the next run.
const usualAddress = "127.0.0.1:4597"

type watchCommand struct {
	Source string `arg:"" help:"A .glyph or .mf file, or a name to search for."`
	Listen string `placeholder:"127.0.0.1:PORT" help:"The loopback address to serve on (default: port 4597, or any free one)."`
	sourceFlags
}

// Help returns what kong prints below the summary.
func (*watchCommand) Help() string {
	return `Open the address that it prints, and save the source or anything that it inputs. Ctrl-C stops it.

Example:

    glyphc watch dial.glyph`
}

// Run serves the page until it is interrupted.
func (w *watchCommand) Run(ctx context.Context, c *console) error {
	listener, err := watch.Listen(cmp.Or(w.Listen, usualAddress))
	if err != nil && w.Listen == "" {
		listener, err = watch.Listen("127.0.0.1:0")
	}
	if err != nil {
		return err
	}
	opts := w.options()
	opts.Output = c
	return watch.Serve(ctx, listener, watch.Config{
		Source: w.Source, Options: opts,
		Ready: func(url string) { fmt.Fprintf(c, "watching %s at %s\n", w.Source, url) },
		Built: func(build watch.Build) {
			if build.Preview {
				return
			}
			c.diagnose(build.Font.Warnings)
			if c.report(build.Err) == exitDone {
				fmt.Fprintf(c, "built in %v\n", build.Took.Round(time.Millisecond))
			}
		},
	})
}
