package readback

import (
	"slices"

	"github.com/go-text/typesetting/bidi"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
	unicodebidi "golang.org/x/text/unicode/bidi"

	"github.com/glyphc/glyphc/outline"
)

// A Setting is what governs shaping, beside the text and the location.
type Setting struct {
	Features Features
	Language Language
	// Script is the OpenType tag for text that has no script of its own, such as figures.
	Script string
	// RightToLeft is the direction of the paragraph that the text is a line of.
	RightToLeft bool
}

// A Shaped glyph has its place in a line of text.
type Shaped struct {
	ID      int
	Offset  outline.Point
	Advance float64
	// Cluster is the index of the first character that the glyph stands for.
	Cluster int
}

// RightToLeft reports whether a paragraph runs from right to left, which its first letter decides.
func RightToLeft(text string) bool {
	for _, r := range text {
		if properties, _ := unicodebidi.LookupRune(r); properties.Class() == unicodebidi.L {
			return false
		} else if runsLeft(r) {
			return true
		}
	}
	return false
}

func runsLeft(r rune) bool {
	properties, _ := unicodebidi.LookupRune(r)
	return properties.Class() == unicodebidi.R || properties.Class() == unicodebidi.AL
}

// ScriptOf returns the script of the first character that has one, or 0.
func ScriptOf(text ...rune) language.Script {
	for _, r := range text {
		if script := language.LookupScript(r); script.Strong() && script != language.Unknown {
			return script
		}
	}
	return 0
}

// Shape returns the glyphs of a line of text, from left to right. The line may mix scripts and directions.
func (f *Face) Shape(text []rune, setting Setting) (glyphs []Shaped) {
	if f.shaper == nil {
		f.shaper = newShaper(f.face)
	}
	for _, r := range visualRuns(text, setting.RightToLeft) {
		glyphs = f.shaper.appendRun(glyphs, text, r, setting)
	}
	return glyphs
}

// A run is a stretch of text in one script, at one level of the bidirectional algorithm. Odd levels run from right to left.
type run struct {
	start, end int
	script     language.Script
	level      int
}

// visualRuns parts a line into runs, and orders them from left to right by rule L2 of UAX #9.
func visualRuns(text []rune, rightToLeft bool) (runs []run) {
	script, highest := ScriptOf(text...), 0
	for i, level := range levels(text, rightToLeft) {
		// A character of no script goes with the one before it.
		if own := ScriptOf(text[i]); own != 0 {
			script = own
		}
		if last := len(runs) - 1; i == 0 || runs[last].level != level || runs[last].script != script {
			runs = append(runs, run{start: i, script: script, level: level})
		}
		runs[len(runs)-1].end, highest = i+1, max(highest, level)
	}
	for level := highest; level > 0; level-- {
		for start, end := 0, 0; start < len(runs); start = end + 1 {
			for end = start; end < len(runs) && runs[end].level >= level; {
				end++
			}
			slices.Reverse(runs[start:end])
		}
	}
	return runs
}

// levels returns the embedding level of each character.
func levels(text []rune, rightToLeft bool) []int {
	levels := make([]int, len(text))
	if !rightToLeft && !slices.ContainsFunc(text, runsLeft) {
		return levels
	}
	direction := bidi.LeftToRight
	if rightToLeft {
		direction = bidi.RightToLeft
	}
	runs := new(bidi.Paragraph).Segment(text, direction)
	for i := range runs.NumRuns() {
		r := runs.Run(i)
		for at := r.Start; at < r.End; at++ {
			levels[at] = int(r.Level)
		}
		// go-text joins neighbouring levels of one direction. Only the figures that follow
		// right-to-left letters are above the paragraph's level; the words after them are not.
		if !rightToLeft && r.IsLeftToRight() && r.Level > 0 {
			clear(levels[r.Start+numberLength(text[r.Start:r.End]) : r.End])
		}
	}
	return levels
}

// numberLength returns how many characters make the number that starts a text, with its separators and signs.
func numberLength(text []rune) (length int) {
	for i, r := range text {
		switch properties, _ := unicodebidi.LookupRune(r); properties.Class() {
		case unicodebidi.EN, unicodebidi.AN, unicodebidi.ET, unicodebidi.NSM:
			length = i + 1
		case unicodebidi.CS, unicodebidi.ES:
		default:
			return length
		}
	}
	return length
}

type shaper struct {
	font *harfbuzz.Font
	// buffers has one for each script and language. A buffer searches all its plans at each call.
	buffers map[harfbuzz.SegmentProperties]*harfbuzz.Buffer
}

func newShaper(face *font.Face) *shaper {
	return &shaper{harfbuzz.NewFont(face), map[harfbuzz.SegmentProperties]*harfbuzz.Buffer{}}
}

func (s *shaper) appendRun(glyphs []Shaped, text []rune, r run, setting Setting) []Shaped {
	properties := harfbuzz.SegmentProperties{Script: r.script, Direction: harfbuzz.LeftToRight}
	if r.level%2 == 1 {
		properties.Direction = harfbuzz.RightToLeft
	}
	if r.script != 0 {
		setting.Script = ""
	}
	properties.Language = setting.Language.inScript(setting.Script)
	buffer := s.buffers[properties]
	if buffer == nil {
		buffer = harfbuzz.NewBuffer()
		s.buffers[properties] = buffer
	}
	buffer.Clear()
	buffer.AddRunes(text, r.start, r.end-r.start)
	buffer.Props, buffer.Flags = properties, harfbuzz.RemoveDefaultIgnorables
	buffer.Shape(s.font, setting.Features)
	for i, info := range buffer.Info {
		position := buffer.Pos[i]
		offset := outline.Point{X: float64(position.XOffset), Y: float64(position.YOffset)}
		glyphs = append(glyphs, Shaped{int(info.Glyph), offset, float64(position.XAdvance), info.Cluster})
	}
	return glyphs
}

// firstPrivate starts a plane of characters that mean nothing to a shaper.
const firstPrivate = 0xF0000

// privateCmap gives each glyph a character of that plane.
type privateCmap struct{ font.Cmap }

func (privateCmap) Lookup(r rune) (font.GID, bool) {
	return font.GID(r - firstPrivate), r >= firstPrivate
}

// ShapeGlyphs is Shape for glyphs that need not have characters. They are set
// from left to right, and a feature applies to all of them or to none.
func (f *Face) ShapeGlyphs(ids []int, setting Setting) []Shaped {
	if f.glyphShaper == nil {
		private := *f.parsed
		private.Cmap = privateCmap{private.Cmap}
		face := font.NewFace(&private)
		face.SetCoords(f.face.Coords())
		f.glyphShaper = newShaper(face)
	}
	text := mapped(ids, func(id int) rune { return firstPrivate + rune(id) })
	return f.glyphShaper.appendRun(nil, text, run{end: len(text)}, setting)
}
