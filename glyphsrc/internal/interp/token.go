package interp

import "github.com/glyphc/glyphc/internal/digest"

// A command is the part that a symbol plays in the grammar. The order matters:
// the methods below test ranges of it.
type command uint8

const (
	cmdParameter command = iota

	// These expand.
	cmdMacro
	cmdIf
	cmdEndBranch // fi, else, elseif
	cmdFor
	cmdRepeat // ends the stored body of a loop
	cmdExpandable

	// These start a statement.
	cmdStatement
	cmdDefine // def, vardef and the binary definitions
	cmdGlyph

	// These start a primary.
	cmdTypeName
	cmdLeftDelimiter
	cmdBeginGroup
	cmdNullary
	cmdUnary
	cmdStr
	cmdCycle
	cmdOfOperator
	cmdCapsule
	cmdString
	cmdInternal
	cmdTag
	cmdNumber
	cmdSign

	cmdTertiaryOperator

	// These join tertiaries.
	cmdLeftBrace
	cmdDots
	cmdTilde
	cmdDoubleTilde
	cmdAmpersand
	cmdExpressionOperator
	cmdEquals

	// These join primaries.
	cmdAnd
	cmdSlash
	cmdSecondaryOperator

	// These are punctuation and keywords within other constructs.
	cmdLeftBracket
	cmdRightBracket
	cmdRightBrace
	cmdRightDelimiter
	cmdEndDefine
	cmdEndFor
	cmdParameterType
	cmdQuote
	cmdNamePart // #@, @ and @#
	cmdTension
	cmdAtLeast
	cmdControls
	cmdCurl
	cmdOf
	cmdStep
	cmdUntil
	cmdWithin
	cmdAssign
	cmdColon
	cmdDoubleColon
	cmdBoundaryLabel
	cmdSkipTo
	cmdLigature
	cmdKern
	cmdAddition // also, contour, doublepath
	cmdWith
	cmdCullMode
	cmdFrom
	cmdTo
	cmdAt
	cmdIn
	cmdInWindow
	cmdAdvance
	cmdBy
	cmdSpaced
	cmdDefault
	cmdBefore
	cmdAs
	cmdComma

	// These end a statement.
	cmdSemicolon
	cmdEndGroup
	cmdEndGlyph
	cmdStop
)

func (c command) expands() bool       { return c <= cmdExpandable }
func (c command) startsPrimary() bool { return cmdTypeName <= c && c <= cmdSign }
func (c command) inSuffix() bool      { return cmdInternal <= c && c <= cmdNumber }
func (c command) continuesPath() bool { return cmdLeftBrace <= c && c <= cmdAmpersand }
func (c command) endsStatement() bool { return c >= cmdSemicolon }

// A meaning is what "let" copies and "save" hides.
type meaning struct {
	cmd   command
	outer bool
	// builtIn says that the source has not changed what this means.
	builtIn bool
	// variant tells apart the primitives that share a command, and numbers the internal quantities.
	variant   int32
	primitive *primitive
	macro     *macro
	variable  *variable
	// partner is the other one of a pair of delimiters.
	partner *symbol
	// mentioned and solvable are when a skipped glyph last had this tag among those of its effects. See partialRun.
	mentioned, solvable int32
}

// A primitive is what Go does for a built-in word. It has the functions that its command calls for.
type primitive struct {
	name    string
	run     func(*machine)
	nullary func(*machine) value
	unary   func(*machine, value) value
	binary  func(*machine, value, value) value
	// arithmetic is tried before binary.
	arithmetic arithmetic
	digest     digest.Sum
}

// A symbol is an interned symbolic token.
type symbol struct {
	binding
	name string
	// frozen symbols cannot be typed, and so not redefined.
	frozen bool
	// isTwin marks a symbol that some other has as its modern one.
	isTwin bool
	digest digest.Sum
}

// A binding is all that a run can change about a symbol.
type binding struct {
	meaning
	// modern is the separate symbol that this name stands for in .glyph text, if it is reserved there.
	modern *symbol
	// inPlace is the statement that this word starts in .glyph text, where it is not used as a variable.
	inPlace func(*machine)
	// beforeOf gives this word's value in .glyph text where "of" follows it.
	beforeOf func(m *machine, g glyphReference, at pos) value
}

// asKeyword makes s a keyword until the function that it returns is called.
func (s *symbol) asKeyword(cmd command) (restore func()) {
	usual := s.meaning
	s.meaning = meaning{cmd: cmd}
	return func() { s.meaning = usual }
}

// A pos is a place in the text read so far: twice its offset, plus one in
// .glyph text. The built-in vocabulary has none, so that it takes both its
// diagnostics and its arithmetic from whoever called it.
type pos int32

// modern reports whether p is in a .glyph file.
func (p pos) modern() bool { return p&1 != 0 }

// A token is a symbol, a literal, or a capsule: METAFONT's word for a computed
// value that stands in the text, as an expr argument does.
type token struct {
	sym *symbol
	// val belongs to a string or a capsule; a capsule without one holds number.
	val    *value
	number float64
	pos    pos
	// parameter is the index of the argument that a cmdParameter stands for.
	parameter uint16
	// transient says that val points into a frame, which will be reused: see kept.
	transient bool
	// endsLine is set for the last token of a line of .glyph text.
	endsLine bool
}

// symbols is the table of names.
type symbols struct {
	byName, twins map[string]*symbol
	all           []*symbol
	spare         []symbol
	// recent is a direct-mapped cache in front of byName.
	recent [512]*symbol
}

func (s *symbols) intern(name string) *symbol {
	slot := &s.recent[(len(name)*61+int(name[0])*17+int(name[len(name)-1])*3+int(name[len(name)/2]))%len(s.recent)]
	if *slot == nil || (*slot).name != name {
		*slot = s.lookUp(name)
	}
	return *slot
}

func (s *symbols) lookUp(name string) *symbol {
	sym := s.byName[name]
	if sym == nil {
		if len(s.spare) == 0 {
			s.spare = make([]symbol, 256)
		}
		sym, s.spare = &s.spare[0], s.spare[1:]
		sym.name, sym.cmd = name, cmdTag
		s.byName[name] = sym
		s.all = append(s.all, sym)
	}
	return sym
}

// reserve gives a name a meaning of its own in .glyph text. Classic text, and macros that were read before, keep the name as it was.
func (s *symbols) reserve(name string, mean meaning) {
	twin := s.twins[name]
	if twin == nil {
		twin = &symbol{name: name, isTwin: true}
		s.twins[name], s.all = twin, append(s.all, twin)
	}
	twin.meaning, s.intern(name).modern = mean, twin
}

func frozenSymbol(name string, cmd command) *symbol {
	return &symbol{binding: binding{meaning: meaning{cmd: cmd}}, name: name, frozen: true}
}
