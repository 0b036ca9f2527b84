package curve

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

const (
	// maxContactHalvings halvings follow the pen around any turn that is not a stall.
	maxContactHalvings = 26
	// sameTime is the least gap between an extremum and its neighbour that earns a sample.
	sameTime = 1e-7
)

// AppendSamples appends samples from time t0 to time t1, both included, whose
// chords stay within about flatness of c. Every extremum is among them.
func (c *Curve) AppendSamples(samples []Sample, t0, t1, flatness float64) []Sample {
	if c.Kind == Line {
		return append(samples, c.Sample(t0), c.Sample(t1))
	}
	first := len(samples)
	lo, hi := min(t0, t1), max(t0, t1)
	radius := 0.0
	if c.Kind != Bezier {
		radius, _ = c.Nib.Radii()
	}
	density := math.Sqrt(c.acceleration(radius) / (8 * flatness))
	f := flattener{c, samples, outline.Point{}, 8 * flatness / radius}
	start, contact := c.sample(lo)
	f.samples, f.contact = append(f.samples, start), contact

	var space [12]float64
	from := lo
	for _, to := range append(c.appendExtrema(space[:0], lo, hi), hi) {
		if to != hi && (to < from+sameTime || to > hi-sameTime) {
			continue
		}
		steps := math.Ceil((to - from) * density)
		for i := 1.0; i < steps; i++ {
			f.stepTo(from+(to-from)*i/steps, maxContactHalvings)
		}
		f.stepTo(to, maxContactHalvings)
		from = to
		if to == hi {
			break
		}
	}
	if t0 > t1 {
		slices.Reverse(f.samples[first:])
	}
	return f.samples
}

// acceleration bounds the second derivative of an arc, or of the spine (Wang's formula).
func (c *Curve) acceleration(radius float64) float64 {
	if c.Kind == Arc {
		return radius
	}
	most := 0.0
	for i := range len(c.Spine) - 2 {
		d := c.Spine[i].Add(c.Spine[i+2]).Sub(c.Spine[i+1].Scale(2))
		most = max(most, d.Dot(d))
	}
	degree := float64(len(c.Spine) - 1)
	return degree * (degree - 1) * math.Sqrt(most)
}

// appendExtrema appends, in order, at least those times from lo to hi at which c is level or upright.
func (c *Curve) appendExtrema(times []float64, lo, hi float64) []float64 {
	if c.Kind == Arc {
		for _, angle := range [2]float64{math.Atan2(c.Nib.XY, c.Nib.XX), math.Atan2(c.Nib.YY, c.Nib.YX)} {
			for t := angle + math.Pi*math.Ceil((lo-angle)/math.Pi); t < hi; t += math.Pi {
				times = append(times, t)
			}
		}
	} else {
		times = AppendParallels(times, c.Spine, outline.Point{X: 1})
		times = AppendParallels(times, c.Spine, outline.Point{Y: 1})
	}
	slices.Sort(times)
	return times
}

type flattener struct {
	curve   *Curve
	samples []Sample
	contact outline.Point
	// maxContactMove is the square of how far the contact may move in one step.
	maxContactMove float64
}

// stepTo adds a sample, and before it as many as an offset's pen needs to swing around.
func (f *flattener) stepTo(t float64, depth int) {
	s, contact := f.curve.sample(t)
	if swing := contact.Sub(f.contact); f.curve.Kind == Offset && depth > 0 && swing.Dot(swing) > f.maxContactMove {
		f.stepTo((f.samples[len(f.samples)-1].T+t)/2, depth-1)
		f.stepTo(t, depth-1)
		return
	}
	f.samples, f.contact = append(f.samples, s), contact
}
