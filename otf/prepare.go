package otf

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"unicode"
	"unicode/utf8"

	"github.com/glyphc/glyphc/otf/internal/shape"
)

// Limits of the formats.
const (
	minEm, maxEm = 16, 16384
	maxGlyphs    = math.MaxUint16
	// maxAdvance is half of what hmtx could hold, since most readers take it as signed.
	maxAdvance = math.MaxInt16
	// maxPoints leaves numbers for TrueType's four phantom points.
	maxPoints   = math.MaxUint16 - 4
	maxContours = math.MaxInt16
)

const notdef = ".notdef"

// A font is a Font made ready for one kind of curve: checked, numbered, and
// with its defaults filled in.
type font struct {
	source *Font
	cubic  bool
	space  *space
	glyphs []*glyph
	// ids numbers the glyphs by their names in the source.
	ids map[string]int
	// whole is nil unless this is a subset of it. omitted then names the glyphs that no text can show, of which some stay as components.
	whole   *features
	omitted map[string]bool
	// runes are the characters in rising order, and runeGlyphs their glyphs.
	runes      []rune
	runeGlyphs map[rune]int
	// box is round all glyphs at the default location.
	box     shape.Box
	style   style
	metrics metrics
}

// A glyph is a Glyph made ready.
type glyph struct {
	source *Glyph
	// name is the source's, respelled if need be.
	name string
	// drawn is the glyph as given, and flat is with its components turned to contours.
	drawn, flat *masters
	// parts are set if the flat default master is only other glyphs' outlines, shifted. Those glyphs have no parts.
	parts []shape.Part
	// composite is what TrueType stores in place of flat, if it can keep the components.
	composite *masters
	// box is round the default master, as it is stored.
	box  shape.Box
	mark bool
}

func (g *glyph) advance() int { return g.drawn.standard().advance }

func (g *glyph) stored() *masters { return cmp.Or(g.composite, g.flat) }

func (g *glyph) empty() bool { return len(g.flat.standard().contours) == 0 }

func (g *glyph) errorf(format string, args ...any) error {
	return &GlyphError{g.source.Name, fmt.Sprintf(format, args...)}
}

func prepare(source *Font, cubic bool) (*font, error) {
	if source.Em < minEm || source.Em > maxEm {
		return nil, fmt.Errorf("an em of %d units is not from %d to %d", source.Em, minEm, maxEm)
	}
	f := &font{source: source, cubic: cubic}
	for _, step := range []func() error{
		f.prepareSpace, f.numberGlyphs, f.mapRunes, f.prepareDrawings, f.prepareStyle, f.prepareMetrics,
	} {
		if err := step(); err != nil {
			return nil, err
		}
	}
	if source.Subset != nil {
		return f.subset()
	}
	return f, nil
}

func (f *font) numberGlyphs() error {
	sources := f.source.Glyphs
	f.glyphs = make([]*glyph, 1, len(sources)+1)
	f.ids = make(map[string]int, len(sources)+1)
	for i := range sources {
		g := &glyph{source: &sources[i]}
		switch _, taken := f.ids[g.source.Name]; {
		case g.source.Name == "":
			return errors.New("a glyph has no name")
		case taken:
			return g.errorf("two glyphs have this name")
		case g.source.Name == notdef:
			f.glyphs[0], f.ids[notdef] = g, 0
		default:
			f.ids[g.source.Name] = len(f.glyphs)
			f.glyphs = append(f.glyphs, g)
		}
	}
	if f.glyphs[0] == nil {
		f.glyphs[0], f.ids[notdef] = &glyph{source: missingGlyph(f.source)}, 0
	}
	if len(f.glyphs) == 1 { // Browsers refuse a CFF font of one glyph.
		f.glyphs = append(f.glyphs, &glyph{source: &Glyph{Name: "blank"}})
	}
	if len(f.glyphs) > maxGlyphs {
		return f.glyphs[maxGlyphs].errorf("a font holds at most %d glyphs, and this one has %d", maxGlyphs, len(f.glyphs))
	}
	nameGlyphs(f.glyphs)
	return nil
}

func (f *font) mapRunes() error {
	f.runeGlyphs = make(map[rune]int, len(f.glyphs))
	for id, g := range f.glyphs {
		for _, r := range g.source.Runes {
			switch other, taken := f.runeGlyphs[r]; {
			case !utf8.ValidRune(r):
				return g.errorf("%U is not a Unicode character", r)
			case !taken:
				f.runeGlyphs[r] = id
				f.runes = append(f.runes, r)
			case other != id:
				return g.errorf("%U already belongs to glyph %q", r, f.glyphs[other].source.Name)
			}
		}
		g.mark = isMark(g.source)
	}
	slices.Sort(f.runes)
	return nil
}

func isMark(g *Glyph) bool {
	combining := slices.ContainsFunc(g.Runes, func(r rune) bool { return unicode.In(r, unicode.Mn, unicode.Me) })
	attaches := slices.ContainsFunc(g.Anchors, func(a Anchor) bool { return a.ofMark() })
	if g.Advance == 0 {
		return g.Mark || combining || attaches
	}
	return g.Mark || attaches && (combining || len(g.Runes) == 0)
}

func (a Anchor) ofMark() bool { return len(a.Name) > 1 && a.Name[0] == '_' }

// glyphFor returns the glyph of the first of the characters that has ink, or nil.
func (f *font) glyphFor(characters string) *glyph {
	for _, r := range characters {
		if id, ok := f.runeGlyphs[r]; ok && !f.glyphs[id].empty() {
			return f.glyphs[id]
		}
	}
	return nil
}

// fixedPitch reports whether all glyphs that advance at all do so equally.
func (f *font) fixedPitch() bool { return commonAdvance(f.source.Glyphs) != 0 }

// commonAdvance returns the advance of a font of fixed pitch, or else zero.
func commonAdvance(glyphs []Glyph) int {
	common, count := 0, 0
	for i := range glyphs {
		if g := &glyphs[i]; g.Advance != 0 && g.Name != notdef {
			if count > 0 && g.Advance != common {
				return 0
			}
			common, count = g.Advance, count+1
		}
	}
	if count < 2 {
		return 0
	}
	return common
}
