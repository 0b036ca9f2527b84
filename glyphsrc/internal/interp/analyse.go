package interp

import (
	"slices"
)

// An analysis finds the effects of a glyph without running it.
//
// What one run of a glyph wrote would prove nothing about another location,
// where a condition may go the other way. So the analysis expands macros as a
// run does, but evaluates nothing: it takes every branch of each condition, and
// the body of each loop. Wherever it cannot tell how a run would read the text,
// it gives up, and the glyph is never skipped.
type analysis struct {
	effects
	m     *machine
	ahead lookahead
	// pending holds the tokens that come before those ahead, the next one last.
	pending []token
	place   place
	// inUndelimited is set within an argument that may have ended already, and
	// cutShort once such an argument has reached the end of the branch that it stands in.
	inUndelimited, cutShort bool
	// afterKnown says that a name which comes next, and alone, cannot enter an
	// equation: it follows "known" or "unknown", or is assigned to an internal quantity.
	afterKnown bool
	// commas counts those of the innermost list, in all its branches.
	commas int
	// branches counts all that have been passed.
	branches int
	// saves are those of the open groups, oldest first, and saved counts them by symbol.
	saves []save
	saved map[*symbol]int
	// These are effects.symbols, mentioned and solvable as sets.
	listed, isMentioned, isSolvable map[*symbol]bool
	depth, groups, work             int
	loop                            *analysedLoop
}

// A save hides a symbol or, if that is nil, keeps the value of an internal quantity.
type save struct {
	sym      *symbol
	internal int32
}

// A place is a set of the points in the grammar at which the next token may stand.
type place uint8

const (
	atStatement place = 1 << iota
	inStatement
	// inName is after a name that a condition or a loop has interrupted, and that may go on.
	inName
	// beforeVardef is inName, where to go on could make the name of a vardef.
	beforeVardef
)

// An enclosure is what a stretch of text stands in, and so which tokens end it.
type enclosure uint8

const (
	inGroup enclosure = iota
	inList
	// inArgument ends at a comma.
	inArgument
)

const (
	// maxAnalysisDepth ends a recursion, which no condition can end here.
	maxAnalysisDepth = 64
	// maxAnalysisWork is how many tokens may be read for one glyph.
	maxAnalysisWork = 500_000
)

// unboundedEffects is the panic by which an analysis gives up.
type unboundedEffects struct{}

// require gives up unless something holds.
func (a *analysis) require(holds bool) {
	if !holds {
		panic(unboundedEffects{})
	}
}

// analyse reads from where skipIfUnwanted is called to the end of the open glyph.
func (m *machine) analyse() (e *effects, ahead lookahead) {
	a := &analysis{
		m: m, ahead: m.lookAhead(), place: atStatement,
		saved: map[*symbol]int{}, listed: map[*symbol]bool{}, isMentioned: map[*symbol]bool{}, isSolvable: map[*symbol]bool{},
	}
	defer func() {
		if cause := recover(); cause != nil && cause != (unboundedEffects{}) {
			panic(cause)
		} else if cause != nil {
			a.unbounded = true
		}
		a.meanings = m.meaningsDigest(&a.effects)
		e, ahead = new(a.effects), a.ahead
	}()
	a.dialects = m.glyph.opened.dialect()
	if m.glyph.block {
		a.glyphHeading()
	}
	last := a.sequence(inGroup)
	a.require(m.glyph.block && a.cmd(last) == cmdEndGlyph || !m.glyph.block && a.isShipOut(last))
	if !m.glyph.block {
		last = a.afterShipOut()
	}
	a.ending = []token{{sym: last.sym}}
	for _, t := range slices.Backward(a.pending) {
		a.require(a.cmd(t) == cmdSemicolon)
		a.ending = append(a.ending, token{sym: t.sym})
	}
	for _, name := range a.scanned {
		a.require(!slices.ContainsFunc(a.assigned, func(as assignment) bool { return as.tag == name }))
	}
	return
}

// glyphHeading is machine.glyphHeading, from after the key.
func (a *analysis) glyphHeading() {
	if a.m.cmd == cmdAdvance {
		a.place = inStatement
		a.require(a.cmd(a.nested(inArgument)) == cmdSemicolon)
	}
	for _, name := range [...]*symbol{a.m.word.x, a.m.word.y, a.m.word.w} {
		a.save(name)
	}
	a.place = atStatement
}

func (a *analysis) isShipOut(t token) bool {
	p := a.meaning(t.sym).primitive
	return p != nil && p.name == "shipout"
}

// afterShipOut returns the endgroup that must follow, since only then does what the character has saved not matter.
func (a *analysis) afterShipOut() token {
	a.place = inStatement
	t := a.sequence(inArgument)
	for a.cmd(t) == cmdSemicolon {
		t = a.advance()
	}
	a.require(a.cmd(t) == cmdEndGroup)
	return t
}

// next reads a token without expanding it.
func (a *analysis) next() (t token) {
	a.work++
	a.require(a.work < maxAnalysisWork)
	if n := len(a.pending); n > 0 {
		t, a.pending = a.pending[n-1], a.pending[:n-1]
	} else {
		var ok bool
		t, ok = a.ahead.read()
		a.require(ok)
		a.length, a.text = a.length+1, a.text.With(t.digest())
	}
	a.dialects |= t.pos.dialect()
	return t
}

// insert makes tokens the next to be read.
func (a *analysis) insert(tokens ...token) {
	a.work += len(tokens)
	a.require(a.work < maxAnalysisWork)
	for _, t := range slices.Backward(tokens) {
		a.pending = append(a.pending, t)
	}
}

// meaning returns what a symbol means here, and notes that the effects depend on it.
func (a *analysis) meaning(sym *symbol) meaning {
	if sym.frozen {
		return sym.meaning
	}
	if !a.listed[sym] {
		a.listed[sym], a.symbols = true, append(a.symbols, sym)
	}
	switch {
	case a.saved[sym] > 0:
		return meaning{cmd: cmdTag}
	case slices.Contains(a.redefined, sym):
		return a.m.word.staleMeaning
	}
	return sym.meaning
}

func (a *analysis) cmd(t token) command { return a.meaning(t.sym).cmd }

// sequence passes over text, and returns the first token that cannot be part of it.
func (a *analysis) sequence(in enclosure) token {
	a.depth++
	a.require(a.depth < maxAnalysisDepth)
	for {
		if t := a.advance(); !a.step(t, in) {
			a.depth--
			return t
		}
	}
}

// step passes what starts with a token, or reports that the token ends the enclosure.
func (a *analysis) step(t token, in enclosure) bool {
	mean := a.meaning(t.sym)
	a.require(a.place&beforeVardef == 0 || !mean.cmd.inSuffix() && mean.cmd != cmdLeftBracket)
	tested := a.afterKnown
	a.afterKnown = mean.primitive.testsKnown()
	switch mean.cmd {
	case cmdSemicolon:
		if in == inGroup {
			a.place = atStatement
		}
		return in == inGroup
	case cmdComma:
		if in == inArgument {
			return false
		}
		a.commas++
	case cmdRightDelimiter, cmdRightBracket, cmdRightBrace, cmdColon, cmdEndGroup, cmdEndGlyph, cmdRepeat:
		return false
	case cmdIf:
		a.condition(in)
		return true
	case cmdFor:
		a.forLoop(mean.variant, in)
		return true
	case cmdExpandable:
		a.expandable(mean.primitive)
		return true
	case cmdTag:
		a.name(t, in, tested)
		return true
	case cmdInternal:
		a.internal(mean.variant, in)
		return true
	case cmdNumber:
		a.place = a.place&inName | inStatement
		return true
	case cmdStr:
		a.finalSuffix()
		return true
	case cmdLeftDelimiter:
		a.enclosed(inList, cmdRightDelimiter)
	case cmdLeftBrace:
		a.enclosed(inList, cmdRightBrace)
	case cmdLeftBracket:
		before := a.place
		a.enclosed(inList, cmdRightBracket)
		a.place = before&inName | inStatement
		return true
	case cmdBeginGroup:
		a.group()
	case cmdTypeName:
		a.typeName(kind(mean.variant), in)
	case cmdStatement:
		if a.isShipOut(t) {
			return false
		}
		a.statement(mean.primitive, in)
	case cmdAdvance:
	default:
		a.operator(mean)
		if mean.macro != nil {
			return true
		}
	}
	a.place = inStatement
	return true
}

func (a *analysis) enclosed(in enclosure, closer command) {
	a.place = inStatement
	a.require(a.cmd(a.nested(in)) == closer)
}

func (a *analysis) group() {
	mark := len(a.saves)
	a.place = atStatement
	a.groups++
	a.require(a.cmd(a.nested(inGroup)) == cmdEndGroup)
	a.groups--
	a.restore(mark)
}

func (a *analysis) restore(mark int) {
	for _, s := range a.saves[mark:] {
		a.saved[s.sym]--
	}
	a.saves = a.saves[:mark]
}
