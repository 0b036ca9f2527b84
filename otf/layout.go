package otf

// A Kern moves each glyph of Right by Amount after each glyph of Left. In a
// script that runs from right to left, Left is still the one that is read first.
type Kern struct {
	Left, Right []string
	Amount      Value
}

// A Substitution replaces glyphs by one, under a feature: several for a
// ligature, one for an alternate. Several alternates of a glyph under one
// feature are a choice. The longest ligature wins, and a substitution may
// take the result of a ligature.
type Substitution struct {
	Feature string
	From    []string
	To      string
	// Languages, if not empty, are the OpenType tags of the only ones in which it applies.
	Languages []string
}

// A Context is what must surround a rule's glyphs. Each element is a set of
// glyphs, and both lists are in reading order.
type Context struct {
	Before, After [][]string
}

// A Lookup is one pass over the text, under a feature. At each glyph, the
// first rule that matches is applied, and the pass goes on after the glyphs
// that the rule put there.
type Lookup struct {
	Feature string
	Rules   []Rule
}

// A Rule replaces the sequence From by the sequence To, in its context. With
// no To, it is an "ignore" rule: it leaves From alone, and so keeps later
// rules from matching there.
type Rule struct {
	Context
	From, To []string
}

// An Adjustment shifts any of Glyphs to the right by Offset and adds Advance
// to its advance, in its context. At each glyph only the first that matches
// is applied, so one that moves nothing is an "ignore" rule.
type Adjustment struct {
	Context
	Glyphs          []string
	Offset, Advance Value
}
