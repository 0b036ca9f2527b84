package pathop

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

const (
	// still is the length, in units, below which a side of a control polygon has no direction.
	still = 1e-9
	// cuspAngle is how near a turn must be to a reversal for METAFONT to count it as one, to the left.
	cuspAngle = math.Pi / 180
)

// DirectionTime returns the first time at which p travels in a direction, or
// turns through it at a corner, or stands still; −1 if there is none. A
// velocity that is within slack units of the direction counts as on it.
func DirectionTime(p outline.Path, direction outline.Point, slack float64) float64 {
	if direction == (outline.Point{}) {
		return 0
	}
	direction = direction.Unit()
	var arriving outline.Point
	n := Length(p)
	for i := 0; i < n || i == n && p.Closed; i++ {
		// In these coordinates the direction is the positive x axis.
		s := p.Segments[i%n]
		velocity := make(outline.Segment, len(s)-1)
		for k := range velocity {
			side := s[k+1].Sub(s[k])
			velocity[k] = outline.Point{X: direction.Dot(side), Y: direction.Cross(side)}
			if math.Abs(velocity[k].Y) <= slack {
				velocity[k].Y = 0
			}
		}
		leaving := velocity[0]
		if eastward(leaving, slack) || i > 0 && turnsThroughEast(arriving, leaving) {
			return float64(i)
		}
		if i == n {
			break
		}
		if t, ok := firstEastward(velocity, slack, 0); ok {
			return float64(i) + t
		}
		arriving = velocity.End()
	}
	return -1
}

func eastward(v outline.Point, slack float64) bool { return v.Y == 0 && v.X >= -slack }

func turnsThroughEast(from, to outline.Point) bool {
	return from.Y < 0 && to.Y > 0 && from.Cross(to) > 0 || from.Y > 0 && to.Y < 0 && from.Cross(to) < 0
}

// firstEastward returns the first time at which a curve of velocities is on the positive x axis.
func firstEastward(velocity outline.Segment, slack float64, depth int) (float64, bool) {
	const finest = 44
	b := geom.BoxOf(velocity...)
	if b.Min.Y > 0 || b.Max.Y < 0 || b.Max.X < -slack {
		return 0, false
	}
	if eastward(velocity[0], slack) || depth == finest {
		return 0, true
	}
	var room [16]outline.Point
	halves := room[:]
	if 2*len(velocity) > len(room) {
		halves = make([]outline.Point, 2*len(velocity))
	}
	for i, half := range halve(velocity, halves) {
		if t, ok := firstEastward(half, slack, depth+1); ok {
			return (float64(i) + t) / 2, true
		}
	}
	return 0, false
}

// TurningNumber returns how many full turns anticlockwise the direction of a
// cycle makes, and whether it has a cusp, which could count either way.
func TurningNumber(p outline.Path) (turns int, cusped bool) {
	if !p.Closed {
		return 0, false
	}
	var w winder
	for _, s := range p.Segments {
		w.follow(s, 0)
	}
	w.face(w.first)
	return w.turns, w.cusped
}

// A winder counts how often a direction passes through due west.
type winder struct {
	first, last outline.Point
	turns       int
	cusped      bool
}

// follow faces along a segment. Its control polygon turns as it does if all the sides point into one half-plane.
func (w *winder) follow(s outline.Segment, depth int) {
	const finest = 8
	chord := s.End().Sub(s.Start())
	for k := 1; k < len(s) && depth < finest; k++ {
		if side := s[k].Sub(s[k-1]); side.Dot(chord) <= 0 && side.Length() > still {
			before, after := s.Split(0.5)
			w.follow(before, depth+1)
			w.follow(after, depth+1)
			return
		}
	}
	for k := 1; k < len(s); k++ {
		w.face(s[k].Sub(s[k-1]))
	}
}

// face turns the short way to a new direction, and to the left if it is a reversal.
func (w *winder) face(v outline.Point) {
	if math.Abs(v.X)+math.Abs(v.Y) <= still {
		return
	}
	if w.first == (outline.Point{}) {
		w.first, w.last = v, v
	}
	upper := func(v outline.Point) bool { return v.Y > 0 || v.Y == 0 && v.X < 0 }
	cusp := math.Abs(w.last.Cross(v)) < -cuspAngle*w.last.Dot(v)
	left := cusp || w.last.Cross(v) > 0
	w.cusped = w.cusped || cusp
	switch {
	case upper(w.last) && !upper(v) && left:
		w.turns++
	case !upper(w.last) && upper(v) && !left:
		w.turns--
	}
	w.last = v
}

// Area returns about the area that a cycle encloses, positive if it runs anticlockwise.
func Area(p outline.Path) float64 {
	const chords = 8
	origin := p.Segments[0].Start()
	var twice float64
	var from outline.Point
	for _, s := range p.Segments {
		for k := 1; k <= chords; k++ {
			to := s.At(float64(k) / chords).Sub(origin)
			twice += from.Cross(to)
			from = to
		}
	}
	return twice / 2
}

// CrossesItself reports whether two segments of a cycle that are not neighbours meet.
func CrossesItself(p outline.Path) bool {
	const mostSegments = 200 // the search is quadratic, and only ever for a warning
	n := len(p.Segments)
	for i := 0; i < n && n <= mostSegments; i++ {
		for j := i + 2; j < n && j-i < n-1; j++ {
			var search crossing
			if a, b := p.Segments[i], p.Segments[j]; geom.BoxOf(a...).Overlaps(geom.BoxOf(b...)) {
				if s, t, found := search.find(a, b, 0); found && min(s, t, 1-s, 1-t) > 1.0/1024 {
					return true
				}
			}
		}
	}
	return false
}
