package main

import (
	"os/exec"
	"path/filepath"
	"strings"
)

// batten returns the path of that sample's main source.
func (b *bench) batten() (string, error) {
	module, err := exec.CommandContext(b.ctx, "go", "list", "-m", "-f", "{{.Dir}}", "github.com/glyphc/glyphc").Output()
	return filepath.Join(strings.TrimSpace(string(module)), "samples", "batten", "batten.glyph"), err
}

func (b *bench) release() error {
	source, err := b.batten()
	if err != nil {
		return err
	}
	costs, err := b.race(b.build(source, "-o", "font.ttf"), b.process(b.glyphc, "release", source, "-o", "release"))
	if err != nil {
		return err
	}
	variable, release := costs[0], costs[1]
	b.row("variable font\trelease\tratio\tratio of processor time\tpeak")
	b.row("%v\t%v\t%.2f\t%.2f\t%.0f MB", variable, release, release.over(variable), float64(release.processor)/float64(variable.processor), release.megabytes)
	return nil
}
