package blend

import (
	"math"
	"sort"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline/internal/region"
)

const (
	// shortLine is the length below which a line earns no points of its own.
	shortLine = 12
	// turnWeight is the length that a radian of turning counts as, as a share of the loop's diagonal.
	turnWeight = 0.04
)

// A place counts a polyline's vertices, with a fraction for what lies between two.
type place = float64

// A vertex is a sample of a loop. A corner is two vertices at one point.
type vertex struct {
	at point
	// angle is the heading, counted on through whole turns.
	angle float64
	// extent grows with both length and turning, so that a corner has some too.
	extent float64
}

type pieceKind uint8

const (
	curved pieceKind = iota
	line
	corner
)

// A piece runs from its start to that of the next one.
type piece struct {
	start place
	kind  pieceKind
	label label
}

// A polyline is a loop as chords.
type polyline struct {
	// vertices go round twice and end at the first, so that any lap is a slice of them.
	vertices []vertex
	pieces   []piece
	area     float64
	// centre and size are those of the bounding box.
	centre, size point
	// radius is the extent of one radian.
	radius float64
}

func polylinesOf(shape region.Region) []*polyline {
	var polylines []*polyline
	for _, loop := range shape.Loops {
		if arcs, area := arcsOf(loop, shape.Curves); arcs != nil {
			polylines = append(polylines, newPolyline(arcs, area))
		}
	}
	return polylines
}

func newPolyline(arcs []arc, area float64) *polyline {
	box, count := geom.NoBox(), 0
	for _, s := range arcs {
		for _, sample := range s.samples {
			box, count = box.With(sample.At), count+1
		}
	}
	t := &polyline{vertices: make([]vertex, 0, 2*count+1), area: area, centre: box.Centre(), size: box.Max.Sub(box.Min)}
	t.radius = turnWeight * t.size.Length()
	t.extend(arcs[0].first().At, arcs[0].first().Heading)
	for i, s := range arcs {
		p := piece{start: place(len(t.vertices) - 1), label: s.label}
		if s.straight && s.first().Heading.Length() >= shortLine {
			p.kind = line
		}
		t.pieces = append(t.pieces, p)
		for _, sample := range s.samples[1:] {
			t.extend(sample.At, sample.Heading)
		}
		p.start, p.kind, p.label.corner = place(len(t.vertices)-1), corner, true
		if next := arcs[(i+1)%len(arcs)].first(); math.Abs(t.extend(next.At, next.Heading)) >= geom.MasterCornerAngle {
			t.pieces = append(t.pieces, p)
		}
	}
	first, end := t.vertices[0], t.vertices[len(t.vertices)-1]
	for _, v := range t.vertices[1:] {
		t.vertices = append(t.vertices, vertex{v.at, v.angle + end.angle - first.angle, v.extent + end.extent})
	}
	return t
}

// extend adds a vertex, and returns the turn that led to it.
func (t *polyline) extend(at, heading point) float64 {
	angle := math.Atan2(heading.Y, heading.X)
	if len(t.vertices) == 0 {
		t.vertices = append(t.vertices, vertex{at: at, angle: angle})
		return 0
	}
	last := t.vertices[len(t.vertices)-1]
	turn := angle - last.angle
	turn -= 2 * math.Pi * math.Round(turn/(2*math.Pi))
	t.vertices = append(t.vertices, vertex{at, last.angle + turn, last.extent + at.Sub(last.at).Length() + t.radius*math.Abs(turn)})
	return turn
}

func (t *polyline) lap() place { return place(len(t.vertices) / 2) }

// start returns where a piece starts, counting on into the second lap.
func (t *polyline) start(i int) place {
	return t.pieces[i%len(t.pieces)].start + t.lap()*place(i/len(t.pieces))
}

// needsPoint reports whether a piece starts where there must be a point.
func (t *polyline) needsPoint(i int) bool {
	n := len(t.pieces)
	return t.pieces[i%n].kind != curved || t.pieces[(i+n-1)%n].kind != curved
}

// pieceAt returns the index of the piece that holds a place, counting on into the second lap.
func (t *polyline) pieceAt(p place) int {
	return sort.Search(2*len(t.pieces), func(i int) bool { return t.start(i+1) > p })
}

func (t *polyline) at(p place) vertex {
	i := int(p)
	if i >= len(t.vertices)-1 {
		return t.vertices[len(t.vertices)-1]
	}
	a, b, share := t.vertices[i], t.vertices[i+1], p-place(i)
	return vertex{a.at.Lerp(b.at, share), a.angle + share*(b.angle-a.angle), a.extent + share*(b.extent-a.extent)}
}

// between returns the place that has a share of the extent from one place to another behind it.
func (t *polyline) between(from, to place, share float64) place {
	if share <= 0 {
		return from
	}
	start, end := t.at(from).extent, t.at(to).extent
	extent := start + share*(end-start)
	i := sort.Search(len(t.vertices), func(i int) bool { return t.vertices[i].extent > extent })
	if share >= 1 || i == len(t.vertices) {
		return to
	}
	a, b := t.vertices[i-1].extent, t.vertices[i].extent
	return min(max(place(i-1)+(extent-a)/(b-a), from), to)
}

// share is the inverse of between.
func (t *polyline) share(from, p, to place) float64 {
	start, end := t.at(from).extent, t.at(to).extent
	if p <= from || end <= start {
		return 0
	}
	return (t.at(p).extent - start) / (end - start)
}
