package ink

import (
	"math"
	"slices"
	"testing"

	"github.com/glyphc/glyphc/outline"
)

// length is of any size from far below the grid to beyond a font's range, and often nothing.
func (d *dice) length() float64 {
	return float64(d.roll(9)-4) * [...]float64{1e-7, 1.0 / 65536, 3e-4, 0.01, 0.25, 1, 3.3, 10, 17, 100, 250, 9000}[d.roll(12)]
}

func (d *dice) step() point { return pt(d.length(), d.length()) }

func (d *dice) extremePen() Pen {
	switch d.roll(4) {
	case 0:
		return Pen{}
	case 1:
		return roundPen(d.length())
	case 2:
		return Ellipse(outline.Affine{XX: d.length(), XY: d.length(), YX: d.length(), YY: d.length()})
	}
	return Polygon([]point{d.step(), d.step(), d.step(), d.step()}[d.roll(4):])
}

// extremePicture has stalls, cusps, hairlines and flat pens, at wildly different scales.
// Its extent is the length of its paths and pens.
func (d *dice) extremePicture() (p Picture, extent float64) {
	for marks := 0; len(d.data) > 0 && marks < 5; marks++ {
		path, at := outline.Path{}, d.step()
		for range 1 + d.roll(4) {
			s := outline.Segment{at}
			for range [...]int{1, 2, 3, 3, 5}[d.roll(5)] {
				at = at.Add(d.step())
				s = append(s, at)
			}
			path.Segments = append(path.Segments, s)
		}
		pen := d.extremePen()
		for _, s := range slices.Concat(path.Segments, pen.Path().Segments) {
			for i, q := range s[1:] {
				extent += q.Sub(s[i]).Length()
			}
		}
		switch d.roll(4) {
		case 0:
			p = p.Fill(path, pen, 1)
		case 1:
			p = atLeast(1, p).Stroke(path, pen, -1)
		default:
			p = p.Stroke(path, pen, 1)
		}
	}
	return p, extent
}

// checkExtreme wants valid outlines, with about the area of the ink.
func checkExtreme(t *testing.T, d *dice) {
	picture, extent := d.extremePicture()
	shape := resolved(t, picture)
	// Each edge may move by a unit, and hairlines vanish.
	want, slack := totalWeight(t, atLeast(1, picture)), 1+extent/2
	for _, loop := range shape.region.Loops {
		var chain []point
		for _, span := range loop {
			for _, sample := range shape.region.Curves[span.Curve].AppendSamples(nil, span.T0, span.T1, 0.1) {
				chain = append(chain, sample.At)
			}
		}
		chain = append(chain, chain[0])
		for i, p := range chain[1:] {
			slack += p.Sub(chain[i]).Length()
		}
	}
	for _, d := range drawings(t, shape, DefaultTolerance) {
		got := 0.0
		for _, path := range d.paths {
			for _, s := range path.Segments {
				if s.Start() == s.End() {
					t.Errorf("%s segment %v has no length", d.format, s)
				}
				// Gauss's rule of three points is exact for a cubic's area.
				for i, u := range [3]float64{0.5 - math.Sqrt(0.15), 0.5, 0.5 + math.Sqrt(0.15)} {
					got += s.At(u).Cross(s.Derivative().At(u)) * [3]float64{5, 8, 5}[i] / 36
				}
			}
		}
		if !(math.Abs(got-want) <= slack) {
			t.Errorf("%s area is %.1f, want %.1f give or take %.1f", d.format, got, want, slack)
		}
	}
}

func TestExtremes(t *testing.T) {
	// In these, a pen swings around in an instant.
	rollSeeds(t, checkExtreme, 10233, 14146, 17034, 29167, 32188, 33577, 38758, 44767, 56342)
}

func FuzzExtremes(f *testing.F) { fuzz(f, checkExtreme) }
