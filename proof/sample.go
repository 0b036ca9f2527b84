package proof

import (
	"math/rand/v2"
	"strings"
	"unicode"
)

const (
	pangram = "Sphinx of black quartz, judge my vow. The five boxing wizards jump quickly, and jackdaws love my big sphinx of quartz."
	prose   = "A letter is a path that a pen once took. Its maker fixes a few points, says how the stroke should pass through each, " +
		"and leaves the rest to a curve. What the reader sees, though, is never the path. It is the white inside the bowls and " +
		"between the stems, and the even grey of a quiet page. Quick eyes forgive an odd shape sooner than an uneven rhythm, " +
		"so judge a typeface at the size for which it was made, in real words, with figures such as 1,250 and 3,467.89 among them. " +
		"When nothing catches the eye, and the text is just there to be read, the work is very nearly finished."
	greekPangram    = "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία."
	cyrillicPangram = "Съешь же ещё этих мягких французских булок, да выпей чаю."
)

// tidy gives text plain line ends and spaces.
func tidy(text string) string {
	return strings.Trim(strings.NewReplacer("\r\n", "\n", "\r", "\n", "\t", " ").Replace(text), "\n")
}

// sample returns the caller's text; or else English, Greek or Russian, if the
// font has the letters; or else words made of the characters that it has.
func (p *proof) sample(english string) string {
	if p.Text != "" {
		return p.Text
	}
	for _, text := range []string{english, strings.ToUpper(english), strings.ToLower(english), greekPangram, cyrillicPangram} {
		text = strings.Map(func(r rune) rune {
			if _, ok := p.font.Lookup(r); !ok && r != ' ' && !unicode.IsLetter(r) {
				return -1
			}
			return r
		}, text)
		if len(p.face.lacking(text)) == 0 {
			return strings.Join(strings.Fields(text), " ")
		}
	}
	return madeUpWords(p.alphabet(), len(english))
}

// maxAlphabet is enough characters to give the colour of a large script.
const maxAlphabet = 200

// alphabet returns the font's letters, or if it has hardly any, all its characters that stand alone.
func (p *proof) alphabet() []rune {
	var letters, all []rune
	for id, glyph := range p.font.Glyphs {
		if len(glyph.Runes) == 0 || len(all) >= 10*maxAlphabet {
			continue
		}
		r := glyph.Runes[0]
		if unicode.In(r, unicode.M, unicode.Z, unicode.Cc, unicode.Cf) || p.face.symbol(id).Bounds.Empty() {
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

// madeUpWords runs once through the alphabet, then draws from it at random, the same way each time.
func madeUpWords(alphabet []rune, length int) string {
	if len(alphabet) == 0 {
		return ""
	}
	random := rand.NewPCG(1, 1)
	below := func(n int) int { return int(random.Uint64() % uint64(n)) }
	var words []string
	for used := 0; used < length; {
		word := make([]rune, 3+below(5))
		for i := range word {
			if word[i] = alphabet[below(len(alphabet))]; used < len(alphabet) {
				word[i] = alphabet[used]
			}
			used++
		}
		words = append(words, string(word))
	}
	return strings.Join(words, " ")
}

// repertoire returns the font's capitals, small letters and figures, a line for each.
func (p *proof) repertoire() string {
	var lines []string
	for _, set := range []string{"ABCDEFGHIJKLMNOPQRSTUVWXYZ", "abcdefghijklmnopqrstuvwxyz", "0123456789 &@$€%?!.,:;()[]"} {
		present := strings.Map(func(r rune) rune {
			if _, ok := p.font.Lookup(r); !ok {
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
	if text := strings.Join(lines, "\n"); len(text) >= tooFew {
		return text
	}
	alphabet := p.alphabet()
	return string(alphabet[:min(len(alphabet), maxAlphabet/4)])
}
