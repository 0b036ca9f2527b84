// Package model turns one run of a source into the font that package otf
// writes, complete but for the outlines: it looks up names, composes accented
// letters, and settles layout and metadata.
package model

import (
	"math"
	"slices"
	"time"

	"github.com/glyphc/glyphc/compile/internal/encoding"
	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/diag"
	"github.com/glyphc/glyphc/internal/diagnose"
	"github.com/glyphc/glyphc/otf"
)

// Options are what the caller adds to the source.
type Options struct {
	// File is where to report what concerns the whole font.
	File diag.Position
	// Encoding is for classic characters. Nil follows the font's coding scheme.
	Encoding *encoding.Encoding
	Family   string
	Date     time.Time
	// Without names glyphs to leave out, with all that depends on them.
	Without map[string]bool
	// Incomplete says that the run lost glyphs to errors, so that one which is missing is no news.
	Incomplete bool
	// Report is given what is wrong in the feature texts, which comes to light when the font is encoded.
	Report func(*diag.Diagnostic)
}

// A Model is a static font, and where each of its glyphs came from.
type Model struct {
	Font otf.Font
	// Sources has an entry for each of Font.Glyphs. Those of composed letters
	// and of a classic font's space are made here, and have no ink.
	Sources []*design.Glyph

	classicCodes   map[string]int          // by glyph name
	classicAnchors map[int][]design.Anchor // by code
	// accented names the marks and letters that were made of classic characters.
	accented map[string]bool
}

// Assemble always returns a sound model: whatever is at fault is reported and left out.
func Assemble(font *design.Font, opts Options) (*Model, diag.List) {
	a := &assembler{Options: opts, design: font, byID: map[string]*glyph{}, byRune: map[rune]*glyph{}}
	a.addClassicGlyphs()
	a.addKeyedGlyphs()
	a.compose()
	a.linkComponents()
	a.addGlyphs()
	a.addKerns()
	a.addSubstitutions()
	a.addFeatures()
	a.addInfo()
	return &a.Model, a.diagnostics
}

type assembler struct {
	Options
	Model
	design *design.Font

	glyphs []*glyph
	byID   map[string]*glyph
	byName map[string]*glyph // the classic characters only
	byRune map[rune]*glyph
	// ligtable are the kerns of a classic font.
	ligtable []otf.Kern

	diagnostics diag.List
}

func (a *assembler) errorf(at diag.Position, format string, args ...any) {
	a.diagnostics = append(a.diagnostics, diagnose.Errorf(at, format, args...))
}

func (a *assembler) warningf(at diag.Position, format string, args ...any) {
	a.diagnostics = append(a.diagnostics, diagnose.Warningf(at, format, args...))
}

// addGlyphs puts a .notdef first, as the font file will.
func (a *assembler) addGlyphs() {
	if i := slices.Index(a.glyphs, a.byID[NotDef]); i > 0 {
		a.glyphs = slices.Insert(slices.Delete(a.glyphs, i, i+1), 0, a.byID[NotDef])
	}
	a.Font.Glyphs = slices.Grow(a.Font.Glyphs, len(a.glyphs))
	for _, g := range a.glyphs {
		if g.dropped {
			continue
		}
		drawing := otf.Drawing{Advance: Round(g.advance), Components: g.components}
		anchors := a.AnchorsOf(g.source)
		drawing.Anchors = slices.Grow(drawing.Anchors, len(anchors))
		for _, anchor := range anchors {
			drawing.Anchors = append(drawing.Anchors, otf.Anchor{Name: anchor.Name, X: Round(anchor.At.X), Y: Round(anchor.At.Y)})
		}
		a.Font.Glyphs = append(a.Font.Glyphs, otf.Glyph{Name: g.name, Runes: g.runes, Drawing: drawing, Mark: g.isMark()})
		a.Sources = append(a.Sources, g.source)
	}
}

// NotDef is the name of the glyph for missing characters.
const NotDef = ".notdef"

// Round returns the nearest whole unit. What is too large for any font stays too large, on every machine.
func Round(length float64) int {
	if math.IsNaN(length) {
		return math.MaxInt32
	}
	return int(math.Round(min(max(length, -math.MaxInt32), math.MaxInt32)))
}
