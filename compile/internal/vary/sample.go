package vary

import (
	"fmt"
	"math"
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
	picture  ink.Picture
	shape    ink.Shape
	boundary *boundary
	topology topology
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
	for _, a := range source.Anchors {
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

// requireSame returns a discontinuity if some property of the glyph differs between two locations.
func requireSame[T comparable](g *glyph, at, other location, what string, of func(location) (T, error)) error {
	differs := func(a, b location) (bool, error) {
		first, err := of(a)
		if err != nil {
			return false, err
		}
		second, err := of(b)
		return first != second, err
	}
	changed, err := differs(other, at)
	if changed && err == nil {
		return &discontinuity{from: other, to: at, what: what, differs: differs}
	}
	return err
}

func (g *glyph) sameAnchors(at, other location) error {
	return requireSame(g, at, other, "its anchors change", func(at location) (string, error) {
		s, err := g.sample(at)
		if err != nil {
			return "", err
		}
		return s.anchors, nil
	})
}

// inked returns a sample with its ink, and that of its components, resolved.
func (g *glyph) inked(at location) (*sample, error) {
	s, err := g.sample(at)
	if err != nil || s.boundary != nil {
		return s, err
	}
	budget := g.Limits.PictureSize
	if s.picture = s.run.picture(s.index, &budget); budget < 0 {
		return nil, g.faultAt(at, "its components come to more than %d segments, the picture-size limit", g.Limits.PictureSize)
	}
	if s.shape, err = g.resolve(s.picture, at); err != nil {
		return nil, err
	}
	polygons := s.shape.Polygons()
	s.boundary, s.topology = boundaryOf(polygons), topologyOf(polygons)
	for _, c := range s.boundary.chords {
		if max(math.Abs(c.from.X), math.Abs(c.from.Y)) > math.MaxInt16 {
			s.boundary = nil
			return nil, g.faultAt(at, "its outline goes beyond ±32767, which is what a font can hold")
		}
	}
	return s, nil
}

func (g *glyph) resolve(p ink.Picture, at location) (ink.Shape, error) {
	shape, err := ink.Resolve(g.ctx, p)
	if err != nil && g.ctx.Err() == nil {
		err = g.faultAt(at, "%v", err)
	}
	return shape, err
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
const numberSlack = 1.0

// numberDeviation compares numbers, on the scale of outlines.
func (b *Builder) numberDeviation(got, want []float64, slack float64) deviation {
	most := 0.0
	for i, v := range want {
		most = max(most, math.Abs(got[i]-v))
	}
	most *= targetError / (slack * b.Tolerance)
	return deviation{most, most, most}
}

func roundAll(numbers []float64) []float64 {
	whole := make([]float64, len(numbers))
	for i, v := range numbers {
		whole[i] = math.Round(v)
	}
	return whole
}
