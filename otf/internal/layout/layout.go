// Package layout is the one model of OpenType layout, and writes it as GSUB, GPOS and GDEF.
//
// A Layout is a list of lookups, each with its flags and rules of one type, and
// says which of them each feature has in each language system. Feature files,
// statements, anchors and ligtables are all lowered into it. Glyphs are numbers.
//
// Each type of rule has a file here, which says how it is stored, in the smallest
// of its formats. A subtable that would overflow its offsets is split, and a
// lookup whose subtables lie too far off is written as an extension.
package layout

import (
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// A Layout is all that the tables say.
type Layout struct {
	// Lookups are those of both tables, in the order in which they apply.
	Lookups  []*Lookup
	Features Features
	// Required gives the feature that a language system cannot switch off.
	Required   map[System]string
	Variations []Variation
	// Parameters gives the FeatureParams table of a feature.
	Parameters map[string][]byte

	// Classes gives each glyph's class. If all are Unclassified, a shaper guesses.
	Classes []Class
	// MarkClasses, which share no glyph, and MarkSets are what Flags refer to.
	MarkClasses, MarkSets []Set
	Carets                map[int][]Caret
	// AttachPoints gives the contour points of a glyph that anchors lie on, in rising order.
	AttachPoints map[int][]int

	// Store has the deltas of every Value here.
	Store *varstore.Store
}

// New returns an empty layout for a font with so many glyphs.
func New(glyphs int, store *varstore.Store) *Layout {
	return &Layout{
		Features: Features{}, Required: map[System]string{}, Parameters: map[string][]byte{},
		Classes: make([]Class, glyphs), Carets: map[int][]Caret{}, AttachPoints: map[int][]int{}, Store: store,
	}
}

// A Table is one of the two that hold lookups.
type Table int

// The tables.
const (
	GSUB Table = iota
	GPOS
)

// A Lookup is one pass over the text.
type Lookup struct {
	// Name is what a feature file calls it, or a word to make such a name of.
	Name  string
	Flags Flags
	// Extension asks for 32-bit offsets even where 16 would do.
	Extension bool
	// Rules is nil if there are none.
	Rules Rules
	// pruned says that it had rules until their glyphs were dropped.
	pruned bool
}

// Empty reports whether the lookup has no rule, and so is left out of the font.
func (l *Lookup) Empty() bool { return l.Rules == nil || l.Rules.empty() }

// In reports whether the lookup is written in a table.
func (l *Lookup) In(t Table) bool { return !l.Empty() && l.Rules.Table() == t }

// lists reports whether the lookup puts its language systems in a table. A pruned one still does,
// since a shaper would give a system that is not there the features of another.
func (l *Lookup) lists(t Table) bool { return l.In(t) || l.pruned && l.Rules.Table() == t }

// Rules are the body of a lookup: *Substitutions, *Reversals, *Chains, *Moves, *Kerning, *Joins or *Attachments.
type Rules interface {
	Table() Table
	empty() bool
	// reach returns the most glyphs that a rule looks at, from its first onwards.
	reach() int
	// mapGlyphs replaces each glyph by those that m gives, and drops the rules that can no longer apply.
	mapGlyphs(m *glyphMap)
	write(w *writer) (lookupType int, subtables []*pack.Table)
}

// Flags say which glyphs a lookup passes over.
type Flags struct {
	// Bits is a sum of RightToLeft, IgnoreBaseGlyphs, IgnoreLigatures and IgnoreMarks.
	Bits int
	// MarkClass and MarkSet count from 1 in the layout's lists. Marks outside the one named are passed over.
	MarkClass, MarkSet int
}

// The bits of Flags.
const (
	RightToLeft = 1 << iota
	IgnoreBaseGlyphs
	IgnoreLigatures
	IgnoreMarks
	useMarkFilteringSet
)

// A Class is a kind of glyph, by its number in GDEF.
type Class int

// The classes.
const (
	Unclassified Class = iota
	Base
	Ligature
	Mark
	Component
)

// IsMark reports whether a glyph is a combining mark.
func (l *Layout) IsMark(glyph int) bool { return l.Classes[glyph] == Mark }

// Add appends a lookup, and returns it.
func (l *Layout) Add(lookup *Lookup) *Lookup {
	l.Lookups = append(l.Lookups, lookup)
	return lookup
}

// LongestContext returns the most glyphs that any rule looks at, from its first onwards.
func (l *Layout) LongestContext() int {
	longest := 0
	for _, lookup := range l.Lookups {
		if !lookup.Empty() {
			longest = max(longest, lookup.Rules.reach())
		}
	}
	return longest
}

// Tables returns GSUB, GPOS and GDEF. One with nothing to say is nil.
func (l *Layout) Tables() (gsub, gpos, gdef []byte, err error) {
	if gsub, err = l.table(GSUB); err != nil {
		return nil, nil, nil, err
	}
	if gpos, err = l.table(GPOS); err != nil {
		return nil, nil, nil, err
	}
	gdef, err = l.gdef()
	return gsub, gpos, gdef, err
}
