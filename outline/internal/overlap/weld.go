package overlap

import "slices"

// Two slanted edges that abut in the source, such as a bar's end and an italic stem, seldom do so on the grid.
// Rounding moves each vertex by up to 0.71 of a step, which is more than a hot square catches, and would
// leave a crack. So before snapping, each is bent through the ends of the other.
const (
	// maxWeldGap, in steps, is for the rounding of both edges.
	maxWeldGap = 3
	// minWeldLength, in steps, keeps the tiny edges at a tangent contact from passing as collinear.
	minWeldLength = 512
)

// noteWelds adds to s.welds if edges e and f are all but collinear.
func (s *snapper) noteWelds(e, f int32) {
	v := s.vertices
	length := func(edge int32) int64 {
		return int64(max(abs(v[edge+1].X-v[edge].X), abs(v[edge+1].Y-v[edge].Y)))
	}
	if length(e) < length(f) {
		e, f = f, e
	}
	gap := max(abs(orientation(v[e].Point, v[e+1].Point, v[f].Point)), abs(orientation(v[e].Point, v[e+1].Point, v[f+1].Point)))
	if gap > maxWeldGap*length(e) || length(f) < minWeldLength {
		return
	}
	for _, pair := range [4][2]int32{{e, f}, {e, f + 1}, {f, e}, {f, e + 1}} {
		a, b, p := v[pair[0]].Point, v[pair[0]+1].Point, v[pair[1]].Point
		if boxOf(a, b).Meets(boxOf(p, p)) && p != a && p != b {
			s.welds, s.cracked = append(s.welds, cutOf(pair[0], a, p)), s.cracked || !entersHotSquare(a, b, p)
		}
	}
}

// weld puts the points of s.welds into the rings from first on.
func (s *snapper) weld(p *Polygons, first int) {
	welds, vertices := sortedCuts(s.welds), slices.Clone(s.vertices)
	p.Vertices = p.Vertices[:s.base]
	for i := range p.Rings[first:] {
		ring, start := &p.Rings[first+i], int32(len(p.Vertices))
		for edge := ring.Start - s.base; edge < ring.End-s.base; edge++ {
			v := vertices[edge]
			for ; len(welds) > 0 && welds[0].edge == edge; welds = welds[1:] {
				v.T1 = welds[0].time(vertices)
				p.Vertices = append(p.Vertices, v)
				v = Vertex{welds[0].at, v.Curve, v.T1, vertices[edge].T1}
			}
			p.Vertices = append(p.Vertices, v)
		}
		ring.Start, ring.End = start, int32(len(p.Vertices))
	}
}
