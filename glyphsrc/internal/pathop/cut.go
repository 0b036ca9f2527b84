package pathop

import "github.com/glyphc/glyphc/outline"

// CutBefore returns what follows the crossing of p with q that [Intersection] picks, or all of p if there is none.
func CutBefore(p, q outline.Path, spend func(int)) outline.Path {
	_, after := Cut(p, q, spend)
	return after
}

// Cut returns both what CutBefore takes away and what it leaves.
func Cut(p, q outline.Path, spend func(int)) (before, after outline.Path) {
	t, _, meet := Intersection(p, q, false, spend)
	if !meet {
		return Subpath(p, 0, 0), p
	}
	return Subpath(p, 0, t), Subpath(p, t, float64(Length(p)))
}

// CutAfter is CutBefore from the other end.
func CutAfter(p, q outline.Path, spend func(int)) outline.Path {
	return CutBefore(p.Reversed(), q, spend).Reversed()
}

// BuildCycle returns the closed path that runs along each of some paths in turn,
// from an early crossing with the one before to a late one with the next. As in
// MetaPost, a segment of no length joins each part to the next.
//
// If two neighbours never meet, it returns false, and the index of the second.
func BuildCycle(paths []outline.Path, spend func(int)) (cycle outline.Path, apart int, ok bool) {
	n := len(paths)
	enter, leave := make([]float64, n), make([]float64, n)
	for i, p := range paths {
		before := (i + n - 1) % n
		t, back, meet := Intersection(p, paths[before].Reversed(), false, spend)
		if !meet {
			return cycle, i, false
		}
		enter[i], leave[before] = t, float64(Length(paths[before]))-back
	}
	parts := make([]outline.Path, n)
	for i, p := range paths {
		parts[i] = Subpath(p, enter[i], leave[i])
	}
	for i, part := range parts {
		from, to := part.Segments[len(part.Segments)-1].End(), parts[(i+1)%n].Segments[0].Start()
		cycle.Segments = append(append(cycle.Segments, part.Segments[:Length(part)]...), outline.Segment{from, from, to, to})
	}
	cycle.Closed = true
	return cycle, 0, true
}
