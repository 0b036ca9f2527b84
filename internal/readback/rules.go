package readback

// Every GSUB and GPOS subtable is read into one form: the sequences of glyphs that it matches.
// https://learn.microsoft.com/typography/opentype/spec/chapter2

import (
	"slices"

	"github.com/go-text/typesetting/font/opentype/tables"
)

// A GlyphSet is the IDs that may stand at one place in a rule. Rules that name one class share its slice.
type GlyphSet []int

// An Action is what a rule does to the glyphs that it matches.
type Action int

// The actions.
const (
	// Replace puts Rule.Output in place of the input, and Choose one glyph of it.
	Replace Action = iota
	Choose
	// CallLookups applies Rule.Calls. A rule with none shields its input from later rules.
	CallLookups
	// Kern adjusts a pair, AttachMark puts a mark on a base or a mark, and AttachToLigature on a part of a ligature.
	Kern
	AttachMark
	AttachToLigature
	// Move is a single adjustment or a cursive join.
	Move
)

// A Rule is one sequence that a lookup matches.
type Rule struct {
	Action Action
	// Sequence is in the order of the text. Its first Backtrack places and its last Lookahead are only context.
	Sequence             []GlyphSet
	Backtrack, Lookahead int
	Output               []int
	Calls                []Call
}

// A Call applies a lookup of the same table at a place in a rule's Sequence.
type Call struct{ Place, Lookup int }

// A ruleReader collects the rules of one lookup.
type ruleReader struct {
	glyphCount, lookupCount int
	rules                   []Rule
}

// add drops a rule that can never match, or that names a glyph or a lookup that is not there.
func (r *ruleReader) add(rule Rule) {
	if len(rule.Sequence) > 0 && !slices.ContainsFunc(rule.Sequence, func(set GlyphSet) bool { return len(set) == 0 }) &&
		!slices.ContainsFunc(rule.Output, func(id int) bool { return id >= r.glyphCount }) &&
		!slices.ContainsFunc(rule.Calls, func(c Call) bool { return c.Lookup >= r.lookupCount || c.Place >= len(rule.Sequence) }) {
		r.rules = append(r.rules, rule)
	}
}

func (r *ruleReader) glyph(id tables.GlyphID) GlyphSet {
	if int(id) >= r.glyphCount {
		return nil
	}
	return GlyphSet{int(id)}
}

// coveredWhere returns the covered glyphs whose index in the coverage passes a test.
func (r *ruleReader) coveredWhere(coverage tables.Coverage, passes func(index int) bool) (set GlyphSet) {
	for i, id := range covered(coverage) {
		if int(id) < r.glyphCount && passes(i) {
			set = append(set, int(id))
		}
	}
	return set
}

func (r *ruleReader) coverage(coverage tables.Coverage) GlyphSet {
	return r.coveredWhere(coverage, func(int) bool { return true })
}

// A partition holds the glyphs of each class.
type partition []GlyphSet

func (p partition) class(index uint16) GlyphSet {
	if int(index) >= len(p) {
		return nil
	}
	return p[index]
}

// classes parts the glyphs of a coverage, or if that is nil, of the font.
func (r *ruleReader) classes(definition tables.ClassDef, within tables.Coverage) (p partition) {
	for id := range r.glyphCount {
		if within != nil {
			if _, ok := within.Index(tables.GlyphID(id)); !ok {
				continue
			}
		}
		class := int(classOf(definition, tables.GlyphID(id)))
		for len(p) <= class {
			p = append(p, nil)
		}
		p[class] = append(p[class], id)
	}
	return p
}

func classOf(definition tables.ClassDef, id tables.GlyphID) (class uint16) {
	if definition != nil {
		class, _ = definition.Class(id)
	}
	return class
}

func mapped[From, To any](items []From, convert func(From) To) []To {
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}

func (r *ruleReader) readSubstitution(subtable tables.GSUBLookup) {
	switch subtable := subtable.(type) {
	case tables.ContextualSubs:
		r.readContext(subtable.Data)
		return
	case tables.ChainedContextualSubs:
		r.readContext(subtable.Data)
		return
	case tables.ReverseChainSingleSubs:
		before, after := mapped(subtable.BacktrackCoverages, r.coverage), mapped(subtable.LookaheadCoverages, r.coverage)
		for i, id := range covered(subtable.Cov()) {
			rule := inContext(before, []GlyphSet{r.glyph(id)}, after, nil)
			rule.Action, rule.Output = Replace, []int{int(subtable.SubstituteGlyphIDs[i])}
			r.add(rule)
		}
		return
	}
	for i, first := range covered(subtable.Cov()) {
		add := func(action Action, rest, output []tables.GlyphID) {
			r.add(Rule{
				Action: action, Sequence: append([]GlyphSet{r.glyph(first)}, mapped(rest, r.glyph)...),
				Output: mapped(output, func(id tables.GlyphID) int { return int(id) }),
			})
		}
		switch subtable := subtable.(type) {
		case tables.SingleSubs:
			add(Replace, nil, []tables.GlyphID{substitute(subtable, first, i)})
		case tables.MultipleSubs:
			add(Replace, nil, subtable.Sequences[i].SubstituteGlyphIDs)
		case tables.AlternateSubs:
			add(Choose, nil, subtable.AlternateSets[i].AlternateGlyphIDs)
		case tables.LigatureSubs:
			for _, ligature := range subtable.LigatureSets[i].Ligatures {
				add(Replace, ligature.ComponentGlyphIDs, []tables.GlyphID{ligature.LigatureGlyph})
			}
		}
	}
}

// readPositioning takes the subtable's bytes too, for what go-text cannot list.
func (r *ruleReader) readPositioning(subtable tables.GPOSLookup, raw []byte) {
	switch s := subtable.(type) {
	case tables.SinglePos:
		r.add(Rule{Action: Move, Sequence: []GlyphSet{r.coverage(s.Cov())}})
	case tables.PairPos:
		r.readPairs(s, raw)
	case tables.CursivePos:
		exits := r.coveredWhere(s.Cov(), func(i int) bool { return s.EntryExits[i].ExitAnchor != nil })
		entries := r.coveredWhere(s.Cov(), func(i int) bool { return s.EntryExits[i].EntryAnchor != nil })
		r.add(Rule{Action: Move, Sequence: []GlyphSet{exits, entries}})
	case tables.MarkBasePos:
		r.readMarks(AttachMark, s.BaseCoverage, s.Cov(), s.MarkArray)
	case tables.MarkMarkPos:
		r.readMarks(AttachMark, s.Mark2Coverage, s.Cov(), s.Mark1Array)
	case tables.MarkLigPos:
		r.readMarks(AttachToLigature, s.LigatureCoverage, s.Cov(), s.MarkArray)
	case tables.ContextualPos:
		r.readContext(s.Data)
	case tables.ChainedContextualPos:
		r.readContext(s.Data)
	}
}

func (r *ruleReader) readPairs(pairs tables.PairPos, raw []byte) {
	switch data := pairs.Data.(type) {
	case tables.PairPosData1:
		for i, left := range covered(data.Cov()) {
			first := r.glyph(left)
			for _, right := range secondGlyphs(raw, i, data) {
				r.add(Rule{Action: Kern, Sequence: []GlyphSet{first, r.glyph(right)}})
			}
		}
	case tables.PairPosData2:
		seconds := r.classes(data.ClassDef2, nil)
		for i, first := range r.classes(data.ClassDef1, data.Cov()) {
			for j, second := range seconds {
				if record := data.Record(uint16(i), uint16(j)); adjusts(record.ValueRecord1) || adjusts(record.ValueRecord2) {
					r.add(Rule{Action: Kern, Sequence: []GlyphSet{first, second}})
				}
			}
		}
	}
}

func adjusts(v tables.ValueRecord) bool {
	return v.XPlacement|v.YPlacement|v.XAdvance|v.YAdvance != 0 || v.XPlaDevice != nil || v.YPlaDevice != nil || v.XAdvDevice != nil
}

// readMarks adds a rule for each class of marks. Each has its own slice of the bases, which have an anchor for each.
func (r *ruleReader) readMarks(action Action, bases, marks tables.Coverage, array tables.MarkArray) {
	classes := mapped(array.MarkRecords, func(record tables.MarkRecord) uint16 { return record.MarkClass })
	for _, class := range slices.Compact(slices.Sorted(slices.Values(classes))) {
		members := r.coveredWhere(marks, func(i int) bool { return classes[i] == class })
		r.add(Rule{Action: action, Sequence: []GlyphSet{r.coverage(bases), members}})
	}
}
