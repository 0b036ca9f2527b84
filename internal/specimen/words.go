package specimen

import (
	_ "embed"
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/go-text/typesetting/language"

	"github.com/glyphc/glyphc/internal/readback"
)

// dictionary favours words of few different letters, and of those that designers draw first.
//
//go:embed words.txt
var dictionary string

// realWords returns so many characters of words that the font can spell, starting with a few that show every letter
// they can. It returns nothing if there is only one such word, or if most of the script's letters are in none.
func (s *Specimen) realWords(script language.Script, length int) string {
	var plain, others []string
	for word := range strings.FieldsSeq(dictionary) {
		first, size := utf8.DecodeRuneInString(word)
		if readback.ScriptOf(first) != script {
			continue
		}
		forms := []string{word, string(unicode.ToUpper(first)) + word[size:], strings.ToUpper(word)}
		if forms = slices.DeleteFunc(forms, func(form string) bool { return !s.Spells(form) }); len(forms) > 0 {
			plain, others = append(plain, forms[0]), append(others, forms[1:]...)
		}
	}
	if len(plain) < 2 {
		return ""
	}
	words, shown := covering(slices.Concat(plain, others))
	// A font may have accented letters and presentation forms, which no word here can show.
	const alphabetSize = 26
	if 2*shown < min(len(s.letters[script]), alphabetSize) {
		return ""
	}
	random := rand.NewPCG(1, 1)
	for used, left := 0, []string(nil); used < length; {
		if len(left) == 0 {
			left = slices.Clone(plain)
		}
		i := int(random.Uint64() % uint64(len(left)))
		if word := left[i]; word != words[len(words)-1] {
			words, used = append(words, word), used+utf8.RuneCountInString(word)+1
		}
		left = slices.Delete(left, i, i+1)
	}
	return strings.Join(words, " ")
}

// covering returns a few words that have all the letters of many, and how many letters that is.
func covering(words []string) (chosen []string, letters int) {
	shown := map[rune]bool{}
	for {
		best, most := "", 0
		for _, word := range words {
			fresh := 0
			for i, r := range word {
				if !shown[r] && strings.IndexRune(word, r) == i {
					fresh++
				}
			}
			if fresh > most {
				best, most = word, fresh
			}
		}
		if most == 0 {
			return chosen, len(shown)
		}
		for _, r := range best {
			shown[r] = true
		}
		chosen = append(chosen, best)
	}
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
