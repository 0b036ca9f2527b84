package ink

import (
	"context"
	"errors"

	"github.com/glyphc/glyphc/outline"
)

// DefaultTolerance is how far, in font units, an outline may lie from the
// exact shape unless the caller says otherwise.
const DefaultTolerance = 1.0

// A Shape is a region without overlaps, bounded by exact curves.
type Shape struct{}

// Resolve returns the region where p's weight is positive.
func Resolve(ctx context.Context, p Picture) (Shape, error) {
	return Shape{}, errors.ErrUnsupported
}

// TotalWeight returns the integral of p's weight over the plane, in square units.
func (p Picture) TotalWeight(ctx context.Context) (float64, error) {
	return 0, errors.ErrUnsupported
}

// Cubics returns s as lines and cubics, within tolerance of the exact shape.
func (s Shape) Cubics(tolerance float64) []outline.Contour { return nil }

// Quadratics returns s as lines and quadratics, within tolerance of the exact shape.
func (s Shape) Quadratics(tolerance float64) []outline.QuadContour { return nil }
