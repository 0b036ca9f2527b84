package main

import (
	"fmt"
	"strings"
	"testing"
	"testing/synctest"
	"time"

	"github.com/glyphc/glyphc/compile"
)

func TestColour(t *testing.T) {
	fault := &compile.Diagnostic{Message: "no good"}
	fault.File, fault.Line, fault.Column, fault.Text = "a.mf", 1, 2, "x^y"
	for colour, want := range map[bool]string{
		false: "a.mf:1:2: no good\n    x^y\n     ^\n",
		true:  "\x1b[1ma.mf:1:2:\x1b[0m \x1b[1;31mno good\x1b[0m\n    x^y\n     \x1b[1;31m^\x1b[0m\n",
	} {
		var screen strings.Builder
		if (&console{stderr: &screen, colour: colour}).report(compile.Diagnostics{fault}); screen.String() != want {
			t.Errorf("got %q, want %q", screen.String(), want)
		}
	}
}

func TestProgressBarShowsOnlyOnLongBuilds(t *testing.T) {
	if new(console).progress(1) != nil {
		t.Error("there is a bar without a terminal")
	}
	synctest.Test(t, func(t *testing.T) {
		var screen strings.Builder
		c := &console{stdout: &screen, stderr: &screen, terminal: true}
		progress := c.progress(1)
		progress("dir/a.mf", 1, 4)
		time.Sleep(barDelay)
		progress("dir/a.mf", 2, 4)
		progress("dir/a.mf", 3, 4)
		fmt.Fprint(c, "done")
		if want := "\r████████████░░░░░░░░░░░░ 2/4 glyphs  a.mf\x1b[K\r\x1b[Kdone"; screen.String() != want {
			t.Errorf("got %q, want %q", screen.String(), want)
		}
	})
}
