// Package shape makes ink from paths and from other ink: strokes whose width
// varies, offsets, fillets, and unions and their like.
//
// The result is always a picture of plain fills, so it meets the same overlap
// removal and reduction as any other.
//
// A stroke's edge is P + uN: its path, moved along the normal by the width on that
// side. Package approx writes each edge as Béziers, with the same number for each
// segment unless it turns very tightly, so that strokes interpolate. Nothing is
// trimmed. Instead the outline is laid so that its winding number counts the times
// that the cross-section passes over a point: it goes through the knot on the inside
// of a corner, and round the centres of curvature where an edge runs backwards (Nehab,
// "Converting stroked primitives to filled primitives", 2020).
//
// An offset is one such edge for each contour of the merged ink. A fillet is the arc
// whose centre is where the offsets of a corner's two edges cross.
package shape
