package vary

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// maxHalvings is how often a glyph's strokes may be halved, so that none comes to touch itself.
const maxHalvings = 8

// A division says how a glyph's ink is divided into pieces. The zero value gives each fill and stroke its own.
type division struct {
	// merged makes one piece, with no overlaps, of the whole glyph.
	merged bool
	// sealed are the seams along which parts are merged.
	sealed []seam
	// halved lists the pieces that are cut in two, in turn. Sliced cuts along a line, and not across the path.
	halved []int
	sliced bool
}

// An outlined is a glyph as contours: a quantity whose values are its numbers, and then its points.
type outlined struct {
	*glyph
	division
	home      location
	landmarks []location
	// lenient lets a contour vanish in some masters.
	lenient bool
	// tipGain is how much further than its sides the sharpest crossing of two pieces moves.
	tipGain float64

	divided map[location][]*piece
	// matched says, for each piece, that it cannot be swept, so its contours are matched by shape.
	matched []bool
	// piecewise says that each piece can be measured against the source on its own.
	piecewise bool
	scratch   boundary
}

func (d *outlined) piecesAt(at location) ([]*piece, error) {
	if pieces, ok := d.divided[at]; ok {
		return pieces, nil
	}
	s, err := d.inked(at)
	if err != nil {
		return nil, err
	}
	if d.merged {
		return []*piece{s.whole}, nil
	}
	pieces := s.parts()
	if d.sealed != nil {
		pieces = seal(pieces, d.sealed)
	}
	for _, i := range d.halved {
		if i >= len(pieces) {
			break
		}
		first, second, ok := pieces[i].picture.Halves()
		if d.sliced {
			first, second = pieces[i].picture.Slices()
		} else if !ok {
			break
		}
		pieces = slices.Concat(pieces[:i], []*piece{newPiece(first), newPiece(second)}, pieces[i+1:])
	}
	d.divided[at] = pieces
	return pieces, nil
}

// prepare finds which pieces can be swept, and makes sure that the rest keep their contours at all probes: a
// discontinuity is found far sooner by looking for it than by failing to interpolate across it. A stroke that
// comes to touch itself is halved.
func (d *outlined) prepare(probes []location) error {
	var first error
	for {
		d.divided = map[location][]*piece{}
		changing, err := d.findChange(probes)
		if first = cmp.Or(first, err); changing < 0 {
			return err
		}
		pieces, _ := d.piecesAt(d.home)
		if _, _, ok := pieces[changing].picture.Halves(); d.merged || !ok && !d.sliced || len(d.halved) == maxHalvings {
			return first
		}
		d.halved = append(d.halved, changing)
	}
}

// findChange returns a discontinuity, and the piece whose contours it is in, or −1.
func (d *outlined) findChange(probes []location) (changing int, err error) {
	atHome, err := d.piecesAt(d.home)
	d.matched = make([]bool, len(atHome))
	for _, at := range probes {
		if err = cmp.Or(err, d.samePieces(at)); err != nil {
			return -1, err
		}
		pieces, _ := d.piecesAt(at)
		for i, p := range pieces {
			d.matched[i] = d.matched[i] || !p.sweepsWith(atHome[i])
		}
	}
	d.piecewise = !d.lenient
	for i, p := range atHome {
		// What is erased from one part may depend on the others, so only the whole tells the truth of it.
		alone := d.merged || d.sealed != nil && p.mark == nil && d.allMarks()
		d.piecewise = d.piecewise && (alone || !d.matched[i] && p.isPlainFill() || d.matched[i] && p == d.samples[d.home].whole)
		for _, at := range probes {
			// Without erasing, contours seldom change and change back, so along one axis a few probes will do.
			if !d.matched[i] || len(d.space) == 1 && at.fineness() > evenHalvings && d.allMarks() && !slices.Contains(d.landmarks, at) {
				continue
			}
			if err := d.sameContours(i, at); isDiscontinuity(err) {
				return i, err
			} else if err != nil {
				return -1, err
			}
		}
	}
	return -1, nil
}

// addTwistedOrthants gives a grid the corners at which the knots are far from the sum of what two axes do alone.
// They would be found by measuring, at the cost of fitting the outline once more.
func (d *outlined) addTwistedOrthants(g *grid) {
	const surelyTwisted = 2.5
	if len(d.space) != 2 || d.home != (location{}) {
		return
	}
	for _, corner := range d.landmarks {
		twist := d.samples[d.home].record()
		for i, at := range [...]location{corner.with(0, 0), corner.with(1, 0), corner} {
			s, err := d.inked(at)
			if err != nil || corner.dimension() < 2 || len(s.record()) != len(twist) {
				break
			}
			if i == 2 && greatestDifference(twist, s.record()) > surelyTwisted*d.Tolerance {
				g.addOrthant(orthantOf(corner))
			}
			for k, v := range s.record() {
				twist[k] = v + float64(2*i-1)*twist[k]
			}
		}
	}
}

// allMarks reports whether nothing is erased from the glyph at home.
func (d *outlined) allMarks() bool { return d.samples[d.home].knots() != nil }

// samePieces returns a discontinuity if the glyph's anchors or strokes at a location are not those at home.
func (d *outlined) samePieces(at location) error {
	if err := d.sameAnchors(at, d.home); err != nil {
		return err
	}
	return requireSame(at, d.home, "its strokes change", func(at location) (int, error) {
		pieces, err := d.piecesAt(at)
		return len(pieces), err
	})
}

// sameContours does likewise for the contours of one piece, which it resolves.
func (d *outlined) sameContours(i int, at location) error {
	err := requireSame(at, d.home, "its contours change", func(at location) (topology, error) {
		pieces, err := d.piecesAt(at)
		if i >= len(pieces) {
			return topology{-1, -1}, err
		}
		err = d.resolvePiece(pieces[i], at)
		return pieces[i].topology, err
	})
	if d.lenient && isDiscontinuity(err) {
		return nil
	}
	return err
}

// contours draws one piece in each master.
func (d *outlined) contours(i int, masters []location, guides []int) ([][]outline.QuadContour, error) {
	pieces := make([]*piece, len(masters))
	for m, at := range masters {
		all, _ := d.piecesAt(at)
		pieces[m] = all[i]
	}
	if !d.matched[i] {
		pictures := make([]ink.Picture, len(masters))
		for m, p := range pieces {
			pictures[m] = p.picture
		}
		tolerance := d.Tolerance
		if d.tipGain > sharpTipGain {
			tolerance /= 2 // The error of the fit is magnified too.
		}
		if contours := ink.Sweeps(pictures, guides, tolerance); contours != nil {
			return contours, d.ctx.Err()
		}
	}
	var blend ink.Blend
	for m, at := range masters {
		if err := cmp.Or(d.ctx.Err(), d.sameContours(i, at)); err != nil {
			return nil, err
		}
		distances := make([]float64, m)
		for n := range distances {
			distances[n] = at.distance(masters[n])
		}
		blend.Add(pieces[m].shape, distances)
	}
	return blend.Quadratics(d.Tolerance), nil
}

// outwards orders locations so that each is as near as can be to an earlier one, its guide. A
// corner can be followed through small steps, but is mistaken for another across a large one.
func outwards(locations []location) (order []location, guides []int) {
	type candidate struct {
		at    location
		guide int
		reach float64
	}
	var rest []candidate
	for _, at := range sorted(slices.Clone(locations)) {
		if at != locations[0] {
			rest = append(rest, candidate{at, 0, math.Inf(1)})
		}
	}
	for order, guides = locations[:1:1], []int{0}; len(rest) > 0; {
		last, next := order[len(order)-1], 0
		for i := range rest {
			c := &rest[i]
			if d := c.at.distance(last); d < c.reach {
				c.guide, c.reach = len(order)-1, d
			}
			if c.reach < rest[next].reach {
				next = i
			}
		}
		order, guides = append(order, rest[next].at), append(guides, rest[next].guide)
		rest = slices.Delete(rest, next, next+1)
	}
	return order, guides
}

func (d *outlined) fit(masters []location, model *interpolate.Model) (interpolation, error) {
	l, values, err := d.draw(masters)
	if err != nil {
		return interpolation{}, err
	}
	fitted := d.interpolationOf(l, values)
	if model != nil {
		fitted.follows = d.follows(masters, model, d.recordAt)
	}
	return fitted, nil
}

func (d *outlined) interpolationOf(l layout, values [][]float64) interpolation {
	l, values = withShelves(l, values, len(d.samples[d.home].numbers), !d.isOneOutline())
	return interpolation{values: values, layout: l, deviation: func(values []float64, at location) (deviation, error) { return d.deviation(l, values, at) }}
}

// draw returns the glyph at some locations, with the same points.
func (d *outlined) draw(masters []location) (layout, [][]float64, error) {
	order, guides := outwards(masters)
	rank := map[location]int{}
	for m, at := range order {
		if err := cmp.Or(d.samePieces(at), d.checkReach(at)); err != nil {
			return nil, nil, err
		}
		rank[at] = m
	}
	contours := make([][]outline.QuadContour, len(order))
	var l layout
	for i := range d.matched {
		drawn, err := d.contours(i, order, guides)
		if err != nil {
			return nil, nil, err
		}
		for m := range drawn {
			contours[m] = append(contours[m], drawn[m]...)
		}
		l = append(l, drawn[0])
	}
	values := make([][]float64, len(masters))
	for i, at := range masters {
		values[i] = roundAll(d.samples[at].numbers)
		for _, contour := range contours[rank[at]] {
			values[i] = appendCoordinates(values[i], contour)
		}
	}
	return l, values, nil
}

// checkReach keeps a path that no font can hold from being swept.
func (d *outlined) checkReach(at location) error {
	pieces, err := d.piecesAt(at)
	for _, p := range pieces {
		if p.mark != nil && err == nil {
			const roomForHandles = 0.25
			box := geom.ControlBox(p.mark.Path).Grown(penSize(p.mark))
			if d.checkRange([]point{box.Min.Scale(1 + roomForHandles), box.Max.Scale(1 + roomForHandles)}, at) != nil {
				err = d.resolvePiece(p, at)
			}
		}
	}
	return err
}

// drawing turns a master's values back into a glyph.
func (d *outlined) drawing(l layout, values []float64) otf.Drawing {
	drawing, coordinates := d.samples[d.home].withNumbers(values)
	for _, contour := range slices.Concat(l...) {
		contour = slices.Clone(contour)
		for i := range contour {
			contour[i].X, contour[i].Y, coordinates = int(coordinates[0]), int(coordinates[1]), coordinates[2:]
		}
		drawing.Quadratic = append(drawing.Quadratic, contour)
	}
	return drawing
}

// overlaps reports whether a swept stroke may cross itself, or two pieces have boxes that touch in some master.
func (d *outlined) overlaps(out outcome) bool {
	pieces, _ := d.piecesAt(d.home)
	for i, p := range pieces {
		if d.lenient || !d.matched[i] && !p.isPlainFill() {
			return true
		}
	}
	for _, values := range out.values {
		var boxes []geom.Box
		coordinates := values[len(d.samples[d.home].numbers):]
		for _, contours := range out.layout {
			box := geom.NoBox()
			for range slices.Concat(contours...) {
				box, coordinates = box.With(point{X: coordinates[0], Y: coordinates[1]}), coordinates[2:]
			}
			if slices.ContainsFunc(boxes, box.Overlaps) {
				return true
			}
			boxes = append(boxes, box)
		}
	}
	return false
}
