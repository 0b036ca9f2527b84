package vary

import (
	"cmp"
	"errors"
	"slices"
)

// An attempt is one way of drawing a glyph, and how well it did.
type attempt struct {
	*outlined
	outcome
	refiner *refiner
	judged  bool
}

// or returns the truer of two attempts, and the first if there is little in it.
func (a *attempt) or(b *attempt) *attempt {
	if a == nil || b != nil && b.worst.score()+minGain/2 < a.worst.score() {
		return b
	}
	return a
}

func (a *attempt) within(body, edge float64) bool {
	return a != nil && a.worst.body <= body && a.worst.edge <= edge
}

// judge raises an attempt's worst deviation to that from the static font, which has errors
// of its own, wherever the two together could break the promise.
func (a *attempt) judge() error {
	if a.judged || a.worst.edge <= roundingNoise || a.worst.body > warnError {
		return nil
	}
	a.judged = true
	for _, at := range a.refiner.probes {
		at = a.refiner.grid.cell.clamp(at)
		values := a.model.At(a.deltas, a.space.normalized(at))
		if m, err := a.outcome.deviation(values, at); err != nil || m.edge <= roundingNoise {
			continue
		}
		static, err := a.samples[at].shape.Quadratics(a.ctx, a.Tolerance)
		if err != nil {
			return err
		}
		got, err := a.boundary(a.layout, values, at)
		if err != nil {
			return err
		}
		a.note(distance(got, boundaryOfContours(static), a.Tolerance), at)
	}
	return nil
}

// A strategy is all the choices that an attempt starts with.
type strategy struct {
	mode contourMode
	// sliced and lenient are a drawn's, and full is a grid's. Trend makes the quantity one.
	sliced, lenient, full, trend bool
}

// A strategySearch looks for the best strategy for a glyph in one cell.
type strategySearch struct {
	*glyph
	cell cell
	// trend is the best attempt of that kind, whose deviation tells how far the source jitters.
	best, trend *attempt
	// spent are the attempts that might do better with more masters.
	spent []*attempt
	// blocker is the last change that stopped an attempt, and err what stops them all.
	blocker *discontinuity
	err     error
}

// settled reports whether there is no reason to try another way.
func (c *strategySearch) settled() bool {
	if c.err != nil || c.blocker != nil && c.blocker.size > 0 {
		return true
	}
	// Rounding in the source adds noise that no strategy removes, so such a source is allowed more.
	const enough = warnError - staticError
	return c.best.within(maxBodyError, enough) || c.survey.rounds && c.best.within(enough, enough)
}

func (c *strategySearch) refine(d *outlined, r *refiner, budget int) {
	out, err := r.refine(budget)
	if c.note(err); err != nil {
		return
	}
	a := &attempt{outlined: d, outcome: out, refiner: r}
	if c.survey.rounds {
		c.note(a.judge())
	}
	if c.best = c.best.or(a); r.spent {
		c.spent = append(c.spent, a)
	}
}

func (c *strategySearch) note(err error) {
	if found, ok := errors.AsType[*discontinuity](err); ok {
		c.blocker = found
	} else if err != nil {
		c.err = err
	}
}

// try draws the glyph one way, unless the search is settled. It halves any stroke that comes to touch itself.
func (c *strategySearch) try(m strategy, budget int) {
	if c.settled() {
		return
	}
	jumps := reportJumps
	if m.lenient {
		jumps = spanJumps
	}
	for cuts := []int(nil); ; {
		d := c.outlinedIn(c.cell, m.mode)
		d.cuts, d.sliced, d.lenient = cuts, m.sliced, m.lenient
		r := c.refiner(c.cell, d, jumps)
		r.ignoreTips = d.overlaps()
		if r.grid.addEnds(); m.full {
			r.grid.fill()
		}
		// A change is found far sooner by looking for it than by failing to interpolate across it.
		for _, at := range r.probes {
			err := d.sameParts(c.cell.clamp(at))
			if err == nil && m.mode == merged {
				err = d.sameContours(0, c.cell.clamp(at))
			}
			if c.note(err); err != nil {
				return
			}
		}
		if m.trend {
			t := &trend{outlined: d, locations: []location{d.home}}
			for _, at := range r.probes[1:] {
				t.locations = append(t.locations, c.cell.clamp(at))
			}
			r.quantity = t
		} else if c.survey.rounds {
			r.lookCloser() // The glyph jitters, or a trend would have done, and masters would hide that at a few probes.
		}
		before := c.blocker
		if c.refine(d, r, budget); m.mode == merged || d.broken < 0 || len(cuts) == maxCuts {
			return
		}
		parts, _ := d.partsAt(d.home)
		if _, _, ok := parts[d.broken].picture.Halves(); !ok && !m.sliced {
			return
		}
		cuts, c.blocker = append(cuts, d.broken), before
	}
}

// raiseBudgets gives many more masters to the attempts that ran out, the most promising first, for as long as that pays.
func (c *strategySearch) raiseBudgets() {
	// pays is the share of its error that an attempt must come down to, to get the last of the masters.
	const pays = 0.5
	waiting := c.spent
	slices.SortStableFunc(waiting, func(a, b *attempt) int { return cmp.Compare(a.worst.body, b.worst.body) })
	for i, a := range waiting {
		// The tips that overlapping strokes get wrong are points of the merged outline.
		if !c.settled() && c.best.within(maxBodyError, noInkDistance) && a.mode == merged && a.within(failError, failError) {
			c.refine(a.outlined, a.refiner, 2*c.space.softMasterBudget())
		}
		if c.settled() || c.best.within(maxBodyError, noInkDistance) || i > 0 && c.best.within(failError, noInkDistance) {
			continue
		}
		c.spent = nil
		c.refine(a.outlined, a.refiner, c.space.hardMasterBudget())
		if len(c.spent) > 0 && !c.best.within(maxBodyError, noInkDistance) && c.spent[0].worst.body < pays*a.worst.body {
			c.refine(a.outlined, a.refiner, 2*c.space.hardMasterBudget())
		}
	}
	c.spent = nil
}

// solve returns the forms of a glyph within a cell. It takes the first way that
// is true: components; one outline with no overlaps; overlapping strokes; a
// switch between forms; and last, contours that shrink to nothing.
func (g *glyph) solve(within cell) ([]*form, error) {
	if forms, err := g.compose(within); err != errNotComposite {
		return forms, err
	}
	c, softMasterBudget := &strategySearch{glyph: g, cell: within}, g.space.softMasterBudget()
	if g.survey.rounds {
		c.try(strategy{mode: merged, trend: true}, softMasterBudget)
		c.try(strategy{mode: swept, trend: true}, softMasterBudget)
		c.spent, c.trend = nil, c.best
	}
	c.try(strategy{mode: merged}, g.survey.mergedBudget)
	c.try(strategy{mode: swept}, 2*softMasterBudget)
	if len(g.space) == 2 && c.best != nil && c.best.worst.ink > warnError {
		c.try(strategy{mode: swept, full: true}, 2*softMasterBudget)
	}
	if !c.best.within(maxBodyError, noInkDistance) {
		c.try(strategy{mode: inParts}, 2*softMasterBudget)
	}
	if c.raiseBudgets(); c.err != nil {
		return nil, c.err
	}
	if c.best.within(warnError, noInkDistance) && (c.blocker == nil || c.blocker.size == 0 || c.best.within(maxBodyError, noInkDistance)) {
		return c.accept()
	}
	var refusal error
	if blocker := c.blocker; blocker != nil {
		var forms []*form
		if forms, refusal = g.split(within, blocker); !isFault(refusal) || blocker.size > failError {
			return forms, refusal
		}
		for _, m := range [...]strategy{{mode: swept, sliced: true}, {mode: merged, lenient: true}, {mode: swept, lenient: true}} {
			if c.blocker = nil; !c.best.within(maxBodyError, noInkDistance) && (m.lenient || blocker.size == 0) {
				c.try(m, 2*softMasterBudget)
			}
		}
		c.blocker = nil
		if c.raiseBudgets(); c.err != nil {
			return nil, c.err
		}
	}
	if refusal != nil && !c.best.within(failError, noInkDistance) {
		return nil, refusal
	}
	return c.accept()
}
