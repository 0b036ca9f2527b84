package interp

import (
	"math"
	"slices"

	"github.com/glyphc/glyphc/outline"
)

// defineNatives adds the vardefs of the plain vocabulary that fonts call most.
// They are variables like any other vardef, so a source can redefine them.
func (m *machine) defineNatives() {
	define := func(name string, native func(*machine, []token) value) *macro {
		mac := &macro{native: native}
		m.root(m.symbols.intern(name)).macro = mac
		return mac
	}
	onPrimary := func(name string, f func(*machine, value) value) {
		define(name, func(m *machine, _ []token) value {
			at, self := m.at, m.operator
			m.skipEquals()
			v := m.primary()
			m.at, m.operator = at, self
			return f(m, v)
		})
	}
	define("z", (*machine).z).suffixed = true
	define("whatever", func(m *machine, _ []token) value { return m.newUnknown(numericKind) })
	define("max", extreme(1))
	define("min", extreme(-1))
	onPrimary("round", (*machine).round)
	onPrimary("hround", onNumber(func(_ *machine, x float64) float64 { return roundHalfUp(x) }))
	onPrimary("vround", onNumber(func(_ *machine, x float64) float64 { return roundHalfUp(x) }))
	onPrimary("ceiling", onNumber(func(_ *machine, x float64) float64 { return math.Ceil(x) }))
	onPrimary("dir", (*machine).dir)
	onPrimary("unitvector", (*machine).unitVector)
	onPrimary("counterclockwise", (*machine).counterclockwise)
	for i, name := range [...]string{"lft", "rt", "bot", "top"} {
		m.word.penEdges[i] = m.symbols.intern("pen_" + name)
		onPrimary(name, penEdge(m.word.penEdges[i], i >= 2))
	}
}

func (m *machine) z(suffix []token) value {
	if m.word.x.cmd == cmdTag && m.word.y.cmd == cmdTag {
		x, xKind := m.find(m.word.x, suffix)
		y, yKind := m.find(m.word.y, suffix)
		if xKind == numericKind && yKind == numericKind {
			return pairValue(m.read(x, xKind).x, m.read(y, yKind).x)
		}
	}
	// The source has made something else of x or y, so let the grammar decide.
	named := func(name string) []token { return []token{{sym: m.symbols.intern(name)}} }
	m.backTo(slices.Concat(named("("), named("x"), suffix, named(","), named("y"), suffix, named(")"))...)
	return m.primary()
}

// extreme makes max or min, of a list in one pair of parentheses or two.
func extreme(sign int) func(*machine, []token) value {
	return func(m *machine, _ []token) value {
		at, self := m.at, m.operator
		var best value
		for lists, commas := 0, 0; lists == 0 || lists == 1 && commas == 0 && m.cmd == cmdLeftDelimiter; lists++ {
			m.expect(cmdLeftDelimiter, `"("`)
			left, opened := m.tok.sym, m.here()
			for ; ; commas++ {
				m.advance()
				if best.kind == noValue {
					best = m.expression()
				} else if m.cmd != cmdComma && m.cmd != cmdRightDelimiter {
					v := m.expression()
					m.at, m.operator = at, self
					m.update(&best)
					if m.compare(v, best) == sign {
						best = v
					}
				}
				if m.cmd != cmdComma {
					break
				}
			}
			m.expectPartner(left, opened)
			m.advance()
		}
		return best
	}
}

func (m *machine) round(v value) value {
	if !v.isLinear() {
		return v
	}
	if v.unknown {
		return m.cannot(v)
	}
	v.x.Const, v.y.Const = roundHalfUp(v.x.Const), roundHalfUp(v.y.Const)
	return v
}

func (m *machine) dir(degrees value) value {
	if !degrees.is(numericKind) {
		return m.cannot(degrees)
	}
	sin, cos := sinCosDegrees(degrees.x.Const)
	return m.pointValue(outline.Point{X: cos, Y: sin})
}

func (m *machine) unitVector(v value) value {
	length := m.length(v)
	m.calculate(division, &v, &length)
	return v
}

func (m *machine) counterclockwise(v value) value {
	if m.internals[turningCheck] > 0 && v.is(pathKind) && v.path().Closed && m.isClockwise(v.path(), m.at) {
		return m.reverse(v)
	}
	return v
}

// penEdge makes lft, rt, bot or top, which move a coordinate or a point to that edge of the pen.
func penEdge(edge *symbol, vertical bool) func(*machine, value) value {
	return func(m *machine, v value) value {
		offset := m.valueOf(edge)
		switch {
		case !v.isLinear() || offset.kind != numericKind:
			return m.cannot(v)
		case v.kind == numericKind:
			return formValue(m.add(v.x, 1, offset.x))
		case vertical:
			return pairValue(v.x, m.add(v.y, 1, offset.x))
		}
		return pairValue(m.add(v.x, 1, offset.x), v.y)
	}
}
