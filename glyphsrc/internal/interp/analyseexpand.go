package interp

import (
	"slices"

	"github.com/glyphc/glyphc/glyphsrc/internal/scan"
)

// advance expands macros, and returns the first token that is not one. It leaves conditions and loops to step.
func (a *analysis) advance() token {
	for {
		t := a.next()
		switch mean := a.meaning(t.sym); {
		case mean.cmd == cmdMacro:
			a.call(mean.macro, nil)
		case mean.cmd == cmdExpandable && mean.primitive.name == `\`:
		default:
			return t
		}
	}
}

// capsule stands for any value.
func (a *analysis) capsule() []token { return []token{{sym: a.m.word.capsule}} }

// call is machine.call. The text of an expr argument is passed over where it stands.
func (a *analysis) call(mac *macro, args [][]token) {
	before := a.place
	a.afterKnown = false
	a.depth++
	a.require(a.depth < maxAnalysisDepth)
	afterComma, kinds := false, mac.delimited
	if mac.undelimited == noParameter && !slices.ContainsFunc(kinds, func(kind parameterType) bool { return kind != exprParameter }) {
		a.valueArguments(len(kinds))
		args, kinds = append(args, slices.Repeat([][]token{a.capsule()}, len(kinds))...), nil
	}
	for _, kind := range kinds {
		a.require(afterComma || a.cmd(a.advance()) == cmdLeftDelimiter)
		a.place = inStatement
		arg, end := a.capsule(), cmdRightDelimiter
		switch kind {
		case textParameter:
			arg = a.delimitedText()
		case suffixParameter:
			arg = a.suffix()
			end = a.cmd(a.next())
		default:
			end = a.cmd(a.nested(inArgument))
		}
		a.require(end == cmdComma || end == cmdRightDelimiter)
		args, afterComma = append(args, arg), end == cmdComma
	}
	a.require(!afterComma)
	switch mac.undelimited {
	case noParameter:
	case textParameter:
		args = append(args, a.undelimitedText())
	case suffixParameter:
		args = append(args, a.undelimitedSuffix())
	default:
		a.undelimitedValue()
		args = append(args, a.capsule(), a.capsule())
	}
	a.depth--
	a.place = before
	a.substitute(mac.body, args)
}

// valueArguments passes some expr arguments, whose commas may stand in conditions.
// Those make it count too many, so no more parentheses may follow.
func (a *analysis) valueArguments(n int) {
	outer, commas := a.inUndelimited, a.commas
	a.inUndelimited = false
	branches := a.branches
	for a.commas = 0; a.commas < n; a.commas++ {
		a.require(a.cmd(a.advance()) == cmdLeftDelimiter)
		a.place = inStatement
		a.require(a.cmd(a.sequence(inList)) == cmdRightDelimiter)
	}
	if n > 1 && a.branches > branches {
		after := a.next()
		a.require(a.cmd(after) != cmdLeftDelimiter)
		a.insert(after)
	}
	a.inUndelimited, a.commas = outer, commas
}

func (a *analysis) substitute(body []token, args [][]token) {
	for _, t := range slices.Backward(body) {
		if t.sym.cmd == cmdParameter {
			a.insert(args[t.parameter]...)
		} else {
			a.insert(t)
		}
	}
}

// vardef calls one whose name has been read. A native one reads its operands as an operator does.
func (a *analysis) vardef(mac *macro, name []token, before place) {
	last := len(name) - 1
	args := [][]token{name[:last], name[last:]}
	if mac.native == nil {
		// In an interrupted name, a run might take this name for a suffix.
		a.require(before&inName == 0)
		if mac.suffixed {
			args = append(args, a.wholeSuffix())
		}
		a.call(mac, args)
		return
	}
	a.require(last == 0 && hasNoEffect(name[0].sym.name))
	a.place = before&inName | inStatement
	if !mac.suffixed {
		return
	}
	// This is z, which names x and y.
	for _, tag := range [...]*symbol{a.m.word.x, a.m.word.y} {
		mean := a.meaning(tag)
		a.require(mean.cmd == cmdTag && mean.variable.vardefsDigest() == 0)
		a.mention(tag, true)
	}
	a.finalSuffix()
}

// finalSuffix passes a suffix whose parts do not matter.
func (a *analysis) finalSuffix() {
	a.suffix()
	a.place = inStatement
	if a.interrupts(a.pending[len(a.pending)-1]) {
		a.place |= inName
	}
}

// suffix reads one, and leaves the token after it to be read next.
func (a *analysis) suffix() (parts []token) {
	for {
		t, isPart := a.suffixPart()
		if !isPart {
			a.insert(t)
			return parts
		}
		parts = append(parts, t)
	}
}

// wholeSuffix reads one that certainly ends.
func (a *analysis) wholeSuffix() []token {
	parts := a.suffix()
	a.require(!a.interrupts(a.pending[len(a.pending)-1]))
	return parts
}

func (a *analysis) undelimitedSuffix() []token {
	t := a.advance()
	if a.cmd(t) != cmdLeftDelimiter {
		a.insert(t)
		return a.wholeSuffix()
	}
	parts := a.suffix()
	a.require(a.cmd(a.next()) == cmdRightDelimiter)
	return parts
}

// undelimitedValue passes an argument without parentheses. Only the types of
// its operands would tell where it ends, so this goes on as far as any argument
// could, and allows nothing on the way that would be a statement if it came later.
func (a *analysis) undelimitedValue() {
	outer := a.inUndelimited
	a.place, a.inUndelimited = inStatement, true
	end := a.sequence(inArgument)
	a.inUndelimited = outer
	if a.cmd(end) == cmdRepeat {
		// The argument may go on after the branch, and so may a name in it.
		a.cutShort = true
	}
	a.insert(end)
}

// nested is sequence for text in brackets of some kind, in which no argument from outside can end.
func (a *analysis) nested(in enclosure) token {
	outer, commas := a.inUndelimited, a.commas
	a.inUndelimited = false
	end := a.sequence(in)
	a.inUndelimited, a.commas = outer, commas
	return end
}

// capture stores tokens, unexpanded, and returns them with the first that ends reports as their end.
func (a *analysis) capture(ends func(meaning) bool) ([]token, token) {
	var text []token
	for {
		t := a.next()
		mean := a.meaning(t.sym)
		a.require(mean.cmd != cmdRepeat)
		if ends(mean) {
			return text, t
		}
		text = append(text, t)
	}
}

// balanced captures text up to the closer that matches an opener which has been read.
func (a *analysis) balanced(opener, closer command) []token {
	depth := 0
	text, _ := a.capture(func(mean meaning) bool {
		switch mean.cmd {
		case opener:
			depth++
		case closer:
			depth--
		}
		// A run pairs each kind of delimiter by itself.
		a.require(mean.cmd != cmdLeftDelimiter || mean.partner.name == ")")
		a.require(mean.cmd != cmdRightDelimiter || mean.partner.name == "(")
		return depth < 0
	})
	return text
}

func (a *analysis) delimitedText() []token { return a.balanced(cmdLeftDelimiter, cmdRightDelimiter) }

func (a *analysis) undelimitedText() []token {
	depth := 0
	text, end := a.capture(func(mean meaning) bool {
		if mean.cmd.endsStatement() && depth == 0 {
			return true
		}
		if mean.cmd == cmdBeginGroup {
			depth++
		} else if mean.cmd == cmdEndGroup {
			depth--
		}
		return false
	})
	a.insert(end)
	return text
}

// expandable passes the expandable words other than macros, conditions and loops.
func (a *analysis) expandable(p *primitive) {
	switch {
	case p == a.m.word.staleMeaning.primitive:
		// It is one of the meanings that let allows, and may be a tag.
		a.require(a.place == inStatement && a.inUndelimited)
		a.place |= inName
	case p.name == "exitif":
		a.exitIf()
	default:
		a.require(p.name == "scantokens")
		a.scanTokens()
	}
}

// scanTokens allows "scantokens name;", as in beginchar and endchar.
func (a *analysis) scanTokens() {
	name := a.advance()
	text, known := a.m.storedText(name.sym)
	a.scanned = append(a.scanned, name.sym)
	a.require(a.cmd(name) == cmdTag && a.saved[name.sym] == 0 && known)
	end := a.advance()
	a.require(a.cmd(end) == cmdSemicolon)
	a.insert(end)
	// The dialect is that of the caller, which is not known here, so the string must be the same in both.
	var readings [2][]token
	for i := range readings {
		file := openFile{Scanner: scan.Scanner{Text: text, Unicode: i == 1}}
		for {
			t, problem := a.m.lex(&file, 0)
			a.require(problem == "")
			if t.sym == nil {
				break
			}
			a.meaning(t.sym)
			a.require(t.sym.inPlace == nil && t.sym.beforeOf == nil)
			readings[i] = append(readings[i], t)
		}
	}
	a.require(slices.EqualFunc(readings[0], readings[1], func(s, t token) bool { return s.sym == t.sym }))
	a.insert(readings[0]...)
}
