package otf_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/otf"
)

// run returns what an outside program prints, and skips the test if it is not installed.
func run(t *testing.T, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("%s is not installed", program)
	}
	command := exec.Command(program, args...)
	command.Dir, command.Env = t.TempDir(), append(os.Environ(), "LC_ALL=C.UTF-8")
	out, err := command.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s", command, err, out)
	}
	return strings.TrimSpace(string(out))
}

// python runs a script from testdata, with an interpreter that has fontTools and FreeType.
func python(t *testing.T, script string, args ...string) {
	t.Helper()
	script, err := filepath.Abs(filepath.Join("testdata", script))
	if err != nil {
		t.Fatal(err)
	}
	for _, interpreter := range []string{"/usr/bin/python3", "python3"} {
		if exec.Command(interpreter, "-c", "import fontTools, freetype, brotli").Run() == nil {
			run(t, interpreter, append([]string{script}, args...)...)
			return
		}
	}
	t.Skip("Python with fontTools, freetype-py and brotli is not installed")
}

func write(t *testing.T, path string, data []byte) string {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, data, 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func save(t *testing.T, name string, data []byte) string {
	t.Helper()
	return write(t, filepath.Join(t.TempDir(), name), data)
}

func hbShape(t *testing.T, path string) func(shapingCase) string {
	return func(c shapingCase) string {
		return strings.Trim(run(t, "hb-shape", "--no-clusters", "--features="+c.features, "--variations="+c.variations, path, c.text), "[]")
	}
}

// refereedFiles writes fonts of every kind in every format.
func refereedFiles(t *testing.T) (paths []string) {
	odd := plainFont("a b")
	odd.Em, odd.ItalicAngle, odd.Style, odd.Family = 2048, -12.5, "Bold Italic", "明朝"
	slanting := plainFont("a")
	slanting.Axes = []otf.Axis{{Tag: "slnt", Min: -12}, {Tag: "X", Max: 1}}
	blank := plainFont(".notdef")
	blank.Glyphs[0].Outline = otf.Outline{}
	folder := t.TempDir()
	for name, f := range map[string]*otf.Font{
		"rich": richFont(), "scribbles": scribbles(1), "odd": odd, "empty": plainFont(""), "blank": blank,
		"variable": variableFont(), "warped": warpedFont(8), "slanting": slanting,
	} {
		for ending, encode := range map[string]encoder{".otf": otf.EncodeOTF, ".ttf": otf.EncodeTTF, ".woff2": otf.EncodeWOFF2} {
			if ending != ".otf" || len(f.Axes) == 0 {
				paths = append(paths, write(t, filepath.Join(folder, name+ending), encode.bytes(t, f)))
			}
		}
	}
	return paths
}

func TestRefereesAcceptEveryFormat(t *testing.T) {
	t.Parallel()
	paths := refereedFiles(t)
	t.Run("OTS", func(t *testing.T) {
		for _, path := range paths {
			if out := run(t, "ots-sanitize", path); strings.Contains(out, "WARNING") || strings.Contains(out, "ERROR") {
				t.Errorf("%s: %s", filepath.Base(path), out)
			}
		}
	})
	t.Run("fontTools and FreeType", func(t *testing.T) { python(t, "recompute.py", paths...) })
}

func TestHarfBuzzAgrees(t *testing.T) {
	t.Parallel()
	checkShaping(t, hbShape(t, save(t, "rich.otf", encoder(otf.EncodeOTF).bytes(t, richFont()))), richCases())
	checkShaping(t, hbShape(t, save(t, "variable.ttf", ttf().bytes(t, variableFont()))), variableCases())
}

func TestFontmakeBuildsAFontThatShapesTheSame(t *testing.T) {
	t.Parallel()
	quadratic := variableFont()
	for i := range quadratic.Glyphs {
		quadratic.Glyphs[i].Cubic = nil
	}
	for _, c := range []struct {
		font                 *otf.Font
		flag, source, output string
		cases                []shapingCase
	}{
		{richFont(), "-u", "test.ufo", "otf", richCases()},
		{quadratic, "-m", "test.designspace", "variable", variableCases()},
	} {
		t.Run(c.source, func(t *testing.T) {
			t.Parallel()
			folder := t.TempDir()
			for name, data := range ufoFiles(t, c.font) {
				write(t, filepath.Join(folder, name), data)
			}
			built := filepath.Join(folder, "built")
			run(t, "fontmake", c.flag, filepath.Join(folder, c.source), "-o", c.output, "--output-path", built,
				"--validate-ufo", "--keep-overlaps", "--optimize-cff", "1")
			checkShaping(t, hbShape(t, built), c.cases)
		})
	}
}
