package interp

import (
	"math"
	"slices"
)

// The variants of cmdFor.
const (
	variantFor = iota
	variantForSuffixes
	variantForever
)

// loopLimitTolerance is the share of a step by which a .glyph loop may miss its limit and still reach it.
const loopLimitTolerance = 1e-9

// A loop yields the arguments for its frame: those of a list, or else an arithmetic progression.
type loop struct {
	listed bool
	list   []argument
	// The progression of "forever" has no step.
	first, step, limit float64
	turns              int
	// conditions is how many were open around the loop.
	conditions int
}

func (m *machine) beginLoop() {
	opened, variant := m.here(), m.tok.sym.variant
	f := m.newFrame()
	l := &f.spareLoop
	clear(l.list)
	*l = loop{list: l.list[:0]}
	var index *symbol
	if variant == variantForever {
		m.advance()
	} else {
		index = m.nextSymbol()
		m.advance()
		if m.cmd == cmdWithin {
			m.loopWithin(l)
		} else {
			m.expectEquals()
			m.loopValues(f, l, variant == variantForSuffixes)
		}
	}
	m.expect(cmdColon, `":" before the body of the loop`)

	start := len(f.buffer)
	for depth := 0; ; {
		m.nextWithin(`this loop has no "endfor"`, opened)
		if m.tok.sym == index {
			m.tok, m.cmd = token{sym: m.word.parameter, pos: m.tok.pos}, cmdParameter
		}
		if m.cmd == cmdFor {
			depth++
		} else if m.cmd == cmdEndFor {
			depth--
			if depth < 0 {
				break
			}
		}
		f.buffer = m.store(f.buffer)
	}
	f.buffer = append(f.buffer, token{sym: m.word.repeat, pos: m.tok.pos})
	l.conditions = len(m.conditions)
	f.tokens, f.loop, f.args = f.buffer[start:], l, append(f.args, argument{})
	m.trim()
	m.push(f)
	m.repeatLoop()
}

// store appends the current token to a list.
func (m *machine) store(list []token) []token {
	// Frames reuse their memory, so only growth counts.
	if len(list) == cap(list) {
		m.spend(2 * len(list) * stepsPerToken)
		list = slices.Grow(list, len(list)+1)
	}
	return append(list, m.kept())
}

func (m *machine) loopValues(f *frame, l *loop, suffixes bool) {
	l.listed = true
	for {
		m.advance()
		at := m.here()
		switch {
		case suffixes:
			l.list = append(l.list, m.suffixArgument(f))
		case m.cmd != cmdColon && m.cmd != cmdComma:
			v := m.expression()
			if m.cmd == cmdStep && len(l.list) == 0 {
				l.listed, l.first = false, m.number(v, at, "the start of a loop")
				l.step = m.nextNumber("the step of a loop")
				m.expect(cmdUntil, `"until"`)
				l.limit = m.nextNumber("the limit of a loop")
				return
			}
			l.list = append(l.list, argument{value: v})
		}
		m.spend(stepsPerValue)
		if m.cmd != cmdComma {
			return
		}
	}
}

// repeatLoop starts the next turn of the innermost loop, or ends it.
func (m *machine) repeatLoop() {
	m.trim()
	f, l := m.top, m.top.loop
	if l == nil {
		m.fail(m.here(), "the body of this loop has been lost")
	}
	m.spend(1)
	if l.listed {
		if l.turns == len(l.list) {
			m.pop()
			return
		}
		f.args[0] = l.list[l.turns]
	} else {
		x := l.first + float64(l.turns)*l.step
		if beyond := (x - l.limit) * math.Copysign(1, l.step); l.step != 0 && beyond > 0 {
			if !f.site.modern() || beyond > loopLimitTolerance*math.Abs(l.step) {
				m.pop()
				return
			}
			x = l.limit
		}
		f.args[0].value = numericValue(x)
	}
	l.turns++
	f.next, m.canRewind = 0, false
}

func (m *machine) exitIf() {
	at := m.here()
	if !m.test() {
		m.expect(cmdSemicolon, `";" after the condition of exitif`)
		return
	}
	inner := m.top
	for inner != nil && inner.loop == nil {
		inner = inner.below
	}
	if inner == nil {
		m.fail(at, "exitif stands in no loop")
	}
	m.conditions = m.conditions[:min(inner.loop.conditions, len(m.conditions))]
	for done := false; !done; {
		done = m.top == inner
		if m.top.file != nil {
			m.closeFile()
		} else {
			m.pop()
		}
	}
}
