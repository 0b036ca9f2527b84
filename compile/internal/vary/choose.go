package vary

import (
	"cmp"
	"errors"
	"slices"
)

// An attempt is one way of drawing a glyph, and how well it did.
type attempt struct {
	*drawn
	outcome
	refiner *refiner
	judged  bool
}

// or returns the truer of two attempts, and the first if there is little in it.
func (a *attempt) or(b *attempt) *attempt {
	if a == nil || b != nil && b.worst.score()+gain/2 < a.worst.score() {
		return b
	}
	return a
}

func (a *attempt) within(body, edge float64) bool {
	return a != nil && a.worst.body <= body && a.worst.edge <= edge
}

// judge raises an attempt's worst miss to that from the static font, which has errors
// of its own, wherever the two together could break the promise.
func (a *attempt) judge() error {
	if a.judged || a.worst.edge <= promise-1 || a.worst.body > promise {
		return nil
	}
	a.judged = true
	for _, at := range a.refiner.probes {
		at = a.refiner.grid.cell.clamp(at)
		values := a.model.At(a.deltas, a.space.normalized(at))
		if m, err := a.outcome.miss(values, at); err != nil || m.edge <= promise-1 {
			continue
		}
		static, err := a.samples[at].shape.Quadratics(a.ctx, a.Tolerance)
		if err != nil {
			return err
		}
		got, err := a.figure(a.layout, values, at)
		if err != nil {
			return err
		}
		a.note(distance(got, figureOfContours(static), a.Tolerance), at)
	}
	return nil
}

// A contest is the ways of drawing a glyph in one cell.
type contest struct {
	*glyph
	cell cell
	best *attempt
	// sliced, trends and full are for the attempts from now on.
	sliced, trends, full bool
	// spent are the attempts that might do better with more masters.
	spent []*attempt
	// blocker is the last change that stopped an attempt, and err what stops them all.
	blocker *change
	err     error
}

// won reports whether there is no reason to try another way.
func (c *contest) won() bool {
	if c.err != nil || c.blocker != nil && c.blocker.size > 0 {
		return true
	}
	// No way of drawing stills a tremble, so it is enough not to be named.
	return c.best.within(bound, promise-staticError) || c.survey.rounds && c.best.within(promise-unseen, promise-unseen)
}

func (c *contest) refine(d *drawn, r *refiner, budget int) {
	out, err := r.refine(budget)
	if c.note(err); err != nil {
		return
	}
	a := &attempt{drawn: d, outcome: out, refiner: r}
	if c.survey.rounds {
		c.note(a.judge())
	}
	if c.best = c.best.or(a); r.spent {
		c.spent = append(c.spent, a)
	}
}

func (c *contest) note(err error) {
	if found, ok := errors.AsType[*change](err); ok {
		c.blocker = found
	} else if err != nil {
		c.err = err
	}
}

// try draws the glyph one way, and halves any stroke that comes to touch itself.
func (c *contest) try(w way, jumps jumpPolicy, budget int) {
	for cuts := []int(nil); ; {
		d := c.drawnIn(c.cell, w)
		d.cuts, d.sliced, d.lenient = cuts, c.sliced, jumps == spanJumps
		r := c.refiner(c.cell, d, jumps)
		r.blunt = d.overlaps()
		if r.grid.addEnds(); c.full {
			r.grid.fill()
		}
		// A change is found far sooner by looking for it than by failing to interpolate across it.
		for _, at := range r.probes {
			err := d.sameParts(c.cell.clamp(at))
			if err == nil && w == merged {
				err = d.sameContours(0, c.cell.clamp(at))
			}
			if c.note(err); err != nil {
				return
			}
		}
		if c.trends {
			t := &trend{drawn: d, spots: []spot{d.home}}
			for _, at := range r.probes[1:] {
				t.spots = append(t.spots, c.cell.clamp(at))
			}
			r.subject = t
		}
		before := c.blocker
		if c.refine(d, r, budget); w == merged || d.broken < 0 || len(cuts) == maxCuts {
			return
		}
		parts, _ := d.partsAt(d.home)
		if _, _, ok := parts[d.broken].picture.Halves(); !ok && !c.sliced {
			return
		}
		cuts, c.blocker = append(cuts, d.broken), before
	}
}

// persist gives many more masters to the attempts that ran out, the most promising first, for as long as that pays.
func (c *contest) persist() {
	// pays is the share of its error that an attempt must come down to, to get the last of the masters.
	const pays = 0.5
	waiting := c.spent
	slices.SortStableFunc(waiting, func(a, b *attempt) int { return cmp.Compare(a.worst.body, b.worst.body) })
	for i, a := range waiting {
		// The tips that overlapping strokes get wrong are points of the merged outline.
		if !c.won() && c.best.within(bound, nowhere) && a.way == merged && a.within(wrong, wrong) {
			c.refine(a.drawn, a.refiner, 2*c.space.thrift())
		}
		if c.won() || c.best.within(bound, nowhere) || i > 0 && c.best.within(wrong, nowhere) {
			continue
		}
		c.spent = nil
		c.refine(a.drawn, a.refiner, c.space.generous())
		if len(c.spent) > 0 && !c.best.within(bound, nowhere) && c.spent[0].worst.body < pays*a.worst.body {
			c.refine(a.drawn, a.refiner, 2*c.space.generous())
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
	c, thrift := &contest{glyph: g, cell: within}, g.space.thrift()
	if c.trends = g.survey.rounds; c.trends {
		if c.try(merged, reportJumps, thrift); !c.won() {
			c.try(swept, reportJumps, thrift)
		}
		c.trends, c.spent = false, nil
	}
	if !c.won() {
		c.try(merged, reportJumps, g.survey.mergedBudget)
	}
	if !c.won() {
		c.try(swept, reportJumps, 2*thrift)
	}
	if c.full = len(g.space) == 2; c.full && !c.won() && c.best != nil && c.best.worst.ink > promise {
		c.try(swept, reportJumps, 2*thrift)
	}
	if c.full = false; !c.won() && !c.best.within(bound, nowhere) {
		c.try(inParts, reportJumps, 2*thrift)
	}
	if c.persist(); c.err != nil {
		return nil, c.err
	}
	if c.best.within(promise, nowhere) && (c.blocker == nil || c.blocker.size == 0 || c.best.within(bound, nowhere)) {
		return g.accept(within, c.best)
	}
	var refusal error
	if blocker := c.blocker; blocker != nil {
		var forms []*form
		if forms, refusal = g.split(within, blocker); !isFault(refusal) || blocker.size > wrong {
			return forms, refusal
		}
		if c.sliced = true; blocker.size == 0 {
			c.try(swept, reportJumps, 2*thrift)
		}
		for _, w := range [...]way{merged, swept} {
			if c.blocker = nil; !c.won() && !c.best.within(bound, nowhere) {
				c.try(w, spanJumps, 2*thrift)
			}
		}
		c.blocker = nil
		if c.persist(); c.err != nil {
			return nil, c.err
		}
	}
	if refusal != nil && !c.best.within(wrong, nowhere) {
		return nil, refusal
	}
	return g.accept(within, c.best)
}
