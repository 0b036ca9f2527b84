package fit

import (
	"math"

	"github.com/glyphc/glyphc/outline"
)

const (
	// maxCurlRatio is METAFONT's cap on the ratio of the two angles of an end segment.
	maxCurlRatio = 4

	// angleNoise is the sine below which two directions are parallel. It is
	// about half of METAFONT's smallest angle; its rules jump at 0° and 180°,
	// and rounding must not choose the side.
	angleNoise = 1e-8
)

// A span is one Dots join of a run.
type span struct {
	chord      outline.Point
	length     float64
	start, end Tension
	turn       float64 // ψ, from the chord before to this one; 0 at the start of an open run
	theta      float64 // θ, from the chord to the direction at its start
	phi        float64 // φ, from the direction at its end to the chord
}

// A dotsRun is a stretch of Dots joins with only open knots inside it.
// Its ends are both open if it is a whole cycle, and otherwise neither is.
type dotsRun struct {
	spans      []span
	start, end Side
}

func (r dotsRun) cyclic() bool { return r.start.kind == open }

// fitDots fits every join that is still unfinished.
func (c *chain) fitDots(segments []outline.Segment, warn func(*KnotError)) *KnotError {
	unfinished, origin := 0, -1
	for i, s := range segments {
		if s != nil {
			continue
		}
		unfinished++
		if origin < 0 && c.sides[i].out.kind != open {
			origin = i
		}
	}
	points := make([]outline.Point, 4*unfinished)
	origin = max(origin, 0)
	for done := 0; done < len(segments); {
		first := c.wrap(origin + done)
		if !c.closed && first == len(segments) {
			break
		}
		if segments[first] != nil {
			done++
			continue
		}
		count := 1
		for count < len(segments) && c.sides[c.wrap(first+count)].in.kind == open {
			count++
		}
		for j := range count {
			i := c.wrap(first + j)
			segments[i], points = points[:4:4], points[4:]
			segments[i][0], segments[i][3] = c.knots[i].At, c.knots[c.wrap(i+1)].At
		}
		if err := c.fitDotsRun(segments, first, count, warn); err != nil {
			return err
		}
		done += count
	}
	return nil
}

// fitDotsRun places the handles of count segments, from first on.
func (c *chain) fitDotsRun(segments []outline.Segment, first, count int, warn func(*KnotError)) *KnotError {
	last := c.wrap(first + count)
	run := dotsRun{start: c.sides[first].out, end: c.sides[last].in}
	for _, i := range [...]int{first, last} {
		if c.knots[i].Turns != 0 && !run.cyclic() {
			return errorAt(i, "turns needs a knot with no direction or curl")
		}
	}
	speeds := c.family.velocities()
	if count == 1 && run.start.kind == run.end.kind {
		// Most runs are of this kind, and need neither equations nor trigonometry.
		join := &c.knots[first].Join
		s := span{chord: c.chord(first), start: join.Start, end: join.End}
		theta, phi := angle{cos: 1}, angle{cos: 1}
		if run.start.kind == directed {
			theta, phi = angleBetween(s.chord, run.start.vector), angleBetween(run.end.vector, s.chord)
		}
		s.placeHandles(segments[first], theta, phi, speeds)
		return nil
	}

	var storage [shortChain]span
	run.spans = sized(storage[:], count)
	for j := range run.spans {
		run.spans[j] = c.span(c.wrap(first+j), j > 0 || run.cyclic())
	}
	run.matchMockCurvatures()
	if c.family.iterates() && !run.matchCurvatures(speeds) {
		speeds = metafontVelocities
		if warn != nil {
			warn(errorAt(first, "the curvature did not settle on the run from this knot, which keeps METAFONT's curve"))
		}
	}
	for j := range run.spans {
		s := &run.spans[j]
		theta, phi := angleOf(s.theta), angleOf(s.phi)
		s.placeHandles(segments[c.wrap(first+j)], theta, phi, speeds)
	}
	return nil
}

// span describes a join, which continues a run or starts one.
func (c *chain) span(join int, continues bool) span {
	k, chord := &c.knots[join], c.chord(join)
	s := span{chord: chord, length: chord.Length(), start: k.Join.Start, end: k.Join.End}
	if continues {
		s.turn = turningAngle(c.chord(c.wrap(join-1)), chord) + 2*math.Pi*float64(k.Turns)
	}
	return s
}

// matchMockCurvatures finds every θ and φ from Hobby's eqs. 13 to 17. The
// unknowns are the θ of each span and, on an open run, −φ of the last.
func (r dotsRun) matchMockCurvatures() {
	var storage [shortChain + 1]row
	rows := sized(storage[:], r.unknowns())
	r.mockEquations(rows)
	solveTridiagonal(rows)
	r.setAngles(rows)
}

func (r dotsRun) unknowns() int {
	if r.cyclic() {
		return len(r.spans)
	}
	return len(r.spans) + 1
}

func (r dotsRun) mockEquations(rows []row) {
	n := len(r.spans)
	for i := range r.spans {
		if i > 0 || r.cyclic() {
			rows[i] = mockCurvatureRow(&r.spans[(i+n-1)%n], &r.spans[i], r.spans[(i+1)%n].turn)
		}
	}
	if !r.cyclic() {
		rows[0], rows[n] = r.startRow(), r.endRow()
	}
}

// setAngles takes the unknowns from the values of rows.
func (r dotsRun) setAngles(rows []row) {
	for i := range r.spans {
		r.spans[i].theta = rows[i].value
		r.spans[i].phi = -r.spans[(i+1)%len(r.spans)].turn - rows[(i+1)%len(rows)].value // eq. 15
	}
}

// mockCurvatureRow is eq. 14 at the knot between two spans, with eq. 15 put in for each φ.
func mockCurvatureRow(in, out *span, nextTurn float64) row {
	arriving := in.end.value() * in.end.value() / in.length
	leaving := out.start.value() * out.start.value() / out.length
	before, after := arriving/in.start.value(), leaving/out.end.value()
	return row{
		before: before,
		here:   3*arriving - before + 3*leaving - after,
		after:  after,
		value:  -(3*arriving-before)*out.turn - after*nextTurn,
	}
}

func (r dotsRun) startRow() row {
	s := &r.spans[0]
	if r.start.kind == directed {
		return row{here: 1, value: offsetAngle(s.chord, r.start.vector)}
	}
	ratio := curlRatio(r.start.curl, s.start.value(), s.end.value())
	return row{here: 1, after: ratio, value: -ratio * r.spans[1%len(r.spans)].turn}
}

func (r dotsRun) endRow() row {
	s := &r.spans[len(r.spans)-1]
	if r.end.kind == directed {
		return row{here: 1, value: offsetAngle(s.chord, r.end.vector)}
	}
	return row{before: curlRatio(r.end.curl, s.end.value(), s.start.value()), here: 1}
}

// curlRatio is Hobby's eq. 17: the angle at a curled end, whose tension is
// near, over the angle at the other end of its segment.
func curlRatio(curl, near, far float64) float64 {
	three := 3.0
	if near < far {
		three = 4096.0 / 1365 // as METAFONT rounds it; its fonts were drawn with that
	}
	q := far / near
	weight := curl * q * q * q
	return min((1+weight*(3*near-1))/(three*far-1+weight), maxCurlRatio)
}

// turningAngle returns the angle from one chord to the next. A reversal turns left.
func turningAngle(from, to outline.Point) float64 {
	cross, dot := from.Cross(to), from.Dot(to)
	if math.Abs(cross) <= -dot*angleNoise {
		return math.Pi
	}
	return math.Atan2(cross, dot)
}

// offsetAngle returns the angle from a chord to a given direction. METAFONT
// subtracts their arguments, so a reversal is +180° just if the direction
// points upwards or due left.
func offsetAngle(chord, direction outline.Point) float64 {
	turn := turningAngle(chord, direction)
	if turn == math.Pi && (direction.Y < 0 || direction.Y == 0 && direction.X > 0) {
		return -math.Pi
	}
	return turn
}

// An angle is held as its sine and cosine, which is all that most velocities need.
type angle struct{ sin, cos float64 }

func angleOf(radians float64) angle {
	sin, cos := math.Sincos(radians)
	return angle{sin, cos}
}

func angleBetween(from, to outline.Point) angle {
	unit := outline.Point{X: from.Dot(to), Y: from.Cross(to)}.Unit()
	return angle{unit.Y, unit.X}
}

func (a angle) radians() float64 { return math.Atan2(a.sin, a.cos) }

// placeHandles sets the inner control points of a cubic, by Hobby's eqs. 2 and 3.
func (s *span) placeHandles(cubic outline.Segment, theta, phi angle, speeds velocities) {
	leaving, arriving := s.handleLengths(theta, phi, speeds)
	left := leftOf(s.chord)
	cubic[1] = cubic[0].Add(s.chord.Scale(theta.cos).Add(left.Scale(theta.sin)).Scale(leaving))
	cubic[2] = cubic[3].Sub(s.chord.Scale(phi.cos).Sub(left.Scale(phi.sin)).Scale(arriving))
}
