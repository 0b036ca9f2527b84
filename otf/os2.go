// https://learn.microsoft.com/typography/opentype/spec/os2

package otf

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/otf/internal/pack"
)

// Bits of fsSelection.
const (
	selectItalic   = 0
	selectBold     = 5
	selectRegular  = 6
	useTypoMetrics = 7
	selectOblique  = 9
)

// os2 returns version 4 of the table. longestContext is the most glyphs that a feature looks at.
func (f *font) os2(longestContext int) []byte {
	const installable, noFamilyClass = 0, 0
	s, m := f.style, f.metrics
	var b pack.Buffer
	b.U16(4, f.averageAdvance(), int(math.Round(s.weight)), s.widthClass(), installable)
	// Subscripts and superscripts: size in x and y, then offset, which is downwards for the first.
	drop, rise := f.perMille(75), f.perMille(350)
	b.U16(f.perMille(650), f.perMille(600), s.lean(-drop), drop)
	b.U16(f.perMille(650), f.perMille(600), s.lean(rise), rise)
	b.U16(m.underlineThickness.Default, m.strikeoutPosition.Default, noFamilyClass)
	b.U8(f.panose()...)
	writeBits(&b, 4, f.unicodeRanges())
	b.Tag(s.vendor)
	b.U16(bit(s.italic, selectItalic) | bit(s.bold, selectBold) | bit(!s.italic && !s.bold, selectRegular) |
		bit(true, useTypoMetrics) | bit(s.oblique, selectOblique))
	first, last := 0, 0
	if len(f.runes) > 0 {
		first, last = int(f.runes[0]), int(f.runes[len(f.runes)-1])
	}
	b.U16(min(first, math.MaxUint16), min(last, math.MaxUint16))
	b.U16(m.ascender.Default, m.descender.Default, m.lineGap.Default)
	b.U16(f.clipHeights())
	writeBits(&b, 2, f.codePages())
	b.U16(m.xHeight.Default, m.capHeight.Default, 0, ' ', longestContext)
	return b
}

func (f *font) averageAdvance() int {
	sum, count := 0, 0
	for _, g := range f.glyphs {
		if g.advance() > 0 {
			sum, count = sum+g.advance(), count+1
		}
	}
	return (sum + count/2) / max(count, 1)
}

// panose says only whether the pitch is fixed, which some systems look for here.
func (f *font) panose() []int {
	const latinText, monospaced = 2, 9
	if f.fixedPitch() {
		return []int{0: latinText, 3: monospaced, 9: 0}
	}
	return make([]int, 10)
}

func writeBits(b *pack.Buffer, words int, bits []int) {
	field := make([]int, words)
	for _, n := range bits {
		field[n/32] |= 1 << (n % 32)
	}
	b.U32(field...)
}

// unicodeRanges returns the bits of the blocks in which the font has a character.
func (f *font) unicodeRanges() []int {
	var bits []int
	for _, block := range unicodeBlocks {
		if i, _ := slices.BinarySearch(f.runes, block.first); i < len(f.runes) && f.runes[i] <= block.last {
			bits = append(bits, block.bit)
		}
	}
	return slices.Compact(bits)
}

// codePages returns the bits of the Windows code pages whose telling letters
// the font has. Windows ignores a font with none, so that claims Latin 1.
func (f *font) codePages() []int {
	pages := [...]string{
		0: "Þ", 1: "Ľ", 2: "Б", 3: "Ά", 4: "İ", 5: "א", 6: "ر", 7: "ŗ", 8: "₫",
		16: "ๅ", 17: "エ", 18: "们", 19: "가", 20: "們",
	}
	var bits []int
	for bit, letter := range pages {
		for _, r := range letter {
			if _, ok := f.runeGlyphs[r]; ok {
				bits = append(bits, bit)
			}
		}
	}
	if _, latin := f.runeGlyphs['e']; len(bits) == 0 || latin && bits[0] != 0 {
		bits = slices.Insert(bits, 0, 0)
	}
	return bits
}

// unicodeBlocks are the specification's ranges for each bit, in the order of the bits.
var unicodeBlocks = [...]struct {
	bit         int
	first, last rune
}{
	{0, 0x0000, 0x007F}, {1, 0x0080, 0x00FF}, {2, 0x0100, 0x017F}, {3, 0x0180, 0x024F}, {4, 0x0250, 0x02AF},
	{4, 0x1D00, 0x1D7F}, {4, 0x1D80, 0x1DBF}, {5, 0x02B0, 0x02FF}, {5, 0xA700, 0xA71F}, {6, 0x0300, 0x036F},
	{6, 0x1DC0, 0x1DFF}, {7, 0x0370, 0x03FF}, {8, 0x2C80, 0x2CFF}, {9, 0x0400, 0x04FF}, {9, 0x0500, 0x052F},
	{9, 0x2DE0, 0x2DFF}, {9, 0xA640, 0xA69F}, {10, 0x0530, 0x058F}, {11, 0x0590, 0x05FF}, {12, 0xA500, 0xA63F},
	{13, 0x0600, 0x06FF}, {13, 0x0750, 0x077F}, {14, 0x07C0, 0x07FF}, {15, 0x0900, 0x097F}, {16, 0x0980, 0x09FF},
	{17, 0x0A00, 0x0A7F}, {18, 0x0A80, 0x0AFF}, {19, 0x0B00, 0x0B7F}, {20, 0x0B80, 0x0BFF}, {21, 0x0C00, 0x0C7F},
	{22, 0x0C80, 0x0CFF}, {23, 0x0D00, 0x0D7F}, {24, 0x0E00, 0x0E7F}, {25, 0x0E80, 0x0EFF}, {26, 0x10A0, 0x10FF},
	{26, 0x2D00, 0x2D2F}, {27, 0x1B00, 0x1B7F}, {28, 0x1100, 0x11FF}, {29, 0x1E00, 0x1EFF}, {29, 0x2C60, 0x2C7F},
	{29, 0xA720, 0xA7FF}, {30, 0x1F00, 0x1FFF}, {31, 0x2000, 0x206F}, {31, 0x2E00, 0x2E7F}, {32, 0x2070, 0x209F},
	{33, 0x20A0, 0x20CF}, {34, 0x20D0, 0x20FF}, {35, 0x2100, 0x214F}, {36, 0x2150, 0x218F}, {37, 0x2190, 0x21FF},
	{37, 0x27F0, 0x27FF}, {37, 0x2900, 0x297F}, {37, 0x2B00, 0x2BFF}, {38, 0x2200, 0x22FF}, {38, 0x2A00, 0x2AFF},
	{38, 0x27C0, 0x27EF}, {38, 0x2980, 0x29FF}, {39, 0x2300, 0x23FF}, {40, 0x2400, 0x243F}, {41, 0x2440, 0x245F},
	{42, 0x2460, 0x24FF}, {43, 0x2500, 0x257F}, {44, 0x2580, 0x259F}, {45, 0x25A0, 0x25FF}, {46, 0x2600, 0x26FF},
	{47, 0x2700, 0x27BF}, {48, 0x3000, 0x303F}, {49, 0x3040, 0x309F}, {50, 0x30A0, 0x30FF}, {50, 0x31F0, 0x31FF},
	{51, 0x3100, 0x312F}, {51, 0x31A0, 0x31BF}, {52, 0x3130, 0x318F}, {53, 0xA840, 0xA87F}, {54, 0x3200, 0x32FF},
	{55, 0x3300, 0x33FF}, {56, 0xAC00, 0xD7AF}, {57, 0x10000, 0x10FFFF}, {58, 0x10900, 0x1091F}, {59, 0x4E00, 0x9FFF},
	{59, 0x2E80, 0x2EFF}, {59, 0x2F00, 0x2FDF}, {59, 0x2FF0, 0x2FFF}, {59, 0x3400, 0x4DBF}, {59, 0x20000, 0x2A6DF},
	{59, 0x3190, 0x319F}, {60, 0xE000, 0xF8FF}, {61, 0x31C0, 0x31EF}, {61, 0xF900, 0xFAFF}, {61, 0x2F800, 0x2FA1F},
	{62, 0xFB00, 0xFB4F}, {63, 0xFB50, 0xFDFF}, {64, 0xFE20, 0xFE2F}, {65, 0xFE10, 0xFE1F}, {65, 0xFE30, 0xFE4F},
	{66, 0xFE50, 0xFE6F}, {67, 0xFE70, 0xFEFF}, {68, 0xFF00, 0xFFEF}, {69, 0xFFF0, 0xFFFF}, {70, 0x0F00, 0x0FFF},
	{71, 0x0700, 0x074F}, {72, 0x0780, 0x07BF}, {73, 0x0D80, 0x0DFF}, {74, 0x1000, 0x109F}, {75, 0x1200, 0x137F},
	{75, 0x1380, 0x139F}, {75, 0x2D80, 0x2DDF}, {76, 0x13A0, 0x13FF}, {77, 0x1400, 0x167F}, {78, 0x1680, 0x169F},
	{79, 0x16A0, 0x16FF}, {80, 0x1780, 0x17FF}, {80, 0x19E0, 0x19FF}, {81, 0x1800, 0x18AF}, {82, 0x2800, 0x28FF},
	{83, 0xA000, 0xA48F}, {83, 0xA490, 0xA4CF}, {84, 0x1700, 0x171F}, {84, 0x1720, 0x173F}, {84, 0x1740, 0x175F},
	{84, 0x1760, 0x177F}, {85, 0x10300, 0x1032F}, {86, 0x10330, 0x1034F}, {87, 0x10400, 0x1044F}, {88, 0x1D000, 0x1D0FF},
	{88, 0x1D100, 0x1D1FF}, {88, 0x1D200, 0x1D24F}, {89, 0x1D400, 0x1D7FF}, {90, 0xF0000, 0xFFFFD}, {90, 0x100000, 0x10FFFD},
	{91, 0xFE00, 0xFE0F}, {91, 0xE0100, 0xE01EF}, {92, 0xE0000, 0xE007F}, {93, 0x1900, 0x194F}, {94, 0x1950, 0x197F},
	{95, 0x1980, 0x19DF}, {96, 0x1A00, 0x1A1F}, {97, 0x2C00, 0x2C5F}, {98, 0x2D30, 0x2D7F}, {99, 0x4DC0, 0x4DFF},
	{100, 0xA800, 0xA82F}, {101, 0x10000, 0x1007F}, {101, 0x10080, 0x100FF}, {101, 0x10100, 0x1013F}, {102, 0x10140, 0x1018F},
	{103, 0x10380, 0x1039F}, {104, 0x103A0, 0x103DF}, {105, 0x10450, 0x1047F}, {106, 0x10480, 0x104AF}, {107, 0x10800, 0x1083F},
	{108, 0x10A00, 0x10A5F}, {109, 0x1D300, 0x1D35F}, {110, 0x12000, 0x123FF}, {110, 0x12400, 0x1247F}, {111, 0x1D360, 0x1D37F},
	{112, 0x1B80, 0x1BBF}, {113, 0x1C00, 0x1C4F}, {114, 0x1C50, 0x1C7F}, {115, 0xA880, 0xA8DF}, {116, 0xA900, 0xA92F},
	{117, 0xA930, 0xA95F}, {118, 0xAA00, 0xAA5F}, {119, 0x10190, 0x101CF}, {120, 0x101D0, 0x101FF}, {121, 0x102A0, 0x102DF},
	{121, 0x10280, 0x1029F}, {121, 0x10920, 0x1093F}, {122, 0x1F030, 0x1F09F}, {122, 0x1F000, 0x1F02F},
}
