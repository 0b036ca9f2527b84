package compile_test

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/tools/fidelity/compare"
)

func TestVariableSamples(t *testing.T) {
	freeType, noFreeType := compare.FreeType()
	sources, _ := filepath.Glob("../samples/variable/*.glyph")
	for _, source := range append(sources, "../samples/dial.glyph") {
		t.Run(filepath.Base(source), func(t *testing.T) {
			t.Parallel()
			v := buildVaried(t, filepath.Base(source), compile.Options{FS: os.DirFS(filepath.Dir(source))})
			v.checkTrue(t, compare.GoText, 8)
			t.Run("FreeType and HarfBuzz", func(t *testing.T) {
				if noFreeType != nil {
					t.Skip(noFreeType)
				}
				v.checkTrue(t, freeType, 1)
			})
			t.Run("OTS", v.checkSanitary)
		})
	}
}

func (v varied) checkSanitary(t *testing.T) {
	if _, err := exec.LookPath("ots-sanitize"); err != nil {
		t.Skip(err)
	}
	path := filepath.Join(t.TempDir(), "font.ttf")
	if err := os.WriteFile(path, v.Files[0].Data, 0o666); err != nil {
		t.Fatal(err)
	}
	if out, err := exec.Command("ots-sanitize", path).CombinedOutput(); err != nil || strings.Contains(string(out), "WARNING") {
		t.Errorf("%v\n%s", err, out)
	}
}

// besideKnuth adds some files to Computer Modern's.
type besideKnuth struct{ own fs.FS }

func (b besideKnuth) Open(name string) (fs.File, error) {
	if file, err := b.own.Open(name); err == nil {
		return file, nil
	}
	return knuthFS{}.Open(name)
}

// TestVariableComputerModern keeps to the capitals, figures and punctuation: enough to be surveyed as a large font, and quick.
func TestVariableComputerModern(t *testing.T) {
	sample, err := os.ReadFile("../samples/computer-modern.glyph")
	if err != nil {
		t.Fatal(err)
	}
	figures := strings.Replace(string(sample), "input roman;", "mode_setup; font_setup;\ninput romanu; input romand; input punct;", 1)
	files := besideKnuth{fstest.MapFS{"modern.glyph": {Data: []byte(figures)}}}
	v := buildVaried(t, "modern.glyph", compile.Options{FS: files, Encoding: "ot1"})
	// The apostrophe has masters at 600 and 606.25, whose points lie in different places along its tail.
	report := v.compare(t, compare.GoText, 10, weights(602, 604)...)
	if len(report.Glyphs) < 10 || len(v.Warnings) > 1 {
		t.Errorf("there are %d glyphs, and the warnings %v", len(report.Glyphs), v.Warnings)
	}
	for name, g := range report.Glyphs {
		named := slices.ContainsFunc(v.Warnings, func(d *compile.Diagnostic) bool { return strings.Contains(d.Message, strconv.Quote(name)) })
		if !g.Keeps() && !named {
			t.Errorf("the build does not name %s, which is off by %v", name, g.Outline)
		}
		// A warning excuses only this much: beyond it the build must fail.
		const excusedError = 6
		if g.Outline.Units > excusedError || g.Advance.Units > 2 {
			t.Errorf("%s is off by %v, and its advance by %v", name, g.Outline, g.Advance)
		}
	}
}
