package specimen

import (
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/language"

	"github.com/glyphc/glyphc/internal/readback"
)

// A kind of character is spaced between its own controls. They are listed from the best down.
type kind struct {
	script          language.Script
	category        *unicode.RangeTable
	straight, round string
}

func kinds() []kind {
	return []kind{
		{language.Latin, unicode.Ll, "nhmuil", "oeca"},
		{language.Latin, unicode.Lu, "HNIEL", "OCGQ"},
		{language.Greek, unicode.Ll, "ηπι", "οσα"},
		{language.Greek, unicode.Lu, "ΗΠΙ", "ΟΘ"},
		{language.Cyrillic, unicode.Ll, "нпи", "оес"},
		{language.Cyrillic, unicode.Lu, "НПИ", "ОС"},
		{language.Arabic, unicode.Lo, "بنتل", "مهف"},
		{language.Hebrew, unicode.Lo, "חהת", "סםט"},
		{language.Devanagari, unicode.Lo, "मनप", "वठक"},
	}
}

// Spacing returns strings such as "nnxnonxoo", which set a glyph between straight
// and round neighbours. Their text is empty if no text is known to give the glyph.
func (s *Specimen) Spacing(id int) readback.Spelling {
	spelling := s.font.Spellings()[id]
	if spelling.Text == "" {
		return spelling
	}
	x, first := spelling.String(), []rune(spelling.Text)[0]
	var lines []string
	between := func(n, o string) {
		if n == "" {
			return
		}
		x := x
		if unicode.IsMark(first) {
			x = o + x
		}
		line := n + n + x + n + o + n + x + o + o
		// A glyph that does not show within a word may be the form for one of its ends.
		if joins([]rune(n)...) || !s.gives(id, line, spelling) {
			line += " " + x + n + " " + n + x + " " + x
		}
		lines = append(lines, line)
	}
	script := readback.ScriptOf(first)
	if script == 0 && len(s.scripts) > 0 {
		script = s.scripts[0]
	}
	switch {
	case unicode.IsDigit(first):
		between(s.figures(first))
	case unicode.IsLower(first):
		between(s.controls(script, unicode.Ll))
	case unicode.IsUpper(first):
		between(s.controls(script, unicode.Lu))
		between(s.controls(script, unicode.Ll))
	default:
		for _, category := range []*unicode.RangeTable{unicode.Lo, unicode.Ll, unicode.Lu} {
			between(s.controls(script, category))
		}
	}
	if len(lines) == 0 {
		lines = []string{x + x + x}
	}
	return readback.Spelling{Text: strings.Join(lines, " "), Switches: spelling.Switches, Language: spelling.Language}
}

// gives reports whether a text has a glyph when it is set with the features and the language of a spelling.
func (s *Specimen) gives(id int, text string, as readback.Spelling) bool {
	setting := readback.Setting{Features: readback.Features{}.With(as.Switches...), Language: readback.LanguageOf(as.Language)}
	return slices.ContainsFunc(s.font.At(nil).Shape([]rune(text), setting), func(g readback.Shaped) bool { return g.ID == id })
}

// controls returns a straight letter and a round one, or the nearest that the font has, or nothing.
func (s *Specimen) controls(script language.Script, category *unicode.RangeTable) (straight, round string) {
	var usual kind
	for _, k := range kinds() {
		if k.script == script && k.category == category {
			usual = k
		}
	}
	var others []rune
	// Latin's ordinal indicators are letters of no case, and no controls.
	if category != unicode.Lo || script != language.Latin {
		if i := slices.IndexFunc(s.letters[script], func(r rune) bool { return unicode.Is(category, r) }); i >= 0 {
			others = s.letters[script][i:][:1]
		}
	}
	return s.firstOf(usual.straight + usual.round + string(others)), s.firstOf(usual.round + usual.straight + string(others))
}

// figures returns the zero and the one of a digit's own set.
func (s *Specimen) figures(digit rune) (zero, one string) {
	// Unicode keeps each set of digits together and in order, and sets that touch make up whole tens.
	start := digit
	for unicode.IsDigit(start - 1) {
		start--
	}
	start += (digit - start) / 10 * 10
	return s.firstOf(string([]rune{start, digit})), s.firstOf(string([]rune{start + 1, digit}))
}

func (s *Specimen) firstOf(characters string) string {
	for _, r := range characters {
		if s.has(r) {
			return string(r)
		}
	}
	return ""
}
