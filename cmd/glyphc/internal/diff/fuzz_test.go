package diff

import (
	"io"
	"testing"

	"github.com/glyphc/glyphc/cmd/glyphc/internal/load/loadtest"
	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
)

// FuzzCompare gives package readback damaged fonts, and uses all that it reads.
func FuzzCompare(f *testing.F) {
	sound := loadtest.Source(f, source)
	f.Add(sound.Data)
	f.Add(loadtest.Source(f, source, compile.TTF).Data)
	f.Add(loadtest.Source(f, `axis wght from 1 to 9 default 5;`+source+`kern "A" before "V" by wght;`, compile.TTF).Data)
	f.Fuzz(func(t *testing.T, data []byte) {
		damaged, err := readback.Parse(data)
		if err != nil {
			return
		}
		report, err := Compare(t.Context(), sound.Font, damaged, 0)
		if err != nil {
			return
		}
		if err := report.WriteText(io.Discard); err != nil {
			t.Error(err)
		}
	})
}
