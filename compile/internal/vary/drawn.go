package vary

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A drawn is a glyph as outlines: a subject whose values are its numbers, and then its points.
type drawn struct {
	*glyph
	home spot
	// inParts keeps strokes apart, overlapping. Cuts lists the parts that are halved, in turn.
	inParts bool
	cuts    []int
	// lenient lets a contour vanish in some masters.
	lenient bool

	parts map[spot][]part
	// blends hold a part each, at the spots that are listed.
	blends  []ink.Blend
	blended []spot
	// layouts tell, by the count of a draft's masters, which of its points are on the curve.
	layouts map[int][]outline.QuadContour
	// broken is the part whose contours were last found to change.
	broken int

	scratch figure
	polygon []point
}

type part struct {
	picture  ink.Picture
	shape    ink.Shape
	topology topology
}

func (g *glyph) drawnIn(c cell) *drawn {
	return &drawn{glyph: g, home: c.home(), parts: map[spot][]part{}, layouts: map[int][]outline.QuadContour{}, broken: -1}
}

// maxParts bounds the strokes that are kept apart.
const maxParts = 200

func (d *drawn) partsAt(at spot) ([]part, error) {
	s, err := d.inked(at)
	if err != nil {
		return nil, err
	}
	if !d.inParts {
		return []part{{s.picture, s.shape, s.topology}}, nil
	}
	if parts, ok := d.parts[at]; ok {
		return parts, nil
	}
	pictures := s.picture.Parts()
	if len(pictures) > maxParts {
		pictures = []ink.Picture{s.picture}
	}
	for _, i := range d.cuts {
		if i >= len(pictures) {
			break
		}
		if first, second, ok := pictures[i].Halves(); ok {
			pictures = slices.Replace(pictures, i, i+1, first, second)
		}
	}
	parts := make([]part, len(pictures))
	for i, p := range pictures {
		shape, err := d.resolve(p, at)
		if err != nil {
			return nil, err
		}
		parts[i] = part{p, shape, topologyOf(shape.Polygons())}
	}
	d.parts[at] = parts
	return parts, nil
}

// check returns a change if the glyph's structure at a spot is not that at home.
func (d *drawn) check(at spot) error {
	if err := d.sameAnchors(at, d.home); err != nil {
		return err
	}
	count := func(at spot) (int, error) {
		parts, err := d.partsAt(at)
		return len(parts), err
	}
	if err := like(d.glyph, at, d.home, "its strokes change", count); err != nil || d.lenient {
		return err
	}
	parts, _ := count(at)
	for i := range parts {
		if err := like(d.glyph, at, d.home, "its contours change", func(at spot) (topology, error) {
			parts, err := d.partsAt(at)
			if i >= len(parts) {
				return topology{-1, -1}, err
			}
			return parts[i].topology, err
		}); err != nil {
			d.broken = i
			return err
		}
	}
	return nil
}

func (d *drawn) blend(at spot) error {
	if err := d.check(at); err != nil {
		return err
	}
	parts, _ := d.partsAt(at)
	if d.blends == nil {
		d.blends = make([]ink.Blend, len(parts))
	}
	distances := make([]float64, len(d.blended))
	for i, earlier := range d.blended {
		distances[i] = at.distance(earlier)
	}
	for i, p := range parts {
		d.blends[i].Add(p.shape, distances)
	}
	d.blended = append(d.blended, at)
	return nil
}

func (d *drawn) fit(masters []spot, _ *interpolate.Model) (draft, error) {
	for _, at := range masters {
		if !slices.Contains(d.blended, at) {
			if err := d.blend(at); err != nil {
				return draft{}, err
			}
		}
	}
	contours := make([][]outline.QuadContour, len(d.blended))
	for i := range d.blends {
		for master, part := range d.blends[i].Quadratics(d.Tolerance) {
			contours[master] = append(contours[master], part...)
		}
	}
	layout := contours[0]
	d.layouts[len(masters)] = layout
	values := make([][]float64, len(masters))
	for i, at := range masters {
		values[i] = roundAll(d.samples[at].numbers)
		for _, contour := range contours[slices.Index(d.blended, at)] {
			for _, p := range contour {
				values[i] = append(values[i], float64(p.X), float64(p.Y))
			}
		}
	}
	return draft{values: values, miss: func(values []float64, at spot) (miss, error) { return d.miss(layout, values, at) }}, nil
}

func (d *drawn) overlaps() bool { return d.inParts || d.lenient }

func (d *drawn) miss(layout []outline.QuadContour, values []float64, at spot) (miss, error) {
	s, err := d.inked(at)
	if err == nil {
		err = d.sameAnchors(at, d.home)
	}
	if err != nil {
		return miss{}, err
	}
	got, coordinates := &d.scratch, values[len(s.numbers):]
	got.reset()
	var overlapping ink.Picture
	for _, contour := range layout {
		if d.polygon = appendChords(d.polygon[:0], contour, coordinates); d.overlaps() {
			overlapping = overlapping.Fill(pathOf(d.polygon), ink.Pen{}, 1, 0)
		} else {
			got.addPolygon(d.polygon)
		}
		coordinates = coordinates[2*len(contour):]
	}
	if d.overlaps() {
		// A rasteriser fills wherever the winding number is not zero.
		filled, err := d.resolve(overlapping.Culled(0, 0, false, 1), at)
		if err != nil {
			return miss{}, err
		}
		got = figureOf(filled.Polygons())
	}
	return distance(got, s.figure, d.Tolerance).or(d.missOf(values, s.numbers, numberSlack)), nil
}

func (d *drawn) gap(a, b spot) (float64, error) {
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
	return distance(first.figure, second.figure, d.Tolerance).or(d.missOf(first.numbers, second.numbers, aim)).body, nil
}

// chordFlatness is how far, in units, the chords that are measured may lie from a quadratic.
const chordFlatness = 0.1

// appendChords flattens a contour whose points have moved, and turns it to have ink on its left.
func appendChords(polygon []point, layout outline.QuadContour, coordinates []float64) []point {
	n := len(layout)
	at := func(i int) point { return point{X: coordinates[2*(i%n)], Y: coordinates[2*(i%n)+1]} }
	for i, p := range layout {
		handle := at(i)
		if p.OnCurve {
			polygon = append(polygon, handle)
			continue
		}
		from, to := at(i+n-1), at(i+1)
		if !layout[(i+n-1)%n].OnCurve {
			from = from.Lerp(handle, 0.5)
			polygon = append(polygon, from)
		}
		if !layout[(i+1)%n].OnCurve {
			to = to.Lerp(handle, 0.5)
		}
		steps := math.Ceil(math.Sqrt(from.Add(to).Sub(handle.Scale(2)).Length() / (4 * chordFlatness)))
		for step := 1.0; step < steps; step++ {
			t := step / steps
			polygon = append(polygon, from.Lerp(handle, t).Lerp(handle.Lerp(to, t), t))
		}
	}
	slices.Reverse(polygon)
	return polygon
}

func pathOf(polygon []point) outline.Path {
	points := append(slices.Clone(polygon), polygon[0])
	path := outline.Path{Segments: make([]outline.Segment, len(polygon)), Closed: true}
	for i := range polygon {
		path.Segments[i] = points[i : i+2]
	}
	return path
}

// drawing turns a master's values back into a glyph.
func (d *drawn) drawing(masters int, values []float64) otf.Drawing {
	drawing, coordinates := d.samples[d.home].withNumbers(values)
	for _, layout := range d.layouts[masters] {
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
