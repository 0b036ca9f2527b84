package vary

import (
	"errors"
	"fmt"
)

// maxForms is how many forms of one glyph may be switched between.
const maxForms = 100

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

func isDiscontinuity(err error) bool {
	_, ok := errors.AsType[*discontinuity](err)
	return ok
}

// requireSame returns a discontinuity if some property differs between two locations.
func requireSame[T comparable](at, other location, what string, of func(location) (T, error)) error {
	differs := func(a, b location) (bool, error) {
		first, err := of(a)
		if err != nil {
			return false, err
		}
		second, err := of(b)
		return first != second, err
	}
	changed, err := differs(other, at)
	if changed && err == nil {
		return &discontinuity{from: other, to: at, what: what, differs: differs}
	}
	return err
}

// solveAll returns the glyph's forms. The cuts that its record of ink gives
// away are all made before any outline is, so that too many are refused at once.
func (g *glyph) solveAll() ([]*form, error) {
	cells, err := g.cutAtJumps(g.space.whole())
	var forms []*form
	for i := 0; i < len(cells) && err == nil; i++ {
		var more []*form
		more, err = g.solve(cells[i])
		forms = append(forms, more...)
	}
	return forms, err
}

// cutAtJumps cuts a cell wherever the glyph draws something else, and that shows.
func (g *glyph) cutAtJumps(c cell) ([]cell, error) {
	segments := func(at location) (int, error) {
		s, err := g.sample(at)
		if err != nil {
			return 0, err
		}
		return s.run.Sources[s.index].Picture.Size(), nil
	}
	var err error
	for _, at := range append(g.landmarks(c), g.probesOf(g.space.whole())...) {
		if err == nil && c.holds(at) {
			err = requireSame(at, c.home(), "its strokes change", segments)
		}
	}
	change, ok := errors.AsType[*discontinuity](err)
	if !ok {
		return []cell{c}, err
	}
	if change.from, change.to, _, err = narrow(change); err != nil {
		return nil, err
	}
	// A change that does not show, or that cannot be cut at, may yet be interpolated across.
	if size, err := g.gap(change.from, change.to); err != nil || size <= failError {
		return []cell{c}, nil
	}
	below, above, err := g.cut(c, change)
	if isFault(err) && g.cuts < maxForms {
		return []cell{c}, nil
	} else if err != nil {
		return nil, err
	}
	first, err := g.cutAtJumps(below)
	if err != nil {
		return nil, err
	}
	second, err := g.cutAtJumps(above)
	return append(first, second...), err
}

// split solves both sides of a discontinuity.
func (g *glyph) split(c cell, blocker *discontinuity) ([]*form, error) {
	below, above, err := g.cut(c, blocker)
	if err != nil {
		return nil, err
	}
	return g.solveBoth(below, above)
}

// cut finds the very step at which a glyph changes, and parts a cell there.
func (g *glyph) cut(c cell, blocker *discontinuity) (below, above cell, err error) {
	from, to, axis, err := narrow(blocker)
	if err != nil {
		return c, c, err
	}
	refuse := func(why string) error {
		change, _ := g.difference(from, to)
		return fault(fmt.Sprintf("%q cannot be interpolated between %s and %s, where %s%s: %s",
			g.name, g.space.describe(from), g.space.describe(to), blocker.what, change.edgePlace, why))
	}
	// nearby is far enough along another axis for a slanting border to have moved by a step.
	const nearby = stepsPerSide / 32
	for other := range g.space {
		square := other == axis || c.lo[other] == c.hi[other]
		for _, v := range [2]int32{from[other] - nearby, from[other] + nearby} {
			if v = min(max(v, c.lo[other]), c.hi[other]); !square && v != from[other] {
				if square, err = blocker.differs(from.with(other, v), to.with(other, v)); err != nil {
					return c, c, refuse(err.Error())
				}
			}
		}
		if !square {
			return c, c, refuse(fmt.Sprintf("a font can switch glyphs at one value of %s, but this one moves with %s; "+
				"make the change depend on one axis alone, or narrow the axes so that it never happens", g.space[axis].Tag, g.space[other].Tag))
		}
	}
	if g.maps[axis] != nil {
		return c, c, errMapped
	}
	if g.cuts++; g.cuts >= maxForms {
		return c, c, refuse(fmt.Sprintf("it would need more than %d forms; let it change in fewer steps", maxForms))
	}
	below, above = c.cut(axis, min(from[axis], to[axis]))
	return below, above, nil
}

func (g *glyph) solveBoth(below, above cell) ([]*form, error) {
	first, err := g.solve(below)
	if err != nil {
		return nil, err
	}
	second, err := g.solve(above)
	return append(first, second...), err
}

// narrow returns two locations within a change that are one step apart, and the axis of that step.
func narrow(c *discontinuity) (from, to location, axis int, err error) {
	from, to = c.from, c.to
	halve := func(middle location) {
		var differs bool
		if differs, err = c.differs(from, middle); differs {
			to = middle
		} else {
			from = middle
		}
	}
	for i := range from {
		if turn := from.with(i, to[i]); turn != from && turn != to && err == nil {
			halve(turn)
		}
		if from[i] != to[i] {
			axis = i
			break
		}
	}
	for abs(from[axis]-to[axis]) > 1 && err == nil {
		halve(from.with(axis, between(from[axis], to[axis])))
	}
	return from, to, axis, err
}
