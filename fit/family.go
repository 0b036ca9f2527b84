package fit

import (
	"errors"
	"fmt"
	"math"
)

// A Family chooses the curve for the joins of one kind; joins of the other
// kind keep their default. The zero value chooses both defaults: METAFONT's
// curve for Dots, and Catmull(2, 2) for Tilde.
type Family struct {
	kind                      familyKind
	n, k                      int // Catmull's (n,k), or Recursive's (n,m)
	tension, bias, continuity float64
}

type familyKind uint8

const (
	defaults familyKind = iota
	hobby
	fair
	manning
	catmull // this and those after it govern Tilde joins
	recursive
	kochanek
	natural
	hermite
	round
)

// maxRecursiveDegree bounds n+m. Beyond it Lagrange curves swing too wildly to
// be of use, and a segment's cost grows with the cube of its degree.
const maxRecursiveDegree = 16

// Hobby fits Dots joins with the more elaborate velocities of Hobby's eq. 10.
func Hobby() Family { return Family{kind: hobby} }

// Fair fits Dots joins with METAFONT's velocities, and then turns the
// directions at open knots until the true curvature is continuous.
func Fair() Family { return Family{kind: fair} }

// Manning is like [Fair], with Manning's velocities (Hobby's eq. 5).
func Manning() Family { return Family{kind: manning} }

// Catmull fits Tilde joins with DeRose and Barsky's (Gⁿ,k) Catmull-Rom spline,
// for n = 1 or 2 and k = 0 to 2. It passes through its knots if k ≥ n.
func Catmull(n, k int) Family { return Family{kind: catmull, n: n, k: k} }

// BetaSpline is Catmull(2, 0), the cubic Beta-spline. It passes near its knots.
func BetaSpline() Family { return Catmull(2, 0) }

// Recursive fits Tilde joins with Barry and Goldman's class: B-splines of degree
// n blending Lagrange curves of degree m. It passes through its knots if m ≥ n−1.
func Recursive(n, m int) Family { return Family{kind: recursive, n: n, k: m} }

// Cardinal fits Tilde joins with cardinal cubics. Tension 0 is the uniform
// Catmull-Rom cubic, and tension 1 the polygon.
func Cardinal(tension float64) Family { return Kochanek(tension, 0, 0) }

// Kochanek fits Tilde joins with Kochanek-Bartels cubics. Continuity has the
// textbook's sign, which is the opposite of that in animation programs.
func Kochanek(tension, bias, continuity float64) Family {
	return Family{kind: kochanek, tension: tension, bias: bias, continuity: continuity}
}

// Natural fits Tilde joins with the C² interpolating cubic.
func Natural() Family { return Family{kind: natural} }

// Hermite fits Tilde joins with cubics whose derivative at each knot is the
// vector of its [Direction].
func Hermite() Family { return Family{kind: hermite} }

// Round fits Tilde joins with a spline that is as round as Hobby's and takes its
// tensions, but is local, and continuous in curvature. Its segments are quintics.
func Round() Family { return Family{kind: round} }

// ParseFamily returns the family that a source writes as name(args), such as
// catmull(1,1) or fair.
func ParseFamily(name string, args ...float64) (Family, error) {
	var a [3]float64
	copy(a[:], args)
	var family Family
	count, usage := 0, name
	switch name {
	case "hobby":
		family = Hobby()
	case "fair":
		family = Fair()
	case "manning":
		family = Manning()
	case "betaspline":
		family = BetaSpline()
	case "natural":
		family = Natural()
	case "hermite":
		family = Hermite()
	case "round":
		family = Round()
	case "catmull":
		family, count, usage = Catmull(smallWhole(a[0]), smallWhole(a[1])), 2, "catmull(n,k)"
	case "recursive":
		family, count, usage = Recursive(smallWhole(a[0]), smallWhole(a[1])), 2, "recursive(n,m)"
	case "cardinal":
		family, count, usage = Cardinal(a[0]), 1, "cardinal(t)"
	case "kochanek":
		family, count, usage = Kochanek(a[0], a[1], a[2]), 3, "kochanek(t,b,c)"
	default:
		return Family{}, fmt.Errorf("unknown spline family %q: use round, catmull, betaspline, recursive, cardinal, kochanek, natural, hermite, hobby, fair or manning", name)
	}
	if len(args) != count {
		return Family{}, fmt.Errorf("wrong number of arguments to a spline family: write %s", usage)
	}
	return family, family.validate()
}

// smallWhole returns x as an int, or −1, which no family accepts.
func smallWhole(x float64) int {
	if x != math.Trunc(x) || math.Abs(x) > maxRecursiveDegree {
		return -1
	}
	return int(x)
}

func (f Family) validate() error {
	switch {
	case f.kind == catmull && (f.n < 1 || f.n > 2 || f.k < 0 || f.k > 2):
		return errors.New("catmull(n,k) needs n = 1 or 2, and k = 0, 1 or 2")
	case f.kind == recursive && (min(f.n, f.k) < 0 || max(f.n, f.k) > maxRecursiveDegree || f.n+f.k < 1 || f.n+f.k > maxRecursiveDegree):
		return fmt.Errorf("recursive(n,m) needs whole numbers, not negative, with a sum from 1 to %d", maxRecursiveDegree)
	case f.kind == kochanek && !finite(f.tension+f.bias+f.continuity):
		return errors.New("a spline family's arguments must be finite")
	}
	return nil
}

// forTildes returns the family that governs Tilde joins.
func (f Family) forTildes() Family {
	if f.kind < catmull {
		return Catmull(2, 2)
	}
	return f
}

// interpolates reports whether a family of Tilde joins passes through its knots.
func (f Family) interpolates() bool {
	return !(f.kind == catmull && f.k < f.n || f.kind == recursive && f.k < f.n-1)
}

// staggered reports whether its joints lie between its knots: a B-spline of even degree.
func (f Family) staggered() bool {
	return f.k == 0 && (f.kind == catmull && f.n == 1 || f.kind == recursive && f.n%2 == 0)
}

// order returns the order of continuity of its joints.
func (f Family) order() int {
	switch {
	case f.kind == catmull, f.kind == recursive && f.k > f.n:
		return f.n
	case f.kind == recursive:
		return f.n - 1
	case f.kind == natural:
		return 2
	}
	return 1
}

// reach returns how many knots beyond its own two a segment may look, on each side.
func (f Family) reach() int {
	if f.kind == recursive {
		return f.n + f.k
	}
	return 2
}

// A Spacing sets β1 at the knots of a Tilde run that give none: the ratio of
// the parameter step after a knot to the step before it. Below, r is the same
// ratio of the chords' lengths. Cardinal, Kochanek and Hermite are always uniform.
type Spacing uint8

const (
	Centripetal Spacing = iota // √r, which treats a path and its reverse alike
	Uniform                    // 1
	Chordal                    // r: DeRose and Barsky's eq. 7.1
	Halfway                    // (1+r)/2: their eq. 7.2
)

// ParseSpacing returns the rule with that name, in lower case.
func ParseSpacing(name string) (Spacing, error) {
	switch name {
	case "centripetal":
		return Centripetal, nil
	case "uniform":
		return Uniform, nil
	case "chordal":
		return Chordal, nil
	case "halfway":
		return Halfway, nil
	}
	return 0, fmt.Errorf("unknown spacing rule %q: use uniform, chordal, halfway or centripetal", name)
}

func (s Spacing) beta1(r float64) float64 {
	switch s {
	case Uniform:
		return 1
	case Chordal:
		return r
	case Halfway:
		return (1 + r) / 2
	}
	return math.Sqrt(r)
}
