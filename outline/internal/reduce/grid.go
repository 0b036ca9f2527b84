package reduce

import "math"

// roundBias rounds a half upwards even if arithmetic noise has put it just below,
// so that both edges of a stem go the same way.
const roundBias = 0.5 + 1.0/256

func round(v float64) float64 { return math.Floor(v + roundBias) }

func rounded(p point) point { return point{X: round(p.X), Y: round(p.Y)} }

// An axis is 0 for x and 1 for y.
type axis int

func (a axis) of(p point) float64 {
	if a == 0 {
		return p.X
	}
	return p.Y
}

func (a axis) set(p *point, v float64) {
	if a == 0 {
		p.X = v
	} else {
		p.Y = v
	}
}

func (a axis) other() axis { return 1 - a }

func clamp(v, lo, hi float64) float64 {
	if v > hi {
		return hi
	}
	if v > lo {
		return v
	}
	return lo
}

// gridChoices is a subset of the nine grid points around centre: bit i of allowed stands for point(i).
type gridChoices struct {
	centre  point
	allowed uint16
}

func (p gridChoices) point(i int) point {
	return point{X: p.centre.X + float64(i%3-1), Y: p.centre.Y + float64(i/3-1)}
}

// gridChoicesNear returns the grid points within reach of v that respect its pins, or else just the nearest.
func gridChoicesNear(v *vertex, reach float64) gridChoices {
	const all, middle = 1<<9 - 1, 1 << 4
	p := gridChoices{rounded(v.at), all}
	for a := range axis(2) {
		if v.pinned[a] {
			a.set(&p.centre, a.of(v.pin))
		}
	}
	p.keepNear(v, reach)
	p.allowed |= middle
	return p
}

// keepNear disallows the points that are further than reach from v, or off a coordinate that v has pinned.
func (p *gridChoices) keepNear(v *vertex, reach float64) {
	var squares [2][3]float64
	for a := range axis(2) {
		for i := range 3 {
			at := a.of(p.centre) + float64(i-1)
			squares[a][i] = (at - a.of(v.at)) * (at - a.of(v.at))
			if v.pinned[a] && at != a.of(v.pin) {
				squares[a][i] = math.Inf(1)
			}
		}
	}
	var far uint16
	for row, y := range squares[1] {
		for column, x := range squares[0] {
			var bit uint16
			if x+y > reach*reach {
				bit = 1
			}
			far |= bit << (3*row + column)
		}
	}
	p.allowed &^= far
}

// best returns the allowed point that least moves the edge that arrives at from and the one that leaves to.
func (p gridChoices) best(from, to *vertex) point {
	// alongCost weighs a move along the edges against one across them.
	const alongCost = 0.2
	bias := point{X: roundBias - 0.5, Y: roundBias - 0.5}
	best, least := p.centre, math.Inf(1)
	for i := range 9 {
		if p.allowed&(1<<i) == 0 {
			continue
		}
		q := p.point(i).Sub(bias)
		a, b := q.Sub(from.at), q.Sub(to.at)
		across, beyond := from.in.Cross(a), to.out.Cross(b)
		if cost := across*across + beyond*beyond + alongCost*alongCost*(a.Dot(a)+b.Dot(b)); cost < least {
			best, least = p.point(i), cost
		}
	}
	return best
}
