package pathop

import (
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

// Bounds returns the least box that holds the curves of some paths.
func Bounds(paths ...outline.Path) geom.Box {
	box := geom.NoBox()
	for _, p := range paths {
		for _, s := range p.Segments {
			box = box.With(s.Start()).With(s.End())
		}
	}
	// Each halving quarters the gap between a curve and its control points, so these are always enough.
	const halvings = 20
	var include func(s outline.Segment, halvings int)
	include = func(s outline.Segment, halvings int) {
		if halvings > 0 && !box.Grown(boundsNoise).Contains(geom.BoxOf(s...)) {
			before, after := s.Split(0.5)
			box = box.With(after[0])
			include(before, halvings-1)
			include(after, halvings-1)
		}
	}
	for _, p := range paths {
		for _, s := range p.Segments {
			include(s, halvings)
		}
	}
	return box
}

// boundsNoise is how far, in units, a curve may stand out of its bounds: less than "show" prints.
const boundsNoise = 1e-6
