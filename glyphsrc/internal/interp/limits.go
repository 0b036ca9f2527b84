package interp

import runtimemetrics "runtime/metrics"

// What work costs, in steps. A step is about the time of reading a token, or
// about two bytes that may be kept, whichever is more.
const (
	bytesPerStep            = 2
	stepsPerTerm            = 8
	stepsPerToken           = 24
	stepsPerValue           = 32
	stepsPerSegment         = 48
	stepsPerKnot            = 96
	stepsPerStatement       = 160
	stepsPerFamilyKnot      = 50
	stepsPerResolvedSegment = 200
	stepsPerFile            = 10_000
	stepsPerError           = 10_000

	// stepsPerCheck is how often the context is looked at: about once a millisecond.
	stepsPerCheck = 100_000
	// checksPerMemoryCheck is how many of those checks pass between two of memory, which cost more.
	checksPerMemoryCheck = 64
)

// spend counts work, and ends the run if there has been too much or it is no longer wanted.
func (m *machine) spend(steps int) {
	if m.steps += steps; m.steps+m.equations.Work >= m.nextCheck {
		m.check()
	}
}

func (m *machine) check() {
	m.steps, m.equations.Work = m.steps+stepsPerTerm*m.equations.Work, 0
	m.nextCheck = min(m.steps+stepsPerCheck, m.limits.Steps)
	m.checkCancelled()
	m.dropSpares()
	if m.steps >= m.limits.Steps {
		m.exceed(m.busiestLoop(), "steps", "no new glyph after %d steps: is this a loop or a recursion without end?", m.limits.Steps)
	}
	m.checks++
	if m.checks%checksPerMemoryCheck != 0 {
		return
	}
	// Steps bound what one glyph can keep. This catches a source that keeps that much again and again.
	sample := []runtimemetrics.Sample{{Name: "/gc/heap/live:bytes"}}
	runtimemetrics.Read(sample)
	if live := int(sample[0].Value.Uint64()); m.heapAtStart == 0 {
		m.heapAtStart = live + 1
	} else if live-m.heapAtStart > m.limits.Memory {
		m.exceed(m.here(), "memory", "the source holds more than %d bytes", m.limits.Memory)
	}
}

// busiestLoop returns the outermost loop that has run for long, or else the current position.
func (m *machine) busiestLoop() pos {
	at, most := m.here(), 1000
	for f := m.top; f != nil; f = f.below {
		if f.loop != nil && f.loop.turns > most {
			at, most = f.site, f.loop.turns
		}
	}
	return at
}

func (m *machine) restartSteps() {
	m.checkCancelled()
	m.dropSpares()
	m.steps, m.equations.Work, m.nextCheck = 0, 0, min(stepsPerCheck, m.limits.Steps)
}

// dropSpares gives up the blocks that variables and terms are allocated from. Each
// may point into the one before, so otherwise none could ever be collected.
func (m *machine) dropSpares() {
	m.spareVariables = nil
	m.equations.DropSpares()
}

func (m *machine) checkCancelled() {
	if m.ctx.Err() != nil {
		panic(runAborted{})
	}
}

// enter and leave bracket the functions that can call themselves.
func (m *machine) enter() {
	if m.depth++; m.depth > m.limits.Nesting {
		m.tooDeep()
	}
}

func (m *machine) leave() { m.depth-- }

func (m *machine) tooDeep() {
	m.exceed(m.here(), "nesting", "this is nested more than %d deep: is it a recursion without end?", m.limits.Nesting)
}

// exceed ends the run at a limit.
func (m *machine) exceed(at pos, limit, format string, args ...any) {
	m.abort(at, format+" (--limit "+limit+"=N raises the limit)", args...)
}
