package otf

import (
	"time"

	"github.com/glyphc/glyphc/outline"
)

// A Font is everything that a font file says. Lengths are in font units, and
// glyphs are referred to by name. Only Em and Family must be given: whatever
// is empty or nil takes a default that agrees with the rest.
//
// Encoding never changes a Font, so one may be encoded on several goroutines.
type Font struct {
	// Em is the number of units to the em, from 16 to 16384.
	Em int
	Info
	Metrics Metrics
	// Glyphs keep their order, except that ".notdef" comes first. If there is
	// none of that name, a box is drawn.
	Glyphs []Glyph
	// Subset, if not nil, lists the only characters to encode. The font then has their glyphs, those that
	// its rules can make of them, and the components of all these. Its metrics stay those of the whole.
	Subset []rune

	// Kerns may overlap. A rule for a single pair beats one with a class on
	// either side; otherwise the later rule wins.
	Kerns []Kern
	// Adjustments are kerning that depends on context. They add to Kerns.
	Adjustments []Adjustment
	// Substitutions are ligatures and alternates, in no special order.
	Substitutions []Substitution
	// Lookups run in order, after the Substitutions.
	Lookups []Lookup
	// Features can say all that OpenType layout can, and override fields of other tables.
	Features Features

	// Axes make the font variable.
	Axes      []Axis
	Instances []Instance
	Swaps     []Swap
	// AxisMaps set the pace of some axes.
	AxisMaps []AxisMap
	// Designspace, if not nil, places the font among the others of its family. It gives a static font a STAT table.
	Designspace *Designspace
}

// Info names a font and says what style it is.
type Info struct {
	// Style is "Regular" if empty. Version starts with a number, such as "1.002".
	Family, Style, Version         string
	Copyright, License, LicenseURL string
	Designer, DesignerURL          string
	Manufacturer, URL, Description string
	// Vendor is a tag of up to four ASCII characters.
	Vendor string
	// Weight is from 1 to 1000, and Width is a percentage of the normal. Zero takes what the
	// words of Style say. The default of a wght, wdth or slnt axis overrides these and ItalicAngle.
	Weight, Width float64
	// ItalicAngle is in degrees anticlockwise from the vertical, so a forward
	// slant is negative.
	ItalicAngle float64
	// Date is when the font was made. The zero time stands for the start of 2000.
	Date time.Time
}

// Metrics are the font-wide lengths. Those left nil come from the em and the glyphs.
type Metrics struct {
	// Descender is negative below the baseline.
	Ascender, Descender, LineGap *Value
	CapHeight, XHeight           *Value
	// UnderlinePosition is the height of the underline's top edge.
	UnderlinePosition, UnderlineThickness *Value
	// ClipAbove and ClipBelow are the least distances from the baseline at which
	// Windows may cut ink off. The font's own ink and line are never cut.
	ClipAbove, ClipBelow int
}

// A Glyph is a named drawing.
type Glyph struct {
	// Name is unique in the font. One that font formats do not allow is respelled.
	Name string
	// Runes are the characters that show this glyph. No two glyphs share one.
	Runes []rune
	// Drawing is the glyph at the default location.
	Drawing
	// Masters are the glyph at other locations, as few as it needs.
	Masters []Master
	// Mark makes this a combining mark. So does an anchor whose name starts
	// with "_", unless the glyph is a spacing character.
	Mark bool
	// Overlaps says that contours or components may overlap, at any location.
	Overlaps bool
}

// A Drawing is a glyph at one location.
type Drawing struct {
	Advance int
	Outline
	Components []Component
	// Merged, if not nil, is Outline and Components as one outline with no
	// overlaps. It is used where a format cannot keep the components; without
	// it, their contours are copied in as they are.
	Merged  *Outline
	Anchors []Anchor
}

// An Outline is one shape in the two kinds of curve. Only the kind that the
// format needs must be there; a UFO takes the cubics if every glyph has them.
type Outline struct {
	// Cubic contours go anticlockwise round ink.
	Cubic []outline.Contour
	// Quadratic contours go clockwise round ink.
	Quadratic []outline.QuadContour
}

// A Component places another glyph in this one. Its offset is rounded.
type Component struct {
	Glyph     string
	Transform outline.Affine
}

// An Anchor is where a mark attaches. The mark's own side starts with "_".
type Anchor struct {
	Name string
	X, Y int
}
