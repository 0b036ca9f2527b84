package fit

import (
	"errors"
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

// Options apply to a whole chain. The zero value fits an open chain with the default curves.
type Options struct {
	Closed bool // the last knot's Join leads back to the first knot
	By     Family
	Spaced Spacing

	// Warn, if not nil, hears of each run on which Fair or Manning did not
	// settle. Such a run keeps its mock-curvature curve.
	Warn func(*KnotError)
}

const (
	// minTension keeps Hobby's equations diagonally dominant (his Theorem 1).
	minTension = 0.75

	// resolution is the fraction of a chain's size below which two points are
	// one: well above the noise of float64 arithmetic, and well below
	// METAFONT's smallest step.
	resolution = 1e-11

	// shortChain is the most knots whose working storage fits on the stack.
	shortChain = 8
)

// Spline fits a curve to a chain of knots, in time linear in their number. The
// path has one segment a join; a lone open knot gives a path of that one point.
//
// Directions, curls, finished segments and repeated knots cut the chain into
// runs, by METAFONT's rules. Where two kinds of join meet at an open knot, a
// Tilde run decides the direction, or else the round spline does.
//
// A fault at one knot is a [*KnotError]. Spline neither changes nor keeps knots,
// but the path shares their finished segments.
func Spline(knots []Knot, opts Options) (outline.Path, error) {
	if len(knots) == 0 {
		return outline.Path{}, errors.New("a path needs at least one knot")
	}
	if err := opts.By.validate(); err != nil {
		return outline.Path{}, err
	}
	c := chain{knots: knots, closed: opts.Closed, family: opts.By, spacing: opts.Spaced}
	if err := c.check(); err != nil {
		return outline.Path{}, err
	}
	if c.joins() == 0 {
		return outline.Path{Segments: []outline.Segment{{knots[0].At}}}, nil
	}
	var storage [shortChain]sides
	c.sides = sized(storage[:], len(knots))
	segments := make([]outline.Segment, c.joins())
	c.settleSides(segments)
	if err := c.fitTildes(segments); err != nil {
		return outline.Path{}, err
	}
	roundJoins := c.roundJoins(segments)
	c.fitRoundCubics(segments, roundJoins)
	if err := c.fitDots(segments, opts.Warn); err != nil {
		return outline.Path{}, err
	}
	c.raiseRoundCubics(segments, roundJoins)
	for i, s := range segments {
		if !finitePoints(s) {
			return outline.Path{}, errorAt(i, "the curve after this knot is too large to compute")
		}
	}
	return outline.Path{Segments: segments, Closed: opts.Closed}, nil
}

// A chain is the state of one call of Spline. Join i leads from knot i to the
// next. The segments travel beside it, so that it can stay on the stack; a
// join is finished once its segment is not nil.
type chain struct {
	knots   []Knot
	sides   []sides // the knots' sides, as the rules have filled them in
	closed  bool
	family  Family
	spacing Spacing
	tiny    float64 // a coordinate difference that counts as none
}

type sides struct{ in, out Side }

func (c *chain) joins() int {
	if c.closed {
		return len(c.knots)
	}
	return len(c.knots) - 1
}

// wrap brings an index that is less than one lap out back among the knots.
func (c *chain) wrap(i int) int {
	switch n := len(c.knots); {
	case i >= n:
		return i - n
	case i < 0:
		return i + n
	}
	return i
}

func (c *chain) chord(join int) outline.Point {
	return c.knots[c.wrap(join+1)].At.Sub(c.knots[join].At)
}

func (c *chain) negligible(v outline.Point) bool {
	return math.Abs(v.X) <= c.tiny && math.Abs(v.Y) <= c.tiny
}

// isKind reports whether that join exists, and was asked to be a spline of that kind.
func (c *chain) isKind(join int, kind JoinKind) bool {
	if !c.closed && (join < 0 || join >= c.joins()) {
		return false
	}
	j := &c.knots[c.wrap(join)].Join
	asked := j.Kind
	if asked == Tilde && c.family.kind == round {
		asked = DoubleTilde
	}
	return asked == kind && len(j.Segment) == 0
}

// check refuses what is wrong with a knot whatever its run, and measures the chain.
func (c *chain) check() *KnotError {
	size := 0.0
	for i := range c.knots {
		k := &c.knots[i]
		size = max(size, math.Abs(k.At.X), math.Abs(k.At.Y))
		start, end := k.Join.Start, k.Join.End
		switch {
		case !finite(k.At.X + k.At.Y + k.In.sum() + k.Out.sum() + start.Value + end.Value + k.Beta1.Value + k.Beta2.Value):
			return errorAt(i, "a knot's numbers must be finite")
		case k.In.curl < 0 || k.Out.curl < 0:
			return errorAt(i, "a curl cannot be negative")
		case k.Join.Kind > DoubleTilde:
			return errorAt(i, "unknown kind of join")
		case (start != Tension{} || end != Tension{}) && c.isKind(i, Tilde):
			return errorAt(i, `a "~" join has no tension; use {beta} or ".."`)
		case start.value() < minTension || end.value() < minTension:
			return errorAt(i, "a tension must be at least 3/4")
		case (k.Beta1.Given || k.Beta2.Given) && !c.isKind(i-1, Tilde) && !c.isKind(i, Tilde):
			return errorAt(i, `beta needs a "~" join beside it; ".." and "~~" take tension`)
		case k.Beta1.Given && k.Beta1.Value <= 0:
			return errorAt(i, "β1 must be positive, not %g", k.Beta1.Value)
		case k.Turns != 0 && !(c.isKind(i-1, Dots) && c.isKind(i, Dots)):
			return errorAt(i, `turns needs a ".." join on both sides`)
		}
	}
	c.tiny = size * resolution
	return nil
}

func (s Side) sum() float64 { return s.vector.X + s.vector.Y + s.curl }

// settleSides applies METAFONT's rules for what the knots leave unsaid, and
// finishes the joins that need no fitting.
func (c *chain) settleSides(segments []outline.Segment) {
	for i := range c.knots {
		in, out := c.knots[i].In, c.knots[i].Out
		hermiteIn, hermiteOut := c.isHermite(i-1), c.isHermite(i)
		in, out = in.meant(hermiteIn || hermiteOut), out.meant(hermiteIn || hermiteOut)
		if (i > 0 || c.closed) && len(c.knots[c.wrap(i-1)].Join.Segment) > 0 {
			in = Side{}
		}
		if in.kind == open {
			in = out
		} else if out.kind == open {
			out = in
		}
		c.sides[i] = sides{in.meant(hermiteIn), out.meant(hermiteOut)}
	}
	if !c.closed {
		c.sides[0].out.fillIn(Curl(1))
		c.sides[len(c.knots)-1].in.fillIn(Curl(1))
	}
	for i := range segments {
		from, to := c.knots[i].At, c.knots[c.wrap(i+1)].At
		if given := c.knots[i].Join.Segment; len(given) > 0 {
			c.finish(segments, i, pinned(given, from, to))
		} else if c.negligible(to.Sub(from)) && !c.isHermite(i) {
			c.finish(segments, i, outline.Segment{from, from, to, to})
		}
	}
}

func (c *chain) isHermite(join int) bool { return c.family.kind == hermite && c.isKind(join, Tilde) }

// meant returns s, or an open side if s is a zero direction and only its direction counts.
func (s Side) meant(lengthCounts bool) Side {
	if s.kind == directed && s.vector == (outline.Point{}) && !lengthCounts {
		return Side{}
	}
	return s
}

func (s *Side) fillIn(value Side) {
	if s.kind == open {
		*s = value
	}
}

// finish records a join's segment, and hands its end directions to the open
// sides beyond it.
func (c *chain) finish(segments []outline.Segment, join int, s outline.Segment) {
	segments[join] = s
	c.sides[join].in.fillIn(c.along(startVelocity(s)))
	c.sides[c.wrap(join+1)].out.fillIn(c.along(endVelocity(s)))
}

// along returns the side that continues a velocity: curl 1, if it is zero.
func (c *chain) along(velocity outline.Point) Side {
	if c.negligible(velocity) {
		return Curl(1)
	}
	return Direction(velocity)
}

// pinned returns s, or a copy of it that starts and ends at the given points.
func pinned(s outline.Segment, from, to outline.Point) outline.Segment {
	switch {
	case s.Start() == from && s.End() == to:
		return s
	case len(s) == 1:
		return outline.Segment{from, to}
	}
	s = slices.Clone(s)
	s[0], s[len(s)-1] = from, to
	return s
}

// sized returns n elements of storage, or new ones if it has too few.
func sized[T any](storage []T, n int) []T {
	if n <= len(storage) {
		return storage[:n]
	}
	return make([]T, n)
}

func finite(x float64) bool { return x-x == 0 }

func finitePoints(points []outline.Point) bool {
	sum := 0.0
	for _, p := range points {
		sum += p.X + p.Y
	}
	return finite(sum)
}
