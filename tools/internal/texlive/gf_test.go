package texlive

import (
	"image"
	"os"
	"os/exec"
	"path/filepath"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestDrawsAtTheRightSizeAndPlace(t *testing.T) {
	if _, err := exec.LookPath("mf"); err != nil {
		t.Skip("needs mf")
	}
	source := filepath.Join(t.TempDir(), "bars.mf")
	err := os.WriteFile(source, []byte(`font_size 8pt#; mode_setup;
		beginchar(65, 4pt#, 8pt#, 0); special "note"; numspecial 1;
		  fill unitsquare xscaled w yscaled 2 shifted (-10, -2); fill unitsquare shifted (300, h); endchar;
		beginchar(66, 2pt#, 0, 0); fill unitsquare scaled 2; endchar;`), 0o666)
	if err != nil {
		t.Fatal(err)
	}
	job, err := NewJob(t.Context(), source)
	if err != nil {
		t.Fatal(err)
	}
	defer job.Close()
	data, err := job.Draw(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	font, err := ReadGF(data)
	if err != nil {
		t.Fatal(err)
	}
	for code, want := range map[int]Character{
		65: {[]image.Rectangle{image.Rect(300, 1000, 301, 1001), image.Rect(-10, -1, 490, 0), image.Rect(-10, -2, 490, -1)}, 0.5},
		66: {[]image.Rectangle{image.Rect(0, 1, 2, 2), image.Rect(0, 0, 2, 1)}, 0.25},
	} {
		if diff := cmp.Diff(&want, font.Characters[code]); diff != "" {
			t.Errorf("character %d: %s", code, diff)
		}
	}
}

func FuzzReadGF(f *testing.F) {
	f.Add([]byte{gfPreamble, 131, 0, gfBeginTiny, 65, 2, 2, 1, 1, 0, 2, gfNewRow0, 2, gfEnd, gfLocator0, 65, 3, 0, 8, 0, 0, 0, 0, 0, 0, gfTrailer})
	f.Fuzz(func(t *testing.T, data []byte) {
		font, err := ReadGF(data)
		if err != nil {
			return
		}
		for code, c := range font.Characters {
			for _, run := range c.Ink {
				if run.Dy() != 1 || run.Dx() < 1 {
					t.Errorf("character %d has the run %v", code, run)
				}
			}
		}
	})
}
