// Package outline is glyphc's plane geometry: points, affine maps, Bézier
// segments of any degree, and paths made of them.
//
// Everything here is an exact, immutable value. Pens, overlap removal and
// the reduction to a font's curves are in package ink, below this one.
package outline
