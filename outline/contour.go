package outline

// A GridPoint is a position in whole font units.
type GridPoint struct{ X, Y int }

// Point returns p as a point of the plane.
func (p GridPoint) Point() Point { return Point{float64(p.X), float64(p.Y)} }

// A Contour is a closed outline of lines and cubics, as CFF and UFO hold it.
// Each edge starts where the one before it ends, and the first where the last
// ends. Ink lies on its left, so an outer contour runs anticlockwise.
type Contour []Edge

// An Edge is a line or, if Curved, a cubic with the handles C1 and C2.
type Edge struct {
	C1, C2, To GridPoint
	Curved     bool
}

// Start returns the point where c starts and ends. c must not be empty.
func (c Contour) Start() GridPoint { return c[len(c)-1].To }

// Path returns c as a closed path.
func (c Contour) Path() Path {
	segments := make([]Segment, len(c))
	for i, e := range c {
		from := c[(i+len(c)-1)%len(c)].To.Point()
		if e.Curved {
			segments[i] = Segment{from, e.C1.Point(), e.C2.Point(), e.To.Point()}
		} else {
			segments[i] = Segment{from, e.To.Point()}
		}
	}
	return Path{segments, true}
}

// A QuadContour is a closed outline of lines and quadratics, as TrueType holds
// it: midway between two neighbouring off-curve points lies an implied
// on-curve one. Ink lies on its right, so an outer contour runs clockwise.
type QuadContour []QuadPoint

// A QuadPoint is a point on the outline, or the control point of a quadratic.
type QuadPoint struct {
	GridPoint
	OnCurve bool
}

// Path returns c as a closed path.
func (c QuadContour) Path() Path {
	segments := make([]Segment, 0, len(c))
	for i, p := range c {
		before, after := c[(i+len(c)-1)%len(c)], c[(i+1)%len(c)]
		switch {
		case !p.OnCurve:
			segments = append(segments, Segment{p.joinWith(before), p.Point(), p.joinWith(after)})
		case after.OnCurve:
			segments = append(segments, Segment{p.Point(), after.Point()})
		}
	}
	return Path{segments, true}
}

// joinWith returns where the quadratic of p ends, on the side of its neighbour.
func (p QuadPoint) joinWith(neighbour QuadPoint) Point {
	if neighbour.OnCurve {
		return neighbour.Point()
	}
	return p.Point().Lerp(neighbour.Point(), 0.5)
}
