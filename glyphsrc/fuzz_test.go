package glyphsrc_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/glyphsrc/limit"
)

// FuzzRun covers the decoder and the scanner as well as the interpreter.
func FuzzRun(f *testing.F) {
	paths, _ := filepath.Glob("testdata/[ev]*/*")
	for _, path := range append(paths, "../samples/ring.glyph", "../samples/dial.glyph") {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for part := range strings.SplitSeq(string(text), "---\n") {
			f.Add(part, filepath.Ext(path) == ".mf", false)
		}
	}
	f.Add("\xff\xfes\x00h\x00o\x00w\x001\x00", false, true)
	limits := limit.Limits{Steps: 100_000, Nesting: 200, PathSize: 2000, PictureSize: 500, FontSize: 5000, InputDepth: 4}
	f.Fuzz(func(t *testing.T, text string, classic, keepGoing bool) {
		main := "main.glyph"
		if classic {
			main = "main.mf"
		}
		opts := glyphsrc.Options{Limits: limits, KeepGoing: keepGoing, Skeletons: true}
		font, diagnostics, _ := runFiles(t, opts, main, map[string]string{main: text})
		if font == nil && !diagnostics.Failed() || font != nil && diagnostics.Failed() && !keepGoing {
			t.Errorf("font is %v, with diagnostics %v", font, diagnostics)
		}
		for _, d := range diagnostics {
			if strings.Contains(d.Message, "internal error") || d.Line == 0 {
				t.Errorf("%v\n%s", d, d.Detail())
			}
		}
	})
}
