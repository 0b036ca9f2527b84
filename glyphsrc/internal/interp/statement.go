package interp

import (
	"cmp"
	"math"

	"github.com/glyphc/glyphc/glyphsrc/internal/linear"
)

// statement runs one statement, and leaves the token that ends it as the current token. It
// returns the value of an expression that ends a group.
func (m *machine) statement() value {
	if m.partial != nil {
		m.pauseIfDone()
	}
	m.advanceToStatement()
	result := vacuous()
	switch {
	case m.cmd.endsStatement():
	case m.tok.sym.inPlace != nil && m.isInPlace():
		m.tok.sym.inPlace(m)
	case m.cmd == cmdTypeName:
		m.declare()
	case m.cmd.startsPrimary():
		result = m.expressionStatement()
	case m.cmd == cmdDefine:
		m.define()
	case m.cmd == cmdGlyph:
		m.glyphBlock()
	case m.cmd == cmdStatement:
		m.tok.sym.primitive.run(m)
	default:
		m.unexpected("a statement")
	}
	if !m.cmd.endsStatement() {
		m.unended()
	}
	if p := m.partial; p != nil && p.begun {
		p.begun = false
		if m.cmd == cmdSemicolon && m.inClassicCharacter() {
			m.skipIfUnwanted()
		}
	}
	return result
}

// advanceToStatement is advance, but remembers the last word that the source typed.
func (m *machine) advanceToStatement() {
	for {
		m.next()
		if m.tok.pos != 0 {
			m.recent.firstWord = newName{m.tok.sym, m.tok.pos}
		}
		if !m.cmd.expands() {
			return
		}
		m.expand()
	}
}

func (m *machine) expressionStatement() value {
	at := m.here()
	m.recent.fromEarlierGlyph = nil
	choosesMode := m.tok.sym == m.word.mode
	m.targetBefore = cmdAssign
	v := m.expression()
	switch {
	case m.cmd > cmdSemicolon:
		return v
	case m.cmd == cmdEquals && choosesMode && v.is(numericKind):
		// A source may name the device that it expects to be given. It gets ours.
		m.rightSide()
	case m.cmd == cmdEquals || m.cmd == cmdAssign:
		m.equation(v)
	case v.is(stringKind):
		m.title = v.text()
	case v.kind != vacuousKind && m.cmd == cmdSemicolon:
		m.fail(at, "this %s stands alone: a statement must be a command, an equation or an assignment%s", v.kind, m.hint())
	}
	return vacuous()
}

// equation reads from the current "=" or ":=" to the end of the chain, and returns the common value.
func (m *machine) equation(left value) value {
	m.enter()
	assigns, at := m.cmd == cmdAssign, m.here()
	if assigns && left.kind != targetKind {
		m.fail(at, `only a variable can stand before ":="; an equation has "="`)
	}
	// A hint is about the left side, whatever statements the right one runs.
	firstWord, fromEarlierGlyph := m.recent.firstWord, m.recent.fromEarlierGlyph
	right := m.rightSide()
	m.at, m.recent.firstWord, m.recent.fromEarlierGlyph = at, firstWord, fromEarlierGlyph
	if !assigns || left.ref == nil || m.staleness(&right) == nil {
		m.update(&right)
	}
	if assigns {
		m.assign(left, right)
	} else {
		m.update(&left)
		m.equate(left, right)
	}
	m.leave()
	return right
}

func (m *machine) rightSide() value {
	m.advance()
	m.targetBefore = cmdAssign
	v := m.expression()
	if m.cmd == cmdEquals || m.cmd == cmdAssign {
		return m.equation(v)
	}
	return v
}

func (m *machine) assign(target, v value) {
	if variable, ok := target.ref.(*variable); ok {
		if variable.declared == pathKind && v.is(pairKind) {
			v = pathValue(v.path())
		}
		if v.kind != variable.declared {
			if word := m.typedWord(m.at, ""); word != "" {
				// The variable is that word's own.
				m.fail(m.at, "%q needs a %s, not %s%s", word, variable.declared, m.describeValue(v), m.hint())
			}
			m.fail(m.at, "%s is a %s, so it cannot become %s: declare it again first%s", variable.name(), variable.declared, m.describeValue(v), m.takenHint())
		}
		variable.value, variable.tested, variable.glyph = v, false, 0
		return
	}
	index := int(target.x.Const)
	m.internals[index] = m.number(v, m.at, "an internal quantity")
	if index == charCode {
		m.beginCharacter()
	}
}

const (
	// modernEquationTolerance is by how much the known sides of an equation may differ, as in METAFONT.
	modernEquationTolerance = 64.0 / unity
	// classicEquationTolerance is more, since a font may have met that only by the luck of METAFONT's own rounding.
	classicEquationTolerance = 8 * modernEquationTolerance
	// harmlessInconsistency is too little to see. Rounding errors grow with the size of a classic character.
	harmlessInconsistency = 1.0 / 8
	// classicCancellation is what a coefficient is left with, where it should
	// have cancelled, after its factors were rounded to METAFONT's fixed point.
	classicCancellation = 2e-5
	modernCancellation  = 1e-11
)

func (m *machine) equate(left, right value) {
	if left.kind == pathKind && right.is(pairKind) {
		right = pathValue(right.path())
	} else if right.kind == pathKind && left.is(pairKind) {
		left = pathValue(left.path())
	}
	switch {
	case left.kind != right.kind || left.kind == vacuousKind:
		m.fail(m.at, "a %s cannot equal a %s%s", left.kind, right.kind, cmp.Or(m.takenHint(), m.declarationHint(left, right)))
	case left.kind >= transformKind:
		var roomLeft, roomRight transform
		lefts, rights := left.parts(roomLeft[:0]), right.parts(roomRight[:0])
		for i := len(lefts) - 1; i >= 0; i-- {
			if !m.solve(lefts[i], rights[i]) && left.kind == numericKind {
				m.warn(m.at, "this equation is redundant%s", m.takenHint())
			}
		}
	case left.unknown:
		m.fill(left.ref.(*cell), right)
	case right.unknown:
		m.fill(right.ref.(*cell), left)
	case left.kind > stringKind:
		m.fail(m.at, "this %s is already known%s", left.kind, cmp.Or(m.takenHint(), `: change it with ":="`))
	case m.compare(left, right) != 0:
		m.fail(m.at, "inconsistent equation: %s is not %s%s", m.format(left), m.format(right), m.takenHint())
	default:
		m.warn(m.at, "this equation is redundant%s", m.takenHint())
	}
}

// fill equates an unknown cell with a value, known or not.
func (m *machine) fill(c *cell, v value) {
	if !v.unknown {
		c.value = v
	} else if other := v.ref.(*cell); other != c {
		c.same = other
	}
}

// solve makes two forms equal, and reports false if they already were.
func (m *machine) solve(left, right linear.Form) bool {
	difference := m.equations.Resolve(m.equations.Sum(right, -1, left))
	m.spend(1)
	if !difference.Known() {
		// Outside a character, equations give the parameters, where a last place can change a rounded stem.
		// Inside, mf's errors depend on more than we imitate, and the exact solution is the nearer.
		if m.at.modern() || m.glyph != nil {
			m.equations.Solve(difference)
		} else {
			m.equations.SolveFixed(difference)
		}
		return true
	}
	switch off := math.Abs(difference.Const); {
	case off <= modernEquationTolerance, off <= classicEquationTolerance && !m.at.modern():
	case off <= harmlessInconsistency && !m.at.modern() && m.inClassicCharacter():
		m.warn(m.at, "this equation is off by %s, and is ignored as it is by mf", m.decimal(difference.Const))
		return true
	default:
		m.fail(m.at, "inconsistent equation (off by %s)%s", m.decimal(difference.Const), cmp.Or(m.takenHint(), `; to change a known value, write ":="`))
	}
	return false
}
