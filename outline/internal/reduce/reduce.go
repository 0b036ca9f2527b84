// Package reduce draws a region's exact edges with a font's curves, on its grid.
//
// Each loop is sampled. Knots go where a designer would put points: at corners,
// at the ends of lines and at extrema. They are rounded first, and the runs
// between them are then fitted with as few curves as the tolerance allows, so
// that the error which is measured is the error of the rounded outline.
package reduce

import (
	"context"
	"math"
	"sync"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/region"
	"github.com/glyphc/glyphc/outline/internal/work"
)

type point = outline.Point

const (
	// margin leaves a share of the tolerance for error between samples.
	margin = 0.97
	// finestTolerance is about the least that whole-number handles can meet.
	finestTolerance = 0.25
	// minFlatnesses keeps the tolerance above the region's own uncertainty.
	minFlatnesses = 3
	// sagShare is how far, in limits, the exact edge may bulge between two samples.
	sagShare = 0.2
	// maxPooledVertices keeps one huge shape from pinning its buffers.
	maxPooledVertices = 1 << 16
)

// reducers only saves allocations: no result depends on what it holds.
var reducers = sync.Pool{New: func() any { return new(reducer) }}

type reducer struct {
	meter  *work.Meter
	curves []curve.Curve
	// limit is the greatest error allowed at a sample.
	limit, flatness float64
	cubic           bool

	samples []curve.Sample
	ring    ring
	knots   []knot
	// leader is the knot whose run is being fitted.
	leader   *knot
	spare    []knot
	extremes []extreme
	// arena holds the vertices of the loop's runs, and dense those of one fit.
	arena, dense []vertex
	fitter       fitter
	fitted       []fitted
	pieces       []piece
	// lostInk is set once an outer contour has been too thin to keep.
	lostInk bool
	tangle  tangleFinder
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
	r.limit = margin * max(tolerance, minFlatnesses*shape.Flatness)
	r.flatness = max(shape.Flatness, sagShare*min(r.limit, 1))
	r.pieces, r.lostInk = r.pieces[:0], false
	contours := make([]contour, 0, len(shape.Loops))
	for _, loop := range shape.Loops {
		if c := r.reduceLoop(loop); c != nil {
			contours = append(contours, c)
		}
		if err := r.meter.Err(); err != nil {
			return nil, err
		}
	}
	addShelves(contours)
	if contours = r.untangled(contours); r.meter.Err() != nil {
		return nil, r.meter.Err()
	}
	arrange(contours)
	result := make([]C, len(contours))
	for i, c := range contours {
		result[i] = convert(c)
	}
	return result, nil
}

func (r *reducer) release() {
	if r.curves, r.meter = nil, nil; cap(r.ring)+cap(r.pieces) <= maxPooledVertices {
		reducers.Put(r)
	}
}

// reduceLoop returns nil for a loop too small or too thin for the grid.
func (r *reducer) reduceLoop(loop region.Loop) contour {
	if r.trace(loop); r.meter.Err() != nil {
		return nil
	}
	area, perimeter := r.ring.measure()
	if len(r.ring) < 3 || geom.IsSpeck(area, perimeter, geom.StaticSpeckArea, geom.ExactSpeckWidth) {
		return nil
	}
	r.ring.markLines()
	r.findKnots()
	r.addExtrema()
	r.mergeKnots()
	r.findStraightRuns()
	first := len(r.pieces)
	r.fitRuns()
	for pass := 0; pass < faithfulPasses && r.markUnfaithful(); pass++ {
		r.pieces = r.pieces[:first]
		r.fitRuns()
	}
	if r.meter.Err() != nil {
		return nil
	}
	c := contour(r.pieces[first:len(r.pieces):len(r.pieces)]).tidied()
	if rounded := c.area(); rounded*area <= 0 || c.isSpeck(rounded) {
		r.lostInk = r.lostInk || area > 0
		return nil
	}
	return c
}

// roundBias sends a half upwards whatever its noise, so that both edges of a stem go the same way.
const roundBias = 0.5 + 1.0/256

func round(v float64) float64 { return math.Floor(v + roundBias) }

func rounded(p point) point { return point{X: round(p.X), Y: round(p.Y)} }

// An axis is 0 for x and 1 for y.
type axis int

func (a axis) of(p point) float64 {
	if a == 0 {
		return p.X
	}
	return p.Y
}

func (a axis) set(p *point, v float64) {
	if a == 0 {
		p.X = v
	} else {
		p.Y = v
	}
}

func (a axis) other() axis { return 1 - a }

func clamp(v, lo, hi float64) float64 {
	if v > hi {
		return hi
	}
	if v > lo {
		return v
	}
	return lo
}
