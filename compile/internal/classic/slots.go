package classic

import (
	"fmt"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/compile/internal/glyphname"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
)

// clue gathers what a font says about its encoding.
func clue(font *design.Font) encoding.Clue {
	c := encoding.Clue{Scheme: font.Classic.CodingScheme, Identifier: font.Classic.Identifier, Name: font.Name, Titles: make(map[int]string, len(font.Glyphs))}
	for _, g := range font.Glyphs {
		if g.Key == "" {
			c.Titles[g.Code] = g.Title
		}
	}
	return c
}

func (t *translator) guessEncoding(font *design.Font, file diag.Position) *encoding.Encoding {
	if name := encoding.Guess(clue(font)); name != "" {
		enc := t.withNames(encoding.Named(name), font)
		t.warnOfStrays(enc, name)
		return enc
	}
	if len(t.codes) > 0 && !slices.ContainsFunc(t.codes, func(code int) bool { return font.Classic.Names[code] == "" }) {
		return t.withNames(&encoding.Encoding{}, font)
	}
	scheme := font.Classic.CodingScheme
	reason := fmt.Sprintf("no encoding is known for this font's coding scheme, %q", scheme)
	if scheme == "" || scheme == unspecified {
		reason = "the font has no font_coding_scheme"
	} else if encoding.Guess(encoding.Clue{Scheme: scheme}) != "" {
		reason = fmt.Sprintf("this font's characters are not those of its coding scheme, %q", scheme)
	}
	if strings.EqualFold(scheme, "unicode") && len(font.Classic.Names) > 0 {
		// Only the control codes are left.
		return t.withNames(&encoding.Encoding{}, font)
	}
	t.warn(file, "%s: codes 33 to 126 are taken as ASCII, and any other code c is at U+E000+c; choose with --encoding", reason)
	return t.withNames(encoding.Named(encoding.Fallback), font)
}

// withNames lets what the source says of single characters override an encoding.
func (t *translator) withNames(enc *encoding.Encoding, font *design.Font) *encoding.Encoding {
	if len(font.Classic.Names) == 0 {
		return enc
	}
	keys, taken := map[int]glyphname.Key{}, map[string]bool{}
	for _, code := range t.codes {
		name := font.Classic.Names[code]
		if name == "" {
			continue
		}
		switch key, err := glyphname.Parse(name); {
		case err != nil:
			t.warn(t.glyphs[code].Position, "this character's name is not used: %v", err)
		case taken[key.ID]:
			t.warn(t.glyphs[code].Position, "this character's name is not used, since another character is %q too", name)
		default:
			keys[code], taken[key.ID] = key, true
		}
	}
	return enc.With(keys)
}

// unspecified is the scheme and the identifier of a font that states none.
const unspecified = "UNSPECIFIED"

// warnOfStrays tells of the characters with ink that neither the encoding nor a ligature reaches.
func (t *translator) warnOfStrays(enc *encoding.Encoding, name string) {
	inserted := t.insertedByLigatures()
	strays := slices.DeleteFunc(slices.Clone(t.codes), func(code int) bool {
		_, known := enc.Slot(code)
		return known || inserted[code] || t.glyphs[code].Picture.Size() == 0
	})
	if len(strays) > 0 {
		t.warn(t.glyphs[strays[0]].Position, "the encoding %s lacks %d of this font's codes, from %d on: such a code c is at U+E000+c; choose with --encoding",
			name, len(strays), strays[0])
	}
}

func (t *translator) insertedByLigatures() map[int]bool {
	inserted := map[int]bool{}
	for _, step := range t.steps {
		if step.Ligature {
			inserted[step.Insert] = true
		}
	}
	return inserted
}

// assignSlots puts a glyph with no character of its own in the Private Use
// Area, unless it is a ligature, which is copied as the text that made it.
func (t *translator) assignSlots(enc *encoding.Encoding) {
	inserted := t.insertedByLigatures()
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
