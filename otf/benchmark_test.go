package otf_test

import (
	"fmt"
	"testing"

	"github.com/glyphc/glyphc/otf"
)

// BenchmarkEncode has about the points and kerns of a text font in each glyph.
// The time for a glyph should not grow with their number.
func BenchmarkEncode(b *testing.B) {
	for _, glyphs := range []int{128, 2000, 20000} {
		f := numberedFont(glyphs)
		for i := range f.Glyphs {
			g := &f.Glyphs[i]
			for j := range 4 {
				part := oval(100*j, i%300, 100*j+60+i%37, 400+i%301+j)
				g.Cubic, g.Quadratic = append(g.Cubic, part.Cubic...), append(g.Quadratic, part.Quadratic[0], part.Quadratic[0])
			}
			f.Kerns = append(f.Kerns, kern(g.Name, numbered(i*7%glyphs), -i%50), kern(g.Name, numbered(i*11%glyphs), -30))
		}
		run := func(format string, encode encoder) {
			b.Run(fmt.Sprint(format, "/", glyphs), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					encode.bytes(b, f)
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*glyphs), "ns/glyph")
			})
		}
		run("otf", otf.EncodeOTF)
		run("ttf", otf.EncodeTTF)
	}
}
