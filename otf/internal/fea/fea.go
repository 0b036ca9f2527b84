// Package fea reads and writes Adobe's feature-file syntax.
//
// There is no syntax tree. [Read] goes through the tokens once, and adds each
// rule to a layout as it meets it. A glyph that the font lacks is reported and
// passed over, and any other fault ends the reading. [Write] is the way back.
//
// Where the specification leaves a choice, the result is that of fontTools.
// docs/layout.md lists those places.
//
// https://adobe-type-tools.github.io/afdko/OpenTypeFeatureFileSpecification.html
package fea

import (
	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/layout"
	"github.com/glyphc/glyphc/otf/internal/varstore"
)

// A Text is a stretch of feature syntax, with its includes already expanded. A statement may go on in the next.
type Text struct {
	// Feature is the tag of the block that the text stands in, or empty for the top level.
	Feature string
	Text    string
	// Variables gives the length that each $name stands for.
	Variables map[string]Samples
}

// Samples are a length at each of several locations of the free axes, the default first.
type Samples struct {
	At     []interpolate.Location
	Values []int
}

// An Axis is one that a value may name.
type Axis struct {
	Tag               string
	Min, Default, Max float64
	// Normalize gives the coordinate of a value.
	Normalize func(float64) float64
	// Pinned says that the font does not vary along it, and is made at Value.
	Pinned bool
	Value  float64
}

// A Font is what the rules are about.
type Font struct {
	// Names gives each glyph's name in the source.
	Names []string
	// Find returns the number of the glyph that a rule names. That is Omitted for one that the source has and the font does not.
	Find func(name string) (glyph int, known bool)
	// Axes has the free axes first, in the font's order.
	Axes []Axis
	// Scale multiplies each length that is written as a number.
	Scale float64
	// Store puts the deltas of a length in the layout's store.
	Store func(Samples) (varstore.Value, error)
}

// Omitted stands for a glyph whose rules are to be left out.
const Omitted = -1

// A Problem is an error or a warning, at a byte offset in one of the texts.
type Problem struct {
	Text, Offset int
	Message      string
	Warning      bool
}

// A File is what texts say besides their lookups and features.
type File struct {
	// Systems are those of the languagesystem statements.
	Systems []layout.System
	// Features are the tags that the texts have.
	Features []string
	// NamesScripts says that some statement names a script or a language.
	NamesScripts bool
	// StatesClasses says that a GlyphClassDef gave the layout's classes. Otherwise they come from the mark rules.
	StatesClasses bool
	// Alternates is nil if there is no feature aalt.
	Alternates *Alternates
	Tables
	// Parameters gives the statements that made the parameters of each feature.
	Parameters map[string]string
}

// Alternates are what the feature aalt gathers, once all lookups are known.
type Alternates struct {
	Features  []string
	Lookups   []*layout.Lookup
	Extension bool
}

// Read adds the rules of texts to an empty layout. The file is nil if any problem is an error.
func Read(texts []Text, font Font, l *layout.Layout) (file *File, problems []Problem) {
	p := newParser(texts, font, l)
	defer func() {
		if cause := recover(); cause != nil && cause != (stop{}) {
			panic(cause)
		}
		if problems = p.problems; p.errors == 0 {
			file = &p.file
		}
	}()
	p.readAll()
	p.finishAttachments()
	p.file.Features = l.Features.Tags()
	p.checkSystems()
	p.checkFallbackName()
	if len(p.omitted) > 0 {
		l.Prune()
	}
	return nil, nil // The deferred function gives the results.
}
