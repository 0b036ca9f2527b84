package readback

import (
	"slices"

	"github.com/go-text/typesetting/font/opentype/tables"
)

// inContext takes the backtrack as fonts store it, nearest glyph first.
func inContext(backtrack, input, lookahead []GlyphSet, records []tables.SequenceLookupRecord) Rule {
	rule := Rule{Action: CallLookups, Sequence: slices.Concat(backtrack, input, lookahead), Backtrack: len(backtrack), Lookahead: len(lookahead)}
	slices.Reverse(rule.Sequence[:len(backtrack)])
	for _, record := range records {
		rule.Calls = append(rule.Calls, Call{len(backtrack) + int(record.SequenceIndex), int(record.LookupListIndex)})
	}
	return rule
}

// readContext reads the three formats of contexts, plain or chained, which GSUB and GPOS share.
func (r *ruleReader) readContext(subtable interface{ Cov() tables.Coverage }) {
	first := subtable.Cov()
	switch s := subtable.(type) {
	case tables.ContextualSubs1:
		r.readGlyphContext(first, chained(s.SeqRuleSet))
	case tables.ContextualPos1:
		r.readGlyphContext(first, chained(s.SeqRuleSet))
	case tables.ChainedContextualSubs1:
		r.readGlyphContext(first, s.ChainedSeqRuleSet)
	case tables.ChainedContextualPos1:
		r.readGlyphContext(first, s.ChainedSeqRuleSet)
	case tables.ContextualSubs2:
		r.readClassContext(first, nil, s.ClassDef, nil, chained(s.ClassSeqRuleSet))
	case tables.ContextualPos2:
		r.readClassContext(first, nil, s.ClassDef, nil, chained(s.ClassSeqRuleSet))
	case tables.ChainedContextualSubs2:
		r.readClassContext(first, s.BacktrackClassDef, s.InputClassDef, s.LookaheadClassDef, s.ChainedClassSeqRuleSet)
	case tables.ChainedContextualPos2:
		r.readClassContext(first, s.BacktrackClassDef, s.InputClassDef, s.LookaheadClassDef, s.ChainedClassSeqRuleSet)
	case tables.ContextualSubs3:
		r.readCoverageContext(nil, s.Coverages, nil, s.SeqLookupRecords)
	case tables.ContextualPos3:
		r.readCoverageContext(nil, s.Coverages, nil, s.SeqLookupRecords)
	case tables.ChainedContextualSubs3:
		r.readCoverageContext(s.BacktrackCoverages, s.InputCoverages, s.LookaheadCoverages, s.SeqLookupRecords)
	case tables.ChainedContextualPos3:
		r.readCoverageContext(s.BacktrackCoverages, s.InputCoverages, s.LookaheadCoverages, s.SeqLookupRecords)
	}
}

// chained returns plain rules as chained ones with no backtrack and no lookahead.
func chained(sets []tables.SequenceRuleSet) []tables.ChainedSequenceRuleSet {
	return mapped(sets, func(set tables.SequenceRuleSet) tables.ChainedSequenceRuleSet {
		return tables.ChainedSequenceRuleSet{ChainedSeqRules: mapped(set.SeqRule, func(rule tables.SequenceRule) tables.ChainedSequenceRule {
			return tables.ChainedSequenceRule{InputSequence: rule.InputSequence, SeqLookupRecords: rule.SeqLookupRecords}
		})}
	})
}

func (r *ruleReader) readGlyphContext(first tables.Coverage, sets []tables.ChainedSequenceRuleSet) {
	firsts := partition(mapped(covered(first), r.glyph))
	r.readRuleSets(sets, firsts, r.glyph, r.glyph, r.glyph)
}

func (r *ruleReader) readClassContext(first tables.Coverage, backtrack, input, lookahead tables.ClassDef, sets []tables.ChainedSequenceRuleSet) {
	r.readRuleSets(sets, r.classes(input, first), r.classes(backtrack, nil).class, r.classes(input, nil).class, r.classes(lookahead, nil).class)
}

// readRuleSets takes the first glyphs of each set, and what the numbers in each part of a rule stand for.
func (r *ruleReader) readRuleSets(sets []tables.ChainedSequenceRuleSet, firsts partition, backtrack, input, lookahead func(uint16) GlyphSet) {
	for i, set := range sets {
		for _, rule := range set.ChainedSeqRules {
			inputs := append([]GlyphSet{firsts.class(uint16(i))}, mapped(rule.InputSequence, input)...)
			r.add(inContext(mapped(rule.BacktrackSequence, backtrack), inputs, mapped(rule.LookaheadSequence, lookahead), rule.SeqLookupRecords))
		}
	}
}

func (r *ruleReader) readCoverageContext(backtrack, input, lookahead []tables.Coverage, records []tables.SequenceLookupRecord) {
	r.add(inContext(mapped(backtrack, r.coverage), mapped(input, r.coverage), mapped(lookahead, r.coverage), records))
}
