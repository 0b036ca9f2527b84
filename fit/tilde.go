package fit

import "github.com/glyphc/glyphc/outline"

// A tildeRun is a stretch of Tilde joins with no corner inside it.
type tildeRun struct {
	joins  int
	cyclic bool

	// points and shapes hold knots −margin to joins+margin, so that a local
	// family finds neighbours everywhere. Use point and shape.
	margin int
	points []outline.Point
	shapes []shape

	// directions holds the unit direction asked for at knots 0 to joins, or zero.
	directions []outline.Point
}

func (r *tildeRun) point(i int) outline.Point { return r.points[r.margin+i] }
func (r *tildeRun) shape(i int) shape         { return r.shapes[r.margin+i] }
func (r *tildeRun) chord(i int) outline.Point { return r.point(i + 1).Sub(r.point(i)) }

// A shape holds the βs of a joint from a segment q to a segment r, which satisfy
// r′ = β1·q′ and r″ = β1²·q″ + β2·q′ (DeRose and Barsky's eq. 3.6).
type shape struct{ beta1, beta2 float64 }

// reversed returns the βs of the same joint, passed the other way.
func (s shape) reversed() shape {
	return shape{1 / s.beta1, s.beta2 / (s.beta1 * s.beta1 * s.beta1)}
}

// fitTildes fits the unfinished Tilde joins, and hands each run's end
// directions to the Dots runs beside it.
func (c *chain) fitTildes(segments []outline.Segment) *KnotError {
	pending := func(join int) bool { return c.isKind(join, Tilde) && segments[c.wrap(join)] == nil }
	for first := range segments {
		if !pending(first) {
			continue
		}
		if c.family.kind == hermite {
			if err := c.fitHermite(segments, first); err != nil {
				return err
			}
			continue
		}
		if pending(first-1) && c.sides[first].smooth() {
			continue
		}
		count := 1
		for count < len(segments) && pending(first+count) && c.sides[c.wrap(first+count)].smooth() {
			count++
		}
		if err := c.fitTildeRun(segments, first, count, false); err != nil {
			return err
		}
	}
	if pending(0) { // No run had a beginning.
		return c.fitTildeRun(segments, 0, len(segments), true)
	}
	return nil
}

// smooth reports whether a Tilde run carries on through the knot.
func (s sides) smooth() bool {
	if s.in.kind == directed && s.out.kind == directed {
		turn := angleBetween(s.in.vector, s.out.vector)
		return turn.cos > 0 && denoised(turn.sin) == 0
	}
	return s.in.kind == open && s.out.kind == open
}

func (c *chain) fitTildeRun(segments []outline.Segment, first, count int, cyclic bool) *KnotError {
	family := c.family.forTildes()
	run, err := c.tildeRun(family, first, count, cyclic)
	if err != nil {
		return err
	}
	for j, s := range run.fit(family) {
		c.finish(segments, c.wrap(first+j), s)
	}
	return nil
}

// tildeRun gathers count joins, from first on, and settles their βs.
func (c *chain) tildeRun(family Family, first, count int, cyclic bool) (*tildeRun, *KnotError) {
	margin := family.reach()
	r := &tildeRun{
		joins: count, cyclic: cyclic, margin: margin,
		points:     make([]outline.Point, count+1+2*margin),
		shapes:     make([]shape, count+1+2*margin),
		directions: make([]outline.Point, count+1),
	}
	for j := range count + 1 {
		i := c.wrap(first + j)
		r.points[margin+j] = c.knots[i].At
		r.directions[j] = c.sides[i].out.vector.Unit()
		if !cyclic && (j == 0 || j == count) {
			continue
		}
		spaced := shape{beta1: 1}
		if family.kind != kochanek {
			spaced.beta1 = c.spacing.beta1(c.chord(i).Length() / c.chord(c.wrap(i-1)).Length())
		}
		var err *KnotError
		if r.shapes[margin+j], err = c.shapeAt(i, spaced); err != nil {
			return nil, err
		}
	}
	if cyclic {
		r.repeat()
		return r, nil
	}

	last := c.wrap(first + count)
	r.directions[count] = c.sides[last].in.vector.Unit()
	for _, end := range [...]struct{ knot, at, neighbour int }{{first, 0, 1}, {last, count, count - 1}} {
		usual := shape{beta1: 1}
		if count > 1 && family.interpolates() {
			usual = r.shape(end.neighbour).reversed()
		}
		var err *KnotError
		if r.shapes[margin+end.at], err = c.shapeAt(end.knot, usual); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// shapeAt returns the βs that a knot gives, or else the usual ones.
func (c *chain) shapeAt(knot int, usual shape) (shape, *KnotError) {
	k := &c.knots[knot]
	if !k.Beta1.Given && !k.Beta2.Given {
		return usual, nil
	}
	s := shape{beta1: usual.beta1}
	if k.Beta1.Given {
		s.beta1 = k.Beta1.Value
	}
	if k.Beta2.Given {
		s.beta2 = k.Beta2.Value
	}
	switch limit, kind := -s.beta1*(1+s.beta1), c.family.kind; {
	case s.beta2 <= limit:
		return s, errorAt(knot, "β2 must be more than −β1(1+β1), which is %.6g here", limit)
	case (kind == kochanek || kind == hermite) && s != shape{beta1: 1}:
		return s, errorAt(knot, "cardinal, kochanek and hermite splines are uniform, and take no beta")
	case kind == recursive && s.beta2 != 0:
		return s, errorAt(knot, "a recursive spline has no β2")
	}
	return s, nil
}

// fit returns the run's segments.
func (r *tildeRun) fit(family Family) []outline.Segment {
	if r.joins == 1 && family.kind != natural {
		return []outline.Segment{r.loneSegment()}
	}
	if !r.cyclic && family.kind != natural {
		r.extend(family.interpolates())
	}
	var segments []outline.Segment
	switch family.kind {
	case catmull:
		segments = r.catmullRom(family.n, family.k)
	case recursive:
		segments = r.barryGoldman(family.n, family.k)
	case kochanek:
		segments = r.kochanekBartels(family)
	case natural:
		segments = r.natural()
	}
	if !r.cyclic && !family.interpolates() {
		r.pinEnds(segments, family)
	}
	r.steer(segments, family)

	// Neighbours agree to rounding; a path needs them to agree exactly.
	for i, s := range segments {
		switch {
		case family.interpolates() || i == 0 && !r.cyclic:
			s[0] = r.point(i)
		default:
			s[0] = segments[(i+r.joins-1)%r.joins].End()
		}
		if family.interpolates() || i == r.joins-1 && !r.cyclic {
			s[len(s)-1] = r.point(i + 1)
		}
	}
	return segments
}

// loneSegment joins a run of two knots, which has no neighbours to go by: a
// line, or with directions METAFONT's cubic, a free end mirroring the other.
func (r *tildeRun) loneSegment() outline.Segment {
	s := span{chord: r.chord(0)}
	start, end := r.directions[0], r.directions[1]
	theta, phi := angle{cos: 1}, angle{cos: 1}
	if start != (outline.Point{}) {
		theta = angleBetween(s.chord, start)
		phi = theta
	}
	if end != (outline.Point{}) {
		phi = angleBetween(end, s.chord)
	}
	if start == (outline.Point{}) {
		theta = phi
	}
	cubic := outline.Segment{r.point(0), {}, {}, r.point(1)}
	s.placeHandles(cubic, theta, phi, metafontVelocities)
	return cubic
}

// repeat fills the margins of a cyclic run.
func (r *tildeRun) repeat() {
	for j := 1; j <= r.margin; j++ {
		before, after := r.margin-j, r.margin+r.joins+j
		r.points[before], r.shapes[before] = r.points[before+r.joins], r.shapes[before+r.joins]
		r.points[after], r.shapes[after] = r.points[after-r.joins], r.shapes[after-r.joins]
	}
}

// extend fills the margins of an open run with images of the run. A family that
// interpolates mirrors it across the bisector of the end chord, which makes the
// end segment symmetric. One that does not turns it half round the end knot,
// which brings the curve to that knot.
func (r *tildeRun) extend(mirror bool) {
	image := func(end, inward, j int) (outline.Point, shape) {
		origin := r.point(end)
		if !mirror {
			source := end + inward*j
			return origin.Add(origin.Sub(r.point(source))), r.shape(source).reversed()
		}
		source, neighbour := end+inward*(j+1), r.point(end+inward)
		p, axis := r.point(source), neighbour.Sub(origin).Unit()
		beyond := p.Sub(origin.Lerp(neighbour, 0.5)).Dot(axis)
		return p.Sub(axis.Scale(2 * beyond)), r.shape(source).reversed()
	}
	// On a short run, one end's images are the other end's sources.
	for j := 1; j <= r.margin; j++ {
		before, after := r.margin-j, r.margin+r.joins+j
		r.points[before], r.shapes[before] = image(0, 1, j)
		r.points[after], r.shapes[after] = image(r.joins, -1, j)
	}
}
