package interp

import "slices"

// hasNoEffect reports whether a built-in word changes nothing that outlives its
// glyph, beyond the unknowns in its operands and the picture that it names. It
// may read variables, the font's em, slant and x-height, and earlier glyphs.
//
// A glyph that could reach any word not listed here is never skipped.
func hasNoEffect(name string) bool {
	switch name {
	case "true", "false", "nullpicture", "nullpen", "pencircle", "jobname",
		"not", "known", "unknown", "odd", "sqrt", "mlog", "mexp", "sind", "cosd", "floor", "angle", "length",
		"xpart", "ypart", "xxpart", "xypart", "yxpart", "yypart", "char", "ASCII", "oct", "hex", "decimal",
		"reverse", "turningnumber", "makepen", "makepath", "totalweight", "cycle",
		"substring", "penoffset", "point", "precontrol", "postcontrol", "subpath", "directiontime",
		"*", "/", "**", "and", "rotated", "zscaled", "slanted", "scaled", "xscaled", "yscaled", "shifted", "transformed",
		"+", "-", "++", "+-+", "or", "intersectiontimes", "nearest_times_", "&", "=", "<>", "<", "<=", ">", ">=",
		"addto", "cull", "label_", "show", "message", "errmessage", "errhelp", "special", "numspecial",
		"anchor", "component", "allow":
		return true
	// The vardefs that are written in Go.
	case "z", "whatever", "max", "min", "round", "hround", "vround", "ceiling", "dir", "unitvector", "counterclockwise",
		"lft", "rt", "bot", "top":
		return true
	// The words of "use drawing".
	case "~~", "stroke", "unstroke", "bearings", "image", "union", "minus", "intersect", "offset", "filleted", "outlines", "outline",
		"llcorner", "lrcorner", "ulcorner", "urcorner", "center", "arclength", "arctime", "cutbefore", "cutafter", "buildcycle", "ramp", "svg":
		return true
	}
	return false
}

func (p *primitive) testsKnown() bool { return p != nil && (p.name == "known" || p.name == "unknown") }

// operator passes an operator, a value or a keyword.
func (a *analysis) operator(mean meaning) {
	switch {
	case mean.macro != nil:
		a.undelimitedValue()
		a.place = inStatement
		a.substitute(mean.macro.body, [][]token{a.capsule(), a.capsule()})
	case mean.primitive != nil:
		a.require(hasNoEffect(mean.primitive.name))
		if mean.primitive.name == "image" {
			a.require(a.cmd(a.advance()) == cmdLeftDelimiter)
			a.insert(append(a.delimitedText(), token{sym: a.m.word.endGroup})...)
			a.group()
		}
	default:
		a.require(slices.Contains([]command{
			cmdCapsule, cmdString, cmdDots, cmdTilde, cmdDoubleTilde, cmdTension, cmdAtLeast, cmdControls, cmdCurl,
			cmdOf, cmdStep, cmdUntil, cmdWith, cmdAt, cmdBy, cmdSpaced,
		}, mean.cmd))
	}
}

// statement passes the word that starts one, and the names after a word that changes them.
func (a *analysis) statement(p *primitive, in enclosure) {
	a.require(in == inGroup)
	switch p.name {
	case "save":
		a.eachName(a.save)
	case "interim":
		mean := a.meaning(a.advance().sym)
		a.require(mean.cmd == cmdInternal && mean.variant > charExt && a.cmd(a.advance()) == cmdAssign)
		a.saves = append(a.saves, save{internal: mean.variant})
	case "let":
		a.let()
	default:
		a.require(hasNoEffect(p.name))
	}
}

// eachName reads a list that ends its statement, and has read take each entry from its first token.
func (a *analysis) eachName(read func(first *symbol)) {
	for {
		first := a.next().sym
		a.require(!first.frozen)
		read(first)
		if t := a.advance(); a.cmd(t) != cmdComma {
			a.require(a.cmd(t).endsStatement())
			a.insert(t)
			return
		}
	}
}

func (a *analysis) save(sym *symbol) {
	// To save "fi" or ";" would change where the text around it ends.
	cmd := a.meaning(sym).cmd
	a.require(cmd == cmdTag || cmd == cmdInternal || cmd == cmdMacro || cmd == cmdUnary || cmd == cmdNullary)
	a.saves = append(a.saves, save{sym: sym})
	a.saved[sym]++
}

// let allows a symbol to change between meanings that cannot affect how the text after it is read.
// Computer Modern's serifs do so, with "let rev_=reverse" and "let rev_=relax".
func (a *analysis) let() {
	name := a.next().sym
	equals := a.cmd(a.advance())
	isHarmless := func(mean meaning) bool {
		p := mean.primitive
		return p != nil && (p == a.m.word.staleMeaning.primitive || p.name == `\` || mean.cmd == cmdUnary && hasNoEffect(p.name))
	}
	old := a.meaning(name)
	a.require(isHarmless(old) || old.cmd == cmdTag && old.variable.vardefsDigest() == 0 && name.inPlace == nil)
	a.require((equals == cmdEquals || equals == cmdAssign) && isHarmless(a.meaning(a.next().sym)) && a.saved[name] == 0 && a.loop == nil)
	if !slices.Contains(a.redefined, name) {
		a.redefined = append(a.redefined, name)
	}
}

// typeName passes a declaration, or the operator that tests for a type.
func (a *analysis) typeName(declared kind, in enclosure) {
	if a.place&atStatement == 0 {
		// After an undelimited argument, this could start a statement.
		a.require(!a.inUndelimited)
		return
	}
	a.require(a.place == atStatement && in == inGroup)
	a.eachName(func(tag *symbol) {
		mean := a.meaning(tag)
		a.require(mean.cmd == cmdTag && mean.variable.vardefsDigest() == 0)
		var parts []*symbol
		for {
			t := a.advance()
			switch a.cmd(t) {
			case cmdTag, cmdInternal:
				parts = append(parts, t.sym)
			case cmdLeftBracket:
				a.require(a.cmd(a.advance()) == cmdRightBracket)
				parts = append(parts, nil)
			default:
				a.insert(t)
				a.assign(assignment{tag: tag, parts: parts, declared: declared})
				return
			}
		}
	})
}

func (a *analysis) mention(tag *symbol, solvable bool) {
	if a.saved[tag] > 0 {
		return
	}
	if !a.isMentioned[tag] {
		a.isMentioned[tag], a.mentioned = true, append(a.mentioned, tag)
	}
	if solvable && !a.isSolvable[tag] {
		a.isSolvable[tag], a.solvable = true, append(a.solvable, tag)
	}
}

func (a *analysis) assign(as assignment) {
	a.mention(as.tag, true)
	if a.saved[as.tag] == 0 && !slices.ContainsFunc(a.assigned, func(old assignment) bool {
		return old.tag == as.tag && old.declared == as.declared && slices.Equal(old.parts, as.parts)
	}) {
		as.dependency = dependency{kind: onAssignment, sym: as.tag}
		a.assigned = append(a.assigned, as)
	}
}

// internal passes an internal quantity, and the ":=" after it.
func (a *analysis) internal(index int32, in enclosure) {
	before := a.place
	a.place = before&inName | inStatement
	if t := a.advance(); a.cmd(t) != cmdAssign {
		a.insert(t)
		return
	}
	a.require(in == inGroup && before&inName == 0)
	a.afterKnown = true
	if slices.Contains(a.saves, save{internal: index}) || slices.Contains(a.internals, index) {
		return
	}
	// The machine itself reads the built-in quantities, and looks for a stale value only in a character's dimensions.
	a.require(index >= a.m.word.builtInInternals || charWidth <= index && index <= charItalic || index == charDX || index == charDY)
	a.internals = append(a.internals, index)
}

// name passes a variable's name and any ":=" after it, or starts the vardef that has the name.
// tested is analysis.afterKnown.
func (a *analysis) name(first token, in enclosure, tested bool) {
	tag, before := first.sym, a.place
	pattern := a.meaning(tag).variable
	if tag.inPlace != nil && (pattern == nil || pattern.macro == nil) && before&atStatement != 0 && a.startsStatement(first, pattern) {
		return
	}
	name := []token{first}
	for pattern == nil || pattern.macro == nil {
		part, isPart := a.suffixPart()
		if !isPart {
			a.mention(tag, !tested || !slices.Contains([]command{cmdColon, cmdRightDelimiter, cmdSemicolon}, a.cmd(part)))
			a.variable(name, part, pattern, in)
			return
		}
		if a.m.isIn(name[len(name)-1]) && a.cmd(part) == cmdTag {
			// In "ink of key in file", what follows "in" is a name of its own.
			a.require(a.meaning(part.sym).variable.vardefsDigest() == 0)
			a.mention(part.sym, true)
		}
		name = append(name, part)
		if pattern != nil {
			pattern = pattern.patternFor(&part)
		}
	}
	a.vardef(pattern.macro, name, before)
}

// startsStatement is machine.isInPlace, for the cases that are plain.
func (a *analysis) startsStatement(word token, v *variable) bool {
	if !word.pos.modern() && word.sym.name != "font_family" {
		return false
	}
	var text []token
	for depth := 0; len(text) == 0 || a.cmd(text[len(text)-1]) != cmdRepeat && !a.cmd(text[len(text)-1]).endsStatement(); {
		t := a.next()
		switch mean := a.meaning(t.sym); {
		case mean.cmd == cmdLeftDelimiter || mean.cmd == cmdIf || mean.cmd == cmdFor:
			depth++
		case mean.cmd == cmdRightDelimiter || mean.cmd == cmdEndFor || mean.cmd == cmdEndBranch && mean.variant == variantFi:
			depth--
		case mean.cmd == cmdEquals || mean.cmd == cmdAssign:
			a.require(depth > 0)
		}
		text = append(text, t)
	}
	a.insert(text...)
	a.require(a.place == atStatement && v == nil && hasNoEffect(word.sym.name))
	// A run may yet take the word for a variable, if an equation follows the branch that it stands in.
	a.mention(word.sym, true)
	a.place = inStatement
	return true
}

// suffixPart reads a token, and reports whether it is part of a suffix. A subscript in brackets counts as a number.
func (a *analysis) suffixPart() (token, bool) {
	t := a.advance()
	if a.cmd(t) != cmdLeftBracket {
		return t, a.cmd(t).inSuffix()
	}
	before := a.place
	a.place = inStatement
	end := a.cmd(a.nested(inArgument))
	if end == cmdRightBracket {
		a.place = before
		return token{sym: a.m.word.number}, true
	}
	// This is "t[a,b]", which ends the name as any value would.
	a.require(end == cmdComma)
	a.enclosed(inList, cmdRightBracket)
	a.place = before
	return a.capsule()[0], false
}

// interrupts reports whether a name may go on after a token.
func (a *analysis) interrupts(t token) bool { return a.cmd(t).expands() }

// variable takes a name that has ended before a token.
func (a *analysis) variable(name []token, after token, pattern *variable, in enclosure) {
	tag, cmd := name[0].sym, a.cmd(after)
	if cmd != cmdAssign && cmd != cmdAddition && cmd != cmdCullMode {
		a.insert(after)
		a.place = inStatement
		if a.interrupts(after) {
			a.place |= inName
			if pattern.vardefsDigest() != 0 {
				a.place |= beforeVardef
			}
		}
		return
	}
	a.require(in == inGroup && a.place&inName == 0)
	as := assignment{tag: tag}
	for _, part := range name[1:] {
		if part.sym.cmd == cmdNumber {
			as.parts = append(as.parts, nil)
		} else {
			as.parts = append(as.parts, part.sym)
		}
	}
	a.assign(as)
	a.place = inStatement
}
