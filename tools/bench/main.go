// Command bench times whole glyphc processes beside their peers, in turns, and
// prints ratios of the medians. It needs TeX Live; peers that are not installed are skipped.
//
//	go run ./tools/bench [flags] [SECTION...]
//
// The sections are fonts, peers, family, release, scaling, drawing, features, memory, watch and baseline. The default is all of them.
// The last compares processor time, size and peak memory with another build of glyphc:
//
//	go run ./tools/bench -baseline BINARY [-sources A.glyph,B.mf] [-turns N] baseline
package main

import (
	"context"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"text/tabwriter"
	"time"
)

type section struct {
	name, title string
	run         func(*bench) error
}

func sections() []section {
	return []section{
		{"fonts", "One font, against mf's bitmaps at 1000 pixels per em", (*bench).fonts},
		{"peers", "cmr10, against other ways to an outline font", (*bench).peers},
		{"family", "All of Computer Modern, against a run of mf for each font", (*bench).family},
		{"release", "A release of Batten, against its variable font alone", (*bench).release},
		{"scaling", "Ten times the work", (*bench).scaling},
		{"drawing", "300 serif letters, against the same skeletons under a round pen", (*bench).drawing},
		{"features", "A feature file, against fontTools", (*bench).features},
		{"memory", "Peak memory", (*bench).memory},
		{"watch", "From saving a source to having the new font", (*bench).watch},
		{"baseline", "Against another build of glyphc", (*bench).againstBaseline},
	}
}

// A bench is one run of the benchmark.
type bench struct {
	ctx    context.Context
	glyphc string
	folder string // for sources and outputs
	budget time.Duration
	turns  int
	// baseline is a binary to compare with, on sources that commas part.
	baseline, sources string
	table             *tabwriter.Writer
}

func main() {
	b := &bench{table: tabwriter.NewWriter(os.Stdout, 0, 0, 3, ' ', 0)}
	flag.StringVar(&b.glyphc, "glyphc", "", "time this `binary`, instead of building one")
	flag.DurationVar(&b.budget, "time", 3*time.Second, "take turns for this long in each comparison")
	flag.IntVar(&b.turns, "turns", 3, "take at least so many turns; three are the fewest that have a median of their own")
	flag.StringVar(&b.baseline, "baseline", "", "compare with this `binary`")
	flag.StringVar(&b.sources, "sources", usualSources, "the `files`, parted by commas, to compare with the baseline on")
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func (b *bench) run(chosen []string) (err error) {
	for _, name := range chosen {
		if !slices.ContainsFunc(sections(), func(s section) bool { return s.name == name }) {
			return fmt.Errorf("there is no section %q", name)
		}
	}
	var stop context.CancelFunc
	b.ctx, stop = signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if b.folder, err = os.MkdirTemp("", "glyphc-bench-"); err != nil {
		return err
	}
	defer os.RemoveAll(b.folder)
	if err := b.prepareBinary(); err != nil {
		return err
	}
	fmt.Printf("%s/%s, %d cores, %s\n", runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), runtime.Version())
	for _, s := range sections() {
		if len(chosen) > 0 && !slices.Contains(chosen, s.name) {
			continue
		}
		fmt.Printf("\n%s\n", s.title)
		err := s.run(b)
		if b.table.Flush(); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) prepareBinary() (err error) {
	if b.glyphc != "" {
		b.glyphc, err = filepath.Abs(b.glyphc)
		return err
	}
	b.glyphc = filepath.Join(b.folder, "glyphc")
	build := exec.CommandContext(b.ctx, "go", "build", "-o", b.glyphc, "github.com/glyphc/glyphc/cmd/glyphc")
	build.Env, build.Stderr = append(os.Environ(), "CGO_ENABLED=0"), os.Stderr
	return build.Run()
}

func (b *bench) row(format string, args ...any) { fmt.Fprintf(b.table, "  "+format+"\n", args...) }
