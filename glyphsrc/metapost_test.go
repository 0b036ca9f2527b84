package glyphsrc_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// The values that metapost.glyph and metapost.mp expect are MetaPost's own.
func TestValuesAreMetaposts(t *testing.T) {
	if _, err := exec.LookPath("mpost"); err != nil {
		t.Skip("mpost is not installed")
	}
	eachFile(t, "testdata/values/metapost.*", func(t *testing.T, _, text string) {
		mpost := exec.Command("mpost", "-interaction=nonstopmode", "source.mp")
		mpost.Dir = t.TempDir()
		source := strings.Replace(text, "use drawing;", "", 1) + `message "finished"; end`
		if err := os.WriteFile(filepath.Join(mpost.Dir, "source.mp"), []byte(source), 0o666); err != nil {
			t.Fatal(err)
		}
		output, err := mpost.Output()
		if err != nil {
			t.Fatalf("%v\n%s", err, output)
		}
		shown, _, _ := strings.Cut(string(output), "\nfinished")
		checkShown(t, text, shown)
	})
}
