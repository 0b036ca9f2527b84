package interp

import (
	"math"

	"github.com/glyphc/glyphc/outline"
	"github.com/glyphc/glyphc/outline/ink"
)

// words are the symbols that the machine itself refers to.
type words struct {
	// These are frozen.
	parameter, capsule, number, text, repeat, beginGroup, endGroup, endOfSource *symbol
	mediation, anySubscript                                                     *symbol

	// kern is that of .glyph text, which is a free name outside ligtable.
	kern *symbol

	times, curvature, mode, x, y, w                              *symbol
	currentPicture, currentPen, currentPenPath, currentTransform *symbol
	penEdges                                                     [4]*symbol

	// builtInInternals is how many internal quantities the machine defines.
	builtInInternals int32
	// staleMeaning is that of a symbol which a skipped glyph may have redefined.
	staleMeaning meaning
}

func (m *machine) defineWords() {
	intern := m.symbols.intern
	m.word = words{
		parameter: frozenSymbol("a parameter", cmdParameter), capsule: frozenSymbol("a macro's argument", cmdCapsule),
		number: frozenSymbol("a number", cmdNumber), text: frozenSymbol("a string", cmdString),
		repeat:     frozenSymbol("the end of the loop", cmdRepeat),
		beginGroup: frozenSymbol("the start of a vardef", cmdBeginGroup), endGroup: frozenSymbol("the end of a vardef", cmdEndGroup),
		endOfSource: frozenSymbol("the end of the file", cmdStop),
		mediation:   frozenSymbol("t[a,b]", cmdLeftBracket), anySubscript: frozenSymbol("[]", cmdTag),

		times: intern("*"), curvature: intern("curvature"), mode: intern("mode"), x: intern("x"), y: intern("y"), w: intern("w"),
		currentPicture: intern("currentpicture"), currentPen: intern("currentpen"),
		currentPenPath: intern("currentpen_path"), currentTransform: intern("currenttransform"),
	}
	m.word.repeat.outer, m.word.endOfSource.outer = true, true
	for name, cmd := range map[string]command{
		"~": cmdTilde, "glyph": cmdGlyph, "endglyph": cmdEndGlyph, "advance": cmdAdvance, "by": cmdBy,
		"spaced": cmdSpaced, "default": cmdDefault, "before": cmdBefore, "as": cmdAs, "kern": cmdTag,
	} {
		m.symbols.reserve(name, meaning{cmd: cmd})
	}
	m.word.staleMeaning = meaning{cmd: cmdExpandable, primitive: &primitive{name: "a stale word", run: func(m *machine) {
		panic(dependency{kind: onMeaning, sym: m.tok.sym})
	}}}
	m.word.kern = intern("kern").modern
}

// keywords defines words of one command, with variants that count up from first.
func (m *machine) keywords(cmd command, first int32, names ...string) {
	for i, name := range names {
		m.symbols.intern(name).meaning = meaning{cmd: cmd, variant: first + int32(i)}
	}
}

func (m *machine) primitive(cmd command, p primitive) {
	m.symbols.intern(p.name).meaning = meaning{cmd: cmd, primitive: &p}
}

func (m *machine) defineKeywords() {
	for _, k := range []struct {
		name string
		cmd  command
	}{
		{"if", cmdIf}, {"enddef", cmdEndDefine}, {"endfor", cmdEndFor}, {"quote", cmdQuote}, {"str", cmdStr},
		{"begingroup", cmdBeginGroup}, {"endgroup", cmdEndGroup}, {"end", cmdStop}, {"dump", cmdStop},
		{"{", cmdLeftBrace}, {"}", cmdRightBrace}, {"[", cmdLeftBracket}, {"]", cmdRightBracket},
		{"..", cmdDots}, {"tension", cmdTension}, {"atleast", cmdAtLeast}, {"controls", cmdControls}, {"curl", cmdCurl},
		{"of", cmdOf}, {"step", cmdStep}, {"until", cmdUntil}, {":=", cmdAssign},
		{":", cmdColon}, {"::", cmdDoubleColon}, {"||:", cmdBoundaryLabel}, {"skipto", cmdSkipTo}, {"kern", cmdKern},
		{"from", cmdFrom}, {"to", cmdTo}, {"at", cmdAt}, {"inwindow", cmdInWindow}, {",", cmdComma}, {";", cmdSemicolon},
	} {
		m.keywords(k.cmd, 0, k.name)
	}
	m.keywords(cmdEndBranch, variantFi, "fi", "else", "elseif")
	m.keywords(cmdFor, variantFor, "for", "forsuffixes", "forever")
	m.keywords(cmdDefine, variantDef, "def", "vardef", "primarydef", "secondarydef", "tertiarydef")
	m.keywords(cmdParameterType, int32(exprParameter), "expr", "suffix", "text", "primary", "secondary", "tertiary")
	m.keywords(cmdNamePart, 0, "#@", "@", "@#")
	m.keywords(cmdTypeName, int32(booleanKind), "boolean", "string", "path", "pen", "picture", "transform", "pair", "numeric")
	m.keywords(cmdAddition, variantAlso, "also", "contour", "doublepath")
	m.keywords(cmdWith, variantWithPen, "withpen", "withweight")
	m.keywords(cmdCullMode, variantKeeping, "keeping", "dropping")
	for _, name := range []string{"=:", "=:|", "=:|>", "|=:", "|=:>", "|=:|", "|=:|>", "|=:|>>"} {
		m.primitive(cmdLigature, primitive{name: name})
	}
}

func (m *machine) defineCommands() {
	expandable := func(name string, run func(*machine)) { m.primitive(cmdExpandable, primitive{name: name, run: run}) }
	expandable("input", (*machine).input)
	expandable("endinput", (*machine).endInput)
	expandable("scantokens", (*machine).scanTokens)
	expandable("expandafter", (*machine).expandAfter)
	expandable("exitif", (*machine).exitIf)
	expandable(`\`, func(*machine) {})

	statement := func(run func(*machine), names ...string) {
		for _, name := range names {
			m.primitive(cmdStatement, primitive{name: name, run: run})
		}
	}
	statement(func(m *machine) { m.eachSymbol(m.save) }, "save")
	statement(func(m *machine) { m.eachSymbol(m.newInternal) }, "newinternal")
	statement(func(m *machine) { m.eachSymbol(func(s *symbol) { s.outer = true }) }, "outer")
	statement(func(m *machine) { m.eachSymbol(func(s *symbol) { s.outer = false }) }, "inner")
	statement((*machine).interim, "interim")
	statement((*machine).let, "let")
	statement((*machine).delimiters, "delimiters")
	statement((*machine).randomSeed, "randomseed")
	statement((*machine).addTo, "addto")
	statement((*machine).cull, "cull")
	statement((*machine).shipOut, "shipout")
	statement((*machine).label, "label_")
	statement((*machine).ligTable, "ligtable")
	statement((*machine).charList, "charlist")
	statement((*machine).extensible, "extensible")
	statement((*machine).fontDimen, "fontdimen")
	statement((*machine).headerByte, "headerbyte")
	statement((*machine).show, "show")
	statement((*machine).message, "message")
	statement((*machine).errMessage, "errmessage")
	statement((*machine).advance, "batchmode", "nonstopmode", "scrollmode", "errorstopmode", "showstats", "showdependencies")
	statement((*machine).ignoreExpression, "special", "numspecial", "errhelp")
	statement((*machine).ignoreTokens, "showtoken", "showvariable", "everyjob")
	statement(ignoreOperands(cmdInWindow), "display")
	statement(ignoreOperands(cmdFrom, cmdTo, cmdAt), "openwindow")
}

func (m *machine) defineNullaries() {
	nullary := func(name string, f func(*machine) value) { m.primitive(cmdNullary, primitive{name: name, nullary: f}) }
	always := func(name string, v value) { nullary(name, func(*machine) value { return v }) }
	always("true", booleanValue(true))
	always("false", booleanValue(false))
	always("nullpicture", pictureValue(ink.Picture{}))
	always("nullpen", penValue(ink.Pen{}))
	always("pencircle", penValue(ink.Ellipse(outline.Affine{XX: 1, YY: 1})))
	always("jobname", stringValue(m.font.Name))
	nullary("readstring", (*machine).readString)
	nullary("normaldeviate", (*machine).normalDeviate)
	nullary("pixels_per_inch_", (*machine).pixelsPerInch)
}

func (m *machine) defineUnaries() {
	unary := func(name string, f func(*machine, value) value) {
		m.primitive(cmdUnary, primitive{name: name, unary: f})
	}
	unary("not", (*machine).not)
	unary("known", func(_ *machine, v value) value { return booleanValue(!v.unknown) })
	unary("unknown", func(_ *machine, v value) value { return booleanValue(v.unknown) })
	unary("odd", (*machine).odd)
	unary("sqrt", onNumber((*machine).squareRoot))
	unary("mlog", onNumber((*machine).logarithm))
	unary("mexp", onNumber(func(_ *machine, x float64) float64 { return math.Exp(x / logScale) }))
	unary("sind", onNumber(func(_ *machine, x float64) float64 { sin, _ := sinCosDegrees(x); return sin }))
	unary("cosd", onNumber(func(_ *machine, x float64) float64 { _, cos := sinCosDegrees(x); return cos }))
	unary("floor", onNumber(func(_ *machine, x float64) float64 { return math.Floor(x) }))
	unary("uniformdeviate", onNumber((*machine).uniformDeviate))
	unary("angle", (*machine).angle)
	unary("length", (*machine).length)
	for i, name := range partNames {
		unary(name, partOf(i))
	}
	unary("char", (*machine).char)
	unary("ASCII", (*machine).ascii)
	unary("oct", digits(8))
	unary("hex", digits(16))
	unary("decimal", (*machine).decimalString)
	unary("reverse", (*machine).reverse)
	unary("turningnumber", onPath((*machine).turningNumber))
	unary("makepen", onPath((*machine).makePen))
	unary("makepath", (*machine).makePath)
	unary("totalweight", (*machine).totalWeight)
	unary("charexists", (*machine).charExists)
	m.primitive(cmdCycle, primitive{name: "cycle", unary: (*machine).isCycle})
}

func (m *machine) defineBinaries() {
	binary := func(cmd command, name string, f func(*machine, value, value) value) {
		m.primitive(cmd, primitive{name: name, binary: f})
	}
	binary(cmdOfOperator, "substring", (*machine).substring)
	binary(cmdOfOperator, "penoffset", (*machine).penOffset)
	binary(cmdOfOperator, "point", ofPath(numericKind, (*machine).pointOf))
	binary(cmdOfOperator, "precontrol", ofPath(numericKind, (*machine).precontrol))
	binary(cmdOfOperator, "postcontrol", ofPath(numericKind, (*machine).postcontrol))
	binary(cmdOfOperator, "subpath", ofPath(pairKind, (*machine).subpath))
	binary(cmdOfOperator, "directiontime", ofPath(pairKind, (*machine).directionTime))

	m.primitive(cmdSecondaryOperator, primitive{name: "*", arithmetic: multiplication, binary: (*machine).refuse})
	m.primitive(cmdSlash, primitive{name: "/", arithmetic: division, binary: (*machine).refuse})
	binary(cmdSecondaryOperator, "**", onNumbers((*machine).power))
	binary(cmdAnd, "and", logic(func(a, b bool) bool { return a && b }))
	for _, t := range []struct {
		name    string
		operand kind
		change  func(*machine, *transform, value)
	}{
		{"rotated", numericKind, (*machine).rotation},
		{"zscaled", pairKind, (*machine).complexFactor},
		{"slanted", numericKind, func(_ *machine, t *transform, v value) { t[partXY] = v.x }},
		{"scaled", numericKind, func(_ *machine, t *transform, v value) { t[partXX], t[partYY] = v.x, v.x }},
		{"xscaled", numericKind, func(_ *machine, t *transform, v value) { t[partXX] = v.x }},
		{"yscaled", numericKind, func(_ *machine, t *transform, v value) { t[partYY] = v.x }},
		{"shifted", pairKind, func(_ *machine, t *transform, v value) { t[partTX], t[partTY] = v.x, v.y }},
		{"transformed", transformKind, func(_ *machine, t *transform, v value) { *t = *v.ref.(*transform) }},
	} {
		binary(cmdSecondaryOperator, t.name, transformer(t.operand, t.change))
	}

	m.primitive(cmdSign, primitive{name: "+", unary: (*machine).positive, arithmetic: addition, binary: (*machine).pictureSum})
	m.primitive(cmdSign, primitive{name: "-", unary: (*machine).negative, arithmetic: subtraction, binary: (*machine).pictureDifference})
	binary(cmdTertiaryOperator, "++", onNumbers(func(_ *machine, a, b float64) float64 { return math.Hypot(a, b) }))
	binary(cmdTertiaryOperator, "+-+", onNumbers((*machine).pythagoreanDifference))
	binary(cmdTertiaryOperator, "or", logic(func(a, b bool) bool { return a || b }))
	binary(cmdTertiaryOperator, "intersectiontimes", (*machine).intersectionTimes)
	binary(cmdTertiaryOperator, "nearest_times_", (*machine).nearestTimes)

	binary(cmdAmpersand, "&", (*machine).concatenate)
	binary(cmdEquals, "=", relation(false, true, false))
	binary(cmdExpressionOperator, "<>", relation(true, false, true))
	binary(cmdExpressionOperator, "<", relation(true, false, false))
	binary(cmdExpressionOperator, "<=", relation(true, true, false))
	binary(cmdExpressionOperator, ">", relation(false, false, true))
	binary(cmdExpressionOperator, ">=", relation(false, true, true))
}
