package compile_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/harfbuzz"
	"github.com/go-text/typesetting/language"
	"github.com/rogpeppe/go-internal/txtar"

	"github.com/glyphc/glyphc/compile"
)

// layoutPrelude makes glyphs that are 500 wide, and marks that are 0 wide. Each has the anchors given.
const layoutPrelude = `def glyphs(text keys)(text anchors) = for key = keys: glyph key advance 500; fill unitsquare scaled 400; anchors; endglyph; endfor enddef;
def marks(text keys)(text anchors) = for key = keys: glyph key advance 0; fill unitsquare scaled 50; anchors; endglyph; endfor enddef;`

// A layoutCase is an archive in testdata/layout. Its comment is the source, and its files are what that reads,
// but for "shapes". Each line of that is "text | settings | glyphs", in hb-shape's words, less "+500" and "+0".
type layoutCase struct {
	files  fstest.MapFS
	shapes []shapedText
}

type shapedText struct {
	text, want string
	// language, features and variations are as hb-shape takes them.
	language, features, variations string
}

func eachLayoutCase(t *testing.T, test func(*testing.T, layoutCase)) {
	paths, _ := filepath.Glob("testdata/layout/*.txtar")
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			t.Parallel()
			archive, err := txtar.ParseFile(path)
			if err != nil {
				t.Fatal(err)
			}
			c := layoutCase{files: fstest.MapFS{
				"prelude.glyph": {Data: []byte(layoutPrelude)}, "test.glyph": {Data: append([]byte("input prelude; "), archive.Comment...)},
			}}
			for _, file := range archive.Files {
				if c.files[file.Name] = (&fstest.MapFile{Data: file.Data}); file.Name == "shapes" {
					c.shapes = parseShapes(t, string(file.Data))
				}
			}
			test(t, c)
		})
	}
}

func parseShapes(t *testing.T, lines string) (shapes []shapedText) {
	for line := range strings.Lines(lines) {
		fields := strings.SplitN(line, "|", 3)
		text, err := strconv.Unquote(`"` + strings.TrimSpace(fields[0]) + `"`)
		if err != nil || len(fields) < 3 {
			t.Fatalf("cannot read the line %q", line)
		}
		s := shapedText{text: text, want: strings.TrimSpace(fields[2])}
		for setting := range strings.FieldsSeq(fields[1]) {
			switch {
			case len(setting) == 2:
				s.language = setting
			case strings.HasPrefix(setting, "wght="):
				s.variations = setting
			default:
				s.features = setting
			}
		}
		shapes = append(shapes, s)
	}
	return shapes
}

func (c layoutCase) build(t *testing.T, format compile.Format) compile.Result {
	t.Helper()
	result, err := compile.Build(t.Context(), "test.glyph", compile.Options{FS: c.files, Formats: []compile.Format{format}})
	if err != nil || len(result.Warnings) > 0 {
		t.Fatalf("error %v, warnings %v", err, result.Warnings)
	}
	return result
}

var usualAdvance = regexp.MustCompile(`\+(500|0)\b`)

func (c layoutCase) check(t *testing.T, shape func(shapedText) string) {
	t.Helper()
	for _, s := range c.shapes {
		got := strings.ReplaceAll(usualAdvance.ReplaceAllString(strings.Trim(shape(s), "[]\n"), ""), "|", " ")
		if got != s.want {
			t.Errorf("%+q with %s %s %s is %s, want %s", s.text, s.language, s.features, s.variations, got, s.want)
		}
	}
}

func (f face) shapeWith(s shapedText) string {
	var features []harfbuzz.Feature
	for _, setting := range strings.FieldsFunc(s.features, func(r rune) bool { return r == ',' }) {
		feature, _ := harfbuzz.ParseFeature(setting)
		features = append(features, feature)
	}
	at := font.NewFace(f.Font)
	if variation, err := harfbuzz.ParseVariation(s.variations); err == nil {
		at.SetVariations([]font.Variation{variation})
	}
	buffer := harfbuzz.NewBuffer()
	buffer.AddRunes([]rune(s.text), 0, -1)
	buffer.GuessSegmentProperties()
	buffer.Props.Language = language.NewLanguage(s.language)
	buffer.Shape(harfbuzz.NewFont(at), features)
	var glyphs []string
	for i, info := range buffer.Info {
		p, offset := buffer.Pos[i], ""
		if p.XOffset != 0 || p.YOffset != 0 {
			offset = fmt.Sprintf("@%d,%d", p.XOffset, p.YOffset)
		}
		glyphs = append(glyphs, fmt.Sprintf("%s%s+%d", f.GlyphName(info.Glyph), offset, p.XAdvance))
	}
	return strings.Join(glyphs, "|")
}

func TestLayoutShapes(t *testing.T) {
	eachLayoutCase(t, func(t *testing.T, c layoutCase) {
		c.check(t, readFace(t, c.build(t, compile.TTF), nil).shapeWith)
	})
}

// saved returns a new folder with a build's files.
func saved(t *testing.T, result compile.Result) string {
	files, folder := fstest.MapFS{}, t.TempDir()
	for _, file := range result.Files {
		files[file.Name] = &fstest.MapFile{Data: file.Data}
	}
	if err := os.CopyFS(folder, files); err != nil {
		t.Fatal(err)
	}
	return folder
}

func (c layoutCase) checkInHarfBuzz(t *testing.T, folder string) {
	t.Helper()
	c.check(t, func(s shapedText) string {
		return runIn(t, folder, "hb-shape", "--no-clusters", "--language="+s.language, "--features="+s.features, "--variations="+s.variations,
			"--unicodes="+strings.Trim(fmt.Sprintf("%x", []rune(s.text)), "[]"), "test.ttf")
	})
}

func TestLayoutShapesInHarfBuzz(t *testing.T) {
	eachLayoutCase(t, func(t *testing.T, c layoutCase) {
		folder := saved(t, c.build(t, compile.TTF))
		runIn(t, folder, "ots-sanitize", "test.ttf")
		c.checkInHarfBuzz(t, folder)
	})
}

func TestLayoutSurvivesFontmake(t *testing.T) {
	eachLayoutCase(t, func(t *testing.T, c layoutCase) {
		result, source := c.build(t, compile.UFO), []string{"-u", "test.ufo", "-o", "ttf"}
		if slices.ContainsFunc(result.Files, func(f compile.File) bool { return f.Name == "test.designspace" }) {
			source = []string{"-m", "test.designspace", "-o", "variable"}
		}
		folder := saved(t, result)
		runIn(t, folder, "fontmake", append(source, "--output-path", "test.ttf", "--keep-overlaps", "--no-production-names")...)
		c.checkInHarfBuzz(t, folder)
	})
}
