package encoding

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/glyphc/glyphc/compile/internal/glyphname"
)

// A builtIn encoding is a stack of tables, in which the later override the earlier.
type builtIn struct {
	name, alias string
	tables      []string
	nominal     bool
	// extendsOT1 says that the tables go on top of OT1, or of the form of it that a longer name asks for: "il2-typewriter".
	extendsOT1 bool
}

func builtIns() []builtIn {
	return []builtIn{
		{name: "ot1", alias: "text", tables: []string{ascii, ot1}},
		{name: "ot1-italic", tables: []string{ascii, ot1, sterling}},
		{name: "ot1-no-ligatures", tables: []string{ascii, ot1, noLigatures}},
		{name: "ot1-no-ligatures-italic", tables: []string{ascii, ot1, noLigatures, sterling}},
		{name: "typewriter", alias: "ot1-typewriter", tables: []string{ascii, ot1, noLigatures, typewriter}},
		{name: "typewriter-italic", alias: "ot1-typewriter-italic", tables: []string{ascii, ot1, noLigatures, typewriter, sterling}},
		{name: "extended-ascii", alias: "ot1-extended-ascii", tables: []string{ascii, extendedASCII}},
		{name: "il2", tables: []string{il2}, extendsOT1: true},
		{name: "ot4", tables: []string{ot4}, extendsOT1: true},
		{name: "csx", tables: []string{csx}, extendsOT1: true},
		{name: "eiad", tables: []string{eiad}, extendsOT1: true},
		{name: "ocr-b", tables: []string{ascii, ot1, noLigatures, typewriter, ocrB}},
		{name: "yfrak", tables: []string{ascii, yfrak}},
		{name: "french-cursive", tables: []string{ascii, frenchCursive}},
		{name: "german-cursive", tables: []string{ascii, germanCursive}},
		{name: "t1", alias: "cork", tables: []string{ascii, accents, t1}},
		{name: "ts1", tables: []string{accents, ts1}},
		{name: "t3", alias: "ipa", tables: []string{accents, t3}},
		{name: "wsuipa", tables: []string{wsuipa}},
		{name: "t4", tables: []string{ascii, accents, t4}},
		{name: "t5", tables: []string{ascii, accents, t5}},
		{name: "lgr", tables: []string{lgr}},
		{name: "levy", tables: []string{lgr, levy}},
		{name: "ibycus", tables: []string{ibycus}},
		{name: "lfb", tables: []string{lfb}},
		{name: "ot6", tables: []string{ot6}},
		{name: "ethiopic-a", tables: []string{ethiopicA}},
		{name: "ethiopic-b", tables: []string{ethiopicB}},
		{name: "ot2", tables: []string{ascii, ot2}},
		{name: "t2a", tables: []string{ascii, accents, t2, t2a}},
		{name: "t2b", tables: []string{ascii, accents, t2, t2b}},
		{name: "t2c", tables: []string{ascii, accents, t2, t2c}},
		{name: "t2d", tables: []string{ascii, accents, t2, t2d}},
		{name: "x2", tables: []string{ascii, accents, t2, x2}},
		{name: "xslav", tables: []string{ascii, xslav}},
		{name: "lcy", tables: []string{lcy}, extendsOT1: true},
		{name: "lmc", tables: []string{lmc}, extendsOT1: true},
		{name: "obn", tables: []string{obn}, extendsOT1: true},
		{name: "koi7", tables: []string{koi7}},
		{name: "oml", alias: "math-italic", tables: []string{ascii, mathItalic}},
		{name: "oms", alias: "math-symbols", tables: []string{ascii, mathSymbols}},
		{name: "omx", alias: "math-extension", tables: []string{mathExtension}},
		{name: "msam", tables: []string{msam}},
		{name: "msbm", tables: []string{msbm}},
		{name: "lasy", tables: []string{lasy}},
		{name: "wasy", tables: []string{lasy, wasy}},
		{name: "stmary", tables: []string{stMary}},
		{name: "blackboard", tables: []string{ascii, blackboard}},
		{name: "bbold", tables: []string{ascii, blackboard, bbold}},
		{name: "doublestroke", tables: []string{blackboard, doublestroke}},
		{name: "script", tables: []string{script}},
		{name: "dozenal", tables: []string{dozenal}},
		{name: "eurosym", tables: []string{eurosym}},
		{name: "ascii", tables: []string{ascii}, nominal: true},
		{name: "private", nominal: true},
	}
}

// Names returns the names of the built-in encodings.
func Names() []string {
	var names []string
	for _, b := range builtIns() {
		names = append(names, b.name)
	}
	return names
}

// Named returns a built-in encoding, or nil. Letter case does not matter.
func Named(name string) *Encoding {
	if b, ok := findBuiltIn(strings.ToLower(name)); ok {
		return b.encoding()
	}
	return nil
}

func findBuiltIn(name string) (builtIn, bool) {
	for _, b := range builtIns() {
		if form, ok := strings.CutPrefix(name, b.name); ok && b.extendsOT1 {
			base, ok := findBuiltIn("ot1" + form)
			b.tables = slices.Concat(base.tables, b.tables)
			return b, ok
		}
		if name == b.name || name != "" && name == b.alias {
			return b, true
		}
	}
	return builtIn{}, false
}

func (b builtIn) encoding() *Encoding {
	e := &Encoding{slots: map[int]Slot{}, Nominal: b.nominal}
	for _, table := range b.tables {
		code := 0
		for entry := range strings.FieldsSeq(table) {
			if digits, ok := strings.CutSuffix(entry, ":"); ok && digits != "" && !strings.Contains(digits, "=") {
				code = octal(digits)
				continue
			}
			e.slots[code] = parseEntry(entry)
			code++
		}
	}
	return e
}

func parseEntry(entry string) Slot {
	_, first := utf8.DecodeRuneInString(entry)
	rest, borrowers, _ := strings.Cut(entry[first:], "=")
	key, _ := glyphname.Parse(entry[:first] + rest)
	slot := Slot{Name: key.Name}
	if key.Rune != glyphname.None {
		slot.Runes = []rune{key.Rune}
	}
	slot.Runes = append(slot.Runes, []rune(borrowers)...)
	return slot
}

func octal(digits string) int {
	n := 0
	for _, digit := range digits {
		n = 8*n + int(digit-'0')
	}
	return n
}
