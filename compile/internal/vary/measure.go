package vary

import (
	"cmp"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// This file compares an outlined glyph with the source, doing no more geometry than it must.

// knotSlack is how far, in tolerances, knots and pens may be from their own interpolation and still follow it.
const knotSlack = 0.25

// follows returns a test of whether some numbers of the source, at a location, are those that the
// masters' would interpolate to before any rounding. It is nil if a master has no such numbers.
func (b *Builder) follows(masters []location, model *interpolate.Model, numbers func(location) []float64) func(location) bool {
	vectors := make([][]float64, len(masters))
	for i, at := range masters {
		if vectors[i] = numbers(at); vectors[i] == nil || len(vectors[i]) != len(vectors[0]) {
			return nil
		}
	}
	deltas := model.StoredDeltas(vectors, func(int, []float64) {})
	return func(at location) bool {
		return greatestDifference(model.At(deltas, b.normalized(at)), numbers(at)) <= knotSlack*b.Tolerance
	}
}

// recordAt returns the glyph's numbers, knots and pens, or nil if it has more than marks, or other anchors than at home.
func (d *outlined) recordAt(at location) []float64 {
	if s, err := d.inked(at); err == nil && s.knots() != nil && s.anchors == d.samples[d.home].anchors {
		return s.record()
	}
	return nil
}

func (d *outlined) deviation(l layout, values []float64, at location) (deviation, error) {
	if !d.piecewise {
		return d.wholeDeviation(l, values, at)
	}
	m, err := d.pieceDeviation(l, values, at)
	// Where two pieces cross, their error is magnified, and may break the promise though neither's does.
	if err == nil && !d.isOneOutline() && m.body <= maxBodyError && m.edge*d.tipGain > warnError-staticError {
		return d.wholeDeviation(l, values, at)
	}
	return m, err
}

// isOneOutline reports whether the glyph is one matched piece, all of whose edge shows.
func (d *outlined) isOneOutline() bool { return d.piecewise && len(d.matched) == 1 && d.matched[0] }

// pieceDeviation compares each piece's contours with the source's, hidden or not.
func (d *outlined) pieceDeviation(l layout, values []float64, at location) (deviation, error) {
	if err := d.samePieces(at); err != nil {
		return deviation{}, err
	}
	pieces, _ := d.piecesAt(at)
	numbers := d.samples[at].numbers
	m, coordinates := d.numberDeviation(values, numbers, numberSlack), values[len(numbers):]
	for i, p := range pieces {
		want, err := d.edgeOf(p, at)
		if err != nil {
			return m, err
		}
		coordinates = d.flatten(l[i], coordinates)
		m = m.or(distance(&d.scratch, want, d.Tolerance))
	}
	return m, nil
}

// flatten puts contours in the scratch boundary, at some coordinates, and returns those that are left.
func (d *outlined) flatten(contours []outline.QuadContour, coordinates []float64) []float64 {
	d.scratch.reset()
	for _, contour := range contours {
		d.polygon = appendContour(d.polygon[:0], contour, coordinates)
		d.scratch.addPolygon(d.polygon)
		coordinates = coordinates[2*len(contour):]
	}
	return coordinates
}

// wholeDeviation compares the ink that a rasteriser would show with the source's.
func (d *outlined) wholeDeviation(l layout, values []float64, at location) (deviation, error) {
	s, err := d.resolvedSample(at)
	if err = cmp.Or(err, d.sameAnchors(at, d.home)); err != nil {
		return deviation{}, err
	}
	got, err := d.visibleEdge(l, values, at)
	if err != nil {
		return deviation{}, err
	}
	return distance(got, s.whole.resolved, d.Tolerance).or(d.numberDeviation(values, s.numbers, numberSlack)), nil
}

// visibleEdge returns the edge of the ink that some values draw. It is good until the next call.
func (d *outlined) visibleEdge(l layout, values []float64, at location) (*boundary, error) {
	coordinates := values[len(d.samples[d.home].numbers):]
	if d.isOneOutline() {
		d.flatten(l[0], coordinates)
		return &d.scratch, nil
	}
	var picture ink.Picture
	for _, contour := range slices.Concat(l...) {
		picture, coordinates = picture.Fill(pathOf(contour, coordinates), ink.Pen{}, 1), coordinates[2*len(contour):]
	}
	// A rasteriser fills wherever the winding number is not zero.
	filled, err := d.resolve(picture.Culled(0, 0, false, 1), at)
	return boundaryOf(filled.Polygons()), err
}

func (g *glyph) gap(a, b location) (float64, error) {
	m, err := g.difference(a, b)
	return m.body, err
}

// difference compares the glyph's own ink at two locations.
func (g *glyph) difference(a, b location) (deviation, error) {
	first, err := g.resolvedSample(a)
	if err != nil {
		return deviation{}, err
	}
	second, err := g.resolvedSample(b)
	if err = cmp.Or(err, g.sameAnchors(a, b)); err != nil {
		return deviation{}, err
	}
	return distance(first.whole.resolved, second.whole.resolved, g.Tolerance).or(g.numberDeviation(first.numbers, second.numbers, targetError)), nil
}

// checkWhole measures the whole glyph at some locations, if it was only measured piece by piece. The
// pieces do not make up a glyph that counts on winding numbers, as when a fill crosses itself.
func (a *attempt) checkWhole(locations []location) error {
	if !a.piecewise || a.isOneOutline() {
		return nil
	}
	for _, at := range locations {
		m, err := a.wholeDeviation(a.layout, a.valuesAt(at), at)
		if err != nil {
			return err
		}
		a.note(m, at)
	}
	return nil
}

// checkStatic raises an attempt's worst deviation to that from the static font, which has
// errors of its own, wherever the two together could break the promise.
func (a *attempt) checkStatic() error {
	if a.checked || a.worst.edge <= maxBodyError || a.worst.body > warnError {
		return nil
	}
	a.checked = true
	for _, at := range a.doubtful {
		s, err := a.resolvedSample(at)
		if err != nil {
			return err
		}
		static, err := s.whole.shape.Quadratics(a.ctx, a.Tolerance)
		if err != nil {
			return err
		}
		got, err := a.visibleEdge(a.layout, a.valuesAt(at), at)
		if err != nil {
			return err
		}
		a.note(distance(got, boundaryOfContours(static), a.Tolerance), at)
	}
	return nil
}

func (a *attempt) valuesAt(at location) []float64 { return a.model.At(a.deltas, a.normalized(at)) }
