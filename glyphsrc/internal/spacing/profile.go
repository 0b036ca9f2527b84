package spacing

import (
	"math"

	"github.com/glyphc/glyphc/glyphsrc/internal/pathop"
	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline"
)

const (
	rows = 64
	// flatness is how far, in units, a chord may lie from its curve, unless that would take more than maxChords.
	flatness, maxChords = 0.5, 64
)

// A profile is one side of a glyph: on each row, how far it is from the bounds to the
// ink. That distance grows by no more than 45° from any point of the ink, on a row or not, so
// it has no jump as an edge passes a row.
type profile struct {
	distances [rows]float64
	nearest   float64
}

// profiles measures ink that has those bounds, between two heights.
func profiles(contours []outline.Path, box geom.Box, bottom, top float64) (left, right *profile) {
	left, right = new(profile), new(profile)
	for i := range rows {
		left.distances[i], right.distances[i] = math.MaxFloat32, math.MaxFloat32
	}
	left.nearest, right.nearest = box.Width(), box.Width()
	step := (top - bottom) / (rows - 1)
	// note takes a point whose y is in rows.
	note := func(x, y float64) {
		if y >= 0 && y <= rows-1 {
			left.note(x-box.Min.X, y, step)
			right.note(box.Max.X-x, y, step)
		}
	}
	for _, contour := range contours {
		for _, s := range contour.Segments {
			curve, chords := pathop.NewPolynomial(s), chordsFor(s)
			for a, k := s.Start(), 1.0; k <= chords; k++ {
				b, _, _ := curve.At(k / chords)
				from, to := (a.Y-bottom)/step, (b.Y-bottom)/step
				for row := math.Ceil(max(min(from, to), 0)); row < min(max(from, to), rows); row++ {
					note(a.X+(b.X-a.X)*(row-from)/(to-from), row)
				}
				note(b.X, to)
				a = b
			}
		}
	}
	left.spread(step)
	right.spread(step)
	return left, right
}

// chordsFor is Wang's formula.
func chordsFor(s outline.Segment) float64 {
	bend, degree := 0.0, float64(len(s)-1)
	for i := range len(s) - 2 {
		bend = max(bend, geom.Distance(s[i+2].Sub(s[i+1]), s[i+1].Sub(s[i])))
	}
	return min(math.Floor(math.Sqrt(degree*(degree-1)*bend/(8*flatness)))+1, maxChords)
}

// note takes a point of the ink, for the rows on either side of it.
func (p *profile) note(distance, y, step float64) {
	below := min(int(y), rows-2)
	rise := (y - float64(below)) * step
	lower(&p.nearest, distance)
	lower(&p.distances[below], distance+rise)
	lower(&p.distances[below+1], distance+step-rise)
}

func lower(x *float64, to float64) {
	if to < *x {
		*x = to
	}
}

// spread lets each row limit the others.
func (p *profile) spread(step float64) {
	d := &p.distances
	for i := 1; i < rows; i++ {
		d[i] = min(d[i], d[i-1]+step)
	}
	for i := rows - 2; i >= 0; i-- {
		d[i] = min(d[i], d[i+1]+step)
	}
}

// meanDepth returns how far the rows go beyond the nearest ink, each up to a limit.
func (p *profile) meanDepth(limit float64) (mean float64) {
	for _, distance := range p.distances {
		mean += min(distance-p.nearest, limit) / rows
	}
	return mean
}
