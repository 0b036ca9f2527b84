package draw

import (
	"math"

	"github.com/glyphc/glyphc/otf"
	"github.com/glyphc/glyphc/outline"
)

// A box bounds an outline. That of no ink has its corners at infinity, inside out.
type box struct{ min, max outline.Point }

func emptyBox() box {
	far := outline.Point{X: math.Inf(1), Y: math.Inf(1)}
	return box{far, far.Scale(-1)}
}

// bounds may be loose: it holds the control points.
func bounds(o otf.Outline) box {
	b := emptyBox()
	for _, contour := range o.Cubic {
		for _, edge := range contour {
			if b = b.with(edge.To.Point()); edge.Curved {
				b = b.with(edge.C1.Point()).with(edge.C2.Point())
			}
		}
	}
	for _, contour := range o.Quadratic {
		for _, p := range contour {
			b = b.with(p.Point())
		}
	}
	return b
}

func (b box) with(p outline.Point) box { return b.union(box{p, p}) }

func (b box) union(c box) box {
	return box{
		outline.Point{X: min(b.min.X, c.min.X), Y: min(b.min.Y, c.min.Y)},
		outline.Point{X: max(b.max.X, c.max.X), Y: max(b.max.Y, c.max.Y)},
	}
}

func (b box) transformed(m outline.Affine) box {
	image := emptyBox()
	if b == image {
		return image
	}
	for _, corner := range []outline.Point{b.min, {X: b.min.X, Y: b.max.Y}, b.max, {X: b.max.X, Y: b.min.Y}} {
		image = image.with(m.Apply(corner))
	}
	return image
}

func (b box) touches(c box) bool {
	return b.min.X <= c.max.X && c.min.X <= b.max.X && b.min.Y <= c.max.Y && c.min.Y <= b.max.Y
}
