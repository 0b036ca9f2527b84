// Package type1 writes cubic outlines as a PostScript Type 1 font, in the segments of a .pfb file.
//
// The program follows the specification's example line for line, because
// pdfTeX and dvips match its text and do not run it.
//
// https://adobe-type-tools.github.io/font-tech-notes/pdfs/T1_SPEC.pdf
// https://adobe-type-tools.github.io/font-tech-notes/pdfs/5040.Download_Fonts.pdf
package type1

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strconv"
	"strings"

	"github.com/glyphc/glyphc/otf/internal/cff"
	"github.com/glyphc/glyphc/otf/internal/hint"
)

// A Font is what CFF would hold, and what only Type 1 has. Its first glyph is .notdef.
type Font struct {
	cff.Font
	Weight string
	// Encoding gives the name of each code's glyph, or "".
	Encoding [256]string
}

// A GlyphError says why the glyph of an index cannot be written.
type GlyphError struct {
	Glyph  int
	Reason string
}

func (e *GlyphError) Error() string { return e.Reason }

// The kinds of segment in a .pfb file.
const (
	textSegment   = 1
	binarySegment = 2
	endOfFile     = 3

	segmentMark = 128
)

// Encode returns the file.
func (f *Font) Encode() ([]byte, error) {
	private, err := f.privatePart()
	if err != nil {
		return nil, err
	}
	file := appendSegment(nil, textSegment, f.clearPart())
	file = appendSegment(file, binarySegment, encrypt(private, eexecKey))
	file = appendSegment(file, textSegment, []byte(strings.Repeat(strings.Repeat("0", 64)+"\n", 8)+"cleartomark\n"))
	return append(file, segmentMark, endOfFile), nil
}

func appendSegment(file []byte, kind byte, data []byte) []byte {
	return append(binary.LittleEndian.AppendUint32(append(file, segmentMark, kind), uint32(len(data))), data...)
}

func (f *Font) clearPart() []byte {
	var b bytes.Buffer
	fmt.Fprintf(&b, "%%!PS-AdobeFont-1.0: %s %s\n", f.PostScriptName, f.Version)
	b.WriteString("11 dict begin\n/FontInfo 9 dict dup begin\n")
	for _, entry := range [][2]string{
		{"version", f.Version}, {"Notice", f.Copyright}, {"FullName", f.FullName}, {"FamilyName", f.Family}, {"Weight", f.Weight},
	} {
		if entry[1] != "" {
			fmt.Fprintf(&b, "/%s %s readonly def\n", entry[0], quote(entry[1]))
		}
	}
	fmt.Fprintf(&b, "/ItalicAngle %s def\n/isFixedPitch %t def\n", number(f.ItalicAngle), f.FixedPitch)
	fmt.Fprintf(&b, "/UnderlinePosition %d def\n/UnderlineThickness %d def\n", f.UnderlinePosition, f.UnderlineThickness)
	fmt.Fprintf(&b, "end readonly def\n/FontName /%s def\n/PaintType 0 def\n/FontType 1 def\n", f.PostScriptName)
	fmt.Fprintf(&b, "/FontMatrix [%s 0 0 %[1]s 0 0] readonly def\n", number(1/float64(f.Em)))
	b.WriteString("/Encoding 256 array\n0 1 255 {1 index exch /.notdef put} for\n")
	for code, name := range f.Encoding {
		if name != "" {
			fmt.Fprintf(&b, "dup %d /%s put\n", code, name)
		}
	}
	fmt.Fprintf(&b, "readonly def\n/FontBBox {%d %d %d %d} readonly def\n", f.Box.XMin, f.Box.YMin, f.Box.XMax, f.Box.YMax)
	b.WriteString("currentdict end\ncurrentfile eexec\n")
	return b.Bytes()
}

func (f *Font) privatePart() ([]byte, error) {
	var b bytes.Buffer
	b.WriteString(`dup /Private 14 dict dup begin
/RD {string currentfile exch readstring pop} executeonly def
/ND {noaccess def} executeonly def
/NP {noaccess put} executeonly def
/MinFeature {16 16} def
/password 5839 def
`)
	h := f.Hints
	writeArray(&b, "BlueValues", h.BlueValues())
	writeArray(&b, "OtherBlues", h.OtherBlues())
	fmt.Fprintf(&b, "/BlueScale %s def\n/BlueShift %d def\n", number(h.BlueScale()), h.BlueShift())
	writeWidths(&b, "H", h.Horizontal)
	writeWidths(&b, "V", h.Vertical)
	// No glyph calls a subroutine, but readers expect the four that flex and hint replacement reserve.
	const reserved = 4
	fmt.Fprintf(&b, "/Subrs %d array\n", reserved)
	for i, code := 0, encrypt([]byte{returnOp}, charstringKey); i < reserved; i++ {
		fmt.Fprintf(&b, "dup %d %d RD %s NP\n", i, len(code), code)
	}
	fmt.Fprintf(&b, "ND\n2 index /CharStrings %d dict dup begin\n", len(f.Glyphs))
	for i, g := range f.Glyphs {
		code, err := charstring(g, h.Glyphs[i])
		if err != nil {
			return nil, &GlyphError{i, err.Error()}
		}
		code = encrypt(code, charstringKey)
		fmt.Fprintf(&b, "/%s %d RD %s ND\n", g.Name, len(code), code)
	}
	b.WriteString("end\nend\nreadonly put\nnoaccess put\ndup /FontName get exch definefont pop\nmark currentfile closefile\n")
	return b.Bytes(), nil
}

func writeArray(b *bytes.Buffer, key string, values []int) {
	if len(values) > 0 {
		fmt.Fprintf(b, "/%s %d def\n", key, values)
	}
}

func writeWidths(b *bytes.Buffer, direction string, w hint.Widths) {
	if w.Standard > 0 {
		writeArray(b, "Std"+direction+"W", []int{w.Standard})
	}
	if len(w.Snap) > 1 {
		writeArray(b, "StemSnap"+direction, w.Snap)
	}
}

func number(v float64) string { return strconv.FormatFloat(v, 'f', -1, 32) }

// maxString keeps a line within what pdfTeX and dvips read, even if every byte is escaped.
const maxString = 1000

// quote returns a PostScript string. Programs that search the text for "/Encoding" or "eexec"
// must not find them here, so the slash and the x of that word are written by number too.
func quote(text string) string {
	escape := strings.NewReplacer(`\`, `\134`, "(", `\050`, ")", `\051`, "/", `\057`, "%", `\045`, "eexec", `ee\170ec`)
	return "(" + escape.Replace(text[:min(len(text), maxString)]) + ")"
}

// The keys and constants of the cipher, from chapter 7.
const (
	eexecKey, charstringKey = 55665, 4330
	multiplier, increment   = 52845, 22719
	// leadingBytes are thrown away by the reader. As zeros, they make the first byte
	// of the eexec part 0xD9, which is neither a blank nor a hexadecimal digit, as it must be.
	leadingBytes = 4
)

func encrypt(plain []byte, key uint16) []byte {
	cipher := append(make([]byte, leadingBytes, leadingBytes+len(plain)), plain...)
	for i := range cipher {
		cipher[i] ^= byte(key >> 8)
		key = (uint16(cipher[i])+key)*multiplier + increment
	}
	return cipher
}
