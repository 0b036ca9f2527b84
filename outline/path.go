package outline

// A Path is a chain of segments, each starting where the last one ended, with
// one unit of time in each. A closed path's last segment ends at its start.
// A path that is a single point has one segment, of that one point.
type Path struct {
	Segments []Segment
	Closed   bool
}

// Reversed returns the same path, run backwards.
func (p Path) Reversed() Path {
	segments := make([]Segment, len(p.Segments))
	for i, s := range p.Segments {
		segments[len(segments)-1-i] = s.Reversed()
	}
	return Path{segments, p.Closed}
}

// Transformed returns the image of p under m.
func (p Path) Transformed(m Affine) Path {
	count := 0
	for _, s := range p.Segments {
		count += len(s)
	}
	points := make([]Point, 0, count)
	segments := make([]Segment, len(p.Segments))
	for i, s := range p.Segments {
		first := len(points)
		for _, point := range s {
			points = append(points, m.Apply(point))
		}
		segments[i] = points[first:len(points):len(points)]
	}
	return Path{segments, p.Closed}
}
