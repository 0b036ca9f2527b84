// Package loadtest compiles the small sources of tests.
package loadtest

import (
	"testing"
	"testing/fstest"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load"
	"github.com/glyphc/glyphc/compile"
)

// Source compiles text as the file test.glyph, and ends the test if that fails.
func Source(t testing.TB, text string, formats ...compile.Format) *load.Font {
	t.Helper()
	files := fstest.MapFS{"test.glyph": {Data: []byte(text)}}
	font, err := load.Source(t.Context(), "test.glyph", compile.Options{FS: files, Formats: formats})
	if err != nil {
		t.Fatal(err)
	}
	return font
}
