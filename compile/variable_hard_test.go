package compile_test

import (
	"bytes"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/tools/fidelity/compare"
)

func buildHard(t *testing.T, name string) varied {
	t.Helper()
	return buildVaried(t, name+".glyph", compile.Options{FS: os.DirFS("testdata/variable")})
}

func TestErasedGlyphsAreTrue(t *testing.T) {
	for _, name := range []string{"erased-terminal", "striped-weight", "vanishing-shadow"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			// Erasing leaves slivers here, whose tips the static font's own rounding moves by several units.
			const tipSlack = 5
			v := buildHard(t, name)
			if worst := v.compare(t, compare.GoText, 4).Worst.Outline; worst.Units > tipSlack || v.Warnings != nil {
				t.Errorf("outline off by %v; warnings: %v", worst, v.Warnings)
			}
		})
	}
}

func TestGlyphThatReadsWhatAnotherWrote(t *testing.T) {
	buildHard(t, "shared-variable").checkTrue(t, compare.GoText, 2, weights(640, 700, 777)...)
}

// The sources of tools/fidelity are many, so this tries one of each kind.
func TestDesignersKindsAreTrue(t *testing.T) {
	for _, name := range []string{"inline-two-axes", "shadow-weight", "stencil-gap", "trap-erased", "counter-eye", "nib-square", "four-axes-parametric"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			buildVaried(t, name+".glyph", compile.Options{FS: os.DirFS("../tools/fidelity/testdata")}).checkTrue(t, compare.GoText, 3)
		})
	}
}

func TestRefusalsSayWhereAndWhatToChange(t *testing.T) {
	for name, want := range map[string]string{
		"forms-limit":          `more than 100 forms; let it change in fewer steps`,
		"stencil-through-stem": `near \(16\d,\d+\): .* moves with GAPS; make the change depend on one axis`,
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			_, err := compile.Build(t.Context(), name+".glyph", compile.Options{FS: os.DirFS("testdata/variable")})
			if err == nil || !regexp.MustCompile(want).MatchString(err.Error()) {
				t.Errorf("got %v, want %s", err, want)
			}
		})
	}
}

func TestAbuttingEdgesDoNotCrack(t *testing.T) {
	const slanted = `currenttransform := identity slanted .21; `
	for name, source := range map[string]string{
		"fills":      slanted + `glyph "a" advance 500; box(0,0,s,700); box(s,300,400,377); endglyph;`,
		"upright":    `glyph "a" advance 500; box(0,0,s*s/70,700); box(s*s/70,300,400,377); endglyph;`,
		"components": `glyph "l" advance 500; box(0,0,s/7,700); endglyph; glyph "a" advance 500; component "l" shifted (s/3,0); component "l" shifted (s/3 + s/7,0); endglyph;`,
	} {
		v := varyText(t, weightAxis+source)
		id := slices.IndexFunc(v.Glyphs, func(g readback.Glyph) bool { return g.Name == "a" })
		for wght := 100.0; wght <= 900; wght += 37 {
			if n, err := compare.Contours(t.Context(), v.At(readback.Location{"wght": wght}).Outline(id)); n != 1 || err != nil {
				t.Errorf("%s: at %v the ink has %d contours; error %v", name, wght, n, err)
			}
		}
	}
}

func TestAvarSparesMasters(t *testing.T) {
	source := `axis wght from 100 to 900 default 400; s = 20 + 300*((wght/900)**3); instance "Bold" at wght = 700;
		glyph "l" advance 100 + s; box(50,0,50 + s,700); endglyph; glyph "-" advance 400; box(0,300,400,300 + s/2); endglyph;`
	varyText(t, source).checkTrue(t, compare.GoText, 20)
	result, err := buildText(t, source, compile.Options{Formats: []compile.Format{compile.UFO}})
	if err != nil {
		t.Fatal(err)
	}
	masters, mapped := 0, false
	for _, f := range result.Files {
		if strings.HasSuffix(f.Name, "/l.glif") {
			masters++
		}
		mapped = mapped || strings.HasSuffix(f.Name, ".designspace") && bytes.Contains(f.Data, []byte(`<map input="400" output="400"/>`))
	}
	if masters != 3 || !mapped {
		t.Errorf("the l has %d masters, and that the designspace has a map is %v", masters, mapped)
	}
	// A jump that no comparison of the axis gives away needs every step of the axis, so it must do without a map.
	varyText(t, source+`glyph "b" advance 400; box(0,0,100,if s > 200: 300 else: 100 fi); endglyph;`).checkTrue(t, compare.GoText, 10)
}

func TestProductOfManyAxes(t *testing.T) {
	const axes = 6
	source, corners := "s = 80; ", []readback.Location{{}}
	for i := range axes {
		tag := fmt.Sprintf("AXI%c", 'A'+i)
		source += fmt.Sprintf("axis %s from 0 to 100 default 50; s := s*(.9 + %[1]s/500); ", tag)
		corners = append(corners, corners[i].With(tag, 0))
	}
	v := varyText(t, source+`glyph "l" advance 900; box(0,0,s,700); endglyph;`)
	v.checkTrue(t, compare.GoText, 10, corners...)
	// A master at each of the 729 corners would take 20 kB.
	if size := len(v.Files[0].Data); size > 6000 {
		t.Errorf("the font has %d bytes", size)
	}
}
