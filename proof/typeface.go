package proof

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/proof/internal/sheet"
)

// A typeface sets lines of text in one face.
type typeface struct {
	*readback.Face
	setting readback.Setting
	symbols map[int]*sheet.Symbol
	// absent stands for a character that the font lacks.
	absent *sheet.Symbol
}

// Widths, in ems, of what a font may lack.
const (
	absentAdvance = 0.5
	spaceAdvance  = 0.3
)

func newTypeface(face *readback.Face, setting readback.Setting) *typeface {
	box := geom.Rect(0.07*face.Em, 0, (absentAdvance-0.14)*face.Em, 0.66*face.Em)
	frame := []outline.Path{sheet.Rectangle(box), sheet.Rectangle(box.Grown(-0.03 * face.Em)).Reversed()}
	return &typeface{face, setting, map[int]*sheet.Symbol{}, &sheet.Symbol{Contours: frame, Bounds: box}}
}

func (t *typeface) symbol(id int) *sheet.Symbol {
	if t.symbols[id] == nil {
		contours := t.Outline(id)
		t.symbols[id] = &sheet.Symbol{Contours: contours, Bounds: measure.Bounds(contours)}
	}
	return t.symbols[id]
}

// A line is shaped text, in font units.
type line struct {
	face *typeface
	text string
	// rightToLeft is the direction of the line's paragraph.
	rightToLeft    bool
	glyphs, absent []sheet.Placed
	width          float64
	ink            geom.Box
}

// set shapes a text that is a paragraph of its own.
func (t *typeface) set(text string) *line { return t.setLine([]rune(text), readback.RightToLeft(text)) }

func (t *typeface) setLine(runes []rune, rightToLeft bool) *line {
	l := &line{face: t, text: string(runes), rightToLeft: rightToLeft, ink: geom.NoBox()}
	setting := t.setting
	setting.RightToLeft = rightToLeft
	for _, glyph := range t.Shape(runes, setting) {
		switch {
		case glyph.ID != 0:
			l.add(glyph.ID, glyph.Offset, glyph.Advance)
		case unicode.IsSpace(runes[glyph.Cluster]):
			l.width += spaceAdvance * t.Em
		default:
			l.place(&l.absent, t.absent, outline.Point{})
			l.width += absentAdvance * t.Em
		}
	}
	return l
}

// setGlyphs sets glyphs by ID, with a kern after each.
func (t *typeface) setGlyphs(kern float64, ids ...int) *line {
	l := &line{face: t, ink: geom.NoBox()}
	var names []string
	for _, id := range ids {
		l.add(id, outline.Point{}, t.Advance(id)+kern)
		names = append(names, t.Glyphs[id].Name)
	}
	l.text = strings.Join(names, " ")
	return l
}

func (l *line) add(id int, offset outline.Point, advance float64) {
	l.place(&l.glyphs, l.face.symbol(id), offset)
	l.width += advance
}

func (l *line) place(glyphs *[]sheet.Placed, symbol *sheet.Symbol, offset outline.Point) {
	if at := offset.Add(outline.Point{X: l.width}); !symbol.Bounds.Empty() {
		*glyphs = append(*glyphs, sheet.Placed{Symbol: symbol, At: at})
		l.ink = l.ink.With(symbol.Bounds.Min.Add(at)).With(symbol.Bounds.Max.Add(at))
	}
}

func (l *line) widthAt(size float64) float64 { return l.width * size / l.face.Em }

// indent returns where the line starts in a column: a right-to-left one stands at the right.
func (l *line) indent(size, column float64) float64 {
	if !l.rightToLeft {
		return 0
	}
	return max(column-l.widthAt(size), 0)
}

// draw starts the baseline at (x, y). Characters that the font lacks are red boxes.
func (l *line) draw(d *sheet.Drawing, colour sheet.Colour, x, y, size float64) {
	scale := size / l.face.Em
	d.Glyphs(colour, x, y, sheet.Run{Glyphs: l.glyphs, Text: l.text, Scale: scale})
	d.Glyphs(skeletonColour, x, y, sheet.Run{Glyphs: l.absent, Text: "not in the font", Scale: scale})
}

// The room, in ems, that a line has above and below its baseline unless its ink needs more.
const (
	roomAbove = 0.95
	roomBelow = 0.3
)

// room returns the whole pixels that the line needs above and below its baseline.
func (l *line) room(size float64) (above, below float64) {
	em := l.face.Em
	return math.Ceil(size * max(roomAbove, l.ink.Max.Y/em)), math.Ceil(size * max(roomBelow, -l.ink.Min.Y/em))
}

// block returns a drawing of the line alone.
func (l *line) block(colour sheet.Colour, indent, size float64) *sheet.Drawing {
	above, below := l.room(size)
	d := &sheet.Drawing{Width: indent + l.widthAt(size), Height: above + below}
	l.draw(d, colour, indent, above, size)
	return d
}

// wrap breaks text into at most limit lines of a width: at spaces, and inside a word that fits no line.
func (t *typeface) wrap(text string, size, width float64, limit int) []*line {
	var lines []*line
	for paragraph := range strings.SplitSeq(text, "\n") {
		rightToLeft := readback.RightToLeft(paragraph)
		for rest := []rune(paragraph); len(lines) < limit; {
			count := t.fitting(rest, rightToLeft, size, width)
			next := count
			if count < len(rest) {
				if space := lastSpace(rest[:count+1]); space > 0 {
					count, next = space, space+1
				}
			}
			lines = append(lines, t.setLine(rest[:count], rightToLeft))
			if rest = rest[next:]; len(rest) == 0 {
				break
			}
		}
	}
	return lines
}

// fitting returns how many characters fit a width, and at least one if there is one.
func (t *typeface) fitting(text []rune, rightToLeft bool, size, width float64) int {
	fits := func(count int) bool { return t.setLine(text[:count], rightToLeft).widthAt(size) <= width }
	// Doubling first keeps the work for a line independent of the length of the text.
	good, bad := min(1, len(text)), 32
	for ; bad <= len(text) && fits(bad); bad *= 2 {
		good = bad
	}
	for bad = min(bad, len(text)+1); bad-good > 1; {
		if middle := (good + bad) / 2; fits(middle) {
			good = middle
		} else {
			bad = middle
		}
	}
	return good
}

func lastSpace(text []rune) int {
	for i, r := range slices.Backward(text) {
		if r == ' ' {
			return i
		}
	}
	return -1
}

// lacking returns the characters of text that shape to no glyph, each once.
func (t *typeface) lacking(text string) []rune {
	runes := []rune(text)
	var lacking []rune
	for _, glyph := range t.Shape(runes, t.setting) {
		if glyph.ID != 0 {
			continue
		}
		// The cluster starts at a base letter, but it may be one of its marks that is lacking.
		for i := glyph.Cluster; i < len(runes) && (i == glyph.Cluster || unicode.IsMark(runes[i])); i++ {
			if _, ok := t.Lookup(runes[i]); !ok && !unicode.IsSpace(runes[i]) {
				lacking = append(lacking, runes[i])
			}
		}
	}
	slices.Sort(lacking)
	return slices.Compact(lacking)
}
