package ink

import (
	"context"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/internal/reduce"
	"github.com/glyphc/glyphc/outline/internal/region"
)

// DefaultTolerance is how far, in font units, an outline may lie from the
// exact shape unless the caller says otherwise.
const DefaultTolerance = 1.0

// A Shape is a region without overlaps, bounded by exact curves. The zero value is empty.
type Shape struct{ region region.Region }

// Resolve returns the region where p's weight is positive. It fails if ctx is
// done, if a coordinate is not a number or is beyond some hundred million, or
// if p would take more than a few seconds.
func Resolve(ctx context.Context, p Picture) (Shape, error) {
	resolved, err := region.Resolve(ctx, p.root, region.Flatness)
	return Shape{resolved}, err
}

// TotalWeight returns the integral of p's weight over the plane, in square
// units. It fails as Resolve does.
func (p Picture) TotalWeight(ctx context.Context) (float64, error) {
	return region.TotalWeight(ctx, p.root)
}

// Cubics returns s as lines and cubics, within tolerance of the exact shape,
// rounding included. Corners and extrema go to the grid whatever the
// tolerance, so near them the error may reach 0.71 units. Edges that would
// touch are parted by a step of the grid, and specks and slivers finer than it
// are left out.
//
// Each contour starts at the lowest of its leftmost points, and they are in order of those.
// It fails if ctx is done, or if s would take more than a few seconds.
func (s Shape) Cubics(ctx context.Context, tolerance float64) ([]outline.Contour, error) {
	return reduce.Cubics(ctx, s.region, tolerance)
}

// Quadratics is as Cubics, but with lines and quadratics, which are also fitted to the exact shape.
func (s Shape) Quadratics(ctx context.Context, tolerance float64) ([]outline.QuadContour, error) {
	return reduce.Quadratics(ctx, s.region, tolerance)
}
