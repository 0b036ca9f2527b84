package vary

import (
	"cmp"
	"errors"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A contourMode is how a glyph's ink becomes contours.
type contourMode uint8

const (
	merged  contourMode = iota // one outline with no overlaps, matched across the masters
	swept                      // a contour round each fill and stroke; only those that were erased from are matched
	inParts                    // an outline for each fill and stroke, all matched
)

// An outlined is a glyph as outlines: a quantity whose values are its numbers, and then its points.
type outlined struct {
	*glyph
	home location
	mode contourMode
	// cuts lists the parts that are halved, in turn.
	cuts []int
	// sliced halves them along a line, and not along their paths.
	sliced bool
	// lenient lets a contour vanish in some masters.
	lenient bool

	parts map[location][]*part
	// broken is the part whose contours were last found to change.
	broken int

	scratch boundary
	polygon []point
}

// A part is some ink that gets contours of its own. It is resolved when that is first needed.
type part struct {
	picture  ink.Picture
	shape    *ink.Shape
	topology topology
}

func (g *glyph) outlinedIn(c cell, w contourMode) *outlined {
	return &outlined{glyph: g, home: c.home(), mode: w, parts: map[location][]*part{}, broken: -1}
}

// maxParts bounds the strokes that are kept apart.
const maxParts = 200

func (d *outlined) partsAt(at location) ([]*part, error) {
	if parts, ok := d.parts[at]; ok {
		return parts, nil
	}
	s, err := d.inked(at)
	if err != nil {
		return nil, err
	}
	var pictures []ink.Picture
	if d.mode != merged {
		pictures = s.picture.Parts()
	}
	if d.mode == merged || len(pictures) > maxParts {
		return []*part{{s.picture, &s.shape, s.topology}}, nil
	}
	for _, i := range d.cuts {
		if i >= len(pictures) {
			break
		}
		first, second, ok := pictures[i].Halves()
		if d.sliced {
			first, second = pictures[i].Slices()
		} else if !ok {
			break
		}
		pictures = slices.Replace(pictures, i, i+1, first, second)
	}
	parts := make([]*part, len(pictures))
	for i, p := range pictures {
		parts[i] = &part{picture: p}
	}
	d.parts[at] = parts
	return parts, nil
}

// resolved returns a part with its shape. One that a location lacks has none.
func (d *outlined) resolved(i int, at location) (*part, error) {
	parts, err := d.partsAt(at)
	if i >= len(parts) {
		return &part{topology: topology{-1, -1}}, err
	}
	p := parts[i]
	if p.shape == nil {
		shape, err := d.resolve(p.picture, at)
		if err != nil {
			return p, err
		}
		p.shape, p.topology = &shape, topologyOf(shape.Polygons())
	}
	return p, nil
}

// sameParts returns a change if the glyph's anchors or strokes at a location are not those at home.
func (d *outlined) sameParts(at location) error {
	if err := d.sameAnchors(at, d.home); err != nil {
		return err
	}
	return requireSame(d.glyph, at, d.home, "its strokes change", func(at location) (int, error) {
		parts, err := d.partsAt(at)
		return len(parts), err
	})
}

// sameContours does likewise for the contours of one part.
func (d *outlined) sameContours(i int, at location) error {
	err := requireSame(d.glyph, at, d.home, "its contours change", func(at location) (topology, error) {
		p, err := d.resolved(i, at)
		return p.topology, err
	})
	if _, changed := errors.AsType[*discontinuity](err); changed && d.lenient {
		return nil
	} else if changed {
		d.broken = i
	}
	return err
}

// contours draws one part in each master.
func (d *outlined) contours(i int, masters []location, distances [][]float64) ([][]outline.QuadContour, error) {
	if d.mode == swept {
		pictures, guides := make([]ink.Picture, len(masters)), make([]int, len(masters))
		for m, at := range masters {
			parts, _ := d.partsAt(at)
			if pictures[m] = parts[i].picture; m > 0 {
				guides[m] = slices.Index(distances[m], slices.Min(distances[m]))
			}
		}
		if contours := ink.Sweeps(pictures, guides, d.Tolerance); contours != nil {
			return contours, d.ctx.Err()
		}
	}
	var blend ink.Blend
	for m, at := range masters {
		if err := cmp.Or(d.ctx.Err(), d.sameContours(i, at)); err != nil {
			return nil, err
		}
		p, _ := d.resolved(i, at)
		blend.Add(*p.shape, distances[m])
	}
	return blend.Quadratics(d.Tolerance), nil
}

// outwards orders locations so that each is as near as can be to an earlier one. A
// corner can be followed through small steps, but is mistaken for another across a large one.
func outwards(locations []location) []location {
	order, rest := []location{locations[0]}, slices.DeleteFunc(sorted(slices.Clone(locations)), func(at location) bool { return at == locations[0] })
	reach := slices.Repeat([]float64{math.Inf(1)}, len(rest))
	for len(rest) > 0 {
		for i, at := range rest {
			reach[i] = min(reach[i], at.distance(order[len(order)-1]))
		}
		i := slices.Index(reach, slices.Min(reach))
		order, rest, reach = append(order, rest[i]), slices.Delete(rest, i, i+1), slices.Delete(reach, i, i+1)
	}
	return order
}

func (d *outlined) fit(masters []location, _ *interpolate.Model) (interpolation, error) {
	order := outwards(masters)
	distances := make([][]float64, len(order))
	for m, at := range order {
		if err := d.sameParts(at); err != nil {
			return interpolation{}, err
		}
		for _, earlier := range order[:m] {
			distances[m] = append(distances[m], at.distance(earlier))
		}
	}
	contours := make([][]outline.QuadContour, len(order))
	parts, _ := d.partsAt(d.home)
	for i := range parts {
		part, err := d.contours(i, order, distances)
		if err != nil {
			return interpolation{}, err
		}
		for m := range part {
			contours[m] = append(contours[m], part[m]...)
		}
	}
	layout := contours[0]
	values := make([][]float64, len(masters))
	for i, at := range masters {
		values[i] = roundAll(d.samples[at].numbers)
		for _, contour := range contours[slices.Index(order, at)] {
			values[i] = appendCoordinates(values[i], contour)
		}
	}
	return interpolation{values: values, layout: layout, deviation: func(values []float64, at location) (deviation, error) { return d.deviation(layout, values, at) }}, nil
}

func (d *outlined) overlaps() bool { return d.mode != merged || d.lenient }

func (d *outlined) deviation(layout []outline.QuadContour, values []float64, at location) (deviation, error) {
	s, err := d.inked(at)
	if err == nil {
		err = d.sameAnchors(at, d.home)
	}
	if err != nil {
		return deviation{}, err
	}
	got, err := d.boundary(layout, values, at)
	if err != nil {
		return deviation{}, err
	}
	return distance(got, s.boundary, d.Tolerance).or(d.numberDeviation(values, s.numbers, numberSlack)), nil
}

// boundary returns the edge of the ink that some values draw. It is good until the next call.
func (d *outlined) boundary(layout []outline.QuadContour, values []float64, at location) (*boundary, error) {
	got, coordinates := &d.scratch, values[len(d.samples[d.home].numbers):]
	got.reset()
	var overlapping ink.Picture
	for _, contour := range layout {
		if path := pathOf(contour, coordinates); d.overlaps() {
			overlapping = overlapping.Fill(path, ink.Pen{}, 1)
		} else {
			d.polygon = appendChords(d.polygon[:0], path)
			got.addPolygon(d.polygon)
		}
		coordinates = coordinates[2*len(contour):]
	}
	if !d.overlaps() {
		return got, nil
	}
	// A rasteriser fills wherever the winding number is not zero.
	filled, err := d.resolve(overlapping.Culled(0, 0, false, 1), at)
	return boundaryOf(filled.Polygons()), err
}

func (d *outlined) gap(a, b location) (float64, error) {
	first, err := d.inked(a)
	if err != nil {
		return 0, err
	}
	second, err := d.inked(b)
	if err == nil {
		err = d.sameAnchors(a, b)
	}
	if err != nil {
		return 0, err
	}
	return distance(first.boundary, second.boundary, d.Tolerance).or(d.numberDeviation(first.numbers, second.numbers, targetError)).body, nil
}

// drawing turns a master's values back into a glyph.
func (d *outlined) drawing(layouts []outline.QuadContour, values []float64) otf.Drawing {
	drawing, coordinates := d.samples[d.home].withNumbers(values)
	for _, layout := range layouts {
		contour := slices.Clone(layout)
		for i := range contour {
			contour[i].X, contour[i].Y, coordinates = int(coordinates[0]), int(coordinates[1]), coordinates[2:]
		}
		drawing.Quadratic = append(drawing.Quadratic, contour)
	}
	return drawing
}

// withNumbers returns a drawing with only an advance and anchors, and the values that follow those.
func (s *sample) withNumbers(values []float64) (otf.Drawing, []float64) {
	drawing := otf.Drawing{Advance: int(values[0]), Anchors: slices.Clone(s.drawing().Anchors)}
	for i := range drawing.Anchors {
		drawing.Anchors[i].X, drawing.Anchors[i].Y = int(values[1+2*i]), int(values[2+2*i])
	}
	return drawing, values[len(s.numbers):]
}
