package blend

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/internal/geom"
	"github.com/glyphc/glyphc/outline/internal/curve"
	"github.com/glyphc/glyphc/outline/internal/region"
)

const (
	// flatness is how far the chords that stand for a curve may lie from it.
	flatness = 0.06
	// usualSamples is room for those of most loops.
	usualSamples = 256
	// maxRoundingStep is the length of a step in an edge that is only a source's rounding.
	maxRoundingStep = 0.8
	// A line strays from its chord by less than lineSagitta units, and less than lineSlope of its length.
	lineSagitta = 0.35
	lineSlope   = 0.002
)

// Polygons returns the loops that are large enough to draw, as chords.
func Polygons(shape region.Region) [][]point {
	var polygons [][]point
	var samples []curve.Sample
	room := make([]point, 0, usualSamples)
	for _, loop := range shape.Loops {
		polygon := room
		for _, span := range loop {
			samples = shape.Curves[span.Curve].AppendSamples(samples[:0], span.T0, span.T1, flatness)
			for _, s := range samples[:len(samples)-1] {
				polygon = append(polygon, s.At)
			}
		}
		if _, shows := visibleArea(polygon); shows {
			polygons, room = append(polygons, slices.Clip(polygon)), polygon[len(polygon):]
		}
	}
	return polygons
}

// visibleArea returns a polygon's signed area, and whether it is large enough to draw.
func visibleArea(polygon []point) (area float64, shows bool) {
	area, perimeter := geom.AreaAndPerimeter(polygon)
	return area, !geom.IsSpeck(area, perimeter, geom.MasterSpeckArea, geom.MasterSpeckWidth)
}

// A label says which part of which stroke drew a piece.
type label struct {
	mark, segment, vertex int32
	left, join, corner    bool
}

// An arc is a smooth part of a loop. Its samples head the way that the loop runs.
type arc struct {
	samples  []curve.Sample
	label    label
	straight bool
}

func (s *arc) first() *curve.Sample { return &s.samples[0] }
func (s *arc) last() *curve.Sample  { return &s.samples[len(s.samples)-1] }

// arcsOf returns a loop's spans and its area, or nil if it is too small to draw.
func arcsOf(loop region.Loop, curves []curve.Curve) ([]arc, float64) {
	arcs := make([]arc, len(loop))
	polygon, samples := make([]point, 0, usualSamples), make([]curve.Sample, 0, usualSamples)
	for i, span := range loop {
		c := &curves[span.Curve]
		samples = c.AppendSamples(samples[len(samples):], span.T0, span.T1, flatness)
		s := arc{samples: slices.Clip(samples), label: label{
			mark: c.Source.Mark, segment: c.Source.Segment, vertex: c.Source.Vertex, left: c.Source.Left, join: c.Source.Join,
		}}
		forwards := 0.0
		for j, sample := range s.samples[:len(s.samples)-1] {
			next := s.samples[j+1]
			forwards += next.At.Sub(sample.At).Dot(sample.Heading.Unit().Add(next.Heading.Unit()))
			polygon = append(polygon, sample.At)
		}
		for j := range s.samples {
			s.samples[j].Heading = s.samples[j].Heading.Scale(math.Copysign(1, forwards))
		}
		arcs[i] = s
	}
	area, shows := visibleArea(polygon)
	if !shows {
		return nil, 0
	}
	return withLinesJoined(withoutRoundingSteps(arcs)), area
}

// withoutRoundingSteps leaves out the shortest arcs, and closes the gaps.
func withoutRoundingSteps(arcs []arc) []arc {
	var kept []arc
	skipped := 0.0
	for _, s := range arcs {
		length := 0.0
		for i, sample := range s.samples[1:] {
			length += sample.At.Sub(s.samples[i].At).Length()
		}
		if skipped += length; length < maxRoundingStep && skipped < 2*maxRoundingStep {
			continue
		}
		chord := s.last().At.Sub(s.first().At)
		s.straight = sagitta(s.samples, s.first().At, s.last().At) <= min(lineSagitta, lineSlope*chord.Length()) &&
			(len(s.samples) > 2 || math.Abs(curve.Turn(s.first().Heading, s.last().Heading)) <= 8*lineSlope)
		kept, skipped = append(kept, s), 0
	}
	if len(kept) == 0 {
		return arcs
	}
	for i := range kept {
		end, start := kept[i].last(), kept[(i+1)%len(kept)].first()
		end.At = end.At.Lerp(start.At, 0.5)
		start.At = end.At
	}
	return kept
}

// sagitta returns how far samples stray from the line between two points.
func sagitta(samples []curve.Sample, from, to point) float64 {
	most := 0.0
	for _, s := range samples {
		most = max(most, geom.DistanceToChord(s.At, from, to))
	}
	return most
}

// withLinesJoined makes one line of those that continue each other.
func withLinesJoined(arcs []arc) []arc {
	join := func(a *arc, b arc) bool {
		from, to := a.first().At, b.last().At
		if !a.straight || !b.straight || max(sagitta(a.samples, from, to), sagitta(b.samples, from, to)) > lineSagitta {
			return false
		}
		a.samples = slices.Concat(a.samples, b.samples)
		return true
	}
	var joined []arc
	for _, s := range arcs {
		if len(joined) == 0 || !join(&joined[len(joined)-1], s) {
			joined = append(joined, s)
		}
	}
	if len(joined) > 1 && join(&joined[len(joined)-1], joined[0]) {
		joined = joined[1:]
	}
	for i := range joined {
		if s := &joined[i]; s.straight {
			from, to := s.first().At, s.last().At
			s.samples = []curve.Sample{{At: from, Heading: to.Sub(from)}, {At: to, Heading: to.Sub(from)}}
		}
	}
	return joined
}
