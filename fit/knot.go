package fit

import (
	"fmt"

	"github.com/glyphc/glyphc/outline"
)

// A Knot is a point of a chain, with what is asked of the curve there.
// Only At is needed.
type Knot struct {
	At outline.Point

	// In and Out say how the curve arrives and leaves. If just one of them
	// is open it takes the other's value. In is ignored after a finished segment.
	In, Out Side

	// Join leads to the next knot. It is ignored on an open chain's last knot.
	Join Join

	// Beta1 (bias) and Beta2 (tension) shape a Tilde run at this knot. Where
	// they are not given, β1 comes from the Spacing and β2 is 0.
	Beta1, Beta2 Beta

	// Turns adds whole anticlockwise turns to the angle between the chords of
	// two Dots joins, which usually makes a loop.
	Turns int
}

// Through returns plain knots at the given points, with joins of one kind.
func Through(kind JoinKind, points ...outline.Point) []Knot {
	knots := make([]Knot, len(points))
	for i, p := range points {
		knots[i] = Knot{At: p, Join: Join{Kind: kind}}
	}
	return knots
}

// A Side is the condition on one side of a knot: a [Direction], a [Curl], or
// the zero value, which is open: it leaves the choice to the spline.
type Side struct {
	kind   sideKind
	vector outline.Point
	curl   float64
}

type sideKind uint8

const (
	open sideKind = iota
	directed
	curled
)

// Direction asks the curve to travel along v. Only [Hermite] minds the length
// of v; to every other family the zero vector means an open side.
func Direction(v outline.Point) Side { return Side{kind: directed, vector: v} }

// Curl ends a run at a knot. On a Dots join, the curvature there is about
// amount times the curvature at the next knot; a Tilde run ignores the amount.
func Curl(amount float64) Side { return Side{kind: curled, curl: amount} }

// A Join says what kind of curve leads from one knot to the next.
// The zero value is Dots with tension 1.
type Join struct {
	Kind JoinKind

	// Start and End are the tensions at the two ends of a Dots join, or of one of the round spline.
	Start, End Tension

	// Segment, if not empty, is the finished curve, and overrides the other
	// fields. It is kept as it is, but for ends that miss their knots.
	Segment outline.Segment
}

// A JoinKind is one of the kinds of spline.
type JoinKind uint8

const (
	Dots        JoinKind = iota // "..": Hobby's spline
	Tilde                       // "~": a Catmull-Rom spline, or another that is linear in its knots
	DoubleTilde                 // "~~": the spline of [Round], whatever the family
)

// A Tension divides the length of a handle. The zero value is tension 1.
type Tension struct {
	Value   float64 // at least 3/4
	AtLeast bool    // shorten the handle further, if that avoids an inflection
}

func (t Tension) value() float64 {
	if t.Value == 0 {
		return 1
	}
	return t.Value
}

// A Beta is a shape parameter that may be left out.
type Beta struct {
	Value float64
	Given bool
}

// Given returns the shape parameter with that value.
func Given(value float64) Beta { return Beta{value, true} }

// A KnotError is a request that the curve cannot honour at one knot.
type KnotError struct {
	Knot   int    // the index in the chain
	Reason string // a sentence without the index
}

func (e *KnotError) Error() string { return fmt.Sprintf("knot %d: %s", e.Knot, e.Reason) }

func errorAt(knot int, format string, args ...any) *KnotError {
	return &KnotError{knot, fmt.Sprintf(format, args...)}
}
