// https://learn.microsoft.com/typography/opentype/spec/hhea
// https://learn.microsoft.com/typography/opentype/spec/hmtx

package otf

import (
	"math"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// longMetrics returns how many glyphs state their advance. The rest repeat the last.
func (f *font) longMetrics() int {
	n := len(f.glyphs)
	for n > 1 && f.glyphs[n-1].advance() == f.glyphs[n-2].advance() {
		n--
	}
	return n
}

func (f *font) hhea() []byte {
	widest, tightest := 0, math.MaxInt16
	for _, g := range f.glyphs {
		widest = max(widest, g.advance())
		if !g.empty() {
			tightest = min(tightest, g.advance()-g.box.XMax)
		}
	}
	if tightest == math.MaxInt16 {
		tightest = 0
	}
	rise, run := f.caretSlope()
	var b pack.Buffer
	b.U16(1, 0, f.metrics.ascender.Default, f.metrics.descender.Default, f.metrics.lineGap.Default)
	b.U16(widest, f.box.XMin, tightest, f.box.XMax)
	b.U16(rise, run, 0) // no caret offset
	b.U16(0, 0, 0, 0, 0, f.longMetrics())
	return b
}

func (f *font) caretSlope() (rise, run int) {
	const slantedRise = 1000
	if f.style.italicAngle == 0 && f.space.index("slnt") < 0 {
		return 1, 0
	}
	return slantedRise, f.style.lean(slantedRise)
}

func (f *font) hmtx() []byte {
	long := f.longMetrics()
	b := make(pack.Buffer, 0, 4*len(f.glyphs))
	for id, g := range f.glyphs {
		if id < long {
			b.U16(g.advance())
		}
		b.U16(g.box.XMin)
	}
	return b
}
