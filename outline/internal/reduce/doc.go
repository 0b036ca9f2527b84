// Package reduce chooses an outline's points: it draws a region's exact edges with a font's curves, on its grid.
//
// The points that a designer would place are chosen and rounded first, and handles are fitted between
// them afterwards. So the error that is measured is that of the rounded outline. For each loop, it:
//
//  1. samples the exact curves into a ring of vertices (sample.go), and decides over all loops how
//     the sides of stems are rounded (stems.go);
//  2. finds the straight lines (lines.go);
//  3. puts a knot, which is an on-curve point, at each corner and end of a line (knots.go) and at each
//     extremum (extrema.go), rounds them, and merges those that nearly coincide (knots_merge.go);
//  4. fits each run, which is the edge from one knot to the next, with one spline if that meets the
//     tolerance, and else splits it at further points (runs.go);
//  5. for cubics, evens out the curvature across smooth joins (curvature_*.go).
//
// One fit (fit.go) takes target points from the run (targets.go), projects them onto the spline (project.go)
// and moves the handles by Gauss-Newton steps (solve.go), by turns. It then rounds the handles (round_handles.go).
// An error "in tolerances" is divided by the error allowed at its target, so that 1 just passes.
//
// Last, over all contours, long and barely sloping edges are partly levelled (shallow.go), and edges that
// rounding has made touch or cross are parted (collision*.go).
package reduce
