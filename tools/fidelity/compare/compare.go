// Package compare measures how true a variable font is, from the outside: it
// builds the source's static fonts at random locations, and compares what a
// font reader shows of both.
package compare

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"

	"github.com/glyphc/glyphc/compile"
	"github.com/glyphc/glyphc/internal/readback"
	"github.com/glyphc/glyphc/outline"
)

// What a variable font promises, in units.
const (
	OutlinePromise = 3
	AdvancePromise = 2
)

// A Miss is the greatest difference of its kind, and where it was.
type Miss struct {
	Units float64
	At    readback.Location
	Glyph string
}

func (m *Miss) raise(other Miss) {
	if other.Units > m.Units {
		*m = other
	}
}

func (m Miss) String() string { return fmt.Sprintf("%.2f (%s at %s)", m.Units, m.Glyph, m.At) }

// A Glyph is how far one glyph strays from the static fonts'.
type Glyph struct {
	// Outline is the Hausdorff distance between the edges of the ink, however thin.
	Outline Miss
	// Visible is that without specks and hairlines, which rounding makes or loses in a static font too.
	Visible Miss
	Advance Miss
}

// Keeps reports whether a glyph keeps the promise.
func (g Glyph) Keeps() bool {
	return g.Outline.Units <= OutlinePromise && g.Advance.Units <= AdvancePromise
}

// KeepsVisibly is Keeps, but for specks and hairlines.
func (g Glyph) KeepsVisibly() bool {
	return g.Visible.Units <= OutlinePromise && g.Advance.Units <= AdvancePromise
}

// A Report compares a variable font with static ones.
type Report struct {
	Glyphs map[string]*Glyph
	Worst  Glyph
	// Spacing is the miss in the step from one shaped glyph to the next, to which an advance, a kern and two anchors may add.
	Spacing Miss
	// StaticSize is the mean bytes of a static TrueType font.
	StaticSize int
}

// Locations returns random ones, the same for the same seed.
func Locations(axes []readback.Axis, count int, seed uint64) []readback.Location {
	random := rand.New(rand.NewPCG(seed, 0))
	locations := make([]readback.Location, count)
	for i := range locations {
		locations[i] = readback.Location{}
		for _, a := range axes {
			const places = 1000
			locations[i][a.Tag] = min(max(math.Round((a.Min+random.Float64()*(a.Max-a.Min))*places)/places, a.Min), a.Max)
		}
	}
	return locations
}

// Compare measures the variable TrueType font that a source gave with some options.
func Compare(ctx context.Context, source string, opts compile.Options, variable []byte, locations []readback.Location, read Reader) (*Report, error) {
	report := &Report{Glyphs: map[string]*Glyph{}}
	pinned := opts.Set
	for _, at := range locations {
		opts.Formats, opts.Set = []compile.Format{compile.TTF}, maps.Clone(at)
		maps.Copy(opts.Set, pinned)
		static, err := compile.Build(ctx, source, opts)
		if err == nil {
			err = report.add(ctx, static.Files[0].Data, variable, at, read)
		}
		if err != nil {
			return nil, fmt.Errorf("at %s: %w", at, err)
		}
		report.StaticSize += len(static.Files[0].Data) / len(locations)
	}
	return report, nil
}

func (r *Report) add(ctx context.Context, static, variable []byte, at readback.Location, read Reader) error {
	parsed, err := readback.Parse(static)
	if err != nil {
		return err
	}
	var request Request
	for _, g := range parsed.Glyphs[1:] { // Not .notdef, which no character shows.
		request.Names = append(request.Names, g.Name)
	}
	request.Text = pairs(len(request.Names))
	want, err := read(ctx, static, request)
	if err != nil {
		return err
	}
	request.At = at
	got, err := read(ctx, variable, request)
	if err != nil {
		return err
	}
	for i, name := range request.Names {
		distance, visible, err := inkDistance(ctx, got.Glyphs[i].Outline, want.Glyphs[i].Outline)
		if err != nil {
			return err
		}
		if r.Glyphs[name] == nil {
			r.Glyphs[name] = new(Glyph)
		}
		for _, g := range []*Glyph{r.Glyphs[name], &r.Worst} {
			g.Outline.raise(Miss{distance, at, name})
			g.Visible.raise(Miss{visible, at, name})
			g.Advance.raise(Miss{math.Abs(got.Glyphs[i].Advance - want.Glyphs[i].Advance), at, name})
		}
	}
	if len(got.Line) != len(want.Line) {
		return fmt.Errorf("a text of %d glyphs comes to %d in the variable font", len(want.Line), len(got.Line))
	}
	for i := 1; i < len(want.Line); i++ {
		d := got.step(i).Sub(want.step(i))
		pair := parsed.Glyphs[want.Line[i-1].ID].Name + " " + parsed.Glyphs[want.Line[i].ID].Name
		r.Spacing.raise(Miss{max(math.Abs(d.X), math.Abs(d.Y)), at, pair})
	}
	return nil
}

// pairs returns a text with every pair of so many glyphs, or of a large font, a sample.
func pairs(glyphs int) []int {
	const most = 2000
	order := rand.New(rand.NewPCG(1, 0)).Perm(glyphs * glyphs)
	var text []int
	for _, pair := range order[:min(len(order), most)] {
		text = append(text, pair/glyphs, pair%glyphs)
	}
	return text
}

func (v *View) step(i int) outline.Point {
	return v.Line[i].Offset.Sub(v.Line[i-1].Offset).Add(outline.Point{X: v.Line[i-1].Advance})
}
