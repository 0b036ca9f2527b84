package region

import (
	"math"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/overlap"
	"github.com/glyphc/glyphc/outline/internal/record"
	"github.com/glyphc/glyphc/outline/internal/work"
)

// draw adds the rings of one fill or stroke.
func (r *resolver) draw(s *step) {
	t, first, kind := &r.tracer, len(r.polygons.Rings), strokeTerm
	t.Begin(s.path, s.fill, s.pen, s.source)
	switch {
	case t.IsDot():
		r.addRing(s.weight)
	case s.fill:
		kind = fillTerm
		r.addRing(s.weight)
	case !t.HasPen():
	case !s.path.Closed:
		t.Double()
		r.addRing(s.weight)
	case s.fitsInPen():
		// Where the pen never leaves a point, it never passes it either, and
		// the convolution has a hole. An open path has none.
		t.Double()
		r.addRing(1)
		r.remover.Keep(&r.polygons, first, record.Positive().Keeps, s.weight, r.meter)
	default:
		r.addRing(s.weight)
		t.Reverse()
		r.addRing(s.weight)
	}
	r.endTerm(first, kind)
}

// addRing traces the current path and flattens its curves onto the grid.
func (r *resolver) addRing(weight int) {
	first := r.tracer.Trace()
	vertices := r.polygons.Vertices
	start, tiny := len(vertices), false
	for i := first; i < len(r.tracer.Curves); i++ {
		c := &r.tracer.Curves[i]
		r.samples = c.AppendSamples(r.samples[:0], c.From, c.To, r.flatness)
		if len(vertices) > maxVertices {
			r.meter.Fail(work.ErrTooComplex)
		}
		if !r.meter.Spend(len(r.samples) * (2 + len(c.Spine)*len(c.Spine)/8)) {
			return
		}
		if len(vertices) == start {
			vertices = append(vertices, overlap.Vertex{Point: r.onGrid(r.samples[0].At)})
		}
		// In a series of tiny curves, most need no edge.
		wasTiny := tiny
		tiny = r.isNear(vertices[len(vertices)-1].Point, r.samples[1:])
		if tiny && wasTiny {
			continue
		}
		vertices = work.Reserve(vertices, len(r.samples))
		from := float32(c.From)
		for _, s := range r.samples[1:] {
			last := &vertices[len(vertices)-1]
			if p := r.onGrid(s.At); p != last.Point {
				last.Curve, last.T0, last.T1 = int32(i), from, float32(s.T)
				from = last.T1
				vertices = append(vertices, overlap.Vertex{Point: p})
			}
		}
	}
	// The ends differ by less than the flatness.
	if last := len(vertices) - 1; last > start {
		vertices[last].Point = vertices[start].Point
		if vertices[last-1].Point == vertices[last].Point {
			vertices = vertices[:last]
		}
	}
	r.polygons.Vertices = vertices
	r.polygons.Close(start, weight)
}

// isNear reports whether all the samples are within the flatness of a vertex.
func (r *resolver) isNear(vertex overlap.Point, samples []curve.Sample) bool {
	p := r.offGrid(vertex)
	for _, s := range samples {
		if gap := s.At.Sub(p); gap.Dot(gap) > r.flatness*r.flatness {
			return false
		}
	}
	return true
}

func (r *resolver) onGrid(p outline.Point) overlap.Point {
	return overlap.Point{X: int32(math.Floor(p.X*r.scale + 0.5)), Y: int32(math.Floor(p.Y*r.scale + 0.5))}
}

func (r *resolver) offGrid(p overlap.Point) outline.Point {
	return outline.Point{X: float64(p.X), Y: float64(p.Y)}.Scale(1 / r.scale)
}

// area is positive if a ring runs anticlockwise.
func (r *resolver) area(ring overlap.Ring) float64 {
	vertices := r.polygons.Vertices[ring.Start:ring.End]
	origin, twice := r.offGrid(vertices[0].Point), 0.0
	for i, v := range vertices[1:] {
		twice += r.offGrid(vertices[i].Point).Sub(origin).Cross(r.offGrid(v.Point).Sub(origin))
	}
	return twice / 2
}
