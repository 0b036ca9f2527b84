package interp

import (
	"reflect"

	"github.com/glyphc/glyphc/glyphsrc/design"
	"github.com/glyphc/glyphc/glyphsrc/internal/footprint"
)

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
	// stepsPerGlyph is what a glyph may take without counting towards Limits.FontSteps.
	stepsPerGlyph = 1_000_000
)

// spend counts work, and ends the run if there has been too much or it is no longer wanted.
func (m *machine) spend(steps int) {
	if m.steps += steps; m.steps+m.equations.Work >= m.nextCheck {
		m.dropSpares()
		m.check()
	}
}

func (m *machine) check() {
	m.steps, m.equations.Work = m.steps+stepsPerTerm*m.equations.Work, 0
	m.nextCheck = min(m.steps+stepsPerCheck, m.limits.Steps)
	m.checkCancelled()
	if m.steps >= m.limits.Steps {
		m.exceed(m.busiestLoop(), "steps", "no new glyph after %d steps: is this a loop or a recursion without end?", m.limits.Steps)
	}
	if m.usage.before+int64(m.steps)-m.usage.allowed > int64(m.limits.FontSteps) {
		m.exceed(m.busiestLoop(), "font-steps", "the font has taken %d steps more than the %d that each glyph is allowed", m.limits.FontSteps, stepsPerGlyph)
	}
	if m.usage.before+int64(m.steps)-m.usage.measuredAt >= int64(max(m.limits.Memory-m.usage.bytes, m.limits.Memory/8)/bytesPerStep) {
		m.checkMemory()
	}
}

// usage is what a run has spent beyond the steps of its present glyph.
type usage struct {
	// before is the steps up to the last new glyph, and allowed those that the glyphs so far may take freely.
	before, allowed int64
	// bytes is the memory that the run held after measuredAt steps.
	bytes      int
	measuredAt int64
	// glyphBytes is that of the font's first so many glyphs.
	glyphBytes, glyphs int
}

// checkMemory measures the source's own data. Steps bound what one glyph can keep, and so how soon
// this is needed again: it is for a source that keeps much from each of many glyphs.
func (m *machine) checkMemory() {
	u := &m.usage
	newGlyphs := m.font.Glyphs[u.glyphs:]
	u.glyphBytes, u.glyphs = u.glyphBytes+footprint.Of(&newGlyphs, nil), len(m.font.Glyphs)
	// What the caller has lent is not the source's.
	own := *m
	own.ctx, own.opts, own.transcript, own.worker, own.imports = nil, Options{}, nil, nil, nil
	bytes := footprint.Of(&own, reflect.TypeFor[*design.Glyph]())
	u.before += int64(bytes / bytesPerStep)
	u.bytes, u.measuredAt = u.glyphBytes+bytes, u.before+int64(m.steps)
	if u.bytes > m.limits.Memory {
		m.exceed(m.here(), "memory", "the source holds more than %d bytes", m.limits.Memory)
	}
}

// allowForGlyph starts the count of steps again, as the font has a new glyph.
func (m *machine) allowForGlyph() {
	m.usage.before += int64(m.steps)
	m.usage.allowed += stepsPerGlyph
	m.restartSteps()
	// Glyphs that each take less than stepsPerCheck must not escape the checks.
	m.check()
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
	// A skipped glyph uses little of a block.
	const glyphsPerBlock = 16
	if m.glyphsBegun%glyphsPerBlock == 0 {
		m.dropSpares()
	}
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
