package region

import (
	"context"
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

// A resolver holds the state and the buffers for resolving one picture.
type resolver struct {
	meter  *work.Meter
	plan   plan
	tracer stroke.Tracer
	// polygons is a stack of the rings so far, which terms divides among their marks and culls.
	polygons overlap.Polygons
	scratch  overlap.Polygons
	// saved holds the results of the culls that have copies.
	saved    overlap.Polygons
	terms    []term
	deferred deferredCulls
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
	if cap(r.polygons.Vertices)+cap(r.saved.Vertices) <= maxPooledVertices {
		resolvers.Put(r)
	}
}

// run carries out a picture's marks and culls, and leaves the result in r.polygons.
func (r *resolver) run(meter *work.Meter, picture *record.Node, flatness float64) error {
	r.meter = meter
	r.tracer.Meter, r.tracer.Curves = r.meter, r.tracer.Curves[:0]
	r.polygons.Vertices, r.polygons.Rings, r.terms = r.polygons.Vertices[:0], r.polygons.Rings[:0], r.terms[:0]
	r.plan.layOut(picture, r.meter)
	r.flatness = max(flatness, r.plan.maxCoordinate/maxRelativeDetail)
	for r.scale = finestGrid; r.scale*r.plan.maxCoordinate > overlap.MaxCoordinate/2; {
		r.scale /= 2
	}
	r.deferred.clear()
	r.saved.Truncate(0)
	opened, union := make([]int, 0, fewTerms), r.plan.isUnionOfStrokes()
	for i := range r.plan.steps {
		if !r.meter.Spend(1) {
			break
		}
		switch s := &r.plan.steps[i]; s.kind {
		case openStep:
			opened = append(opened, len(r.terms))
		case markStep:
			if union && turnsBackOften(s.path) {
				r.drawInParts(*s)
			} else {
				r.draw(s)
			}
		case copyStep:
			r.addCopy(s)
		case cullStep:
			last := len(opened) - 1
			mayWait := !s.copied && last > 0 && opened[last-1] == opened[last] && leadsToCull(r.plan.steps[i+1:])
			r.cull(opened[last], s.filter, s.weight, mayWait)
			if s.copied {
				r.save(s, opened[last])
			}
			opened = opened[:last]
		}
	}
	return r.meter.Err()
}
