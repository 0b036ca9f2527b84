package measure

import (
	"math"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/outline"
)

// A Join is where one segment of a path meets the next.
type Join struct {
	At            outline.Point
	Before, After outline.Segment
}

// negligible is the length, in font units, below which a handle has no direction worth the name.
const negligible = 1e-3

// Joins returns the joins of a path. Segments that stay at one point are passed over.
func Joins(path outline.Path) []Join {
	var moving []outline.Segment
	for _, segment := range path.Segments {
		if leaving(segment) != (outline.Point{}) {
			moving = append(moving, segment)
		}
	}
	var joins []Join
	for i, after := range moving {
		if i > 0 || path.Closed {
			joins = append(joins, Join{after.Start(), moving[(i+len(moving)-1)%len(moving)], after})
		}
	}
	return joins
}

// leaving returns the first handle of s that has a length.
func leaving(s outline.Segment) outline.Point {
	for _, p := range s[1:] {
		if handle := p.Sub(s[0]); handle.Length() > negligible {
			return handle
		}
	}
	return outline.Point{}
}

// Handles returns the vectors along which the path arrives and leaves.
func (j Join) Handles() (in, out outline.Point) {
	return leaving(j.Before.Reversed()).Scale(-1), leaving(j.After)
}

// Turn returns the change of direction in degrees, positive to the left.
func (j Join) Turn() float64 {
	in, out := j.Handles()
	return math.Atan2(in.Cross(out), in.Dot(out)) * 180 / math.Pi
}

// RoundingTurn returns the turn, in degrees, that moving each handle sideways
// by half a unit would make: so much may come of rounding alone.
func (j Join) RoundingTurn() float64 {
	in, out := j.Handles()
	return (math.Atan2(0.5, in.Length()) + math.Atan2(0.5, out.Length())) * 180 / math.Pi
}

// Implied reports whether TrueType would store no point here: the join is midway between two quadratics' handles.
func (j Join) Implied() bool {
	return len(j.Before) == 3 && len(j.After) == 3 && j.Before[1].Lerp(j.After[1], 0.5).Sub(j.At).Length() < negligible
}

// A Grade is an order of geometric continuity.
type Grade int

// At G0 the direction jumps, at G1 only the curvature, and at G2 neither.
const (
	G0 Grade = iota
	G1
	G2
)

// Tolerances of fit.ContinuityOf. The first forgives METAFONT's five decimals, the second whole font units.
const (
	exactTolerance   = 1e-3
	roundedTolerance = 0.04
)

// greatestRoundingTurn, in degrees, keeps a corner between tiny segments from passing as smooth.
const greatestRoundingTurn = 10

// Grade returns the continuity of a join between exact curves.
func (j Join) Grade() Grade { return j.grade(exactTolerance) }

// RoundedGrade returns the continuity of a join in a font's outline, forgiving what rounding explains.
func (j Join) RoundedGrade() Grade {
	if math.Abs(j.Turn()) > min(j.RoundingTurn(), greatestRoundingTurn) {
		return G0
	}
	return max(j.grade(roundedTolerance), G1)
}

func (j Join) grade(tolerance float64) Grade {
	return min(max(Grade(fit.ContinuityOf(j.Before, j.After, tolerance).Order), G0), G2)
}
