// Package classic says in OpenType's terms what a METAFONT font says in TeX's:
// characters for its codes, layout rules for its ligtables, and a name.
package classic

import (
	"fmt"
	"maps"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/otf"
)

// The font dimensions that OpenType has a place for, by TeX's numbers.
const (
	Slant       = 1
	normalSpace = 2
	XHeight     = 5
)

// SpaceName is what the rules of a Translation call the space between words.
const SpaceName = "space"

// A Translation is the OpenType side of a classic font.
type Translation struct {
	// Slots has an entry for each glyph's code.
	Slots map[int]encoding.Slot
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
	if enc == nil {
		enc = t.guessEncoding(font.Classic, file)
	}
	t.readPrograms(font.Classic)
	t.assignSlots(enc)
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

func (t *translator) guessEncoding(font *design.Classic, file diag.Position) *encoding.Encoding {
	clue := encoding.Clue{Scheme: font.CodingScheme, Identifier: font.Identifier}
	if dollar := t.glyphs['$']; dollar != nil {
		clue.Dollar = dollar.Title
	}
	if name := encoding.Guess(clue); name != "" {
		return encoding.Named(name)
	}
	reason := fmt.Sprintf("no encoding is known for this font's coding scheme, %q", font.CodingScheme)
	if font.CodingScheme == "" || font.CodingScheme == "UNSPECIFIED" {
		reason = "the font has no font_coding_scheme"
	} else if encoding.Guess(encoding.Clue{Scheme: clue.Scheme}) != "" {
		reason = fmt.Sprintf("this font's characters are not those of its coding scheme, %q", font.CodingScheme)
	}
	t.warn(file, "%s: codes 33 to 126 are taken as ASCII, and any other code c is at U+E000+c; choose with --encoding", reason)
	return encoding.Named(encoding.Fallback)
}

// assignSlots puts a glyph with no character of its own in the Private Use
// Area, unless it is a ligature, which is copied as the text that made it.
func (t *translator) assignSlots(enc *encoding.Encoding) {
	inserted := map[int]bool{}
	for _, step := range t.steps {
		if step.Ligature {
			inserted[step.Insert] = true
		}
	}
	t.Slots = make(map[int]encoding.Slot, len(t.codes))
	names, runes := map[string]bool{}, map[rune]bool{}
	for _, code := range t.codes {
		if slot, ok := enc.Slot(code); ok {
			t.Slots[code], names[slot.Name] = slot, true
			for _, r := range slot.Runes {
				runes[r] = true
			}
		}
	}
	for _, code := range t.codes {
		slot, known := t.Slots[code]
		if len(slot.Runes) > 0 || known && inserted[code] {
			continue
		}
		private := encoding.Private(code)
		if !known {
			for slot.Name = private.Name; names[slot.Name]; {
				slot.Name += ".private"
			}
		}
		slot.Runes = slices.DeleteFunc(private.Runes, func(r rune) bool { return runes[r] })
		t.Slots[code] = slot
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
