package classic

import (
	"cmp"
	"slices"

	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/otf"
)

// TeX looks again at what a ligature made; an OpenType lookup moves on. So each
// chain of ligatures is spelt out as one rule, from the characters that are
// typed to those that TeX would end with. A chain stops at a character that
// comes through unchanged, since TeX's state there is that of a fresh start.
//
// Chains may be endless, as in "a": "a" =: "a". These bounds cut them short.
const (
	maxChain   = 16 // characters typed
	maxReturns = 2  // of a chain to a character that it has made before
	maxRules   = 20_000
)

// inputFeature, which is off by default, has the ligatures that are only a way to type in TeX.
const inputFeature = "dlig"

func (t *translator) translateLigatures(enc *encoding.Encoding) {
	input, proper := map[pair]design.Step{}, map[pair]design.Step{}
	for p, step := range t.steps {
		if step.Ligature && !enc.Nominal && changesText(enc, p, step) {
			input[p] = step
		} else if step.Ligature {
			proper[p] = step
		}
	}
	if len(input) == 0 {
		t.addLookup("liga")
		return
	}
	all := t.steps
	t.steps = input
	t.addLookup(inputFeature)
	t.steps = proper
	t.addLookup("liga")
	t.steps = all
}

// changesText reports whether a ligature would spoil text that is already in Unicode, as one that makes
// ц of тс does, or « of two parentheses. Dashes and double quotes are let through: typists mean those.
func changesText(enc *encoding.Encoding, p pair, step design.Step) bool {
	left, right, made := enc.Text(p.left), enc.Text(p.right), enc.Text(step.Insert)
	if left == "" && p.left != wordStart || right == "" && p.right != wordEnd || made == "" {
		return false
	}
	if step.KeepLeft {
		made = left + made
	}
	if step.KeepRight {
		made += right
	}
	switch left + right + made {
	case "--–", "–-—", "‘‘“", "’’”":
		return false
	}
	return made != left+right
}

// addLookup follows chains as far as the bounds allow.
func (t *translator) addLookup(feature string) {
	s := &speller{translator: t, anyCharacter: [][]string{t.wordCharacters()}, outcomes: map[pair][]int{}, made: map[int]int{}}
	rules, cut := s.spell(2)
	for length := 3; cut != nil && length <= maxChain; length++ {
		longer, longerCut := s.spell(length)
		if len(longer) > maxRules || len(longer) == len(rules) && longerCut != nil {
			break
		}
		rules, cut = longer, longerCut
	}
	if cut != nil && feature != inputFeature {
		t.warn(cut.Position, "ligatures here feed one another without end; OpenType's are cut short after a few characters")
	}
	if len(rules) > 0 {
		t.Lookups = append(t.Lookups, otf.Lookup{Feature: feature, Rules: rules})
	}
}

// A speller writes the rules of one lookup.
type speller struct {
	*translator
	anyCharacter [][]string
	outcomes     map[pair][]int

	length int         // of the longest chain to follow
	made   map[int]int // how often the chain has stood on each character
	rules  []otf.Rule
	cut    *design.Step // the first step that was left out
}

func (s *speller) spell(length int) ([]otf.Rule, *design.Step) {
	s.length, s.rules, s.cut = length, nil, nil
	for _, code := range s.codes {
		typed := []int{code}
		atStart := s.outcome(pair{wordStart, code})
		if atStart == nil || slices.Equal(atStart, typed) {
			s.follow(typed, typed, nil)
			continue
		}
		s.follow(typed, typed, s.anyCharacter)
		s.add(typed, typed, otf.Context{Before: s.anyCharacter})
		s.follow(typed, atStart, nil)
	}
	return s.rules, s.cut
}

// outcome returns what a pair turns into, or nil if it has no ligature.
func (s *speller) outcome(p pair) []int {
	if !s.steps[p].Ligature {
		return nil
	}
	if _, ok := s.outcomes[p]; !ok {
		s.outcomes[p], _ = s.ligate(p)
	}
	return s.outcomes[p]
}

// follow writes the rules that start with the typed characters, of which TeX
// has made a text, with its cursor on the last. The longer rules come first.
func (s *speller) follow(typed, text []int, before [][]string) {
	passed, cursor := text[:len(text)-1], text[len(text)-1]
	s.made[cursor]++
	defer func() { s.made[cursor]-- }()
	type ending struct{ text, nexts []int }
	var endings []ending
	var atEnd []int
	for _, next := range s.nexts[cursor] {
		outcome := s.outcome(pair{cursor, next})
		if outcome == nil {
			continue
		}
		grown := slices.Concat(passed, outcome)
		switch last := len(grown) - 1; {
		case next == wordEnd:
			atEnd = grown
		case grown[last] == next && last > 0:
			i := slices.IndexFunc(endings, func(e ending) bool { return slices.Equal(e.text, grown[:last]) })
			if i < 0 {
				i, endings = len(endings), append(endings, ending{text: grown[:last]})
			}
			endings[i].nexts = append(endings[i].nexts, next)
		case len(typed) < s.length && s.made[grown[last]] <= maxReturns && (s.length == 2 || len(s.rules) <= maxRules):
			s.follow(append(slices.Clip(typed), next), grown, before)
		default:
			s.cut = cmp.Or(s.cut, new(s.steps[pair{cursor, next}]))
		}
	}
	for _, e := range endings {
		s.add(typed, e.text, otf.Context{Before: before, After: [][]string{s.names(e.nexts)}})
	}
	if atEnd != nil {
		s.add(typed, text, otf.Context{Before: before, After: s.anyCharacter})
		text = atEnd
	}
	if len(typed) > 1 || !slices.Equal(typed, text) {
		s.add(typed, text, otf.Context{Before: before})
	}
}

func (s *speller) add(typed, text []int, context otf.Context) {
	rule := otf.Rule{Context: context, From: s.names(typed)}
	if !slices.Equal(typed, text) {
		rule.To = s.names(text)
	}
	s.rules = append(s.rules, rule)
}
