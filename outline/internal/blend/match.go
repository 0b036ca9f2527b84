package blend

import (
	"math"
	"slices"
)

// advisers is how many of the nearest members a new one is compared with.
const advisers = 4

// add gives a new member its columns. The others come nearest first.
func (t *track) add(m *member, others []*member, distances []float64) {
	if !m.copyColumns(others[0]) {
		t.alignWith(m, t.profile(others[:min(advisers, len(others))], distances))
	}
	t.members = append(t.members, m)
}

// copyColumns matches m piece for piece with a twin, if the same strokes drew both in the same order.
func (m *member) copyColumns(twin *member) bool {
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
func (m *member) headsAs(twin *member, shift int) bool {
	for i, p := range twin.pieces {
		if math.Cos(twin.at(p.start).angle-m.at(m.start(i+shift)).angle) < 0 {
			return false
		}
	}
	return true
}

// sketchOf describes what lies between two places.
func (t *trace) sketchOf(from, to place) sketch {
	start, end := t.at(from), t.at(to)
	offset := start.at.Sub(t.centre)
	s := sketch{mass: end.mass - start.mass, start: point{X: offset.X / t.size.X, Y: offset.Y / t.size.Y}}
	for i := range s.glances {
		p := t.between(from, to, (float64(i)+0.5)/glances)
		piece := t.pieces[t.pieceAt(p)%len(t.pieces)]
		s.glances[i] = glance{heading: direction(t.at(p).angle), label: piece.label}
		if piece.kind == corner {
			s.glances[i].sharpness = 1
		}
	}
	return s
}

// profile describes what follows each column, as a mean in which nearer members count for more.
func (t *track) profile(members []*member, distances []float64) []sketch {
	profile := make([]sketch, len(t.hard))
	for c := range profile {
		mean := &profile[c]
		total, heaviest := 0.0, 0.0
		for _, m := range members {
			s, weight := m.sketchOf(m.column(c), m.column(c+1)), 1/(1+distances[m.master]*distances[m.master])
			total, mean.start = total+weight, mean.start.Add(s.start.Scale(weight))
			weight *= s.mass
			mean.mass += weight
			for i, g := range s.glances {
				sum := &mean.glances[i]
				sum.heading, sum.sharpness = sum.heading.Add(g.heading.Scale(weight)), sum.sharpness+g.sharpness*weight
				if weight > heaviest {
					sum.label = g.label
				}
			}
			heaviest = max(heaviest, weight)
		}
		for i := range mean.glances {
			if g := &mean.glances[i]; mean.mass > 0 {
				g.heading, g.sharpness = g.heading.Unit(), g.sharpness/mean.mass
			}
		}
		mean.mass, mean.start, mean.hard = mean.mass/total, mean.start.Scale(1/total), t.hard[c]
	}
	return profile
}

// alignWith matches m with the track by shape. A corner or a line's end that
// only m has becomes a new column, which the other members get in proportion.
func (t *track) alignWith(m *member, profile []sketch) {
	own := make([]sketch, len(m.pieces))
	for i := range own {
		own[i] = m.sketchOf(m.start(i), m.start(i+1))
		own[i].hard = m.startsHard(i)
	}
	path := align(profile, own, m.radius)
	first := path[0].a
	t.rotate(first)
	profile = slices.Concat(profile[first:], profile[:first])

	var hard []bool
	columns := make([][]place, len(t.members))
	// add puts a column some way after an old one.
	add := func(old int, share float64, at place, isHard bool) {
		for i, other := range t.members {
			columns[i] = append(columns[i], other.between(other.column(old), other.column(min(old+1, len(profile))), share))
		}
		hard, m.columns = append(hard, isHard), append(m.columns, at)
	}
	for i, to := range path[1:] {
		from := path[i]
		a0, a1, start, end := from.a-first, to.a-first, m.start(from.b), m.start(to.b)
		add(a0, 0, start, a0 < a1 && t.hard[a0] || from.b < to.b && m.startsHard(from.b))
		total, behind, b := massOf(profile[a0:a1]), 0.0, from.b+1
		for a := a0; a < a1; a++ {
			if a > a0 {
				add(a, 0, max(m.between(start, end, ratio(behind, total)), m.columns[len(m.columns)-1]), t.hard[a])
			}
			for ; b < to.b; b++ {
				into := m.share(start, m.start(b), end)*total - behind
				if into > profile[a].mass && a < a1-1 {
					break
				}
				if m.startsHard(b) {
					add(a, ratio(into, profile[a].mass), max(m.start(b), m.columns[len(m.columns)-1]), true)
				}
			}
			behind += profile[a].mass
		}
	}
	for i, other := range t.members {
		other.columns = columns[i]
	}
	t.hard = hard
}

func ratio(part, whole float64) float64 {
	if whole <= 0 {
		return 0
	}
	return part / whole
}

// rotate makes a column the first.
func (t *track) rotate(first int) {
	t.hard = slices.Concat(t.hard[first:], t.hard[:first])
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
