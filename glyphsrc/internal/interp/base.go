package interp

import (
	_ "embed"
	"path/filepath"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/glyphsrc/internal/scan"
)

// A base is the set of words that a classic source starts with. Its author chose one on a command
// line, which the source does not record. So a run starts with the base that the file's ending implies,
// and starts again if it fails for want of a word that another has. Only then is that one's text read.
type base uint8

const (
	metafontBase base = iota
	// mf2pt1Base is METAFONT with the naming statements of mf2pt1.
	mf2pt1Base
	// figureBase is MetaPost with the words of its plain format.
	figureBase
	// characterBase is MetaPost with those of mfplain, mf2pt1 and mf2outline.
	characterBase
)

func (b base) isMetaPost() bool { return b >= figureBase }

// These texts add to vocabulary.mf, and replace some of it.
var (
	//go:embed naming.mf
	namingVocabulary string
	//go:embed painting.mp
	paintingVocabulary string
	//go:embed figures.mp
	figureVocabulary string
	//go:embed characters.mp
	characterVocabulary string
)

// These words betray the base that a source was written for.
const (
	mf2pt1Words    = "glyph_name font_weight font_comment font_fixed_pitch font_unique_id font_underline_position font_underline_thickness"
	characterWords = "beginchar mode_setup define_pixels define_whole_pixels define_blacker_pixels bpppix_ " +
		"font_size font_identifier font_coding_scheme font_slant font_normal_space font_x_height font_quad"
	mf2outlineWords = "font_familyname font_fullname font_name font_version font_copyright font_os_weight font_os_width font_range " +
		"epscode charepscode charunicode addkernclassl addkernclassr addclasskern addligature addrandvariant"
	metaPostWords = "withcolor arclength arctime llcorner lrcorner ulcorner urcorner cutbefore cutafter buildcycle setbounds mitered beveled"
)

func firstBase(main File) base {
	if strings.EqualFold(filepath.Ext(main.Path), ".mp") {
		return figureBase
	}
	return metafontBase
}

// defineBase adds the words of the run's base to METAFONT's.
func (m *machine) defineBase() {
	var texts []string
	switch m.opts.base {
	case metafontBase:
		return
	case mf2pt1Base:
		texts = []string{namingVocabulary}
	case figureBase:
		texts = []string{paintingVocabulary, figureVocabulary}
	case characterBase:
		texts = []string{paintingVocabulary, namingVocabulary, characterVocabulary}
	}
	if m.partial != nil {
		// Nothing is known of what these words may change, so no glyph can be skipped.
		panic(runAborted{})
	}
	if m.opts.base != figureBase {
		m.primitive(cmdStatement, primitive{name: "glyph_name", run: (*machine).glyphName})
	}
	if m.opts.base.isMetaPost() {
		m.defineMetaPost()
	}
	for _, text := range texts {
		m.pushText(&openFile{Scanner: scan.Scanner{Text: text}}, 0)
		m.statements()
		m.pop()
	}
	m.markBuiltIn()
}

// finishBase gives a font with characters what the words of its base have gathered.
func (m *machine) finishBase() {
	if m.opts.base != metafontBase {
		m.finishNames()
	}
	if m.metaPost != nil {
		m.nameByUnicode()
		m.finishClassKerns()
		m.warnOfTinyFigures()
		m.warnOfOverhang()
	}
}

// restartWith ends the run, for another with a different base.
func (m *machine) restartWith(b base) {
	m.wantedBase = b
	panic(runAborted{})
}

// betterBase returns the base that the finished run shows the source to need. It only ever goes up the list.
func (m *machine) betterBase(complete bool) (base, bool) {
	own := m.opts.base
	switch {
	case m.wantedBase > own:
		return m.wantedBase, true
	case len(m.sources) == 0 || m.partial != nil || !m.sources[0].classic || own == characterBase:
		return own, false
	case m.errors == 0 && complete:
		// mf2pt1's manual puts font_size among the statements that mf does not see.
		_, sized := m.givenSize()
		return mf2pt1Base, own == metafontBase && !sized && len(m.glyphByCode) > 0 && m.lacks("ps_output")
	case !m.diagnostics.Failed():
		return own, false
	case own == figureBase:
		point := m.symbols.intern("pt").variable
		sharp := point != nil && point.attribute(m.symbols.intern("#")) != nil
		return characterBase, sharp || m.lacks(characterWords) || m.lacks(mf2pt1Words) || m.lacks(mf2outlineWords)
	case m.lacks(mf2outlineWords) || m.lacks(metaPostWords):
		return characterBase, true
	}
	return mf2pt1Base, own == metafontBase && m.lacks(mf2pt1Words)
}

// lacks reports whether one of some words has no meaning, though the source has asked for its value or has it in a faulty line.
func (m *machine) lacks(words string) bool {
	for word := range strings.FieldsSeq(words) {
		if sym := m.symbols.byName[word]; sym != nil && !m.isMeaningful(sym) && (sym.variable != nil || m.isInFaultyLine(word)) {
			return true
		}
	}
	return false
}

func (m *machine) isInFaultyLine(word string) bool {
	for _, d := range m.diagnostics {
		line := scan.Scanner{Text: d.Position.Text}
		for kind, text := line.Next(); kind != scan.End && !d.Warning; kind, text = line.Next() {
			if kind == scan.Symbol && text == word {
				return true
			}
		}
	}
	return false
}

// inputsBase reports whether a MetaPost source asks for a file of words that are built in here.
func (m *machine) inputsBase(name string) bool {
	if !m.opts.base.isMetaPost() {
		return false
	}
	name = strings.TrimSuffix(name, ".mp")
	forCharacters := slices.Contains([]string{"mfplain", "mf2pt1", "mf2outline"}, name)
	if forCharacters && m.opts.base != characterBase {
		m.restartWith(characterBase)
	}
	return forCharacters || name == "plain"
}
