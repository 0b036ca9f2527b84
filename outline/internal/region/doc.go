// Package region removes a picture's overlaps: it finds the exact curves that bound its ink.
// Package ink defines a weight and a cull. A mark here is one fill or stroke, and not an accent.
//
// Which edges survive is decided on polygons, with exact integers, and the curves are restored afterwards:
//
//  1. The picture's tree is laid out as a list of marks and culls (plan.go).
//  2. Package stroke gives each mark's curves. They are flattened to rings on a grid of 1/1024 of a unit,
//     in which each edge remembers its curve and its times on it (flatten.go).
//  3. At each cull, package overlap replaces the rings by the boundary of the weights that are kept (cull.go).
//     The last cull keeps every positive weight.
//  4. Spikes and slits thinner than the flattening are dropped (spikes.go). Runs of edges become spans of their
//     curves again, and Newton's method moves their ends to where the curves really cross (rebuild.go).
//
// cull_deferred.go, cull_halves.go, cull_reuse.go and long_stroke.go only save time.
package region
