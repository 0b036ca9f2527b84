package glyphsrc_test

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/glyphsrc"
	"github.com/glyphc/glyphc/outline"
)

// The rules of the paths are in testdata/values/splines.glyph and testdata/errors/splines.glyph.

// drawnPath returns the exact curve of a path expression.
func drawnPath(t *testing.T, expression string) outline.Path {
	t.Helper()
	source := `glyph "a" advance 500; pickup pencircle scaled 9; draw ` + expression + `; endglyph;`
	font, diagnostics, _ := runFiles(t, glyphsrc.Options{Skeletons: true}, "a.glyph", map[string]string{"a.glyph": source})
	if len(diagnostics) > 0 {
		t.Fatal(diagnostics)
	}
	return font.Glyphs[0].Skeleton[0].Path
}

func TestReferenceSplines(t *testing.T) {
	data, err := os.ReadFile("../testdata/splines.json")
	if err != nil {
		t.Fatal(err)
	}
	var reference struct {
		Knots [][2]float64
		Cases []struct {
			By       string
			Open     bool
			Betas    [][2]float64
			Segments [][][2]float64
		}
	}
	if err := json.Unmarshal(data, &reference); err != nil || len(reference.Cases) == 0 {
		t.Fatalf("no cases: %v", err)
	}
	for _, c := range reference.Cases {
		t.Run(c.By, func(t *testing.T) {
			var knots []string
			for i, k := range reference.Knots {
				knots = append(knots, fmt.Sprintf("(%g,%g)", k[0], k[1]))
				if c.Betas != nil {
					knots[i] += fmt.Sprintf("{beta %g,%g}", c.Betas[i][0], c.Betas[i][1])
				}
			}
			if !c.Open {
				knots = append(knots, "cycle")
			}
			got := drawnPath(t, strings.Join(knots, " ~ ")+" by "+c.By).Segments
			if len(got) != len(c.Segments) {
				t.Fatalf("%d segments, want %d", len(got), len(c.Segments))
			}
			for i, want := range c.Segments {
				if len(got[i]) != len(want) {
					t.Fatalf("segment %d is %v, want %v", i, got[i], want)
				}
				for j, p := range want {
					if off := got[i][j].Sub(outline.Point{X: p[0], Y: p[1]}).Length(); !(off <= 1e-8) {
						t.Errorf("point %d of segment %d is off by %g", j, i, off)
					}
				}
			}
		})
	}
}

// randomPath writes a path with every kind of join that METAFONT has.
func randomPath(random *rand.Rand) string {
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	pair := func() string { return fmt.Sprintf("(%d,%d)", random.IntN(400)-200, random.IntN(400)-200) }
	braces := func() string {
		return pick("", "", "", "", "", "{"+pair()+"}", pick("{up}", "{left}", "{dir 200}", "{3,-4}", "{origin}"), "{curl "+pick("0", "1", "2.5", "20")+"}")
	}
	tension := func() string { return pick("", "", "atleast ") + pick(".75", "1", "1.3", "3") }

	first := pair()
	text, last := first, first
	joins := 1 + random.IntN(5)
	for i := range joins {
		join := pick(".."+braces(), ".."+braces(), "..."+braces(), "--", "---"+braces(), "&"+braces(),
			"..tension "+tension()+".."+braces(), "..tension "+tension()+" and "+tension()+".."+braces(),
			"..controls "+pair()+pick("", " and "+pair())+".."+braces())
		next := pair()
		if join[0] == '&' || random.IntN(20) == 0 {
			next = last
		}
		last = next
		switch {
		case i == joins-1 && i > 1 && join[0] != '&' && random.IntN(2) == 0:
			next = "cycle"
		case i == joins-1 && random.IntN(8) == 0:
			next += ".." + pair() + ".." + pair() + ".." + first + braces() + "&" + braces() + "cycle"
		case random.IntN(6) == 0:
			last = pair()
			next = "(" + next + braces() + ".." + pair() + pick("..", "--") + last + ")"
		}
		text += "\n" + braces() + join + next
	}
	return text
}

var shownPair = regexp.MustCompile(`>> \([-0-9.]+,[-0-9.]+\)`)

// shownHandles returns the pairs shown for each path.
func shownHandles(t *testing.T, output string) (paths [][]outline.Point) {
	for _, part := range strings.Split(output, "next path")[1:] {
		var handles []outline.Point
		for _, shown := range shownPair.FindAllString(part, -1) {
			var p outline.Point
			if _, err := fmt.Sscanf(shown, ">> (%g,%g)", &p.X, &p.Y); err != nil {
				t.Fatal(err)
			}
			handles = append(handles, p)
		}
		paths = append(paths, handles)
	}
	return paths
}

func TestRandomPathsAreMetafonts(t *testing.T) {
	if _, err := exec.LookPath("mf"); err != nil {
		t.Skip("mf is not installed")
	}
	random := rand.New(rand.NewPCG(19, 86))
	paths, source := make([]string, 800), "path p;\n"
	for i := range paths {
		paths[i] = randomPath(random)
		source += "p := " + paths[i] + `;
			message "next path"; for t = 1 upto length p: show postcontrol t-1 of p, precontrol t of p; endfor` + "\n"
	}
	source += "end\n"

	mf := exec.Command("mf", "-interaction=nonstopmode", `\input paths`)
	mf.Dir = t.TempDir()
	if err := os.WriteFile(filepath.Join(mf.Dir, "paths.mf"), []byte(source), 0o666); err != nil {
		t.Fatal(err)
	}
	theirs, err := mf.Output()
	if err != nil {
		t.Fatalf("%v\n%s", err, regexp.MustCompile(`(?s)\n!.{0,400}`).Find(theirs))
	}
	_, diagnostics, ours := runFiles(t, glyphsrc.Options{}, "paths.mf", map[string]string{"paths.mf": source})
	got, want := shownHandles(t, ours), shownHandles(t, string(theirs))
	if len(diagnostics) > 0 || len(got) != len(paths) || len(want) != len(paths) {
		t.Fatalf("%d and %d of %d paths were shown: %v", len(got), len(want), len(paths), diagnostics)
	}
	// METAFONT holds curl ratios, and the tiny handles of "---", to 16 bits. The
	// handles that depend on them here reach 2000 units.
	const tolerance = 0.5
	for i, path := range paths {
		same := len(got[i]) == len(want[i])
		for j := 0; same && j < len(got[i]); j++ {
			same = got[i][j].Sub(want[i][j]).Length() <= tolerance
		}
		if !same {
			t.Errorf("%s\nhas  %v\nwant %v", path, got[i], want[i])
		}
	}
}
