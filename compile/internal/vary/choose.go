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
	if a.judged || a.worst.edge <= trembling || a.worst.body > promise {
		return nil
	}
	a.judged = true
	for _, at := range a.refiner.probes {
		at = a.refiner.grid.cell.clamp(at)
		values := a.model.At(a.deltas, a.space.normalized(at))
		if m, err := a.outcome.miss(values, at); err != nil || m.edge <= trembling {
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

// A manner is all the choices that an attempt starts with.
type manner struct {
	way way
	// sliced and lenient are a drawn's, and full is a grid's. Trend makes the subject one.
	sliced, lenient, full, trend bool
}

// A contest is the ways of drawing a glyph in one cell.
type contest struct {
	*glyph
	cell cell
	// trend is the best attempt of that kind, whose miss tells how far the source trembles.
	best, trend *attempt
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
	// No way of drawing stills a tremble, so a source that rounds is allowed more.
	const enough = promise - staticError
	return c.best.within(bound, enough) || c.survey.rounds && c.best.within(enough, enough)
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

// try draws the glyph one way, unless the contest is won. It halves any stroke that comes to touch itself.
func (c *contest) try(m manner, budget int) {
	if c.won() {
		return
	}
	jumps := reportJumps
	if m.lenient {
		jumps = spanJumps
	}
	for cuts := []int(nil); ; {
		d := c.drawnIn(c.cell, m.way)
		d.cuts, d.sliced, d.lenient = cuts, m.sliced, m.lenient
		r := c.refiner(c.cell, d, jumps)
		r.blunt = d.overlaps()
		if r.grid.addEnds(); m.full {
			r.grid.fill()
		}
		// A change is found far sooner by looking for it than by failing to interpolate across it.
		for _, at := range r.probes {
			err := d.sameParts(c.cell.clamp(at))
			if err == nil && m.way == merged {
				err = d.sameContours(0, c.cell.clamp(at))
			}
			if c.note(err); err != nil {
				return
			}
		}
		if m.trend {
			t := &trend{drawn: d, spots: []spot{d.home}}
			for _, at := range r.probes[1:] {
				t.spots = append(t.spots, c.cell.clamp(at))
			}
			r.subject = t
		} else if c.survey.rounds {
			r.lookCloser() // The glyph trembles, or a trend would have done, and masters would hide that at a few probes.
		}
		before := c.blocker
		if c.refine(d, r, budget); m.way == merged || d.broken < 0 || len(cuts) == maxCuts {
			return
		}
		parts, _ := d.partsAt(d.home)
		if _, _, ok := parts[d.broken].picture.Halves(); !ok && !m.sliced {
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
	if g.survey.rounds {
		c.try(manner{way: merged, trend: true}, thrift)
		c.try(manner{way: swept, trend: true}, thrift)
		c.spent, c.trend = nil, c.best
	}
	c.try(manner{way: merged}, g.survey.mergedBudget)
	c.try(manner{way: swept}, 2*thrift)
	if len(g.space) == 2 && c.best != nil && c.best.worst.ink > promise {
		c.try(manner{way: swept, full: true}, 2*thrift)
	}
	if !c.best.within(bound, nowhere) {
		c.try(manner{way: inParts}, 2*thrift)
	}
	if c.persist(); c.err != nil {
		return nil, c.err
	}
	if c.best.within(promise, nowhere) && (c.blocker == nil || c.blocker.size == 0 || c.best.within(bound, nowhere)) {
		return c.accept()
	}
	var refusal error
	if blocker := c.blocker; blocker != nil {
		var forms []*form
		if forms, refusal = g.split(within, blocker); !isFault(refusal) || blocker.size > wrong {
			return forms, refusal
		}
		for _, m := range [...]manner{{way: swept, sliced: true}, {way: merged, lenient: true}, {way: swept, lenient: true}} {
			if c.blocker = nil; !c.best.within(bound, nowhere) && (m.lenient || blocker.size == 0) {
				c.try(m, 2*thrift)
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
	return c.accept()
}
