// https://learn.microsoft.com/typography/opentype/spec/gvar

package truetype

import (
	"errors"
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/otf/internal/pack"
)

const (
	// maxTuples bounds both the shared peaks and the tuples of one glyph.
	maxTuples = 0x0FFF

	sharedPoints = 0x8000

	embeddedPeak       = 0x8000
	intermediateRegion = 0x4000
	privatePoints      = 0x2000

	pointsAreWords = 0x80
	maxPointRun    = 128
	maxPointCount  = 0x7FFF

	deltasAreZero  = 0x80
	deltasAreWords = 0x40
	maxDeltaRun    = 64
)

// A Master is a glyph at one location.
type Master struct {
	Glyph
	Advance int
}

// coordinates returns x and y of each point that gvar moves: those of the
// contours or the components' offsets, and then the four phantom points.
func (m Master) coordinates() []float64 {
	var v []float64
	for _, c := range m.Contours {
		for _, p := range c {
			v = append(v, float64(p.X), float64(p.Y))
		}
	}
	for _, c := range m.Components {
		v = append(v, c.Transform.TX, c.Transform.TY)
	}
	return append(v, 0, 0, float64(m.Advance), 0, 0, 0, 0, 0)
}

// A Gvar collects the variations of each glyph in turn.
type Gvar struct {
	axes    int
	peaks   pack.Buffer
	peakID  map[string]int
	data    pack.Buffer
	offsets []int
}

// NewGvar returns an empty table for a font with so many axes.
func NewGvar(axes int) *Gvar { return &Gvar{axes: axes, peakID: map[string]int{}, offsets: []int{0}} }

// Add appends the next glyph, given at each master of a model.
func (t *Gvar) Add(model *interpolate.Model, masters []Master) error {
	vectors := make([][]float64, len(masters))
	for i, m := range masters {
		vectors[i] = m.coordinates()
	}
	tolerance := inferenceTolerance / float64(int(1)<<min(max(t.axes-fewAxes, 0), fewAxes))
	var tuples []tuple
	fits := true
	model.StoredDeltas(vectors, func(master int, delta []float64) {
		fits = fits && math.Round(slices.Max(delta)) <= math.MaxInt16 && math.Round(slices.Min(delta)) >= math.MinInt16
		if points, deltas := storeTuple(masters[0].Glyph, vectors[0], delta, tolerance); points != nil {
			tuples = append(tuples, tuple{model.Regions()[master], points, deltas})
		}
	})
	var headers pack.Buffer
	shared, count := commonestPoints(tuples), len(tuples)
	data := slices.Clone(shared)
	for _, tu := range tuples {
		start, flags := len(data), 0
		if !slices.Equal(tu.points, shared) {
			data, flags = append(data, tu.points...), privatePoints
		}
		data.Append(tu.deltas)
		fits = fits && len(data)-start <= math.MaxUint16
		t.writeHeader(&headers, len(data)-start, flags, tu.region)
	}
	if !fits || count > maxTuples || 4+len(headers) > math.MaxUint16 {
		return errors.New("its masters differ by more than a variable font can hold")
	}
	if count > 0 {
		t.data.U16(sharedPoints|count, 4+len(headers))
		t.data.Append(headers)
		t.data.Append(data)
		t.data.Align(2)
	}
	t.offsets = append(t.offsets, len(t.data))
	return nil
}

// A tuple is the packed deltas of some points in one region.
type tuple struct {
	region         interpolate.Region
	points, deltas pack.Buffer
}

// commonestPoints returns the list of points that saves most by being stored once for all tuples.
func commonestPoints(tuples []tuple) (best pack.Buffer) {
	saved, most := map[string]int{}, -1
	for _, t := range tuples {
		n := saved[string(t.points)]
		if saved[string(t.points)] += len(t.points); n > most {
			best, most = t.points, n
		}
	}
	return best
}

// Bytes returns the table.
func (t *Gvar) Bytes() []byte {
	const headerSize = 20
	offsets, long := offsetArray(t.offsets)
	flags := 0
	if long {
		flags = 1
	}
	var b pack.Buffer
	b.U16(1, 0, t.axes, len(t.peakID))
	b.U32(headerSize + len(offsets))
	b.U16(len(t.offsets)-1, flags)
	b.U32(headerSize + len(offsets) + len(t.peaks))
	return slices.Concat(b, offsets, t.peaks, t.data)
}

func (t *Gvar) writeHeader(b *pack.Buffer, size, flags int, region interpolate.Region) {
	var start, peak, end pack.Buffer
	for _, tent := range region {
		start.F2Dot14(tent.Start)
		peak.F2Dot14(tent.Peak)
		end.F2Dot14(tent.End)
		if tent.Start != min(tent.Peak, 0) || tent.End != max(tent.Peak, 0) {
			flags |= intermediateRegion
		}
	}
	id, shared := t.peakID[string(peak)]
	if !shared && len(t.peakID) < maxTuples {
		id, shared = len(t.peakID), true
		t.peakID[string(peak)] = id
		t.peaks.Append(peak)
	}
	if shared {
		b.U16(size, flags|id)
	} else {
		b.U16(size, flags|embeddedPeak)
		b.Append(peak)
	}
	if flags&intermediateRegion != 0 {
		b.Append(start)
		b.Append(end)
	}
}

// storeTuple returns the shorter encoding of delta, with every point or only
// those that cannot be inferred, or nil if nothing moves. It leaves in delta
// what a reader will make of that.
func storeTuple(g Glyph, origin, delta []float64, tolerance float64) (packedPoints, deltas pack.Buffer) {
	rounded := make([]float64, len(delta))
	for i, d := range delta {
		rounded[i] = math.Round(d)
	}
	points, inferred := thin(g, origin, delta, rounded, tolerance)
	if len(points) == 0 {
		clear(delta)
		return nil, nil
	}
	all := make([]int, len(delta)/2)
	for i := range all {
		all[i] = i
	}
	var dense pack.Buffer
	writeDeltas(&dense, all, rounded)
	writePoints(&packedPoints, points)
	writeDeltas(&deltas, points, rounded)
	if len(packedPoints)+len(deltas) <= len(dense) && len(points) <= maxPointCount {
		copy(delta, inferred)
		return packedPoints, deltas
	}
	copy(delta, rounded)
	return pack.Buffer{0}, dense // A count of zero stands for all points.
}

// writePoints writes packed point numbers.
func writePoints(b *pack.Buffer, points []int) {
	if len(points) < pointsAreWords {
		b.U8(len(points))
	} else {
		b.U16(pointsAreWords<<8 | len(points))
	}
	steps := slices.Clone(points)
	for i := 1; i < len(points); i++ {
		steps[i] -= points[i-1]
	}
	for len(steps) > 0 {
		wide := steps[0] > math.MaxUint8
		n := runLength(steps, maxPointRun, func(i int) bool { return steps[i] > math.MaxUint8 == wide })
		if wide {
			b.U8(pointsAreWords | (n - 1))
			b.U16(steps[:n]...)
		} else {
			b.U8(n - 1)
			b.U8(steps[:n]...)
		}
		steps = steps[n:]
	}
}

// writeDeltas writes the packed deltas of points: all of x, then all of y.
func writeDeltas(b *pack.Buffer, points []int, delta []float64) {
	values := make([]int, len(points))
	for axis := range 2 {
		for i, p := range points {
			values[i] = int(delta[2*p+axis])
		}
		for rest := values; len(rest) > 0; {
			rest = rest[writeDeltaRun(b, rest):]
		}
	}
}

// writeDeltaRun writes one run from the start of v, and returns its length.
func writeDeltaRun(b *pack.Buffer, v []int) (n int) {
	switch {
	case v[0] == 0:
		n = runLength(v, maxDeltaRun, func(i int) bool { return v[i] == 0 })
		b.U8(deltasAreZero | (n - 1))
	case pack.FitsInt8(v[0]):
		// A lone zero is cheaper inside the run than as a run of its own.
		n = runLength(v, maxDeltaRun, func(i int) bool {
			return pack.FitsInt8(v[i]) && (v[i] != 0 || i+1 == len(v) || v[i+1] != 0)
		})
		b.U8(n - 1)
		b.U8(v[:n]...)
	default:
		n = runLength(v, maxDeltaRun, func(i int) bool { return !pack.FitsInt8(v[i]) })
		b.U8(deltasAreWords | (n - 1))
		b.U16(v[:n]...)
	}
	return n
}

func runLength(v []int, limit int, belongs func(i int) bool) int {
	n := 1
	for n < min(len(v), limit) && belongs(n) {
		n++
	}
	return n
}
