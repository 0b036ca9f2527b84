// Package layout writes OpenType's layout tables, GSUB, GPOS and GDEF, from
// rules about numbered glyphs. No subtable ever overflows its offsets: one
// that would is split.
package layout

import (
	"slices"

	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// A Layout is all that the tables say.
type Layout struct {
	// Scripts are the tags under which every feature is listed.
	Scripts []string
	// Classes gives each glyph's class.
	Classes []Class
	// RightToLeft marks the glyphs of scripts that run that way.
	RightToLeft []bool
	Lookups     []Lookup
	Swaps       []Swap

	Kerns       Kerning
	Adjustments []Adjustment
	Attachments []Attachment
	// Store has the deltas of every Value here.
	Store *varstore.Store
}

// A Class is a kind of glyph, by its number in GDEF.
type Class int

// The classes.
const (
	Base Class = iota + 1
	Ligature
	Mark
)

// A Value is a length that may vary.
type Value = varstore.Value

// A Set is a list of distinct glyphs in rising order.
type Set []int

// NewSet sorts glyphs into a set, in place.
func NewSet(glyphs []int) Set {
	slices.Sort(glyphs)
	return slices.Compact(glyphs)
}

// Part returns the glyphs of s that are not special, and those that are.
func (s Set) Part(special func(glyph int) bool) (others, chosen Set) {
	if !slices.ContainsFunc(s, special) {
		return s, nil
	}
	for _, g := range s {
		if special(g) {
			chosen = append(chosen, g)
		} else {
			others = append(others, g)
		}
	}
	return others, chosen
}

// IsMark reports whether a glyph is a combining mark.
func (l *Layout) IsMark(glyph int) bool { return l.Classes[glyph] == Mark }

// A Context is what must surround a rule's glyphs, in reading order.
type Context struct{ Before, After []Set }

// A Rule replaces the sequence From by To. With no To, it only passes over From.
type Rule struct {
	Context
	From, To []int
}

// A Kind is a type of substitution lookup, by its number in GSUB.
type Kind int

// The kinds. In an Alternate lookup, a rule's To is a choice and not a sequence.
const (
	Single    Kind = 1
	Multiple  Kind = 2
	Alternate Kind = 3
	Ligating  Kind = 4
	Chained   Kind = 6
)

// A Lookup is a pass of substitutions, in which the first rule that matches
// wins. Only a Chained one has rules with a context or with no To.
type Lookup struct {
	Feature string
	Kind    Kind
	Rules   []Rule
}

// A Swap replaces a glyph wherever the location is within a box.
type Swap struct {
	From, To int
	// Box has an Interval for each axis.
	Box []Interval
}

// An Interval is a stretch of an axis with both its ends, in 2.14 fixed point.
type Interval struct{ Min, Max int }

// Kerning is kerns that may overlap, from the weakest to the strongest, as package kerning ranks them.
type Kerning struct{ Classes, Pairs []Kern }

// A Kern moves each glyph of Right after each glyph of Left.
type Kern struct {
	Left, Right Set
	Amount      Value
}

// An Adjustment moves glyphs in a context. The first that matches wins.
type Adjustment struct {
	Context
	Glyphs Set
	Move
}

// A Move shifts a glyph and changes its advance.
type Move struct{ Offset, Advance Value }

// An Attachment joins marks to the glyphs that have an anchor of one name.
// Each list is in glyph order.
type Attachment struct{ Marks, Bases, BaseMarks []Anchor }

// An Anchor is a point of a glyph.
type Anchor struct {
	Glyph int
	X, Y  Value
}

// Tables returns GSUB, GPOS and GDEF. One with nothing to say is nil.
func (l *Layout) Tables() (gsub, gpos, gdef []byte, err error) {
	if gsub, err = l.gsub(); err != nil {
		return nil, nil, nil, err
	}
	gpos, markSets, err := l.gpos()
	if err != nil {
		return nil, nil, nil, err
	}
	if gsub != nil || gpos != nil || slices.Contains(l.Classes, Mark) {
		gdef, err = l.gdef(markSets)
	}
	return gsub, gpos, gdef, err
}
