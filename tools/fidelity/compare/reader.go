package compare

import (
	"bytes"
	"context"
	_ "embed"
	"encoding/json"
	"errors"
	"fmt"
	"os/exec"

	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
)

// A Request says what to read of a font.
type Request struct {
	At    readback.Location
	Names []string
	// Text is indexes of Names.
	Text []int
}

// A View answers a Request. Each glyph is the one that shaping shows in the place of the one named.
type View struct {
	Glyphs []Seen
	Line   []readback.Shaped
}

// A Seen is a glyph as a reader draws it.
type Seen struct {
	Outline []outline.Path
	Advance float64
}

// A Reader is somebody else's implementation of OpenType.
type Reader func(ctx context.Context, font []byte, request Request) (*View, error)

// GoText reads a font with go-text/typesetting.
func GoText(_ context.Context, font []byte, request Request) (*View, error) {
	parsed, err := readback.Parse(font)
	if err != nil {
		return nil, err
	}
	face, view := parsed.At(request.At), new(View)
	ids := make([]int, len(request.Names))
	for i, name := range request.Names {
		var ok bool
		if ids[i], ok = parsed.Named(name); !ok {
			return nil, fmt.Errorf("the font has no glyph %s", name)
		}
		view.Glyphs = append(view.Glyphs, Seen{face.Outline(ids[i]), face.Advance(ids[i])})
	}
	text := make([]int, len(request.Text))
	for i, index := range request.Text {
		text[i] = ids[index]
	}
	view.Line = face.ShapeGlyphs(text, readback.Setting{})
	return view, nil
}

//go:embed view.py
var viewScript string

// FreeType returns a reader that draws with FreeType and shapes with HarfBuzz, if they are installed.
func FreeType() (Reader, error) {
	_, err := exec.LookPath("hb-shape")
	for _, python := range []string{"/usr/bin/python3", "python3"} {
		if err == nil && exec.Command(python, "-c", "import fontTools, freetype").Run() == nil {
			return func(ctx context.Context, font []byte, request Request) (*View, error) {
				return runViewScript(ctx, python, font, request)
			}, nil
		}
	}
	return nil, errors.New("hb-shape, or Python with fontTools and freetype-py, is not installed")
}

func runViewScript(ctx context.Context, python string, font []byte, request Request) (*View, error) {
	line, err := json.Marshal(request)
	if err != nil {
		return nil, err
	}
	var complaints bytes.Buffer
	command := exec.CommandContext(ctx, python, "-c", viewScript)
	command.Stdin, command.Stderr = bytes.NewReader(append(append(line, '\n'), font...)), &complaints
	answer, err := command.Output()
	if err != nil {
		return nil, fmt.Errorf("%s: %w\n%s", python, err, &complaints)
	}
	view := new(View)
	return view, json.Unmarshal(answer, view)
}
