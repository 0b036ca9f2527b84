package ink_test

import (
	"io"
	"strings"
	"testing"

	"modernc.org/knuth"

	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/outline/ink"
)

// computerModern returns the ink of each glyph of one of Knuth's fonts.
func computerModern(t testing.TB, name string) (pictures []ink.Picture) {
	t.Helper()
	open := func(name, _ string) (glyphsrc.File, error) {
		name = strings.TrimSuffix(name, ".mf") + ".mf"
		file, err := knuth.Assets.Open("fonts/cm/mf/" + name)
		if err != nil {
			return glyphsrc.File{}, err
		}
		defer file.Close()
		data, err := io.ReadAll(file)
		return glyphsrc.File{Path: name, Data: data}, err
	}
	font, faults, err := glyphsrc.Run(t.Context(), must(open(name, "")), glyphsrc.Options{Open: open})
	if font == nil {
		t.Fatal(faults, err)
	}
	for _, g := range font.Glyphs {
		pictures = append(pictures, g.Picture)
	}
	return pictures
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// The bounds are the points of the AMS's Type 1 fonts.
func TestFewerPointsThanTheAMSFonts(t *testing.T) {
	for name, bound := range map[string]int{"cmr10": 5933, "cmti10": 8335, "cmbx10": 5444, "cmtt10": 5875} {
		var cubic, quadratic int
		for _, picture := range computerModern(t, name) {
			shape := must(ink.Resolve(t.Context(), picture))
			for _, c := range must(shape.Cubics(t.Context(), ink.DefaultTolerance)) {
				for _, s := range c.Path().Segments {
					cubic += len(s) - 1
				}
			}
			for _, c := range must(shape.Quadratics(t.Context(), ink.DefaultTolerance)) {
				quadratic += len(c)
			}
		}
		if cubic >= bound || quadratic >= bound*9/10 || quadratic < bound/2 {
			t.Errorf("%s has %d points as cubics and %d as quadratics, beside the AMS's %d", name, cubic, quadratic, bound)
		}
	}
}

// BenchmarkFont times each stage for all the glyphs of a font, on one core.
func BenchmarkFont(b *testing.B) {
	for _, name := range []string{"cmr10", "cmti10"} {
		pictures := computerModern(b, name)
		shapes := make([]ink.Shape, len(pictures))
		for i, picture := range pictures {
			shapes[i] = must(ink.Resolve(b.Context(), picture))
		}
		stage := func(stage string, draw func(glyph int)) {
			b.Run(name+"/"+stage, func(b *testing.B) {
				for b.Loop() {
					for i := range pictures {
						draw(i)
					}
				}
			})
		}
		stage("resolve", func(i int) { must(ink.Resolve(b.Context(), pictures[i])) })
		stage("cubics", func(i int) { must(shapes[i].Cubics(b.Context(), ink.DefaultTolerance)) })
		stage("quadratics", func(i int) { must(shapes[i].Quadratics(b.Context(), ink.DefaultTolerance)) })
	}
}
