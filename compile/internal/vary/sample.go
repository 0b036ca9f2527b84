package vary

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A sample is one glyph of one run.
type sample struct {
	run   *run
	index int
	// numbers are the advance and then the anchors' coordinates, before rounding.
	numbers []float64
	// anchors and components name what must be the same wherever the glyph interpolates.
	anchors, components string

	// The rest is filled in when it is first needed.
	whole  *piece
	pieces []*piece
	vector []float64
}

func (s *sample) drawing() *otf.Drawing { return &s.run.Font.Glyphs[s.index].Drawing }

// A fault is what keeps a glyph out of the font.
type fault string

func (f fault) Error() string { return string(f) }

func (g *glyph) faultAt(at location, format string, args ...any) fault {
	return fault("at " + g.space.describe(at) + ": " + fmt.Sprintf(format, args...))
}

func (g *glyph) sample(at location) (*sample, error) {
	if s := g.samples[at]; s != nil {
		return s, g.ctx.Err()
	}
	r, err := g.runFor(at)
	if err != nil {
		return nil, err
	}
	index, ok := r.index[g.name]
	if !ok {
		return nil, g.absence(location{}, at)
	}
	s := &sample{run: r, index: index}
	source := r.Sources[index]
	s.numbers = []float64{source.Advance}
	if advance := float64(s.drawing().Advance); math.Abs(advance-source.Advance) > 1 {
		s.numbers[0] = advance // The model overruled the source.
	}
	var anchors, components strings.Builder
	for _, a := range r.AnchorsOf(source) {
		s.numbers = append(s.numbers, a.At.X, a.At.Y)
		fmt.Fprintf(&anchors, "%q", a.Name)
	}
	for _, c := range s.drawing().Components {
		fmt.Fprintf(&components, "%q", c.Glyph)
	}
	s.anchors, s.components = anchors.String(), components.String()
	g.samples[at] = s
	return s, nil
}

func (g *glyph) sameAnchors(at, other location) error {
	return requireSame(at, other, "its anchors change", func(at location) (string, error) {
		s, err := g.sample(at)
		if err != nil {
			return "", err
		}
		return s.anchors, nil
	})
}

// inked returns a sample with its ink, and that of its components.
func (g *glyph) inked(at location) (*sample, error) {
	s, err := g.sample(at)
	if err != nil || s.whole != nil {
		return s, err
	}
	budget := g.Limits.PictureSize
	picture := s.run.picture(s.index, &budget)
	if budget < 0 {
		return nil, g.faultAt(at, "%s", g.tooMuchInk())
	}
	s.whole = &piece{picture: picture}
	return s, nil
}

// resolvedSample is inked, with the overlaps removed.
func (g *glyph) resolvedSample(at location) (*sample, error) {
	s, err := g.inked(at)
	if err == nil {
		err = g.resolvePiece(s.whole, at)
	}
	return s, err
}

// maxParts bounds the fills and strokes that are kept apart.
const maxParts = 400

// parts returns the fills and strokes of an inked sample, each less what was erased from it.
func (s *sample) parts() []*piece {
	if s.pieces == nil {
		for _, p := range s.whole.picture.Parts() {
			s.pieces = append(s.pieces, newPiece(p))
		}
		if len(s.pieces) == 0 || len(s.pieces) > maxParts || len(s.pieces) == 1 && s.pieces[0].mark == nil {
			s.pieces = []*piece{s.whole}
		}
	}
	return s.pieces
}

// knots returns those of an inked sample's parts, or nil if something is erased from it.
func (s *sample) knots() []float64 {
	if s.vector == nil {
		s.vector = knotsOf(s.parts())
	}
	return s.vector
}

// record returns a new vector of an inked sample's numbers and knots.
func (s *sample) record() []float64 { return slices.Concat(s.numbers, s.knots()) }

// withNumbers returns a drawing with only an advance and anchors, and the values that follow those.
func (s *sample) withNumbers(values []float64) (otf.Drawing, []float64) {
	drawing := otf.Drawing{Advance: int(values[0]), Anchors: slices.Clone(s.drawing().Anchors)}
	for i := range drawing.Anchors {
		drawing.Anchors[i].X, drawing.Anchors[i].Y = int(values[1+2*i]), int(values[2+2*i])
	}
	return drawing, values[len(s.numbers):]
}

// picture returns a glyph's ink and its components', unless that overdraws a budget of segments.
func (r *run) picture(index int, budget *int) ink.Picture {
	p, components := r.Sources[index].Picture, r.Font.Glyphs[index].Components
	if *budget -= 1 + p.Size(); len(components) == 0 {
		return p
	}
	p = flat(p)
	for i, c := range components {
		if *budget >= 0 {
			p = p.Plus(flat(r.picture(r.index[c.Glyph], budget)).Transformed(r.placing(index, i)))
		}
	}
	return p
}

// placing returns a component's transform with its offset as the source gave it, since rounding is noise.
func (r *run) placing(index, component int) outline.Affine {
	return r.Sources[index].Components[component].Transform
}

func flat(p ink.Picture) ink.Picture { return p.Culled(1, math.MaxInt32, true, 1) }

// numberSlack is the error allowed in an advance, an anchor or an offset. Rounding takes up to half a unit.
const numberSlack = 1.3

// numberDeviation compares numbers, on the scale of outlines.
func (b *Builder) numberDeviation(got, want []float64, slack float64) deviation {
	most := 0.0
	for i, v := range want {
		most = max(most, math.Abs(got[i]-v))
	}
	most *= targetError / (slack * b.Tolerance)
	return evenDeviation(most, place{})
}

func roundAll(numbers []float64) []float64 {
	whole := make([]float64, len(numbers))
	for i, v := range numbers {
		whole[i] = math.Round(v)
	}
	return whole
}
