package vary

import (
	"math"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/internal/inkrecord"
	"github.com/glyphc/glyphc/outline/ink"
)

// A piece is some ink at one location that gets contours of its own: a fill or
// a stroke less what was erased from it, several of those, or the whole glyph.
type piece struct {
	picture ink.Picture
	// mark is nil unless the piece is one fill or stroke, from which nothing was erased.
	mark *inkrecord.Mark

	// The rest is filled in when it is first needed.
	shape    ink.Shape
	resolved *boundary
	topology topology
	// flattened is the path of a plain fill, which takes no overlap removal.
	flattened *boundary
}

func newPiece(p ink.Picture) *piece { return &piece{picture: p, mark: inkrecord.Alone(p)} }

// isPlainFill reports whether the piece's edge is the very path that the source gave.
func (p *piece) isPlainFill() bool {
	return p.mark != nil && p.mark.Fill && p.mark.Path.Closed && !p.mark.HasPen()
}

// isRing reports whether the piece is a pen's stroke round a closed path.
func (p *piece) isRing() bool { return p.mark != nil && !p.mark.Fill && p.mark.Path.Closed }

// resolvePiece removes a piece's overlaps, once.
func (g *glyph) resolvePiece(p *piece, at location) error {
	if p.resolved != nil {
		return nil
	}
	shape, err := g.resolve(p.picture, at)
	if err != nil {
		return err
	}
	polygons := shape.Polygons()
	for _, polygon := range polygons {
		if err := g.checkRange(polygon, at); err != nil {
			return err
		}
	}
	p.shape, p.resolved, p.topology = shape, boundaryOf(polygons), topologyOf(polygons)
	return nil
}

func (g *glyph) resolve(p ink.Picture, at location) (ink.Shape, error) {
	shape, err := ink.Resolve(g.ctx, p)
	if err != nil && g.ctx.Err() == nil {
		err = g.faultAt(at, "%v", err)
	}
	return shape, err
}

func (g *glyph) checkRange(points []point, at location) error {
	for _, p := range points {
		if !(math.Abs(p.X) <= math.MaxInt16 && math.Abs(p.Y) <= math.MaxInt16) {
			return g.faultAt(at, "its outline goes beyond ±32767, which is what a font can hold")
		}
	}
	return nil
}

// edgeOf returns a piece's boundary, without removing overlaps if it is a plain fill.
func (g *glyph) edgeOf(p *piece, at location) (*boundary, error) {
	if !p.isPlainFill() {
		err := g.resolvePiece(p, at)
		return p.resolved, err
	}
	if p.flattened == nil {
		g.polygon = g.polygon[:0]
		for _, s := range p.mark.Path.Segments {
			if err := g.checkRange(s, at); err != nil {
				return nil, err
			}
			g.polygon = appendFlattened(g.polygon, s)
		}
		p.flattened = boundaryOf([][]point{g.polygon})
	}
	return p.flattened, nil
}

// A topology counts contours: those round ink, and those round counters.
type topology struct{ outer, inner int }

func topologyOf(polygons [][]point) topology {
	var t topology
	for _, polygon := range polygons {
		if area, _ := geom.AreaAndPerimeter(polygon); area > 0 {
			t.outer++
		} else {
			t.inner++
		}
	}
	return t
}

// sweepsWith reports whether two pieces are marks whose knots and pens correspond one to one.
func (p *piece) sweepsWith(q *piece) bool {
	a, b := p.mark, q.mark
	return a != nil && b != nil && a.Fill == b.Fill && a.Path.Closed == b.Path.Closed && (a.Path.Closed || !a.Fill) &&
		len(a.Path.Segments) == len(b.Path.Segments) && len(a.Vertices) == len(b.Vertices)
}

// knotsOf returns the coordinates of the paths and pens of some pieces, or nil if one is not a bare mark.
func knotsOf(pieces []*piece) []float64 {
	knots := []float64{}
	add := func(points []point) {
		for _, p := range points {
			knots = append(knots, p.X, p.Y)
		}
	}
	for _, p := range pieces {
		if p.mark == nil {
			return nil
		}
		for _, s := range p.mark.Path.Segments {
			add(s)
		}
		add(p.mark.Vertices)
		m := p.mark.Ellipse
		knots = append(knots, m.XX, m.XY, m.YX, m.YY, m.TX, m.TY)
	}
	return knots
}

// greatestDifference is infinite for vectors of different lengths.
func greatestDifference(a, b []float64) float64 {
	if len(a) != len(b) {
		return math.Inf(1)
	}
	most := 0.0
	for i, v := range a {
		most = max(most, math.Abs(v-b[i]))
	}
	return most
}
