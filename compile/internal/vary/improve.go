package vary

import (
	"cmp"
	"math"
	"slices"
)

// A gap is the room between two stops of an orthant. One with no axis stands for the whole orthant.
type gap struct {
	orthant   orthant
	axis      int
	near, far int32
}

// anyAxis, in a gap, stands for some gap of its orthant.
const anyAxis = -1

// improve adds masters where the interpolation deviates, on the fewest axes first, since those help everywhere else.
// It returns all masters.
func (r *refiner) improve(probes []location) []location {
	for rest := probes; len(rest) > 0 && r.err == nil; {
		var failing []location
		for dimension := rest[0].dimension(); len(rest) > 0 && rest[0].dimension() == dimension; rest = rest[1:] {
			if r.settled[rest[0]] = r.mendableError(rest[0]) <= r.target; !r.settled[rest[0]] {
				failing = append(failing, rest[0])
			}
		}
		slices.SortStableFunc(failing, func(a, b location) int { return cmp.Compare(r.deviation(b).score(), r.deviation(a).score()) })
		if len(failing) > 0 && r.deviation(failing[0]).score() > r.deviation(r.interpolation.worstProbe).score() {
			r.interpolation.worstProbe = failing[0]
		}
		var remedies []func()
		treated := map[gap]bool{}
		if r.sparse {
			failing = r.onEighths(failing)
		}
		for _, at := range failing {
			if apply := r.remedy(at, treated); apply != nil && r.err == nil {
				remedies = append(remedies, apply)
				if r.mendableError(at) > curvedError && r.grid.orthants[orthantOf(at)] != nil {
					r.mended = append(r.mended, at)
				}
			}
		}
		for _, apply := range remedies {
			apply()
		}
		if len(remedies) > 0 {
			break
		}
	}
	return r.grid.masters()
}

// onEighths leaves out the scattered probes if others fail too, and otherwise moves them to the nearest eighths of
// the axes if those fail as well. Each new location costs a pass through the source, which glyphs can share only there.
func (r *refiner) onEighths(failing []location) []location {
	if rest := slices.DeleteFunc(slices.Clone(failing), func(at location) bool { return slices.Contains(r.scattered, at) }); len(rest) > 0 {
		return rest
	}
	const eighth = stepsPerSide / 8
	for i, at := range failing {
		for axis, v := range at {
			at[axis] = int32(math.Round(float64(v)/eighth)) * eighth
		}
		if at = r.grid.cell.fold(at); r.mendableError(at) > r.target {
			failing[i] = at
		}
	}
	return failing
}

func (r *refiner) unsettled() []location {
	return slices.DeleteFunc(slices.Clone(r.neededProbes()), func(at location) bool { return r.settled[at] })
}

// effortFor returns how many masters a deviation deserves, and the narrowest gap that it is worth halving.
func (r *refiner) effortFor(at location) (masters int, narrowest int32) {
	softMasterBudget := r.space.softMasterBudget()
	switch m := r.deviation(at); {
	case r.target > targetError || r.rounds && m.body <= warnError:
		return math.MaxInt, r.minGap
	case m.body > warnError-staticError:
		return math.MaxInt, 0
	case m.body > maxBodyError:
		return math.MaxInt, minMasterSpacing / 16
	case m.seen > warnError:
		return 4 * softMasterBudget, minMasterSpacing / 16
	case r.mendableError(at) > maxBodyError:
		return 2 * softMasterBudget, minMasterSpacing / 4
	}
	return softMasterBudget, minMasterSpacing
}

// remedy returns the change to the grid that should mend a deviation, or nil if there is none, or one is on its way.
func (r *refiner) remedy(at location, treated map[gap]bool) (apply func()) {
	urgent := r.deviation(at).body > maxBodyError
	deserved, narrowest := r.effortFor(at)
	if treated[gap{orthant: orthantOf(at)}] || len(r.interpolation.masters) >= deserved {
		return nil
	}
	// Blame as few axes as explain the deviation.
	for _, axis := range at.active() {
		nearer := at.with(axis, 0)
		if nearer != (location{}) && (r.deviation(nearer).body > maxBodyError || !urgent && r.mendableError(nearer) > max(r.target, r.mendableError(at)/2)) {
			at = nearer
		}
	}
	f := orthantOf(at)
	if treated[gap{orthant: f}] || at == (location{}) {
		return nil
	}
	if r.grid.orthants[f] == nil {
		treated[gap{orthant: f}] = true
		return func() { r.grid.addOrthant(f) }
	}
	// The worst location finds a bend soonest, but where the curve is even the middle is as good, and other glyphs share its run.
	const nearlyAsBad = 0.7
	if middle := r.grid.middleOf(at); slices.Contains(r.probes, middle) && r.mendableError(middle) >= max(r.target, nearlyAsBad*r.mendableError(at)) {
		at = middle
	}
	at, axis := r.ontoRow(f, at)
	if axis < 0 {
		return nil
	}
	near, far := r.grid.around(f, axis, at[axis])
	if treated[gap{f, axis, near, far}] || abs(far-near) <= narrowest*int32(location(f).dimension()) {
		return nil
	}
	// A row adds many masters, and may mend a mild deviation beside it too.
	mild := r.deviation(at).body <= maxBodyError && location(f).dimension() > 1
	if mild && treated[gap{orthant: f, axis: anyAxis}] {
		return nil
	}
	treated[gap{f, axis, near, far}], treated[gap{orthant: f, axis: anyAxis}] = true, true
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
	if middle := at.with(axis, between(near, far)); (!r.rounds || slices.Contains(r.probes, middle)) && r.mendableError(middle) >= nearlyAsBad*r.mendableError(at) {
		at = middle
	}
	return func() { r.grid.addStop(f, axis, at[axis]) }
}

// ontoRow moves a location to the stops of all axes but one, keeping its deviation as
// great as it can. It returns that axis, or −1 for a location that is a master.
func (r *refiner) ontoRow(f orthant, at location) (location, int) {
	for {
		var moves []location
		free := -1
		for _, axis := range at.active() {
			if near, far := r.grid.around(f, axis, at[axis]); near != far {
				moves, free = append(moves, at.with(axis, far), at.with(axis, near)), axis
			}
		}
		if len(moves) <= 2 {
			return at, free
		}
		at = slices.MaxFunc(moves, func(a, b location) int { return cmp.Compare(r.deviation(a).score(), r.deviation(b).score()) })
	}
}

// findJump halves a gap for as long as most of the quantity's change stays in one half.
func (r *refiner) findJump(at location, axis int, near, far int32) *discontinuity {
	// most is more than the half that an even change leaves there.
	const most = 0.7
	at = r.grid.cell.clamp(at)
	gap := func(a, b int32) (size float64) {
		if r.err == nil {
			size, r.err = r.quantity.gap(at.with(axis, a), at.with(axis, b))
		}
		return size
	}
	size := 0.0
	for middle := at[axis]; middle != near; middle = between(near, far) {
		before, after := gap(near, middle), gap(middle, far)
		if size = max(before, after); size <= warnError || size < most*(before+after) {
			return nil
		}
		if before > after {
			far = middle
		} else {
			near = middle
		}
	}
	return &discontinuity{from: at.with(axis, near), to: at.with(axis, far), what: "it jumps", size: size, differs: func(a, b location) (bool, error) {
		other, err := r.quantity.gap(a, b)
		return other > warnError, err
	}}
}
