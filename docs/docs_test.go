// Package docs_test keeps the manual true: its examples compile, and its links lead somewhere.
package docs_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/glyphc/glyphc/compile"
)

// eachPage runs a subtest on the README and on each page of the manual.
func eachPage(t *testing.T, test func(t *testing.T, path, text string)) {
	paths, _ := filepath.Glob("*.md")
	for _, path := range append(paths, "../README.md") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			test(t, path, read(t, path))
		})
	}
}

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(text), "\r\n", "\n")
}

var (
	example    = regexp.MustCompile("(?ms)^```glyph\n(.*?)^```$")
	promised   = regexp.MustCompile(`% (>> .*)`)
	makesGlyph = regexp.MustCompile(`\bendglyph\b`)
)

// TestExamples runs each glyph block as a whole source, unless it says to add it to the one before.
// It must print what its "% >>" comments say.
func TestExamples(t *testing.T) {
	eachPage(t, func(t *testing.T, path, text string) {
		var source string
		for _, at := range example.FindAllStringSubmatchIndex(text, -1) {
			block := text[at[2]:at[3]]
			if !strings.HasPrefix(block, "% Add this to the end") {
				source = ""
			}
			source += block
			where := fmt.Sprintf("%s:%d", path, strings.Count(text[:at[2]], "\n"))
			var output strings.Builder
			opts := compile.Options{FS: fstest.MapFS{"example.glyph": {Data: []byte(source)}}, Output: &output}
			run := compile.Run
			if makesGlyph.MatchString(source) {
				run = compile.Build
			}
			if result, err := run(t.Context(), "example.glyph", opts); err != nil || len(result.Warnings) > 0 {
				t.Errorf("%s: error %v, warnings %v", where, err, result.Warnings)
			}
			var want []string
			for _, comment := range promised.FindAllStringSubmatch(source, -1) {
				want = append(want, strings.Fields(comment[1])...)
			}
			if got := strings.Fields(output.String()); want != nil && !slices.Equal(got, want) {
				t.Errorf("%s: prints %s, not %s", where, got, want)
			}
		}
	})
}

var (
	link        = regexp.MustCompile(`(?:\]\(|src=")([^)"#:]*)(?:#([^)"]+))?[)"]`)
	code        = regexp.MustCompile("(?ms)^```.*?^```$|`[^`\n]*`")
	heading     = regexp.MustCompile(`(?m)^#+ (.*)`)
	punctuation = regexp.MustCompile(`[^\pL\pN _-]`)
)

func TestLinks(t *testing.T) {
	eachPage(t, func(t *testing.T, path, text string) {
		for _, found := range link.FindAllStringSubmatch(code.ReplaceAllString(text, ""), -1) {
			target, anchor := path, found[2]
			if found[1] != "" {
				target = filepath.Join(filepath.Dir(path), found[1])
			}
			if _, err := os.Stat(target); err != nil {
				t.Error(err)
			} else if anchor != "" && !slices.Contains(anchors(read(t, target)), anchor) {
				t.Errorf("%s has no heading for #%s", target, anchor)
			}
		}
	})
}

// anchors returns the names that GitHub gives to a page's headings.
func anchors(text string) (names []string) {
	for _, found := range heading.FindAllStringSubmatch(text, -1) {
		names = append(names, strings.ReplaceAll(punctuation.ReplaceAllString(strings.ToLower(found[1]), ""), " ", "-"))
	}
	return names
}

func TestReadmeShowsTheSourceOfItsPicture(t *testing.T) {
	if got := example.FindStringSubmatch(read(t, "../README.md"))[1]; got != read(t, "../samples/hello.glyph") {
		t.Errorf("the README's example is not samples/hello.glyph:\n%s", got)
	}
}
