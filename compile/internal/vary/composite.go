package vary

import (
	"cmp"
	"errors"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

const (
	// maxDepth is how deeply composites may nest in a TrueType font.
	maxDepth = 4
	// offsetSlack is less than numberSlack, as a component's own error adds to that of its offset.
	offsetSlack = 0.7
	// maxStretch is the most that a component, and so its error, may be enlarged.
	maxStretch = 1.1
)

// errNotComposite says that a glyph's components must be drawn into it.
var errNotComposite = errors.New("TrueType cannot vary these components")

// A composite is a glyph that only places others: a quantity whose values are its numbers, and then their offsets.
type composite struct {
	*glyph
	home  location
	parts []*form
}

// compose returns the forms of a glyph that is made of components throughout a cell.
func (g *glyph) compose(c cell) ([]*form, error) {
	s, err := g.sample(c.home())
	if err != nil {
		return nil, err
	}
	if len(s.drawing().Components) == 0 || g.depth > maxDepth {
		return nil, errNotComposite
	}
	whole := &composite{glyph: g, home: c.home()}
	for _, component := range s.drawing().Components {
		part := g.glyphs[component.Glyph]
		if part == nil || part.depth >= g.depth || part.err != nil || !canPlace(component.Transform) {
			return nil, errNotComposite
		}
		shown := part.forms[slices.IndexFunc(part.forms, func(f *form) bool { return f.cell.holds(whole.home) })]
		if shown.isEmpty() {
			return nil, errNotComposite
		}
		// Components are not swapped, so where one is, so must this glyph be.
		for axis := range g.space {
			if shown.cell.hi[axis] < c.hi[axis] {
				return g.solveBoth(c.cut(axis, shown.cell.hi[axis]))
			}
			if shown.cell.lo[axis] > c.lo[axis] {
				return g.solveBoth(c.cut(axis, shown.cell.lo[axis]-1))
			}
		}
		whole.parts = append(whole.parts, shown)
	}
	out, err := g.refiner(c, whole, reportJumps).refine(g.space.hardMasterBudget())
	if blocker, ok := errors.AsType[*discontinuity](err); ok {
		if forms, err := g.split(c, blocker); !isFault(err) {
			return forms, err
		}
		return nil, errNotComposite
	}
	if err != nil {
		return nil, err
	}
	if out.worst.body > warnError {
		return nil, errNotComposite
	}
	f := g.newForm(c, out, whole.drawing)
	for i, part := range whole.parts {
		// A sliver is reported once, for the component.
		p := part.worst.bodyPlace
		p.point = f.Components[i].Transform.Apply(p.point)
		f.note(evenDeviation(part.worst.body, p), part.worstBody)
	}
	touching := whole.boxesTouch(out)
	if touching {
		// Each offset is rounded on its own, so any two components that abut could part.
		if seams, err := g.seams(g.landmarks(c), whole.placed); err != nil || seams != nil {
			return nil, cmp.Or(err, errNotComposite)
		}
	}
	f.parts, f.Overlaps = whole.parts, touching || slices.ContainsFunc(whole.parts, func(f *form) bool { return f.Overlaps })
	return []*form{f}, nil
}

func canPlace(m outline.Affine) bool {
	sum, difference := point{X: m.XX + m.YY, Y: m.YX - m.XY}, point{X: m.XX - m.YY, Y: m.YX + m.XY}
	return m.Det() > 0 && (sum.Length()+difference.Length())/2 <= maxStretch
}

func (c *composite) numbers(at location) ([]float64, error) {
	if err := c.sameAnchors(at, c.home); err != nil {
		return nil, err
	}
	if err := requireSame(at, c.home, "its components change", func(at location) (string, error) {
		s, err := c.sample(at)
		if err != nil {
			return "", err
		}
		return s.components, nil
	}); err != nil {
		return nil, err
	}
	s := c.samples[at]
	if s.run.Sources[s.index].Picture.Size() > 0 {
		return nil, errNotComposite
	}
	numbers := slices.Clone(s.numbers)
	for i, standard := range c.samples[c.home].drawing().Components {
		m := s.run.placing(s.index, i)
		numbers = append(numbers, m.TX, m.TY)
		if m.TX, m.TY = standard.Transform.TX, standard.Transform.TY; m != standard.Transform {
			return nil, errNotComposite
		}
	}
	return numbers, nil
}

func (c *composite) fit(masters []location, model *interpolate.Model) (interpolation, error) {
	fitted, err := fitNumbers(masters, c.numbers, func(got, want []float64) deviation {
		own, slack := len(c.samples[c.home].numbers), offsetSlack
		if c.survey.rounds {
			slack = numberSlack // The offsets step by whole units, which no masters can follow.
		}
		return c.numberDeviation(got, want[:own], numberSlack).or(c.numberDeviation(got[own:], want[own:], slack))
	})
	if err == nil {
		fitted.follows = c.follows(masters, model, func(at location) []float64 {
			numbers, _ := c.numbers(at)
			return numbers
		})
	}
	return fitted, err
}

func (c *composite) gap(a, b location) (float64, error) { return c.gapOf(c.numbers, a, b) }

func (c *composite) drawing(_ layout, values []float64) otf.Drawing {
	s := c.samples[c.home]
	drawing, offsets := s.withNumbers(values)
	drawing.Components = slices.Clone(s.drawing().Components)
	for i := range drawing.Components {
		m := &drawing.Components[i].Transform
		m.TX, m.TY = offsets[2*i], offsets[2*i+1]
	}
	return drawing
}

// placed returns the ink of each component.
func (c *composite) placed(at location) ([]*piece, error) {
	s, err := c.inked(at)
	if err != nil {
		return nil, err
	}
	var pieces []*piece
	budget := c.Limits.PictureSize
	for i, component := range s.drawing().Components {
		picture := s.run.picture(s.run.index[component.Glyph], &budget)
		pieces = append(pieces, newPiece(picture.Transformed(s.run.placing(s.index, i))))
	}
	return pieces, nil
}

// boxesTouch reports whether those of two components do, at some master or landmark.
func (c *composite) boxesTouch(out outcome) bool {
	for _, at := range sorted(slices.Concat(out.masters, c.landmarks(c.space.whole()))) {
		var boxes []geom.Box
		for i, component := range c.drawing(nil, out.model.At(out.deltas, c.normalized(at))).Components {
			b := c.parts[i].box(c.normalized(at), component.Transform)
			if slices.ContainsFunc(boxes, b.Grown(seamWidth).Overlaps) {
				return true
			}
			boxes = append(boxes, b)
		}
	}
	return false
}

// box bounds a form's points at a location, under a transform.
func (f *form) box(at interpolate.Location, m outline.Affine) geom.Box {
	b := geom.NoBox()
	values := f.model.At(f.deltas, at)[1+2*len(f.Anchors):]
	for i := 0; i < len(values); i += 2 {
		p := point{X: values[i], Y: values[i+1]}
		if f.parts == nil {
			b = b.With(m.Apply(p))
			continue
		}
		placing := f.Components[i/2].Transform
		placing.TX, placing.TY = p.X, p.Y
		b = b.Union(f.parts[i/2].box(at, placing.Then(m)))
	}
	return b
}
