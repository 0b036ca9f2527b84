package fit

import (
	"fmt"
	"math/rand/v2"
	"os"
	"regexp"
	"strings"
	"testing"

	"modernc.org/knuth/mf"

	"github.com/glyphc/glyphc/outline"
)

// A trial is one chain, as knots and as METAFONT writes it.
type trial struct {
	knots  []Knot
	closed bool
	text   string
}

// randomTrial draws its points from a square of side×side values, a step apart.
func randomTrial(random *rand.Rand, side int, step float64, curls []float64) trial {
	point := func() outline.Point {
		return pt(float64(random.IntN(side)-side/2), float64(random.IntN(side)-side/2)).Scale(step)
	}
	pair := func(p outline.Point) string { return fmt.Sprintf("(%g,%g)", p.X, p.Y) }
	braces := func() (Side, string) {
		switch random.IntN(10) {
		case 0, 1:
			v := point()
			return Direction(v), "{" + pair(v) + "}"
		case 2:
			curl := curls[random.IntN(len(curls))]
			return Curl(curl), fmt.Sprintf("{curl %g}", curl)
		}
		return Side{}, ""
	}
	tension := func() (Tension, string) {
		t := Tension{Value: []float64{0.75, 1, 1, 1.25, 2, 7.5}[random.IntN(6)], AtLeast: random.IntN(3) == 0}
		if t.AtLeast {
			return t, fmt.Sprintf("atleast %g", t.Value)
		}
		return t, fmt.Sprint(t.Value)
	}

	c := trial{knots: make([]Knot, 1+random.IntN(7)), closed: random.IntN(2) == 0}
	c.closed = c.closed || len(c.knots) == 1
	for i := range c.knots {
		c.knots[i].At = point()
	}
	c.text = pair(c.knots[0].At)
	for i := range c.knots {
		if i == len(c.knots)-1 && !c.closed {
			break
		}
		k, next := &c.knots[i], &c.knots[(i+1)%len(c.knots)]
		var out, in, start, end string
		k.Out, out = braces()
		next.In, in = braces()
		join := ".."
		switch random.IntN(8) {
		case 0, 1, 2:
			k.Join.Start, start = tension()
			k.Join.End, end = tension()
			join = "..tension " + start + " and " + end + ".."
		case 3:
			k.Join.Segment = outline.Segment{k.At, point(), point(), next.At}
			join = "..controls " + pair(k.Join.Segment[1]) + " and " + pair(k.Join.Segment[2]) + ".."
		}
		target := pair(next.At)
		if i == len(c.knots)-1 {
			target = "cycle"
		}
		c.text += "\n" + out + join + in + target
	}
	return c
}

// doublesBackObliquely finds a reversal whose side METAFONT leaves to rounding.
// Along an axis or a diagonal its arithmetic is exact, and it turns left.
func (c trial) doublesBackObliquely() bool {
	n := len(c.knots)
	for i, k := range c.knots {
		in, out := k.At.Sub(c.knots[(i+n-1)%n].At), c.knots[(i+1)%n].At.Sub(k.At)
		if in.Cross(out) == 0 && in.Dot(out) < 0 && in.X*in.Y != 0 && in.X*in.X != in.Y*in.Y {
			return true
		}
	}
	return false
}

// metafontHandles runs Knuth's own program, translated to Go, and returns the
// two inner control points of every segment of every trial.
func metafontHandles(t *testing.T, trials []trial) []outline.Point {
	var source strings.Builder
	source.WriteString("delimiters (); path p;\n")
	for _, c := range trials {
		fmt.Fprintf(&source, "p:=%s;\nfor t=1 step 1 until length p: show postcontrol t-1 of p, precontrol t of p; endfor\n", c.text)
	}
	t.Chdir(t.TempDir())
	if err := os.WriteFile("trials.mf", []byte(source.String()+"end\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	var output strings.Builder
	err := mf.Main(strings.NewReader("\\scrollmode; input trials\n"), &output, &output)
	if err != nil || strings.Contains(output.String(), "\n!") {
		t.Fatalf("%v\n%s", err, output.String())
	}
	var handles []outline.Point
	for _, shown := range regexp.MustCompile(`>> \(.*\)`).FindAllString(output.String(), -1) {
		var p outline.Point
		if _, err := fmt.Sscanf(shown, ">> (%g,%g)", &p.X, &p.Y); err != nil {
			t.Fatal(err)
		}
		handles = append(handles, p)
	}
	return handles
}

func TestControlPointsAreMetafonts(t *testing.T) {
	for _, c := range []struct {
		name  string
		side  int
		step  float64
		curls []float64
	}{
		{"scattered", 400, 1, []float64{0, 0.5, 1, 2, 30}},
		// No curl reaches the cap here: four right angles are a whole turn, and
		// which side of the chord "atleast" then sees is up to METAFONT's rounding.
		{"repeated, collinear and reversing", 3, 64, []float64{0, 0.5, 1}},
	} {
		t.Run(c.name, func(t *testing.T) {
			random := seeded()
			var trials []trial
			for len(trials) < 600 {
				if trial := randomTrial(random, c.side, c.step, c.curls); !trial.doublesBackObliquely() {
					trials = append(trials, trial)
				}
			}
			handles, worst := metafontHandles(t, trials), 0.0
			for _, trial := range trials {
				for i, got := range mustFit(t, trial.knots, Options{Closed: trial.closed}).Segments {
					want := outline.Segment{got[0], handles[0], handles[1], got[3]}
					handles = handles[2:]
					// METAFONT holds a curl ratio to 16 bits, and a long handle magnifies that.
					off := distance(got, want) / max(polygonLength(want), 1)
					if worst = max(worst, off); !(off < 5e-4) {
						t.Errorf("segment %d of %s\nis   %.5f\nwant %.5f", i, trial.text, got, want)
					}
				}
			}
			if len(handles) > 0 {
				t.Errorf("METAFONT made %d more handles", len(handles))
			}
			t.Logf("the worst handle is off by %.2g of its control polygon", worst)
		})
	}
}
