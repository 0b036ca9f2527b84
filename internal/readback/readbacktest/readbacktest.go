// Package readbacktest finds other people's fonts for tests, where Debian installs them.
package readbacktest

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/glyphc/glyphc/internal/readback"
)

// Path returns where a font file lies, and skips the test if it is not installed.
func Path(t testing.TB, name string) string {
	t.Helper()
	found, _ := filepath.Glob("/usr/share/fonts/*/*/" + name)
	if len(found) == 0 {
		t.Skipf("%s is not installed", name)
	}
	return found[0]
}

// Data returns the bytes of an installed font.
func Data(t testing.TB, name string) []byte {
	t.Helper()
	return read(t, Path(t, name))
}

// File reads the font at a path.
func File(t testing.TB, path string) *readback.Font {
	t.Helper()
	font, err := readback.Parse(read(t, path))
	if err != nil {
		t.Fatalf("%s: %v", path, err)
	}
	return font
}

func read(t testing.TB, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}
