package geom

import "github.com/glyphc/glyphc/outline"

// Inverse returns the map that undoes m, whose determinant must not be zero.
func Inverse(m outline.Affine) outline.Affine {
	det := m.Det()
	undo := outline.Affine{XX: m.YY / det, XY: -m.XY / det, YX: -m.YX / det, YY: m.XX / det}
	return outline.Affine{TX: -m.TX, TY: -m.TY, XX: 1, YY: 1}.Then(undo)
}
