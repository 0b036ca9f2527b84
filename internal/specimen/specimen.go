// Package specimen chooses the text that shows a font off, for proofs and the live page,
// and lists what their readers can vary.
//
// It takes a sentence in the language asked for, or in the font's main script, if the font has the
// letters. Failing that it takes the real words that the font can spell, and last of all makes words up.
package specimen

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/go-text/typesetting/language"
	"golang.org/x/text/unicode/norm"

	"github.com/glyphc/glyphc/internal/readback"
)

// A Specimen is what a font can set.
type Specimen struct {
	font *readback.Font
	// letters are the font's, in the order of its glyphs.
	letters map[language.Script][]rune
	// scripts are those of the letters, the main one first.
	scripts []language.Script
}

// New looks at a font's characters.
func New(font *readback.Font) *Specimen {
	s := &Specimen{font: font, letters: map[language.Script][]rune{}}
	for _, glyph := range font.Glyphs {
		for _, r := range glyph.Runes {
			if script := readback.ScriptOf(r); script != 0 && unicode.IsLetter(r) {
				s.letters[script] = append(s.letters[script], r)
			}
		}
	}
	// Latin stands for its two relatives, which are drawn to match it.
	weight := func(script language.Script) int {
		if script == language.Latin {
			return max(len(s.letters[script]), len(s.letters[language.Greek]), len(s.letters[language.Cyrillic])) + 1
		}
		return len(s.letters[script])
	}
	s.scripts = slices.SortedFunc(maps.Keys(s.letters), func(a, b language.Script) int {
		return cmp.Or(weight(b)-weight(a), cmp.Compare(a, b))
	})
	return s
}

// A Text is a sample at three lengths. It is empty for a font that has nothing to type.
type Text struct{ Headline, Line, Prose string }

// Text returns a sample, in a language if it can.
func (s *Specimen) Text(in readback.Language) Text {
	if sentence := sentenceIn(in); sentence != "" {
		if text, ok := s.adapted(sentence); ok {
			return fromLine(text, text)
		}
		if script := readback.ScriptOf([]rune(sentence)...); script != language.Latin {
			if words := s.realWords(script, len(prose)); words != "" {
				return fromLine(words, words)
			}
		}
	}
	for _, script := range s.scripts {
		if line, ok := s.adapted(sentenceOf(script)); ok {
			long, ok := s.adapted(prose)
			if script != language.Latin || !ok {
				long = line
			}
			return fromLine(line, long)
		}
	}
	for _, script := range s.scripts {
		if words := s.realWords(script, len(prose)); words != "" {
			return fromLine(words, words)
		}
	}
	const headlineLetters = 24
	alphabet := s.alphabet()
	return Text{string(alphabet[:min(len(alphabet), headlineLetters)]), madeUpWords(alphabet, len(pangram)), madeUpWords(alphabet, len(prose))}
}

func fromLine(line, prose string) Text {
	const headlineWords = 7
	words := strings.Fields(line)
	return Text{strings.Join(words[:min(len(words), headlineWords)], " "), line, prose}
}

// has reports whether a shaper finds glyphs for a character, whole or in parts.
func (s *Specimen) has(r rune) bool {
	mapped := func(r rune) bool {
		_, ok := s.font.Lookup(r)
		return ok
	}
	return mapped(r) || !strings.ContainsFunc(norm.NFD.String(string(r)), func(part rune) bool { return !mapped(part) })
}

// Spells reports whether the font can set a text.
func (s *Specimen) Spells(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r != ' ' && !s.has(r) })
}

// adapted returns text in a case that the font has, and without the figures and punctuation that it lacks.
func (s *Specimen) adapted(text string) (string, bool) {
	text = strings.Map(func(r rune) rune {
		if r != ' ' && !unicode.In(r, unicode.L, unicode.M) && !s.has(r) {
			return -1
		}
		return r
	}, text)
	for _, form := range []string{text, strings.ToUpper(text), strings.ToLower(text)} {
		if form != "" && s.Spells(form) {
			return strings.Join(strings.Fields(form), " "), true
		}
	}
	return "", false
}

// maxAlphabet is enough characters to give the colour of a large script.
const maxAlphabet = 200

// alphabet returns the font's letters, or if it has hardly any, all its characters that stand alone.
func (s *Specimen) alphabet() []rune {
	var letters, all []rune
	face := s.font.At(nil)
	for id, glyph := range s.font.Glyphs {
		if len(glyph.Runes) == 0 || len(all) >= 10*maxAlphabet {
			continue
		}
		r := glyph.Runes[0]
		if unicode.In(r, unicode.M, unicode.Z, unicode.Cc, unicode.Cf) || len(face.Outline(id)) == 0 {
			continue
		}
		// The joined forms that have characters of their own are never typed.
		if joins(r) && !norm.NFKC.IsNormalString(string(r)) {
			continue
		}
		if all = append(all, r); unicode.IsLetter(r) {
			letters = append(letters, r)
		}
	}
	if 2*len(letters) < len(all) {
		letters = all
	}
	return letters[:min(len(letters), maxAlphabet)]
}

// Repertoire returns the font's capitals, small letters and figures, a line for each, and a line in each of its
// other scripts. A font of few letters has those, and some words of them.
func (s *Specimen) Repertoire() string {
	var lines []string
	for _, set := range []string{"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz", "0123456789 &@$€%?!.,:;()[]"} {
		present := strings.Map(func(r rune) rune {
			if _, ok := s.font.Lookup(r); !ok {
				return -1
			}
			return r
		}, set)
		if present = strings.TrimSpace(present); present != "" {
			lines = append(lines, present)
		}
	}
	// A few stray Latin characters say little about a font.
	const tooFew = 20
	if len(strings.Join(lines, "\n")) < tooFew || len(s.scripts) > 0 && len(s.letters[language.Latin]) == 0 {
		alphabet := s.alphabet()
		slices.Sort(alphabet)
		lines = []string{string(alphabet[:min(len(alphabet), maxAlphabet/4)])}
		// Letters that join must stand apart to be seen.
		if joins(alphabet...) {
			lines[0] = strings.Join(strings.Split(lines[0], ""), " ")
		}
	}
	for _, script := range s.scripts {
		if line, ok := s.adapted(sentenceOf(script)); ok && script != language.Latin {
			lines = append(lines, fromLine(line, "").Headline)
		}
	}
	if len(lines) == 1 && len(s.scripts) > 0 {
		lines = append(lines, fromLine(s.realWords(s.scripts[0], len(pangram)), "").Headline)
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

// joins reports whether text is in a script whose letters join.
func joins(text ...rune) bool {
	return slices.Contains([]language.Script{language.Arabic, language.Syriac, language.Nko, language.Mongolian, language.Adlam}, readback.ScriptOf(text...))
}
