package glyphsrc_test

import (
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/glyphsrc/limit"
)

// runFiles runs the source called main, which may input itself and the others.
func runFiles(t testing.TB, opts glyphsrc.Options, main string, files map[string]string) (*design.Font, diag.List, string) {
	t.Helper()
	var output strings.Builder
	opts.Output = &output
	opts.Open = func(name, _ string) (glyphsrc.File, error) {
		for _, path := range []string{name, name + ".glyph", name + ".mf"} {
			if text, ok := files[path]; ok {
				return glyphsrc.File{Path: path, Data: []byte(text)}, nil
			}
		}
		return glyphsrc.File{}, fmt.Errorf("cannot find %s", name)
	}
	font, diagnostics, err := glyphsrc.Run(t.Context(), glyphsrc.File{Path: main, Data: []byte(files[main])}, opts)
	if err != nil {
		t.Fatal(err)
	}
	return font, diagnostics, output.String()
}

// eachFile runs a subtest on each file that matches a pattern.
func eachFile(t *testing.T, pattern string, test func(t *testing.T, path, text string)) {
	paths, _ := filepath.Glob(pattern)
	if len(paths) == 0 {
		t.Fatalf("no file matches %s", pattern)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			test(t, path, string(text))
		})
	}
}

var decimals = regexp.MustCompile(`-?[0-9.]+`)

// checkShown compares what a source showed with its "% >> value" comments. A value after "~" need only be near.
func checkShown(t *testing.T, text, output string) {
	var shown []string
	for line := range strings.Lines(output) {
		if value, ok := strings.CutPrefix(strings.TrimSpace(line), ">> "); ok {
			shown = append(shown, value)
		}
	}
	for i, line := range strings.Split(text, "\n") {
		_, comment, found := strings.Cut(line, "% >> ")
		if !found {
			continue
		}
		for want := range strings.SplitSeq(comment, " >> ") {
			if len(shown) == 0 {
				t.Fatalf("line %d: nothing was shown, want %s", i+1, want)
			}
			if got := shown[0]; got != want && !near(got, want) {
				t.Errorf("line %d: got %s, want %s", i+1, got, want)
			}
			shown = shown[1:]
		}
	}
	if len(shown) > 0 {
		t.Errorf("also shown: %q", shown)
	}
}

func near(got, want string) bool {
	gots, wants := decimals.FindAllString(got, -1), decimals.FindAllString(want, -1)
	if !strings.HasPrefix(want, "~") || len(gots) != len(wants) {
		return false
	}
	for i := range gots {
		a, _ := strconv.ParseFloat(gots[i], 64)
		b, _ := strconv.ParseFloat(wants[i], 64)
		if math.Abs(a-b) > 0.001*max(1, math.Abs(b)/10) {
			return false
		}
	}
	return true
}

func TestValues(t *testing.T) {
	eachFile(t, "testdata/values/*", func(t *testing.T, path, text string) {
		_, diagnostics, output := runFiles(t, glyphsrc.Options{}, path, map[string]string{path: text})
		if len(diagnostics) > 0 {
			t.Error(diagnostics)
		}
		checkShown(t, text, output)
	})
}

// The values that the .mf files expect are METAFONT's own.
func TestValuesAreMetafonts(t *testing.T) {
	if _, err := exec.LookPath("mf"); err != nil {
		t.Skip("mf is not installed")
	}
	eachFile(t, "testdata/values/*.mf", func(t *testing.T, _, text string) {
		mf := exec.Command("mf", "-interaction=nonstopmode", `\input source; message "finished"; end`)
		mf.Dir = t.TempDir()
		if err := os.WriteFile(filepath.Join(mf.Dir, "source.mf"), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
		output, err := mf.Output()
		if err != nil {
			t.Fatalf("%v\n%s", err, output)
		}
		// mf closes the file's bracket on the line of the last value.
		shown, _, _ := strings.Cut(string(output), ")\nfinished")
		checkShown(t, text, shown)
	})
}

var expectation = regexp.MustCompile(`% (error|warning): (.*)`)

func TestErrors(t *testing.T) {
	// Small limits keep this quick; the command's tests meet the real ones.
	limits := limit.Limits{Steps: 2_000_000, Nesting: 500, PathSize: 10_000, PictureSize: 10_000, FontSize: 50_000}
	eachFile(t, "testdata/errors/*", func(t *testing.T, path, text string) {
		main := "main" + filepath.Ext(path)
		blankLines := ""
		for part := range strings.SplitSeq(text, "---\n") {
			source := blankLines + part
			blankLines += strings.Repeat("\n", strings.Count(part, "\n")+1)
			font, diagnostics, _ := runFiles(t, glyphsrc.Options{Limits: limits}, main, map[string]string{main: source})
			if (font == nil) != diagnostics.Failed() {
				t.Errorf("font is %v, with diagnostics %v", font, diagnostics)
			}
			byLine := map[int]*diag.Diagnostic{}
			for _, d := range diagnostics {
				if byLine[d.Line] != nil {
					t.Errorf("a second diagnostic: %v", d)
				}
				byLine[d.Line] = d
			}
			for i, line := range strings.Split(source, "\n") {
				want, got := expectation.FindStringSubmatch(line), byLine[i+1]
				switch {
				case want == nil && got != nil:
					t.Errorf("unexpected: %v", got)
				case want != nil && (got == nil || got.Warning != (want[1] == "warning") || !strings.Contains(got.Message, want[2])):
					t.Errorf("line %d: got %v, want %s", i+1, got, want[0])
				}
			}
		}
	})
}
