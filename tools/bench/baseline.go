package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
)

// usualSources are compared with a baseline unless others are named. They are relative to the repository.
const usualSources = "cmr10.mf,samples/batten/batten.glyph,samples/computer-modern.glyph,compile/testdata/variable/striped-weight.glyph," +
	"compile/testdata/variable/erased-terminal.glyph,compile/testdata/variable/crossing-strokes.glyph"

// againstBaseline builds each source with both binaries, in turns.
func (b *bench) againstBaseline() error {
	if b.baseline == "" {
		b.row("none was named with -baseline")
		return nil
	}
	baseline, err := filepath.Abs(b.baseline)
	if err != nil {
		return err
	}
	b.row("source\tprocessor time\tbaseline's\ttimes as fast\tbytes\tbaseline's\tpeak\tbaseline's")
	for source := range strings.SplitSeq(b.sources, ",") {
		// A name that is no file here is left to glyphc, which looks in the TeX installation.
		if _, missing := os.Stat(source); missing == nil {
			if source, err = filepath.Abs(source); err != nil {
				return err
			}
		}
		if err := b.compareBuilds(baseline, source); err != nil {
			return err
		}
	}
	return nil
}

func (b *bench) compareBuilds(baseline, source string) error {
	var contestants []contestant
	var folders []string
	for _, binary := range []string{b.glyphc, baseline} {
		folder, err := os.MkdirTemp(b.folder, "")
		if err != nil {
			return err
		}
		// With no output named, each source gets the format that is usual for it.
		folders, contestants = append(folders, folder), append(contestants, func() (cost, error) {
			command := b.command(binary, "build", source)
			command.Dir = folder
			return measure(command)
		})
	}
	costs, err := b.race(contestants...)
	if err != nil {
		return err
	}
	var sizes [2]int64
	for i, folder := range folders {
		if sizes[i], err = sizeOfFiles(folder); err != nil {
			return err
		}
	}
	now, then := costs[0], costs[1]
	b.row("%s\t%.3f s\t%.3f s\t%.2f\t%d\t%d\t%.0f MB\t%.0f MB", filepath.Base(source), now.processor.Seconds(), then.processor.Seconds(),
		float64(then.processor)/float64(now.processor), sizes[0], sizes[1], now.megabytes, then.megabytes)
	return nil
}

func sizeOfFiles(folder string) (size int64, err error) {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		info, err := entry.Info()
		if err != nil {
			return 0, fmt.Errorf("measuring the output: %w", err)
		}
		size += info.Size()
	}
	return size, err
}
