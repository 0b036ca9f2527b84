package compile_test

import (
	"encoding/json"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"golang.org/x/image/font/gofont/goregular"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// oldFonts holds one variable font, and its bold as a UFO and an .otf. Their em is 2000, and their l is a bar wght/5 wide.
func oldFonts(t *testing.T) fstest.MapFS {
	const source = `font_em 2000; axis wght from 100 to 900 default 400;
		glyph "l" advance wght; box(0, 0, wght/5, 1400); endglyph;
		glyph "H" advance 1000; component "l"; component "l" shifted (600,0); endglyph;`
	files := fstest.MapFS{"leaf.svg": {Data: []byte(`<svg viewBox="0 0 500 500"><path d="M100 100h200v450H100z"/></svg>`)}}
	for _, opts := range []compile.Options{
		{Name: "old"},
		{Name: "bold", Set: map[string]float64{"wght": 700}, Formats: []compile.Format{compile.UFO, compile.OTF, compile.WOFF2}},
	} {
		result, err := buildText(t, source, opts)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range result.Files {
			files[file.Name] = &fstest.MapFile{Data: file.Data}
		}
	}
	return files
}

func buildBeside(t *testing.T, files fstest.MapFS, source string, opts compile.Options) (compile.Result, error) {
	files["test.glyph"], opts.FS = &fstest.MapFile{Data: []byte(source)}, files
	return compile.Build(t.Context(), "test.glyph", opts)
}

func TestOtherDrawings(t *testing.T) {
	files := oldFonts(t)
	for body, want := range map[string]string{
		`advance 9; fill svg "leaf.svg" scaled 2 shifted (1,0)`:                                      "a+9 [[201 -100 601 800]]",
		`advance advance of "l" in "old.ttf"; fill ink of "l" in "old.ttf"`:                          "a+200 [[0 0 40 700]]",
		`advance advance of "U+006C" in "bold.otf"; fill ink of "l" in "bold.woff2"`:                 "a+350 [[0 0 70 700]]",
		`advance 2 * advance of key in old; fill ink of key in old shifted (5,0)`:                    "a+1000 [[5 0 75 700] [305 0 375 700]]",
		`advance rsb of "l" in old; fill ink of name[2-1] in old shifted (lsb of "l" in old + 1, 0)`: "a+280 [[1 0 71 700]]",
		`advance 1in; currenttransform := identity slanted .1; fill ink of "l" in (old)`:             "a+3 [[0 0 140 700]]",
	} {
		source := `use drawing; in := 3; string key, old, name[]; key = "H"; name1 = "l"; old = "bold.ufo"; glyph "a" ` + body + `; endglyph;`
		result, err := buildBeside(t, files, source, compile.Options{})
		if f := readFace(t, result, err); f.shape("a")+" "+f.boxes('a') != want {
			t.Errorf("%s: got %s %s, want %s", body, f.shape("a"), f.boxes('a'), want)
		}
	}
}

func TestImportedFontFollowsSharedAxes(t *testing.T) {
	result, err := buildBeside(t, oldFonts(t), `use drawing; axis wght from 200 to 800 default 300;
		glyph "a" advance advance of "l" in "old.ttf"; fill ink of "l" in "old.ttf"; endglyph;`, compile.Options{})
	font, err := readback.Parse(readFace(t, result, err).data)
	if err != nil {
		t.Fatal(err)
	}
	id, _ := font.Lookup('a')
	for _, weight := range []float64{200, 300, 650, 800} {
		face := font.At(readback.Location{"wght": weight})
		if stem := measure.Bounds(face.Outline(id)).Width(); math.Abs(stem-weight/10) > 1 || math.Abs(face.Advance(id)-weight/2) > 1 {
			t.Errorf("at %v the stem is %v and the advance %v", weight, stem, face.Advance(id))
		}
	}
}

func TestOtherDrawingsAtFault(t *testing.T) {
	files := oldFonts(t)
	files["text.svg"] = &fstest.MapFile{Data: []byte("<svg height='9'>\n\n<text>a</text></svg>")}
	files["blank.svg"] = &fstest.MapFile{Data: []byte("<svg height='9'/>")}
	files["cut.ttf"] = &fstest.MapFile{Data: files["old.ttf"].Data[:300]}
	for picture, want := range map[string]string{
		`svg "gone.svg"`:           `cannot find "gone.svg"`,
		`svg "text.svg"`:           "text.svg:3: <text> has no outline",
		`svg "blank.svg"`:          "blank.svg fills and strokes nothing",
		`svg "old.ttf"`:            "XML",
		`svg "../leaf.svg"`:        "in the folders that input may read",
		`ink of "l" in "cut.ttf"`:  "cut.ttf: not a readable font",
		`ink of "l" in "gone.ufo"`: `cannot find "gone.ufo/metainfo.plist"`,
		`ink of "z" in "bold.ufo"`: `bold.ufo has no glyph "z"`,
		`ink of "l" in 3`:          "a font's file name",
	} {
		_, err := buildBeside(t, files, "use drawing; glyph \"a\" advance 1;\nfill "+picture+";\nendglyph;", compile.Options{})
		if err == nil || !strings.HasPrefix(err.Error(), "test.glyph:2:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q at line 2", picture, err, want)
		}
	}
}

// An original is a glyph as fontTools reads it.
type original struct {
	Name     string
	Advance  float64
	Contours [][]outline.Segment
}

// TestImportedGlyphsStayTrue brings in every glyph of Go Regular, and of the fonts and UFOs that IMPORT_FONTS lists.
func TestImportedGlyphsStayTrue(t *testing.T) {
	const python, promised = "/usr/bin/python3", 1.5
	if exec.Command(python, "-c", "import fontTools, defcon").Run() != nil {
		t.Skip("fontTools and defcon are not installed")
	}
	folder := t.TempDir()
	write := func(name string, data []byte) string {
		if err := os.WriteFile(filepath.Join(folder, name), data, 0o666); err != nil {
			t.Fatal(err)
		}
		return filepath.Join(folder, name)
	}
	for _, path := range append(filepath.SplitList(os.Getenv("IMPORT_FONTS")), write("Go.ttf", goregular.TTF)) {
		var originals []original
		printed, err := exec.Command(python, "testdata/outlines.py", path).Output()
		if err != nil || json.Unmarshal(printed, &originals) != nil || len(originals) == 0 {
			t.Fatalf("fontTools cannot read %s: %v", path, err)
		}
		source := []byte("use drawing;\n")
		for i, g := range originals {
			from := fmt.Sprintf(`"%s" in "%s"`, g.Name, filepath.Base(path))
			source = fmt.Appendf(source, "glyph \"g%d\" advance advance of %s; fill ink of %[2]s; endglyph;\n", i, from)
		}
		opts := compile.Options{Include: []string{filepath.Dir(path)}, Formats: []compile.Format{compile.OTF, compile.TTF}}
		result, err := compile.Build(t.Context(), write("all.glyph", source), opts)
		if err != nil {
			t.Fatal(err)
		}
		for _, file := range result.Files {
			font, err := readback.Parse(file.Data)
			if err != nil {
				t.Fatal(err)
			}
			face, worst := font.At(nil), 0.0
			for i, g := range originals {
				id, _ := font.Named(fmt.Sprint("g", i))
				off := max(measure.Distance(face.Outline(id), g.merged(t), 0.5), math.Abs(face.Advance(id)-g.Advance))
				if worst = max(worst, off); off > promised {
					t.Errorf("%s, in %s: %s is off by %.2f", path, file.Name, g.Name, off)
				}
			}
			t.Logf("%s, in %s: the worst of %d glyphs is off by %.2f", path, file.Name, len(originals), worst)
		}
	}
}

// merged returns the edge of the glyph's ink, without its overlaps.
func (g original) merged(t *testing.T) []outline.Path {
	var windings ink.Picture
	for _, contour := range g.Contours {
		windings = windings.Fill(outline.Path{Segments: contour}, ink.Pen{}, 1)
	}
	shape, err := ink.Resolve(t.Context(), windings.Culled(0, 0, false, 1))
	if err != nil {
		t.Fatal(err)
	}
	return shape.Paths()
}
