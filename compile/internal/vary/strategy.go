package vary

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
)

// A strategy is all the choices that an attempt at a glyph starts with.
type strategy struct {
	division
	// lenient lets a contour vanish in some masters, and full gives the grid every row and column.
	lenient, full bool
	// trend, unless it is 0, is the number of runs on an axis that the masters are fitted through.
	trend int
}

// An attempt is a strategy that was followed, and how well it did.
type attempt struct {
	*outlined
	outcome
	refiner *refiner
	// checked says that it has been compared with the static font.
	checked bool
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

// anyEdge, as a bound, leaves only the body to count.
const anyEdge = math.MaxFloat64

// A strategySearch looks for a strategy for a glyph in one cell.
type strategySearch struct {
	*glyph
	traits
	cell      cell
	landmarks []location
	seams     []seam
	best      *attempt
	// spent are the attempts that might do better with more masters.
	spent []*attempt
	// blocker is the last discontinuity that stopped an attempt, and err what stops them all.
	blocker *discontinuity
	err     error
	// done says that the best attempt is as good as any can be.
	done bool
}

// solve returns the forms of a glyph within a cell.
//
// The glyph's traits choose its first strategy, which is nearly always its last. Plain fills keep the contours
// that the source gave them, unless two cross in a sharp notch. Strokes are merged if their outline is steady,
// and otherwise overlap. If neither interpolates, the cell is cut in two; and where OpenType cannot
// cut, pieces are sliced, or their contours shrink to nothing.
func (g *glyph) solve(within cell) ([]*form, error) {
	if forms, err := g.compose(within); err != errNotComposite {
		return forms, err
	}
	c := &strategySearch{glyph: g, cell: within, landmarks: g.landmarks(within)}
	if c.traits, c.err = g.traitsAt(c.landmarks); c.err != nil {
		return nil, g.plainestFault(within, c.err)
	}
	merged, budget := strategy{division: division{merged: true}}, 2*g.space.softMasterBudget()
	if len(g.space) > minProductAxes {
		budget = min(budget, 2*len(g.space)*len(g.space)) // About the corners of all pairs of axes, beyond which tryProduct is cheaper.
	}
	mergedFirst := g.survey.rounds || c.tipGain > sharpTipGain || c.steady && !c.plain && len(g.space) <= 2
	if g.survey.rounds {
		c.tryTrends()
	}
	if mergedFirst {
		c.try(merged, g.survey.mergedBudget)
	}
	if parts := g.samples[within.home()].parts(); !mergedFirst || len(parts) != 1 || parts[0].mark != nil || c.blocker != nil {
		c.try(strategy{division: c.apart()}, budget)
	}
	if len(g.space) == 2 && c.best != nil && c.best.worst.seen > warnError && !c.best.merged {
		c.try(strategy{division: c.apart(), full: true}, budget)
	}
	if c.best != nil && !c.settled() && len(c.spent) > 0 {
		c.note(c.tryProduct(c.best))
	}
	if !mergedFirst {
		c.try(merged, g.survey.mergedBudget)
	}
	if c.raiseBudgets(); c.err != nil {
		return nil, c.err
	}
	if c.blocker == nil || c.best.within(maxBodyError, anyEdge) || c.blocker.size == 0 && c.best.within(warnError, anyEdge) {
		return c.accept()
	}
	return c.cutOrSpan(budget)
}

// tryTrends fits masters through the jitter of a source that rounds: to a few runs, and if that is not enough, to all.
func (c *strategySearch) tryTrends() {
	budget := c.space.softMasterBudget()
	c.try(strategy{division: division{merged: true}, trend: fewTrendRuns}, budget)
	if c.best == nil {
		c.try(strategy{division: c.apart(), trend: fewTrendRuns}, budget)
	}
	if c.best.within(failError, anyEdge) {
		c.try(strategy{division: division{merged: c.best.merged, sealed: c.best.sealed}, trend: manyTrendRuns}, 2*budget)
		c.done = c.best.within(warnError-staticError, anyEdge)
	}
	c.spent = nil
}

// plainestFault looks for what is wrong at a corner on fewer axes, where it is easier to understand.
func (g *glyph) plainestFault(c cell, err error) error {
	for _, at := range plainestFirst(slices.Clone(g.probesOf(c))) {
		if _, plainer := g.resolvedSample(c.clamp(at)); plainer != nil {
			return plainer
		}
	}
	return err
}

// cutOrSpan deals with a discontinuity.
func (c *strategySearch) cutOrSpan(budget int) ([]*form, error) {
	blocker := c.blocker
	forms, refusal := c.split(c.cell, blocker)
	if !isFault(refusal) || blocker.size > failError || c.cuts >= maxForms {
		return forms, refusal
	}
	var last []strategy
	if c.seams != nil {
		last = append(last, strategy{})
	}
	if blocker.size == 0 {
		last = append(last, strategy{division: division{sliced: true}})
	}
	for _, s := range append(last, strategy{division: division{merged: true}, lenient: true}, strategy{lenient: true}) {
		if c.blocker = nil; !c.best.within(maxBodyError, anyEdge) {
			c.try(s, budget)
		}
	}
	c.blocker = nil
	if c.raiseBudgets(); c.err != nil {
		return nil, c.err
	}
	if !c.best.within(failError, anyEdge) {
		return nil, refusal
	}
	return c.accept()
}

// apart gives each fill and stroke its own contours, but merges those that only abut.
func (c *strategySearch) apart() division {
	if c.settled() {
		return division{}
	}
	c.seams, c.err = c.glyph.seams(c.landmarks, func(at location) ([]*piece, error) { return c.samples[at].parts(), nil })
	if c.seams = slices.DeleteFunc(c.seams, func(s seam) bool { return s.exact }); len(c.seams) == 0 {
		c.seams = nil
	}
	return division{sealed: c.seams}
}

// settled reports whether there is no reason to try another strategy.
func (c *strategySearch) settled() bool {
	if c.err != nil || c.done || c.blocker != nil && c.blocker.size > 0 {
		return true
	}
	// Rounding in the source adds noise that no strategy removes, so such a source is allowed more.
	const enough = warnError - staticError
	return c.best.within(maxBodyError, enough) || c.survey.rounds && c.best.within(enough, enough)
}

// try follows a strategy, unless the search is settled.
func (c *strategySearch) try(s strategy, budget int) {
	if c.settled() {
		return
	}
	jumps := reportJumps
	if s.lenient {
		jumps = spanJumps
	}
	d := &outlined{glyph: c.glyph, division: s.division, home: c.cell.home(), landmarks: c.landmarks, lenient: s.lenient, tipGain: c.tipGain}
	r := c.refiner(c.cell, d, jumps)
	r.grid.addEnds()
	if s.full {
		r.grid.fill()
	}
	probes := make([]location, len(r.probes))
	for i, at := range r.probes {
		probes[i] = c.cell.clamp(at)
	}
	if err := d.prepare(probes); err != nil {
		c.note(err)
		return
	}
	// A ring's counter is always probed where it closes. Counters between crossing strokes are far more common, so they are
	// probed only in a small font, and only if it has several axes: the survey of one axis is close enough.
	worthRuns := c.survey.small && len(c.space) > 1 || slices.ContainsFunc(c.samples[d.home].parts(), (*piece).isRing)
	if r.abrupt = worthRuns && !d.piecewise && !c.steady; r.abrupt {
		closings, err := c.nearClosings(c.landmarks)
		if c.note(err); err != nil {
			return
		}
		for _, at := range closings {
			r.probes = append(r.probes, c.cell.fold(at))
		}
		r.probes = sorted(r.probes)
	}
	d.addTwistedOrthants(r.grid)
	r.ignoreTips = !d.isOneOutline()
	if s.trend > 0 {
		r.quantity, r.target, r.minGap = newTrend(d, probes, s.trend), maxBodyError, int32(2*stepsPerSide/s.trend)
	}
	c.refine(d, r, budget)
}

func (c *strategySearch) refine(d *outlined, r *refiner, budget int) {
	out, err := r.refine(budget)
	a := &attempt{outlined: d, outcome: out, refiner: r}
	if err == nil {
		err = a.checkWhole(c.landmarks)
	}
	if err == nil && c.survey.rounds {
		err = a.checkStatic()
	}
	if c.note(err); err != nil {
		return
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

// raiseBudgets gives many more masters to the attempts that ran out, the most promising first, for as long as that pays.
func (c *strategySearch) raiseBudgets() {
	// pays is the share of its error that an attempt must come down to, to get the last of the masters.
	const pays = 0.5
	waiting := c.spent
	slices.SortStableFunc(waiting, func(a, b *attempt) int { return cmp.Compare(a.worst.body, b.worst.body) })
	for i, a := range waiting {
		// The tips that overlapping strokes get wrong are points of the merged outline.
		if !c.settled() && c.best.within(maxBodyError, anyEdge) && a.merged && a.within(failError, failError) {
			c.refine(a.outlined, a.refiner, 2*c.space.softMasterBudget())
		}
		if c.settled() || c.best.within(maxBodyError, anyEdge) || i > 0 && c.best.within(failError, anyEdge) {
			continue
		}
		c.spent = nil
		c.refine(a.outlined, a.refiner, c.space.hardMasterBudget())
		if len(c.spent) > 0 && !c.best.within(maxBodyError, anyEdge) && c.spent[0].worst.body < pays*a.worst.body {
			c.refine(a.outlined, a.refiner, 2*c.space.hardMasterBudget())
		}
	}
	c.spent = nil
}

// accept makes the best attempt the glyph's form in the cell.
func (c *strategySearch) accept() ([]*form, error) {
	a := c.best
	if err := a.checkStatic(); err != nil {
		return nil, err
	}
	if a.worst.body > failError {
		return nil, fault(fmt.Sprintf("%q cannot be interpolated: %s", c.name, c.describeRoughness(a.outcome, c.cell)))
	}
	f := c.newForm(c.cell, a.outcome, a.drawing)
	overlaps := a.overlaps(a.outcome) || c.tipGain > 1 && !a.isOneOutline() // A fill may cross itself.
	f.Overlaps = overlaps && canBeFlagged(a.layout, a.values, len(c.samples[a.home].numbers))
	if c.seams != nil && !a.merged && a.sealed == nil {
		f.seam = &c.seams[0].place
	}
	return []*form{f}, nil
}
