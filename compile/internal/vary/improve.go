package vary

import (
	"cmp"
	"math"
	"slices"
)

// A gap is the room between two stops of a face. One with no axis stands for the whole face.
type gap struct {
	face      face
	axis      int
	near, far int32
}

// anyAxis, in a gap, stands for some gap of its face.
const anyAxis = -1

// improve adds masters where the draft misses, on the fewest axes first, since those help everywhere else.
// It returns all masters.
func (r *refiner) improve(probes []spot) []spot {
	for rest := probes; len(rest) > 0 && r.err == nil; {
		var failing []spot
		for dimension := rest[0].dimension(); len(rest) > 0 && rest[0].dimension() == dimension; rest = rest[1:] {
			if r.settled[rest[0]] = r.concern(rest[0]) <= aim; !r.settled[rest[0]] {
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
			break
		}
	}
	return r.grid.masters()
}

func (r *refiner) unsettled() []spot {
	return slices.DeleteFunc(slices.Clone(r.probes), func(at spot) bool { return r.settled[at] })
}

// worth returns how many masters a miss deserves, and the narrowest gap that it is worth halving.
func (r *refiner) worth(at spot) (masters int, narrowest int32) {
	thrift := r.space.thrift()
	switch m := r.miss(at); {
	case r.rounds && m.body <= promise:
		return 2 * thrift, finest / 4 // Closer masters would only chase a tremble.
	case m.body > promise-staticError:
		return math.MaxInt, 0
	case m.body > bound:
		return math.MaxInt, finest / 16
	case m.ink > promise:
		return 4 * thrift, finest / 16
	case r.concern(at) > bound:
		return 2 * thrift, finest / 4
	}
	return thrift, finest
}

// diagnose returns the change to the grid that should mend a miss, or nil if there is none, or one is on its way.
func (r *refiner) diagnose(at spot, treated map[gap]bool) (cure func()) {
	urgent := r.miss(at).body > bound
	deserved, narrowest := r.worth(at)
	if treated[gap{face: faceOf(at)}] || len(r.draft.masters) >= deserved {
		return nil
	}
	// Blame as few axes as explain the miss.
	for _, axis := range at.active() {
		nearer := at.with(axis, 0)
		if nearer != (spot{}) && (r.miss(nearer).body > bound || !urgent && r.concern(nearer) > max(aim, r.concern(at)/2)) {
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
	if treated[gap{f, axis, near, far}] || abs(far-near) <= narrowest*int32(spot(f).dimension()) {
		return nil
	}
	// A row adds many masters, and may mend a mild miss beside it too.
	mild := r.miss(at).body <= bound && spot(f).dimension() > 1
	if mild && treated[gap{face: f, axis: anyAxis}] {
		return nil
	}
	treated[gap{f, axis, near, far}], treated[gap{face: f, axis: anyAxis}] = true, true
	if urgent && (!r.rounds || deserved == math.MaxInt) {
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
	if middle := at.with(axis, between(near, far)); r.concern(middle) >= nearlyAsBad*r.concern(at) {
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
