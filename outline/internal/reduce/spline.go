package reduce

import "github.com/glyphc/glyphc/internal/splinefit"

// maxHandles is the most off-curve points in a row. Beyond it, a run is split.
const maxHandles = splinefit.MaxHandles

// A spline is a line, one cubic, or a chain of quadratics with implied joins.
type spline struct {
	// points holds the start, the handles and the end.
	points  [maxHandles + 2]point
	handles int
	cubic   bool
}

func (s *spline) end() point { return s.points[s.handles+1] }

// A polynomial is a piece of a spline as a polynomial in time, from its constant term up.
type polynomial [4]point

func (c *polynomial) at(t float64) point {
	return point{X: c[0].X + t*(c[1].X+t*(c[2].X+t*c[3].X)), Y: c[0].Y + t*(c[1].Y+t*(c[2].Y+t*c[3].Y))}
}

func (c *polynomial) velocity(t float64) point {
	return point{X: c[1].X + t*(2*c[2].X+3*t*c[3].X), Y: c[1].Y + t*(2*c[2].Y+3*t*c[3].Y)}
}

// pieces returns how many curves s has. It spends one unit of time in each.
func (s *spline) pieces() int {
	if s.cubic {
		return 1
	}
	return s.handles
}

func (s *spline) expand(into *[maxHandles]polynomial) {
	if p := &s.points; s.cubic {
		a, b, c := p[1].Sub(p[0]), p[2].Sub(p[1]), p[3].Sub(p[2])
		into[0] = polynomial{p[0], a.Scale(3), b.Sub(a).Scale(3), a.Add(c).Sub(b.Scale(2))}
		return
	}
	for k := range s.handles {
		start, handle, end := s.quadratic(k)
		leave := handle.Sub(start)
		into[k] = polynomial{start, leave.Scale(2), end.Sub(handle).Sub(leave)}
	}
}

func (s *spline) quadratic(k int) (start, handle, end point) {
	start, handle, end = s.points[k], s.points[k+1], s.points[k+2]
	if k > 0 {
		start = start.Lerp(handle, 0.5)
	}
	if k < s.handles-1 {
		end = end.Lerp(handle, 0.5)
	}
	return start, handle, end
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
			start, handle, end := s.quadratic(k)
			pieces = append(pieces, piece{degree: 2, points: [4]point{start, handle, end}})
		}
	}
	return pieces
}
