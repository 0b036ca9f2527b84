package interp

import (
	"errors"
	"math"
	"slices"

	"github.com/glyphc/glyphc/fit"
	"github.com/glyphc/glyphc/outline"
)

const (
	// spliceTolerance is how far apart, in units, two ends may be for "&".
	spliceTolerance = 0.01
	// sameKnotTolerance is how near two knots of a classic source must be to count as
	// one: rounding that went another way must not give them a direction.
	sameKnotTolerance = 3.0 / unity
	minTension        = 0.75
	// longPath is how many segments make it worth setting a prefix aside.
	longPath = 16
)

// A knotList gathers the knots of a path expression, to be fitted when it ends.
type knotList struct {
	knots  []fit.Knot
	places []pos
	// prefix is a finished path that the expression starts with. Only its last
	// segment is among the knots, so that adding to a long path is cheap.
	prefix *path
	// splits are where the list so far is fitted as a path of its own.
	splits []split
	// tildeTension is the place of a tension on a "~", which only "by round" allows.
	tildeTension pos
	marks        []strokeMark
}

// A split is a knot with a second direction or curl after it, as in z{up}--.
// METAFONT ends the path there, with the first, and starts another.
type split struct {
	knot    int
	leaving fit.Side
}

func (c *knotList) last() *fit.Knot { return &c.knots[len(c.knots)-1] }

// A pathJoin is what stands between two operands of a path expression: "..", "~", "~~" or "&", with any tensions, controls and braces.
type pathJoin struct {
	cmd  command
	at   pos
	join fit.Join
	// arrival holds what braces say about the next knot.
	arrival fit.Knot
}

// pathExpression reads the joins that follow a first operand, and fits the curve.
func (m *machine) pathExpression(first value, at pos) value {
	var c knotList
	if n := len(m.spareKnotLists); n > 0 {
		c, m.spareKnotLists = m.spareKnotLists[n-1], m.spareKnotLists[:n-1]
	}
	segments := m.operandSegments(first, at)
	if len(segments) > longPath {
		c.prefix, segments = first.ref.(*path), segments[len(segments)-1:]
	}
	c.knots, c.places = append(c.knots, fit.Knot{At: startOf(first, segments)}), append(c.places, at)
	m.addSegments(&c, segments, at)
	c.addMarks(first, 0)
	firstEnd := c.lastKnot()

	var options fit.Options
	for m.cmd.continuesPath() && !options.Closed {
		m.departure(&c)
		if !m.cmd.continuesPath() {
			break
		}
		l := m.pathJoin(&c)
		options.Closed = m.cmd == cmdCycle
		if options.Closed {
			m.closePath(&c, &l)
			m.advance()
		} else {
			at := m.here()
			m.extendPath(&c, &l, m.tertiary(), at)
		}
	}
	if first.kind == pathKind && len(c.marks) > len(first.marks()) && !options.Closed && c.lastKnot() == firstEnd && isOpen(c.last().Out) {
		// "p{width 30}" joins nothing, so it must not open a cycle.
		return m.withMarks(value{kind: pathKind, ref: &path{Path: first.path(), extended: true}}, c.marks)
	}
	m.family(&c, &options)
	var result value
	if hasNibs(c.marks) {
		result = m.fitWithNibs(&c, options)
	} else {
		result = m.withMarks(m.fitPath(&c, options), c.marks)
	}
	m.spareKnotLists = append(m.spareKnotLists, knotList{knots: c.knots[:0], places: c.places[:0]})
	return result
}

// operandSegments returns the segments of a known path, and none for a point.
func (m *machine) operandSegments(v value, at pos) []outline.Segment {
	if !v.isPath() {
		m.wrongValue(v, pairKind, at, "a point of a path")
	}
	if v.kind == pairKind || len(v.path().Segments[0]) == 1 {
		return nil
	}
	return v.path().Segments
}

func startOf(v value, segments []outline.Segment) outline.Point {
	switch {
	case segments != nil:
		return segments[0].Start()
	case v.kind == pairKind:
		return v.point()
	}
	return v.path().Segments[0].Start()
}

func (m *machine) addSegments(c *knotList, segments []outline.Segment, at pos) {
	if len(c.knots)+len(segments) > m.limits.PathSize {
		m.pathTooLong(at)
	}
	m.spend((1 + len(segments)) * stepsPerKnot)
	for _, s := range segments {
		c.last().Out, c.last().Join = fit.Side{}, fit.Join{Segment: s}
		c.knots, c.places = append(c.knots, fit.Knot{At: s.End()}), append(c.places, at)
	}
}

// departure reads the braces after the last knot.
func (m *machine) departure(c *knotList) {
	for knot, sides := c.last(), 0; m.cmd == cmdLeftBrace; {
		if m.readMark(c, c.lastKnot()) {
			continue
		}
		var side fit.Side
		m.braces(knot, &side)
		if side == (fit.Side{}) {
			continue
		}
		sides++
		if sides == 2 {
			c.knots[0].In, c.splits = fit.Side{}, append(c.splits, split{len(c.knots) - 1, knot.Out})
		}
		if sides > 1 || !isOpen(side) || isOpen(knot.Out) {
			knot.Out = side
		}
	}
}

// pathJoin reads a join, from its first token to the next operand.
func (m *machine) pathJoin(c *knotList) pathJoin {
	l := pathJoin{cmd: m.cmd, at: m.here()}
	sign := `".."`
	switch m.cmd {
	case cmdTilde:
		l.join.Kind, sign = fit.Tilde, `"~"`
	case cmdDoubleTilde:
		l.join.Kind, sign = fit.DoubleTilde, `"~~"`
	}
	m.advance()
	if l.cmd != cmdAmpersand && (m.cmd == cmdTension || m.cmd == cmdControls) {
		if l.cmd != cmdDots && m.cmd == cmdControls {
			m.fail(m.here(), `controls belongs on "..", not on %s`, sign)
		}
		if l.cmd == cmdTilde {
			c.tildeTension = m.here()
		}
		if m.cmd == cmdTension {
			l.join.Start = m.tension()
			l.join.End = l.join.Start
			if m.cmd == cmdAnd {
				l.join.End = m.tension()
			}
		} else {
			first := m.controlPoint()
			l.join.Segment = (outline.Segment{{}, first, first, {}})
			if m.cmd == cmdAnd {
				l.join.Segment[2] = m.controlPoint()
			}
		}
		m.expect(l.cmd, sign)
		m.advance()
	}
	next := c.lastKnot()
	if l.cmd != cmdAmpersand {
		next++
	}
	for m.cmd == cmdLeftBrace {
		if !m.readMark(c, next) {
			m.braces(&l.arrival, &l.arrival.In)
		}
	}
	return l
}

func (m *machine) tension() fit.Tension {
	var t fit.Tension
	m.advance()
	if m.cmd == cmdAtLeast {
		t.AtLeast = true
		m.advance()
	}
	at := m.here()
	t.Value = m.number(m.primary(), at, "a tension")
	if t.Value < minTension {
		m.fail(at, "a tension must be at least 3/4, but this is %s", m.decimal(t.Value))
	}
	return t
}

func (m *machine) controlPoint() outline.Point {
	m.advance()
	at := m.here()
	v := m.primary()
	m.need(v, pairKind, at, "a control point")
	return v.point()
}

// braces reads one "{…}" about a knot, or about one of its sides.
func (m *machine) braces(knot *fit.Knot, side *fit.Side) {
	opened := m.here()
	m.advance()
	at, word := m.here(), ""
	if m.tok.pos.modern() && !m.tok.sym.frozen {
		word = m.tok.sym.name
	}
	switch {
	case word == "beta" || word == "β":
		m.advance()
		if v := m.expression(); v.kind != numericKind || !v.unknown {
			knot.Beta1 = fit.Given(m.number(v, at, "β1"))
		}
		if m.cmd == cmdComma {
			knot.Beta2 = fit.Given(m.nextNumber("β2"))
		}
	case word == "turns":
		turns := m.nextNumber("the number of turns")
		if turns != math.Trunc(turns) || math.Abs(turns) > math.MaxInt16 {
			m.fail(at, "turns must be a small whole number, not %s", m.decimal(turns))
		}
		knot.Turns += int(turns)
	case m.cmd == cmdCurl:
		curl := m.nextNumber("a curl")
		if curl < 0 {
			m.fail(at, "a curl cannot be negative, but this is %s", m.decimal(curl))
		}
		*side = fit.Curl(curl)
	default:
		v := m.expression()
		if v.kind == numericKind && m.cmd == cmdComma {
			v = pairValue(v.x, constant(m.nextNumber("the y of a direction")))
		}
		m.need(v, pairKind, at, "a direction")
		*side = fit.Direction(v.point())
	}
	m.expectClosing(cmdRightBrace, "{", "}", opened)
	m.advance()
}

func (m *machine) extendPath(c *knotList, l *pathJoin, operand value, at pos) {
	segments := m.operandSegments(operand, at)
	start, previous := startOf(operand, segments), c.last()
	if l.cmd == cmdAmpersand {
		m.splice(previous, l, start)
	} else {
		if gap := start.Sub(previous.At); !at.modern() && max(math.Abs(gap.X), math.Abs(gap.Y)) <= sameKnotTolerance {
			start = previous.At
		}
		previous.Join = l.joining(previous.At, start)
		l.arrival.At = start
		c.knots, c.places = append(c.knots, l.arrival), append(c.places, at)
	}
	c.addMarks(operand, c.lastKnot())
	m.addSegments(c, segments, at)
}

func (l *pathJoin) joining(from, to outline.Point) fit.Join {
	if s := l.join.Segment; s != nil {
		s[0], s[len(s)-1] = from, to
	}
	return l.join
}

func isOpen(s fit.Side) bool { return s == fit.Side{} || s == fit.Direction(outline.Point{}) }

// splice makes a corner of the knot at which "&" joins two paths.
func (m *machine) splice(knot *fit.Knot, l *pathJoin, next outline.Point) {
	if gap := next.Sub(knot.At).Length(); gap > spliceTolerance {
		m.at = l.at
		m.fail(l.at, `the paths do not touch: %s is not %s; join them with ".." or "--" instead of "&"`,
			m.pointText(knot.At), m.pointText(next))
	}
	if isOpen(knot.In) {
		knot.In = knot.Out
	}
	if isOpen(knot.In) {
		knot.In = fit.Curl(1)
	}
	knot.Out = l.arrival.In
	if isOpen(knot.Out) {
		knot.Out = fit.Curl(1)
	}
}

func (m *machine) closePath(c *knotList, l *pathJoin) {
	if c.prefix != nil {
		whole := knotList{knots: []fit.Knot{{At: c.prefix.Segments[0].Start()}}, places: []pos{c.places[0]}}
		m.addSegments(&whole, c.prefix.Segments[:len(c.prefix.Segments)-1], c.places[0])
		n := len(whole.knots) - 1
		for i := range c.splits {
			c.splits[i].knot += n
		}
		c.knots, c.places, c.prefix = append(whole.knots[:n], c.knots...), append(whole.places[:n], c.places...), nil
	}
	first, last := &c.knots[0], c.last()
	if l.cmd == cmdAmpersand && first != last {
		m.splice(last, l, first.At)
		first.In = last.In
		if isOpen(first.Out) && first.Join.Segment == nil && c.splits == nil {
			first.Out = last.Out
		}
		c.knots = c.knots[:len(c.knots)-1]
		return
	}
	last.Join = l.joining(last.At, first.At)
	if first.In == (fit.Side{}) || !isOpen(l.arrival.In) {
		first.In = l.arrival.In
	}
	first.Turns += l.arrival.Turns
	if l.arrival.Beta1.Given {
		first.Beta1 = l.arrival.Beta1
	}
	if l.arrival.Beta2.Given {
		first.Beta2 = l.arrival.Beta2
	}
}

// family reads the "by" and "spaced" that may follow the last knot.
func (m *machine) family(c *knotList, options *fit.Options) {
	var err error
	if m.cmd == cmdBy {
		name, at := m.nextSymbol().name, m.here()
		var args []float64
		m.advance()
		if m.cmd == cmdLeftDelimiter {
			left, opened := m.tok.sym, m.here()
			for more := true; more; more = m.cmd == cmdComma {
				args = append(args, m.nextNumber("an argument of "+name))
			}
			m.expectPartner(left, opened)
			m.advance()
		}
		if options.By, err = fit.ParseFamily(name, args...); err != nil {
			m.fail(at, "%v", err)
		}
		m.spend(len(c.knots) * stepsPerFamilyKnot)
	}
	if c.tildeTension != 0 && options.By != fit.Round() {
		m.fail(c.tildeTension, `tension belongs on ".." or "~~": shape a "~" with {beta β1,β2}`)
	}
	if m.cmd == cmdSpaced {
		if options.Spaced, err = fit.ParseSpacing(m.nextSymbol().name); err != nil {
			m.fail(m.here(), "%v", err)
		}
		m.advance()
	}
}

func (m *machine) fit(knots []fit.Knot, places []pos, options fit.Options) outline.Path {
	if options.By != (fit.Family{}) {
		options.Warn = func(w *fit.KnotError) { m.warn(places[w.Knot], "%s", w.Reason) }
	}
	fitted, err := fit.Spline(knots, options)
	if err != nil {
		if atKnot, ok := errors.AsType[*fit.KnotError](err); ok {
			m.fail(places[atKnot.Knot], "%s", atKnot.Reason)
		}
		m.fail(places[0], "%v", err)
	}
	return fitted
}

// fitSplits turns what lies before each split into finished segments.
func (m *machine) fitSplits(c *knotList, options fit.Options) {
	options.Closed = false
	from := 0
	for _, s := range c.splits {
		if s.knot == from || s.knot >= len(c.knots) {
			continue
		}
		if kind := c.knots[s.knot-1].Join.Kind; kind == fit.DoubleTilde || kind == fit.Tilde && options.By == fit.Round() {
			// The round spline must see what follows, to ease into it as it does out of what came before.
			if knot := &c.knots[s.knot]; isOpen(knot.In) {
				knot.In = s.leaving
			}
			continue
		}
		knots := slices.Clone(c.knots[from : s.knot+1])
		knots[0].In, knots[len(knots)-1].Out = fit.Side{}, s.leaving
		for i, segment := range m.fit(knots, c.places[from:], options).Segments {
			knot := &c.knots[from+i]
			*knot = fit.Knot{At: segment.Start(), In: knot.In, Join: fit.Join{Segment: segment}}
		}
		from = s.knot
	}
}

func (m *machine) fitPath(c *knotList, options fit.Options) value {
	m.at = c.places[0]
	m.fitSplits(c, options)
	fitted := m.fit(c.knots, c.places, options)
	if c.prefix == nil {
		return pathValue(fitted)
	}
	segments := c.prefix.Segments
	if c.prefix.extended {
		segments = segments[:len(segments):len(segments)]
		m.spend(len(segments) * stepsPerSegment / 4)
	}
	c.prefix.extended = true
	fitted.Segments = append(segments, fitted.Segments[1:]...)
	if len(fitted.Segments) > m.limits.PathSize {
		m.pathTooLong(m.at)
	}
	return value{kind: pathKind, ref: &path{Path: fitted, extended: len(fitted.Segments) == len(segments)}}
}
