// Package fit draws smooth curves through points in the plane, and measures
// how smooth a curve is.
//
// [Spline] turns a chain of knots into exact Bézier segments, one a join. A
// join is of one of three kinds, which mix freely:
//
//   - [Dots], METAFONT's "..", is Hobby's spline, with tensions, curls and
//     directions. Its control points are METAFONT's.
//   - [Tilde], "~", is a spline that is linear in its knots: by default
//     DeRose and Barsky's curvature-continuous Catmull-Rom spline.
//   - [DoubleTilde], "~~", is as round as the first, and as local and as smooth
//     as the second. See [Round].
//
// A [Family] chooses another curve for the joins of its kind. [BarryGoldman]
// and [BetaSplineKnots] reach the parts of two families that knots cannot express.
//
// [ContinuityOf], [Curvature] and [SmoothnessOf] measure any Bézier curves.
//
// The package interpolates; it does not approximate sampled data, and it
// never lowers a curve's degree.
//
// # Sources
//
// Comments cite these by their authors' names.
//
//   - J. D. Hobby, "Smooth, Easy to Compute Interpolating Splines", 1986.
//   - T. D. DeRose and B. A. Barsky, "Geometric Continuity, Shape Parameters,
//     and Geometric Constructions for Catmull-Rom Splines", 1988.
//   - P. J. Barry and R. N. Goldman, "A Recursive Evaluation Algorithm for a
//     Class of Catmull-Rom Splines", 1988.
//   - B. A. Barsky and T. D. DeRose, "Geometric Continuity of Parametric
//     Curves".
package fit
