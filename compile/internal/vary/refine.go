package vary

import (
	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/outline"
)

// Errors are counted in tolerances, which are font units unless the caller says otherwise.
const (
	// aim is the error that masters are added to reach. A static font is within
	// 1 of the exact shape too, and storing and reading deltas both round.
	aim = 1.6
	// bound is the error in the body of a glyph that is worth any number of masters.
	bound = 2.0
	// promise is the error beyond which the build names the glyph.
	promise = 3
	// trembling is the error from which a source that rounds may do worse between two probes than at them.
	trembling = 1.7
	// unseen is how much worse, which the build allows for when it names glyphs.
	unseen = 0.35
	// staticError is how much of that a static font's own error usually takes.
	staticError = 0.5
	// wrong is the error beyond which it fails. Less can come of a source's own rounding.
	wrong = 6
	// gain is how much more masters must take off the error to be kept.
	gain = 0.25
	// finest is the closest that masters come for the sake of aim alone.
	finest = side / 16
)

// A miss is how far an interpolation is from the source.
type miss struct {
	// edge is the greatest distance. Body leaves out slivers and the tips of
	// narrow notches, which move far when their sides move a little.
	edge, body float64
	// ink is as edge, but leaves out only the slivers that are gaps.
	ink float64
}

func (m miss) or(n miss) miss {
	return miss{max(m.edge, n.edge), max(m.body, n.body), max(m.ink, n.ink)}
}

// score ranks misses. However far a tip is off, it is not as bad as a body that may break the promise.
func (m miss) score() float64 {
	if m.body > promise-staticError {
		return m.body + 2*wrong
	}
	return min((m.edge+m.ink)/2, max(m.ink, wrong), 2*wrong)
}

// A subject is something that varies: a glyph, or some numbers.
type subject interface {
	// fit returns the interpolation between masters.
	fit(masters []spot, model *interpolate.Model) (draft, error)
	// gap returns the body's distance between the source's own results at two spots.
	gap(a, b spot) (float64, error)
}

// A draft is a subject, interpolated.
type draft struct {
	masters []spot
	model   *interpolate.Model
	// values holds each master's numbers, all whole, and deltas the same for each region.
	values, deltas [][]float64
	// layout tells which of a drawn glyph's points are on the curve.
	layout []outline.QuadContour
	// suspect is the worst spot that was found while it was refined.
	suspect spot
	// miss compares interpolated numbers with the source at a spot.
	miss func(values []float64, at spot) (miss, error)
}

// An outcome is a draft, and the worst that it was found to be.
type outcome struct {
	draft
	worst miss
	// worstEdge and worstBody are where.
	worstEdge, worstBody spot
}

func (out *outcome) note(m miss, at spot) {
	if m.edge > out.worst.edge {
		out.worstEdge = at
	}
	if m.body > out.worst.body {
		out.worstBody = at
	}
	out.worst = out.worst.or(m)
}

// A change is two spots between which a subject cannot be interpolated.
type change struct {
	from, to spot
	// what completes the sentence "between them,".
	what string
	// size is that of a jump, or zero for a change of structure.
	size float64
	// differs tells whether the same holds of two other spots.
	differs func(a, b spot) (bool, error)
}

func (c *change) Error() string { return c.what }

// jumpPolicy says what to do where a subject jumps.
type jumpPolicy uint8

const (
	reportJumps jumpPolicy = iota // fail with a change
	spanJumps                     // put masters on both sides, one step apart
)

// A refiner adds masters until a subject is true enough.
type refiner struct {
	space   space
	grid    *grid
	subject subject
	probes  []spot
	// rounds is the survey's, and closer are the further probes for a subject that trembles.
	rounds bool
	closer []spot
	jumps  jumpPolicy
	// blunt says that the tips of notches are not worth masters. Where contours cross, rounding alone moves those far.
	blunt bool

	draft   draft
	earlier []draft
	// spent says that more masters were wanted than the budget allowed.
	spent bool
	// settled holds the probes that were within aim when they were last measured.
	settled map[spot]bool
	misses  map[spot]miss
	err     error
}

// generous returns the masters that something hard may have. What is plainly getting there may have twice as many.
func (s space) generous() int { return min(max(5*s.thrift(), 200), 500) }

// thrift returns the masters that a smooth but strongly curved subject needs. Beyond them, aim is given up.
func (s space) thrift() int { return min(5*len(s)*len(s)+9*len(s), 150) }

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
		// More masters seldom spoil a spot that was right, so such spots wait until no other needs any.
		more := r.improve(r.unsettled())
		if len(more) == len(masters) {
			more = r.improve(r.probes)
		}
		// A tremble shows as a miss, or as masters that were added to follow it.
		if r.closer != nil && len(more) == len(masters) && (r.miss(r.draft.suspect).edge > trembling || r.rounds && len(r.earlier) > 1) {
			r.lookCloser()
			more = r.improve(r.probes)
		}
		if r.spent = len(more) > budget; r.err != nil || len(more) == len(masters) || r.spent {
			break
		}
		r.earlier, masters = append(r.earlier, r.draft), more
	}
	if r.spent && r.rounds {
		r.lookCloser()
	}
	best, _ := r.measure(func(miss) bool { return true })
	if best.worst.edge <= aim || r.spent && best.worst.body > promise {
		return best, r.err
	}
	// Masters cannot follow a source's noise, and those that only tried are taken back.
	for _, r.draft = range r.earlier {
		clear(r.misses)
		willDo := func(m miss) bool { return m.score() <= best.worst.score()+gain && m.body <= best.worst.body+gain }
		if !willDo(r.miss(r.draft.suspect)) {
			continue
		}
		if simpler, ok := r.measure(willDo); ok {
			return simpler, r.err
		}
	}
	return best, r.err
}

func (r *refiner) lookCloser() { r.probes, r.closer = sorted(append(r.probes, r.closer...)), nil }

func (r *refiner) fit(masters []spot) {
	locations, inCell := make([]interpolate.Location, len(masters)), make([]spot, len(masters))
	for i, at := range masters {
		locations[i], inCell[i] = r.space.normalized(at), r.grid.cell.clamp(at)
	}
	var model *interpolate.Model
	if model, r.err = interpolate.NewModel(locations); r.err != nil {
		return
	}
	if r.draft, r.err = r.subject.fit(inCell, model); r.err == nil {
		r.draft.masters, r.draft.model, r.draft.deltas = masters, model, model.Deltas(r.draft.values)
		r.misses = map[spot]miss{}
	}
}

func (r *refiner) miss(at spot) miss {
	at = r.grid.cell.clamp(at)
	m, ok := r.misses[at]
	if !ok && r.err == nil {
		m, r.err = r.draft.miss(r.draft.model.At(r.draft.deltas, r.space.normalized(at)), at)
		r.misses[at] = m
	}
	return m
}

// concern is the part of a miss that masters can be expected to mend.
func (r *refiner) concern(at spot) float64 {
	if m := r.miss(at); r.blunt && (m.edge <= promise-staticError || m.edge > wrong) {
		return m.ink
	}
	return r.miss(at).edge
}

// measure finds the worst of the draft, unless it meets a miss that will not do.
func (r *refiner) measure(willDo func(miss) bool) (outcome, bool) {
	out := outcome{draft: r.draft}
	for _, at := range r.probes {
		m := r.miss(at)
		if !willDo(m) {
			return out, false
		}
		out.note(m, r.grid.cell.clamp(at))
	}
	return out, true
}
