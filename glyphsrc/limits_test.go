package glyphsrc_test

import (
	"runtime"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/limit"
)

func TestWorkOfWholeFont(t *testing.T) {
	run := func(glyphs, turns string) string {
		source := `for g = 1 upto ` + glyphs + `: glyph "g" & decimal g advance 1; for i = 1 upto ` + turns + `: a := 1; endfor endglyph; endfor`
		_, diagnostics, _ := runFiles(t, glyphsrc.Options{Limits: limit.Limits{FontSteps: 1_000_000}}, "a.glyph", map[string]string{"a.glyph": source})
		return diagnostics.Error()
	}
	if said := run("60000", "250000"); !strings.Contains(said, "--limit font-steps=") {
		t.Errorf("glyphs that each stay under the limit on steps gave %q", said)
	}
	if said := run("100", "5000"); said != "" {
		t.Errorf("many ordinary glyphs gave %q", said)
	}
}

func TestMemoryIsTheSourcesOwn(t *testing.T) {
	const memory = 2 << 20
	var hosts [][]byte
	opts := glyphsrc.Options{Limits: limit.Limits{Memory: memory}, Shipped: func(*design.Glyph) {
		if len(hosts) < 4 {
			hosts = append(hosts, make([]byte, memory))
			runtime.GC()
		}
	}}
	const prelude = `string s, kept[]; s := "x"; for i = 1 upto 16: s := s & s; endfor `
	for _, test := range []struct {
		name, statement string
		exceeds         bool
	}{
		{"garbage", `kept0 := s & "y";`, false},
		{"one string many times", `kept[g] := s; kept0 := s & "y";`, false},
		{"strings", `kept[g] := s & "y";`, true},
		{"variables", `for i = 1 upto 300: v[g][i] := i; endfor`, true},
		{"equations", `for i = 1 upto 100: u[g][i] = u[g][i+1] + 1; endfor`, true},
		{"ink", `for i = 1 upto 100: fill fullcircle scaled i; endfor`, true},
	} {
		hosts = nil
		source := prelude + `for g = 1 upto 200: glyph "g" & decimal g advance 1;` + test.statement + ` endglyph; endfor`
		_, diagnostics, _ := runFiles(t, opts, "a.glyph", map[string]string{"a.glyph": source})
		if said := diagnostics.Error(); test.exceeds != strings.Contains(said, "--limit memory=") || !test.exceeds && said != "" {
			t.Errorf("%s: got %q", test.name, said)
		}
	}
}
