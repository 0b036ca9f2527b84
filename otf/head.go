// https://learn.microsoft.com/typography/opentype/spec/head

package otf

import "github.com/glyphc/glyphc/otf/internal/pack"

// Flags of head.
const (
	baselineAtZero      = 1 << 0
	sideBearingAtZero   = 1 << 1
	losslesslyConverted = 1 << 11
)

// Where head has the fields that its container sets.
const (
	headChecksumOffset = 8
	headFlagsOffset    = 16
)

func (f *font) head(longLoca bool) []byte {
	const (
		magic               = 0x5F0F3CF5
		secondsFrom1904     = 2082844800 // to 1970
		smallestLegibleEm   = 6
		deprecatedDirection = 2
	)
	var b pack.Buffer
	b.U16(1, 0)
	b.Fixed(f.style.revision)
	b.U32(0, magic)
	b.U16(baselineAtZero|sideBearingAtZero, f.source.Em)
	seconds := max(f.style.date.Unix()+secondsFrom1904, 0)
	for range 2 { // created and modified
		b.U32(int(seconds>>32), int(seconds))
	}
	b.U16(f.box.XMin, f.box.YMin, f.box.XMax, f.box.YMax)
	b.U16(bit(f.style.bold, 0)|bit(f.style.italic, 1), smallestLegibleEm, deprecatedDirection, bit(longLoca, 0), 0)
	return b
}

// bit returns a number with only bit n set, or zero if not on.
func bit(on bool, n int) int {
	if on {
		return 1 << n
	}
	return 0
}
