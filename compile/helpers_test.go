package compile_test

import (
	"bytes"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/harfbuzz"

	"github.com/glyphc/glyphc/compile"
)

// prelude lets a test draw a box in a few words.
const prelude = "def box(expr a, b, c, d) = fill (a,b)--(c,b)--(c,d)--(a,d)--cycle enddef; "

func buildText(t *testing.T, source string, opts compile.Options) (compile.Result, error) {
	opts.FS = fstest.MapFS{"test.glyph": {Data: []byte(prelude + source)}}
	return compile.Build(t.Context(), "test.glyph", opts)
}

// A face is a compiled font, read back by go-text.
type face struct {
	*font.Face
	data   []byte
	shaper *harfbuzz.Font
	buffer *harfbuzz.Buffer
}

func readFace(t *testing.T, result compile.Result, err error) face {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
	parsed, err := font.ParseTTF(bytes.NewReader(result.Files[0].Data))
	if err != nil {
		t.Fatal(err)
	}
	return face{parsed, result.Files[0].Data, harfbuzz.NewFont(parsed), harfbuzz.NewBuffer()}
}

func buildFace(t *testing.T, source string, opts compile.Options) face {
	t.Helper()
	result, err := buildText(t, source, opts)
	return readFace(t, result, err)
}

// shape returns each glyph's name and advance, as hb-shape prints them: "A+520|V+600".
func (f face) shape(text string) string {
	f.buffer.Clear()
	f.buffer.AddRunes([]rune(text), 0, -1)
	f.buffer.GuessSegmentProperties()
	f.buffer.Shape(f.shaper, nil)
	var glyphs []string
	for i, info := range f.buffer.Info {
		glyphs = append(glyphs, fmt.Sprintf("%s+%d", f.GlyphName(info.Glyph), f.buffer.Pos[i].XAdvance))
	}
	return strings.Join(glyphs, "|")
}

// boxes returns the bounds of each contour of a character.
func (f face) boxes(r rune) string {
	id, _ := f.NominalGlyph(r)
	drawn, _ := f.GlyphData(id).(font.GlyphOutline)
	var boxes [][4]float32
	for _, segment := range drawn.Segments {
		for _, p := range segment.ArgsSlice() {
			if segment.Op == opentype.SegmentOpMoveTo {
				boxes = append(boxes, [4]float32{p.X, p.Y, p.X, p.Y})
			}
			b := &boxes[len(boxes)-1]
			*b = [4]float32{min(b[0], p.X), min(b[1], p.Y), max(b[2], p.X), max(b[3], p.Y)}
		}
	}
	return fmt.Sprint(boxes)
}
