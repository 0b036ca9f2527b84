package diff

// Rules cannot be compared as they are stored, since many sets of rules mean the same. So each rule of
// either font gives sample sequences that it matches, or that it nearly does, and both fonts shape those.

import (
	"iter"
	"slices"

	"github.com/glyphc/glyphc/internal/readback"
)

// A sample is a sequence of one font's glyphs, in the order of the text.
type sample struct {
	glyphs []int
	action readback.Action
	// also is another feature, whose rules compete for the same glyphs.
	also []readback.Switch
}

// rulesTriedApart is how many rules of a lookup are also tried with a glyph in between, to find what its flags skip.
const rulesTriedApart = 4

// A sampler makes the samples of one table of one font.
type sampler struct {
	lookups   []readback.Lookup
	spellings []readback.Spelling
	// intruders are a glyph of each class that lookup flags can tell apart.
	intruders []int
	// starting holds the first rule of each substitution lookup that starts with a glyph.
	starting map[int][]rival
}

type rival struct {
	lookup int
	glyphs []int
}

func newSampler(font *readback.Font, lookups []readback.Lookup, intruders []int) *sampler {
	s := &sampler{lookups, font.Spellings(), intruders, map[int][]rival{}}
	for i, lookup := range lookups {
		if len(lookup.Uses) == 0 || lookup.Uses[0].Feature == "aalt" {
			continue
		}
		for _, rule := range lookup.Rules {
			if rule.Action > readback.CallLookups {
				continue
			}
			glyphs := s.typical(rule.Sequence)
			if rivals := s.starting[glyphs[0]]; len(rivals) == 0 || rivals[len(rivals)-1].lookup != i {
				s.starting[glyphs[0]] = append(rivals, rival{i, glyphs})
			}
		}
	}
	return s
}

// typical picks a glyph from each set, one that can be typed if there is one.
func (s *sampler) typical(sequence []readback.GlyphSet) []int {
	glyphs := make([]int, len(sequence))
	for i, set := range sequence {
		glyphs[i] = set[max(slices.IndexFunc(set, func(id int) bool { return s.spellings[id].Text != "" }), 0)]
	}
	return glyphs
}

// samples yields those of one lookup.
func (s *sampler) samples(index int) iter.Seq[sample] {
	return func(yield func(sample) bool) {
		swept := map[sweep]bool{}
		for i, rule := range s.lookups[index].Rules {
			typical := s.typical(rule.Sequence)
			sequences := slices.Concat([][]int{typical}, members(rule, typical, swept), s.called(rule, typical))
			if i < rulesTriedApart {
				sequences = append(sequences, s.apart(typical)...)
			}
			for _, glyphs := range sequences {
				if !yield(sample{glyphs: glyphs, action: rule.Action}) {
					return
				}
			}
			for _, contested := range s.contested(index, typical) {
				if !yield(contested) {
					return
				}
			}
		}
	}
}

// A sweep is one class at one place in the rules of a lookup, with the lookup that is called there.
type sweep struct {
	class         *int
	place, called int
	shields       bool
}

// members puts each glyph of each set in turn into a rule's typical sequence. A class that many rules share is gone through once.
func members(rule readback.Rule, typical []int, swept map[sweep]bool) (sequences [][]int) {
	for place, set := range rule.Sequence {
		key := sweep{&set[0], place, absent, len(rule.Calls) == 0}
		for _, call := range rule.Calls {
			if call.Place == place {
				key.called = call.Lookup
			}
		}
		if len(set) == 1 || swept[key] {
			continue
		}
		swept[key] = true
		for _, id := range set {
			if id != typical[place] {
				sequences = append(sequences, overlaid(typical, place, id))
			}
		}
	}
	return sequences
}

// overlaid returns a copy of a sequence with others from a place on.
func overlaid(sequence []int, place int, glyphs ...int) []int {
	return slices.Concat(sequence[:place], glyphs, sequence[min(place+len(glyphs), len(sequence)):])
}

// called puts into a context the ligatures, pairs and contexts of the lookups that it calls, which no single member sets off.
func (s *sampler) called(rule readback.Rule, typical []int) (sequences [][]int) {
	for _, call := range rule.Calls {
		for _, inner := range s.lookups[call.Lookup].Rules {
			place := call.Place - inner.Backtrack
			if len(inner.Sequence) == 1 || place < 0 {
				continue
			}
			if glyphs := s.typical(inner.Sequence); slices.Contains(rule.Sequence[call.Place], glyphs[inner.Backtrack]) {
				sequences = append(sequences, overlaid(typical, place, glyphs...))
			}
		}
	}
	return sequences
}

func (s *sampler) apart(typical []int) (sequences [][]int) {
	for place := 1; place < len(typical); place++ {
		for _, intruder := range s.intruders {
			sequences = append(sequences, slices.Insert(slices.Clone(typical), place, intruder))
		}
	}
	return sequences
}

// contested returns samples that a rule of another lookup overlaps, where the order of the two decides.
func (s *sampler) contested(index int, typical []int) (samples []sample) {
	for place, id := range typical {
		for _, r := range s.starting[id] {
			use := s.lookups[r.lookup].Uses[0]
			contest := sample{glyphs: slices.Concat(typical, r.glyphs[min(len(typical)-place, len(r.glyphs)):])}
			if !use.Automatic() {
				contest.also = []readback.Switch{{Tag: use.Feature, Value: 1}}
			}
			if r.lookup != index && (len(contest.glyphs) > len(typical) || contest.also != nil) {
				samples = append(samples, contest)
			}
		}
	}
	return samples
}
