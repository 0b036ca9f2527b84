package fit

import (
	"encoding/json"
	"os"
	"strconv"
	"strings"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

// The reference curves come from a direct solve of the continuity conditions.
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
			knots := Through(Tilde, pointsOf(reference.Knots)...)
			for i, b := range c.Betas {
				knots[i].Beta1, knots[i].Beta2 = Given(b[0]), Given(b[1])
			}
			opts := options(t, c.By)
			opts.Closed = !c.Open
			var want []outline.Segment
			for _, s := range c.Segments {
				want = append(want, pointsOf(s))
			}
			wantSegments(t, mustFit(t, knots, opts).Segments, want, 1e-8)
		})
	}
}

func pointsOf(pairs [][2]float64) []outline.Point {
	points := make([]outline.Point, len(pairs))
	for i, p := range pairs {
		points[i] = pt(p[0], p[1])
	}
	return points
}

// options reads what a source would write after "by".
func options(t testing.TB, by string) Options {
	t.Helper()
	family, rule, spaced := strings.Cut(by, " spaced ")
	words := strings.FieldsFunc(family, func(r rune) bool { return strings.ContainsRune("(,)", r) })
	var args []float64
	for _, word := range words[1:] {
		x, err := strconv.ParseFloat(word, 64)
		if err != nil {
			t.Fatal(err)
		}
		args = append(args, x)
	}
	var opts Options
	var err error
	if opts.By, err = ParseFamily(words[0], args...); err == nil && spaced {
		opts.Spaced, err = ParseSpacing(rule)
	}
	if err != nil {
		t.Fatal(err)
	}
	return opts
}
