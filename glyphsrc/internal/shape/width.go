package shape

import "slices"

// A taper is one side's width between two knots that give one: a quintic in the
// distance along the path, in Bernstein form. It is constant if it has no length.
type taper struct {
	start, length float64
	values        [6]float64
}

func constantTaper(width float64) taper { return taper{values: [6]float64{width}} }

func (t *taper) constant() bool { return t.length == 0 }

// at returns the width at a distance along the path, and its first two derivatives.
func (t *taper) at(distance float64) (width, slope, bend float64) {
	if t.constant() {
		return t.values[0], 0, 0
	}
	share, row := (distance-t.start)/t.length, t.values
	for n := len(row) - 1; n > 2; n-- {
		for i := range n {
			row[i] += share * (row[i+1] - row[i])
		}
	}
	a, b := row[0]+share*(row[1]-row[0]), row[1]+share*(row[2]-row[1])
	return a + share*(b-a), 5 * (b - a) / t.length, 20 * (row[0] - 2*row[1] + row[2]) / (t.length * t.length)
}

// A station is a distance along a path at which the width is given.
type station struct{ distance, width float64 }

// A stretch is what lies between two stations, first as a cubic.
type stretch struct {
	from, to             station
	startSlope, endSlope float64
}

func (s stretch) length() float64 { return s.to.distance - s.from.distance }

// secant is the mean slope. A step, at a repeated knot, counts as level.
func (s stretch) secant() float64 {
	if s.length() == 0 {
		return 0
	}
	return (s.to.width - s.from.width) / s.length()
}

// bends returns the cubic's second derivatives at its ends.
func (s stretch) bends() (start, end float64) {
	if s.length() == 0 {
		return 0, 0
	}
	secant := s.secant()
	return (6*secant - 4*s.startSlope - 2*s.endSlope) / s.length(), (4*s.endSlope + 2*s.startSlope - 6*secant) / s.length()
}

// tapers returns the width between each station and the next, on a path of some
// length. On a cycle, one more leads from the last station round to the first.
//
// The slopes are Fritsch and Butland's, with which cubics never overshoot. The
// cubics are then raised to quintics that share a second derivative at each
// station, so that a width puts no jump in the curvature of an edge.
func tapers(stations []station, length float64, closed bool) []taper {
	if closed {
		stations = append(slices.Clip(stations), station{stations[0].distance + length, stations[0].width})
	}
	n := len(stations) - 1
	stretches := make([]stretch, n)
	for i := range stretches {
		stretches[i] = stretch{from: stations[i], to: stations[i+1]}
	}
	for i := range stretches {
		if i > 0 || closed {
			before := &stretches[(i+n-1)%n]
			before.endSlope = slopeBetween(*before, stretches[i])
			stretches[i].startSlope = before.endSlope
		}
	}
	// Where the path goes on beyond the outer stations, the width levels off to meet it.
	// Where it ends, the slope is that of a parabola.
	levelsAtStart, levelsAtEnd := n > 1 && stations[0].distance > 0, n > 1 && stations[n].distance < length
	if !closed && n > 0 {
		first, last := &stretches[0], &stretches[n-1]
		if n == 1 {
			first.startSlope, first.endSlope = first.secant(), first.secant()
		}
		if n > 1 && !levelsAtStart {
			first.startSlope = freeSlope(first.secant(), first.endSlope)
		}
		if n > 1 && !levelsAtEnd {
			last.endSlope = freeSlope(last.secant(), last.startSlope)
		}
	}
	result := make([]taper, n)
	for i, s := range stretches {
		start, end := s.bends()
		_, before := stretches[(i+n-1)%n].bends()
		after, _ := stretches[(i+1)%n].bends()
		switch {
		case i > 0 || closed:
			start = sharedBend(start, before)
		case levelsAtStart:
			start = 0
		}
		switch {
		case i < n-1 || closed:
			end = sharedBend(end, after)
		case levelsAtEnd:
			end = 0
		}
		result[i] = s.quintic(start, end)
	}
	return result
}

// slopeBetween is a weighted harmonic mean of two secants, or 0 at a peak or a trough.
func slopeBetween(a, b stretch) float64 {
	if a.secant()*b.secant() <= 0 {
		return 0
	}
	weightA, weightB := a.length()+2*b.length(), 2*a.length()+b.length()
	return (weightA + weightB) / (weightA/a.secant() + weightB/b.secant())
}

// freeSlope is that of the parabola with a given slope at its other end, or 0 if that would overshoot.
func freeSlope(secant, other float64) float64 {
	if slope := 2*secant - other; slope*secant > 0 {
		return slope
	}
	return 0
}

// sharedBend returns the gentler of two cubics' second derivatives, or 0 if they differ in sign.
func sharedBend(a, b float64) float64 {
	// peakShare keeps a stroke near its thickest for longer than a cubic would. A width that falls away faster
	// than the path turns puts a waist in the counter, and with this a bowl can be some 40% heavier before it does.
	const peakShare = 0.5
	switch {
	case a*b <= 0:
		return 0
	case a < 0:
		return peakShare * max(a, b)
	}
	return min(a, b)
}

// quintic keeps its coefficients, and so all its values, between the widths at the ends.
func (s stretch) quintic(startBend, endBend float64) taper {
	from, to, h := s.from.width, s.to.width, s.length()
	if from == to || h == 0 {
		return constantTaper(from)
	}
	values := [6]float64{
		from, from + s.startSlope*h/5, from + 2*s.startSlope*h/5 + startBend*h*h/20,
		to - 2*s.endSlope*h/5 + endBend*h*h/20, to - s.endSlope*h/5, to,
	}
	for i, v := range values {
		values[i] = min(max(v, min(from, to)), max(from, to))
	}
	return taper{s.from.distance, h, values}
}
