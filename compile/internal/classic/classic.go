// Package classic says in OpenType's terms what a METAFONT font says in TeX's:
// characters for its codes, layout rules for its ligtables, and a name.
package classic

import (
	"maps"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/accent"
	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/otf"
)

// The font dimensions that matter here, by TeX's numbers.
const (
	Slant        = 1
	normalSpace  = 2
	spaceStretch = 3
	XHeight      = 5
)

// SpaceName is what the rules of a Translation call the space between words.
const SpaceName = "space"

// A Translation is the OpenType side of a classic font.
type Translation struct {
	// Slots has an entry for each glyph's code.
	Slots map[int]encoding.Slot
	// Anchors are where marks attach to each code's glyph.
	Anchors map[int][]design.Anchor
	// Accented are the marks and letters that are made of the font's characters.
	Accented []*accent.Glyph
	// Space is the width of the space between words, which TeX keeps apart from the
	// characters. It is 0 if the encoding makes one of them the space.
	Space       float64
	Kerns       []design.Kern // of glyph names, one pair each
	Adjustments []otf.Adjustment
	Lookups     []otf.Lookup
}

// A translator holds a font's ligtables, cut down to the steps that TeX can take.
type translator struct {
	Translation
	glyphs   map[int]*design.Glyph
	codes    []int // sorted
	steps    map[pair]design.Step
	nexts    map[int][]int // the characters that have a step after each one, sorted
	warnings diag.List
	warned   map[string]bool
}

// Translate converts the glyphs of a font, given by code. With no encoding it
// follows the font's coding scheme. It returns warnings only, at a step or at the file.
func Translate(font *design.Font, glyphs map[int]*design.Glyph, enc *encoding.Encoding, file diag.Position) (Translation, diag.List) {
	t := &translator{glyphs: glyphs, codes: slices.Sorted(maps.Keys(glyphs)), warned: map[string]bool{}}
	t.readPrograms(font.Classic)
	if enc == nil {
		enc = t.guessEncoding(font, file)
	}
	t.assignSlots(enc)
	if !enc.Nominal {
		t.addAccents(font.Classic)
	}
	t.Space = t.spaceWidth(font)
	t.translateKerns()
	t.translateLigatures(enc)
	return t.Translation, t.warnings
}

// warn gives each kind of warning once.
func (t *translator) warn(at diag.Position, format string, args ...any) {
	if !t.warned[format] {
		t.warned[format] = true
		t.warnings = append(t.warnings, diagnose.Warningf(at, format, args...))
	}
}

// spacesInAnEm gives a space to a font that states none, as math and symbol fonts do.
const spacesInAnEm = 4

func (t *translator) spaceWidth(font *design.Font) float64 {
	for _, slot := range t.Slots {
		if slices.Contains(slot.Runes, ' ') {
			return 0
		}
	}
	if width := font.Classic.Dimensions[normalSpace]; width > 0 {
		return width
	}
	if blank := t.glyphs[' ']; blank != nil && blank.Picture.Size() == 0 && blank.Advance > 0 {
		return blank.Advance
	}
	return float64(font.Em) / spacesInAnEm
}

func (t *translator) names(codes []int) []string {
	names := make([]string, len(codes))
	for i, code := range codes {
		names[i] = t.Slots[code].Name
	}
	return names
}
