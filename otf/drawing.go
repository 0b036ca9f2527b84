package otf

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/pack"
	"github.com/glyphc/glyphc/otf/internal/shape"
	"github.com/glyphc/glyphc/otf/internal/truetype"
	"github.com/glyphc/glyphc/outline"
)

// A drawing is a Drawing in one kind of curve, with its components by number.
type drawing struct {
	advance    int
	contours   []shape.Contour
	components []truetype.Component
	anchors    []Anchor
}

// masters are the compatible drawings of a glyph, one for each location of a model.
type masters struct {
	model    *interpolate.Model
	drawings []drawing
	overlaps bool
}

func (m *masters) standard() *drawing { return &m.drawings[0] }

// sample returns one length of the glyph at each master.
func (m *masters) sample(length func(*drawing) int) samples {
	s := samples{m.model.Locations(), make([]int, len(m.drawings))}
	for i := range m.drawings {
		s.values[i] = length(&m.drawings[i])
	}
	return s
}

func (f *font) prepareDrawings() error {
	for _, g := range f.glyphs {
		var err error
		if g.drawn, err = f.convertMasters(g.source, func(d *Drawing) *Drawing { return d }); err != nil {
			return g.errorf("%v", err)
		}
	}
	open := map[*glyph]bool{}
	for _, g := range f.glyphs {
		if err := f.flatten(g, open); err != nil {
			return err
		}
	}
	if !f.cubic {
		f.chooseComposites()
	}
	inked := false
	for _, g := range f.glyphs {
		if !g.empty() {
			if !inked {
				f.box, inked = g.box, true
			}
			f.box = f.box.Union(g.box)
		}
	}
	return nil
}

func (f *font) boxOf(d *drawing) shape.Box {
	if f.cubic {
		return shape.CubicBox(d.contours)
	}
	return shape.ControlBox(d.contours)
}

// convertMasters converts what pick takes from each of g's drawings.
func (f *font) convertMasters(g *Glyph, pick func(*Drawing) *Drawing) (*masters, error) {
	standard, err := f.convert(pick(&g.Drawing))
	if err != nil {
		return nil, err
	}
	m := &masters{drawings: []drawing{standard}, overlaps: g.Overlaps}
	locations := []interpolate.Location{f.space.origin}
	for i := range g.Masters {
		master := &g.Masters[i]
		at, err := f.space.normalize(master.At)
		if err != nil {
			return nil, err
		}
		d, err := f.convert(pick(&master.Drawing))
		if err == nil {
			err = d.matches(&standard)
		}
		if err != nil {
			return nil, fmt.Errorf("at %s: %w", f.space.describe(at, ", "), err)
		}
		locations, m.drawings = append(locations, at), append(m.drawings, d)
	}
	m.model, err = f.space.model(locations)
	return m, err
}

func (f *font) convert(source *Drawing) (drawing, error) {
	d := drawing{advance: source.Advance, anchors: source.Anchors}
	switch {
	case f.cubic && source.lacksCubic():
		return d, errors.New("it has no cubic contours")
	case f.cubic:
		for _, c := range source.Cubic {
			if len(c) > 0 {
				d.contours = append(d.contours, shape.FromCubic(c))
			}
		}
	case len(source.Quadratic) == 0 && len(source.Cubic) > 0:
		return d, errors.New("it has no quadratic contours")
	default:
		for _, c := range source.Quadratic {
			if len(c) > 0 {
				d.contours = append(d.contours, shape.Contour(c))
			}
		}
	}
	for _, c := range source.Components {
		id, ok := f.ids[c.Glyph]
		if !ok {
			return d, fmt.Errorf("its component %q is not in the font", c.Glyph)
		}
		m := c.Transform
		for _, v := range [...]float64{m.TX, m.TY, m.XX, m.XY, m.YX, m.YY} {
			if !(math.Abs(v) <= math.MaxInt16) {
				return d, fmt.Errorf("the transform of its component %q goes beyond ±32767", c.Glyph)
			}
		}
		m.TX, m.TY = float64(shape.Round(m.TX)), float64(shape.Round(m.TY))
		d.components = append(d.components, truetype.Component{Glyph: id, Transform: m})
	}
	return d, d.check()
}

func (o *Outline) lacksCubic() bool { return len(o.Cubic) == 0 && len(o.Quadratic) > 0 }

// check reports what about d no format can hold.
func (d *drawing) check() error {
	if d.advance < 0 || d.advance > maxAdvance {
		return fmt.Errorf("its advance, %d, is not from 0 to %d", d.advance, maxAdvance)
	}
	if n := shape.Count(d.contours); n > maxPoints || len(d.contours) > maxContours {
		return fmt.Errorf("it has %d points in %d contours, and the limits are %d and %d", n, len(d.contours), maxPoints, maxContours)
	}
	box := shape.ControlBox(d.contours)
	for _, v := range [...]int{box.XMin, box.YMin, box.XMax, box.YMax} {
		if v < -math.MaxInt16 || v > math.MaxInt16 {
			return fmt.Errorf("its coordinate %d is beyond the format's ±32767", v)
		}
	}
	// Points are stored as steps, and side bearings as differences.
	if size := max(box.XMax-box.XMin, box.YMax-box.YMin); !pack.FitsInt16(size) {
		return fmt.Errorf("it is %d units across, and the limit is 32767", size)
	}
	for i, a := range d.anchors {
		if !pack.FitsInt16(a.X) || !pack.FitsInt16(a.Y) {
			return fmt.Errorf("its anchor %q, at (%d,%d), is beyond the format's ±32767", a.Name, a.X, a.Y)
		}
		if slices.ContainsFunc(d.anchors[:i], func(b Anchor) bool { return a.Name == b.Name }) {
			return fmt.Errorf("it has two anchors %q", a.Name)
		}
	}
	return nil
}

// matches reports how d cannot be interpolated with the default.
func (d *drawing) matches(standard *drawing) error {
	sameKind := func(p, q shape.Point) bool { return p.OnCurve == q.OnCurve }
	switch {
	case !slices.EqualFunc(d.contours, standard.contours, func(a, b shape.Contour) bool { return slices.EqualFunc(a, b, sameKind) }):
		return errors.New("its contours and points are not those of the default")
	case !slices.EqualFunc(d.components, standard.components, func(a, b truetype.Component) bool { return a.Glyph == b.Glyph }):
		return errors.New("its components are not those of the default")
	case !slices.EqualFunc(d.anchors, standard.anchors, func(a, b Anchor) bool { return a.Name == b.Name }):
		return errors.New("its anchors are not those of the default")
	}
	return nil
}

// flatten sets g.flat. The open glyphs are those that are waiting for it.
func (f *font) flatten(g *glyph, open map[*glyph]bool) error {
	components := g.drawn.standard().components
	switch {
	case g.flat != nil:
		return nil
	case len(components) == 0:
		g.flat, g.box = g.drawn, f.boxOf(g.drawn.standard())
		return nil
	case open[g]:
		return g.errorf("it is a component of itself")
	}
	open[g] = true
	for _, c := range components {
		if err := f.flatten(f.glyphs[c.Glyph], open); err != nil {
			return err
		}
	}
	var err error
	if f.hasMerged(&g.source.Drawing) && !slices.ContainsFunc(g.source.Masters, func(m Master) bool { return !f.hasMerged(&m.Drawing) }) {
		g.flat, err = f.convertMasters(g.source, func(d *Drawing) *Drawing { return &Drawing{Advance: d.Advance, Outline: *d.Merged} })
	} else {
		g.flat, err = f.decompose(g.drawn)
		g.parts = f.partsOf(g.drawn.standard())
	}
	if err != nil {
		return g.errorf("%v", err)
	}
	if g.parts == nil {
		g.box = f.boxOf(g.flat.standard())
	}
	for i, part := range g.parts {
		if box := f.glyphs[part.Glyph].box.Shifted(part.DX, part.DY); i == 0 {
			g.box = box
		} else {
			g.box = g.box.Union(box)
		}
	}
	return nil
}

// partsOf returns the glyphs with ink that a drawing only shifts, so that what is known of them need not be found again.
func (f *font) partsOf(d *drawing) []shape.Part {
	if len(d.contours) > 0 {
		return nil
	}
	var parts []shape.Part
	for _, c := range d.components {
		dx, dy, ok := shape.WholeShift(c.Transform)
		if !ok {
			return nil
		}
		g := f.glyphs[c.Glyph]
		if g.parts == nil && !g.empty() {
			parts = append(parts, shape.Part{Glyph: c.Glyph, DX: dx, DY: dy})
		}
		for _, p := range g.parts {
			parts = append(parts, shape.Part{Glyph: p.Glyph, DX: p.DX + dx, DY: p.DY + dy})
		}
	}
	return parts
}

func (f *font) hasMerged(d *Drawing) bool {
	return d.Merged != nil && (f.cubic && len(d.Merged.Cubic) > 0 || !f.cubic && len(d.Merged.Quadratic) > 0)
}

// decompose copies in the components' contours, with a master wherever one of them has one.
func (f *font) decompose(m *masters) (*masters, error) {
	flat := &masters{overlaps: m.overlaps}
	lists := [][]interpolate.Location{m.model.Locations()}
	points := shape.Count(m.standard().contours)
	for _, c := range m.standard().components {
		part := f.glyphs[c.Glyph].flat
		lists = append(lists, part.model.Locations())
		flat.overlaps = flat.overlaps || part.overlaps
		points += shape.Count(part.standard().contours)
	}
	if points > maxPoints {
		return nil, fmt.Errorf("with its components it has %d points, and the limit is %d", points, maxPoints)
	}
	locations := f.space.union(lists...)
	for _, at := range locations {
		whole := m.at(at)
		d := drawing{advance: whole.advance, contours: slices.Clone(whole.contours)}
		for i, c := range whole.components {
			for _, contour := range f.glyphs[c.Glyph].flat.at(at).contours {
				if m.standard().components[i].Transform.Det() < 0 {
					contour = contour.Reversed()
				}
				d.contours = append(d.contours, contour.Transformed(c.Transform))
			}
		}
		if err := d.check(); err != nil {
			return nil, err
		}
		flat.drawings = append(flat.drawings, d)
	}
	var err error
	flat.model, err = f.space.model(locations)
	return flat, err
}

// at returns the master at a location, or else interpolates one.
func (m *masters) at(at interpolate.Location) drawing {
	if i := slices.IndexFunc(m.model.Locations(), func(l interpolate.Location) bool { return slices.Equal(l, at) }); i >= 0 {
		return m.drawings[i]
	}
	vectors := make([][]float64, len(m.drawings))
	for i := range m.drawings {
		m.drawings[i].mapNumbers(func(v float64) float64 {
			vectors[i] = append(vectors[i], v)
			return v
		})
	}
	values := m.model.At(m.model.StoredDeltas(vectors, func(int, []float64) {}), at)
	return m.standard().mapNumbers(func(float64) (v float64) {
		v, values = values[0], values[1:]
		return v
	})
}

// mapNumbers returns a copy of d with each number that can vary put through change, in a fixed order.
func (d *drawing) mapNumbers(change func(float64) float64) drawing {
	whole := func(v int) int { return shape.Round(change(float64(v))) }
	out := drawing{advance: max(whole(d.advance), 0)}
	for _, c := range d.contours {
		c = slices.Clone(c)
		for i, p := range c {
			c[i].X, c[i].Y = whole(p.X), whole(p.Y)
		}
		out.contours = append(out.contours, c)
	}
	for _, c := range d.components {
		m := c.Transform
		c.Transform = outline.Affine{
			TX: float64(whole(int(m.TX))), TY: float64(whole(int(m.TY))),
			XX: change(m.XX), XY: change(m.XY), YX: change(m.YX), YY: change(m.YY),
		}
		out.components = append(out.components, c)
	}
	for _, a := range d.anchors {
		out.anchors = append(out.anchors, Anchor{a.Name, whole(a.X), whole(a.Y)})
	}
	return out
}
