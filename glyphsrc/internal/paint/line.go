package paint

import (
	"cmp"
	"math"
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/glyphsrc/internal/shape"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// A Line says how a stroke is finished. Only an elliptical pen has caps and joins: a polygon leaves all that it sweeps.
type Line struct {
	Cap        shape.Cap
	Join       shape.Join
	MitreLimit float64
	Dashes     Dashes
}

// Dashes are the lengths of a dash and a gap in turn, and how far into them a path starts. The zero value is a solid line.
type Dashes struct {
	lengths []float64
	into    float64
}

// DashesOf reads a pattern in a picture of strokes, each of which covers a dash's range of x. The pattern
// repeats after the width of them all, or after their height above the axis if that is more.
func DashesOf(p *Picture) (d Dashes, ok bool) {
	var spans []geom.Box
	for _, o := range p.objects {
		if o.Kind != Stroked {
			return d, false
		}
		spans = append(spans, pathop.Bounds(o.Path))
	}
	if len(spans) == 0 {
		return d, true
	}
	slices.SortStableFunc(spans, func(a, b geom.Box) int { return cmp.Compare(a.Min.X, b.Min.X) })
	start := spans[0].Min.X
	period := max(spans[len(spans)-1].Max.X-start, math.Abs(spans[0].Min.Y))
	for i, span := range spans {
		next := start + period
		if i+1 < len(spans) {
			next = spans[i+1].Min.X
		}
		if next < span.Max.X-overlapNoise {
			return Dashes{}, false
		}
		d.lengths = append(d.lengths, span.Width(), max(next-span.Max.X, 0))
	}
	d.into = -start
	return d, period > overlapNoise
}

// overlapNoise is by how much rounding may make two dashes overlap.
const overlapNoise = 1e-4

// workingWidth is the pen's size where caps and joins are drawn. It is that of a stem in font
// units, which the tolerances of package shape are made for, whatever units the source has.
const workingWidth = 100

func (l Line) stroke(path outline.Path, pen ink.Pen, meter shape.Meter) (swept ink.Picture) {
	if box := pathop.Bounds(pen.Path()); box.Min == box.Max {
		return swept
	}
	pieces := []outline.Path{path}
	if l.Dashes.lengths != nil {
		pieces = shape.Dashes(path, l.Dashes.lengths, l.Dashes.into, l.Cap, meter)
	}
	fromCircle, elliptical := ellipseOf(pen)
	for _, piece := range pieces {
		if !elliptical || l.Join == shape.RoundJoin && (l.Cap == shape.RoundCap || piece.Closed) {
			swept = swept.Stroke(piece, pen, 1)
			continue
		}
		line := shape.Line{Width: workingWidth, Cap: l.Cap, Join: l.Join, MitreLimit: l.MitreLimit}
		// The pen's centre moves the stroke, and the rest of the map shapes it.
		shaping := outline.Affine{XX: fromCircle.XX, XY: fromCircle.XY, YX: fromCircle.YX, YY: fromCircle.YY}
		swept = swept.Plus(line.Picture(piece.Transformed(geom.Inverse(shaping)), meter).Transformed(fromCircle))
	}
	return swept
}

// ellipseOf returns the map that makes a pen of a circle of workingWidth, unless the pen is a polygon or all but a razor.
func ellipseOf(pen ink.Pen) (a outline.Affine, ok bool) {
	const leastRoundness = 1e-3
	arcs := pen.Path().Segments
	if len(arcs[0]) <= 2 {
		return a, false
	}
	right, top, left, bottom := arcs[0].Start(), arcs[2].Start(), arcs[4].Start(), arcs[6].Start()
	across, up, centre := right.Sub(left).Scale(1.0/workingWidth), top.Sub(bottom).Scale(1.0/workingWidth), left.Lerp(right, 0.5)
	a = outline.Affine{TX: centre.X, TY: centre.Y, XX: across.X, YX: across.Y, XY: up.X, YY: up.Y}
	return a, math.Abs(a.Det()) > leastRoundness*(across.Dot(across)+up.Dot(up))
}
