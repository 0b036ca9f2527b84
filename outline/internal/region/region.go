// Package region finds the exact curves that bound a picture's ink.
//
// Each curve is flattened, its edges remembering their times on it; package
// overlap decides which edges survive; and the survivors are turned back into
// spans of the curves, which meet where the curves really cross.
package region

import (
	"context"
	"math"
	"sync"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/overlap"
	"github.com/glyphc/glyphc/outline/internal/record"
	"github.com/glyphc/glyphc/outline/internal/stroke"
	"github.com/glyphc/glyphc/outline/internal/work"
)

// A Region is a part of the plane. Its loops do not cross, and have it on their left.
type Region struct {
	Loops  []Loop
	Curves []curve.Curve
	// Flatness is how near two curves may come before their order is in doubt.
	Flatness float64
}

// A Loop is a closed chain of spans. Where two curves run too close together
// to have a clear crossing, a span may start a few times the region's
// Flatness away from where the last one ended.
type Loop []Span

// A Span is the part of a region's curve from time T0 to time T1, which may be the earlier.
type Span struct {
	Curve  int32
	T0, T1 float64
}

const (
	// Flatness is fine enough for a font: what it can get wrong is far thinner than the grid.
	Flatness = 0.08
	// finestGrid is the steps to a unit at which topology is decided.
	finestGrid = 1024
	// maxRelativeDetail coarsens a picture far larger than any glyph, so that its edges stay few.
	maxRelativeDetail = 1 << 20
	// maxVertices bounds the memory of one picture's polygons to some 120 MB.
	maxVertices = 2_000_000
	// maxPooledVertices keeps one huge picture from pinning its buffers.
	maxPooledVertices = 1 << 18
)

// resolvers only saves allocations: no result depends on what it holds.
var resolvers = sync.Pool{New: func() any { return new(resolver) }}

type resolver struct {
	meter    *work.Meter
	plan     plan
	tracer   stroke.Tracer
	polygons overlap.Polygons
	aside    overlap.Polygons
	terms    []term
	layers   layers
	remover  overlap.Remover
	samples  []curve.Sample
	chords   []chord
	spans    []Span
	corners  []outline.Point
	renumber []int32
	// scale is the grid's steps to a unit.
	scale, flatness float64
}

// Resolve returns the region where a picture's weight is positive.
func Resolve(ctx context.Context, picture *record.Node, flatness float64) (Region, error) {
	return ResolveMetered(work.NewMeter(ctx), picture, flatness)
}

// ResolveMetered is Resolve as a part of some larger work.
func ResolveMetered(meter *work.Meter, picture *record.Node, flatness float64) (Region, error) {
	r := resolvers.Get().(*resolver)
	defer r.release()
	positive := record.Culled(picture, record.Positive())
	if err := r.run(meter, positive, flatness); err != nil {
		return Region{}, err
	}
	result := r.rebuild()
	return result, r.meter.Err()
}

// TotalWeight returns the integral of a picture's weight.
func TotalWeight(ctx context.Context, picture *record.Node) (float64, error) {
	// Chords cut off two thirds of this, times the perimeter.
	const flatness = 0.002
	r := resolvers.Get().(*resolver)
	defer r.release()
	if err := r.run(work.NewMeter(ctx), picture, flatness); err != nil {
		return 0, err
	}
	total := 0.0
	for _, ring := range r.polygons.Rings {
		total += r.area(ring) * float64(ring.Weight)
	}
	return total, nil
}

func (r *resolver) release() {
	if cap(r.polygons.Vertices) <= maxPooledVertices {
		resolvers.Put(r)
	}
}

// run leaves the picture in r.polygons.
func (r *resolver) run(meter *work.Meter, picture *record.Node, flatness float64) error {
	r.meter = meter
	r.tracer.Meter, r.tracer.Curves = r.meter, r.tracer.Curves[:0]
	r.polygons.Vertices, r.polygons.Rings, r.terms = r.polygons.Vertices[:0], r.polygons.Rings[:0], r.terms[:0]
	r.plan.make(picture, r.meter)
	r.flatness = max(flatness, r.plan.reach/maxRelativeDetail)
	for r.scale = finestGrid; r.scale*r.plan.reach > overlap.MaxCoordinate/2; {
		r.scale /= 2
	}
	r.layers.clear()
	opened, union := make([]int, 0, fewTerms), r.plan.isUnionOfStrokes()
	for i := range r.plan.steps {
		if !r.meter.Spend(1) {
			break
		}
		switch s := &r.plan.steps[i]; s.kind {
		case openStep:
			opened = append(opened, len(r.terms))
		case markStep:
			if union && isScribble(s.path) {
				r.drawInParts(*s)
			} else {
				r.draw(s)
			}
		case cullStep:
			last := len(opened) - 1
			r.cull(opened[last], s.filter, s.weight, last > 0 && opened[last-1] == opened[last] && leadsToCull(r.plan.steps[i+1:]))
			opened = opened[:last]
		}
	}
	return r.meter.Err()
}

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
		// Of a crowd of tiny curves, most need no edge.
		wasTiny := tiny
		if tiny = r.isNear(vertices[len(vertices)-1].Point, r.samples[1:]); tiny && wasTiny {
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
