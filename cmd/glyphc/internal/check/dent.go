package check

// A dent is where a smooth edge briefly bends the wrong way, as it does when a curve must
// swing out to meet a direction that it was given. The edge is cut into bends, each turning
// one way, and a short, shallow bend that runs into a greater one the other way is a dent.
// The bends of an S are long, and those of a round terminal or a bracket turn far.

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/measure"
	"github.com/glyphc/glyphc/outline"
)

// Angles are degrees, and lengths thousandths of an em.
const (
	// longestDent and greatestDentTurn are the most that a bend can have and not look meant.
	// Between two greater bends, it may be twice as long.
	longestDent, greatestDentTurn = 110, 65
	// leastDentTurn and leastDentDepth are more than rounding to whole units makes.
	leastDentTurn, leastDentDepth = 5, 1
	// An edge whose radius is over flattestRadius counts as straight, and longestInflection of it may lie between two bends that meet.
	flattestRadius, longestInflection = 2000, 20
	// bendStep is the length of the chords by which turning is measured.
	bendStep = 3
	// A nick is a wedge of white of at most widestNick, one side of which is straight and at most longestNick.
	widestNick, longestNick = 25, 70
	// penArcShare is how far, as a share of its radius, the centre of a short arc on whole units may lie from the pen's.
	penArcShare = 0.5
	// maxBendSteps bounds the work on one enormous curve.
	maxBendSteps = 1000
)

// A bend is a stretch of a contour that turns one way.
type bend struct {
	// turn is in radians, positive to the left.
	turn, length float64
	// gap is the length of straight edge since the bend before, and infinite if a corner parts them.
	gap        float64
	start, end outline.Point
}

// follows reports whether b starts where the bend before it ends, and with no corner.
func (b bend) follows(unit float64) bool { return b.gap <= longestInflection*unit }

func (b bend) touches(p outline.Point, unit float64) bool {
	return min(p.Sub(b.start).Length(), p.Sub(b.end).Length()) <= bendStep*unit
}

func (g *glyph) checkDents() {
	unit := g.thousandth
	for _, contour := range g.contours {
		bends, corners := bendsOf(contour, unit)
		for i, b := range bends {
			before, after := bends[(i+len(bends)-1)%len(bends)], bends[(i+1)%len(bends)]
			// A bend that another stroke cuts off may be long in the source.
			if slices.ContainsFunc(corners, func(corner outline.Point) bool { return b.touches(corner, unit) }) {
				continue
			}
			greater := 0.0
			if b.follows(unit) && before.turn/b.turn < -1 {
				greater++
			}
			if after.follows(unit) && after.turn/b.turn < -1 {
				greater++
			}
			// The depth is that of a circular arc below its chord.
			degrees, depth := math.Abs(b.turn)*180/math.Pi, math.Abs(b.turn)*b.length/8
			if b.length <= greater*longestDent*unit && depth >= leastDentDepth*unit && leastDentTurn <= degrees && degrees <= greatestDentTurn && !g.roundsCorner(b) {
				g.reportf(Dent, g.drawnAt(b.start.Lerp(b.end, 0.5)), "the edge bends the wrong way, by %.0f°, from %s to %s", degrees, point(b.start), point(b.end))
			}
		}
	}
}

// roundsCorner reports whether a bend is the arc that a round pen leaves at a corner of its path.
func (g *glyph) roundsCorner(b bend) bool {
	radius, along := b.length/b.turn, b.end.Sub(b.start).Unit()
	centre := b.start.Lerp(b.end, 0.5).Add(outline.Point{X: -along.Y, Y: along.X}.Scale(radius * math.Cos(b.turn/2)))
	for _, stroke := range g.source.Skeleton {
		for _, join := range measure.Joins(stroke.Path) {
			if math.Abs(join.Turn()) >= leastDentTurn && join.At.Sub(centre).Length() <= penArcShare*math.Abs(radius) {
				return true
			}
		}
	}
	return false
}

// checkNicks finds the dent that a stroke makes when the corner of its end sticks out of the stroke that should hide it.
func (g *glyph) checkNicks() {
	area, _ := measure.AreaAndLength(g.contours)
	// A convex turn is positive.
	turn := func(join measure.Join) float64 { return math.Copysign(1, area) * join.Turn() }
	for _, contour := range g.contours {
		joins := measure.Joins(contour)
		for i, from := range joins {
			to, edge := joins[(i+1)%len(joins)], from.After
			concave, convex := min(turn(from), turn(to)), max(turn(from), turn(to))
			if len(edge) == 2 && shortestArm*g.thousandth <= chord(edge).Length() && chord(edge).Length() <= longestNick*g.thousandth &&
				concave <= widestNick-180 && greatestKink < convex && convex <= greatestDentTurn {
				g.reportf(Dent, g.drawnAt(edge.At(0.5)), "the corner of a stroke sticks out, and leaves a nick from %s to %s", point(from.At), point(to.At))
			}
		}
	}
}

// bendsOf returns the bends of a closed contour in order, and its corners. The first one's gap is from the last.
func bendsOf(contour outline.Path, unit float64) (bends []bend, corners []outline.Point) {
	gap := 0.0
	for _, join := range measure.Joins(contour) {
		if join.RoundedGrade() == measure.G0 {
			gap, corners = math.Inf(1), append(corners, join.At)
		}
		s := join.After
		steps := min(math.Ceil(hullLength(s)/(bendStep*unit)), maxBendSteps)
		for i := range int(steps) {
			// The halves of a step turn by half as much as the curve does.
			from, middle, to := s.At(float64(i)/steps), s.At((float64(i)+0.5)/steps), s.At((float64(i)+1)/steps)
			in, out := middle.Sub(from), to.Sub(middle)
			step := bend{2 * math.Atan2(in.Cross(out), in.Dot(out)), in.Length() + out.Length(), gap, from, to}
			if math.Abs(step.turn)*flattestRadius*unit <= step.length {
				gap += step.length
			} else if gap = 0; len(bends) == 0 || !bends[len(bends)-1].extend(step, unit) {
				bends = append(bends, step)
			}
		}
	}
	if len(bends) > 1 {
		if bends[0].gap += gap; bends[len(bends)-1].extend(bends[0], unit) {
			return bends[1:], corners
		}
	}
	return bends, corners
}

// extend adds the next stretch to b, if it carries on the same way.
func (b *bend) extend(next bend, unit float64) bool {
	if !next.follows(unit) || b.turn*next.turn < 0 {
		return false
	}
	b.turn, b.length, b.end = b.turn+next.turn, b.length+next.gap+next.length, next.end
	return true
}

// hullLength is the length of a segment's control polygon, which is no less than its own.
func hullLength(s outline.Segment) (length float64) {
	for i := 1; i < len(s); i++ {
		length += s[i].Sub(s[i-1]).Length()
	}
	return length
}
