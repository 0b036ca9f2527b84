package reduce

// maxHandles is the most off-curve points in a row. Beyond it, a run is split.
const maxHandles = 8

// A spline is a line, one cubic, or a chain of quadratics with implied joins.
type spline struct {
	// points holds the start, the handles and the end.
	points  [maxHandles + 2]point
	handles int
	cubic   bool
}

func (s *spline) end() point { return s.points[s.handles+1] }

// A basis is how a spline's position at some time depends on three neighbouring points.
type basis struct {
	first   int
	weights [3]float64
}

// at returns the position and the velocity at time u, from 0 to 1, and sets b.
func (s *spline) at(u float64, b *basis) (at, velocity point) {
	if s.cubic {
		v, p := 1-u, &s.points
		b.first, b.weights = 1, [3]float64{3 * u * v * v, 3 * u * u * v, u * u * u}
		p01, p12, p23 := p[0].Lerp(p[1], u), p[1].Lerp(p[2], u), p[2].Lerp(p[3], u)
		before, after := p01.Lerp(p12, u), p12.Lerp(p23, u)
		return before.Lerp(after, u), after.Sub(before).Scale(3)
	}
	n := float64(s.handles)
	k := min(int(u*n), s.handles-1)
	t := u*n - float64(k)
	q := s.quadratic(k)
	first, last := (1-t)*(1-t), t*t
	if k > 0 {
		first /= 2
	}
	if k < s.handles-1 {
		last /= 2
	}
	b.first, b.weights = k, [3]float64{first, 1 - first - last, last}
	before, after := q[0].Lerp(q[1], t), q[1].Lerp(q[2], t)
	return before.Lerp(after, t), after.Sub(before).Scale(2 * n)
}

func (s *spline) quadratic(k int) [3]point {
	q := [3]point(s.points[k : k+3])
	if k > 0 {
		q[0] = q[0].Lerp(q[1], 0.5)
	}
	if k < s.handles-1 {
		q[2] = q[2].Lerp(q[1], 0.5)
	}
	return q
}

func (s *spline) appendPieces(pieces []piece) []piece {
	switch {
	case s.handles == 0 && s.points[0] == s.end():
	case s.handles == 0:
		pieces = append(pieces, piece{degree: 1, points: [4]point(s.points[:4])})
	case s.cubic:
		pieces = append(pieces, piece{degree: 3, points: [4]point(s.points[:4])})
	default:
		for k := range s.handles {
			q := s.quadratic(k)
			pieces = append(pieces, piece{degree: 2, points: [4]point{q[0], q[1], q[2]}})
		}
	}
	return pieces
}
