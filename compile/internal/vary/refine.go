package vary

import (
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
)

// Errors are counted in tolerances, which are font units unless the caller says otherwise.
const (
	// targetError is the error that masters are added to reach. A static font is within
	// 1 of the exact shape too, and storing and reading deltas both round.
	targetError = 1.7
	// nearTarget is the error at the centre of a cell from which that on its sides may pass targetError.
	nearTarget = 1.45
	// curvedError is the error from which halving a gap, which quarters that of a smooth curve, may not be enough.
	curvedError = 3.5
	// maxBodyError is the error in the body of a glyph that is worth any number of masters.
	maxBodyError = 2.0
	// warnError is the error beyond which the build names the glyph.
	warnError = 3
	// unprobedError is how much worse a source that rounds may do between two probes than at them.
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
	// seen is as edge, but leaves out only the slivers that are too thin to see.
	seen float64
	// The places are where in the glyph those are.
	edgePlace, bodyPlace, seenPlace place
}

// evenDeviation is one in which no sliver has a part.
func evenDeviation(size float64, p place) deviation { return deviation{size, size, size, p, p, p} }

func (m deviation) or(n deviation) deviation {
	if n.body > m.body {
		m.body, m.bodyPlace = n.body, n.bodyPlace
	}
	if n.seen > m.seen {
		m.seen, m.seenPlace = n.seen, n.seenPlace
	}
	if n.edge > m.edge {
		m.edge, m.edgePlace = n.edge, n.edgePlace
	}
	return m
}

// score ranks deviations. However far a tip is off, it is not as bad as a body that may break the promise.
func (m deviation) score() float64 {
	if m.body > warnError-staticError {
		return m.body + 2*failError
	}
	return min((m.edge+m.seen)/2, max(m.seen, failError), 2*failError)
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
	layout layout
	// worstProbe is the worst location that was found while it was refined.
	worstProbe location
	// deviation compares interpolated numbers with the source at a location.
	deviation func(values []float64, at location) (deviation, error)
	// follows, if not nil, tells without geometry that the source at a location is a blend of the source at the masters.
	follows func(at location) bool
}

// An outcome is an interpolation, and the worst that it was found to be.
type outcome struct {
	interpolation
	worst deviation
	// worstSeen and worstBody are where.
	worstSeen, worstBody location
	// doubtful are the probes at which the errors of a static font could take it past warnError.
	doubtful []location
}

func (out *outcome) note(m deviation, at location) {
	if m.seen > out.worst.seen {
		out.worstSeen = at
	}
	if m.body > out.worst.body {
		out.worstBody = at
	}
	out.worst = out.worst.or(m)
}

// jumpPolicy says what to do where a quantity jumps.
type jumpPolicy uint8

const (
	reportJumps jumpPolicy = iota // fail with a change
	spanJumps                     // put masters on both sides, one step apart
)

// A refiner adds masters until a quantity is true enough.
type refiner struct {
	space      space
	normalized func(location) interpolate.Location
	grid       *grid
	quantity   quantity
	probes     []location
	// rounds is the survey's.
	rounds bool
	jumps  jumpPolicy
	// target is the error that masters are added to reach.
	target float64
	// sparse probes between masters only around a large error that was mended, or one near the target that stays.
	sparse bool
	// mended are the locations of those large errors.
	mended []location
	// scattered are the survey's.
	scattered []location
	// abrupt says that edges of strokes come into view or are hidden, so the error need not be smooth between masters.
	abrupt bool
	// minGap is the narrowest gap between masters that is halved for a source that rounds.
	minGap int32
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
		if r.deviation(location{}).body > failError {
			// It is wrong at a master, which no other can mend.
			out := outcome{interpolation: r.interpolation}
			out.note(r.deviation(location{}), r.grid.cell.home())
			return out, r.err
		}
		switch {
		case r.sparse:
			r.probes, r.mended = sorted(slices.Concat(r.probes, masters, r.grid.probesAround(r.mended))), nil
		case r.rounds && len(r.space) == 1:
			r.probes = sorted(append(r.probes, r.unprobedMiddles()...))
		default:
			r.probes = sorted(append(r.probes, r.grid.probes()...))
		}
		// More masters seldom spoil a location that was right, so such locations wait until no other needs any.
		more := r.improve(r.unsettled())
		if len(more) == len(masters) {
			more = r.improve(r.neededProbes())
		}
		if r.sparse && len(more) == len(masters) {
			r.probes = sorted(append(r.probes, r.grid.probesAround(r.nearMisses())...))
			more = r.improve(r.neededProbes())
		}
		if r.spent = len(more) > budget; r.err != nil || len(more) == len(masters) || r.spent {
			break
		}
		r.earlier, masters = append(r.earlier, r.interpolation), more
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

// unprobedMiddles returns the middles of the gaps between masters that hold no probe. The survey of a classic source's
// only axis is close, but two masters that are both true may have their points in different places along the outline.
func (r *refiner) unprobedMiddles() []location {
	probed := map[location]bool{}
	for _, at := range r.probes {
		if r.grid.orthants[orthantOf(at)] != nil {
			probed[r.grid.middleOf(at)] = true
		}
	}
	return slices.DeleteFunc(r.grid.probes(), func(middle location) bool { return probed[middle] })
}

// evenHalvings gives eight probes to each side of a single axis.
const evenHalvings = 3

// neededProbes leaves out those at which the source only follows the masters, but for the ones midway between
// masters, and a coarse lattice. The geometry is then smooth, so those find its worst.
func (r *refiner) neededProbes() []location {
	follows := r.interpolation.follows
	if follows == nil || r.abrupt || len(r.space) > 2 || len(r.space) == 2 && r.grid.cell != r.space.whole() {
		return r.probes
	}
	midway, halvings := r.grid.probes(), 1
	if len(r.space) == 1 {
		halvings = evenHalvings
	}
	return slices.DeleteFunc(slices.Clone(r.probes), func(at location) bool {
		return at.fineness() > halvings && !slices.Contains(midway, at) && follows(r.grid.cell.clamp(at))
	})
}

func (r *refiner) fit(masters []location) {
	normalized, inCell := make([]interpolate.Location, len(masters)), make([]location, len(masters))
	for i, at := range masters {
		normalized[i], inCell[i] = r.normalized(at), r.grid.cell.clamp(at)
	}
	var model *interpolate.Model
	if model, r.err = interpolate.NewModel(normalized); r.err != nil {
		r.err = errMapped // Only a map can put two masters in one place.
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
		m, r.err = r.interpolation.deviation(r.interpolation.model.At(r.interpolation.deltas, r.normalized(at)), at)
		r.deviations[at] = m
	}
	return m
}

// mendableError is the part of a deviation that masters can be expected to mend.
func (r *refiner) mendableError(at location) float64 {
	if m := r.deviation(at); r.ignoreTips {
		return m.seen
	}
	return r.deviation(at).edge
}

// nearMisses returns the probes that come near the target, and not only through the rounding of the masters.
func (r *refiner) nearMisses() []location {
	return slices.DeleteFunc(slices.Clone(r.neededProbes()), func(at location) bool {
		follows := r.interpolation.follows
		return r.mendableError(at) <= nearTarget || slices.Contains(r.interpolation.masters, at) || follows != nil && follows(r.grid.cell.clamp(at))
	})
}

// measure finds the worst of the interpolation, unless it meets a deviation that will not do.
func (r *refiner) measure(willDo func(deviation) bool) (outcome, bool) {
	out := outcome{interpolation: r.interpolation}
	for _, at := range r.neededProbes() {
		m := r.deviation(at)
		if !willDo(m) {
			return out, false
		}
		if out.note(m, r.grid.cell.clamp(at)); m.edge > maxBodyError {
			out.doubtful = append(out.doubtful, r.grid.cell.clamp(at))
		}
	}
	return out, true
}
