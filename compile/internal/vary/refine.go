package vary

import (
	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/outline"
)

// Errors are counted in tolerances, which are font units unless the caller says otherwise.
const (
	// targetError is the error that masters are added to reach. A static font is within
	// 1 of the exact shape too, and storing and reading deltas both round.
	targetError = 1.6
	// maxBodyError is the error in the body of a glyph that is worth any number of masters.
	maxBodyError = 2.0
	// warnError is the error beyond which the build names the glyph.
	warnError = 3
	// roundingNoise is the error from which a source that rounds may do worse between two probes than at them.
	roundingNoise = 1.7
	// unprobedError is how much worse, which the build allows for when it names glyphs.
	unprobedError = 0.35
	// staticError is how much of that a static font's own error usually takes.
	staticError = 0.5
	// failError is the error beyond which it fails. Less can come of a source's own rounding.
	failError = 6
	// minGain is how much more masters must take off the error to be kept.
	minGain = 0.25
	// minMasterSpacing is the closest that masters come for the sake of targetError alone.
	minMasterSpacing = stepsPerSide / 16
)

// A deviation is how far an interpolation is from the source.
type deviation struct {
	// edge is the greatest distance. Body leaves out slivers and the tips of
	// narrow notches, which move far when their sides move a little.
	edge, body float64
	// ink is as edge, but leaves out only the slivers that are gaps.
	ink float64
}

func (m deviation) or(n deviation) deviation {
	return deviation{max(m.edge, n.edge), max(m.body, n.body), max(m.ink, n.ink)}
}

// score ranks deviations. However far a tip is off, it is not as bad as a body that may break the promise.
func (m deviation) score() float64 {
	if m.body > warnError-staticError {
		return m.body + 2*failError
	}
	return min((m.edge+m.ink)/2, max(m.ink, failError), 2*failError)
}

// A quantity is something that varies: a glyph, or some numbers.
type quantity interface {
	// fit returns the interpolation between masters.
	fit(masters []location, model *interpolate.Model) (interpolation, error)
	// gap returns the body's distance between the source's own results at two locations.
	gap(a, b location) (float64, error)
}

// An interpolation is a quantity, interpolated.
type interpolation struct {
	masters []location
	model   *interpolate.Model
	// values holds each master's numbers, all whole, and deltas the same for each region.
	values, deltas [][]float64
	// layout tells which of a drawn glyph's points are on the curve.
	layout []outline.QuadContour
	// worstProbe is the worst location that was found while it was refined.
	worstProbe location
	// deviation compares interpolated numbers with the source at a location.
	deviation func(values []float64, at location) (deviation, error)
}

// An outcome is an interpolation, and the worst that it was found to be.
type outcome struct {
	interpolation
	worst deviation
	// worstEdge and worstBody are where.
	worstEdge, worstBody location
}

func (out *outcome) note(m deviation, at location) {
	if m.edge > out.worst.edge {
		out.worstEdge = at
	}
	if m.body > out.worst.body {
		out.worstBody = at
	}
	out.worst = out.worst.or(m)
}

// A discontinuity is two locations between which a quantity cannot be interpolated.
type discontinuity struct {
	from, to location
	// what completes the sentence "between them,".
	what string
	// size is that of a jump, or zero for a change of structure.
	size float64
	// differs tells whether the same holds of two other locations.
	differs func(a, b location) (bool, error)
}

func (c *discontinuity) Error() string { return c.what }

// jumpPolicy says what to do where a quantity jumps.
type jumpPolicy uint8

const (
	reportJumps jumpPolicy = iota // fail with a change
	spanJumps                     // put masters on both sides, one step apart
)

// A refiner adds masters until a quantity is true enough.
type refiner struct {
	space    space
	grid     *grid
	quantity quantity
	probes   []location
	// rounds is the survey's, and closer are the further probes for a quantity that jitters.
	rounds bool
	closer []location
	jumps  jumpPolicy
	// ignoreTips says that the tips of notches are not worth masters. Where contours cross, rounding alone moves those far.
	ignoreTips bool

	interpolation interpolation
	earlier       []interpolation
	// spent says that more masters were wanted than the budget allowed.
	spent bool
	// settled holds the probes that were within targetError when they were last measured.
	settled    map[location]bool
	deviations map[location]deviation
	err        error
}

// hardMasterBudget returns the masters that something hard may have. What is plainly getting there may have twice as many.
func (s space) hardMasterBudget() int { return min(max(5*s.softMasterBudget(), 200), 500) }

// softMasterBudget returns the masters that a smooth but strongly curved quantity needs. Beyond them, targetError is given up.
func (s space) softMasterBudget() int { return min(5*len(s)*len(s)+9*len(s), 150) }

// refine adds masters up to a budget. It may be called again with a greater one.
func (r *refiner) refine(budget int) (outcome, error) {
	for masters := r.grid.masters(); ; {
		if r.fit(masters); r.err != nil {
			return outcome{}, r.err
		}
		// One axis of a classic source is surveyed closely, and its runs cannot be made for one glyph alone.
		if !r.rounds || len(r.space) > 1 {
			r.probes = sorted(append(r.probes, r.grid.probes()...))
		}
		// More masters seldom spoil a location that was right, so such locations wait until no other needs any.
		more := r.improve(r.unsettled())
		if len(more) == len(masters) {
			more = r.improve(r.probes)
		}
		// A jitter shows as a deviation, or as masters that were added to follow it.
		if r.closer != nil && len(more) == len(masters) && (r.deviation(r.interpolation.worstProbe).edge > roundingNoise || r.rounds && len(r.earlier) > 1) {
			r.lookCloser()
			more = r.improve(r.probes)
		}
		if r.spent = len(more) > budget; r.err != nil || len(more) == len(masters) || r.spent {
			break
		}
		r.earlier, masters = append(r.earlier, r.interpolation), more
	}
	if r.spent && r.rounds {
		r.lookCloser()
	}
	best, _ := r.measure(func(deviation) bool { return true })
	if best.worst.edge <= targetError || r.spent && best.worst.body > warnError {
		return best, r.err
	}
	// Masters cannot follow a source's noise, and those that only tried are taken back.
	for _, r.interpolation = range r.earlier {
		clear(r.deviations)
		willDo := func(m deviation) bool {
			return m.score() <= best.worst.score()+minGain && m.body <= best.worst.body+minGain
		}
		if !willDo(r.deviation(r.interpolation.worstProbe)) {
			continue
		}
		if simpler, ok := r.measure(willDo); ok {
			return simpler, r.err
		}
	}
	return best, r.err
}

func (r *refiner) lookCloser() { r.probes, r.closer = sorted(append(r.probes, r.closer...)), nil }

func (r *refiner) fit(masters []location) {
	normalized, inCell := make([]interpolate.Location, len(masters)), make([]location, len(masters))
	for i, at := range masters {
		normalized[i], inCell[i] = r.space.normalized(at), r.grid.cell.clamp(at)
	}
	var model *interpolate.Model
	if model, r.err = interpolate.NewModel(normalized); r.err != nil {
		return
	}
	if r.interpolation, r.err = r.quantity.fit(inCell, model); r.err == nil {
		r.interpolation.masters, r.interpolation.model, r.interpolation.deltas = masters, model, model.Deltas(r.interpolation.values)
		r.deviations = map[location]deviation{}
	}
}

func (r *refiner) deviation(at location) deviation {
	at = r.grid.cell.clamp(at)
	m, ok := r.deviations[at]
	if !ok && r.err == nil {
		m, r.err = r.interpolation.deviation(r.interpolation.model.At(r.interpolation.deltas, r.space.normalized(at)), at)
		r.deviations[at] = m
	}
	return m
}

// mendableError is the part of a deviation that masters can be expected to mend.
func (r *refiner) mendableError(at location) float64 {
	if m := r.deviation(at); r.ignoreTips && (m.edge <= warnError-staticError || m.edge > failError) {
		return m.ink
	}
	return r.deviation(at).edge
}

// measure finds the worst of the interpolation, unless it meets a deviation that will not do.
func (r *refiner) measure(willDo func(deviation) bool) (outcome, bool) {
	out := outcome{interpolation: r.interpolation}
	for _, at := range r.probes {
		m := r.deviation(at)
		if !willDo(m) {
			return out, false
		}
		out.note(m, r.grid.cell.clamp(at))
	}
	return out, true
}
