package reduce

import (
	"context"
	"slices"
	"sync"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/region"
	"github.com/glyphc/glyphc/outline/internal/work"
)

type point = outline.Point

const (
	// toleranceShare leaves a share of the tolerance for error between samples.
	toleranceShare = 0.97
	// finestTolerance is about the least that whole-number handles can meet.
	finestTolerance = 0.25
	// minToleranceInFlatnesses keeps the tolerance above the region's own uncertainty.
	minToleranceInFlatnesses = 3
	// sagShare is how far, in tolerances, the exact edge may bulge between two samples.
	sagShare = 0.2
	// maxPooledVertices keeps one huge shape from pinning its buffers.
	maxPooledVertices = 1 << 16
)

// reducers only saves allocations: no result depends on what it holds.
var reducers = sync.Pool{New: func() any { return new(reducer) }}

// A reducer holds the settings and the buffers for reducing one region.
type reducer struct {
	meter  *work.Meter
	curves []curve.Curve
	// tolerance is the greatest error allowed at a sample.
	tolerance, flatness float64
	cubic               bool

	samples []curve.Sample
	// ring is the one of rings that is being worked on. They lie in ringBuffer, if they fit.
	ring, ringBuffer ring
	rings            []sampledLoop
	stems            stemGrid
	knots            []knot
	// runStart is the knot at the start of the run that is being fitted.
	runStart   *knot
	spareKnots []knot
	extrema    []extremum
	// arena holds the vertices of the loop's runs, and dense those of one fit.
	arena, dense []vertex
	fitter       fitter
	fitted       []fittedCubic
	pieces       []piece
	// droppedOuter is set once an outer contour has been too thin to keep, which may leave its holes behind.
	droppedOuter bool
	collisions   collisionFinder
}

// Cubics returns the edge of a region as lines and cubics.
func Cubics(ctx context.Context, shape region.Region, tolerance float64) ([]outline.Contour, error) {
	return reduce(ctx, shape, tolerance, true, cubicContour)
}

// Quadratics returns the edge of a region as lines and quadratics.
func Quadratics(ctx context.Context, shape region.Region, tolerance float64) ([]outline.QuadContour, error) {
	return reduce(ctx, shape, tolerance, false, quadContour)
}

func reduce[C any](ctx context.Context, shape region.Region, tolerance float64, cubic bool, convert func(contour) C) ([]C, error) {
	r := reducers.Get().(*reducer)
	defer r.release()
	r.meter = work.NewMeter(ctx)
	if !(tolerance > finestTolerance) {
		tolerance = finestTolerance
	}
	r.curves, r.cubic = shape.Curves, cubic
	r.tolerance = toleranceShare * max(tolerance, minToleranceInFlatnesses*shape.Flatness)
	r.flatness = max(shape.Flatness, sagShare*min(r.tolerance, 1))
	r.pieces, r.droppedOuter = r.pieces[:0], false
	contours := make([]contour, 0, len(shape.Loops))
	// A stem may lie between two loops, so a letter's are all taken at once. With more loops than
	// maxSides there are too many sides to pair into stems, and taking them in batches bounds the memory.
	for loops := range slices.Chunk(shape.Loops, maxSides) {
		r.sampleLoops(loops)
		r.stems.settle(tolerance)
		for _, loop := range r.rings {
			r.ring = loop.ring
			if r.meter.Err() != nil {
				break
			}
			if c := r.reduceRing(loop.area); c != nil {
				contours = append(contours, c)
			}
		}
		if err := r.meter.Err(); err != nil {
			return nil, err
		}
	}
	levelShallowEdges(contours)
	contours = r.withoutCollisions(contours)
	if r.meter.Err() != nil {
		return nil, r.meter.Err()
	}
	putInCanonicalOrder(contours)
	result := make([]C, len(contours))
	for i, c := range contours {
		result[i] = convert(c)
	}
	return result, nil
}

func (r *reducer) release() {
	r.curves, r.meter = nil, nil
	if cap(r.ringBuffer)+cap(r.pieces) <= maxPooledVertices {
		reducers.Put(r)
	}
}

// sampleLoops sets r.rings to the samples of the loops that are large enough for the grid,
// and notes in r.stems their edges that may be the sides of stems.
func (r *reducer) sampleLoops(loops []region.Loop) {
	r.stems.reset()
	clear(r.rings)
	r.rings, r.ring = r.rings[:0], r.ringBuffer
	total := 0
	for _, loop := range loops {
		r.sampleLoop(loop)
		if r.meter.Err() != nil {
			return
		}
		area, perimeter := r.ring.measure()
		if n := len(r.ring); n >= 3 && !geom.IsSpeck(area, perimeter, geom.StaticSpeckArea, geom.ExactSpeckWidth) {
			r.stems.addSides(r.ring)
			r.rings, r.ring, total = append(r.rings, sampledLoop{r.ring[:n:n], area}), r.ring[n:], total+n
		}
	}
	r.ringBuffer = work.Reserve(r.ringBuffer, min(total, maxPooledVertices))
}

// A sampledLoop is a ring and its signed area.
type sampledLoop struct {
	ring ring
	area float64
}

// reduceRing returns the contour for r.ring, or nil if rounding leaves too little of its area.
func (r *reducer) reduceRing(area float64) contour {
	r.ring.markLines(&r.stems)
	r.findKnots()
	r.addExtrema()
	r.mergeKnots()
	r.findStraightRuns()
	first := len(r.pieces)
	r.fitRuns()
	for pass := 0; pass < splitPasses && r.markCurvatureJumps(); pass++ {
		r.pieces = r.pieces[:first]
		r.fitRuns()
	}
	if r.meter.Err() != nil {
		return nil
	}
	c := contour(r.pieces[first:len(r.pieces):len(r.pieces)]).simplified()
	if rounded := c.area(); rounded*area <= 0 || c.isSpeck(rounded) {
		r.droppedOuter = r.droppedOuter || area > 0
		return nil
	}
	return c
}
