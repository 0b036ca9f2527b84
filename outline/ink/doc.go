// Package ink turns what pens draw into a font's outlines.
//
// A [Picture] records fills, strokes and culls, and costs almost nothing to
// build. [Resolve] finds where its weight is positive, as a [Shape] whose edges
// are still the exact curves. A Shape is then reduced, once, to cubics or to
// quadratics on the font's grid.
//
// All values but a [Blend] are immutable and may be shared among goroutines.
package ink
