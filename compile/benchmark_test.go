package compile_test

import (
	"os/exec"
	"testing"

	"github.com/glyphc/glyphc/compile"
)

// BenchmarkComputerModern is for profiles. The command tools/bench compares whole processes with their peers.
func BenchmarkComputerModern(b *testing.B) {
	if _, err := exec.LookPath("kpsewhich"); err != nil {
		b.Skip("TeX is not installed")
	}
	for _, format := range []compile.Format{compile.OTF, compile.TTF} {
		b.Run(string(format), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := compile.Build(b.Context(), "cmr10", compile.Options{Formats: []compile.Format{format}}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
