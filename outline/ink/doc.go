// Package ink turns what pens draw into a font's outlines.
//
// Two words here are METAFONT's. The weight of a point is the number of layers of
// ink on it: drawing adds one, and undrawing takes one away. A cull keeps the
// places whose weight is in some range, which is how ink is merged, cut and erased.
//
// A [Picture] records fills, strokes and culls, and costs almost nothing to
// build. [Resolve] removes its overlaps: it finds where the weight is positive, as
// a [Shape] whose edges are still the exact curves. [Shape.Cubics] and
// [Shape.Quadratics] then choose the points, on the font's grid.
//
// All values but a [Blend] are immutable and may be shared among goroutines.
package ink
