// Package design is the font as its source describes it: what the language
// hands to the compiler, before any outline is resolved or name looked up.
// glyphsrc.Run returns a Font. Later releases may add fields to these types.
package design

import (
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A Font is the result of one run of a source. Lengths are in font units.
type Font struct {
	// Name is the main file's name, without folder or extension.
	Name string
	Em   int
	Info Info
	// Glyphs are in source order. Where a character code was shipped twice,
	// the last one stands in the first one's place.
	Glyphs []*Glyph

	Axes       []Axis
	Parameters []Parameter
	Instances  []Instance

	Kerns         []Kern
	Substitutions []Substitution
	Features      Features
	// Composed are the characters to build from anchors, by their Unicode decomposition.
	Composed []Characters
	// Required are the sets that a check expects: a set's name, a range such
	// as "U+0020-U+007E", or the characters themselves.
	Required []Characters
	// Allowed are the check rules switched off for the whole font.
	Allowed []Allowance

	// Classic holds what METAFONT would write to a TFM file. It is nil if the
	// source ships no character by its code.
	Classic *Classic
}

// Info is what the font_ statements say. Empty and nil mean unsaid.
type Info struct {
	Family, Style, Version                           string
	Copyright, License, LicenseURL                   string
	Designer, DesignerURL, Manufacturer, Vendor, URL string
	Description                                      string
	Ascender, Descender, LineGap, CapHeight, XHeight *float64
	UnderlinePosition, UnderlineThickness            *float64
	// Weight is 1 to 1000, Width a percentage, and ItalicAngle degrees
	// anticlockwise from the vertical, so negative for a forward slant.
	Weight, Width, ItalicAngle *float64
}

// A Glyph is one glyph or beginchar block. It does not change once shipped.
type Glyph struct {
	// Key is what followed the word glyph, in NFC: a character, "U+00D6" or a
	// name. It is empty for a classic character, which has a Code instead:
	// charcode modulo 256, plus 256 times charext.
	Key  string
	Code int
	// Title is a classic character's description, such as "The letter A".
	Title   string
	Advance float64
	// Height, Depth and Italic are a classic character's other TFM dimensions.
	Height, Depth, Italic float64
	// Picture is the ink, with xoffset and yoffset applied.
	Picture    ink.Picture
	Components []Component
	// Erased has a picture for each of the first few components. It is positive wherever later drawing would
	// have taken the component away, had it been ink. A component stays whole, so this is only for a warning.
	Erased  []ink.Picture
	Anchors []Anchor
	// Skeleton and Labels are for proofs and checks, and kept only on request.
	Skeleton []Stroke
	Labels   []Label
	Allowed  []Allowance
	Position diag.Position
}

// A Component places another glyph, named by its key, in this one.
type Component struct {
	Glyph     string
	Transform outline.Affine
	Position  diag.Position
}

// An Anchor is where a mark attaches. The mark's own side starts with "_".
type Anchor struct {
	Name     string
	At       outline.Point
	Position diag.Position
}

// A Stroke is a path that was drawn or filled.
type Stroke struct {
	Path     outline.Path
	Position diag.Position
}

// A Label names a point: each known z of the glyph, and whatever labels asked for.
type Label struct {
	Text string
	At   outline.Point
}

// An Allowance switches a check rule off.
type Allowance struct {
	Rule     string
	Position diag.Position
}

// An Axis is a parameter that a variable font can vary. Value is what this run gave it.
type Axis struct {
	// Tag is as typed: one to four letters. Name is empty unless the source gives one.
	Tag, Name                string
	Min, Default, Max, Value float64
	// Thresholds are numbers in its range that the run compared its value with.
	Thresholds []float64
	Position   diag.Position
}

// A Parameter is a number that the caller may set. Min and Max are equal if the source gives no range.
type Parameter struct {
	Name                     string
	Min, Default, Max, Value float64
	Position                 diag.Position
}

// An Instance names a location. Axes that it leaves out take their defaults.
type Instance struct {
	Name     string
	Location map[string]float64
	Position diag.Position
}

// A Kern moves each glyph of Right by Amount after each glyph of Left. Both
// hold keys. A single pair beats a class; otherwise the later statement wins.
type Kern struct {
	Left, Right []string
	Amount      float64
	Position    diag.Position
}

// A Substitution replaces glyphs by one: several for a ligature, one for an
// alternate. Several alternates of a glyph under one feature are a choice.
type Substitution struct {
	Feature  string
	From     []string
	To       string
	Position diag.Position
	// Languages, if not empty, are the OpenType tags of the only ones in which it applies.
	Languages []string
}

// Characters is a string from the source that stands for a set of characters.
type Characters struct {
	Text     string
	Position diag.Position
}

// Classic is the font-wide data of a METAFONT font.
type Classic struct {
	// DesignSize is in points.
	DesignSize               float64
	Identifier, CodingScheme string
	// Dimensions are by TeX's numbers: 1 is the slant, a ratio, and the others are in font units.
	Dimensions map[int]float64
	// Programs gives each left character's ligtable steps in the order that
	// TeX tries them, with skipto followed. LeftBoundary is a key too.
	Programs map[int][]Step
	// BoundaryChar is the code that stands for the right boundary, or −1.
	BoundaryChar int
	// Larger gives the next character of each charlist.
	Larger map[int]int
	// Extensible gives each recipe's top, middle, bottom and repeated piece.
	Extensible map[int][4]int
	// Names gives some codes a glyph's key in place of the coding scheme's: a name
	// that the source stated, or "U+0416" where the code is a number in Unicode.
	Names map[int]string
}

// LeftBoundary is the key of the program labelled "||:".
const LeftBoundary = -1

// A Step is one kern or ligature of a ligtable.
type Step struct {
	// Next is the character that must follow.
	Next int
	// Kern is the amount, unless the step is a Ligature.
	Kern     float64
	Ligature bool
	// Insert goes between the two. KeepLeft and KeepRight are the bars of the
	// operator, and Skip is how many ">" it has.
	Insert              int
	KeepLeft, KeepRight bool
	Skip                int
	Position            diag.Position
}
