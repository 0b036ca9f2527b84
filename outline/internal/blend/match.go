package blend

import (
	"math"
	"slices"
)

// referenceMasters is how many of the nearest members a new one is compared with.
const referenceMasters = 4

// add gives a new member its columns. The others come nearest first.
func (t *matchedLoop) add(m *masterLoop, others []*masterLoop, distances []float64) {
	if !m.copyColumns(others[0]) {
		t.alignWith(m, t.profile(others[:min(referenceMasters, len(others))], distances))
	}
	t.members = append(t.members, m)
}

// copyColumns matches m piece for piece with a twin, if the same strokes drew both in the same order.
func (m *masterLoop) copyColumns(twin *masterLoop) bool {
	n := len(m.pieces)
	if n != len(twin.pieces) {
		return false
	}
	best, least := -1, math.Inf(1)
	for shift := range n {
		moved := 0.0
		for i, p := range twin.pieces {
			q := m.pieces[(i+shift)%n]
			if p.label != q.label || p.kind != q.kind {
				moved = math.Inf(1)
				break
			}
			moved += twin.at(p.start).at.Sub(m.at(q.start).at).Length()
		}
		// A path that starts elsewhere, as after an if, has the same labels on other pieces.
		if moved < least && m.headsAs(twin, shift) {
			best, least = shift, moved
		}
	}
	if best < 0 {
		return false
	}
	laps := (twin.pieceAt(twin.columns[0]) + best) / n
	for _, c := range twin.columns {
		i := twin.pieceAt(c)
		j := i + best - laps*n
		m.columns = append(m.columns, m.between(m.start(j), m.start(j+1), twin.share(twin.start(i), c, twin.start(i+1))))
	}
	return true
}

// headsAs reports whether each piece starts in the same general direction as its twin.
func (m *masterLoop) headsAs(twin *masterLoop, shift int) bool {
	for i, p := range twin.pieces {
		if math.Cos(twin.at(p.start).angle-m.at(m.start(i+shift)).angle) < 0 {
			return false
		}
	}
	return true
}

// describe describes what lies between two places.
func (t *polyline) describe(from, to place) descriptor {
	start, end := t.at(from), t.at(to)
	offset := start.at.Sub(t.centre)
	s := descriptor{extent: end.extent - start.extent, start: point{X: offset.X / t.size.X, Y: offset.Y / t.size.Y}}
	for i := range s.headings {
		p := t.between(from, to, (float64(i)+0.5)/headings)
		piece := t.pieces[t.pieceAt(p)%len(t.pieces)]
		s.headings[i] = headingSample{heading: direction(t.at(p).angle), label: piece.label}
		if piece.kind == corner {
			s.headings[i].sharpness = 1
		}
	}
	return s
}

// profile describes what follows each column, as a mean in which nearer members count for more.
func (t *matchedLoop) profile(members []*masterLoop, distances []float64) []descriptor {
	profile := make([]descriptor, len(t.onCurve))
	for c := range profile {
		mean := &profile[c]
		total, heaviest := 0.0, 0.0
		for _, m := range members {
			s, weight := m.describe(m.column(c), m.column(c+1)), 1/(1+distances[m.master]*distances[m.master])
			total, mean.start = total+weight, mean.start.Add(s.start.Scale(weight))
			weight *= s.extent
			mean.extent += weight
			for i, g := range s.headings {
				sum := &mean.headings[i]
				sum.heading, sum.sharpness = sum.heading.Add(g.heading.Scale(weight)), sum.sharpness+g.sharpness*weight
				if weight > heaviest {
					sum.label = g.label
				}
			}
			heaviest = max(heaviest, weight)
		}
		for i := range mean.headings {
			if g := &mean.headings[i]; mean.extent > 0 {
				g.heading, g.sharpness = g.heading.Unit(), g.sharpness/mean.extent
			}
		}
		mean.extent, mean.start, mean.onCurve = mean.extent/total, mean.start.Scale(1/total), t.onCurve[c]
	}
	return profile
}

// alignWith matches m with the matchedLoop by shape. A corner or a line's end that
// only m has becomes a new column, which the other members get in proportion.
func (t *matchedLoop) alignWith(m *masterLoop, profile []descriptor) {
	own := make([]descriptor, len(m.pieces))
	for i := range own {
		own[i] = m.describe(m.start(i), m.start(i+1))
		own[i].onCurve = m.needsPoint(i)
	}
	path := align(profile, own, m.radius)
	first := path[0].a
	t.rotate(first)
	profile = slices.Concat(profile[first:], profile[:first])

	var onCurve []bool
	columns := make([][]place, len(t.members))
	// add puts a column some way after an old one.
	add := func(old int, share float64, at place, needsPoint bool) {
		for i, other := range t.members {
			columns[i] = append(columns[i], other.between(other.column(old), other.column(min(old+1, len(profile))), share))
		}
		onCurve, m.columns = append(onCurve, needsPoint), append(m.columns, at)
	}
	for i, to := range path[1:] {
		from := path[i]
		a0, a1, start, end := from.a-first, to.a-first, m.start(from.b), m.start(to.b)
		add(a0, 0, start, a0 < a1 && t.onCurve[a0] || from.b < to.b && m.needsPoint(from.b))
		total, behind, b := extentOf(profile[a0:a1]), 0.0, from.b+1
		for a := a0; a < a1; a++ {
			if a > a0 {
				add(a, 0, max(m.between(start, end, ratio(behind, total)), m.columns[len(m.columns)-1]), t.onCurve[a])
			}
			for ; b < to.b; b++ {
				into := m.share(start, m.start(b), end)*total - behind
				if into > profile[a].extent && a < a1-1 {
					break
				}
				if m.needsPoint(b) {
					add(a, ratio(into, profile[a].extent), max(m.start(b), m.columns[len(m.columns)-1]), true)
				}
			}
			behind += profile[a].extent
		}
	}
	for i, other := range t.members {
		other.columns = columns[i]
	}
	t.onCurve = onCurve
}

func ratio(part, whole float64) float64 {
	if whole <= 0 {
		return 0
	}
	return part / whole
}

// rotate makes a column the first.
func (t *matchedLoop) rotate(first int) {
	t.onCurve = slices.Concat(t.onCurve[first:], t.onCurve[:first])
	for _, m := range t.members {
		back := m.lap() * math.Floor(m.columns[first]/m.lap())
		columns := make([]place, 0, len(m.columns))
		for _, c := range m.columns[first:] {
			columns = append(columns, c-back)
		}
		for _, c := range m.columns[:first] {
			columns = append(columns, c+m.lap()-back)
		}
		m.columns = columns
	}
}
