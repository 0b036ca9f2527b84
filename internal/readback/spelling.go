package readback

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

// A Spelling is a way to type a glyph, or several. It comes from reading the
// substitutions backwards, so another rule may still get in its way.
type Spelling struct {
	// Text becomes the glyph when it stands between Before and After. It is empty if no way is known.
	Before, Text, After string
	Switches            []Switch
	// Language is the OpenType tag of the language that the glyph needs, if it needs one.
	Language string
}

// Then returns the spelling of s followed by next, each of which is the other's context.
func (s Spelling) Then(next Spelling) Spelling {
	if s.Text == "" {
		return next
	}
	s.Text, s.After, s.Language = s.Text+next.Text, next.After, cmp.Or(s.Language, next.Language)
	return s.Switched(next.Switches...)
}

// Switched returns s with more features, but for those that it has already.
func (s Spelling) Switched(switches ...Switch) Spelling {
	for _, added := range switches {
		if !slices.ContainsFunc(s.Switches, func(other Switch) bool { return other.Tag == added.Tag }) {
			s.Switches = append(slices.Clip(s.Switches), added)
		}
	}
	return s
}

// Joined returns s with the neighbours that a feature of joining forms needs.
func (s Spelling) Joined(use Use) Spelling {
	if use.Positional() && hasTag("medi med2 fina fin2 fin3", use.Feature) {
		s.Before = cmp.Or(s.Before, joiner)
	}
	if use.Positional() && hasTag("init medi med2", use.Feature) {
		s.After = cmp.Or(s.After, joiner)
	}
	return s
}

// String returns the text in its context.
func (s Spelling) String() string {
	text := s.Before + s.Text + s.After
	// The vowel sign i of Devanagari and its relatives is drawn before its consonants, and typed after them.
	if first, size := utf8.DecodeRuneInString(text); strings.ContainsRune("\u093f\u09bf\u0a3f\u0abf", first) {
		return text[size:] + text[:size]
	}
	return text
}

// Spellings returns a spelling for each glyph, by ID. The caller must not change them.
func (f *Font) Spellings() []Spelling { return f.spellings() }

const (
	// maxSpellingPasses bounds the chains of substitutions that run against the order of their lookups.
	maxSpellingPasses = 8
	// maxSpelling is the bytes of the longest text. Ligatures of ligatures double it at each step.
	maxSpelling = 200
	// joiner makes a letter take a joined form with no letter beside it.
	joiner = "\u200d"
)

type speller struct {
	lookups   []Lookup
	spellings []Spelling
	found     bool
}

func (f *Font) spell() []Spelling {
	s := &speller{lookups: f.Lookups().Substitution, spellings: make([]Spelling, len(f.Glyphs))}
	for id, glyph := range f.Glyphs {
		if len(glyph.Runes) > 0 {
			s.spellings[id].Text = string(glyph.Runes[0])
		}
	}
	// The plainest way is found first. Every alternate is in aalt, which is the last resort.
	for _, allowed := range []func(Use) bool{
		func(u Use) bool { return u.Language == "" && u.Automatic() },
		func(u Use) bool { return u.Language == "" && u.Feature != "aalt" },
		func(u Use) bool { return u.Feature != "aalt" },
		func(Use) bool { return true },
	} {
		s.found = true
		for pass := 0; s.found && pass < maxSpellingPasses; pass++ {
			s.found = false
			for _, lookup := range s.lookups {
				if i := slices.IndexFunc(lookup.Uses, allowed); i >= 0 {
					s.follow(lookup.Rules, lookup.Uses[i])
				}
			}
		}
	}
	return s.spellings
}

func (s *speller) spelt(id int) bool { return s.spellings[id].Text != "" }

func (s *speller) follow(rules []Rule, use Use) {
	// Many rules call one lookup, of which few outputs are left to spell.
	open := map[int][]Rule{}
	for _, rule := range rules {
		s.note(rule, nil, nil, use)
		for _, call := range rule.Calls {
			if _, known := open[call.Lookup]; !known {
				open[call.Lookup] = slices.DeleteFunc(slices.Clone(s.lookups[call.Lookup].Rules), s.done)
			}
			for _, called := range open[call.Lookup] {
				if slices.Contains(rule.Sequence[call.Place], called.Sequence[0][0]) {
					s.note(called, rule.Sequence[:call.Place], rule.Sequence[min(call.Place+len(called.Sequence), len(rule.Sequence)):], use)
				}
			}
		}
	}
}

func (s *speller) done(rule Rule) bool {
	return !slices.ContainsFunc(rule.Output, func(id int) bool { return !s.spelt(id) })
}

// note spells the outputs of a rule that applies between two contexts.
func (s *speller) note(rule Rule, backtrack, lookahead []GlyphSet, use Use) {
	if s.done(rule) {
		return
	}
	end := len(rule.Sequence) - rule.Lookahead
	before, spellsBefore := s.sequence(slices.Concat(backtrack, rule.Sequence[:rule.Backtrack]))
	input, spellsInput := s.sequence(rule.Sequence[rule.Backtrack:end])
	after, spellsAfter := s.sequence(slices.Concat(rule.Sequence[end:], lookahead))
	if !spellsBefore || !spellsInput || !spellsAfter {
		return
	}
	input = input.Switched(slices.Concat(before.Switches, after.Switches)...)
	input.Before, input.After = cmp.Or(before.Before+before.Text, input.Before), cmp.Or(after.Text+after.After, input.After)
	input.Language = cmp.Or(use.Language, input.Language)
	input = input.Joined(use)
	for i, id := range rule.Output {
		spelling := input
		if rule.Action == Choose && i > 0 {
			spelling = input.Switched(Switch{use.Feature, i + 1})
		} else if !use.Automatic() {
			spelling = input.Switched(Switch{use.Feature, 1})
		}
		if !s.spelt(id) && len(spelling.String()) <= maxSpelling {
			s.spellings[id], s.found = spelling, true
		}
	}
}

// sequence spells the first glyph of each set that has a spelling.
func (s *speller) sequence(sets []GlyphSet) (whole Spelling, ok bool) {
	for _, set := range sets {
		i := slices.IndexFunc(set, s.spelt)
		if i < 0 {
			return whole, false
		}
		whole = whole.Then(s.spellings[set[i]])
	}
	return whole, true
}
