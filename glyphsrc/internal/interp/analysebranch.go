package interp

import "slices"

// An analysedLoop is the innermost loop around the text that is being analysed.
type analysedLoop struct {
	groups int
	// exits holds the places at which exitif may leave it.
	exits place
}

// branch passes text that a run may or may not read, and returns the place after it.
func (a *analysis) branch(text []token, from place, in enclosure) place {
	mark := len(a.saves)
	a.place, a.cutShort = from, false
	a.branches++
	a.insert(token{sym: a.m.word.repeat})
	a.insert(text...)
	a.require(a.cmd(a.sequence(in)) == cmdRepeat)
	if a.cutShort {
		a.place |= inStatement | inName
	}
	// Afterwards, a variable that was saved counts as not saved, which can only
	// add to the effects. Any other symbol would be left with two meanings.
	saves := slices.Clone(a.saves[mark:])
	a.restore(mark)
	for _, s := range saves {
		if s.sym != nil {
			mean := a.meaning(s.sym)
			a.require(mean.cmd == cmdTag && mean.variable.vardefsDigest() == 0)
		}
	}
	a.cutShort = false
	return a.place
}

// heading passes the expressions before a colon.
func (a *analysis) heading() {
	a.place = inStatement
	a.require(a.cmd(a.nested(inList)) == cmdColon)
}

// condition passes from after "if" to its "fi".
func (a *analysis) condition(in enclosure) {
	before, cutShort := a.place, a.cutShort
	var after place
	hasElse := false
	for opener := int32(variantElseIf); opener != variantFi; {
		a.require(!hasElse)
		hasElse = opener == variantElse
		a.heading()
		depth := 0
		text, end := a.capture(func(mean meaning) bool {
			if mean.cmd == cmdEndBranch && depth == 0 {
				return true
			}
			if mean.cmd == cmdIf {
				depth++
			} else if mean.cmd == cmdEndBranch && mean.variant == variantFi {
				depth--
			}
			return false
		})
		after |= a.branch(text, before, in)
		opener = a.meaning(end.sym).variant
	}
	if !hasElse {
		after |= before
	}
	a.place, a.cutShort = after, cutShort
}

// forLoop passes from after "for" to its "endfor".
func (a *analysis) forLoop(variant int32, in enclosure) {
	at, cutShort := a.place, a.cutShort
	var index *symbol
	if variant != variantForever {
		index = a.next().sym
		equals := a.cmd(a.advance())
		a.require(!index.frozen && (equals == cmdEquals || equals == cmdAssign))
		a.require(a.meaning(index).cmd != cmdFor && a.meaning(index).cmd != cmdEndFor)
	}
	var suffixes [][]token
	if variant == variantForSuffixes {
		suffixes = a.suffixList()
	} else {
		a.heading()
	}
	body := a.balanced(cmdFor, cmdEndFor)

	outer := a.loop
	a.loop = &analysedLoop{groups: a.groups}
	for _, suffix := range suffixes {
		at = a.branch(replaced(body, index, suffix), at, in)
	}
	// Any number of turns may follow one another, each from where the last has ended.
	for from := place(0); suffixes == nil && from != at; {
		from = at
		at |= a.branch(replaced(body, index, a.capsule()), from, in)
	}
	a.place, a.cutShort, a.loop = at|a.loop.exits, cutShort, outer
}

func (a *analysis) suffixList() (list [][]token) {
	for {
		list = append(list, a.suffix())
		end := a.cmd(a.next())
		if end == cmdColon {
			return list
		}
		a.require(end == cmdComma)
	}
}

func (a *analysis) exitIf() {
	before := a.place
	a.require(a.loop != nil && a.loop.groups == a.groups && before == atStatement)
	a.loop.exits |= before
	a.place = inStatement
	a.require(a.cmd(a.nested(inArgument)) == cmdSemicolon)
	a.place = before
}

// replaced returns a loop's body for one value of its index.
func replaced(body []token, index *symbol, value []token) (text []token) {
	for _, t := range body {
		if t.sym == index {
			text = append(text, value...)
		} else {
			text = append(text, t)
		}
	}
	return text
}
