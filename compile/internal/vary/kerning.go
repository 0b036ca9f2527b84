package vary

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	rank "github.com/glyphc/glyphc/internal/kerning"
	"github.com/glyphc/glyphc/otf"
)

// A kerning is the kerns of one run, ready to be compared with those of another.
type kerning struct {
	rules []otf.Kern
	keys  []ruleKey
	index map[ruleKey]int
	// between gives the amount of the rule that wins between two glyphs.
	between func(left, right string) otf.Value
}

// A ruleKey tells a rule by its glyphs, and by how many earlier rules have the same.
type ruleKey struct {
	left, right string
	repeat      int
}

func newKerning(rules []otf.Kern) *kerning {
	k := &kerning{rules, make([]ruleKey, len(rules)), make(map[ruleKey]int, len(rules)), rank.Winners(rules)}
	for i, rule := range rules {
		key := ruleKey{left: strings.Join(rule.Left, " "), right: strings.Join(rule.Right, " ")}
		for _, taken := k.index[key]; taken; _, taken = k.index[key] {
			key.repeat++
		}
		k.keys[i], k.index[key] = key, i
	}
	return k
}

// kerns returns rules for all runs, and how to read each one's amount. A rule
// that only some runs have, such as a ligtable's kern that passes through zero,
// becomes a rule for each of its pairs, which beats any class.
func kerns(runs []*run) ([]otf.Kern, []func(*run) (int, bool)) {
	count := map[ruleKey]int{}
	for _, r := range runs {
		for _, key := range r.kerning().keys {
			count[key]++
		}
	}
	var rules []otf.Kern
	var amounts []func(*run) (int, bool)
	standard := runs[0].kerning()
	for i, key := range standard.keys {
		if count[key] == len(runs) {
			rules, amounts = append(rules, standard.rules[i]), append(amounts, func(r *run) (int, bool) {
				if i, ok := r.kerning().index[key]; ok {
					return r.kerning().rules[i].Amount.Default, true
				}
				return 0, true
			})
		}
	}
	pairs := map[[2]string]bool{}
	for _, r := range runs {
		for i, key := range r.kerning().keys {
			if rule := r.kerning().rules[i]; count[key] < len(runs) {
				count[key] = len(runs)
				for _, left := range rule.Left {
					for _, right := range rule.Right {
						_, hasLeft := runs[0].index[left]
						_, hasRight := runs[0].index[right]
						pairs[[2]string{left, right}] = hasLeft && hasRight
					}
				}
			}
		}
	}
	for _, p := range slices.SortedFunc(maps.Keys(pairs), func(p, q [2]string) int { return cmp.Or(cmp.Compare(p[0], q[0]), cmp.Compare(p[1], q[1])) }) {
		if pairs[p] {
			rules = append(rules, otf.Kern{Left: []string{p[0]}, Right: []string{p[1]}})
			amounts = append(amounts, func(r *run) (int, bool) { return r.kerning().between(p[0], p[1]).Default, true })
		}
	}
	return rules, amounts
}
