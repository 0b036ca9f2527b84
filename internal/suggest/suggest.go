// Package suggest finds what a misspelt word was meant to be.
package suggest

import (
	"cmp"
	"strings"
)

// longestWord bounds the quadratic comparison; nobody misspells a longer name.
const longestWord = 64

// Nearest returns the candidate that is closest to word, or "" if none is
// close enough to be a slip of the hand. The order of the candidates does not matter.
func Nearest(word string, candidates []string) string {
	if len(word) > longestWord {
		return ""
	}
	folded := []rune(strings.ToLower(word))
	best, least := "", min((len(folded)+1)/4, 2)+1
	for _, candidate := range candidates {
		if candidate == word || len(candidate) > longestWord {
			continue
		}
		d := distance(folded, []rune(strings.ToLower(candidate)))
		// A letter is more often dropped than added, so the longer candidate wins a tie.
		if d < least || d == least && best != "" && cmp.Or(len(best)-len(candidate), strings.Compare(candidate, best)) < 0 {
			best, least = candidate, d
		}
	}
	return best
}

// distance counts the insertions, deletions, replacements and swaps of neighbours that turn a into b.
func distance(a, b []rune) int {
	older, above, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, above, row = above, row, older
		row[0] = i + 1
		for j := range b {
			replace := above[j]
			if a[i] != b[j] {
				replace++
			}
			row[j+1] = min(replace, above[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
		}
	}
	return row[len(b)]
}
