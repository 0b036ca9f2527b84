package stylename

import (
	"fmt"
	"hash/crc32"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// maxPostScriptName is the longest name of a glyph, or of a font.
const maxPostScriptName = 63

// Shorten cuts a PostScript name that is too long, and ends it in a checksum to keep it distinct.
func Shorten(name string) string {
	if len(name) <= maxPostScriptName {
		return name
	}
	return fmt.Sprintf("%s%08X", name[:maxPostScriptName-8], crc32.ChecksumIEEE([]byte(name)))
}

// PostScript returns a valid name for a font of any family and style.
func PostScript(family, style string) string {
	return Shorten(PostScriptWord(family) + "-" + PostScriptWord(style))
}

// PostScriptWord keeps letters and digits: without their accents, or as their
// codes if they are not Latin. With none, it is the codes of whatever is there.
func PostScriptWord(text string) string {
	var b strings.Builder
	for _, r := range norm.NFKD.String(text) {
		if r <= unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r)) {
			b.WriteRune(r)
		} else if unicode.IsLetter(r) || unicode.IsDigit(r) {
			fmt.Fprintf(&b, "u%04X", r)
		}
	}
	if b.Len() == 0 {
		return fmt.Sprintf("u%X", text)
	}
	return b.String()
}
