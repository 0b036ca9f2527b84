package vary

import (
	"cmp"
	"slices"

	"github.com/glyphc/glyphc/internal/interpolate"
	"github.com/glyphc/glyphc/outline"
)

// Errors are counted in tolerances, which are font units unless the caller says otherwise.
const (
	// aim is the error that masters are added to reach. A static font is within
	// 1 of the exact shape too, and storing and reading deltas both round.
	aim = 1.6
	// bound is the error in the body of a glyph that is worth any number of masters.
	bound = 2.2
	// promise is the error beyond which the build names the glyph.
	promise = 3
	// trembling is the error from which a classic source may do worse between two probes than at them.
	trembling = 1.7
	// unseen is how much worse, which the build allows for when it names glyphs.
	unseen = 0.4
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
}

func (m miss) or(n miss) miss { return miss{max(m.edge, n.edge), max(m.body, n.body)} }

// score ranks misses. However far a tip is off, it is not as bad as a body that is beyond bound.
func (m miss) score() float64 {
	if m.body > bound {
		return m.body + 2*wrong
	}
	return min(m.edge, 2*wrong)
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
	// closer are further probes, for a subject that trembles.
	closer []spot
	jumps  jumpPolicy
	// blunt says that the tips of notches are not worth masters. Where contours cross, rounding alone moves those far.
	blunt bool

	draft   draft
	earlier []draft
	// spent says that more masters were wanted than the budget allowed.
	spent  bool
	misses map[spot]miss
	err    error
}

// Budgets of masters, in thrifts: for what is hard, and for what is harder but plainly getting there.
const generous, lavish = 5, 12

// thrift returns the masters that a smooth but strongly curved subject needs. Beyond them, aim is given up.
func (s space) thrift() int { return 5*len(s)*len(s) + 9*len(s) }

// refine adds masters up to a budget. It may be called again with a greater one.
func (r *refiner) refine(budget int) (outcome, error) {
	for masters := r.grid.masters(); ; {
		if r.fit(masters); r.err != nil {
			return outcome{}, r.err
		}
		r.probes = sorted(append(r.probes, r.grid.probes()...))
		r.improve()
		more := r.grid.masters()
		if r.closer != nil && r.err == nil && len(more) == len(masters) && r.miss(r.draft.suspect).edge > trembling {
			r.probes, r.closer = sorted(append(r.probes, r.closer...)), nil
			r.improve()
			more = r.grid.masters()
		}
		if r.spent = len(more) > budget; r.err != nil || len(more) == len(masters) || r.spent {
			break
		}
		r.earlier, masters = append(r.earlier, r.draft), more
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

// A gap is the room between two stops of a face. One with no axis stands for the whole face.
type gap struct {
	face      face
	axis      int
	near, far int32
}

// anyAxis, in a gap, stands for some gap of its face.
const anyAxis = -1

// improve adds masters where the draft misses, on the fewest axes first, since those help everywhere else.
func (r *refiner) improve() {
	for rest := r.probes; len(rest) > 0 && r.err == nil; {
		var failing []spot
		for dimension := rest[0].dimension(); len(rest) > 0 && rest[0].dimension() == dimension; rest = rest[1:] {
			if m := r.miss(rest[0]); m.body > aim || m.edge > aim && (!r.blunt || m.edge > promise && m.edge < 2*promise) {
				failing = append(failing, rest[0])
			}
		}
		slices.SortStableFunc(failing, func(a, b spot) int { return cmp.Compare(r.miss(b).score(), r.miss(a).score()) })
		if len(failing) > 0 && r.miss(failing[0]).score() > r.miss(r.draft.suspect).score() {
			r.draft.suspect = failing[0]
		}
		var cures []func()
		treated := map[gap]bool{}
		for _, at := range failing {
			if cure := r.diagnose(at, treated); cure != nil && r.err == nil {
				cures = append(cures, cure)
			}
		}
		for _, cure := range cures {
			cure()
		}
		if len(cures) > 0 {
			return
		}
	}
}

// diagnose returns the change to the grid that should mend a miss, or nil if there is none, or one is on its way.
func (r *refiner) diagnose(at spot, treated map[gap]bool) (cure func()) {
	urgent, zeal := r.miss(at).body > bound, 1
	if r.miss(at).edge > bound && !r.blunt {
		zeal = 2
	}
	if treated[gap{face: faceOf(at)}] || !urgent && len(r.draft.masters) >= zeal*r.space.thrift() {
		return nil
	}
	// Blame as few axes as explain the miss.
	for _, axis := range at.active() {
		nearer := at.with(axis, 0)
		if m := r.miss(nearer); nearer != (spot{}) && (m.body > bound || !urgent && m.edge > aim) {
			at = nearer
		}
	}
	f := faceOf(at)
	if treated[gap{face: f}] || at == (spot{}) {
		return nil
	}
	if r.grid.faces[f] == nil {
		treated[gap{face: f}] = true
		return func() { r.grid.addFace(f) }
	}
	at, axis := r.ontoRow(f, at)
	if axis < 0 {
		return nil
	}
	near, far := r.grid.around(f, axis, at[axis])
	if treated[gap{f, axis, near, far}] || !urgent && int(abs(far-near))*zeal*zeal <= finest*spot(f).dimension() {
		return nil
	}
	// A row adds many masters, and may mend a mild miss beside it too.
	mild := r.miss(at).body <= bound && spot(f).dimension() > 1
	if mild && treated[gap{face: f, axis: anyAxis}] {
		return nil
	}
	treated[gap{f, axis, near, far}], treated[gap{face: f, axis: anyAxis}] = true, true
	if urgent {
		if jump := r.findJump(at, axis, near, far); jump != nil {
			if r.jumps == reportJumps {
				r.err = jump
			}
			return func() {
				r.grid.addStop(f, axis, jump.from[axis])
				r.grid.addStop(f, axis, jump.to[axis])
			}
		}
	}
	// The worst spot finds a bend soonest, but where the curve is even the middle is as good, and others share it.
	const nearlyAsBad = 0.7
	if middle := at.with(axis, between(near, far)); r.miss(middle).edge >= nearlyAsBad*r.miss(at).edge {
		at = middle
	}
	return func() { r.grid.addStop(f, axis, at[axis]) }
}

// ontoRow moves a spot to the stops of all axes but one, keeping its miss as
// great as it can. It returns that axis, or −1 for a spot that is a master.
func (r *refiner) ontoRow(f face, at spot) (spot, int) {
	for {
		var moves []spot
		free := -1
		for _, axis := range at.active() {
			if near, far := r.grid.around(f, axis, at[axis]); near != far {
				moves, free = append(moves, at.with(axis, far), at.with(axis, near)), axis
			}
		}
		if len(moves) <= 2 {
			return at, free
		}
		at = slices.MaxFunc(moves, func(a, b spot) int { return cmp.Compare(r.miss(a).score(), r.miss(b).score()) })
	}
}

// findJump halves a gap for as long as most of the subject's change stays in one half.
func (r *refiner) findJump(at spot, axis int, near, far int32) *change {
	// most is more than the half that an even change leaves there.
	const most = 0.7
	at = r.grid.cell.clamp(at)
	gap := func(a, b int32) (size float64) {
		if r.err == nil {
			size, r.err = r.subject.gap(at.with(axis, a), at.with(axis, b))
		}
		return size
	}
	size := 0.0
	for middle := at[axis]; middle != near; middle = between(near, far) {
		before, after := gap(near, middle), gap(middle, far)
		if size = max(before, after); size <= promise || size < most*(before+after) {
			return nil
		}
		if before > after {
			far = middle
		} else {
			near = middle
		}
	}
	return &change{from: at.with(axis, near), to: at.with(axis, far), what: "it jumps", size: size, differs: func(a, b spot) (bool, error) {
		other, err := r.subject.gap(a, b)
		return other > promise, err
	}}
}
